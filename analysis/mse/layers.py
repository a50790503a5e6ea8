"""What a layer of reinforcement can carry: its strength, and its grip in the soil (Berg et al., 2009, 4.4.7)."""

from wallcheck.analysis.situations import Situation
from wallcheck.mechanics import reinforced
from wallcheck.mechanics.geometry import line_y, surface_y
from wallcheck.mechanics.pressure import overburden
from wallcheck.mechanics.working import BLANK, Sheet
from wallcheck.model.loads import Surcharge
from wallcheck.model.units import FORCE, STEEL_AREA, STRENGTH
from wallcheck.model.walls import BareSlope, MseWall, Reinforcement

NARROW = 0.4
"""The L/H at and below which pullout before a stable face takes a more severe factor."""
SHAKEN_GRIP = 0.8
"""On F* in an earthquake."""


def active_length(situation: Situation[MseWall], kind: str, level: float) -> float:
    """La, from the face to the line of greatest tension."""
    wall = situation.design.wall
    rise = surface_y(situation.design.ground.surface, 0.3 * wall.height) - wall.height
    phi = situation.fill.friction(wall.fill)
    return reinforced.active_length(kind, level, wall.height, phi, rise / (0.3 * wall.height))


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
    """The stress that grips a stretch of a layer."""
    places = (start + (end - start) * (piece + 0.5) / 8 for piece in range(8))
    return sum(gripping_stress(situation, x, layer.level) for x in places) / 8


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
