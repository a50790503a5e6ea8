"""Bearing resistance of the ground under the base.

Demand is the effective pressure V'/B' on the effective width B' = B - 2|e|, or the larger edge pressure
with `methods.base_pressure: linear`. Capacity is that of `methods.bearing`, with the load's inclination,
the water table and any slope in front.

Each deeper layer is checked too, with the load spread down to it at 2 vertical to 1 horizontal. A given
`allowable` pressure is held against unfactored loads under every code. Under `bolton` the result gives the
strength that is mobilised.

A finite fall in front is no worse than level ground at its foot. In an earthquake, Eurocode 7 also holds the base
against the surface of EN 1998-5, Annex F.
"""

from wallcheck.analysis.keeping import kept
from wallcheck.analysis.rigid import footing, shaken_footing
from wallcheck.analysis.rigid.arrangements import load_cases
from wallcheck.analysis.rigid.footing import ANNEX_D, Failure
from wallcheck.analysis.rigid.load_cases import LoadCase
from wallcheck.analysis.situations import Situation
from wallcheck.analysis.verdicts import Verdict
from wallcheck.checks.check import Check
from wallcheck.mechanics import NoSolution, bearing
from wallcheck.mechanics.bearing import Footing
from wallcheck.mechanics.working import BLANK, Sheet
from wallcheck.model.code import LimitState, Materials
from wallcheck.model.design import Design
from wallcheck.model.loads import Seismic
from wallcheck.model.methods import BearingFormula, GivenBearing
from wallcheck.model.units import ANGLE, LENGTH, PRESSURE
from wallcheck.model.walls import WallOnBase

_AUTHORS = {
    "annex_d": "EN 1997-1 Annex D",
    "meyerhof": "Meyerhof",
    "hansen": "Hansen",
    "vesic": "Vesic",
    "janbu": "Janbu",
    "bolton": "Bolton",
    "aashto": "AASHTO",
    "none": "no",
}
_GROUND_FACTORS = {"vesic": "Vesic", "aashto": "Vesic", "janbu": "Janbu"}


def verify(case: LoadCase, sheet: Sheet) -> Verdict:
    """Vd ≤ Rd (EN 1997-1, 6.5.2), with both as pressures on the base."""
    method, quake = case.design.methods.bearing, case.situation.quake
    if isinstance(method, GivenBearing):
        return _against_given_pressure(case, method, sheet)
    if quake and shaken_footing.is_asked(case.design):
        return _in_earthquake(case, method, quake, sheet)
    return _against_formula(case, method, sheet)


def _base_pressure(case: LoadCase, sheet: Sheet) -> float:
    """V'/B', or the pressure at the edge where the design asks for that."""
    vertical = case.forces(sheet).vertical
    mean = vertical / case.effective_width(sheet)
    linear = case.design.methods.base_pressure == "linear"
    if not (linear or sheet.explains):
        return mean
    width, eccentricity = sheet.given("base_width", case.design.wall.base_width, LENGTH), case.eccentricity(sheet)
    largest, least = bearing.edge_pressures(vertical, width, eccentricity)
    at_toe = sheet.let("pressure_at_toe", largest if eccentricity >= 0 else least, PRESSURE)
    at_heel = sheet.let("pressure_at_heel", least if eccentricity >= 0 else largest, PRESSURE)
    return max(at_toe, at_heel) if linear else mean


def _against_formula(case: LoadCase, formula: BearingFormula, sheet: Sheet) -> Verdict:
    """Rd = R/γR, where R is that of the weakest layer (Annex D, or another author's formula)."""
    demand = _base_pressure(case, sheet)
    ultimate, failure = footing.weakest(case, formula, case.body.front_level)
    if sheet.explains:
        sheet.describe(_description(case.design, formula, failure))
        ultimate = footing.ultimate_pressure(formula, failure, sheet)
        if case.design.code.rules.report_mobilised:
            _show_mobilised(case, formula, failure, float(demand), sheet)
    divisor = sheet.let("resistance_divisor", case.situation.combination.resistances.bearing)

    note = f"the deeper layer of {failure.layer.soil.name} governs" if failure.layer.depth else ""
    return Verdict(demand, ultimate / divisor, divisor, note)


def _against_given_pressure(case: LoadCase, given: GivenBearing, sheet: Sheet) -> Verdict:
    """An allowable or a factored pressure has its safety in it already. An ultimate one takes the code's factors."""
    demand = _base_pressure(case, sheet)
    sheet.describe(f"given {given.kind} pressure")
    if given.kind != "ultimate":
        return Verdict(demand, sheet.let(f"{given.kind}_pressure", given.pressure, PRESSURE), 1.0)
    ultimate = sheet.given("ultimate_pressure", given.pressure, PRESSURE)
    share = sheet.let("share_left", _share_left_by_material_factors(case.situation))
    divisor = sheet.let("resistance_divisor", case.situation.combination.resistances.bearing)
    return Verdict(demand, ultimate * share / divisor, divisor)


def _in_earthquake(case: LoadCase, formula: BearingFormula, quake: Seismic, sheet: Sheet) -> Verdict:
    """The worse of the formula and of EN 1998-5, Annex F."""
    by_formula, by_annex = _against_formula(case, formula, BLANK), shaken_footing.verdict(case, quake, BLANK)
    if by_annex and by_annex.severity > by_formula.severity:
        return shaken_footing.verdict(case, quake, sheet) or by_annex
    return _against_formula(case, formula, sheet)._replace(warnings=by_annex.warnings if by_annex else ())


