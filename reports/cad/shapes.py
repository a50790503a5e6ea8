"""Cuts the lines and areas of a section, which run far beyond the wall, to the extent of a drawing."""

from collections.abc import Iterable
from typing import Any

import shapely

from wallcheck.model.points import Point
from wallcheck.reports.calculation.contents import Line

Extent = tuple[float, float, float, float]
"""Left, bottom, right and top."""

_GRID = 1e-6
"""Corners that are closer than this are one corner."""


def clipped(line: Line, extent: Extent) -> list[Line]:
    """The parts of a line that lie within the extent."""
    parts = shapely.get_parts(shapely.clip_by_rect(shapely.LineString(line), *extent))
    return [_corners(part) for part in parts if part.length > _GRID]


def joined(pieces: Iterable[Line], extent: Extent) -> tuple[list[Line], Point | None]:
    """The outlines of what the pieces cover together within the extent, and a point well inside the largest."""
    polygons = [shapely.make_valid(shapely.Polygon(piece)) for piece in pieces]
    whole = shapely.union_all([polygon for polygon in polygons if polygon.area > _GRID**2], grid_size=_GRID)
    parts = shapely.get_parts(shapely.intersection(whole, shapely.box(*extent), grid_size=_GRID))
    areas = [part.simplify(2 * _GRID) for part in parts if part.area > _GRID]
    if not areas:
        return [], None
    inside = max(areas, key=lambda area: area.area).representative_point()
    return [_corners(ring)[:-1] for ring in shapely.get_rings(areas)], (inside.x, inside.y)


def _corners(line: Any) -> list[Point]:
    return [(x, y) for x, y in line.coords]
