"""The stem, heel and toe of a cantilever wall, and the design forces on their sections.

A positive moment stretches the face that has the main bars: the back of the stem, the top of the heel, and
the bottom of the toe.
"""

import math
from typing import NamedTuple

from wallcheck.checks.cases import MissingInput
from wallcheck.checks.cases.load_cases import LoadCase, Situation
from wallcheck.checks.cases.stem import Part, stem_actions, strips_on_stem
from wallcheck.checks.verdict import CHARACTERISTIC, DESIGN, Working
from wallcheck.mechanics import strips
from wallcheck.mechanics.bearing import contact_length, edge_pressures
from wallcheck.mechanics.concrete import Slab
from wallcheck.mechanics.geometry import Weight, face_x, surface_y, weigh
from wallcheck.model.design import Design, Wall
from wallcheck.model.units import FORCE, LENGTH, MOMENT, MOVEMENT, STEEL_AREA, STRENGTH

_IN_STEM, _IN_BASE = 10, 20  # evenly spaced sections


class Section(NamedTuple):
    """`slab` is None where the member has no bars. `place` is a level in the stem, or x in the base."""

    place: float
    thickness: float
    slab: Slab | None
    parts: list[Part]
    tension: float = 0.0

    @property
    def shear(self) -> float:
        return sum([part.shear for part in self.parts])

    @property
    def moment(self) -> float:
        return sum([part.moment for part in self.parts])

    def formulas(self) -> dict[str, str]:
        names = [part.name for part in self.parts if part.shear or part.moment]
        sums = {"shear_force": "shear", "bending_moment": "moment"}
        return {total: " + ".join(f"{kind}_from_{name}" for name in names) for total, kind in sums.items() if names}

    @property
    def on_bars(self) -> float:
        """The moment, with any axial tension put wholly on the bars."""
        return self.moment + self.tension * (self.slab.depth if self.slab else self.thickness)


def exists(design: Design, member: str) -> bool:
    wall = design.wall
    if wall.stem is None:
        return False
    return member == "stem" or abs(_face(wall, member) - (wall.base_width if member == "heel" else 0.0)) > 1e-6


def is_reinforced(design: Design, member: str) -> bool:
    return exists(design, member) and design.wall.concrete is not None


def slab_at(wall: Wall, member: str, level: float | None = None) -> tuple[float, Slab | None]:
    assert wall.stem
    thickness = wall.stem.foot
    if member == "stem":
        level = wall.stem.foot if level is None else level
        thickness = face_x(wall.back, level) - face_x(wall.front, level)
    bars = wall.concrete.bars.get(member) if wall.concrete else None
    return thickness, Slab(thickness, bars, wall.concrete) if bars and wall.concrete else None


def lacking(wall: Wall, member: str) -> str:
    """The key to add, if the member has no bars."""
    if wall.concrete is None:
        return "wall.bars"
    return "" if member in wall.concrete.bars else f"wall.bars.{member}"


def reinforced(wall: Wall, member: str) -> Slab:
    slab = slab_at(wall, member)[1]
    if slab is None:
        raise MissingInput(lacking(wall, member))
    return slab


def sections(case: LoadCase, member: str, for_shear: bool = False) -> list[Section]:
    """Along the whole member, from the joint outwards.

    Within d of the stem, shear that presses the toe against it goes straight into the stem, and is passed over.
    """
    found = case.situation.once(_sections, case, member)
    if member != "toe" or not for_shear or found[0].slab is None:
        return found
    nearest = max(0.0, found[0].place - found[0].slab.depth)
    at_d = found[0]._replace(place=nearest, parts=_in_toe(case, nearest))
    return [at_d, *(section for section in found if section.place < nearest or section.shear < 0)]


def _sections(_: Situation, case: LoadCase, member: str) -> list[Section]:
    wall = case.design.wall
    if member == "stem":
        return [_in_stem(case, level) for level in _stem_levels(case.design)]
    thickness, slab = slab_at(wall, member)
    start, end = _face(wall, member), wall.base_width if member == "heel" else 0.0
    places = [start + (end - start) * step / _IN_BASE for step in range(_IN_BASE)]
    edges = (wall.back[-1][0] + load.offset + side for load in case.design.loads for side in (0.0, load.width))
    places += [x + side for x in edges for side in (-1e-6, 1e-6) if start + 1e-6 < x < end - 1e-6]
    forces = _in_heel if member == "heel" else _in_toe
    return [Section(x, thickness, slab, forces(case, x)) for x in places]


