"""Excavations in stages, with their anchors and their steel. Expected values are closed forms or sums by hand."""

import math

import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx
from scipy.optimize import brentq

import wallcheck
from wallcheck.mechanics import steel

from support import EMBEDDED, ROOT, changed, entry, one, problems, tan, used

STRUT = {"spacing": 1, "stiffness": 1e5, "capacity": 2000}
DIG = {
    "code": "asd",
    "wall": {
        "type": "embedded",
        "retained_height": 9,
        "embedment": 5,
        "bending_stiffness": 1e5,
        "moment_capacity": 600,
        "props": [{"name": "upper", "depth": 1, **STRUT}, {"name": "lower", "depth": 5, **STRUT}],
    },
    "soils": {"sand": {"unit_weight": 18, "saturated_unit_weight": 20, "friction_angle": 30, "subgrade_modulus": 2e4}},
    "ground": {"retained": "sand"},
}
USUAL = [{"excavate": 1.5}, {"install": "upper"}, {"excavate": 5.5}, {"install": "lower"}, {"excavate": 9}]
ANCHORED = yaml.safe_load((ROOT / "examples" / "excavation.yaml").read_text(encoding="utf-8"))


def with_props(design, **changes):
    return changed(design, wall__props=[prop | changes for prop in design["wall"]["props"]])


def test_the_usual_stages_are_made_and_listed():
    result = wallcheck.check(DIG, only=["wall_bending"])
    assert "the stages are: dig to 1.5 m; install upper; dig to 5.5 m; install lower; dig to 9 m" in result.assumptions
    assert result.get("wall_bending").demand == approx(one(changed(DIG, stages=USUAL), "wall_bending").demand)


@pytest.mark.parametrize(("share", "stands"), [(1.005, True), (0.995, False)])
def test_springs_collapse_at_the_free_earth_embedment(share, stands):
    design = changed(DIG, wall__retained_height=6, wall__embedment=2.405 * share, wall__props=[{"depth": 0, **STRUT}])
    assert (one(design, "deflection").demand is not None) == stands


def test_a_cantilever_stage_has_the_factor_of_limit_equilibrium():
    late = changed(DIG, stages=[{"excavate": 5.5}, {"install": ["upper", "lower"]}, {"excavate": 9}])
    alone = changed(DIG, wall__props=None, wall__retained_height=5.5, wall__embedment=8.5)
    first = entry(one(late, "embedment"), "ASD", "stage 1: dig to 5.5 m")
    assert first.capacity == approx(one(alone, "embedment").capacity, rel=0.003)


def test_an_early_stage_fails_a_wall_that_is_sound_when_finished():
    late = changed(DIG, stages=[{"excavate": 9}, {"install": ["upper", "lower"]}])
    assert one(DIG, "embedment").status == "pass"
    for check in ("embedment", "wall_bending", "deflection"):
        assert one(late, check).status == "fail" and "stage 1" in one(late, check).message


def test_the_hinge_at_the_lowest_prop():
    active = 6 * (5 * 9**2 / 2 + 9**3 / 3)
    passive = 54 * 5**2 / 2 * (4 + 10 / 3)
    assert one(changed(DIG, wall__moment_capacity=300), "embedment").capacity == approx(
        passive / (active - 300), rel=1e-3
    )
    turning_whole = (passive + 54 * 5**3 / 6) / active
    assert one(DIG, "embedment").capacity == approx(turning_whole, rel=1e-3)
    assert one(changed(DIG, wall__moment_capacity=None), "embedment").capacity == approx(passive / active, rel=1e-3)


def test_props_that_yield_cannot_hold_the_wall():
    assert one(with_props(DIG, yield_load=40), "embedment").status == "fail"


def test_removing_a_prop_loads_the_other():
    removed = one(changed(DIG, stages=[*USUAL, {"remove": "lower"}]), "prop")
    assert (
        entry(removed, "ASD", "stage 6: remove lower", "upper").demand
        > 2 * entry(removed, "ASD", "stage 5: dig to 9 m", "upper").demand
    )


def test_fill_in_front_relieves_the_wall_when_a_prop_comes_out():
    bare, filled = (changed(DIG, stages=[*USUAL, *fill, {"remove": "lower"}]) for fill in ([], [{"fill": 6}]))
    assert one(filled, "wall_bending").demand < 0.8 * one(bare, "wall_bending").demand


