"""XLSX schedules. Every sheet with a header of keys is read.

Hidden sheets, rows and columns are read too, and named.
"""

import os
import re
import warnings
import zipfile
from functools import cached_property, partial
from typing import Any

from wallcheck.inputs import limits, text
from wallcheck.inputs.formats import tables, xlsx_cells, xlsx_formulas
from wallcheck.inputs.formats.schedule import Header, Line
from wallcheck.inputs.formats.tables import Sheet
from wallcheck.inputs.formats.xlsx_cells import Fault
from wallcheck.inputs.nodes import Origin, quoted, refuse
from wallcheck.model.results import DesignError, FileNote, SheetPath

_NEVER_CALCULATED = re.compile(rb"""calcPr[^>]*(?:fullCalcOnLoad=["'](?:1|true)|calcOnSave=["'](?:0|false))""")
_MERGED = re.compile(rb"""mergeCell\s[^>]*ref=["']([A-Z]+\d+:[A-Z]+\d+)""")
_MOST_NAMED = 10

Cells = dict[int, dict[int, str]]
"""By row and by column, both counted from 1."""


def sheets(path: str) -> list[Sheet]:
    """Those that are not empty. Raises DesignError."""
    origin = Origin(path, os.path.dirname(path))
    text.size_of(path, origin, limits.WORKBOOK_BYTES)
    try:
        book = _Book(path, origin)
        filled = [(sheet, cells) for sheet in book.formulas.worksheets if (cells := book.cells(sheet))]
        return [_sheet(path, sheet, cells, several=len(filled) > 1) for sheet, cells in filled]
    except DesignError:
        raise
    except Exception as error:  # openpyxl lets through whatever a damaged part raises
        refuse(origin, f"cannot read the workbook, which may be damaged or protected by a password: {error}")


class _Book:
    def __init__(self, path: str, origin: Origin) -> None:
        self.path = path
        with zipfile.ZipFile(path) as archive:
            _require_small(archive, origin)
            parts = (name for name in archive.namelist() if name.lower().endswith("workbook.xml"))
            self.calculated = not any(_NEVER_CALCULATED.search(archive.read(name)) for name in parts)
        self.formulas = self._open(saved_values=False)

    @cached_property
    def values(self) -> Any:
        return self._open(saved_values=True)

    def _open(self, saved_values: bool) -> Any:
        import openpyxl

        with warnings.catch_warnings(), open(self.path, "rb") as file:
            warnings.simplefilter("ignore")  # about styles and extensions, none of which matter here
            return openpyxl.load_workbook(file, data_only=saved_values, keep_links=False)

    def cells(self, sheet: Any) -> Cells:
        rows: Cells = {}
        # iter_rows would create every empty cell up to the last formatted one, which can be millions.
        for (row, column), cell in list(sheet._cells.items()):
            written = self._of_formula(sheet, cell) if cell.data_type == "f" else xlsx_cells.as_seen(cell)
            if written.strip():
                rows.setdefault(row, {})[min(column, limits.COLUMNS + 1)] = written
        for block in sheet.merged_cells.ranges:  # a merged value holds for every cell of its block
            shared = rows.get(block.min_row, {}).get(block.min_col)
            for row, column in block.cells:
                if shared and row in rows and column <= limits.COLUMNS:
                    rows[row].setdefault(column, xlsx_cells.spread(shared))
        return rows

    def _of_formula(self, sheet: Any, cell: Any) -> str:
        saved = self.values[sheet.title].cell(cell.row, cell.column)
        if saved.value is None and (saved.data_type not in ("s", "str") or not self.calculated):
            return Fault("this formula has no saved value; open the workbook and save it again")
        if self.calculated or xlsx_formulas.confirms(self.formulas, self.values, sheet.title, cell.coordinate):
            return xlsx_cells.as_seen(saved)
        return xlsx_cells.unconfirmed(xlsx_cells.as_seen(saved))


def _require_small(archive: zipfile.ZipFile, origin: Origin) -> None:
    """openpyxl makes an object for every cell, and for every place in a merged block."""
    from openpyxl.worksheet.cell_range import CellRange

    if sum(member.file_size for member in archive.infolist()) > limits.WORKBOOK_BYTES:
        refuse(origin, f"the workbook unpacks to more than {limits.WORKBOOK_BYTES // 10**6} MB; save it as CSV")
    count = 0
    for name in archive.namelist():
        content = archive.read(name) if name.lower().endswith(".xml") else b""
        count += sum(content.count(tag) for tag in (b"<c ", b"<c>", b":c ", b":c>"))
        for found in _MERGED.finditer(content):
            size = CellRange(found[1].decode()).size
            count += size["rows"] * size["columns"]
        if count > limits.WORKBOOK_CELLS:
            refuse(origin, f"the workbook has more than {limits.WORKBOOK_CELLS:,} cells; save it as CSV")


def _sheet(path: str, sheet: Any, rows: Cells, several: bool) -> Sheet:
    origin = Origin(SheetPath.of(path, sheet.title) if several else path, os.path.dirname(path))
    lines = [
        Line(number, [cells.get(column, "") for column in range(1, max(cells) + 1)])
        for number, cells in sorted(rows.items())
    ]
    top = lines[: limits.ROWS_ABOVE_HEADER + 1]
    if tables.first_header(top) is None:
        return Sheet(origin, None, top)
    hidden = sheet.sheet_state != "visible"
    return Sheet(origin, partial(tables.rows, lines, origin, _prepare), top, _hidden_parts(path, sheet, rows), hidden)


def _prepare(header: Header, line: Line) -> Line:
    """A workbook leaves out the empty cells at the end of a row. A fault in a note or in a name does no harm."""
    cells = [*line.cells, *[""] * (header.width - len(line.cells))]
    names = [column.position for column in header.columns if column.path == ("name",)]
    for position, cell in enumerate(cells):
        if isinstance(cell, Fault) and position not in header.notes:
            if not (position in names and cell.saved):
                return Line(line.number, cells, str(cell), position + 1)
            cells[position] = cell.saved
    return Line(line.number, cells)


def _hidden_parts(path: str, sheet: Any, rows: Cells) -> tuple[str, ...]:
    from openpyxl.utils import get_column_letter

    used = {column for cells in rows.values() for column in cells}
    columns = (
        get_column_letter(column)
        for group in sheet.column_dimensions.values()
        for column in sorted(used)
        if group.hidden and group.min and group.min <= column <= group.max
    )
    hidden = {
        "rows": [str(row) for row, size in sorted(sheet.row_dimensions.items()) if size.hidden and row in rows],
        "columns": list(columns),
    }
    notes = []
    for kind, names in hidden.items():
        if names:
            more = f" and {len(names) - _MOST_NAMED} more" if len(names) > _MOST_NAMED else ""
            which = ", ".join(names[:_MOST_NAMED]) + more
            notes.append(FileNote(f"{path}: the hidden {kind} of the sheet {quoted(sheet.title)} are read: {which}"))
    return tuple(notes)
