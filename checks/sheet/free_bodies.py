"""The load cases that govern a wall on a base, force by force."""

import math
from collections.abc import Iterator

from wallcheck.checks import CHECKS, formulas
from wallcheck.checks.cases.earth import EarthPressure, Row
from wallcheck.checks.cases.load_cases import Analysis, LoadCase
from wallcheck.checks.cases.loads import centre_x
from wallcheck.checks.deferred import Values, diagram
from wallcheck.checks.sheet.drawing import converted, outlines
from wallcheck.checks.verdict import CHARACTERISTIC, DESIGN, Working
from wallcheck.mechanics import NoSolution, beam
from wallcheck.mechanics.bearing import contact_length, edge_pressures
from wallcheck.mechanics.pressure import NO_FORCE, Force, Segment, add
from wallcheck.model.results import Diagram, WallResult
from wallcheck.model.sheet import Action, Derivation, FreeBody, Mark
from wallcheck.model.units import ANGLE, FORCE, LENGTH, MOMENT, NUMBER, PRESSURE

_CHECKS = ("sliding", "bearing", "overturning", "eccentricity")


def of(analysis: Analysis, result: WallResult) -> list[FreeBody]:
    governing: dict[LoadCase, list[str]] = {}
    for check in result.checks:
        if check.id in _CHECKS and check.combination:
            for situation in analysis.situations(CHECKS[check.id].limit_state(analysis.design), check.id):
                try:
                    cases = situation.cases() if situation.combination.name == check.combination else []
                except NoSolution:
                    continue
                for case in (case for case in cases if case.arrangement == check.arrangement):
                    governing.setdefault(case, []).append(check.id)
    return [_body(case, checks) for case, checks in governing.items()]


def _body(case: LoadCase, checks: list[str]) -> FreeBody:
    system, earth = case.design.units, case.situation.earth
    length, force, moment = (quantity.sizes[quantity.unit(system)] for quantity in (LENGTH, FORCE, MOMENT))

    def shown(total: Force) -> tuple[float, float, float, float]:
        return total[0] / force, total[1] / force, total[2] / moment, total[3] / moment

    actions = [
        Action(
            name, part[0] / force, y / length, part[1] / force, x / length, factor, *shown(add(NO_FORCE, factor, part))
        )
        for name, factor, part, (x, y) in _forces(case)
        if factor and any(abs(size) > 1e-9 for size in part)
    ]
    return FreeBody(
        ", ".join(filter(None, (case.situation.combination.name, case.arrangement))),
        checks,
        actions,
        shown(Force(case.horizontal, case.vertical, case.overturning, case.restoring)),
        converted(_marks(case), system),
        dict(_pressures(case)),
        [_band(earth, row) for row in earth.rows],
    )


def _forces(case: LoadCase) -> Iterator[tuple[str, float, Force, tuple[float, float]]]:
    """Each with its factor, and a point on its line of action."""
    situation, wall, (weights, earth, water) = case.situation, case.design.wall, case.levels
    body, factors = situation.body, situation.combination.actions
    (x_foot, _), (x_top, y_top) = body.plane

    def on_plane(part: Force) -> tuple[Force, tuple[float, float]]:
        gradient = (x_top - x_foot) / y_top
        y = (part.overturning - part.restoring + part.vertical * x_foot) / (
            part.horizontal - part.vertical * gradient or 1.0
        )
        return part, (x_foot + gradient * y, y)

    def at_level(part: Force, y: float) -> tuple[Force, tuple[float, float]]:
        moment = part.restoring - part.overturning + part.horizontal * y
        return part, (moment / part.vertical if part.vertical else 0.0, y)

    yield "wall", factors.structure[weights], *at_level(body.concrete, 0.3 * wall.height)
    yield (
        "reinforced fill" if wall.fill else "soil over the heel",
        factors.soil[weights],
        *at_level(body.heel_soil, 0.55 * wall.height),
    )
    yield "soil over the toe", factors.soil[weights], *at_level(body.toe_soil, max(body.front_level, 0.0))
    own = situation.earth.thrust(0.0).earth
    yield "earth thrust", factors.earth[earth], *on_plane(own)
    if given := sum(placing.surcharge for placing in case.placings if placing.push_factors[earth]):
        extra = add(NO_FORCE, given / case.surcharge, add(case.thrust.earth, -1.0, own))
        yield "thrust of surcharge", case.design_surcharge / given, *on_plane(extra)
    yield "water behind", factors.water[water], *on_plane(body.water_behind)
    yield "water in the crack", factors.water[water], *on_plane(case.thrust.crack_water)
    yield (
        "water in front",
        factors.water[water],
        *at_level(body.water_in_front, max(case.design.ground.water.front, 0.0) / 3),
    )
    yield "uplift", factors.water[water], *at_level(body.uplift, 0.0)
    for placing in case.placings:
        load, factor = placing.load, placing.push_factors[earth]
        yield f"weight of {load.name}", placing.weight_factors[weights], *at_level(placing.weight, y_top)
        if load.type == "wall":
            couple = " and its moment" * bool(load.moment)
            yield load.name + couple, factor, placing.push, (centre_x(wall, load.top), load.top)
        else:
            yield f"thrust of {load.name}", factor, *on_plane(placing.push)
    # An excess can be a couple alone, where wedges move the thrust upwards and do not add to it.
    yield "excess force and moment of trial wedges", 1.0, case.excess, (x_top, y_top / 2)
    yield "wedge over the heel", 1.0, *at_level(case.wedge_over_heel, _level_of(case.wedge_over_heel))
    if shaking := case.shaking:
        yield "dynamic thrust", 1.0, *on_plane(shaking.thrust)
        yield "inertia", 1.0, shaking.inertia, (wall.base_width / 2, on_plane(shaking.inertia)[1][1])
        yield "hydrodynamic force", 1.0, shaking.water, (0.0, on_plane(shaking.water)[1][1])
        yield "vertical acceleration", 1.0, *at_level(shaking.vertical, 0.8 * wall.height)


