"""The soils in service: how hard the fill presses before it yields, and how stiff the foundation is."""

import math
from typing import NamedTuple

from wallcheck.analysis import MissingInput
from wallcheck.analysis.actions.earth_pressure import prescribed_active, rest_coefficient
from wallcheck.analysis.actions.strengths import ASSUMED_POISSONS_RATIO, critical_angle, poisson_of
from wallcheck.analysis.keeping import kept
from wallcheck.analysis.situations import Situation
from wallcheck.mechanics import compression, elastic, granular
from wallcheck.mechanics.coefficients import rankine_active
from wallcheck.mechanics.geometry import steepest_rise
from wallcheck.model.ground import Soil
from wallcheck.model.walls import Wall, WallOnBase


class Fill(NamedTuple):
    """Horizontal coefficients of a retained soil. `void_ratio` is None where rotation cannot relieve it."""

    at_rest: float
    active: float
    active_critical: float
    void_ratio: float | None
    assumptions: tuple[str, ...] = ()


class Foundation(NamedTuple):
    """One elastic soil that stands for the layers under the base."""

    modulus: float
    softest_near_base: float
    poisson: float
    aspect: float
    immediate_share: float
    """Of the settlement. The rest is the consolidation of clay and silt."""
    assumptions: tuple[str, ...]


def steepest_slope(situation: Situation[Wall]) -> float:
    surface = situation.design.ground.surface
    return max(0.0, steepest_rise(surface, surface.points[0], 2 * situation.design.wall.height))


@kept
def fill(situation: Situation[Wall], soil: Soil) -> Fill:
    """No coefficient falls below one that the design prescribes."""
    slope = steepest_slope(situation)
    least = prescribed_active(situation.design.methods, soil) or 0.0
    if not soil.has_strength:
        raise MissingInput(f"soils.{soil.name}.friction_angle")
    at_rest = rest_coefficient(soil, situation.strengths, slope)
    if soil.friction_angle is None:
        return Fill(max(at_rest, least), at_rest, at_rest, None)
    active, critical = (
        max(least, rankine_active(phi, min(slope, phi)).weight) for phi in (soil.friction_angle, critical_angle(soil))
    )
    void_ratio, assumptions = None, []
    if soil.relative_density is not None:
        void_ratio = soil.void_ratio or granular.typical_void_ratio(soil.relative_density)
        if soil.void_ratio is None:
            assumptions.append(f"soils.{soil.name}.void_ratio is taken as {void_ratio:.2f}, from relative_density")
    return Fill(max(at_rest, active), active, critical, void_ratio, tuple(assumptions))


@kept
def foundation(situation: Situation[WallOnBase]) -> Foundation:
    """Each layer's compliance counts by its share of the settlement. Of two such estimates, the worse holds."""
    wall, layers = situation.design.wall, situation.design.ground.foundation
    width = wall.base_width
    aspect = wall.base_length / width if wall.base_length else math.inf
    missing = [f"soils.{layer.soil.name}.youngs_modulus" for layer in layers if not layer.soil.youngs_modulus]
    if missing:
        raise MissingInput(*dict.fromkeys(missing))
    by_layer = max(
        (
            [
                (share(-bottom, width, aspect) - share(abs(top), width, aspect)) / (soil.youngs_modulus or math.nan)
                for top, bottom, soil in layers
            ]
            for share in (elastic.share_above, elastic.most_above)
        ),
        key=sum,
    )
    compliance = sum(by_layer)
    delayed = sum(part * _delayed_share(layer.soil) for part, layer in zip(by_layer, layers, strict=True))
    softest, poisson = math.inf, 0.5
    assumptions = []
    for top, _, soil in layers:
        if -top < width:
            softest = min(softest, soil.youngs_modulus or math.nan)
        if soil.poissons_ratio is None:
            assumptions.append(f"soils.{soil.name}.poissons_ratio is taken as {ASSUMED_POISSONS_RATIO}")
        poisson = min(poisson, poisson_of(soil))
    return Foundation(
        1 / compliance, min(softest, 1 / compliance), poisson, aspect, 1 - delayed / compliance, tuple(assumptions)
    )


def _delayed_share(soil: Soil) -> float:
    return 1 - compression.immediate_share(poisson_of(soil)) if soil.is_fine else 0.0
