"""Every way to type a value gives the right number. Conversion factors are from NIST SP 811, appendix B."""

import math

import pytest

import wallcheck

from support import STABILITY, changed, problems


def length(text):
    return wallcheck.load(changed(wall__base_length=text, wall__base_width=1.2)).wall.base_length


def on_wall(**forces):
    return changed(loads=[{"type": "wall", "action": "permanent", **forces}])


@pytest.mark.parametrize(
    ("text", "metres"),
    [
        (4, 4),
        (4.5, 4.5),
        ("4.5", 4.5),
        ("+4.5", 4.5),
        ("4.", 4),
        ("4,5", 4.5),
        ("4.500", 4.5),
        ("45e-1", 4.5),
        ("4.5 m", 4.5),
        ("4.5m", 4.5),
        ("  4.5   M ", 4.5),
        ("4,5 metres", 4.5),
        ("450 cm", 4.5),
        ("4500 mm", 4.5),
        ("4 500 mm", 4.5),
        ("4\u202f500\u00a0mm", 4.5),
        ("4_500 mm", 4.5),
        ("4,500.0 mm", 4.5),
        ("4.500,0 mm", 4.5),
        ("1,000,000 mm", 1000),
        ("1.000.000 mm", 1000),
        ("10 ft", 3.048),
        ("10'", 3.048),
        ("10.5 feet", 3.2004),
        ("100 in", 2.54),
        ('100"', 2.54),
        ("6 ft 3 in", 1.905),
        ("6ft3in", 1.905),
        ("6 ft. 3 in.", 1.905),
        ("6'3\"", 1.905),
        ("6'-3\"", 1.905),
        ("6' - 3''", 1.905),
        ("6’-3”", 1.905),
        ("6′ 3″", 1.905),
        ("6'-3.5\"", 1.9177),
        ("6'-3 1/2\"", 1.9177),
        ("6'-3-1/2\"", 1.9177),
        ("6'-1/2\"", 1.8415),
        ("75 1/2 in", 1.9177),
    ],
)
def test_length(text, metres):
    assert length(text) == pytest.approx(metres)


@pytest.mark.parametrize(
    ("text", "kpa"),
    [
        ("900 kPa", 900),
        ("900 KPA", 900),
        ("900 kN/m2", 900),
        ("900 kN/m²", 900),
        ("900 kN / m^2", 900),
        ("9e5 Pa", 900),
        ("40 MPa", 40e3),
        ("40 N/mm²", 40e3),
        ("40 MN/m2", 40e3),
        ("0,040 GPa", 40e3),
        ("2 kN/mm2", 2e6),
        ("100000 psf", 4788.026),
        ("100000 lb/ft²", 4788.026),
        ("100 ksf", 4788.026),
        ("100 kips/ft2", 4788.026),
        ("1000 psi", 6894.757),
        ("1 ksi", 6894.757),
    ],
)
def test_pressure(text, kpa):
    design = wallcheck.load(changed(soils__sand__youngs_modulus=text))
    assert design.ground.foundation[0].soil.youngs_modulus == pytest.approx(kpa)


@pytest.mark.parametrize(
    ("text", "weight"),
    [
        ("24 kN/m3", 24),
        ("24 kN/m³", 24),
        ("24 kN/m^3", 24),
        ("24 kN/m**3", 24),
        ("24000 N/m3", 24),
        ("2400 kg/m3", 23.53596),
        ("2.4 Mg/m3", 23.53596),
        ("2.4 g/cm³", 23.53596),
        ("150 pcf", 23.56312),
        ("150 lb/ft3", 23.56312),
        ("0.15 kcf", 23.56312),
    ],
)
def test_unit_weight(text, weight):
    assert wallcheck.load(changed(wall__unit_weight=text)).wall.unit_weight == pytest.approx(weight)


@pytest.mark.parametrize(
    ("key", "text", "value"),
    [
        ("horizontal", "12 kN/m", 12),
        ("horizontal", "−12", -12),
        ("horizontal", "–12 kN/m", -12),
        ("horizontal", "- 12,5", -12.5),
        ("horizontal", "12000 N/m", 12),
        ("horizontal", "12 N/mm", 12),
        ("vertical", "0.012 MN/m", 12),
        ("vertical", "1000 plf", 14.59390),
        ("vertical", "1 kip/ft", 14.59390),
        ("vertical", "1 klf", 14.59390),
        ("moment", "12 kNm/m", 12),
        ("moment", "12 kN·m/m", 12),
        ("moment", "0.012 MNm/m", 12),
        ("moment", "1000 ft-lb/ft", 4.448222),
        ("moment", "1 kip-ft/ft", 4.448222),
        ("moment", "12 kip-in/ft", 4.448222),
    ],
)
def test_force_and_moment(key, text, value):
    assert getattr(wallcheck.load(on_wall(**{key: text})).loads[0], key) == pytest.approx(value)


def test_a_minus_sign_covers_both_feet_and_inches():
    assert wallcheck.load(on_wall(horizontal=1, depth="-3'-6\"")).loads[0].level == pytest.approx(5 + 1.0668)


@pytest.mark.parametrize(("mass", "kg"), [(1000, 1000), ("1000 kg/m", 1000), ("1000 lb/ft", 1488.164)])
def test_mass_of_a_roller(mass, kg):
    design = wallcheck.load(changed(compaction={"mass_per_metre": mass, "dynamic_factor": 2}))
    assert design.compaction.line_load == pytest.approx(2 * kg * 9.80665e-3)


