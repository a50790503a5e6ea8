"""Sliding on a surface through the reinforced fill, and through any soil behind it.

Surfaces leave at the toe, or through the face above any layer. Each layer that they cross pulls with the least of its
design strength and its grip on either side. Capacity is the least factor on the soil's strength, or with
`methods.factor_on` that on the reinforcement or on both. Demand is the factor that the code requires.

Before a stable face the search is that of Kniss et al. (2007): noncircular, by Spencer's method, and through the toe.
A band of fill along the face has the friction of the interface. A failing surface through the facing draws a warning.
"""

import math

from wallcheck.analysis.actions.site import level_at_collapse
from wallcheck.analysis.ground import ground_model, slip_verdicts, slips
from wallcheck.analysis.ground.slips import SlipCase
from wallcheck.analysis.keeping import kept
from wallcheck.analysis.situations import Situation
from wallcheck.analysis.verdicts import Verdict
from wallcheck.checks.check import Check
from wallcheck.mechanics import section
from wallcheck.mechanics.geometry import face_x
from wallcheck.mechanics.slip.search import Bounds
from wallcheck.mechanics.working import Sheet
from wallcheck.model.code import LimitState
from wallcheck.model.units import NUMBER
from wallcheck.model.walls import MseWall

_NEAR = 1.5
"""A wall with less in hand than this is also tried on surfaces through its facing."""
_CLEAR = 1e-4
"""Of the height: how far above a layer a surface leaves the face."""


def cases(situation: Situation[MseWall]) -> list[SlipCase[MseWall]]:
    return _search(situation, situation.design.wall.stable_face is None)


def verify(case: SlipCase[MseWall], sheet: Sheet) -> Verdict:
    situation, factors = case.situation, case.situation.combination.resistances
    required = situation.required("global_stability", factors.compound_stability or factors.global_stability)
    warnings: tuple[str, ...] = ()
    searched = isinstance(case.method.surface, str)
    if situation.design.wall.stable_face and searched and required <= case.factor < _NEAR * required:
        least = min(other.factor for other in _search(situation, True))
        if least < required:
            warnings = (f"a slip that shears the facing above the toe has a factor of only {least:.2f}",)
    return slip_verdicts.verdict(case, required, sheet, warnings)


@kept
def _search(situation: Situation[MseWall], through_face: bool) -> list[SlipCase[MseWall]]:
    design, wall = situation.design, situation.design.wall
    extent, level = ground_model.features(design), level_at_collapse(design)
    levels = [layer.level + _CLEAR * wall.height for layer in wall.layers[1:] if through_face and layer.level > level]
    exits = [(face_x(wall.front, each), each) for each in levels]
    corner_x, corner_level = section.stable_face(wall, design.ground) or (wall.base_width, 0.0)
    endless_face = corner_level == math.inf
    tops = [wall.front[-1], *(tier.top for tier in design.ground.tiers)]
    bounds = Bounds(
        left=0.0,
        right=extent.right,
        reach=extent.height,
        widenings=1,
        floor=design.ground.bedrock,
        exit=exits[0] if exits else (face_x(wall.front, max(level, 0.0)), level),
        entry=wall.front[-1][0] + 0.05 * wall.base_width,
        limits=(-2 * max(level, 0.0) - 1e-6, corner_x if endless_face else math.inf),
        over=(*section.sloping_face(wall)[:-1], (corner_x, 0.0 if endless_face else corner_level)),
        likely_exits=tuple(exits),
        likely_entries=tuple(top[0] + wall.base_width * share for top in tops for share in (0.35, 0.7, 1.0)),
    )
    return slips.cases(situation, bounds, slips.method_of(design, beneath=False), reinforced=True)


CHECK = Check(
    id="compound_stability",
    title="Compound slip",
    manual=__doc__,
    reference="Berg et al. (2009), 4.4.10; Kniss et al. (2007), chapter 8",
    quantity=NUMBER,
    walls=(MseWall,),
    limit_state=LimitState.GROUND,
    cases=cases,
    verify=verify,
    arranges_own_loads=True,
    slow=True,
)
