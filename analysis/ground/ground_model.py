"""A design as one mass of ground with design strengths and loads, for slip surfaces and finite elements."""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from wallcheck.analysis.actions import seepage
from wallcheck.analysis.actions.loads import levels_of, passing_factor, permanent
from wallcheck.analysis.actions.strengths import assumed_critical_angle
from wallcheck.analysis.ground import nails, ties
from wallcheck.analysis.keeping import kept
from wallcheck.analysis.rigid.arrangements import worst_cases
from wallcheck.analysis.scenarios import label
from wallcheck.analysis.situations import Situation, is_of
from wallcheck.mechanics import section
from wallcheck.mechanics.geometry import centre_x, line_y, mean_unit_weight, surface_y
from wallcheck.mechanics.loading import Barrier, Material, PointLoad, Pressure, Problem
from wallcheck.mechanics.numerics import gauss_points
from wallcheck.mechanics.pressure import overburden
from wallcheck.mechanics.reinforced import BEARING_WIDTH
from wallcheck.mechanics.section import Region, Section, Window
from wallcheck.model.code import HighLow
from wallcheck.model.design import Design
from wallcheck.model.ground import Ground
from wallcheck.model.loads import GroundLoad, LateralPressure, Load, Seismic, StripLoad, Surcharge, WallLoad
from wallcheck.model.points import Line, Point
from wallcheck.model.units import LENGTH
from wallcheck.model.walls import (
    BareSlope,
    CantileverWall,
    EmbeddedWall,
    MseWall,
    RigidWall,
    Structure,
    Wall,
    is_restrained,
    reinforcement_of,
    upper_layers_of,
)


class State(NamedTuple):
    """One way for the ground's own weight, or for a load, to act."""

    label: str
    factor: float
    over_heel: bool = True


Arrangement = tuple[State, ...]
"""The state of the weight, then that of each load."""


class Extent(NamedTuple):
    """The x of the outermost things that matter on either side, and the height between them."""

    left: float
    right: float
    height: float


def states(situation: Situation) -> list[list[State]]:
    """For the weight and for each load, with the heaviest first. Every load counts as one on the ground."""
    design, actions = situation.design, situation.combination.actions
    has_heel = isinstance(design.wall, Wall) and design.wall.heel_x > design.wall.crest_x
    found = [_high_and_low("weights", situation.combination.sliding_mass)]
    for load in design.loads:
        if not load.variable:
            found.append(_high_and_low(load.name, permanent(load.factor, actions.surcharge)))
            continue
        on = load.factor or passing_factor(actions, load)
        ways = [State(load.name, on)]
        if has_heel and isinstance(load, Surcharge) and load.over_heel and not design.methods.surcharge_stabilises:
            ways.append(State(f"{load.name} behind the heel", on, over_heel=False))
        found.append([*ways, State(f"no {load.name}", 0.0)])
    return found


def heaviest(situation: Situation) -> Arrangement:
    return tuple(ways[0] for ways in states(situation))


def unloaded(situation: Situation) -> Arrangement:
    return heaviest(situation)[0], *(State("", 0.0) for _ in situation.design.loads)


def neighbours(situation: Situation, arrangement: Arrangement) -> list[Arrangement]:
    """Those that differ from it in one state at most."""
    return [
        (*arrangement[:i], state, *arrangement[i + 1 :]) for i, ways in enumerate(states(situation)) for state in ways
    ]


def name_of(situation: Situation, arrangement: Arrangement) -> str:
    return label(situation.arrangement, *(state.label for state in arrangement))


def features(design: Design) -> Extent:
    wall, strips = design.wall, design.loads_of(StripLoad)
    points = _bends(design.ground.surface.points) if isinstance(wall, BareSlope) else _corners(wall, design.ground)
    xs, ys = [x for x, _ in points], [y for _, y in points]
    xs += [row.end[0] for row in wall.nails] if isinstance(wall, BareSlope) else []
    height = max(ys) - min(ys)
    edges = [x for load in strips for x in extent(design, load)]
    if isinstance(wall, BareSlope):  # with no wall, a failure under any load counts
        return Extent(min(xs + edges), max(xs + edges), max([height, *(load.width / 4 for load in strips)]))
    xs += [x for x in edges if min(xs) - 4 * height < x < max(xs) + 4 * height]
    return Extent(min(xs), max(xs), height)


