"""Sliding on the base.

Demand is the net horizontal force. On drained soil the capacity is V'·tan(delta), plus any
`methods.base_adhesion` over the length in compression. On undrained soil it is cu over that length, which
Eurocode 7 caps at 0.4·V'.

Passive resistance counts only where `methods.passive` is on, and reaches to the foot of a shear key. A key
never gains more than sliding through the soil at the level of its foot allows. The wall may also slide with the soil
beneath it, on the top of any weaker layer, or on any level plane in one down to one base width.

Under `hb016` the roughness rb = H/(V'·tan(phi) + B'·c) must stay within a limit from 0.7 to 0.9, set by the
foundation's `kind` and the slope in front. Under `bolton` the result gives the strength that is mobilised.
"""

from collections.abc import Iterator
from math import atan2, tan
from typing import NamedTuple

from wallcheck.checks.cases.load_cases import LoadCase, Situation
from wallcheck.checks.cases.passive import passive_force
from wallcheck.checks.cases.site import is_pushed
from wallcheck.checks.cases.strengths import interface_assumptions, interface_friction
from wallcheck.checks.verdict import CHARACTERISTIC, DESIGN, Account, Verdict, Working, mobilises
from wallcheck.mechanics import pressure
from wallcheck.mechanics.bearing import contact_length
from wallcheck.mechanics.geometry import Plane
from wallcheck.model.design import Design, Soil
from wallcheck.model.units import ANGLE, FORCE, LENGTH, NUMBER, PRESSURE

TITLE = "Sliding"
QUANTITY = FORCE
LIMIT_STATE = "ground"
WALLS = ("cantilever", "gravity", "mse")

_PLANES = 8

applies = is_pushed


class Contact(NamedTuple):
    """The design strength of the contact under the base, and the passive force in front."""

    friction: float
    adhesion: float
    cap: float | None
    passive: float
    passive_on_key: float
    method: str
    assumptions: tuple[str, ...]
    roughness_limit: float | None
    """The share of that strength, over the effective width, which may be used."""


def verify(case: LoadCase) -> Verdict:
    width = case.effective_width()
    contact = case.situation.once(_contact)
    factors = case.situation.combination.resistances
    on_sliding = factors.get("sliding", 1.0)
    on_passive = factors.get("passive", on_sliding)

    length = width if contact.roughness_limit else contact_length(case.design.wall.base_width, case.eccentricity)
    strength = case.acting.vertical * contact.friction + length * contact.adhesion
    base = (contact.roughness_limit or 1.0) * strength / on_sliding
    if contact.cap is not None:
        base = min(base, contact.cap * case.vertical)
    passive = key = 0.0
    if case.horizontal > 0.0:
        passive = contact.passive / on_passive
        if contact.passive_on_key:
            key, foot = contact.passive_on_key / on_passive, _foot(case.design)
            key = max(0.0, min(key, key + _beneath(case, foot, _soil_at(case.design, foot), length, on_sliding) - base))
    capacity, note = base + passive + key, ""
    on_base = capacity
    for floor, soil, weakness in _weaker_planes(case, length):
        beneath = _beneath(case, floor, soil, length, on_sliding) + case.situation.once(_before, floor) / on_passive
        deeper = on_base - weakness * (on_base - passive - beneath)
        if deeper < capacity:
            capacity, note = deeper, f"the deeper layer of {soil.name} governs"

    def mobilised() -> Working:
        shear = max(0.0, abs(case.horizontal) - passive - key)
        if contact.friction:
            return "mobilised_angle", atan2(shear, case.vertical), ANGLE, DESIGN
        return "mobilised_strength", shear / length, PRESSURE, DESIGN

    def values() -> list[Working]:
        found: list[Working] = [*case.forces(), ("base_friction", contact.friction, NUMBER, DESIGN)]
        if case.situation.combination.factor_effects:
            found.append(("unfactored_vertical_force", case.acting.vertical, FORCE, CHARACTERISTIC))
        if contact.cap is not None:
            found.append(("greatest_ratio", contact.cap, NUMBER, DESIGN))
        if contact.adhesion:
            found.append(("base_adhesion", contact.adhesion, PRESSURE, DESIGN))
            found.append(("length_in_compression", length, LENGTH, DESIGN))
        if contact.roughness_limit:
            found.append(("base_roughness", abs(case.horizontal) / strength, NUMBER, DESIGN))
            found.append(("roughness_limit", contact.roughness_limit, NUMBER, DESIGN))
        if case.design.code.methods.get("report_mobilised"):
            found.append(mobilised())
        found += (("resistance_divisor", on_sliding, NUMBER, DESIGN), ("base_resistance", base, FORCE, DESIGN))
        if case.design.methods.passive:
            found.append(("passive_force", contact.passive + contact.passive_on_key, FORCE, DESIGN))
            found.append(("passive_divisor", on_passive, NUMBER, DESIGN))
            found.append(("passive_resistance", passive + key, FORCE, DESIGN))
        return found + [("resistance_of_deeper_layer", capacity, FORCE, DESIGN)] * bool(note)

    def derivation() -> dict[str, str]:
        found = _formulas(case, contact, passive + key)
        return found | {"capacity": f"min({found['capacity']}, resistance_of_deeper_layer)"} if note else found

    def account() -> Account:
        remark = mobilises(mobilised(), case.design.units) if case.design.code.methods.get("report_mobilised") else ""
        return Account(f"{case.method}; {contact.method}", values, remark, derivation)

    return Verdict(abs(case.horizontal), capacity, account, on_sliding, note, (), contact.assumptions)


