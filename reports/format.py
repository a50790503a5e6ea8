"""What every output format has in common."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any

from wallcheck.model.baseline import Baseline, Comparison, Earlier
from wallcheck.model.results import WallResult
from wallcheck.reports.table import Line


@dataclass(frozen=True)
class Format(ABC):
    """Output in two steps, so that the first can run where the wall was checked.

    `entry` turns one result into something small that can be pickled. `document` turns the entries, in
    order and each with its wall's status, into pieces of output.
    """

    name: str
    checks: tuple[str, ...]
    """The ids that the run may report."""
    swept: tuple[str, ...] = ()
    sized: tuple[str, ...] = ()
    values: tuple[str, ...] = ()
    """Intermediate values to tabulate, each as CHECK.NAME."""
    many: bool = False
    verbose: bool = False
    quiet: bool = False
    blocks: bool = True
    """The output's encoding has block characters."""
    baseline: Baseline | None = None
    directory: str = ""
    """Paths in annotations are relative to this."""

    @property
    def shows_workings(self) -> bool:
        return bool(self.values)

    @abstractmethod
    def entry(self, result: WallResult) -> Any: ...

    @abstractmethod
    def document(self, entries: Iterable[tuple[str, Any]]) -> Iterator[str | bytes | Line]: ...

    def compare(self, result: WallResult) -> Comparison | None:
        return self.baseline.compare(result) if self.baseline else None

    def removed(self) -> list[Earlier]:
        return self.baseline.unmatched() if self.baseline else []
