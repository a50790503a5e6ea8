"""Runs jobs, here or on an executor, and gives their results back in order."""

from collections import deque
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from itertools import islice
from typing import TYPE_CHECKING, Any, Generic, TypeVar

from wallcheck import _runner
from wallcheck._version import __version__
from wallcheck.inputs.jobs import Job
from wallcheck.inputs.loader import Loader
from wallcheck.model.design import Design
from wallcheck.model.results import DesignError, Problem, WallResult

if TYPE_CHECKING:
    from concurrent.futures import Executor, Future

T = TypeVar("T")
Item = Job | Design


@dataclass(frozen=True)
class Work(Generic[T]):
    """What to do with each wall. `finish` runs where the wall is checked, so that less has to come back."""

    loader: Loader
    finish: Callable[[WallResult], T]
    only: frozenset[str] | None = None
    skip: frozenset[str] = frozenset()
    detail: _runner.Detail = _runner.Detail.GOVERNING
    strict: bool = False
    workers: _runner.Workers = _runner.ALONE
    """Only for walls that are checked in this process."""
    version: str = __version__

    def result(self, item: Item) -> WallResult:
        design = item if isinstance(item, Design) else self.loader.design(item)
        return _runner.run(design, self.only, self.skip, self.detail, workers=self.workers)

    def makes_trials(self, item: Item) -> bool:
        """Whether the wall will be checked many times over, with other numbers."""
        return isinstance(item, Job) and item.document is not None and item.document.root.has(["reliability"])

    def one(self, item: Item) -> T:
        """Whatever goes wrong with one wall is that wall's result."""
        try:
            result = self.result(item)
            if isinstance(item, Job) and item.sweep:
                result = replace(result, sweep=dict(item.sweep))
            return self.finish(_strictly(result) if self.strict else result)
        except DesignError as error:
            return self._failed(item, error.problems)
        except Exception as error:
            return self.lost(item, f"internal fault, please report it with the design: {error!r}")

    def lost(self, item: Item, reason: str) -> T:
        return self._failed(item, (Problem(reason, item.source, item.line, internal=True),))

    def _failed(self, item: Item, problems: tuple[Problem, ...]) -> T:
        result = WallResult("", item.source, "error", item.line, errors=problems)
        if isinstance(item, Design):
            return self.finish(replace(result, name=item.name))
        name, sweep = self.loader.name(item), dict(item.sweep)
        return self.finish(replace(result, name=name, sweep=sweep, warnings=item.warnings, assumptions=item.notes))


def unchanged(result: WallResult) -> WallResult:
    return result


def _strictly(result: WallResult) -> WallResult:
    """A warning, or a check that lacked input, fails the wall."""
    doubtful = result.warnings or any(check.lacks_input for check in result.checks)
    return replace(result, status="fail") if doubtful and result.status == "pass" else result


def run_chunk(work: Work[T], items: list[Item]) -> list[T]:
    if work.version != __version__:
        raise RuntimeError(f"the worker has wallcheck {__version__}, not {work.version}")
    return [work.one(item) for item in items]


def on_executor(
    work: Work[T], items: Iterable[Item], executor: "Executor", ahead: int, largest: int = 64
) -> Iterator[T]:
    """At most `ahead` chunks are under way. They start small, so that a few slow walls still spread out."""
    source = iter(items)
    pending: deque[tuple[list[Item], Future[list[T]] | Exception]] = deque()
    submitted = 0
    try:
        while True:
            while len(pending) < ahead and (chunk := list(islice(source, min(largest, 1 + submitted // ahead)))):
                submitted += len(chunk)
                pending.append((chunk, _submit(work, chunk, executor)))
            if not pending:
                return
            yield from _collect(work, *pending.popleft())
    finally:
        for _, future in pending:
            if not isinstance(future, Exception):
                future.cancel()


def _submit(work: Work[Any], chunk: list[Item], executor: "Executor") -> "Future[list[Any]] | Exception":
    for item in chunk:
        if isinstance(item, Job):
            work.loader.fetch_factor_file(item)
    try:
        return executor.submit(run_chunk, work, chunk)
    except Exception as error:  # the executor is broken or shut down
        return error


def _collect(work: Work[T], chunk: list[Item], future: "Future[list[T]] | Exception") -> list[T]:
    try:
        if isinstance(future, Exception):
            raise future
        return future.result()
    except Exception as error:
        reason = f"not checked, because its worker was lost: {type(error).__name__}: {str(error)[:200]}"
        return [work.lost(item, reason) for item in chunk]