def _formulas(case: LoadCase, contact: Contact, passive: float) -> dict[str, str]:
    strength = f"{'unfactored_' * case.situation.combination.factor_effects}vertical_force * base_friction"
    if contact.adhesion:
        strength = f"({strength} + length_in_compression * base_adhesion)"
    base = f"{'roughness_limit * ' * bool(contact.roughness_limit)}{strength} / resistance_divisor"
    found = {"base_resistance": base if contact.cap is None else f"min({base}, greatest_ratio * vertical_force)"}
    if passive and not contact.passive_on_key:
        found["passive_resistance"] = "passive_force / passive_divisor"
    capacity = "base_resistance + passive_resistance" if case.design.methods.passive else "base_resistance"
    return {**found, "demand": "abs(horizontal_force)", "capacity": capacity}


def _contact(situation: Situation) -> Contact:
    design, strengths = situation.design, situation.strengths
    methods, soil = design.methods, design.ground.foundation[0].soil
    cap, limit = None, _roughness_limit(design)
    assumptions: tuple[str, ...] = ()
    if strengths.undrained(soil):
        friction, adhesion, method = 0.0, strengths.of(soil).c, "undrained adhesion"
        if methods.base_adhesion is not None:
            adhesion = min(adhesion, methods.base_adhesion / strengths.factors.undrained)
        cap = design.code.methods.get("undrained_sliding_cap")
    else:
        adhesion = (methods.base_adhesion or 0.0) / strengths.factors.cohesion
        if soil.undrained_strength is not None:  # an adhesion meant for the short term must not outlast it
            adhesion = min(adhesion, strengths.of(soil).c)
        if methods.base_friction is not None:
            friction, method = methods.base_friction / strengths.factors.friction, "given base friction"
        elif limit:
            phi, cohesion = strengths.of(soil)
            friction, method = tan(phi), "roughness of the base"
            adhesion = cohesion if methods.base_adhesion is None else adhesion
        else:
            friction = tan(interface_friction(design, strengths, soil, "base_friction_ratio"))
            method = f"base friction from the {design.code.methods['interface_angle']} angle"
            assumptions = interface_assumptions(design, soil)
    if fill := design.wall.fill:  # the block can also slide within its fill, and more easily along a sheet
        within = tan(strengths.friction(fill.soil)) * (2 / 3 if fill.layers[-1].type == "geotextile" else 1.0)
        weight = situation.body.soil.vertical / design.wall.base_width
        if within * weight < friction * weight + adhesion:
            friction, adhesion, cap, method = within, 0.0, None, "friction within the reinforced fill"

    passive = on_key = 0.0
    if methods.passive:
        method += "; passive resistance with no wall friction"
        surface = situation.body.front_level
        passive = methods.passive * passive_force(situation, surface, 0.0)
        if design.wall.key:
            on_key = methods.passive * passive_force(situation, surface, -design.wall.key.depth)
            on_key -= passive
    return Contact(friction, adhesion, cap, passive, on_key, method, assumptions, limit)


