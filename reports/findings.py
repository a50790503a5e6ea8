"""What the formats for CI have to say about walls, grouped and in order of importance."""

import math
import os
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from pathlib import PurePath
from typing import Literal, NamedTuple

from wallcheck.model.results import CheckResult, WallResult, sheet_of
from wallcheck.reports import text
from wallcheck.reports.format import Format

Level = Literal["error", "warning", "note"]
LEVELS: tuple[Level, ...] = ("error", "warning", "note")
_NAMED, _MOST_PLACES = 3, 100


class Place(NamedTuple):
    wall: str
    file: str
    line: int | None = None
    column: int | None = None

    @property
    def label(self) -> str:
        return f"{self.wall} (sheet {sheet_of(self.file)})" if sheet_of(self.file) else self.wall


class Finding(NamedTuple):
    level: Level
    rule: str
    text: str
    place: Place
    rank: float = 0.0
    """Within a level, the higher comes first."""

    @property
    def message(self) -> str:
        return f"{self.place.label}: {self.text}"


@dataclass
class Group:
    """One finding, and how many walls have the same. `places` are those of the first hundred."""

    first: Finding
    count: int = 0
    places: list[Place] = field(default_factory=list)

    @property
    def message(self) -> str:
        if self.count == 1:
            return self.first.message
        names = ", ".join(place.label for place in self.places[:_NAMED])
        more = f" and {self.count - _NAMED} more" if self.count > _NAMED else ""
        return f"{self.count} walls ({names}{more}): {self.first.text}"


class Annotations(Format):
    def findings(self, result: WallResult) -> Iterator[Finding]:
        place = Place(result.name, result.source, result.line)
        for problem in result.errors:
            own = place if problem.line is None else Place(result.name, problem.file, problem.line, problem.column)
            # One with no line is about a value from the command line, or about the whole file.
            source = problem.file if problem.line is None and problem.file != result.source else ""
            yield Finding("error", "input", ": ".join(filter(None, (source, problem.path, problem.message))), own)
        for check in result.checks:
            if check.status == "fail":
                yield Finding("error", check.id, outcome(check), place, check.utilisation or math.inf)
            elif check.status == "skipped":
                yield Finding("warning" if check.lacks_input else "note", check.id, outcome(check), place)
        yield from (Finding("warning", "warning", warning, place, 1.0) for warning in result.warnings)
        yield from (Finding("note", "file", note, place, 2.0) for note in text.file_notes(result))
        if result.status == "fail" and not text.failed_check(result):
            yield Finding("error", "strict", text.conclusion(result), place)
        if changes := text.changes(self.compare(result)):
            yield Finding("note", "baseline", "since the baseline, " + "; ".join(changes), place, 1.0)

    def gone(self) -> Iterator[Finding]:
        for wall in self.removed():
            yield Finding("note", "baseline", "gone since the baseline", Place(wall.name, wall.source), 1.0)

    def path(self, file: str) -> PurePath:
        """Relative to the repository where it lies inside it."""
        full = PurePath(os.path.abspath(file))
        return full.relative_to(self.directory) if full.is_relative_to(self.directory) else full


def outcome(check: CheckResult) -> str:
    if check.status == "skipped":
        return f"{check.id} {text.not_run(check)}"
    if check.utilisation is None:
        return f"{check.id} fails: {check.message}"
    verb = "fails" if check.status == "fail" else "passes"
    sizes = f"demand {text.figure(check.demand)}, capacity {text.figure(check.capacity)} {check.unit}".rstrip()
    used = text.ratio(check.utilisation, check.status == "fail")
    return f"{check.id} {verb} at {used} in {check.combination} ({sizes})"


def grouped(findings: Iterable[Finding]) -> list[Group]:
    """Errors first, and among them the walls that fail worst. A wall's own errors stay together, and in order.

    Warnings and notes that read the same are one group. So is an error in a file that many walls extend.
    """
    groups: dict[tuple[object, ...], Group] = {}
    worst: dict[Place, float] = {}
    for finding in findings:
        level, rule, words, place, rank = finding
        where = None if level != "error" else place[1:] if rule == "input" else place
        group = groups.setdefault((level, rule, words, where), Group(finding))
        group.count += 1
        if len(group.places) < _MOST_PLACES:
            group.places.append(place)
        if level == "error":
            worst[place] = max(worst.get(place, 0.0), rank)

    def order(group: Group) -> tuple[int, float]:
        first = group.first
        return LEVELS.index(first.level), -(worst[first.place] if first.level == "error" else first.rank)

    return sorted(groups.values(), key=order)


def shortened(words: str, most: int) -> str:
    return words if len(words) <= most else words[: most - 3] + "..."
