"""What a check is, and how it is tried in every case so that no failure can come out on top as a pass."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache
from typing import Any, Generic, NamedTuple, Protocol, TypeVar

from wallcheck.analysis import arranging, scenarios
from wallcheck.analysis.actions.loads import are_many
from wallcheck.analysis.rigid.load_cases import loads_of
from wallcheck.analysis.situations import Analysis, Situation
from wallcheck.analysis.verdicts import Verdict
from wallcheck.mechanics import NoSolution
from wallcheck.mechanics.working import BLANK, Sheet
from wallcheck.model.code import LimitState
from wallcheck.model.design import Design
from wallcheck.model.units import Quantity
from wallcheck.model.walls import STRUCTURES, Structure


class Case(Protocol):
    """Whatever one verdict is about: an arrangement of loads, a layer, a member."""

    @property
    def arrangement(self) -> str:
        """Its name in a result."""


AnyWall = TypeVar("AnyWall", bound=Structure)
AnyCase = TypeVar("AnyCase", bound=Case)


class Outcome(NamedTuple, Generic[AnyCase]):
    """What became of one case. With no verdict, `note` gives the reason."""

    rank: float
    """The utilisation. A case whose capacity is unknown ranks above any that passes, and one with no answer highest."""
    situation: Situation
    case: AnyCase | None
    verdict: Verdict | None
    note: str

    @property
    def arrangement(self) -> str:
        return self.situation.arrangement if self.case is None else self.case.arrangement

    @property
    def is_known(self) -> bool:
        """It has a capacity, or else no answer at all."""
        return self.verdict is None or self.verdict.capacity is not None

    def fails(self, limit: float) -> bool:
        """It is known to fail, and so must not be hidden by a case whose capacity is unknown."""
        return self.rank > limit and self.is_known


def always(design: Design) -> bool:
    return True


@dataclass(frozen=True, kw_only=True)
class Check(Generic[AnyWall, AnyCase]):
    """One row of the table. mypy holds `cases` and `verify` to the kinds of wall that are named in `walls`."""

    id: str
    title: str
    manual: str
    """Its page in `wallcheck explain`: the docstring of its module."""
    quantity: Quantity
    """The kind of its demand and capacity."""
    walls: tuple[type[AnyWall], ...]
    limit_state: LimitState | Callable[[Design[AnyWall]], LimitState]
    """Which combinations it runs under. A function gives it where that depends on the design."""
    cases: Callable[[Situation[AnyWall]], Sequence[AnyCase]]
    verify: Callable[[AnyCase, Sheet], Verdict]
    applies: Callable[[Design[AnyWall]], bool | str] = always
    """False leaves the row out. Text says why a check that such a wall usually has does not apply to this one."""
    doubts: Callable[[AnyCase], tuple[str, ...]] | None = None
    """Warnings that take work to find, and so are sought only for the case that governs."""
    reference: str = ""
    """Its source, where the code names none."""
    on_request: bool = False
    slow: bool = False
    """Sizing tries it last."""
    arranges_own_loads: bool = False
    """It has its own search among the arrangements of the loads."""
    extra: str = ""
    """The optional part of wallcheck that it needs."""
    not_computed: str = ""
    """For a limit state that only has a row, what must be checked by other means."""
    twin: "Check[Any, Any] | None" = None
    """The check of the same id for other kinds of wall."""

    @property
    def wall_types(self) -> list[str]:
        """As a design file names them."""
        own = [kind.type for kind in STRUCTURES if issubclass(kind, self.walls)]
        return own + self.twin.wall_types if self.twin else own

    def is_for(self, wall: Structure) -> bool:
        return isinstance(wall, self.of(wall).walls)

    def of(self, wall: Structure) -> "Check[Any, Any]":
        """This check or its twin, whichever is for the wall."""
        return self.twin if self.twin and isinstance(wall, self.twin.walls) else self

    def applies_to(self, design: Design[AnyWall]) -> bool | str:
        """As `applies`, but it is enough that the check applies in a flood, or in some stage of construction."""
        return any(self.applies(state) is True for state in scenarios.other_states(design)) or self.applies(design)

    def situations(self, analysis: Analysis[AnyWall]) -> list[Situation[AnyWall]]:
        design, state = analysis.design, self.limit_state
        found = analysis.situations(state if isinstance(state, LimitState) else state(design), self.id)
        if design.flood or design.unpropped or design.drawdown is not None or design.methods.in_stages:
            return [situation for situation in found if self.applies(situation.design) is True]
        return found

    def outcomes(self, analysis: Analysis[AnyWall]) -> list[Outcome[AnyCase]]:
        """In every situation. Raises MissingInput."""
        return [outcome for situation in self.situations(analysis) for outcome in self.outcomes_in(situation)]

    def outcomes_in(self, situation: Situation[AnyWall]) -> list[Outcome[AnyCase]]:
        """Of each arrangement of the loads, by its worst mechanism. Of many loads, only of those that were tried."""
        if self.arranges_own_loads or not are_many(situation.design.loads):
            return _worst_of_each(self._outcomes(situation))
        under = cache(self._outcomes)
        off, on = (under(each) for each in arranging.extremes(situation))
        if [(each.arrangement, each.rank) for each in off] == [(each.arrangement, each.rank) for each in on]:
            return _worst_of_each(on)  # no arrangement enters into it

        def greatest(chosen: Situation[AnyWall]) -> float:
            return max((outcome.rank for outcome in under(chosen)), default=0.0)

        def greatest_known(chosen: Situation[AnyWall]) -> float:
            return max((outcome.rank for outcome in under(chosen) if outcome.is_known), default=0.0)

        tried = arranging.tried(situation, greatest)
        if any(0 < greatest_known(each) < greatest(each) for each in tried):  # or a known failure could stay hidden
            tried += arranging.tried(situation, greatest_known)
        return _worst_of_each([outcome for each in tried for outcome in under(each)])

    def _outcomes(self, situation: Situation[AnyWall]) -> list[Outcome[AnyCase]]:
        try:
            cases = self.cases(situation)
        except NoSolution as reason:
            return [Outcome(math.inf, situation, None, None, str(reason))]
        return [self._outcome(situation, case) for case in cases]

    def _outcome(self, situation: Situation, case: AnyCase) -> Outcome[AnyCase]:
        try:
            verdict = self.verify(case, BLANK)
        except NoSolution as reason:
            return Outcome(math.inf, situation, case, None, str(reason))
        demand, capacity = verdict.demand, verdict.capacity
        if 0.0 <= demand < math.inf:
            if capacity is None:
                return Outcome(1.0 + demand if demand else 0.0, situation, case, verdict, "")
            if 0.0 < capacity < math.inf:
                return Outcome(demand / capacity, situation, case, verdict, verdict.note)
            if capacity <= 0.0:
                return Outcome(math.inf, situation, case, verdict, "there is no capacity")
        return Outcome(math.inf, situation, case, None, "the calculation did not give a finite number")


def _worst_of_each(outcomes: list[Outcome[AnyCase]]) -> list[Outcome[AnyCase]]:
    by_loads: dict[str, Outcome[AnyCase]] = {}
    for outcome in outcomes:
        loads = loads_of(outcome.arrangement)
        if loads not in by_loads or outcome.rank > by_loads[loads].rank:
            by_loads[loads] = outcome
    return list(by_loads.values())
