"""Answers the shell's questions about what could come next on the command line."""

import glob
import os
from typing import Annotated

import typer

from wallcheck.cli import COMMANDS, main_job, options, report, sensitivity, size, subcommands


def app() -> typer.Typer:
    """The program that the words typed so far belong to."""
    typed = os.environ.get("COMP_WORDS") or os.environ.get("_TYPER_COMPLETE_ARGS", "")
    words = typed.split()[1:]
    position = int(os.environ.get("COMP_CWORD", len(words) + typed.endswith(" ")))
    program = options.new_app(add_completion=True)
    if position > 1 and words[0] in COMMANDS:
        commands = (
            report.report,
            size.size,
            sensitivity.sensitivity,
            subcommands.init,
            subcommands.explain,
            subcommands.schema,
        )
        for command in (*commands, subcommands.completion):
            program.command()(command)
        program.command("help")(subcommands.explain)
    elif position > 1 or (words and words[0].startswith("-")):
        return main_job.app
    else:
        program.command()(_first_word)
    return program


def _commands_and_files(incomplete: str) -> list[str]:
    files = glob.glob(glob.escape(incomplete) + "*")
    commands = [command for command in COMMANDS if command.startswith(incomplete)]
    return commands + sorted(files) if commands else []  # given nothing, the shell completes a path itself


def _first_word(word: Annotated[str, typer.Argument(autocompletion=_commands_and_files)]) -> None:
    """A command, or a design for the main job."""
