"""Load cases: every arrangement of high and low factors and of loads, for each combination of a code."""

from collections.abc import Callable, Hashable, Iterator
from copy import copy
from dataclasses import replace
from itertools import product
from math import inf
from typing import Any, TypeVar

from wallcheck.checks.cases import seismic, wedges
from wallcheck.checks.cases.earth import EarthPressure, Thrust
from wallcheck.checks.cases.loads import Placing, placings, raised_for_concrete
from wallcheck.checks.cases.site import Site
from wallcheck.checks.cases.strengths import Strengths
from wallcheck.checks.verdict import CHARACTERISTIC, DESIGN, Working
from wallcheck.mechanics import NoSolution
from wallcheck.mechanics.pressure import NO_FORCE, Force, add, combine
from wallcheck.model.code import Combination, Materials
from wallcheck.model.design import Design, Seismic
from wallcheck.model.units import ANGLE, FORCE, LENGTH, MOMENT, NUMBER

T = TypeVar("T")

_UNFACTORED = Materials()
OVER_HEEL = "wedge over the heel"
"""Ends the label of a case that has the same loads as another, and a different mechanism."""


class Analysis:
    """Everything about one design that more than one check needs, worked out once and on demand."""

    def __init__(self, design: Design) -> None:
        self.design = design
        self.site = Site(design)
        self._pressures: dict[Hashable, EarthPressure] = {}
        self._situations: dict[str, list[Situation]] = {}
        self._parts: dict[float, Analysis] = {}
        self._terms = [(False, "")]
        slope = design.ground.slope
        for part in slope.strata if slope else self.site.behind + self.site.front:
            if part.soil.undrained_strength and part.soil.friction_angle:
                self._terms = [(True, "short term"), (False, "long term")]

    def situations(self, limit_state: str, check: str = "") -> list["Situation"]:
        """Those that verify `ground`, `equilibrium` or another limit state, or that name the check."""
        found: list[Situation] = []
        for combination in self.design.code.combinations:
            if limit_state in combination.verifies or check in combination.verifies:
                found += self.situations_of(combination)
        if limit_state == "structure" and any(load.factor or load.concrete_factor for load in self.design.loads):
            return [situation.once(Situation.for_concrete) for situation in found]
        return found

    def situations_of(self, combination: Combination) -> list["Situation"]:
        if combination.name not in self._situations:
            self._situations[combination.name] = self._expand(combination)
        return self._situations[combination.name]

    def _expand(self, combination: Combination) -> list["Situation"]:
        """Short and long term, still and flowing water, and both signs of kv."""
        quake = self.design.seismic
        quakes: list[tuple[Seismic | None, str]] = [(None, "")]
        if combination.seismic:
            quakes = [(quake, "")] if quake else []
            if quake and quake.kv:
                quakes = [(quake._replace(kv=abs(quake.kv)), "kv down"), (quake._replace(kv=-abs(quake.kv)), "kv up")]
        if combination.at_rest_high and self.design.methods.earth_pressure == "at_rest":
            earth = (combination.at_rest_high, combination.actions.earth[1])
            combination = replace(combination, actions=combination.actions._replace(earth=earth))
        return [
            Situation(self, combination, short_term, ", ".join(filter(None, (term, regime, sign))), shaking, seeping)
            for short_term, term in (self._terms if combination.name else [(False, "")])
            for seeping, regime in _water_regimes(self.design)
            for shaking, sign in quakes
        ]

    def release(self) -> None:
        """Drop the references that form cycles, which would leave every wall to the garbage collector."""
        for situations in self._situations.values():
            for situation in situations:
                situation.arranged = None
        self._situations, self._parts = {}, {}

    def part(self, level: float, build: Callable[[Design, float], "Analysis"]) -> "Analysis":
        """That of the part of the wall above a level, shared between combinations."""
        if level not in self._parts:
            self._parts[level] = build(self.design, level)
        return self._parts[level]

    def pressure(self, *where: Any) -> EarthPressure:
        """`EarthPressure(site, plane, on_back, strengths, theory)`, shared between combinations."""
        found = self._pressures.get(where)
        if found is None:
            found = self._pressures[where] = EarthPressure(self.site, *where)
        return found


