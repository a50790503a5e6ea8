"""Cuts the ground above a trial surface into slices, and puts every load on them."""

import math
from typing import Final

from wallcheck.mechanics import loading
from wallcheck.mechanics.curve import clip
from wallcheck.mechanics.loading import Problem
from wallcheck.mechanics.pore_water import PoreWater
from wallcheck.mechanics.slip.columns import Columns
from wallcheck.mechanics.slip.cracks import Crack, Cracks
from wallcheck.mechanics.slip.ground import Ends, GroundLine
from wallcheck.mechanics.slip.mass import Mass
from wallcheck.mechanics.slip.reinforcement import Face, Row
from wallcheck.mechanics.slip.shapes import Arc, Vertex

_POINT: Final = 1e-4
"""Half the length of ground on which a force acts."""


class _Load:
    """One that no slice's top takes. It is spread between two places, and `turning` is its moment about the origin."""

    def __init__(self, start: float, end: float, down: float, push: float, turning: float) -> None:
        self.start, self.end, self.down, self.push, self.turning = start, end, down, push, turning


class Slicer:
    """One problem, made ready for many surfaces."""

    def __init__(self, problem: Problem, crack: Crack) -> None:
        self.problem, self._kh, self._kv = problem, problem.kh, problem.kv
        self.ground, self.water = GroundLine(problem.section.ground), PoreWater(problem)
        self.columns = Columns(problem, self.water.line)
        self.cracks = Cracks(crack, self.ground, self.columns, self.water)
        self._loads = _loads(problem, self.ground)
        starts = sorted({tie.start for tie in problem.ties})
        self._faces = [Face([tie for tie in problem.ties if tie.start == start]) for start in starts]
        self._nails = [Row(nail) for nail in problem.nails if nail.way > 0]

    def ends(self, exit_place: float, entry_place: float, share_of_crack: float) -> Ends:
        return Ends(self.ground, exit_place, entry_place, self.cracks.depth(entry_place, share_of_crack))

    def on_arc(self, ends: Ends, arc: Arc, count: int) -> Mass:
        """Slices of equal arc, with one more at the lowest point and wherever the section changes."""
        mass, start = Mass(ends, arc, self.columns, self.water, self._kh, self._kv), arc.angle(ends.xa)
        step = (arc.angle(ends.xb) - start) / count
        before = ends.xa
        for number in range(1, count + 1):
            x = arc.x + arc.radius * math.sin(start + number * step)
            if before < arc.x < x:
                _follow(arc, mass, arc.x)
            _follow(arc, mass, x)
            before = x
        return self._loaded(mass)

    def on_line(self, ends: Ends, line: list[Vertex], count: int) -> Mass:
        """Slices with bases of equal length, with one more at each corner and wherever the section changes."""
        mass, whole = Mass(ends, None, self.columns, self.water, self._kh, self._kv), 0.0
        for index in range(1, len(line)):
            whole += line[index - 1].distance(line[index])
        spacing = whole / count
        station = spacing  # how far along this part the next slice ends
        for index in range(1, len(line)):
            start, end = line[index - 1], line[index]
            if end.x <= start.x:
                continue
            length, gradient = start.distance(end), (end.y - start.y) / (end.x - start.x)
            x = start.x
            while x < end.x:
                at_station = start.x + (end.x - start.x) * station / length
                x = min(min(at_station, mass.next_break), end.x)
                mass.grow(x, start.y + gradient * (x - start.x))
                if x == at_station:
                    station += spacing
            station -= length
        return self._loaded(mass)

    def _loaded(self, mass: Mass) -> Mass:
        ends = mass.ends
        if not mass.slices:
            return mass
        for load in self._loads:
            self._apply(load, mass)
        if ends.crack > 0:
            push, last = self.cracks.push(ends), mass.slices[-1]
            level = last.load_at(last.right if mass.arc is None else last.x, 0.0, push.force)
            mass.moment += push.moment + push.force * (last.right_level - level)
        for face in self._faces:
            face.hold(mass)
        for row in self._nails:
            # A nail across a crack whose depth is given is left out, as in published cases.
            row.hold(mass, 0.0 if self.cracks.are_given else ends.crack)
        return mass

    def _apply(self, load: _Load, mass: Mass) -> None:
        """The part of it between the ends. On a vertical face, that goes to the slice behind the face."""
        start, end = max(load.start, mass.ends.exit), min(load.end, mass.ends.entry)
        if end <= start:
            return
        share, rises = (end - start) / (load.end - load.start), self.ground.y.at(end) >= self.ground.y.at(start)
        x = self.ground.x.at((start + end) / 2)
        piece = mass.slice_at(x + (1e-6 if rises else -1e-6))
        x = clip(x, piece.left, piece.right) if mass.arc is None else piece.x
        level = piece.load_at(x, share * load.down, share * load.push)
        mass.weight += share * load.down
        mass.moment += share * (load.turning + load.down * x - load.push * level)


def _follow(arc: Arc, mass: Mass, x: float) -> None:
    while mass.next_break < x:
        mass.grow(mass.next_break, arc.level(mass.next_break))
    mass.grow(x, arc.level(x))


def _loads(problem: Problem, ground: GroundLine) -> list[_Load]:
    """Free water on vertical faces and in an earthquake, and forces at points."""
    loads, place = [], 0.0
    for (x0, y0), (x1, y1), static, shaken in loading.free_water(problem):
        length = math.hypot(x1 - x0, y1 - y0)
        if push := shaken * abs(y1 - y0) - (static * (y1 - y0) if x1 - x0 < 1e-6 else 0.0):
            loads.append(_Load(place, place + length, 0.0, push, push * (y0 + y1) / 2))
        place += length
    for x, y, down, push, couple in problem.forces:
        place = ground.nearest(x, y)
        loads.append(_Load(place - _POINT, place + _POINT, down, push, couple + push * y - down * x))
    return loads
