"""A design as one mass of ground with design strengths and loads, for slip surfaces and finite elements."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from wallcheck.checks.cases import MissingInput, seepage, ties
from wallcheck.checks.cases.load_cases import Situation
from wallcheck.checks.cases.loads import centre_x, permanent
from wallcheck.checks.cases.strengths import assumed_critical_angle
from wallcheck.mechanics import section
from wallcheck.mechanics.geometry import surface_y
from wallcheck.mechanics.loading import Barrier, Material, PointLoad, Pressure, Problem
from wallcheck.mechanics.numerics import gauss_points
from wallcheck.mechanics.pressure import overburden
from wallcheck.mechanics.reinforced import BEARING_WIDTH
from wallcheck.mechanics.section import Region, Section, Window
from wallcheck.model.design import Design, Load
from wallcheck.model.units import LENGTH


class State(NamedTuple):
    """One way for the ground's own weight, or for a load, to act."""

    label: str
    factor: float
    over_heel: bool = True


Arrangement = tuple[State, ...]
"""The state of the weight, then that of each load."""


def states(situation: Situation) -> list[list[State]]:
    """For the weight and for each load, with the heaviest first. Every load counts as one on the ground."""
    design, actions = situation.design, situation.combination.actions

    def levels(name: str, high: float, low: float) -> list[State]:
        return [State("", high)] if high == low else [State(f"{name} high", high), State(f"{name} low", low)]

    found = [levels("weights", *situation.combination.sliding_mass)]
    for load in design.loads:
        if not load.variable:
            ways = levels(load.name, *permanent(load.factor, actions.surcharge))
        else:
            on = load.factor or actions.variable_on_ground
            ways = [State(load.name, on), State(f"no {load.name}", 0.0)]
            heel = design.wall.back and design.wall.base_width > design.wall.back[-1][0]
            if heel and load.type == "surcharge" and load.over_heel and not design.methods.surcharge_stabilises:
                ways.insert(1, State(f"{load.name} behind the heel", on, False))
        found.append(ways)
    return found


def unloaded(situation: Situation) -> Arrangement:
    return states(situation)[0][0], *(State("", 0.0) for _ in situation.design.loads)


def label(situation: Situation, arrangement: Arrangement) -> str:
    return ", ".join(filter(None, (situation.arrangement, *(state.label for state in arrangement))))


def features(design: Design) -> tuple[float, float, float]:
    """The x of the outermost things that matter on either side, and the height between them."""
    wall, ground = design.wall, design.ground
    points = list(ground.surface.points)
    if ground.slope:
        # The ends of level stretches mark no feature.
        points = [p for i, p in enumerate(points) if any(q[1] != p[1] for q in points[max(0, i - 1) : i + 2])]
    else:
        points += section.underside(wall)
        points += [(layer.length, layer.level) for layer in wall.fill.layers] if wall.fill else []
        if ground.front_slope and math.isfinite(ground.front_drop):
            points.append((-ground.front_drop / math.tan(ground.front_slope), wall.embedment - ground.front_drop))
    xs, ys = [x for x, _ in points], [y for _, y in points]
    height = max(ys) - min(ys)
    strips = [load for load in design.loads if load.type == "strip"]
    edges = [x for load in strips for x in extent(design, load, True)]
    if ground.slope:  # with no wall, a failure under any load counts
        return min(xs + edges), max(xs + edges), max([height, *(load.width / 4 for load in strips)])
    xs += [x for x in edges if min(xs) - 4 * height < x < max(xs) + 4 * height]
    return min(xs), max(xs), height


def way_to_give_rock(design: Design) -> str:
    """Advice on how to keep a mechanism from going ever deeper."""
    if design.wall.embedded:
        return "give a stronger layer at the foot of ground.retained"
    return "give ground.bedrock or a deeper layer"


def cut(design: Design, window: Window) -> Section:
    """At collapse, so after any unplanned excavation."""
    return section.build(
        design.wall, design.ground, design.wall.embedment - design.methods.unplanned_excavation, window
    )


