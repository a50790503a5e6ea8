"""CSV schedules, as any spreadsheet saves them. Rows are streamed, so memory does not grow with the file."""

import codecs
import csv
import os
import re
from collections import deque
from collections.abc import Generator, Iterable, Iterator
from contextlib import closing
from itertools import islice

from wallcheck.inputs import limits, text
from wallcheck.inputs.formats import schedule, tables
from wallcheck.inputs.formats.schedule import Header, Line
from wallcheck.inputs.formats.tables import Row, Sheet
from wallcheck.inputs.nodes import Origin, refuse

_DECIMAL = r"(?<![\d.,])(?:\d+M(?:\d{1,2}|\d{4,})|(?:0|\d{4,})M\d+)(?![\d.,])"
_WITH_COMMA, _WITH_POINT = re.compile(_DECIMAL.replace("M", ",")), re.compile(_DECIMAL.replace("M", r"\."))
_SHIFTED = "the row has more cells than the header; put quotes around any number with a comma"
_USUAL_TOP = 50
"""The header is sought in so many lines first, since it is nearly always there."""


def sheets(path: str) -> list[Sheet]:
    """The file's one sheet. Raises DesignError."""
    origin = Origin(path, os.path.dirname(path))
    text.size_of(path, origin, limits.SCHEDULE_BYTES)
    encoding = _encoding(path, origin)
    with closing(_text_lines(path, encoding, origin)) as source:
        first_lines = list(islice(source, limits.ROWS_ABOVE_HEADER + 1))
    delimiter = delimiter_of(first_lines)
    top = list(tables.filled(_rows(first_lines, delimiter)))
    if tables.first_header(top) is None:
        return [Sheet(origin, None, top)]

    def prepare(header: Header, line: Line) -> Line:
        split_number = len(line.cells) > header.width and re.search(r"\d,\d", ",".join(line.cells))
        return line._replace(error=_SHIFTED) if delimiter == "," and split_number else line

    def rows() -> Iterator[Row]:
        return tables.rows(_rows(_text_lines(path, encoding, origin), delimiter), origin, prepare)

    origin.decimal_comma = _decimal_mark(rows(), delimiter)
    return [Sheet(origin, rows, top)]


def delimiter_of(lines: list[str]) -> str:
    """The one that makes the best header of a file's first lines; with no header, the commonest."""
    marks = ",;\t|"
    for count in (_USUAL_TOP, len(lines)):
        headers = {mark: tables.first_header(list(tables.filled(_rows(lines[:count], mark)))) for mark in marks}
        scores = {mark: schedule.header_score(line) for mark, line in headers.items() if line}
        if scores:
            return max(scores, key=scores.__getitem__)
    return max(marks, key="".join(lines[:_USUAL_TOP]).count)


def _encoding(path: str, origin: Origin) -> str:
    try:
        with open(path, "rb") as file:
            start = file.read(4096)
            if start.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
                refuse(origin, "this is a workbook, not text; give it the ending .xlsx, or save it as CSV")
            if marked := text.marked_encoding(start):
                return marked
            decoder = codecs.getincrementaldecoder("utf-8")()
            decoder.decode(start)
            while block := file.read(1 << 20):
                decoder.decode(block)
            decoder.decode(b"", final=True)
    except UnicodeDecodeError:
        return text.legacy_encoding(origin)
    except OSError as error:
        refuse(origin, f"cannot read the file: {error.strerror}")
    return "utf-8"


def _text_lines(path: str, encoding: str, origin: Origin) -> Generator[str, None, None]:
    try:
        with open(path, encoding=encoding, errors="replace") as file:
            while line := file.readline(limits.LINE_CHARACTERS + 1):
                if len(line) > limits.LINE_CHARACTERS:
                    refuse(origin, f"a line is longer than the limit of {limits.LINE_CHARACTERS:,} characters")
                yield text.tidy(line).rstrip("\x1a")
    except (OSError, UnicodeError) as error:
        refuse(origin, f"cannot read the file: {error}")


def _rows(source: Iterable[str], delimiter: str) -> Iterator[Line]:
    """A row with a stray quote is an error of its own, and reading goes on from the next line."""
    fresh, again = iter(source), deque[str]()
    taken: list[str] = []

    def feed() -> Iterator[str]:
        while (line := again.popleft() if again else next(fresh, None)) is not None:
            taken.append(line)
            yield line

    number = 1
    while True:
        try:
            for cells in csv.reader(feed(), delimiter=delimiter, skipinitialspace=True, strict=True):
                yield Line(number, cells)
                number += len(taken)
                taken.clear()
            return
        except csv.Error:
            # Spaces after a closing quote are harmless, though the strict reader refuses them.
            trimmed = re.sub(rf'" +(?=[{re.escape(delimiter)}]|$)', '"', taken[0])
            again.extendleft(reversed(taken[1:]))
            if trimmed != taken[0]:
                again.appendleft(trimmed)
            else:
                yield Line(number, (), "a quote is not closed, or text follows a closing quote")
                number += 1
            taken.clear()


def _decimal_mark(rows: Iterable[Row], delimiter: str) -> bool | None:
    """Whether 1,234 is a little over one, going by the numbers that can be read only one way."""
    comma = point = False
    for header, line in (row for row in rows if isinstance(row, tables.Wall)):
        positions = (column.position for column in header.columns if column.path[0] not in ("name", "checks"))
        cells = (line.cells[position] for position in positions if position < len(line.cells))
        numbers = " ".join(cell for cell in cells if cell.lstrip()[:1] in "-−0123456789")
        comma = comma or bool(_WITH_COMMA.search(numbers))
        point = point or bool(_WITH_POINT.search(numbers))
    if comma != point:
        return comma
    return False if delimiter == "," and not comma else None
