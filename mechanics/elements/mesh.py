"""A graded mesh of triangles that follows every boundary of a section, and its refinement."""

import math
from collections.abc import Iterator
from itertools import pairwise
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy.spatial import Delaunay
from skfem import MeshTri

from wallcheck.mechanics import cells
from wallcheck.mechanics.elements import crossings
from wallcheck.mechanics.elements.model import Model
from wallcheck.mechanics.geometry import line_y
from wallcheck.mechanics.section import Section
from wallcheck.model.points import Point

Array = NDArray[np.float64]
Indices = NDArray[np.intp]

OUTSIDE, AIR = -2, -1

_SAME = 1e-6
_SHEER, _SLAB = 0.1, 0.03
"""A face is sheer if its run is less than the first share of its height. A slab is the second share of it thick."""


class Mesh:
    """`corners` indexes `points`, anticlockwise. Edge k of a triangle runs from its corner k to the next."""

    def __init__(self, model: Model, inner: Any) -> None:
        self.model, self._inner = model, inner
        self.points: Array = inner.p.T
        corners, edges = inner.t.T.astype(np.intp), inner.t2f.T.astype(np.intp)
        doubled = _doubled_areas(self.points[corners])
        turned = (doubled < 0)[:, None]
        self.corners: Indices = np.where(turned, corners[:, [0, 2, 1]], corners)
        self.edges: Indices = np.where(turned, edges[:, ::-1], edges)
        self.at: Array = self.points[self.corners]
        self.areas: Array = np.abs(doubled) / 2
        self.region, self.wet = locate(model, self.at.mean(axis=1))
        sides = inner.f2t.T[self.edges]
        self.neighbour: Indices = np.where(
            sides[..., 0] == np.arange(len(corners))[:, None], sides[..., 1], sides[..., 0]
        )

    def __len__(self) -> int:
        return len(self.corners)

    def refined(self, marked: Indices) -> "Mesh":
        return Mesh(self.model, self._inner.refined(marked))

    def fanned(self) -> "Mesh":
        """With four times as many triangles at each corner of the model, around which stress must turn."""
        points, triangles = self.points, self.corners
        hubs = np.flatnonzero(np.linalg.norm(points[:, None] - self.model.corners, axis=2).min(axis=1) < 10 * _SAME)
        for hub in np.tile(hubs, 2):
            for i, j in [each[each != hub] for each in triangles[(triangles == hub).any(axis=1)]]:
                points, triangles = _split(points, triangles, i, j, (points[i] + points[j]) / 2)
        return Mesh(self.model, MeshTri(points.T.copy(), triangles.T.copy()))

    def coordinates(self, points: Array, triangles: Indices) -> Array:
        """Barycentric, of each point in its own triangle."""
        offsets = self.at[triangles] - points[..., None, :]
        a, b = np.roll(offsets, -1, axis=-2), np.roll(offsets, -2, axis=-2)
        return np.asarray((a[..., 0] * b[..., 1] - a[..., 1] * b[..., 0]) / (2 * self.areas[triangles, None]))

    def gradients(self, triangles: Indices) -> Array:
        """Of the three barycentric coordinates."""
        opposite = np.roll(self.at[triangles], -2, axis=1) - np.roll(self.at[triangles], -1, axis=1)
        return np.asarray(opposite[..., ::-1] * (-1, 1) / (2 * self.areas[triangles, None, None]))

    def holding(self, points: Array, among: NDArray[np.bool_]) -> Indices:
        """Of some triangles, the one that holds each point, or comes nearest to it."""
        low, high = self.at.min(axis=1), self.at.max(axis=1)
        near = (
            among & (low <= points.max(axis=0) + _SAME).all(axis=1) & (high >= points.min(axis=0) - _SAME).all(axis=1)
        )
        candidates = np.flatnonzero(near if near.any() else among)
        return np.asarray(candidates[self.coordinates(points[:, None], candidates).min(axis=-1).argmax(axis=1)])


