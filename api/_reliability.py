"""The check `reliability`: the design point of each limit state, the samples that confirm them, and the result."""

from collections.abc import Iterator, Sequence
from functools import cache
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from wallcheck import _margins
from wallcheck._findings import Detail, Finding
from wallcheck._margins import Margins
from wallcheck.analysis import activity
from wallcheck.analysis.situations import Analysis
from wallcheck.checks import CHECKS
from wallcheck.checks.reliability import CHECK, OF_MEMBERS, OF_THE_GROUND, has_events
from wallcheck.mechanics import NoSolution
from wallcheck.mechanics.reliability import first_order, sampling
from wallcheck.mechanics.reliability.first_order import FURTHEST, DesignPoint, index_of, probability
from wallcheck.mechanics.reliability.sampling import Estimate
from wallcheck.mechanics.reliability.variables import Array, Variables
from wallcheck.mechanics.working import WrittenSheet
from wallcheck.model.design import Design
from wallcheck.model.results import CheckResult, CheckStatus, CombinationResult, DesignError
from wallcheck.model.uncertainty import Reliability

if TYPE_CHECKING:
    from concurrent.futures import Executor

_SAMPLES, _SAMPLES_WITH_SLIPS = 2000, 400
_COUNTS_WITHIN = 2.0
"""A limit state is sampled if its index is within this of the lowest. Any other adds under 1% to the probability."""
_AGREES_WITHIN = 0.05


class _Found(NamedTuple):
    points: dict[str, DesignPoint | None]
    """By check. It is None where nothing fails within reach."""
    sampled: dict[str, Estimate]
    of_wall: Estimate | None


