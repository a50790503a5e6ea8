"""Every arrangement of high and low factors and of loads on a wall with a base."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from typing import Any

from wallcheck.analysis import arranging
from wallcheck.analysis.actions import wedges
from wallcheck.analysis.actions.earth_pressure import EarthPressure, pressure_on
from wallcheck.analysis.actions.earthquake import Phase, phases
from wallcheck.analysis.actions.loads import Placing, arrangements, levels_of, placings, raised_for_concrete
from wallcheck.analysis.keeping import kept
from wallcheck.analysis.rigid import backwards, earthquake, restraints
from wallcheck.analysis.rigid.body import Body, body_of
from wallcheck.analysis.rigid.load_cases import OVER_HEEL, Based, Levels, LoadCase, loads_of
from wallcheck.analysis.rigid.tilted_base import along_base
from wallcheck.analysis.scenarios import label
from wallcheck.analysis.situations import Situation
from wallcheck.mechanics.pressure import NO_FORCE, Force, add, combine, sum_of
from wallcheck.model.code import Actions, Level
from wallcheck.model.loads import Seismic, StripLoad
from wallcheck.model.walls import WallOnBase, is_restrained


@kept
def load_cases(situation: Situation[Based]) -> list[LoadCase[Based]]:
    """Each permanent source takes its high or its low factor, and each variable load is on or off."""
    design, combination, body = situation.design, situation.combination, body_of(situation.general)
    earth = pressure_on(situation.site, body.plane, body.on_back, situation.fill, situation.fill_at_rest)
    ways = _ways(situation.general, earth)
    situation.warnings = earth.warnings + tuple(
        text for way in ways if way[-1].strip for text in way[-1].strip.warnings
    )
    situation.assumptions = earth.assumptions
    if situation.loads_for_concrete:
        situation.assumptions += tuple(raised_for_concrete(combination, design.loads))

    cases = list(_static_cases(situation, body, earth, ways))
    if design.loads_of(StripLoad):
        cases = [raised for case in cases for raised in _with_wedges(case)]
    if quake := situation.quake:
        cases = [_shaken(case, quake, phase) for case in cases for phase in phases(design)]
        if design.wall.fill_start:
            thrown_back = _static_cases(situation, body, earth, ways, shaken_back=True)
            cases += [_shaken(case, quake, backwards.TOWARDS_THE_FILL) for case in thrown_back]
    if design.wall.base_tilt:
        cases = [_with_total(case, along_base(case.total, design.wall)) for case in cases]
    if is_restrained(design.wall):
        cases = [_restrained(case) for case in cases]
    if combination.factor_effects:
        cases = [replace(case, acting=unfactored(case)) for case in cases]
    return cases


@kept
def _ways(situation: Situation[WallOnBase], earth: EarthPressure) -> list[list[Placing]]:
    combination, for_concrete = situation.combination, situation.loads_for_concrete
    return [placings(earth, combination, load, for_concrete) for load in situation.design.loads]


def worst_cases(situation: Situation[Based], severity: Callable[[LoadCase[Based]], float]) -> list[LoadCase[Based]]:
    """Load cases among which is the most severe, however many the loads. Raises NoSolution."""
    tried = arranging.tried(situation, lambda each: max(map(severity, load_cases(each))))
    return [case for each in tried for case in load_cases(each)]


def unfactored(case: LoadCase) -> Force:
    """The same arrangement with no factor on any action."""
    if case.shaking:
        return case.acting
    body, present = case.body, [placing for placing in case.placings if placing.push_factors.high]
    surcharge = sum(placing.surcharge for placing in present)
    thrust = case.earth.thrust(surcharge)
    forces = [body.concrete, body.soil, body.water, thrust.earth, thrust.crack_water, case.from_front]
    forces += [part for placing in present for part in (placing.push, placing.weight)]
    loads = [wedges.Applied(placing.strip, 1.0, placing.weight) for placing in present if placing.strip]
    on_plane, over_heel = _excess(case, loads, 1.0, surcharge)
    forces += [on_plane] if case.wedge_over_heel == NO_FORCE else [on_plane, over_heel]
    total = combine((1.0, part) for part in forces)
    if case.reactions:
        factored = case.total.horizontal - case.reactions.total.horizontal
        held: LoadCase[Any] = case
        total = add(total, 1.0, restraints.reactions(held, total, total.horizontal / (factored or 1.0)).total)
    return along_base(total, case.design.wall)


def _restrained(case: LoadCase[Any]) -> LoadCase[Any]:
    reactions = restraints.reactions(case, case.total)
    return replace(_with_total(case, add(case.total, 1.0, reactions.total)), reactions=reactions)


def _with_total(case: LoadCase[Based], total: Force) -> LoadCase[Based]:
    return replace(case, total=total, acting=total)


def _static_cases(
    situation: Situation[Based], body: Body, earth: EarthPressure, ways: list[list[Placing]], shaken_back: bool = False
) -> Iterator[LoadCase[Based]]:
    actions, water = situation.combination.actions, body.water
    wet = water != NO_FORCE or earth.thrust(0.0).crack_water != NO_FORCE
    weight_levels = levels_of("weights", [actions.structure, actions.soil, *(way[0].weight_factors for way in ways)])
    earth_levels = levels_of("earth", [actions.earth, *(way[0].push_factors for way in ways)])
    water_levels = levels_of("water", [actions.water] if wet else [])
    own_weights = {level: _own_weight(body, actions, level) for level in weight_levels}

    for placed in arrangements(ways, situation.choice):
        loads = label(*(placing.label for placing in placed))
        from_front = NO_FORCE
        if shaken_back or backwards.is_pushed_back(situation.design, placed):
            from_front = sum_of(backwards.of_soil_in_front(situation, 0.0))
        weights = {level: _with_loads(own, placed, level) for level, own in own_weights.items()}
        for on_earth, earth_label in earth_levels.items():
            factor, surcharge, pushed = actions.earth.at(on_earth), 0.0, NO_FORCE
            if from_front is not NO_FORCE:
                pushed = add(pushed, factor, from_front)
            for placing in placed:
                surcharge += placing.push_factors.at(on_earth) * placing.surcharge / factor
                pushed = add(pushed, placing.push_factors.at(on_earth), placing.push)
            thrust = earth.thrust(surcharge)
            pushed = add(pushed, factor, thrust.earth)
            for on_water, water_label in water_levels.items():
                lateral = (
                    add(pushed, actions.water.at(on_water), add(water, 1.0, thrust.crack_water)) if wet else pushed
                )
                for on_weights, weight_label in weight_levels.items():
                    name = label(situation.arrangement, weight_label, earth_label, water_label, loads)
                    levels, total = Levels(on_weights, on_earth, on_water), add(lateral, 1.0, weights[on_weights])
                    yield LoadCase(
                        situation, body, earth, name, placed, levels, surcharge, thrust, total, total, from_front
                    )


def _own_weight(body: Body, actions: Actions, level: Level) -> Force:
    """The design weight of the wall and the soil that it carries."""
    return combine([(actions.structure.at(level), body.concrete), (actions.soil.at(level), body.soil)])


def _with_loads(weight: Force, placed: Sequence[Placing], level: Level) -> Force:
    for placing in placed:
        if placing.weight.vertical:
            weight = add(weight, placing.weight_factors.at(level), placing.weight)
    return weight


def _with_wedges(case: LoadCase[Based]) -> list[LoadCase[Based]]:
    """The case with the excess of trial wedges. A worse wedge over the heel makes a second case."""
    weights, earth = case.levels.weights, case.levels.earth
    loads = [
        wedges.Applied(p.strip, p.push_factors.at(earth), add(NO_FORCE, p.weight_factors.at(weights), p.weight))
        for p in case.placings
        if p.strip
    ]
    on_plane, over_heel = _excess(case, loads, case.factor_on_earth, case.surcharge)
    total = add(case.total, 1.0, on_plane)
    case = replace(case, total=total, acting=total, excess=on_plane)
    if over_heel == NO_FORCE:
        return [case]
    total, name = add(total, 1.0, over_heel), label(case.arrangement, OVER_HEEL)
    return [case, replace(case, arrangement=name, total=total, acting=total, wedge_over_heel=over_heel)]


def _excess(case: LoadCase, loads: list[wedges.Applied], on_earth: float, surcharge: float) -> tuple[Force, Force]:
    """Of wedges behind the plane, and of those over the heel. No wedge forms in fill that is held at rest."""
    search = wedges.behind(case.earth) if loads and not case.situation.fill_at_rest else None
    if search is None:
        return NO_FORCE, NO_FORCE
    on_plane = over_heel = NO_FORCE
    for share, present in wedges.sections(loads):
        own = search.on_plane(present, on_earth, surcharge)
        on_plane = add(on_plane, share, own)
        over_heel = add(over_heel, share, search.over_heel(present, on_earth, surcharge, own))
    return on_plane, over_heel


def _shaken(case: LoadCase[Based], quake: Seismic, phase: Phase) -> LoadCase[Based]:
    weights = case.levels.weights
    carried = _own_weight(case.body, case.situation.combination.actions, weights)
    shaking = earthquake.on_body(
        case.earth, case.body, quake, phase, case.design_surcharge, case.placings, weights, carried
    )
    total = add(case.acting, 1.0, shaking.total)
    name = label(loads_of(case.arrangement), phase.label, "" if case.wedge_over_heel == NO_FORCE else OVER_HEEL)
    return replace(case, arrangement=name, total=total, acting=total, shaking=shaking)
