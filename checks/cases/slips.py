"""The critical slip surface under each arrangement of the loads, and the verdict on it."""

import math
from collections.abc import Callable
from functools import cache
from typing import TYPE_CHECKING, NamedTuple

from wallcheck.checks.cases import mass, ties
from wallcheck.checks.cases.load_cases import Situation
from wallcheck.checks.cases.mass import Arrangement
from wallcheck.checks.verdict import CHARACTERISTIC, DESIGN, Account, Verdict, Working
from wallcheck.mechanics import NoSolution
from wallcheck.mechanics.geometry import line_y
from wallcheck.mechanics.section import Window
from wallcheck.model.design import Circle, Design, SlipMethod
from wallcheck.model.units import ANGLE, FORCE, LENGTH, NUMBER

if TYPE_CHECKING:
    from wallcheck.mechanics.slip.search import Bounds, Critical
    from wallcheck.mechanics.slip.trials import Trials

HIGHEST_FACTOR = 100.0
REACH, WIDENINGS = 2.0, 3
"""A search first reaches so many heights beyond the outermost features, and doubles that so many times."""

_DEEPEST_CRACK = 2.0
"""In heights of the wall or slope."""
_WORTH_A_SEARCH = 0.99
"""Another arrangement gets its own search if it comes this near to the worst, on that one's surface."""
_WORTH_A_POLISH = 0.97
"""The worst of those that took over noncircular surfaces has their corners moved, if it comes this near."""
_NAMES = {"bishop": "Bishop's simplified", "spencer": "Spencer's", "morgenstern_price": "Morgenstern and Price's"}
_SEARCHES = {"circular": "circular search", "noncircular": "circular and noncircular search"}
_DIVIDES = {
    "soil": "",
    "reinforcement": "; the factor is on the reinforcement",
    "both": "; the factor is on the reinforcement too",
}


class SlipCase(NamedTuple):
    situation: Situation
    arrangement: str
    states: Arrangement
    found: "Critical"
    method: SlipMethod
    mirrored: bool

    @property
    def factor(self) -> float:
        return 1 / max(self.found.slip.z, 1 / HIGHEST_FACTOR)


def method_of(design: Design, beneath: bool) -> SlipMethod:
    """A given surface serves the check that it fits, beneath or through the block. The other searches."""
    method, length = design.methods.slip, design.wall.base_width
    if design.wall.fill is None or isinstance(method.surface, str):
        return method
    if isinstance(method.surface, Circle):
        x, y, radius = method.surface
        fits = (math.hypot(length - x, y) <= radius) == beneath
    else:
        fits = (line_y(method.surface, length) <= 0) == beneath
    if fits:
        return method
    return method._replace(surface="noncircular")


def cases(
    situation: Situation, bounds: "Bounds", method: SlipMethod, reinforced: bool, mirrored: bool = False
) -> list[SlipCase]:
    """All loads at their heaviest and at their lightest, then each change of one state that looks worse."""
    from wallcheck.mechanics.slip import search

    make = cache(trials(situation, method, reinforced, mirrored))
    states = mass.states(situation)
    worst, unloaded = tuple(ways[0] for ways in states), (states[0][0], *(ways[-1] for ways in states[1:]))
    found = {worst: search.critical(make(worst), bounds)}
    if unloaded != worst:
        found[unloaded] = search.near(make(unloaded), bounds, found[worst], circles=True)
    while True:
        worst = max(found, key=lambda arrangement: found[arrangement].slip.z)
        changed = ((*worst[:i], state, *worst[i + 1 :]) for i, ways in enumerate(states) for state in ways)
        scores = {
            other: make(other).again(found[worst].slip, bounds.floor).z
            for other in changed
            if other not in found and (other[0] == worst[0] or any(state.factor for state in other[1:]))
        }
        best = max(scores, key=scores.__getitem__, default=None)
        if best is None or scores[best] <= _WORTH_A_SEARCH * found[worst].slip.z:
            break
        found[best] = search.near(make(best), bounds, found[worst], circles=False)
    if method.surface == "noncircular" and len(found) > 1:
        rival = max(list(found)[1:], key=lambda arrangement: found[arrangement].slip.z)
        if found[rival].slip.z > _WORTH_A_POLISH * found[worst].slip.z:
            found[rival] = search.polished(make(rival), bounds, found[rival])
    side = ", facing right" if mirrored else ""
    return [
        SlipCase(situation, f"{mass.label(situation, a)}{side}".strip(", "), a, c, method, mirrored)
        for a, c in found.items()
    ]