def test_a_slab_pulls_where_a_strut_goes_slack():
    props = [DIG["wall"]["props"][0] | {"depth": 0}, DIG["wall"]["props"][1] | {"depth": 2, "prestress": 1}]
    deep = changed(DIG, wall__props=props, wall__embedment=7)
    last = ("ASD", "stage 5: dig to 9 m", "upper")
    assert entry(one(deep, "prop"), *last).demand == 0
    assert "in tension" in entry(one(with_props(deep, type="slab"), "prop"), *last).message


def test_effects_take_the_factor_on_earth_and_variable_loads_their_own():
    load = {"type": "surcharge", "pressure": 18, "action": "variable"}
    design = with_props(changed(DIG, code="ec7-da1", methods__unplanned_excavation=0, loads=[load]), prestress=80)
    factored = one(design, "prop")
    assert entry(factored, "DA1-1", "surcharge", "stage 2: install upper", "upper").demand == approx(108)
    plain = one(changed(design, code="asd", loads=[load | {"pressure": 20}]), "prop")
    last = ("surcharge", "stage 5: dig to 9 m", "lower")
    assert entry(factored, "DA1-1", *last).demand == approx(1.35 * entry(plain, "ASD", *last).demand)


def test_each_dig_has_its_overdig():
    stages = wallcheck.load(changed(DIG, code="ec7-da1")).stages
    assert [stage.overdig for stage in stages] == approx([0.15, 0.15, 0.45, 0.45, 0.4])


def test_a_load_acts_only_in_its_stages():
    crane = [{"type": "strip", "name": "crane", "pressure": 60, "width": 3, "offset": 1, "action": "permanent"}]
    late = one(changed(DIG, loads=crane, stages=[*USUAL, {"add_load": "crane"}]), "prop")
    before, after = (entry(late, "ASD", name, "lower").demand for name in ("stage 5: dig to 9 m", "stage 6: add crane"))
    assert (
        before == approx(entry(one(DIG, "prop"), "ASD", "stage 5: dig to 9 m", "lower").demand) and after > before + 20
    )


def test_the_long_term_follows_the_short():
    clay = changed(DIG, soils__sand__undrained_strength=120, methods__water_in_crack=False)
    check = one(changed(clay, stages=[*USUAL, {"long_term": True}]), "wall_bending")
    assert "stage 6: the long term" in check.arrangement and len(check.combinations) == 6


@pytest.mark.parametrize(
    "event",
    [
        {"seismic": {"kh": 0.2}},
        {"ground__accidental_water": {"behind": 5, "front": 9}},
        {"loads": [{"type": "line", "force": 300, "offset": 2, "action": "accidental"}]},
    ],
)
def test_an_event_strikes_the_finished_wall(event):
    struck = one(changed(DIG, **event), "prop")
    assert "the finished wall" in struck.arrangement and struck.demand > 1.1 * one(DIG, "prop").demand


def test_water_that_is_worse_in_one_stage_reaches_piping():
    flooded = changed(DIG, stages=[*USUAL, {"water": {"behind": 0, "front": 9}}, {"water": {"behind": 14}}])
    finished = changed(DIG, ground__water={"behind": 0, "front": 9})
    assert one(flooded, "piping").utilisation == approx(one(finished, "piping").utilisation)


def test_a_dig_under_water_is_pumped_out_to_the_water_of_the_design():
    wet = changed(DIG, ground__water={"behind": 4, "front": 9})
    under_water = changed(wet, stages=[USUAL[0] | {"water": {"front": 4}}, *USUAL[1:]])
    assert one(under_water, "embedment").capacity == approx(one(wet, "embedment").capacity, rel=1e-3)


def test_an_earthquake_finds_old_clay_undrained():
    clay = changed(DIG, soils__sand__undrained_strength=45, seismic={"kh": 0.1}, methods__water_in_crack=False)
    young, old = (changed(clay, stages=[*USUAL, *later]) for later in ([], [{"long_term": True}]))
    case = ("Seismic", "short term", "the finished wall")
    assert entry(one(old, "embedment"), *case).capacity == approx(entry(one(young, "embedment"), *case).capacity)


