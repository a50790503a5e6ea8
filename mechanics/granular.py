"""Pressure in granular fill as a wall rotates, and the stress that compaction locks in (Bolton, 1991)."""

from math import exp, log, pi, radians, sqrt

ARCHING_ALLOWANCE = 1.1
"""On the arching pressure, for design (Kniss et al., 2007)."""

LOCKED_IN = {"bolton": 0.9, "free_field": 0.45, "ingold": sqrt(2 / pi)}
"""σc / √(Qγ): against a wall that springs back (4.4), in the free field (4.4), and after Ingold (1979)."""


QUARTZ = exp(10.0)
"""The crushing strength of the grains, p'c, in kPa."""


def dilatancy_index(relative_density: float, crushing_strength: float | None, mean_stress: float = 1.0) -> float:
    """IR (1.4 and 1.8). The stress is in kPa, and counts as no less than about 150."""
    room = log((crushing_strength or QUARTZ) / max(mean_stress, exp(5.0)))
    return max(0.0, relative_density * room - 1.0)


def peak_angle(
    critical: float, relative_density: float, mean_stress: float = 1.0, crushing_strength: float | None = None
) -> float:
    """In triaxial compression (1.6)."""
    return critical + radians(3.0 * dilatancy_index(relative_density, crushing_strength, mean_stress))


def dilation_angle(relative_density: float, crushing_strength: float | None = None) -> float:
    """The greatest in plane strain, at low stress: 0.8·ψ = 5·IR degrees (1.5)."""
    return radians(5.0 * dilatancy_index(relative_density, crushing_strength) / 0.8)


def arched_stress(above: float, unit_weight: float, depth: float, k0: float, friction: float, width: float) -> float:
    """Vertical stress in fill between two rough faces, `depth` below a level at which it is `above` (Janssen)."""
    rate = 2 * k0 * friction / width
    if rate * depth < 1e-9:
        return above + unit_weight * depth
    return unit_weight / rate + (above - unit_weight / rate) * exp(-rate * depth)


def typical_void_ratio(relative_density: float) -> float:
    """Of the sand in section 3.3, which lies between 0.85 and 0.55."""
    return 0.85 - 0.30 * relative_density


def stiffness(k: float, void_ratio: float, vertical_stress: float) -> float:
    """λ, the dimensionless stiffness (3.9). The stress is in kPa."""
    return 140_000.0 * sqrt((1.0 + k) / vertical_stress) / (1.0 + void_ratio) ** 3


def placement_rotation(depth: float) -> float:
    """The rotation equivalent to the strain of placing `depth` metres of fill (half of 3.13)."""
    return 1.25e-4 * sqrt(depth)


def coefficient_after(k_start: float, k_limit: float, rotation: float, lam: float, initial: float = 0.0) -> float:
    """K after an outward rotation (3.10).

    With an `initial` rotation, the soil starts part of the way along the hyperbola, on the curve that
    passes through `k_start` there (section 3.4). It is then softer.
    """
    excess = k_start - k_limit
    origin = (excess + sqrt(excess * (excess + 4.0 * lam * initial))) * 0.5
    return k_limit + origin * origin / (origin + lam * (initial + rotation))


class Relief:
    """How K falls in one piece of placed fill as the wall rotates outwards (section 3.3)."""

    def __init__(self, k_start: float, k_limit: float, vertical_stress: float, depth: float, void_ratio: float) -> None:
        self.k_start, self.k_limit, self.initial = k_start, k_limit, placement_rotation(depth)
        self.lam = stiffness(0.5, void_ratio, vertical_stress)

    def after(self, rotation: float) -> float:
        """λ is taken at K = 0.5 and corrected once. `pushed_in` is for inward rotation."""
        k_start, k_limit = self.k_start, self.k_limit
        if rotation <= 0.0 or k_start <= k_limit:
            return k_start
        k = coefficient_after(k_start, k_limit, rotation, self.lam, self.initial)
        return coefficient_after(k_start, k_limit, rotation, self.lam * sqrt((1.0 + k) / 1.5), self.initial)


def pushed_in(k_start: float, passive: float, rotation: float, vertical_stress: float, void_ratio: float) -> float:
    """K after an inward rotation (3.10), which reverses the strain of placing. λ is corrected once."""
    k, room = 0.5, passive - k_start
    if rotation <= 0 or room <= 0:
        return k_start
    for _ in range(2):
        k = k_start + room / (1 + room / (stiffness(k, void_ratio, vertical_stress) * rotation))
    return k


def locked_in_stress(method: str, line_load: float, unit_weight: float) -> float:
    """σc left by a roller that applies `line_load`, static plus dynamic."""
    return LOCKED_IN[method] * sqrt(line_load * unit_weight)


def compacted(at_rest: float, passive: float, locked_in: float, overburden: float, surcharge: float) -> float:
    """Horizontal effective stress in compacted fill behind a wall that does not move (4.4)."""
    return max(at_rest * (overburden + surcharge), min(locked_in, passive * overburden))


def rotation_during_filling(k: float, unit_weight: float, height: float, level: float, rigidity: float) -> float:
    """How far a stem rotates at `level` above its foot after the fill there is placed (4.15)."""
    return k * unit_weight * (height**4 - (height - level) ** 4 - level**4) / (24 * rigidity)
