"""The settlement of a base, at once and in consolidation (Bolton, 1991, 6.2 and 6.3)."""

from wallcheck.analysis.rigid import ground_movement, service
from wallcheck.analysis.rigid.ground_movement import Squeeze
from wallcheck.analysis.rigid.load_cases import LoadCase
from wallcheck.mechanics import elastic
from wallcheck.mechanics.working import BLANK, Sheet, greater
from wallcheck.model.units import FORCE, LENGTH, MOVEMENT, PRESSURE


def total(case: LoadCase, sheet: Sheet = BLANK) -> float:
    """Consolidation is what the drained settlement has beyond the immediate one."""
    design, ground = case.design, service.foundation(case.situation)
    case.effective_width()  # a wall that floats or topples has no settlement
    sheet.describe("rigid base on an elastic half-space")
    of_base = elastic.settlement(
        vertical=sheet.given("vertical_force", case.total.vertical, FORCE),
        modulus=sheet.given("youngs_modulus", ground.modulus, PRESSURE),
        poisson=sheet.given("poissons_ratio", ground.poisson),
        aspect=sheet.given("length_over_width", min(ground.aspect, elastic.LONGEST)),
    )
    if ground.immediate_share == 1 and not design.methods.embankment and design.methods.settlement == "elastic":
        return of_base

    drained = sheet.given("drained_under_base", of_base, MOVEMENT)
    at_once = drained * sheet.given("immediate_share", ground.immediate_share)
    if design.methods.embankment:
        sheet.describe("with the weight of the embankment")
        drained += sheet.given(
            "drained_under_embankment", ground_movement.by_embankment(case, True).settlement, MOVEMENT
        )
        at_once += sheet.given(
            "at_once_under_embankment", ground_movement.by_embankment(case, False).settlement, MOVEMENT
        )
    if design.methods.settlement == "oedometer":
        sheet.describe("long-term settlement by the oedometer method")
        drained = sheet.given("drained_by_oedometer", ground_movement.by_oedometer(case).settlement, MOVEMENT)
    consolidation = sheet.given("consolidation_settlement", greater(0.0, drained - at_once), MOVEMENT)
    if squeezed := ground_movement.squeeze(case):
        at_once = _by_triaxial_curve(squeezed, sheet)
    return sheet.given("immediate_settlement", at_once, MOVEMENT) + consolidation


def _by_triaxial_curve(squeezed: Squeeze, sheet: Sheet) -> float:
    sheet.describe("immediate settlement by mobilised strength")
    sheet.given("mobilised_strength", squeezed.mobilised, PRESSURE)
    sheet.given("strain_under_base", squeezed.strain_under_base)
    sheet.given("strain_at_depth", squeezed.strain_at_depth)
    sheet.given("depth_of_clay", squeezed.clay_depth, LENGTH)
    return squeezed.movement
