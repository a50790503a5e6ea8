"""Basements, masonry, counterforts, gabions and blocks, where no published case reaches. Each must be able to fail."""

import itertools
from math import cos, pi, radians, sin

import pytest
from pytest import approx

import wallcheck

from random_designs import plain
from support import MSE, changed, entry, one, problems, tan

K0 = 1 - sin(radians(32))
BASEMENT = changed(code="bolton", wall__props=[{"depth": 0}], wall__base_restrained=True, methods__base_fixity="full")
BASEMENT["soils"]["fill"]["critical_friction_angle"] = 32
BAR = {"diameter": "16 mm", "spacing": "150 mm"}
CONCRETE = changed(
    code="ec7-da1",
    wall__concrete={"strength": "30 MPa"},
    wall__bars={"yield_strength": "500 MPa", "cover": "50 mm", "stem": BAR, "heel": BAR, "toe": BAR},
)


def test_a_propped_cantilever_under_a_triangle():
    load = K0 * 18 * 4.5
    assert one(BASEMENT, "prop").demand == approx(load * 4.5 / 10)
    assert one(BASEMENT, "stem_bending").demand == approx(load * 4.5**2 / 15)
    assert one(BASEMENT, "base_slab").demand == approx(K0 * 18 * 5**2 / 2 - load * 4.5 / 10)


def test_a_base_too_small_to_fix_the_stem_turns_and_loads_the_prop():
    small = changed(BASEMENT, wall__base_width=0.8, wall__toe=0.2)
    assert one(small, "eccentricity").status == "fail"
    turned = changed(small, methods__base_fixity="middle_third")
    assert one(turned, "bearing").values["eccentricity"].value == approx(0.8 / 6)
    assert one(turned, "prop").demand == approx(K0 * 18 * 4.5**2 / 6, rel=0.02), "the foot is as good as pinned"


def test_the_stage_before_the_prop_can_govern():
    design = changed(BASEMENT, wall__base_width=1.6, methods={})
    assert one(design, "overturning").status == "skipped"
    check = one(changed(design, wall__before_prop=True), "overturning")
    assert check.status == "fail" and check.demand == approx(tan(29) ** 2 * 18 * 5**3 / 6)
    assert one(changed(design, wall__before_prop={"below_crest": 3}), "overturning").status == "pass"


def test_curtailed_bars_are_checked_where_they_start():
    light = {"diameter": "8 mm", "spacing": "300 mm"}
    check = one(changed(CONCRETE, wall__segments=[{"height": 1}, {"bars": light}]), "stem_bending")
    pull = pi * 0.004**2 / 0.3 * 500e3 / 1.15
    assert check.demand == approx(1.35 * tan(29) ** 2 * 18 * 3.5**3 / 6) and check.status == "fail"
    assert check.capacity == approx(pull * (0.346 - pull / 20e3 / 2))


def test_unreinforced_masonry_under_earth_stands_by_its_weight_alone():
    masonry = {"strength": "6 MPa", "unit_weight": 20, "construction": "solid", "material_factor": 2}
    design = changed(code="ec7-da1", wall__masonry=masonry | {"flexural_strength": "1 MPa"})
    check, weight = one(design, "masonry_bending"), 20 * 0.4 * 4.5
    assert check.status == "fail" and check.capacity == approx(weight * (0.4 - weight / 3000) / 2)


def test_a_plain_key_can_break():
    keyed = changed(CONCRETE, wall__key={"depth": 1, "width": 0.15, "offset": 0.8}, methods__passive=True)
    assert one(keyed, "shear_key").status == "fail"
    assert one(changed(keyed, wall__key__width=0.4, wall__bars__key=BAR), "shear_key").status == "pass"


def test_a_tilted_wall_can_slide_on_the_level_plane_through_its_heel():
    design = changed(plain("gabion", "asd", 1), soils__sand__friction_angle=20, methods__earth_pressure="at_rest")
    check, tilt = one(design, "level_sliding"), radians(design["wall"]["tilt"])
    along = one(design, "sliding").values
    weight = along["vertical_force"].value * cos(tilt) - along["horizontal_force"].value * sin(tilt)
    assert 1.5 * check.capacity > weight * tan(20) and check.utilisation > 0.3


def test_blocks_have_the_shear_of_their_tests():
    design = changed(plain("blocks", "asd", 1), wall__joint_interlock=10, wall__embedment=0)
    above = 22 * 3 * 0.9
    row = entry(one(design, "joint_sliding"), "ASD", "joint 0.9 m down")
    assert 1.5 * row.capacity == approx(10 + above * tan(35))
    assert 1.5 * one(changed(design, wall__joint_shear_limit=20), "joint_sliding").capacity == approx(20)


