"""Cuts overlapping outlines into vertical strips of trapezoids, in each of which there is one material."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from wallcheck.model.points import Point

FAR = 1e6
"""Stands for infinity in an outline."""

_SAME = 1e-7


class Cell(NamedTuple):
    """The levels of its top on either side of the strip. It reaches down to the next cell."""

    left: float
    right: float
    region: int
    wet: bool


class Strip(NamedTuple):
    left: float
    right: float
    cells: tuple[Cell, ...]
    """From the top down."""


class _Edge:
    def __init__(self, x0: float, x1: float, y0: float, gradient: float, outline: int) -> None:
        self.x0, self.x1, self.y0, self.gradient, self.outline = x0, x1, y0, gradient, outline

    def y(self, x: float) -> float:
        return self.y0 + self.gradient * (x - self.x0)


def cut(
    outlines: Sequence[tuple[int, Sequence[Point]]],
    water: Sequence[Point],
    air: int,
    window: tuple[float, float, float],
) -> list[Strip]:
    """Each outline has the index of its region, and covers those before it. Air above the ground is left out."""
    left, right, bottom = window
    edges = [edge for index, (_, points) in enumerate(outlines) for edge in _edges(points, index)]
    edges = sorted([*edges, *_edges(water, -1)], key=lambda edge: edge.x0)
    places = {left, right, *(x for edge in edges for x in (edge.x0, edge.x1)), *_crossings(edges)}
    breaks = [left]
    for x in sorted(x for x in places if left < x <= right):
        if x - breaks[-1] > _SAME:
            breaks.append(x)

    strips: list[Strip] = []
    crossed: list[_Edge] = []
    waiting = edges[::-1]
    for x0, x1 in pairwise(breaks):
        middle = (x0 + x1) / 2
        while waiting and waiting[-1].x0 < middle:
            crossed.append(waiting.pop())
        crossed = sorted((edge for edge in crossed if middle < edge.x1), key=lambda edge: -edge.y(middle))
        inside: set[int] = set()
        found: list[Cell] = []
        for edge, below in pairwise(crossed):
            inside ^= {edge.outline}
            if edge.y(middle) - below.y(middle) > _SAME and (not found or edge.y(middle) > bottom):
                region = outlines[max(inside)][0] if inside - {-1} else air
                if (found or region != air) and (not found or found[-1][2:] != (region, -1 in inside)):
                    found.append(Cell(edge.y(x0), edge.y(x1), region, -1 in inside))
        strip = Strip(x0, x1, tuple(found))
        if strips and _continues(strips[-1], strip):
            before = strips.pop()
            strip = Strip(
                before.left, x1, tuple(a._replace(right=b.right) for a, b in zip(before.cells, found, strict=True))
            )
        strips.append(strip)
    return strips


def skyline(strips: Sequence[Strip]) -> tuple[Point, ...]:
    """The top of the strips, with a point only where it turns."""
    points: list[Point] = []
    for left, right, (top, *_) in strips:
        for x, y in ((left, top.left), (right, top.right)):
            if points and abs(x - points[-1][0]) + abs(y - points[-1][1]) < 10 * _SAME:
                continue
            if len(points) > 1:
                (x0, y0), (x1, y1) = points[-2:]
                if abs((x1 - x0) * (y - y0) - (y1 - y0) * (x - x0)) < _SAME * (x - x0 + abs(y - y0)):
                    points.pop()
            points.append((x, y))
    return tuple(points)


def mirrored(strips: Sequence[Strip]) -> list[Strip]:
    return [
        Strip(-right, -left, tuple(Cell(cell.right, cell.left, *cell[2:]) for cell in column))
        for left, right, column in strips[::-1]
    ]


def trapezoids(strips: Sequence[Strip], bottom: float) -> Iterator[tuple[Cell, tuple[Point, ...]]]:
    """Each cell with its corners, anticlockwise from the lower left."""
    for left, right, column in strips:
        for cell, below in pairwise((*column, Cell(bottom, bottom, -1, False))):
            levels = [max(y, bottom) for y in (below.left, below.right, cell.right, cell.left)]
            yield cell, tuple(zip((left, right, right, left), levels, strict=True))


def _edges(points: Sequence[Point], outline: int) -> Iterator[_Edge]:
    for a, b in pairwise((*points, *points[:1])):
        (x0, y0), (x1, y1) = sorted((a, b))
        if x1 - x0 > _SAME:
            yield _Edge(x0, x1, y0, (y1 - y0) / (x1 - x0), outline)


def _crossings(edges: Sequence[_Edge]) -> Iterator[float]:
    """They are in order of their left ends."""
    earlier: list[_Edge] = []
    for b in edges:
        earlier = [a for a in earlier if a.x1 > b.x0]
        for a in earlier:
            if a.gradient != b.gradient:
                x = b.x0 + (a.y(b.x0) - b.y0) / (b.gradient - a.gradient)
                if b.x0 < x < min(a.x1, b.x1):
                    yield x
        earlier.append(b)


def _continues(a: Strip, b: Strip) -> bool:
    """The same cells go straight on from one strip into the next."""
    share = (a.right - a.left) / (b.right - a.left)
    return len(a.cells) == len(b.cells) and all(
        p[2:] == q[2:] and abs(p.right - q.left) + abs(p.left + share * (q.right - p.left) - p.right) < 10 * _SAME
        for p, q in zip(a.cells, b.cells, strict=True)
    )