def _level_of(part: Force) -> float:
    return part.overturning / part.horizontal if part.horizontal else 0.0


def _marks(case: LoadCase) -> Iterator[Mark]:
    design, plane = case.design, case.situation.body.plane
    wall, width = design.wall, design.wall.base_width
    above = [point for point in design.ground.surface.points[::-1] if point[0] < plane.top[0]]
    yield Mark("carried", [*plane, *above, *wall.back[::-1]])
    yield from outlines(wall)
    yield Mark("plane", plane)
    if case.vertical > 0 and abs(offset := case.eccentricity) < width / 2:
        if design.methods.base_pressure == "linear":
            length, (largest, least) = contact_length(width, offset), edge_pressures(case.vertical, width, offset)
        else:
            length = case.effective_width()
            largest = least = case.vertical / length
        near, far = (0.0, length) if offset >= 0 else (width, width - length)
        depth = 0.14 * wall.height
        text = " to ".join(dict.fromkeys(PRESSURE.show(each, design.units) for each in (largest, least)))
        shape = [(near, 0.0), (near, -depth), (far, -depth * least / largest), (far, 0.0)]
        yield Mark("base_pressure", shape, f"{text} on {LENGTH.show(length, design.units)}")
    if math.isfinite(case.eccentricity) and abs(case.eccentricity) < 2 * width:
        yield Mark(
            "resultant", [(width / 2 - case.eccentricity, 0.0)], f"e = {LENGTH.show(case.eccentricity, design.units)}"
        )


def _pressures(case: LoadCase) -> Iterator[tuple[str, Diagram]]:
    """With their load factors."""
    situation, (behind, front, weight) = case.situation, case.design.ground.water
    factors, top = situation.combination.actions, situation.body.plane.top[1]
    earth, in_cracks, _ = situation.earth.diagram(case.surcharge)
    pools = [[Segment(level, 0.0, 0.0, weight * level)] if level > 0 else [] for level in (behind, front)]
    for name, factor, parts in (
        ("earth", factors.earth[case.levels[1]], earth),
        ("water behind", factors.water[case.levels[2]], in_cracks + pools[0]),
        ("water in front", -factors.water[case.levels[2]], pools[1]),
    ):
        if parts:
            summed = beam.merged([(factor, parts)], max(top, parts[0].top), 0.0)
            points = [p for upper, lower, a, b, _ in summed for p in ((a, upper), (b, lower))]
            yield name, diagram(points, PRESSURE, case.design.units)


def _band(earth: EarthPressure, row: Row) -> Derivation:
    """How the pressure in one band comes about, before surcharge and load factors."""
    system, (phi, c), soil = earth.site.design.units, row.strength, row.band.soil
    slope = earth.slope if row.theory == "coulomb" else max(earth.slope, 0.0)
    values: list[Working] = [
        ("stress_at_top", row.stress_top, PRESSURE, CHARACTERISTIC),
        ("stress_at_bottom", row.stress_bottom, PRESSURE, CHARACTERISTIC),
    ]
    found = {}
    if phi:
        strengths = earth.strengths
        values += (
            ("characteristic_angle", math.atan(math.tan(phi) * strengths.factors.friction), ANGLE, CHARACTERISTIC),
            ("material_factor", strengths.factors.friction, NUMBER, DESIGN),
            ("friction_angle", phi, ANGLE, DESIGN),
            ("wall_friction_angle", row.delta, ANGLE, DESIGN),
            ("slope", slope, ANGLE, CHARACTERISTIC),
        )
        found["friction_angle"] = "atan(tan(characteristic_angle) / material_factor)"
        if row.theory == "coulomb":
            values.append(("lean", earth.plane.lean, ANGLE, CHARACTERISTIC))
        elif row.theory == "at_rest":
            values.append(("ocr", soil.ocr, NUMBER, CHARACTERISTIC))
        theory = "level" if row.theory == "rankine" and not slope else row.theory
        if theory in formulas.COEFFICIENTS and earth.planar:
            found["horizontal_coefficient"] = formulas.COEFFICIENTS[theory]
    if c:
        values.append(("cohesion" if phi else "undrained_strength", c, PRESSURE, DESIGN))
    if row.coefficients:
        values.append(("horizontal_coefficient", row.coefficients.weight, NUMBER, DESIGN))
        if c:
            values.append(("coefficient_on_cohesion", row.coefficients.cohesion, NUMBER, DESIGN))
    levels = " to ".join(LENGTH.show(y, system) for y in row.band[:2])
    return Derivation(f"{soil.name}, from level {levels}", dict(Values(lambda: values, system)), found)
