"""Seepage, artesian water, drawdown, strength that grows with depth, zones, and nails."""

import math

import numpy as np
import pytest
from pytest import approx
from scipy.special import ellipk

import wallcheck
from wallcheck.analysis.actions import seepage

from support import changed, one, problems, tan

SAND = {"unit_weight": 18, "saturated_unit_weight": 20, "friction_angle": 34, "permeability": 1e-4}
SHEET = {
    "code": "asd",
    "wall": {"type": "embedded", "retained_height": 4, "embedment": 6},
    "soils": {"sand": SAND, "tight": SAND | {"permeability": 1e-11}},
    "ground": {"retained": "sand", "water": {"behind": 0, "front": 4, "flow": "seepage"}},
}
SLOPE = {
    "code": "asd",
    "wall": {"type": "none"},
    "soils": {"soil": {"unit_weight": 20, "saturated_unit_weight": 20, "friction_angle": 25, "cohesion": 10}},
    "ground": {"surface": [[-20, 0], [0, 0], [20, 10], [50, 10]], "strata": [{"soil": "soil"}], "bedrock": -5},
    "methods": {"slope": "bishop", "tension_crack": 0},
}
CIRCLE = {"centre": [5, 20], "radius": 22}
NAIL = {"length": 20, "inclination": 15, "spacing": 2, "bar_strength": 90, "head_strength": 90, "bond_strength": 60}


def net_of(design):
    return seepage.flow_net(wallcheck.load(design))


def factor(design):
    return one(design, "global_stability").capacity


def single_sheet(depth, **sand):
    """4 m of head on a sheet in a layer 12 m thick. A very open soil stands for the free water behind."""
    layers = [{"soil": "open", "thickness": 4}, {"soil": "sand", "thickness": 12}, {"soil": "tight"}]
    soils = {"open": SAND | {"permeability": 1}, "sand": SAND | sand, "tight": SHEET["soils"]["tight"]}
    return changed(SHEET, wall__embedment=depth, soils=soils, ground__retained=layers)


@pytest.mark.parametrize("depth", [3, 6, 9])
def test_a_single_sheet_pile_has_harrs_flow_and_exit_gradient(depth):
    net, m = net_of(single_sheet(depth)), math.sin(math.pi * depth / 24)
    assert net.discharge == approx(1e-4 * 4 * ellipk(1 - m**2) / (2 * ellipk(m**2)), rel=0.01)
    at_exit, below, at_toe = (net.between_nodes.at(-1e-6, level) for level in (depth, depth - 0.1, 0.0))
    assert (below - at_exit) / 0.1 == approx(math.pi * 4 / (4 * 12 * m * ellipk(m**2)), rel=0.01)
    assert at_toe - at_exit == approx(2, rel=0.01)


def test_anisotropic_ground_flows_by_the_mean_of_its_permeabilities():
    assert net_of(single_sheet(6, vertical_permeability=2.5e-5)).discharge == approx(5e-5 * 4 / 2, rel=0.01)


def test_kozenys_dam():
    """The upstream face is the equipotential that has the same focus, the start of the drain, as the water table."""
    head, reach = 10.0, 20.0
    y0 = math.hypot(reach, head) - reach
    heel = head**2 / (2 * y0)
    face = [[y**2 / (4 * heel) - heel, y] for y in np.linspace(0, 11, 12).tolist()]
    water = {"line": [[-30, head], [-reach, head], [0, 0], [8, 0]], "flow": "seepage", "drains": [[[0, 0], [8, 0]]]}
    dam = changed(SLOPE, soils={"soil": SAND}, ground__surface=[[-30, 0], *face, [3, 11], [8, 0]], ground__bedrock=0)
    net = net_of(changed(dam, ground__water=water))
    assert net.discharge == approx(1e-4 * y0, rel=0.02)
    table = np.array(net.water_table()).T
    for x in (-15, -10, -5):
        assert np.interp(x, *table) == approx(math.sqrt(y0**2 - 2 * y0 * x), rel=0.02)


def test_a_narrow_dig_takes_more_of_the_head_and_a_far_source_gives_less():
    wide, narrow, fed = (
        one(changed(SHEET, ground__water=SHEET["ground"]["water"] | more), "piping").demand
        for more in ({}, {"width": 3}, {"distance": 60})
    )
    assert fed < wide < narrow < 9.81 * 4
    assert wide == approx(one(changed(SHEET, ground__water__flow=None), "piping").demand, rel=0.06), (
        "Bent Hansen's head"
    )


def test_a_tight_layer_in_front_takes_the_whole_head_in_piping_and_in_uplift():
    layers = [{"soil": "sand", "thickness": 4}, {"soil": "tight", "thickness": 2}, {"soil": "sand"}]
    design = changed(SHEET, ground__retained=layers, ground__water__distance=30)
    assert one(design, "piping").values["gradient"].value == approx(4 / 2, rel=0.01)
    assert one(design, "uplift").demand == approx(9.81 * 6, rel=0.01)


