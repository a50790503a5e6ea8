"""Design situations: each scenario of each combination, short and long term, for each flow and earthquake."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, Generic, TypeGuard

from typing_extensions import TypeVar

from wallcheck.analysis import scenarios, stages
from wallcheck.analysis.actions.loads import Choice
from wallcheck.analysis.actions.site import Site
from wallcheck.analysis.actions.strengths import Strengths
from wallcheck.analysis.keeping import Keeper, kept
from wallcheck.analysis.scenarios import label
from wallcheck.mechanics import NoSolution
from wallcheck.model.code import SLIP_CHECKS, Combination, LimitState
from wallcheck.model.design import Design, W
from wallcheck.model.loads import Seismic
from wallcheck.model.walls import EmbeddedWall, Structure

Kind = TypeVar("Kind", bound=Structure)

_IN_EVERY_STAGE = ("piping", "uplift", "heave", "global_stability", "strength_reduction")
"""The checks that know nothing of stages, and are given each one that matters as a design of its own."""


class Analysis(Keeper, Generic[W]):
    """One design, with what more than one check needs of it."""

    def __init__(self, design: Design[W], stage: str = "", whole: "Analysis[Any] | None" = None) -> None:
        """The design may be one stage of a whole one, and `stage` is then its name."""
        super().__init__()
        self.design, self.stage, self._whole = design, stage, whole
        self.site = Site(design)
        self._sites: list[Site[W]] = [self.site]

    @property
    def whole(self) -> "Analysis[Any]":
        return self._whole or self

    def situations(self, limit_state: LimitState, check: str = "") -> "list[Situation[W]]":
        """Those that verify a limit state, or that name the check."""
        found: list[Situation[W]] = []
        for combination in self.design.code.combinations:
            if combination.without_slips and check in SLIP_CHECKS:
                continue
            if limit_state in combination.verifies or check in combination.verifies:
                found += self.situations_of(combination.name)
        if limit_state is LimitState.STRUCTURE and any(x.factor or x.concrete_factor for x in self.design.loads):
            return [situation.for_concrete for situation in found]
        if check in _IN_EVERY_STAGE and self.design.methods.in_stages:
            found += [each for stage in self._earlier(check) for each in stage.situations(limit_state, check)]
        return found

    @kept
    def _earlier(self, check: str) -> "list[Analysis[Any]]":
        """Props hold the ground in finite elements. On a slip surface, only anchors of known length do."""
        design: Design[Any] = self.design
        if check == "global_stability" and not isinstance(design.methods.slip.surface, str):
            return []  # a given surface is drawn through the finished ground
        anchored = check == "global_stability" and any(prop.bond_length for prop in design.wall.props)
        found = stages.worse_than_finished(design, anchored or check == "strength_reduction")
        return [Analysis(each, name, self) for name, each in found.items()]

    @kept
    def situations_of(self, name: str) -> "list[Situation[W]]":
        """Of the combination with this name."""
        design = self.design
        combination = next(each for each in design.code.combinations if each.name == name)
        terms = _terms(design) if combination.name else {"": False}
        return [
            Situation(
                analysis=self,
                site=self._site_of(own),
                combination=as_applied(own, combination),
                arrangement=label(self.stage, scenario, term, regime, sign),
                short_term=short_term,
                seepage=seepage,
                quake=quake,
            )
            for scenario, own in scenarios.of(design, combination)
            for term, short_term in terms.items()
            for regime, seepage in _water_regimes(own).items()
            for sign, quake in _earthquakes(design, combination).items()
        ]

    def _site_of(self, design: Design[W]) -> Site[W]:
        """Combinations that have the same scenario share the work on it."""
        for site in self._sites:
            if site.design is design or site.design == design:
                return site
        self._sites.append(Site(design))
        return self._sites[-1]


@dataclass(eq=False)
class Situation(Keeper, Generic[W]):
    """One combination of factors, with one state of drainage, of flow and of earthquake."""

    analysis: Analysis[W]
    """Of the whole design."""
    site: Site[W]
    """Its design is that of one scenario."""
    combination: Combination
    arrangement: str
    """Tells it from the others of its combination."""
    short_term: bool
    seepage: bool
    """Water flows round the toe of an embedded wall."""
    quake: Seismic | None
    fill_at_rest: bool = False
    """Whatever the design's method of earth pressure."""
    loads_for_concrete: bool = False
    """Each load takes its factor for the design of concrete."""
    choice: Choice | None = None
    """Where the loads are many, the one arrangement of them that is being tried."""

    def __post_init__(self) -> None:
        super().__init__()
        combination = self.combination
        self.design: Design[W] = self.site.design
        self.strengths = Strengths(combination.materials, self.short_term)
        """Of the ground under the wall."""
        self.fill = Strengths(
            combination.materials, self.short_term, combination.critical_fill, combination.service, bool(self.quake)
        )
        """Of the soil beside the wall, which may be taken to have softened."""
        self._general: Situation[W] | None = None
        # These are known once the loads have been arranged.
        self.warnings: tuple[str, ...] = ()
        self.assumptions: tuple[str, ...] = ()

    @kept
    def under(self, choice: Choice | None) -> "Situation[W]":
        if choice is None:
            return self
        chosen = replace(self, choice=choice)
        chosen._general = self
        return chosen

    @property
    def general(self) -> "Situation[W]":
        """Before any choice. Work that no arrangement of the loads changes is kept with this."""
        return self._general or self

    @cached_property
    def at_rest(self) -> "Situation[W]":
        return self._general.at_rest.under(self.choice) if self._general else replace(self, fill_at_rest=True)

    @cached_property
    def for_concrete(self) -> "Situation[W]":
        return replace(self, loads_for_concrete=True)

    def of_another(self, analysis: Analysis[Kind]) -> "Situation[Kind]":
        """The same factors, term, earthquake and choice of loads, for another design."""
        other: Situation[Kind] = self.general._of_another(analysis).under(self.choice)
        return other

    @kept
    def _of_another(self, analysis: "Analysis[Any]") -> "Situation[Any]":
        return Situation(
            analysis, analysis.site, self.combination, self.arrangement, self.short_term, self.seepage, self.quake
        )

    @property
    def is_first(self) -> bool:
        """Of those of its scenario. A check that no strength and no flow of water affects needs only that one."""
        return self.general is next(
            each for each in self.analysis.situations_of(self.combination.name) if each.site is self.site
        )

    @property
    def is_event(self) -> bool:
        """An earthquake, an accident or a drawdown, which strikes the finished wall."""
        return not self.combination.is_persistent or self.design.ground.water != self.analysis.design.ground.water

    @property
    def gravity(self) -> float:
        """1 + kv, by which an earthquake multiplies every weight."""
        return 1 + self.quake.kv if self.quake else 1.0

    def required(self, key: str, divisor: float | None) -> float:
        """A resistance factor that has no default. Where the code gives none, the check is refused."""
        if divisor is None:
            raise NoSolution(
                f"refused, as {self.design.code.name} defines no factor for it; give "
                f"code.factors.{self.combination.resistance_set}.{key}, or a reason under checks.skip"
            )
        return divisor

    def lasting_divisor(self, key: str) -> float:
        """The same, for an anchor or a nail. A combination that has no factor of its own takes the persistent one."""
        others = (each for each in self.design.code.combinations if each.is_persistent)
        given = (getattr(each.resistances, key) for each in (self.combination, *others))
        return self.required(key, next(filter(None, given), None))


