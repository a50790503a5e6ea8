"""Bolton's (1991) methods for abutments, and Valsson's (2011) rules, against their figures and closed forms."""

import math

import pytest
from scipy.integrate import quad

import wallcheck
from wallcheck.mechanics import compression, confined, granular

from support import CANTILEVER, GEOGRID, MSE, changed, entry, one, problems, tan

CLAY = {
    "unit_weight": 20,
    "undrained_strength": 100,
    "friction_angle": 26,
    "youngs_modulus": 20e3,
    "poissons_ratio": 0.25,
}
CURVE = [
    {"strain": "0.18%", "shear_stress": 30},
    {"strain": "0.61%", "shear_stress": 45},
    {"strain": "4%", "shear_stress": 95},
]
ON_CLAY = changed(CANTILEVER, soils__clay=CLAY, ground__foundation="clay", wall__youngs_modulus="30 GPa")
EMBANKED = changed(ON_CLAY, ground__bedrock=-8, methods__embankment=True)


def values(design, check):
    return {name: each.value for name, each in one(design, check).values.items()}


def test_his_ratios_of_moduli_and_of_settlements():
    assert compression.oedometer_modulus(1.0, 0.25) == pytest.approx(1.2)
    found = values(ON_CLAY, "settlement")
    assert found["immediate_settlement"] == pytest.approx(2 * found["consolidation_settlement"])
    assert found["immediate_settlement"] + found["consolidation_settlement"] == pytest.approx(
        one(ON_CLAY, "settlement").demand
    )


def test_london_clay_under_8_m_of_fill():
    """152 kPa mobilises 30 kPa, and the modulus from there to 45 kPa is 7000 kPa."""
    curve = ((0.0018, 30.0), (0.0061, 45.0))
    assert compression.modulus_between(curve, 30, 45) == pytest.approx(7000, rel=0.005)
    design = changed(
        EMBANKED,
        wall__height=9,
        wall__base_width=9,
        wall__toe=3,
        soils__fill__unit_weight=19,
        ground__bedrock=-20,
        soils__clay__triaxial_curve=CURVE,
    )
    found = values(design, "settlement")
    assert found["mobilised_strength"] == pytest.approx(30, rel=0.02)
    strain = 0.0018 * 152 / 5.14 / 30
    assert found["immediate_settlement"] == pytest.approx(1000 * 0.75 * 20 * strain)
    assert values(design, "sls_rotation")["tilt_from_embankment"] == pytest.approx(0.75 * strain)
    assert values(changed(design, limits__translation=0.05), "translation")["squeezed_outwards"] == pytest.approx(
        found["immediate_settlement"]
    )


def test_clay_that_is_loaded_beyond_its_curve_fails():
    design = changed(EMBANKED, soils__clay__triaxial_curve=[{"strain": 0.001, "shear_stress": 10}])
    assert one(design, "settlement").status == "fail"


def flamant(x, start, end, strain):
    """The settlement of 8 m of soil under a unit pressure, by integrating line loads."""

    def at_depth(z):
        vertical = quad(lambda s: 2 / math.pi * z**3 / ((s - x) ** 2 + z * z) ** 2, start, end)[0]
        horizontal = quad(lambda s: 2 / math.pi * z * (s - x) ** 2 / ((s - x) ** 2 + z * z) ** 2, start, end)[0]
        return strain(vertical, horizontal)

    return quad(at_depth, 0.002, 8)[0]


def test_the_embankment_settles_the_heel_and_tilts_the_wall_backwards():
    def strain(vertical, horizontal):
        return ((1 - 0.25**2) * vertical - 0.25 * 1.25 * horizontal) / 20e3

    toe, middle, heel = (18 * 4 * flamant(x, 3.8, math.inf, strain) for x in (0, 1.9, 3.8))
    assert values(EMBANKED, "settlement")["drained_under_embankment"] == pytest.approx(
        1000 * (toe + 4 * middle + heel) / 6, rel=0.02
    )
    found = values(EMBANKED, "sls_rotation")
    assert found["tilt_from_embankment"] + found["tilt_in_consolidation"] == pytest.approx((toe - heel) / 3.8, rel=0.01)
    assert found["tilt_in_consolidation"] < 0


