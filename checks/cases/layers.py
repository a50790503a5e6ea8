"""The tension in each layer of reinforcement, and what it can carry (Berg et al., 2009, 4.4.7)."""

import math
from itertools import pairwise
from typing import NamedTuple

from wallcheck import codes
from wallcheck.checks.cases.load_cases import Situation
from wallcheck.checks.cases.loads import usual_factor
from wallcheck.checks.verdict import CHARACTERISTIC, DESIGN, Working
from wallcheck.mechanics import coefficients, granular, reinforced
from wallcheck.mechanics.geometry import line_y, surface_y, weigh
from wallcheck.mechanics.pressure import overburden
from wallcheck.model.code import Actions
from wallcheck.model.design import Design, Load, Reinforcement
from wallcheck.model.units import FORCE, LENGTH, NUMBER, PRESSURE

NARROW = 0.4
"""The L/H at and below which pullout before a stable face takes a more severe factor."""
SHAKEN_GRIP = 0.8
"""On F* in an earthquake."""


class Tension(NamedTuple):
    """Per unit length of wall. The means are of the two edges of the height that the layer serves."""

    spacing: float
    coefficient: float
    vertical_stress: float
    horizontal_stress: float
    direct: float
    """From water and loads on the facing."""
    dynamic: float

    @property
    def static(self) -> float:
        return self.horizontal_stress * self.spacing + self.direct

    def values(self) -> list[Working]:
        return [
            ("tributary_height", self.spacing, LENGTH, CHARACTERISTIC),
            ("K_r", self.coefficient, NUMBER, DESIGN),
            ("vertical_stress", self.vertical_stress, PRESSURE, DESIGN),
            ("horizontal_stress", self.horizontal_stress, PRESSURE, DESIGN),
            ("load_on_facing", self.direct, FORCE, DESIGN),
            ("static_tension", self.static, FORCE, DESIGN),
            ("dynamic_tension", self.dynamic, FORCE, DESIGN),
        ]


TENSION_FORMULAS = {"static_tension": "horizontal_stress * tributary_height + load_on_facing"}


class LayerCase(NamedTuple):
    situation: Situation
    number: int
    """From 0 at the top."""
    layer: Reinforcement
    name: str
    arrangement: str

    def tension(self, factored: bool = True) -> Tension:
        return self.situation.once(_tensions, factored)[self.number]


def cases(situation: Situation) -> list[LayerCase]:
    design = situation.design
    assert design.wall.fill
    found = []
    for number, layer in enumerate(design.wall.fill.layers):
        name = f"layer {number + 1} at {LENGTH.show(design.wall.height - layer.level, design.units)}"
        found.append(LayerCase(situation, number, layer, name, f"{situation.arrangement}, {name}".strip(", ")))
    return found


def assumptions(design: Design) -> tuple[str, ...]:
    """Where a vertical load on the wall is taken to rest."""
    width = LENGTH.show(reinforced.BEARING_WIDTH, design.units)
    loads = (load for load in design.loads if load.type == "wall" and load.vertical > 0)
    return tuple(f"{load.name} bears on the fill over {width} behind the face, and not on the facing" for load in loads)


def active_length(situation: Situation, kind: str, level: float) -> float:
    wall = situation.design.wall
    assert wall.fill
    rise = surface_y(situation.design.ground.surface, 0.3 * wall.height) - wall.height
    phi = situation.fill.friction(wall.fill.soil)
    return reinforced.active_length(kind, level, wall.height, phi, rise / (0.3 * wall.height))


def long_term_strength(layer: Reinforcement) -> float:
    """Tal·Rc, or the allowable tension."""
    return layer.allowable + layer.steel_area * layer.yield_strength + layer.ultimate / (layer.creep * layer.damage)


def rupture_factor(situation: Situation, layer: Reinforcement) -> float:
    return situation.resistance(f"rupture_{layer.type}", "rupture")


def pullout_factor(situation: Situation, layer: Reinforcement) -> float:
    factor = situation.resistance(*["pullout_geosynthetic"] * (layer.type not in reinforced.STEEL), "pullout")
    wall = situation.design.wall
    if wall.fill and wall.fill.face and wall.base_width <= NARROW * wall.height + 1e-9:
        return max(factor, situation.resistance("pullout_narrow", "pullout"))
    return factor


