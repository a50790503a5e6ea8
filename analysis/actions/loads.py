"""The forces of the design's loads, and the ways in which each can be present."""

import math
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, product
from typing import NamedTuple

from wallcheck.analysis.actions import strips
from wallcheck.analysis.actions.earth_pressure import EarthPressure
from wallcheck.mechanics.geometry import centre_x
from wallcheck.mechanics.numerics import gauss_points
from wallcheck.mechanics.pressure import NO_FORCE, Force, Push, force, sum_of
from wallcheck.model.code import HIGH, LOW, Actions, Combination, HighLow, Level
from wallcheck.model.loads import Action, LateralPressure, Load, StripLoad, Surcharge, WallLoad
from wallcheck.model.walls import Wall

MOST_LISTED = 64
"""Arrangements of the loads."""

_OFF = HighLow(0.0, 0.0)


class Placing(NamedTuple):
    """One way for a load to act.

    A permanent load on the ground pushes with the high or low factor of the earth pressure, and weighs
    with that of the weights, so each has a pair of factors.
    """

    load: Load
    label: str
    push_factors: HighLow = _OFF
    weight_factors: HighLow = _OFF
    surcharge: float = 0.0
    """The uniform pressure that it adds to the retained ground."""
    push: Force = NO_FORCE
    """What it applies to the wall other than through `surcharge`."""
    weight: Force = NO_FORCE
    """Of its part over the heel."""
    strip: strips.StripThrust | None = None


def placings(earth: EarthPressure, combination: Combination, load: Load, for_concrete: bool = False) -> list[Placing]:
    """A variable load is off or on. A permanent one is always there."""
    if load.variable and combination.permanent_only:
        return [Placing(load, "")]
    factors = _factors(combination, load, for_concrete)
    optional = load.variable or (isinstance(load, StripLoad) and load.local)
    if isinstance(load, Surcharge):
        ways = _of_surcharge(earth, load, factors)
    elif isinstance(load, StripLoad):
        weight, thrust = strips.on_body(earth, load)
        label = load.name if optional else ""
        ways = [Placing(load, label, factors, factors, push=thrust.force(earth.plane), weight=weight, strip=thrust)]
    else:
        ways = _of_direct_load(earth.design.wall, load, factors)
    return [Placing(load, f"no {load.name}"), *ways] if optional else ways


def levels_of(source: str, factors: Iterable[HighLow]) -> dict[Level, str]:
    """The levels that a source of permanent action can take, with their labels. If its factors agree, it has one."""
    for high, low in factors:
        if high != low:
            return {HIGH: f"{source} high", LOW: f"{source} low"}
    return {HIGH: ""}


Key = tuple[str, int]
"""A load's name, and how many before it have the same one."""


class Choice(NamedTuple):
    """One way to act for each load, by its place among that load's ways."""

    ways: tuple[tuple[Key, int], ...]


def keys_of(loads: Iterable[Load]) -> list[Key]:
    """They stay the same in a stage or a part of a wall that lacks some of the loads."""
    names = [load.name for load in loads]
    return [(name, names[:place].count(name)) for place, name in enumerate(names)]


def ways_to_act(load: Load) -> int:
    """At most: off and on, or high and low. A variable surcharge may also stop short of the heel."""
    if load.follows:
        return 1
    if isinstance(load, Surcharge):
        return 3 if load.variable else 1
    return 1 if isinstance(load, StripLoad) and not (load.variable or load.local) else 2


def are_many(loads: Iterable[Load]) -> bool:
    """Too many for every arrangement of them to be listed."""
    return math.prod(map(ways_to_act, loads)) > MOST_LISTED


def arrangements(ways: Sequence[list[Placing]], choice: Choice | None) -> Iterator[tuple[Placing, ...]]:
    """Every choice of one way for each load, or the one that is given. The pieces of one load all take the same way.

    Of many loads, and with no choice, there are only two: all off and all on. `arranging` finds the worst.
    """
    groups: list[list[list[Placing]]] = []
    for own in ways:
        if own[0].load.follows:
            groups[-1].append([placing._replace(label="") for placing in own])
        else:
            groups.append([own])
    options = [list(zip(*group, strict=True)) for group in groups]
    loads = [group[0][0].load for group in groups]
    every: Iterable[Iterable[tuple[Placing, ...]]]
    if choice is not None:
        chosen = dict(choice.ways)
        every = [[own[min(chosen.get(key, 1), len(own) - 1)] for key, own in zip(keys_of(loads), options, strict=True)]]
    elif are_many(loads):
        every = [[own[min(way, len(own) - 1)] for own in options] for way in (0, 1)]
    else:
        every = product(*options)
    for pieces in every:
        yield tuple(chain.from_iterable(pieces))


