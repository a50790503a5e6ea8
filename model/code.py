"""A design code, resolved to the numbers and rules that a calculation needs."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from enum import Enum, StrEnum
from typing import NamedTuple


class LimitState(StrEnum):
    """What a combination verifies. It may also name single checks."""

    GROUND = "ground"
    EQUILIBRIUM = "equilibrium"
    STRUCTURE = "structure"
    WORKING_STRESS = "working_stress"
    """Masonry that is designed by allowable stresses."""
    PIPING = "piping"
    UPLIFT = "uplift"
    SERVICE = "service"
    ALLOWABLE = "allowable"
    """Unfactored loads, against an allowable pressure."""
    DESIGN = "design"
    """The design as a whole, which no combination governs."""


class Level(Enum):
    """Which of its two factors a permanent action takes."""

    HIGH = "high"
    LOW = "low"


HIGH, LOW = Level.HIGH, Level.LOW


class HighLow(NamedTuple):
    """The two factors on a permanent action."""

    high: float
    low: float

    def at(self, level: Level) -> float:
        return self.high if level is HIGH else self.low


UNFACTORED = HighLow(1.0, 1.0)


class Actions(NamedTuple):
    """Multipliers on actions, by where each comes from."""

    structure: HighLow  # the wall's own weight, and permanent loads on the wall
    soil: HighLow  # the weight of soil that the wall carries
    earth: HighLow
    water: HighLow
    surcharge: HighLow  # permanent loads on the ground
    variable_on_ground: float
    variable_on_wall: float
    wind: float = 1.0
    accidental: float = 1.0
    seismic: float = 1.0  # seismic loads, and all the forces of an earthquake


class Materials(NamedTuple):
    """Divisors on the strength of soil."""

    friction: float = 1.0
    cohesion: float = 1.0
    undrained: float = 1.0

    def times(self, divisor: float) -> "Materials":
        """These, with every strength divided once more."""
        return Materials(divisor * self.friction, divisor * self.cohesion, divisor * self.undrained)


class Resistances(NamedTuple):
    """Divisors on resistances. A check that needs one that is None is refused."""

    sliding: float = 1.0
    bearing: float = 1.0
    overturning: float = 1.0
    uplift: float = 1.0
    wall_bending: float = 1.0
    wall_shear: float = 1.0
    prop: float = 1.0
    mesh: float = 1.5
    crest_toppling: float | None = None
    passive: float | None = None
    global_stability: float | None = None
    compound_stability: float | None = None
    strength_reduction: float | None = None
    rupture: float | None = None
    rupture_steel_strip: float | None = None
    rupture_steel_grid: float | None = None
    pullout: float | None = None
    pullout_geosynthetic: float | None = None
    pullout_narrow: float | None = None
    embedment: float | None = None
    embedment_strength: float | None = None
    embedment_embedment: float | None = None
    piping: float | None = None
    heave: float | None = None
    tendon: float | None = None
    anchor_bond: float | None = None
    nail_bar: float | None = None
    nail_bond: float | None = None

    @property
    def passive_in_sliding(self) -> float:
        """Where a code has no divisor for the soil in front of a base, that for sliding serves."""
        return self.passive or self.sliding


@dataclass(frozen=True, slots=True)
class Combination:
    """One set of factors, and the limit states that it verifies."""

    name: str
    verifies: frozenset[str]
    actions: Actions
    materials: Materials
    resistances: Resistances
    factor_effects: bool = False
    """Eccentricity, inclination and friction come from unfactored actions (Design Approach 2*)."""
    service: bool = False
    seismic: bool = False
    accidental: bool = False
    for_wind: bool = False
    """It is used only where the design has wind."""
    without_wind: bool = False
    without_slips: bool = False
    """Another combination verifies the slips, though this one verifies the rest of the ground."""
    unconfirmed: str = ""
    """A warning about its factors, for wherever it governs."""
    permanent_only: bool = False
    critical_fill: bool = False
    """The retained soil has softened to its critical state."""
    eccentricity: float | None = None
    """A limit in place of the code's usual one."""
    at_rest_high: float | None = None
    sliding_mass: HighLow = UNFACTORED
    """On the weight of all that lies above a slip surface, water included."""
    resistance_set: str = ""
    stated_resistances: tuple[str, ...] = ()
    """The names of those that the factor file gives."""

    @property
    def is_persistent(self) -> bool:
        """It has neither an earthquake nor an accident."""
        return not (self.seismic or self.accidental)


SLIP_CHECKS = frozenset({"global_stability", "compound_stability", "strength_reduction"})


class Rules(NamedTuple):
    """The `methods` of a factor file: defaults for a design's own, and the rules that they follow.

    schemas/factors.schema.json describes each.
    """

    earth_pressure: str
    rough_earth_pressure: str
    bearing: str
    interface_angle: str
    wall_friction_ratio: float
    base_friction_ratio: float
    wall_friction_limit: float | None = None
    undrained_sliding_cap: float | None = None
    base_roughness: Mapping[str, Mapping[str, float]] | None = None
    unplanned_excavation_ratio: float = 0.0
    unplanned_excavation_limit: float = math.inf
    surcharge_depth: float = math.inf
    concrete: str = "en1992"
    roughness_from_material_factor: bool = False
    linear_over_tension: bool = False
    undrained_within: float = 0.0
    linear_pressure_on_rock: bool = False
    report_mobilised: bool = False
    bearing_inclination: bool = True
    bearing_overburden: bool = True
    equivalent_backslope: bool = False
    apparent_pressure: bool = False
    apparent_pressure_factor: float = math.inf
    traffic_as_fill: bool = False
    seismic_height: float = 0.5
    seismic_out_of_phase: bool = False
    seismic_soil_inertia: bool = False
    seismic_wall_friction_limit: float = 1.0
    seismic_bearing_surface: bool = False
    seismic_adds_to_factored_tension: bool = False
    variable_psi: Sequence[float] = ()
    """ψ0, ψ1 and ψ2, where the code has leading and accompanying actions."""
    wind_psi: Sequence[float] = ()
    alpha_cc: float = 1.0
    greatest_passive: float = 1.0
    linear_pressure_on_given: bool = False
    gamma_m0: float = 1.0
    joint_eccentricity: bool = False


class EccentricityLimits(NamedTuple):
    """As shares of the base width."""

    eccentricity: float
    eccentricity_on_rock: float | None = None


@dataclass(frozen=True, slots=True)
class Code:
    name: str
    title: str
    combinations: tuple[Combination, ...]
    global_factors: bool
    """Safety lies in one factor on each resistance, so results state a factor of safety."""
    rules: Rules
    limits: EccentricityLimits
    references: Mapping[str, str]
    """The clause for each check id."""
