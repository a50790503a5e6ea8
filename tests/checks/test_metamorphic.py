"""What must hold between two designs, for seeded walls of every type under every code.

Weaker soil, higher water or a heavier harmful load never helps. An equivalent description gives the same result. A tiny
change makes no jump. docs/results.md lists the exceptions, with their reasons; the tests here name those they need.
"""

import random

import pytest
from pytest import approx

import wallcheck

from random_designs import EVERYDAY, EXCAVATIONS, FEATURES, KINDS, codes_for, height, plain
from support import changed, sampled, used

SEARCHES = ("global_stability", "compound_stability")
SEARCH_NOISE = 0.01
"""A search may stop this far above the least factor, and not at the same place for two designs."""

# These measure a difference of large forces, or take the size of something that may have either sign.
BALANCES = {"eccentricity", "sls_rotation", "settlement", "compaction", "vertical_equilibrium"}
BALANCES |= {f"{member}_{kind}" for member in ("heel", "toe") for kind in ("bending", "shear", "cracking")}
# The ties hold the heel, whose net load falls where water buoys up its fill, or where the ground pushes up harder.
BALANCES |= {"mesh", "counterfort_ties"}
STEM = {"stem_bending", "stem_cracking", "masonry_bending"}
# This one falls where a straight end no longer fits, and a bent one takes its place.
ANCHORAGE = {"anchorage"}
# These are found on the shortest wall that stands, which changes with the soil and the loads.
OF_SHORTEST_WALL = {"wall_bending", "wall_shear", "prop"}
OF_SPRINGS = {"wall_shear", "deep_slip"}


def is_embedded(design):
    return design["wall"]["type"] == "embedded"


def drawn(kind, code, seed):
    """A wall with two or three features that it accepts, and perhaps a weaker layer beneath it."""
    draw, design = random.Random(f"{kind} {code} {seed}"), plain(kind, code, seed)
    if (kind, code) == ("none", "bolton"):  # with no cohesion a skin slide would govern, whatever the change
        design = changed(design, soils__fill__undrained_strength=40)
    if "foundation" in design["ground"] and draw.random() < 0.4:
        layers = [{"soil": "sand", "thickness": draw.uniform(0.3, 3)}, {"soil": "silt"}]
        design = changed(design, ground__foundation=layers)
    slow = {"broken slope", "earthquake"} if is_embedded(design) and (seed, code) != (0, "asd") else set()
    for name in draw.sample(sorted(FEATURES.keys() - slow), 2 if is_embedded(design) else 3):
        try:
            wallcheck.load(FEATURES[name](design))
            design = FEATURES[name](design)
        except wallcheck.DesignError:
            continue
    return design


def walls(seeds):
    """The everyday walls share their methods with the others, so they take the seeds in turn."""
    found = [(kind, code, seed) for kind in KINDS for code in codes_for(kind) for seed in seeds]
    found += [(kind, code, seeds[turn % len(seeds)]) for kind in EVERYDAY for turn, code in enumerate(codes_for(kind))]
    dug = [(kind, code, seeds[turn % len(seeds)]) for kind in EXCAVATIONS for turn, code in enumerate(codes_for(kind))]
    return sampled(found, 0.4, seeds[0]) + sampled(dug, 0.15, seeds[0])


def utilisations(design, code):
    """Slip searches are slow, and take nothing from a code but its factors, so one code stands for the rest."""
    quick = design["wall"]["type"] not in ("none", "nailed") and code != "ec7-da3"
    checks = wallcheck.check(design, skip=SEARCHES if quick else SEARCHES[1:]).checks
    return {check.id: used(check) for check in checks if check.status != "skipped"}


def require_no_help(before, after, excepted):
    helped = {
        name: (before[name], after[name])
        for name in before.keys() & after.keys() - excepted
        if after[name] < min(2, before[name] * (1 - (0.01 if name in (*SEARCHES, *OF_SHORTEST_WALL) else 1e-4)))
    }
    assert helped == {}


def balances(design):
    """Wind also pushes against the earth, and a prop shares the moment with the base."""
    found = BALANCES | ANCHORAGE
    if any(load["action"] == "wind" for load in design.get("loads", [])):
        found |= STEM | {"joint_sliding", "joint_overturning"}
    return found | (STEM | {"bearing", "laps"} if "base_restrained" in design["wall"] else set())


def require_alike(before, after, within):
    assert after.keys() == before.keys()
    for name, value in before.items():
        assert after[name] == approx(value, rel=within + SEARCH_NOISE * (name in SEARCHES), abs=within / 10), name


def with_soil(design, name, key, change):
    return changed(design, **{f"soils__{name}__{key}": design["soils"][name][key] + change})


def with_water(design, depth):
    h = height(design)
    if design["wall"]["type"] == "none":
        return changed(design, ground__water={"line": [[10, 0], [10 + 2 * h, (1 - depth) * h]]})
    return changed(design, ground__water={"behind": depth * h, "front": h})


def with_load(design, load):
    return changed(design, loads=[*design.get("loads", []), load])


