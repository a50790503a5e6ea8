"""Schedules: one wall a row, under a header of dotted keys. This reads headers and cells, for CSV and XLSX alike."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from wallcheck.inputs import limits, text
from wallcheck.inputs.formats import merge
from wallcheck.inputs.nodes import Origin, Path, quoted
from wallcheck.inputs.schema import keys, quantities
from wallcheck.model.results import DesignError, Problem

_HEADING = re.compile(r"(.*?)\s*(?:\(([^()]*)\)|\[([^][]*[^][\d\s][^][]*)\])?", re.DOTALL)
_SECTIONS = r"wall|soils|ground|loads|compaction|methods|limits|checks|code|seismic"
_KEY = re.compile(rf"extends|(?:{_SECTIONS})\s*(?:\.|\[\s*\d).+", re.IGNORECASE | re.DOTALL)
_PLAIN_KEYS = ("name", "code", "units")
_BARE = re.compile(r"[-+−]?[\d.,][\d., ]*(?:[eE][-+]?\d+)?")
_NO_UNIT = ("", "unit", "units")


class Spread(str):
    """The text of a merged block of cells, in any cell of it but the first."""


class Number(str):
    """A workbook's numeric cell. Its point is a decimal point, whatever follows it."""


class SpreadNumber(Spread, Number):
    pass


class Line(NamedTuple):
    """A row as the file has it, or the reason why it cannot be read."""

    number: int
    cells: Sequence[str]
    error: str = ""
    column: int = 1

    def typed(self) -> dict[int, str]:
        """By position, the cells in which something was typed."""
        return {at: cell.strip() for at, cell in enumerate(self.cells) if cell.strip() and not isinstance(cell, Spread)}


class Column(NamedTuple):
    position: int
    path: Path
    unit: str


class Header(NamedTuple):
    origin: Origin
    number: int
    width: int
    columns: tuple[Column, ...]
    extends: int | None
    unheaded: tuple[int, ...]
    notes: tuple[int, ...]

    def cell(self, line: Line, *path: str) -> str:
        """The text of a row under one heading. It is empty if there is no such column."""
        position = (
            self.extends if path == ("extends",) else next((c.position for c in self.columns if c.path == path), None)
        )
        return line.cells[position].strip() if position is not None and position < len(line.cells) else ""


def names_a_design(cell: str) -> bool:
    return text.unquoted(cell).lower().endswith((".yaml", ".yml", ".toml", ".json"))


def is_number(cell: str) -> bool:
    """With or without a unit."""
    return cell.lstrip("-+−.,")[:1].isdigit()


def header_score(line: Line) -> int:
    """How many cells are keys. 0 where none is `extends` or a dotted key."""
    words = [text.unquoted(cell).lower() for cell in line.typed().values()]
    dotted = sum(bool(_KEY.fullmatch(word)) and not names_a_design(word) for word in words)
    return dotted + sum(word in _PLAIN_KEYS for word in words) if dotted else 0


def is_header(line: Line) -> bool:
    """Beyond doubt: it has two keys and no number, or it is the one word `extends`."""
    if any(cell[:1].isdigit() for cell in line.cells):
        return False
    return header_score(line) >= 2 or [cell.lower() for cell in line.typed().values()] == ["extends"]


def is_own_output(line: Line) -> bool:
    """Whether this is the header of wallcheck's own results."""
    words = [cell.strip() for cell in line.cells]
    return words[:3] == ["name", "source", "line"] and {"status", "governing", "utilisation"} <= set(words)


def resembles_keys(line: Line) -> bool:
    """Whether a heading is a key of a wall, or would be with its spaces as dots, or is a slip of the pen for one."""
    headings = (_split_unit(text.unquoted(cell))[0] for cell in line.typed().values())
    return any(keys.resembles_key(heading) for heading in headings)


