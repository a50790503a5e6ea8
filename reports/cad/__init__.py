"""The section as a DXF file, at full size in the design's unit of length. It needs the extra [cad]."""

import io
import math
import textwrap
from collections.abc import Sequence

from wallcheck._version import __version__
from wallcheck.model.points import Point
from wallcheck.model.results import WallResult
from wallcheck.reports.cad import shapes
from wallcheck.reports.cad.draft import Draft
from wallcheck.reports.calculation.contents import Area, Contents, Dimension, Drawing, Mark
from wallcheck.reports.pages import marks, sections
from wallcheck.reports.pages.canvas import ABOVE, BELOW, LEFT, RIGHT, shortened
from wallcheck.reports.text import printable

_WIDTH, _TALLEST, _ROW = 960, 560, 26
"""In pixels, as on a page. They size only the lettering and the symbols."""
_NOTE_LENGTH = 150
_KINDS = {
    "ground": ("ground", "excavation"),
    "water": ("water", "flood", "water_level"),
    "wall": ("wall", "masonry", "rib", "joint", "sheet"),
    "reinforcement": ("bar", "tie", "prop"),
    "loads": ("spread", "lateral", "down", "up", "forwards", "backwards", "overturning", "restoring"),
}
"""The marks on each layer, in the order of drawing. Any other goes with the text."""


def dxf(result: WallResult, sheet: Contents) -> str:
    drawing = sheet.drawing
    spreads = sum(mark.kind == "spread" for mark in drawing.marks)
    headroom = 90 + marks.LOAD_HEIGHT * min(spreads, 6)
    page, view = sections.fitted("Section", _focus(drawing), _WIDTH, _TALLEST, (90, 30, headroom, 80))
    draft = Draft(page.width, page.height, view, drawing.unit)
    for area in drawing.areas:
        if area.role != "water":
            _stratum(draft, area)
    for dimension in drawing.dimensions:
        _dimension(draft, dimension, drawing.dimensions)
    _marks(draft, drawing)
    draft.layer = "text"
    draft.finished()
    for note in _notes(result, sheet):
        for line in textwrap.wrap(printable(note), _NOTE_LENGTH):
            draft.note(line)
    stream = io.StringIO()
    draft.framed().write(stream)
    return stream.getvalue()


def _focus(drawing: Drawing) -> tuple[Point, Point]:
    """No part of the structure is cut off, since it may be measured."""
    built = (mark for mark in drawing.marks if mark.kind in (*_KINDS["wall"], *_KINDS["reinforcement"]))
    xs, ys = zip(*drawing.focus, *(point for mark in built for point in mark.points), strict=True)
    return (min(xs), min(ys)), (max(xs), max(ys))


def _stratum(draft: Draft, area: Area) -> None:
    draft.layer = "strata"
    outlines, inside = shapes.joined(area.pieces, draft.extent)
    for outline in outlines:
        draft.polyline(outline, closed=True)
    if inside:
        draft.label(shortened(area.name, 28), draft.view(*inside))


def _marks(draft: Draft, drawing: Drawing) -> None:
    shown = [mark for mark in drawing.marks if mark.kind != "boundary"]  # the outlines of the strata hold those
    tendon_ends = [mark.points[-1] for mark in shown if mark.kind == "prop"]
    for layer in (*_KINDS, "text"):
        draft.layer = layer
        marks.draw(draft, draft.view, [mark for mark in shown if _layer(mark, tendon_ends) == layer])


def _layer(mark: Mark, tendon_ends: Sequence[Point]) -> str:
    """The bond length or the deadman at the end of a tendon is drawn as a sheet, but is no part of the wall."""
    (x0, y0), (x1, y1) = mark.points[0], mark.points[-1]
    joints = ((x0, y0), ((x0 + x1) / 2, (y0 + y1) / 2))
    if mark.kind == "sheet" and any(math.dist(joint, end) < 1e-6 for joint in joints for end in tendon_ends):
        return "reinforcement"
    return next((layer for layer, kinds in _KINDS.items() if mark.kind in kinds), "text")


def _dimension(draft: Draft, own: Dimension, others: Sequence[Dimension]) -> None:
    """It stands in its row, clear of all that is dimensioned on the same side."""
    way = {"left": LEFT, "right": RIGHT, "above": ABOVE, "below": BELOW}[own.side]
    upright = own.side in ("left", "right")
    ends = [draft.view(*end) for other in others if other.side == own.side for end in (other.start, other.end)]
    edge = max(x * way[0] + y * way[1] for x, y in ends)
    out = edge + (10 if own.side == "above" else _ROW * (1 + own.row))
    (x0, y0), (x1, y1) = own.start, own.end
    x, y = draft.view((x0 + x1) / 2, (y0 + y1) / 2)
    middle = (out * way[0], y) if upright else (x, out * way[1])
    draft.dimension(own.start, own.end, middle, 90.0 if upright else math.degrees(math.atan2(y1 - y0, x1 - x0)))


def _notes(result: WallResult, sheet: Contents) -> list[str]:
    """A drawing travels without its calculation, so it gives the hash of its input, and no verdict."""
    soils = [f"{area.name}: {area.properties}" for area in sheet.drawing.areas if area.properties]
    return [
        result.name,
        *soils,
        f"Dimensions in {sheet.drawing.unit}. wallcheck {__version__}, input {sheet.listing.digest}",
    ]
