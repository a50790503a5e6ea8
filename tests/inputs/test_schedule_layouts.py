"""Every row, cell and sheet of a schedule is read as a person sees it, or is named as passed over."""

import csv
import io
import re
import zipfile

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

import wallcheck

from support import changed, cli, one, write

KEYS = ["name", "extends", "wall.height", "wall.base_width", "loads.0.pressure"]
SITE = changed(loads=[{"type": "surcharge", "pressure": 5, "action": "variable"}])
FORMATS = ["table", "json", "jsonl", "csv", "markdown", "junit", "sarif", "github"]


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return write(tmp_path_factory.mktemp("layouts") / "site.yaml", SITE).parent


def wall(name="A", height=4.5, width=3.4, pressure=15):
    return [name, "site.yaml", height, width, pressure]


def sliding(height=4.5, width=3.4, pressure=15, **changes):
    design = changed(SITE, wall__height=height, wall__base_width=width, **changes)
    design["loads"][0]["pressure"] = pressure
    return approx(one(design, "sliding").utilisation)


def book(*sheets):
    made = openpyxl.Workbook()
    made.remove(made.active)
    for number, rows in enumerate(sheets, 1):
        sheet = made.create_sheet(f"Sheet {number}")
        for row in rows:
            sheet.append(row)
    return made


def saved(folder, content, kind="xlsx"):
    """A workbook, or rows as a workbook or as CSV."""
    path = folder / f"walls.{kind}"
    if kind == "csv":
        width = max(map(len, content))
        csv.writer(text := io.StringIO()).writerows([*row, *[""] * (width - len(row))] for row in content)
        path.write_text(text.getvalue(), encoding="utf-8")
    else:
        (book(content) if isinstance(content, list) else content).save(path)
    return path


def read(path):
    return list(wallcheck.check_many(path, only=["sliding"]))


def remarks(results):
    return " ".join(text for result in results for text in (*result.warnings, *result.assumptions))


both = pytest.mark.parametrize("kind", ["csv", "xlsx"])


@both
def test_each_of_two_tables_is_read_under_its_own_header(folder, kind):
    rows = [KEYS[:4], wall(width=2.4)[:4], [], ["extends", "name", *KEYS[:1:-1]], ["site.yaml", "B", 60, 3.4, 4.5]]
    found = [(result.name, result.utilisation) for result in read(saved(folder, rows, kind))]
    assert found == [("A", sliding(width=2.4, pressure=5)), ("B", sliding(pressure=60))]


@both
def test_a_wall_above_the_header_is_an_error_and_a_title_is_named(folder, kind):
    title, stray, good = ["Job", 1234, "Rev", 2], wall("Stray"), wall()
    first, second = read(saved(folder, [title, stray, KEYS, good], kind))
    assert (first.status, first.line, second.utilisation) == ("error", 2, sliding())
    assert "looks like a wall" in first.errors[0].message and "passed over row 1" in remarks([first])


@both
@pytest.mark.parametrize("units", [[None, None, "ft", "mm", "ksf"], ["Units", "-", "(ft)", "[mm]", "ksf"]])
@pytest.mark.parametrize("above", [False, True])
def test_a_row_of_units_gives_the_units(folder, kind, units, above):
    rows = [units, KEYS] if above else [KEYS, units]
    (result,) = read(saved(folder, [*rows, wall(height=15, width=3400, pressure=0.5)], kind))
    assert result.utilisation == sliding(height=15 * 0.3048, pressure=0.5 * 47.880259)


@both
def test_a_wrong_unit_in_such_a_row_leaves_no_wall_to_be_read_without_it(folder, kind):
    (result,) = read(saved(folder, [KEYS, [None, None, "kPa", "m", "kPa"], wall()], kind))
    assert "not a unit of length" in result.errors[0].message and "passed over row 3" in remarks([result])


@both
@pytest.mark.parametrize("row", [["North approach"], ["Total", None, 9, 6.8]])
def test_a_subheading_or_a_total_has_one_message_whose_remedy_works(folder, kind, row):
    bad, good = read(saved(folder, [KEYS, row, wall()], kind))
    (problem,) = bad.errors
    assert "not a wall" in problem.message and "start it with #" in problem.message and good.utilisation == sliding()
    (good,) = read(saved(folder, [KEYS, [f"# {row[0]}", *row[1:]], wall()], kind))
    assert good.utilisation == sliding() and "passed over row 2: marked with #" in remarks([good])


