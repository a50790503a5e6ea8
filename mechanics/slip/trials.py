"""Trial surfaces: where they may go, and the factor on each."""

import math
from collections.abc import Sequence
from typing import Final, NamedTuple

from wallcheck.mechanics.slip import corners, equilibrium
from wallcheck.mechanics.slip.equilibrium import Factoring, Solution
from wallcheck.mechanics.slip.ground import Ends
from wallcheck.mechanics.slip.mass import Mass
from wallcheck.mechanics.slip.shapes import Arc, Vertex
from wallcheck.mechanics.slip.slices import Slicer
from wallcheck.model.methods import Circle, SlipMethod
from wallcheck.model.points import Point

FINAL_SLICES: Final = 200
_SHOWN_SLICES: Final = 32


class Space(NamedTuple):
    """Surfaces leave the ground among `exits` and enter it among `entries`: ascending stations along it."""

    exits: Sequence[float]
    entries: Sequence[float]
    under: Sequence[Point] = ()
    over: Sequence[Point] = ()
    floor: float = -math.inf


class Slip(NamedTuple):
    """One surface, from its exit to its entry. `z` is one over its factor of safety."""

    z: float
    method: str
    points: tuple[Point, ...]
    """Up to the foot of any crack."""
    ends: tuple[float, float, float]
    """The places of its exit and its entry, and the depth of its crack."""
    circle: Circle | None
    side: float = 0.0
    weight: float = 0.0
    tension: float = 0.0
    depth: float = 0.0
    by_forces: bool = False
    """The factor is that from forces alone, with the shear at its corners."""

    @property
    def crack(self) -> float:
        return self.ends[2]


class Obstacles:
    """What a surface must pass beneath, if it passes at all, and what it must pass over."""

    def __init__(self, trials: "Trials", space: Space) -> None:
        self._smallest, self.slack = trials.smallest, 1e-3 * trials.smallest
        self._wall = [Vertex(x, y) for x, y in space.under]
        points = sorted({*space.under, *trials.slicer.ground.hollows()})
        self.under = [Vertex(x, y - 1e-4 * trials.smallest) for x, y in points]
        """The wall, and hollows in the ground, in order of x."""
        self.over = [Vertex(x, y) for x, y in space.over]
        self.floor = space.floor

    def is_between(self, x: float, ends: Ends) -> bool:
        return ends.xa + self.slack < x < ends.xb - self.slack

    def allow(self, ends: Ends) -> bool:
        """Whether the ends are far enough apart, with neither of them right above a corner of the wall."""
        across, up = ends.xb - ends.xa, ends.yb - ends.ya
        if across <= self.slack or math.sqrt(across * across + up * up) <= self._smallest:
            return False
        for corner in self._wall:
            if ends.xa + self.slack >= corner.x and ends.ya >= corner.y + self.slack:
                return False
            if ends.xb - self.slack <= corner.x and ends.yb >= corner.y + self.slack:
                return False
        return True


class Trials:
    def __init__(self, slicer: Slicer, method: SlipMethod, smallest: float) -> None:
        problem = slicer.problem
        self.slicer, self.method, self.smallest = slicer, method, smallest
        self._is_search, self._factoring = isinstance(method.surface, str), Factoring(method.factor_on)
        self._least_depth = max(method.least_depth, 1e-3 * smallest)
        self._needs_ties = method.factor_on == "reinforcement" and bool(problem.ties)
        self.is_plain = _is_plain(slicer, smallest)
        self._faced_layers = [tie.level for tie in problem.ties] if problem.barrier else []

    def solve(self, mass: Mass, method: str, near: Solution | None, to_beat: float) -> Solution:
        """With a solution that is `near`, only a root close to it is sought.

        The shear at the corners can only lower z. So it is left out where z does not reach `to_beat` anyway.
        """
        if mass.depth < self._least_depth or (self._needs_ties and mass.tension <= 0):
            return Solution()
        if mass.arc is not None and method == "bishop":
            found = equilibrium.bishop(mass, mass.arc.y, self._factoring)
        else:
            found = equilibrium.rigorous(mass, method == "morgenstern_price", self._factoring, near)
        if not self._is_search or found.z <= max(to_beat, 0.0):
            return found
        if mass.arc is None and equilibrium.hangs_on_a_cliff(mass, self._factoring, found):
            return Solution()
        if self._must_slide(mass.ends, mass.arc is not None):
            by_slices = found.z
            found.z = corners.limit(mass, by_slices, self._factoring)
            found.by_forces = found.z < by_slices
        return found

    def _must_slide(self, ends: Ends, is_circle: bool) -> bool:
        """Whether a search takes no factor below that from forces alone.

        Circles turn, and so may a block of reinforced fill. But its facing lets no sliver turn: one that leaves through
        the facing, and crosses a single layer or is taller than it is wide.
        """
        if not self._faced_layers:
            return not is_circle
        if abs(ends.xa) >= 1e-6 or ends.ya <= self.slicer.ground.level.at(-1e-6) + 1e-6:
            return False
        crossed = len([level for level in self._faced_layers if level > ends.ya])
        return crossed <= 1 or ends.xb - ends.xa < ends.yb - ends.ya

    def slip(
        self,
        surface: Circle | Sequence[Point],
        ends: Ends,
        method: str,
        floor: float = -math.inf,
        rough: float = -math.inf,
    ) -> Slip:
        """One surface, finely sliced. If it is then just inadmissible, the `rough` z of a search stands."""
        circle: Circle | None = None
        if isinstance(surface, Circle):
            circle, arc = surface, Arc(surface.x, surface.y, surface.radius, floor)
            mass, points = self.slicer.on_arc(ends, arc, FINAL_SLICES), self._shown(ends, arc)
        else:
            points = tuple(surface)
            mass = self.slicer.on_line(ends, [Vertex(x, y) for x, y in points], FINAL_SLICES)
        found = self.solve(mass, method, None, 0.0)
        z, places = found.z if found.z >= 0 else rough, (ends.exit, ends.entry, ends.crack)
        return Slip(
            z, method, points, places, circle, found.side, mass.weight, mass.tension, mass.depth, found.by_forces
        )

    def again(self, slip: Slip, floor: float = -math.inf) -> Slip:
        """The same surface under these loads."""
        return self.slip(slip.circle or slip.points, Ends(self.slicer.ground, *slip.ends), slip.method, floor)

    def _shown(self, ends: Ends, arc: Arc) -> tuple[Point, ...]:
        points = [(ends.xa, arc.level(ends.xa))]
        for piece in self.slicer.on_arc(ends, arc, _SHOWN_SLICES).slices:
            if piece.length > 1e-3:
                points.append((piece.right, piece.right_level))
        return tuple(points)


def _is_plain(slicer: Slicer, smallest: float) -> bool:
    """Nothing in the ground or on it is likely to put ridges or pits in the factors of neighbouring surfaces."""
    problem = slicer.problem
    has_strips = any(pressure.right - pressure.left < 200 * smallest for pressure in problem.pressures)
    if problem.forces or problem.nails or problem.kh or has_strips:
        return False
    if slicer.cracks.are_sought and (problem.barrier or problem.pressures or problem.section.water or problem.ties):
        return False
    regions = [(each, problem.materials[index]) for index, each in enumerate(problem.section.regions)]
    if any(region.role in ("rock", "interface") for region, _ in regions) and problem.barrier:
        return False
    soils = {(each.cohesion, each.friction) for region, each in regions if region.soil and each.unit_weight}
    return len(soils) == 1 or (len(soils) <= 3 and not any(cohesion for cohesion, _ in soils))
