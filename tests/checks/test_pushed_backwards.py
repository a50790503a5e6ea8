"""A wall can also fall towards its fill. Its mirror image, or a sum by hand, says what to expect."""

import pytest
from pytest import approx

import wallcheck

from support import MSE, changed, one

FREE = changed(
    code="ec7-da1",
    wall={**changed()["wall"], "height": 3.3, "embedment": 0.3, "base_width": 1.6, "base_thickness": 0.3},
    wall__stem_top=0.2,
    wall__stem_bottom=0.2,
    ground={"retained": "sand", "foundation": "sand", "below_crest": 3.0},
    methods={"unplanned_excavation": 0},
)


def stack(*steps, **ground):
    wall = {"type": "gravity", "embedment": 0.5, "unit_weight": 20, "joint_friction_angle": 35, "steps": list(steps)}
    return changed(wall=wall, ground={"retained": "sand", "foundation": "sand", **ground})


@pytest.mark.parametrize("code", ["ec7-da1", "ibc", "aashto-lrfd", "ntc2018"])
def test_an_earthquake_treats_a_free_standing_wall_and_its_mirror_image_alike(code):
    one_way, other = (changed(FREE, code=code, wall__toe=toe, seismic={"kh": 0.2}) for toe in (0.2, 1.2))
    assert one(one_way, "eccentricity").demand == approx(one(other, "eccentricity").demand, rel=0.01)


def test_a_seismic_load_on_a_free_standing_wall_acts_either_way():
    loads = [{"type": "wall", "horizontal": 3, "action": "seismic"}]
    one_way, other = (changed(FREE, wall__toe=toe, loads=loads) for toe in (0.2, 1.2))
    assert one(one_way, "eccentricity").demand == approx(one(other, "eccentricity").demand, rel=0.01)


def test_a_block_in_the_air_whose_weight_lies_behind_its_support_falls():
    steps = {"height": 1, "width": 2.5}, {"height": 1, "width": 1}, {"height": 1, "width": 1, "setback": 0.7}
    result = one(stack(*steps, below_crest=2.4), "joint_overturning")
    assert (result.status, result.demand) == ("fail", approx(20 * 0.2))


def test_the_fill_holds_a_block_that_leans_on_it_a_little():
    steps = {"height": 1, "width": 2.5}, {"height": 1, "width": 1, "setback": 0.5}
    assert one(stack(*steps), "joint_overturning").status == "pass"


def test_water_in_front_topples_a_course_as_water_behind_does():
    steps = {"height": 0.5, "width": 4}, {"height": 1.5, "width": 0.5, "setback": 1.75}
    front, behind = (
        one(stack(*steps, below_crest=1.5, water=water), "joint_overturning")
        for water in ({"behind": 1.5, "front": 0.2}, {"behind": 0.2, "front": 1.5})
    )
    assert front.demand == approx(9.81 * 1.3**3 / 6 + 9.81 * 1.3 * 0.5**2 / 3)
    assert front.utilisation == approx(behind.utilisation, rel=1e-3)


def test_a_load_above_the_crest_can_push_the_top_course_into_the_fill():
    pushed = stack({"height": 2, "width": 2.5}, {"height": 1, "width": 1})
    pushed["loads"] = [{"type": "wall", "horizontal": -12, "depth": -1.2, "action": "variable"}]
    result = one(pushed, "joint_overturning")
    assert (result.status, result.demand) == ("fail", approx(12 * 2.2))


def test_and_so_can_it_push_the_crest_of_a_block_wall():
    wall = changed(MSE, code="asd", wall__blocks={"height": 0.2, "width": 0.3}, wall__unit_weight=19)
    wall["loads"] = [{"type": "wall", "horizontal": -3, "depth": -1.0, "action": "variable"}]
    result = one(wall, "crest_toppling")
    assert (result.status, result.message.split(";")[0]) == ("fail", "joint 0.2 m down, backwards")


def test_accidental_loads_with_no_names_act_together():
    force, couple = {"horizontal": 4}, {"moment": 10}
    apart, together = (
        changed(FREE, wall__toe=0.7, loads=[{"type": "wall", "action": "accidental", **each} for each in loads])
        for loads in ([force, couple], [force | couple])
    )
    assert one(apart, "overturning").demand == approx(one(together, "overturning").demand)


def test_more_bars_than_the_top_of_a_counterfort_can_hold():
    starter = wallcheck.__path__[0] + "/cli/starters/counterfort.yaml"
    bars = {"wall.counterforts.bars": {"diameter": "40 mm", "count": 20}, "wall.counterforts.thickness": 0.2}
    (row,) = wallcheck.check(wallcheck.load(starter, overrides=bars), only=["counterfort_bending"]).checks
    assert row.status == "pass"
