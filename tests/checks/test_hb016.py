import csv
from math import atan, cos, exp, pi, radians, sqrt, tan

import published
import pytest
from pytest import approx

import wallcheck
from wallcheck.mechanics import bearing, coefficients

from support import ROOT, changed, entry, problems

SCHEDULE = published.FOLDER / "designs" / "valsson-walls.csv"
ROWS = list(csv.DictReader(SCHEDULE.read_text(encoding="utf-8").splitlines()))
WALL = changed(code={"name": "hb016", "material_factor": 1.4})


def test_every_wall_of_the_thesis_matches_its_recomputation():
    results = list(wallcheck.check_many(SCHEDULE, only="bearing"))
    assert len(results) == 116
    for row, result in zip(ROWS, results, strict=True):
        (check,) = result.checks
        ours = {"demand": check.demand, "capacity": check.capacity} | {k: v.value for k, v in check.values.items()}
        for name in ("horizontal_force", "base_roughness", "vertical_force", "demand", "capacity"):
            assert ours[name] == approx(float(row[f"# {name}"]), rel=0.005), (row["name"], name)
        assert ours["eccentricity"] == approx(float(row["# eccentricity"]), abs=0.001)


@pytest.mark.parametrize(
    ("case", "width"), [(2, 2.2), (3, 3.1), (4, 4.3), (17, 6.8), (18, 10.45), (19, 13.7), (20, 18.9)]
)
def test_sizing_for_bearing_finds_the_widths_of_table_0_1(case, width):
    (row,) = [row for row in ROWS if row["name"] == f"Table 0.1 case {case}"]
    overrides = {k: v for k, v in row.items() if k.startswith(("wall.height", "soils", "ground"))}
    base = published.FOLDER / "designs" / "valsson-wall.yaml"
    result = wallcheck.size(base, ["wall.base_width", "wall.toe"], only="bearing", overrides=overrides)
    assert result.sized["wall.base_width"].value == approx(width, abs=0.1)


def test_coefficients_at_a_mobilised_tangent_of_one_half():
    rho = atan(0.5)
    assert [coefficients.stress_field(side * rho, 1 / 1.4) for side in (-1, 1)] == approx([0.3265, 3.827], rel=2e-4)
    assert coefficients.stress_field_active(rho, 1 / 1.4, radians(18), 0).weight == approx(0.4412, abs=1e-4)
    assert bearing.janbu_factors(rho, 0.5)[1:] == approx((7.548, 4.333), abs=1e-3)


def test_a_leaning_smooth_wall_has_nearly_coulombs_thrust():
    rho, lean = radians(30), -radians(15)
    ours = coefficients.stress_field_active(rho, 0.0, 0.0, lean).weight
    assert ours == approx(cos(radians(45)) ** 2 / cos(lean) ** 2 / 1.5**2)
    assert ours == approx(coefficients.coulomb(rho, 0, 0, lean) * cos(lean), rel=0.03)


def test_where_attraction_would_pull_the_pressure_rises_from_the_surface():
    design = changed(
        WALL,
        soils__fill__attraction=10,
        ground__foundation="sand",
        methods={"wall_roughness": 0, "water_in_crack": False},
    )
    k = tan(pi / 4 - atan(tan(radians(32)) / 1.4) / 2) ** 2
    assert wallcheck.check(design).get("sliding").demand == approx((k * 100 - 10) * 5 / 2)


def test_the_wall_is_smooth_on_rock_but_not_on_rock_fill():
    on_rock, on_fill = (
        wallcheck.check(changed(WALL, soils__sand__kind=k)).get("sliding").values for k in ("rock", "rock_fill")
    )
    assert "earth_thrust_vertical" not in on_rock and on_fill["earth_thrust_vertical"].value > 0


@pytest.mark.parametrize(
    ("kind", "slope", "limit"),
    [("sand", 0, 0.9), ("clay", 0, 0.8), (None, 0, 0.8), ("gravel", 10, 0.8), ("sand", 10, 0.7), (None, 10, 0.7)],
)
def test_limits_on_the_roughness_of_the_base(kind, slope, limit):
    sliding = wallcheck.check(changed(WALL, soils__sand__kind=kind, ground__front_slope=slope)).get("sliding")
    roughness = sliding.demand / (sliding.values["vertical_force"].value * tan(radians(35)) / 1.4)
    assert sliding.utilisation == approx(roughness / limit)


def test_ground_that_slopes_in_front():
    design = changed(WALL, soils__sand__attraction=8, ground__front_slope=10)
    v = {name: value.value for name, value in wallcheck.check(design).get("bearing").values.items()}
    t, beta = tan(radians(35)) / 1.4, radians(10)
    weight = (1 - 0.55 * tan(beta)) ** 5 * (v["N_q"] * 18 + v["N_gamma"] * 19 * v["effective_width"] / 2)
    assert v["ultimate_pressure"] == approx(weight + (v["N_q"] * exp(-2 * beta * t) - 1) * 8)


def test_undrained_bearing():
    check = wallcheck.check(changed(WALL, soils__sand={"unit_weight": 19, "undrained_strength": 70})).get("bearing")
    r = check.values["horizontal_force"].value / check.values["effective_width"].value / 50
    f = (1 - sqrt(1 - r * r)) / r
    assert check.capacity == approx((pi - 2 * atan(f) + 2 / (1 + f * f)) * 50 + 18)


@pytest.mark.parametrize(
    ("consequence", "mechanism", "factor"), [(1, "ductile", 1.25), ("CC2", "neutral", 1.4), (3, "brittle", 1.6)]
)
def test_material_factor_from_the_table(consequence, mechanism, factor):
    code = {"name": "hb016", "consequence_class": consequence, "failure_mechanism": mechanism}
    angle = wallcheck.check(changed(code=code)).get("bearing").values["friction_angle"].value
    assert tan(radians(35)) / tan(radians(angle)) == approx(factor)
    clay = changed(code=code, soils__sand={"unit_weight": 19, "undrained_strength": 70})
    assert wallcheck.check(clay).get("bearing").values["undrained_strength"].value == approx(70 / max(factor, 1.4))


def test_service_mobilisation_loads_the_concrete():
    design = changed(WALL, code__foundation_stiffness="stiff", code__structure_stiffness="stiff")
    k = coefficients.stress_field(-atan(0.6 * tan(radians(32))), 0.6)
    assert entry(wallcheck.check(design).get("stem_bending"), "Mobilised").demand == approx(k * 18 * 4.5**3 / 6)


@pytest.mark.parametrize(
    "code", ["hb016", {"name": "hb016", "consequence_class": 2}, {"name": "asd", "material_factor": 1.4}]
)
def test_the_material_factor_has_no_default_and_no_other_use(code):
    assert problems(changed(code=code))[0].path.startswith("code.")


def test_a_minus_sign_is_not_dropped_from_a_consequence_class():
    with pytest.raises(wallcheck.DesignError, match="'-1' is not known"):
        wallcheck.load(ROOT / "examples" / "norwegian-road.yaml", overrides={"code.consequence_class": -1})
