import re
from xml.etree import ElementTree

import pytest

from pages import calculation, page
from support import CANTILEVER, EMBEDDED, MSE, changed, cli, write

QUICK = ("--skip", "global_stability")


def read(path):
    return path.read_text(encoding="utf-8")


def digest(design):
    return calculation(design, ("global_stability",)).sheet.listing.digest


def test_the_page_has_the_figures_of_the_table_and_is_the_same_every_time(tmp_path):
    design = write(tmp_path / "wall.yaml", changed(project="Depot", author="AB", checker="CD"))
    assert [cli("report", design, "-o", tmp_path / name).returncode for name in ("a.html", "b.html")] == [0, 0]
    text = read(tmp_path / "a.html")
    assert text == read(tmp_path / "b.html")
    first = " ".join(re.sub("<[^>]+>", " ", text[text.index("<body>") : text.index("<h2>")]).split())
    rows = re.findall(r"(?m)^(\w[\w ]*?) +ASD +(\S+) +(\S+) .*PASS$", cli(design).stdout)
    assert len(rows) == 5
    assert all(f"{title} ASD {demand} {capacity}" in first for title, demand, capacity in rows)
    assert all(words in first for words in ("Project Depot", "Prepared by AB", "Checked by CD", "give wall.bars"))


def test_the_table_of_forces_is_that_of_a_hand_calculation():
    (body,) = calculation(CANTILEVER).sheet.bodies
    rows = {action.name: action for action in body.actions}
    assert (rows["earth thrust"].horizontal, rows["earth thrust"].level) == pytest.approx(
        (0.30726 * 18 * 12.5, 5 / 3), 1e-4
    )
    assert (rows["soil over the heel"].vertical, rows["soil over the heel"].x) == pytest.approx((2.6 * 4.5 * 18, 2.5))
    assert rows["wall"].restoring == pytest.approx(25 * (3.8 * 0.5 * 1.9 + 0.4 * 4.5 * 1.0))


def test_the_hash_follows_the_resolved_input_and_not_its_spelling():
    same = [CANTILEVER, changed(wall__toe="800 mm", name="Other", checker="CD", code="ASD", units="SI")]
    different = [changed(wall__toe=0.81), changed(code={"name": "asd", "safety_factors": {"sliding": 1.4}})]
    assert len(set(map(digest, same))) == 1
    assert len(set(map(digest, same + different))) == 3


def test_checks_that_the_run_left_out_are_named_on_the_first_page(tmp_path):
    cli("report", write(tmp_path / "wall.yaml"), "--only", "sliding", "-o", tmp_path / "a.html")
    assert "Left out of this run: Bearing, Overturning" in read(tmp_path / "a.html")


@pytest.mark.parametrize(
    ("design", "titles"),
    [
        (
            changed(compaction={"line_load": 20}),
            ["Free body", "static design pressure", "pressure", "Global stability"],
        ),
        (MSE, ["Free body", "Utilisation by layer", "Compound slip"]),
        (EMBEDDED, ["pressure", "shear", "moment", "Global stability"]),
    ],
)
def test_each_type_of_wall_has_its_diagrams(design, titles):
    assert {"Section", *titles} <= set(re.findall("<title>(.*?)</title>", page(calculation(design))))


def test_a_drawing_alone_is_valid_svg_and_to_scale(tmp_path):
    design = write(
        tmp_path / "wall.yaml",
        changed(
            soils={"a\x07<&b": CANTILEVER["soils"]["sand"]},
            ground=dict.fromkeys(("retained", "foundation"), "a\x07<&b"),
        ),
    )
    assert cli("report", design, "-o", tmp_path / "a.svg", *QUICK).returncode == 0
    root = ElementTree.parse(tmp_path / "a.svg").getroot()
    assert {"5 m", "3.8 m", "0.8 m", "2.6 m", "a\\x07<&b"} <= {part.text for part in root.iter()}
    (wall,) = [part.get("d") for part in root.iter() if part.get("fill") == "#c3c8ce"]
    numbers = list(map(float, re.findall(r"[\d.]+", wall)))
    width, height = (max(each) - min(each) for each in (numbers[::2], numbers[1::2]))
    assert width / height == pytest.approx(3.8 / 5, 1e-3)


def test_a_folder_has_an_index_worst_first_and_loses_only_its_old_pages(tmp_path):
    walls = [{"name": "Wide"}, {"name": "../Narrow", "wall": {"base_width": 2}}, {"name": "Bad", "wall": {"toe": 9}}]
    out, design = tmp_path / "out", write(tmp_path / "walls.yaml", {**CANTILEVER, "walls": walls})
    notes = write(out / "1-notes.html", "mine")
    assert cli("report", design, "-o", out, *QUICK).returncode == 2
    index = read(out / "index.html")
    assert index.index("Narrow") < index.index("Bad") < index.index("exceeds base_width") < index.index("Wide")
    assert re.findall('href="([^"]+html)"', index) == ["2-narrow.html", "1-wide.html"]
    assert cli("report", write(tmp_path / "one.yaml"), "-o", out, *QUICK).returncode == 0
    assert sorted(path.name for path in out.iterdir()) == [notes.name, "1-test-wall.html", "index.html"]


def test_a_sweep_has_a_curve_for_each_check(tmp_path):
    sweep = ("--sweep", "wall.base_width=3:4:0.5", "--only", "sliding,bearing")
    assert cli("report", write(tmp_path / "wall.yaml"), *sweep, "-o", tmp_path / "a.html").returncode < 2
    assert read(tmp_path / "a.html").count("<circle") == 6


@pytest.mark.parametrize(
    ("design", "output", "words"),
    [
        (changed(wall__toe=9), "a.html", "no report was written"),
        ({**CANTILEVER, "walls": [{}, {}]}, "a.html", "must be a folder"),
        (CANTILEVER, "a.docx", "--output takes a page"),
        (CANTILEVER, "missing/a.html", "cannot write"),
    ],
)
def test_no_page_is_written_for_a_run_that_cannot_be_reported(tmp_path, design, output, words):
    done = cli("report", write(tmp_path / "wall.yaml", design), "-o", tmp_path / output, *QUICK)
    assert (done.returncode, words in done.stderr, (tmp_path / output).exists()) == (2, True, False)


def test_the_items_of_a_list_stand_together_in_the_input():
    steps = [{"height": 1, "width": 2.5}, {"height": 1, "width": 2, "setback": 0.25}, {"height": 1, "width": 1}]
    text = page(calculation(changed(wall={"type": "gravity", "embedment": 0.5, "steps": steps}), ("global_stability",)))
    assert re.findall(r"<td[^>]*>wall\.steps\.(\d)", text) == ["0", "1", "2"]


def test_another_index_is_not_overwritten(tmp_path):
    index = write(tmp_path / "index.html", "my site")
    assert cli("report", write(tmp_path / "wall.yaml"), "-o", tmp_path).returncode == 2
    assert read(index) == "my site"
