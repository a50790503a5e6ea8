"""The options by which a design picks its material factors from a code's tables, as under Håndbok 016."""

from collections.abc import Mapping
from typing import Any

from wallcheck.inputs.findings import Findings

_COLLAPSE = ("material_factor", "consequence_class", "failure_mechanism")
_SERVICE = ("mobilisation", "foundation_stiffness", "structure_stiffness")
_LEAST_UNDRAINED = 1.4


def applied(data: Mapping[str, Any], options: dict[str, Any], has_bars: bool, found: Findings) -> Mapping[str, Any]:
    """The factor file, with the sets M and M_service as the options choose them."""
    if "material_factors" not in data:
        for key in (key for key in _COLLAPSE + _SERVICE if key in options):
            found.error(("code", key), f"this means nothing under {data['name']}; remove it")
        return data
    sets, combinations = dict(data["factors"]), data["combinations"]
    factor = _chosen(data["material_factors"], options, _COLLAPSE, found)
    if factor:
        sets["M"] = {"friction": factor, "cohesion": factor, "undrained": max(factor, _LEAST_UNDRAINED)}
    elif not options.keys() & _COLLAPSE:
        remedy = "give code.material_factor, or code.consequence_class with code.failure_mechanism"
        found.error(("code", "material_factor"), f"{data['name']} has no default; {remedy}")

    share = _chosen(data.get("mobilisations", {}), options, _SERVICE, found)
    if share:
        sets["M_service"] = dict.fromkeys(("friction", "cohesion", "undrained"), 1 / share)
    elif has_bars and "M_service" in sets:
        found.assumptions.append(f"code.mobilisation is taken as {1 / sets['M_service']['friction']:.2f}, the lowest")
    else:
        combinations = [entry for entry in combinations if entry["materials"] != "M_service"]
    return {**data, "factors": sets, "combinations": combinations}


def _chosen(
    table: Mapping[str, Mapping[str, float]], options: dict[str, Any], keys: tuple[str, str, str], found: Findings
) -> float | None:
    own, row, column = keys
    for key, other in ((row, column), (column, row)):
        found.at_most_one(("code",), options, own, key)
        if key in options and not options.keys() & {own, other}:
            found.error(("code", other), f"{key} needs this key too")
    if own in options or not (row in options and column in options):
        return options.get(own)
    value = table.get(options[row].removeprefix("CC"), {}).get(options[column])
    if value is None:
        found.error(("code", row), "the code's table has no such entry")
    return value