def friction(situation: Situation, layer: Reinforcement) -> float:
    """The design value of F*."""
    wall, ground = situation.design.wall, situation.design.ground
    top = max(y for _, y in ground.surface.points) if ground.slope else wall.height
    factor = reinforced.at_depth(layer.pullout_factor, top - layer.level) / situation.strengths.factors.friction
    return factor * (SHAKEN_GRIP if situation.quake else 1.0)


def mean_stress(situation: Situation, layer: Reinforcement, start: float, end: float) -> float:
    """The unfactored effective stress that grips a stretch of a layer, with βv before a stable face."""
    places = (start + (end - start) * (piece + 0.5) / 8 for piece in range(8))
    return sum(gripping_stress(situation, x, layer.level) for x in places) / 8


def gripping_stress(situation: Situation, x: float, level: float) -> float:
    design = situation.design
    wall, ground = design.wall, design.ground
    top = surface_y(ground.surface, x)
    if ground.slope:
        stress, floor, ru = 0.0, level, None
        for line, soil in ground.slope.strata[::-1]:
            ceiling = min(top, line_y(line, x))
            if ceiling > floor:
                stress, floor, ru = (
                    stress + soil.unit_weight * (ceiling - floor),
                    ceiling,
                    soil.ru if ru is None else ru,
                )
        head = min(top, line_y(ground.slope.water_line, x)) - level if ground.slope.water_line else 0.0
        return max(0.0, stress - max((ru or 0.0) * stress, ground.water.unit_weight * head))
    stress = overburden(situation.site.carried, top, level)
    stress += sum(load.pressure for load in design.loads if _covers_block(load) and not load.variable)
    if wall.fill and wall.fill.face and x <= wall.base_width:
        stress *= reinforced.vertical_stress_factor(wall.base_width / wall.height, 1 - level / wall.height)
    return stress * (1 + min(0.0, situation.quake.kv) if situation.quake else 1.0)


def _covers_block(load: Load) -> bool:
    return load.type == "surcharge" and load.over_heel


def _tensions(situation: Situation, factored: bool) -> list[Tension]:
    design = situation.design
    wall, actions = design.wall, situation.combination.actions if factored else codes.SERVICE.actions
    assert wall.fill
    layers, static = wall.fill.layers, actions
    if factored and situation.quake and design.code.methods.get("seismic_adds_to_factored_tension"):
        static = situation.analysis.situations("ground")[0].combination.actions
    edges = [wall.height, *((upper.level + lower.level) / 2 for upper, lower in pairwise(layers)), 0.0]
    factors, on_masses = (
        [(load.factor if factored else None) or _load_factor(design, each, load) for load in design.loads]
        for each in (static, actions)
    )
    direct = _on_facing(design, static, factors, edges)
    dynamic = _dynamic(situation, on_masses) if situation.quake else [0.0] * len(layers)
    found = []
    for layer, (top, bottom), push, shake in zip(layers, pairwise(edges), direct, dynamic, strict=True):
        ends = [_stresses(situation, static, factors, layer.type, level) for level in (top, bottom)]
        vertical, horizontal = ((a + b) / 2 for a, b in zip(*ends, strict=True))
        found.append(Tension(top - bottom, horizontal / vertical, vertical, horizontal, push, shake))
    return found


def _load_factor(design: Design, actions: Actions, load: Load) -> float:
    if load.variable and load.type == "surcharge" and design.code.methods.get("traffic_as_fill"):
        return min(actions.soil[0], actions.variable_on_ground)
    return usual_factor(actions, load)


