"""Bearing in an earthquake by EN 1998-5, Annex F, which covers the soil directly under the base."""

import math

from wallcheck.checks.cases import footing
from wallcheck.checks.cases.load_cases import LoadCase
from wallcheck.checks.verdict import DESIGN, Account, Verdict, Working
from wallcheck.mechanics import seismic_bearing
from wallcheck.mechanics.pressure import Force
from wallcheck.model.design import BearingFormula, Design
from wallcheck.model.units import FORCE, LENGTH, NUMBER

_ANNEX_D = BearingFormula("annex_d", "annex_d", "annex_d")
_HIGHEST = 100.0
_LOOSE = 0.35  # a relative density
_SHALLOW, _DEEP = 0.1, 0.3
"""The annex has no embedment. It counts in full down to the first depth over width, and fades out by the second."""
_BEYOND_SCOPE = "bearing in the earthquake would fail by EN 1998-5, Annex F, which does not cover a base this deep"
_FORMULAS = {
    "normal_ratio": "model_factor * (vertical_force - carried_by_other_terms) / N_max",
    "shear_ratio": "normal_ratio * abs(horizontal_force) / vertical_force",
    "moment_ratio": "normal_ratio * abs(eccentricity) / base_width",
    "demand": "vertical_force / effective_width",
    "capacity": "vertical_force / effective_width / (share_for_embedment * bearing_surface)",
}


def is_asked(design: Design) -> bool:
    return bool(design.code.methods.get("seismic_bearing_surface")) and design.methods.seismic_bearing == "annex_f"


def verdict(case: LoadCase, factor: float) -> Verdict | None:
    """The utilisation is the left side of F.1. There is no verdict where nothing is left for the annex to carry.

    The annex is for a footing on the surface of sand, or of undrained clay. On clay, the overburden is added to Nmax.
    On drained soil, the terms of Annex D for overburden and cohesion carry their part, and the annex takes the rest.
    """
    situation, width = case.situation, case.design.wall.base_width
    assert situation.quake
    kh, kv, _ = situation.quake
    level, stratum = situation.body.front_level, situation.once(footing.strata)[0]
    (phi, c), soil = stratum.strength, stratum.soil
    central = LoadCase(situation, "", case.placings, case.levels, 0.0, case.thrust, _central(case.vertical, width))
    still = footing.of_layer(central, _ANNEX_D, stratum, level, shaken=False)

    model, carried = factor, 0.0
    if phi:
        constants, inertia = seismic_bearing.COHESIONLESS, kh / math.tan(phi)
        most = (1 + kv) * width * _from_weight(still)
        shaken = footing.of_layer(case, _ANNEX_D, stratum, level)
        carried = case.effective_width() * (shaken.pressure - _from_weight(shaken)) / factor
        if soil.relative_density is not None and soil.relative_density < _LOOSE:
            model *= 1.5 if stratum.dry_depth < width else 1.15
    else:
        constants, most = seismic_bearing.COHESIVE, width * still.pressure
        inertia = kh * (soil.saturated_unit_weight or soil.unit_weight) * width / c
    if carried >= case.vertical:
        return None
    normal = model * (case.vertical - carried) / max(most, 1e-9)
    shear, moment = normal * abs(case.horizontal) / case.vertical, normal * abs(case.eccentricity) / width
    used = min(_HIGHEST, max(1e-9, seismic_bearing.surface(constants, normal, shear, moment, inertia)))
    share = max(1e-9, min(1.0, (_DEEP - level / width) / (_DEEP - _SHALLOW)))

    def values() -> list[Working]:
        return [
            *case.forces(),
            *case.placement(),
            ("effective_width", case.effective_width(), LENGTH, DESIGN),
            ("carried_by_other_terms", carried, FORCE, DESIGN),
            ("N_max", most, FORCE, DESIGN),
            ("soil_inertia", inertia, NUMBER, DESIGN),
            ("model_factor", model, NUMBER, DESIGN),
            ("normal_ratio", normal, NUMBER, DESIGN),
            ("shear_ratio", shear, NUMBER, DESIGN),
            ("moment_ratio", moment, NUMBER, DESIGN),
            ("bearing_surface", used, NUMBER, DESIGN),
            ("share_for_embedment", share, NUMBER, DESIGN),
        ]

    account = Account(f"{case.method}; the bearing surface of EN 1998-5, Annex F", values, "", lambda: _FORMULAS)
    demand = case.vertical / case.effective_width()
    warnings = (_BEYOND_SCOPE,) if share * used <= 1 < used else ()
    return Verdict(demand, demand / (share * used), lambda: account, note="by EN 1998-5, Annex F", warnings=warnings)


def _from_weight(found: footing.Resistance) -> float:
    """The term in Nγ."""
    terms = found.terms
    factors = math.prod(
        for_weight for _, _, for_weight in (terms.bearing, terms.inclination, terms.depth, terms.shape, terms.ground)
    )
    return factors * found.footing.unit_weight * found.footing.width / 2


def _central(vertical: float, width: float) -> Force:
    return Force(vertical=vertical, restoring=vertical * width / 2)
