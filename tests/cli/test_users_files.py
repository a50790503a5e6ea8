"""No command destroys a design, a schedule, a workbook or a saved report."""

import json

import openpyxl
import pytest

import wallcheck

from support import CANTILEVER, changed, cli, write

QUICK = ("--only", "sliding")


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


@pytest.fixture(scope="module")
def office(tmp_path_factory):
    folder = tmp_path_factory.mktemp("office")
    write(folder / "wall.yaml", changed(code="annex.yaml"))
    write(folder / "annex.yaml", {"extends": "ec7-da1"})
    write(folder / "annex.json", json.dumps({"extends": "ec7-da1", "factors": {"M2": {"friction": 1.2}}}))
    write(folder / "other.yaml")
    write(folder / "other.yaml.bak")
    write(folder / "part.toml", "[methods]\npassive = true\n")
    write(folder / "walls.csv", "name,extends\nA,other.yaml\n")
    write(folder / "plain.csv", "Wall;Height\nA;4,5\n")
    (folder / "utf16.txt").write_text("name\textends\nA\tother.yaml\n", encoding="utf-16")
    openpyxl.Workbook().save(folder / "book.xlsx")
    cli("report", "other.yaml", "-o", "report.html", *QUICK, cwd=folder)
    return folder


@pytest.mark.parametrize(
    "name",
    [
        "wall.yaml",
        "annex.yaml",
        "annex.json",
        "other.yaml",
        "other.yaml.bak",
        "part.toml",
        "walls.csv",
        "plain.csv",
        "utf16.txt",
        "book.xlsx",
        "report.html",
    ],
)
def test_results_never_replace_a_file_of_the_users(office, name):
    before = contents(office)
    for command in (["wall.yaml"], ["size", "wall.yaml", "--vary", "wall.toe"]):
        run = cli(*command, "-o", name, *QUICK, cwd=office)
        assert run.returncode == 2 and "would overwrite" in run.stderr
    assert contents(office) == before


@pytest.mark.parametrize(
    "name", ["r.json", "r.jsonl", "r.csv", "r.xlsx", "r.md", "r.xml", "r.sarif", "r.txt", "r.yaml"]
)
def test_earlier_results_are_replaced(tmp_path, name):
    design = write(tmp_path / "designs" / "wall.yaml", changed(name="extends: wall.height"))
    assert cli(design, "-o", tmp_path / name, *QUICK).returncode == 0
    before = (tmp_path / name).read_bytes()
    assert cli(design, "-o", tmp_path / name, *QUICK, "--set", "wall.height=9").returncode == 1
    assert (tmp_path / name).read_bytes() != before


def test_results_can_be_a_real_workbook_which_is_the_users_once_they_add_to_it(tmp_path):
    design, path = write(tmp_path / "wall.yaml", changed(name="=1+1")), tmp_path / "results.xlsx"
    cli(design, "-o", path, *QUICK)
    book = openpyxl.load_workbook(path)
    row = {heading.value: cell for heading, cell in zip(*book.active.rows, strict=True)}
    assert (row["name"].value, row["name"].data_type) == ("=1+1", "s")
    assert row["sliding"].value == pytest.approx(wallcheck.check(design, only=["sliding"]).utilisation)
    assert cli(tmp_path, *QUICK).returncode == 0
    book.create_sheet("Mine")["A1"] = "checked"
    book.save(path)
    assert cli(design, "-o", path, *QUICK).returncode == 2


@pytest.fixture
def reported(tmp_path):
    design = write(tmp_path / "walls.yaml", {**CANTILEVER, "walls": [{"name": "North"}, {"name": "South"}]})
    assert cli("report", design, "-o", tmp_path / "out", *QUICK).returncode == 0
    return design, tmp_path / "out"


