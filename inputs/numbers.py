"""The numbers of a validated design, by their keys, and the same design with some of them changed."""

import math
from collections.abc import Iterator, Mapping
from typing import Any

from wallcheck import schemas
from wallcheck.inputs.nodes import Path, dotted, match, quoted
from wallcheck.inputs.schema import keys
from wallcheck.inputs.schema.conversion import branch_of
from wallcheck.inputs.schema.quantities import KINDS
from wallcheck.model.uncertainty import Input
from wallcheck.schemas import Schema

SECTIONS = ("wall", "soils", "ground", "loads", "methods", "compaction", "seismic", "stages")
"""Those that describe the wall and what acts on it. The others say how it is judged."""

_IN_ORDER = (("critical_friction_angle", "friction_angle"), ("unit_weight", "saturated_unit_weight"))

Given = Mapping[str, Any]


def every(given: Given) -> Iterator[Input]:
    """Each number that has a key of its own. The coordinates of a line do not."""

    def within(value: Any, path: Path) -> Iterator[Input]:
        if isinstance(value, float) and isinstance(path[-1], str):
            yield at(given, path)
        elif isinstance(value, Mapping | list):
            for step, part in value.items() if isinstance(value, Mapping) else enumerate(value):
                yield from within(part, (*path, step))

    for section in SECTIONS:
        yield from within(given.get(section), (section,))


def at(given: Given, path: Path) -> Input:
    """The number may be one that the file leaves out. Raises ValueError, with advice."""
    keys.rules_at(path)
    if path[0] not in SECTIONS:
        raise ValueError(f"only numbers under {', '.join(SECTIONS)} can be varied")
    value: Any = given
    rule, found = schemas.resolved("design"), list[str | int]()
    for step in path:
        if found == ["soils"]:
            step = match(str(step), list(value)) or step
        is_listed = isinstance(value, list) and isinstance(step, int) and step < len(value)
        is_given = is_listed or (isinstance(value, Mapping) and step in value)
        may_be_added = isinstance(value, Mapping) and (len(found) + 1 == len(path) or step == "methods")
        below = rule.get("items") if is_listed else rule.get("properties", {}).get(step)
        below = below or (rule.get("additionalProperties") if is_given else None)
        if not (below and (is_given or may_be_added)):
            raise ValueError(f"this design has no {dotted((*found, step))}")
        found.append(step)
        value = value[step] if is_given else {} if len(found) < len(path) else 0.0
        rule = branch_of(value, below)
    if "x-quantity" not in rule:
        raise ValueError(f"{quoted(dotted(path))} is not a number that can take any value")
    return _input(tuple(found), rule)


def value_of(given: Given, path: Path) -> float | None:
    value: Any = given
    for step in path:
        if isinstance(value, Mapping) and step not in value:
            return None
        value = value[step]
    return float(value)


def changed(given: Given, values: Mapping[Path, float]) -> dict[str, Any]:
    """A copy. A soil's other numbers follow as far as they must, for no soil is lighter wet, or weaker at its peak."""
    found = dict(given)
    for path, value in values.items():
        found = _assigned(found, path, value)
    for name in {path[1] for path in values if path[0] == "soils"}:
        soil = found["soils"][name]
        for lesser, greater in _IN_ORDER:
            if soil.get(lesser, 0.0) > soil.get(greater, math.inf):
                soil[lesser] = soil[greater] = soil[greater if ("soils", name, greater) in values else lesser]
    return found


def _assigned(within: Any, path: Path, value: float) -> Any:
    if not path:
        return value
    copy = within.copy()
    copy[path[0]] = _assigned(within.get(path[0], {}) if isinstance(within, dict) else within[path[0]], path[1:], value)
    return copy


def _input(path: Path, rule: Schema) -> Input:
    quantity = KINDS[rule["x-quantity"]]
    lowest, highest = (limit * quantity.sizes[quantity.si] for limit in rule["x-range"])
    return Input(path, quantity, 0.0 if "x-zero" in rule else lowest, highest)
