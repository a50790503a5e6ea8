import math
from dataclasses import replace

import pytest

import wallcheck
from wallcheck.analysis.verdicts import Verdict
from wallcheck.checks import CHECKS
from wallcheck.mechanics import NoSolution, numerics

from support import STABILITY, changed


def unbounded(check, reason):
    return check.status == "fail" and check.utilisation is None and reason in check.message


def test_a_resultant_outside_the_base_fails_every_stability_check():
    result = wallcheck.check(changed(wall__base_width=1.3), only=STABILITY)
    assert all(check.status == "fail" and "outside the base" in check.message for check in result.checks)


def test_a_wall_that_floats_fails():
    loads = [{"type": "wall", "vertical": -400, "action": "permanent"}]
    result = wallcheck.check(changed(loads=loads), only=STABILITY)
    assert [check.status for check in result.checks] == ["fail"] * 4


@pytest.mark.parametrize("method", ["rankine", "coulomb", "annex_c", "wedge", "at_rest"])
def test_a_backslope_steeper_than_the_design_angle_fails(method):
    result = wallcheck.check(
        changed(code="ec7-da1", ground__slope=28, methods={"earth_pressure": method}), only=STABILITY
    )
    assert all(unbounded(check, "steeper than the design friction angle") for check in result.checks)


def test_no_capacity_fails():
    clay = {"unit_weight": 18, "undrained_strength": 5}
    assert unbounded(wallcheck.check(changed(soils__sand=clay)).get("bearing"), "exceeds the undrained strength")


@pytest.mark.parametrize(
    ("demand", "capacity"),
    [(math.nan, 1.0), (1.0, math.nan), (math.inf, 1.0), (1.0, math.inf), (-1.0, 1.0), (0.0, 0.0)],
)
def test_a_number_that_makes_no_sense_fails(monkeypatch, demand, capacity):
    verdict = Verdict(demand, capacity)
    monkeypatch.setitem(CHECKS, "sliding", replace(CHECKS["sliding"], verify=lambda case, sheet: verdict))
    result = wallcheck.check(changed())
    assert result.status == "fail" and unbounded(result.get("sliding"), "")


def test_an_iteration_that_does_not_converge_has_no_solution():
    with pytest.raises(NoSolution):
        numerics.root(lambda x: math.nan, 0.0, 1.0, -1.0, 1.0)


@pytest.mark.parametrize(
    ("check", "key"),
    [
        ("compaction", "compaction.line_load"),
        ("sls_rotation", "soils.sand.youngs_modulus"),
        ("settlement", "soils.sand.youngs_modulus"),
    ],
)
def test_a_check_that_lacks_input_names_the_key(check, key):
    found = wallcheck.check(changed()).get(check)
    assert (found.status, found.lacks_input) == ("skipped", True) and key in found.message
    assert wallcheck.check(changed(checks={"require": [check]})).status == "fail"


def test_compaction_without_a_capacity_shows_its_demand_and_does_not_pass():
    found = wallcheck.check(changed(compaction={"line_load": 20})).get("compaction")
    assert found.status == "skipped" and found.demand > 0 and "stem_moment_capacity" in found.message


def test_a_method_outside_its_range_warns():
    methods = {"earth_pressure": "annex_c", "wall_friction_angle": 5}
    assert any("Annex C" in text for text in wallcheck.check(changed(ground__slope=20, methods=methods)).warnings)


def test_a_soil_with_both_strengths_is_checked_short_and_long_term():
    rows = wallcheck.check(changed(soils__sand__undrained_strength=40)).get("bearing").combinations
    assert [row.arrangement for row in rows] == ["short term", "long term"]
    assert rows[0].utilisation > rows[1].utilisation
