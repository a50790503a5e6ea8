"""The verdict on a critical slip surface, and what is said about it."""

import math
from collections.abc import Iterator

from wallcheck.analysis.ground import ground_model, ties
from wallcheck.analysis.ground.slips import SlipCase
from wallcheck.analysis.verdicts import Verdict
from wallcheck.mechanics import NoSolution
from wallcheck.mechanics.slip.trials import Slip
from wallcheck.mechanics.working import Sheet
from wallcheck.model.methods import SlipMethod
from wallcheck.model.units import ANGLE, FORCE, LENGTH
from wallcheck.model.walls import BareSlope

_NAMES = {"bishop": "Bishop's simplified", "spencer": "Spencer's", "morgenstern_price": "Morgenstern and Price's"}
_SEARCHES = {"circular": "circular search", "noncircular": "circular and noncircular search"}
_DIVIDES = {"reinforcement": "the factor is on the reinforcement", "both": "the factor is on the reinforcement too"}


def verdict(
    case: SlipCase, required: float, sheet: Sheet, warnings: tuple[str, ...] = (), assumptions: tuple[str, ...] = ()
) -> Verdict:
    """Capacity is the factor that the surface has, and demand the one that it needs."""
    if not math.isfinite(case.found.slip.z):
        raise NoSolution("the slip surface has no admissible solution")
    if sheet.explains:
        _describe(case.found.slip, case.method, sheet)
        _show_surface(case, sheet)
    factor = 1 / sheet.let("mobilised_share", case.mobilised_share)
    return Verdict(
        demand=sheet.let("required_factor", required),
        capacity=factor,
        note=_note(case),
        warnings=(*warnings, *_warnings(case)),
        assumptions=(*ground_model.assumptions(case.situation), *assumptions, *_assumptions(case)),
        safety=factor,
    )


def _describe(slip: Slip, method: SlipMethod, sheet: Sheet) -> None:
    sheet.describe(f"{_NAMES[slip.method]} method")
    sheet.describe(_SEARCHES[method.surface] if isinstance(method.surface, str) else "given surface")
    if slip.tension and method.factor_on in _DIVIDES:
        sheet.describe(_DIVIDES[method.factor_on])
    if slip.by_forces:
        sheet.describe("raised to the factor from forces, with the shear at its corners")


def _show_surface(case: SlipCase, sheet: Sheet) -> None:
    slip, way = case.found.slip, -1.0 if case.mirrored else 1.0
    points = [(way * x, y) for x, y in slip.points]
    (exit_x, _), (entry_x, entry_y) = points[0], points[-1]
    sheet.draw("slip_surface", [*points, (entry_x, entry_y + slip.crack)] if slip.crack else points, LENGTH)
    sheet.given("exit_x", exit_x, LENGTH)
    sheet.given("entry_x", entry_x, LENGTH)
    sheet.given("lowest_level", min(y for _, y in points), LENGTH)
    sheet.optional("crack_depth", slip.crack, LENGTH)
    if slip.circle:
        sheet.given("centre_x", way * slip.circle.x, LENGTH)
        sheet.given("centre_y", slip.circle.y, LENGTH)
        sheet.given("radius", slip.circle.radius, LENGTH)
    if slip.method != "bishop":
        sheet.let("side_force_angle", math.atan(slip.side), ANGLE)
    sheet.let("sliding_weight", slip.weight, FORCE)
    sheet.optional("tension_available", slip.tension, FORCE)


def _note(case: SlipCase) -> str:
    slip, method, wall = case.found.slip, case.method, case.situation.design.wall
    if isinstance(wall, BareSlope) and slip.depth < 0.05 * wall.height and isinstance(method.surface, str):
        return "the critical slip is only a skin; methods.least_slip_depth passes over such slips"
    if slip.circle and slip.method != method.method:
        return f"by Bishop's method, as {_NAMES[method.method]} has no root on this circle"
    return ""


def _warnings(case: SlipCase) -> Iterator[str]:
    design, ground = case.situation.design, case.situation.design.ground
    if case.found.at_edge:
        endless = ground.surface.far_slope or (ground.front_slope and ground.front_drop == math.inf)
        remedy = "give the height of the slope" if endless else ground_model.way_to_give_rock(design)
        yield f"the factor on a slip surface was still falling at the edge of the widest search; {remedy}"
    if not isinstance(case.method.surface, str):
        for cracked in case.found.rivals:
            if cracked.z > 1.01 * case.found.slip.z:
                yield (
                    f"the given surface is in tension; with a crack {LENGTH.show(cracked.crack, design.units)} deep, "
                    f"its factor would be {1 / cracked.z:.2f}; see methods.tension_crack"
                )


def _assumptions(case: SlipCase) -> Iterator[str]:
    design, slip = case.situation.design, case.found.slip
    if slip.crack and case.method.tension_crack is None:
        water = "fills with water" if design.methods.water_in_crack else "holds only groundwater"
        yield f"a crack forms at the head of a slip, and {water}; see methods.tension_crack and methods.water_in_crack"
    if slip.tension:
        yield from ties.assumptions(design)