def test_on_clay_the_embankment_must_be_declared_either_way():
    def warned(design):
        return any("methods.embankment" in text for text in wallcheck.check(design, only=["settlement"]).warnings)

    assert [warned(changed(ON_CLAY, methods__embankment=given)) for given in (None, True, False)] == [
        True,
        False,
        False,
    ]
    assert not warned(changed(CANTILEVER, soils__sand__youngs_modulus=5e4))


@pytest.mark.parametrize("ocr", [1, 2, 20])
def test_a_thin_buried_clay_compresses_by_its_indices(ocr):
    clay = {**CLAY, "compression_index": 0.3, "recompression_index": 0.05, "void_ratio": 1.0, "ocr": ocr}
    layers = [{"soil": "sand", "thickness": 2}, {"soil": "clay", "thickness": 0.2}, {"soil": "sand"}]
    design = changed(
        ON_CLAY,
        soils__clay=clay,
        soils__sand__youngs_modulus=1e8,
        ground__foundation=layers,
        methods__settlement="oedometer",
    )
    found, initial = values(design, "settlement"), 18 + 2 * 19 + 0.1 * 20

    def settles(x):
        share = quad(lambda s: 2 / math.pi * 2.1**3 / ((s - x) ** 2 + 2.1**2) ** 2, 0, 3.8)[0]
        final = initial + share * (found["vertical_force"] / 3.8 - 18)
        yielding = min(final, ocr * initial)
        return 200 / 2 * (0.05 * math.log10(yielding / initial) + 0.3 * math.log10(final / yielding))

    assert found["drained_by_oedometer"] == pytest.approx((2 * settles(1.9) + settles(0)) / 3, rel=0.01)
    assert "consolidation" not in [check.id for check in wallcheck.check(design, skip=["global_stability"]).checks]


def test_translation_runs_where_it_has_a_limit():
    design = changed(ON_CLAY, limits__translation="5 mm")
    thrust = (1 - math.sin(math.radians(32))) * 18 * 25 / 2
    check = wallcheck.check(design, skip=["global_stability"]).get("translation")
    assert (check.status, check.demand) == ("fail", pytest.approx(1000 * 20**0.5 / 1.3 * thrust / 20e3))


def test_half_of_passive_pressure_needs_about_six_ten_thousandths():
    """Section 3.3: at a depth of 4 m, in sand of medium density whose angle in plane strain is 42°."""
    passive, stress = 5.04, 4 * 15.6
    assert granular.pushed_in(1.6, passive, 6e-4, stress, 0.67) == pytest.approx((1.6 + passive) / 2, rel=0.08)
    table = [granular.stiffness(k, 0.67, stress) for k in (0.4, 0.8, 1.6, 3.2)]
    assert table == pytest.approx([4507, 5110, 6142, 7806], rel=0.002)


def test_a_stem_that_is_pushed_into_its_fill_goes_from_rest_to_passive():
    def coefficient(rotation):
        design = changed(CANTILEVER, wall__stem_moment_capacity=300, methods__inward_rotation=rotation)
        return one(design, "compaction").demand / (18 * 4.5**3 / 6)

    assert [coefficient(1e-6), coefficient(0.05)] == pytest.approx(
        [1 - math.sin(math.radians(32)), tan(61) ** 2], rel=0.02
    )


def test_consolidation_under_an_embankment_raises_the_pressure_on_the_stem():
    design = changed(EMBANKED, wall__stem_moment_capacity=300, compaction__line_load=10)
    pushed = one(design, "compaction")
    assert pushed.demand > one(changed(design, methods__embankment=False), "compaction").demand
    assert 0 < pushed.values["inward_rotation"].value < -values(design, "sls_rotation")["tilt_in_consolidation"]


VEHICLE = {"type": "strip", "pressure": 120, "offset": 1.5, "width": 1, "action": "variable", "name": "vehicle"}


