"""Checking many designs."""

import os
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import groupby
from typing import TYPE_CHECKING, Any

from wallcheck._batch import Item, Work, on_executor, unchanged
from wallcheck._runner import Detail, Workers
from wallcheck._single import Source, check_ids, jobs_of
from wallcheck.inputs.discovery import Plan
from wallcheck.inputs.formats.files import Library
from wallcheck.inputs.loader import Loader
from wallcheck.model.design import Design
from wallcheck.model.results import WallResult

if TYPE_CHECKING:
    from concurrent.futures import Executor


def check_many(
    sources: Iterable[Design | Source] | Design | Source,
    *,
    executor: "Executor | None" = None,
    only: Iterable[str] | None = None,
    skip: Iterable[str] = (),
    verbose: bool = False,
) -> Iterator[WallResult]:
    """Yield a result for each wall, in order, as it is ready.

    A source is a Design, a mapping, or the path of a file, schedule, folder or glob. `sources` may be a
    generator, which is read only as fast as results are taken. An invalid wall, or one whose worker died,
    yields a result with status `error` and stops nothing. The executor stays the caller's to shut down.
    """
    wanted = None if only is None else check_ids(only)
    work = Work(Loader(), unchanged, wanted, check_ids(skip), Detail.EVERY_CASE if verbose else Detail.GOVERNING)
    listed = [sources] if isinstance(sources, Design | str | os.PathLike | Mapping) else sources
    items = _items(listed, work.loader)
    if executor is None or "reliability" in (wanted or ()):  # its samples are spread instead
        return map(replace(work, workers=Workers(executor=executor)).one, items)
    return on_executor(work, items, executor, ahead=max(8, 2 * (os.cpu_count() or 1)), largest=32)


def _items(sources: Iterable[Any], loader: Loader) -> Iterator[Item]:
    library = Library()
    for are_paths, group in groupby(sources, key=lambda source: isinstance(source, str | os.PathLike)):
        if are_paths and isinstance(sources, Sequence):  # seen together, the parts that others extend stand out
            yield from Plan(map(os.fspath, group), library, loader).jobs()
            continue
        for source in group:
            if are_paths:
                yield from Plan([os.fspath(source)], library, loader).jobs()
            elif isinstance(source, Design):
                yield source
            else:
                yield from jobs_of(source, library)
