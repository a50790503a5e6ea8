"""The search for the critical circle: a grid, then a pattern search from each of its best local minima.

A circle is fixed by its exit, its entry and its depth, each as a position on a scale of stations. The depth runs
from the shallowest circle that clears the wall to the deepest that is allowed, with a station at each level
boundary. So the limits and kinks at which critical circles lie all run along the axes of the search. Where the
ground can crack, the depth of the crack is a fourth position.
"""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import Final

from mypy_extensions import mypyc_attr

from wallcheck.mechanics.curve import Curve, clip
from wallcheck.mechanics.loading import Problem
from wallcheck.mechanics.slip.climbing import Climber, Family, Move, Row, move
from wallcheck.mechanics.slip.equilibrium import Solution
from wallcheck.mechanics.slip.evolution import Member, evolved
from wallcheck.mechanics.slip.ground import Ends
from wallcheck.mechanics.slip.shapes import Arc, Vertex
from wallcheck.mechanics.slip.trials import FINAL_SLICES, Obstacles, Slip, Space, Trials
from wallcheck.model.methods import Circle

_STARTS = 5
_GRID_SLICES = 7
_SLICES = 16
_THOROUGH_SLICES = 28
_ROUNDS = 30
_TOLERANCE = 1e-4
_FLATTEST: Final = 0.01
"""Half the angle that the flattest arc subtends."""
_MOST_LEVELS: Final = 8
_CRACK_STEPS: Final = 2


@mypyc_attr(acyclic=True)
class _Chord:
    """The circles between two ends. Each is known by half the angle that its arc subtends."""

    def __init__(self, ends: Ends, obstacles: Obstacles, levels: list[float]) -> None:
        across, up = ends.xb - ends.xa, ends.yb - ends.ya
        self.ends, self._levels = ends, levels
        self._half, self._tilt = math.sqrt(across * across + up * up) / 2, math.atan2(up, across)
        self._shallowest, self._deepest = _FLATTEST, math.pi / 2 - abs(self._tilt)
        for point in obstacles.under:
            if obstacles.is_between(point.x, ends) and self._below(point) > 0:
                self._shallowest = max(self._shallowest, self._through(point))
        for point in obstacles.over:
            if obstacles.is_between(point.x, ends):
                self._deepest = min(self._deepest, self._through(point) if self._below(point) > 0 else 0.0)
        if not math.isinf(obstacles.floor):
            self._deepest = min(self._deepest, self._touching(obstacles.floor))
        self.has_arcs = self._shallowest <= self._deepest and self._tilt > -0.5

    def arc(self, depth: float) -> Arc:
        """Each whole number of `depth` is a station: the shallowest arc, that to each level, then the deepest."""
        layer, ends = min(int(depth), len(self._levels)), self.ends
        above, below = self._station(layer), self._station(layer + 1)
        angle = above + (below - above) * (depth - layer)
        offset = 0.5 / math.tan(angle)  # of the centre from the middle of the chord, in chords
        x = (ends.xa + ends.xb) / 2 - offset * (ends.yb - ends.ya)
        y = (ends.ya + ends.yb) / 2 + offset * (ends.xb - ends.xa)
        return Arc(x, y, self._half / math.sin(angle))

    def _station(self, number: int) -> float:
        if number == 0:
            return self._shallowest
        if number > len(self._levels):
            return self._deepest
        return clip(self._touching(self._levels[number - 1]), self._shallowest, self._deepest)

    def _below(self, point: Vertex) -> float:
        """How far a point is below the chord, times the chord's length."""
        ends = self.ends
        return (ends.ya - point.y) * (ends.xb - point.x) - (ends.xa - point.x) * (ends.yb - point.y)

    def _through(self, point: Vertex) -> float:
        ends = self.ends
        along = (ends.xa - point.x) * (ends.xb - point.x) + (ends.ya - point.y) * (ends.yb - point.y)
        return math.pi - math.atan2(self._below(point), along)

    def _touching(self, level: float) -> float:
        """That of the arc whose lowest point is on a level."""
        roots = math.sqrt(max(self.ends.ya - level, 0.0)) + math.sqrt(max(self.ends.yb - level, 0.0))
        return max(2 * math.atan(roots * roots / (2 * self._half * (1 + math.cos(self._tilt)))), abs(self._tilt))


