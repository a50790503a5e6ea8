"""Bearing in an earthquake by EN 1998-5, Annex F, which covers the soil directly under the base."""

import math

from wallcheck.checks.cases import footing
from wallcheck.checks.cases.load_cases import LoadCase
from wallcheck.checks.verdict import DESIGN, Account, Verdict, Working
from wallcheck.mechanics import NoSolution, seismic_bearing
from wallcheck.mechanics.pressure import Force
from wallcheck.model.design import BearingFormula, Design
from wallcheck.model.units import FORCE, LENGTH, NUMBER

_ANNEX_D = BearingFormula("annex_d", "none", "annex_d")
_LOOSE = 0.35  # a relative density
_FORMULAS = {
    "normal_ratio": "model_factor * vertical_force / N_max",
    "shear_ratio": "model_factor * abs(horizontal_force) / N_max",
    "moment_ratio": "normal_ratio * abs(eccentricity) / base_width",
    "demand": "vertical_force / effective_width",
    "capacity": "vertical_force / effective_width / bearing_surface",
}


def is_asked(design: Design) -> bool:
    return bool(design.code.methods.get("seismic_bearing_surface")) and design.methods.seismic_bearing == "annex_f"


def verdict(case: LoadCase, factor: float) -> Verdict:
    """The utilisation is the left side of F.1.

    Nmax is the capacity under a central, vertical load. The annex has no embedment, so Annex D supplies that.
    """
    situation, width = case.situation, case.design.wall.base_width
    assert situation.quake
    kh, kv, _ = situation.quake
    central = LoadCase(situation, "", case.placings, case.levels, 0.0, case.thrust, _central(case.vertical, width))
    stratum = situation.once(footing.strata)[0]
    (phi, c), soil = stratum.strength, stratum.soil
    most = width * footing.of_layer(central, _ANNEX_D, stratum, situation.body.front_level, shaken=False).pressure

    model = 1.0
    if phi:
        constants, most = seismic_bearing.COHESIONLESS, most * (1 + kv)
        inertia = kh / math.tan(phi)
        if soil.relative_density is not None and soil.relative_density < _LOOSE:
            model = 1.5 if stratum.dry_depth < width else 1.15
    else:
        constants = seismic_bearing.COHESIVE
        inertia = kh * (soil.saturated_unit_weight or soil.unit_weight) * width / c
    if most <= 0:
        raise NoSolution("there is no capacity")
    model *= factor
    normal, shear = model * case.vertical / most, model * abs(case.horizontal) / most
    moment = normal * abs(case.eccentricity) / width
    used = max(1e-9, seismic_bearing.surface(constants, normal, shear, moment, inertia))

    def values() -> list[Working]:
        return [
            *case.forces(),
            *case.placement(),
            ("effective_width", case.effective_width(), LENGTH, DESIGN),
            ("N_max", most, FORCE, DESIGN),
            ("soil_inertia", inertia, NUMBER, DESIGN),
            ("model_factor", model, NUMBER, DESIGN),
            ("normal_ratio", normal, NUMBER, DESIGN),
            ("shear_ratio", shear, NUMBER, DESIGN),
            ("moment_ratio", moment, NUMBER, DESIGN),
            ("bearing_surface", used, NUMBER, DESIGN),
        ]

    account = Account(f"{case.method}; the bearing surface of EN 1998-5, Annex F", values, "", lambda: _FORMULAS)
    demand = case.vertical / case.effective_width()
    return Verdict(demand, demand / used, lambda: account, note="by EN 1998-5, Annex F")


def _central(vertical: float, width: float) -> Force:
    return Force(vertical=vertical, restoring=vertical * width / 2)
