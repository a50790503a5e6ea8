"""The check `movement`, on coarse meshes: statics, closed forms, limits, and what it refuses."""

import math

import elastoplastic
import elastoplastic_walls as walls
import meshio
import numpy as np
import pytest

import wallcheck
from wallcheck.analysis import activity
from wallcheck.analysis.movement import comparison, simulation
from wallcheck.analysis.situations import Analysis
from wallcheck.mechanics.staged import readings
from wallcheck.model.code import LimitState

from support import CANTILEVER, EMBEDDED, GEOGRID, MSE, changed, cli, entry, in_us_units, one, problems, write

COARSE = {"methods__finite_elements__mesh": "coarse"}
STIFF = {"soils__fill__youngs_modulus": 40e3, "soils__sand__youngs_modulus": 50e3, **COARSE}
WALL = changed(CANTILEVER, wall__youngs_modulus="30 GPa", **STIFF)
BLOCK = changed(MSE, wall__reinforcement=[{**GEOGRID, "stiffness": 2000}], **STIFF)
PROP = {"depth": 1, "spacing": 2, "stiffness": 2e5}
SHEET = changed(EMBEDDED, wall__bending_stiffness=1e5, wall__props=[PROP], soils__sand__youngs_modulus=50e3, **COARSE)
TRAFFIC = {"type": "surcharge", "pressure": 20, "action": "variable"}


def built(design):
    return simulation.of(Analysis(wallcheck.load(design)).situations(LimitState.SERVICE)[0])


def values(design):
    return {name: each.value for name, each in one(design, "movement").values.items()}


def test_it_runs_only_on_request():
    assert "movement" not in [check.id for check in wallcheck.check(WALL, skip=["global_stability"]).checks]


def test_a_propped_wall_is_in_balance_with_its_water():
    (state,) = [
        each.state for each in built(changed(SHEET, wall__embedment=6, ground__water={"behind": 3, "front": 6}))
    ]
    earth = readings.face(state, (1, 0)).force - readings.face(state, (-1, 0)).force
    water = 9.81 * (9**2 - 6**2) / 2
    # The rest goes through the node that the toe shares with the soil.
    at_toe = readings.shears(state)[-1][0]
    assert abs(earth + water - readings.prop_force(state)) == pytest.approx(abs(at_toe), abs=0.03 * water)


def test_a_base_carries_the_wall_and_its_soil_less_the_uplift():
    """But for the shear on the planes through the heel and the toe."""
    design = changed(WALL, ground__water={"behind": 3, "front": 3})
    (each,) = built(design)
    concrete = 25 * (3.8 * 0.5 + 0.4 * 4.5)
    soil = 2.6 * (18 * 3 + 20 * 1.5) + 0.8 * (20 * 0.5 + 9.81 * 1)
    behind = comparison.heel_section(each.situation, each)
    drag = abs(behind.shear.sum()) * behind.length
    assert comparison.under_base(each).force == pytest.approx(concrete + soil - 9.81 * 2 * 3.8, abs=drag + 8)


def test_the_thrust_on_a_wall_that_yields_lies_between_active_and_at_rest():
    sine = math.sin(math.radians(32))
    assert 0.85 * (1 - sine) / (1 + sine) < values(WALL)["earth_thrust"] / (18 * 25 / 2) < 1 - sine


def test_far_behind_the_wall_a_surcharge_compresses_the_ground_as_in_an_oedometer():
    def constrained(modulus):
        return modulus * 0.7 / (1.3 * 0.4)

    _, loaded, _ = built(changed(WALL, loads=[TRAFFIC], ground__bedrock=-4))
    _, far = readings.settlement_behind(loaded.state, 1.2)[-1]
    assert far == pytest.approx(20 * (5 / constrained(40e3) + 4 / constrained(50e3)), rel=0.02)


def test_a_moment_on_the_crest_reaches_the_foot_of_the_stem():
    load = {"type": "wall", "moment": 30, "horizontal": 0, "action": "variable"}
    _, loaded = built(changed(WALL, loads=[load]))
    assert readings.moment_above(loaded.state, (1.0, 4.0)) == pytest.approx(30 + 18 * 0.3 / 6, abs=1.5)


def test_the_layers_of_a_block_hold_about_its_active_thrust():
    found = values(BLOCK)
    total = sum(size for name, size in found.items() if name.startswith("tension["))
    assert 0.5 < total / (0.271 * 19 * 36 / 2) < 1.1
    assert found["tension_by_hand[layer 5]"] == pytest.approx(0.271 * 19 * 2.7 * 0.6, rel=0.01)


