"""`wallcheck sensitivity`, on a block whose sliding has a closed form."""

import json
import math

import pytest
from pytest import approx

from support import changed, cli, write

BLOCK = changed(
    wall={"type": "gravity", "height": 3, "embedment": 0.5, "base_width": 1.8, "top_width": 1.8, "unit_weight": 23},
    soils__fill={"unit_weight": 19, "friction_angle": 30},
    methods={"base_friction": 0.45},
)
USED = 1.5 * (19 * 3**2 / 6) / (0.45 * 23 * 3 * 1.8)


def found(tmp_path, design=BLOCK, *options):
    done = cli("sensitivity", write(tmp_path / "wall.yaml", design), "--only", "sliding", "-f", "json", *options)
    return done.returncode, {row["key"]: row for row in json.loads(done.stdout)["inputs"]}


def test_the_ranks_the_effects_and_the_limits(tmp_path):
    code, rows = found(tmp_path)
    friction, weight, angle = (
        rows[key] for key in ("methods.base_friction", "soils.fill.unit_weight", "soils.fill.friction_angle")
    )
    assert code == 0 and next(iter(rows)) == "soils.fill.friction_angle"
    assert (friction["when_lower"], friction["when_higher"]) == (approx(USED / 0.9), approx(USED / 1.1))
    assert (friction["limit"], friction["check"]) == (approx(0.45 * USED, rel=5e-4), "sliding")
    assert (weight["limit"], weight["unit"]) == (approx(19 / USED, rel=5e-4), "kN/m3")
    assert angle["limit"] == approx(90 - 2 * math.degrees(math.atan(math.sqrt(1 / 3 / USED))), rel=5e-4)
    assert rows["soils.sand.unit_weight"]["limit"] is None


def test_a_failing_wall_gets_the_value_at_which_it_passes(tmp_path):
    code, rows = found(tmp_path, changed(BLOCK, methods__base_friction=0.3), "--vary", "methods.base_friction")
    assert (code, list(rows)) == (1, ["methods.base_friction"])
    assert rows["methods.base_friction"]["limit"] == approx(0.45 * USED, rel=5e-4)


def test_a_design_that_would_be_refused_has_no_utilisation(tmp_path):
    row = found(tmp_path, changed(BLOCK, wall__embedment=2.9), "--vary", "wall.embedment")[1]["wall.embedment"]
    assert (row["when_lower"], row["when_higher"], row["limit"]) == (approx(USED), None, None)


def test_water_that_does_nothing_yet_still_has_its_limit(tmp_path):
    design = changed(BLOCK, ground__water={"behind": 6, "front": 6}, soils__fill__saturated_unit_weight=20)
    row = found(tmp_path, design, "--vary", "ground.water.behind", "--jobs", "1")[1]["ground.water.behind"]
    assert row["when_lower"] == approx(USED) and 1 < row["limit"] < 3


def test_the_table_fits_and_both_commands_draw_the_chart(tmp_path):
    soil = "<b>\x1b[31m a long name for a fill"
    design = changed(BLOCK, soils={soil: BLOCK["soils"]["fill"], "sand": BLOCK["soils"]["sand"]}, ground__retained=soil)
    path = write(tmp_path / "wall.yaml", design)
    table = cli("sensitivity", path, "--only", "sliding", "-o", tmp_path / "a.html").stdout
    cli("report", path, "--only", "sliding", "--sensitivity", "-o", tmp_path / "b.html")
    assert "Just fails at" in table and "\x1b" not in table and max(map(len, table.splitlines())) <= 80
    for page in ((tmp_path / name).read_text(encoding="utf-8") for name in ("a.html", "b.html")):
        assert "Effect of each input on the governing utilisation" in page and "soils.<b>" not in page


@pytest.mark.parametrize(
    ("options", "words"),
    [
        (["--vary", "wall.heigth"], "did you mean 'height'"),
        (["--vary", "soils.fill.cohesion"], "--set"),
        (["-o", "wall.yaml"], "takes a page"),
        (["--set", "wall.height=-3"], "plausible range"),
    ],
)
def test_a_mistake_is_refused(tmp_path, options, words):
    done = cli("sensitivity", write(tmp_path / "wall.yaml", BLOCK), *options, cwd=tmp_path)
    assert done.returncode == 2 and words in done.stderr
