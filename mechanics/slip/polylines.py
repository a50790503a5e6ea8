"""The search for the critical surface of straight parts.

It starts from the critical circle, from the best of many blocks, and from the best block on every seam. A pattern
search moves the points of each. Those that may yet govern then get more points, and are moved again.
"""

import math
from collections.abc import Sequence
from typing import NamedTuple

from wallcheck.mechanics.slip import blocks, seams
from wallcheck.mechanics.slip.climbing import Climber, Row
from wallcheck.mechanics.slip.equilibrium import Solution
from wallcheck.mechanics.slip.evolution import Member, evolved
from wallcheck.mechanics.slip.lines import Lines
from wallcheck.mechanics.slip.seams import Seam
from wallcheck.mechanics.slip.trials import Obstacles, Slip, Space, Trials


class Stage(NamedTuple):
    """A stage can contract short of the minimum, so each starts afresh from the best surfaces so far."""

    starts: int
    within: float
    """A surface goes on to this stage if its z is at least this share of the highest."""
    points: int
    spread: float
    """The first steps, as a share of the surface's size."""
    rounds: int
    tolerance: float = 0.0
    population: int = 0
    """Of an evolution strategy. With none, it is a pattern search."""


class _Effort(NamedTuple):
    blocks: int
    """How many are tried anywhere. A third as many are tried on each seam."""
    starts: int
    """How many of the former are then moved."""


QUICK = [
    Stage(99, 0.0, 3, 0.06, 6, tolerance=4e-3),
    Stage(3, 0.975, 5, 0.03, 8, tolerance=6e-4),
    Stage(2, 0.995, 9, 0.01, 20, tolerance=2e-4),
]
THOROUGH = [
    Stage(99, 0.0, 4, 0.06, 14, population=24),
    Stage(4, 0.85, 6, 0.04, 24, population=32),
    Stage(2, 0.97, 9, 0.015, 30, population=48),
    Stage(1, 0.97, 9, 0.005, 24, population=48),
    Stage(1, 0.97, 9, 0.003, 20, tolerance=5e-5),
]
_POLISH = Stage(1, 0.0, 9, 0.005, 20, tolerance=3e-4)
_IN_PLAIN_GROUND, _ELSEWHERE = _Effort(blocks=90, starts=1), _Effort(blocks=400, starts=6)
_NEARLY_LEVEL = 0.02
"""A λ that is close to 0, below which a root is rejected."""
_SHAPE = (0, 1, 4, 6)
"""What tells one block from another: its ends, and the levels of its corners."""


class _Trial(NamedTuple):
    lines: Lines
    row: Row
    solution: Solution


def _rank(trial: _Trial) -> float:
    """It is rounded. Otherwise the last bit would break ties, and differently on each machine."""
    return -round(trial.solution.z, 7)