class _Study:
    def __init__(self, design: Design, wanted: Reliability, executor: "Executor | None") -> None:
        self._wanted, self._executor = wanted, executor
        self.margins, self.variables = (
            Margins(design, wanted.variables),
            Variables(wanted.variables, wanted.correlations),
        )

    def run(self, checks: Sequence[str]) -> _Found:
        """Raises NoSolution."""
        points = {check: self._design_point(check) for check in checks}
        points |= self._missed(points)
        lowest = min((each.beta for each in points.values() if each), default=FURTHEST)
        counted = {check: each for check, each in points.items() if each and each.beta < lowest + _COUNTS_WITHIN}
        if not counted:
            return _Found(points, {}, None)
        centres = [each.point * (each.beta > 0) for each in counted.values()]
        samples = sampling.around(centres, self._count(list(counted)), self._wanted.seed)
        fails = self._at(samples.points, list(counted)) <= 0
        sampled = {check: samples.estimate(own) for check, own in zip(counted, fails.T, strict=True)}
        return _Found(points, sampled, samples.estimate(np.asarray(fails.any(axis=1))))

    def _design_point(self, check: str, start: Array | None = None) -> DesignPoint | None:
        activity.listener.get()(f"reliability: {check}")

        @cache
        def margin(point: tuple[float, ...]) -> float:
            return self.margins.at(self.variables.at(np.array(point))[0].tolist(), [check])[0]

        try:
            return first_order.design_point(lambda point: margin(tuple(point)), self.variables.count, start)
        except NoSolution as reason:
            raise NoSolution(f"{check}: {reason}") from None

    def _missed(self, points: dict[str, DesignPoint | None]) -> dict[str, DesignPoint | None]:
        """Widely spread samples may fail nearer than a design point. Its search then starts again from there."""
        trials = sampling.anywhere(self.variables.count, self._count(list(points)) // 4, self._wanted.seed)
        distances, nearer = np.linalg.norm(trials, axis=1), {}
        for (check, known), margins in zip(points.items(), self._at(trials, list(points)).T, strict=True):
            failing = np.flatnonzero(
                (margins <= 0) & (distances < (known.beta if known else FURTHEST) - _AGREES_WITHIN)
            )
            if len(failing):
                nearer[check] = self._design_point(check, trials[failing[distances[failing].argmin()]])
        return nearer

    def _count(self, checks: Sequence[str]) -> int:
        return self._wanted.samples or (_SAMPLES_WITH_SLIPS if any(CHECKS[each].slow for each in checks) else _SAMPLES)

    def _at(self, points: Array, checks: Sequence[str]) -> Array:
        activity.listener.get()(f"reliability: {len(points):,} samples")
        return np.array(self.margins.at_each(self.variables.at(points).tolist(), checks, self._executor))


def finding(design: Design, wanted: Reliability, detail: Detail, executor: "Executor | None") -> Finding:
    try:
        study = _Study(design, wanted, executor)
        checks = _limit_states(study.margins.design_at([each.mean for each in wanted.variables]), wanted)
        found = study.run(checks)
    except (NoSolution, DesignError) as reason:
        failed = CheckResult(CHECK.id, CHECK.title, "fail", reference=CHECK.reference, message=str(reason))
        return Finding(failed, (1, np.inf))

    by_first_order = index_of(first_order.probability_of_any([each for each in found.points.values() if each]))
    index, warnings = _confirmed(by_first_order, found.of_wall, wanted.target / design.limits.utilisation)
    warnings += tuple(_on_the_edge_of_validity(found, study))
    if has_events(design):
        warnings += ("reliability leaves out earthquakes and accidents",)
    sheet = WrittenSheet(design.units, verbose=detail >= Detail.FORMULAS)
    sheet.derive("demand", sheet.let("target", wanted.target))
    sheet.derive("capacity", sheet.let("index", index))
    sheet.let("probability_of_failure", probability(index))
    sheet.let("first_order_index", by_first_order)
    _show_sampled("", found.of_wall, sheet)
    for check, point in found.points.items():
        _show_limit_state(check, point, study, wanted, sheet)
        _show_sampled(f"[{check}]", found.sampled.get(check), sheet)

    rows = [_row(design, wanted, check, each.beta if each else FURTHEST) for check, each in found.points.items()]
    weakest, wall = min(rows, key=lambda row: row.capacity or 0.0), _row(design, wanted, "", index)
    result = CheckResult(
        id=CHECK.id,
        title=CHECK.title,
        status=wall.status,
        utilisation=wall.utilisation,
        demand=wall.demand,
        capacity=wall.capacity,
        arrangement=weakest.arrangement,
        method="the first-order method, confirmed by importance sampling",
        reference=CHECK.reference,
        message=_summary(wall, weakest.arrangement, found, study, wanted),
        values=sheet.values,
        combinations=tuple(rows),
        formulas=sheet.formulas,
    )
    return Finding(result, (int(wall.status == "fail"), wall.utilisation or np.inf), warnings, _assumptions(checks))


def _limit_states(at_means: Design, wanted: Reliability) -> list[str]:
    analysis, named = Analysis(at_means), dict.fromkeys(wanted.checks)
    usual = [check for check in CHECKS if check in (*OF_THE_GROUND, *OF_MEMBERS) and check not in at_means.skip]
    found = [check for check in named or usual if _margins.of(analysis, check) is not None]
    if lacking := [check for check in named if check not in found]:
        raise NoSolution(f"{lacking[0]}, under reliability.checks, does not apply to this wall or lacks its input")
    if not found:
        raise NoSolution("no check of collapse runs on this wall")
    return found


def _confirmed(index: float, sampled: Estimate | None, least: float) -> tuple[float, tuple[str, ...]]:
    """The first-order index stands, unless sampling finds a clearly lower one, or one that clearly fails."""
    if sampled is None:
        return index, ()
    at_best = index_of(sampled.probability - 2 * sampled.error)
    if at_best < index - _AGREES_WITHIN or at_best < least <= index:
        lower = index_of(sampled.probability)
        return lower, (f"sampling gives a reliability index of {lower:.2f}, which is taken in place of {index:.2f}",)
    return index, ()


def _on_the_edge_of_validity(found: _Found, study: _Study) -> Iterator[str]:
    """A design that could not be built counts as a failure, which may not be the failure that was meant."""
    for each in filter(None, found.points.values()):
        try:
            study.margins.design_at(study.variables.at(1.01 * each.point)[0].tolist())
        except DesignError as error:
            fault = f"{error.problems[0].path}: {error.problems[0].message}"
            yield f"reliability counts an impossible design as a failure, from an index of {each.beta:.1f}: {fault}"


def _row(design: Design, wanted: Reliability, check: str, index: float) -> CombinationResult:
    utilisation = wanted.target / index if index > 0 else None
    status: CheckStatus = "pass" if utilisation is not None and utilisation <= design.limits.utilisation else "fail"
    chance = f"{'under ' if index >= FURTHEST else ''}{probability(index):.2g}"
    return CombinationResult(
        "", check, status, utilisation, wanted.target, index, None, f"probability of failure {chance}"
    )


def _summary(wall: CombinationResult, weakest: str, found: _Found, study: _Study, wanted: Reliability) -> str:
    point = found.points[weakest]
    if point is None or found.of_wall is None:
        return f"{wall.message}; no limit state fails within an index of {FURTHEST:g}"
    shares = study.variables.shares(point.direction)
    chief = f"{shares.max():.0%} by {wanted.variables[int(shares.argmax())].input.key}"
    return f"{wall.message}, and by sampling {found.of_wall.probability:.2g}; {weakest} governs, {chief}"


def _show_limit_state(
    check: str, point: DesignPoint | None, study: _Study, wanted: Reliability, sheet: WrittenSheet
) -> None:
    sheet.let(f"index[{check}]", point.beta if point else FURTHEST)
    if point:
        sheet.let(f"probability_of_failure[{check}]", probability(point.beta))
        values, shares = study.variables.at(point.point)[0], study.variables.shares(point.direction)
        for (number, *_), value, share in zip(wanted.variables, values, shares, strict=True):
            if share >= 1e-4 or len(wanted.variables) <= 5:
                sheet.let(
                    f"design_point[{check}: {number.key}]",
                    np.clip(value, number.lowest, number.highest),
                    number.quantity,
                )
                sheet.let(f"share[{check}: {number.key}]", share)


def _show_sampled(owner: str, sampled: Estimate | None, sheet: WrittenSheet) -> None:
    if sampled and sampled.probability:
        sheet.let(f"sampled_index{owner}", index_of(sampled.probability))
        sheet.let(f"sampled_probability{owner}", sampled.probability)
        sheet.let(f"relative_error_of_sampling{owner}", sampled.error / sampled.probability)


def _assumptions(checks: Sequence[str]) -> tuple[str, ...]:
    found = (f"reliability covers {', '.join(checks)}, and takes every method as exact",)
    if any(check in OF_MEMBERS for check in checks):
        return (
            *found,
            "in reliability, ACI concrete, masonry, steel and any allowable value keep their own reductions",
        )
    return found
