"""One arrangement of the loads, followed through the stages of construction.

An accident, an earthquake or a drawdown strikes the finished wall. It is one more stage, and the only one that counts.
"""

from dataclasses import replace
from typing import NamedTuple

from wallcheck.analysis import stages
from wallcheck.analysis.actions.site import Site
from wallcheck.analysis.embedded.load_cases import EmbeddedCase
from wallcheck.analysis.keeping import kept
from wallcheck.analysis.scenarios import label
from wallcheck.analysis.situations import Situation
from wallcheck.model.design import Stage
from wallcheck.model.loads import Action
from wallcheck.model.walls import EmbeddedWall

BEFORE_PROP = "before the prop"


class Step(NamedTuple):
    whole: EmbeddedCase
    """On the wall at full depth."""
    case: EmbeddedCase
    """On the wall as it stands in this stage."""
    stage: Stage
    title: str
    counts: bool

    @property
    def arrangement(self) -> str:
        return label(self.whole.arrangement, self.title)


@kept
def of(case: EmbeddedCase) -> list[Step]:
    """Where a stage turns to the long term, both situations have one history. An event then finds either strength."""
    situation, design = case.situation, case.design
    if not (situation.short_term or situation.is_event) and any(stage.long_term for stage in design.stages):
        return []
    found = [_step(case, stage, stages.title(design, stage), not situation.is_event, False) for stage in design.stages]
    if situation.is_event:
        last = design.stages[-1]
        if design.ground.water != situation.analysis.design.ground.water:
            last = last._replace(water=design.ground.water)
        found.append(_step(case, last, "the finished wall", True, True))
    return found


@kept
def before_prop(case: EmbeddedCase) -> list[EmbeddedCase]:
    """A wall that is not checked in stages must still stand as a cantilever, while the ground is dug to a deep prop."""
    design = case.design
    if design.methods.in_stages or case.situation.is_event or not design.wall.props or stages.starts_high(design.wall):
        return []
    first = of(case)[0]
    return [replace(first.case, arrangement=label(case.arrangement, BEFORE_PROP))]


def _step(whole: EmbeddedCase, stage: Stage, title: str, counts: bool, is_event: bool) -> Step:
    """Stages that differ only in their props share their pressures."""
    return Step(whole, _case(whole, stage._replace(name="", props=()), is_event), stage, title, counts)


@kept
def _case(whole: EmbeddedCase, stage: Stage, is_event: bool) -> EmbeddedCase:
    placed = tuple(
        placing
        for placing in whole.placings
        if placing.load.name not in stage.absent
        and (is_event or placing.load.action not in (Action.ACCIDENTAL, Action.SEISMIC))
    )
    situation = _situation(whole.situation, stage, is_event)
    return EmbeddedCase(situation, whole.arrangement, placed, whole.earth_level, whole.water_level)


@kept
def _situation(whole: Situation[EmbeddedWall], stage: Stage, is_event: bool) -> Situation[EmbeddedWall]:
    design = stages.design_in(whole.design, stage, whole.combination.service)
    turns = not is_event and any(each.long_term for each in whole.design.stages)
    short_term = not stage.long_term if turns else whole.short_term
    return replace(whole, site=Site(design), short_term=short_term, quake=whole.quake if is_event else None)
