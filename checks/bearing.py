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

from collections.abc import Iterator
from math import radians

from wallcheck.checks import formulas
from wallcheck.checks.cases import shaken_footing
from wallcheck.checks.cases.footing import Stratum, resistance, slope_stands
from wallcheck.checks.cases.load_cases import LoadCase, Situation
from wallcheck.checks.verdict import CHARACTERISTIC, DESIGN, Account, Verdict, Working, mobilises
from wallcheck.mechanics import NoSolution, bearing
from wallcheck.mechanics.bearing import Capacity, Footing
from wallcheck.mechanics.numerics import threshold
from wallcheck.mechanics.pressure import Strength
from wallcheck.model.code import Materials
from wallcheck.model.design import BearingFormula, Design, GivenBearing
from wallcheck.model.units import ANGLE, FORCE, LENGTH, NUMBER, PRESSURE, UNIT_WEIGHT

TITLE = "Bearing"
QUANTITY = PRESSURE
LIMIT_STATE = "ground"
WALLS = ("cantilever", "gravity", "mse")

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
_ANNEX_D = BearingFormula("annex_d", "annex_d", "annex_d")


def limit_state(design: Design) -> str:
    given = design.methods.bearing
    allowable = isinstance(given, GivenBearing) and given.kind == "allowable"
    return "allowable" if allowable and not design.code.global_factors else LIMIT_STATE


def verify(case: LoadCase) -> Verdict:
    design = case.design
    width = case.effective_width()
    factor = case.situation.combination.resistances.get("bearing", 1.0)
    if design.methods.base_pressure == "linear":
        demand = bearing.edge_pressures(case.vertical, design.wall.base_width, case.eccentricity)[0]
    else:
        demand = case.vertical / width

    method = design.methods.bearing
    if isinstance(method, GivenBearing):
        return _against_given(case, method, demand, factor)

    found = _by_formula(case, method, demand, factor)
    if case.situation.quake and shaken_footing.is_asked(design):
        other = shaken_footing.verdict(case, factor)
        if other.demand * (found.capacity or 0.0) > found.demand * (other.capacity or 0.0):
            return other
    return found


def _by_formula(case: LoadCase, method: BearingFormula, demand: float, factor: float) -> Verdict:
    design, width = case.design, case.effective_width()
    ultimate, stratum, footing, terms, at_base, lowered = resistance(case, method, case.situation.body.front_level)

    def account() -> Account:
        extra: list[Working] = [
            ("ultimate_pressure", ultimate, PRESSURE, DESIGN),
            ("resistance_divisor", factor, NUMBER, DESIGN),
        ]
        if stratum.depth:
            extra[:0] = (
                ("capacity_of_layer", terms.pressure, PRESSURE, DESIGN),
                ("overburden_at_base", at_base, PRESSURE, CHARACTERISTIC),
            )
        remark = ""
        if method.factors == "janbu":
            extra.append(("base_roughness", bearing.base_roughness(stratum.strength, footing), NUMBER, DESIGN))
        if design.code.methods.get("report_mobilised"):
            on_layer = (demand - at_base) * width / footing.width + footing.overburden
            extra.append(_mobilised(method, stratum.strength, footing, on_layer))
            remark = mobilises(extra[-1], design.units)

        def values() -> list[Working]:
            return [*_pressures(case), *_terms(stratum, footing, terms), *extra]

        def derivation() -> dict[str, str]:
            found = formulas.bearing(method, {name for name, *_ in values()})
            return {**_demand_formulas(case), **found, "capacity": "ultimate_pressure / resistance_divisor"}

        how = _describe(design, method, stratum, footing)
        if lowered:
            how += ", the ground in front taken at the foot of its slope"
        return Account(f"{case.method}; {how}", values, remark, derivation)

    note = f"the deeper layer of {stratum.soil.name} governs" if stratum.depth else ""
    warnings = tuple(_doubtful_soil(case, method, demand * factor)) if demand * factor <= ultimate else ()
    return Verdict(demand, ultimate / factor, account, factor, note, warnings)


def _doubtful_soil(case: LoadCase, method: BearingFormula, needed: float) -> Iterator[str]:
    """Warnings where the base passes only by soil in front that may not stay there."""
    design, situation = case.design, case.situation
    level, ground = situation.body.front_level, design.ground

    def fails_at(lower: float) -> bool:
        try:
            return resistance(case, method, max(lower, 0.0)).pressure < needed
        except NoSolution:
            return True

    if level <= 0 or not method.overburden:
        return
    unplanned = design.methods.excavation_in_code
    if unplanned > design.methods.unplanned_excavation and fails_at(level - unplanned):
        depth = LENGTH.show(unplanned, design.units)
        yield (
            f"bearing would fail after the code's unplanned excavation of {depth} in front; "
            "give methods.unplanned_excavation, as 0 if that ground is sure to stay"
        )
    cover = [
        soil for _, bottom, soil in ground.front if bottom < level and (soil.friction_angle or soil.undrained_strength)
    ]
    height = min(level, ground.front_drop)
    if not all(slope_stands(situation, soil, height) for soil in cover) and fails_at(level - height):
        yield "bearing relies on soil in front whose slope is too steep to stand"


def _mobilised(formula: BearingFormula, strength: Strength, footing: Footing, pressure: float) -> Working:
    """The least angle, or undrained strength, that carries the pressure."""

    def carries(value: float) -> bool:
        trial = Strength(value, strength.c) if strength.phi else Strength(0.0, value)
        try:
            return bearing.capacity(formula, trial, footing).pressure >= pressure
        except NoSolution:
            return False

    if strength.phi:
        return "mobilised_angle", threshold(carries, 1e-6, radians(80)), ANGLE, DESIGN
    return (
        "mobilised_strength",
        threshold(carries, 1e-6, pressure + abs(footing.horizontal) / footing.width),
        PRESSURE,
        DESIGN,
    )


