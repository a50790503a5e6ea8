"""A validated design. Lengths are in m, forces in kN per metre of wall, and angles in radians.

x runs from the toe towards the retained soil, and y up from the underside of the base.
"""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from wallcheck.model.code import Code
from wallcheck.model.units import System

Point = tuple[float, float]


@dataclass(frozen=True, slots=True)
class Soil:
    name: str
    unit_weight: float
    saturated_unit_weight: float | None = None
    friction_angle: float | None = None
    critical_friction_angle: float | None = None
    cohesion: float = 0.0
    undrained_strength: float | None = None
    youngs_modulus: float | None = None
    poissons_ratio: float | None = None
    relative_density: float | None = None
    void_ratio: float | None = None
    ocr: float = 1.0
    kind: str | None = None
    ka: float | None = None
    kp: float | None = None
    ru: float = 0.0
    shear_modulus_gradient: float | None = None
    peak_from_density: bool = False
    """`friction_angle` was derived for low stress, and falls under high stress."""


class Layer(NamedTuple):
    """A horizontal layer between two levels, either of which may be infinite."""

    top: float
    bottom: float
    soil: Soil


class Key(NamedTuple):
    depth: float
    width: float
    offset: float


class Stem(NamedTuple):
    """The stem of a cantilever wall: the level of its foot, and its thickness there and at the top."""

    foot: float
    bottom: float
    top: float


class Bars(NamedTuple):
    diameter: float
    spacing: float
    cover: float


class Concrete(NamedTuple):
    """`bars` holds those of `stem`, `heel` and `toe`, where they are given."""

    code: str
    strength: float
    yield_strength: float
    bars: Mapping[str, Bars]
    alpha_cc: float = 1.0
    blinding: bool | None = None
    """Whether the base is cast on blinding, where the file says."""


class Joints(NamedTuple):
    """The horizontal sections of a gravity wall that are checked, and their characteristic strength."""

    levels: tuple[float, ...]
    friction_angle: float
    cohesion: float
    tensile_strength: float
    assumptions: tuple[str, ...] = ()


class Reinforcement(NamedTuple):
    """One level layer, from the face at x = `start`. Strengths are per unit length of wall."""

    type: str
    level: float
    start: float
    length: float
    coverage: float
    pullout_factor: tuple[float, float]
    """F* at the top of the wall, and from 6 m down."""
    scale_factor: float
    allowable: float = 0.0
    steel_area: float = 0.0
    """What corrosion leaves."""
    yield_strength: float = 0.0
    ultimate: float = 0.0
    creep: float = 1.0
    damage: float = 1.0
    """The reductions for installation and durability, multiplied."""
    connection: float = math.inf


class StableFace(NamedTuple):
    """A face at the back of the reinforced fill that stands by itself."""

    height: float
    friction_angle: float
    reduced_pressure: bool = False


class ReinforcedFill(NamedTuple):
    soil: Soil
    layers: tuple[Reinforcement, ...]
    """From the top down."""
    face: StableFace | None = None


class Prop(NamedTuple):
    """A strut or an anchor. `capacity` is that of one, along its axis."""

    level: float
    inclination: float = 0.0
    spacing: float | None = None
    capacity: float | None = None


class Piles(NamedTuple):
    """Soldier piles, with lagging only above the excavation."""

    spacing: float
    width: float
    passive_width: float | None = None


class Embedded(NamedTuple):
    prop: Prop | None = None
    piles: Piles | None = None
    bending_stiffness: float | None = None
    moment_capacity: float | None = None
    shear_capacity: float | None = None
    toe_resistance: float | None = None
    cast_in_place: bool = False


@dataclass(frozen=True, slots=True)
class Wall:
    """Each face is a chain of points from the underside of the base up to the crest.

    An MSE wall has the shape of an L of no thickness, with its fill over the heel. An embedded wall is a line
    from its toe. A bare slope has no faces, and its height is that of the ground.
    """

    type: str
    height: float
    base_width: float
    embedment: float
    front: tuple[Point, ...]
    back: tuple[Point, ...]
    unit_weight: float
    stem: Stem | None = None
    key: Key | None = None
    base_length: float | None = None
    youngs_modulus: float | None = None
    stem_moment_capacity: float | None = None
    concrete: Concrete | None = None
    fill: ReinforcedFill | None = None
    embedded: Embedded | None = None
    joints: Joints | None = None

    @property
    def nominal_height(self) -> float:
        """The height that a design file states: for an embedded wall, that which it retains."""
        return self.height - self.embedment if self.embedded else self.height


class Surface(NamedTuple):
    """The retained surface: points from the back of the crest outwards, and its slope beyond the last."""

    points: tuple[Point, ...]
    far_slope: float = 0.0


class Water(NamedTuple):
    """The levels (y) of the water on each side."""

    behind: float
    front: float
    unit_weight: float


class Stratum(NamedTuple):
    """It fills all below its top, until a later one does."""

    top: tuple[Point, ...]
    soil: Soil


