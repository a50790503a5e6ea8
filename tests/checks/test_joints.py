"""The part of a gravity wall above each joint is a wall of its own."""

import math

import pytest
from pytest import approx

import wallcheck

from random_designs import CODES, FEATURES, plain
from support import changed, one, sample, tan, used

JOINTS = ("joint_sliding", "joint_overturning")
KA = tan(28) ** 2
THRUST, MOMENT = KA * (18 * 2.5**2 / 2 + 10 * 2.5), KA * (18 * 2.5**3 / 6 + 10 * 2.5**2 / 2)
WEIGHT = 17 * 0.5 * 2.5
OUTLINE = [[0, 0], [3.5, 0], [3.5, 1], [0.8, 1], [0.8, 3.5], [0.3, 3.5], [0.3, 1], [0, 1]]


def test_the_upper_courses_topple_and_slide_while_the_whole_wall_stands():
    result = wallcheck.check(sample("upper-courses"), only=("overturning", *JOINTS))
    assert [check.status for check in result.checks] == ["pass", "fail", "fail"]
    assert result.get("joint_overturning").factor_of_safety == approx(WEIGHT * 0.25 / MOMENT)
    assert result.get("joint_overturning").factor_of_safety == approx(0.24, abs=0.005)
    assert result.get("joint_sliding").factor_of_safety == approx(WEIGHT * tan(30) / THRUST)
    assert "2.5 m down" in result.get("joint_sliding").message


def test_the_same_light_wall_as_an_outline_has_no_bond_either():
    design = changed(sample("upper-courses"), wall__steps=None, wall__outline=OUTLINE)
    assert one(design, "joint_overturning").factor_of_safety == approx(WEIGHT * 0.25 / MOMENT)


def test_a_bond_carries_the_moment_that_cracks_the_joint():
    design = changed(
        sample("upper-courses"),
        wall__joint_tensile_strength=1500,
        wall__joint_cohesion=80,
        wall__joint_friction_angle=40,
    )
    assert one(design, "joint_overturning").factor_of_safety == approx((1500 * 0.5 + WEIGHT) * 0.5 / 6 / MOMENT)
    assert one(design, "joint_sliding").factor_of_safety == approx((WEIGHT * tan(40) + 80 * 0.5) / THRUST)


def test_a_thin_stem_of_mass_concrete_fails_with_the_default_bond():
    design = changed(sample("upper-courses"), wall__steps=None, wall__outline=OUTLINE, wall__unit_weight=24)
    assert one(design, "joint_overturning").factor_of_safety == approx((200 * 0.5 + 24 * 1.25) * 0.5 / 6 / MOMENT)


@pytest.mark.parametrize("code", CODES)
def test_a_sound_monolithic_wall_passes_with_traffic_and_a_handrail(code):
    rail = {"type": "wall", "horizontal": 0.75, "moment": 0.8, "action": "variable"}
    design = changed(plain("gravity", code, 1), wall__top_width=0.45, loads=[rail])
    assert wallcheck.check(FEATURES["surcharge"](design), only=JOINTS).status == "pass"


@pytest.mark.parametrize(("width", "status"), [(0.9, "fail"), (1.05, "pass")])
def test_aashto_holds_the_resultant_on_a_dry_joint_within_the_middle_two_thirds(width, status):
    """The course is 2 m high, with 1.5 on the thrust and 0.9 on its weight. So e/B is 0.41 or 0.30."""
    steps = [{"height": 1, "width": 3}, {"height": 2, "width": width}]
    design = changed(sample("upper-courses"), code="aashto-lrfd", wall__steps=steps, loads=[])
    tipping, weight = 1.5 * KA * 18 * 2**3 / 6, 0.9 * 17 * 2 * width
    result = one(design, "joint_overturning")
    assert result.status == status and result.utilisation == approx(tipping / (weight * width / 3))
    bonded = one(changed(design, wall__joint_tensile_strength=10), "joint_overturning")
    assert bonded.utilisation == approx(tipping / (weight * width / 2))


def test_a_course_that_overhangs_in_front_turns_about_the_edge_below_it():
    steps = [{"height": 1, "width": 3}, {"height": 1, "width": 1.5, "setback": -0.5}]
    design = changed(sample("upper-courses"), wall__steps=steps, loads=[])
    assert one(design, "joint_overturning").factor_of_safety == approx(17 * 1.5 * 0.25 / (KA * 18 / 6))


@pytest.mark.parametrize(
    "feature", sorted(set(FEATURES) - {"front slope", "layers", "lateral", "seismic load", "traffic"})
)
@pytest.mark.parametrize("code", ["asd", "ec7-da1", "ec7-da2*", "aashto-lrfd"])
def test_a_joint_is_as_safe_as_the_same_courses_on_the_ground(code, feature):
    steps = [{"height": 1.5, "width": 3.5}, {"height": 1.5, "width": 2.4, "setback": 0.2}]
    alone = changed(
        code=code, wall={"type": "gravity", "embedment": 0, "steps": steps}, methods__base_friction_angle=33
    )
    alone = FEATURES[feature](changed(alone, wall__height=3, wall__joint_friction_angle=33))
    stacked = changed(alone, wall__height=None, wall__steps=[{"height": 1, "width": 9}, *steps])
    for whole, joint in (("sliding", "joint_sliding"), ("overturning", "joint_overturning")):
        rows = [row for row in one(stacked, joint).combinations if "3 m down" in row.arrangement]
        on_joint, on_ground = max(map(used, rows)), used(one(alone, whole))
        if (code, whole) == ("aashto-lrfd", "overturning"):  # the joint has the limit on eccentricity as well
            assert on_joint >= on_ground * (1 - 1e-9)
            continue
        assert on_joint == approx(on_ground) if on_ground < math.inf else on_joint > 1, "a base that tips cannot slide"
