"""The load cases that govern a wall on a base, force by force."""

import math
from collections.abc import Iterator

from wallcheck.analysis.actions.earth_pressure import EarthPressure
from wallcheck.analysis.actions.theories import Row
from wallcheck.analysis.rigid.body import back_from_heel
from wallcheck.analysis.rigid.load_cases import LoadCase
from wallcheck.analysis.rigid.tilted_base import on_level
from wallcheck.analysis.situations import Analysis
from wallcheck.checks import CHECKS
from wallcheck.mechanics import beam
from wallcheck.mechanics.bearing import contact_length, edge_pressures
from wallcheck.mechanics.geometry import centre_x, face_x, tilted
from wallcheck.mechanics.pressure import NO_FORCE, Force, Push, Segment, add, sum_of
from wallcheck.mechanics.working import WrittenSheet
from wallcheck.model.loads import WallLoad
from wallcheck.model.results import Diagram, WallResult
from wallcheck.model.units import FORCE, LENGTH, MOMENT, PRESSURE
from wallcheck.model.walls import NO_FILL, MseWall
from wallcheck.reports.calculation.contents import Action, Derivation, FreeBody, Mark
from wallcheck.reports.calculation.drawing import converted
from wallcheck.reports.calculation.structure import outlines

_CHECKS = ("sliding", "bearing", "overturning", "eccentricity")


def of(analysis: Analysis, result: WallResult) -> list[FreeBody]:
    governing: dict[LoadCase, list[str]] = {}
    for check in result.checks:
        if check.id in _CHECKS and check.combination:
            for outcome in CHECKS[check.id].outcomes(analysis):
                named = (
                    outcome.situation.combination.name == check.combination and outcome.arrangement == check.arrangement
                )
                if named and outcome.case:
                    governing.setdefault(outcome.case, []).append(check.id)
    return [_body(case, checks) for case, checks in governing.items()]


def _body(case: LoadCase, checks: list[str]) -> FreeBody:
    system, earth = case.design.units, case.earth
    length, force, moment = (quantity.sizes[quantity.unit(system)] for quantity in (LENGTH, FORCE, MOMENT))

    def shown(total: Force) -> tuple[float, float, float, float]:
        return total.horizontal / force, total.vertical / force, total.overturning / moment, total.restoring / moment

    actions = [
        Action(
            name,
            part.horizontal / force,
            y / length,
            part.vertical / force,
            x / length,
            factor,
            *shown(add(NO_FORCE, factor, part)),
        )
        for name, factor, part, (x, y) in _forces(case)
        if factor and any(abs(size) > 1e-9 for size in part)
    ]
    return FreeBody(
        ", ".join(filter(None, (case.situation.combination.name, case.arrangement))),
        checks,
        actions,
        shown(on_level(case.total, case.design.wall)),
        converted(_marks(case), system),
        _pressures(case),
        [_band(earth, row) for row in earth.rows if case.design.wall.fill_level > NO_FILL],
        shown(case.total) if case.design.wall.base_tilt else None,
    )


def _forces(case: LoadCase) -> Iterator[tuple[str, float, Force, tuple[float, float]]]:
    """Each with its factor, and a point on its line of action."""
    body, wall = case.body, case.design.wall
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

    yield "wall", case.factor_on_wall, *at_level(body.concrete, 0.3 * wall.height)
    if abs(body.heel_soil.vertical) < 1e-9:  # the steps of a back lie as much behind its plane as in front
        yield (
            "moment of the soil on the steps",
            case.factor_on_soil,
            body.heel_soil._replace(vertical=0.0),
            (x_top, y_top),
        )
    else:
        name = "reinforced fill" if isinstance(wall, MseWall) else "soil over the heel"
        yield name, case.factor_on_soil, *at_level(body.heel_soil, 0.55 * wall.fill_level)
    yield "soil over the toe", case.factor_on_soil, *at_level(body.toe_soil, max(body.front_level, 0.0))
    own = case.earth.thrust(0.0).earth
    yield "earth thrust", case.factor_on_earth, *on_plane(own)
    if given := sum(placing.surcharge for placing in case.placings if placing.push_factors.at(case.levels.earth)):
        extra = add(NO_FORCE, given / case.surcharge, add(case.thrust.earth, -1.0, own))
        yield "thrust of surcharge", case.design_surcharge / given, *on_plane(extra)
    yield "water behind", case.factor_on_water, *on_plane(body.water_behind)
    yield "water in the crack", case.factor_on_water, *on_plane(case.thrust.crack_water)
    yield (
        "water in front",
        case.factor_on_water,
        *at_level(body.water_in_front, max(case.design.ground.water.front, 0.0) / 3),
    )
    yield "uplift", case.factor_on_water, *at_level(body.uplift, wall.toe_level / 2)
    yield "earth in front", case.factor_on_earth, *at_level(case.from_front, _level_of(case.from_front))
    for placing in case.placings:
        load, factor = placing.load, placing.push_factors.at(case.levels.earth)
        yield f"weight of {load.name}", placing.weight_factors.at(case.levels.weights), *at_level(placing.weight, y_top)
        if isinstance(load, WallLoad):
            name = f"{load.name} and its moment" if load.moment else load.name
            yield name, factor, placing.push, (centre_x(wall, load.level), load.level)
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
    if held := case.reactions:
        yield (
            "prop",
            1.0,
            sum_of([Push(held.prop_level, -held.prop)]),
            (face_x(wall.front, held.prop_level), held.prop_level),
        )
        yield "slab", 1.0, sum_of([Push(held.slab_level, -held.slab)]), (0.0, held.slab_level)
        yield "further thrust on the stem", 1.0, sum_of([Push(0.0, held.from_stem)]), (wall.base_width, 0.0)


