"""The critical slip surface under each arrangement of the loads."""

import math
from collections.abc import Iterator
from contextlib import suppress
from functools import cache
from typing import Generic, NamedTuple

from wallcheck.analysis.actions.loads import are_many
from wallcheck.analysis.ground import ground_model, surfaces
from wallcheck.analysis.ground.ground_model import Arrangement
from wallcheck.analysis.ground.surfaces import REACH, WIDENINGS, Surfaces
from wallcheck.analysis.scenarios import label
from wallcheck.analysis.situations import Situation
from wallcheck.mechanics import NoSolution
from wallcheck.mechanics.geometry import line_y
from wallcheck.mechanics.slip import search
from wallcheck.mechanics.slip.search import Bounds, Critical
from wallcheck.model.design import Design, W
from wallcheck.model.loads import StripLoad
from wallcheck.model.methods import Circle, SlipMethod
from wallcheck.model.walls import BareSlope, MseWall

HIGHEST_FACTOR = 100.0
_WORTH_A_SEARCH = 0.99
"""Another arrangement gets its own search if it comes this near to the worst, on that one's surface."""
_WORTH_A_POLISH = 0.97
"""The worst of those that took over noncircular surfaces has their corners moved, if it comes this near."""
_WORTH_A_POLISH_AMONG_LOADS = 0.9
"""The same where the ground is not plain, and so the surfaces differ more."""


class SlipCase(NamedTuple, Generic[W]):
    situation: Situation[W]
    arrangement: str
    found: Critical
    method: SlipMethod
    mirrored: bool

    @property
    def mobilised_share(self) -> float:
        """Of the design strength."""
        return max(self.found.slip.z, 1 / HIGHEST_FACTOR)

    @property
    def factor(self) -> float:
        return 1 / self.mobilised_share


def whole_ground(design: Design) -> Bounds:
    """For a search anywhere above the bedrock."""
    left, right, height = ground_model.features(design)
    return Bounds(left, right, REACH * height, WIDENINGS, design.ground.bedrock)


def method_of(design: Design, beneath: bool) -> SlipMethod:
    """A given surface serves the check that it fits, beneath or through the block. The other searches."""
    method = design.methods.slip
    if not isinstance(design.wall, MseWall) or isinstance(method.surface, str):
        return method
    length = design.wall.base_width
    if isinstance(method.surface, Circle):
        x, y, radius = method.surface
        fits = (math.hypot(length - x, y) <= radius) == beneath
    else:
        fits = (line_y(method.surface, length) <= 0) == beneath
    if fits:
        return method
    return method._replace(surface="noncircular")


def cases(
    situation: Situation[W], bounds: Bounds, method: SlipMethod, reinforced: bool, mirrored: bool = False
) -> list[SlipCase[W]]:
    """All loads at their heaviest and at their lightest, then each change of one state that looks worse."""
    own = surfaces.of(situation, method, reinforced, mirrored)
    under, searched, worst = own.under, own.first_alike(), ground_model.heaviest(situation)
    lightest = (worst[0], *(ways[-1] for ways in ground_model.states(situation)[1:]))
    found = {worst: searched.searched(bounds)}
    if searched is not own:
        found[worst] = search.near(under(worst), bounds, found[worst], circles=False)
    if lightest != worst:
        found[lightest] = search.near(under(lightest), bounds, found[worst], circles=True)
    for index, close in _round_narrow_strips(situation.design, bounds, method, mirrored):
        alone = (*lightest[:index], worst[index], *lightest[index + 1 :])
        for arrangement in dict.fromkeys((worst, alone)):
            with suppress(NoSolution):
                local = search.critical(under(arrangement), close)._replace(at_edge=False)
                if arrangement not in found:
                    found[arrangement] = search.near(under(arrangement), bounds, found[worst], circles=True)
                found[arrangement] = max(found[arrangement], local, key=lambda each: each.slip.z)
    _add_neighbours(own, found, bounds)
    if method.surface == "noncircular":
        taken_over = list(found)[1:] if searched is own else list(found)
        count, share = (1, _WORTH_A_POLISH) if own.heaviest.is_plain else (3, _WORTH_A_POLISH_AMONG_LOADS)
        least = share * found[_worst(found)].slip.z
        for rival in sorted(taken_over, key=lambda each: -found[each].slip.z)[:count]:
            if found[rival].slip.z > least:
                found[rival] = search.polished(under(rival), bounds, found[rival])
        if are_many(situation.design.loads):  # on a surface that has moved, other loads may do harm
            _add_neighbours(own, found, bounds)
    side = "facing right" if mirrored else ""
    return [
        SlipCase(situation, label(ground_model.name_of(situation, arrangement), side), critical, method, mirrored)
        for arrangement, critical in found.items()
    ]


def _add_neighbours(own: Surfaces, found: dict[Arrangement, Critical], bounds: Bounds) -> None:
    while rival := _worth_a_search(own, found, bounds):
        found[rival] = search.near(own.under(rival), bounds, found[_worst(found)], circles=False)


def _worst(found: dict[Arrangement, Critical]) -> Arrangement:
    return max(found, key=lambda arrangement: found[arrangement].slip.z)


def _worth_a_search(own: Surfaces, found: dict[Arrangement, Critical], bounds: Bounds) -> Arrangement | None:
    """Of the worst arrangement's neighbours, that which is most critical on its surface, if it comes near enough.

    Among many loads it must be worse, and all the changes that make it worse are also tried together.
    """
    worst = _worst(found)
    slip, others = found[worst].slip, ground_model.neighbours(own.situation, worst)

    @cache
    def score(arrangement: Arrangement) -> float:
        return own.under(arrangement).again(slip, bounds.floor).z

    others = [x for x in others if x not in found and (x[0] == worst[0] or any(state.factor for state in x[1:]))]
    least = _WORTH_A_SEARCH * slip.z
    if are_many(own.situation.design.loads):
        least, together = max(slip.z, score(worst)) + 1e-6, worst
        for other in sorted((each for each in others if score(each) > least), key=score):
            together = tuple(
                new if new != old else so_far for new, old, so_far in zip(other, worst, together, strict=True)
            )
        others += [] if together in found else [together]
    return max((each for each in others if score(each) > least), key=score, default=None)


def _round_narrow_strips(
    design: Design, bounds: Bounds, method: SlipMethod, mirrored: bool
) -> Iterator[tuple[int, Bounds]]:
    """On a bare slope, the place of each in an arrangement, and the ground close to it.

    The ground may fail under one strip. A search of the whole slope can step over that, and other loads can hide it.
    """
    if not (isinstance(design.wall, BareSlope) and isinstance(method.surface, str)):
        return
    height = design.wall.height
    for index, load in enumerate(design.loads, 1):
        if isinstance(load, StripLoad) and load.width < height / 4 and not load.follows:
            left, right = sorted(-x if mirrored else x for x in ground_model.extent(design, load))
            reach = 0.6 * height + load.width
            yield (
                index,
                bounds._replace(left=left, right=right, reach=reach, widenings=0, limits=(left - reach, right + reach)),
            )