def test_an_anchor_that_has_been_removed_gives_no_help_in_an_earthquake():
    design = changed(
        ANCHORED, code="asd", seismic={"kh": 0.2}, methods__slip_surface={"centre": [-1, 16], "radius": 17}
    )
    design = with_props(design, free_length=25)
    gone = changed(design, stages=[*design["stages"], {"fill": 0}, {"remove": ["upper", "lower"]}])
    assert "tension_available" in one(design, "global_stability").values
    assert "tension_available" not in one(gone, "global_stability").values
    assert one(gone, "embedment").status == "pass"


@pytest.mark.parametrize(
    "unusual",
    [
        with_props(DIG, prestress=5000),
        changed(DIG, loads=[{"type": "wall", "moment": 900, "action": "permanent"}]),
        changed(DIG, wall__props=[{"depth": 4, **STRUT}, {"depth": 7, **STRUT}]),
    ],
)
def test_apparent_pressure_stands_in_for_springs_only_in_a_plain_dig(unusual):
    assert not wallcheck.load(changed(DIG, code="aashto-lrfd", wall__bending_stiffness=None)).methods.by_springs
    assert "on springs" in problems(changed(unusual, code="aashto-lrfd", wall__bending_stiffness=None))[0].message


def test_schmitts_modulus():
    stiff = changed(DIG, soils__sand__subgrade_modulus=None, soils__sand__oedometer_modulus=30000)
    given = changed(DIG, soils__sand__subgrade_modulus=2.1 * 30000 ** (4 / 3) / 1e5 ** (1 / 3))
    assert one(stiff, "deflection").demand == approx(one(given, "deflection").demand)


@settings(max_examples=15, derandomize=True, deadline=None)
@given(st.floats(28, 40), st.floats(2.5, 8), st.sampled_from(["asd", "ec7-da1", "ec7-da2", "aashto-lrfd", "ntc2018"]))
def test_a_stronger_soil_never_hurts_a_stage(angle, embedment, code):
    weak, strong = (
        changed(DIG, code=code, wall__embedment=embedment, soils__sand__friction_angle=angle + more) for more in (0, 2)
    )
    assert used(one(strong, "embedment")) <= used(one(weak, "embedment"))


def test_us_units_agree():
    metric = with_props(DIG, depth="1 m", spacing="1 m", stiffness="1e5 kN/m", capacity="2000 kN")
    metric["wall"]["props"][1]["depth"] = "5 m"
    metric["wall"] |= {
        "retained_height": "9 m",
        "embedment": "5 m",
        "bending_stiffness": "1e5 kNm2/m",
        "moment_capacity": "600 kNm/m",
    }
    metric["soils"]["sand"] = {"unit_weight": "18 kN/m3", "friction_angle": 30, "subgrade_modulus": "20 MN/m3"}
    for check in ("embedment", "wall_bending", "prop", "deflection"):
        assert one(changed(metric, units="US"), check).utilisation == approx(one(DIG, check).utilisation)


def test_size_finds_the_embedment():
    found = wallcheck.size(DIG, {"wall.embedment": (1, 9, 0.1)}, only=["embedment"])
    depth = found.sized["wall.embedment"].value
    assert found.status == "pass" and one(changed(DIG, wall__embedment=depth - 0.1), "embedment").status == "fail"


@pytest.mark.parametrize(
    ("changes", "said"),
    [
        ({"stages": USUAL[:-1]}, "no stage digs to"),
        ({"stages": [*USUAL[:3], USUAL[4]]}, "no stage installs 'lower'"),
        ({"stages": [{"install": "lower"}, *USUAL]}, "still under ground"),
        ({"stages": [*USUAL, {"excavate": 10}]}, "below wall.retained_height"),
        ({"stages": [*USUAL, {"excavate": 3}]}, "this is a depth below the top"),
        ({"stages": [*USUAL, {"remove": "lowr"}]}, "did you mean 'lower'"),
        ({"stages": [*USUAL, {"name": "wait"}]}, "does nothing"),
        ({"stages": [*USUAL, {"add_load": "crane"}]}, "has no loads"),
        ({"stages": [*USUAL, {"long_term": True}]}, "needs a soil with undrained_strength"),
        (
            {"code": "aashto-lrfd", "wall__bending_stiffness": None, "stages": [*USUAL, {"remove": "lower"}]},
            "on springs",
        ),
        ({"wall__bending_stiffness": None}, "checked in stages on springs"),
        ({"soils__sand__subgrade_modulus": [1e3, 2e3, 3e3]}, "no secant may be greater"),
    ],
)
def test_a_sequence_that_cannot_be_is_refused(changes, said):
    assert said in problems(changed(DIG, **changes))[0].message


