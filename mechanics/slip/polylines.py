"""The search for the critical surface of straight parts.

It starts from the critical circle, from the best of many blocks, and from the best block on every seam. An evolution
strategy with a fixed seed (after Hansen and Ostermeier, 2001) then moves the points. Every trial is replaced by its
convex hull with the wall, so it can slide, and passes beneath what it must.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from wallcheck.mechanics.slip import blocks, seams
from wallcheck.mechanics.slip.columns import Array
from wallcheck.mechanics.slip.equilibrium import Solution
from wallcheck.mechanics.slip.seams import Seam
from wallcheck.mechanics.slip.trials import Slip, Space, Trials


class Stage(NamedTuple):
    """A stage can contract short of the minimum, so each starts afresh from the best surfaces so far."""

    starts: int
    points: int
    population: int
    generations: int
    spread: float
    """At first, as a share of the surface's size."""


_STAGES = (
    Stage(99, 4, 24, 10, 0.06),
    Stage(2, 6, 32, 16, 0.04),
    Stage(1, 9, 64, 24, 0.015),
    Stage(1, 9, 64, 20, 0.005),
)
_FREE_STARTS, _SLICES = 2, 20
_DIGITS = 7
"""Whatever is ranked is first rounded. Otherwise the last bit would break ties, and differently on each machine."""
_STEEPEST_EXIT, _STEEPEST_ENTRY = 1.0, 200.0
"""As gradients."""
_CLEAR = 1e-3
"""Of the smallest size: how far above the underside of a layer a surface runs."""


class _Trial(NamedTuple):
    """A surface as `blocks` writes it. If it has a seam, it runs along that wherever it would pass below."""

    row: Array
    seam: Seam | None
    z: float
    side: float


