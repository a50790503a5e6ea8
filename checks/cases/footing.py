"""The ground under a base: each layer that could fail in bearing, and the footing that the load makes on it."""

from collections.abc import Iterator
from math import inf, isnan, tan
from typing import NamedTuple

from wallcheck.checks.cases.load_cases import LoadCase, Situation
from wallcheck.mechanics import NoSolution, bearing, granular, wedge
from wallcheck.mechanics.bearing import Capacity, Footing
from wallcheck.mechanics.pressure import Strength, overburden
from wallcheck.model.design import BearingFormula, Soil

_ENDLESS_FALL = 0.5
"""Ground that falls below a footing by this share of its width counts as an endless slope."""


class Stratum(NamedTuple):
    """A layer that could fail: its depth below the base, and the soil between the two."""

    soil: Soil
    strength: Strength
    depth: float
    between: float
    """The effective stress from that soil."""
    dry_depth: float
    dry_weight: float
    wet_weight: float


class Resistance(NamedTuple):
    """What one layer can carry. `pressure` is at the base, and `terms` are for the footing on the layer."""

    pressure: float
    stratum: Stratum
    footing: Footing
    terms: Capacity
    at_base: float
    """The overburden beside the base that counts."""
    lowered: bool
    """The ground in front is taken at the foot of its slope."""


def resistance(case: LoadCase, formula: BearingFormula, front_level: float) -> Resistance:
    """That of the weakest layer, with the ground in front at a level."""
    found = [of_layer(case, formula, stratum, front_level) for stratum in case.situation.once(strata)]
    return min(found, key=lambda each: -inf if isnan(each.pressure) else each.pressure)


def strata(situation: Situation) -> list[Stratum]:
    ground = situation.design.ground
    table = max(ground.water.behind, ground.water.front)
    return [
        Stratum(
            soil=soil,
            strength=situation.strengths.of(soil),
            depth=abs(top),
            between=overburden(situation.site.below, 0.0, top),
            dry_depth=max(0.0, top - table),
            dry_weight=soil.unit_weight,
            wet_weight=(soil.saturated_unit_weight or soil.unit_weight) - ground.water.unit_weight,
        )
        for top, _, soil in ground.foundation
    ]


def slope_stands(situation: Situation, soil: Soil, height: float) -> bool:
    """Whether the slope in front would stand at this height, if it were all of one soil."""
    slope, strength = situation.design.ground.front_slope, situation.strengths.of(soil)
    if slope <= strength.phi + 1e-12 or height <= 0:
        return True
    return height < inf and wedge.stands((0.0, 0.0), (height / tan(slope), height), strength, soil.unit_weight)


def of_layer(
    case: LoadCase, formula: BearingFormula, stratum: Stratum, front_level: float, shaken: bool = True
) -> Resistance:
    """Each view of the ground in front has no more soil than is there, so the best of them holds."""
    situation, effective_width = case.situation, case.effective_width()
    found: list[Resistance] = []
    refusal = None
    for level, slope, fall in _views(situation, front_level, stratum.depth, effective_width + stratum.depth):
        if stratum.strength.phi and slope > stratum.strength.phi and not slope_stands(situation, stratum.soil, fall):
            refusal = NoSolution("the ground in front is steeper than the design friction angle of the foundation")
            continue
        footing = _footing(case, formula, stratum, level, slope)
        if not shaken:
            footing = footing._replace(shaking=0.0)
        stressed = _under_stress(case, stratum, footing) if stratum.soil.peak_from_density else stratum
        terms = bearing.capacity(formula, stressed.strength, footing)
        at_base = overburden(situation.site.front, level, 0.0) if formula.overburden else 0.0
        # What the layer can carry beyond the soil that is on it already, as a pressure on the base.
        pressure = (terms.pressure - footing.overburden) * footing.width / effective_width + at_base
        found.append(Resistance(pressure, stressed, footing, terms, at_base, bool(found or refusal)))
    if not found:
        assert refusal
        raise refusal
    return max(found, key=lambda each: inf if isnan(each.pressure) else each.pressure)


def _views(situation: Situation, level: float, depth: float, width: float) -> Iterator[tuple[float, float, float]]:
    """The level of the ground in front, its slope, and how far it falls below the top of a layer.

    The first view is an endless slope. The second is level ground at the foot of a finite one. Where that foot is below
    the footing, the ground starts at the footing's level, and the slope counts in part until it is as good as endless.
    """
    ground = situation.design.ground
    fall = ground.front_drop - level - depth
    yield level, ground.front_slope, fall
    if ground.front_slope and fall < _ENDLESS_FALL * width:
        share = 1 - (1 - max(0.0, fall) / (_ENDLESS_FALL * width)) ** 2
        yield max(level - ground.front_drop, -depth), share * ground.front_slope, fall


def _under_stress(case: LoadCase, stratum: Stratum, footing: Footing) -> Stratum:
    """Dense soil dilates less under a heavy footing, where p' is a tenth of the pressure (Bolton, 1991, 5.13)."""
    soil, (phi, c) = stratum.soil, stratum.strength
    assert soil.critical_friction_angle and soil.relative_density is not None
    factor = case.situation.combination.resistances.get("bearing", 1.0)
    stress = 0.1 * factor * footing.vertical / footing.width
    peak = granular.peak_angle(soil.critical_friction_angle, soil.relative_density, stress)
    return stratum._replace(strength=Strength(min(phi, case.situation.strengths.angle(peak)), c))


def _footing(case: LoadCase, formula: BearingFormula, stratum: Stratum, front_level: float, slope: float) -> Footing:
    """The footing that the load makes on top of a layer. Water within one width below lightens the soil."""
    design = case.design
    width = case.effective_width() + stratum.depth
    unit_weight = stratum.dry_weight
    if formula.factors == "aashto":  # Cwγ of Table 10.6.3.1.2a-2
        unit_weight *= 0.5 + 0.5 * min(1.0, stratum.dry_depth / (1.5 * width))
    elif stratum.dry_depth < width:
        unit_weight += (stratum.wet_weight - unit_weight) * (1 - stratum.dry_depth / width)
    length, quake = design.wall.base_length, case.situation.quake
    load = case.situation.unfactored(case) if formula.inclination == "aashto" else case.acting
    beside = overburden(case.situation.site.front, front_level, -stratum.depth)
    if not formula.overburden:  # the soil above the base is left out
        beside = overburden(case.situation.site.below, min(front_level, 0.0), -stratum.depth)
    return Footing(
        width=width,
        vertical=load.vertical + stratum.between * width,
        horizontal=load.horizontal,
        overburden=beside,
        unit_weight=unit_weight,
        depth=max(0.0, front_level + stratum.depth) if design.methods.depth_factors else 0.0,
        slope=slope,
        aspect=width / (length + stratum.depth) if length else 0.0,
        shaking=quake.kh if quake and design.code.methods.get("seismic_soil_inertia") else 0.0,
    )