def _stresses(
    situation: Situation, actions: Actions, factors: list[float], kind: str, level: float
) -> tuple[float, float]:
    """The design vertical and horizontal effective stresses at a level."""
    design = situation.design
    wall, surface, column = design.wall, design.ground.surface, situation.site.carried
    assert wall.fill
    depth, reach = wall.height - level, 0.7 * wall.height
    backslope = sum(surface_y(surface, reach * (piece + 0.5) / 14) for piece in range(14)) / 14
    above = actions.soil[0] * overburden(column, backslope, wall.height)
    for load, factor in zip(design.loads, factors, strict=True):
        if _covers_block(load):
            above += factor * load.pressure
        elif load.type == "strip":  # its stress fades out as it moves beyond the block
            beyond = max(0.0, load.offset - wall.base_width) / (wall.height / 4)
            above += factor * max(0.0, 1 - beyond) * reinforced.spread(load.vertical, load.offset, load.width, depth)
        elif load.type == "wall" and load.vertical > 0 and level <= load.top:
            above += factor * reinforced.spread(load.vertical, 0.0, reinforced.BEARING_WIDTH, load.top - level)
    own = actions.soil[0] * overburden(column, wall.height, level)
    gravity = 1 + situation.quake.kv if situation.quake else 1.0
    phi, face = situation.fill.friction(wall.fill.soil), wall.fill.face
    horizontal = coefficients.rankine(phi) * reinforced.pressure_ratio(kind, depth) * (above + own)
    if face and face.reduced_pressure and level < face.height:
        k0, sides = (
            coefficients.at_rest(phi),
            min(math.tan(situation.fill.angle(face.friction_angle)), 2 / 3 * math.tan(phi)),
        )
        weight, confined = own / depth, face.height - level
        arched = granular.arched_stress(own - weight * confined, weight, confined, k0, sides, wall.base_width)
        horizontal = min(horizontal, granular.ARCHING_ALLOWANCE * k0 * (above + arched))
    return gravity * (above + own), gravity * horizontal


def _on_facing(design: Design, actions: Actions, factors: list[float], edges: list[float]) -> list[float]:
    """Water and lateral pressure by tributary height. The two nearest layers take a load on the wall."""
    assert design.wall.fill
    levels = [layer.level for layer in design.wall.fill.layers]
    behind, front, weight = design.ground.water

    def water(level: float) -> float:
        return weight * (max(0.0, behind - level) ** 2 - max(0.0, min(front, behind) - level) ** 2) / 2

    pushes = [actions.water[0] * (water(bottom) - water(top)) for top, bottom in pairwise(edges)]
    for load, factor in zip(design.loads, factors, strict=True):
        if load.type == "lateral":
            for i, (top, bottom) in enumerate(pairwise(edges)):
                pushes[i] += factor * load.pressure * max(0.0, min(top, load.top) - max(bottom, load.bottom))
        if load.type == "wall" or (load.type == "lateral" and load.top > edges[0]):
            force, level = load.horizontal, load.top
            if load.type == "lateral":
                foot = max(load.bottom, edges[0])
                force, level = load.pressure * (load.top - foot), (load.top + foot) / 2
            upper = max(0, min(len(levels) - 2, sum(y >= level for y in levels) - 1))
            lower = min(upper + 1, len(levels) - 1)
            arm = levels[upper] - levels[lower] or levels[upper]
            on_upper = (force * (level - levels[upper] + arm) + load.moment) / arm
            pushes[upper] += factor * max(0.0, on_upper)
            pushes[lower] += factor * max(0.0, force - on_upper) * (lower > upper)
    return pushes


def _dynamic(situation: Situation, factors: list[float]) -> list[float]:
    """The inertia of the active zone. Sheets share it equally, and steel by its length beyond the zone."""
    design = situation.design
    wall, surface = design.wall, design.ground.surface
    assert wall.fill and situation.quake
    layers = wall.fill.layers
    mass = 0.0
    for kind in {layer.type for layer in layers}:
        line = [(active_length(situation, kind, y), y) for y in (wall.height * step / 20 for step in range(21))]
        reach = line[-1][0]
        for _ in range(20 * (kind not in reinforced.STEEL)):  # the plane goes on up to the ground
            reach = min(3 * wall.height, active_length(situation, kind, surface_y(surface, reach)))
        zone = [*line, (reach, surface_y(surface, reach)), *(p for p in surface.points[::-1] if p[0] < reach)]
        own = weigh(zone, [band[:3] for band in situation.site.carried]).force
        for load, factor in zip(design.loads, factors, strict=True):
            own += factor * (
                load.pressure * reach if _covers_block(load) else max(0.0, load.vertical) * (load.offset < reach)
            )
        mass = max(mass, own)
    shares = [1.0] * len(layers)
    if all(layer.type in reinforced.STEEL for layer in layers):
        shares = [max(1e-6, layer.length - active_length(situation, layer.type, layer.level)) for layer in layers]
    return [situation.quake.kh * mass * share / sum(shares) for share in shares]
