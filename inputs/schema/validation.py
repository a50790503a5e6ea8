"""Validates a tree against the design schema, in three stages.

`conversion` reads the values, the jsonschema library decides what is valid, and `wording` says why not. The library
sees only the shape of a design, so the rows of a schedule that share a shape are validated once.
"""

import copy
import json
import math
from collections.abc import Iterator
from functools import lru_cache
from typing import TYPE_CHECKING, Any, NamedTuple, cast

from wallcheck import schemas
from wallcheck.inputs.nodes import Node, Path
from wallcheck.inputs.schema import wording
from wallcheck.inputs.schema.conversion import Converter, branch_for, variants_of
from wallcheck.inputs.schema.wording import Fault
from wallcheck.model.results import Problem
from wallcheck.model.units import System
from wallcheck.schemas import Schema

if TYPE_CHECKING:
    from jsonschema import ValidationError


class Validated(NamedTuple):
    sections: dict[str, Any]
    """Those top-level keys whose values can be used, in m, kN and radians."""
    spoiled: set[str]
    """The others."""
    problems: list[Problem]
    incomplete: bool
    """A key that is required is missing."""


def validate(root: Node, system: System) -> Validated:
    converter = Converter(system)
    values, shape = converter.convert(root, schemas.resolved("design"), ())
    faults, spoiled = _faults(json.dumps(shape)), converter.spoiled
    if faults:
        values = copy.deepcopy(values)  # parts of it are shared with other designs
    for fault in faults:
        if fault.keyword == "required" and "x-quantity" in fault.rule:
            _table_at(values, fault.path[:-1])[fault.path[-1]] = math.nan
        elif fault.keyword != "additionalProperties" and "x-quantity" not in fault.rule:
            spoiled.add(str(fault.path[0]))
    return Validated(
        sections={key: value for key, value in values.items() if key not in spoiled},
        spoiled=spoiled,
        problems=converter.problems + wording.problems(faults, root),
        incomplete=any(wording.lacks_a_key(fault, root) for fault in faults),
    )


@lru_cache(maxsize=256)
def _faults(shape: str) -> tuple[Fault, ...]:
    from jsonschema import Draft202012Validator

    errors = Draft202012Validator(schemas.resolved("design")).iter_errors(json.loads(shape))
    by_path = {fault.path: fault for error in errors for fault in _located(error, {})}
    return tuple(by_path.values())


def _located(error: "ValidationError", choice: Schema) -> Iterator[Fault]:
    """An error in a table becomes one for each key. One in a choice becomes those of the branch that was meant."""
    path, keyword, instance = tuple(error.absolute_path), str(error.validator), error.instance
    rule = cast(Schema, error.schema)
    if keyword in ("oneOf", "anyOf") and (meant := _branch_meant(rule, instance)):
        for inner in error.context or ():
            if rule[keyword][inner.relative_schema_path[0]] is meant:
                yield from _located(inner, rule)
    elif keyword == "required" and isinstance(instance, dict):
        yield from (
            Fault((*path, key), keyword, rule["properties"][key], choice)
            for key in rule[keyword]
            if key not in instance
        )
    elif keyword == "additionalProperties" and isinstance(instance, dict):
        yield from (Fault((*path, key), keyword, rule, choice) for key in instance if key not in rule["properties"])
    else:
        yield Fault(path, keyword, rule, choice)


def _branch_meant(rule: Schema, instance: object) -> Schema | None:
    if "anyOf" in rule:
        return branch_for(instance, rule["anyOf"])
    return variants_of(rule).get(instance.get(rule["x-select"], "")) if isinstance(instance, dict) else None


def _table_at(values: Any, path: Path) -> Any:
    for step in path:
        values = values[step]
    return values
