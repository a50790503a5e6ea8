"""Shapes for an SVG picture, in pixels with y downwards, and labels that keep clear of each other."""

import math
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from wallcheck.model.points import Point
from wallcheck.reports.table import cells
from wallcheck.reports.text import printable

FONT = 11
INK, RED, BLUE, GREY = "#1c2430", "#b3261e", "#0d55a8", "#4f5864"

Style = dict[str, str | float]
Box = tuple[float, float, float, float]

ABOVE, BELOW, LEFT, RIGHT, ON = (0.0, -1.0), (0.0, 1.0), (-1.0, 0.0), (1.0, 0.0), (0.0, 0.0)
_AROUND = [(math.cos(step * math.pi / 8), math.sin(step * math.pi / 8)) for step in range(16)]
_HEIGHT, _CELL = FONT + 3, 4
_NARROW, _WIDE = frozenset(" .,:;()/fijlrtI′°'-"), frozenset("mwMW@%")


class Shape(NamedTuple):
    tag: str
    attributes: Style
    text: str = ""


class _Label(NamedTuple):
    text: str
    at: Point
    ways: Sequence[Point]
    colour: str


def stroke(colour: str = INK, width: float = 1.0, dashes: str = "") -> Style:
    return {"fill": "none", "stroke": colour, "stroke-width": width, **({"stroke-dasharray": dashes} if dashes else {})}


def text_width(text: str) -> float:
    """A little more than Arial's. The text is then set to this width or less, whatever the font."""
    sizes = (0.3 if c in _NARROW else 0.9 if c in _WIDE else 0.7 if c.isupper() else 0.57 * cells(c) for c in text)
    return FONT * sum(sizes)


def shortened(text: str, most: int) -> str:
    text = printable(text)
    return text if len(text) <= most else f"{text[: most - 1]}…"


