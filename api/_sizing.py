"""Sizing a wall."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from math import inf
from typing import Any, TypeVar

from wallcheck import _bars, _runner, _search
from wallcheck._batch import Item, Work, unchanged
from wallcheck._single import Source, check_ids, only_job
from wallcheck.checks import CHECKS
from wallcheck.inputs import dimensions
from wallcheck.inputs.bar_choices import BARS, Option
from wallcheck.inputs.dimensions import Axis, Request, Vary
from wallcheck.inputs.formats.files import require_known_format
from wallcheck.inputs.jobs import Job
from wallcheck.inputs.lengths import spelt
from wallcheck.inputs.loader import Loader, Setting
from wallcheck.inputs.nodes import Node, Origin, dotted
from wallcheck.mechanics.geometry import material
from wallcheck.model.design import Design
from wallcheck.model.results import DesignError, Value, WallResult
from wallcheck.reports import text

T = TypeVar("T")

_ORIGIN = Origin("--vary")


def size(
    source: Source,
    vary: Vary,
    *,
    step: float | str | None = None,
    only: Iterable[str] | None = None,
    skip: Iterable[str] = (),
    code: str | None = None,
    overrides: Mapping[str, Any] | None = None,
) -> WallResult:
    """Find the wall with the least material that passes, and return its result, with the dimensions in `sized`.

    `vary` lists dotted keys, or maps each to None, (low, high) or (low, high, step). If nothing within the bounds
    passes, `sized` is empty and the result is that of the nearest miss, whose `governing` check prevents it.
    The key `wall.bars` chooses the lightest usual bars and laps. Raises DesignError.
    """
    wanted = None if only is None else check_ids(only)
    work = Sizing(
        Loader(code, overrides), unchanged, wanted, check_ids(skip), vary=dimensions.requests(vary), step=step
    )
    return work.result(only_job(source))


_NOT_OF_STABILITY = set(CHECKS) - {"sliding", "bearing", "overturning", "eccentricity", "embedment"}


@dataclass(frozen=True)
class Sizing(Work[T]):
    vary: tuple[Request, ...] = ()
    step: float | str | None = None
    to_be_saved: bool = False
    """The dimensions go into the file, so the wall must also pass with none of the run's options."""

    def result(self, item: Item) -> WallResult:
        assert isinstance(item, Job)
        if item.document is None:
            raise DesignError(item.problems)
        root = self.loader.tree(item)[0]
        require_known_format(root)
        axes = dimensions.axes(self.vary, root, self.step)
        point = tuple(axis.start for axis in axes)
        for left_out in self._stages(axes):
            point = self._cheapest(item, axes, point, left_out) if axes else point
            chosen = self._with_bars(item, _dimensions(axes, point))
            result = self._run(self._design(item, chosen), self.detail, set())
            failed = {check.id for check in result.checks if check.status == "fail"}
            if result.status == "pass" or failed - left_out:
                break
        sized = {dotted(path): value for path, value in chosen.items()}
        if result.status == "pass" and self.to_be_saved and (saved := self._failure_as_saved(item, chosen)):
            remark = f"the file is not changed: without this run's options, the wall fails with {_listed(sized)}"
            return replace(saved, warnings=(*saved.warnings, remark))
        if result.status == "pass":
            return replace(result, sized=sized, warnings=(*result.warnings, *_at_bounds(axes, point, result)))
        nearest = _listed(sized)
        remark = (
            f"no wall within the bounds passes: {result.governing} prevents it; the nearest, shown here, has {nearest}"
        )
        return replace(result, warnings=(*result.warnings, remark)) if result.governing else result

    @property
    def _chooses_bars(self) -> bool:
        return any(request.path == BARS for request in self.vary)

    def _stages(self, axes: list[Axis]) -> list[set[str]]:
        """The checks that each search leaves out. Slow ones join only if the wall that the others allow fails them."""
        slow = {check.id for check in CHECKS.values() if check.slow}
        if not axes:
            return [set()]
        if self._chooses_bars:
            return [slow | {*_bars.DEPENDENT}, {*_bars.DEPENDENT}, slow, set()]
        return [slow, set()]

    def _failure_as_saved(self, job: Job, chosen: Option) -> WallResult | None:
        """The result of the file alone, with every check, unless that passes. Raises DesignError."""
        if self.only is None and not (self.skip or self.loader.settings or self.loader.code):
            return None
        plain = replace(self, loader=self.loader.without_overrides())
        result = _runner.run(plain._design(job, chosen), detail=self.detail)
        return None if result.status == "pass" else result

    def _cheapest(self, job: Job, axes: list[Axis], start: _search.Point, left_out: set[str]) -> _search.Point:
        def trial(point: _search.Point) -> _search.Trial:
            chosen = _dimensions(axes, point)
            try:
                design = self._design(job, chosen)
                if passing:  # a wall that fails as a whole, or that costs more than one that passed, is ruled out
                    found = self._trial(design, left_out | _NOT_OF_STABILITY)
                    if not found.passes or found.cost > min(passing) + 1e-9:
                        return found
                found = self._trial(design, left_out | {*(_bars.DEPENDENT if with_bars else ())})
                if with_bars and found.passes:
                    found = self._trial(self._design(job, self._with_bars(job, chosen, lightest=False)), left_out)
            except DesignError:
                return _search.INVALID
            if found.passes:
                passing.append(found.cost)
            return found

        passing: list[float] = []  # the cost of each wall that has passed
        with_bars = self._chooses_bars and not left_out.issuperset(_bars.DEPENDENT)
        return _search.cheapest(trial, [axis.indices for axis in axes], start)

    def _run(self, design: Design, detail: _runner.Detail, left_out: set[str]) -> WallResult:
        """Where bars are chosen, a member for which none were found fails."""
        result = _runner.run(design, self.only, self.skip, detail, left_out)
        bare = [check.id for check in result.checks if self._chooses_bars and _bars.is_left_bare(check)]
        if not bare:
            return result
        return _runner.run(replace(design, require=(*design.require, *bare)), self.only, self.skip, detail, left_out)

    def _trial(self, design: Design, left_out: set[str]) -> _search.Trial:
        result = self._run(design, _runner.Detail.VERDICTS, left_out)
        used = [c.utilisation for c in result.checks if c.status != "skipped"]
        # An unbounded check ranks behind any bounded one, and fewer of them is nearer to passing.
        worst = max((value for value in used if value is not None), default=0.0)
        rank = min(worst, 1e6) + 1e7 * used.count(None) if used else 0.0 if left_out else inf
        return _search.Trial(result.status == "pass" or (bool(left_out) and not used), material(design.wall), rank)

    def _with_bars(self, job: Job, chosen: Option, lightest: bool = True) -> Option:
        """`only` does not narrow the choice, which would leave out the bars that its checks do not need."""
        if not self._chooses_bars:
            return chosen
        return chosen | _bars.choose(lambda bars: self._design(job, chosen | bars), self.skip, lightest)

    def _design(self, job: Job, chosen: Option) -> Design:
        return self.loader.design(job, [Setting(path, Node(spelt(value), _ORIGIN)) for path, value in chosen.items()])


def _dimensions(axes: list[Axis], point: _search.Point) -> Option:
    return {
        axis.path: Value(axis.value(index), axis.unit, "characteristic")
        for axis, index in zip(axes, point, strict=True)
    }


def _listed(sized: Mapping[str, Value]) -> str:
    return ", ".join(f"{key} {size}" for key, size in text.sizes(sized).items())


def _at_bounds(axes: list[Axis], point: _search.Point, result: WallResult) -> list[str]:
    remarks = [
        f"{dotted(axis.path)} is at its {'lower' if index == axis.indices[0] else 'upper'} bound"
        for axis, index in zip(axes, point, strict=True)
        if index and index in (axis.indices[0], axis.indices[-1])
    ]
    thinned = any(axis.path[1] in ("base_thickness", "stem_bottom", "stem_top") for axis in axes)
    if thinned and not any(check.id.endswith("_bending") and check.status == "pass" for check in result.checks):
        remarks.append("thicknesses were sized with no check of the concrete; give wall.bars")
    return remarks
