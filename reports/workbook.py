"""Results as an XLSX workbook, with the columns of the CSV."""

import hashlib
import io
import math
from collections.abc import Iterable, Iterator
from typing import Any

from wallcheck.model.results import WallResult
from wallcheck.reports import text
from wallcheck.reports.data import Cell, Tabular

_SEAL = "wallcheck wrote this: "
_LONGEST_TEXT, _MOST_ROWS = 32_767, 1_000_000
"""What a cell and a sheet can hold."""
_COLOURS = {"pass": "C6EFCE", "fail": "FFC7CE", "error": "FFC7CE"}
_WIDTHS = {"name": 32, "source": 28, "line": 6, "reasons": 40, "not_checked": 40, "warnings": 40, "errors": 40}


class Workbook(Tabular):
    def entry(self, result: WallResult) -> list[Cell]:
        return [_storable(cell) for cell in self.cells(result)]

    def document(self, entries: Iterable[tuple[str, list[Cell]]]) -> Iterator[bytes]:
        import openpyxl
        from openpyxl.styles import Font, PatternFill

        book, digest = openpyxl.Workbook(write_only=True), hashlib.sha256()
        headings = [_storable(heading) for heading in self.headings()]
        for index, (status, cells) in enumerate(entries):
            if index % _MOST_ROWS == 0:
                sheet = _new_sheet(book, headings)
                sheet.append([_cell(sheet, heading, font=Font(bold=True)) for heading in headings])
                digest.update(_as_bytes(headings))
            row = [_cell(sheet, cell) for cell in cells]
            row[headings.index("status")].fill = PatternFill("solid", start_color=_COLOURS[status])
            sheet.append(row)
            digest.update(_as_bytes(cells))
        book.properties.creator, book.properties.description = "wallcheck", _SEAL + digest.hexdigest()
        content = io.BytesIO()
        book.save(content)
        yield content.getvalue()


def is_intact(path: str) -> bool:
    """Whether a workbook holds results that wallcheck wrote, and nothing else."""
    import openpyxl

    try:
        with open(path, "rb") as file:
            book, digest = openpyxl.load_workbook(file, read_only=True), hashlib.sha256()
            if not (book.properties.description or "").startswith(_SEAL):
                return False
            for sheet in book.worksheets:
                for row in sheet.iter_rows(values_only=True):
                    digest.update(_as_bytes(row))
            return bool(book.properties.description == _SEAL + digest.hexdigest() and not book.chartsheets)
    except Exception:  # openpyxl lets through whatever a damaged part raises
        return False


def _storable(cell: Cell) -> Cell:
    if isinstance(cell, str):
        return text.printable(cell)[:_LONGEST_TEXT] or None
    return "inf" if cell == math.inf else cell


def _new_sheet(book: Any, headings: list[Cell]) -> Any:
    from openpyxl.utils import get_column_letter

    sheet = book.create_sheet("Results")
    sheet.freeze_panes = "B2"
    for column, heading in enumerate(map(str, headings), 1):
        sheet.column_dimensions[get_column_letter(column)].width = _WIDTHS.get(heading, max(12, len(heading) + 2))
    return sheet


def _cell(sheet: Any, value: Cell, font: Any = None) -> Any:
    from openpyxl.cell import WriteOnlyCell

    cell = WriteOnlyCell(sheet, value)
    if isinstance(value, str):
        cell.data_type = "s"  # never a formula
    elif isinstance(value, float):
        cell.number_format = "0.000000" if 1 < value < 1.001 else "0.000"  # a failure must not read as 1.000
    if font:
        cell.font = font
    return cell


def _as_bytes(row: Iterable[object]) -> bytes:
    """The same after a workbook has been saved and read again."""
    cells = (f"{cell:.8g}" if isinstance(cell, int | float) else str(cell or "") for cell in row)
    return "\t".join(cells).rstrip("\t").encode("utf-8", "backslashreplace")
