"""The dimensions that sizing may vary: `KEY`, `KEY=LOW:HIGH` or `KEY=LOW:HIGH:STEP`."""

import math
from collections.abc import Iterable, Mapping, Sequence
from typing import Any, NamedTuple

from wallcheck.inputs.bar_choices import BARS
from wallcheck.inputs.formats import files, merge
from wallcheck.inputs.nodes import Node, Origin, Path, dotted, quoted, refuse
from wallcheck.inputs.schema import keys, quantities
from wallcheck.model.results import DesignError
from wallcheck.model.units import FOOT, LENGTH, System

Vary = Iterable[str] | Mapping[str, Sequence[float | str] | None]

# Default bounds, as fractions of the height. The first that is varied is the one that the search bisects.
_BOUNDS = {
    "base_width": (0.1, 4.0),
    "length": (0.3, 3.0),
    "embedment": (0.0, 4.0),
    "top_width": (0.05, 1.5),
    "toe": (0.0, 1.0),
    "front_batter": (0.0, 0.5),
    "base_thickness": (0.04, 0.3),
    "stem_bottom": (0.04, 0.3),
    "stem_top": (0.02, 0.3),
}
_THINNEST = 0.2  # m
_STEPS = {"SI": 0.05, "US": 0.25 * FOOT}
_MOST_KEYS, _MOST_STEPS = 6, 100_000
_ANY_LENGTH = {"x-quantity": "length", "x-range": (-1e4, 1e4)}
_ORIGIN = Origin("--vary")


class Request(NamedTuple):
    """Bounds and step as written, since their units depend on the design."""

    path: Path
    sizes: tuple[float | str, ...]


class Axis(NamedTuple):
    """The dimension takes the multiples `indices` of `step`, which is in `unit`, the design's unit of length."""

    path: Path
    step: float
    indices: range
    start: int
    unit: str

    def value(self, index: int) -> float:
        return round(index * self.step, 9)


def requests(vary: Vary) -> tuple[Request, ...]:
    """Raises DesignError."""
    pairs: list[tuple[str, Sequence[float | str]]] = []
    for item in [vary] if isinstance(vary, str) else vary:
        key, _, sizes = item.partition("=")
        pairs.append((key, (vary[item] or ()) if isinstance(vary, Mapping) else sizes.split(":") if sizes else ()))
    found = [_request(key.strip(), tuple(sizes)) for key, sizes in pairs]
    if not 0 < len({request.path for request in found}) == len(found) <= _MOST_KEYS:
        refuse(_ORIGIN, f"name 1 to {_MOST_KEYS} different dimensions, such as wall.base_width")
    order = [("wall", key) for key in _BOUNDS]
    return tuple(sorted(found, key=lambda r: order.index(r.path) if r.path in order else len(order)))


def _request(key: str, sizes: tuple[float | str, ...]) -> Request:
    path = merge.parse_path(key) or ()
    if path == BARS:
        if sizes:
            refuse(_ORIGIN, "wall.bars takes no bounds; the usual sizes and spacings are tried")
        return Request(path, ())
    try:
        rules = keys.rules_at(path)
    except ValueError as error:
        refuse(_ORIGIN, f"{key}: {error}")
    fixed = path[1:] in (("height",), ("retained_height",), ("base_length",)) or "bars" in path
    if path[:1] != ("wall",) or fixed or not any(rule.get("x-quantity") == "length" for rule in rules):
        advice = "; --vary wall.bars chooses all the bars" if "bars" in path else ""
        refuse(_ORIGIN, f"{quoted(key)} is not a dimension of the wall's section that can be sized{advice}")
    if len(sizes) not in (2, 3) and (sizes or len(path) > 2 or path[1] not in _BOUNDS):
        refuse(_ORIGIN, f"give the bounds of {key} as {key}=LOW:HIGH, or {key}=LOW:HIGH:STEP")
    return Request(path, sizes)


def axes(wanted: Sequence[Request], root: Node, step: float | str | None) -> list[Axis]:
    """Raises DesignError."""
    system = files.system_of(root)
    unit = LENGTH.sizes[LENGTH.unit(system)]
    height = _given(root, ("wall", "height"), system) or _given(root, ("wall", "retained_height"), system)
    found = []
    for path, sizes in (request for request in wanted if request.path != BARS):
        lengths = [_length(size, system) for size in sizes]
        size = lengths[2] if len(sizes) == 3 else _STEPS[system] if step is None else _length(step, system)
        if not sizes:
            if height is None:
                advice = "default bounds need a valid wall.height; or give bounds, as in wall.steps.0.width=1:3"
                raise DesignError([root.find(["wall"]).problem(path, advice)])
            low, high = _BOUNDS[str(path[1])]
            lengths = [max(low * height, _THINNEST) if low else 0.0, max(high * height, 2 * _THINNEST)]
        if size <= 0 or not 0 <= (lengths[1] - lengths[0]) / size <= _MOST_STEPS:
            refuse(_ORIGIN, f"{dotted(path)} needs LOW no higher than HIGH, and at most {_MOST_STEPS:,} steps")
        indices = range(math.ceil(lengths[0] / size - 1e-6), math.floor(lengths[1] / size + 1e-6) + 1)
        if not indices:
            refuse(_ORIGIN, f"no multiple of the step lies within the bounds of {dotted(path)}")
        now = _given(root, path, system)
        start = indices[len(indices) // 6] if now is None else min(max(round(now / size), indices[0]), indices[-1])
        found.append(Axis(path, size / unit, indices, start, LENGTH.unit(system)))
    return found


def _length(written: Any, system: System) -> float:
    try:
        return quantities.read(written, _ANY_LENGTH, system)
    except quantities.Unreadable as error:
        refuse(_ORIGIN, str(error))


def _given(root: Node, path: Path, system: System) -> float | None:
    node = root.find(path)
    try:
        return quantities.read(node.value, _ANY_LENGTH, node.origin.units or system, node.origin.decimal_comma)
    except quantities.Unreadable:
        return None
