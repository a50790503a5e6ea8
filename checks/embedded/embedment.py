"""Rotation of an embedded wall, and the embedment that it needs.

Under `asd`, capacity is the factor of safety that `methods.safety_on` defines, and demand the one required. The
definitions differ widely for one wall, so `--verbose` shows them all. Under partial factors, capacity is the further
factor that the design passive pressure could take, and demand is 1.

The simplified method and fixed earth support take the pivot at 1/1.2 of the embedment.

A wall that is built in stages must stand in each, with the factor on passive pressure. It may turn about any point, or
form a hinge at the lowest of several props, where `wall.moment_capacity` resists. Under apparent pressure, the passive
force must also hold the reaction at the base.

With no stages, a wall whose prop is below the top quarter must also stand as a cantilever, before that prop goes in.
"""

import math
from typing import NamedTuple

from wallcheck.analysis.embedded import apparent, equilibrium, finite_element_estimate, pressures, steps
from wallcheck.analysis.embedded.load_cases import EmbeddedCase, embedded_cases
from wallcheck.analysis.embedded.steps import Step
from wallcheck.analysis.scenarios import label
from wallcheck.analysis.situations import Situation
from wallcheck.analysis.verdicts import Verdict
from wallcheck.checks.check import Check
from wallcheck.mechanics import NoSolution, beam
from wallcheck.mechanics.working import CHARACTERISTIC, Sheet
from wallcheck.model.code import LimitState
from wallcheck.model.units import FORCE, LENGTH, MOMENT, NUMBER
from wallcheck.model.walls import EmbeddedWall


class UnderEnvelope(NamedTuple):
    """The toe under what an envelope of apparent pressure leaves to it."""

    case: EmbeddedCase

    @property
    def arrangement(self) -> str:
        return label(self.case.arrangement, "apparent pressure")


Case = EmbeddedCase | Step | UnderEnvelope


def cases(situation: Situation[EmbeddedWall]) -> list[Case]:
    design, found = situation.design, list[Case]()
    for case in embedded_cases(situation):
        if design.wall.has_limit_equilibrium:
            found += [case, *steps.before_prop(case)]
        if design.methods.apparent_pressure:
            found.append(UnderEnvelope(case))
        if design.methods.in_stages:
            found += [step for step in steps.of(case) if step.counts and not _is_covered(step)]
    return found


def _is_covered(step: Step) -> bool:
    """Limit equilibrium has this very stage, and the design's own method holds there."""
    wall, stage = step.whole.design.wall, step.stage
    is_finished = (stage.floor, stage.props, stage.water) == (
        wall.embedment,
        wall.props,
        step.whole.design.ground.water,
    )
    is_same = is_finished and not stage.absent and all(prop.yield_load == math.inf for prop in wall.props)
    return wall.has_limit_equilibrium and is_same and step.case.excavation >= step.whole.excavation


def verify(case: Case, sheet: Sheet) -> Verdict:
    if isinstance(case, EmbeddedCase):
        return _by_limit_equilibrium(case, sheet)
    situation = case.case.situation
    if case.case.excavation <= 0:
        raise NoSolution("the excavation reaches the toe of the wall")
    factor, note = _in_stage(case, sheet) if isinstance(case, Step) else _under_envelope(case.case, sheet)
    whole = situation.design.code.global_factors
    required = sheet.let("required_factor", _required_factor(situation, "passive") if whole else 1.0)
    return Verdict(required, sheet.let("factor_found", factor), note=note, safety=factor if whole else None)


def _in_stage(step: Step, sheet: Sheet) -> tuple[float, str]:
    from wallcheck.analysis.embedded import spring_loads
    from wallcheck.mechanics.springs import collapse

    wall, grid = step.whole.design.wall, spring_loads.grid_of(step.whole)
    hinge = (wall.moment_capacity or 0.0) / step.case.situation.combination.resistances.wall_bending
    found = collapse.weakest(grid, spring_loads.limits(step, grid), hinge)
    sheet.describe(equilibrium.describe(step.case, "the weakest mechanism of the stage"))
    sheet.let("depth_of_excavation", wall.height - step.case.excavation, LENGTH)
    if found.pivot <= wall.height:
        sheet.let("depth_of_pivot", wall.height - found.pivot, LENGTH)
    if found.factor > equilibrium.HIGHEST_FACTOR:
        return equilibrium.HIGHEST_FACTOR, step.title
    factor = sheet.let("restoring_moment", found.restoring, MOMENT) / sheet.let(
        "overturning_moment", found.overturning, MOMENT
    )
    if not found.has_hinge:
        return factor, step.title
    return factor, f"{step.title}, with a hinge at the lowest prop" + (
        "" if hinge else "; wall.moment_capacity would help"
    )