def locate(model: Model, points: Array) -> tuple[Indices, NDArray[np.bool_]]:
    """The region at each point, and whether it is under water."""
    strips, (x, y) = model.problem.section.strips, points.T
    region, wet = np.full(len(x), OUTSIDE), np.zeros(len(x), dtype=bool)
    for left, right, column in strips:
        inside = np.flatnonzero((x >= left) & (x < right) & (y > model.window.bottom))
        region[inside] = AIR
        for cell in column:
            below = inside[y[inside] < cell.left + (cell.right - cell.left) * (x[inside] - left) / (right - left)]
            air = model.problem.section.regions[cell.region].role == "air"
            region[below], wet[below] = AIR if air else cell.region, cell.wet
    return region, wet


def first(model: Model) -> Mesh:
    """Delaunay's, of points along the boundaries and on a quadtree. A boundary that it misses is cut into it."""
    numbers: dict[tuple[int, int], int] = {}
    points: list[Point] = []

    def number(x: float, y: float) -> int:
        cell = round(x / _SAME / 10), round(y / _SAME / 10)
        for other in ((cell[0] + i, cell[1] + j) for i in (0, -1, 1) for j in (0, -1, 1)):
            if other in numbers:
                return numbers[other]
        points.append((x, y))
        return numbers.setdefault(cell, len(points) - 1)

    segments = np.array([*_boundaries(model), *slab_cracks(model)])
    if model.lines:
        segments = _in_or_beside_soil(model, crossings.cut(np.vstack([segments, model.lines])), segments)
    pieces = {pair for a, b in segments for pair in pairwise(number(*point) for point in _divided(model, a, b))}
    inner = _quadtree(model)
    clear = _distance(inner, segments[:, 0], segments[:, 1] - segments[:, 0]) > 0.55 * _size(model, inner)
    places = np.vstack([points, inner[clear & (locate(model, inner)[0] >= 0)]])
    triangles: Indices = Delaunay(places).simplices.astype(np.intp)
    triangles = triangles[np.abs(_doubled_areas(places[triangles])) > 1e-11 * model.size**2]
    for a, b in sorted(pieces):
        if a != b and not ((triangles == a).any(axis=1) & (triangles == b).any(axis=1)).any():
            places, triangles = _cut(places, triangles, a, b)

    region = locate(model, places[triangles].mean(axis=1))[0]
    solid = np.array([each.role != "rock" for each in model.problem.section.regions])
    used, renumbered = np.unique(triangles[(region >= 0) & solid[region]], return_inverse=True)
    return Mesh(model, MeshTri(places[used].T.copy(), renumbered.reshape(-1, 3).T.copy()))


def _in_or_beside_soil(model: Model, pieces: Array, boundaries: Array) -> Array:
    """Of the pieces of lines and boundaries, all but those that run through air, rock or the wall."""
    is_soil = np.array([region.soil is not None for region in model.problem.section.regions])
    middles, start, run = pieces.mean(axis=1), boundaries[:, 0], boundaries[:, 1] - boundaries[:, 0]
    region, _ = locate(model, middles)
    return np.asarray(pieces[((region >= 0) & is_soil[region]) | (_distance(middles, start, run) < 100 * _SAME)])


def _distance(points: Array, start: Array, run: Array) -> Array:
    """From each point to the nearest of some segments."""
    along = np.einsum("psk,sk->ps", points[:, None] - start, run) / np.maximum((run**2).sum(axis=1), 1e-30)
    return np.asarray(
        np.linalg.norm(points[:, None] - start - np.clip(along, 0, 1)[..., None] * run, axis=2).min(axis=1)
    )


def _doubled_areas(at: Array) -> Array:
    a, b = at[:, 1] - at[:, 0], at[:, 2] - at[:, 0]
    return a[:, 0] * b[:, 1] - a[:, 1] * b[:, 0]


def _size(model: Model, points: Array) -> Array:
    distance = np.linalg.norm(points[:, None] - np.array(model.corners), axis=2).min(axis=1)
    return np.asarray(model.finest * model.size + model.growth * distance)


def _boundaries(model: Model) -> Iterator[tuple[Point, Point]]:
    """They meet only at their ends."""
    section: Section = model.problem.section
    levels: dict[float, set[float]] = {}
    for _, (low0, low1, high1, high0) in cells.trapezoids(section.strips, model.window.bottom):
        yield from ((high0, high1), (low0, low1))
        for x, y in (low0, low1, high1, high0):
            levels.setdefault(x, set()).add(y)
    wall = model.structure
    if wall.sheet:
        levels[min(levels, key=abs)].update((0.0, *wall.hinges))
    for x, found in levels.items():
        for low, high in pairwise(sorted(found)):
            sides = locate(model, np.array([(x - _SAME, (low + high) / 2), (x + _SAME, (low + high) / 2)]))
            on_sheet = wall.sheet and abs(x) < _SAME and low > -_SAME
            if high - low > 10 * _SAME and (on_sheet or any(kind[0] != kind[1] for kind in sides)):
                yield (x, low), (x, high)


