"""Runs the designs of `cases.yaml`, and sets each result beside its figure."""

import csv
import json
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

import yaml
from comparisons import Comparison

import wallcheck

FOLDER = Path(__file__).parent
CASES: list[dict[str, Any]] = yaml.safe_load((FOLDER / "cases.yaml").read_text(encoding="utf-8"))
RECORD = FOLDER / "finite-elements.json"
"""Factors on normal meshes take minutes, so they are recorded. Those on coarse ones show when they are stale."""
OPTIONS = {"set", "label", "within", "why", "origin", "repeat"}


class Figure(NamedTuple):
    design: str
    check: str
    case: str
    quantity: str
    published: float
    options: dict[str, Any]

    @property
    def within(self) -> float:
        return float(self.options.get("within", 0.01))

    @property
    def slow(self) -> bool:
        return self.check == "strength_reduction"

    @property
    def key(self) -> str:
        return f"{self.design}: {self.options.get('label', '')}"

    def ours(self) -> tuple[float, str]:
        """wallcheck's value, and its unit. That of finite elements is the recorded one."""
        return (json.loads(RECORD.read_text(encoding="utf-8"))[self.key]["normal"], "") if self.slow else self.run()

    def on_mesh(self, mesh: str) -> float:
        overrides = {**self.options.get("set", {}), "methods.finite_elements.mesh": mesh}
        return self._replace(options={"set": overrides}).run()[0]

    def run(self) -> tuple[float, str]:
        check = _run(self.design, json.dumps(self.options.get("set", {})), self.check)
        row: Any = check
        if self.case:
            wanted = set(self.case.split(", "))
            (row,) = [r for r in check.combinations if wanted <= {r.combination, *r.arrangement.split(", ")}]
        if self.quantity in ("demand", "capacity"):
            return getattr(row, self.quantity), check.unit
        if self.quantity in ("utilisation", "factor_of_safety"):
            return getattr(row, self.quantity), ""
        return row.values[self.quantity].value, row.values[self.quantity].unit


def figures(case: dict[str, Any]) -> Iterator[Figure]:
    for check, load_case, quantity, published, *options in case["figures"]:
        figure = Figure(case["design"], check, load_case, quantity, published, options[0] if options else {})
        if unknown := figure.options.keys() - OPTIONS:
            raise ValueError(f"{case['title']}: a figure has unknown keys: {', '.join(sorted(unknown))}")
        yield figure


def comparisons(case: dict[str, Any]) -> Iterator[Comparison]:
    for figure in figures(case):
        (ours, unit), options = figure.ours(), figure.options
        changes = "changed: " + ", ".join(options["set"]) if "set" in options and "label" not in options else ""
        yield Comparison(
            heading=case["title"],
            cells=(
                f"`{figure.check}` {figure.quantity.replace('_', ' ')}" + (f", {unit}" if unit else ""),
                "; ".join(filter(None, (options.get("label"), figure.case, changes))),
            ),
            wall=case["wall"],
            origin=options.get("origin", case["origin"]),
            theirs=figure.published,
            ours=ours,
            why=options.get("why", ""),
            repeat=options.get("repeat", False),
        )


def scheduled(case: dict[str, Any]) -> Iterator[Comparison]:
    """One for each wall of the case's schedule, if it has one. A wall with the inputs of an earlier one is a repeat."""
    if not (schedule := case.get("schedule")):
        return
    path, check, seen = FOLDER / "designs" / schedule["file"], schedule["check"], set()
    rows = csv.DictReader(path.read_text(encoding="utf-8").splitlines())
    for row, result in zip(rows, wallcheck.check_many(path, only=[check]), strict=True):
        inputs = tuple(value for key, value in row.items() if key != "name" and not key.startswith("#"))
        yield Comparison(
            heading=case["title"],
            cells=(row["name"],),
            wall=case["wall"],
            origin=(case | schedule | schedule.get("rows", {}).get(row["name"], {}))["origin"],
            theirs=float(row[schedule["column"]]),
            ours=getattr(result.get(check), schedule["quantity"]),
            repeat=inputs in seen,
        )
        seen.add(inputs)


@cache
def _run(design: str, overrides: str, check: str) -> wallcheck.CheckResult:
    loaded = wallcheck.load(FOLDER / "designs" / design, overrides=json.loads(overrides))
    return wallcheck.check(loaded, only=[check], verbose=check != "strength_reduction").get(check)
