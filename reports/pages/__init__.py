"""Calculation reports as self-contained HTML, and drawings as SVG. Only `wallcheck report` imports this."""

import math
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from itertools import dropwhile
from typing import Any, NamedTuple

import jinja2
from markupsafe import Markup

from wallcheck._version import __version__
from wallcheck.model.results import NOT_CHECKED, CheckResult, CombinationResult, Diagram, Value, WallResult
from wallcheck.reports import sensitivity, text
from wallcheck.reports.calculation.contents import Contents
from wallcheck.reports.pages import charts, maths, sections, staging, tornado
from wallcheck.reports.pages.canvas import Canvas

_MOST_CASES, _MOST_CHARTS, _SHORT_INPUT = 6, 24, 30
_IN_SECTION = ("slip_surface", "mechanism", "mechanism_core", "movement")


class Entry(NamedTuple):
    """What the index needs of one wall. `file` is empty where it has no page."""

    result: WallResult
    file: str


def drawing(sheet: Contents) -> str:
    return _render("drawing.svg", picture=sections.section(sheet.drawing))


def wall(result: WallResult, sheet: Contents) -> str:
    bodies = [
        (
            body,
            [
                sections.free_body(body, sheet.units["length"]),
                *_profiles({"static design pressure": body.pressures}, 0.42),
            ],
        )
        for body in sheet.bodies
    ]
    return _render(
        "wall.html",
        result=result,
        sheet=sheet,
        section=sections.section(sheet.drawing),
        bodies=bodies,
        flow_net=sections.flow_net(sheet.drawing, sheet.net) if sheet.net else None,
        stages=[(stage.title, staging.pictures(stage)) for stage in sheet.staging.stages] if sheet.staging else [],
        envelopes=_profiles(sheet.staging.envelopes, 0.325) if sheet.staging else [],
        body_of={check: number for number, body in enumerate(sheet.bodies, 1) for check in body.checks},
        layers=charts.layers(sheet.layers, sheet.units["length"]) if sheet.layers else None,
        pictures=dict(_pictures(result, sheet)),
        unchecked=_unchecked(result),
        inputs=_inputs(sheet),
        sensitivity=sensitivity,
        tornado=tornado.chart(sheet.sensitivity) if sheet.sensitivity else None,
    )


def index(entries: Sequence[Entry]) -> str:
    def rank(entry: Entry) -> tuple[int, float]:
        used = entry.result.utilisation
        return ("fail", "error", "pass").index(entry.result.status), -(math.inf if used is None else used)

    statuses = Counter[str](entry.result.status for entry in entries)
    sweeps = _sweeps([entry.result for entry in entries])
    return _render(
        "index.html",
        entries=sorted(entries, key=rank),
        statuses=statuses,
        notes=list(dict.fromkeys(note for entry in entries for note in text.file_notes(entry.result))),
        charts=[(title, charts.sweep(*chart)) for title, chart in sweeps[:_MOST_CHARTS]],
        more_charts=len(sweeps[_MOST_CHARTS:]),
    )


def _sweeps(
    results: Sequence[WallResult],
) -> list[tuple[str, tuple[str, list[str], dict[str, dict[str, float | None]]]]]:
    """A chart against the first swept key, for each design and each value of the other keys."""
    groups: dict[tuple[Any, ...], list[WallResult]] = {}
    for result in results:
        if result.sweep:
            groups.setdefault((result.source, result.line, *list(result.sweep.items())[1:]), []).append(result)
    found = []
    for (_, _, *others), walls in groups.items():
        key = next(iter(walls[0].sweep))
        curves: dict[str, dict[str, float | None]] = {}
        for result in walls:
            for check in result.checks:
                if check.status != "skipped":
                    curves.setdefault(check.title, {})[result.sweep[key]] = check.utilisation
        title = ", ".join([walls[0].name.rpartition(f" [{key}=")[0], *(f"{k} = {v}" for k, v in others)])
        found.append((title, (key, list(dict.fromkeys(result.sweep[key] for result in walls)), curves)))
    return found