@both
def test_a_wall_whose_name_starts_with_a_hash_is_still_a_wall(folder, kind):
    assert [result.name for result in read(saved(folder, [KEYS, wall("#1")], kind))] == ["#1"]


ROWS = {
    "wall": wall(),
    "failing wall": wall(width=1.4),
    "bad wall": wall(height="tall"),
    "title": ["Walls of the bypass"],
    "job": ["Job", 1234, "Rev", 2],
    "total": ["Total", None, 9, 6.8],
    "marked": ["# North"],
    "empty": [],
    "header": KEYS,
    "bad header": [*KEYS[:4], "wall.heigth"],
    "plain header": ["Name", "Base file", "Height", "Width", "Load"],
    "units": [None, None, "m", "m", "kPa"],
}


@settings(max_examples=150)
@given(st.sampled_from(["csv", "xlsx"]), st.lists(st.sampled_from(list(ROWS)), max_size=9), st.integers(0, 9))
def test_rows_read_and_rows_named_are_the_rows_present(folder, kind, names, place):
    names.insert(place, "header")
    names.append("wall")
    results = read(saved(folder, [ROWS[name] for name in names], kind))
    as_walls = [result.line for result in results]
    spans = re.findall(r"passed over rows? (\d+)(?: to (\d+))?", remarks(results))
    present = {number for number, name in enumerate(names, 1) if name != "empty"}
    named = [row for first, last in spans for row in range(int(first), int(last or first) + 1) if row in present]
    headings = {number for number, name in enumerate(names, 1) if name in ("header", "units")}
    assert len(as_walls + named) == len({*as_walls, *named})
    assert {*as_walls, *named} | headings == present
    if "bad header" not in names:
        assert {number for number, name in enumerate(names, 1) if "wall" in name} <= set(as_walls)


def with_formula(folder, formula, value, calculated):
    """As a program writes it, with a value beside the formula."""
    path = saved(folder, [KEYS, wall(), wall("B", pressure=formula)])
    with zipfile.ZipFile(path) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    sheet = "xl/worksheets/sheet1.xml"
    parts[sheet] = re.sub(rb"</f><v ?/>|</f><v></v>", b"</f><v>%d</v>" % value, parts[sheet])
    if calculated:
        parts["xl/workbook.xml"] = parts["xl/workbook.xml"].replace(b'fullCalcOnLoad="1"', b"")
    with zipfile.ZipFile(path, "w") as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return read(path)[1]


@pytest.mark.parametrize(("formula", "value"), [("=E2*4", 0), ("=E2*4", 15), ("=VLOOKUP(A2,A2:E2,5)", 15)])
def test_a_formula_that_was_never_calculated_is_refused(folder, formula, value):
    assert "open the workbook and save it again" in with_formula(folder, formula, value, False).errors[0].message


@pytest.mark.parametrize(
    ("formula", "calculated"), [("=E2*4", False), ("=MAX($E$2,'Sheet 1'!E2+45)", False), ("=LOOKUP(1,A:A)", True)]
)
def test_a_formula_whose_value_can_be_trusted_is_read(folder, formula, calculated):
    assert with_formula(folder, formula, 60, calculated).utilisation == sliding(pressure=60)


def test_a_merged_value_holds_across_and_down(folder):
    keys = ["name", "extends", "soils.fill.friction_angle", "soils.sand.friction_angle"]
    made = book([keys, ["A", "site.yaml", 30], ["B"], ["North approach"]])
    for block in ("B2:B3", "C2:D3", "A4:D4"):
        made.active.merge_cells(block)
    a, b, subheading = read(saved(folder, made))
    assert (
        a.utilisation
        == b.utilisation
        == sliding(5, 3.8, 5, soils__fill__friction_angle=30, soils__sand__friction_angle=30)
    )
    assert "not a wall" in subheading.errors[0].message