def alone(situation: Situation[W]) -> list[Situation[W]]:
    """For a check that arranges no loads, the situation is the one case."""
    return [situation]


def is_of(situation: Situation, kind: type[Kind]) -> TypeGuard[Situation[Kind]]:
    """Whether the wall is of this kind. Code that follows may then rely on it."""
    return isinstance(situation.design.wall, kind)


def as_applied(design: Design, combination: Combination) -> Combination:
    """A code may have a lower factor for earth at rest than for active earth."""
    if not (combination.at_rest_high and design.methods.earth_pressure == "at_rest"):
        return combination
    earth = combination.actions.earth._replace(high=combination.at_rest_high)
    return replace(combination, actions=combination.actions._replace(earth=earth))


def _terms(design: Design) -> dict[str, bool]:
    """By label, whether a soil that can be drained or undrained is undrained."""
    if any(soil.undrained_strength and soil.friction_angle for soil in design.ground.soils):
        return {"short term": True, "long term": False}
    return {"": False}


def _water_regimes(design: Design) -> dict[str, bool]:
    """By label, whether water flows round the toe of an embedded wall. Where the file does not say, both are tried."""
    water = design.ground.water
    can_flow = isinstance(design.wall, EmbeddedWall) and water.behind != water.front
    if can_flow and min(water.behind, water.front) > 0 and design.ground.flow is None:
        return {"still water": False, "flowing water": True}
    return {"": design.ground.flow == "linear_seepage"}


def _earthquakes(design: Design, combination: Combination) -> dict[str, Seismic | None]:
    """By label. A design that has only seismic loads has no accelerations."""
    if not (combination.seismic and design.seismic):
        return {"": None}
    quake = design.seismic.times(combination.actions.seismic)
    if quake.kv:
        return {"kv down": quake._replace(kv=abs(quake.kv)), "kv up": quake._replace(kv=-abs(quake.kv))}
    return {"": quake}