def harmful_load(design, draw, size):
    """One that pushes the wall or the slope, and that the wall does not carry."""
    wall = design["wall"]
    beyond = wall.get("base_width") or wall.get("length") or height(design) * (wall["type"] == "gravity")
    loads = [
        {
            "type": "strip",
            "pressure": 40 * size,
            "width": draw.uniform(0.3, 3),
            "offset": beyond + draw.uniform(0.5, 3),
        },
        {"type": "surcharge", "pressure": 10 * size},
    ]
    if wall["type"] != "none":
        loads.append({"type": "line", "force": 30 * size, "offset": beyond + draw.uniform(0.5, 3)})
    return draw.choice(loads) | {"action": "variable"}


@pytest.mark.parametrize(("kind", "code", "seed"), walls(range(2)))
def test_weaker_soil_higher_water_or_a_heavier_load_never_helps(kind, code, seed):
    design = drawn(kind, code, seed)
    before = utilisations(design, code)
    soil = random.Random(seed + len(code)).choice(["fill", "sand"] if "foundation" in design["ground"] else ["fill"])
    require_no_help(before, utilisations(with_soil(design, soil, "friction_angle", -2), code), balances(design))

    low, high = (utilisations(with_water(design, depth), code) for depth in (0.7, 0.4))
    # A flood adds less to a wall on springs that was built, and has already yielded, under higher water.
    is_flooded_later = kind in ("strutted", "anchored") and "accidental_water" in design["ground"]
    require_no_help(low, high, balances(design) | (OF_SPRINGS if is_flooded_later else set()))

    light, heavy = (with_load(design, harmful_load(design, random.Random(seed), size)) for size in (1, 2))
    require_no_help(before, lighter := utilisations(light, code), ANCHORAGE)
    require_no_help(lighter, utilisations(heavy, code), ANCHORAGE)


def restated(design):
    """The same wall: layers split, soils copied under other names, loads halved and in another order."""
    ground, soils = dict(design["ground"]), dict(design["soils"])
    soils |= {f"{name} again": soil for name, soil in design["soils"].items()}
    for key in {"retained", "foundation"} & ground.keys():
        first, *rest = [{"soil": ground[key]}] if isinstance(ground[key], str) else ground[key]
        again = {"soil": f"{first['soil']} again"} | ({"thickness": first["thickness"] - 0.2} if rest else {})
        ground[key] = [{"soil": first["soil"], "thickness": 0.2}, again, *rest]
    if "strata" in ground:
        top = 0.8 * height(design)
        ground["strata"] = [
            ground["strata"][0],
            {"soil": "fill again", "top": [[0, top], [40, top]]},
            *ground["strata"][1:],
        ]
        ground["surface"] = [[-5, 0], *ground["surface"][1:], [45, height(design)]]
    loads = []
    for load in design.get("loads", []):
        halved = load["type"] == "surcharge" and load["action"] == "permanent"
        loads += [load | {"pressure": load["pressure"] / 2}] * 2 if halved else [load]
    wall = dict(design["wall"])
    if "top_width" in wall:
        h, lean, top = wall.pop("height"), wall.pop("front_batter"), wall.pop("top_width")
        wall["outline"] = [[0, 0], [wall.pop("base_width"), 0], [lean + top, h], [lean, h]]
    return {**design, "wall": wall, "ground": ground, "soils": soils, "loads": loads[::-1]}


@pytest.mark.parametrize(("kind", "code", "seed"), walls([2]))
def test_an_equivalent_description_gives_the_same_result(kind, code, seed):
    design = drawn(kind, code, seed)
    if (kind, code) == ("nailed", "ec7-da2*"):
        pytest.xfail("in wet ground the search finds a surface with level side forces, 7% worse, for only one of them")
    require_alike(utilisations(design, code), utilisations(restated(design), code), 1e-6)


@pytest.mark.parametrize(("kind", "code", "seed"), walls([3]))
def test_a_tiny_change_makes_no_jump(kind, code, seed):
    """The changes cross the borders between methods: none or a trace of a slope, cohesion, a load or a layer."""
    design = drawn(kind, code, seed)
    nudged = with_load(design, harmful_load(design, random.Random(seed), 0.003))
    shaken_water = "seismic" in design and "water" in design["ground"]
    nudged = changed(nudged, soils__sand__cohesion=0.01, soils__silt__cohesion=0.0 if shaken_water else 0.01)
    if kind != "none":
        nudged = restated(nudged)
        nudged = with_soil(
            with_soil(nudged, "fill again", "friction_angle", -0.01), "sand again", "friction_angle", -0.01
        )
        unlike_wedges = shaken_water or code == "hb016" or kind in ("gabion", "blocks", "segmental")
        if "slope" not in design["ground"] and not unlike_wedges and (not is_embedded(design) or code == "asd"):
            nudged = changed(nudged, ground__slope="0.02 deg", ground__slope_height=0.05)
        if "front_slope" not in design["ground"] and code != "hb016":
            nudged = changed(nudged, ground__front_slope="0.02 deg")
            if kind == "nailed":
                nudged = changed(nudged, ground__front_slope_height=0.01)
    require_alike(utilisations(design, code), utilisations(nudged, code), 0.02)