def test_a_connection_grows_with_the_blocks_up_to_the_hinge_height():
    blocks = {"height": 0.2, "width": 0.3, "setback": 0.04}
    design = changed(MSE, wall__blocks=blocks, wall__unit_weight=20)
    design["wall"]["reinforcement"][0]["connection"] = {"intercept": 10, "friction_angle": 30}
    check = one(design, "connection")
    for depth, weighing in (("layer 2 at 0.9 m", 0.9), ("layer 9 at 5.1 m", 0.3 / 0.2)):
        assert 1.5 * entry(check, "ASD", depth).capacity == approx(10 + 20 * 0.3 * weighing * tan(30))


def test_a_group_with_no_connection_does_not_hide_one_that_fails():
    design = plain("segmental", "asd", 1)
    (group,) = design["wall"]["reinforcement"]
    weak = group | {"depths": group["depths"][:3], "connection": {"intercept": 1, "friction_angle": 5}}
    unknown = changed(group, connection=None, depths=group["depths"][3:])
    assert one(changed(design, wall__reinforcement=[weak, unknown]), "connection").status == "fail"


def test_a_tier_loads_the_wall_below_less_as_it_stands_further_back():
    def tension(offset):
        return one(changed(MSE, ground__tiers=[{"offset": offset, "height": 3}]), "rupture").demand

    assert tension(0.2) - one(MSE, "rupture").demand == approx(tan(27.5) ** 2 * 18 * 3 * 0.6, rel=0.02)
    assert tension(0.2) >= tension(4) > tension(30) == approx(one(MSE, "rupture").demand)


FAULTS = [
    ("basement", "prop", {"wall__props": [{"depth": 0, "spacing": 1, "capacity": 5}]}),
    ("basement", "base_slab", {"wall__slab_capacity": 20}),
    ("basement", "secondary_steel", {"wall__bars__secondary": {"diameter": 0.006, "spacing": 0.3}}),
    ("fence", "laps", {"wall__bars__lap": 0.2}),
    ("fence", "anchorage", {"wall__base_thickness": 0.15}),
    ("fence", "cover", {"wall__concrete__exposure": "XD3"}),
    ("fence", "stem_joint", {"loads": [{"type": "wall", "horizontal": 3000, "depth": 3, "action": "variable"}]}),
    ("masonry", "masonry_bending", {"wall__masonry__strength": 1000, "ground__slope": 25}),
    ("masonry", "masonry_shear", {"loads": [{"type": "wall", "horizontal": 200, "action": "variable"}]}),
    ("masonry", "masonry_compression", {"loads": [{"type": "wall", "vertical": 900, "action": "permanent"}]}),
    ("masonry", "masonry_detailing", {"wall__stem_top": 0.1, "wall__stem_bottom": 0.2}),
    ("counterfort", "counterfort_bending", {"wall__counterforts__bars": {"diameter": 0.008, "count": 2}}),
    ("counterfort", "counterfort_shear", {"wall__counterforts__spacing": 12, "wall__counterforts__ties": None}),
    ("counterfort", "counterfort_ties", {"wall__counterforts__ties": {"diameter": 0.006, "spacing": 0.4}}),
    ("gabion", "mesh", {"wall__mesh": {"strength": 10}}),
    ("segmental", "block_shear", {"wall__joint_shear_limit": 2}),
    ("segmental", "crest_toppling", {"loads": [{"type": "wall", "horizontal": 5, "action": "variable"}]}),
    ("segmental", "internal_sliding", {"wall__length": 1.2, "wall__joint_interlock": 0}),
]  # fmt: skip


@pytest.mark.parametrize(("kind", "check", "fault"), FAULTS, ids=[check for _, check, _ in FAULTS])
def test_each_check_fails_on_its_own_fault(kind, check, fault):
    design = plain(kind, "ec7-da1", 1)
    assert one(design, check).status != "fail" and one(changed(design, **fault), check).status == "fail"


def test_the_lowest_strip_between_counterforts_is_found_under_broken_ground():
    design = plain("counterfort", "ibc", 3)
    for height, slope in itertools.product((5.39, 5.4, 6.1), (0.02, 0.05)):
        level = changed(design, wall__height=height)
        broken = changed(level, ground__slope=f"{slope} deg", ground__slope_height=0.05)
        assert one(broken, "stem_bending").demand == approx(one(level, "stem_bending").demand, rel=0.01)


