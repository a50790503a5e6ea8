"""Slips that a search must find, and slivers that it must not, against published factors and separate calculations."""

import math

import pytest
from pytest import approx

import wallcheck

from support import EMBEDDED, SLOPE, changed, one, sample


def factor(design, check="global_stability"):
    return one(design, check).factor_of_safety


@pytest.mark.parametrize(
    ("methods", "expected"), [({}, 1.07), ({"water_in_crack": False}, 1.32), ({"tension_crack": 0}, 1.90)]
)
def test_stiff_fill_on_soft_clay_cracks_unless_that_is_turned_off(methods, expected):
    assert factor(changed(sample("fill-in-tension"), methods=methods)) == approx(expected, rel=0.01)


def test_a_seam_that_is_logged_as_two_layers_is_found():
    design = sample("seam-in-two-layers")
    assert factor(changed(design, methods__tension_crack=0)) == approx(1.36, rel=0.015)
    assert factor(design) < 1.36


def test_a_thin_seam_on_strong_rock_is_found():
    design = changed(sample("seam-on-rock"), methods={"slope": "spencer", "slip_surface": "noncircular"})
    assert factor(design) == approx(1.010, rel=0.01)


def test_design_approach_2_divides_the_reinforcement_too():
    """The worst circle through the toe gives 1.22. One that leaves just above the lowest layer escapes that layer."""
    through_toe = changed(
        sample("da2-reinforcement"), methods__slip_surface={"centre": [-2.814, 6.000], "radius": 6.627}
    )
    assert one(through_toe, "global_stability").utilisation == approx(1.22, rel=0.01)
    assert 1.22 < one(sample("da2-reinforcement"), "global_stability").utilisation < 1.1 * 1.22


def test_no_degenerate_circle_governs_a_reinforced_slope_and_its_skin_draws_a_warning():
    result = wallcheck.check(sample("reinforced-slope"))
    assert result.get("global_stability").factor_of_safety == approx(1.629, rel=0.012)
    assert any("the skin of the slope can slip" in warning for warning in result.warnings)


def test_no_sliver_behind_a_panel_governs():
    """Plane wedges from the top panel give 2.13. Surfaces of any shape can give a little less."""
    assert 0.94 * 2.13 < factor(sample("sliver-behind-panel"), "compound_stability") <= 2.13


@pytest.mark.parametrize("method", ["spencer", "morgenstern_price"])
def test_a_plane_has_the_root_that_statics_gives(method):
    assert factor(changed(sample("spencer-on-a-plane"), methods__slope=method)) == approx(1.352, rel=2e-3)


def test_a_strip_on_undrained_clay_has_prandtls_bearing_factor():
    design = changed(
        SLOPE,
        soils__clay={"unit_weight": 18, "undrained_strength": 20},
        ground__surface=[[0, 0], [10, 0], [60, 0.5], [90, 0.5]],
        loads=[{"type": "strip", "pressure": 100, "offset": 5, "width": 4, "action": "permanent"}],
        methods__tension_crack=0,
    )
    assert factor(design) * 100 / 20 == approx(2 + math.pi, rel=0.02)


@pytest.mark.parametrize(("share", "warns"), [(0.97, False), (1.03, True)])
def test_a_strip_that_is_too_heavy_for_the_fill_draws_a_warning(share, warns):
    friction = math.tan(math.radians(32)) / 1.5
    n_q = math.exp(math.pi * friction) * math.tan(math.pi / 4 + math.atan(friction) / 2) ** 2
    capacity = 0.5 * 18 * 2 * 1.5 * (n_q - 1) * friction
    strip = {"type": "strip", "pressure": share * capacity, "offset": 8, "width": 2, "action": "permanent"}
    result = wallcheck.check(changed(loads=[strip]), only=["global_stability"])
    assert any("can fail by itself, in bearing" in warning for warning in result.warnings) == warns


def test_flow_round_the_toe_lowers_the_factor_on_a_slip_and_governs_where_the_file_is_silent():
    wet = changed(EMBEDDED, wall__embedment=7, ground__water={"behind": 0.5, "front": 6})
    still, flowing = (factor(changed(wet, ground__water__flow=flow)) for flow in ("hydrostatic", "linear_seepage"))
    assert still != approx(flowing, rel=0.005)
    assert factor(wet) == approx(min(still, flowing), rel=1e-6)


@pytest.mark.parametrize(("batter", "strength"), [(10, 80), (10, 150), (0, 150), (25, 50)])
def test_nails_never_leave_a_cut_in_clay_weaker_than_it_is_without_them(batter, strength):
    """A bare vertical cut stands to at least 2·cu/γ, by the lower bound. Here the crack is dry."""
    design = changed(
        sample("nailed-in-clay"),
        wall__batter=batter,
        soils__clay__undrained_strength=strength,
        methods={"water_in_crack": False},
    )
    assert factor(design) > 2 * strength / (19 * 7)
