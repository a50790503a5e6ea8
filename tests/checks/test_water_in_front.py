"""Flow round the toe, piping and uplift."""

import pytest
from pytest import approx

import wallcheck

from support import changed, entry, one, sample


def test_where_the_file_is_silent_the_worse_of_still_and_flowing_water_governs():
    design = sample("flow-not-stated")
    assert one(design, "embedment").utilisation == approx(1.058, abs=1e-3)
    assert "flowing water" in one(design, "embedment").arrangement
    assert one(changed(design, ground__water__flow="hydrostatic"), "embedment").utilisation == approx(0.994, abs=1e-3)
    for check in ("wall_bending", "wall_shear", "prop"):
        each = [one(changed(design, ground__water__flow=f), check).demand for f in ("hydrostatic", "linear_seepage")]
        assert one(design, check).demand == approx(max(each))


def test_forces_take_the_flow_round_the_toe_that_is_built():
    result = wallcheck.check(sample("long-cut-off"), only=("wall_bending", "prop"))
    assert [check.demand for check in result.checks] == approx([533, 206.5], rel=1e-3)
    assert [check.status for check in result.checks] == ["fail", "fail"]


def test_piping_takes_the_head_of_two_dimensional_flow():
    check = one(sample("piping"), "piping")
    assert check.values["excess_head"].value == approx(6 / (1 + (1 + 6 / 2.45) ** (1 / 3)))
    assert 1.48 <= check.utilisation <= 1.06 * 1.48  # that of the column at the wall, by a flow net
    assert one(changed(sample("piping"), methods__piping_head="linear"), "piping").utilisation == approx(
        0.88, abs=0.005
    )


def test_water_lifts_a_plug_of_clay():
    check = one(sample("clay-plug"), "uplift")
    assert (check.combination, check.demand, check.capacity) == ("UPL", approx(9 * 9.81), approx(0.9 * 4 * 19))


@pytest.mark.parametrize(
    ("code", "share"), [("asd", 1 / 1.25), ("aashto-lrfd", 0.8), ("ec7-da2*", 0.9), ("ec7-da3", 0.9)]
)
def test_every_code_checks_the_plug_and_counts_water_that_stands_on_it(code, share):
    design = changed(sample("clay-plug"), code=code, ground__water__front=4.5, soils__clay__kind=None)
    assert one(design, "uplift").capacity == approx(share * (4 * 19 + 1.5 * 9.81))


def test_unplanned_excavation_thins_the_plug_if_it_is_given_and_warns_if_not():
    design = changed(sample("clay-plug"), ground__water__behind=3.2)
    assert "unplanned excavation" in " ".join(wallcheck.check(design, only="uplift").warnings)
    assert one(changed(design, methods__unplanned_excavation=0.5), "uplift").capacity == approx(
        0.9 * (3.5 * 19 + 0.5 * 9.81)
    )


def test_sand_over_clay_is_no_plug():
    layers = [{"soil": "sand", "thickness": 10}, {"soil": "clay"}]
    assert one(changed(sample("clay-plug"), ground__retained=layers), "uplift").status == "skipped"


def test_clay_in_front_of_a_wall_on_a_base_is_a_plug_too():
    design = changed(
        code="ec7-da1",
        soils__clay={"unit_weight": 18, "saturated_unit_weight": 18, "friction_angle": 28, "kind": "clay"},
        ground__foundation=[{"soil": "clay", "thickness": 1}, {"soil": "sand"}],
        ground__water={"behind": 1, "front": 5},
    )
    assert one(design, "uplift").utilisation == approx(5 * 9.81 / (0.9 * 2 * 18))


def test_a_light_wall_under_water_floats():
    block = {"type": "gravity", "height": 3, "embedment": 0, "base_width": 3, "top_width": 3, "unit_weight": 10.5}
    design = changed(code="ec7-da1", wall=block, ground__water={"behind": 0, "front": 0})
    assert entry(one(design, "uplift"), "UPL", "the base").utilisation == approx(9.81 / (0.9 * 10.5))


def test_a_factor_file_with_no_combination_for_uplift_takes_that_for_equilibrium(tmp_path):
    (tmp_path / "annex.yaml").write_text(
        "extends: ec7-da1\ncombinations:\n"
        "  - {name: GEO, verifies: [ground, structure], actions: A2, materials: M2, resistances: R1}\n"
        "  - {name: EQU, verifies: [equilibrium], actions: A_EQU, materials: M_EQU, resistances: R_EQU}\n"
    )
    check = one(changed(sample("clay-plug"), code=str(tmp_path / "annex.yaml")), "uplift")
    assert (check.combination, check.utilisation) == ("EQU", approx(1.1 * 9 * 9.81 / (0.9 * 76)))