def test_rankine_hints_at_coulomb_only_where_the_back_leans():
    def said(design):
        return any("coulomb" in note for note in wallcheck.check(design, only=["sliding"]).assumptions)

    leaning = changed(plain("blocks", "asd", 1), wall__blocks__setback=0.2)
    assert said(leaning) and not said(changed(leaning, wall__blocks__setback=0))


@pytest.mark.parametrize(
    ("kind", "changes", "path"),
    [
        ("counterfort", {"wall__props": [{"depth": 0}]}, "wall.props"),
        ("gabion", {"wall__props": [{"depth": 0}]}, "wall.props"),
        ("basement", {"wall__props": [{"depth": 0}, {"depth": 1}]}, "wall.props[1]"),
        ("fence", {"wall__before_prop": True}, "wall.before_prop"),
        ("masonry", {"wall__masonry__construction": "hollow"}, "wall.masonry.construction"),
        ("segmental", {"wall__confined": {"interface_friction_angle": 20}}, "wall.blocks"),
        ("cantilever", {"wall__bars__stem": None, "wall__segments": [{"height": 1, "bars": BAR}, {}]},
         "wall.segments[1].bars"),
    ],
)  # fmt: skip
def test_a_combination_that_is_not_covered_is_refused_by_name(kind, changes, path):
    assert path in [problem.path for problem in problems(changed(plain(kind, "ec7-da1", 1), **changes))]


@pytest.mark.parametrize("kind", ["fence", "basement", "masonry", "counterfort", "gabion", "segmental"])
def test_movement_says_which_walls_it_cannot_model(kind):
    check = wallcheck.check(plain(kind, "asd", 1), only=["movement", "bearing"]).get("movement")
    assert check.status == "skipped" and "finite elements" in check.message


def big_blocks(**load):
    """Two courses, each 0.4 m high and 1 m wide, stand above the top layer. They are upright, and weigh 8.8 kN/m."""
    layers = MSE["wall"]["reinforcement"][0] | {"depths": [0.8, 1.6, 2.4]}
    wall = {"height": 3.2, "blocks": {"height": 0.4, "width": 1}, "unit_weight": 22, "reinforcement": [layers]}
    return changed(MSE, wall=MSE["wall"] | wall, loads=[{"type": "wall", "action": "variable", **load}])


# Coulomb's thrust on the top course, with ⅔φ on its back. NCMA leaves out its vertical part.
PHI, DELTA = radians(35), radians(35 * 2 / 3)
ON_TOP_COURSE = cos(PHI) ** 2 / (1 + (sin(PHI + DELTA) * sin(PHI) / cos(DELTA)) ** 0.5) ** 2 * 19 * 0.4**2 / 2


def test_a_moment_topples_the_top_course_alone():
    check = one(big_blocks(moment=4.2), "crest_toppling")
    assert (check.status, check.message.split(";")[0]) == ("fail", "joint 0.4 m down")
    assert (check.demand, check.capacity) == approx((4.2 + ON_TOP_COURSE * 0.4 / 3, 8.8 / 2 / 1.5))


def test_a_push_slides_the_top_course_alone():
    row = entry(one(big_blocks(horizontal=4), "block_shear"), "ASD", "joint 0.4 m down", "wall load")
    assert (row.demand, row.capacity) == approx((4 + ON_TOP_COURSE, 8.8 * tan(30) / 1.5))


def test_water_eases_the_ties_of_a_heel_that_has_lifted():
    """The ground does not push on its end, so the ties there hold its weight and its fill, less their buoyancy."""
    design = changed(plain("counterfort", "asd", 1), code="bolton", compaction=None, wall__height=6, wall__toe=0.3)
    design = changed(design, wall__base_width=2.6, wall__unit_weight=25, soils__fill__unit_weight=21)
    dry, wet = (
        one(changed(design, ground__water=water), "counterfort_ties").demand
        for water in (None, {"behind": 5, "front": 5, "unit_weight": 10})
    )
    assert (dry, wet) == approx((3 * (21 * 5.4 + 25 * 0.6), 3 * (21 * 5.4 + 25 * 0.6 - 10)), rel=1e-3)


@pytest.mark.parametrize(
    ("changes", "said"),
    [({"spacing": 4.5}, "spans 4.5 m"), ({"depths": [0.5, 1.5, 2.5, 4.1]}, "overhangs 1.9 m"), ({}, "")],
)
def test_a_facing_that_reaches_far_from_its_nails_warns(changes, said):
    design = changed(plain("nailed", "asd", 1), wall__height=6)
    design["wall"]["nails"][0] |= {"depths": [0.75, 2.25, 3.75, 5.25]} | changes
    expected = [f"the facing {said} with no nail, and failure there is not checked"] if said else []
    assert list(wallcheck.load(design).warnings) == expected
