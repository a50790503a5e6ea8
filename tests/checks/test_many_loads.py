"""Among many loads, the search finds the worst of all their arrangements."""

import math
import random
from itertools import product

import pytest
from pytest import approx

import wallcheck
from wallcheck.analysis.actions import loads
from wallcheck.analysis.ground import ground_model, surfaces
from wallcheck.analysis.situations import Analysis
from wallcheck.checks import CHECKS
from wallcheck.checks.ground import global_stability

import random_designs
from support import EMBEDDED, ROOT, changed, one, sampled, used

SLIPS = ("global_stability", "compound_stability")
WALLS = [kind for kind in (*random_designs.KINDS, *random_designs.EVERYDAY) if kind != "none"]


def mixed(kind, seed, count=7):
    """Loads that help as well as harm: over the heel and beyond it, and either way on the wall."""
    draw = random.Random(f"{kind} {seed}")
    design = random_designs.plain(kind, draw.choice(("asd", "ec7-da1", "aashto-lrfd")), seed)
    height, size = random_designs.height(design), draw.uniform

    def load():
        on_wall = {"horizontal": size(-15, 20), "vertical": size(0, 30), "moment": size(-15, 15)}
        return draw.choice(
            [
                {"type": "strip", "pressure": size(10, 50), "offset": size(0, 1.5 * height), "width": size(0.5, 3)},
                {"type": "line", "force": size(10, 50), "offset": size(0.3, 1.5 * height)},
                {"type": "wall", "depth": size(0, 0.6 * height), **on_wall},
                {"type": "lateral", "pressure": size(1, 6), "to_depth": size(0.3, 0.7) * height},
            ]
        )

    given = [load() | {"name": f"load {number}", "action": "variable"} for number in range(count)]
    given[0] = {"type": "surcharge", "pressure": size(5, 20), "action": "variable"}
    return changed(design, loads=[*design.get("loads", []), *given])


@pytest.mark.parametrize(("kind", "seed"), sampled(product(WALLS, range(4)), 0.25))
def test_every_check_finds_what_the_full_list_finds(kind, seed, monkeypatch):
    design = wallcheck.load(mixed(kind, seed), code="asd" if seed or kind == "fence" else None)
    searched = wallcheck.check(design, skip=SLIPS)
    monkeypatch.setattr(loads, "MOST_LISTED", math.inf)
    listed = wallcheck.check(design, skip=SLIPS)
    assert sum(len(check.combinations) for check in searched.checks) < sum(len(x.combinations) for x in listed.checks)
    for check in listed.checks:
        found = searched.get(check.id)
        assert (found.status, used(found)) == (check.status, approx(used(check), rel=1e-6)), check.id
        if check.status == "skipped" and check.demand:
            assert found.demand == approx(check.demand, rel=1e-6), check.id


@pytest.mark.parametrize("kind", ["cantilever", "embedded"])
def test_no_arrangement_has_a_lower_factor_on_the_critical_surfaces(kind):
    design = wallcheck.load(mixed(kind, 0), code="asd")
    (situation,) = CHECKS["global_stability"].situations(Analysis(design))
    cases = global_stability.cases(situation)
    ground, worst = surfaces.of(situation, cases[0].method, False, False), max(case.found.slip.z for case in cases)
    for arrangement in product(*ground_model.states(situation)):
        assert max(ground.under(arrangement).again(case.found.slip).z for case in cases) < 1.003 * worst


def test_two_loads_that_cancel_do_not_hide_each_other():
    pair = [{"type": "wall", "horizontal": size, "action": "variable"} for size in (60, -60)]
    small = [{"type": "wall", "vertical": 0.01, "action": "variable"}] * 6
    assert used(one(changed(loads=pair + small), "sliding")) == approx(used(one(changed(loads=pair[:1]), "sliding")))


def test_thirty_surcharges_on_an_embedded_wall_act_as_their_sum():
    each = {"type": "surcharge", "pressure": 0.5, "action": "variable"}
    many, whole = (changed(EMBEDDED, loads=given) for given in ([each] * 30, [each | {"pressure": 15}]))
    for check in ("embedment", "global_stability"):
        assert used(one(many, check)) == approx(used(one(whole, check)), rel=1e-3)


def test_a_straight_slope_of_two_thousand_points_is_that_slope():
    path, gradient = ROOT / "examples" / "cantilever.yaml", math.tan(math.radians(10))
    points = [[1.2 + index / 100, 4.5 + gradient * index / 100] for index in range(1, 2001)]
    surveyed, straight = (
        wallcheck.check(wallcheck.load(path, overrides={"ground.surface": given})) for given in (points, points[-1:])
    )
    for check in straight.checks:
        assert used(surveyed.get(check.id)) == approx(used(check), rel=3e-3), check.id