@pytest.mark.parametrize("text", [35, "35°", "35 º", "35 deg", "35 Degrees", "0.6108652 rad"])
def test_angle(text):
    design = wallcheck.load(changed(soils__fill__friction_angle=text))
    assert math.degrees(design.ground.retained[0].soil.friction_angle) == pytest.approx(35)


@pytest.mark.parametrize(
    ("text", "gradient"),
    [
        (45, 1),
        ("45°", 1),
        ("2H:1V", 0.5),
        ("1V:2H", 0.5),
        ("2h : 1v", 0.5),
        ("2H/1V", 0.5),
        ("1V in 4H", 0.25),
        ("2,5H:1V", 0.4),
        ("−4H:1V", -0.25),
        ("25%", 0.25),
        ("-25 %", -0.25),
    ],
)
def test_slope(text, gradient):
    assert math.tan(wallcheck.load(changed(ground__slope=text)).ground.surface.far_slope) == pytest.approx(gradient)


@pytest.mark.parametrize(
    ("key", "text", "value"),
    [
        ("rotation", 0.004, 0.004),
        ("rotation", "1/250", 0.004),
        ("rotation", "1:250", 0.004),
        ("rotation", "1 in 250", 0.004),
        ("rotation", "4 mrad", 0.004),
        ("rotation", "0.4%", 0.004),
        ("rotation", "0.5°", math.pi / 360),
        ("eccentricity", "1/6", 1 / 6),
        ("utilisation", "90 %", 0.9),
        ("utilisation", "0,9", 0.9),
        ("settlement", "3/4 in", 0.01905),
    ],
)
def test_limit(key, text, value):
    assert getattr(wallcheck.load(changed(limits={key: text})).limits, key) == pytest.approx(value)


@pytest.mark.parametrize(
    ("key", "text", "phrase"),
    [
        ("wall.height", "5,000 mm", "two ways"),
        ("wall.height", "5 kPa", "m, mm, cm, ft, in"),
        ("wall.height", "5 mtr", "m, mm, cm, ft, in"),
        ("wall.height", "5 m²", "not a unit of length"),
        ("wall.height", "five", "not a number"),
        ("wall.height", "5.0.0", "not a number"),
        ("wall.height", "1,23,4", "not a number"),
        ("wall.height", True, "not a number"),
        ("wall.height", [5], "expected a number"),
        ("wall.height", math.nan, "finite"),
        ("wall.height", math.inf, "finite"),
        ("wall.height", "1e999", "finite"),
        pytest.param("wall.height", 10**400, "finite", id="huge integer"),
        ("soils.sand.cohesion", "1 tsf", "ksf"),
        ("soils.sand.unit_weight", "1.9 t/m3", "kN/m3"),
        ("soils.sand.poissons_ratio", "0.3 m", "plain number"),
        ("limits.rotation", "1/0", "finite"),
        ("ground.slope", "2:1", "H:V or V:H"),
        ("ground.slope", "1 in 3", "H:V or V:H"),
        ("ground.slope", "1/3", "H:V or V:H"),
        ("ground.slope", "2H:1H", "H:V or V:H"),
    ],
)
def test_an_unreadable_value_is_refused_with_its_cause(key, text, phrase):
    (problem,) = problems(changed(**{key.replace(".", "__"): text}))
    assert problem.path == key
    assert phrase in problem.message


@pytest.mark.parametrize("text", ["5-6", "5 6", "5 m 20 cm", "5 ± 1", "5½", "4+1", "~5", ">5"])
def test_the_first_number_of_a_longer_text_is_not_taken(text):
    assert [problem.path for problem in problems(changed(wall__height=text))] == ["wall.height"]


def test_one_wall_in_both_systems_has_the_same_utilisations():
    si = changed(
        wall__unit_weight=24,
        ground__water={"behind": 4, "front": 4.5, "unit_weight": 9.81},
        loads=[{"type": "surcharge", "pressure": 10, "action": "variable"}],
    )
    us = changed(si, units="US", loads=[{**si["loads"][0], "pressure": 10 / 0.04788026}])
    for table in (us["wall"], us["ground"]["water"], *us["soils"].values()):
        for key in table.keys() - {"type", "friction_angle"}:
            table[key] /= 0.1570875 if "weight" in key else 0.3048
    metric, customary = (wallcheck.check(design, only=STABILITY).checks for design in (si, us))
    assert [check.unit for check in metric] == ["kN/m", "kPa", "kNm/m", "m"]
    assert [check.unit for check in customary] == ["lb/ft", "psf", "lb-ft/ft", "ft"]
    for a, b, size in zip(metric, customary, (0.0145939, 0.04788026, 0.004448222, 0.3048), strict=True):
        assert (b.utilisation, b.demand * size) == pytest.approx((a.utilisation, a.demand), rel=1e-5)


@pytest.mark.parametrize(("units", "concrete", "water"), [("SI", 25, 9.81), ("us", 23.56312, 9.802258)])
def test_concrete_and_water_have_each_system_s_usual_weight(units, concrete, water):
    soil = {"unit_weight": "18 kN/m3", "friction_angle": 32}
    design = wallcheck.load(changed(units=units, soils={"fill": soil, "sand": soil}))
    assert (design.wall.unit_weight, design.ground.water.unit_weight) == pytest.approx((concrete, water))
    assert any("wall.unit_weight" in text for text in wallcheck.check(design).assumptions)