@pytest.mark.parametrize("design", [WALL, BLOCK, SHEET], ids=["cantilever", "mse", "embedded"])
def test_twice_the_stiffness_of_everything_halves_the_movement(design):
    def doubled(tree):
        if isinstance(tree, list):
            return [doubled(item) for item in tree]
        if not isinstance(tree, dict):
            return tree
        keys = ("youngs_modulus", "stiffness", "bending_stiffness")
        return {
            key: (2 * part if not isinstance(part, str) else "60 GPa") if key in keys else doubled(part)
            for key, part in tree.items()
        }

    stiffer = doubled(design)
    if design is BLOCK:
        stiffer = changed(stiffer, methods__finite_elements__facing_stiffness=2000)
    assert one(stiffer, "movement").demand == pytest.approx(one(design, "movement").demand / 2, rel=0.06)


def test_us_units_give_the_same_utilisation():
    design = changed(SHEET, loads=[TRAFFIC])
    assert one(in_us_units(design), "movement").utilisation == pytest.approx(
        one(design, "movement").utilisation, rel=0.01
    )


@pytest.mark.parametrize(
    ("design", "limits", "governs"),
    [
        (WALL, {"rotation": 1e-4}, "rotation"),
        (WALL, {"translation": "1 mm"}, "translation"),
        (WALL, {"deflection": "1 mm"}, "deflection"),
        (changed(WALL, ground__bedrock=-10), {"settlement": "2 mm"}, "settlement"),
        (BLOCK, {"deflection": "5 mm"}, "deflection"),
        (SHEET, {"deflection": "2 mm"}, "deflection"),
    ],
)
def test_each_limit_can_fail_it(design, limits, governs):
    check = one(changed(design, limits=limits), "movement")
    assert (check.status, check.arrangement) == ("fail", governs)


def test_with_no_bedrock_a_large_settlement_warns():
    result = wallcheck.check(changed(WALL, limits__settlement="2 mm"), only=["movement"])
    assert result.status == "pass" and any("give ground.bedrock" in text for text in result.warnings)


def test_the_model_has_its_stated_size_unless_one_is_given():
    usual = values(SHEET)
    assert [usual[name] for name in ("extent_of_model", "depth_of_model", "interface_thickness")] == pytest.approx(
        [40, 12, 0.06]
    )
    own = values(
        changed(
            SHEET, methods__finite_elements={"mesh": "coarse", "extent": 20, "depth": 3, "interface_thickness": 0.2}
        )
    )
    assert [own[name] for name in ("extent_of_model", "depth_of_model", "interface_thickness")] == pytest.approx(
        [20, 3, 0.2]
    )
    assert own["wall_settlement"] > usual["wall_settlement"]  # less ground to heave


def test_it_warns_where_the_hand_method_gives_a_stiff_prop_too_little():
    design = changed(SHEET, code="ec7-da1", soils__sand__ocr=6, wall__bending_stiffness=5e6)
    result = wallcheck.check(design, only=["movement"])
    found = result.get("movement").values
    assert found["prop_force_by_hand"].value < 0.9 * found["prop_force"].value
    assert any("the prop force is" in text and "by hand" in text for text in result.warnings)


def test_clay_is_tried_undrained_and_drained():
    design = changed(WALL, soils__sand__undrained_strength=120, ground__bedrock=-6)
    check = one(design, "movement")
    short, long = (entry(check, "SLS", term, "settlement").demand for term in ("short term", "long term"))
    assert 0 < short < long


def test_a_wall_that_is_dug_too_deep_fails_and_names_the_stage():
    check = one(changed(SHEET, wall__props=[], wall__embedment=2), "movement")
    assert (check.status, check.utilisation) == ("fail", None)
    assert "the stage 'dig" in check.message and "does not converge" in check.message


def test_a_load_that_punches_into_bare_sand_is_held_with_a_warning():
    load = {"type": "line", "force": 130, "offset": 3, "action": "permanent"}
    result = wallcheck.check(changed(SHEET, loads=[load]), only=["movement"])
    assert result.get("movement").demand > one(SHEET, "movement").demand
    assert any("gives way under a load" in text for text in result.warnings)


def test_it_gives_way_near_the_bounds_of_limit_analysis():
    name, lower, upper, *_ = elastoplastic.read()["collapse"][0]
    assert walls.stands(name, 0.97 * lower, "coarse") and not walls.stands(name, 1.12 * upper, "coarse")


def test_the_record_of_engins_walls_is_current():
    name = "Propped, 30°, H 8 m"
    assert walls.engin(**elastoplastic.ENGIN[name][0]) == pytest.approx(
        elastoplastic.read()["engin"]["movements"][name], rel=0.03
    )


def test_engins_factor_on_the_soil_in_front_alone():
    assert walls.engin_in_front(10, cu=50, mesh="coarse") == pytest.approx(1.39, rel=0.1)


