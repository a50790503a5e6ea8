"""Writes what the product itself puts in the docs: the key reference, and the README's drawing and table."""

import re
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

from wallcheck import schemas
from wallcheck.inputs.schema.quantities import KINDS
from wallcheck.schemas import Schema

ROOT = Path(__file__).parent.parent
SHOWN = "examples/stepped.yaml"

OPENING = """# Key reference

`python docs/generate.py` writes this page from the schema. [Design files](design-file.md) explains how the keys fit
together. Ranges are in SI units, and a value outside its range is an error. Keys in bold are required whenever their
parent is given. `NAME` is a name of your choice, and `[]` an entry of a list."""


def forms(rule: Schema, path: str) -> Iterator[tuple[str, Schema]]:
    """Each shape that a key may take, with the path that its members hang from."""
    yield path, rule
    for branch in rule.get("anyOf", []) + rule.get("oneOf", []):
        yield from forms(branch, path)
    for key, suffix in (("items", "[]"), ("additionalProperties", ".NAME")):
        if isinstance(rule.get(key), dict):
            yield from forms(rule[key], path + suffix)


def accepted(rule: Schema) -> str:
    parts = []
    for _, form in forms(rule, ""):
        if "x-quantity" in form:
            low, high = (f"{limit:,.0f}" if abs(limit) >= 1e4 else f"{limit:g}" for limit in form["x-range"])
            parts.append(f"{'0, or ' * ('x-zero' in form)}{low} to {high} {KINDS[form['x-quantity']].si}".rstrip())
        parts += [f"`{value}`" for value in form.get("enum", [form["const"]] if "const" in form else [])]
        parts += ["`true`, `false`"] * (form.get("type") == "boolean")
    return ", ".join(dict.fromkeys(parts))


def rows(rule: Schema, path: str) -> Iterator[tuple[str, str, str, str]]:
    """Each key's name, the type that has it, its meaning and its values."""
    for prefix, form in forms(rule, path):
        kind = form.get("properties", {}).get("type", {}).get("const", "")
        for name, child in form.get("properties", {}).items():
            key = f"{prefix}.{name}"
            if name == "type":
                yield f"**`{key}`**", "", child.get("description", ""), f"`{kind}`"
                continue
            shown = f"**`{key}`**" if name in form.get("required", ()) else f"`{key}`"
            yield shown, kind, child.get("description", ""), accepted(child)
            yield from ((a, own or kind, b, c) for a, own, b, c in rows(child, key))


def table(found: Iterator[tuple[str, str, str, str]]) -> str:
    kinds: dict[tuple[str, str, str], dict[str, None]] = {}
    for key, kind, meaning, values in found:
        kinds.setdefault((key, meaning, values), {})[kind] = None
    typed = any(any(each) for each in kinds.values())
    headings = ["Key", "Type", "Meaning", "Values"] if typed else ["Key", "Meaning", "Values"]
    lines = [f"| {' | '.join(headings)} |", "|---" * len(headings) + "|"]
    for (key, meaning, values), types in kinds.items():
        cells = [key, re.sub(r"[*|<]", r"\\\g<0>", meaning), values]
        if typed:
            cells.insert(1, ", ".join(filter(None, types)))
        lines.append(f"| {' | '.join(cells)} |")
    return "\n".join(lines)


def keys() -> str:
    schema = schemas.resolved("design")
    top = {name: rule for name, rule in schema["properties"].items() if name != "$schema"}
    parts = [
        OPENING,
        table(
            (f"`{name}`", "", rule["description"], accepted(rule) if name in ("format", "units") else "")
            for name, rule in top.items()
        ),
    ]
    for name, rule in top.items():
        if name != "walls" and list(rows(rule, name)):
            parts += [f"## `{name}`", table(rows(rule, name))]
    return "\n\n".join(parts) + "\n"


def output(*arguments: str) -> str:
    command = [sys.executable, "-X", "utf8", "-m", "wallcheck", *arguments]
    return subprocess.run(command, cwd=ROOT, capture_output=True, encoding="utf-8", check=True).stdout


def drawing() -> str:
    with tempfile.TemporaryDirectory() as folder:
        output("report", SHOWN, "-o", f"{folder}/section.svg")
        return Path(folder, "section.svg").read_text(encoding="utf-8")


def readme() -> str:
    before, _, rest = (ROOT / "README.md").read_text(encoding="utf-8").partition("```text\n")
    return f"{before}```text\n{output(SHOWN)}{rest[rest.index('```') :]}"


PAGES = {"docs/keys.md": keys, "docs/section.svg": drawing, "README.md": readme}

if __name__ == "__main__":
    for name, make in PAGES.items():
        (ROOT / name).write_text(make(), encoding="utf-8")
