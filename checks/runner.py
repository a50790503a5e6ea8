"""Runs checks over all their load cases and keeps the worst. The only place where a status is decided."""

from collections.abc import Collection, Mapping
from enum import IntEnum
from math import inf

from wallcheck.checks import CHECKS, Check, outcomes
from wallcheck.checks.cases import MissingInput
from wallcheck.checks.cases.load_cases import Analysis
from wallcheck.checks.deferred import Rows, Values, diagram
from wallcheck.checks.outcomes import Outcome
from wallcheck.model import extras
from wallcheck.model.design import Design
from wallcheck.model.results import (
    NOT_CHECKED,
    CheckResult,
    CheckStatus,
    CombinationResult,
    Diagram,
    Problem,
    WallResult,
)
from wallcheck.model.units import LENGTH

_TYPES = {"mse": "MSE", "none": "slope"}


class Detail(IntEnum):
    """How much a result explains. The verdicts are the same at every level."""

    VERDICTS = 0
    GOVERNING = 1  # adds the governing case's method and values, and a line for every other case
    EVERY_CASE = 2  # adds the values of every case


def run(
    design: Design,
    only: Collection[str] | None = None,
    skip: Collection[str] = (),
    detail: Detail = Detail.GOVERNING,
    omit: Collection[str] = (),
) -> WallResult:
    """A check in `skip` shows as skipped. One in `omit` does not show at all, even if it is required."""
    analysis = Analysis(design)
    warnings, assumptions = list(design.warnings), list(design.assumptions)
    results, errors = [], []
    worst, highest, failed = None, -1.0, False
    for check_id, check in CHECKS.items():
        if (only is not None and check_id not in only) or check_id in omit:
            continue
        applies = design.wall.type in check.walls and check.applies(design)
        if only is None and (check.on_request or not applies) and check_id not in design.require:
            continue
        if applies is not True:
            reason = f"it does not apply, as {applies}" if applies else "it does not apply to this wall"
            status, message = _unchecked(check, design, reason)
            result = CheckResult(check_id, check.title, status, message=message)
        elif check_id in skip or check_id in design.skip:
            status, message = _unchecked(check, design, design.skip.get(check_id, "left out on request"))
            result = CheckResult(check_id, check.title, status, message=message)
        elif check.not_computed:
            status, message = _unchecked(check, design, check.not_computed, NOT_CHECKED)
            result = CheckResult(check_id, check.title, status, message=message)
        elif missing := _missing_extra(check):
            errors.append(Problem(missing, design.source, design.line))
            result = CheckResult(check_id, check.title, "skipped", message=NOT_CHECKED + missing)
        else:
            result = _run_check(check, analysis, detail, warnings, assumptions)
        results.append(result)
        if result.status != "skipped":
            failed = failed or result.status == "fail"
            utilisation = inf if result.utilisation is None else result.utilisation
            if utilisation > highest:
                worst, highest = result, utilisation

    analysis.release()
    if worst is None and not errors:
        errors.append(Problem("no check ran", design.source, design.line))
    wall = design.wall
    return WallResult(
        design.name,
        design.source,
        "error" if errors else "fail" if failed else "pass",
        design.line,
        design.code.name,
        design.units,
        f"{_TYPES.get(wall.type, wall.type)}, {LENGTH.show(wall.nominal_height, design.units)}   {design.code.title}",
        worst.utilisation if worst else None,
        worst.id if worst else None,
        tuple(results),
        tuple(dict.fromkeys(warnings)),
        tuple(dict.fromkeys(assumptions)),
        tuple(errors),
    )


def _missing_extra(check: Check) -> str:
    try:
        if check.extra:
            extras.require(check.extra, check.id)
    except extras.MissingExtra as missing:
        return str(missing)
    return ""


def _run_check(
    check: Check, analysis: Analysis, detail: Detail, warnings: list[str], assumptions: list[str]
) -> CheckResult:
    design = analysis.design
    reference = design.code.references.get(check.id, check.reference)
    try:
        tried, worst = outcomes.of(analysis.situations(check.limit_state(design), check.id), check.cases, check.verify)
    except MissingInput as missing:
        status, message = _unchecked(check, design, str(missing))
        return CheckResult(check.id, check.title, status, reference=reference, message=message, lacks_input=True)
    if worst is None:
        status, message = _unchecked(check, design, f"the code {design.code.name} has no combination for it")
        return CheckResult(check.id, check.title, status, reference=reference, message=message)

    unit = check.quantity.unit(design.units)
    size = check.quantity.sizes[unit]
    _, situation, _, verdict, _ = worst
    combination, arrangement, status, utilisation, demand, capacity, safety, message, _ = _row(design, size, worst)
    method, values = "", None
    formulas: Mapping[str, str] = {}
    diagrams: Mapping[str, Diagram] = {}
    if verdict:
        warnings += verdict.warnings + situation.warnings
        assumptions += verdict.assumptions + situation.assumptions
        if verdict.missing and capacity is None:
            status, message = _unchecked(
                check, design, f"give {verdict.missing}", "" if verdict.strict else NOT_CHECKED
            )
        if detail:
            method, workings, remark, derivation, lines, more_lines = verdict.account()
            if detail > Detail.GOVERNING:
                formulas, lines = derivation(), (*lines, *more_lines())
            if lines:
                diagrams = {name: diagram(points, quantity, design.units) for name, points, quantity in lines}
            values = Values(workings, design.units)
            message = f"{message}; {remark}" if message and remark else message or remark
    # A frozen dataclass takes as long to set its fields one by one as a check takes to run.
    result = object.__new__(CheckResult)
    result.__dict__.update(
        id=check.id,
        title=check.title,
        status=status,
        utilisation=utilisation,
        demand=demand,
        capacity=capacity,
        unit=unit,
        factor_of_safety=safety,
        combination=combination or None,
        arrangement=arrangement,
        method=method,
        reference=reference,
        message=message,
        lacks_input=verdict is not None and capacity is None and verdict.strict,
        values={} if values is None else values,
        formulas=formulas,
        diagrams=diagrams,
        combinations=Rows(lambda: [_row(design, size, o, detail is Detail.EVERY_CASE) for o in tried])
        if detail
        else (),
    )
    return result


def _unchecked(check: Check, design: Design, reason: str, opening: str = "") -> tuple[CheckStatus, str]:
    if check.id in design.require:
        return "fail", f"required, but not checked: {reason}"
    return "skipped", opening + reason


def _row(design: Design, size: float, outcome: Outcome, with_values: bool = False) -> CombinationResult:
    """One case, in units of the given size."""
    utilisation, situation, arrangement, verdict, note = outcome
    name = situation.combination.name
    if verdict is None:
        return CombinationResult(name, arrangement, "fail", None, None, None, None, note)
    demand, capacity, factor = verdict.demand / size, verdict.capacity, verdict.factor
    values = Values(verdict.account().values, design.units) if with_values else None
    if capacity is None:
        return CombinationResult(name, arrangement, "skipped", None, demand, None, None, note, values)
    return CombinationResult(
        name,
        arrangement,
        "pass" if utilisation <= design.limits.utilisation else "fail",
        utilisation if utilisation < inf else None,
        demand,
        capacity / size if capacity > 0 else 0.0,
        verdict.safety
        or (factor / utilisation if factor and utilisation > 1e-12 and design.code.global_factors else None),
        note,
        values,
    )
