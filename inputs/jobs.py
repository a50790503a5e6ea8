"""Files to jobs: one for each wall, holding all that is needed to validate it on another machine."""

import os
from collections.abc import Iterator
from itertools import groupby
from typing import NamedTuple

from wallcheck.inputs.formats import files, merge, tables
from wallcheck.inputs.formats.files import Library
from wallcheck.inputs.formats.schedule import Header, Line
from wallcheck.inputs.formats.tables import PassedOver, Sheet
from wallcheck.inputs.nodes import Document, Node, Origin, quoted, refuse
from wallcheck.model.results import DesignError, FileNote, Problem, sheet_of

SCHEDULES = (".csv", ".tsv", ".xlsx")
_NO_HEADER = "no row is a header of keys, such as name, extends, wall.height"


class Job(NamedTuple):
    """A wall that is parsed and laid over what it extends, but not yet validated.

    For a row of a schedule, `document` is only what the row extends, which many rows share. A job with
    no document could not get this far, and `problems` says why.
    """

    source: str
    line: int | None
    default_name: str
    document: Document | None = None
    row: tuple[Header, Line] | None = None
    sweep: tuple[tuple[str, str], ...] = ()
    problems: tuple[Problem, ...] = ()
    notes: tuple[str, ...] = ()
    """How its file was read, and what was passed over near it."""
    warnings: tuple[str, ...] = ()


def is_schedule(path: str) -> bool:
    return path.lower().endswith(SCHEDULES)


def sheets(path: str) -> list[Sheet]:
    if path.lower().endswith(".xlsx"):
        from wallcheck.inputs.formats import xlsx_file

        return xlsx_file.sheets(path)
    from wallcheck.inputs.formats import csv_file

    return csv_file.sheets(path)


def from_file(path: str, library: Library, opened: list[Sheet] | list[Document] | None = None) -> Iterator[Job]:
    """Never raises DesignError, and never yields nothing. `opened` saves reading the file again."""
    stem = os.path.splitext(os.path.basename(path))[0]
    try:
        parts = opened or (sheets(path) if is_schedule(path) else files.parse(path))
        if is_schedule(path):
            yield from _from_sheets(path, [part for part in parts if isinstance(part, Sheet)], stem, library)
        for index, document in enumerate((part for part in parts if isinstance(part, Document)), 1):
            for job in from_document(document, f"{stem} #{index}" if len(parts) > 1 else stem, library):
                yield job._replace(notes=document.root.origin.notes)
    except DesignError as error:
        yield Job(path, error.problems[0].line, stem, problems=error.problems)


def from_document(document: Document, label: str, library: Library) -> Iterator[Job]:
    """One wall, or those under `walls`, each laid over the rest of the document."""
    root = document.root
    listed = root.value.get("walls") if isinstance(root.value, dict) else None
    if listed is None:
        yield _extended(document, label, library)
    elif not isinstance(listed.value, list) or not listed.value:
        problem = listed.problem(("walls",), "expected a list with one entry for each wall")
        yield Job(root.origin.name, problem.line, label, problems=(problem,))
    else:
        shared = root.holding({key: node for key, node in root.value.items() if key not in ("walls", "name")})
        title = root.value["name"].value if "name" in root.value else None
        for index, entry in enumerate(listed.value):
            name = f"{title if isinstance(title, str) and title else label} #{index + 1}"
            yield _entry(shared, entry, index, name, document.problems, library)


def _entry(shared: Node, entry: Node, index: int, name: str, problems: tuple[Problem, ...], library: Library) -> Job:
    own = tuple(p for p in problems if not p.path.startswith("walls[") or p.path.startswith(f"walls[{index}]"))
    path = ("walls", index)
    if not isinstance(entry.value, dict):
        own += (entry.problem(path, "expected keys such as name and wall"),)
        return Job(entry.origin.name, own[-1].line, name, problems=own)
    for key in ("units", "walls"):
        if key in entry.value:
            own += (entry.value[key].problem((*path, key), "this key belongs at the top of the file", on_key=True),)
    merged = merge.overlay(shared, entry)
    merged.value.pop("walls", None)
    return _extended(Document(merged, own), name, library)._replace(line=entry.at[0] if entry.at else None)


