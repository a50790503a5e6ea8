"""Finds the worst arrangement of many loads without listing them all, as their number doubles with each load.

A situation with few loads lists every arrangement. One with many is tried under one choice after another. A choice
gives each load the number of a way to act: 0 is off, or high for a permanent one.
"""

import math
from collections.abc import Callable, Iterator, Sequence
from itertools import product
from typing import Generic

from wallcheck.analysis.actions.loads import Choice, are_many, keys_of, ways_to_act
from wallcheck.analysis.situations import Situation
from wallcheck.model.design import W
from wallcheck.model.loads import Load, StripLoad, Surcharge, WallLoad
from wallcheck.model.walls import WallOnBase

Ways = tuple[int, ...]
Stretch = tuple[float, float]
"""Of the ground, between two offsets from the crest."""

_LIKELY_STARTS = 3


def tried(situation: Situation[W], severity: Callable[[Situation[W]], float]) -> list[Situation[W]]:
    """The situation under each choice that was tried, among which is the most severe. With few loads, itself."""
    if not are_many(situation.design.loads):
        return [situation]
    search = _Search(situation, severity)
    likely = sorted(dict.fromkeys(search.likely()), key=search.severity, reverse=True)
    starts = dict.fromkeys([search.all_in(1), search.all_in(0), *likely[:_LIKELY_STARTS]])
    worst = max((search.climb(start) for start in starts), key=search.severity)
    # The loads that do not help one mechanism along may drive another, such as one that goes backwards.
    search.climb(tuple(0 if way else on for way, on in zip(worst, search.all_in(1), strict=True)))
    return [search.under(ways) for ways in search.found]


def extremes(situation: Situation[W]) -> list[Situation[W]]:
    """With all the loads off, and with all on."""
    search = _Search(situation, lambda _: 0.0)
    return [search.under(search.all_in(way)) for way in (0, 1)]


class _Search(Generic[W]):
    def __init__(self, situation: Situation[W], severity: Callable[[Situation[W]], float]) -> None:
        loads = [load for load in situation.design.loads if not load.follows]
        self._situation, self._severity, self._keys = situation, severity, keys_of(loads)
        self._loads = loads
        self.counts = [ways_to_act(load) for load in loads]
        self.found: dict[Ways, float] = {}

    def all_in(self, way: int) -> Ways:
        return tuple(min(way, count - 1) for count in self.counts)

    def likely(self) -> Iterator[Ways]:
        """Loads that act alike: those on the wall that turn it one way, with those on one stretch of the ground."""
        for stretch, arm, sense in product(self._stretches(), (0.0, 0.5, 1.0, 10.0), (1.0, -1.0)):
            ways = (_way(load, stretch, arm, sense) for load in self._loads)
            yield tuple(min(way, count - 1) for way, count in zip(ways, self.counts, strict=True))

    def _stretches(self) -> list[Stretch]:
        """All and none. Over a base, also what is nearer and what is further than its end, or than its middle."""
        wall, found = self._situation.design.wall, [(-math.inf, math.inf), (0.0, 0.0)]
        if isinstance(wall, WallOnBase):
            heel = wall.heel_x - wall.crest_x
            found += [stretch for x in (heel / 2, heel) for stretch in ((-math.inf, x), (x, math.inf))]
        return found

    def under(self, ways: Ways) -> Situation[W]:
        return self._situation.under(Choice(tuple(zip(self._keys, ways, strict=True))))

    def severity(self, ways: Ways) -> float:
        if ways not in self.found:
            self.found[ways] = self._severity(self.under(ways))
        return self.found[ways]

    def climb(self, ways: Ways) -> Ways:
        """Until no change to one load makes it worse."""
        while math.inf not in (self.severity(ways), *self.found.values()):
            changes = self._harmful_changes(ways)
            if not changes:
                break
            ways = max(_made_in_turn(ways, changes), key=self.severity)
        return ways

    def _harmful_changes(self, ways: Ways) -> list[tuple[int, int]]:
        """Each load that can do more harm, and its worst way. The greatest harm comes first."""
        harm = {}
        for load, count in enumerate(self.counts):
            worst = max(range(count), key=lambda way: self.severity(_changed(ways, load, way)))
            harm[load, worst] = self.severity(_changed(ways, load, worst)) - self.severity(ways)
        return sorted((change for change in harm if harm[change] > 1e-9), key=lambda change: -harm[change])


def _way(load: Load, stretch: Stretch, arm: float, sense: float) -> int:
    """A load on the wall is on if it turns it in this sense, about a point that is `arm` times its height below it."""
    near, far = stretch
    if isinstance(load, Surcharge):
        return 0 if near == far else 1 if near < 0 else 2
    if isinstance(load, StripLoad):
        is_on = near <= load.offset + load.width / 2 < far
    else:
        is_on = sense * (load.moment + load.horizontal * arm * load.level if isinstance(load, WallLoad) else 1.0) > 0
    return int(is_on == load.variable)


def _made_in_turn(ways: Ways, changes: Sequence[tuple[int, int]]) -> Iterator[Ways]:
    """With the first change made, then the first two, four and so on, and last with them all."""
    for number, (load, way) in enumerate(changes, 1):
        ways = _changed(ways, load, way)
        if number == len(changes) or math.log2(number).is_integer():
            yield ways


def _changed(ways: Ways, load: int, way: int) -> Ways:
    return (*ways[:load], way, *ways[load + 1 :])
