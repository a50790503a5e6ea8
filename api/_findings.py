"""What one check finds in some or all of its situations. The only place where its status is decided."""

import math
from collections.abc import Sequence
from dataclasses import replace
from enum import IntEnum
from typing import Any, NamedTuple

from wallcheck.analysis import MissingInput
from wallcheck.analysis.situations import Situation
from wallcheck.checks.check import Check, Outcome
from wallcheck.mechanics.working import WrittenSheet
from wallcheck.model.design import Design
from wallcheck.model.results import NOT_CHECKED, CheckResult, CombinationResult

AnyCheck = Check[Any, Any]

_NOTHING, _LACKING = (-1, 0.0), (2, 0.0)
"""The severity of no case at all, and of input that is lacking, which leaves the whole check undone."""


class Detail(IntEnum):
    """How much a result explains. The verdicts are the same at every level."""

    VERDICTS = 0
    GOVERNING = 1  # adds the governing case's method and values, and a line for every other case
    FORMULAS = 2  # adds its formulas, and all its diagrams
    EVERY_CASE = 3  # adds the values of every case


class Finding(NamedTuple):
    result: CheckResult
    severity: tuple[int, float]
    """1 if its worst case is known to fail and otherwise 0, then that case's rank."""
    warnings: tuple[str, ...] = ()
    assumptions: tuple[str, ...] = ()


def unchecked(design: Design, check: AnyCheck, reason: str, opening: str = "") -> CheckResult:
    if check.id in design.require:
        return CheckResult(check.id, check.title, "fail", message=f"required, but not checked: {reason}")
    return CheckResult(check.id, check.title, "skipped", message=opening + reason)


def find(design: Design, check: AnyCheck, situations: Sequence[Situation], detail: Detail) -> Finding:
    reference = design.code.references.get(check.id, check.reference)
    try:
        outcomes = [outcome for situation in situations for outcome in check.outcomes_in(situation)]
    except MissingInput as missing:
        not_run = unchecked(design, check, str(missing), "" if missing.strict else NOT_CHECKED)
        return Finding(replace(not_run, reference=reference, lacks_input=missing.strict), _LACKING)
    if not outcomes:
        reason = f"the code {design.code.name} has no combination for it"
        return Finding(replace(unchecked(design, check, reason), reference=reference), _NOTHING)

    worst = max(outcomes, key=lambda outcome: (outcome.fails(design.limits.utilisation), outcome.rank))
    verdict, row = worst.verdict, _row(design, check, worst)
    status, message, lacks_input = row.status, row.message, False
    warnings: list[str] = []
    assumptions: tuple[str, ...] = ()
    if verdict:
        warnings += check.doubts(worst.case) if check.doubts else ()
        warnings += verdict.warnings + worst.situation.warnings
        if (doubt := worst.situation.combination.unconfirmed) and verdict.capacity is not None:
            warnings.append(f"{doubt}; set code.factors.{worst.situation.combination.resistance_set} to confirm")
        assumptions = verdict.assumptions + worst.situation.assumptions
        lacks_input = verdict.capacity is None and verdict.strict
        if verdict.missing and verdict.capacity is None:
            not_run = unchecked(design, check, f"give {verdict.missing}", "" if verdict.strict else NOT_CHECKED)
            status, message = not_run.status, not_run.message

    sheet = WrittenSheet(design.units, verbose=detail >= Detail.FORMULAS)
    rows: tuple[CombinationResult, ...] = ()
    if detail >= Detail.GOVERNING:
        _work_through(check, worst, sheet)
        rows = tuple(_row(design, check, outcome, detail is Detail.EVERY_CASE) for outcome in outcomes)
    result = CheckResult(
        id=check.id,
        title=check.title,
        status=status,
        utilisation=row.utilisation,
        demand=row.demand,
        capacity=row.capacity,
        unit=check.quantity.unit(design.units),
        factor_of_safety=row.factor_of_safety,
        combination=row.combination or None,
        arrangement=row.arrangement,
        method="; ".join(sheet.methods),
        reference=reference,
        message="; ".join(filter(None, (message, *sheet.remarks))),
        lacks_input=lacks_input,
        values=sheet.values,
        combinations=rows,
        diagrams=sheet.diagrams,
        formulas=sheet.formulas,
    )
    return Finding(result, (int(worst.fails(design.limits.utilisation)), worst.rank), tuple(warnings), assumptions)


def merged(findings: Sequence[Finding]) -> Finding:
    """Of one check, from those of its situations in their order."""
    worst = max(findings, key=lambda finding: finding.severity)
    if worst.severity == _LACKING:
        return worst
    rows = tuple(row for finding in findings for row in finding.result.combinations)
    return worst._replace(result=replace(worst.result, combinations=rows))


def _row(design: Design, check: AnyCheck, outcome: Outcome[Any], with_values: bool = False) -> CombinationResult:
    """One case, in the design's units."""
    verdict, utilisation = outcome.verdict, outcome.rank
    name, arrangement = outcome.situation.combination.name, outcome.arrangement
    if verdict is None:
        return CombinationResult(name, arrangement, "fail", None, None, None, None, outcome.note)
    size = check.quantity.sizes[check.quantity.unit(design.units)]
    values = _work_through(check, outcome, WrittenSheet(design.units)).values if with_values else None
    if verdict.capacity is None:
        return CombinationResult(name, arrangement, "skipped", None, verdict.demand / size, None, None, "", values)
    safety = verdict.safety
    if not safety and verdict.factor and utilisation > 1e-12 and design.code.global_factors:
        safety = verdict.factor / utilisation
    return CombinationResult(
        combination=name,
        arrangement=arrangement,
        status="pass" if utilisation <= design.limits.utilisation else "fail",
        utilisation=utilisation if utilisation < math.inf else None,
        demand=verdict.demand / size,
        capacity=max(0.0, verdict.capacity / size),
        factor_of_safety=safety or None,
        message=outcome.note,
        values=values,
    )


def _work_through(check: AnyCheck, outcome: Outcome[Any], sheet: WrittenSheet) -> WrittenSheet:
    """The second pass over a case, which writes its working down. The verdict stays that of the first."""
    if outcome.verdict:
        again = check.verify(outcome.case, sheet)
        sheet.derive("demand", again.demand)
        if again.capacity is not None:
            sheet.derive("capacity", again.capacity)
    return sheet
