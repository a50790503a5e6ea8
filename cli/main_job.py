"""`wallcheck DESIGN...`"""

from typing import Annotated, Any

import typer

from wallcheck._batch import Work
from wallcheck._version import __version__
from wallcheck.cli import batch, console, options, running
from wallcheck.model.baseline import Baseline
from wallcheck.model.extras import MissingExtra
from wallcheck.model.results import DesignError

app = options.new_app(add_completion=True)


_EPILOG = """Other commands: wallcheck report, size, sensitivity, init, explain, schema, completion.
`wallcheck help WORD`
explains a command, a check, a code or a key.

Exit codes: 0 passed, 1 failed, 2 invalid input or nothing checked, 3 a fault in wallcheck."""


def _version(wanted: bool) -> None:
    if wanted:
        print(f"wallcheck {__version__}")
        raise typer.Exit


@app.command(epilog=_EPILOG)
def main_job(
    designs: options.Designs,
    format_name: options.Format = None,
    output: options.Output = None,
    only: options.Only = None,
    skip: options.Skip = None,
    code: options.Code = None,
    settings: options.Settings = None,
    sweep: options.Sweep = None,
    values: Annotated[
        list[str] | None, typer.Option(metavar="CHECK.NAME", help="Add a value's column to a CSV.")
    ] = None,
    baseline: Annotated[str | None, typer.Option(metavar="FILE", help="Show changes since this JSON result.")] = None,
    strict: options.Strict = False,
    jobs: options.Jobs = None,
    scheduler: Annotated[str | None, typer.Option(metavar="ADDRESS", help="Run on this Dask cluster.")] = None,
    verbose: options.Verbose = False,
    quiet: Annotated[bool, typer.Option("--quiet", "-q", help="Show only walls that do not pass.")] = False,
    encoding: options.Encoding = None,
    version: Annotated[
        bool, typer.Option("--version", callback=_version, is_eager=True, help="Show the version.")
    ] = False,
) -> None:
    """Check retaining walls against their design code."""
    if jobs and scheduler:
        console.stop("give --jobs or --scheduler, not both")
    options.use_encoding(encoding)
    wanted, unwanted = options.selection(only, skip)
    loader = options.loader(code, settings)
    axes, earlier = options.sweep(sweep), _baseline(baseline) if baseline else None
    plan = running.plan(designs, loader, verbose, quiet)
    running.guard_output(plan, output)
    walls, total = running.swept(plan, axes)
    form = running.output_format(
        format_name,
        output,
        wanted,
        total,
        verbose,
        swept=tuple(axes),
        quiet=quiet,
        baseline=earlier,
        values=options.values(values),
    )
    if values and form.name not in ("csv", "xlsx"):
        console.stop("--values needs --format csv or xlsx; JSON has every value already")
    work = Work(loader, batch.Finisher(None if earlier else form), wanted, unwanted, running.detail(form), strict)
    finished = batch.results(work, walls, total, jobs, _cluster(scheduler) if scheduler else None)
    raise typer.Exit(running.write(finished, form, output, total))


def _baseline(path: str) -> Baseline:
    from wallcheck.inputs import baseline

    try:
        return baseline.read(path)
    except DesignError as error:
        console.stop(*error.problems)


def _cluster(address: str) -> Any:
    from wallcheck._pools import ClusterUnavailable, connect

    try:
        return connect(address)
    except (ClusterUnavailable, MissingExtra) as error:
        console.stop(error)
