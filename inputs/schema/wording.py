"""Says in an engineer's words what the validator found, and what to write instead."""

from collections.abc import Sequence
from typing import NamedTuple

from wallcheck import schemas
from wallcheck.inputs.nodes import REMOVED, Node, Path, match, nearest, quoted, suggestion
from wallcheck.inputs.schema import keys, vocabulary
from wallcheck.inputs.schema.conversion import choices_of, is_blank, too_long, variants_of
from wallcheck.model.results import Problem
from wallcheck.schemas import Schema

_BLANK = "the value is missing; give one or remove the key"


class Fault(NamedTuple):
    path: Path
    keyword: str
    """Of JSON Schema."""
    rule: Schema
    """That of the value at the path. For an unknown key, it is that of its table."""
    choice: Schema
    """The nearest oneOf or anyOf above it, if any."""


def problems(faults: Sequence[Fault], root: Node) -> list[Problem]:
    """A key that is required is not asked for where it is offered in place of a misspelt one."""
    advice = {f.path: _unknown_key(f, root) for f in faults if f.keyword == "additionalProperties"}
    found = [root.find(path).problem(path, message, on_key=True) for path, message in advice.items()]
    for fault in faults:
        path, node = fault.path, root.find(fault.path)
        if fault.keyword == "required":
            offered = (message for other, message in advice.items() if other[:-1] == path[:-1])
            if not any(f"did you mean '{path[-1]}'" in message for message in offered):
                hint = fault.rule.get("description", "")
                found.append(root.find(path[:-1]).problem(path, f"this key is required. {hint}".strip()))
        elif fault.keyword == "oneOf" and isinstance(node.value, dict):
            found.append(_no_variant(node, fault.rule, path))
        elif fault.path not in advice and (message := _wrong_value(node.value, fault)):
            found.append(node.problem(path, message))
    return found


def lacks_a_key(fault: Fault, root: Node) -> bool:
    node = root.find(fault.path)
    if fault.keyword == "oneOf" and isinstance(node.value, dict):
        return _selector(node, fault.rule) is None
    return fault.keyword == "required"


def _wrong_value(value: object, fault: Fault) -> str:
    """Empty where the conversion has said what is wrong already."""
    rule, kind = fault.rule, "object" if "oneOf" in fault.rule else fault.rule.get("type")
    if is_blank(value):
        return _BLANK
    if "x-quantity" in rule:
        return "expected a number"
    if kind == "object":
        return f"expected keys with values. {_example(rule)}"
    if kind == "array":
        low, high = rule["minItems"], rule["maxItems"]
        wanted = low if low == high else f"{low} to {high}"
        return f"expected {wanted} items, not {len(value)}" if isinstance(value, list) else "expected a list"
    if isinstance(value, dict | list):
        return "expected a single value"
    if too_long(value):
        return ""
    written = str(value).strip()
    if kind == "boolean":
        return f"{quoted(written)} is neither true nor false"
    if kind == "integer":
        return f"expected a whole number from {rule['minimum']} to {rule['maximum']}"
    branches = fault.choice.get("anyOf", [])
    tables = [branch for branch in branches if "properties" in branch]
    if tables and rule in branches and (isinstance(value, float | int) or written[0].isdigit()):
        return f"a number needs a key to say what it is. {_example(tables[0])}"
    return _unknown_choice(written, list(choices_of(rule)), fault.path)


def _unknown_choice(written: str, choices: list[str], path: Path) -> str:
    meant = vocabulary.VALUES.get(vocabulary.folded(written))
    advice = f"did you mean '{meant}'?" if meant in choices else suggestion(written, choices)
    if path[-1] in ("type", "action") and not advice.endswith("?"):
        advice = vocabulary.remark(written) or advice
    return f"{quoted(written)} is not known; {advice}"


def _no_variant(node: Node, rule: Schema, path: Path) -> Problem:
    """The key that says which kind of wall or load this is, is wrong or missing."""
    key, names = rule["x-select"], list(variants_of(rule))
    if selector := _selector(node, rule):
        message = _wrong_value(selector.value, Fault((*path, key), "enum", {"enum": names}, {}))
        return selector.problem((*path, key), message or too_long(selector.value))
    for other, child in node.value.items():
        if other != key and nearest(other, [key]):
            misspelt: Problem = child.problem(
                (*path, other), f"unknown key {quoted(other)}; did you mean '{key}'?", on_key=True
            )
            return misspelt
    return node.problem((*path, key), f"this key is required; use one of {', '.join(names)}")


def _selector(node: Node, rule: Schema) -> Node | None:
    selector: Node | None = node.value.get(rule["x-select"])
    return selector if selector and selector.value is not REMOVED else None


def _unknown_key(fault: Fault, root: Node) -> str:
    key, child, rule = str(fault.path[-1]), root.find(fault.path), fault.rule
    if child.value == "" and key[:1].isdigit():
        return f"a comma splits the number before {quoted(key)}; write 0.9 for 0,9 and 1500 for 1,500"
    variants = fault.choice.get("oneOf", [])
    if rule in variants and any(key in variant["properties"] for variant in variants):
        return f"{quoted(key)} means nothing for a {rule['title']}; remove it"
    typed = child.at is None and child.origin.name.startswith("--")  # in an option, where keys are dotted
    advice = keys.advice(key, fault.path[:-1], list(rule["properties"]), typed, _wall_type(root), child.value)
    return f"unknown key {quoted(key)}; {advice}"


def _wall_type(root: Node) -> str | None:
    types = list(variants_of(schemas.resolved("design")["properties"]["wall"]))
    written = root.find(("wall", "type")).value
    return match(written[:100], types) if root.has(("wall", "type")) and isinstance(written, str) else None


def _example(rule: Schema) -> str:
    names = rule.get("required") or list(rule.get("properties", ()))
    return f"The keys are {', '.join(names)}" if names else str(rule.get("description", ""))
