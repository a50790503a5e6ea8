"""A progress bar on standard error, for runs that last long enough to need one."""

import os
import sys
import time
from types import TracebackType
from typing import Any

from wallcheck.analysis import activity
from wallcheck.cli import console
from wallcheck.reports.text import printable

_DELAY, _INTERVAL = 0.3, 0.1


class Progress:
    def __init__(self, total: int, wanted: bool) -> None:
        self._total, self._done = total, 0
        self._shown, self._process, self._doing = wanted and sys.stderr.isatty(), os.getpid(), ""
        self._due = time.monotonic() + _DELAY if self._shown else float("inf")
        self._bar: Any = None

    def __enter__(self) -> "Progress":
        self._token = activity.listener.set(self._note)
        return self

    def __exit__(self, kind: type | None, error: BaseException | None, trace: TracebackType | None) -> None:
        activity.listener.reset(self._token)
        self.clear()

    def _note(self, doing: str) -> None:
        if self._shown and os.getpid() == self._process:  # a forked worker inherits the listener
            self._doing = printable(doing)
            self._show()

    def advance(self) -> None:
        self._done, self._doing = self._done + 1, ""
        if self._done >= self._total:
            self.clear()
        elif time.monotonic() >= self._due:
            self._due = time.monotonic() + _INTERVAL
            self._show()

    def complain(self, message: object) -> None:
        self.clear()
        console.complain(message)

    def clear(self) -> None:
        if self._bar:
            self._bar.stop()
            self._bar = None

    def _show(self) -> None:
        if self._bar is None:
            from rich import progress
            from rich.console import Console

            counted = (progress.BarColumn(), progress.MofNCompleteColumn(), "walls", progress.TimeRemainingColumn())
            doing = progress.TextColumn("{task.description}", markup=False)
            columns = (*counted, doing) if self._total > 1 else (progress.TimeElapsedColumn(), doing)
            # With no thread of its own to refresh it, worker processes can be forked safely.
            self._bar = progress.Progress(
                *columns,
                console=Console(stderr=True),
                auto_refresh=False,
                transient=True,
                redirect_stdout=False,
                redirect_stderr=False,
            )
            self._task = self._bar.add_task("", total=self._total, completed=self._done)
            self._bar.start()
        self._bar.update(self._task, completed=self._done, description=self._doing, refresh=True)
