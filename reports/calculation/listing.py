"""A design's input as a report lists it, with the conventions in force and a hash of it all."""

import dataclasses
import hashlib
import json
import math
from collections.abc import Iterator, Mapping
from typing import Any

from wallcheck import schemas
from wallcheck.inputs.schema import scope
from wallcheck.inputs.schema.conversion import branch_of
from wallcheck.inputs.schema.quantities import KINDS
from wallcheck.model.design import Design
from wallcheck.model.methods import BearingFormula, GivenBearing
from wallcheck.model.units import ANGLE, LENGTH, MOVEMENT, PRESSURE, STRENGTH, Quantity, System
from wallcheck.model.walls import BareSlope, CantileverWall
from wallcheck.reports.calculation.contents import Listing
from wallcheck.schemas import Schema

_TITLE_BLOCK = ("project", "author", "checker")
_NOT_INPUT = (*_TITLE_BLOCK, "name", "extends", "format", "$schema")


def listing(design: Design) -> Listing:
    given = {key: value for key, value in design.given.items() if key not in _NOT_INPUT}
    rules = schemas.resolved("design")["properties"]
    rows = [row for key in rules if key in given for row in _rows(key, given[key], rules[key], design.units)]
    block = {key: design.given.get(key, "") for key in _TITLE_BLOCK}
    resolved = _canonical({**given, "units": design.units, "code": dataclasses.asdict(design.code)})
    digest = hashlib.sha256(json.dumps(resolved, sort_keys=True).encode()).hexdigest()[:16]
    return Listing(block, digest, rows, list(_conventions(design)))


def _canonical(value: Any) -> Any:
    """The same however the file spelt or ordered it."""
    if isinstance(value, Mapping):
        return {key: _canonical(part) for key, part in value.items()}
    if isinstance(value, list | tuple | frozenset):
        return [_canonical(part) for part in (sorted(value) if isinstance(value, frozenset) else value)]
    return f"{value:.10g}" if isinstance(value, float) else value


def _members(value: Mapping[str, Any], rule: Schema) -> Iterator[tuple[str, Any, Schema]]:
    return (
        (key, part, rule.get("properties", {}).get(key) or rule["additionalProperties"]) for key, part in value.items()
    )


def _rows(path: str, value: Any, rule: Schema, system: System) -> Iterator[tuple[str, str]]:
    rule = branch_of(value, rule)
    if isinstance(value, Mapping):
        for key, part, own in _members(value, rule):
            yield from _rows(f"{path}.{key}", part, own, system)
    elif isinstance(value, list) and value and isinstance(value[0], Mapping):
        yield from ((f"{path}.{index}", _text(part, rule["items"], system)) for index, part in enumerate(value))
    else:
        yield path, _text(value, rule, system)


def _text(value: Any, rule: Schema, system: System) -> str:
    rule = branch_of(value, rule)
    if isinstance(value, Mapping):
        return "{" + ", ".join(f"{key}: {_text(part, own, system)}" for key, part, own in _members(value, rule)) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(_text(part, rule["items"], system) for part in value) + "]"
    if "x-quantity" in rule:
        return _shown(value, KINDS[rule["x-quantity"]], system)
    return str(value).lower() if isinstance(value, bool) else str(value)


def _shown(value: float, quantity: Quantity, system: System) -> str:
    if quantity is LENGTH and 0 < abs(value) < 0.1:
        quantity = MOVEMENT
    elif quantity is PRESSURE and value >= 5000:
        quantity = STRENGTH
    unit = quantity.unit(system)
    return f"{float(f'{value / quantity.sizes[unit]:.6g}'):.12g} {unit}".rstrip()


def _bearing(method: BearingFormula | GivenBearing) -> str:
    if isinstance(method, GivenBearing):
        return f"given {method.kind} pressure"
    authors = f"{method.factors}; inclination: {method.inclination}"
    return authors if method.overburden else f"{authors}; no overburden"


def _conventions(design: Design) -> Iterator[tuple[str, str, bool]]:
    methods, limits, system = design.methods, design.limits, design.units
    slip = methods.slip

    def size(value: float | None, quantity: Quantity, otherwise: str = "none") -> str:
        return otherwise if value is None or math.isinf(value) else _shown(value, quantity, system)

    in_force: dict[str, Any] = {
        "methods.earth_pressure": methods.earth_pressure,
        "methods.wall_friction_angle": size(methods.wall_friction_angle, ANGLE, "by the code and the method"),
        "methods.surcharge_depth": size(methods.surcharge_depth, LENGTH, "no limit"),
        "methods.strip_load": methods.strip_load,
        "methods.vertical_thrust": methods.vertical_thrust,
        "methods.stem_pressure": "at_rest" if methods.stem_at_rest else "as for stability",
        "methods.reinforced_soil": methods.reinforced_soil,
        "methods.water_in_crack": methods.water_in_crack,
        "methods.unplanned_excavation": size(methods.unplanned_excavation, LENGTH),
        "methods.base_friction": f"{methods.base_friction:.4g}" if methods.base_friction is not None else "the code's",
        "methods.base_adhesion": size(methods.base_adhesion, PRESSURE, "none drained, cu undrained"),
        "methods.passive": f"{methods.passive:g} of it" if methods.passive else False,
        "methods.toe_soil": methods.toe_soil,
        "methods.surcharge_stabilises": methods.surcharge_stabilises,
        "methods.bearing": _bearing(methods.bearing),
        "methods.depth_factors": methods.depth_factors,
        "methods.base_pressure": methods.base_pressure,
        "methods.embankment": "left out" if methods.embankment is None else methods.embankment,
        "methods.settlement": methods.settlement,
        "methods.equilibrium": methods.equilibrium,
        "methods.safety_on": methods.safety_on,
        "methods.clay_active": methods.clay_active,
        "methods.piping_head": methods.piping_head,
        "methods.apparent_pressure": methods.apparent_pressure or "none",
        "methods.slope": slip.method,
        "methods.slip_surface": slip.surface if isinstance(slip.surface, str) else "given",
        "methods.factor_on": slip.factor_on,
        "methods.tension_crack": size(slip.tension_crack, LENGTH, "where the soil would be in tension"),
        "limits.rotation": f"1/{1 / limits.rotation:.4g}",
        "limits.settlement": size(limits.settlement, MOVEMENT),
        "limits.utilisation": f"{limits.utilisation:g}",
    }
    if isinstance(design.wall, CantileverWall) and design.wall.prop:
        in_force["methods.base_fixity"] = methods.base_fixity
    for path, value in in_force.items():
        if scope.applies(path, design.wall.type):
            section, key = path.split(".")
            given = bool({key, f"{key}_angle"} & design.given.get(section, {}).keys())
            yield path, str(value).lower() if isinstance(value, bool) else value, given
    if design.ground.water.behind > -math.inf or (isinstance(design.wall, BareSlope) and design.wall.water_line):
        weight = _shown(design.ground.water.unit_weight, KINDS["unit_weight"], system)
        yield "ground.water.unit_weight", weight, "unit_weight" in design.given["ground"]["water"]