class Polylines:
    def __init__(self, trials: Trials, space: Space, method: str) -> None:
        self.trials, self.space, self.method = trials, space, method
        self._under = trials.obstacles(space)
        self._random = np.random.RandomState(0)  # whose stream, unlike that of the newer generators, never changes
        foot = min((y for _, y in space.under), default=np.inf)
        self._seams = [seam for seam in seams.of(trials.slicer) if seam.y.min() <= foot + 1e-6]

    def search(self, circles: Sequence[Slip], nearby: Space) -> list[Slip]:
        """The best surface from each start, most critical first. The blocks have their corners `nearby`."""
        slicer, starts = self.trials.slicer, [self._from(slip) for slip in circles[:1]]
        free = [blocks.anywhere(slicer, nearby)]
        for seam in self._seams:
            rows = blocks.along(slicer, nearby, seam)
            starts += self._best(rows, seam, 1)
            # The top of the layer below may be the weaker side.
            free.append(rows[::3] - self.trials.smallest * np.array([0, 0, 0, 0, 0.1, 0, 0.1]))
        return self._improved(starts + self._best(np.vstack(free), None, _FREE_STARTS), _STAGES)

    def polish(self, slip: Slip) -> list[Slip]:
        """From a surface that is critical under slightly different loads."""
        return self._improved([self._from(slip)], _STAGES[-2:-1])

    def _best(self, rows: Array, seam: Seam | None, count: int) -> list[_Trial]:
        """The best few whose ends are well apart."""
        rows = self._placed(rows, seam)
        z, side = self._solved(rows, Solution(np.full(len(rows), 0.5), np.full(len(rows), 0.2)))
        found: list[_Trial] = []
        for index in np.argsort(-z, kind="stable")[:100]:
            ends = rows[index, :2]
            distinct = all(np.abs(ends - other.row[:2]).sum() > 0.25 * np.ptp(ends) for other in found)
            if z[index] >= 0 and distinct:
                found.append(_Trial(rows[index], seam, z[index], side[index]))
            if len(found) == count:
                break
        return found

    def _from(self, slip: Slip) -> _Trial:
        """A noncircular surface keeps to the seam on which most of its corners lie."""
        exit_s, entry_s, crack = slip.ends
        deepest = self.trials.slicer.crack_depth(np.array([entry_s]), np.ones(1))[0]
        inner = np.array(slip.points[1:-1]).reshape(-1, 2)
        touching = [int(self._on(seam, *inner.T).sum()) for seam in self._seams]
        seam = self._seams[int(np.argmax(touching))] if any(touching) and not slip.circle else None
        row = np.r_[exit_s, entry_s, crack / deepest if deepest else 0.0, inner.ravel()]
        return _Trial(row, seam, slip.z, slip.side or 0.2)

    def _on(self, seam: Seam, x: Array, y: Array) -> Array:
        return np.asarray(np.abs(y - np.interp(x, seam.x, seam.y)) < 2 * _CLEAR * self.trials.smallest)

    def _improved(self, starts: list[_Trial], stages: Sequence[Stage]) -> list[Slip]:
        left_behind: list[_Trial] = []
        for stage in stages if starts else ():
            left_behind += starts[stage.starts :]
            starts = sorted(self._evolve(starts[: stage.starts], stage), key=lambda trial: -trial.z)
        slips = []
        for row, _, z, _ in starts + left_behind:
            if z >= 0:
                corners = [(x, y) for x, y in self._corners(row).tolist()]
                slips.append(self.trials.slip(corners, self._ends(row[None]), self.method, rough=z))
        return sorted(slips, key=lambda slip: -round(slip.z, _DIGITS))

    def _evolve(self, starts: list[_Trial], stage: Stage) -> list[_Trial]:
        """Each start learns the covariance of its best trials. Returns the best trial of each."""
        population, own = stage.population, np.arange(len(starts))[:, None]
        weights = np.log(population // 4 + 0.5) - np.log(np.arange(1, population // 4 + 1))
        weights /= weights.sum()
        mean = np.array([self._mean(start, stage) for start in starts])
        covariance = np.array([_smooth(row, stage.spread) for row in mean])
        count, size = mean.shape
        near = Solution(np.array([[start.z] for start in starts]), np.array([[start.side] for start in starts]))
        best, highest = mean[:, None], Solution(np.full((count, 1), -np.inf), near.side)
        for generation in range(stage.generations):
            root = np.linalg.cholesky(covariance + 1e-12 * np.eye(size))
            half = self._random.standard_normal((population // 2, size)) @ root.transpose(0, 2, 1)
            trials = mean[:, None] + np.hstack([half, -half])
            if not generation:
                trials[:, 0] = mean
            placed = np.vstack([self._placed(rows, start.seam) for rows, start in zip(trials, starts, strict=True)])
            found = self._solved(placed, Solution._make(np.repeat(part, population) for part in near))
            # The best so far competes too, so that a search among inadmissible surfaces contracts towards it.
            trials = np.hstack([trials, best])
            z, side = (np.hstack([new.reshape(count, -1), old]) for new, old in zip(found, highest, strict=True))
            order = np.argsort(-z, axis=1, kind="stable")[:, : len(weights)]
            chosen = np.where(np.isfinite(z[own, order, None]), trials[own, order], best)
            best, highest = chosen[:, :1], Solution(z[own, order[:, :1]], side[own, order[:, :1]])
            near = Solution._make(np.where(highest.z >= 0, new, old) for new, old in zip(highest, near, strict=True))
            steps = chosen - mean[:, None]
            covariance = 0.7 * covariance + 0.3 * (weights * steps.transpose(0, 2, 1)) @ steps
            mean = weights @ chosen
        return [
            _Trial(self._placed(rows, start.seam)[0], start.seam, z, side)
            for rows, start, z, side in zip(best, starts, highest.z[:, 0], highest.side[:, 0], strict=True)
        ]

    def _mean(self, start: _Trial, stage: Stage) -> Array:
        """With the stage's number of points. Those on the seam are sunk, so that most trials keep them on it."""
        points = _resampled(self._corners(start.row), stage.points)
        if start.seam:
            points[:, 1] -= 0.5 * stage.spread * np.ptp(start.row[:2]) * self._on(start.seam, *points.T)
        return np.asarray(np.r_[start.row[:3], points.ravel()])

    def _placed(self, rows: Array, seam: Seam | None) -> Array:
        """Within the bounds, and above the floor and the seam."""
        space, rows, clear = self.space, rows.copy(), _CLEAR * self.trials.smallest
        if seam:
            rows[:, :2] = np.clip(rows[:, :2], seam.outcrops[0] + clear, seam.outcrops[1] - clear)
            level = np.interp(rows[:, 3::2], seam.x, seam.y, left=-np.inf, right=-np.inf)
            rows[:, 4::2] = np.maximum(rows[:, 4::2], level + clear)
        rows[:, :3] = np.clip(
            rows[:, :3], (space.exits[0], space.entries[0], 0), (space.exits[-1], space.entries[-1], 1)
        )
        rows[:, 4::2] = np.maximum(rows[:, 4::2], space.floor + clear)
        return rows

    def _ends(self, rows: Array) -> Array:
        return np.array([rows[:, 0], rows[:, 1], self.trials.slicer.crack_depth(rows[:, 1], rows[:, 2])])

    def _hull(self, rows: Array, ends: Array) -> tuple[Array, Array]:
        """The lower convex hull of each surface and the obstacles between its ends. Unused points repeat the last."""
        xa, ya, xb, yb = (value[:, None] for value in self.trials.ends(*ends))
        x, y = (
            np.hstack([end, rows[:, first::2], np.broadcast_to(fixed, (len(rows), len(fixed)))])
            for end, first, fixed in ((xb, 3, self._under[0]), (yb, 4, self._under[1]))
        )
        own = slice(1, rows.shape[1] // 2)
        x[:, own] = np.maximum(
            np.minimum(x[:, own], xb - np.abs(yb - y[:, own]) / _STEEPEST_ENTRY), xa + (ya - y[:, own]) / _STEEPEST_EXIT
        )
        y[:, 1:][~self.trials.between(x[:, 1:], xa, xb)] = np.inf
        hull, index = [(xa, ya)], np.arange(len(rows))
        while len(hull) <= x.shape[1] and (hull[-1][0] < xb).any():
            at_x, at_y = hull[-1]
            turn = np.where(x > at_x + 1e-9, (y - at_y) / (x - at_x), np.inf).round(_DIGITS).argmin(axis=1)
            hull.append((x[index, turn, None], y[index, turn, None]))
        return np.hstack([x for x, _ in hull]), np.hstack([y for _, y in hull])

    def _corners(self, row: Array) -> Array:
        return np.vstack(self._hull(row[None], self._ends(row[None]))).T

    def _solved(self, rows: Array, near: Solution) -> Solution:
        ends = self._ends(rows)
        x, y = self._hull(rows, ends)
        z, side = np.full(len(rows), -np.inf), np.zeros(len(rows))
        if x.shape[1] < 2:
            return Solution(z, side)
        gradient = np.nan_to_num(np.diff(y, axis=1) / np.diff(x, axis=1))
        valid = self.trials.clear(self.space, ends)
        valid &= (gradient[:, 0] > -1.01 * _STEEPEST_EXIT) & (gradient.max(axis=1) < 1.01 * _STEEPEST_ENTRY)
        for at, level in self.space.over:
            above = np.where(np.diff(x, axis=1) > 0, y[:, :-1] + gradient * (at - x[:, :-1]), -np.inf).max(axis=1)
            valid &= (x[:, -1] <= at) | (above >= level)
        if valid.any():
            edges = self.trials.on_lines(x[valid], y[valid], _SLICES)
            near = Solution(near.z[valid], near.side[valid])
            found, slices = self.trials.solve(*edges, ends[:, valid], self.method, None, near)
            limited = self.trials.with_corners(found.z, slices)
            # At a corner, side forces that lean the wrong way would do work on the slide instead of against it.
            z[valid], side[valid] = np.where(found.side >= 0, limited.round(_DIGITS), -np.inf), found.side
        return Solution(z, side)


def _resampled(line: Array, count: int) -> Array:
    """So many inner points: long parts are halved, or the slightest corners dropped."""
    while len(line) < count + 2:
        longest = int(np.hypot(*np.diff(line, axis=0).T).round(_DIGITS).argmax())
        line = np.insert(line, longest + 1, line[longest : longest + 2].mean(axis=0), axis=0)
    while len(line) > count + 2:
        a, b = line[1:-1] - line[:-2], line[2:] - line[1:-1]
        areas = np.abs(a[:, 0] * b[:, 1] - a[:, 1] * b[:, 0]).round(_DIGITS)
        line = np.delete(line, 1 + int(areas.argmin()), axis=0)
    return line[1:-1]


def _smooth(row: Array, spread: float) -> Array:
    """A covariance under which neighbouring points tend to move together, and the ends with their neighbours."""
    count = len(row) // 2 - 1
    place = np.r_[0, count + 1, 0, np.repeat(np.arange(1, count + 1), 2)] / (count + 1)
    kind = np.r_[0, 0, 2, np.tile([0, 1], count)]  # along, up, or the crack
    together = np.exp(-(((place[:, None] - place) / 0.35) ** 2)) * (kind[:, None] == kind)
    size = np.ptp(row[:2])
    scale = spread * np.array([size, size / 2, 6.0])[kind]
    covariance: Array = (0.9 * together + 0.1 * np.eye(len(row))) * np.outer(scale, scale)
    return covariance
