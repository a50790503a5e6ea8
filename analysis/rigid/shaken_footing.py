"""Bearing in an earthquake by EN 1998-5, Annex F, which covers the soil directly under the base.

The annex is for a footing on the surface of sand, or of undrained clay. On clay, the overburden is added to Nmax. On
drained soil, the terms of Annex D for overburden and cohesion carry their part, and the annex takes the rest.
"""

import math
from dataclasses import replace
from typing import NamedTuple

from wallcheck.analysis.rigid import footing
from wallcheck.analysis.rigid.footing import ANNEX_D, Resistance
from wallcheck.analysis.rigid.load_cases import LoadCase
from wallcheck.analysis.verdicts import Verdict
from wallcheck.mechanics import bearing, seismic_bearing
from wallcheck.mechanics.pressure import Force
from wallcheck.mechanics.working import Sheet
from wallcheck.model.design import Design
from wallcheck.model.loads import Seismic
from wallcheck.model.units import FORCE, LENGTH

_HIGHEST = 100.0
_LOOSE = 0.35  # a relative density
_SHALLOW, _DEEP = 0.1, 0.3
"""The annex has no embedment. It counts in full down to the first depth over width, and fades out by the second."""
_BEYOND_SCOPE = "bearing in the earthquake would fail by EN 1998-5, Annex F, which does not cover a base this deep"


class _Ground(NamedTuple):
    constants: seismic_bearing.Constants
    most: float
    """Nmax, under a central and vertical load."""
    inertia: float
    """F"""
    model_factor: float
    carried_otherwise: float = 0.0


def is_asked(design: Design) -> bool:
    return design.code.rules.seismic_bearing_surface and design.methods.seismic_bearing == "annex_f"


def verdict(case: LoadCase, quake: Seismic, sheet: Sheet) -> Verdict | None:
    """The utilisation is the left side of F.1. There is no verdict where nothing is left for the annex to carry."""
    ground = _ground(case, quake)
    if ground.carried_otherwise >= case.total.vertical:
        return None
    forces, effective_width = case.forces(sheet), case.effective_width(sheet)
    sheet.describe("the bearing surface of EN 1998-5, Annex F")
    width = sheet.given("base_width", case.design.wall.base_width, LENGTH)
    rest = forces.vertical - sheet.let("carried_by_other_terms", ground.carried_otherwise, FORCE)
    most, inertia = sheet.let("N_max", max(ground.most, 1e-9), FORCE), sheet.let("soil_inertia", ground.inertia)

    normal = sheet.let("normal_ratio", sheet.let("model_factor", ground.model_factor) * rest / most)
    shear = sheet.let("shear_ratio", normal * abs(forces.horizontal) / forces.vertical)
    moment = sheet.let("moment_ratio", normal * abs(case.eccentricity(sheet)) / width)
    left_side = seismic_bearing.surface(ground.constants, float(normal), shear, moment, inertia)
    used = sheet.let("bearing_surface", min(_HIGHEST, max(1e-9, float(left_side))))
    fading = (_DEEP - case.body.front_level / case.design.wall.base_width) / (_DEEP - _SHALLOW)
    share = sheet.let("share_for_embedment", max(1e-9, min(1.0, fading)))

    demand = forces.vertical / effective_width
    warnings = (_BEYOND_SCOPE,) if share * used <= 1 < used else ()
    return Verdict(demand, demand / (share * used), note="by EN 1998-5, Annex F", warnings=warnings)


def _ground(case: LoadCase, quake: Seismic) -> _Ground:
    width, level = case.design.wall.base_width, case.body.front_level
    layer, factor = footing.layers(case.situation)[0], case.situation.combination.resistances.bearing
    (phi, c), soil = layer.strength, layer.soil
    central = Force(vertical=case.total.vertical, restoring=case.total.vertical * width / 2)
    still = footing.of_layer(replace(case, total=central, acting=central), ANNEX_D, layer, level, shaken=False)
    if not phi:
        inertia = quake.kh * (soil.saturated_unit_weight or soil.unit_weight) * width / c
        return _Ground(seismic_bearing.COHESIVE, width * still.pressure, inertia, factor)

    shaken = footing.of_layer(case, ANNEX_D, layer, level)
    model_factor = factor
    if soil.relative_density is not None and soil.relative_density < _LOOSE:  # Table F.2
        model_factor *= 1.5 if layer.dry_depth < width else 1.15
    return _Ground(
        constants=seismic_bearing.COHESIONLESS,
        most=(1 + quake.kv) * width * _from_weight(still),
        inertia=quake.kh / math.tan(phi),
        model_factor=model_factor,
        carried_otherwise=case.effective_width() * (shaken.pressure - _from_weight(shaken)) / factor,
    )


def _from_weight(found: Resistance) -> float:
    """The term in Nγ."""
    return bearing.capacity(ANNEX_D, found.failure.layer.strength, found.failure.footing).from_weight
