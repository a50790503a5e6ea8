"""What a check says about one load case."""

from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

from wallcheck.model.design import Point
from wallcheck.model.units import Quantity, System

CHARACTERISTIC = "characteristic"
DESIGN = "design"

Working = tuple[str, float, Quantity, str]
"""An intermediate value: its name, size, kind of quantity, and whether it is characteristic or design."""
Line = tuple[str, Sequence[Point], Quantity]
"""A diagram: its name, its points as (x, level), and the kind of its x."""


class Account(NamedTuple):
    """How a verdict was reached, and what the engineer should know about it."""

    method: str
    values: Callable[[], list[Working]]
    message: str = ""
    formulas: Callable[[], Mapping[str, str]] = dict
    """Python expressions over the names of the values, for `demand`, `capacity` and any of the values.

    They hold in any consistent units, so an empirical rule names its own: `mm` or `MPa`.
    """
    diagrams: Sequence[Line] = ()
    more_diagrams: Callable[[], Sequence[Line]] = tuple
    """Like the formulas, these are worked out only for a verbose result."""


class Verdict(NamedTuple):
    """`capacity` is after all factors, and is None when the design lacks the keys named in `missing`.

    `account` is called only for the cases that are shown, so that the others stay cheap. Warnings and
    assumptions are taken from the governing case.
    """

    demand: float
    capacity: float | None
    account: Callable[[], Account]
    factor: float | None = None
    """The divisor on the resistance, which a global factor of safety is held against."""
    note: str = ""
    """A remark on this case that every report shows, such as the layer that governs."""
    warnings: tuple[str, ...] = ()
    assumptions: tuple[str, ...] = ()
    missing: str = ""
    safety: float | None = None
    """A factor of safety that the check finds under every code."""
    strict: bool = True
    """Whether the keys in `missing` are ones whose lack fails `--strict`."""


def mobilises(strength: Working, system: System) -> str:
    return f"mobilises {strength[2].show(strength[1], system)}"


def met_exactly(demand: float, capacity: float) -> float:
    """A dimension that is written as its very limit must not fail by the rounding of binary numbers."""
    return capacity if abs(demand - capacity) < 1e-9 else demand
