"""`wallcheck report`"""

import os
from collections import Counter
from collections.abc import Callable, Generator
from contextlib import closing
from dataclasses import replace
from typing import Annotated

import typer

from wallcheck._report import Reporting
from wallcheck.cli import batch, console, options, pdf, report_files, running
from wallcheck.cli.exits import Exit
from wallcheck.cli.progress import Progress
from wallcheck.cli.rendering import SENSITIVITY_NEEDS_A_PAGE, Renderer
from wallcheck.model import extras
from wallcheck.model.results import WallResult
from wallcheck.reports import pages, text

app = options.new_app()

_KINDS = {".html": "page", ".htm": "page", ".pdf": "page", ".svg": "drawing", ".dxf": "cad", ".vtu": "mesh"}
_OUTPUTS = "A page (.html, .pdf), a drawing (.svg, .dxf), the mesh of movement (.vtu), or a folder."


@app.command()
def report(
    designs: options.Designs,
    output: Annotated[str | None, typer.Option("--output", "-o", metavar="PATH", help=_OUTPUTS)] = None,
    watch: Annotated[bool, typer.Option("--watch", help="Show it in a browser, and refresh it at each save.")] = False,
    sensitivity: Annotated[
        bool, typer.Option("--sensitivity", help="Add a chart of the inputs that matter most.")
    ] = False,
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
    work = Reporting(loader, Renderer("page"), wanted, unwanted, strict=strict, sensitivity=sensitivity)
    if watch:
        from wallcheck.cli import watching

        _require_watchable(designs, output, jobs, sensitivity and bool(axes))
        watching.watch(designs[0], lambda: replace(work, loader=options.loader(code, settings)), axes)
    if output is None:
        console.stop("name a file or a folder with --output, as in -o wall.html, or use --watch")
    walls, total = running.swept(running.plan(designs, loader, verbose=False, quiet=False), axes)
    kind = _kind(output, total, bool(axes))
    if sensitivity and kind not in ("page", "folder"):
        console.stop(SENSITIVITY_NEEDS_A_PAGE)
    _require_packages(kind)
    work = replace(work, finish=Renderer(kind), also=("movement",) if kind == "mesh" else ())
    run = _Run(batch.results(work, walls, total, jobs, None), total)
    try:
        written = _to_folder(run, output) if kind == "folder" else _to_file(run, output, kind)
    except OSError as error:
        console.stop(f"cannot write {output}: {error.strerror or error}")
    except pdf.NotPrinted as error:
        console.stop(f"cannot write {output}: {error}")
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

    def check_all(self, keep: Callable[[int, WallResult, str], str]) -> None:
        """`keep` takes each wall's number, result and page, and gives the name of its file."""
        with Progress(self.total, True) as progress, closing(self._finished):
            for number, wall in enumerate(self._finished, 1):
                self.outcome = max(self.outcome, batch.account_for(wall, progress))
                result, page, _ = wall.entry
                self.entries.append(pages.Entry(result, keep(number, result, page) if page else ""))

    @property
    def has_a_valid_wall(self) -> bool:
        return any(entry.result.status != "error" for entry in self.entries)


def _to_file(run: _Run, path: str, kind: str) -> str:
    """Gives the path that was written, if any."""
    browser = pdf.find_browser() if path.lower().endswith(".pdf") else None

    def keep(_number: int, result: WallResult, page: str) -> str:
        printed = pdf.printed(page, "letter" if result.units == "US" else "A4", browser) if browser else None
        report_files.require_replaceable(path)  # again, as it may have been signed or edited in the meantime
        if printed:
            report_files.write_pdf(path, printed)
        elif kind == "cad":
            report_files.write_dxf(path, page)
        else:
            report_files.write(path, page)
        return path

    report_files.require_replaceable(path)
    run.check_all(keep)
    if kind == "index" and run.has_a_valid_wall:
        valid = next(entry.result for entry in run.entries if entry.result.status != "error")
        return keep(0, valid, pages.index(run.entries))
    return path if any(entry.file for entry in run.entries) else ""


def _to_folder(run: _Run, path: str) -> str:
    with report_files.Folder(path, run.total) as folder:
        run.check_all(lambda number, result, page: folder.add(number, result.name, page))
        if not run.has_a_valid_wall:
            return ""
        left = folder.publish(pages.index(run.entries), succeeded=run.outcome < Exit.INVALID)
    if left:
        more = f" and {len(left) - 3} more" if len(left) > 3 else ""
        console.complain(f"wallcheck: left in {path}, though not from this run: {', '.join(left[:3])}{more}")
    return folder.index


def _require_watchable(designs: list[str], output: str | None, jobs: int | None, charts_a_sweep: bool) -> None:
    if output is not None:
        console.stop("--watch saves nothing, so it takes no --output; run the command without --watch to save")
    if jobs is not None:
        console.stop("--watch checks in one process, so it takes no --jobs")
    if charts_a_sweep:
        console.stop(SENSITIVITY_NEEDS_A_PAGE)
    if len(designs) > 1 or os.path.isdir(designs[0]):
        console.stop("--watch takes one file, which may be a schedule or hold several walls")
    if not os.path.isfile(designs[0]):
        console.stop(f"there is no file {designs[0]} to watch")


def _require_packages(kind: str) -> None:
    try:
        if kind == "mesh":
            extras.require("fe", "a .vtu file", also="meshio")
        if kind == "cad":
            extras.require("cad", "a .dxf file")
    except extras.MissingExtra as error:
        console.stop(error)


def _kind(output: str, total: int, swept: bool) -> str:
    suffix = "" if os.path.isdir(output) else os.path.splitext(output)[1].lower()
    if not suffix:
        return "folder"
    if suffix not in _KINDS:
        console.stop("--output takes a page (.html, .pdf), a drawing (.svg, .dxf), a mesh (.vtu), or a folder")
    if swept and _KINDS[suffix] == "page":
        return "index"
    if total > 1 and suffix in (".vtu", ".pdf", ".dxf"):
        console.stop(f"there are {total} walls, and a {suffix} file holds one")
    if total > 1:
        console.stop(f"there are {total} walls, so --output must be a folder")
    return _KINDS[suffix]
