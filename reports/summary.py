"""The formats for people: the terminal's table and summary, and Markdown."""

import math
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from wallcheck.model.results import FileNote, WallResult
from wallcheck.reports import table, text
from wallcheck.reports.format import Format
from wallcheck.reports.table import STYLES, WIDTH, Line, wrapped

_ORDER = {"fail": 0, "error": 1, "pass": 2}
_NAMED = 3  # a remark about no more walls than this names them


class Brief(NamedTuple):
    """What the summary needs of one wall."""

    name: str
    place: str
    status: str
    utilisation: float | None
    shown: str
    governing: str
    remarks: tuple[str, ...]
    changes: tuple[str, ...]
    sized: str
    notes: tuple[str, ...]
    doubts: tuple[str, ...]
    """Warnings that a wall may have been passed over, which even a quiet run shows."""


class _Summarised(Format):
    def brief(self, result: WallResult, changes: list[str]) -> Brief:
        failed = text.failed_check(result)
        reasons: dict[str, list[str]] = {}
        for check in result.checks:
            if check.status == "skipped":
                reasons.setdefault(text.not_run(check), []).append(check.id)
        remarks = [f"{', '.join(ids)} {reason}" for reason, ids in reasons.items()]
        remarks += [f"warning: {warning}" for warning in result.warnings]
        remarks += [f"{c.id} fails: {c.message}" for c in result.checks if c.status == "fail" and c.utilisation is None]
        governing = result.governing or text.conclusion(result)
        return Brief(
            result.name,
            text.place(result),
            result.status,
            result.utilisation,
            text.ratio(result.utilisation, failed is not None),
            "--strict" if result.status == "fail" and not failed else governing,
            tuple(remarks),
            tuple(changes),
            text.sized(result),
            tuple(text.file_notes(result)),
            tuple(warning for warning in result.warnings if isinstance(warning, FileNote)),
        )


def _ranked(briefs: list[Brief]) -> list[Brief]:
    """Failures, worst first; then errors; then the rest, in the order in which they were given."""
    return sorted(briefs, key=_rank)


def _rank(brief: Brief) -> tuple[int, float]:
    return _ORDER[brief.status], -(brief.utilisation or math.inf) if brief.status == "fail" else 0.0


def _remarks(briefs: list[Brief]) -> Iterator[tuple[str, str]]:
    """Each remark once, with the walls that it is about."""
    walls: dict[str, list[str]] = {}
    for brief in briefs:
        for remark in brief.remarks:
            walls.setdefault(remark, []).append(brief.name)
    for remark, names in walls.items():
        yield remark, ", ".join(names) if len(names) <= _NAMED else f"{len(names)} walls"


def _notes(briefs: list[Brief]) -> list[str]:
    """On how the files were read, each once."""
    return list(dict.fromkeys(note for brief in briefs for note in brief.notes))


class Table(_Summarised):
    @property
    def shows_workings(self) -> bool:
        return not self.quiet and (self.verbose or not self.many)

    def entry(self, result: WallResult) -> tuple[Brief, list[Line]]:
        comparison = self.compare(result)
        lines = table.wall(result, self.verbose, self.blocks, comparison) if self.shows_workings else []
        return self.brief(result, text.changes(comparison)), lines

    def document(self, entries: Iterable[tuple[str, tuple[Brief, list[Line]]]]) -> Iterator[Line]:
        briefs = []
        for _, (brief, lines) in entries:
            briefs.append(brief)
            yield from [*lines, Line()] if lines and self.many else lines
        if self.quiet:
            yield from self._rows([brief for brief in briefs if brief.status != "pass"], heading=False)
            for doubt in dict.fromkeys(doubt for brief in briefs for doubt in brief.doubts):
                yield from wrapped("Warning: ", doubt, "yellow")
            return
        if self.many:
            yield from self._rows(briefs, heading=True)
            for index, (remark, walls) in enumerate(_remarks(briefs)):
                yield from [] if index else [Line()]
                yield from wrapped("- ", f"{remark} ({walls})", "yellow")
            for note in _notes(briefs):
                yield from wrapped("- ", note, "yellow")
            if self.baseline:
                yield from self._changes(briefs)
        for wall in self.removed():
            yield from wrapped("Gone since the baseline: ", f"{wall.name} ({wall.source})", "yellow")
        if self.many:
            statuses = Counter(brief.status for brief in briefs)
            status = text.overall(statuses)
            yield from (Line(), Line(f"{status.upper()}  {text.tally(statuses)}", STYLES[status]))

    def _rows(self, briefs: list[Brief], heading: bool) -> Iterator[Line]:
        """The place takes the room that the longest name leaves. If that is too little, it goes under a failure."""
        names = min(48, max([4, *(table.cells(text.printable(brief.name)) for brief in briefs)]))
        governs = min(21, max([7, *(len(brief.governing) for brief in briefs if brief.status != "error")]))
        room = WIDTH - names - governs - 18
        beside = room >= min(16, max([5, *(table.cells(brief.place) for brief in briefs)]))
        if heading:
            place = "  Where" if beside else ""
            yield Line(f"{'':<6}{'Wall':<{names}}  {'Util.':>5}  {'Governs':<{governs}}{place}".rstrip(), "bold")
        for brief in _ranked(briefs):
            governing = "" if brief.status == "error" else brief.governing
            row = (
                f"{brief.status.upper():<6}{table.fitted(brief.name, names)}  {brief.shown:>5}  {governing:<{governs}}"
            )
            place = f"  {table.fitted(brief.place, room, head=0)}" if beside else ""
            yield Line((row + place).rstrip(), STYLES[brief.status])
            yield from wrapped(" " * 8, "" if beside or brief.status == "pass" else brief.place)
            yield from wrapped(" " * 8, brief.sized)

    def _changes(self, briefs: list[Brief]) -> Iterator[Line]:
        changed = [brief for brief in briefs if brief.changes]
        yield from (Line(), Line("Since the baseline:" + ("" if changed else " no change"), "bold"))
        for brief in _ranked(changed):
            yield from wrapped("  ", brief.name)
            yield from (Line(f"    {text.printable(change)}") for change in brief.changes)