def extent(design: Design, load: GroundLoad, over_heel: bool = True) -> tuple[float, float]:
    """The x of the two edges of a load on the ground."""
    wall = design.wall
    if isinstance(wall, BareSlope):
        way = -1.0 if wall.plateau_x < wall.crest_x else 1.0
        near = wall.crest_x + way * load.offset
        far = near + way * load.width if isinstance(load, StripLoad) else wall.plateau_x
        return min(near, far), max(near, far)
    near = wall.crest_x + load.offset
    loads_reinforcement = isinstance(wall, MseWall) and isinstance(load, StripLoad)
    if not (over_heel and load.over_heel) and not loads_reinforcement:
        near = max(near, wall.heel_x)
    return near, near + load.width if isinstance(load, StripLoad) else math.inf


def way_to_give_rock(design: Design) -> str:
    """Advice on how to keep a mechanism from going ever deeper."""
    if isinstance(design.wall, EmbeddedWall):
        return "give a stronger layer at the foot of ground.retained"
    return "give ground.bedrock or a deeper layer"


def cut(design: Design, window: Window) -> Section:
    """At collapse, so after any unplanned excavation."""
    wall = design.wall
    if isinstance(wall, BareSlope) and (net := seepage.flow_net(design)):
        wall = replace(wall, water_line=_simplified(net.water_table(), 0.004 * wall.height))
    return section.build(wall, design.ground, window, design.methods.unplanned_excavation)


def _simplified(line: Line, tolerance: float) -> Line:
    """With only the points that it needs to stay this near to itself."""
    ends = (line[0], line[-1])
    furthest = max(range(len(line)), key=lambda index: abs(line[index][1] - line_y(ends, line[index][0])))
    if abs(line[furthest][1] - line_y(ends, line[furthest][0])) <= tolerance:
        return ends
    return _simplified(line[: furthest + 1], tolerance)[:-1] + _simplified(line[furthest:], tolerance)


def problem(situation: Situation, ground: Section, arrangement: Arrangement, reinforced: bool) -> Problem:
    design, quake = situation.design, situation.quake or Seismic(0.0)
    weight, *of_loads = arrangement
    present = {cell.region for strip in ground.strips for cell in strip.cells}
    loads = [(load, state) for load, state in zip(design.loads, of_loads, strict=True) if state.factor]
    layers = upper_layers_of(design.wall) + (reinforcement_of(design.wall) if reinforced else ())
    forces = [_shaken(each, state.factor, quake) for load, state in loads for each in _point_loads(design, load)]
    return Problem(
        section=ground,
        materials=[
            _material(situation, region, weight.factor) if index in present else Material(0.0, 0.0)
            for index, region in enumerate(ground.regions)
        ],
        water_weight=weight.factor * design.ground.water.unit_weight,
        pressures=[each for load, state in loads for each in spread_loads(design, load, state)],
        forces=forces + _supports(situation) if is_of(situation, CantileverWall) else forces,
        ties=[ties.tie(situation, layer) for layer in layers],
        kh=quake.kh,
        kv=quake.kv,
        barrier=_barrier(situation),
        nails=nails.of(situation),
        aquifer=design.ground.aquifer,
        heads=net.between_nodes if (net := seepage.flow_net(design)) else None,
    )


def spread_loads(design: Design, load: Load, state: State) -> list[Pressure]:
    """The pressure that a load puts on the ground, if any."""
    if isinstance(load, Surcharge) and load.pressure:
        return [Pressure(*extent(design, load, state.over_heel), state.factor * load.pressure)]
    if isinstance(load, StripLoad) and load.width and load.force:
        return [Pressure(*extent(design, load, state.over_heel), state.factor * load.force / load.width)]
    if isinstance(load, WallLoad) and (width := _bearing_width(design.wall, load)):
        return [Pressure(design.wall.crest_x, design.wall.crest_x + width, state.factor * load.vertical / width)]
    return []


def assumptions(situation: Situation) -> tuple[str, ...]:
    design, ground = situation.design, situation.design.ground
    found = []
    if situation.fill.critical:
        soils = ground.soils if isinstance(design.wall, BareSlope) else [layer.soil for layer in ground.retained]
        found += [assumed_critical_angle(s) for s in soils if s.friction_angle and not s.critical_friction_angle]
    if width := max((_bearing_width(design.wall, load) for load in design.loads_of(WallLoad)), default=0.0):
        shown = LENGTH.show(width, design.units)
        found.append(f"a vertical load on the wall spreads into the fill, over {shown} behind the face")
    return tuple(found)


def _high_and_low(name: str, factors: HighLow) -> list[State]:
    return [State(text, factors.at(level)) for level, text in levels_of(name, [factors]).items()]


