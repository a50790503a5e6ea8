"""The elasto-plastic solver, against closed forms and the runs of Kniss et al. (2007)."""

import math

import elastoplastic
import elastoplastic_blocks as blocks
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from wallcheck.mechanics.staged.laws import Properties
from wallcheck.mechanics.staged.mohr_coulomb import MohrCoulomb


@pytest.mark.parametrize(("dilation", "millimetres"), [(0, 12.17), (30, 28.10)])
def test_salencons_hole(dilation, millimetres):
    assert 1000 * blocks.salencon(math.radians(dilation)) == pytest.approx(millimetres, rel=0.02)


def test_a_column_built_in_layers_settles_by_the_weight_above():
    constrained = 15000 * (1 - 0.333) / ((1 + 0.333) * (1 - 2 * 0.333))
    assert blocks.column() == pytest.approx([130 * (30 - h) * h / constrained for h in (5, 10, 15, 20, 25)], rel=1e-3)


def test_footings_on_elastic_soil():
    assert blocks.gibson(0.49999, 200, 4) == pytest.approx(10 / (2 * 100), rel=0.01)
    assert blocks.giroud() == pytest.approx(15.15, rel=0.01)


def test_hardening_soil_follows_its_hyperbola_to_failure():
    sine, attraction = math.sin(math.radians(38)), 1 / math.tan(math.radians(38))
    strength = 2 * sine / (1 - sine) * (200 + attraction)
    initial = 2 / (2 - 0.9) * 105e3 * ((200 + attraction) / (100 + attraction)) ** 0.55
    strains, deviators = blocks.triaxial()
    hyperbola = np.minimum(strength, strains / (1 / initial + strains * 0.9 / strength))
    assert deviators == pytest.approx(hyperbola, rel=0.02)


@pytest.mark.parametrize("name", elastoplastic.MOHR_COULOMB)
def test_thrust_of_a_narrow_fill(name):
    changes, published = elastoplastic.MOHR_COULOMB[name]
    found = blocks.thrust_coefficient(blocks.narrow_fill(**changes))
    assert found == pytest.approx(published, rel=0.03)
    assert [name, published, pytest.approx(found, rel=3e-3)] in elastoplastic.read()["kniss"]["mohr_coulomb"]


@pytest.mark.parametrize("name", ["Baseline", "φ 30°", "R 0.2"])
def test_thrust_of_a_narrow_fill_that_hardens(name):
    changes, published = elastoplastic.HARDENING[name]
    found = blocks.thrust_coefficient(blocks.narrow_fill(hardens=True, **changes))
    assert found == pytest.approx(published, rel=0.06)
    assert [name, published, pytest.approx(found, rel=5e-3)] in elastoplastic.read()["kniss"]["hardening"]


def test_a_narrower_fill_hangs_more_on_its_faces():
    wide, narrow = (blocks.vertical_stress_share(blocks.narrow_fill(width, True, roughness=0.667)) for width in (7, 1))
    assert (wide, narrow) == pytest.approx((0.735, 0.45), abs=0.05)


@settings(max_examples=100, deadline=None, derandomize=True)
@given(st.lists(st.floats(-0.02, 0.02), min_size=3, max_size=3), st.floats(0, 45), st.floats(0, 1), st.floats(0.1, 50))
def test_no_strain_takes_soil_beyond_its_strength(strain, degrees, dilating, cohesion):
    phi = math.radians(degrees)
    law = MohrCoulomb([Properties(1e4, 0.3, cohesion, phi, dilating * phi)])
    ((xx, yy, zz, xy),) = law.stress_after(
        np.array([[-50.0, -50.0, -50.0, 0.0]]), np.array([[*strain[:2], 0, strain[2]]])
    )
    least, _, greatest = np.linalg.eigvalsh(-np.array([[xx, xy, 0], [xy, yy, 0], [0, 0, zz]]))
    assert least >= -1e-6
    assert greatest - least <= (greatest + least) * math.sin(phi) + 2 * cohesion * math.cos(phi) + 1e-6
