"""Validates a tree against the design schema, and converts it to plain values in m, kN and radians.

Conversion has to follow the schema key by key, so it validates on the way. A general validator as well
would add more time than all the checks take. A test holds this reader against the jsonschema library.
"""

import math
from typing import Any

from wallcheck.inputs import keys, limits, quantities, vocabulary
from wallcheck.inputs.nodes import REMOVED, Node, Path, quoted, suggestion
from wallcheck.model.results import Problem
from wallcheck.model.units import System
from wallcheck.schemas import Schema

INVALID: Any = object()
"""Stands for a value, or a whole section, that has an error. An invalid quantity is NaN instead, which no
comparison holds for, so the rules about the rest of its section can still be tried."""

_MOST_UNKNOWN = 100
"""In one table. Any more are not listed."""

BOOLEANS = {"true": True, "yes": True, "on": True, "false": False, "no": False, "off": False}


class Reader:
    def __init__(self, schema: Schema, system: System) -> None:
        self.schema, self.system = schema, system
        self.problems: list[Problem] = []
        self.incomplete = False
        self._wall_type: str | None = None

    def sections(self, root: Node) -> dict[str, Any]:
        """The top-level keys, any of which may be INVALID."""
        types = [branch["properties"]["type"]["const"] for branch in self.schema["properties"]["wall"]["oneOf"]]
        self._wall_type = (
            match(str(root.find(("wall", "type")).value)[:100], types) if root.has(("wall", "type")) else None
        )
        return self._members(root, self.schema, (), ())

    def read(self, node: Node, rule: Schema, path: Path) -> Any:
        system = node.origin.units or self.system
        if node.read_as and node.read_as[0] is rule and node.read_as[1] == system:
            return node.read_as[2]
        before = len(self.problems)
        result = self._read(node, rule, path, system)
        if len(self.problems) == before and node.origin.units:  # many designs share an extended file
            node.read_as = rule, system, result
        return result

    def _read(self, node: Node, rule: Schema, path: Path, system: System) -> Any:
        value = node.value
        if value is None or value is REMOVED or value == "":
            return self._reject(node, rule, path, "the value is missing; give one or remove the key")
        if "x-quantity" in rule:
            if isinstance(value, dict | list):
                return self._reject(node, rule, path, "expected a number")
            try:
                return quantities.read(value, rule, system, node.origin.decimal_comma)
            except quantities.Unreadable as error:
                other = vocabulary.mistaken(str(path[-1]), value)
                message = f"{str(error).partition('; did you mean')[0]}; {other}" if other else str(error)
                return self._reject(node, rule, path, message)
        if "anyOf" in rule:
            branch = branch_for(value, rule["anyOf"])
            if "enum" in branch and (tables := [b for b in rule["anyOf"] if "properties" in b]) and _numeric(value):
                return self._reject(node, rule, path, f"a number needs a key to say what it is. {_example(tables[0])}")
            return self._read(node, branch, path, system)
        kind = "object" if "oneOf" in rule else rule.get("type")
        if kind == "object":
            if not isinstance(value, dict):
                return self._reject(node, rule, path, f"expected keys with values. {_example(rule)}")
            return self._variant(node, rule, path) if "oneOf" in rule else self._object(node, rule, path, ())
        if kind == "array":
            return self._array(node, rule, path)
        if isinstance(value, dict | list):
            return self._reject(node, rule, path, "expected a single value")
        return self._scalar(node, rule, path)

    def _reject(self, node: Node, rule: Schema, path: Path, message: str) -> Any:
        self.problems.append(node.problem(path, message))
        return math.nan if "x-quantity" in rule else INVALID

    def _scalar(self, node: Node, rule: Schema, path: Path) -> Any:
        if isinstance(node.value, int) and node.value.bit_length() > 1000:
            return self._reject(node, rule, path, "the number has too many digits")
        written = str(node.value).strip()
        kind = rule.get("type")
        if len(written) > limits.TEXT_CHARACTERS:
            return self._reject(node, rule, path, f"the text is longer than {limits.TEXT_CHARACTERS} characters")
        if kind == "string":
            return written or self._reject(node, rule, path, "the value is missing; give one or remove the key")
        if kind == "boolean":
            if written.lower() in BOOLEANS:
                return BOOLEANS[written.lower()]
            return self._reject(node, rule, path, f"{quoted(written)} is neither true nor false")
        if kind == "integer":
            low, high = rule["minimum"], rule["maximum"]
            whole = written.removesuffix(".0")
            if whole.isascii() and whole.isdigit() and low <= int(whole) <= high:
                return int(whole)
            return self._reject(node, rule, path, f"expected a whole number from {low} to {high}")
        choices = [str(choice) for choice in rule.get("enum") or [rule["const"]]]
        choice = match(written, choices)
        if choice:
            return choice
        meant = vocabulary.VALUES.get(vocabulary.folded(written))
        advice = f"did you mean '{meant}'?" if meant in choices else suggestion(written, choices)
        if path[-1] in ("type", "action") and not advice.endswith("?"):
            advice = vocabulary.remark(written) or advice
        return self._reject(node, rule, path, f"{quoted(written)} is not known; {advice}")

    def _array(self, node: Node, rule: Schema, path: Path) -> Any:
        if not isinstance(node.value, list):
            return self._reject(node, rule, path, "expected a list")
        low, high = rule["minItems"], rule["maxItems"]
        if not low <= len(node.value) <= high:
            wanted = low if low == high else f"{low} to {high}"
            return self._reject(node, rule, path, f"expected {wanted} items, not {len(node.value)}")
        items = [self.read(item, rule["items"], (*path, index)) for index, item in enumerate(node.value)]
        return INVALID if INVALID in items else items

    def _variant(self, node: Node, rule: Schema, path: Path) -> Any:
        key = rule["x-select"]
        variants = {branch["properties"][key]["const"]: branch for branch in rule["oneOf"]}
        if key not in node.value or node.value[key].value is REMOVED:
            self.incomplete = True
            for other, child in node.value.items():
                if other != key and suggestion(other, [key]).endswith("?"):
                    message = f"unknown key {quoted(other)}; did you mean '{key}'?"
                    self.problems.append(child.problem((*path, other), message, on_key=True))
                    return INVALID
            self.problems.append(node.problem((*path, key), f"this key is required; use one of {', '.join(variants)}"))
            return INVALID
        chosen = self._read(node.value[key], {"enum": list(variants)}, (*path, key), self.system)
        return INVALID if chosen is INVALID else self._object(node, variants[chosen], path, tuple(rule["oneOf"]))

    def _object(self, node: Node, rule: Schema, path: Path, variants: tuple[Schema, ...]) -> Any:
        members = self._members(node, rule, path, variants)
        return INVALID if INVALID in members.values() else members

    def _members(self, node: Node, rule: Schema, path: Path, variants: tuple[Schema, ...]) -> dict[str, Any]:
        known, others = rule.get("properties", {}), rule["additionalProperties"]
        members = {}
        offered: list[str] = []
        for key, child in node.value.items():
            child_rule = known.get(key) or others
            if child_rule and child.value is REMOVED:
                continue
            if child_rule:
                members[key] = self.read(child, child_rule, (*path, key))
            elif len(offered) < _MOST_UNKNOWN:
                offered.append(self._unknown(key, child, rule, path, variants))
                self.problems.append(child.problem((*path, key), offered[-1], on_key=True))
        for key in rule.get("required", ()):
            if key not in members:
                self.incomplete = True
                members[key] = math.nan if "x-quantity" in known[key] else INVALID
                if not any(f"did you mean '{key}'" in message for message in offered):
                    hint = known[key].get("description", "")
                    self.problems.append(node.problem((*path, key), f"this key is required. {hint}".strip()))
        return members

    def _unknown(self, key: str, child: Node, rule: Schema, path: Path, variants: tuple[Schema, ...]) -> str:
        if child.value == "" and key[:1].isdigit():
            return f"a comma splits the number before {quoted(key)}; write 0.9 for 0,9 and 1500 for 1,500"
        if any(key in variant["properties"] for variant in variants):
            return f"{quoted(key)} means nothing for a {rule['title']}; remove it"
        # A name with no file or line comes from an option, where keys are dotted.
        typed, known = child.at is None and child.origin.name.startswith("--"), list(rule["properties"])
        return f"unknown key {quoted(key)}; {keys.advice(key, path, known, typed, self._wall_type, child.value)}"


def _example(rule: Schema) -> str:
    keys = rule.get("required") or list(rule.get("properties", ()))
    return f"The keys are {', '.join(keys)}" if keys else str(rule.get("description", ""))


def match(written: str, choices: list[str] | tuple[str, ...]) -> str | None:
    """The choice that was meant, whatever the letter case, and with spaces, hyphens and underscores alike."""
    if written in choices:
        return written
    wanted = _folded(written)
    return next((choice for choice in choices if _folded(choice) == wanted), None)


def _numeric(value: object) -> bool:
    return isinstance(value, float | int) or (isinstance(value, str) and value[0].isdigit())


def _folded(word: str) -> str:
    return "_".join(word.casefold().replace("-", " ").replace("–", " ").replace("_", " ").split())


def branch_for(value: object, branches: list[Schema]) -> Schema:
    """The branches of an anyOf differ in shape."""
    shape = "object" if isinstance(value, dict) else "array" if isinstance(value, list) else None
    if isinstance(value, str | bool) and str(value).strip().lower() in BOOLEANS:
        shape = "boolean"
    for branch in branches:
        if branch.get("type") == shape:
            return branch
    return next((b for b in branches if b.get("type") not in ("object", "array", "boolean")), branches[0])