@kept
def _share_left_by_material_factors(situation: Situation[WallOnBase]) -> float:
    """A given pressure has no strength to factor, so it falls as Annex D's would under a central load."""
    strengths, soil = situation.strengths, situation.design.ground.foundation[0].soil
    if strengths.factors == Materials():
        return 1.0
    central = Footing(
        situation.design.wall.base_width, vertical=1.0, horizontal=0.0, overburden=0.0, unit_weight=soil.unit_weight
    )
    factored = bearing.capacity(ANNEX_D, strengths.of(soil), central)
    characteristic = bearing.capacity(ANNEX_D, strengths._replace(factors=Materials()).of(soil), central)
    return factored.pressure / characteristic.pressure


def _doubtful_soil(case: LoadCase) -> tuple[str, ...]:
    """Warnings where the base passes only by soil in front that may not stay there."""
    design, ground, level, formula = case.design, case.design.ground, case.body.front_level, case.design.methods.bearing
    if isinstance(formula, GivenBearing) or level <= 0 or not formula.overburden:
        return ()
    needed = _base_pressure(case, BLANK) * case.situation.combination.resistances.bearing
    if _fails_at(case, formula, level, needed):
        return ()
    warnings = []
    unplanned = design.methods.excavation_in_code
    if unplanned > design.methods.unplanned_excavation and _fails_at(case, formula, level - unplanned, needed):
        warnings.append(
            f"bearing would fail after the code's unplanned excavation of {LENGTH.show(unplanned, design.units)} "
            "in front; give methods.unplanned_excavation, as 0 if that ground is sure to stay"
        )
    if ground.front_slope:
        cover = [layer.soil for layer in ground.front if layer.bottom < level and layer.soil.has_strength]
        height = min(level, ground.front_drop)
        stands = all(footing.slope_stands(case.situation, soil, height) for soil in cover)
        if not stands and _fails_at(case, formula, level - height, needed):
            warnings.append("bearing relies on soil in front whose slope is too steep to stand")
    return tuple(warnings)


def _fails_at(case: LoadCase, formula: BearingFormula, front_level: float, needed: float) -> bool:
    try:
        return footing.weakest(case, formula, max(front_level, 0.0)).pressure < needed
    except NoSolution:
        return True


def _show_mobilised(case: LoadCase, formula: BearingFormula, failure: Failure, demand: float, sheet: Sheet) -> None:
    """The least angle, or undrained strength, that carries the pressure (Bolton, 1991)."""
    on, strength = failure.footing, failure.layer.strength
    pressure = (demand - failure.at_base) * failure.effective_width / on.width + on.overburden
    least = bearing.mobilised(formula, strength, on, pressure)
    name, quantity = ("mobilised_angle", ANGLE) if strength.phi else ("mobilised_strength", PRESSURE)
    sheet.remark(f"mobilises {quantity.show(sheet.let(name, least, quantity), case.design.units)}")


def _description(design: Design, formula: BearingFormula, failure: Failure) -> str:
    parts = [f"{_AUTHORS[formula.factors]} {'drained' if failure.layer.strength.phi else 'undrained'} bearing"]
    if formula.inclination != formula.factors:
        parts.append(f"{_AUTHORS[formula.inclination]} inclination factors")
    if not formula.overburden:
        parts.append("no embedment")
    if formula.n_gamma:
        parts.append("given N-gamma")
    if design.methods.depth_factors:
        parts.append(f"{'Meyerhof' if formula.depth == 'meyerhof' else 'Hansen'} depth factors")
    if failure.footing.slope:
        parts.append(f"{_GROUND_FACTORS.get(formula.factors, 'Hansen')} ground factors")
    parts.append("edge pressure" if design.methods.base_pressure == "linear" else "effective width")
    if failure.lowered:
        parts.append("the ground in front taken at the foot of its slope")
    return ", ".join(parts)


def limit_state(design: Design) -> LimitState:
    given = design.methods.bearing
    allowable = isinstance(given, GivenBearing) and given.kind == "allowable"
    return LimitState.ALLOWABLE if allowable and not design.code.global_factors else LimitState.GROUND


def _unchecked_clay(case: LoadCase) -> tuple[str, ...]:
    """A code may ask for an undrained check wherever clay lies near the base (Valsson, 2011, 4.1)."""
    design = case.design
    reach = design.code.rules.undrained_within * design.wall.base_width
    return tuple(
        f"{design.code.name} asks for an undrained check of {soil.name}: give soils.{soil.name}.undrained_strength"
        for top, _, soil in design.ground.foundation
        if -top < reach and soil.kind == "clay" and soil.undrained_strength is None
    )


def _doubts(case: LoadCase) -> tuple[str, ...]:
    return _doubtful_soil(case) + _unchecked_clay(case)


CHECK = Check(
    id="bearing",
    title="Bearing",
    manual=__doc__,
    quantity=PRESSURE,
    walls=(WallOnBase,),
    limit_state=limit_state,
    cases=load_cases,
    verify=verify,
    doubts=_doubts,
)