def _water_regimes(design: Design) -> list[tuple[bool, str]]:
    """Whether water flows round the toe of an embedded wall, with a label where the file leaves that open."""
    behind, front, _ = design.ground.water
    can_flow = design.wall.embedded is not None and behind != front and min(behind, front) > 0
    if can_flow and design.ground.flow is None:
        return [(False, "still water"), (True, "flowing water")]
    return [(design.ground.flow == "linear_seepage", "")]


class Situation:
    """One combination of factors, in the short or the long term."""

    earth: EarthPressure  # known once the cases are

    def __init__(
        self,
        analysis: Analysis,
        combination: Combination,
        short_term: bool,
        label: str,
        quake: Seismic | None,
        seepage: bool,
    ) -> None:
        self.seepage = seepage  # water flows round the toe of an embedded wall
        self.analysis, self.combination, self.arrangement, self.quake = analysis, combination, label, quake
        self.strengths = Strengths(combination.materials, short_term)
        # The soil beside the wall, unlike that under it, may be taken to have softened.
        self.fill = Strengths(
            combination.materials, short_term, combination.critical_fill, combination.service, quake is not None
        )
        self.warnings: tuple[str, ...] = ()
        self.assumptions: tuple[str, ...] = ()
        self.design, self.site = analysis.design, analysis.site
        if self.design.wall.base_width:
            self.body = self.site.body(collapse=not combination.service)
        self.theory: str | None = None
        self.concrete = False  # the loads take their factors for the design of concrete
        self._memo: dict[Hashable, Any] = {}
        self.arranged: list[LoadCase] | None = None

    def once(self, function: Callable[..., T], *arguments: Hashable) -> T:
        """`function(situation, *arguments)`, computed for the first load case that asks."""
        key = (function, *arguments) if arguments else function
        if key not in self._memo:
            self._memo[key] = function(self, *arguments)
        found: T = self._memo[key]
        return found

    def resistance(self, *keys: str) -> float:
        """The code's divisor under the first of these keys that it has. With none, the check is refused."""
        combination = self.combination
        for key in keys:
            if key in combination.resistances:
                return combination.resistances[key]
        raise NoSolution(
            f"refused, as {self.design.code.name} defines no factor for it; give "
            f"code.factors.{combination.resistance_set}.{keys[-1]}, or a reason under checks.skip"
        )

    def alone(self) -> list["Situation"]:
        """For a check that arranges no loads, the situation is the one case."""
        return [self]

    def at_rest(self) -> "Situation":
        """The same, with the fill at rest whatever the design's method."""
        other = copy(self)
        other.theory, other._memo, other.arranged = "at_rest", {}, None
        return other

    def in_design(self, other: Analysis) -> "Situation":
        """The same factors, term and earthquake, for another design."""
        return Situation(other, self.combination, self.strengths.short_term, self.arrangement, self.quake, self.seepage)

    def is_first(self) -> bool:
        """Of those of its combination. A check that no strength and no flow of water affects needs only that one."""
        return self is self.analysis.situations_of(self.combination)[0]

    def for_concrete(self) -> "Situation":
        """The same, with each load's factor for the design of concrete."""
        other = copy(self)
        other.concrete, other._memo, other.arranged = True, {}, None
        return other

    def cases(self) -> list["LoadCase"]:
        """Each permanent source takes its high or its low factor, and each variable load is on or off."""
        if self.arranged is None:
            self.arranged = self._arrange()
        return self.arranged

    def _arrange(self) -> list["LoadCase"]:
        design, body, actions = self.design, self.body, self.combination.actions
        earth = self.earth = self.analysis.pressure(body.plane, body.on_back, self.fill, self.theory)
        self.warnings, self.assumptions = earth.warnings, earth.assumptions
        ways = [placings(earth, self.combination, load, self.concrete) for load in design.loads]
        if self.concrete:
            self.assumptions += tuple(raised_for_concrete(self.combination, design.loads))
        pushes, weights = [actions.earth], [actions.structure, actions.soil]
        for way in ways:
            if way[-1].strip:
                self.warnings += way[-1].strip.warnings
            pushes.append(way[0].push_factors)
            weights.append(way[0].weight_factors)
        earth_levels, weight_levels = levels_of("earth", pushes), levels_of("weights", weights)
        wet = body.water != NO_FORCE or earth.thrust(0.0).crack_water != NO_FORCE
        water_levels = levels_of("water", [actions.water] if wet else [])

        own_weights = [
            (w, label, combine(((actions.structure[w], body.concrete), (actions.soil[w], body.soil))))
            for w, label in weight_levels
        ]
        term = f", {self.arrangement}" if self.arrangement else ""

        cases = []
        for placed in product(*ways):
            loads_label, carried = "", own_weights
            for p in placed:
                loads_label += f", {p.label}" if p.label else ""
                if p.weight is not NO_FORCE:
                    carried = [(w, label, add(own, p.weight_factors[w], p.weight)) for w, label, own in carried]
            for e, earth_label in earth_levels:
                surcharge, pushed = 0.0, NO_FORCE
                for p in placed:
                    surcharge += p.push_factors[e] * p.surcharge / actions.earth[e]
                    if p.push is not NO_FORCE:
                        pushed = add(pushed, p.push_factors[e], p.push)
                thrust = earth.thrust(surcharge)
                pushed = add(pushed, actions.earth[e], thrust.earth)
                for u, water_label in water_levels:
                    lateral = add(pushed, actions.water[u], add(body.water, 1.0, thrust.crack_water)) if wet else pushed
                    for w, weight_label, weight in carried:
                        label = f"{term}{weight_label}{earth_label}{water_label}{loads_label}"[2:]
                        total = add(lateral, 1.0, weight)
                        cases += self._with_wedges(LoadCase(self, label, placed, (w, e, u), surcharge, thrust, total))
        if self.combination.factor_effects:
            for case in cases:
                case.place(self.unfactored(case))
        if self.quake:
            return [shaken for case in cases for shaken in self._shaken(case, self.quake)]
        return cases

    def _with_wedges(self, case: "LoadCase") -> list["LoadCase"]:
        """The case with the excess of trial wedges. A worse wedge over the heel makes a second case."""
        weights, earth, _ = case.levels
        loads = [
            wedges.Applied(p.strip, p.push_factors[earth], add(NO_FORCE, p.weight_factors[weights], p.weight))
            for p in case.placings
            if p.strip
        ]
        on_plane, over_heel = self._excess(loads, self.combination.actions.earth[earth], case.surcharge)
        if on_plane != NO_FORCE:
            case = case.with_excess(on_plane, over_heel=False)
        return [case] if over_heel == NO_FORCE else [case, case.with_excess(over_heel, over_heel=True)]

    def _excess(self, loads: list[wedges.Applied], on_earth: float, surcharge: float) -> tuple[Force, Force]:
        """Of wedges behind the plane, and of those over the heel. No wedge forms in fill that is held at rest."""
        search = wedges.behind(self.earth) if loads and not self.theory else None
        if search is None:
            return NO_FORCE, NO_FORCE
        on_plane = search.on_plane(loads, on_earth, surcharge)
        return on_plane, search.over_heel(loads, on_earth, surcharge, on_plane)

    def _shaken(self, case: "LoadCase", quake: Seismic) -> Iterator["LoadCase"]:
        weights, level = self.combination.actions, case.levels[0]
        carried = combine([(weights.structure[level], self.body.concrete), (weights.soil[level], self.body.soil)])
        for phase in seismic.phases(self.design):
            added = seismic.on_body(
                self.earth, self.body, quake, phase, case.design_surcharge, case.placings, case.levels, carried
            )
            total = add(case.acting, 1.0, added.total)
            mechanism = OVER_HEEL if case.wedge_over_heel != NO_FORCE else ""
            label = ", ".join(filter(None, (loads_of(case.arrangement), phase.label, mechanism)))
            shaken = LoadCase(self, label, case.placings, case.levels, case.surcharge, case.thrust, total)
            shaken.shaking, shaken.excess, shaken.wedge_over_heel = added, case.excess, case.wedge_over_heel
            yield shaken

    def unfactored(self, case: "LoadCase") -> Force:
        """The same arrangement with no factor on any action."""
        body = self.body
        if case.shaking:
            return case.acting
        present = [p for p in case.placings if p.push_factors[0]]
        surcharge = sum(p.surcharge for p in present)
        thrust = self.earth.thrust(surcharge)
        forces = [body.concrete, body.soil, body.water, thrust.earth, thrust.crack_water]
        forces += [part for p in present for part in (p.push, p.weight)]
        loads = [wedges.Applied(p.strip, 1.0, p.weight) for p in present if p.strip]
        on_plane, over_heel = self._excess(loads, 1.0, surcharge)
        forces += [on_plane] if case.wedge_over_heel == NO_FORCE else [on_plane, over_heel]
        return combine((1.0, part) for part in forces)


