"""The limit states that a code asks of a wall and that wallcheck does not compute. Each has a row that says so."""

from collections.abc import Callable
from typing import NamedTuple

from wallcheck.model.design import Design

_BASED = ("cantilever", "gravity", "mse")


class LimitState(NamedTuple):
    id: str
    title: str
    walls: tuple[str, ...]
    applies: Callable[[Design], bool]
    what: str
    """What the engineer must check by other means."""


def _always(_: Design) -> bool:
    return True


def _has_key(design: Design) -> bool:
    return design.wall.key is not None


def _has_prop(design: Design) -> bool:
    return bool(design.wall.embedded and design.wall.embedded.prop)


def _needs_apparent_pressure(design: Design) -> bool:
    return _has_prop(design) and bool(design.code.methods.get("apparent_pressure"))


def _has_piles(design: Design) -> bool:
    return bool(design.wall.embedded and design.wall.embedded.piles)


def _water_flows_under_base(design: Design) -> bool:
    return design.ground.water.behind > max(design.ground.water.front, 0.0)


def _on_fine_soil(design: Design) -> bool:
    return any(soil.kind in ("clay", "silt") or soil.undrained_strength for _, _, soil in design.ground.foundation)


def _is_shaken(design: Design) -> bool:
    return design.seismic is not None and design.seismic.kh > 0


LIMIT_STATES = (
    LimitState("anchorage", "Anchorage", ("cantilever",), _always, "anchorage, laps, joints and secondary steel"),
    LimitState("crushing", "Crushing", ("gravity",), _always, "the wall's material in compression, or its mesh"),
    LimitState("shear_key", "Shear key", _BASED, _has_key, "its strength, and its moment on the base"),
    LimitState("facing", "Facing", ("mse",), _always, "the strength of the facing, and the wall's deformation"),
    LimitState(
        "apparent_pressure",
        "Apparent pres.",
        ("embedded",),
        _needs_apparent_pressure,
        "the code's apparent pressure, which can load the wall and its anchors more",
    ),
    LimitState("prop_fixings", "Prop fixings", ("embedded",), _has_prop, "walings, and an anchor's hold in the ground"),
    LimitState("lagging", "Lagging", ("embedded",), _has_piles, "the lagging between the piles"),
    LimitState(
        "base_piping", "Base piping", _BASED, _water_flows_under_base, "erosion by water flowing under the base"
    ),
    LimitState("consolidation", "Consolidation", _BASED, _on_fine_soil, "long-term settlement of clay or silt"),
    LimitState(
        "liquefaction",
        "Liquefaction",
        (*_BASED, "embedded", "none"),
        _is_shaken,
        "liquefaction, and lasting movement in the earthquake",
    ),
)