def _bends(line: Line) -> list[Point]:
    """The ends of level stretches mark no feature."""
    return [(x, y) for i, (x, y) in enumerate(line) if any(other != y for _, other in line[max(0, i - 1) : i + 2])]


def _corners(wall: Wall, ground: Ground) -> list[Point]:
    points = [*ground.surface.points, *section.underside(wall)]
    points += [(layer.start + layer.length, layer.level) for layer in reinforcement_of(wall) + upper_layers_of(wall)]
    if isinstance(wall, EmbeddedWall):
        points += [
            prop.point(prop.free_length + prop.bond_length)
            for prop in wall.props
            if prop.free_length and prop.bond_length
        ]
    if ground.front_slope and math.isfinite(ground.front_drop):
        points.append((-ground.front_drop / math.tan(ground.front_slope), wall.embedment - ground.front_drop))
    return points


def _bearing_width(wall: Structure, load: WallLoad) -> float:
    """The facing of an MSE wall takes no downward load. That bears on the fill, over this width from the face."""
    return min(BEARING_WIDTH, wall.base_width) if isinstance(wall, MseWall) and load.vertical > 0 else 0.0


def _point_loads(design: Design, load: Load) -> Iterator[PointLoad]:
    wall = design.wall
    if isinstance(load, StripLoad) and not load.width:
        x, _ = extent(design, load)
        yield PointLoad(x, surface_y(design.ground.surface, x), load.force)
    elif isinstance(load, WallLoad) and isinstance(wall, Wall):
        down = 0.0 if _bearing_width(wall, load) else load.vertical
        yield PointLoad(centre_x(wall, load.level), load.level, down, load.horizontal, load.moment)
    elif isinstance(load, LateralPressure) and isinstance(wall, Wall):
        for y, length in gauss_points((load.bottom, load.top), wall.height / 3):
            yield PointLoad(centre_x(wall, y), y, 0.0, load.at(y) * length)


def _shaken(load: PointLoad, factor: float, quake: Seismic) -> PointLoad:
    """With its factor, and the inertia of its weight."""
    push = load.push + quake.kh * max(load.down, 0.0)
    return load._replace(down=factor * load.down * (1 + quake.kv), push=factor * push, couple=factor * load.couple)


@kept
def _supports(situation: Situation[CantileverWall]) -> list[PointLoad]:
    """A prop and a slab push back with the least of their design forces, and with no more."""
    wall = situation.design.wall
    if not is_restrained(wall):
        return []
    cases = worst_cases(situation, lambda case: -(case.reactions.prop + case.reactions.slab) if case.reactions else 0.0)
    reactions = [case.reactions for case in cases if case.reactions]
    least = min(reactions, key=lambda each: each.prop + each.slab)
    supports = ((least.prop_level, least.prop), (least.slab_level, least.slab))
    return [PointLoad(centre_x(wall, level), level, 0.0, -force) for level, force in supports if force > 0]


@kept
def _barrier(situation: Situation) -> Barrier | None:
    """The head lost or gained in flow is the change that flow makes to the effective stress beside the wall."""
    design, site, wall, water = situation.design, situation.site, situation.design.wall, situation.design.ground.water
    if isinstance(wall, BareSlope):
        return None
    if not situation.seepage:
        return Barrier(wall.front, wall.heel_x)
    floor = wall.embedment - design.methods.unplanned_excavation
    flow = seepage.flow(site, True, floor, 0.0)
    tops = {0.0, water.behind, water.front, floor, *(band.top for band in flow.behind + flow.front)}
    changes = []
    for level in sorted(top for top in tops if 0 <= top <= wall.height):
        before = overburden(site.front, floor, level) - overburden(flow.front, floor, level)
        after = overburden(site.behind, wall.height, level) - overburden(flow.behind, wall.height, level)
        changes.append((level, before / water.unit_weight, after / water.unit_weight))
    return Barrier(wall.front, wall.base_width, tuple(changes))


def _material(situation: Situation, region: Region, factor: float) -> Material:
    wall, soil = situation.design.wall, region.soil
    if region.role == "wall" and isinstance(wall, RigidWall):
        return Material(factor * mean_unit_weight(wall), factor * mean_unit_weight(wall))
    if soil is None:  # air, or free water
        return Material(0.0, factor * situation.design.ground.water.unit_weight)
    phi, c = (situation.strengths if region.role == "foundation" else situation.fill).of(soil)
    return Material(
        unit_weight=factor * soil.unit_weight,
        saturated_unit_weight=factor * (soil.saturated_unit_weight or soil.unit_weight),
        cohesion=0.0 if region.role == "reinforced" else c,
        friction=math.tan(phi),
        ru=soil.ru,
    )