def test_terzaghi_and_pecks_envelopes():
    design = changed(DIG, methods={"apparent_pressure": "terzaghi_peck", "water_in_crack": False})

    def upper(**soil):
        own = changed(design, soils={"sand": {"unit_weight": 18, "subgrade_modulus": 2e4, **soil}})
        return entry(one(own, "prop"), "ASD", "apparent pressure", "upper").demand

    assert upper(friction_angle=30) == approx(0.65 / 3 * 18 * 9 * 3)
    assert upper(undrained_strength=80) == approx(0.4 * 162 * (3 - 9 / 8))
    assert upper(undrained_strength=25) == approx((162 - 4 * 0.4 * 25) * (3 - 9 / 8))


def test_aashto_takes_fhwas_envelope_on_one_anchor():
    design = changed(DIG, code="aashto-lrfd", wall__props=[{"depth": 2}], soils__sand__subgrade_modulus=None)
    pressure = 0.65 / 3 * 18 * 81 / 6
    held = entry(one(design, "prop"), "Strength I", "earth high", "apparent pressure").demand
    assert held == approx(1.35 * (23 * 81 - 10 * 9 * 2) / (54 * 7) * pressure)


@pytest.mark.parametrize(
    ("check", "changes"),
    [
        ("prop", {"tendon_strength": 500}),
        ("anchor_bond", {"bond_length": 3}),
        ("free_length", {"free_length": 4.6}),
        ("deep_slip", {"free_length": 4, "bond_length": 3}),
        ("waling", {"waling": {"moment_capacity": 50}}),
    ],
)
def test_each_part_of_an_anchor_can_fail(check, changes):
    assert (one(ANCHORED, check).status, one(with_props(ANCHORED, **changes), check).status) == ("pass", "fail")


def test_no_more_than_twelve_metres_of_bond_count():
    assert one(with_props(ANCHORED, bond_length=30, bond_strength=100), "anchor_bond").capacity == approx(
        1200 / 1.1 / 2.8
    )


@pytest.mark.parametrize(("continuous", "divisor"), [(True, 10), (False, 8)])
def test_a_waling_spans_between_its_anchors(continuous, divisor):
    design = with_props(changed(ANCHORED, code="asd"), waling={"moment_capacity": 300, "continuous": continuous})
    jacked = entry(one(design, "waling"), "ASD", "still water", "surcharge", "stage 2: install upper", "upper")
    assert jacked.demand == approx(250 * 2.8 / divisor)


def test_the_anchors_pull_the_wall_down():
    check = one(ANCHORED, "vertical_equilibrium")
    case = (check.combination, *check.arrangement.split(", "))
    axial = sum(entry(one(ANCHORED, "prop"), *case, name).demand for name in ("upper", "lower"))
    assert check.demand == approx(axial * math.sin(math.radians(20)))


def test_an_anchor_that_reaches_beyond_a_slip_helps_it():
    circle = {"centre": [-1, 16], "radius": 17}
    design = changed(ANCHORED, code="asd", stages=None, methods__slip_surface=circle, loads=[])
    short, long = (with_props(design, free_length=free, bond_length=4) for free in (5, 25))
    assert "tension_available" not in one(short, "global_stability").values
    assert one(long, "global_stability").values["tension_available"].value == approx(4 * (120 + 150) / 2 / 2.8)
    assert one(long, "global_stability").capacity > 1.05 * one(short, "global_stability").capacity


SHEETS = {"shape": "Z", "yield_strength": "355 MPa", "area": 150, "section_modulus": 1800, "plastic_modulus": 2100}
SHEETS |= {"width": 0.63, "depth": 0.38, "flange_width": 0.34, "flange_thickness": 0.0095, "web_thickness": 0.0095}


