"""Loading and checking one design."""

import os
from collections.abc import Iterable, Iterator, Mapping
from itertools import islice
from typing import Any

from wallcheck import _runner
from wallcheck.checks import CHECKS
from wallcheck.inputs import jobs
from wallcheck.inputs.formats.files import Library
from wallcheck.inputs.jobs import Job
from wallcheck.inputs.loader import Loader
from wallcheck.inputs.nodes import Document, Origin, from_plain, match, quoted, suggestion
from wallcheck.model.design import Design
from wallcheck.model.results import DesignError, Problem, WallResult

Source = str | os.PathLike[str] | Mapping[str, Any]


def load(source: Source, *, code: str | None = None, overrides: Mapping[str, Any] | None = None) -> Design:
    """Read and validate one design, from a YAML or TOML file or from a mapping with the same keys.

    `code` replaces the design's code, and `overrides` maps dotted keys to values, as `--code` and `--set`
    do. Raises DesignError, which lists every problem.
    """
    return Loader(code, overrides).design(only_job(source))


def only_job(source: Source) -> Job:
    first, *others = islice(jobs_of(source, Library()), 2)
    if others:
        raise DesignError([Problem("this holds several walls; use check_many", first.source, others[0].line)])
    return first


def jobs_of(source: Source, library: Library) -> Iterator[Job]:
    if not isinstance(source, Mapping):
        return jobs.from_file(os.fspath(source), library)
    try:
        return jobs.from_document(Document(from_plain(source, Origin("design"))), "design", library)
    except DesignError as error:
        return iter([Job("design", None, "design", problems=error.problems)])


def check(
    design: Design | Source, *, only: Iterable[str] | None = None, skip: Iterable[str] = (), verbose: bool = False
) -> WallResult:
    """Run the checks on a design, or on whatever `load` takes.

    `only` and `skip` hold check ids; an unknown one raises ValueError. With `verbose`, every entry of a
    check's `combinations` carries its intermediate values, and not only the governing one.
    """
    wanted = None if only is None else check_ids(only)
    unwanted = check_ids(skip) if skip else ()
    detail = _runner.Detail.EVERY_CASE if verbose else _runner.Detail.GOVERNING
    return _runner.run(design if isinstance(design, Design) else load(design), wanted, unwanted, detail)


def check_ids(written: Iterable[str]) -> frozenset[str]:
    ids = set()
    for word in [written] if isinstance(written, str) else written:
        check_id = word if word in CHECKS else match(word, tuple(CHECKS))
        if check_id is None:
            raise ValueError(f"there is no check {quoted(word)}; {suggestion(word, CHECKS)}")
        ids.add(check_id)
    return frozenset(ids)