def trials(
    situation: Situation, method: SlipMethod, reinforced: bool, mirrored: bool
) -> Callable[[Arrangement], "Trials"]:
    from wallcheck.mechanics.slip.cracks import Crack
    from wallcheck.mechanics.slip.slices import Slicer
    from wallcheck.mechanics.slip.trials import Trials

    design = situation.design
    ground = mass.cut(design, _window(design))
    crack = Crack(method.tension_crack, design.methods.water_in_crack, _DEEPEST_CRACK * design.wall.height)

    def make(arrangement: Arrangement) -> Trials:
        problem = mass.problem(situation, ground, arrangement, reinforced)
        slicer = Slicer(problem.mirrored() if mirrored else problem, crack)
        return Trials(slicer, method, 0.02 * design.wall.height)

    return make


def _window(design: Design) -> Window:
    left, right, height = mass.features(design)
    reach, surface = 1.1 * REACH * 2**WIDENINGS * height, design.methods.slip.surface
    if not isinstance(surface, str):
        xs = (
            [surface.x - surface.radius, surface.x + surface.radius]
            if isinstance(surface, Circle)
            else [x for x, _ in surface]
        )
        left, right = min(left, *xs), max(right, *xs)
    return Window(left - reach, right + reach, line_y(design.ground.surface.points, left) - 4 * reach - (right - left))


def verdict(
    case: SlipCase, required: float, warnings: tuple[str, ...] = (), assumptions: tuple[str, ...] = ()
) -> Verdict:
    slip, method, design = case.found.slip, case.method, case.situation.design
    if not math.isfinite(slip.z):
        raise NoSolution("the slip surface has no admissible solution")
    way = -1.0 if case.mirrored else 1.0
    points = [(way * x, y) for x, y in slip.points]
    if slip.crack:
        points.append((points[-1][0], points[-1][1] + slip.crack))
    values: list[Working] = [
        ("exit_x", points[0][0], LENGTH, CHARACTERISTIC),
        ("entry_x", points[-1][0], LENGTH, CHARACTERISTIC),
        ("lowest_level", min(y for _, y in points), LENGTH, CHARACTERISTIC),
    ]
    if slip.crack:
        values.append(("crack_depth", slip.crack, LENGTH, DESIGN))
    if slip.circle:
        sizes = (way * slip.circle.x, slip.circle.y, slip.circle.radius)
        values += [
            (n, v, LENGTH, CHARACTERISTIC) for n, v in zip(("centre_x", "centre_y", "radius"), sizes, strict=True)
        ]
    if slip.method != "bishop":
        values.append(("side_force_angle", math.atan(slip.side), ANGLE, DESIGN))
    values.append(("sliding_weight", slip.weight, FORCE, DESIGN))
    if slip.tension:
        values.append(("tension_available", slip.tension, FORCE, DESIGN))
    values += (("mobilised_share", 1 / case.factor, NUMBER, DESIGN), ("required_factor", required, NUMBER, DESIGN))

    searched = _SEARCHES[method.surface] if isinstance(method.surface, str) else "given surface"
    text = f"{_NAMES[slip.method]} method; {searched}{_DIVIDES[method.factor_on] if slip.tension else ''}"
    if slip.by_forces:
        text += "; raised to the factor from forces, with the shear at its corners"
    note = (
        ""
        if slip.method == method.method or not slip.circle
        else f"by Bishop's method, as {_NAMES[method.method]} has no root on this circle"
    )
    if design.ground.slope and slip.depth < 0.05 * design.wall.height and isinstance(method.surface, str):
        note = "the critical slip is only a skin; methods.least_slip_depth passes over such slips"
    if case.found.at_edge:
        endless = design.ground.surface.far_slope or (
            design.ground.front_slope and design.ground.front_drop == math.inf
        )
        remedy = "give the height of the slope" if endless else mass.way_to_give_rock(design)
        warnings += (f"the factor on a slip surface was still falling at the edge of the widest search; {remedy}",)
    if not isinstance(method.surface, str):
        warnings += tuple(
            f"the given surface is in tension; with a crack {LENGTH.show(cracked.crack, design.units)} deep, "
            f"its factor would be {1 / cracked.z:.2f}; see methods.tension_crack"
            for cracked in case.found.rivals
            if cracked.z > 1.01 * slip.z
        )
    if slip.crack and method.tension_crack is None:
        water = "fills with water" if design.methods.water_in_crack else "holds only groundwater"
        assumptions += (
            f"a crack forms at the head of a slip, and {water}; see methods.tension_crack and methods.water_in_crack",
        )
    if slip.tension:
        assumptions += ties.assumptions(design)
    formulas = {"demand": "required_factor", "capacity": "1 / mobilised_share"}
    account = Account(text, lambda: values, "", lambda: formulas, [("slip_surface", points, LENGTH)])
    return Verdict(
        required,
        case.factor,
        lambda: account,
        None,
        note,
        warnings,
        mass.assumptions(case.situation) + assumptions,
        safety=case.factor,
    )