@pytest.mark.parametrize(
    ("code", "changes", "moment"),
    [
        ("ec7-da1", {}, 355 * 2.1),
        ("ec7-da1", {"corrosion": 0.0019}, 355 * 1.8 * 0.8),
        ("ec7-da1", {"corrosion": 0.00475}, 235 * (66 * 4.75 / 340) ** 2 * 0.9),
        ("ec7-da1", {"shape": "U", "interlock_factor": 0.7}, 355 * 1.8 * 0.7),
        ("ntc2018", {}, 355 * 2.1 / 1.05),
        ("asd", {}, 355 * 1.8 / 1.67),
        ("aashto-lrfd", {}, 0.9 * 355 * 1.8),
    ],
)
def test_sheet_piles_by_their_class(code, changes, moment):
    design = changed(DIG, code=code, wall__moment_capacity=None, wall__steel=SHEETS | changes, wall__retained_height=6)
    assert one(design, "wall_bending").capacity == approx(moment)


def test_a_vertical_load_takes_from_the_moment():
    design = changed(DIG, code="ec7-da1", wall__moment_capacity=None, wall__steel=SHEETS, wall__retained_height=6)
    design["loads"] = [{"type": "wall", "vertical": 1000, "action": "permanent"}]
    squash, euler = 5325, math.pi**2 * 210e6 * 0.0018 * 0.19 / 6**2
    slenderness = math.sqrt(squash / euler)
    phi = (1 + 0.76 * (slenderness - 0.2) + slenderness**2) / 2
    chi = 1 / (phi + math.sqrt(phi**2 - slenderness**2))
    row = entry(one(design, "wall_bending"), "DA1-2", "stage 5: dig to 6 m")
    assert row.capacity == approx(355 * 2.1 * (1 / 1.1 - 1000 / (chi * squash)) / 1.15)
    assert entry(one(design, "wall_shear"), "DA1-2", "stage 5: dig to 6 m").capacity == approx(
        355e3 / tan(60) * 0.0095 * 0.3705 / 0.63
    )


def test_ntc_divides_the_shear_and_the_squash_load_of_steel_too():
    """Table 4.2.VII has 1.05. A length of 0.5 m does not buckle."""
    design = changed(DIG, code="ntc2018", wall__moment_capacity=None, wall__steel=SHEETS, wall__retained_height=6)
    assert one(design, "wall_shear").capacity == approx(355e3 / tan(60) * 0.0095 * 0.3705 / 0.63 / 1.05)
    left = steel.moment(wallcheck.load(design).wall.steel, 0.0, 2000, 0.5, gamma_m0=1.05)
    assert left == approx(1.11 * 355 * 2.1 / 1.05 * (1 - 2000 / (5325 / 1.05)))


def test_a_high_shear_takes_the_webs_from_the_moment():
    section = wallcheck.load(changed(DIG, code="ec7-da1", wall__moment_capacity=None, wall__steel=SHEETS)).wall.steel
    area = 0.0095 * 0.3705
    of_webs = 355e3 * area**2 / (4 * 0.0095 * math.sin(math.pi / 4)) / 0.63
    left = steel.moment(section, 0.75 * 355e3 / math.sqrt(3) * area / 0.63, 0.0, 6.0)
    assert left < 355 * 2.1 - 0.25 * of_webs, "the clause's own value"
    assert left == approx(355 * 2.1 - 0.25 * of_webs * 0.38 / 0.3705), "with the whole depth as the webs' lever"


@pytest.mark.parametrize("axial", [300, 1500])
def test_a_vertical_load_on_steel_by_aisc(axial):
    design = changed(DIG, code="aashto-lrfd", wall__moment_capacity=None, wall__steel=SHEETS)
    euler = math.pi**2 * 200e6 * 0.0018 * 0.19 / 6**2
    share = axial / (0.9 * 0.658 ** (5325 / euler) * 5325)
    moment = steel.moment(wallcheck.load(design).wall.steel, 0.0, axial, 6.0) / (1 - axial / euler) / (355 * 1.8)
    assert (share + 8 / 9 * moment if axial > 1000 else share / 2 + moment) == approx(1)


