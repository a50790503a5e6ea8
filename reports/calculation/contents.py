"""What a calculation report shows beside the checks. Numbers are in the design's own units. None of it is public."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, NamedTuple

from wallcheck.model.points import Point
from wallcheck.model.results import Diagram, Value, WallResult
from wallcheck.model.uncertainty import Sensitivity

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray

    from wallcheck.mechanics.elements.mesh import Array, Indices

Line = Sequence[Point]


class Area(NamedTuple):
    """`role` is `soil`, `reinforced`, `rock` or `water`. Each piece is a trapezoid with upright sides."""

    role: str
    name: str
    properties: str
    pieces: Sequence[Line]


class Dimension(NamedTuple):
    """It is drawn to the `left`, `right`, `above` or `below`, in a row counted outwards from 0."""

    start: Point
    end: Point
    text: str
    side: str
    row: int = 0


class Mark(NamedTuple):
    """Something to draw and label. The renderer knows each `kind`."""

    kind: str
    points: Line
    text: str = ""
    lengths: tuple[float, float] = (1.0, 1.0)
    """Of the arrows of a pressure at its two ends, as shares of the longest."""


class Drawing(NamedTuple):
    focus: tuple[Point, Point]
    """The lower left and upper right of what must be in view."""
    unit: str
    areas: Sequence[Area]
    marks: Sequence[Mark]
    dimensions: Sequence[Dimension]


class Action(NamedTuple):
    """A row of a table of forces. The first four numbers are before the load factor, and the last four after it."""

    name: str
    horizontal: float
    level: float
    vertical: float
    x: float
    factor: float
    design_horizontal: float
    design_vertical: float
    overturning: float
    restoring: float


class Derivation(NamedTuple):
    title: str
    values: Mapping[str, Value]
    formulas: Mapping[str, str]


class FreeBody(NamedTuple):
    """A load case that governs the checks named."""

    title: str
    checks: Sequence[str]
    actions: Sequence[Action]
    totals: tuple[float, float, float, float]
    marks: Sequence[Mark]
    pressures: Mapping[str, Diagram]
    bands: Sequence[Derivation]
    on_tilted_base: tuple[float, float, float, float] | None = None
    """The totals along and square to a base that is tilted, with moments about its raised toe."""


class Factors(NamedTuple):
    """A column for each combination, and a row of text for each factor."""

    combinations: Sequence[str]
    rows: Sequence[tuple[str, Sequence[str]]]


class Listing(NamedTuple):
    """The input. `conventions` holds a key, its value, and whether the design gave it."""

    title_block: Mapping[str, str]
    digest: str
    inputs: Sequence[tuple[str, str]]
    conventions: Sequence[tuple[str, str, bool]]


class Field(NamedTuple):
    """The mesh of `movement`. Its movements are in the unit of its places, and its stresses positive in compression."""

    places: "Array"
    movements: "Array"
    movement_unit: Value
    """The unit in which to show a movement, and how many of it make one of those."""
    triangles: "Indices"
    in_wall: "NDArray[np.bool_]"
    members: list[list[int]]
    """The start, end and middle of each piece of a thin wall or a layer."""
    in_triangles: Mapping[str, "Array"]
    stress_unit: str
    along: Mapping[str, Diagram]
    """By title, a size against x."""


class StageSheet(NamedTuple):
    """One stage on springs. Its levels are in the unit of its diagrams."""

    title: str
    floor: float
    water: tuple[float, float]
    """In front and behind. Each is minus infinity where there is none."""
    props: Sequence[tuple[float, float, str]]
    """The level of each, its inclination, and its name and force."""
    diagrams: Mapping[str, Mapping[str, Diagram]]


class Staging(NamedTuple):
    case: str
    stages: Sequence[StageSheet]
    envelopes: Mapping[str, Mapping[str, Diagram]]


class Net(NamedTuple):
    """A flow net."""

    focus: tuple[Point, Point]
    equipotentials: Sequence[Line]
    flow_lines: Sequence[Line]
    water_table: Line
    caption: str


class Contents(NamedTuple):
    listing: Listing
    units: Mapping[str, str]
    drawing: Drawing
    factors: Factors
    bodies: Sequence[FreeBody]
    layers: Mapping[str, Sequence[tuple[float, float | None]]]
    """By check, the level of each layer of reinforcement and its worst utilisation."""
    rules: Sequence[str]
    """The conventions that no key changes."""
    left_out: Sequence[str]
    """Checks that the wall has, but that the run did not ask for."""
    beyond_scope: str
    field: Field | None = None
    staging: Staging | None = None
    net: Net | None = None
    sensitivity: Sensitivity | None = None


@dataclass(frozen=True, slots=True)
class Calculation(WallResult):
    sheet: Contents | None = None
