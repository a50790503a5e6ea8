"""The command line."""

import os
import signal
import sys
from importlib import import_module
from typing import TYPE_CHECKING

from wallcheck.cli.exits import Exit

if TYPE_CHECKING:
    import typer

SUBCOMMANDS = ("init", "explain", "schema", "completion")
_WITH_OWN_MODULE = ("size", "report", "sensitivity")
COMMANDS = (*_WITH_OWN_MODULE, *SUBCOMMANDS, "help")


def main() -> None:
    """`wallcheck FILE` is the main job, so a first word that names a subcommand is told apart here."""
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(errors="backslashreplace")
    # Unwinding on a request to end removes a half-written output file and stops the workers.
    signal.signal(signal.SIGTERM, lambda number, _: sys.exit(128 + number))
    try:
        if "_WALLCHECK_COMPLETE" in os.environ:  # the shell asks what could come next
            from wallcheck.cli import completion

            completion.app()(prog_name="wallcheck")
        app, name, arguments = _command(sys.argv[1:])
        # typer would expand wildcards on Windows in every argument, `--code ec7-da2*` included.
        app(arguments, prog_name=name, windows_expand_args=False)
    except KeyboardInterrupt:
        sys.exit(Exit.INTERRUPTED)
    except Exception as error:
        from wallcheck.cli.console import complain

        complain(f"wallcheck: internal fault, please report it with the design: {error!r}")
        sys.exit(Exit.FAULT)


def _command(arguments: list[str]) -> tuple["typer.Typer", str, list[str]]:
    """The program that is meant, its name, and its own arguments.

    A file or folder keeps a name that is newer than it.
    """
    first, rest = arguments[0] if arguments else "", arguments[1:]
    if first in ("check", "help", "completion", "sensitivity") and os.path.exists(first):
        first = ""
    if first == "check":  # a likely guess at the main job's name
        return _command(rest)
    if first == "help":
        if rest[:1] and rest[0] not in (*COMMANDS, "check", "-h", "--help"):
            return _command(["explain", " ".join(rest)])
        return _command([*(word for word in rest[:1] if word in COMMANDS and word != "help"), "--help"])
    if first in _WITH_OWN_MODULE:
        return import_module(f"wallcheck.cli.{first}").app, f"wallcheck {first}", rest
    return (
        import_module(f"wallcheck.cli.{'subcommands' if first in SUBCOMMANDS else 'main_job'}").app,
        "wallcheck",
        arguments,
    )