def test_an_h_pile_has_the_modulus_of_the_tables():
    """HP 12x53 has 66.7 in³, of which 2% is in its fillets."""
    pile = {"shape": "H", "yield_strength": "50 ksi", "depth": "11.78 in", "flange_width": "12.045 in"}
    pile |= {"flange_thickness": "0.435 in", "web_thickness": "0.435 in"}
    design = changed(DIG, wall__moment_capacity=None, wall__steel=pile, wall__piles={"spacing": 2, "width": 0.6})
    assert wallcheck.load(design).wall.steel.elastic_modulus * 2 / 0.0254**3 == approx(66.7, rel=0.025)


def test_the_finite_elements_read_the_stages():
    soft = changed(DIG, soils__sand__youngs_modulus="40 MPa", methods__finite_elements={"mesh": "coarse"})
    jacked = with_props(changed(soft, wall__retained_height=6), prestress=150)
    values = one(jacked, "movement").values
    assert values["prop_force[lower]"].value == approx(150, rel=0.15)
    late = changed(soft, stages=[{"excavate": 9}, {"install": ["upper", "lower"]}])
    result = one(late, "strength_reduction")
    assert result.status == "fail" and "stage 1" in result.arrangement


def tied_back(length):
    tie = {"depth": 1.2, "spacing": 2, "free_length": length, "deadman": {"height": 2.4}}
    return changed(EMBEDDED, wall__embedment=6, wall__props=[tie])


@pytest.mark.parametrize("length", [1, 2, 4])
def test_a_deadman_within_the_active_wedge_holds_nothing(length):
    """Its foot is 9.6 m above the toe, where Rankine's wedge is 9.6/tan 60° = 5.5 m wide."""
    result = one(tied_back(length), "deep_slip")
    assert result.status == "fail" and result.capacity == approx(0, abs=0.5)


def test_a_deadman_beyond_the_wedge_has_kranzs_force():
    design = changed(tied_back(8), wall__embedment=4.5)
    assert one(design, "deep_slip").values["greatest_force"].value == approx(kranz(10.5, 8))


def kranz(depth, length):
    """For a plane from a depth on the wall to the foot of the deadman, with Ka·γ/2 = 3."""
    weight, tangent = 18 * length * (depth + 2.4) / 2, math.tan(math.atan((depth - 2.4) / length) - math.radians(30))
    return 3 * (depth**2 - 2.4**2) - weight * tangent


@pytest.mark.parametrize("embedment", [6, 9, 18])
def test_kranzs_plane_starts_at_the_depth_that_the_wall_needs(embedment):
    """That is 1.2 times the depth at which half the passive moment about the tie balances the active one."""
    needed = brentq(lambda d: 27 / 2 * d**2 * (4.8 + 2 * d / 3) - 3 * (6 + d) ** 2 * (2 * (6 + d) / 3 - 1.2), 1, 9)
    result = one(changed(tied_back(10), wall__embedment=embedment), "deep_slip")
    assert result.status == "pass" and result.capacity == approx(kranz(6 + 1.2 * needed, 10) / 1.5)


@pytest.mark.parametrize("length", [1, 4, 8])
def test_a_long_wall_does_not_excuse_a_short_tie(length):
    assert one(changed(tied_back(length), wall__embedment=18), "deep_slip").status == "fail"


def test_a_weak_layer_beside_the_surplus_length_is_still_tried():
    layers = [{"soil": "sand", "thickness": 11.5}, {"soil": "mud", "thickness": 4}, {"soil": "sand"}]
    mud = {"unit_weight": 16, "friction_angle": 8}
    design = changed(tied_back(10), wall__embedment=12, soils__mud=mud, ground__retained=layers)
    assert one(design, "deep_slip").status == "fail"


@pytest.mark.parametrize("code", ["asd", "ec7-da1", "aashto-lrfd"])
def test_a_staged_wall_that_goes_on_down_as_a_cut_off_keeps_its_anchors(code):
    design = changed(ANCHORED, code=code, wall__embedment=18)
    assert one(design, "deep_slip").status == "pass"
    assert one(with_props(design, free_length=3, bond_length=4), "deep_slip").status == "fail"


def test_the_test_load_of_an_anchor_has_a_row_that_is_not_strict():
    row = one(ANCHORED, "anchor_testing")
    assert row.message.startswith("not checked") and not row.lacks_input


