"""A huge or hostile file is refused, and the message names the limit."""

import tracemalloc

import openpyxl
import pytest

import wallcheck
from wallcheck.inputs import limits

from support import ROOT, changed, problems, write


def test_file_size(tmp_path):
    path = tmp_path / "huge.yaml"
    with path.open("wb") as file:
        file.truncate(limits.FILE_BYTES + 1)
    (problem,) = problems(path)
    assert f"{limits.FILE_BYTES // 10**6} MB" in problem.message


@pytest.mark.parametrize("depth", [limits.NESTING + 2, 2000])
@pytest.mark.parametrize(
    ("name", "start", "opening", "middle", "closing"),
    [
        ("list.yaml", "name: ", "[", "1", "]"),
        ("mapping.yaml", "name: ", "{a: ", "1", "}"),
        ("list.toml", "name = ", "[", "1", "]"),
        ("table.toml", "name = ", "{a = ", "1", "}"),
        ("dotted.toml", "", "a.", "a = 1", ""),
    ],
)
def test_nesting(tmp_path, name, start, opening, middle, closing, depth):
    (problem,) = problems(write(tmp_path / name, start + opening * depth + middle + closing * depth))
    assert "nest" in problem.message


def test_a_mapping_that_holds_itself():
    design = changed()
    design["wall"]["key"] = design
    (problem,) = problems(design)
    assert f"nested more than {limits.NESTING} deep" in problem.message


@pytest.mark.parametrize("form", ["[{}]", "{{<<: [{}]}}"], ids=["lists", "merge keys"])
def test_alias_expansion(tmp_path, form):
    lines = [f"a{n}: &a{n} " + form.format(", ".join([f"*a{n - 1}"] * 10)) for n in range(1, 20)]
    (problem,) = problems(write(tmp_path / "laughs.yaml", "\n".join(["a0: &a0 {x: 1}", *lines])))
    assert f"aliases expand to more than {limits.ALIAS_EXPANSION:,}" in problem.message


def test_length_of_text():
    (problem,) = problems(changed(name="x" * (limits.TEXT_CHARACTERS + 1)))
    assert str(limits.TEXT_CHARACTERS) in problem.message


@pytest.mark.parametrize("suffix", ["yaml", "toml"])
def test_a_number_with_thousands_of_digits_gets_a_short_message(typed, suffix):
    (problem,) = problems(typed(suffix, {"3.8": "9" * 10_000}))
    assert len(problem.message) < 200


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("key.toml", "a." * 20_000 + "a = 1", "nested"),
        ("quoted.toml", '["a"' + ' . "a"' * 20_000 + "]", "nested"),
        ("list.toml", "a = [" + "1," * 2_000_000 + "]", "values"),
        ("tables.toml", "[[a]]\n" * 300_000, "tables"),
        ("list.yaml", "a: [" + "1," * 1_100_000 + "]", "values"),
        ("row.csv", "name,extends\n" + "," * 5_000_000, "line is longer"),
    ],
    ids=lambda value: value[:12],
)
def test_a_file_that_would_fill_the_memory_is_refused_first(tmp_path, name, content, cause):
    path = write(tmp_path / name, content)
    tracemalloc.start()
    (problem,) = problems(path)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert cause in problem.message and peak < 100_000_000


def test_dots_in_text_and_in_comments_are_not_keys(typed):
    assert wallcheck.load(typed("toml", {"Test wall": "." * 99}, add="# " + "." * 99)).name == "." * 99


def test_a_workbook_with_a_vast_merged_block(tmp_path):
    book = openpyxl.Workbook()
    book.active.merged_cells.add("A1:XFD1048576")
    book.save(tmp_path / "vast.xlsx")
    assert f"{limits.WORKBOOK_CELLS:,} cells" in problems(tmp_path / "vast.xlsx")[0].message


def test_every_limit_is_in_the_table_of_the_docs():
    table = (ROOT / "docs" / "many-walls.md").read_text(encoding="utf-8").partition("## Limits")[2]
    for name, value in vars(limits).items():
        if name.isupper():
            assert (f"{value // 10**6:,} MB" if name.endswith("BYTES") else f" {value:,} ") in table, name
