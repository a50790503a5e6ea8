"""Looks keys up in the design schema, and advises on one that is not there."""

import re
from collections.abc import Iterator, Mapping
from functools import cache

from wallcheck import schemas
from wallcheck.inputs.nodes import Path, dotted, nearest, quoted
from wallcheck.inputs.schema import scope, vocabulary
from wallcheck.schemas import Schema

_ANY_NAME = "NAME"


def rules_at(path: Path) -> list[Schema]:
    """Every schema that a value at this path could have. Raises ValueError, with advice, for an unknown key."""
    rules = [schemas.resolved("design")]
    for depth, step in enumerate(path):
        below = [rule for parent in rules if (rule := _below(parent, step))]
        if not below and any("items" in rule for rule in rules):
            raise ValueError(f"{dotted(path[:depth])} is a list, so give an index, as in loads.0.pressure")
        if not below:
            known = [key for rule in rules for key in rule.get("properties", ())]
            raise ValueError(f"unknown key {quoted(step)}; {advice(str(step), path[:depth], known, typed=True)}")
        rules = [branch for rule in below for branch in _branches(rule)]
    return rules


@cache
def quantity_at(path: Path) -> str | None:
    """The kind of quantity that a known key takes, if it takes one."""
    return next((rule["x-quantity"] for rule in rules_at(path) if "x-quantity" in rule), None)


def resembles_key(heading: str) -> bool:
    """Whether a heading is `extends` or a dotted key, with spaces for its dots or a slip of the pen at most."""
    section, *rest = re.split(r"[\s._]+", heading.strip().lower(), maxsplit=1)
    homes = [path for path, _ in _every_key() if len(path) > 1 and path[0] == section]
    if not rest or not homes:
        return section == "extends" and not rest
    last = re.split(r"[.\]]", rest[0])[-1].strip().replace(" ", "_")
    return nearest(last, (path[-1] for path in homes), cutoff=0.8) is not None


def advice(
    key: str, parent: Path, known: list[str], typed: bool = False, wall_type: str | None = None, value: object = None
) -> str:
    """What to write for an unknown key. Only a key that would be accepted there is advised.

    `known` are the keys of its parent. `typed` says that it was typed as a dotted key, in a heading or an option.
    """
    known = [name for name in dict.fromkeys(known) if name[0] != "$" and _accepted((*parent, name), wall_type)]
    word = vocabulary.folded(key)
    if meant := next((name for name in vocabulary.KEYS.get(word, ()) if name in known), None):
        return f"did you mean '{meant}'?"
    if remark := vocabulary.remark(word, wall_type):
        return remark
    homes = [home for name in (word, *vocabulary.KEYS.get(word, ())) for home in _homes(name, wall_type, value)]
    close = nearest(key, known, cutoff=0.85 if homes else 0.7)
    if close:
        return f"did you mean '{close}'?"
    if homes:
        home = max(homes, key=lambda path: (path[:1] == parent[:1], -len(path)))
        if typed or home[-1] != word:
            return f"did you mean {dotted(home)}?"
        return f"did you mean to put it {f'under {dotted(home[:-1])}' if home[:-1] else 'at the top level'}?"
    return f"the keys here are {', '.join(known[:30])}" if known else "remove it"


def _homes(key: str, wall_type: str | None, value: object) -> Iterator[tuple[str, ...]]:
    """Where a key of this name belongs, if it would take such a value there, for this type of wall."""
    for path, (rule, owner) in _every_key():
        fits_wall = wall_type is None or owner in (None, wall_type)
        if path[-1] == key and fits_wall and _accepted(path, wall_type) and (value is None or _takes(rule, value)):
            yield path


def _takes(rule: Schema, value: object) -> bool:
    shape = "object" if isinstance(value, Mapping) else "array" if isinstance(value, list) else "single"
    kinds = (branch.get("type") for branch in _branches(rule))
    return any((kind if kind in ("object", "array") else "single") == shape for kind in kinds)


def _accepted(path: Path, wall_type: str | None) -> bool:
    return wall_type is None or all(scope.applies(dotted(path[:depth]), wall_type) for depth in range(1, len(path) + 1))


@cache
def _every_key() -> list[tuple[tuple[str, ...], tuple[Schema, str | None]]]:
    """Each key's path, with its rule and the type of wall that it belongs to. An item of a list is number 0."""

    def walk(
        rule: Schema, path: tuple[str, ...], owner: str | None
    ) -> Iterator[tuple[tuple[str, ...], tuple[Schema, str | None]]]:
        for branch in _branches(rule):
            if path == ("wall",):
                owner = branch["properties"]["type"]["const"]
            for name, child in branch.get("properties", {}).items():
                if name != "walls":
                    yield (*path, name), (child, owner)
                    yield from walk(child, (*path, name), owner)
            for step, child in (("0", branch.get("items")), (_ANY_NAME, branch.get("additionalProperties"))):
                if child:
                    yield from walk(child, (*path, step), owner)

    return list(walk(schemas.resolved("design"), (), None))


def _below(rule: Schema, step: str | int) -> Schema | None:
    if isinstance(step, int):
        return rule.get("items")
    return rule.get("properties", {}).get(step) or rule.get("additionalProperties") or None


def _branches(rule: Schema) -> list[Schema]:
    branches: list[Schema] = rule.get("anyOf") or rule.get("oneOf") or [rule]
    return branches