def _extended(document: Document, label: str, library: Library) -> Job:
    root = document.root
    at = root.find(["wall"]).key_at or root.at  # an annotation on the design goes beside its wall
    job = Job(root.origin.name, at[0] if at else None, label)
    try:
        return job._replace(document=library.extend(document))
    except DesignError as error:
        return job._replace(default_name=name_in(root) or label, problems=document.problems + error.problems)


def name_in(root: Node) -> str:
    """The name of a design that may be invalid."""
    node = root.value.get("name") if isinstance(root.value, dict) else None
    return str(node.value).strip()[:200] if node and isinstance(node.value, str) else ""


def _from_sheets(path: str, found: list[Sheet], stem: str, library: Library) -> Iterator[Job]:
    """What is passed over is named with the next wall, or at the end of the file with the last."""
    if not any(sheet.rows for sheet in found):
        own = any(sheet.is_own_output for sheet in found)
        refuse(Origin(path), "this holds wallcheck's results, and is not a schedule" if own else _NO_HEADER, (1, 1))
    notes, warnings = _about_sheets(found)
    held: Job | None = None
    for sheet in found:
        label = sheet_of(sheet.origin.name) if sum(bool(each.rows) for each in found) > 1 else stem
        notes += sheet.notes
        for passed, rows in groupby(sheet.rows() if sheet.rows else (), lambda row: isinstance(row, PassedOver)):
            if passed:
                notes += _about_rows(sheet, (row for row in rows if isinstance(row, PassedOver)))
                continue
            for row in rows:
                if isinstance(row, tables.Wall | tables.Faulty):
                    if held:
                        yield held
                    if sheet.hidden:
                        warnings.append(
                            f"this wall is on the hidden sheet {quoted(sheet_of(sheet.origin.name) or stem)}"
                        )
                    held = _of_row(row, sheet.origin, label, library)
                    held = held._replace(notes=(*sheet.origin.notes, *notes), warnings=tuple(warnings))
                    notes, warnings = [], []
    if held is None:
        held = Job(path, 1, stem, problems=(Problem("the schedule has a header but no walls", path, 1, 1),))
    yield held._replace(notes=(*held.notes, *notes), warnings=(*held.warnings, *warnings))


def _about_sheets(found: list[Sheet]) -> tuple[list[str], list[str]]:
    """Notes of the sheets that are passed over, and warnings of those among them that might hold walls."""
    notes: list[str] = []
    warnings: list[str] = []
    for sheet in found:
        if not sheet.rows:
            remark = f"{sheet.origin.name}: passed over the sheet {quoted(sheet_of(sheet.origin.name))}"
            if sheet.might_hold_walls:
                warnings.append(FileNote(f"{remark}, which might hold walls: {_NO_HEADER}"))
            else:
                notes.append(FileNote(f"{remark}: {'it holds results' if sheet.is_own_output else 'it has no keys'}"))
    return notes, warnings


def _about_rows(sheet: Sheet, rows: Iterator[PassedOver]) -> Iterator[str]:
    name = sheet_of(sheet.origin.name)
    for reason, alike in groupby(rows, lambda row: row.reason):
        first, *others = (row.number for row in alike)
        which = f"rows {first} to {others[-1]}" if others else f"row {first}"
        where = f" of the sheet {quoted(name)}" if name else ""
        yield FileNote(f"{sheet.origin.name}: passed over {which}{where}: {reason}")


def _of_row(row: tables.Wall | tables.Faulty, origin: Origin, label: str, library: Library) -> Job:
    if isinstance(row, tables.Faulty):
        return Job(origin.name, row.number, f"{label} row {row.number}", problems=row.problems)
    header, line = row
    label = f"{label} row {line.number}"
    try:
        if line.error:
            refuse(origin, line.error, (line.number, line.column))
        link = extends_of(header, line)
        base = library.base(link, (origin.name,)) if link else Document(Node({}, origin))
        return Job(origin.name, line.number, label, base, (header, line))
    except DesignError as error:
        return Job(origin.name, line.number, header.cell(line, "name")[:200] or label, problems=error.problems)


def extends_of(header: Header, line: Line) -> Node | None:
    written = header.cell(line, "extends")
    return Node(written, header.origin, (line.number, (header.extends or 0) + 1)) if written else None