class Markdown(_Summarised):
    """For a pull request or a job summary: the summary, then the checks of each wall that needs a look."""

    def entry(self, result: WallResult) -> tuple[Brief, str]:
        brief = self.brief(result, text.changes(self.compare(result)))
        if self.many and result.status == "pass" and not self.verbose:
            return brief, ""
        lines = [f"\n### {_escaped(result.name)}\n"]
        lines += [f"- {_escaped(str(problem))}" for problem in result.errors]
        if result.checks:
            lines += ["", _row("Check", "Case", "Demand", "Capacity", "Unit", "Utilisation", "Result")]
            lines.append("|---|---|--:|--:|---|--:|---|")
        for c in result.checks:
            outcome = text.not_run(c) if c.status == "skipped" else c.status.upper()
            used = text.ratio(c.utilisation, c.status == "fail")
            lines.append(
                _row(
                    c.title, c.combination or "", text.figure(c.demand), text.figure(c.capacity), c.unit, used, outcome
                )
            )
        return brief, "\n".join(lines).replace("\n\n\n", "\n\n") + "\n"

    def document(self, entries: Iterable[tuple[str, tuple[Brief, str]]]) -> Iterator[str]:
        walls = [entry for _, entry in entries]
        briefs = [brief for brief, _ in walls]
        statuses = Counter(brief.status for brief in briefs)
        yield f"## wallcheck: {text.overall(statuses).upper()}\n\n{text.tally(statuses)}.\n\n"
        compared = ["Since the baseline"] if self.baseline else ["Sized"] if self.sized else []
        yield _row("Result", "Wall", "Utilisation", "Governs", "Where", *compared) + "\n"
        yield "|---|---|--:|---|---|" + "---|" * len(compared) + "\n"
        for b in _ranked(briefs):
            changes = ["; ".join(b.changes) or "no change"] if self.baseline else [b.sized] * len(compared)
            yield _row(b.status.upper(), b.name, b.shown, b.governing, b.place, *changes) + "\n"
        notes = [f"{remark} ({names})" for remark, names in _remarks(briefs)] + _notes(briefs)
        notes += [f"gone since the baseline: {wall.name} ({wall.source})" for wall in self.removed()]
        if notes:
            yield "\n" + "".join(f"- {_escaped(note)}\n" for note in notes)
        yield from (details for _, details in sorted(walls, key=lambda wall: _rank(wall[0])))


def _row(*cells: str) -> str:
    return f"| {' | '.join(map(_escaped, cells))} |"


def _escaped(words: str) -> str:
    """No markup, HTML, link, mention or maths. An underscore inside a word is harmless, and is kept."""
    words = re.sub(r"[][\\`*|#~!$]|(?<![^\W_])_|_(?![^\W_])|^[-+=](?=.)", r"\\\g<0>", text.printable(words))
    words = words.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;").replace("@", "@&#8203;")
    return re.sub(r"(?i)(?<=www)\.|:(?=//)", lambda found: f"&#8203;{found[0]}", words)
