"""Every type of wall, under every code, with every feature: it has its effect, or it is refused by name."""

import math

import pytest

import wallcheck

from random_designs import CODES, EVERYDAY, EXCAVATIONS, FEATURES, FOR_EVERY_KIND, KINDS, codes_for, plain
from support import changed, in_us_units, sampled, used

KEYS = {
    "water": "ground.water",
    "layers": "ground",
    "broken slope": "ground.slope",
    "front slope": "ground.front_slope",
}
KEYS |= {"slope": "ground.slope", "earthquake": "seismic", "flood": "ground.accidental_water"}
SLOPES = ("none", "nailed")
SEARCHES = ("global_stability", "compound_stability")

# The checks whose demand or capacity each feature must change. Any may change others too.
OUTER = {"sliding", "bearing", "overturning", "eccentricity", "level_sliding", "joint_sliding", "mesh", "base_slab"}
RIGID = {"compaction", "sls_rotation"}
CONCRETE = {
    f"{member}_{kind}" for member in ("stem", "heel", "toe", "masonry", "counterfort") for kind in ("bending", "shear")
}
INNER = {"rupture", "pullout", "connection", "block_shear"}
SHEET = {"embedment", "wall_bending", "wall_shear", "prop", "anchor_bond", "deep_slip", "waling", "lagging"}
ALL = OUTER | RIGID | CONCRETE | INNER | SHEET | {"global_stability"}
EFFECTS = dict.fromkeys(FEATURES, ALL) | {
    "front slope": {"bearing", "global_stability"} | SHEET,
    "layers": ALL - INNER,
    "earthquake": ALL - RIGID,
    # A load that helps a check is left off, if it is variable.
    "line": {"bearing", "stem_bending", "stem_shear"} | RIGID | INNER | SHEET,
    "wall": ALL - {"global_stability"},
    **dict.fromkeys(("wind", "impact", "flood", "seismic load"), ALL - RIGID),
    "point": {"bearing", "stem_bending", "stem_shear"} | RIGID | INNER | SHEET,
}

UNMOVED = {
    "basement": {"front slope": {"prop"}},
    # A shallow section governs, where the roller's pressure is far above that of the earth.
    "masonry": dict.fromkeys(("slope", "broken slope"), frozenset({"compaction"})),
    "gabion": dict.fromkeys(("slope", "broken slope", "water", "layers"), frozenset({"compaction"})),
    # Loads on the wall go to the piles, and the lagging has the active pressure whatever lies in front.
    "strutted": dict.fromkeys(("front slope", "wall", "wind"), frozenset({"lagging"})),
    # The lowest strip governs, and under hb016 a surcharge does not reach so deep.
    "counterfort": dict.fromkeys(("paving", "traffic"), frozenset({"stem_shear"})),
}


def every_case(result):
    return {
        check.id: {(round(row.demand or 0, 9), round(row.capacity or 0, 9)) for row in check.combinations}
        for check in result.checks
    }


def run(design, code):
    """Slip searches are slow, and take nothing from a code but its factors, so one or two codes stand for the rest."""
    searched = ("asd",) if len(design["wall"].get("props", [])) > 1 else ("asd", "ec7-da3")
    quick = design["wall"]["type"] not in SLOPES and code not in searched
    return wallcheck.check(design, skip=SEARCHES if quick else SEARCHES[1:])


# The everyday walls share their methods with the others, so each takes every third code.
PAIRS = [(kind, code) for kind in KINDS for code in CODES]
PAIRS += [(kind, code) for turn, kind in enumerate(EVERYDAY) for code in CODES[turn % 3 :: 3]]


DUG = [(kind, code) for kind in EXCAVATIONS for code in CODES]


@pytest.mark.parametrize(("kind", "code"), sampled(PAIRS, 0.5) + sampled(DUG, 0.15))
def test_each_feature_has_its_effect_or_is_refused(kind, code):
    design = plain(kind, code, 1)
    if code not in codes_for(kind):
        with pytest.raises(wallcheck.DesignError, match=f"{code} has no rules for {design['wall']['type']} walls"):
            wallcheck.load(design)
        return
    if (kind, code) == ("none", "bolton"):  # with no cohesion a skin slide would govern, whatever the load
        design = changed(design, soils__fill__undrained_strength=40)
    before = run(design, code)
    if kind == "nailed" and code not in FOR_EVERY_KIND:
        assert before.status == "fail" and f"{code} defines no factor for it" in before.get("global_stability").message
        return
    assert all(math.isfinite(used(check)) for check in before.checks if check.status != "skipped")
    ran, ignored = {check.id for check in before.checks if check.status != "skipped"}, {}
    for name, add in FEATURES.items():
        try:
            after = every_case(run(add(design), code))
        except wallcheck.DesignError as error:
            assert all(problem.path.startswith(KEYS.get(name, "loads")) for problem in error.problems), name
            assert kind in SLOPES or (name, code) in (("earthquake", "hb016"), ("earthquake", "bolton"))
            continue
        moved = (EFFECTS[name] & ran) - UNMOVED.get(kind, {}).get(name, set())
        if same := {check for check in moved if after[check] == every_case(before)[check]}:
            ignored[name] = same
    assert ignored == {}


def for_every_kind(pairs):
    return [(kind, code) for kind, code in pairs if code in FOR_EVERY_KIND]


@pytest.mark.parametrize(("kind", "code"), sampled(for_every_kind(PAIRS), 0.5) + sampled(for_every_kind(DUG), 0.15))
def test_us_units_give_the_same_utilisations(kind, code):
    design = plain(kind, code, 2)
    for name in ("water", "layers", "surcharge", "earthquake", *("wall", "lateral") * (kind not in SLOPES)):
        design = FEATURES[name](design)
    design = changed(design, ground__water__unit_weight=9.81)
    if design["wall"]["type"] in KINDS[:2]:
        design = changed(design, wall__unit_weight=25)
    skip = () if kind in SLOPES else SEARCHES
    ours, theirs = (
        [used(check) for check in wallcheck.check(d, skip=skip).checks] for d in (design, in_us_units(design))
    )
    # Springs are solved until the forces on the whole wall balance to 1e-5 of its pressure.
    assert theirs == pytest.approx(ours, rel=1e-3 if kind in SLOPES else 2e-5 if kind in EXCAVATIONS else 1e-6)


@pytest.mark.parametrize(
    ("kind", "changes", "said"),
    [
        (
            "embedded",
            {"code": {"name": "asd", "safety_factors": {"sliding": 2}}},
            "safety_factors.sliding has no effect",
        ),
        ("gravity", {"methods__finite_elements": {"mesh": "fine"}}, "which run on request"),
        ("gravity", {"methods": {"depth_factors": True, "bearing": {"allowable": 300}}}, "depth_factors has no effect"),
        ("mse", {"soils__fill__shear_modulus_gradient": 5000}, "only embedded walls"),
        ("none", {"soils__fill__ka": 0.3}, "no effect on a bare slope"),
    ],
)
def test_a_key_that_does_nothing_for_this_wall_is_named(kind, changes, said):
    def text(design):
        result = wallcheck.check(design, skip=() if kind == "none" else SEARCHES)
        return " ".join(result.warnings + result.assumptions)

    assert said in text(changed(plain(kind, "asd", 1), **changes)) and said not in text(plain(kind, "asd", 1))
