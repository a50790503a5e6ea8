"""The probability that the wall fails, given how uncertain its soils and loads are.

It runs on request, which a section `reliability` in the design makes. That names the uncertain numbers, and the target.
Demand is the target index. Capacity is the reliability index of the wall, which fails if any one limit state does.

Each limit state is another check, with no partial factors. Its index is found by the first-order method, and confirmed
by seeded sampling. Where sampling finds the wall less safe, its index is taken. A search that does not converge fails.
The result gives the design point of each limit state, and each variable's share in it.
"""

from dataclasses import replace

from wallcheck import codes
from wallcheck.analysis import MissingInput
from wallcheck.analysis.situations import Situation, alone
from wallcheck.analysis.verdicts import Verdict
from wallcheck.checks.check import Check
from wallcheck.mechanics.working import Sheet
from wallcheck.model.code import LimitState, Resistances
from wallcheck.model.design import Design
from wallcheck.model.loads import Action
from wallcheck.model.units import NUMBER
from wallcheck.model.walls import STRUCTURES, CantileverWall

OF_THE_GROUND = (
    *("sliding", "level_sliding", "bearing", "overturning", "joint_sliding", "joint_overturning"),
    *("pullout", "internal_sliding", "crest_toppling", "compound_stability", "global_stability"),
    *("embedment", "vertical_equilibrium", "anchor_bond", "deadman", "deep_slip", "piping", "heave", "uplift"),
)
OF_MEMBERS = (
    *(
        f"{member}_{way}"
        for member in ("stem", "heel", "toe", "counterfort", "masonry")
        for way in ("bending", "shear")
    ),
    *("counterfort_ties", "masonry_compression", "stem_joint", "shear_key", "mesh", "rupture", "connection"),
    *("block_shear", "wall_bending", "wall_shear", "prop", "waling", "lagging", "base_slab"),
)
"""These two list the checks of collapse. The others are of service, or are rules of good practice."""

_OF_COLLAPSE = frozenset(LimitState) - {LimitState.SERVICE, LimitState.DESIGN}


def without_factors(design: Design) -> Design:
    """Under its persistent loads, with none on any load, any strength of soil, or any resistance of the ground."""
    softened = any(combination.critical_fill for combination in design.code.combinations)
    unfactored = Resistances._make([1.0] * len(Resistances._fields))
    plain = replace(codes.SERVICE, name="Unfactored", resistances=unfactored, critical_fill=softened)
    combinations = replace(plain, verifies=_OF_COLLAPSE, service=False), codes.SERVICE, codes.UNCOMBINED
    code = replace(design.code, combinations=combinations)
    loads = tuple(replace(load, factor=None, concrete_factor=None, psi_0=1.0) for load in design.loads)
    wall = design.wall
    if isinstance(wall, CantileverWall) and wall.concrete:
        wall = replace(wall, concrete=wall.concrete._replace(concrete_factor=1.0, steel_factor=1.0))
    return replace(design, code=code, wall=wall, loads=loads)


def has_events(design: Design) -> bool:
    return design.has(Action.SEISMIC) or design.has(Action.ACCIDENTAL)


def verify(situation: Situation, sheet: Sheet) -> Verdict:
    """This serves a design with nothing uncertain. Any other is built again for each trial, by api/_reliability.py."""
    raise MissingInput("reliability.variables")


CHECK = Check(
    id="reliability",
    title="Reliability",
    manual=__doc__,
    reference="Hasofer and Lind (1974); EN 1990, Annex C",
    quantity=NUMBER,
    walls=STRUCTURES,
    limit_state=LimitState.DESIGN,
    cases=alone,
    verify=verify,
    on_request=True,
    slow=True,
)
