"""Shares the work on one heavy wall with a second process.

A task is one check in one situation. This process takes them from the front of the list and the helper from the back,
until they meet. So a helper that is slow to start, or that dies, costs next to nothing, and the result is the same.
"""

import multiprocessing
import signal
from collections.abc import Sequence
from contextlib import suppress
from multiprocessing.connection import Connection
from typing import NamedTuple

from wallcheck._findings import AnyCheck, Detail, Finding, find, merged
from wallcheck.analysis.situations import Analysis, Situation
from wallcheck.checks import CHECKS
from wallcheck.model.design import Design


class _Task(NamedTuple):
    check: AnyCheck
    situation: Situation


def findings(analysis: Analysis, checks: Sequence[AnyCheck], detail: Detail) -> dict[str, Finding]:
    """By the id of each check that has any situation."""
    tasks, design = _tasks(analysis, checks), analysis.design
    if len(tasks) < 2:
        return {}
    with _Helper(design, [check.id for check in checks], detail, len(tasks)) as helper:
        found = [
            helper.finding(number) or find(design, task.check, [task.situation], detail)
            for number, task in enumerate(tasks)
        ]
    by_task = {(task.check.id, task.situation): finding for task, finding in zip(tasks, found, strict=True)}
    situations = {check.id: check.situations(analysis) for check in checks}
    return {name: merged([by_task[name, each] for each in own]) for name, own in situations.items() if own}


def _tasks(analysis: Analysis, checks: Sequence[AnyCheck]) -> list[_Task]:
    """The checks of one situation stand together, as they share their work. The slow ones come last."""
    tasks = [_Task(check, situation) for check in checks for situation in check.situations(analysis)]
    order = {situation: place for place, situation in enumerate(dict.fromkeys(task.situation for task in tasks))}
    return sorted(tasks, key=lambda task: (task.check.slow, order[task.situation]))


class _Helper:
    def __init__(self, design: Design, checks: list[str], detail: Detail, count: int) -> None:
        self._ours, self._theirs = multiprocessing.Pipe(duplex=False)
        self._process = multiprocessing.Process(target=_help, args=(design, checks, detail, self._theirs), daemon=True)
        self._found: dict[int, Finding] = {}
        self._in_hand = count
        """The number of the task that it has last begun."""

    def __enter__(self) -> "_Helper":
        with suppress(OSError):  # no more processes are allowed, so this one does it all
            self._process.start()
        self._theirs.close()
        return self

    def __exit__(self, *_: object) -> None:
        if self._process.pid:
            self._process.kill()
            self._process.join()
        self._ours.close()

    def finding(self, number: int) -> Finding | None:
        """It waits for a task that the helper has begun."""
        with suppress(EOFError, OSError):
            while number not in self._found and (self._in_hand <= number or self._ours.poll()):
                self._in_hand, finding = self._ours.recv()
                if finding:
                    self._found[self._in_hand] = finding
        return self._found.get(number)


def _help(design: Design, checks: list[str], detail: Detail, pipe: Connection) -> None:
    """Any fault is left for the first process to meet, and to report."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    parent = multiprocessing.parent_process()
    with suppress(Exception), pipe:
        tasks = _tasks(Analysis(design), [CHECKS[name].of(design.wall) for name in checks])
        for number in reversed(range(len(tasks))):
            if not (parent and parent.is_alive()):
                return
            pipe.send((number, None))
            pipe.send((number, find(design, tasks[number].check, [tasks[number].situation], detail)))
