"""JUnit XML: a suite for each wall, and a case for each check. Walls that do not pass come first.

GitLab reads at most 30 MB, and only the first of two cases with one name. So namesakes take their place in their name,
and a run that is too large gives each wall one case, and then sums up the rest.
"""

import pickle
import tempfile
from collections import Counter
from collections.abc import Iterable, Iterator
from html import escape
from typing import IO, NamedTuple

from wallcheck.model.results import WallResult, sheet_of
from wallcheck.reports import text
from wallcheck.reports.findings import Annotations, outcome, shortened

MOST_BYTES = 28_000_000
_LONGEST_MESSAGE = 10_000
_TAGS = {"pass": "", "fail": "failure", "skipped": "skipped", "error": "error"}


class Case(NamedTuple):
    """`tag` is empty for one that passes."""

    name: str
    tag: str
    message: str


class Suite(NamedTuple):
    name: str
    file: str
    line: int
    cases: list[Case]
    whole: Case
    """One case that stands for them all."""
    remarks: list[str]


class JUnit(Annotations):
    def entry(self, result: WallResult) -> Suite:
        findings = list(self.findings(result))
        cases = [Case(check.id, _TAGS[check.status], outcome(check)) for check in result.checks]
        if result.errors:
            cases.append(Case("input", "error", "; ".join(map(str, result.errors))))
        cases += [Case("strict", "failure", finding.message) for finding in findings if finding.rule == "strict"]
        remarks = [finding.message for finding in findings if finding.rule in ("warning", "baseline", "file")]
        whole = Case("all checks", _TAGS[result.status], text.conclusion(result))
        return Suite(result.name, result.source, result.line or 1, cases, whole, remarks)

    def document(self, entries: Iterable[tuple[str, Suite]]) -> Iterator[str]:
        # Names and totals are known only at the end, so the suites wait on disk.
        with _spool() as failing, _spool() as passing, _spool() as body:
            names = Counter[str]()
            for status, suite in entries:
                names[_xml(suite.name)] += 1
                pickle.dump(suite, passing if status == "pass" else failing)
            for briefly in ((), (passing,), (passing, failing)):
                totals, left_out = _write(body, [(file, file in briefly) for file in (failing, passing)], names)
                if not left_out:
                    break
            yield f'<?xml version="1.0" encoding="UTF-8"?>\n<testsuites name="wallcheck" {_totals(totals)}>\n'
            body.seek(0)
            yield from (line.decode() for line in body)
        yield "</testsuites>\n"


def _spool() -> IO[bytes]:
    return tempfile.SpooledTemporaryFile(1 << 22)


def _suites(file: IO[bytes]) -> Iterator[Suite]:
    end = file.seek(0, 2)
    file.seek(0)
    while file.tell() < end:
        yield pickle.load(file)


def _write(body: IO[bytes], sources: list[tuple[IO[bytes], bool]], names: Counter[str]) -> tuple[Counter[str], int]:
    """Each source holds suites, and says whether to give each as one case.

    Returns the totals, and the walls left out.
    """
    body.seek(0)
    body.truncate()
    totals, left_out, used = Counter[str](), Counter[str](), Counter[str]()
    for file, briefly in sources:
        for suite in _suites(file):
            if body.tell() > MOST_BYTES:
                left_out[suite.whole.tag] += 1
                continue
            shown = suite._replace(cases=[suite.whole], remarks=[]) if briefly else suite
            totals.update(case.tag for case in shown.cases)
            body.write(_suite(shown, _unique_name(suite, names, used)).encode())
    if left_out:
        cases = [
            Case(tag or "pass", tag, f"{count} more walls; write JSON or CSV to see them")
            for tag, count in left_out.items()
        ]
        totals.update(case.tag for case in cases)
        body.write(_suite(Suite("", ".", 1, cases, cases[0], []), "walls that do not fit in this report").encode())
    return totals, left_out.total()


def _unique_name(suite: Suite, names: Counter[str], used: Counter[str]) -> str:
    name = _xml(suite.name)
    if names[name] > 1:
        place = ", ".join(filter(None, (suite.file, sheet_of(suite.file))))
        name = _xml(f"{suite.name} ({place})")
    while used[name] or (name != _xml(suite.name) and name in names):
        used[name] += 1
        name = f"{name} #{used[name]}"
    used[name] += 1
    return name


def _suite(suite: Suite, name: str) -> str:
    lines = [f'  <testsuite name="{name}" {_totals(Counter(case.tag for case in suite.cases))}>']
    for case, tag, words in suite.cases:
        message = _xml(shortened(words, _LONGEST_MESSAGE))
        content = f'<{tag} message="{message}">{message}</{tag}>' if tag else f"<system-out>{message}</system-out>"
        lines.append(f'    <testcase classname="{name}" name="{case}" file="{_xml(suite.file)}" line="{suite.line}">')
        lines += [f"      {content}", "    </testcase>"]
    if suite.remarks:
        lines.append(f"    <system-out>{'&#10;'.join(map(_xml, suite.remarks))}</system-out>")
    return "\n".join([*lines, "  </testsuite>\n"])


def _totals(counts: Counter[str]) -> str:
    kinds = f'failures="{counts["failure"]}" errors="{counts["error"]}" skipped="{counts["skipped"]}"'
    return f'tests="{counts.total()}" {kinds}'


def _xml(words: str) -> str:
    """`[[ATTACHMENT|...]]` in a report makes some CI servers fetch a file."""
    return escape(text.printable(words)).replace("##", "#&#35;").replace("[[", "[ [")
