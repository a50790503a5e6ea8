"""What an earthquake adds to the static forces: a dynamic thrust, inertia, and hydrodynamic pressure.

These take no load factor, but the loads whose mass they come from do.
"""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from wallcheck.checks.cases.earth import EarthPressure
from wallcheck.checks.cases.loads import Placing, centre_x
from wallcheck.checks.cases.site import Body
from wallcheck.checks.cases.strips import beyond_plane
from wallcheck.checks.verdict import DESIGN, Working
from wallcheck.mechanics import beam, coefficients, pressure, strips, wedge
from wallcheck.mechanics.geometry import Slab, surface_y, weigh
from wallcheck.mechanics.pressure import NO_FORCE, Force, Push, Segment, add, combine, force
from wallcheck.model.design import Design, Seismic
from wallcheck.model.units import ANGLE, FORCE, NUMBER


class Phase(NamedTuple):
    """The shares of the whole thrust and of the inertia that act together."""

    label: str
    thrust: float
    inertia: float


class Increment(NamedTuple):
    """Of the horizontal thrust over its static value. `drag` is vertical over horizontal force."""

    horizontal: float
    drag: float
    method: str
    details: tuple[Working, ...]


class Shaking(NamedTuple):
    phase: Phase
    thrust: Force
    inertia: Force
    water: Force
    vertical: Force
    increment: Increment

    @property
    def method(self) -> str:
        return self.increment.method

    @property
    def total(self) -> Force:
        return combine((1.0, part) for part in (self.thrust, self.inertia, self.water, self.vertical))

    def values(self) -> list[Working]:
        forces = (
            ("dynamic_thrust", self.thrust.horizontal),
            ("inertia", self.inertia.horizontal),
            ("hydrodynamic_force", self.water.horizontal),
        )
        return [*self.increment.details, *((name, value, FORCE, DESIGN) for name, value in forces if value)]


def phases(design: Design) -> list[Phase]:
    if design.code.methods.get("seismic_out_of_phase"):
        return [Phase("half the inertia", 1.0, 0.5), Phase("half the thrust", 0.5, 1.0)]
    return [Phase("", 1.0, 1.0)]


def on_body(
    earth: EarthPressure,
    body: Body,
    quake: Seismic,
    phase: Phase,
    surcharge: float,
    placings: Sequence[Placing],
    levels: tuple[int, int, int],
    carried: Force,
) -> Shaking:
    """`carried` is the design weight of the wall and its soil."""
    design = earth.site.design
    found, (level, dynamic, _) = _dynamic(earth, quake, phase, surcharge, placings)
    (x_foot, y_foot), (x_top, y_top) = earth.plane
    x = x_foot + (x_top - x_foot) * (level - y_foot) / (y_top - y_foot)
    thrust = force(dynamic, dynamic * level, found.drag * dynamic, found.drag * dynamic * x)

    inertia, vertical = body.inertia, carried
    for placing in placings:
        if placing.weight.vertical:
            weight = placing.weight_factors[levels[0]] * placing.weight.vertical
            top = surface_y(design.ground.surface, placing.weight.restoring / placing.weight.vertical)
            inertia = add(inertia, weight, force(1.0, top, 0.0, 0.0))
            vertical = add(vertical, placing.weight_factors[levels[0]], placing.weight)
    for level, weight, _ in _masses_on_wall(placings):
        inertia = add(inertia, weight, force(1.0, level, 0.0, 0.0))
        vertical = add(vertical, weight, force(0.0, 0.0, 1.0, centre_x(design.wall, level)))

    pools = _hydrodynamic(design, quake, 0.0, body.front_level)
    water = combine((push, force(1.0, level, 0.0, 0.0)) for level, push, _ in pools)
    inertia, vertical = add(NO_FORCE, phase.inertia * quake.kh, inertia), add(NO_FORCE, quake.kv, vertical)
    return Shaking(phase, thrust, inertia, water, vertical, found)


def on_stem(
    earth: EarthPressure, quake: Seismic, phase: Phase, surcharge: float, placings: Sequence[Placing]
) -> list[Push]:
    """Above the foot of the plane on which `earth` acts."""
    design, section = earth.site.design, earth.plane.foot[1]
    wall = design.wall
    stem = weigh(wall.back + wall.front[::-1], [(math.inf, section, wall.unit_weight)])
    masses = [
        Push(stem.times_y / stem.force, stem.force),
        *(m for m in _masses_on_wall(placings) if m.level >= section),
    ]
    return [
        _dynamic(earth, quake, phase, surcharge, placings)[1],
        *(Push(level, phase.inertia * quake.kh * weight) for level, weight, _ in masses),
        *_hydrodynamic(design, quake, section, wall.embedment - design.methods.unplanned_excavation),
    ]


def on_embedded(
    retained: EarthPressure, whole: EarthPressure, quake: Seismic, surcharge: float, placings: Sequence[Placing]
) -> tuple[list[Segment], list[Push]]:
    """Above the excavation the dynamic thrust acts at the code's height. Below, it grows as the static one does."""
    design, ((_, floor), (_, top)) = retained.site.design, retained.plane
    level, force, _ = _dynamic(retained, quake, Phase("", 1.0, 1.0), surcharge, placings)[1]
    mean, lean = force / (top - floor), max(-1.0, min(1.0, 6 * (level - floor) / (top - floor) - 3))
    closed = whole.planar and not any(row.strength.c for row in whole.rows)
    shaken, still = (_diagram(whole, each, surcharge, [] if closed else None) for each in (quake, Seismic(0.0)))
    below = beam.merged(((1.0, shaken), (-1.0, still)), floor, whole.plane.foot[1])
    pushes = [Push(y, quake.kh * weight) for y, weight, _ in _masses_on_wall(placings)]
    return [Segment(top, floor, mean * (1 + lean), mean * (1 - lean)), *below], pushes + list(
        _hydrodynamic(design, quake, 0.0, floor)
    )