def _against_given(case: LoadCase, given: GivenBearing, demand: float, factor: float) -> Verdict:
    capacity, formula = given.pressure, f"{given.kind}_pressure"
    divisors: list[Working] = []
    if given.kind == "ultimate":
        share = case.situation.once(_share_left_by_material_factors)
        capacity, formula = capacity * share / factor, f"{formula} * share_left / resistance_divisor"
        divisors = [("share_left", share, NUMBER, DESIGN), ("resistance_divisor", factor, NUMBER, DESIGN)]
    else:
        factor = 1.0

    def values() -> list[Working]:
        basis = CHARACTERISTIC if given.kind == "ultimate" else DESIGN
        return [*_pressures(case), (f"{given.kind}_pressure", given.pressure, PRESSURE, basis), *divisors]

    def account() -> Account:
        method = f"{case.method}; given {given.kind} pressure"
        return Account(method, values, "", lambda: {**_demand_formulas(case), "capacity": formula})

    return Verdict(demand, capacity, account, factor)


def _share_left_by_material_factors(situation: Situation) -> float:
    """A given pressure has no strength to factor, so it falls as Annex D's would under a central load."""
    strengths, soil = situation.strengths, situation.design.ground.foundation[0].soil
    if strengths.factors == Materials():
        return 1.0
    footing = Footing(situation.design.wall.base_width, 1.0, 0.0, 0.0, soil.unit_weight)
    factored, unfactored = (
        bearing.capacity(_ANNEX_D, s.of(soil), footing).pressure
        for s in (strengths, strengths._replace(factors=Materials()))
    )
    return factored / unfactored


def _pressures(case: LoadCase) -> list[Working]:
    largest, least = bearing.edge_pressures(case.vertical, case.design.wall.base_width, case.eccentricity)
    toe, heel = (largest, least) if case.eccentricity >= 0 else (least, largest)
    return [
        *case.forces(),
        *case.placement(),
        ("effective_width", case.effective_width(), LENGTH, DESIGN),
        ("pressure_at_toe", toe, PRESSURE, DESIGN),
        ("pressure_at_heel", heel, PRESSURE, DESIGN),
    ]


def _demand_formulas(case: LoadCase) -> dict[str, str]:
    demand = "vertical_force / effective_width"
    if case.design.methods.base_pressure == "linear":
        demand = "vertical_force / base_width * (1 + 6 * abs(eccentricity) / base_width)"
        if abs(case.eccentricity) > case.design.wall.base_width / 6:
            demand = "4 * vertical_force / (3 * effective_width)"
    return {**case.placement_formulas(), "effective_width": "base_width - 2 * abs(eccentricity)", "demand": demand}


def _terms(stratum: Stratum, footing: Footing, terms: Capacity) -> list[Working]:
    phi, c = stratum.strength
    values: list[Working] = [
        ("overburden", footing.overburden, PRESSURE, CHARACTERISTIC),
        ("effective_unit_weight", footing.unit_weight, UNIT_WEIGHT, CHARACTERISTIC),
    ]
    if phi:
        values.append(("friction_angle", phi, ANGLE, DESIGN))
    if c:
        values.append(("cohesion" if phi else "undrained_strength", c, PRESSURE, DESIGN))
    if stratum.depth:
        values.append(("width_on_layer", footing.width, LENGTH, DESIGN))
    if terms.inclination != (1, 1, 1):
        values.append(("horizontal_on_footing", abs(footing.horizontal), FORCE, DESIGN))
        values.append(("vertical_on_footing", footing.vertical, FORCE, DESIGN))
    if footing.aspect:
        values.append(("width_over_length", footing.aspect, NUMBER, DESIGN))
    if footing.slope:
        values.append(("front_slope", footing.slope, ANGLE, CHARACTERISTIC))
    for letter, (of_c, of_q, of_weight) in zip("Nidsg", terms[1:], strict=True):
        if not of_c == of_q == of_weight == 1:
            if c:
                values.append((letter + "_c", of_c, NUMBER, DESIGN))
            if phi:
                values += ((letter + "_q", of_q, NUMBER, DESIGN), (letter + "_gamma", of_weight, NUMBER, DESIGN))
            elif letter in "ig" and of_q != 1:
                values.append((letter + "_q", of_q, NUMBER, DESIGN))
    return values


def _describe(design: Design, formula: BearingFormula, stratum: Stratum, footing: Footing) -> str:
    parts = [f"{_AUTHORS[formula.factors]} {'drained' if stratum.strength.phi else 'undrained'} bearing"]
    if formula.inclination != formula.factors:
        parts.append(f"{_AUTHORS[formula.inclination]} inclination factors")
    if not formula.overburden:
        parts.append("no embedment")
    if formula.n_gamma:
        parts.append("given N-gamma")
    if design.methods.depth_factors:
        parts.append(f"{'Meyerhof' if formula.depth == 'meyerhof' else 'Hansen'} depth factors")
    if footing.slope:
        author = {"vesic": "Vesic", "aashto": "Vesic", "janbu": "Janbu"}.get(formula.factors, "Hansen")
        parts.append(f"{author} ground factors")
    parts.append("edge pressure" if design.methods.base_pressure == "linear" else "effective width")
    return ", ".join(parts)
