"""The search for the critical circle: a grid, then a pattern search from each of its best local minima.

A circle is fixed by its exit, its entry and its depth, each as a position on a scale of stations. The depth runs
from the shallowest circle that clears the wall to the deepest that is allowed, with a station at each level
boundary. So the limits and kinks at which critical circles lie all run along the axes of the search. Where the
ground can crack, the depth of the crack is a fourth position.
"""

from itertools import product

import numpy as np
from numpy.typing import NDArray

from wallcheck.mechanics.slip.columns import Array
from wallcheck.mechanics.slip.trials import SEARCH_SLICES, Slip, Space, Trials
from wallcheck.model.methods import Circle

_STARTS, _FINEST, _MOST_STEPS = 5, 1 / 100, 40
_FLATTEST = 0.01
"""Half the angle that the flattest arc subtends."""
_MOST_LEVELS = 8
_CRACK_STEPS = 2
_AROUND = np.array([step for step in product((-1, 0, 1), repeat=4) if any(step) and not (step[0] and step[3])])


class Circles:
    def __init__(self, trials: Trials, space: Space) -> None:
        self.trials, self.space = trials, space
        self._under = trials.obstacles(space)
        self._levels = self._level_boundaries()
        self._per_layer = max(2, round(6 / (len(self._levels) + 1)))
        depths, cracks = self._per_layer * (len(self._levels) + 1) + 1, trials.slicer.cracks_freely
        self._shape = len(space.exits), len(space.entries), depths, _CRACK_STEPS + 1 if cracks else 1
        self._around = _AROUND if cracks else _AROUND[_AROUND[:, 3] == 0]

    def search(self, method: str) -> list[Slip]:
        """The local minima, most critical first.

        Bishop's method finds them. Another then moves them, but where it has no admissible root, his factor stands.
        """
        grid = np.indices(self._shape).reshape(4, -1).T.astype(float)
        z = np.concatenate([self._z(part, "bishop") for part in np.array_split(grid, -(-len(grid) // 600))])
        at, best = self._refined(grid[self._peaks(z)], "bishop", 0.5)
        slips = self._slips(at, best, "bishop")
        if method != "bishop" and slips:
            unsolved = [slip for slip in slips[:1] if self.trials.again(slip._replace(method=method)).z < 0]
            slips = unsolved + self._slips(*self._refined(at[best > 0.85 * best.max()], method, 0.25), method)
        return sorted(slips, key=lambda slip: -slip.z)

    def _refined(self, at: Array, method: str, first_step: float) -> tuple[Array, Array]:
        best, step = self._z(at, method), np.full(len(at), first_step)
        for _ in range(_MOST_STEPS):
            # A start that is far behind once it is nearly settled cannot catch up.
            going = np.flatnonzero((step > _FINEST) & (best >= best.max(initial=0.0) * (1 - step - 0.01)))
            if not len(going):
                break
            near = np.clip(at[going, None] + step[going, None, None] * self._around, 0, np.array(self._shape) - 1)
            found = self._z(near.reshape(-1, 4), method).reshape(len(going), -1)
            rows, top = np.arange(len(going)), found.argmax(axis=1)
            gain = found[rows, top] - best[going]
            moved = going[gain > 0]
            at[moved], best[moved] = near[rows, top][gain > 0], found[rows, top][gain > 0]
            step[going[~(gain > 1e-3 * step[going] * best[going])]] /= 2
        return at, best

    def _slips(self, at: Array, best: Array, method: str) -> list[Slip]:
        ends, circles, _ = self._geometry(at)
        slips = [
            self.trials.slip(Circle(*circles[:, i].tolist()), ends[:, i], method, rough=best[i])
            for i in range(len(at))
            if best[i] >= 0.98 * best.max()
        ]
        return sorted((slip for slip in slips if slip.z >= 0), key=lambda slip: -slip.z)

    def _peaks(self, z: Array) -> list[int]:
        """The best of the grid's points that no neighbour along an axis beats."""
        cube = np.pad(z.reshape(self._shape), 1, constant_values=-np.inf)
        peak = cube >= 0
        for axis, shift in product(range(4), (-1, 1)):
            peak &= cube >= np.roll(cube, shift, axis)
        found = np.flatnonzero(peak[1:-1, 1:-1, 1:-1, 1:-1])
        _, distinct = np.unique(-z[found].round(9), return_index=True)
        return [int(index) for index in found[distinct[:_STARTS]]]

    def _z(self, at: Array, method: str) -> Array:
        ends, circles, valid = self._geometry(at)
        z = np.full(len(at), -np.inf)
        if len(valid):
            ends, circles = ends[:, valid], circles[:, valid]
            x, y = self.trials.on_circles(ends, circles, SEARCH_SLICES)
            z[valid] = self.trials.solve(x, y, ends, method, circles[1]).z
        return z.round(8)  # or the last bit would break ties, and differently on each machine

    def _geometry(self, at: Array) -> tuple[Array, Array, NDArray[np.intp]]:
        """The ends and the circle at each position, and the indices of those that exist."""
        space = self.space
        exit_s, entry_s = (np.interp(at[:, i], np.arange(len(s)), s) for i, s in enumerate(space[:2]))
        ends = np.array([exit_s, entry_s, self.trials.slicer.crack_depth(entry_s, at[:, 3] / _CRACK_STEPS)])
        xa, ya, xb, yb = (value[:, None] for value in self.trials.ends(*ends))
        half, tilt = np.hypot(xb - xa, yb - ya) / 2, np.arctan2(yb - ya, xb - xa)

        def through(points: Array, otherwise: float) -> Array:
            """Half the angle of the arc through each point that lies between the ends."""
            x, y = points
            cross = (xa - x) * (yb - y) - (ya - y) * (xb - x)
            angle = np.pi - np.arctan2(np.abs(cross), (xa - x) * (xb - x) + (ya - y) * (yb - y))
            return np.where(self.trials.between(x, xa, xb), -np.sign(cross) * angle, otherwise)

        def touching(level: Array) -> Array:
            """That of the arc whose lowest point is on each level."""
            a, b = np.maximum(ya - level, 0.0), np.maximum(yb - level, 0.0)
            angle = 2 * np.arctan((np.sqrt(a) + np.sqrt(b)) ** 2 / (2 * half * (1 + np.cos(tilt))))
            return np.asarray(np.maximum(angle, np.abs(tilt)))

        shallowest = through(self._under, 0.0).max(axis=1, keepdims=True, initial=_FLATTEST)
        deepest = np.pi / 2 - np.abs(tilt)
        if space.over:
            deepest = np.minimum(deepest, through(np.array(space.over).T, np.pi).min(axis=1, keepdims=True))
        if np.isfinite(space.floor):
            deepest = np.minimum(deepest, touching(np.array([space.floor])))
        knots = np.hstack([shallowest, np.clip(touching(self._levels), shallowest, deepest), deepest])
        layer = np.minimum(at[:, 2] // self._per_layer, len(self._levels)).astype(int)
        above, below = (knots[np.arange(len(at)), layer + i] for i in (0, 1))
        angle = (above + (below - above) * (at[:, 2] / self._per_layer - layer))[:, None]
        offset = half / np.tan(angle)
        circles = np.hstack(
            [(xa + xb) / 2 - offset * np.sin(tilt), (ya + yb) / 2 + offset * np.cos(tilt), half / np.sin(angle)]
        )
        valid = ((shallowest <= deepest) & (tilt > -0.5))[:, 0] & self.trials.clear(space, ends)
        return ends, circles.T, np.flatnonzero(valid)

    def _level_boundaries(self) -> Array:
        """From the top down, those of the level boundaries at which the strength changes most."""
        problem, jumps = self.trials.slicer.problem, {}
        for strip in problem.section.strips:
            for above, cell in zip(strip.cells, strip.cells[1:], strict=False):
                a, b = (problem.materials[c.region] for c in (above, cell))
                jump = abs(a.friction - b.friction) + abs(a.cohesion - b.cohesion) / 100
                soils = all(problem.section.regions[c.region].soil for c in (above, cell))
                if jump and soils and abs(cell.left - cell.right) < 1e-6 and cell.left > self.space.floor:
                    jumps[round(cell.left, 6)] = jump
        if self.space.under:
            jumps = {y: jump for y, jump in jumps.items() if y < min(y for _, y in self.space.under)}
        return np.array(sorted(sorted(jumps, key=lambda y: -jumps[y])[:_MOST_LEVELS], reverse=True))
