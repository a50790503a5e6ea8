"""Writing to the terminal."""

import os
import sys
from collections.abc import Iterable
from typing import NoReturn, TextIO

import typer

from wallcheck.cli.exits import Exit
from wallcheck.reports.table import Line
from wallcheck.reports.text import inert, printable


def complain(message: object) -> None:
    print(inert(printable(str(message))), file=sys.stderr)


def stop(*messages: object) -> NoReturn:
    """End with a usage or input error."""
    for message in messages:
        complain(f"wallcheck: {message}")
    raise typer.Exit(Exit.INVALID)


def pipe_closed() -> NoReturn:
    """The reader has gone, as `head` does. The run is unfinished, so it must not look like a pass."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())  # or the flush at exit would complain
    raise typer.Exit(Exit.PIPE_CLOSED)


def has_blocks(stream: TextIO) -> bool:
    try:
        "█░".encode(stream.encoding or "ascii")
    except (UnicodeError, LookupError):
        return False
    return True


def write(pieces: Iterable[str | bytes | Line], stream: TextIO) -> None:
    """Styled lines go through rich where colour is wanted. It is slow to import, so not otherwise."""
    forced = stream is sys.stdout and os.environ.get("FORCE_COLOR", "0") not in ("", "0")
    coloured = (stream.isatty() or forced) and not os.environ.get("NO_COLOR")
    console = None
    for piece in pieces:
        if isinstance(piece, str):
            stream.write(piece)
        elif isinstance(piece, bytes):
            stream.buffer.write(piece)
        elif coloured and piece.style:
            if console is None:
                from rich.console import Console

                console = Console(file=stream, highlight=False)
            console.out(inert(piece.text), style=piece.style)
        else:
            stream.write(inert(piece.text) + "\n")
    stream.flush()