def _roughness_limit(design: Design) -> float | None:
    table = design.code.methods.get("base_roughness")
    if not table:
        return None
    limits = table["sloping" if design.ground.front_slope else "level"]
    return float(limits.get(design.ground.foundation[0].soil.kind, limits["other"]))


def _foot(design: Design) -> float:
    return -design.wall.key.depth if design.wall.key and design.methods.passive else 0.0


def _soil_at(design: Design, level: float) -> Soil:
    return next(layer.soil for layer in design.ground.foundation if layer.bottom < level)


def _weaker_planes(case: LoadCase, length: float) -> Iterator[tuple[float, Soil, float]]:
    """Levels in soil that is weaker than that under the base, with the share in which each counts.

    They are evenly spaced within one base width, with the top of every layer however deep. The share rises from 0 to 1
    as the soil gets a twentieth weaker. So soil that is all but the same as that above it changes nothing.
    """
    layers, width, foot = case.design.ground.foundation, case.design.wall.base_width, _foot(case.design)

    def strength(soil: Soil) -> float:
        phi, c = case.situation.strengths.of(soil)
        return case.acting.vertical * tan(phi) + length * c

    known = [layer for layer in layers if layer.soil.friction_angle or layer.soil.undrained_strength]
    for top, bottom, soil in known:
        if case.horizontal > 0 and top < 0 and bottom < foot:
            weakness = (1 - strength(soil) / strength(layers[0].soil)) / 0.05 if layers[0] in known else 1.0
            floors = {min(top, foot), max(bottom, -width), *(-width * step / _PLANES for step in range(1, _PLANES))}
            for floor in sorted(floors, reverse=True):
                if weakness > 0 and bottom <= floor <= min(top, foot):
                    yield floor, soil, min(1.0, weakness)


def _before(situation: Situation, floor: float) -> float:
    """Passive resistance below the base. The soil above that level weighs on it only as far as it is relied on."""
    front, share = situation.body.front_level, situation.design.methods.passive
    covered = passive_force(situation, front, floor) - passive_force(situation, front, 0.0)
    return share * covered + (1 - share) * passive_force(situation, min(front, 0.0), floor)


def _beneath(case: LoadCase, floor: float, soil: Soil, length: float, on_sliding: float) -> float:
    """Resistance through the soil at a level below the base, less the extra thrust on the deeper block."""
    situation, wall = case.situation, case.design.wall
    phi, c = situation.strengths.of(soil)
    trapped = pressure.overburden(situation.site.below, 0.0, floor) * wall.base_width
    resistance = ((case.acting.vertical + trapped) * tan(phi) + length * c) / on_sliding

    top = situation.body.plane.top
    shallow, deep = (
        situation.analysis.pressure(Plane((top[0], y), top), False, situation.fill).thrust(case.surcharge)
        for y in (0.0, floor)
    )
    behind, front, water_weight = case.design.ground.water
    water = water_weight * -floor * (max(behind, floor) - max(front, floor))
    actions = situation.combination.actions
    extra = actions.earth[case.levels[1]] * (deep.earth.horizontal - shallow.earth.horizontal)
    extra += situation.quake.kh * trapped if situation.quake else 0.0
    return resistance - extra - actions.water[case.levels[2]] * max(0.0, water)