def usual_factor(actions: Actions, load: Load) -> float:
    """The code's factor on a load that does harm."""
    if not load.variable:
        return actions.structure.high if isinstance(load, WallLoad) else actions.surcharge.high
    return passing_factor(actions, load, on_wall=isinstance(load, WallLoad))


def passing_factor(actions: Actions, load: Load, on_wall: bool = False) -> float:
    """The code's factor on a load that is not permanent."""
    by_action = {
        Action.VARIABLE: actions.variable_on_wall if on_wall else actions.variable_on_ground,
        Action.WIND: actions.wind,
        Action.ACCIDENTAL: actions.accidental,
        Action.SEISMIC: actions.seismic,
    }
    return load.share * by_action[load.action]


def pushes_of(load: LateralPressure, bottom: float = -math.inf, top: float = math.inf) -> list[Push]:
    """Forces that have the same sum and the same moment as the part of a pressure between two levels."""
    points = gauss_points((max(bottom, load.bottom), min(top, load.top)))
    return [Push(level, load.at(level) * length) for level, length in points]


def permanent(own: float | None, usual: HighLow) -> HighLow:
    """A load's own factor replaces the high one. Where the load helps, it never counts for more than usual."""
    return HighLow(own, min(own, usual.low)) if own else usual


def raised_for_concrete(combination: Combination, loads: Iterable[Load]) -> Iterator[str]:
    for load in loads:
        if load.factor and not load.concrete_factor and load.factor < usual_factor(combination.actions, load):
            yield f"the concrete takes the code's factor on {load.name}, not its own; concrete_factor sets another"


def loads_on_wall(placed: Iterable[Placing]) -> Iterator[tuple[WallLoad, float]]:
    """Each load on the wall itself, with its factor."""
    for placing in placed:
        if isinstance(placing.load, WallLoad):
            yield placing.load, placing.push_factors.high


def _factors(combination: Combination, load: Load, for_concrete: bool) -> HighLow:
    """On a load that is present. Concrete takes the load's own factor only if that is above the code's."""
    actions, own = combination.actions, None if combination.service else load.factor
    if for_concrete:
        own = load.concrete_factor or (own if own and own > usual_factor(actions, load) else None)
    if load.variable:
        factor = own or usual_factor(actions, load)
        return HighLow(factor, factor)
    return permanent(own, actions.structure if isinstance(load, WallLoad) else actions.surcharge)


def _of_surcharge(earth: EarthPressure, load: Surcharge, factors: HighLow) -> list[Placing]:
    """A variable one may stop short of the heel, where its weight would help."""
    start, end = earth.design.wall.crest_x, earth.plane.top_x
    carried = load.pressure * (end - start) if load.over_heel else 0.0
    weight = force(0.0, 0.0, carried, carried * (start + end) / 2)
    if not load.variable:
        return [Placing(load, "", factors, factors, load.pressure, weight=weight)]
    ways = []
    if carried:
        ways.append(Placing(load, f"{load.name} over the heel", factors, factors, load.pressure, weight=weight))
    if not (carried and earth.design.methods.surcharge_stabilises):
        ways.append(Placing(load, f"{load.name} behind the heel", factors, surcharge=load.pressure))
    return ways


def _of_direct_load(wall: Wall, load: Load, factors: HighLow) -> list[Placing]:
    """A permanent one takes its high or its low factor, whatever the other sources take."""
    push = NO_FORCE
    if isinstance(load, LateralPressure):
        push = sum_of(pushes_of(load))
    elif isinstance(load, WallLoad):
        overturning = load.horizontal * load.level + load.moment
        push = force(load.horizontal, overturning, load.vertical, load.vertical * centre_x(wall, load.level))
    labels = {HIGH: load.name} if load.variable else levels_of(load.name, [factors])
    return [
        Placing(load, label, HighLow(factors.at(level), factors.at(level)), push=push)
        for level, label in labels.items()
    ]
