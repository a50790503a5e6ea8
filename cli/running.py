"""The steps that the commands which run many walls have in common."""

import math
import os
import sys
from collections.abc import Callable, Generator, Iterator
from importlib import import_module
from itertools import product
from typing import Any

from wallcheck._runner import Detail
from wallcheck.checks import CHECKS
from wallcheck.cli import batch, console, guard
from wallcheck.cli.exits import Exit
from wallcheck.cli.output import destination
from wallcheck.cli.progress import Progress
from wallcheck.inputs.discovery import Plan
from wallcheck.inputs.formats.files import Library
from wallcheck.inputs.jobs import Job
from wallcheck.inputs.loader import Loader
from wallcheck.model.results import WallResult
from wallcheck.reports import text
from wallcheck.reports.format import Format

_CLASSES = {
    "table": "summary.Table",
    "markdown": "summary.Markdown",
    "json": "data.Json",
    "jsonl": "data.JsonLines",
    "csv": "data.Csv",
    "xlsx": "workbook.Workbook",
    "junit": "junit.JUnit",
    "sarif": "sarif.Sarif",
    "github": "github.GitHub",
}
_BY_SUFFIX = {
    ".json": "json",
    ".jsonl": "jsonl",
    ".csv": "csv",
    ".xlsx": "xlsx",
    ".md": "markdown",
    ".xml": "junit",
    ".sarif": "sarif",
}


def plan(designs: list[str], loader: Loader, verbose: bool, quiet: bool) -> Plan:
    found = Plan(designs, Library(), loader)
    for passed in found.passed:
        if verbose or passed.doubtful:
            console.complain(f"wallcheck: passed over {passed.path}: {passed.reason}")
    others = sum(not passed.doubtful for passed in found.passed)
    if others and not (verbose or quiet):
        files = "1 file that is not a whole design" if others == 1 else f"{others} files that are not whole designs"
        console.complain(f"wallcheck: passed over {files}; --verbose lists them")
    return found


def guard_output(found: Plan, output: str | None) -> None:
    """Before any work is done."""
    if output and os.path.exists(output):
        if os.path.realpath(output) in map(os.path.realpath, found.paths):
            console.stop(f"--output would overwrite the design {output}")
        guard.require_replaceable(output)


def swept(found: Plan, axes: dict[str, list[str]]) -> tuple[Iterator[Job], int]:
    """A job for each wall at each point of the sweep, and their number."""

    def jobs() -> Iterator[Job]:
        for job in found.jobs():
            for values in product(*axes.values()):
                yield job._replace(sweep=tuple(zip(axes, values, strict=True))) if values else job

    return jobs(), found.walls * math.prod(map(len, axes.values()))


def output_format(
    name: str | None, output: str | None, wanted: frozenset[str] | None, total: int, verbose: bool, **more: Any
) -> Format:
    name = name or _BY_SUFFIX.get(os.path.splitext(output or "")[1].lower(), "table")
    if name == "xlsx" and output in (None, "-"):
        console.stop("a workbook needs a file, as in --output results.xlsx")
    module, _, class_name = _CLASSES[name].partition(".")
    form: Format = getattr(import_module(f"wallcheck.reports.{module}"), class_name)(
        name=name,
        checks=tuple(check for check in CHECKS if wanted is None or check in wanted),
        many=total > 1,
        verbose=verbose,
        blocks=output is not None or console.has_blocks(sys.stdout),
        directory=_repository(name),
        **more,
    )
    return form


def detail(form: Format) -> Detail:
    return (Detail.EVERY_CASE if form.verbose else Detail.GOVERNING) if form.shows_workings else Detail.VERDICTS


def write(
    finished: Generator[batch.Finished, None, None],
    form: Format,
    output: str | None,
    total: int,
    observe: Callable[[WallResult], None] | None = None,
) -> Exit:
    """`observe` sees each result that comes back whole."""
    try:
        with destination(output, for_people=form.name == "table") as stream:
            # Rows that stream to the same terminal are progress enough, and a bar would garble them.
            streaming = stream.isatty() and (
                form.verbose or form.name not in ("table", "markdown", "junit", "sarif", "github")
            )
            progress = Progress(total, not form.quiet and not streaming)
            outcome, statuses = batch.write(finished, form, stream, progress, observe)
    except BrokenPipeError:
        console.pipe_closed()
    except OSError as error:
        console.stop(f"cannot write {output or 'the results'}: {error.strerror or error}")
    if output and not form.quiet:
        console.complain(f"{text.overall(statuses).upper()}  {text.tally(statuses)}; results are in {output}")
    return outcome


def _repository(format_name: str) -> str:
    """The top of the checkout, from which CI servers resolve the paths in annotations."""
    here = folder = os.getcwd()
    while format_name in ("github", "sarif") and folder != os.path.dirname(folder):
        if os.path.exists(os.path.join(folder, ".git")):
            return folder
        folder = os.path.dirname(folder)
    return here
