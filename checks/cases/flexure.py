"""The forces in an embedded wall at collapse, and in service where mobilised strength design covers it."""

from typing import NamedTuple

from wallcheck.checks.cases import embedded, seepage, support
from wallcheck.checks.cases.embedded import EmbeddedCase
from wallcheck.checks.cases.load_cases import Situation
from wallcheck.checks.cases.service import ASSUMED_POISSONS_RATIO
from wallcheck.checks.verdict import CHARACTERISTIC, DESIGN, Account, Line, Verdict, Working
from wallcheck.mechanics import mobilised, pressure
from wallcheck.mechanics.beam import Station
from wallcheck.mechanics.mobilised import FlexibleWall, State
from wallcheck.mechanics.pressure import Segment
from wallcheck.model.design import Design
from wallcheck.model.units import FORCE, LENGTH, MOMENT, NUMBER, PRESSURE

METHOD = "mobilised strength design"


class Loaded(NamedTuple):
    """The wall in one case. `prop` is the horizontal force."""

    situation: Situation
    arrangement: str
    case: EmbeddedCase | None

    @property
    def stations(self) -> list[Station]:
        if self.case:
            return support.forces(self.case).stations
        return self.situation.once(in_service)[1].stations(self.situation.design.wall.height / 24)

    @property
    def prop(self) -> float:
        return support.forces(self.case).prop if self.case else self.situation.once(in_service)[1].prop


def cases(situation: Situation) -> list[Loaded]:
    if not situation.combination.service:
        return [Loaded(situation, case.arrangement, case) for case in embedded.cases(situation)]
    covered = not out_of_scope(situation.design) and not lacking(situation.design)
    return [Loaded(situation, situation.arrangement, None)] * covered


def out_of_scope(design: Design) -> str:
    wall, ground = design.wall, design.ground
    assert wall.embedded
    prop, soils = wall.embedded.prop, {layer.soil for layer in ground.retained}
    reasons = {
        "a wall propped at the crest": prop is None or prop.level < wall.height - 0.01 * wall.nominal_height,
        "a continuous wall": wall.embedded.piles is not None,
        "one soil down to the toe": len(soils) > 1,
        "drained soil": any(soil.undrained_strength or not soil.friction_angle for soil in soils),
        "level ground": bool(ground.surface.far_slope or len(ground.surface.points) > 1 or ground.front_slope),
        "a wall with no loads": bool(design.loads),
    }
    return next((f"{METHOD} covers only {what}" for what, broken in reasons.items() if broken), "")


def lacking(design: Design) -> list[str]:
    assert design.wall.embedded
    soil = design.ground.retained[0].soil
    keys = {
        "wall.bending_stiffness": design.wall.embedded.bending_stiffness,
        f"soils.{soil.name}.shear_modulus_gradient": soil.shear_modulus_gradient,
    }
    return [key for key, value in keys.items() if value is None]


def in_service(situation: Situation) -> tuple[FlexibleWall, State]:
    design = situation.design
    wall, soil = design.wall, design.ground.retained[0].soil
    assert wall.embedded and wall.embedded.bending_stiffness and soil.shear_modulus_gradient and soil.friction_angle
    water = seepage.flow(situation, wall.embedment, 0.0)
    behind, front = (
        [Segment(band.top, band.bottom, max(a, 0.0), max(b, 0.0)) for band, a, b in pressure.stresses(column, top, 0.0)]
        for column, top in ((water.behind, wall.height), (water.front, wall.embedment))
    )
    weight = max(band.effective_weight for band, _, _ in pressure.stresses(situation.site.behind, wall.height, 0.0))
    poisson = ASSUMED_POISSONS_RATIO if soil.poissons_ratio is None else soil.poissons_ratio
    compliance = 1.5 * weight / ((1 + poisson) * soil.shear_modulus_gradient)
    given = design.methods.wall_friction_angle
    roughness = 1.0 if given is None else min(1.0, given / soil.friction_angle)
    sizes = (wall.height, wall.embedment, wall.embedded.bending_stiffness)
    model = FlexibleWall(*sizes, soil.friction_angle, roughness, compliance, behind, front, water.net)
    return model, mobilised.solve(model)


def diagrams(stations: list[Station]) -> list[Line]:
    kinds = (("pressure", PRESSURE), ("shear", FORCE), ("moment", MOMENT))
    return [(name, [(s[i], s.level) for s in stations], quantity) for i, (name, quantity) in enumerate(kinds, 1)]


def verdict(
    loaded: Loaded, check: str, demand: float, given: float | None, key: str, values: list[Working], formula: str
) -> Verdict:
    """Holds a force against the capacity that `key` gives, if it does."""
    situation = loaded.situation
    strict = situation if loaded.case else situation.analysis.situations("ground")[0]
    factor = strict.combination.resistances.get(check, 1.0)

    def account() -> Account:
        found, formulas = list(values), {"demand": formula}
        if loaded.case:
            needed = situation.design.wall.embedment - support.forces(loaded.case).toe
            found.insert(0, ("embedment_at_collapse", needed, LENGTH, DESIGN))
        if given:
            found += (
                ("given_capacity", given, MOMENT if check == "wall_bending" else FORCE, CHARACTERISTIC),
                ("resistance_divisor", factor, NUMBER, DESIGN),
            )
            formulas["capacity"] = "given_capacity / resistance_divisor"
        method = support.describe(loaded.case) if loaded.case else METHOD
        return Account(method, lambda: found, "", lambda: formulas, diagrams(loaded.stations))

    note = "" if loaded.case else "the wall carries more in service than at collapse"
    return Verdict(demand, given / factor if given else None, account, note=note, missing=key)
