"""What `wallcheck report` makes of each wall that it has checked."""

from dataclasses import dataclass, fields, replace
from typing import NamedTuple

from wallcheck.cli import batch
from wallcheck.model.results import WallResult
from wallcheck.reports import pages
from wallcheck.reports.calculation.contents import Calculation, Contents

SENSITIVITY_NEEDS_A_PAGE = "--sensitivity adds its chart to a wall's own page, and not to a drawing, a mesh or an index"


class Rendered(NamedTuple):
    result: WallResult
    page: str
    """The text of the wall's file, if it has one."""
    drawing: str
    """The section alone, for a page that is watched."""


@dataclass(frozen=True)
class Renderer:
    """Renders a wall where it was checked, and keeps only as much of its result as the index shows."""

    kind: str

    def __call__(self, result: WallResult) -> batch.Finished:
        sheet = result.sheet if isinstance(result, Calculation) and result.status != "error" else None
        page = self._page(result, sheet) if sheet else ""
        drawing = pages.drawing(sheet) if sheet and self.kind == "watched" else ""
        own = {field.name: getattr(result, field.name) for field in fields(WallResult)}
        own["checks"] = tuple(replace(c, values={}, combinations=(), diagrams={}, formulas={}) for c in result.checks)
        return batch.Finished(result.status, result.errors, Rendered(WallResult(**own), page, drawing))

    def _page(self, result: WallResult, sheet: Contents) -> str:
        if self.kind == "index":
            return ""
        if self.kind == "mesh":
            from wallcheck.reports import vtk

            return vtk.text(sheet.field) if sheet.field else ""
        if self.kind == "cad":
            from wallcheck.reports import cad

            return cad.dxf(result, sheet)
        return pages.drawing(sheet) if self.kind == "drawing" else pages.wall(result, sheet)