def problem(situation: Situation, ground: Section, arrangement: Arrangement, reinforced: bool) -> Problem:
    design, weight, quake = situation.design, arrangement[0].factor, situation.quake
    present = {cell.region for strip in ground.strips for cell in strip.cells}
    materials = [
        _material(situation, region, weight) if index in present else Material(0.0, 0.0)
        for index, region in enumerate(ground.regions)
    ]
    pressures, forces = [], []
    kh, kv = (quake.kh, quake.kv) if quake else (0.0, 0.0)
    for load, (_, factor, over_heel) in zip(design.loads, arrangement[1:], strict=True):
        if factor and load.pressure and load.type != "lateral":
            pressures.append(Pressure(*extent(design, load, over_heel), factor * load.pressure))
        elif factor and load.type != "surcharge":
            for x, y, down, push, couple in _point_loads(design, load):
                if bears_on_fill(design, load):
                    near, far = bearing_strip(design)
                    pressures.append(Pressure(near, far, factor * down / (far - near)))
                    down = 0.0
                push += kh * max(down, 0.0)
                forces.append(PointLoad(x, y, factor * down * (1 + kv), factor * push, factor * couple))
    owner = design.wall.fill or design.ground.slope
    layers = [situation.once(ties.tie, layer) for layer in owner.layers] if owner and reinforced else []
    water_weight = weight * design.ground.water.unit_weight
    return Problem(ground, materials, water_weight, pressures, forces, layers, kh, kv, situation.once(_barrier))


def bears_on_fill(design: Design, load: Load) -> bool:
    """The facing of an MSE wall takes no downward load."""
    return design.wall.fill is not None and load.type == "wall" and load.vertical > 0


def bearing_strip(design: Design) -> tuple[float, float]:
    """The x of the two edges of the fill on which such a load bears."""
    return 0.0, min(BEARING_WIDTH, design.wall.base_width)


def assumptions(situation: Situation) -> tuple[str, ...]:
    design, ground = situation.design, situation.design.ground
    found = []
    if situation.fill.critical:
        soils = ground.soils if ground.slope else [layer.soil for layer in ground.retained]
        found += [assumed_critical_angle(s) for s in soils if s.friction_angle and not s.critical_friction_angle]
    if any(bears_on_fill(design, load) for load in design.loads):
        width = LENGTH.show(bearing_strip(design)[1], design.units)
        found.append(f"a vertical load on the wall spreads into the fill, over {width} behind the face")
    return tuple(found)


def _barrier(situation: Situation) -> Barrier | None:
    """The head lost or gained in flow is the change that flow makes to the effective stress beside the wall."""
    design, site = situation.design, situation.site
    wall, (behind, front, weight) = design.wall, design.ground.water
    if not wall.front:
        return None
    if not (wall.embedded and situation.seepage):
        return Barrier(wall.front, wall.base_width)
    floor = wall.embedment - design.methods.unplanned_excavation
    flow = seepage.flow(situation, floor, 0.0)
    tops = {0.0, behind, front, floor, *(band.top for band in flow.behind + flow.front)}
    changes = []
    for level in sorted(top for top in tops if 0 <= top <= wall.height):
        before = overburden(site.front, floor, level) - overburden(flow.front, floor, level)
        after = overburden(site.behind, wall.height, level) - overburden(flow.behind, wall.height, level)
        changes.append((level, before / weight, after / weight))
    return Barrier(wall.front, wall.base_width, tuple(changes))


def _material(situation: Situation, region: Region, factor: float) -> Material:
    role, soil = region
    if soil is None:
        wall = factor * situation.design.wall.unit_weight
        return (
            Material(wall, wall)
            if role == "wall"
            else Material(0.0, factor * situation.design.ground.water.unit_weight)
        )
    if soil.friction_angle is None and soil.undrained_strength is None:
        raise MissingInput(f"soils.{soil.name}.friction_angle")
    phi, c = (situation.strengths if role == "foundation" else situation.fill).of(soil)
    wet = soil.saturated_unit_weight or soil.unit_weight
    return Material(factor * soil.unit_weight, factor * wet, 0.0 if role == "reinforced" else c, math.tan(phi), soil.ru)


def extent(design: Design, load: Load, over_heel: bool) -> tuple[float, float]:
    """The x of the two edges of a load on the ground."""
    slope, wall = design.ground.slope, design.wall
    if slope:
        way = -1.0 if slope.plateau < slope.crest else 1.0
        near = slope.crest + way * load.offset
        far = slope.plateau if load.type == "surcharge" else near + way * load.width
        return min(near, far), max(near, far)
    near = wall.back[-1][0] + load.offset
    if not (over_heel and load.over_heel) and not (wall.fill and load.type == "strip"):  # it still loads reinforcement
        near = max(near, wall.base_width)
    return near, math.inf if load.type == "surcharge" else near + load.width


def _point_loads(design: Design, load: Load) -> Iterator[PointLoad]:
    wall = design.wall
    if load.type == "strip":
        x = extent(design, load, True)[0]
        yield PointLoad(x, surface_y(design.ground.surface, x), load.vertical)
    elif load.type == "wall":
        yield PointLoad(centre_x(wall, load.top), load.top, load.vertical, load.horizontal, load.moment)
    else:
        for y, length in gauss_points((load.bottom, load.top), wall.height / 3):
            yield PointLoad(centre_x(wall, y), y, 0.0, load.pressure * length)
