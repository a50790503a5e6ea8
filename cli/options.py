"""The options that more than one command takes."""

import os
from enum import StrEnum
from typing import Annotated

import typer

from wallcheck import codes
from wallcheck._single import check_ids
from wallcheck.checks import CHECKS
from wallcheck.cli import console
from wallcheck.inputs import text
from wallcheck.inputs.loader import Loader
from wallcheck.inputs.nodes import quoted
from wallcheck.model import extras
from wallcheck.model.results import DesignError


class FormatName(StrEnum):
    table = "table"
    json = "json"
    jsonl = "jsonl"
    csv = "csv"
    xlsx = "xlsx"
    markdown = "markdown"
    junit = "junit"
    sarif = "sarif"
    github = "github"


def _check_ids(incomplete: str) -> list[str]:
    """For the shell's completion, as is the next."""
    done, comma, last = incomplete.rpartition(",")
    return [done + comma + check_id for check_id in CHECKS if check_id.startswith(last)]


def _codes(incomplete: str) -> list[str]:
    return [name for name in codes.names() if name.startswith(incomplete)]


Designs = Annotated[list[str], typer.Argument(help="YAML or TOML files, CSV or XLSX schedules, folders or globs.")]
Format = Annotated[
    FormatName | None, typer.Option("--format", "-f", case_sensitive=False, help="Default: by --output, or table.")
]
Output = Annotated[str | None, typer.Option("--output", "-o", metavar="FILE", help="Write results here.")]
Jobs = Annotated[
    int | None, typer.Option("--jobs", "-j", min=1, metavar="N", help="Processes. Default: as the work repays.")
]
Verbose = Annotated[bool, typer.Option("--verbose", "-v", help="Show the working of every check.")]
Only = Annotated[
    list[str] | None, typer.Option("--only", metavar="ID,ID", help="Run only these checks.", autocompletion=_check_ids)
]
Skip = Annotated[
    list[str] | None, typer.Option("--skip", metavar="ID,ID", help="Leave these checks out.", autocompletion=_check_ids)
]
Code = Annotated[
    str | None,
    typer.Option("--code", metavar="NAME", help="Use this code or factor file instead.", autocompletion=_codes),
]
Sweep = Annotated[list[str] | None, typer.Option("--sweep", metavar="KEY=3:8:0.5", help="Repeat for each value.")]
Strict = Annotated[bool, typer.Option("--strict", help="Fail on a warning or on missing input.")]
Settings = Annotated[list[str] | None, typer.Option("--set", metavar="KEY=VALUE", help="Override a value.")]
Encoding = Annotated[
    str | None, typer.Option(metavar="NAME", help="Of files that are not Unicode, as in cp1251. Default: cp1252.")
]


def new_app(add_completion: bool = False) -> typer.Typer:
    return typer.Typer(
        add_completion=add_completion,
        pretty_exceptions_enable=False,
        context_settings={"help_option_names": ["-h", "--help"]},
    )


def use_encoding(name: str | None) -> None:
    if name is not None:
        if not text.is_encoding(name):
            console.stop(f"--encoding takes a name such as cp1251, cp1250 or shift_jis, not {quoted(name)}")
        os.environ[text.ENCODING_VARIABLE] = name


def selection(only: list[str] | None, skip: list[str] | None) -> tuple[frozenset[str] | None, frozenset[str]]:
    try:
        wanted, unwanted = (check_ids(filter(str.strip, ",".join(given or ()).split(","))) for given in (only, skip))
    except ValueError as error:
        console.stop(error)
    try:
        for check in (CHECKS[check_id] for check_id in wanted - unwanted):
            if check.extra:
                extras.require(check.extra, check.id)
    except extras.MissingExtra as error:
        console.stop(error)
    return wanted if only else None, unwanted


def values(written: list[str] | None) -> tuple[str, ...]:
    names = tuple(name.strip() for name in ",".join(written).split(",")) if written else ()
    for check_id, _, value in (name.partition(".") for name in names):
        if check_id not in CHECKS or not value:
            console.stop("--values takes CHECK.NAME, as in bearing.effective_width; --verbose lists the names")
    return names


def sweep(written: list[str] | None) -> dict[str, list[str]]:
    if not written:
        return {}
    from wallcheck.inputs.sweep import axes

    try:
        return axes(written)
    except DesignError as error:
        console.stop(*error.problems)


def loader(code: str | None, settings: list[str] | None) -> Loader:
    overrides: dict[str, str] = {}
    for written in settings or ():
        key, equals, value = written.partition("=")
        if not equals:
            console.stop(f"--set takes KEY=VALUE, as in wall.height=5, not {quoted(written)}")
        overrides.pop(key, None)
        overrides[key] = value
    try:
        return Loader(code, overrides, "--set")
    except DesignError as error:
        console.stop(*error.problems)
