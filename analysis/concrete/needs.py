"""The greatest moments on a member in any load case, and the steel that they need."""

import math
from functools import partial
from typing import NamedTuple

from wallcheck.analysis.actions.loads import are_many
from wallcheck.analysis.concrete import sections
from wallcheck.analysis.concrete.sections import Section
from wallcheck.analysis.keeping import kept
from wallcheck.analysis.rigid.arrangements import load_cases, worst_cases
from wallcheck.analysis.rigid.load_cases import LoadCase
from wallcheck.analysis.situations import Analysis, Situation
from wallcheck.mechanics import NoSolution
from wallcheck.mechanics.concrete import Slab, minimum_steel, required_steel
from wallcheck.model.code import LimitState
from wallcheck.model.members import Bars, Concrete, StemSegment
from wallcheck.model.walls import CantileverWall

USUAL_DIAMETER = 0.016
"""It sets the effective depth where no bars are given."""


class Need(NamedTuple):
    """Of one face of one section. The steel is for strength alone, and is NaN where the concrete is not given."""

    place: float
    reverse: bool
    moment: float
    steel: float
    least_steel: float


@kept
def of(analysis: Analysis[CantileverWall], member: str) -> list[Need]:
    """Raises NoSolution."""
    greatest: dict[tuple[float, bool, bool], tuple[float, Section, Concrete | None]] = {}
    for situation in analysis.situations(LimitState.STRUCTURE):
        for case in _cases(situation, member):
            for section in sections.along(case, member):
                forces = section.forces()
                moment = abs(forces.moment) + forces.tension * section.thickness
                key = (section.place, forces.moment < 0, situation.combination.accidental)
                if key not in greatest or moment > greatest[key][0]:
                    greatest[key] = moment, section, situation.design.wall.concrete
    return [
        _need(section, reverse, moment, concrete) for (_, reverse, _), (moment, section, concrete) in greatest.items()
    ]


def _cases(situation: Situation[CantileverWall], member: str) -> list[LoadCase[CantileverWall]]:
    """Of many loads, those that stretch each face most, in each segment of a stem."""
    if not are_many(situation.design.loads):
        return load_cases(situation)

    def stretching(way: float, segment: StemSegment | None, case: LoadCase[CantileverWall]) -> float:
        own = (x for x in sections.along(case, member) if segment is None or segment.bottom <= x.place < segment.top)
        return max((way * each.forces().moment / each.thickness + each.tension for each in own), default=0.0)

    segments = situation.design.wall.segments if member == "stem" else (None,)
    severities = [partial(stretching, way, segment) for way in (1.0, -1.0) for segment in segments]
    return list(dict.fromkeys(case for severity in severities for case in worst_cases(situation, severity)))


def greatest_steel(needs: list[Need], reverse: bool, bottom: float = -math.inf, top: float = math.inf) -> float:
    """In one face, between two places."""
    return max((need.steel for need in needs if need.reverse == reverse and bottom <= need.place < top), default=0.0)


def share_used(
    analysis: Analysis[CantileverWall], member: str, slab: Slab, bottom: float = -math.inf, top: float = math.inf
) -> float:
    """Of the main bars of a member, between two places. It is all of them where the forces are not known."""
    try:
        return min(1.0, greatest_steel(of(analysis, member), False, bottom, top) / slab.steel)
    except NoSolution:
        return 1.0


def _need(section: Section, reverse: bool, moment: float, concrete: Concrete | None) -> Need:
    if concrete is None:
        return Need(section.place, reverse, moment, math.nan, math.nan)
    given = section.reverse if reverse else section.slab
    slab = given or Slab.of(section.thickness, Bars(USUAL_DIAMETER, 1.0, concrete.cover), concrete)
    return Need(
        section.place, reverse, moment, required_steel(max(slab.depth, 1e-3), concrete, moment), minimum_steel(slab)
    )