class Polylines:
    def __init__(self, trials: Trials, space: Space, method: str) -> None:
        self._trials, obstacles = trials, Obstacles(trials, space)
        foot = min((y for _, y in space.under), default=math.inf)
        found = [seam for seam in seams.of(trials.slicer) if seam.lowest <= foot + 1e-6]
        self._on_seams = {seam: Lines(trials, space, obstacles, method, seam) for seam in found}
        self._free = Lines(trials, space, obstacles, method, None)

    def search(self, circles: Sequence[Slip], nearby: Space) -> list[Slip]:
        """The best surface from each start, most critical first. The blocks have their corners `nearby`."""
        ground, starts = self._trials.slicer.ground, [self._from(slip) for slip in circles[:1]]
        effort = _IN_PLAIN_GROUND if self._trials.is_plain else _ELSEWHERE
        free, sunk = blocks.anywhere(ground, nearby, effort.blocks), 0.1 * self._trials.smallest
        for seam, lines in self._on_seams.items():
            rows = blocks.along(ground, nearby, seam, effort.blocks // 3)
            # The top of the layer below may be the weaker side.
            free += [[*row[:4], row[4] - sunk, row[5], row[6] - sunk] for row in rows[::3]]
            starts += _best(lines, rows, 1)
        starts += _best(self._free, free, effort.starts)
        wedges = blocks.between_layers(ground, self._trials.slicer.problem.ties, 50 * self._trials.smallest)
        starts += _best(self._free, wedges, 3, apart=0.02)
        found = _improved(starts, QUICK)
        if not found:
            return []
        if not self._trials.is_plain:
            return _slips(self._thoroughly(starts, found[0]))
        return _slips(self._polished(found[0]) + found[1:])  # in case it stopped short

    def polish(self, slip: Slip) -> list[Slip]:
        """From a surface that is critical under slightly different loads."""
        return _slips(self._polished(self._from(slip)))

    def _polished(self, start: _Trial) -> list[_Trial]:
        """A pattern search is enough in plain ground, unless it has come to the edge of what is admissible."""
        found = _improved([start], [_POLISH])
        is_settled = self._trials.is_plain and found[0].solution.side > _NEARLY_LEVEL
        return found if is_settled else _improved(found, THOROUGH[2:]) + found

    def _thoroughly(self, starts: list[_Trial], best: _Trial) -> list[_Trial]:
        """From every start again, and from the best surface with a steep back at each load and at other places."""
        problem, ground = self._trials.slicer.problem, self._trials.slicer.ground
        first, last = ground.x.at(best.row[0]), ground.x.at(best.row[1])
        places = [first + share * (last - first) for share in (0.6, 0.7, 0.8, 0.9)]
        places += [force.x + 1e-3 for force in problem.forces] + [each.right for each in problem.pressures]
        rows = [best.lines.resampled(best.lines.cut_short(best.row, x), 4) for x in places if first < x < last]
        steep = _improved(
            _best(best.lines, rows, 4, apart=0.05), [QUICK[1]._replace(starts=4, within=0.0, spread=0.01)]
        )
        best = min([best, *steep], key=_rank)
        found = _improved([*starts, *steep[:1]], THOROUGH)
        return [*found, *_improved([best], THOROUGH[2:]), best]

    def _from(self, slip: Slip) -> _Trial:
        """A noncircular surface keeps to the seam on which most of its corners lie."""
        exit_place, entry_place, crack = slip.ends
        deepest, lines, most = self._trials.slicer.cracks.depth(entry_place, 1.0), self._free, 0
        for seam in () if slip.circle else self._on_seams:
            if (touching := self._corners_on(seam, slip)) > most:
                lines, most = self._on_seams[seam], touching
        inner = [value for point in slip.points[1:-1] for value in point]
        row = [exit_place, entry_place, crack / deepest if deepest else 0.0, *inner]
        return _Trial(lines, row, Solution(slip.z, slip.side or 0.2))

    def _corners_on(self, seam: Seam, slip: Slip) -> int:
        return len([x for x, y in slip.points[1:-1] if abs(y - seam.level.at(x)) < 2e-3 * self._trials.smallest])


def _best(lines: Lines, rows: list[Row], count: int, apart: float = 0.5) -> list[_Trial]:
    """The best few that are well apart."""
    guess = Solution(0.5, 0.2)
    tried = []
    for row in rows:
        solution = lines.solve(lines.placed(row), guess, 0.0)
        if solution.z >= 0:
            tried.append(_Trial(lines, row, solution))
    found: list[_Trial] = []
    for trial in sorted(tried, key=_rank)[:100]:
        if len(found) < count and all(_difference(trial.row, other.row) > apart for other in found):
            found.append(trial)
    return found


def _difference(row: Row, other: Row) -> float:
    """Between two blocks, as a share of the first one's size."""
    return sum(abs(row[index] - other[index]) for index in _SHAPE) / (abs(row[1] - row[0]) + 1e-9)


def _improved(trials: list[_Trial], stages: Sequence[Stage]) -> list[_Trial]:
    left_behind: list[_Trial] = []
    for stage in stages:
        trials = sorted(trials, key=_rank)
        trials = _distinct(trials) if stage is not stages[0] else trials
        going = [each for each in trials[: stage.starts] if each.solution.z >= stage.within * trials[0].solution.z]
        left_behind += trials[len(going) :]
        trials, highest = [], 0.0
        for start in going:
            trials.append(_moved(start, stage, highest))
            highest = max(highest, trials[-1].solution.z)
    return sorted(trials, key=_rank) + left_behind


def _distinct(trials: list[_Trial]) -> list[_Trial]:
    """Of those that have reached the same mechanism, only the first."""
    found: list[_Trial] = []
    for trial in trials:
        if not any(trial.lines.is_close(trial.row, other.row) for other in found):
            found.append(trial)
    return found


def _slips(trials: list[_Trial]) -> list[Slip]:
    slips = [each.lines.slip(each.row, each.solution.z) for each in trials if each.solution.z >= 0]
    return sorted(slips, key=lambda slip: -round(slip.z, 7))


def _moved(start: _Trial, stage: Stage, highest: float) -> _Trial:
    lines = start.lines
    climber = Climber(lines, lines.resampled(start.row, stage.points), start.solution)
    if stage.population:
        first, scatter = (
            Member(lines.sunk(climber.row, stage.spread), climber.best),
            lines.scatter(climber.row, stage.spread),
        )
        best = evolved(lines, first, scatter, stage.population, stage.rounds, stage.points)
        return _Trial(lines, best.row, best.solution)
    climber.climb(lines.moves(climber.row, stage.spread), stage.rounds, stage.tolerance, 0.95 * highest)
    return _Trial(lines, climber.row, climber.best)
