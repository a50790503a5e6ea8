"""The horizontal movement of a base in service (Bolton, 1991, 6.1 to 6.3)."""

from wallcheck.analysis.rigid import ground_movement, rotation
from wallcheck.analysis.rigid.load_cases import LoadCase
from wallcheck.mechanics import elastic
from wallcheck.mechanics.working import BLANK, Sheet
from wallcheck.model.units import FORCE, MOVEMENT, PRESSURE
from wallcheck.model.walls import RigidWall


def total(case: LoadCase[RigidWall], sheet: Sheet = BLANK) -> float:
    """Its size: the elastic slip under the thrust, and any squeezing of clay under an embankment."""
    ground, squeezed = ground_movement.foundation(case), ground_movement.squeeze(case)
    sheet.describe("rigid base on an elastic half-space")
    slip = elastic.translation(
        horizontal=sheet.given("horizontal_force", rotation.on_base(case, ground).horizontal, FORCE),
        aspect=sheet.given("length_over_width", min(ground.aspect, elastic.LONGEST)),
        modulus=sheet.given("youngs_modulus", ground.modulus, PRESSURE),
    )
    if squeezed:
        slip += sheet.given("squeezed_outwards", squeezed.movement, MOVEMENT)
    elif case.design.methods.embankment:
        sheet.remark("with no triaxial_curve, it leaves out the spreading of the ground under the embankment")
    return abs(slip)