def test_a_folder_of_reports_keeps_saved_copies_edited_pages_and_namesakes(reported):
    design, out = reported
    (out / "12-signed.html").write_bytes((out / "1-north.html").read_bytes())
    (out / "2-south.html").write_bytes((out / "2-south.html").read_bytes().replace(b"Signature and date", b"AB"))
    write(out / "1-east.html", "my own page")
    kept = {name: content for name, content in contents(out).items() if name not in ("index.html", "1-north.html")}
    write(design, {**CANTILEVER, "walls": [{"name": "East"}, {"name": "South"}]})
    for _ in range(2):
        assert cli("report", design, "-o", out, *QUICK).returncode == 0
        after = contents(out)
        assert kept.items() <= after.items()
        assert after.keys() - kept.keys() == {"index.html", "1-east-2.html", "2-south-2.html"}


def test_a_run_with_errors_removes_nothing_and_the_next_good_one_tidies_up(reported):
    design, out = reported
    before = contents(out)
    assert cli("report", "mistyped.yaml", "-o", out).returncode == 2 and contents(out) == before
    other = write(design.with_name("other.yaml"))
    assert cli("report", other, "mistyped.yaml", "-o", out, *QUICK).returncode == 2
    assert contents(out).keys() == {*before, "1-test-wall.html"}
    assert cli("report", other, "-o", out, *QUICK).returncode == 0
    assert contents(out).keys() == {"index.html", "1-test-wall.html"}


@pytest.mark.parametrize("name", ["page.html", "section.svg"])
def test_one_page_replaces_only_its_own_unchanged_self(tmp_path, name):
    command, path = ("report", write(tmp_path / "wall.yaml"), "-o", tmp_path / name, *QUICK), tmp_path / name
    assert [cli(*command).returncode for _ in range(2)] == [0, 0]
    write(path, path.read_text(encoding="utf-8").partition("<!--")[0])  # as version 0.1.0 wrote it
    assert cli(*command).returncode == 0
    edited = write(path, path.read_text(encoding="utf-8").replace("3.8 m", "3.9 m")).read_bytes()
    assert cli(*command).returncode == 2 and path.read_bytes() == edited


@pytest.mark.parametrize(
    "options", [("--set", "wall.height=3"), ("--only", "overturning"), ("--skip", "sliding,eccentricity,bearing")]
)
def test_size_does_not_save_a_wall_that_fails_as_it_is_saved(tmp_path, options):
    path = write(tmp_path / "wall.yaml")
    before = path.read_bytes()
    run = cli("size", path, "--vary", "wall.base_width", "--write", *options)
    assert (run.returncode, path.read_bytes()) == (1, before)
    assert run.stdout.splitlines()[-1].startswith("FAIL") and "the file is not changed" in " ".join(run.stdout.split())


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("6 ft 6 in", "13 ft 3 in"),
        ("6'-6\"", "13'-3\""),
        ("'6'' 6 1/2\"'", "'13'' 3\"'"),
        ('"78 inches"', '"159 inches"'),
        ("2000mm", "4038.6mm"),
        ("2,5 m", "4,0386 m"),
        ("2", "4.0386"),
    ],
)
def test_size_keeps_the_way_that_a_length_is_written(tmp_path, old, new):
    write(tmp_path / "site.yaml", changed(checks={"skip": {"global_stability": "quicker"}}))
    path = write(tmp_path / "wall.yaml", f"extends: site.yaml\nwall:\n  base_width: {old}  # kept\n")
    assert cli("size", path, "--vary", "wall.base_width=159in:159in:3in", "--write").returncode == 0
    assert path.read_text() == f"extends: site.yaml\nwall:\n  base_width: {new}  # kept\n"


def test_size_changes_no_other_byte_of_a_schedule(tmp_path):
    write(tmp_path / "site.yaml", changed(checks={"skip": {"global_stability": "quicker"}}))
    template = (
        'Bypass\r\n"name", extends , wall.base_width,# notes\r\n,,mm,\r\n"A",  site.yaml, {} ,"two\r\nlines, ""B"""\r\n'
        '# South\r\n\r\nname,extends,wall.height{}\r\n 007 ,"site.yaml",4.50{}\r\n'
    )
    path = tmp_path / "walls.csv"
    path.write_bytes(template.format("3000", "", "").encode())
    run = cli("size", path, "--vary", "wall.base_width=4:5", "--write")
    assert path.read_bytes().decode() == template.format("4000", ",wall.base_width", ",4"), run.stderr