def increment(earth: EarthPressure, quake: Seismic, surcharge: float) -> Increment:
    """The same theory is worked with and without the earthquake, and the difference joins the static thrust."""
    if not earth.rows:
        return Increment(0.0, 0.0, "no dynamic thrust", ())
    if earth.theory == "at_rest":  # a wall that cannot yield (EN 1998-5, E.9)
        height = earth.plane.top[1] - earth.plane.foot[1]
        mass = pressure.overburden(_mass_column(earth, quake), earth.plane.top[1], earth.plane.foot[1]) + surcharge
        still = earth.thrust(surcharge).earth.horizontal
        return Increment(quake.kh * mass * height + quake.kv * still, 0.0, "dynamic thrust on a rigid wall", ())
    closed = earth.planar and not any(row.strength.c for row in earth.rows)
    details: list[Working] = []
    shaken = pressure.resultant(_diagram(earth, quake, surcharge, details if closed else None), earth.plane)
    at_rest = pressure.resultant(_diagram(earth, Seismic(0.0), surcharge, [] if closed else None), earth.plane)
    drag = 0.0 if earth.theory == "arching" else min(row.drag for row in earth.rows)
    method = "dynamic thrust by " + ("Mononobe-Okabe" if closed else "trial wedges")
    return Increment(shaken.horizontal - at_rest.horizontal, drag, method, tuple(details))


def _dynamic(
    earth: EarthPressure, quake: Seismic, phase: Phase, surcharge: float, placings: Sequence[Placing]
) -> tuple[Increment, Push]:
    design, (foot, top) = earth.site.design, earth.plane
    key = (quake, surcharge)
    if key not in earth.increments:
        earth.increments[key] = increment(earth, quake, surcharge)
    found: Increment = earth.increments[key]
    static, height = earth.thrust(surcharge).earth, top[1] - foot[1]
    dynamic = found.horizontal
    level = earth.floor + design.code.methods.get("seismic_height", 0.5) * (top[1] - earth.floor)
    if static.horizontal > 0:
        level = max(level, static.overturning / static.horizontal)
    for placing in placings:  # a strip that rides on the wedge
        if placing.strip:
            start, width, total = beyond_plane(earth, placing.load)
            share = strips.share_within(start - top[0], max(width, height / 4), 2.25 * height)
            push = placing.push_factors[0] * total * share * (quake.kh + 0.6 * max(quake.kv, 0.0))
            if push:
                level = (level * max(dynamic, 0.0) + top[1] * push) / (max(dynamic, 0.0) + push)
                dynamic += push
    if phase.thrust < 1:
        dynamic = max(0.0, phase.thrust * (static.horizontal + dynamic) - static.horizontal)
    return found, Push(level, max(dynamic, -static.horizontal))


def _diagram(earth: EarthPressure, quake: Seismic, surcharge: float, details: list[Working] | None) -> list[Segment]:
    """By Mononobe-Okabe, whose coefficients go to `details`; without that list, by trial wedges."""
    column = _mass_column(earth, quake)
    masses: list[Slab] = [(band.top, band.bottom, band.effective_weight) for band in column]
    diagram = []
    for row in earth.rows:
        band, strength = row.band, row.wedge_strength
        delta = 0.0 if earth.theory == "arching" else min(row.delta, strength.phi)
        if details is None:
            fill = earth.backfill(surcharge)._replace(kh=quake.kh, kv=quake.kv, masses=masses)
            diagram += wedge.active_diagram(fill, band.top, band.bottom, strength, delta)
            continue
        mass = pressure.overburden(column, earth.plane.top[1], band.bottom)
        tilt = math.atan2(quake.kh * mass / row.stress_bottom, 1 + quake.kv)
        beta, theta = earth.slope, earth.plane.lean
        k = coefficients.mononobe_okabe(strength.phi, delta, beta, theta, tilt)
        name = band.soil.name
        details += ((f"seismic_angle[{name}]", tilt, ANGLE, DESIGN), (f"K_AE[{name}]", k, NUMBER, DESIGN))
        k *= (1 + quake.kv) * math.cos(delta + theta)
        load = surcharge * math.cos(theta) * math.cos(beta) / math.cos(theta - beta)
        diagram.append(Segment(band.top, band.bottom, k * (row.stress_top + load), k * (row.stress_bottom + load)))
    return pressure.without_tension(diagram)[0]


def _mass_column(earth: EarthPressure, quake: Seismic) -> list[pressure.Band]:
    """Bands whose effective weight is that which shakes. Free pore water stays behind (EN 1998-5, E.6 and E.7)."""
    return [b._replace(effective_weight=b.soil.unit_weight if quake.pervious else b.weight) for b in earth.column]


def _masses_on_wall(placings: Sequence[Placing]) -> Iterator[Push]:
    for placing in placings:
        if placing.load.type == "wall" and placing.load.vertical > 0:
            yield Push(placing.load.top, placing.push_factors[0] * placing.load.vertical)


def _hydrodynamic(design: Design, quake: Seismic, section: float, front_level: float) -> Iterator[Push]:
    """Westergaard's pressure above a section, of free water in front and of pore water in pervious ground."""
    behind, front, weight = design.ground.water
    pools = [(behind, 0.0), (front, 0.0)] if quake.pervious else [(front, max(front_level, 0.0))]
    for surface, bed in pools:
        depth = surface - max(bed, section)
        if depth > 0:
            yield Push(surface - 0.6 * depth, 7 / 12 * quake.kh * weight * math.sqrt(surface - bed) * depth**1.5)