@pytest.mark.parametrize(("length", "is_shared"), [(16, True), (18, True), (30, False)])
def test_deadmen_that_stand_together_share_one_wedge(length, is_shared):
    """The passive wedge of each is 2.4·tan 60° = 4.2 m long."""
    tie = {"depth": 1.2, "spacing": 1, "stiffness": 2e4, "deadman": {"height": 2.4}}
    props = [tie | {"name": "near", "free_length": 16}, tie | {"name": "far", "free_length": length}]
    design = changed(DIG, wall__retained_height=6, wall__props=props, stages=[{"excavate": 1.5}])
    design["stages"] += [{"install": ["near", "far"]}, {"excavate": 6}]
    held, pulled = (entry(one(design, check), "ASD", "stage 3: dig to 6 m", "far") for check in ("deadman", "prop"))
    assert held.capacity == approx((3 - 1 / 3) * 18 * 2.4**2 / 2 / 2)
    assert held.demand == approx(pulled.demand * (2 if is_shared else 1))


def test_apparent_pressure_does_not_stand_for_a_stage_that_is_pumped_dry():
    flooded = changed(DIG, code="aashto-lrfd", wall__bending_stiffness=None, ground__water={"behind": 1, "front": 1})
    assert not wallcheck.load(changed(flooded, stages=USUAL)).methods.by_springs
    assert "on springs" in problems(changed(flooded, stages=[*USUAL, {"water": {"front": 9}}]))[0].message


def test_a_wall_is_a_cantilever_until_its_one_deep_prop_goes_in():
    """It is dug to 5 m. With Ka = 1/3 and Kp = 3, the shear is nothing 2.5 m below that."""
    design = changed(EMBEDDED, wall__retained_height=8, wall__embedment=6, wall__moment_capacity=130)
    design = changed(design, wall__props=[{"depth": 4.5}])
    result = one(design, "wall_bending")
    assert (result.status, result.message) == ("fail", "before the prop")
    assert result.demand == approx(18 * (7.5**3 / 3 - 3 * 2.5**3) / 6)
    early = entry(one(design, "embedment"), "ASD", "before the prop")
    alone = changed(design, wall__props=None, wall__retained_height=5, wall__embedment=9)
    assert early.capacity == approx(one(alone, "embedment").capacity)


def test_an_envelope_that_is_applied_meets_the_requirement_for_one():
    design = changed(DIG, code="aashto-lrfd", checks={"require": ["apparent_pressure"]})

    def failures(design):
        return {
            check.id for check in wallcheck.check(design, skip=["global_stability"]).checks if check.status == "fail"
        }

    assert "apparent_pressure" not in failures(design)
    assert "apparent_pressure" in failures(changed(design, methods__apparent_pressure="none"))
    assert "apparent_pressure" in failures(changed(design, code="asd"))


def test_lagging_on_springs_takes_from_the_active_pressure_to_that_at_rest():
    piles = {"spacing": 2, "width": 0.6, "lagging": {"moment_capacity": 30}}
    check = one(with_props(changed(DIG, wall__piles=piles, wall__embedment=9), prestress=100), "lagging")
    dug, jacked = (entry(check, "ASD", name).demand for name in ("stage 1: dig to 1.5 m", "stage 2: install upper"))
    assert dug == approx(18 * 1.5 / 3 * 2**2 / 8)
    assert jacked == approx(18 * 1.5 * (1 - math.sin(math.radians(30))) * 2**2 / 8)


@pytest.mark.parametrize(("embedment", "warns"), [(0.3, True), (5, False)])
def test_a_toe_with_no_passive_pressure_left_draws_a_warning(embedment, warns):
    props = [{"name": name, "depth": depth, "spacing": 2, "stiffness": 50000} for name, depth in (("a", 1), ("b", 4))]
    wall = {"embedment": embedment, "props": props, "bending_stiffness": 100000, "moment_capacity": 700}
    design = changed(EMBEDDED, wall=EMBEDDED["wall"] | wall, soils__sand__youngs_modulus=40000)
    found = wallcheck.check(design, only=["wall_bending"]).warnings
    assert any("all its passive pressure" in warning for warning in found) == warns