def _under_envelope(case: EmbeddedCase, sheet: Sheet) -> tuple[float, str]:
    sheet.describe(apparent.TITLES[case.design.methods.apparent_pressure])
    found, floor = pressures.on_wall(case, 0.0), case.excavation
    pushes = [push for push in found.pushes + pressures.of_strips(case, 0.0, found.earth) if push.level < floor]
    pushing = sheet.let("reaction_at_base", apparent.forces(case).base, FORCE)
    pushing += sheet.let("force_below", beam.resultant(found.active + found.others, pushes, floor, 0.0).force, FORCE)
    holding = sheet.let(
        "passive_force", beam.resultant(found.passive, (), floor, 0.0).force / case.passive_divisor, FORCE
    )
    is_ample = holding >= equilibrium.HIGHEST_FACTOR * pushing
    return equilibrium.HIGHEST_FACTOR if is_ample else holding / pushing, "apparent pressure governs"


def _by_limit_equilibrium(case: EmbeddedCase, sheet: Sheet) -> Verdict:
    safety_on, whole = case.design.methods.safety_on, case.design.code.global_factors
    required = _required_factor(case.situation, safety_on) if whole else 1.0
    factor = equilibrium.factor_of_safety(case, safety_on)
    if sheet.explains:
        sheet.describe(f"{equilibrium.describe(case)}; factor on {safety_on.replace('_', ' ')}")
        _show_depth_needed(case, required, factor, sheet)
        _show_forces(case, factor, sheet)
        factor = _from_moments(case, factor, sheet)
    demand, capacity = sheet.let("required_factor", required), sheet.let("factor_found", factor)
    if sheet.explains and whole:
        _show_every_definition(case, sheet)
    note = steps.BEFORE_PROP if case.arrangement.endswith(steps.BEFORE_PROP) else ""
    return Verdict(demand, capacity, note=note, safety=capacity if whole else None)


def _required_factor(situation: Situation, safety_on: str) -> float:
    factors = situation.combination.resistances
    own = {"strength": factors.embedment_strength, "embedment": factors.embedment_embedment}
    return situation.required("embedment", own.get(safety_on) or factors.embedment)


def _from_moments(case: EmbeddedCase, factor: float, sheet: Sheet) -> float:
    """Where the wall turns about a known point, the factor on passive pressure is a ratio of two moments."""
    methods = case.design.methods
    if methods.equilibrium not in ("free_earth", "simplified"):
        return factor
    driving = equilibrium.balance(case, 0.0, math.inf).imbalance
    overturning = sheet.let("overturning_moment", driving, MOMENT)
    restoring = sheet.let("restoring_moment", driving - equilibrium.balance(case, 0.0).imbalance, MOMENT)
    is_their_ratio = methods.safety_on == "passive" and math.isclose(restoring, factor * overturning, rel_tol=1e-6)
    return restoring / overturning if is_their_ratio and overturning else factor


def _show_depth_needed(case: EmbeddedCase, required: float, factor: float, sheet: Sheet) -> None:
    design = case.design
    try:
        needed = design.wall.embedment - equilibrium.required_toe(case, required, design.methods.safety_on)
    except NoSolution as reason:
        sheet.remark(str(reason))
        return
    shown = LENGTH.show(sheet.let("required_embedment", needed, LENGTH), design.units)
    if needed < design.wall.embedment and factor < required:
        sheet.remark(f"the toe is in ground that harms the wall, which would stand at {shown}")
    else:
        sheet.remark(f"needs an embedment of {shown}")


def _show_forces(case: EmbeddedCase, factor: float, sheet: Sheet) -> None:
    """Above the pivot."""
    top, methods, found = case.design.wall.height, case.design.methods, pressures.on_wall(case, 0.0)
    for row in found.earth.rows:
        if row.coefficients and row.band.top > 0:
            sheet.let(f"horizontal_coefficient[{row.band.soil.name}]", row.coefficients.weight)
    pivot = equilibrium.balance(case, 0.0, factor, methods.safety_on).pivot
    if methods.equilibrium != "free_earth":
        sheet.let("depth_of_pivot", top - pivot, LENGTH)
    sheet.optional("active_force", beam.resultant(found.active, (), top, pivot).force, FORCE)
    sheet.optional("other_pressures", beam.resultant(found.others, (), top, pivot).force, FORCE)
    sheet.optional("passive_force", beam.resultant(found.passive, (), top, pivot).force, FORCE)


def _show_every_definition(case: EmbeddedCase, sheet: Sheet) -> None:
    for definition in equilibrium.DEFINITIONS:
        try:
            sheet.given(f"factor_on_{definition}", equilibrium.factor_of_safety(case, definition))
        except NoSolution:
            continue
    sheet.optional("finite_element_estimate", finite_element_estimate.of(case) or 0.0, NUMBER, CHARACTERISTIC)


CHECK = Check(
    id="embedment",
    title="Embedment",
    manual=__doc__,
    reference="Engin (2012), 2.3",
    quantity=NUMBER,
    walls=(EmbeddedWall,),
    limit_state=LimitState.GROUND,
    cases=cases,
    verify=verify,
)
