"""One result of ours beside a figure from elsewhere, and the classes that the manual keeps apart."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

WALLS = {
    "cantilever": "Concrete cantilever walls",
    "gravity": "Gravity walls",
    "masonry": "Masonry stems",
    "mse": "Reinforced soil walls",
    "embedded": "Embedded walls",
    "nailed": "Nailed walls",
    "slope": "Slopes",
    "ground": "Thrust, footings and fills",
}
ORIGINS = {
    "first_hand": "Published",
    "second_hand": "Published, second-hand",
    "closed_form": "Closed form",
    "own": "Our own",
}
"""The first two are one kind of figure, and differ in whether we read the document that it first appeared in."""
PUBLISHED = ("first_hand", "second_hand")
CLOSE = 0.01
"""A greater difference is given a reason."""
NO_REASON = "The reason was not found"


@dataclass(frozen=True)
class Comparison:
    heading: str
    """Of the section that holds it."""
    cells: tuple[str, ...]
    """What tells it from the other rows of its table."""
    wall: str
    origin: str
    theirs: float
    ours: float
    why: str = ""
    repeat: bool = False
    """Another row has the same figure, so this one is not counted."""

    def __post_init__(self) -> None:
        for key, value, known in (("wall", self.wall, WALLS), ("origin", self.origin, ORIGINS)):
            if value not in known:
                raise ValueError(f"{self.heading}: {key} is {value!r}, and must be one of {', '.join(known)}")
        if self.origin != "own" and any(word in " ".join(self.cells).lower() for word in ("recomputed", "memory")):
            raise ValueError(f"{self.heading}: a figure that is recomputed or from memory needs `origin: own`")

    @property
    def difference(self) -> float:
        return self.ours / self.theirs - 1

    @property
    def is_close(self) -> bool:
        return abs(self.difference) <= CLOSE


def counted(rows: Iterable[Comparison], *origins: str) -> list[Comparison]:
    return [row for row in rows if row.origin in origins and not row.repeat]


def bound(rows: Iterable[Comparison]) -> str:
    """The largest difference, rounded up."""
    return f"{math.ceil(1000 * max(abs(row.difference) for row in rows)) / 10:.1f}%"


def percent(difference: float) -> str:
    return f"{round(100 * difference, 1) + 0.0:+.1f}%"


def markdown(headings: Sequence[str], rows: Iterable[Sequence[str]], words: int) -> str:
    """A table with this many columns of words, and then numbers."""
    rule = "|" + "---|" * words + "--:|" * (len(headings) - words)
    first, *others = ("| " + " | ".join(cells).replace("*", "\\*") + " |" for cells in (headings, *rows))
    return "\n".join([first, rule, *others])


def table(headings: Sequence[str], rows: Iterable[Comparison], remarks_when_close: bool = False) -> str:
    """With the reasons numbered beneath it."""
    lines, reasons = [], []
    for row in rows:
        difference = percent(row.difference)
        if not row.is_close or (remarks_when_close and row.why):
            why = row.why or NO_REASON
            if why not in reasons:
                reasons.append(why)
            difference += f" ({reasons.index(why) + 1})"
        kind = ORIGINS[row.origin] + ("; a repeat, not counted" if row.repeat else "")
        ours = f"{row.ours:,.0f}" if abs(row.ours) >= 1000 else f"{row.ours:.4g}"
        lines.append([*row.cells, kind, f"{row.theirs:,g}", ours, difference])
    body = markdown([*headings, "Kind", "Figure", "wallcheck", "Difference"], lines, len(headings) + 1)
    notes = "\n".join(f"{number}. {why.rstrip('.')}." for number, why in enumerate(reasons, 1))
    return f"{body}\n\n{notes}" if notes else body
