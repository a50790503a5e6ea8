"""How the ground moves a base beyond its elastic response: the embankment's weight, and consolidation.

The method is Bolton's (1991, 6.2 and 6.3). A tilt is positive away from the fill.
"""

import math
from collections.abc import Callable, Iterator
from itertools import pairwise
from typing import NamedTuple

from wallcheck.analysis import MissingInput
from wallcheck.analysis.actions.strengths import poisson_of
from wallcheck.analysis.rigid import service
from wallcheck.analysis.rigid.load_cases import LoadCase
from wallcheck.analysis.rigid.service import Foundation
from wallcheck.mechanics import bearing, compression, section
from wallcheck.mechanics.compression import BEARING_FACTOR, TURN_OVER_STRAIN, Step, Stress
from wallcheck.mechanics.geometry import surface_y
from wallcheck.mechanics.numerics import gauss_points, threshold
from wallcheck.mechanics.pressure import Strength, overburden
from wallcheck.model.design import Design
from wallcheck.model.ground import Soil
from wallcheck.model.methods import BearingFormula
from wallcheck.model.points import Line

SIGNIFICANT = 0.2
"""With no bedrock, strain is summed down to where the added stress is this share of the effective overburden."""

_STAIRS = (0.0, 0.25, 0.5, 1.0, 2.0, 4.0)
"""Sloping ground is a staircase, with steps at so many heights beyond the heel."""
_EXACT = BearingFormula("bolton", "bolton", "bolton")

Strain = Callable[[Soil, float, Stress], float]
"""Of a soil, from its effective overburden and the stress that is added."""


class Shift(NamedTuple):
    settlement: float = 0.0
    tilt: float = 0.0


class Squeeze(NamedTuple):
    """Undrained clay under the edge of an embankment, by its triaxial curve (6.1 and 6.2)."""

    mobilised: float
    """σv/5.14"""
    strain_under_base: float
    strain_at_depth: float
    clay_depth: float
    movement: float
    """Of the toe, both downwards and outwards."""
    modulus: float
    """For the further movement under the shear and the moment on the base."""


class Tilts(NamedTuple):
    immediate: float = 0.0
    in_consolidation: float = 0.0


def by_embankment(case: LoadCase, drained: bool) -> Shift:
    """Elastic, at the end of filling or after consolidation."""

    def strain(soil: Soil, _: float, added: Stress) -> float:
        poisson = poisson_of(soil)
        shear_modulus = (soil.youngs_modulus or math.nan) / (2 * (1 + poisson))
        return compression.elastic_strain(added, shear_modulus, 0.5 if soil.is_fine and not drained else poisson)

    steps = _embankment(case)
    return _summed(case, steps, strain) if steps else Shift()


def by_oedometer(case: LoadCase) -> Shift:
    """In the long term, under the base and any embankment together."""

    def strain(soil: Soil, initial: float, added: Stress) -> float:
        if soil.compression_index is not None and soil.void_ratio is not None:
            virgin, again = (
                index / (1 + soil.void_ratio) for index in (soil.compression_index, soil.recompression_index)
            )
            return compression.strain_by_indices(initial, added.vertical, soil.ocr, virgin, again)
        elastic = compression.oedometer_modulus(soil.youngs_modulus or math.nan, poisson_of(soil))
        return added.vertical / (soil.oedometer_modulus or elastic)

    pressure = _net_base_pressure(case)
    return _summed(
        case, [Step(0.0, pressure), Step(case.design.wall.base_width, -pressure), *_embankment(case)], strain
    )


def tilts(case: LoadCase) -> Tilts:
    """The heel consolidates more than the toe, so the later tilt is usually into the fill."""
    if not case.design.methods.embankment:
        return Tilts()
    at_once, squeezed = by_embankment(case, drained=False), squeeze(case)
    in_the_end = by_oedometer(case) if case.design.methods.settlement == "oedometer" else by_embankment(case, True)
    immediate = TURN_OVER_STRAIN * squeezed.strain_under_base if squeezed else at_once.tilt
    return Tilts(immediate, in_the_end.tilt - at_once.tilt)


