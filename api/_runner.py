"""Runs checks over all their load cases, and gathers what they find into the result of a wall."""

import math
from collections.abc import Collection
from typing import TYPE_CHECKING, NamedTuple

from wallcheck._findings import AnyCheck, Finding, find, unchecked
from wallcheck._findings import Detail as Detail
from wallcheck.analysis.actions.loads import are_many
from wallcheck.analysis.situations import Analysis
from wallcheck.checks import CHECKS
from wallcheck.model import extras
from wallcheck.model.design import Design
from wallcheck.model.results import NOT_CHECKED, CheckResult, Problem, WallResult, WallStatus
from wallcheck.model.units import LENGTH

if TYPE_CHECKING:
    from concurrent.futures import Executor

_TYPES = {"mse": "MSE", "none": "slope"}


class Workers(NamedTuple):
    """What may share the work on one wall."""

    second_core: bool = False
    executor: "Executor | None" = None
    """For the samples of `reliability`."""


ALONE = Workers()


def run(
    design: Design,
    only: Collection[str] | None = None,
    skip: Collection[str] = (),
    detail: Detail = Detail.GOVERNING,
    omit: Collection[str] = (),
    workers: Workers = ALONE,
) -> WallResult:
    """A check in `skip` shows as skipped. One in `omit` does not show at all, even if it is required."""
    return run_on(Analysis(design), only, skip, detail, omit, workers=workers)


def run_on(
    analysis: Analysis,
    only: Collection[str] | None,
    skip: Collection[str],
    detail: Detail,
    omit: Collection[str] = (),
    also: Collection[str] = (),
    workers: Workers = ALONE,
) -> WallResult:
    """The same, for a caller that goes on to use the checks' work. Those in `also` run besides the others."""
    design = analysis.design
    errors: list[Problem] = []
    checks: dict[str, CheckResult] = {}
    running: list[AnyCheck] = []
    for check in (each.of(design.wall) for each in CHECKS.values()):
        if (only is not None and check.id not in only and check.id not in also) or check.id in omit:
            continue
        applies = check.is_for(design.wall) and check.applies_to(design)
        asked_for = only is not None or check.id in design.require or check.id in also
        asked_for = asked_for or (check.id == "reliability" and design.reliability is not None)
        if not (asked_for or (applies and not check.on_request)):
            continue
        if passed_over := _passed_over(design, check, applies, check.id in skip):
            checks[check.id] = passed_over
        elif missing := _missing_extra(check):
            errors.append(Problem(missing, design.source, design.line))
            checks[check.id] = CheckResult(check.id, check.title, "skipped", message=NOT_CHECKED + missing)
        else:
            running.append(check)
    findings = _findings_of(analysis, running, detail, workers)
    checks |= {finding.result.id: finding.result for finding in findings}
    return _result(design, [checks[name] for name in CHECKS if name in checks], findings, errors)


def _passed_over(design: Design, check: AnyCheck, applies: bool | str, skipped: bool) -> CheckResult | None:
    if applies is not True:
        reason = f"it does not apply, as {applies}" if applies else "it does not apply to this wall"
        return unchecked(design, check, reason)
    if skipped or check.id in design.skip:
        return unchecked(design, check, design.skip.get(check.id, "left out on request"))
    return unchecked(design, check, check.not_computed, NOT_CHECKED) if check.not_computed else None


def _findings_of(analysis: Analysis, checks: list[AnyCheck], detail: Detail, workers: Workers) -> list[Finding]:
    design, shared = analysis.design, {}
    is_heavy = are_many(design.loads) or design.methods.in_stages or any(check.slow for check in checks)
    if workers.second_core and is_heavy:
        from wallcheck import _second_core

        shared = _second_core.findings(analysis, [check for check in checks if not check.on_request], detail)
    if design.reliability and CHECKS["reliability"] in checks:
        from wallcheck import _reliability

        shared["reliability"] = _reliability.finding(design, design.reliability, detail, workers.executor)
    return [shared.get(check.id) or find(design, check, check.situations(analysis), detail) for check in checks]


def _result(design: Design, checks: list[CheckResult], findings: list[Finding], errors: list[Problem]) -> WallResult:
    wall = design.wall
    warnings = [*design.warnings, *(text for finding in findings for text in finding.warnings)]
    assumptions = [*design.assumptions, *(text for finding in findings for text in finding.assumptions)]
    ran = [check for check in checks if check.status != "skipped"]
    worst = max(ran, key=lambda check: math.inf if check.utilisation is None else check.utilisation, default=None)
    if worst is None and not errors:
        errors.append(Problem("no check ran", design.source, design.line))
    status: WallStatus = "fail" if any(check.status == "fail" for check in ran) else "pass"
    height = LENGTH.show(wall.nominal_height, design.units)
    return WallResult(
        name=design.name,
        source=design.source,
        status="error" if errors else status,
        line=design.line,
        code=design.code.name,
        units=design.units,
        description=f"{_TYPES.get(wall.type, wall.type)}, {height}   {design.code.title}",
        utilisation=worst.utilisation if worst else None,
        governing=worst.id if worst else None,
        checks=tuple(checks),
        warnings=tuple(dict.fromkeys(warnings)),
        assumptions=tuple(text for text in dict.fromkeys(assumptions) if text not in warnings),
        errors=tuple(errors),
    )


def _missing_extra(check: AnyCheck) -> str:
    try:
        if check.extra:
            extras.require(check.extra, check.id)
    except extras.MissingExtra as missing:
        return str(missing)
    return ""
