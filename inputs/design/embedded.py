"""An embedded wall, and the methods that only it has."""

import math
from dataclasses import replace
from typing import Any

from wallcheck.inputs.findings import Findings
from wallcheck.model.code import Code
from wallcheck.model.ground import Ground
from wallcheck.model.methods import Methods
from wallcheck.model.walls import EmbeddedWall, Piles, Prop

_LOWEST_PROP = 0.6
"""Of the retained height. Any lower, and the wall would turn about its prop the other way."""
_THEORIES = ("rankine", "coulomb", "annex_c", "wedge", "fluid_weight")


def wall(values: dict[str, Any], found: Findings) -> EmbeddedWall:
    retained, height = values["retained_height"], values["retained_height"] + values["embedment"]
    props, prop = values.get("props", []), None
    if len(props) > 1:
        message = (
            "only one level of props can be checked; a wall with more needs an analysis of its stages of construction"
        )
        found.error(("wall", "props", 1), message)
    for given in props[:1]:
        prop = Prop(height - given["depth"], **{key: value for key, value in given.items() if key != "depth"})
        if given["depth"] > _LOWEST_PROP * retained:
            found.error(
                ("wall", "props", 0, "depth"), f"this must be no deeper than {found.length(_LOWEST_PROP * retained)}"
            )
        for key in ("capacity", "stiffness"):
            if key in given and "spacing" not in given:
                found.error(("wall", "props", 0, "spacing"), f"{key} is that of one prop, so this key is required too")
    piles = Piles(**values["piles"]) if "piles" in values else None
    for key in ("width", "passive_width"):
        if piles and values["piles"].get(key, 0.0) > piles.spacing + 1e-9:
            found.error(("wall", "piles", key), "this must not exceed the spacing")
    keys = ("bending_stiffness", "moment_capacity", "shear_capacity", "toe_resistance", "cast_in_place")
    face = ((0.0, 0.0), (0.0, height))
    optional = {key: values[key] for key in keys if key in values}
    return EmbeddedWall(
        height=height, embedment=values["embedment"], front=face, back=face, prop=prop, piles=piles, **optional
    )


def methods(chosen: Methods, values: dict[str, Any], code: Code, wall: EmbeddedWall, found: Findings) -> Methods:
    prop = wall.prop
    allowed = ("free_earth", "fixed_earth") if prop else ("full", "simplified")
    equilibrium = values.get("equilibrium", allowed[0])
    if equilibrium not in allowed:
        found.error(
            ("methods", "equilibrium"), f"a wall with {'a' if prop else 'no'} prop takes {' or '.join(allowed)}"
        )
    if "safety_on" in values and not code.global_factors:
        found.warnings.append(f"methods.safety_on has no effect, as {code.name} has partial factors")
    if chosen.earth_pressure not in _THEORIES:
        found.error(
            ("methods", "earth_pressure"), "an embedded wall takes rankine, coulomb, annex_c, wedge or a fluid_weight"
        )
    if chosen.unplanned_excavation >= wall.embedment:
        found.warnings.append("unplanned excavation reaches the toe of the wall")
    if code.global_factors and (wall.moment_capacity or wall.shear_capacity or (prop and prop.capacity)):
        found.assumptions.append("the capacities of the wall and its props are taken as allowable values")
    safety_on = values.get("safety_on", "passive") if code.global_factors else "passive"
    return replace(
        chosen,
        equilibrium=equilibrium,
        safety_on=safety_on,
        clay_active=values.get("clay_active", "crack"),
        piping_head=values.get("piping_head", "hansen"),
    )


def check_ground(wall: EmbeddedWall, ground: Ground, found: Findings) -> None:
    for soil in ground.soils:
        if soil.friction_angle is None and soil.undrained_strength is None and not (soil.ka and soil.kp):
            found.error(
                ("soils", soil.name, "friction_angle"), "this key is required, or undrained_strength, or ka with kp"
            )
    surface = ground.surface
    if surface.points[-1][1] < wall.embedment or -math.tan(surface.far_slope) * wall.height > wall.nominal_height:
        found.error(("ground", "slope"), "the ground behind falls below that in front")