@pytest.mark.parametrize(
    ("design", "key"),
    [
        (changed(WALL, soils__fill__youngs_modulus=None), "soils.fill.youngs_modulus"),
        (changed(WALL, wall__youngs_modulus=None), "wall.youngs_modulus"),
        (changed(SHEET, wall__bending_stiffness=None), "wall.bending_stiffness"),
        (changed(SHEET, wall__props=[{"depth": 1}]), "wall.props.0.stiffness"),
        (changed(BLOCK, wall__reinforcement=[GEOGRID]), "stiffness of each geosynthetic"),
    ],
)
def test_no_stiffness_is_guessed(design, key):
    check = one(changed(design, checks__require=["movement"]), "movement")
    assert check.status == "fail" and key in check.message


@pytest.mark.parametrize(
    ("changes", "path"),
    [
        ({"soils__sand__dilation_angle": 30, "soils__sand__friction_angle": 28}, "soils.sand.dilation_angle"),
        (
            {"soils__sand__hardening": {"secant_modulus": 3e4, "unloading_modulus": 4e4}},
            "soils.sand.hardening.unloading_modulus",
        ),
        ({"wall__props": [{"depth": 1, "stiffness": 1e5}]}, "wall.props[0].spacing"),
    ],
)
def test_impossible_input_is_refused(changes, path):
    assert [problem.path for problem in problems(changed(SHEET, **changes))] == [path]


def test_hardening_soil_heaves_less_as_it_is_stiffer_in_unloading():
    hardening = values(changed(SHEET, methods__finite_elements__soil_model="hardening_soil"))
    assert hardening["wall_settlement"] > values(SHEET)["wall_settlement"] / 2


def test_boltons_angle_of_dilation():
    design = changed(SHEET, soils__sand__relative_density=0.6, methods__finite_elements__dilation_from_density=True)
    assumptions = wallcheck.check(design, only=["movement"]).assumptions
    assert f"in movement, soils.sand.dilation_angle is taken as {5 * (5 * 0.6 - 1) / 0.8:g} degrees" in assumptions


def test_each_stage_is_announced():
    heard = []
    token = activity.listener.set(heard.append)
    try:
        one(changed(WALL, loads=[TRAFFIC], methods__finite_elements__lifts=2), "movement")
    finally:
        activity.listener.reset(token)
    stages = ["the ground as found", "the wall", "lift 1 of 2", "lift 2 of 2", "surcharge", "surcharge behind the heel"]
    assert [text.removeprefix("movement: ").rpartition(", ")[0] for text in heard] == stages


def test_the_report_draws_the_mesh(tmp_path):
    assert (
        cli("report", write(tmp_path / "a.yaml", BLOCK), "--only", "movement", "-o", tmp_path / "a.html").returncode
        == 0
    )
    page = (tmp_path / "a.html").read_text(encoding="utf-8")
    for title in ("Deformed mesh", "movement (mm)", "settlement behind the wall", "pressure under the base", "tension"):
        assert f"<title>{title}</title>" in page


def test_the_vtk_file_holds_the_movement_and_replaces_only_its_own_kind(tmp_path):
    design, output = write(tmp_path / "a.yaml", SHEET), tmp_path / "a.vtu"
    assert [cli("report", design, "-o", output, "--only", "movement").returncode for _ in range(2)] == [0, 0]
    mesh = meshio.read(output)
    on_wall = np.unique(mesh.cells_dict["line3"])
    assert -1000 * mesh.point_data["displacement"][on_wall, 0].min() == pytest.approx(
        one(SHEET, "movement").demand, rel=1e-3
    )
    output.write_text("mine", encoding="utf-8")
    assert cli("report", design, "-o", output).returncode == 2 and output.read_text(encoding="utf-8") == "mine"


def test_with_no_mesh_no_vtk_file_is_written(tmp_path):
    run = cli("report", write(tmp_path / "a.yaml", EMBEDDED), "-o", tmp_path / "a.vtu")
    assert run.returncode == 2 and "wall.bending_stiffness" in run.stderr and not (tmp_path / "a.vtu").exists()


def test_a_vtk_file_does_not_pass_a_wall_that_fails_another_check(tmp_path):
    design, output = changed(WALL, code={"name": "asd", "safety_factors": {"sliding": 9}}), tmp_path / "a.vtu"
    assert (one(design, "sliding").status, one(design, "movement").status) == ("fail", "pass")
    run = cli("report", write(tmp_path / "a.yaml", design), "-o", output)
    assert run.returncode == 1 and "FAIL" in run.stderr and output.exists()
    assert cli("report", tmp_path / "a.yaml", "-o", output, "--only", "bearing").returncode == 0


def test_a_wall_that_springs_back_is_held_to_its_movement_while_it_was_dug():
    """Flooding the pit pushes the wall back, but it has first stood as if the pit stayed dry."""
    dry = changed(SHEET, wall__props=None, wall__embedment=8)
    flooded = changed(dry, ground__water={"behind": 30, "front": 1, "flow": "hydrostatic"})
    check = one(flooded, "movement")
    assert check.demand == pytest.approx(one(dry, "movement").demand, rel=0.05)
    assert check.arrangement.endswith("deflection while digging")