@pytest.mark.parametrize("check", ["embedment", "wall_bending", "global_stability"])
def test_with_no_fall_in_head_seepage_is_still_water(check):
    level = changed(SHEET, wall__moment_capacity=500, ground__water__behind=2, ground__water__front=2)
    assert one(level, check).demand == approx(one(changed(level, ground__water__flow=None), check).demand, rel=1e-4)
    assert one(level, check).capacity == approx(one(changed(level, ground__water__flow=None), check).capacity, rel=2e-3)


def test_the_flow_net_loads_the_wall_much_as_linear_seepage_does():
    by_net, linear = (
        one(changed(SHEET, ground__water__flow=flow), "embedment").capacity for flow in ("seepage", "linear_seepage")
    )
    assert by_net != approx(linear, rel=1e-3) and by_net == approx(linear, rel=0.15)


def mirrored(design):
    def flipped(line):
        return [[-x, y] for x, y in line]

    design = changed(design, ground__surface=flipped(design["ground"]["surface"]))
    if "water" in design["ground"]:
        design["ground"]["water"]["line"] = flipped(design["ground"]["water"]["line"])
    return design


def test_seepage_through_a_slope_lowers_its_factor_either_way_round():
    wet = changed(SLOPE, ground__water={"line": [[-20, 0], [0, 0], [20, 1], [50, 9]], "flow": "seepage"})
    assert factor(wet) < 0.9 * factor(SLOPE)
    assert factor(mirrored(wet)) == approx(factor(wet), rel=0.01)
    drained = changed(wet, ground__water__drains=[[[0, 0], [25, 0]]])
    assert factor(drained) > 1.1 * factor(wet)


def test_a_tight_core_takes_nearly_all_the_head_as_dupuit_says():
    core = {"soil": "core", "points": [[28, -1], [38, -1], [38, 10], [28, 10]]}
    surface, line = [[-15, 0], [0, 0], [27, 10], [39, 10], [61, 0], [75, 0]], [[-15, 8], [21.6, 8], [61, 0]]
    dam = changed(
        SLOPE, soils={"soil": SAND, "core": SAND | {"permeability": 1e-7}}, ground__surface=surface, ground__bedrock=0
    )
    net = net_of(changed(dam, ground__zones=[core], ground__water={"line": line, "flow": "seepage"}))
    assert net.discharge == approx(1e-7 * 8**2 / (2 * 10), rel=0.03)


ARTESIAN = changed(SHEET, ground__retained=[{"soil": "tight", "thickness": 12}, {"soil": "sand"}])
ARTESIAN["ground"]["water"] = {"behind": 4, "front": 4, "artesian": {"soil": "sand", "head": -2}}


def test_artesian_water_lifts_the_floor_and_takes_from_the_passive_pressure():
    lifted = one(ARTESIAN, "uplift")
    assert (lifted.demand, lifted.capacity) == approx((9.81 * 14, 20 * 8 / 1.25))
    values = one(changed(ARTESIAN, wall__props=[{"depth": 0}]), "embedment").values
    assert values["passive_force"].value == approx(tan(62) ** 2 * (20 - 9.81 * 14 / 8) * 6**2 / 2)


def test_artesian_water_under_a_slope_is_a_higher_line_within_its_layer():
    strata = [{"soil": "clay"}, {"soil": "soil", "top": [[0, 0]]}]
    design = changed(
        SLOPE,
        soils__clay={"unit_weight": 20, "saturated_unit_weight": 20, "undrained_strength": 40},
        ground__strata=strata,
    )
    design = changed(design, ground__surface=[[-20, 2], [0, 2], [20, 10], [50, 10]], methods__slip_surface=CIRCLE)
    still = changed(design, ground__water={"line": [[0, 2]]})
    same, higher = (changed(still, ground__water__artesian={"soil": "soil", "head": head}) for head in (2, 4))
    assert factor(same) == approx(factor(still)) and factor(higher) < 0.95 * factor(still)


def test_after_rapid_drawdown_the_water_table_is_the_surface():
    full = changed(SLOPE, ground__water={"line": [[0, 10]], "drawdown": 0}, methods__slip_surface=CIRCLE)
    emptied = changed(full, ground__water={"line": SLOPE["ground"]["surface"]})
    assert "after drawdown" in one(full, "global_stability").arrangement
    assert factor(full) == approx(factor(emptied), rel=1e-4)


def test_drawdown_in_front_of_a_wall():
    full = changed(SHEET, ground__water={"behind": 1, "front": 1, "drawdown": 4})
    emptied = changed(SHEET, ground__water={"behind": 1, "front": 4})
    for check in ("embedment", "piping"):
        assert one(full, check).utilisation == approx(one(emptied, check).utilisation)


CLAY = {"unit_weight": 18, "undrained_strength": 20, "undrained_strength_gradient": 3}