def _stem_levels(design: Design) -> list[float]:
    """Evenly spaced ones, and each at which the load on the stem changes."""
    wall, ground = design.wall, design.ground
    assert wall.stem
    foot, top = wall.stem.foot, wall.height - 1e-3
    levels = {foot + (wall.height - foot) * step / _IN_STEM for step in range(_IN_STEM)}
    levels.update(layer.bottom for layer in ground.retained)
    levels.update(min(load.top, top) for load in design.loads if load.type == "wall")
    levels.update(load.bottom for load in design.loads if load.type == "lateral")
    return sorted(level for level in levels if foot <= level <= top)


def describe(case: LoadCase, member: str, section: Section) -> tuple[str, list[Working], tuple[str, ...]]:
    """How a section's forces were found, its values, and any warnings."""
    values: list[Working] = [
        ("level_of_section" if member == "stem" else "x_of_section", section.place, LENGTH, CHARACTERISTIC)
    ]
    for name, shear, moment in section.parts:
        if shear or moment:
            values += ((f"shear_from_{name}", shear, FORCE, DESIGN), (f"moment_from_{name}", moment, MOMENT, DESIGN))
    values += (("shear_force", section.shear, FORCE, DESIGN), ("bending_moment", section.moment, MOMENT, DESIGN))
    if section.tension:
        values.append(("axial_tension", section.tension, FORCE, DESIGN))
    values += slab_values(section.thickness, section.slab)
    if member != "stem":
        return f"{case.method}; linear pressure under the base", values, ()
    at_rest = case.situation.combination.service
    parts = ["pressure on the stem" + (" at rest" if at_rest else "")]
    warnings: list[str] = []
    for placing, thrust in strips_on_stem(case, section.place, at_rest):
        parts.append(f"{placing.load.name} by {thrust.method}")
        values += thrust.values(placing.load.name, DESIGN)
        warnings += thrust.warnings
    return "; ".join(parts), values, tuple(warnings)


def slab_values(thickness: float, slab: Slab | None) -> list[Working]:
    values: list[Working] = [("thickness", thickness, MOVEMENT, CHARACTERISTIC)]
    if slab:
        values += (
            ("effective_depth", slab.depth, MOVEMENT, CHARACTERISTIC),
            ("steel_area", slab.steel, STEEL_AREA, CHARACTERISTIC),
            ("concrete_strength", slab.concrete.strength, STRENGTH, CHARACTERISTIC),
            ("yield_strength", slab.concrete.yield_strength, STRENGTH, CHARACTERISTIC),
        )
    return values


def _face(wall: Wall, member: str) -> float:
    assert wall.stem
    return face_x(wall.back if member == "heel" else wall.front, wall.stem.foot)


def _in_stem(case: LoadCase, level: float) -> Section:
    wall = case.design.wall
    parts = stem_actions(case, level, at_rest=case.situation.combination.service)
    lift = -sum(
        p.push_factors[0] * p.load.vertical for p in case.placings if p.load.type == "wall" and p.load.top >= level
    )
    return Section(level, *slab_at(wall, "stem", level), parts, max(0.0, lift))


def _in_heel(case: LoadCase, x: float) -> list[Part]:
    """From everything that bears down behind the section, less what pushes up."""
    design, situation = case.design, case.situation
    wall, actions = design.wall, situation.combination.actions
    assert wall.stem
    end, (weights, earth, _) = wall.base_width, case.levels
    gravity = 1 + (situation.quake.kv if situation.quake else 0.0)
    soil = situation.once(_soil_beyond, x)
    down = [(gravity * actions.soil[weights] * soil.force, soil.times_x / soil.force), *_own_weight(case, x, end)]
    drag = actions.earth[earth] * case.thrust.earth.vertical + (case.shaking.thrust.vertical if case.shaking else 0.0)
    drag += case.excess.vertical
    crest = wall.back[-1][0]
    for placing in case.placings:
        load = placing.load
        drag += placing.push_factors[earth] * placing.strip.drag if placing.strip else 0.0
        if placing.weight.vertical:
            whole = placing.weight.vertical
            start = crest + load.offset if placing.strip else crest
            width = max(0.0, 2 * (placing.weight.restoring / whole - start))
            share = 1 - strips.share_within(start, width, x)
            centre = (max(start, x) + start + width) / 2
            down.append((gravity * placing.weight_factors[weights] * whole * share, centre))
    if shed := case.wedge_over_heel.vertical:
        centre = case.wedge_over_heel.restoring / shed
        half = max(0.0, min(centre - crest, end - centre))  # it is spread as widely as the heel allows
        share = 1 - strips.share_within(centre - half, 2 * half, x)
        down.append((shed * share, (max(centre - half, x) + centre + half) / 2))
    return [
        _part("weights", down, x, 1.0),
        _part("thrust", [(drag, end)], x, 1.0),
        _part("base_pressure", _under_base(case, x, end), x, -1.0),
    ]


