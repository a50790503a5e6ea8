"""Engin's (2012, 3.5.2 and 3.5.3) factors of safety from the stresses beside an embedded wall in service.

They are for comparison only. Neither tends to 1 as the wall nears collapse.
"""

import math

from wallcheck.analysis.movement.simulation import Built
from wallcheck.mechanics import coefficients
from wallcheck.mechanics.geometry import surface_y
from wallcheck.mechanics.pressure import stresses
from wallcheck.mechanics.staged import readings


def on_passive_force(built: Built) -> float | None:
    """P2: Rankine's passive force down to the toe, over the force of the soil in front."""
    situation, available = built.situation, 0.0
    for band, at_top, at_bottom in stresses(situation.site.front, situation.design.wall.embedment, 0.0):
        phi, cohesion = situation.strengths.of(band.soil)
        passive = 1 / coefficients.rankine(phi)
        available += (passive * (at_top + at_bottom) / 2 + 2 * cohesion * math.sqrt(passive)) * (band.top - band.bottom)
    acting = readings.face(built.state, (-1.0, 0.0)).force
    return available / acting if acting > 0 else None


def along_planes(built: Built) -> float | None:
    """P3: strength over shear stress, summed along Rankine's active and passive planes from the toe."""
    design, wall = built.situation.design, built.situation.design.wall
    phi, _ = built.situation.strengths.of(design.ground.retained[-1].soil)
    steep = math.tan(math.pi / 4 + phi / 2)
    reach = wall.height / steep
    behind = readings.cut(built.state, (0.0, 0.0), (reach, min(wall.height, surface_y(design.ground.surface, reach))))
    in_front = readings.cut(built.state, (0.0, 0.0), (-wall.embedment * steep, wall.embedment))
    shear = sum(float(abs(plane.shear).sum()) * plane.length for plane in (behind, in_front))
    strength = sum(float(plane.strength.sum()) * plane.length for plane in (behind, in_front))
    return strength / shear if shear > 0 and not design.ground.front_slope else None
