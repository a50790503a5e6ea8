"""SARIF 2.1.0, with the fields and within the limits that GitHub's code scanning asks for."""

import hashlib
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import chain
from typing import Any
from urllib.parse import quote

from wallcheck._version import __version__
from wallcheck.checks import CHECKS
from wallcheck.model.results import WallResult
from wallcheck.reports import json_result, text
from wallcheck.reports.findings import Annotations, Finding, Group, Place, grouped, shortened

MOST_RESULTS = 5000
"""GitHub keeps no more. With the longest messages they also stay under its 10 MB."""
_LONGEST_TEXT, _MOST_RELATED = 1000, 20_000
_OTHER_RULES = {
    "input": "The design is invalid, or could not be checked.",
    "warning": "A method is used outside its range, or an input has no effect.",
    "strict": "With --strict, a warning or a check that lacked input fails the wall.",
    "baseline": "A utilisation differs from the baseline's.",
    "file": "Part of a file was passed over, or something had to be assumed to read it.",
    "more": "There are more findings than an upload may hold. Write JSON or CSV to see them all.",
}


class Sarif(Annotations):
    def entry(self, result: WallResult) -> list[Finding]:
        return list(self.findings(result))

    def document(self, entries: Iterable[tuple[str, list[Finding]]]) -> Iterator[str]:
        manuals = {check_id: CHECKS[check_id].manual for check_id in self.checks} | _OTHER_RULES
        driver = {"name": "wallcheck", "version": __version__, "semanticVersion": __version__}
        tool = json_result.dumps({"driver": driver | {"rules": [_rule(*each) for each in manuals.items()]}})
        yield '{"$schema":"https://json.schemastore.org/sarif-2.1.0.json","version":"2.1.0",'
        yield f'"runs":[{{"tool":{tool},"columnKind":"unicodeCodePoints","results":['
        found = chain.from_iterable(findings for _, findings in entries)
        groups = _within_limit(grouped(chain(found, self.gone())))
        seen, related, rules = Counter[str](), 0, list(manuals)
        for index, group in enumerate(groups):
            result = self._result(group, rules.index(group.first.rule), seen)
            if group.count > 1 and related < _MOST_RELATED:
                related += len(group.places)
                result["relatedLocations"] = [
                    {"id": number, "message": {"text": _plain(place.label[:100])}, **self._location(place)}
                    for number, place in enumerate(group.places[1:], 1)
                ]
            yield (",\n" if index else "\n") + json_result.dumps(result)
        yield "\n]}]}\n"

    def _result(self, group: Group, rule_index: int, seen: Counter[str]) -> dict[str, Any]:
        """The fingerprint leaves out the line and the figures, so an alert stays the same as its wall is edited."""
        finding = group.first
        about = (finding.rule, self.path(finding.place.file).as_posix(), finding.place.label)
        digest = hashlib.sha256(repr(about).encode("utf-8", "backslashreplace")).hexdigest()[:16]
        seen[digest] += 1
        return {
            "ruleId": finding.rule,
            "ruleIndex": rule_index,
            "level": finding.level,
            "message": {"text": _plain(group.message)},
            "locations": [self._location(finding.place)],
            "partialFingerprints": {"primaryLocationLineHash": f"{digest}:{seen[digest]}"},
        }

    def _location(self, place: Place) -> dict[str, Any]:
        path, line, column = self.path(place.file), place.line or 1, place.column or 1
        uri = path.as_uri() if path.is_absolute() else quote(path.as_posix(), errors="surrogateescape")
        region = {"startLine": line, "startColumn": column, "endLine": line, "endColumn": column + 1}
        return {"physicalLocation": {"artifactLocation": {"uri": uri}, "region": region}}


def _within_limit(groups: list[Group]) -> list[Group]:
    if len(groups) <= MOST_RESULTS:
        return groups
    kept, rest = groups[: MOST_RESULTS - 1], groups[MOST_RESULTS - 1 :]
    counts = ", ".join(f"{count} of level {level}" for level, count in Counter(g.first.level for g in rest).items())
    words = f"from this wall on, {len(rest)} findings are left out ({counts}); write JSON or CSV to see them all"
    return [*kept, Group(rest[0].first._replace(rule="more", text=words), 1)]


def _rule(rule: str, manual: str) -> dict[str, Any]:
    paragraphs = [" ".join(paragraph.split()) for paragraph in manual.split("\n\n")]
    level = "warning" if rule == "warning" else "note" if rule in ("baseline", "file") else "error"
    return {
        "id": rule,
        "name": rule,
        "shortDescription": {"text": shortened(paragraphs[0], _LONGEST_TEXT)},
        "fullDescription": {"text": shortened(" ".join(paragraphs), _LONGEST_TEXT)},
        "help": {"text": "\n\n".join(paragraphs)},
        "defaultConfiguration": {"level": level},
        "properties": {
            "tags": ["design"],
            "precision": "very-high",
            "problem.severity": "recommendation" if level == "note" else level,
        },
    }


def _plain(words: str) -> str:
    """In a SARIF message, braces mark placeholders and [text](target) is a link."""
    return re.sub(r"[{}]", r"\g<0>\g<0>", shortened(text.printable(words), _LONGEST_TEXT)).replace("](", "] (")
