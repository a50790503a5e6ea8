"""How far a wall turns into its finished fill, which raises the pressure on it in service (Bolton, 1991, 3.3)."""

from wallcheck.analysis.rigid import compacted_fill, ground_movement, service
from wallcheck.analysis.rigid.load_cases import LoadCase
from wallcheck.mechanics import elastic
from wallcheck.mechanics.numerics import root
from wallcheck.model.walls import RigidWall


def of(case: LoadCase[RigidWall]) -> float:
    """That which the design imposes, and that from consolidation under an embankment."""
    return case.design.methods.inward_rotation + _from_consolidation(case)


def _from_consolidation(case: LoadCase[RigidWall]) -> float:
    """The rising pressure tilts the base forwards again, and so takes back part of it."""
    design, situation = case.design, case.situation
    if not (design.methods.embankment and design.ground.has_fine_foundation):
        return 0.0
    ground = service.foundation(situation)
    free = -ground_movement.tilts(case).in_consolidation
    if free <= 0:
        return 0.0
    before = compacted_fill.moment(situation, 0.0, case.surcharge, 0.0, 0.0)

    def surplus(rotation: float) -> float:
        added = compacted_fill.moment(situation, 0.0, case.surcharge, 0.0, rotation) - before
        taken_back = elastic.tilt(added, design.wall.base_width, ground.aspect, ground.modulus, ground.poisson)
        return free - taken_back - rotation

    return root(surplus, 0.0, free, free, surplus(free), tolerance=1e-6) if surplus(free) < 0 else free
