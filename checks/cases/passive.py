"""Passive resistance."""

import math
from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from wallcheck.checks.cases.load_cases import Situation
from wallcheck.checks.cases.strengths import Strengths
from wallcheck.mechanics import beam, coefficients, pressure
from wallcheck.mechanics.pressure import Band, Segment
from wallcheck.model.design import Seismic, Soil


class Fall(NamedTuple):
    """How the ground falls away from the wall, and how far, before it is level."""

    slope: float
    drop: float


def passive_force(situation: Situation, surface: float, floor: float) -> float:
    """Horizontal resistance between two levels in front of a rigid wall, with no friction on it."""
    rows = pressure.stresses(situation.site.front, surface, floor)
    ground = situation.design.ground
    parts = diagram(rows, situation.fill, Fall(ground.front_slope, ground.front_drop), situation.quake)
    return sum((at_top + at_bottom) / 2 * (top - bottom) for top, bottom, at_top, at_bottom, _ in parts)


def diagram(
    rows: Sequence[tuple[Band, float, float]],
    strengths: Strengths,
    fall: Fall,
    quake: Seismic | None,
    wall_friction: Callable[[Soil, float], float] = lambda *_: 0.0,
) -> list[Segment]:
    """Horizontal effective pressure by Annex C, under ground that may fall away.

    A finite fall leaves more soil than an endless one, and more than level ground at its foot. So at each depth it has
    the greater of their pressures.
    """
    sloping = _under_slope(rows, strengths, fall.slope, quake, wall_friction)
    if not (rows and fall.slope) or rows[0][0].top - fall.drop <= rows[-1][0].bottom:
        return sloping
    top, bottom = rows[0][0].top, rows[-1][0].bottom
    lower = pressure.stresses((band for band, _, _ in rows), top - fall.drop, bottom)
    level = _under_slope(lower, strengths, 0.0, quake, wall_friction)
    gain = pressure.without_tension(beam.merged([(1.0, level), (-1.0, sloping)], top, bottom))[0]
    return beam.merged([(1.0, sloping), (1.0, gain)], top, bottom)


def _under_slope(
    rows: Sequence[tuple[Band, float, float]],
    strengths: Strengths,
    slope: float,
    quake: Seismic | None,
    wall_friction: Callable[[Soil, float], float],
) -> list[Segment]:
    """Under an endless slope. An earthquake leaves no friction on the wall (EN 1998-5, 7.3.2.3)."""
    found: list[Segment] = []
    for band, stress_top, stress_bottom in rows:
        soil = band.soil
        if soil.kp is not None and not strengths.undrained(soil):
            k, cohesion = coefficients.factored(soil.kp, strengths.factors.friction), 0.0
            phi = -coefficients.rankine_angle(k)
        else:
            phi, c = strengths.of(soil)
            if phi == 0 and slope:
                found += _under_clay_slope(band, stress_top, stress_bottom, c, slope, quake)
                continue
            if phi == 0:
                k, cohesion = 1.0, 2 * c
            elif slope < phi:
                k, _, k_c, _ = coefficients.annex_c(phi, 0.0 if quake else wall_friction(soil, phi), -slope)
                cohesion = max(0.0, k_c) * c
            else:
                continue
        if quake:
            kh = quake.kh * band.weight / max(band.effective_weight, 1e-9)
            if phi > slope:
                shaken, still = (
                    coefficients.seismic_passive(phi, -slope, t) for t in (math.atan2(kh, 1 + quake.kv), 0.0)
                )
                k, cohesion = k * (1 + quake.kv) * shaken / still, cohesion * shaken / still
            else:
                k = k * (1 + quake.kv) - kh
        found.append(Segment(band.top, band.bottom, k * stress_top + cohesion, k * stress_bottom + cohesion))
    return pressure.without_tension(found)[0]


def _under_clay_slope(
    band: Band, stress_top: float, stress_bottom: float, c: float, slope: float, quake: Seismic | None
) -> Iterator[Segment]:
    kh, kv = (quake.kh * band.weight / max(band.effective_weight, 1e-9), quake.kv) if quake else (0.0, 0.0)

    def at(level: float) -> float:
        stress = stress_top + (stress_bottom - stress_top) * (band.top - level) / (band.top - band.bottom)
        return max(0.0, coefficients.undrained_passive((1 + kv) * stress, c, slope) - kh * stress)

    # Steps from the top down, so that the diagram is the same however deep the band goes.
    step, levels = c / max(band.effective_weight, 1.0) / 4, {band.top, band.bottom}
    levels.update(y for y in (band.top - step * n for n in range(1, 80)) if y > band.bottom)
    for top, bottom in pairwise(sorted(levels, reverse=True)):
        yield Segment(top, bottom, at(top), at(bottom))