class Canvas:
    """Shapes are cut off below `height`. A key may follow beneath."""

    def __init__(self, title: str, width: float, height: float) -> None:
        self.title, self.width, self.height, self.full_height = title, round(width), round(height), round(height)
        self.shapes: list[Shape] = []
        self.lettering: list[Shape] = []
        self._waiting: list[_Label] = []
        self._taken: list[Box] = []
        self._inked: set[tuple[int, int]] = set()

    def path(self, lines: Iterable[Sequence[Point]], style: Style, closed: bool = False, avoid: bool = False) -> None:
        """With `avoid`, labels keep off it where they can."""
        parts = []
        for line in lines:
            parts.append("M" + "L".join(f"{x:.1f} {y:.1f}" for x, y in line) + ("Z" if closed else ""))
            for a, b in pairwise((*line, *line[:1]) if closed else line) if avoid else ():
                self._ink(a, b)
        if parts:
            self.shapes.append(Shape("path", {"d": "".join(parts), "stroke-linejoin": "round", **style}))

    def arrow(self, tail: Point, tip: Point, colour: str, width: float = 1.2) -> None:
        angle, size = math.atan2(tail[1] - tip[1], tail[0] - tip[0]), 4 + 2 * width
        barbs = [
            (tip[0] + size * math.cos(angle + turn), tip[1] + size * math.sin(angle + turn)) for turn in (-0.4, 0.4)
        ]
        neck = ((barbs[0][0] + barbs[1][0]) / 2, (barbs[0][1] + barbs[1][1]) / 2)
        self.path([(tail, neck)], stroke(colour, width), avoid=True)
        self.path([(tip, *barbs)], {"fill": colour}, closed=True, avoid=True)

    def dot(self, at: Point, colour: str, radius: float = 2.5) -> None:
        self.shapes.append(Shape("circle", {"cx": round(at[0], 1), "cy": round(at[1], 1), "r": radius, "fill": colour}))

    def label(self, text: str, at: Point, *ways: Point, colour: str = INK) -> None:
        """Beside a point, in the first of these directions that is free, or else nearby with a leader."""
        if text:
            self._waiting.append(_Label(shortened(text, int(self.width / 8)), at, ways or (ON,), colour))

    def write(self, text: str, at: Point, way: Point = ON, colour: str = INK) -> None:
        """Exactly here, as on an axis. It is left out if there is no room."""
        box = _beside(text, at, way, 3)
        if not any(_overlap(box, other) for other in self._taken):
            self._letter(text, box, colour)

    def key(self, entries: Iterable[tuple[Style, str]]) -> None:
        x = y = 0.0
        for style, words in entries:
            text = shortened(words, int(self.width / 7))
            width = text_width(text) + 34
            if not y or x + width > self.width:
                x, y, self.full_height = 2.0, self.full_height + 10.0, self.full_height + 18
            swatch = f"M{x:.0f} {y:.0f}h14" if style.get("fill") == "none" else f"M{x:.0f} {y - 5:.0f}h14v10h-14Z"
            self.lettering.append(Shape("path", {"d": swatch, **style}))
            self._letter(text, _beside(text, (x + 14, y), RIGHT, 4), INK)
            x += width

    def finished(self) -> "Canvas":
        for label in self._waiting:
            self._place(label)
        self._waiting = []
        return self

    def _place(self, label: _Label) -> None:
        best: tuple[float, float, Box] | None = None
        for cost, gap, way in _candidates(label.ways):
            if best and cost >= best[0]:
                break
            box = self._within(_beside(label.text, label.at, way, gap))
            if not any(_overlap(box, other) for other in self._taken):
                cost += 9 * self._ink_under(box)
                best = min(best or (cost, gap, box), (cost, gap, box))
        if best is None:  # the picture is full, so the key takes it
            self.key([(stroke(label.colour), label.text)])
            return
        left, top, right, bottom = best[2]
        nearest = (min(max(label.at[0], left), right), min(max(label.at[1], top), bottom))
        if math.dist(nearest, label.at) > 10:
            self.path([(label.at, nearest)], stroke(label.colour, 0.5), avoid=True)
        self._letter(label.text, best[2], label.colour)

    def _letter(self, text: str, box: Box, colour: str) -> None:
        self._taken.append(box)
        place: Style = {"x": round((box[0] + box[2]) / 2, 1), "y": round(box[3] - 3.5, 1), "fill": colour}
        if len(text) > 3:
            place |= {"textLength": round(0.97 * (box[2] - box[0]), 1), "lengthAdjust": "spacingAndGlyphs"}
        self.lettering.append(Shape("text", place, text))

    def _within(self, box: Box) -> Box:
        dx = max(0.0, 2 - box[0]) + min(0.0, self.width - 2 - box[2])
        dy = max(0.0, 1 - box[1]) + min(0.0, self.height - 1 - box[3])
        return box[0] + dx, box[1] + dy, box[2] + dx, box[3] + dy

    def _ink(self, a: Point, b: Point) -> None:
        steps = min(2000, int(math.dist(a, b) / 3) + 1)
        for step in range(steps + 1):
            x, y = (p + (q - p) * step / steps for p, q in zip(a, b, strict=True))
            self._inked.add((int(x // _CELL), int(y // _CELL)))

    def _ink_under(self, box: Box) -> int:
        left, top, right, bottom = (int(edge // _CELL) for edge in (box[0] + 1, box[1] + 3, box[2] - 1, box[3] - 2))
        return sum((x, y) in self._inked for x in range(left, right + 1) for y in range(top, bottom + 1))


def _candidates(ways: Sequence[Point]) -> Iterator[tuple[float, float, Point]]:
    """Each has a cost, a gap and a direction, cheapest first."""
    yield from ((2.0 * index, 4, way) for index, way in enumerate(ways))
    for gap in (5, 12, 20, 30, 45, 65, 90, 120, 160, 210):
        turned = sorted(_AROUND, key=lambda way: math.dist(way, ways[0]))
        yield from ((8 + 0.6 * gap + 0.2 * index, gap, way) for index, way in enumerate(turned))


def _beside(text: str, at: Point, way: Point, gap: float) -> Box:
    half, reach = text_width(text) / 2, max(abs(way[0]), abs(way[1])) or 1.0
    x, y = at[0] + way[0] * (gap + half / reach), at[1] + way[1] * (gap + _HEIGHT / 2 / reach)
    return x - half, y - _HEIGHT / 2, x + half, y + _HEIGHT / 2


def _overlap(a: Box, b: Box) -> bool:
    return a[0] < b[2] + 3 and b[0] < a[2] + 3 and a[1] < b[3] and b[1] < a[3]