def _level_of(part: Force) -> float:
    if part.vertical:
        return part.overturning / part.horizontal if part.horizontal else 0.0
    return (part.overturning - part.restoring) / part.horizontal if part.horizontal else 0.0


def _marks(case: LoadCase) -> Iterator[Mark]:
    design, plane = case.design, case.body.plane
    wall, width = design.wall, design.wall.base_width
    above = [point for point in design.ground.surface.points[::-1] if point[0] < plane.top_x]
    yield Mark("carried", [*plane, *above, *reversed(back_from_heel(wall))])
    yield from outlines(wall)
    yield Mark("plane", plane)
    if case.total.vertical > 0 and abs(offset := case.eccentricity()) < width / 2:
        if design.methods.base_pressure == "linear":
            length, (largest, least) = contact_length(width, offset), edge_pressures(case.total.vertical, width, offset)
        else:
            length = case.effective_width()
            largest = least = case.total.vertical / length
        near, far = (0.0, length) if offset >= 0 else (width, width - length)
        depth = 0.14 * wall.height
        text = " to ".join(dict.fromkeys(PRESSURE.show(each, design.units) for each in (largest, least)))
        shape = [(near, 0.0), (near, -depth), (far, -depth * least / largest), (far, 0.0)]
        yield Mark(
            "base_pressure",
            tilted(shape, wall.base_tilt, wall.toe_level),
            f"{text} on {LENGTH.show(length, design.units)}",
        )
    if math.isfinite(case.eccentricity()) and abs(case.eccentricity()) < 2 * width:
        yield Mark(
            "resultant",
            tilted([(width / 2 - case.eccentricity(), 0.0)], wall.base_tilt, wall.toe_level),
            f"e = {LENGTH.show(case.eccentricity(), design.units)}",
        )


def _pressures(case: LoadCase) -> dict[str, Diagram]:
    """With their load factors."""
    water, sheet = case.design.ground.water, WrittenSheet(case.design.units)
    earth, in_cracks, _ = case.earth.pressures(case.surcharge)
    behind, in_front = (
        [Segment(y, 0.0, 0.0, water.unit_weight * y)] if y > 0 else [] for y in (water.behind, water.front)
    )
    for name, factor, parts in (
        ("earth", case.factor_on_earth, earth),
        ("water behind", case.factor_on_water, in_cracks + behind),
        ("water in front", -case.factor_on_water, in_front),
    ):
        if parts:
            summed = beam.merged([(factor, parts)], max(case.body.plane.top_level, parts[0].top), 0.0)
            sheet.draw(
                name, [p for part in summed for p in ((part.at_top, part.top), (part.at_bottom, part.bottom))], PRESSURE
            )
    return sheet.diagrams


def _band(earth: EarthPressure, row: Row) -> Derivation:
    """How the pressure in one band comes about, before surcharge and load factors."""
    system = earth.design.units
    sheet = WrittenSheet(system, verbose=True)
    row.show(earth.strengths.factors.friction, sheet)
    levels = f"{LENGTH.show(row.band.top, system)} to {LENGTH.show(row.band.bottom, system)}"
    return Derivation(f"{row.band.soil.name}, from level {levels}", sheet.values, sheet.formulas)
