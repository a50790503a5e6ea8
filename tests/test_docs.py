"""The docs are current, their links lead somewhere, and their commands do what they say."""

import re
import runpy
import shlex
import shutil
import subprocess
import sys
import textwrap

import pytest

import wallcheck
from wallcheck.checks import CHECKS

from support import ROOT, cli

PAGES = sorted([*ROOT.glob("*.md"), *ROOT.glob("docs/*.md")])
GENERATOR = runpy.run_path(ROOT / "docs" / "generate.py")
GENERATED, EXAMPLES = GENERATOR["PAGES"], GENERATOR["EXAMPLES"]
FENCE = re.compile(r"(?s)(?:[Ss]ave this as\s+`([^`]+)`:\s+)?```(\w+)\n(.*?)```")
PLACEHOLDER = re.compile(r"\b(KEY|CODE|FILE)\b")


@pytest.mark.parametrize("name", GENERATED)
def test_a_generated_page_is_not_stale(name):
    assert (ROOT / name).read_text(encoding="utf-8") == GENERATED[name](), "run docs/generate.py"


@pytest.mark.parametrize("name", EXAMPLES)
def test_an_example_with_a_picture_loads_and_passes(name, tmp_path):
    (tmp_path / "design.yaml").write_text(EXAMPLES[name], encoding="utf-8")
    result = wallcheck.check(wallcheck.load(tmp_path / "design.yaml"))
    assert result.status == "pass"


def test_every_starter_is_shown_and_every_picture_is_of_an_example():
    assert {path.stem for path in GENERATOR["STARTERS"].glob("*.yaml") if not path.stem.endswith("-us")} <= set(
        EXAMPLES
    )
    assert {path.stem for path in ROOT.glob("docs/pictures/*.svg")} == set(EXAMPLES)
    assert (ROOT / "docs" / "pictures" / "report.png").stat().st_size < 200_000


def test_the_readmes_example_runs_the_six_basic_checks_and_leaves_none_open():
    checks = wallcheck.check(wallcheck.load(ROOT / GENERATOR["SHOWN"])).checks
    assert {"sliding", "bearing", "overturning", "eccentricity", "compaction", "sls_rotation"} <= {c.id for c in checks}
    assert {check.status for check in checks} == {"pass"}


def test_the_readme_links_every_page():
    readme = (ROOT / "README.md").read_text(encoding="utf-8")
    assert [page.name for page in ROOT.glob("docs/*.md") if f"(docs/{page.name}" not in readme] == []


def test_every_row_that_is_not_computed_is_in_the_docs():
    page = (ROOT / "docs" / "results.md").read_text(encoding="utf-8")
    assert [check.id for check in CHECKS.values() if check.not_computed and f"| `{check.id}` |" not in page] == []


def steps(page):
    """Files to save, programs, and commands with their exit codes. `.ci/run` runs the README's installs."""
    text = page.read_text(encoding="utf-8")
    for name, language, body in FENCE.findall(text):
        if name:
            yield "save", name, body
        elif language == "python":
            yield "python", textwrap.dedent(body), 0
        elif language == "sh":
            for line in body.replace("\\\n", " ").splitlines():
                if line.startswith("wallcheck "):
                    yield "run", line, int((re.findall(r"exits with (\d)", line) or [0])[0])
    for line in dict.fromkeys(re.findall(r"`(wallcheck [^`]+)`", FENCE.sub("", text))):
        if not PLACEHOLDER.search(line) and len(line.split()) > 2:
            yield "run", line, 0


@pytest.mark.parametrize("page", [page for page in PAGES if any(steps(page))], ids=lambda page: page.name)
def test_every_command_of_a_page(page, tmp_path):
    for folder in ("examples", "verification"):
        shutil.copytree(ROOT / folder, tmp_path / folder)
    for kind, what, expected in steps(page):
        if kind == "save":
            (tmp_path / what).write_text(expected, encoding="utf-8")
            continue
        if "--watch" in what:  # it runs until it is interrupted, and has tests of its own
            continue
        if kind == "python":
            done = subprocess.run([sys.executable, "-c", what], cwd=tmp_path, capture_output=True)
        else:
            done = cli(*shlex.split(what.partition(" > ")[0], comments=True)[1:], cwd=tmp_path)
        assert done.returncode == expected, (what, done.stdout, done.stderr)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_every_link_leads_somewhere(page):
    for path, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text(encoding="utf-8")):
        target = page.parent / path if path else page
        assert target.exists(), path
        headings = re.findall(r"(?m)^#+ (.*)", target.read_text(encoding="utf-8")) if anchor else []
        assert not anchor or anchor in [re.sub(r"[^\w -]", "", h).lower().replace(" ", "-") for h in headings], anchor


def test_the_readme_counts_the_figures_of_the_verification_manual():
    manual = (ROOT / "docs" / "verification.md").read_text(encoding="utf-8")
    (totals,) = re.findall(r"(?m)^\| All \| (.*within.*) \|$", manual)
    published, second_hand, close, near, largest, closed_forms, own = (
        cell.partition(",")[0] for cell in totals.split(" | ")
    )
    readme = " ".join((ROOT / "README.md").read_text(encoding="utf-8").split())
    assert f"of {published} figures published by others, {second_hand} of them read second-hand" in readme
    assert f"within 1% for {close} and within 5% for {near}. The largest difference is {largest}" in readme
    assert f"{closed_forms} closed forms from the literature and {own} separate calculations of our own" in readme
