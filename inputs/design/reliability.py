"""The section `reliability`: which numbers are uncertain, and how."""

import math
from typing import Any

from wallcheck.checks import CHECKS
from wallcheck.inputs import numbers
from wallcheck.inputs.findings import Findings
from wallcheck.inputs.formats.merge import parse_path
from wallcheck.inputs.nodes import Path, match, quoted, suggestion
from wallcheck.inputs.schema import quantities
from wallcheck.model.uncertainty import Input, Reliability, Variable


def build(given: dict[str, Any], found: Findings) -> Reliability:
    values, variables = given["reliability"], {}
    for key, entry in values["variables"].items():
        path = ("reliability", "variables", key)
        number = _input(given, key, path, found)
        if number and number.path in variables:
            found.error(path, "this number is listed twice")
        elif number:
            variables[number.path] = _variable(number, numbers.value_of(given, number.path), entry, path, found)
    if not values["variables"]:
        found.error(("reliability", "variables"), "name at least one, as in soils.fill.friction_angle: {sd: 3}")
    return Reliability(
        target=values["target"],
        checks=tuple(_check(name, index, found) for index, name in enumerate(values.get("checks", []))),
        variables=tuple(variables.values()),
        correlations=_correlations(given, list(variables), found),
        samples=values.get("samples"),
        seed=values.get("seed", 0),
    )


def _input(given: dict[str, Any], key: str, path: Path, found: Findings) -> Input | None:
    try:
        if dotted_path := parse_path(key):
            return numbers.at(given, dotted_path)
        found.error(path, f"{quoted(key)} is not a dotted key such as soils.fill.friction_angle")
    except ValueError as error:
        found.error(path, str(error))
    return None


def _variable(number: Input, in_file: float | None, entry: dict[str, Any], path: Path, found: Findings) -> Variable:
    """What cannot be read is not a number, for which no comparison holds."""
    distribution = entry.get("distribution", "uniform" if "low" in entry or "high" in entry else "normal")
    sizes = {key: _size(number, (*path, key), found) for key in ("mean", "sd", "low", "high") if key in entry}
    if "low" in entry or "high" in entry:
        if distribution != "uniform" or entry.keys() - {"distribution"} != {"low", "high"}:
            found.error(path, "low and high go together, for a uniform distribution, and with no mean, sd or cov")
        low, high = sizes.get("low", math.nan), sizes.get("high", math.nan)
        if low >= high:
            found.error((*path, "high"), "this must be more than low")
        return Variable(number, distribution, (low + high) / 2, (high - low) / math.sqrt(12))

    found.at_most_one(path, entry, "sd", "cov")
    mean = sizes.get("mean", math.nan if in_file is None else in_file)
    sd = sizes.get("sd", entry.get("cov", math.nan) * abs(mean))
    if in_file is None and "mean" not in entry:
        found.error((*path, "mean"), f"this key is required, as the design gives no {number.key}")
    if "sd" not in entry and "cov" not in entry:
        found.error(path, "give sd, the standard deviation, or cov, its share of the mean")
    if distribution == "lognormal" and mean <= 0:
        found.error(path, "a lognormal variable needs a mean above 0")
    elif sd <= 0:
        found.error(path, "the standard deviation must be more than 0")
    return Variable(number, distribution, mean, sd)


def _size(number: Input, path: Path, found: Findings) -> float:
    """In the units of the variable, and within its range."""
    node, quantity = found.root.find(path), number.quantity
    lowest, highest = (0.0, number.highest - number.lowest) if path[-1] == "sd" else (number.lowest, number.highest)
    kind = next(name for name, each in quantities.KINDS.items() if each is quantity)
    rule = {"x-quantity": kind, "x-range": [limit / quantity.sizes[quantity.si] for limit in (lowest, highest)]}
    try:
        return quantities.read(node.value, rule, node.origin.units or found.system, node.origin.decimal_comma)
    except quantities.Unreadable as error:
        found.error(path, str(error))
        return math.nan


def _check(name: str, index: int, found: Findings) -> str:
    check_id, path = match(name, tuple(CHECKS)), ("reliability", "checks", index)
    if check_id is None:
        found.error(path, f"there is no check {quoted(name)}; {suggestion(name, CHECKS)}")
    elif CHECKS[check_id].on_request:
        found.error(path, f"{check_id} cannot be a limit state here; name checks that run by default")
    return check_id or name


def _correlations(given: dict[str, Any], paths: list[Path], found: Findings) -> tuple[tuple[int, int, float], ...]:
    pairs: dict[tuple[int, int], float] = {}
    for index, entry in enumerate(given["reliability"].get("correlations", [])):
        path, places = ("reliability", "correlations", index, "between"), []
        for side, key in enumerate(entry["between"]):
            number = _input(given, key, (*path, side), found)
            if number and number.path in paths:
                places.append(paths.index(number.path))
            elif number:
                found.error((*path, side), f"{quoted(key)} is not among reliability.variables")
        if len(places) == 2:
            pair = min(places), max(places)
            if places[0] == places[1] or pair in pairs:
                found.error(path, "name two different variables, and each pair only once")
            pairs[pair] = entry["value"]
    correlations = tuple((*pair, value) for pair, value in pairs.items())
    if correlations and not found.problems:
        from wallcheck.mechanics.reliability.variables import are_consistent

        if not are_consistent(len(paths), correlations):
            found.error(("reliability", "correlations"), "no variables can have all these correlations at once")
    return correlations