def squeeze(case: LoadCase) -> Squeeze | None:
    """None unless there is an embankment, and a soil under it has a triaxial curve.

    The clay runs from the base to the foot of the last such soil. A soil with no curve takes that of the nearest.
    """
    design, width = case.design, case.design.wall.base_width
    tested = [
        layer for layer in design.ground.foundation if layer.soil.triaxial_curve and layer.top > design.ground.bedrock
    ]
    steps = _embankment(case) if tested else []
    if not steps:
        return None
    depth = -max(tested[-1].bottom, design.ground.bedrock)
    if depth == math.inf:
        raise MissingInput(f"ground.bedrock, or a layer below {tested[-1].soil.name}")

    def curve_at(below: float) -> Line:
        return min(tested, key=lambda layer: max(layer.bottom + below, -below - layer.top)).soil.triaxial_curve

    mobilised, upper = max(0.0, steps[0].pressure) / BEARING_FACTOR, min(width, depth)
    under_base = max(mobilised, _net_base_pressure(case) / BEARING_FACTOR)
    near = compression.triaxial_strain(curve_at(upper / 2), under_base)
    deep = compression.triaxial_strain(curve_at(depth / 2), mobilised)
    movement = TURN_OVER_STRAIN * (upper * near + (depth - upper) * deep)
    modulus = compression.modulus_between(curve_at(upper / 2), under_base, _mobilised_in_bearing(case))
    return Squeeze(mobilised, near, deep, depth, movement, modulus)


def foundation(case: LoadCase) -> Foundation:
    """For the shear and the moment on the base. It is no stiffer than a triaxial curve is at those loads."""
    ground, squeezed = service.foundation(case.situation), squeeze(case)
    if squeezed is None:
        return ground
    return ground._replace(
        modulus=min(ground.modulus, squeezed.modulus), softest_near_base=min(ground.softest_near_base, squeezed.modulus)
    )


def left_out(design: Design) -> tuple[str, ...]:
    """A warning, where the weight of new fill would matter most."""
    if design.methods.embankment is not None or not design.ground.has_fine_foundation:
        return ()
    return (
        "settlement and rotation leave out the weight of the fill beyond the heel, which on clay is often the larger "
        "part; set methods.embankment to true if the fill is new, or to false if it is not",
    )


def _embankment(case: LoadCase) -> list[Step]:
    """The fill and surcharge beyond the heel, up to any rock. The old ground was level with that in front."""
    design, wall, site = case.design, case.design.wall, case.situation.site
    if not design.methods.embankment:
        return []
    end, _ = section.stable_face(wall, design.ground) or (math.inf, 0.0)
    steps, so_far = [], 0.0
    for near, far in pairwise(wall.base_width + share * wall.height for share in _STAIRS):
        top = surface_y(design.ground.surface, (near + far) / 2)
        pressure = overburden(site.behind, top, 0.0) + case.design_surcharge - _in_front(case)
        steps.append(Step(min(near, end), pressure - so_far))
        so_far = pressure
    return [*steps, Step(end, -so_far)] if end < math.inf else steps


def _in_front(case: LoadCase) -> float:
    return overburden(case.situation.site.front, case.design.wall.embedment, 0.0)


def _net_base_pressure(case: LoadCase) -> float:
    return max(0.0, case.total.vertical / case.design.wall.base_width - _in_front(case))


def _mobilised_in_bearing(case: LoadCase) -> float:
    width, total = case.effective_width(), case.total
    footing = bearing.Footing(width, total.vertical, abs(total.horizontal), _in_front(case), 0.0)
    return bearing.mobilised(_EXACT, Strength(0.0, 1.0), footing, total.vertical / width)


def _summed(case: LoadCase, steps: list[Step], strain: Strain) -> Shift:
    """A rigid base settles by two thirds of a flexible one's middle, and a third of its edges (6.12)."""
    width, settlements = case.design.wall.base_width, [0.0, 0.0, 0.0]
    for soil, depth, thickness, initial in _slices(case, steps):
        for number, x in enumerate((0.0, width / 2, width)):
            settlements[number] += thickness * strain(soil, initial, compression.stress_under(steps, x, depth))
    toe, middle, heel = settlements
    return Shift((toe + 4 * middle + heel) / 6, (toe - heel) / width)


def _slices(case: LoadCase, steps: list[Step]) -> Iterator[tuple[Soil, float, float, float]]:
    """The soil, depth, thickness and effective overburden of each. A deeper layer of clay counts in full."""
    ground, width, site = case.design.ground, case.design.wall.base_width, case.situation.site

    def initial(depth: float) -> float:
        return _in_front(case) + overburden(site.below, 0.0, -depth)

    def is_beyond(depth: float) -> bool:
        return compression.stress_under(steps, width, depth).vertical <= SIGNIFICANT * initial(depth)

    lowest = -ground.bedrock
    if lowest == math.inf:
        of_clays = (-layer.bottom for layer in ground.foundation[:-1] if layer.soil.is_fine)
        lowest = max([threshold(is_beyond, width, 1000 * width), *of_clays])
    for top, bottom, soil in ground.foundation:
        upper, lower = abs(top), min(-bottom, lowest)
        breaks = [upper, *(depth for depth in (width * 2.0**n for n in range(-4, 10)) if upper < depth < lower), lower]
        for depth, thickness in gauss_points(breaks) if lower > upper else ():
            yield soil, depth, thickness, initial(depth)
