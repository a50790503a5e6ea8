"""Checking a wall for a calculation report."""

from collections.abc import Collection
from dataclasses import dataclass, fields
from typing import TypeVar

from wallcheck import _runner
from wallcheck._batch import Item, Work
from wallcheck._sensitivity import Study
from wallcheck.analysis.situations import Analysis
from wallcheck.model.design import Design
from wallcheck.model.results import WallResult
from wallcheck.model.uncertainty import Sensitivity
from wallcheck.reports.calculation import gather
from wallcheck.reports.calculation.contents import Calculation

T = TypeVar("T")


@dataclass(frozen=True)
class Reporting(Work[T]):
    also: tuple[str, ...] = ()
    """Checks that the output needs, whether or not they were asked for."""
    sensitivity: bool = False

    def makes_trials(self, item: Item) -> bool:
        return self.sensitivity or super().makes_trials(item)

    def result(self, item: Item) -> WallResult:
        design = item if isinstance(item, Design) else self.loader.design(item)
        found = Study(design, self.only, self.skip).of(executor=self.workers.executor) if self.sensitivity else None
        return calculation(design, self.only, self.skip, self.also, found, self.workers)


def calculation(
    design: Design,
    only: Collection[str] | None,
    skip: Collection[str],
    also: Collection[str] = (),
    sensitivity: Sensitivity | None = None,
    workers: _runner.Workers = _runner.ALONE,
) -> Calculation:
    """It is checked in this process alone, since the report goes on to use the checks' work."""
    analysis, alone = Analysis(design), workers._replace(second_core=False)
    result = _runner.run_on(analysis, only, skip, _runner.Detail.FORMULAS, also=also, workers=alone)
    own = {field.name: getattr(result, field.name) for field in fields(result)}
    return Calculation(**own, sheet=gather.contents(analysis, result)._replace(sensitivity=sensitivity))
