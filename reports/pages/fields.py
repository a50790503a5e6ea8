"""Pictures of the mesh of `movement`: its deformed shape, and contours."""

import math
from collections.abc import Sequence
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from wallcheck.mechanics.elements.mesh import Array, Indices
from wallcheck.model.points import Point
from wallcheck.reports.calculation.contents import Drawing, Field
from wallcheck.reports.pages import charts, sections
from wallcheck.reports.pages.canvas import GREY, INK, Canvas, Style, stroke
from wallcheck.reports.pages.charts import WIDTH, round_step
from wallcheck.reports.pages.marks import View

_BANDS = ("#e6eef7", "#d2e2f2", "#bad4ea", "#9ecae1", "#6baed6", "#4292c6", "#2171b5", "#08519c")
_WALL = "#9aa1a9"
_QUARTERS = [(0, 3, 5), (3, 1, 4), (5, 4, 2), (3, 4, 5)]
_OUTLINE = [0, 3, 1, 4, 2, 5]
_DRAWN_MOVEMENT = 0.05
"""Of the height of the picture. The greatest movement is magnified to about this."""


def pictures(field: Field, drawing: Drawing) -> list[Canvas]:
    (left, bottom), (right, top) = drawing.focus
    height = top - bottom
    focus = (left - 0.5 * height, bottom - 0.3 * height), (right + 0.5 * height, top)
    sizes = np.linalg.norm(field.movements, axis=1) * field.movement_unit.value
    used = _at_nodes(field, field.in_triangles["strength_used"])
    return [
        _deformed(field, focus, drawing.unit),
        _contours(field, focus, drawing.unit, f"movement ({field.movement_unit.unit})", sizes),
        _contours(field, focus, drawing.unit, "share of the soil's strength in use", used),
        *(charts.along(title, diagram, 0.49 * WIDTH) for title, diagram in field.along.items()),
    ]


def _deformed(field: Field, focus: tuple[Point, Point], unit: str) -> Canvas:
    canvas, view = _frame("Deformed mesh", focus)
    greatest = max(float(np.abs(field.movements).max()), 1e-9)
    scale = max(1.0, round_step(_DRAWN_MOVEMENT * (focus[1][1] - focus[0][1]) / greatest / 2))
    places = field.places + scale * field.movements
    soil: Style = stroke(GREY, 0.4) | {"fill": "#efe7d2"}
    canvas.path(
        _outlines(view, places, field.triangles[_in_view(field, canvas, view) & ~field.in_wall]), soil, closed=True
    )
    _structure(canvas, view, field, places)
    sections.scale_bar(canvas, view, unit)
    canvas.key([(soil, f"deformed mesh, with movements magnified {scale:g} times")])
    return canvas.finished()


def _contours(field: Field, focus: tuple[Point, Point], unit: str, title: str, values: Array) -> Canvas:
    """Each band is painted over those below it."""
    canvas, view = _frame(title, focus)
    quarters = field.triangles[_in_view(field, canvas, view) & ~field.in_wall][:, _QUARTERS].reshape(-1, 3)
    highest = max(float(values[quarters].max()), 1e-9)
    step, key = round_step(highest / len(_BANDS)), list[tuple[Style, str]]()
    count = min(len(_BANDS), math.ceil(highest / step - 1e-6))
    for number in range(count):
        colour, low = _BANDS[round(number * (len(_BANDS) - 1) / max(count - 1, 1))], number * step
        own = quarters[(values[quarters].max(axis=1) >= low) & (values[quarters].min(axis=1) < low + step)]
        parts = [view.all(_above(field.places[nodes].tolist(), values[nodes].tolist(), low)) for nodes in own]
        canvas.path(parts, stroke(colour, 0.4) | {"fill": colour}, closed=True)
        key.append((stroke(GREY, 0.5) | {"fill": colour}, f"{low:.4g} to {low + step:.4g}"))
    _structure(canvas, view, field, field.places)
    sections.scale_bar(canvas, view, unit)
    canvas.write(title, (canvas.width / 2, 9))
    canvas.key(key)
    return canvas.finished()


def _frame(title: str, focus: tuple[Point, Point]) -> tuple[Canvas, View]:
    return sections.fitted(title, focus, WIDTH, 220, (0, 0, 24, 10))


def _in_view(field: Field, canvas: Canvas, view: View) -> NDArray[np.bool_]:
    corners = np.array(view.all(field.places.tolist()))[field.triangles]
    return np.asarray(
        (corners.max(axis=1) > 0).all(axis=1) & (corners.min(axis=1) < (canvas.width, canvas.height)).all(axis=1)
    )


def _structure(canvas: Canvas, view: View, field: Field, places: Array) -> None:
    canvas.path(
        _outlines(view, places, field.triangles[field.in_wall]), stroke(_WALL, 0.6) | {"fill": _WALL}, closed=True
    )
    lines = (view.all(places[[start, middle, end]].tolist()) for start, end, middle in field.members)
    canvas.path(lines, stroke(INK, 1.4))


def _outlines(view: View, places: Array, triangles: Indices) -> list[Sequence[Point]]:
    return [view.all(outline) for outline in places[triangles[:, _OUTLINE]].tolist()]


def _at_nodes(field: Field, in_triangles: Array) -> Array:
    """The mean of the triangles that meet there."""
    nodes, count = field.triangles.ravel(), len(field.places)
    return np.asarray(
        np.bincount(nodes, np.repeat(in_triangles, 6), count) / np.maximum(np.bincount(nodes, None, count), 1)
    )


def _above(corners: list[Point], values: list[float], level: float) -> list[Point]:
    """The part of a triangle in which a linear value is at least the level."""
    found = []
    for ((x0, y0), at_start), ((x1, y1), at_end) in pairwise(
        zip([*corners, corners[0]], [*values, values[0]], strict=True)
    ):
        if at_start >= level:
            found.append((x0, y0))
        if (at_start >= level) != (at_end >= level):
            share = (level - at_start) / (at_end - at_start)
            found.append((x0 + share * (x1 - x0), y0 + share * (y1 - y0)))
    return found
