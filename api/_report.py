"""Checking a wall for a calculation report."""

from dataclasses import dataclass, fields
from typing import TypeVar

from wallcheck import _runner
from wallcheck._batch import Item, Work
from wallcheck.analysis.situations import Analysis
from wallcheck.model.design import Design
from wallcheck.model.results import WallResult
from wallcheck.reports.calculation import gather
from wallcheck.reports.calculation.contents import Calculation

T = TypeVar("T")


@dataclass(frozen=True)
class Reporting(Work[T]):
    also: tuple[str, ...] = ()
    """Checks that the output needs, whether or not they were asked for."""

    def result(self, item: Item) -> WallResult:
        design = item if isinstance(item, Design) else self.loader.design(item)
        analysis = Analysis(design)
        result = _runner.run_on(analysis, self.only, self.skip, _runner.Detail.FORMULAS, also=self.also)
        own = {field.name: getattr(result, field.name) for field in fields(result)}
        return Calculation(**own, sheet=gather.contents(analysis, result))
