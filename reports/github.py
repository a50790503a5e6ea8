"""Annotations for GitHub Actions, which shows ten of each level for a step. What does not fit is in the log."""

from collections import Counter
from collections.abc import Iterable, Iterator

from wallcheck.model.results import WallResult
from wallcheck.reports import text
from wallcheck.reports.findings import LEVELS, Annotations, Finding, Group, Place, grouped, shortened

MOST_OF_A_LEVEL, LONGEST_MESSAGE = 10, 4000


class GitHub(Annotations):
    def entry(self, result: WallResult) -> list[Finding]:
        return list(self.findings(result))

    def document(self, entries: Iterable[tuple[str, list[Finding]]]) -> Iterator[str]:
        statuses = Counter[str]()

        def everything() -> Iterator[Finding]:
            for status, findings in entries:
                statuses[status] += 1
                yield from findings
            yield from self.gone()

        groups = grouped(everything())
        for level in LEVELS:
            yield from self._of_level([group for group in groups if group.first.level == level])
        yield f"{text.overall(statuses).upper()}  {text.tally(statuses)}\n"

    def _of_level(self, groups: list[Group]) -> Iterator[str]:
        if len(groups) > MOST_OF_A_LEVEL and groups[0].first.level == "error":
            groups = _one_for_each_wall(groups)
        shown = len(groups) if len(groups) <= MOST_OF_A_LEVEL else MOST_OF_A_LEVEL - 1
        for group in groups[:shown]:
            yield self._command(group.first, group.message)
        if rest := groups[shown:]:
            listed = "; ".join(group.message for group in rest[:50])
            yield self._command(rest[0].first._replace(rule="more"), f"{len(rest)} more, all in the log: {listed}")
        for group in rest:
            file, line = group.first.place.file, group.first.place.line or 1
            yield text.inert(text.printable(f"{group.first.level} in {file}, line {line}: {group.message}")) + "\n"

    def _command(self, finding: Finding, message: str) -> str:
        _, file, line, column = finding.place
        file = _data(self.path(file).as_posix()).replace(":", "%3A").replace(",", "%2C")
        where = f"file={file},line={line or 1}" + (f",col={column}" if column else "")
        level = "notice" if finding.level == "note" else finding.level
        return f"::{level} {where},title=wallcheck {finding.rule}::{_data(shortened(message, LONGEST_MESSAGE))}\n"


def _one_for_each_wall(errors: list[Group]) -> list[Group]:
    walls: dict[Place, list[Group]] = {}
    for group in errors:
        walls.setdefault(group.first.place._replace(column=None), []).append(group)
    return [
        Group(own[0].first._replace(text="; ".join(each.first.text for each in own)), own[0].count, own[0].places)
        for own in walls.values()
    ]


def _data(words: str) -> str:
    return text.inert(text.printable(words)).replace("%", "%25")