@pytest.mark.parametrize("check", ["stem_bending", "overturning"])
@pytest.mark.parametrize("offset", [0, 1.5, 3.5])
def test_a_finite_load_gives_the_mean_of_a_loaded_and_an_unloaded_section(check, offset):
    def demands(**more):
        rows = one(changed(CANTILEVER, loads=[{**VEHICLE, "offset": offset, **more}]), check).combinations
        return [max(row.demand for row in rows if ("no vehicle" in row.arrangement) == off) for off in (False, True)]

    (loaded, unloaded), (finite, _) = demands(), demands(length=3, shared_over=10)
    assert finite == pytest.approx(0.3 * loaded + 0.7 * unloaded, rel=1e-6)


def test_slips_take_the_whole_of_a_finite_load():
    endless, finite = (
        changed(CANTILEVER, loads=[{**VEHICLE, **more}]) for more in ({}, {"length": 3, "shared_over": 10})
    )
    assert one(finite, "global_stability").capacity == one(endless, "global_stability").capacity


def test_a_load_that_stays_locked_in_counts_beside_the_vehicle_too():
    def moment(**more):
        design = changed(
            CANTILEVER, loads=[{**VEHICLE, **more}], compaction__line_load=1, wall__stem_moment_capacity=900
        )
        return entry(one(design, "compaction"), "SLS", "vehicle").demand

    none, half, whole = (moment(length=3, shared_over=10, locked_in=share) for share in (0, 0.5, 1))
    assert none < half < whole == pytest.approx(moment(), rel=0.02)


def test_a_pavement_spreads_a_strip_but_not_past_the_wall():
    spread = changed(CANTILEVER, loads=[{**VEHICLE, "offset": 0.1, "pavement": 0.6}])
    same = changed(CANTILEVER, loads=[{**VEHICLE, "offset": 0, "width": 1.4, "pressure": 120 / 1.4}])
    assert one(spread, "stem_bending").demand == pytest.approx(one(same, "stem_bending").demand)


@pytest.mark.parametrize("offset", [0.5, 2, 6])
def test_a_net_is_never_below_the_worst_plane_wedge(offset):
    design = changed(
        CANTILEVER,
        loads=[{**VEHICLE, "offset": offset}],
        methods__strip_load="net",
        code="bolton",
        soils__fill__critical_friction_angle=32,
    )

    def wedge(reach):
        load = 120 * min(1.0, max(0.0, reach - offset))
        return (18 * 4.5 * reach / 2 + load) * math.tan(math.atan2(4.5, reach) - math.radians(32))

    assert entry(one(design, "stem_shear"), one(design, "stem_shear").combination, "vehicle").demand >= 0.995 * max(
        wedge(step / 100) for step in range(1, 720)
    )


@pytest.mark.parametrize(("fill", "share"), [("wide", 0.05), ("narrow", 0.075)])
def test_infiltration_adds_a_uniform_thrust(fill, share):
    wet = changed(CANTILEVER, loads=[{"type": "infiltration", "fill": fill, "action": "permanent"}])
    added = one(wet, "overturning").demand - one(CANTILEVER, "overturning").demand
    assert added == pytest.approx(share * 9.81 * 25 * 2.5)


def test_limestone_dilates_less_than_quartz():
    design = changed(
        CANTILEVER,
        soils__fill={
            "unit_weight": 18,
            "critical_friction_angle": 32,
            "relative_density": 0.8,
            "crushing_strength": "3 MPa",
        },
    )
    assert (
        f"soils.fill.friction_angle is taken as {32 + 3 * (0.8 * 3.006 - 1):.1f} degrees, from relative_density"
        in wallcheck.load(design).assumptions
    )


def test_a_tolerance_moves_the_resultant_and_lowers_the_ground_in_front():
    nominal = changed(CANTILEVER, methods__unplanned_excavation=0.45)
    built = changed(CANTILEVER, methods__base_tolerance=0.1)
    assert one(built, "eccentricity").demand == pytest.approx(one(nominal, "eccentricity").demand + 0.1)
    lost = 0.1 * values(nominal, "overturning")["vertical_force"] / values(nominal, "overturning")["resistance_divisor"]
    assert one(built, "overturning").capacity == pytest.approx(one(nominal, "overturning").capacity - lost)


