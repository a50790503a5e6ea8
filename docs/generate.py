"""Writes what the product itself puts in the docs: the key reference, the examples and their drawings.

With --report it also takes the README's picture of a report again, which needs playwright and `chromium` on the path.
"""

import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path

from wallcheck import schemas
from wallcheck.inputs.schema.quantities import KINDS
from wallcheck.schemas import Schema

ROOT = Path(__file__).parent.parent
SHOWN = "examples/gabion.yaml"
STARTERS = ROOT / "cli" / "starters"
EXAMPLE = re.compile(
    r"```yaml\n(?P<design>(?:(?!```).*\n)*)```\n\n!\[[^]]*\]\((?:docs/)?pictures/(?P<name>[\w-]+)\.svg\)"
)
"""A whole design, followed by its picture. One whose picture is named after a starter is a copy of that starter."""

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


def design_of(example: re.Match[str]) -> str:
    starter = STARTERS / f"{example['name']}.yaml"
    if example["name"] == "readme":
        return (ROOT / SHOWN).read_text(encoding="utf-8")
    if starter.exists():
        return re.sub(r"\A(#.*\n)+", "", starter.read_text(encoding="utf-8"))
    return example["design"]


def with_examples(name: str) -> str:
    def renewed(example: re.Match[str]) -> str:
        return f"```yaml\n{design_of(example)}{example.string[example.end('design') : example.end()]}"

    return EXAMPLE.sub(renewed, (ROOT / name).read_text(encoding="utf-8"))


def drawing(design: str) -> str:
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "design.yaml").write_text(design, encoding="utf-8")
        output("report", f"{folder}/design.yaml", "-o", f"{folder}/section.svg")
        return Path(folder, "section.svg").read_text(encoding="utf-8")


def readme() -> str:
    before, _, rest = with_examples("README.md").partition("```text\n")
    return f"{before}```text\n{output(SHOWN)}{rest[rest.index('```') :]}"


def photograph_report() -> None:
    """The forces of the first governing case. Fonts differ between machines, so no test compares this picture."""
    from playwright.sync_api import sync_playwright

    with tempfile.TemporaryDirectory() as folder, sync_playwright() as playwright:
        output("report", SHOWN, "-o", f"{folder}/wall.html")
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
        page = browser.new_page(viewport={"width": 740, "height": 900}, device_scale_factor=1.5)
        page.emulate_media(media="print")
        page.goto(Path(folder, "wall.html").as_uri())
        page.add_style_tag(content="body { padding: 0 20px }")
        forces = page.locator("h2", has_text="Forces")
        top = forces.evaluate("heading => heading.getBoundingClientRect().top") - 16
        bottom = forces.locator("xpath=following::h3[2]").evaluate("heading => heading.getBoundingClientRect().top")
        area = {"x": 0, "y": top, "width": 740, "height": bottom - top}
        page.screenshot(path=ROOT / "docs" / "pictures" / "report.png", clip=area, full_page=True)


def _examples() -> Iterator[tuple[str, re.Match[str]]]:
    for page in [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]:
        for example in EXAMPLE.finditer(page.read_text(encoding="utf-8")):
            yield page.relative_to(ROOT).as_posix(), example


EXAMPLES = {example["name"]: design_of(example) for _, example in _examples()}
PAGES: dict[str, Callable[[], str]] = {
    **{page: partial(with_examples, page) for page, _ in _examples()},
    **{f"docs/pictures/{name}.svg": partial(drawing, design) for name, design in EXAMPLES.items()},
    "docs/keys.md": keys,
    "README.md": readme,
}

if __name__ == "__main__":
    for name, make in PAGES.items():
        (ROOT / name).write_text(make(), encoding="utf-8")
    if "--report" in sys.argv:
        photograph_report()
