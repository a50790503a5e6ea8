"""A validated design. Lengths are in m, forces in kN for each metre of wall, and angles in radians."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, Generic, NamedTuple

from typing_extensions import TypeVar

from wallcheck.model.code import Code
from wallcheck.model.ground import Ground, Water
from wallcheck.model.loads import Action, Compaction, Load, Seismic, Surcharge
from wallcheck.model.methods import Limits, Methods
from wallcheck.model.points import Point
from wallcheck.model.uncertainty import Reliability
from wallcheck.model.units import System
from wallcheck.model.walls import Prop, Structure

W = TypeVar("W", bound=Structure, covariant=True, default=Structure)
"""The kind of wall. Code that takes a `Design[MseWall]` can rely on all that an MSE wall has."""
AnyLoad = TypeVar("AnyLoad", bound=Load)


class Unpropped(NamedTuple):
    """What differs before a wall with a base is propped."""

    fill_start: Point | None
    base_restrained: bool
    earth_pressure: str


class Stage(NamedTuple):
    """An embedded wall at the end of one stage of its construction."""

    name: str
    floor: float
    """The level of the ground in front."""
    overdig: float
    """How much lower that is taken to be at collapse."""
    water: Water
    props: tuple[Prop, ...] = ()
    absent: frozenset[str] = frozenset()
    """The names of the loads that are not there."""
    long_term: bool = False


@dataclass(frozen=True, slots=True)
class Design(Generic[W]):
    """One wall, ready to check. Only `name`, `source`, `line` and `units` are public."""

    name: str
    source: str
    line: int | None
    units: System
    code: Code
    wall: W
    ground: Ground
    loads: tuple[Load, ...]
    methods: Methods
    limits: Limits
    compaction: Compaction | None = None
    seismic: Seismic | None = None
    flood: Water | None = None
    """The water in an accident, such as blocked drains."""
    unpropped: Unpropped | None = None
    """The stage of construction before the prop is there, where the file asks for it."""
    stages: tuple[Stage, ...] = ()
    """Of an embedded wall: the file's, or else the usual ones."""
    drawdown: float | None = None
    """The level to which free water may fall faster than the ground can drain."""
    reliability: Reliability | None = None
    skip: Mapping[str, str] = field(default_factory=dict)
    require: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()
    assumptions: tuple[str, ...] = ()
    given: Mapping[str, Any] = field(default_factory=dict, repr=False, compare=False)
    """The file's keys after `extends` and overrides, in internal units, for a report to list."""

    def loads_of(self, kind: type[AnyLoad]) -> list[AnyLoad]:
        return [load for load in self.loads if isinstance(load, kind)]

    def has(self, action: Action) -> bool:
        """Whether there is any action of this kind."""
        if (action is Action.ACCIDENTAL and self.flood) or (action is Action.SEISMIC and self.seismic):
            return True
        return any(load.action is action for load in self.loads)

    @property
    def paving(self) -> float:
        """The sum of the permanent surcharges."""
        return sum(load.pressure for load in self.loads_of(Surcharge) if not load.variable)
