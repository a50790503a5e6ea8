"""The limit states that a code asks of a wall and that wallcheck does not compute. Each has a row that says so."""

from collections.abc import Callable
from typing import Any

from wallcheck.analysis.situations import Situation, alone
from wallcheck.analysis.verdicts import Verdict
from wallcheck.checks.check import AnyWall, Check, always
from wallcheck.mechanics import NoSolution
from wallcheck.mechanics.working import Sheet
from wallcheck.model.code import LimitState
from wallcheck.model.design import Design
from wallcheck.model.loads import Action, WallLoad
from wallcheck.model.units import NUMBER
from wallcheck.model.walls import STRUCTURES, CantileverWall, EmbeddedWall, GravityWall, MseWall, NailedWall, WallOnBase


def _row(
    check_id: str,
    title: str,
    walls: tuple[type[AnyWall], ...],
    applies: Callable[[Design[AnyWall]], bool],
    by_other_means: str,
) -> Check[AnyWall, Situation]:
    return Check(
        id=check_id,
        title=title,
        manual=f"wallcheck does not compute this, and its row says so. Check by other means: {by_other_means}.",
        quantity=NUMBER,
        walls=walls,
        applies=applies,
        limit_state=LimitState.DESIGN,
        cases=alone,
        verify=_refuse,
        not_computed=by_other_means,
    )


def _refuse(situation: Situation, sheet: Sheet) -> Verdict:
    raise NoSolution("wallcheck does not compute this")


def _has_no_mesh(design: Design[GravityWall]) -> bool:
    return design.wall.mesh is None


def _has_key(design: Design[WallOnBase]) -> bool:
    return design.wall.key is not None


def _is_a_column(design: Design[CantileverWall]) -> bool:
    """A concrete stem is checked in bending alone, which is safe only while its vertical load is light."""
    wall, load = design.wall, sum(max(0.0, each.vertical) for each in design.loads_of(WallLoad))
    return (
        wall.concrete is not None
        and not wall.segments[-1].masonry
        and load > 0.05 * wall.concrete.strength * wall.stem.top
    )


def _has_thin_facing(design: Design[MseWall]) -> bool:
    return design.wall.facing is None


def _has_counterforts(design: Design[CantileverWall]) -> bool:
    return design.wall.counterforts is not None


def _has_tiers(design: Design) -> bool:
    return bool(design.ground.tiers)


def _lacks_fixings(design: Design[EmbeddedWall]) -> bool:
    """Soldier piles may each have their own prop, with no waling, but the file does not say."""
    props = [prop for prop in design.wall.props if prop.type != "slab"]
    return any(not prop.waling or (prop.type == "anchor" and not prop.hold) for prop in props)


def _has_anchors(design: Design[EmbeddedWall]) -> bool:
    return any(prop.type == "anchor" for prop in design.wall.props)


def _needs_apparent_pressure(design: Design[EmbeddedWall]) -> bool:
    return bool(design.wall.props) and design.code.rules.apparent_pressure and not design.methods.apparent_pressure


def _water_flows_under_base(design: Design) -> bool:
    return design.ground.water.behind > max(design.ground.water.front, 0.0)


def _consolidation_is_open(design: Design) -> bool:
    """The oedometer method of `settlement` covers it."""
    return design.methods.settlement != "oedometer" and design.ground.has_fine_foundation


def _is_shaken(design: Design) -> bool:
    return (design.seismic is not None and design.seismic.kh > 0) or any(
        load.action is Action.SEISMIC for load in design.loads
    )


KEY_OF_GRAVITY_WALL = _row("shear_key", "Shear key", (GravityWall,), _has_key, "its strength, and its hold on the wall")

ROWS: list[Check[Any, Situation]] = [
    _row("crushing", "Crushing", (GravityWall,), _has_no_mesh, "the wall's material in compression, or its mesh"),
    _row(
        "stem_buckling",
        "Stem buckling",
        (CantileverWall,),
        _is_a_column,
        "the stem as a column, under its heavy vertical load",
    ),
    _row("counterfort_laps", "Rib laps", (CantileverWall,), _has_counterforts, "the laps and anchorage of their bars"),
    _row("facing", "Facing", (MseWall,), _has_thin_facing, "the strength of the facing, and the wall's deformation"),
    _row("upper_tiers", "Upper tiers", (WallOnBase,), _has_tiers, "each tier, as a wall of its own"),
    _row(
        "apparent_pressure",
        "Apparent pres.",
        (EmbeddedWall,),
        _needs_apparent_pressure,
        "the code's apparent pressure, which can load the wall and its anchors more",
    ),
    _row(
        "prop_fixings",
        "Prop fixings",
        (EmbeddedWall,),
        _lacks_fixings,
        "any waling or anchor's bond that the file does not describe",
    ),
    _row(
        "anchor_testing",
        "Anchor testing",
        (EmbeddedWall,),
        _has_anchors,
        "the tendon, the wall and the ground behind it under an anchor's test load",
    ),
    _row("nail_facing", "Nail facing", (NailedWall,), always, "the facing, beyond the head_strength that is given"),
    _row("nail_stages", "Nail stages", (NailedWall,), always, "each lift of the cut, before its nails are in"),
    _row(
        "base_piping", "Base piping", (WallOnBase,), _water_flows_under_base, "erosion by water flowing under the base"
    ),
    _row(
        "consolidation", "Consolidation", (WallOnBase,), _consolidation_is_open, "long-term settlement of clay or silt"
    ),
    _row(
        "liquefaction", "Liquefaction", STRUCTURES, _is_shaken, "liquefaction, and lasting movement in the earthquake"
    ),
]