def header(line: Line, origin: Origin) -> Header:
    """Raises DesignError: a bad heading would spoil every row."""
    columns: dict[Path, Column] = {}
    problems, notes = [], []
    headings = {position: text.unquoted(cell) for position, cell in line.typed().items()}
    if max(headings) >= limits.COLUMNS:
        raise DesignError([Problem(f"there are more than {limits.COLUMNS} columns", origin.name, line.number)])
    for position, written in headings.items():
        if written.startswith("#"):
            notes.append(position)
            continue
        try:
            column = _column(position, written)
            if column.path in columns:
                raise ValueError(f"duplicate of column {columns[column.path].position + 1}; keep one")
            columns[column.path] = column
        except ValueError as error:
            problems.append(Problem(str(error), origin.name, line.number, position + 1, written[:80]))
    if problems:
        raise DesignError(problems)
    extends = columns.pop(("extends",), None)
    # Whole sections before their parts, and the items of a list in order.
    ordered = sorted(columns.values(), key=lambda c: (len(c.path), [step for step in c.path if isinstance(step, int)]))
    width = min(len(line.cells), limits.COLUMNS)
    unheaded = tuple(position for position in range(width) if position not in headings)
    return Header(
        origin, line.number, width, tuple(ordered), extends.position if extends else None, unheaded, tuple(notes)
    )


def is_row_of_units(head: Header, line: Line) -> bool:
    """Whether a row has a unit under some key of a quantity, and no number or file under any key."""
    cells = {position: cell for position, cell in line.typed().items() if position not in head.notes}
    if any(is_number(cell) or names_a_design(cell) for cell in cells.values()):
        return False
    measured = (cells.get(column.position, "") for column in head.columns if keys.quantity_at(column.path))
    return any(quantities.is_unit(_bare_unit(cell)) for cell in measured)


def with_units(head: Header, line: Line) -> Header:
    """The header with the units that a row gives to its columns. Raises DesignError."""
    columns, problems, cells = [], [], line.typed()
    for column in head.columns:
        unit = _bare_unit(cells.get(column.position, ""))
        if unit.lower() in _NO_UNIT or not keys.quantity_at(column.path):
            columns.append(column)
            continue
        try:
            _require_unit(column.path, unit)
            if column.unit and not quantities.same_unit(unit, column.unit):
                raise ValueError(f"this column has the unit {quoted(column.unit)} already; keep one")
            columns.append(column._replace(unit=unit))
        except ValueError as error:
            problems.append(Problem(str(error), head.origin.name, line.number, column.position + 1))
    if problems:
        raise DesignError(problems)
    return head._replace(columns=tuple(columns))


def checked(head: Header, line: Line) -> Line:
    """The row, or the reason why its cells may have slipped out of their columns."""
    cells = line.cells
    if line.error or (len(cells) == head.width and not head.unheaded):
        return line
    if len(cells) < head.width and any(p not in head.unheaded for p in range(len(cells), head.width)):
        return line._replace(error=f"the row has {len(cells)} cells and the header {head.width}; add the empty ones")
    for position, cell in line.typed().items():
        if position in head.unheaded or position >= head.width:
            message = f"{quoted(cell)} has no heading; add one, or put quotes around a value with a comma"
            return line._replace(error=message, column=position + 1)
    return line


def cell_text(column: Column, cell: str) -> str:
    """A bare number takes the unit of its heading."""
    written = text.unquoted(cell.strip())
    if isinstance(cell, Number) and keys.quantity_at(column.path):
        written = re.sub(r"\.\d{3}(?!\d)", r"\g<0>0", written)  # three decimals could pass for thousands
    return f"{written} {column.unit}" if column.unit and _BARE.fullmatch(written) else written


def _column(position: int, written: str) -> Column:
    heading, unit = _split_unit(written)
    path = merge.parse_path(heading)
    if not path:
        raise ValueError("this is not a dotted key such as wall.height")
    try:
        keys.rules_at(path)
    except ValueError as error:
        if len(path) > 1:
            raise
        raise ValueError(
            f"{error}; a heading that starts with # marks a column of notes".replace("?;", "? If not,")
        ) from None
    if unit:
        _require_unit(path, unit)
    return Column(position, path, unit)


def _split_unit(written: str) -> tuple[str, str]:
    found = _HEADING.fullmatch(written)
    return (found[1], _bare_unit(found[2] or found[3] or "")) if found else (written, "")


def _bare_unit(written: str) -> str:
    return written.strip("()[] ").strip("-–")


def _require_unit(path: Path, unit: str) -> None:
    kind = keys.quantity_at(path)
    if kind is None:
        raise ValueError(f"this key takes no unit, so remove {quoted(unit)}")
    if (kind, unit) != ("slope", "%"):
        quantities.unit_size(unit, quantities.KINDS[kind])
