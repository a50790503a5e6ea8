"""The opening of the verification manual: how many figures there are of each kind, and how near we come."""

import re
from collections.abc import Sequence

from comparisons import ORIGINS, PUBLISHED, WALLS, Comparison, bound, counted, markdown, percent

FAR = 0.1

KINDS = """## The three kinds of figure

- A **published** figure was printed by someone outside this project: in a manual, a paper, a thesis, a program's output
  or a practice's calculation. We only change its units, or add or divide printed numbers, and the case says so. It is
  **second-hand** if we read it in someone else's quotation, transcription or extract, and so could not check it
  against the original.
- A **closed form** is the value of a formula from the literature.
- **Our own** figures come from separate calculations made for this project. They stand in where a source has no figure
  or is in error. Figures that rest on memory, or on no source that we can cite, are put with them. They can reveal a
  slip in the program, but not a misreading of the method, so they are never added to the other two kinds.

Each case says how its figures reached us, and each row gives its kind. A figure that is compared twice is counted once.
The figures of one example are not independent of each other. Some sources leave out an input, which we then inferred
from their results, and the case says so.

`python verification/manual.py` writes this page from the lists in `verification/`, and the tests fail if it is stale.
Each case is a design file that you can run. Some rows change their design with `--set` options, which
[cases.yaml](../verification/cases.yaml) gives, and `--verbose` shows the load cases and values that the rows name.
A difference is wallcheck's value over the figure, less one. Each one above 1% has its reason, or says that none was
found."""

LARGEST = f"""## The largest differences

These are all the counted figures from which we differ by more than {FAR:.0%}, and each case gives the reason.
wallcheck is the less cautious of the two where its factor or capacity is higher, or its demand lower."""


def link(heading: str) -> str:
    anchor = re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-")
    return f"[{heading}](#{anchor})"


def _largest(rows: Sequence[Comparison]) -> str:
    return f"{max(abs(row.difference) for row in rows):.1%}" if rows else "–"


def _within(rows: Sequence[Comparison], limit: float) -> int:
    return sum(abs(row.difference) <= limit for row in rows)


def _line(name: str, rows: Sequence[Comparison]) -> list[str]:
    published = counted(rows, *PUBLISHED)
    counts = len(published), len(counted(rows, "second_hand")), _within(published, 0.01), _within(published, 0.05)
    others = counted(rows, "closed_form"), counted(rows, "own")
    beside = (f"{len(kind)}, within {bound(kind)}" if kind else "0" for kind in others)
    return [name, *map(str, counts), _largest(published), *beside]


def _by_wall(rows: Sequence[Comparison]) -> str:
    headings = ["Published figures", "of which second-hand", "within 1%", "within 5%", "largest difference"]
    lines = [_line(link(name), [row for row in rows if row.wall == wall]) for wall, name in WALLS.items()]
    return markdown(["Type of wall", *headings, "Closed forms", "Our own figures"], [*lines, _line("All", rows)], 1)


def _far(rows: Sequence[Comparison]) -> str:
    far = sorted((row for row in counted(rows, *ORIGINS) if abs(row.difference) > FAR), key=lambda row: row.heading)
    lines = (
        [link(row.heading), "; ".join(filter(None, row.cells)), ORIGINS[row.origin], percent(row.difference)]
        for row in far
    )
    return markdown(["Case", "Quantity", "Kind", "Difference"], lines, 3)


def section(rows: Sequence[Comparison], trends: int) -> str:
    published, closed, own = counted(rows, *PUBLISHED), counted(rows, "closed_form"), counted(rows, "own")
    return f"""# Verification

This page sets wallcheck's results beside {len(published) + len(closed)} figures from outside the project.
Of those, {len(published)} were published by others, and {len(closed)} are closed forms from the literature.
We are within 1% of {_within(published, 0.01)} of the published figures, and within 5% of {_within(published, 0.05)}.
A further {len(own)} figures are our own separate calculations, which are weaker evidence and are counted apart.

{_by_wall(rows)}

Most large differences are conventions in which we differ from another program, and
[some are on the unsafe side](#the-largest-differences). The table leaves out {trends} published figures that we can
compare [only as trends](#engins-walls-as-trends), since their model is not fully described. Some of those differ by a
factor of two or three. Many checks have [no published case](#methods-with-no-published-case) at all.

{KINDS}

{LARGEST}

{_far(rows)}"""
