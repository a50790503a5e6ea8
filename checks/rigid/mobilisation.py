"""The factor by which every soil's strength can be divided before the wall collapses.

It runs on request: name it in `--only` or under `checks.require`. Tan(phi), cohesion and undrained strength are
divided together until sliding, bearing or overturning fails.

The factor of safety is that divisor with nothing else factored, as a finite-element analysis would find it. The
reserve is the further divisor that the code's own combinations allow, and utilisation is one over the reserve.
An allowable or factored bearing pressure has no strength to divide, and is left out.
"""

from functools import partial

from wallcheck.analysis.situations import Situation, alone
from wallcheck.analysis.verdicts import Verdict
from wallcheck.checks import weakening
from wallcheck.checks.check import Check
from wallcheck.checks.weakening import Collapses
from wallcheck.mechanics.working import Sheet
from wallcheck.model.code import LimitState
from wallcheck.model.units import NUMBER
from wallcheck.model.walls import WallOnBase


def verify(collapses: Collapses, situation: Situation[WallOnBase], sheet: Sheet) -> Verdict:
    design = situation.design
    plain, factored = weakening.factor_of_safety(design, collapses), weakening.reserve(design, collapses)
    sheet.describe("all strengths divided together")
    if factored.first_to_fail:
        sheet.describe(f"under the code's factors {factored.first_to_fail} fails first")
    factor, reserve = sheet.given("strength_factor", plain.value), sheet.let("reserve", factored.value)

    note = (
        f"{plain.first_to_fail} fails first" if plain.first_to_fail else f"the factor is at least {weakening.HIGHEST:g}"
    )
    if not weakening.bearing_has_strength(design):
        note += "; the given bearing pressure is left out"
    return Verdict(factor / reserve, factor, note=note, safety=factor)


def check_of(collapses: Collapses) -> Check[WallOnBase, Situation[WallOnBase]]:
    return Check(
        id="mobilisation",
        title="Mobilisation",
        manual=__doc__,
        reference="Valsson (2011), 4.2.5",
        quantity=NUMBER,
        walls=(WallOnBase,),
        limit_state=LimitState.DESIGN,
        cases=alone,
        verify=partial(verify, collapses),
        on_request=True,
        slow=True,
    )