def _soil_beyond(situation: Situation, x: float) -> Weight:
    wall, surface = situation.design.wall, situation.design.ground.surface
    assert wall.stem
    end = wall.base_width
    fill = [(x, wall.stem.foot), (end, wall.stem.foot), (end, surface_y(surface, end))]
    fill += [*(point for point in surface.points[::-1] if x < point[0] < end), (x, surface_y(surface, x))]
    return weigh(fill, [band[:3] for band in situation.site.behind])


def _in_toe(case: LoadCase, x: float) -> list[Part]:
    design, situation = case.design, case.situation
    wall, actions = design.wall, situation.combination.actions
    assert wall.stem
    top = max(wall.stem.foot, situation.body.front_level if design.methods.toe_soil else 0.0)
    soil = sum(b.weight * max(0.0, min(b.top, top) - max(b.bottom, wall.stem.foot)) for b in situation.site.front)
    water = design.ground.water.unit_weight * max(0.0, design.ground.water.front - top)
    gravity = 1 + (situation.quake.kv if situation.quake else 0.0)
    cover = gravity * actions.soil[case.levels[0]] * soil + actions.water[case.levels[2]] * water
    down = [*_own_weight(case, 0.0, x), (cover * x, x / 2)]
    return [_part("base_pressure", _under_base(case, 0.0, x), x, 1.0), _part("weights", down, x, -1.0)]


def _part(name: str, forces: list[tuple[float, float]], x: float, sign: float) -> Part:
    return Part(name, sign * sum(push for push, _ in forces), sign * sum(push * abs(at - x) for push, at in forces))


def _own_weight(case: LoadCase, start: float, end: float) -> list[tuple[float, float]]:
    wall, situation = case.design.wall, case.situation
    assert wall.stem
    weight = situation.combination.actions.structure[case.levels[0]] * wall.unit_weight
    weight *= 1 + (situation.quake.kv if situation.quake else 0.0)
    parts = [(weight * wall.stem.foot * (end - start), (start + end) / 2)]
    if wall.key and start < wall.key.offset + wall.key.width / 2 <= end:
        parts.append((weight * wall.key.depth * wall.key.width, wall.key.offset + wall.key.width / 2))
    return parts


def _under_base(case: LoadCase, start: float, end: float) -> list[tuple[float, float]]:
    """Upward forces of the ground and the water, and their positions.

    Where factored loads would tip the wall, the ground carries it on one edge, which is the worst that it can do.
    """
    width = case.design.wall.base_width
    behind, front, water_weight = case.design.ground.water
    head = case.situation.combination.actions.water[case.levels[2]] * water_weight
    forces = _trapezoid(0.0, width, head * max(front, 0.0), head * max(behind, 0.0), start, end)
    if case.vertical > 0:
        offset = width / 2 - (case.restoring - case.overturning) / case.vertical
        offset = math.copysign(min(abs(offset), 0.4999 * width), offset)
        length, (largest, least) = contact_length(width, offset), edge_pressures(case.vertical, width, offset)
        contact = (0.0, length, largest, least) if offset >= 0 else (width - length, width, least, largest)
        forces += _trapezoid(*contact, start, end)
    return forces


def _trapezoid(x0: float, x1: float, p0: float, p1: float, start: float, end: float) -> list[tuple[float, float]]:
    """The part of a linear pressure between `start` and `end`, as two triangles."""
    a, b = max(x0, start), min(x1, end)
    if b <= a:
        return []
    at_a, at_b = (p0 + (p1 - p0) * (x - x0) / (x1 - x0) for x in (a, b))
    return [(at_a * (b - a) / 2, (2 * a + b) / 3), (at_b * (b - a) / 2, (a + 2 * b) / 3)]
