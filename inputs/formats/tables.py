"""Sorts the rows of a sheet or of a CSV file. Each one that is not empty is a header, a wall, or named as passed over.

A sheet may hold several tables, each under its own header. Rows are streamed, so memory does not grow with the file.
"""

from collections.abc import Callable, Iterable, Iterator
from itertools import chain, islice
from typing import NamedTuple

from wallcheck.inputs import limits
from wallcheck.inputs.formats import schedule
from wallcheck.inputs.formats.schedule import Header, Line
from wallcheck.inputs.nodes import Origin, quoted
from wallcheck.inputs.schema import keys
from wallcheck.model.results import DesignError, Problem

NOT_A_WALL = (
    "this row has no extends and no wall.type, so it is not a wall; "
    "if it is a subheading or a total, start it with #, and otherwise name the file that it extends"
)
_ABOVE_HEADER = "this row looks like a wall, but has no header of keys above it; add one, or start the row with #"


class Heading(NamedTuple):
    """A row that gives the keys, or their units."""

    header: Header
    line: Line


class Wall(NamedTuple):
    """A row that is read as a wall. If `line` has an error, that is the wall's result."""

    header: Header
    line: Line


class Faulty(NamedTuple):
    """A row that is an error, and that has no columns to be read by."""

    number: int
    problems: tuple[Problem, ...]


class PassedOver(NamedTuple):
    number: int
    reason: str


Row = Heading | Wall | Faulty | PassedOver


class Sheet(NamedTuple):
    """`rows` is None where the sheet has no header of keys."""

    origin: Origin
    rows: Callable[[], Iterator[Row]] | None
    top: list[Line]
    """Its first rows that are not empty."""
    notes: tuple[str, ...] = ()
    """What someone who looks at the sheet might not know of how it is read."""
    hidden: bool = False

    @property
    def is_own_output(self) -> bool:
        return bool(self.top) and schedule.is_own_output(self.top[0])

    @property
    def might_hold_walls(self) -> bool:
        """Whether a row names a design, or has a heading that is nearly a key."""
        return not self.is_own_output and any(
            schedule.resembles_keys(line) or any(map(schedule.names_a_design, line.typed().values()))
            for line in self.top[:_LOOKED_AT]
        )


_LOOKED_AT = 20


def filled(lines: Iterable[Line]) -> Iterator[Line]:
    return (line for line in lines if line.error or any(cell.strip() for cell in line.cells))


def first_header(top: list[Line]) -> Line | None:
    """The first row that is beyond doubt a header; failing that, the one that has the most keys."""
    if top and schedule.is_own_output(top[0]):
        return None
    best = next(filter(schedule.is_header, top), None) or max(top, key=schedule.header_score, default=None)
    return best if best and schedule.header_score(best) else None


def rows(lines: Iterable[Line], origin: Origin, prepare: Callable[[Header, Line], Line]) -> Iterator[Row]:
    """`prepare` applies what the kind of file knows about a row under a header. The lines must have a header."""
    source = filled(lines)
    top = list(islice(source, limits.ROWS_ABOVE_HEADER + 1))
    first = first_header(top)
    assert first
    above = [line for line in top if line.number < first.number]
    header, found = _start_table(first, above, origin)
    yield from found
    for line in chain((line for line in top if line.number > first.number), source):
        if schedule.is_header(line):
            header, found = _start_table(line, [], origin)
            yield from found
        elif header is None:
            yield PassedOver(line.number, "under a header that has errors")
        elif not _names_a_wall(header, line) and schedule.is_row_of_units(header, line):
            header, row = _with_units(header, line)
            yield row
        else:
            yield _under(header, prepare(header, line))


def _start_table(line: Line, above: list[Line], origin: Origin) -> tuple[Header | None, list[Row]]:
    """The header unless it has errors, and what its row and those above it are."""
    try:
        header: Header | None = schedule.header(line, origin)
    except DesignError as error:
        return None, [
            *(PassedOver(each.number, "above the header") for each in above),
            Faulty(line.number, error.problems),
        ]
    assert header
    found = [_above(header, each) for each in above]
    heading = Heading(header, line)
    if above and above[-1].number == line.number - 1 and schedule.is_row_of_units(header, above[-1]):
        header, found[-1] = _with_units(header, above[-1])
    return header, [*found, heading]


def _with_units(header: Header, line: Line) -> tuple[Header | None, Row]:
    try:
        header = schedule.with_units(header, line)
    except DesignError as error:
        return None, Faulty(line.number, error.problems)
    return header, Heading(header, line)


def _above(header: Header, line: Line) -> Row:
    """A title, unless it has a number and names a design, or has numbers under most of the keys that take them."""
    cells = line.typed()
    measured = [cells.get(column.position, "") for column in header.columns if keys.quantity_at(column.path)]
    numbers = sum(map(schedule.is_number, measured))
    fits = numbers >= 2 and 2 * numbers > len(measured) and numbers == sum(map(bool, measured))
    extends = any(map(schedule.names_a_design, cells.values())) and any(map(schedule.is_number, cells.values()))
    if (fits or extends) and not _is_marked(line):
        return Faulty(line.number, (Problem(_ABOVE_HEADER, header.origin.name, line.number, 1),))
    return PassedOver(line.number, "above the header")


def _under(header: Header, line: Line) -> Row:
    if _names_a_wall(header, line) or not line.cells:
        return Wall(header, schedule.checked(header, line))
    cells = line.typed()
    if _is_marked(line):
        return PassedOver(line.number, "marked with #")
    if cells and cells.keys() <= set(header.notes):
        return PassedOver(line.number, "only notes")
    if len(cells) == 1:
        message = f"{quoted(*cells.values())}: {NOT_A_WALL}"
        return Faulty(line.number, (Problem(message, header.origin.name, line.number, min(cells) + 1),))
    return Wall(header, schedule.checked(header, line))


def _names_a_wall(header: Header, line: Line) -> bool:
    """Whether the row says what it extends, or what type it is. A subheading that is merged across it does not."""
    says = header.cell(line, "extends") or header.cell(line, "wall", "type") or header.cell(line, "wall")
    if not says or schedule.names_a_design(says):
        return bool(says)
    return len(line.typed()) > 1 and not schedule.is_row_of_units(header, line)


def _is_marked(line: Line) -> bool:
    return next(iter(line.typed().values()), "").startswith("#")
