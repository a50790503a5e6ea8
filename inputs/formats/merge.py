"""Laying values over others: `extends`, and dotted keys from the command line or a schedule."""

import re
from collections.abc import Mapping

from wallcheck.inputs import limits
from wallcheck.inputs.nodes import REMOVED, Node, Path, match, quoted
from wallcheck.model.results import DesignError


def overlay(base: Node, changes: Node, path: Path = ()) -> Node:
    """Mappings merge key by key, null removes a key, and anything else is replaced. Neither tree changes."""
    if path == ("code",) and isinstance(base.value, dict) and same_code(base, changes):
        return base
    if isinstance(changes.value, dict):
        base = _named(base, path)
        if isinstance(base.value, dict):
            members = dict(base.value)
            for written, child in changes.value.items():
                key = _existing(written, members, path)
                members[key] = overlay(members[key], child, (*path, key)) if key in members else child
            return changes.holding(members)
    return changes.holding(REMOVED) if changes.value is None else changes


def assign(tree: Node, path: Path, value: Node, done: int = 0) -> Node:
    """A copy of the tree with one value set. An index may be that of an item, or the next one."""
    if done == len(path):
        return overlay(tree, value, path)
    step = path[done]
    if isinstance(step, int):
        items = list(tree.value) if isinstance(tree.value, list) else []
        if step > len(items):
            message = f"the list has {len(items)} items, counted from 0, so there is no item {step}"
            raise DesignError([value.problem(path, message)])
        if step == len(items):
            items.append(value.holding({}))
        items[step] = assign(items[step], path, value, done + 1)
        return tree.holding(items)
    if isinstance(tree.value, list):
        raise DesignError(
            [value.problem(path, f"this is a list, so give an index before {quoted(step)}, as in loads.0.pressure")]
        )
    tree = _named(tree, path[:done])
    members = dict(tree.value) if isinstance(tree.value, dict) else {}
    key = _existing(step, members, path[:done])
    members[key] = assign(members.get(key) or value.holding({}), path, value, done + 1)
    return tree.holding(members)


def parse_path(written: str) -> Path | None:
    """`wall.height`, `loads.0.pressure` or `loads[0].pressure`. Only names that users choose keep their case."""
    steps = [step.strip() for step in re.sub(r"\[\s*(\d+)\s*\]", r".\1", written).split(".")]
    if not all(steps) or len(steps) > limits.NESTING:
        return None
    path: list[str | int] = []
    for step in steps:
        if path in (["soils"], ["code", "factors"]):
            path.append(step)
        elif step.isascii() and step.isdigit() and len(step) < 9 and path:
            path.append(int(step))
        else:
            path.append("_".join(step.lower().split()))
    return tuple(path)


def same_code(code: Node, name: Node) -> bool:
    """Naming a code again must not drop the options that it has."""
    return isinstance(name.value, str) and match(name.value, (str(code.find(["name"]).value),)) is not None


def _named(node: Node, path: Path) -> Node:
    """`code: asd` is short for `code: {name: asd}`, so options can be laid over it."""
    return node.holding({"name": node}) if path == ("code",) and isinstance(node.value, str) else node


def _existing(key: str, members: Mapping[str, Node], path: Path) -> str:
    """A soil's name matches in any letter case."""
    if key in members or path != ("soils",):
        return key
    return next((name for name in members if name.casefold() == key.casefold()), key)
