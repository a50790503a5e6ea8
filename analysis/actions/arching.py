"""The pressure of a narrow fill that hangs between the wall and a rock face (Janssen, 1895; Kniss et al., 2007)."""

import math
from collections.abc import Sequence

from wallcheck.analysis.actions.theories import Row
from wallcheck.mechanics import coefficients, granular
from wallcheck.mechanics.geometry import Plane
from wallcheck.mechanics.pressure import Segment

_PIECES = 40


def diagram(rows: Sequence[Row], plane: Plane, crest_x: float, width: float, surcharge: float) -> list[Segment]:
    """Friction on the wall is not counted as weight, but the rock's lightens the soil over a heel."""
    share_over_heel = max(0.0, plane.top_x - crest_x) / width
    segments, stress = [], surcharge
    for row in rows:
        band, friction = row.band, math.tan(row.delta)
        k0 = coefficients.at_rest(row.conditions.drained_angle, band.soil.ocr)
        k, drag = granular.ARCHING_ALLOWANCE * k0, math.tan(plane.lean) - share_over_heel * friction
        step = (band.top - band.bottom) / _PIECES
        for piece in range(_PIECES):
            top, below = (
                band.top - piece * step,
                granular.arched_stress(stress, band.effective_weight, step, k0, friction, width),
            )
            segments.append(Segment(top, top - step, k * stress, k * below, drag))
            stress = below
    return segments
