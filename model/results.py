"""What a run finds. Numbers are in the design's own system of units."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

CheckStatus = Literal["pass", "fail", "skipped"]
WallStatus = Literal["pass", "fail", "error"]

NOT_CHECKED = "not checked: "
"""Starts the message of a check that is not computed, or that lacks a key which `--strict` does not ask for."""


class FileNote(str):
    """An assumption about how a file was read, such as its encoding or a row that was passed over.

    It shows in every format, which other assumptions do not. One that stands among the warnings also fails `--strict`.
    """


class SheetPath(str):
    """The path of a workbook that has several sheets, which also knows the sheet that is meant."""

    sheet = ""

    @classmethod
    def of(cls, path: str, sheet: str) -> "SheetPath":
        made = cls(path)
        made.sheet = sheet
        return made


def sheet_of(file: str) -> str:
    return file.sheet if isinstance(file, SheetPath) else ""


class Value(NamedTuple):
    """An intermediate value. `basis` is `characteristic` (no factor applied) or `design`."""

    value: float
    unit: str
    basis: str


class Diagram(NamedTuple):
    """A line through points. y is always a level; x is a position, or the size of something at that level."""

    points: tuple[tuple[float, float], ...]
    x_unit: str
    y_unit: str


class CombinationResult(NamedTuple):
    """One check under one set of factors and one arrangement of the loads."""

    combination: str
    arrangement: str
    status: CheckStatus
    utilisation: float | None
    demand: float | None
    capacity: float | None
    factor_of_safety: float | None
    message: str
    values: Mapping[str, Value] | None = None


@dataclass(frozen=True)
class CheckResult:
    """One check. Its own fields are those of its governing combination.

    An unbounded utilisation is None, with status `fail` and the reason in `message`.
    """

    id: str
    title: str
    status: CheckStatus
    utilisation: float | None = None
    demand: float | None = None
    capacity: float | None = None
    unit: str = ""
    factor_of_safety: float | None = None
    combination: str | None = None
    arrangement: str | None = None
    method: str = ""
    reference: str = ""
    message: str = ""
    lacks_input: bool = False
    values: Mapping[str, Value] = field(default_factory=dict)
    combinations: Sequence[CombinationResult] = ()
    diagrams: Mapping[str, Diagram] = field(default_factory=dict)
    formulas: Mapping[str, str] = field(default_factory=dict)
    """With `verbose`, how `demand`, `capacity` and some of the values follow from the others."""


@dataclass(frozen=True, slots=True)
class Problem:
    """Something wrong with the input, and where. `path` is the dotted key."""

    message: str
    file: str = ""
    line: int | None = None
    column: int | None = None
    path: str = ""
    internal: bool = False
    """The fault is wallcheck's, not the file's."""

    def __str__(self) -> str:
        place = ":".join(str(part) for part in (self.file, self.line, self.column) if part)
        sheet = f"sheet '{sheet_of(self.file)}'" if sheet_of(self.file) else ""
        return ": ".join(part for part in (place, sheet, self.path, self.message) if part)


@dataclass(frozen=True, slots=True)
class WallResult:
    """One wall. `utilisation` and `governing` are those of its worst check."""

    name: str
    source: str
    status: WallStatus
    line: int | None = None
    code: str | None = None
    units: str | None = None
    description: str = ""
    utilisation: float | None = None
    governing: str | None = None
    checks: tuple[CheckResult, ...] = ()
    warnings: tuple[str, ...] = ()
    assumptions: tuple[str, ...] = ()
    errors: tuple[Problem, ...] = ()
    sweep: Mapping[str, str] = field(default_factory=dict)
    """The swept keys and their values for this wall."""
    sized: Mapping[str, Value] = field(default_factory=dict)
    """From `size`, the dimensions that it chose. Empty when no wall passes."""

    def get(self, check_id: str) -> CheckResult:
        """The check with this id. Raises KeyError if it was not part of the run."""
        for check in self.checks:
            if check.id == check_id:
                return check
        raise KeyError(check_id)


class DesignError(ValueError):
    """A design is invalid. `problems` lists everything that is wrong with it."""

    def __init__(self, problems: "tuple[Problem, ...] | list[Problem]") -> None:
        self.problems = tuple(problems)
        super().__init__(self.problems)

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))