def _profiles(groups: Mapping[str, Mapping[str, Diagram]], share: float) -> list[Canvas]:
    return [charts.profile(title, curves, share * charts.WIDTH) for title, curves in groups.items() if curves]


def _pictures(result: WallResult, sheet: Contents) -> Iterator[tuple[str, list[Canvas]]]:
    """Diagrams that an earlier check has shown are not repeated."""
    shown = []
    for check in result.checks:
        if check.diagrams and check.diagrams not in shown:
            shown.append(check.diagrams)
            if check.diagrams.keys() & _IN_SECTION:
                yield check.id, [sections.mechanism(sheet.drawing, check.title, check.diagrams)]
                continue
            groups: dict[str, dict[str, Diagram]] = {}
            for name, diagram in check.diagrams.items():
                groups.setdefault(name.partition("_")[0], {})[name] = diagram
            pictures = _profiles(groups, 0.325 if len(groups) == 3 else 0.49)
            if check.id == "movement" and sheet.field:
                from wallcheck.reports.pages import fields

                pictures = fields.pictures(sheet.field, sheet.drawing) + pictures
            yield check.id, pictures


def _inputs(sheet: Contents) -> tuple[list[tuple[str, str]], list[tuple[str, str]]]:
    """The short ones, which go in columns, and the long ones with every item of a list, which go in a table."""
    short: list[tuple[str, str]] = []
    long: list[tuple[str, str]] = []
    for key, value in sheet.listing.inputs:
        (long if len(value) > _SHORT_INPUT or key.rpartition(".")[2].isdigit() else short).append((key, value))
    return short, long


def _unchecked(result: WallResult) -> dict[str, list[str]]:
    reasons: dict[str, list[str]] = {}
    for check in result.checks:
        if check.status == "skipped":
            reasons.setdefault(check.message.removeprefix(NOT_CHECKED), []).append(check.title)
    return reasons


def _steps(
    formulas: Mapping[str, str], values: Mapping[str, Value], check: CheckResult | None = None
) -> Iterator[tuple[Markup, ...]]:
    """Each has a name, the formula, the formula with numbers in it, and the result."""
    results = dict(values)
    if check:
        own = {"demand": check.demand, "capacity": check.capacity}
        results |= {name: Value(size, check.unit, "design") for name, size in own.items() if size is not None}
    for name, formula in formulas.items():
        if name in results:
            numbers = Markup() if formula.isidentifier() else maths.in_numbers(formula, values)
            yield maths.named(name), maths.in_symbols(formula), numbers, maths.quantity(*results[name][:2])


def _own_values(check: CheckResult, sheet: Contents) -> Mapping[str, Value]:
    """Of the checks that one load case governs, only the first lists how its total forces come about."""
    repeated = any(check.id in body.checks[1:] for body in sheet.bodies)
    return dict(dropwhile(lambda item: repeated and item[0] != "horizontal_force", check.values.items()))


def _worst_cases(check: CheckResult) -> list[CombinationResult]:
    """The worst of each combination, then the next worst, worst first."""

    def rank(row: CombinationResult) -> float:
        return -(math.inf if row.status == "fail" and row.utilisation is None else row.utilisation or row.demand or 0.0)

    rows = sorted(check.combinations, key=rank)
    heads = list({row.combination: row for row in rows[::-1]}.values())
    others = [row for row in rows if not any(row is head for head in heads)]
    return sorted(heads + others[: max(0, _MOST_CASES - len(heads))], key=rank)


def _render(template: str, **context: Any) -> str:
    return _environment().get_template(template).render(**context)


@cache
def _environment() -> jinja2.Environment:
    environment = jinja2.Environment(
        loader=jinja2.PackageLoader("wallcheck.reports.pages"),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
        finalize=lambda value: text.printable(value) if type(value) is str else value,
    )
    environment.globals.update(
        version=__version__, text=text, maths=maths, steps=_steps, own_values=_own_values, worst_cases=_worst_cases
    )
    return environment
