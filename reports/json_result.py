"""Results as strict JSON, in the shape of `schemas/result.schema.json`."""

import json
import re
from collections.abc import Mapping
from typing import Any

import orjson

from wallcheck.model.baseline import Comparison, Standing
from wallcheck.model.results import CheckResult, CombinationResult, Value, WallResult, sheet_of

FORMAT = 1

_BEYOND_ASCII = re.compile(r"[^\x00-\x7e]+")


def dumps(value: object) -> str:
    """ASCII on one line. `##` starts a command to some CI runners, even in the middle of a line."""
    try:
        text = orjson.dumps(value).decode()  # ten times as fast as json at writing numbers
    except TypeError:  # a file's name that is not valid Unicode
        text = json.dumps(value, allow_nan=False, separators=(",", ":"))
    if not text.isascii() or "\x7f" in text:
        text = _BEYOND_ASCII.sub(lambda found: json.dumps(found[0])[1:-1], text)
    return text.replace("##", "#\\u0023")


def wall(result: WallResult, comparison: Comparison | None = None) -> dict[str, Any]:
    fields: dict[str, Any] = {
        "name": result.name,
        "source": result.source,
        "line": result.line,
        "code": result.code,
        "units": result.units,
        "status": result.status,
        "utilisation": result.utilisation,
        "governing": result.governing,
        "sweep": dict(result.sweep),
        "checks": [_check(check) for check in result.checks],
        "warnings": list(result.warnings),
        "assumptions": list(result.assumptions),
        "errors": [
            {"file": e.file, "line": e.line, "column": e.column, "path": e.path, "message": e.message}
            for e in result.errors
        ],
    }
    if sheet_of(result.source):
        fields["sheet"] = sheet_of(result.source)
    if result.sized:
        fields["sized"] = _values(result.sized)
    if comparison:
        changes = [
            {"id": c.check, "before": _standing(c.before), "after": _standing(c.after)} for c in comparison.changes
        ]
        fields["baseline"] = {"before": _standing(comparison.before), "changes": changes}
    return fields


def _standing(standing: Standing | None) -> dict[str, Any] | None:
    return standing._asdict() if standing else None


def _check(check: CheckResult) -> dict[str, Any]:
    fields: dict[str, Any] = {
        "id": check.id,
        "status": check.status,
        "utilisation": check.utilisation,
        "demand": check.demand,
        "capacity": check.capacity,
        "unit": check.unit,
        "factor_of_safety": check.factor_of_safety,
        "combination": check.combination,
        "arrangement": check.arrangement,
        "method": check.method,
        "reference": check.reference,
        "message": check.message,
        "lacks_input": check.lacks_input,
        "values": _values(check.values),
        "combinations": [_combination(row) for row in check.combinations],
    }
    if check.diagrams:
        fields["diagrams"] = {name: diagram._asdict() for name, diagram in check.diagrams.items()}
    if check.formulas:
        fields["formulas"] = dict(check.formulas)
    return fields


def _combination(row: CombinationResult) -> dict[str, Any]:
    combination, arrangement, status, utilisation, demand, capacity, factor_of_safety, message, values = row
    fields: dict[str, Any] = {
        "combination": combination,
        "arrangement": arrangement,
        "status": status,
        "utilisation": utilisation,
        "demand": demand,
        "capacity": capacity,
        "factor_of_safety": factor_of_safety,
        "message": message,
    }
    if values is not None:
        fields["values"] = _values(values)
    return fields


def _values(values: Mapping[str, Value]) -> dict[str, Any]:
    return {name: {"value": value, "unit": unit, "basis": basis} for name, (value, unit, basis) in values.items()}