class Slope(NamedTuple):
    """Ground with no wall. Every line is level beyond its ends."""

    strata: tuple[Stratum, ...]
    water_line: tuple[Point, ...]
    crest: float
    """The x from which loads are placed."""
    plateau: float
    """The x at which the ground behind the crest starts to fall, which may be infinite either way."""
    layers: tuple[Reinforcement, ...] = ()


@dataclass(frozen=True, slots=True)
class Ground:
    retained: tuple[Layer, ...]
    front: tuple[Layer, ...]
    foundation: tuple[Layer, ...]
    surface: Surface
    front_slope: float
    """Positive when the ground falls away from the toe."""
    water: Water
    rock_face: float | None = None
    """The width of a narrow fill, from the back of the crest."""
    front_drop: float = math.inf
    """How far the ground in front falls before it is level."""
    bedrock: float = -math.inf
    slope: Slope | None = None
    flow: str | None = None
    """Around an embedded wall: `hydrostatic` or `linear_seepage`. Where the file does not say, both are tried."""

    @property
    def soils(self) -> list[Soil]:
        """Each once, from the top down."""
        parts = self.slope.strata if self.slope else self.retained + self.front + self.foundation
        return list({part.soil.name: part.soil for part in parts}.values())


@dataclass(frozen=True, slots=True)
class Load:
    name: str
    type: str
    variable: bool
    factor: float | None = None
    concrete_factor: float | None = None
    over_heel: bool = True
    pressure: float = 0.0
    vertical: float = 0.0
    horizontal: float = 0.0
    moment: float = 0.0
    top: float = 0.0
    """The level of a load on the wall, or of the top of a lateral pressure."""
    bottom: float = 0.0
    offset: float = 0.0
    width: float = 0.0
    """Of a strip, whose whole force is `vertical`. A line load is a strip of no width."""


class Seismic(NamedTuple):
    """kv is positive where it adds to gravity."""

    kh: float
    kv: float = 0.0
    pervious: bool = False


class Compaction(NamedTuple):
    line_load: float
    method: str
    near_wall_line_load: float | None


class BearingFormula(NamedTuple):
    """Whose bearing, inclination and depth factors to use."""

    factors: str
    inclination: str
    depth: str
    overburden: bool = True
    n_gamma: float | None = None
    """Read from a chart, with any slope in front allowed for."""


class GivenBearing(NamedTuple):
    """A pressure from a soil report: `allowable`, `ultimate` or `factored`."""

    kind: str
    pressure: float


class Circle(NamedTuple):
    x: float
    y: float
    radius: float


class SlipMethod(NamedTuple):
    """`surface` is `circular` or `noncircular` for a search, else the one that is given."""

    method: str = "bishop"
    surface: str | Circle | tuple[Point, ...] = "circular"
    factor_on: str = "soil"
    tension_crack: float | None = None
    """A given depth. None lets a crack form wherever the surface would be in tension, and 0 allows tension."""
    least_depth: float = 0.0


class Elements(NamedTuple):
    """For finite elements. `interface` is the share of the soil's strength on every face of the wall."""

    mesh: str = "normal"
    interface: float | None = None
    dilation_angle: float | None = None


@dataclass(frozen=True, slots=True)
class Methods:
    """The conventions in force: the design's own, else the code's."""

    earth_pressure: str
    bearing: BearingFormula | GivenBearing
    fluid_weight: float | None = None
    wall_friction_angle: float | None = None
    base_friction: float | None = None
    base_adhesion: float | None = None
    depth_factors: bool = False
    unplanned_excavation: float = 0.0
    excavation_in_code: float = 0.0
    """The code's unplanned excavation, where the file names none. A check that does not apply it warns by it."""
    passive: float = 0.0
    toe_soil: bool = True
    surcharge_stabilises: bool = False
    base_pressure: str = "effective_width"
    water_in_crack: bool = True
    wall_roughness: float | None = None
    surcharge_depth: float = math.inf
    strip_load: str = "bolton"
    equilibrium: str = ""
    safety_on: str = "passive"
    clay_active: str = "crack"
    piping_head: str = "hansen"
    seismic_bearing: str = "annex_f"
    slip: SlipMethod = field(default_factory=SlipMethod)
    elements: Elements = field(default_factory=Elements)


class Limits(NamedTuple):
    eccentricity: float | None = None
    """The design's own, in place of all the code's."""
    rotation: float = 1 / 200
    settlement: float = 0.025
    utilisation: float = 1.0
    crack_width: float | None = None
    deflection: float | None = None


@dataclass(frozen=True, slots=True)
class Design:
    """One wall, ready to check. Only `name`, `source`, `line` and `units` are public."""

    name: str
    source: str
    line: int | None
    units: System
    code: Code
    wall: Wall
    ground: Ground
    loads: tuple[Load, ...]
    methods: Methods
    limits: Limits
    compaction: Compaction | None = None
    seismic: Seismic | None = None
    skip: Mapping[str, str] = field(default_factory=dict)
    require: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()
    assumptions: tuple[str, ...] = ()
    given: Mapping[str, Any] = field(default_factory=dict, repr=False, compare=False)
    """The file's keys after `extends` and overrides, in internal units, for a report to list."""