@pytest.mark.parametrize(
    ("heading", "value", "number_format", "typed"),
    [
        ("ground.slope (%)", 0.5, '0.0"%"', "0.5%"),
        ("ground.slope (%)", 10, "0\\%", "10%"),
        ("ground.slope", 0.1, "0.0%", "10%"),
        ("ground.slope", 3, '"1V:"0"H"', "1V:3H"),
        ("ground.slope", 12, "0°", "12 deg"),
        ("loads.0.pressure", 1.5, '0.0 "ksf"', "1.5 ksf"),
        ("loads.0.pressure", 20000, '#,##0," kPa"', "20 kPa"),
        ("loads.0.pressure", 20, '_(* #,##0.00_);_(* \\(#,##0.00\\);_(* "-"??_);_(@_)', "20 kPa"),
        ("wall.height", 15, '[Blue]"H = "General\\ \\f\\t', "15 ft"),
        ("wall.toe (mm)", 812.625, "General", "0.812625 m"),
        ("wall.toe", 812.625, '0" mm"', "0.812625 m"),
    ],
)
def test_a_numeric_cell_is_read_as_it_shows(folder, heading, value, number_format, typed):
    made = book([["extends", heading], ["site.yaml", value]])
    made.active["B2"].number_format = number_format
    expected = wallcheck.load(SITE, overrides={heading.split()[0]: typed})
    assert read(saved(folder, made))[0].utilisation == approx(one(expected, "sliding").utilisation)


@pytest.mark.parametrize("number_format", ['0.0 "tsf"', '[>=1000]0," MPa";0" kPa"'])
def test_a_unit_in_a_format_that_cannot_be_read_is_refused(folder, number_format):
    made = book([KEYS, wall()])
    made.active["E2"].number_format = number_format
    assert read(saved(folder, made))[0].errors[0].column == 5


@pytest.fixture
def untidy(folder):
    plain = [["Name", "Base file", "wall height"], ["C", "site.yaml", 9]]
    made = book([["Project", "Bypass"]], [KEYS, wall(), wall("B", "tall")], plain, [KEYS, wall("Old")])
    made["Sheet 4"].sheet_state = "hidden"
    made["Sheet 2"].row_dimensions[2].hidden = made["Sheet 2"].column_dimensions["E"].hidden = True
    return saved(folder, made)


def test_every_sheet_is_read_or_named_and_what_is_hidden_is_said(untidy):
    a, b, old = read(untidy)
    assert "passed over the sheet 'Sheet 1'" in remarks([a])
    assert "'Sheet 3', which might hold walls" in a.warnings[0]
    assert "hidden rows of the sheet 'Sheet 2' are read: 2" in remarks([a]) and "are read: E" in remarks([a])
    assert str(b.errors[0]).startswith(f"{untidy}:3:3: sheet 'Sheet 2': wall.height")
    assert old.warnings == ("this wall is on the hidden sheet 'Sheet 4'",) and old.source == str(untidy)


@pytest.mark.parametrize("name", FORMATS)
def test_every_format_names_what_was_passed_over_and_the_assumed_encoding(untidy, name):
    legacy = untidy.with_name("legacy.csv")
    legacy.write_bytes("name,extends\nСтена,site.yaml\n".encode("cp1251"))
    shown = " ".join(cli(untidy, legacy, "--only", "sliding", "--format", name).stdout.split())
    assert all(words in shown for words in ("Sheet 1", "Sheet 3", "hidden sheet", "Windows-1252"))


def test_a_quiet_run_still_names_a_sheet_that_might_hold_walls(untidy):
    assert "Sheet 3" in cli(untidy, "--only", "sliding", "--quiet").stdout


def test_the_encoding_can_be_given_and_its_note_does_not_fail_a_strict_run(folder):
    path = folder / "legacy.csv"
    path.write_bytes("name,extends\nСтена,site.yaml\n".encode("cp1251"))
    assert cli(path, "--only", "sliding", "--strict").returncode == 0
    for run in (cli(path, "--encoding", "cp1251"), cli(path, env={"WALLCHECK_ENCODING": "windows-1251"})):
        assert "Стена" in run.stdout and "1252" not in run.stdout
    assert cli(path, "--encoding", "rot13").returncode == 2
