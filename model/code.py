"""A design code, resolved to the numbers that a calculation needs."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

Pair = tuple[float, float]
"""The high and the low factor on a permanent action."""


class Actions(NamedTuple):
    """Multipliers on actions, by where each comes from."""

    structure: Pair  # the wall's own weight, and permanent loads on the wall
    soil: Pair  # the weight of soil that the wall carries
    earth: Pair
    water: Pair
    surcharge: Pair  # permanent loads on the ground
    variable_on_ground: float
    variable_on_wall: float


class Materials(NamedTuple):
    """Divisors on the strength of soil."""

    friction: float = 1.0
    cohesion: float = 1.0
    undrained: float = 1.0


@dataclass(frozen=True, slots=True)
class Combination:
    """One set of factors, and the limit states that it verifies."""

    name: str
    verifies: frozenset[str]
    actions: Actions
    materials: Materials
    resistances: Mapping[str, float]
    """Divisors on resistances, by check id, and `passive`."""
    factor_effects: bool = False
    """Eccentricity, inclination and friction come from unfactored actions (Design Approach 2*)."""
    service: bool = False
    seismic: bool = False
    permanent_only: bool = False
    critical_fill: bool = False
    """The retained soil has softened to its critical state."""
    eccentricity: float | None = None
    """A limit in place of the code's usual one."""
    at_rest_high: float | None = None
    sliding_mass: Pair = (1.0, 1.0)
    """On the weight of all that lies above a slip surface, water included."""
    resistance_set: str = ""


@dataclass(frozen=True, slots=True)
class Code:
    name: str
    title: str
    combinations: tuple[Combination, ...]
    global_factors: bool
    """Safety lies in one factor on each resistance, so results state a factor of safety."""
    methods: Mapping[str, Any]
    """Defaults for the design's `methods`, and the rules that they follow."""
    limits: Mapping[str, float]
    references: Mapping[str, str]
    """The clause for each check id."""
