"""The ground of one situation as slip surfaces are tried on it, and the first search of that ground."""

from wallcheck.analysis.actions.site import Site
from wallcheck.analysis.ground import ground_model
from wallcheck.analysis.ground.ground_model import Arrangement
from wallcheck.analysis.keeping import Keeper, kept
from wallcheck.analysis.situations import Situation
from wallcheck.mechanics.geometry import line_y
from wallcheck.mechanics.section import Section, Window
from wallcheck.mechanics.slip import search
from wallcheck.mechanics.slip.cracks import Crack
from wallcheck.mechanics.slip.search import Bounds, Critical
from wallcheck.mechanics.slip.slices import Slicer
from wallcheck.mechanics.slip.trials import Trials
from wallcheck.model.code import LimitState
from wallcheck.model.design import Design
from wallcheck.model.methods import Circle, SlipMethod

REACH, WIDENINGS = 2.0, 3
"""A search first reaches so many heights beyond the outermost features, and doubles that so many times."""

_DEEPEST_CRACK = 2.0
"""In heights of the wall or slope."""


class Surfaces(Keeper):
    """The ground of one situation, on which surfaces are tried. A mirrored slope slides towards higher x."""

    def __init__(self, situation: Situation, method: SlipMethod, reinforced: bool, mirrored: bool = False) -> None:
        super().__init__()
        self.situation, self.method, self.reinforced, self.mirrored = situation, method, reinforced, mirrored
        self.section = _section(situation.site)

    @kept
    def under(self, arrangement: Arrangement) -> Trials:
        design = self.situation.design
        crack = Crack(self.method.tension_crack, design.methods.water_in_crack, _DEEPEST_CRACK * design.wall.height)
        problem = ground_model.problem(self.situation, self.section, arrangement, self.reinforced)
        slicer = Slicer(problem.mirrored() if self.mirrored else problem, crack)
        return Trials(slicer, self.method, 0.02 * design.wall.height)

    @property
    def heaviest(self) -> Trials:
        return self.under(ground_model.heaviest(self.situation))

    @kept
    def searched(self, bounds: Bounds) -> Critical:
        """From no guess, under the heaviest loads."""
        return search.critical(self.heaviest, bounds)

    def first_alike(self) -> "Surfaces":
        """Those of the first combination that has the same mechanisms, which may be this one.

        In plain ground, with no reinforcement, factors that scale every strength alike leave the mechanisms as they
        are.
        """
        own = self.situation
        if self.method.surface != "noncircular" or not self.heaviest.is_plain or self.heaviest.slicer.problem.ties:
            return self
        for other in own.analysis.situations(LimitState.GROUND, "global_stability"):
            if other is own:
                break
            if other.site is own.site and (other.seepage, other.quake) == (own.seepage, own.quake):
                surfaces = of(other, self.method, self.reinforced, self.mirrored)
                if surfaces.heaviest.is_plain and surfaces._proportions() == self._proportions():
                    return surfaces
        return self

    def _proportions(self) -> list[float]:
        materials = self.heaviest.slicer.problem.materials
        strengths = [value for each in materials for value in (each.cohesion, each.friction)]
        return [round(value / (max(strengths) or 1.0), 9) for value in strengths]


@kept
def of(situation: Situation, method: SlipMethod, reinforced: bool, mirrored: bool) -> Surfaces:
    return Surfaces(situation, method, reinforced, mirrored)


@kept
def _section(site: Site) -> Section:
    return ground_model.cut(site.design, _window(site.design))


def _window(design: Design) -> Window:
    left, right, height = ground_model.features(design)
    reach, surface = 1.1 * REACH * 2**WIDENINGS * height, design.methods.slip.surface
    if not isinstance(surface, str):
        xs = (
            [surface.x - surface.radius, surface.x + surface.radius]
            if isinstance(surface, Circle)
            else [x for x, _ in surface]
        )
        left, right = min(left, *xs), max(right, *xs)
    return Window(left - reach, right + reach, line_y(design.ground.surface.points, left) - 4 * reach - (right - left))
