"""`wallcheck sensitivity`"""

import json
import os
import sys
from enum import StrEnum
from typing import Annotated

import typer

from wallcheck import _pools, _runner
from wallcheck._report import calculation
from wallcheck._sensitivity import Study
from wallcheck.cli import batch, console, options, report_files, running
from wallcheck.cli.exits import Exit
from wallcheck.cli.progress import Progress
from wallcheck.inputs import numbers
from wallcheck.inputs.formats.merge import parse_path
from wallcheck.inputs.nodes import quoted
from wallcheck.model.design import Design
from wallcheck.model.results import DesignError
from wallcheck.model.uncertainty import Input, Sensitivity
from wallcheck.reports import sensitivity as shown

app = options.new_app()


class FormatName(StrEnum):
    table = "table"
    json = "json"


@app.command()
def sensitivity(
    design_file: Annotated[str, typer.Argument(metavar="DESIGN", help="A YAML or TOML file that holds one wall.")],
    vary: Annotated[list[str] | None, typer.Option(metavar="KEY", help="Only this input. Repeat for more.")] = None,
    change: Annotated[int, typer.Option(min=1, max=90, metavar="PERCENT", help="Of each input, either way.")] = 10,
    format_name: Annotated[FormatName, typer.Option("--format", "-f", case_sensitive=False)] = FormatName.table,
    output: Annotated[
        str | None, typer.Option("--output", "-o", metavar="PAGE.html", help="Also write the report, with a chart.")
    ] = None,
    only: options.Only = None,
    skip: options.Skip = None,
    code: options.Code = None,
    settings: options.Settings = None,
    jobs: options.Jobs = None,
    encoding: options.Encoding = None,
) -> None:
    """Rank the inputs by their effect, and find the value of each at which the wall just fails."""
    options.use_encoding(encoding)
    wanted, unwanted = options.selection(only, skip)
    design = _one_design(design_file, code, settings)
    inputs = [_input(design, key) for key in dict.fromkeys(vary or ())]
    if output:
        if os.path.splitext(output)[1].lower() not in (".html", ".htm"):
            console.stop("--output takes a page (.html); --format json prints the numbers")
        report_files.require_replaceable(output)
    result = _runner.run(design, wanted, unwanted, _runner.Detail.VERDICTS)
    if result.errors:
        console.stop(*result.errors)
    study = Study(design, wanted, unwanted, change / 100)
    with Progress(1, True), _pools.for_one_wall(jobs or batch.cores()) as executor:
        found = study.of(inputs, executor)
    if format_name is FormatName.json:
        console.write([json.dumps(shown.as_data(result, found)) + "\n"], sys.stdout)
    else:
        console.write(shown.table(result, found), sys.stdout)
    if output:
        _write_report(output, study, found)
    raise typer.Exit(Exit.PASS if result.status == "pass" else Exit.FAIL)


def _one_design(path: str, code: str | None, settings: list[str] | None) -> Design:
    loader = options.loader(code, settings)
    plan = running.plan([path], loader, verbose=False, quiet=False)
    if plan.walls != 1:
        console.stop(f"sensitivity takes one wall, and {quoted(path)} holds {plan.walls}")
    try:
        return loader.design(next(iter(plan.jobs())))
    except DesignError as error:
        for problem in error.problems:
            console.complain(problem)
        raise typer.Exit(Exit.INVALID) from None


def _input(design: Design, key: str) -> Input:
    path = parse_path(key)
    if path is None:
        console.stop(f"--vary takes a dotted key such as wall.height, not {quoted(key)}")
    try:
        number = numbers.at(design.given, path)
    except ValueError as error:
        console.stop(f"--vary: {error}")
    if not numbers.value_of(design.given, number.path):
        console.stop(f"--vary: the design gives {number.key} no value but 0, so give it one with --set")
    return number


def _write_report(path: str, study: Study, found: Sensitivity) -> None:
    from wallcheck.reports import pages

    result = calculation(study.design, study.only, study.skip, sensitivity=found)
    try:
        report_files.write(path, pages.wall(result, result.sheet) if result.sheet else "")
    except OSError as error:
        console.stop(f"cannot write {path}: {error.strerror or error}")