def test_a_tolerance_never_lowers_the_ground_less_than_the_code_does():
    """A tenth of the 4.6 m that is retained is more than a tenth of the stem's 4.5 m."""
    design = changed(CANTILEVER, code="ec7-da1", wall__embedment=0.4, methods__passive=True)
    for each in (design, changed(design, methods__base_tolerance=0.1)):
        assert wallcheck.load(each).methods.unplanned_excavation == pytest.approx(0.46)


def test_valssons_shape_factor_fades_as_the_base_is_sheared():
    design = changed(ON_CLAY, soils__clay__friction_angle=None, wall__base_length=6, methods__bearing="janbu")
    found = values(design, "bearing")
    roughness = found["horizontal_on_footing"] / (found["effective_width"] * 100)
    assert found["s_c"] == pytest.approx(1 + 0.2 * found["effective_width"] / 6 * (1 - roughness))


@pytest.mark.parametrize(("depth", "warns"), [(5.6, True), (5.8, False)])
def test_the_handbook_asks_for_an_undrained_check_of_clay_within_one_and_a_half_widths(depth, warns):
    design = changed(
        CANTILEVER,
        code={"name": "hb016", "material_factor": 1.4},
        soils__clay={"unit_weight": 19, "friction_angle": 28, "kind": "clay"},
        ground__foundation=[{"soil": "sand", "thickness": depth}, {"soil": "clay"}],
    )
    assert any("undrained check" in text for text in wallcheck.check(design, only=["bearing"]).warnings) == warns


NARROW = changed(MSE, wall__length=3, wall__confined={"interface_friction_angle": 28}, ground__retained="sand")


@pytest.mark.parametrize("batter", [0.2, 0.6, 1.5])
def test_fill_on_a_sloping_face_pushes_at_least_as_one_wedge_and_at_most_as_active_earth(batter):
    lean = math.degrees(math.atan(batter / 6))
    one_wedge = 19 * 6 * batter / 2 / (tan(lean + 28) + tan(35 * 2 / 3))
    thrust = values(changed(NARROW, wall__confined__batter=batter), "sliding")["earth_thrust_horizontal"]
    assert one_wedge * 0.999 <= thrust < tan(27.5) ** 2 * 19 * 18
    assert confined.pressing_share(0.6, 0.5, 1e-6) < 0.01


def test_a_slip_stays_in_front_of_a_sloping_face_and_finds_more_room():
    upright, sloping = (
        one(changed(NARROW, wall__confined__batter=run), "compound_stability", verbose=True) for run in (0, 1.2)
    )
    assert all(x <= 3 + 1.2 * max(y, 0) / 6 + 0.02 for x, y in sloping.diagrams["slip_surface"].points)
    assert sloping.capacity < upright.capacity


@pytest.mark.parametrize(
    ("design", "path"),
    [
        (changed(ON_CLAY, soils__clay__compression_index=0.3), "soils.clay.void_ratio"),
        (changed(ON_CLAY, soils__clay__recompression_index=0.3), "soils.clay.recompression_index"),
        (changed(ON_CLAY, soils__clay__triaxial_curve=CURVE[::-1]), "soils.clay.triaxial_curve"),
        (
            changed(ON_CLAY, soils__clay__triaxial_curve=[{"strain": 0.02, "shear_stress": 200}]),
            "soils.clay.triaxial_curve",
        ),
        (changed(CANTILEVER, loads=[{**VEHICLE, "length": 3}]), "loads[0].shared_over"),
        (changed(MSE, loads=[{**VEHICLE, "length": 3, "shared_over": 9}]), "loads[0].length"),
        (changed(NARROW, wall__confined__batter=4), "wall.confined.batter"),
        (
            changed(NARROW, wall__confined__batter=1, wall__reinforcement=[{**GEOGRID, "length": 3.5}]),
            "wall.reinforcement[0].length",
        ),
    ],
)
def test_input_that_would_mislead_is_refused(design, path):
    assert [problem.path for problem in problems(design)] == [path]
