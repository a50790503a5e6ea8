"""One wall's table for a terminal of 80 columns."""

import textwrap
import unicodedata
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from wallcheck.model.baseline import Comparison
from wallcheck.model.results import CheckResult, FileNote, Value, WallResult
from wallcheck.reports.text import changes, conclusion, figure, not_run, printable, ratio, sized

WIDTH = 80
STYLES = {"pass": "green", "fail": "bold red", "error": "bold red", "skipped": "yellow"}


class Line(NamedTuple):
    """A line in one style. It reads the same without it."""

    text: str = ""
    style: str = ""


def wrapped(label: str, text: str, style: str = "") -> list[Line]:
    text = printable(text)
    width = WIDTH if cells(text) <= len(text) else (WIDTH + len(label)) // 2  # wide characters take two columns
    lines = textwrap.wrap(text, width, initial_indent=label, subsequent_indent=" " * len(label), break_on_hyphens=False)
    return [Line(line, style) for line in lines]


def bar(utilisation: float | None, blocks: bool, length: int = 10) -> str:
    filled = length if utilisation is None else min(length, round(utilisation * length))
    return ("█" if blocks else "#") * filled + ("░" if blocks else ".") * (length - filled)


def wall(result: WallResult, verbose: bool, blocks: bool, comparison: Comparison | None) -> list[Line]:
    lines = wrapped("", f"{result.name}   {result.description}", "bold")
    if len(lines) > 1:
        lines = wrapped("", result.name, "bold") + wrapped("", result.description, "bold")
    lines += wrapped("Sized: ", sized(result), "bold")
    if result.checks:
        lines += [Line(), *_checks(result, blocks)]
    if verbose:
        for check in result.checks:
            lines += _workings(check)
    if result.warnings or result.assumptions or comparison:
        lines.append(Line())
    if comparison:
        for text in changes(comparison) or ["no change"]:
            lines += wrapped("Since the baseline: ", text)
    for text in result.assumptions:
        lines += wrapped("Note: ", text, "yellow") if isinstance(text, FileNote) else wrapped("Assumed: ", text, "dim")
    for text in result.warnings:
        lines += wrapped("Warning: ", text, "yellow")
    unchecked = sum(check.status == "skipped" for check in result.checks)
    tail = f"; {unchecked} not checked" if unchecked and result.status != "error" else ""
    return [*lines, Line(), *wrapped(f"{result.status.upper()}  ", conclusion(result) + tail, STYLES[result.status])]


def _checks(result: WallResult, blocks: bool) -> Iterator[Line]:
    title = max(14, *(len(check.title) for check in result.checks))
    case = min(10, max(5, *(len(check.combination or "") for check in result.checks)))
    unit = max(4, *(len(check.unit) for check in result.checks))
    safety = (
        any(check.factor_of_safety not in (None, check.capacity) for check in result.checks)
        and title + case + unit <= 35
    )
    bar_length = min(10, 40 - title - case - unit) if safety else 10

    def row(name: str, combination: str, demand: str, capacity: str, units: str, factor: str) -> str:
        text = f"{name:<{title}} {combination[:case]:<{case}} {demand:>8} {capacity:>8}  {units:<{unit}}"
        return f"{text} {factor:>5} " if safety else f"{text} "

    yield Line(row("Check", "Case", "Demand", "Capacity", "Unit", "FoS") + " Utilisation", "bold")
    for check in result.checks:
        style = STYLES[check.status]
        if check.status == "skipped" and check.demand is None:
            yield from wrapped(f"{check.title:<{title}} ", not_run(check), style)
            continue
        factor = ratio(check.factor_of_safety, False) if check.factor_of_safety else ""
        text = row(
            check.title,
            printable(check.combination or "-"),
            figure(check.demand),
            figure(check.capacity),
            check.unit,
            factor,
        )
        if check.status == "skipped":
            beside = f"{text.rstrip().removesuffix(check.unit)}{check.unit:<{unit}}  {printable(not_run(check))}"
            if len(beside) <= WIDTH:
                yield Line(beside, style)
            else:
                yield Line(text.rstrip(), style)
                yield from wrapped(" " * (title + 1), not_run(check), style)
            continue
        used = ratio(check.utilisation, check.status == "fail")
        yield Line(f"{text}{used:>5} {bar(check.utilisation, blocks, bar_length)} {check.status.upper()}", style)
        yield from wrapped(" " * (title + 1), check.message, "dim" if check.status == "pass" else style)


def _workings(check: CheckResult) -> Iterator[Line]:
    if not check.combinations:
        return
    yield Line()
    yield Line(check.title, "bold")
    yield from wrapped("  Reference: ", check.reference)
    yield from wrapped("  Method:    ", check.method)
    yield from wrapped("  Governing: ", ", ".join(filter(None, (check.combination, check.arrangement))))
    yield from _values(check.values)
    if len(check.combinations) > 1:
        yield Line(f"  {'Every case:':<13}{'Demand':>9}{'Capacity':>9}{'Util.':>6}")
        for case in check.combinations:
            used = ratio(case.utilisation, case.status == "fail")
            sizes = f"{figure(case.demand):>9}{figure(case.capacity):>9}"
            label = f"    {printable(case.combination)[:10]:<11}{sizes}{used:>6}  "
            yield from wrapped(label, case.arrangement or "-")


def _values(values: Mapping[str, Value]) -> Iterator[Line]:
    for name, (value, unit, basis) in values.items():
        size, shown = f"{value:.2e}" if "probability" in name else figure(value), printable(name)
        if len(shown) > 40:
            yield from wrapped("    ", shown)
        yield Line(f"    {shown if len(shown) <= 40 else '':<40} {size:>10} {unit:<9} {basis}")


def cells(text: str) -> int:
    """The columns that text takes in a terminal."""
    if text.isascii():
        return len(text)
    return sum(0 if unicodedata.combining(c) else 2 if unicodedata.east_asian_width(c) in "WF" else 1 for c in text)


def fitted(text: str, width: int, head: int | None = None) -> str:
    """Padded to the width, or cut after `head` characters: names and paths tend to differ at their ends."""
    text = printable(text)
    if cells(text) > width:
        start = text[: width // 4 if head is None else head] + "..."
        end = text[len(start) - width :]
        while cells(start + end) > width:
            end = end[1:]
        text = start + end
    return text + " " * (width - cells(text))
