"""What a layer of reinforcement can carry: its strength, and its grip in the soil (Berg et al., 2009, 4.4.7)."""

import math
from collections.abc import Sequence

from wallcheck.analysis.situations import Situation, is_of
from wallcheck.mechanics import NoSolution, coefficients, reinforced
from wallcheck.mechanics.geometry import line_y, surface_y
from wallcheck.mechanics.pressure import overburden
from wallcheck.mechanics.working import BLANK, Sheet, lesser, tan
from wallcheck.model.design import Design
from wallcheck.model.loads import Surcharge
from wallcheck.model.units import ANGLE, FORCE, STEEL_AREA, STRENGTH
from wallcheck.model.walls import BareSlope, MseWall, Reinforcement

NARROW = 0.4
"""The L/H at and below which pullout before a stable face takes a more severe factor."""
SHAKEN_GRIP = 0.8
"""On F* in an earthquake."""


COULOMB_FROM = math.radians(10)
"""The simplified method takes no credit for less batter than this."""


def is_ncma(design: Design) -> bool:
    return design.methods.reinforced_soil == "ncma"


def method(design: Design) -> str:
    return "NCMA method" if is_ncma(design) else "simplified method"


def coefficient(situation: Situation[MseWall]) -> float:
    """Ka of the reinforced fill, horizontally. NCMA takes Coulomb's, with the slope, and ⅔φ on the facing."""
    phi, delta, beta, batter = _angles(situation)
    if not is_ncma(situation.design) and batter < COULOMB_FROM - 1e-9:
        return coefficients.rankine(phi)
    if beta > phi:
        raise NoSolution("the backslope is steeper than the design friction angle of the reinforced fill")
    ka = coefficients.coulomb(phi, delta, beta, -batter)
    return ka * math.cos(delta - batter) if is_ncma(situation.design) else ka


def plane_angle(situation: Situation[MseWall]) -> float:
    """Of the plane behind the active zone of a sheet or a grid, from the horizontal."""
    return reinforced.coulomb_plane(*_angles(situation))


def active_length(situation: Situation[MseWall], kind: str, level: float) -> float:
    """La, from the face to the line of greatest tension. That line starts behind any blocks."""
    wall = situation.design.wall
    if kind not in reinforced.STEEL and (wall.batter or is_ncma(situation.design)):
        return wall.facing_width + level * (1 / math.tan(plane_angle(situation)) - math.tan(wall.batter))
    rise = surface_y(situation.design.ground.surface, wall.crest_x + 0.3 * wall.height) - wall.height
    phi = situation.fill.friction(wall.fill)
    return wall.facing_width + reinforced.active_length(kind, level, wall.height, phi, rise / (0.3 * wall.height))


def _angles(situation: Situation[MseWall]) -> tuple[float, float, float, float]:
    """φ, δ, β and the batter. β is the mean slope over one height; tiers count as a surcharge instead."""
    design, wall = situation.design, situation.design.wall
    phi = situation.fill.friction(wall.fill)
    if not is_ncma(design):
        return phi, 0.0, 0.0, wall.batter
    rise = 0.0 if design.ground.tiers else surface_y(design.ground.surface, wall.crest_x + wall.height) - wall.height
    return phi, 2 / 3 * phi, max(0.0, math.atan2(rise, wall.height)), wall.batter


def weight_on_joint(situation: Situation[MseWall], level: float) -> float:
    """Of the blocks above a level. Those above the hinge height lean on the fill, and water buoys them up."""
    wall, water = situation.design.wall, situation.design.ground.water
    if wall.facing is None:
        return 0.0
    top = min(wall.height, level + wall.facing.width / math.tan(wall.batter)) if wall.batter else wall.height
    submerged = max(0.0, min(top, max(water.behind, water.front)) - level)
    weight = wall.facing.unit_weight * (top - level) * min(1.0, situation.gravity) - water.unit_weight * submerged
    return wall.facing.width * max(0.0, weight)


def connection_strength(situation: Situation, layer: Reinforcement, sheet: Sheet = BLANK) -> float:
    """The long-term value, which is infinite where none is given. An earthquake leaves 80% of a tested one."""
    if not (layer.connection_tests and is_of(situation, MseWall)):
        return sheet.given("connection_strength", layer.connection, FORCE) if layer.connection < math.inf else math.inf
    weight = weight_on_joint(situation, layer.level)
    line = min(
        layer.connection_tests,
        key=lambda each: min(each.limit, each.intercept + weight * math.tan(each.friction_angle)),
    )
    normal, angle = (
        sheet.given("weight_of_blocks", weight, FORCE),
        sheet.given("friction_angle", line.friction_angle, ANGLE),
    )
    strength = sheet.given("intercept", line.intercept, FORCE) + normal * tan(angle)
    if line.limit < math.inf:
        strength = lesser(strength, sheet.given("limit", line.limit, FORCE))
    return sheet.let("connection_strength", (SHAKEN_GRIP if situation.quake else 1.0) * strength, FORCE)


