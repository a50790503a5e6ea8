"""`wallcheck report`"""

import os
from collections import Counter
from collections.abc import Callable, Generator
from contextlib import closing
from dataclasses import dataclass, fields, replace
from typing import Annotated

import typer

from wallcheck._report import Reporting
from wallcheck.cli import batch, console, options, report_files, running
from wallcheck.cli.exits import Exit
from wallcheck.cli.progress import Progress
from wallcheck.model import extras
from wallcheck.model.results import WallResult
from wallcheck.reports import pages, text
from wallcheck.reports.calculation.contents import Calculation

app = options.new_app()


@dataclass(frozen=True)
class Renderer:
    """Renders a wall where it was checked, and keeps only as much of its result as the index shows."""

    kind: str

    def __call__(self, result: WallResult) -> batch.Finished:
        sheet, page = result.sheet if isinstance(result, Calculation) and result.status != "error" else None, ""
        if sheet and sheet.field and self.kind == "mesh":
            from wallcheck.reports import vtk

            page = vtk.text(sheet.field)
        elif sheet and self.kind not in ("index", "mesh"):
            page = pages.drawing(sheet) if self.kind == "drawing" else pages.wall(result, sheet)
        own = {field.name: getattr(result, field.name) for field in fields(WallResult)}
        own["checks"] = tuple(replace(c, values={}, combinations=(), diagrams={}, formulas={}) for c in result.checks)
        return batch.Finished(result.status, result.errors, (WallResult(**own), page))


@app.command()
def report(
    designs: options.Designs,
    output: Annotated[
        str,
        typer.Option(
            "--output",
            "-o",
            metavar="PATH",
            help="A page (.html), a drawing (.svg), the mesh of movement (.vtu), or a folder.",
        ),
    ],
    only: options.Only = None,
    skip: options.Skip = None,
    code: options.Code = None,
    settings: options.Settings = None,
    sweep: options.Sweep = None,
    strict: options.Strict = False,
    jobs: options.Jobs = None,
    encoding: options.Encoding = None,
) -> None:
    """Write a calculation report. Many walls, or a sweep, go into a folder with an index."""
    options.use_encoding(encoding)
    wanted, unwanted = options.selection(only, skip)
    loader, axes = options.loader(code, settings), options.sweep(sweep)
    walls, total = running.swept(running.plan(designs, loader, verbose=False, quiet=False), axes)
    kind = _kind(output, total, bool(axes))
    if kind == "mesh":
        _require_mesh_packages()
    also = ("movement",) if kind == "mesh" else ()
    work = Reporting(loader, Renderer(kind), wanted, unwanted, strict=strict, also=also)
    run = _Run(batch.results(work, walls, total, jobs, None), total)
    try:
        written = _to_folder(run, output) if kind == "folder" else _to_file(run, output, kind)
    except OSError as error:
        console.stop(f"cannot write {output}: {error.strerror or error}")
    if kind == "mesh" and not written and run.entries and run.entries[0].result.checks:
        movement = run.entries[0].result.get("movement")
        console.complain(f"wallcheck: there is no mesh to write: {text.printable(movement.message)}")
        if movement.status == "skipped":
            raise typer.Exit(max(run.outcome, Exit.INVALID))
    statuses = Counter[str](entry.result.status for entry in run.entries)
    where = f"see {written}" if written else "no report was written"
    console.complain(f"{text.overall(statuses).upper()}  {text.tally(statuses)}; {where}")
    raise typer.Exit(run.outcome)


class _Run:
    def __init__(self, finished: Generator[batch.Finished, None, None], total: int) -> None:
        self._finished, self.total = finished, total
        self.entries: list[pages.Entry] = []
        self.outcome = Exit.PASS if total else Exit.INVALID

    def check_all(self, keep: Callable[[int, str, str], str]) -> None:
        """`keep` takes each wall's number, name and page, and gives the name of its file."""
        with Progress(self.total, True) as progress, closing(self._finished):
            for number, wall in enumerate(self._finished, 1):
                self.outcome = max(self.outcome, batch.account_for(wall, progress))
                result, page = wall.entry
                self.entries.append(pages.Entry(result, keep(number, result.name, page) if page else ""))

    @property
    def has_a_valid_wall(self) -> bool:
        return any(entry.result.status != "error" for entry in self.entries)


def _to_file(run: _Run, path: str, kind: str) -> str:
    """Gives the path that was written, if any."""

    def keep(_number: int, _name: str, page: str) -> str:
        report_files.write(path, page)
        return path

    report_files.require_replaceable(path)
    run.check_all(keep)
    if kind == "index" and run.has_a_valid_wall:
        report_files.write(path, pages.index(run.entries))
        return path
    return path if any(entry.file for entry in run.entries) else ""


def _to_folder(run: _Run, path: str) -> str:
    with report_files.Folder(path, run.total) as folder:
        run.check_all(folder.add)
        if not run.has_a_valid_wall:
            return ""
        left = folder.publish(pages.index(run.entries), succeeded=run.outcome < Exit.INVALID)
    if left:
        more = f" and {len(left) - 3} more" if len(left) > 3 else ""
        console.complain(f"wallcheck: left in {path}, though not from this run: {', '.join(left[:3])}{more}")
    return folder.index


def _require_mesh_packages() -> None:
    try:
        extras.require("fe", "a .vtu file", also="meshio")
    except extras.MissingExtra as error:
        console.stop(error)


def _kind(output: str, total: int, swept: bool) -> str:
    suffix = "" if os.path.isdir(output) else os.path.splitext(output)[1].lower()
    if not suffix:
        return "folder"
    if suffix not in (".html", ".htm", ".svg", ".vtu"):
        console.stop(
            "--output takes a page (.html), a drawing (.svg), a mesh (.vtu), or a folder; for a PDF, print the page"
        )
    if swept and suffix in (".html", ".htm"):
        return "index"
    if total > 1 and suffix == ".vtu":
        console.stop(f"there are {total} walls, and a .vtu file holds one")
    if total > 1:
        console.stop(f"there are {total} walls, so --output must be a folder")
    return {".svg": "drawing", ".vtu": "mesh"}.get(suffix, "page")
