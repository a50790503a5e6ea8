"""The main job's run: walls in, through workers where that pays, and out in order."""

import gc
import os
import time
from collections import Counter
from collections.abc import Callable, Generator, Iterator
from contextlib import closing
from dataclasses import dataclass, replace
from itertools import islice
from typing import Any, NamedTuple, TextIO

from wallcheck._batch import Item, Work
from wallcheck._runner import Workers
from wallcheck.cli import console
from wallcheck.cli.exits import Exit
from wallcheck.cli.progress import Progress
from wallcheck.model.results import Problem, WallResult
from wallcheck.reports.format import Format

_OBJECTS_BETWEEN_COLLECTIONS = 20_000
_TRIAL_SECONDS = 0.1
_WORTH_WORKERS_SECONDS = 1.0


class Finished(NamedTuple):
    status: str
    errors: tuple[Problem, ...]
    entry: Any


@dataclass(frozen=True)
class Finisher:
    """Renders a wall where it was checked. With no format, the result comes back whole."""

    format: Format | None

    def __call__(self, result: WallResult) -> Finished:
        return Finished(result.status, result.errors, self.format.entry(result) if self.format else result)


def results(
    work: Work[Finished], items: Iterator[Item], total: int, jobs: int | None, cluster: Any
) -> Generator[Finished, None, None]:
    """Unless told how many workers to use, time the first walls and start them only if the rest repay it."""
    # The collector's frequent passes would only find the wall in hand still alive.
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    if cluster:
        from wallcheck._pools import on_cluster

        yield from on_cluster(work, items, cluster)
        return
    if total == 1 and (jobs or cores()) > 1:
        yield from (_alone(work, item, jobs or cores()) for item in items)
        return
    if jobs is None:
        yield from map(work.one, islice(items, 1))  # the first also pays for imports
        start = time.perf_counter()
        for done, item in enumerate(items, 1):
            yield work.one(item)
            spent = time.perf_counter() - start
            if cores() > 1 and spent > _TRIAL_SECONDS and spent / done * (total - done - 1) > _WORTH_WORKERS_SECONDS:
                jobs = cores()
                break
    if jobs and min(jobs, total) > 1:
        from wallcheck._pools import on_processes

        yield from on_processes(work, items, min(jobs, total))
    else:
        yield from map(work.one, items)


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _alone(work: Work[Finished], item: Item, workers: int) -> Finished:
    """One wall, with all the processes that its checks can use."""
    if not work.makes_trials(item):
        return replace(work, workers=Workers(second_core=True)).one(item)
    from wallcheck._pools import for_one_wall

    with for_one_wall(workers) as executor:
        return replace(work, workers=Workers(second_core=True, executor=executor)).one(item)


def account_for(wall: Finished, progress: Progress) -> Exit:
    """Shows a wall's errors, counts it as done, and gives the exit code that it calls for."""
    for problem in wall.errors:
        progress.complain(problem)
    progress.advance()
    if wall.status != "error":
        return Exit.PASS if wall.status == "pass" else Exit.FAIL
    return Exit.FAULT if any(problem.internal for problem in wall.errors) else Exit.INVALID


def write(
    finished: Generator[Finished, None, None],
    output: Format,
    stream: TextIO,
    progress: Progress,
    observe: Callable[[WallResult], None] | None,
) -> tuple[Exit, Counter[str]]:
    statuses = Counter[str]()
    worst = Exit.PASS

    def entries() -> Iterator[tuple[str, Any]]:
        nonlocal worst
        for wall in finished:
            status, entry = wall.status, wall.entry
            statuses[status] += 1
            worst = max(worst, account_for(wall, progress))
            if observe:
                observe(entry)
            yield status, output.entry(entry) if isinstance(entry, WallResult) else entry

    with progress, closing(finished):
        console.write(output.document(entries()), stream)
    return worst if statuses else Exit.INVALID, statuses