def long_term_strength(layer: Reinforcement, sheet: Sheet = BLANK) -> float:
    """Tal·Rc, or the allowable tension."""
    if layer.allowable:
        return sheet.let("allowable_tension", layer.allowable, FORCE)
    if layer.ultimate:
        ultimate = sheet.given("ultimate_strength", layer.ultimate, FORCE)
        return ultimate / (sheet.let("creep_reduction", layer.creep) * sheet.let("other_reductions", layer.damage))
    return sheet.let("steel_area", layer.steel_area, STEEL_AREA) * sheet.given(
        "yield_strength", layer.yield_strength, STRENGTH
    )


def rupture_divisor(situation: Situation, layer: Reinforcement) -> float:
    factors = situation.combination.resistances
    of_type = {"steel_strip": factors.rupture_steel_strip, "steel_grid": factors.rupture_steel_grid}
    return situation.required("rupture", of_type.get(layer.type) or factors.rupture)


def pullout_divisor(situation: Situation, layer: Reinforcement) -> float:
    factors, wall = situation.combination.resistances, situation.design.wall
    of_type = None if layer.type in reinforced.STEEL else factors.pullout_geosynthetic
    divisor = situation.required("pullout", of_type or factors.pullout)
    if isinstance(wall, MseWall) and wall.stable_face and wall.base_width <= NARROW * wall.height + 1e-9:
        return max(divisor, situation.required("pullout", factors.pullout_narrow or factors.pullout))
    return divisor


def pullout_factor(situation: Situation, layer: Reinforcement) -> float:
    """The design value of F*."""
    wall, surface = situation.design.wall, situation.design.ground.surface
    top = max(y for _, y in surface.points) if isinstance(wall, BareSlope) else wall.height
    factor = reinforced.at_depth(layer.pullout_factor, top - layer.level) / situation.strengths.factors.friction
    return SHAKEN_GRIP * factor if situation.quake else factor


def mean_stress(situation: Situation, layer: Reinforcement, start: float, end: float) -> float:
    """The stress that grips a stretch of a layer, between two distances from the face."""
    places = [layer.start + start + (end - start) * (piece + 0.5) / 8 for piece in range(8)]
    return sum(gripping_stresses(situation, places, layer.level)) / 8


def gripping_stresses(situation: Situation, places: Sequence[float], level: float) -> list[float]:
    """At each x. Under level ground, it is the same all along a wall's layer."""
    design = situation.design
    if isinstance(design.wall, MseWall) and design.ground.surface.is_level and not design.wall.stable_face:
        return [gripping_stress(situation, places[0], level)] * len(places)
    return [gripping_stress(situation, x, level) for x in places]


def gripping_stress(situation: Situation, x: float, level: float) -> float:
    """σv′, unfactored and with no variable load. Before a stable face it is cut by βv (Kniss et al., 2007)."""
    design, wall = situation.design, situation.design.wall
    top = surface_y(design.ground.surface, x)
    if isinstance(wall, BareSlope):
        return _stress_in_slope(wall, design.ground.water.unit_weight, x, top, level)
    stress = overburden(situation.site.carried, top, level)
    stress += sum(load.pressure for load in design.loads_of(Surcharge) if load.over_heel and not load.variable)
    if isinstance(wall, MseWall) and wall.stable_face and x <= wall.base_width:
        stress *= reinforced.vertical_stress_factor(wall.base_width / wall.height, 1 - level / wall.height)
    return stress * min(1.0, situation.gravity)


def _stress_in_slope(slope: BareSlope, water_weight: float, x: float, top: float, level: float) -> float:
    """The pore pressure is the greater of that from the water line, and that from the ru of the layer's own soil."""
    stress, floor, soils = 0.0, level, []
    for stratum in reversed(slope.strata):
        ceiling = min(top, line_y(stratum.top, x))
        if ceiling > floor:
            stress, floor = stress + stratum.soil.unit_weight * (ceiling - floor), ceiling
            soils.append(stratum.soil)
    head = min(top, line_y(slope.water_line, x)) - level if slope.water_line else 0.0
    return max(0.0, stress - max(soils[0].ru * stress if soils else 0.0, water_weight * head))