class Circles(Family):
    def __init__(self, trials: Trials, space: Space) -> None:
        self._trials, self._obstacles = trials, Obstacles(trials, space)
        self._exits, self._entries = _scale(space.exits), _scale(space.entries)
        self._levels = _level_boundaries(trials.slicer.problem, space)
        self._per_layer = max(2, round((4 if trials.is_plain else 6) / (len(self._levels) + 1)))
        depths, cracks = (
            self._per_layer * (len(self._levels) + 1),
            _CRACK_STEPS if trials.slicer.cracks.are_sought else 0,
        )
        self._sizes = [len(space.exits), len(space.entries), depths + 1, cracks + 1]
        """How many stations each scale has."""
        self._method = "bishop"
        self._slices, self._grid_slices = (
            (_SLICES, _GRID_SLICES) if trials.is_plain else (_THOROUGH_SLICES, _THOROUGH_SLICES)
        )

    def search(self, method: str) -> list[Slip]:
        """The local minima, most critical first.

        Bishop's method finds them. Another then moves them, but where it has no admissible root, his factor stands.
        """
        self._method = "bishop"
        found = self._refined(self._peaks(self._grid()), 0.5)
        slips = self._slips(found)
        if method != "bishop" and slips:
            same = self._trials.again(slips[0]._replace(method=method))
            self._method = method
            starts = [each.row for each in found if each.best.z > 0.85 * found[0].best.z]
            slips = [same if same.z >= 0 else slips[0], *self._slips(self._refined(starts, 0.1))]
        return sorted(slips, key=lambda slip: -slip.z)

    def placed(self, row: Row) -> Row:
        for axis, size in enumerate(self._sizes):
            row[axis] = clip(row[axis], 0.0, size - 1.0)
        return row

    def solve(self, row: Row, near: Solution | None, to_beat: float) -> Solution:
        chord = self._chord(row[0], row[1], row[3])
        if chord is None:
            return Solution()
        arc = chord.arc(row[2] / self._per_layer)
        mass = self._trials.slicer.on_arc(chord.ends, arc, self._slices)
        found = self._trials.solve(mass, self._method, near, to_beat)
        return found if found.z >= 0 or near is None else self._trials.solve(mass, self._method, None, to_beat)

    def _chord(self, exit_at: float, entry_at: float, crack_at: float) -> _Chord | None:
        ends = self._trials.slicer.ends(self._exits.at(exit_at), self._entries.at(entry_at), crack_at / _CRACK_STEPS)
        if not self._obstacles.allow(ends):
            return None
        chord = _Chord(ends, self._obstacles, self._levels)
        return chord if chord.has_arcs else None

    def _grid(self) -> list[float]:
        """z at every station, with the depth changing fastest, then the crack, the entry and the exit."""
        found = []
        for exit_at in range(self._sizes[0]):
            for entry_at in range(self._sizes[1]):
                for crack_at in range(self._sizes[3]):
                    found += self._at_each_depth(self._chord(float(exit_at), float(entry_at), float(crack_at)))
        return found

    def _at_each_depth(self, chord: _Chord | None) -> list[float]:
        found = [-math.inf] * self._sizes[2]
        if chord is not None:
            for depth in range(self._sizes[2]):
                arc = chord.arc(depth / self._per_layer)
                mass = self._trials.slicer.on_arc(chord.ends, arc, self._grid_slices)
                found[depth] = self._trials.solve(mass, "bishop", None, 0.0).z
        return found

    def _peaks(self, grid: list[float]) -> list[Row]:
        """The best of the grid's points that no neighbour along an axis beats."""
        _, entries, depths, cracks = self._sizes
        strides = [entries * cracks * depths, cracks * depths, 1, depths]
        peaks: dict[float, Row] = {}
        for index, z in enumerate(grid):
            if z >= 0 and self._is_peak(grid, index, strides):
                row = [float(index // stride % size) for stride, size in zip(strides, self._sizes, strict=True)]
                peaks.setdefault(round(z, 8), row)
        return [peaks[z] for z in sorted(peaks, reverse=True)[:_STARTS]]

    def _is_peak(self, grid: list[float], index: int, strides: list[int]) -> bool:
        z = grid[index] + 1e-9  # or the last bit would break ties, and differently on each machine
        for axis, stride in enumerate(strides):
            position = index // stride % self._sizes[axis]
            if position > 0 and grid[index - stride] > z:
                return False
            if position + 1 < self._sizes[axis] and grid[index + stride] > z:
                return False
        return True

    def _refined(self, starts: list[Row], first_step: float) -> list[Climber]:
        """Most critical first."""
        climbers: list[Climber] = []
        best = 0.0
        for row in starts:
            climber = Climber(self, row, None)
            climber.climb(self._moves(first_step), _ROUNDS, _TOLERANCE, 0.98 * best)
            if not self._trials.is_plain and climber.best.z > 0.9 * best:
                climber = self._evolved(climber, Climber(self, row, None), first_step)
            best = max(best, climber.best.z)
            if all(abs(climber.best.z - other.best.z) > 1e-4 * best for other in climbers):
                climbers.append(climber)
        return sorted(climbers, key=lambda each: -each.best.z)

    def _evolved(self, climbed: Climber, start: Climber, step: float) -> Climber:
        """From the same start, where a pattern search may have stopped short."""
        spread = [[step * step * (i == j and self._sizes[i] > 1) for j in range(4)] for i in range(4)]
        found = evolved(self, Member(start.row, start.best), spread, 20, 14, 0)
        other = Climber(self, found.row, found.solution)
        other.climb(self._moves(0.05), _ROUNDS, _TOLERANCE)
        return other if other.best.z > climbed.best.z else climbed

    def _moves(self, step: float) -> list[Move]:
        axes = [{axis: 1.0} for axis, size in enumerate(self._sizes) if size > 1]
        together = [{0: 1.0, 1: -1.0}, {0: 1.0, 1: 1.0}, {0: 1.0, 2: 1.0}, {1: 1.0, 2: -1.0}]
        return [move(4, step, changes) for changes in axes + together]

    def _slips(self, found: list[Climber]) -> list[Slip]:
        slips = []
        for each in found:
            if each.best.z >= max(0.0, 0.98 * found[0].best.z):
                slips.append(self._finely(each))
        return sorted(slips, key=lambda slip: -slip.z)

    def _finely(self, climber: Climber) -> Slip:
        """Coarse slices can hide a dip into strong soil. The circle is then moved again, with fine ones."""
        slip, usual = self._slip(climber), self._slices
        if slip.z > 0.995 * climber.best.z:
            return slip
        self._slices = FINAL_SLICES
        again = Climber(self, climber.row, None)
        again.climb(self._moves(0.1), _ROUNDS, _TOLERANCE)
        self._slices = usual
        return self._slip(again) if again.best.z > slip.z else slip

    def _slip(self, climber: Climber) -> Slip:
        chord = self._chord(climber.row[0], climber.row[1], climber.row[3])
        assert chord is not None, "a circle that has a solution has a chord"
        arc = chord.arc(climber.row[2] / self._per_layer)
        return self._trials.slip(Circle(arc.x, arc.y, arc.radius), chord.ends, self._method, rough=climber.best.z)


def _scale(stations: Sequence[float]) -> Curve:
    """From a position to a place on the ground."""
    return Curve([(float(position), place) for position, place in enumerate(stations)])


def _level_boundaries(problem: Problem, space: Space) -> list[float]:
    """From the top down, those of the level boundaries at which the strength changes most."""
    jumps: dict[float, float] = {}
    foot = min((y for _, y in space.under), default=math.inf)
    for strip in problem.section.strips:
        for above, cell in pairwise(strip.cells):
            if abs(cell.left - cell.right) < 1e-6 and space.floor < cell.left and round(cell.left, 6) < foot:
                upper, lower = problem.materials[above.region], problem.materials[cell.region]
                jump = abs(upper.friction - lower.friction) + abs(upper.cohesion - lower.cohesion) / 100
                if jump and problem.section.regions[above.region].soil and problem.section.regions[cell.region].soil:
                    jumps[round(cell.left, 6)] = jump
    return sorted(sorted(jumps, key=lambda level: -jumps[level])[:_MOST_LEVELS], reverse=True)
