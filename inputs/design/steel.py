"""The key `wall.steel`: a section of sheet piles or soldier piles, and what corrosion leaves of it."""

import math
from dataclasses import replace
from typing import Any

from wallcheck.inputs.findings import Findings
from wallcheck.mechanics import steel
from wallcheck.model.code import Code
from wallcheck.model.members import Steel
from wallcheck.model.walls import EmbeddedWall

_PATH = ("wall", "steel")
_OF_SHEETS = ("width", "area", "section_modulus")


def fitted(wall: EmbeddedWall, values: dict[str, Any], code: Code, found: Findings) -> EmbeddedWall:
    """The wall with the capacities of its section, and with its stiffness unless that is given."""
    given, before = values["steel"], len(found.problems)
    for key in ("moment_capacity", "shear_capacity"):
        found.at_most_one(("wall",), values, "steel", key)
    _check(given, wall, found)
    if len(found.problems) > before:
        return wall
    if "corrosion" not in given:
        found.assumptions.append("wall.steel.corrosion is taken as 0")
    new, old = (_section(given, wall, code, loss) for loss in (0.0, given.get("corrosion", 0.0)))
    return replace(
        wall,
        steel=old,
        moment_capacity=steel.plain_moment(old, gamma_m0=code.rules.gamma_m0),
        shear_capacity=steel.shear(old, code.rules.gamma_m0),
        bending_stiffness=wall.bending_stiffness or steel.rigidity(new),
    )


def _check(given: dict[str, Any], wall: EmbeddedWall, found: Findings) -> None:
    shape = given["shape"]
    if (shape == "H") != (wall.piles is not None):
        found.error((*_PATH, "shape"), "soldier piles, under wall.piles, are H; a wall without them is Z or U")
    for key in (*_OF_SHEETS, "plastic_modulus"):
        if shape == "H" and key in given:
            found.error((*_PATH, key), "an H section has this from its dimensions; remove it")
        elif shape != "H" and key in _OF_SHEETS and key not in given:
            found.error((*_PATH, key), "this key is required for sheet piles")
    if (shape == "U") != ("interlock_factor" in given):
        found.error((*_PATH, "interlock_factor"), "U piles need this key, and no others have it")
    if given.get("corrosion", 0.0) > 0.8 * min(given["flange_thickness"], given["web_thickness"]):
        found.error((*_PATH, "corrosion"), "this leaves next to nothing of the section")
    if given["depth"] <= 2 * given["flange_thickness"]:
        found.error((*_PATH, "depth"), "this must be more than the two flanges")
    elastic = given.get("section_modulus", math.nan)
    if not 1 <= given.get("plastic_modulus", elastic) / elastic <= 1.5 and not math.isnan(elastic):
        found.error((*_PATH, "plastic_modulus"), "this must be from 1 to 1.5 times section_modulus")
    if elastic > given.get("area", math.inf) * given["depth"] / 2:
        found.error((*_PATH, "section_modulus"), "no section of this area and depth has so much; check the units")


def _section(given: dict[str, Any], wall: EmbeddedWall, code: Code, loss: float) -> Steel:
    """An H section has no fillets. A sheet pile loses as great a share as its thinnest part, and has webs at 45°."""
    flange, web = given["flange_thickness"] - loss, given["web_thickness"] - loss
    depth, breadth = given["depth"], given["flange_width"]
    if wall.piles:
        depth, breadth, width = depth - loss, breadth - loss, wall.piles.spacing
        inner = depth - 2 * flange
        area = (2 * breadth * flange + web * inner) / width
        elastic = (breadth * depth**3 - (breadth - web) * inner**3) / (6 * depth * width)
        plastic = (breadth * flange * (depth - flange) + web * inner**2 / 4) / width
        web_length = inner
    else:
        share, width = min(flange / given["flange_thickness"], web / given["web_thickness"]), given["width"]
        area, elastic = share * given["area"], share * given["section_modulus"]
        plastic = share * given.get("plastic_modulus", given["section_modulus"])
        web_length = (depth - flange) * math.sqrt(2) / (2 if given["shape"] == "U" else 1)
    return Steel(
        shape=given["shape"],
        yield_strength=given["yield_strength"],
        area=area,
        elastic_modulus=elastic,
        plastic_modulus=plastic,
        shear_area=web * (depth - flange) / width,
        depth=depth,
        flange_slenderness=breadth / flange,
        web_slenderness=web_length / web,
        interlock_factor=given.get("interlock_factor", 1.0),
        european=code.rules.concrete == "en1992",
        allowable=code.global_factors,
    )