def test_a_plane_through_clay_that_grows_stronger_has_its_mean_strength():
    cut = changed(SLOPE, soils={"soil": CLAY}, ground__surface=[[-10, 0], [0, 0], [0, 6], [20, 6]])
    cut["methods"] = {"slip_surface": {"points": [[0, 0], [6, 6]]}, "tension_crack": 0}
    assert factor(cut) == approx(4 * (20 + 3 * 3) / (18 * 6), rel=0.003)


def test_the_passive_force_of_clay_that_grows_stronger():
    design = changed(SHEET, soils={"sand": CLAY}, ground__water=None, wall__props=[{"depth": 0}])
    assert one(design, "embedment").values["passive_force"].value == approx(9 * 36 + 2 * 6 * (20 + 3 * 7), rel=0.003)


def test_a_zone_is_the_stratum_that_it_draws():
    design = changed(
        SLOPE, soils__weak={"unit_weight": 18, "friction_angle": 2, "cohesion": 15}, methods__slip_surface=CIRCLE
    )
    as_zone = changed(design, ground__zones=[{"soil": "weak", "points": [[-99, 1], [99, 1], [99, -9], [-99, -9]]}])
    as_stratum = changed(design, ground__strata=[{"soil": "soil"}, {"soil": "weak", "top": [[0, 1]]}])
    assert factor(as_zone) == approx(factor(as_stratum)) and factor(as_zone) < 0.8 * factor(design)
    assert any("only 2 degrees" in text for text in wallcheck.check(as_zone).warnings)


def test_loads_on_a_slope_turn_it_by_their_moments():
    design = changed(SLOPE, soils={"soil": {"unit_weight": 20, "undrained_strength": 50}}, methods__slip_surface=CIRCLE)

    def gain(**load):
        return 1 / factor(changed(design, loads=[{"action": "permanent", **load}])) - 1 / factor(design)

    behind, at_toe = gain(type="line", force=100, offset=1), gain(type="strip", pressure=50, width=2, offset=-22)
    assert at_toe / behind == approx((-1 - 5) / (21.25 - 5), rel=1e-3)


def test_nails_add_their_pull_to_a_plane_in_drained_soil():
    design = changed(
        SLOPE, wall={"type": "nailed", "height": 6, "nails": [NAIL | {"depths": [2, 4]}]}, ground={"retained": "soil"}
    )
    design["methods"] = {"slip_surface": {"points": [[0, 0], [6, 6]]}, "tension_crack": 0}
    pull, weight, root = 2 * 90 / 1.8 / 2, 360 / math.sqrt(2), math.sqrt(2)
    assert factor(design) == approx(
        (60 * root + (weight + pull * math.sqrt(0.75)) * tan(25)) / (weight - pull / 2), rel=1e-3
    )


def test_nails_hold_a_slope_that_faces_either_way():
    nailed = changed(SLOPE, wall__nails=[NAIL | {"depths": [3, 5, 7, 9]}])
    assert factor(nailed) > 1.05 * factor(SLOPE)
    assert factor(mirrored(nailed)) == approx(factor(nailed), rel=1e-3)


@pytest.mark.parametrize("weak", [{"length": 1.5}, {"bond_strength": 5}, {"bar_strength": 20}, {"head_strength": 0}])
def test_each_part_of_a_nail_can_fail_the_wall(weak):
    strong = NAIL | {"depths": [0.75, 2.25, 3.75, 5.25], "length": 8, "bar_strength": 300, "head_strength": 200}
    design = changed(SLOPE, soils={"soil": SAND}, ground={"retained": "soil"}, methods=None)
    sound, faulty = (
        changed(design, wall={"type": "nailed", "height": 6, "nails": [row]}) for row in (strong, strong | weak)
    )
    assert (wallcheck.check(sound).status, wallcheck.check(faulty).status) == ("pass", "fail")


@pytest.mark.parametrize(
    ("design", "said"),
    [
        (changed(SHEET, soils__sand__friction_angle=2), "beside a wall"),
        (
            changed(SHEET, loads=[{"type": "line", "force": 9, "offset": -1, "action": "variable"}]),
            "must not be negative",
        ),
        (changed(SHEET, ground__water={"behind": 0, "front": 4, "width": 9}), "needs flow: seepage"),
        (changed(ARTESIAN, ground__water__flow="seepage"), "cannot be combined"),
        (changed(ARTESIAN, ground__water__artesian__soil="tight"), "below some other soil"),
        (changed(single_sheet(6), soils__sand__permeability=None), "there are several soils"),
        (changed(SHEET, ground__water__drawdown=5), "none to draw down"),
        (changed(SLOPE, wall__nails=[NAIL | {"depths": [12]}]), "not on the face"),
        (
            changed(SLOPE, ground__zones=[{"soil": "soil", "points": [[0, 0], [5, 4], [5, 0], [0, 5]]}]),
            "crosses itself",
        ),
    ],
)
def test_what_cannot_be_is_refused(design, said):
    assert said in problems(design)[0].message
