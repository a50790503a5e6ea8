"""Converts what was written to plain values in m, kN and radians. It does not judge which keys belong where."""

import math
from typing import Any, NamedTuple

from wallcheck.inputs import limits
from wallcheck.inputs.nodes import REMOVED, Node, Path, match
from wallcheck.inputs.schema import quantities, vocabulary
from wallcheck.model.results import Problem
from wallcheck.model.units import System
from wallcheck.schemas import Schema

BOOLEANS = {"true": True, "yes": True, "on": True, "false": False, "no": False, "off": False}

_MOST_UNKNOWN = 100
"""In one table. Any more are not listed."""


class Converted(NamedTuple):
    value: Any
    """An unreadable quantity is NaN. No comparison holds for that, so the rest of its section can still be judged."""
    shape: Any
    """The same as JSON for the validator, with one stand-in for every quantity of a key, and one for all free text."""


class Converter:
    """`problems` gathers the values that cannot be read, and `spoiled` the sections that they leave unusable."""

    def __init__(self, system: System) -> None:
        self.system = system
        self.problems: list[Problem] = []
        self.spoiled: set[str] = set()

    def convert(self, node: Node, rule: Schema, path: Path) -> Converted:
        system = node.origin.units or self.system
        if node.read_as and node.read_as[0] is rule and node.read_as[1] == system:
            earlier: Converted = node.read_as[2]
            return earlier
        before = len(self.problems)
        converted = self._convert(
            node, branch_for(node.value, rule["anyOf"]) if "anyOf" in rule else rule, path, system
        )
        if len(self.problems) == before and node.origin.units:  # many designs share an extended file
            node.read_as = rule, system, converted
        return converted

    def _convert(self, node: Node, rule: Schema, path: Path, system: System) -> Converted:
        """Whatever is not of the kind that the rule asks for is left empty, for the validator to refuse."""
        value = node.value
        if isinstance(value, dict):
            if "oneOf" in rule:
                return self._variant(node, rule, path)
            return self._table(node, rule, path) if rule.get("type") == "object" else Converted(math.nan, {})
        if isinstance(value, list):
            return self._list(node, rule, path) if rule.get("type") == "array" else Converted(math.nan, [])
        if is_blank(value):
            return Converted(math.nan, None)
        if "x-quantity" in rule:
            return self._quantity(node, rule, path, system)
        if "oneOf" in rule or rule.get("type") in ("object", "array"):
            return Converted(math.nan, "text")
        return self._single(node, rule, path)

    def _table(self, node: Node, rule: Schema, path: Path) -> Converted:
        known, others = rule.get("properties", {}), rule["additionalProperties"]
        values, shapes = {}, {}
        for key, child in node.value.items():
            if own := known.get(key) or others:
                if child.value is not REMOVED:
                    values[key], shapes[key] = self.convert(child, own, (*path, key))
            elif len(shapes) - len(values) < _MOST_UNKNOWN:
                shapes[key] = None
        return Converted(values, shapes)

    def _variant(self, node: Node, rule: Schema, path: Path) -> Converted:
        branch = variant_for(node, rule)
        return self._table(node, branch, path) if branch else Converted(math.nan, {})

    def _list(self, node: Node, rule: Schema, path: Path) -> Converted:
        shown = node.value[: rule["maxItems"] + 1]  # one too many is enough to be refused
        items = [self.convert(item, rule["items"], (*path, index)) for index, item in enumerate(shown)]
        return Converted([item.value for item in items], [item.shape for item in items])

    def _quantity(self, node: Node, rule: Schema, path: Path, system: System) -> Converted:
        """The plausible range is judged here, as its message depends on the unit that was written."""
        _, stand_in = rule["x-range"]
        try:
            return Converted(quantities.read(node.value, rule, system, node.origin.decimal_comma), stand_in)
        except quantities.Unreadable as error:
            other = vocabulary.mistaken(str(path[-1]), node.value)
            message = f"{str(error).partition('; did you mean')[0]}; {other}" if other else str(error)
            self.problems.append(node.problem(path, message))
            return Converted(math.nan, stand_in)

    def _single(self, node: Node, rule: Schema, path: Path) -> Converted:
        if complaint := too_long(node.value):
            self.problems.append(node.problem(path, complaint))
            self.spoiled.add(str(path[0]))
            return Converted("", "text")
        written, kind = str(node.value).strip(), rule.get("type")
        if kind == "string":
            return Converted(written, "text")
        value: object = written
        if kind == "boolean":
            value = BOOLEANS.get(written.lower(), written)
        elif kind == "integer":
            whole = written.removesuffix(".0")
            value = int(whole) if whole.isascii() and whole.isdigit() else written
        elif choices := choices_of(rule):
            chosen = match(written, list(choices)) or written
            return Converted(chosen, choices.get(chosen, chosen))
        return Converted(value, value)


def is_blank(value: object) -> bool:
    return value is None or value is REMOVED or (isinstance(value, str) and not value.strip())


def too_long(value: object) -> str:
    if isinstance(value, int) and value.bit_length() > 1000:
        return "the number has too many digits"
    if len(str(value).strip()) > limits.TEXT_CHARACTERS:
        return f"the text is longer than {limits.TEXT_CHARACTERS} characters"
    return ""


def choices_of(rule: Schema) -> dict[str, object]:
    """The values that a rule allows, by how they are written."""
    allowed = [rule["const"]] if "const" in rule else rule.get("enum", [])
    return {str(choice): choice for choice in allowed}


def variants_of(rule: Schema) -> dict[str, Schema]:
    """The branches of a oneOf, by the value of the key that selects one, such as a wall's `type`."""
    return {branch["properties"][rule["x-select"]]["const"]: branch for branch in rule["oneOf"]}


def variant_for(node: Node, rule: Schema) -> Schema | None:
    selector = node.value.get(rule["x-select"])
    if selector is None or not isinstance(selector.value, str):
        return None
    variants = variants_of(rule)
    return variants.get(match(selector.value.strip(), list(variants)) or "")


def branch_for(value: object, branches: list[Schema]) -> Schema:
    """The branches of an anyOf differ in shape."""
    shape = "object" if isinstance(value, dict) else "array" if isinstance(value, list) else None
    if isinstance(value, str | bool) and str(value).strip().lower() in BOOLEANS:
        shape = "boolean"
    for branch in branches:
        if branch.get("type") == shape:
            return branch
    return next((b for b in branches if b.get("type") not in ("object", "array", "boolean")), branches[0])


def branch_of(value: Any, rule: Schema) -> Schema:
    """The rule that a value which is already valid follows."""
    if "oneOf" in rule:
        key = rule["x-select"]
        branches: list[Schema] = rule["oneOf"]
        return next(branch for branch in branches if branch["properties"][key]["const"] == value[key])
    return branch_for(value, rule["anyOf"]) if "anyOf" in rule else rule
