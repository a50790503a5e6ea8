"""One type for each kind of load, with characteristic values in m and kN for each metre of wall.

A vertical force is positive downwards. A horizontal force and a moment are positive where they push the wall over its
toe.
"""

from dataclasses import dataclass
from typing import NamedTuple


@dataclass(frozen=True, kw_only=True)
class Load:
    name: str
    variable: bool
    factor: float | None = None
    """The load's own, in place of the code's."""
    concrete_factor: float | None = None


@dataclass(frozen=True, kw_only=True)
class GroundLoad(Load):
    """A load that stands on the retained ground."""

    offset: float = 0.0
    """From the back of the crest to its near edge."""
    over_heel: bool = True
    """Whether it may stand on the soil that the wall carries."""


@dataclass(frozen=True, kw_only=True)
class Surcharge(GroundLoad):
    """A uniform pressure on all the retained ground, such as traffic."""

    pressure: float


class Vehicle(NamedTuple):
    """What makes a strip load finite."""

    length: float
    """Along the wall, on the fill."""
    shared_over: float
    """The length of wall that acts as one."""
    locked_in: float = 0.0
    """The share of its pressure that stays in the fill after it has passed."""


@dataclass(frozen=True, kw_only=True)
class StripLoad(GroundLoad):
    """A force that is spread evenly over a width. A line load is a strip of no width."""

    force: float
    width: float
    vehicle: Vehicle | None = None

    @property
    def share(self) -> float:
        """Of the wall's length, the part that it loads."""
        return min(1.0, self.vehicle.length / self.vehicle.shared_over) if self.vehicle else 1.0


@dataclass(frozen=True, kw_only=True)
class LateralPressure(Load):
    """A uniform pressure on the back of the wall, between two levels."""

    pressure: float
    top: float
    bottom: float


@dataclass(frozen=True, kw_only=True)
class WallLoad(Load):
    """Forces and a moment on the wall itself, in the middle of its thickness."""

    level: float
    vertical: float = 0.0
    horizontal: float = 0.0
    moment: float = 0.0


class Seismic(NamedTuple):
    """kv is positive where it adds to gravity."""

    kh: float
    kv: float = 0.0
    pervious: bool = False


class Compaction(NamedTuple):
    line_load: float
    method: str
    near_wall_line_load: float | None
