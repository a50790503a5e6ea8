"""Tries a check in every case, and ranks the results so that no failure can come out on top as a pass."""

from collections.abc import Callable, Iterable, Sequence
from math import inf
from typing import Any

from wallcheck.checks.cases.load_cases import Situation, loads_of
from wallcheck.checks.verdict import Verdict
from wallcheck.mechanics import NoSolution

Outcome = tuple[float, Situation, str, Verdict | None, str]
"""A case's utilisation and arrangement, and its verdict with any note, or else the reason why it has none."""


def of(
    situations: Iterable[Situation], cases: Callable[[Situation], Sequence[Any]], verify: Callable[[Any], Verdict]
) -> tuple[list[Outcome], Outcome | None]:
    """The outcome of every arrangement, by its worst mechanism, and the worst of all."""
    outcomes: list[Outcome] = []
    for situation in situations:
        try:
            arranged = cases(situation)
        except NoSolution as reason:
            outcomes.append((inf, situation, situation.arrangement, None, str(reason)))
            continue
        by_loads: dict[str, Outcome] = {}
        for case in arranged:
            rank, verdict, note = _ranked(case, verify)
            loads = loads_of(case.arrangement)
            if loads not in by_loads or rank > by_loads[loads][0]:
                by_loads[loads] = (rank, situation, case.arrangement, verdict, note)
        outcomes += by_loads.values()
    return outcomes, max(outcomes, key=lambda outcome: outcome[0], default=None)


def _ranked(case: Any, verify: Callable[[Any], Verdict]) -> tuple[float, Verdict | None, str]:
    """A case whose capacity is unknown ranks by its demand, above any that passes. One with no answer ranks highest."""
    try:
        found = verify(case)
    except NoSolution as reason:
        return inf, None, str(reason)
    if 0.0 <= found.demand < inf:
        if found.capacity is None:
            return 1.0 + found.demand if found.demand else 0.0, found, ""
        if 0.0 < found.capacity < inf:
            return found.demand / found.capacity, found, found.note
        if found.capacity <= 0.0:
            return inf, found, "there is no capacity"
    return inf, None, "the calculation did not give a finite number"
