"""The forces of the design's loads, and the ways in which each can be present."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from wallcheck.checks.cases import strips
from wallcheck.checks.cases.earth import EarthPressure
from wallcheck.mechanics.geometry import Plane, face_x
from wallcheck.mechanics.pressure import NO_FORCE, Force, force
from wallcheck.model.code import Actions, Combination, Pair
from wallcheck.model.design import Load, Wall

_OFF: Pair = (0.0, 0.0)


class Placing(NamedTuple):
    """One way for a load to act.

    A permanent load on the ground pushes with the high or low factor of the earth pressure, and weighs
    with that of the weights, so each has a pair of factors.
    """

    load: Load
    label: str
    push_factors: Pair
    weight_factors: Pair
    surcharge: float
    """The uniform pressure that it adds to the retained ground."""
    push: Force
    """What it applies to the wall other than through `surcharge`."""
    weight: Force
    strip: strips.Thrust | None = None


def placings(earth: EarthPressure, combination: Combination, load: Load, for_concrete: bool = False) -> list[Placing]:
    design, actions, name = earth.site.design, combination.actions, load.name
    own = None if combination.service else load.factor
    if load.variable and combination.permanent_only:
        return [Placing(load, "", _OFF, _OFF, 0.0, NO_FORCE, NO_FORCE)]
    if for_concrete:
        own = load.concrete_factor or (own if own and own > usual_factor(actions, load) else None)

    if load.type == "surcharge":
        weight = _weight_over_heel(design.wall, earth.plane, load) if load.over_heel else NO_FORCE
        if not load.variable:
            factors = permanent(own, actions.surcharge)
            return [Placing(load, "", factors, factors, load.pressure, NO_FORCE, weight)]
        on = own or actions.variable_on_ground
        ways = [Placing(load, f"no {name}", _OFF, _OFF, load.pressure, NO_FORCE, NO_FORCE)]
        if weight.vertical:
            ways.append(Placing(load, f"{name} over the heel", (on, on), (on, on), load.pressure, NO_FORCE, weight))
        if not (weight.vertical and design.methods.surcharge_stabilises):
            label = f"{name} behind the heel"
            ways.append(Placing(load, label, (on, on), _OFF, load.pressure, NO_FORCE, NO_FORCE))
        return ways

    if load.type == "strip":
        weight, thrust = strips.on_body(earth, load)
        push = thrust.force(earth.plane)
        if not load.variable:
            factors = permanent(own, actions.surcharge)
            return [Placing(load, "", factors, factors, 0.0, push, weight, thrust)]
        on = own or actions.variable_on_ground
        return [
            Placing(load, f"no {name}", _OFF, _OFF, 0.0, NO_FORCE, NO_FORCE),
            Placing(load, name, (on, on), (on, on), 0.0, push, weight, thrust),
        ]

    on_wall = load.type == "wall"
    if load.variable:
        levels = {f"no {name}": 0.0, name: own or (actions.variable_on_wall if on_wall else actions.variable_on_ground)}
    else:
        high, low = permanent(own, actions.structure if on_wall else actions.surcharge)
        levels = {"": high} if high == low else {f"{name} high": high, f"{name} low": low}
    push = _direct_force(design.wall, load)
    return [Placing(load, label, (f, f), _OFF, 0.0, push, NO_FORCE) for label, f in levels.items()]


def usual_factor(actions: Actions, load: Load) -> float:
    """The code's factor on a load that does harm."""
    if load.type == "wall":
        return actions.variable_on_wall if load.variable else actions.structure[0]
    return actions.variable_on_ground if load.variable else actions.surcharge[0]


def raised_for_concrete(combination: Combination, loads: Iterable[Load]) -> Iterator[str]:
    for load in loads:
        if load.factor and not load.concrete_factor and load.factor < usual_factor(combination.actions, load):
            yield f"the concrete takes the code's factor on {load.name}, not its own; concrete_factor sets another"


def permanent(own: float | None, usual: Pair) -> Pair:
    """A load's own factor replaces the high one. Where the load helps, it never counts for more than usual."""
    return (own, min(own, usual[1])) if own else usual


def centre_x(wall: Wall, level: float) -> float:
    """The middle of the wall's thickness, where a vertical load on it acts."""
    return (face_x(wall.front, level) + face_x(wall.back, level)) / 2


def _weight_over_heel(wall: Wall, plane: Plane, load: Load) -> Force:
    start, end = wall.back[-1][0], plane.top[0]
    weight = load.pressure * (end - start)
    return force(0.0, 0.0, weight, weight * (start + end) / 2)


def _direct_force(wall: Wall, load: Load) -> Force:
    if load.type == "lateral":
        push = load.pressure * (load.top - load.bottom)
        return force(push, push * (load.top + load.bottom) / 2, 0.0, 0.0)
    overturning = load.horizontal * load.top + load.moment
    return force(load.horizontal, overturning, load.vertical, load.vertical * centre_x(wall, load.top))