class LoadCase:
    """The design forces on the wall in one arrangement. `vertical` is net of uplift.

    `acting` is the force that fixes eccentricity, inclination and friction. It is the design force,
    except where the code factors effects and not actions.
    """

    __slots__ = (
        "acting", "arrangement", "design", "eccentricity", "excess", "horizontal", "levels", "overturning", "placings",
        "restoring", "shaking", "situation", "surcharge", "thrust", "vertical", "wedge_over_heel",
    )  # fmt: skip

    def __init__(
        self,
        situation: Situation,
        arrangement: str,
        placed: tuple[Placing, ...],
        levels: tuple[int, int, int],
        surcharge: float,
        thrust: Thrust,
        total: Force,
    ) -> None:
        self.situation, self.design = situation, situation.design
        self.arrangement, self.placings = arrangement, placed
        self.levels = levels  # 0 for high and 1 for low: of weights, earth and water
        self.surcharge = surcharge  # scaled so that the factor on earth pressure gives its design value
        self.thrust = thrust
        self.shaking: seismic.Shaking | None = None
        self.excess = self.wedge_over_heel = NO_FORCE  # what trial wedges add to the thrust of strip loads
        self.horizontal, self.vertical, self.overturning, self.restoring = total
        self.place(total)

    def with_excess(self, excess: Force, over_heel: bool) -> "LoadCase":
        label = f"{self.arrangement}, {OVER_HEEL}".strip(", ") if over_heel else self.arrangement
        total = add(self.acting, 1.0, excess)
        case = LoadCase(self.situation, label, self.placings, self.levels, self.surcharge, self.thrust, total)
        case.excess, case.wedge_over_heel = (self.excess, excess) if over_heel else (excess, NO_FORCE)
        return case

    def place(self, acting: Force) -> None:
        self.acting = acting
        width = self.design.wall.base_width
        _, vertical, overturning, restoring = acting
        self.eccentricity = width / 2.0 - (restoring - overturning) / vertical if vertical > 0.0 else inf

    def effective_width(self) -> float:
        """B' = B - 2|e|. Raises NoSolution unless the wall presses on the ground within its base."""
        width = self.design.wall.base_width - 2.0 * abs(self.eccentricity)
        if width > 0.0 and self.vertical > 0.0:
            return width
        if self.vertical <= 0 or self.acting.vertical <= 0:
            raise NoSolution("uplift exceeds the weight of the wall")
        raise NoSolution("the resultant falls outside the base")

    @property
    def design_surcharge(self) -> float:
        return self.surcharge * self.situation.combination.actions.earth[self.levels[1]]

    @property
    def method(self) -> str:
        """How the thrust was found."""
        parts = [self.situation.earth.method]
        parts += [f"{p.load.name} by {p.strip.method}" for p in self.placings if p.strip and p.strip.points]
        if self.excess != NO_FORCE:
            parts.append("raised to the thrust of trial wedges")
        if self.wedge_over_heel != NO_FORCE:
            parts.append("a wedge between two planes over the heel")
        return "; ".join([*parts, self.shaking.method] if self.shaking else parts)

    def forces(self) -> list[Working]:
        """How the design forces come about."""
        situation = self.situation
        body, earth = situation.body, situation.earth
        basis = CHARACTERISTIC if situation.strengths.factors == _UNFACTORED else DESIGN
        own = earth.thrust(0.0).earth
        values: list[Working] = [("wall_weight", body.concrete.vertical, FORCE, CHARACTERISTIC)]
        optional = (
            ("soil_over_heel", body.heel_soil.vertical, CHARACTERISTIC),
            ("soil_over_toe", body.toe_soil.vertical, CHARACTERISTIC),
            ("water_behind", body.water_behind.horizontal, CHARACTERISTIC),
            ("water_in_front", -body.water_in_front.horizontal, CHARACTERISTIC),
            ("water_in_crack", self.thrust.crack_water.horizontal, basis),
            ("uplift", -body.uplift.vertical, CHARACTERISTIC),
        )
        values += [(name, value, FORCE, kind) for name, value, kind in optional if value]
        if self.thrust.crack_depth:
            values.append(("crack_depth", self.thrust.crack_depth, LENGTH, basis))
        values.append(("thrust_height", body.plane.top[1], LENGTH, CHARACTERISTIC))
        for row in earth.rows:
            soil = row.band.soil.name
            if row.coefficients:
                values.append((f"horizontal_coefficient[{soil}]", row.coefficients.weight, NUMBER, basis))
            if row.delta:
                values.append((f"wall_friction_angle[{soil}]", row.delta, ANGLE, basis))
        values.append(("earth_thrust_horizontal", own.horizontal, FORCE, basis))
        if own.vertical:
            values.append(("earth_thrust_vertical", own.vertical, FORCE, basis))
        if self.surcharge:
            on_earth = situation.combination.actions.earth[self.levels[1]]
            values.append(("surcharge_thrust", on_earth * (self.thrust.earth[0] - own[0]), FORCE, DESIGN))
        for placing in self.placings:
            if placing.strip:
                values += placing.strip.values(placing.load.name, basis)
        from_wedges = add(self.excess, 1.0, self.wedge_over_heel)
        if from_wedges != NO_FORCE:
            values.append(("wedge_excess_horizontal", from_wedges.horizontal, FORCE, DESIGN))
            values.append(("wedge_excess_vertical", from_wedges.vertical, FORCE, DESIGN))
        if self.shaking:
            values += self.shaking.values()
            values.append(
                ("total_thrust", self.thrust.earth.horizontal + self.shaking.thrust.horizontal, FORCE, DESIGN)
            )
        values += (
            ("horizontal_force", self.horizontal, FORCE, DESIGN),
            ("vertical_force", self.vertical, FORCE, DESIGN),
            ("overturning_moment", self.overturning, MOMENT, DESIGN),
            ("restoring_moment", self.restoring, MOMENT, DESIGN),
        )
        return values

    def placement(self) -> list[Working]:
        """What `placement_formulas` needs beyond `forces`."""
        values: list[Working] = [("base_width", self.design.wall.base_width, LENGTH, CHARACTERISTIC)]
        if self.situation.combination.factor_effects:
            values += (
                ("unfactored_vertical_force", self.acting.vertical, FORCE, CHARACTERISTIC),
                ("unfactored_overturning_moment", self.acting.overturning, MOMENT, CHARACTERISTIC),
                ("unfactored_restoring_moment", self.acting.restoring, MOMENT, CHARACTERISTIC),
            )
        return [*values, ("eccentricity", self.eccentricity, LENGTH, DESIGN)]

    def placement_formulas(self) -> dict[str, str]:
        kind = "unfactored_" if self.situation.combination.factor_effects else ""
        arm = f"({kind}restoring_moment - {kind}overturning_moment) / {kind}vertical_force"
        return {"eccentricity": f"base_width / 2 - {arm}"}


def loads_of(arrangement: str) -> str:
    """A case's label, without its mechanism."""
    return arrangement.removesuffix(OVER_HEEL).removesuffix(", ")


def levels_of(source: str, pairs: list[tuple[float, float]]) -> list[tuple[int, str]]:
    """High and low with their labels, unless the factors are all alike."""
    for high, low in pairs:
        if high != low:
            return [(0, f", {source} high"), (1, f", {source} low")]
    return [(0, "")]
