import json
from itertools import product

import pytest

import wallcheck

from support import ROOT, changed, cli, sample, write

VARY = ("--vary", "wall.base_width", "--vary", "wall.toe")
FEW = ("--only", "sliding,bearing,overturning,eccentricity")


@pytest.mark.parametrize("code", ["asd", "ec7-da1", "aashto-lrfd"])
def test_no_narrower_wall_on_the_grid_passes(code):
    design, only = changed(code=code, ground__slope=10), FEW[1].split(",")
    found = wallcheck.size(design, ["wall.toe", "wall.base_width"], step=0.1, only=only)
    width = found.sized["wall.base_width"].value
    assert found.status == "pass"
    for narrower, toe in product((width - 0.1, width - 0.2), range(int(width * 10) - 6)):
        assert (
            wallcheck.check(changed(design, wall__base_width=narrower, wall__toe=toe / 10), only=only).status == "fail"
        )


def test_thicknesses_are_held_by_the_concrete_or_draw_a_warning():
    vary, skip = {"wall.base_thickness": (0.2, 0.8), "wall.base_width": (3, 5, 0.25)}, ["global_stability"]
    reinforced = wallcheck.size(ROOT / "examples" / "reinforced.yaml", vary, skip=skip)
    assert reinforced.status == "pass" and reinforced.sized["wall.base_thickness"].value > 0.2
    assert any("no check of the concrete" in text for text in wallcheck.size(changed(), vary, skip=skip).warnings)


def test_when_nothing_passes_the_check_is_named_and_the_file_is_left(tmp_path):
    path = write(tmp_path / "w.yaml", changed(methods={"base_friction": 0.1}))
    before = path.read_text()
    run = cli("size", path, "--vary", "wall.base_width=3:6", "--write")
    assert run.returncode == 1 and "sliding prevents it" in " ".join(run.stdout.split()) and path.read_text() == before


@pytest.mark.parametrize(
    ("name", "encoding"), [("cantilever.yaml", "utf-8"), ("cantilever.yaml", "utf-16"), ("gravity.toml", "utf-8-sig")]
)
def test_write_changes_only_the_sized_line(tmp_path, name, encoding):
    before = (ROOT / "examples" / name).read_text(encoding="utf-8").replace("\n", "\r\n")
    (tmp_path / name).write_bytes(before.encode(encoding))
    run = cli("size", tmp_path / name, "--vary", "wall.base_width", "--write", "-f", "json", *FEW)
    (wall,) = json.loads(run.stdout)["walls"]
    after = (tmp_path / name).read_bytes().decode(encoding)
    (changed_line,) = [new for old, new in zip(before.split("\n"), after.split("\n"), strict=True) if old != new]
    assert "base_width" in changed_line
    assert wallcheck.check(tmp_path / name, only=FEW[1].split(",")).utilisation == pytest.approx(wall["utilisation"])


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("w.yaml", "# kept\nextends: site.yaml\n"),
        ("w.yaml", "extends: site.yaml\nwall: {height: 4, toe: 900 mm}  # kept\n"),
        ("w.yaml", "extends: site.yaml # kept\nwalls:\n  - name: a\n  - wall:\n      height: 4\n"),
        ("w.toml", '# kept\nextends = "site.yaml"\n[[walls]]\nname = "a"\n[[walls]]\nwall.height = 4\n'),
        ("w.csv", "kept\r\nname;extends;wall.height;wall.toe (mm)\r\na;site.yaml;4,5;800\r\n\r\nb;site.yaml;3,5;\r\n"),
    ],
)
def test_write_adds_inherited_keys_to_files_lists_and_schedules(tmp_path, name, text):
    site = write(tmp_path / "site.yaml").read_text()
    (tmp_path / name).write_bytes(text.encode())
    run = cli("size", tmp_path / name, *VARY, *FEW, "--write", "-f", "json")
    assert run.returncode == 0, run.stderr
    again = [result.utilisation for result in wallcheck.check_many(tmp_path / name, only=FEW[1].split(","))]
    assert again == pytest.approx([wall["utilisation"] for wall in json.loads(run.stdout)["walls"]])
    assert "kept" in (tmp_path / name).read_text() and (tmp_path / "site.yaml").read_text() == site
    assert sorted(path.name for path in tmp_path.iterdir()) == ["site.yaml", name]


def test_write_refuses_a_value_that_another_key_shares(tmp_path):
    write(tmp_path / "site.yaml")
    text = "extends: site.yaml\nwall: {toe: &a 0.45, base_thickness: *a}\n"
    run = cli("size", write(tmp_path / "w.yaml", text), *VARY, *FEW, "--write")
    assert run.returncode == 2 and "unchanged" in run.stderr and (tmp_path / "w.yaml").read_text() == text


@pytest.mark.parametrize(
    "key", ["wall.height", "wall.batter", "wall.to", "wall.toe=2:1", "wall.key.depth", "wall.top_width"]
)
def test_what_cannot_be_sized_is_refused(tmp_path, key):
    run = cli("size", write(tmp_path / "w.yaml"), "--vary", key)
    assert run.returncode == 2 and "fault" not in run.stderr


def test_nails_are_shortened_from_a_length_that_already_passes():
    design, key = sample("nailed-in-clay"), "wall.nails.0.length"
    design["soils"]["clay"] = {"unit_weight": 19, "friction_angle": 32, "cohesion": 5}
    design["wall"]["batter"], design["code"] = 10, "ec7-da1"
    found = []
    for start in (3, 12):
        design["wall"]["nails"][0]["length"] = start
        [length] = wallcheck.size(design, {key: (3, 12, 1)}, only=["global_stability"]).sized.values()
        found.append(length.value)
    assert found[0] == found[1] < 12