def slab_cracks(model: Model) -> Iterator[tuple[Point, Point]]:
    """A vertical line close behind each sheer face of a bare slope.

    With no tension, a thin slab topples from such a face. Refinement alone does not find it, because
    its crack opens freely only along edges of the mesh.
    """
    if model.structure.front or not model.tension_cut_off:
        return
    ground = model.problem.section.ground
    for a, b in pairwise(ground):
        (toe_x, toe_y), (crest_x, crest_y) = (a, b) if a[1] < b[1] else (b, a)
        height = crest_y - toe_y
        if abs(crest_x - toe_x) < _SHEER * height and height > model.finest * model.size:
            x = crest_x + _SLAB * height * (1 if a[1] < b[1] else -1)
            if line_y(ground, x) > toe_y + height / 2:
                yield (x, toe_y), (x, line_y(ground, x))


def _divided(model: Model, a: Array, b: Array) -> list[Point]:
    """Into pieces of about the size wanted there, with a point at any corner on the way."""
    length = math.dist(a, b)
    shares = (np.array(model.corners) - a) @ (b - a) / length**2
    on_line = np.linalg.norm(a + shares[:, None] * (b - a) - model.corners, axis=1) < _SAME
    clear = np.minimum(shares, 1 - shares) * length > 1e-3 * model.size
    found = []
    for start, end in pairwise(sorted({0.0, 1.0, *shares[on_line & clear].round(9)})):
        fine = start + (end - start) * (1 - np.cos(np.linspace(0, np.pi, 41))) / 2
        count = np.r_[
            0, np.cumsum(np.diff(fine) * length / _size(model, a + (fine[1:] + fine[:-1])[:, None] / 2 * (b - a)))
        ]
        found += list(np.interp(np.linspace(0, count[-1], max(1, round(count[-1])) + 1), count, fine)[:-1])
    return [*((float(x), float(y)) for x, y in (a + share * (b - a) for share in found)), (float(b[0]), float(b[1]))]


def _quadtree(model: Model) -> Array:
    """The centres of squares that are split until each is small enough."""
    left, right, bottom = model.window
    side = max(right - left, max(y for _, y in model.problem.section.ground) - bottom)
    centres, found = np.array([(left + side / 2, bottom + side / 2)]), []
    while len(centres):
        small = side < 1.3 * _size(model, centres)
        found.append(centres[small])
        side /= 2
        centres = (centres[~small, None] + side / 2 * np.array([(-1, -1), (-1, 1), (1, -1), (1, 1)])).reshape(-1, 2)
    return np.vstack(found)


def _cut(points: Array, triangles: Indices, a: int, b: int) -> tuple[Array, Indices]:
    """Splits every edge that crosses the line from a to b."""
    run = points[b] - points[a]
    side = ((points - points[a]) @ (-run[1], run[0])) / np.linalg.norm(run)
    side[np.abs(side) < _SAME] = 0.0
    edges = np.unique(np.sort(np.stack([triangles, np.roll(triangles, 1, axis=1)], axis=2).reshape(-1, 2)), axis=0)
    for i, j in edges[side[edges[:, 0]] * side[edges[:, 1]] < 0]:
        crossing = points[i] + (points[j] - points[i]) * side[i] / (side[i] - side[j])
        if 0 < (crossing - points[a]) @ run < run @ run:
            points, triangles = _split(points, triangles, i, j, crossing)
    return points, triangles


def _split(points: Array, triangles: Indices, i: int, j: int, at: Array) -> tuple[Array, Indices]:
    """At a new point on the edge from i to j."""
    beside = (triangles == i).any(axis=1) & (triangles == j).any(axis=1)
    halves = [np.where(triangles[beside] == end, len(points), triangles[beside]) for end in (i, j)]
    return np.vstack([points, at]), np.vstack([triangles[~beside], *halves])
