"""Whether the retained ground can stand at its own slopes."""

import math
from typing import NamedTuple

from wallcheck.analysis.actions.site import Site
from wallcheck.analysis.actions.strengths import Strengths
from wallcheck.analysis.keeping import kept
from wallcheck.mechanics import NoSolution, wedge
from wallcheck.model.units import LENGTH
from wallcheck.model.walls import Wall


class _Bank(NamedTuple):
    slope: float
    x: float
    loads_the_wall: bool


@kept
def require_stable(site: Site[Wall], strengths: Strengths) -> tuple[str, ...]:
    """A bank that cannot stand fails the wall where a wedge could reach it. Further off, it draws a warning."""
    design = site.design
    surface, soil = design.ground.beyond_tiers, design.ground.retained[0].soil
    if surface.is_level or soil.friction_angle is None or strengths.undrained(soil):
        return ()
    strength = strengths.of(soil)
    too_steep = []
    if not strength.c and surface.far_slope > strength.phi + 1e-12:
        too_steep.append(_Bank(surface.far_slope, 0.0, loads_the_wall=True))
    for (x0, y0), (x1, y1) in wedge.fallen_banks(surface.points, strength, soil.unit_weight):
        reached = y1 > math.tan(strength.phi) * (x1 - design.wall.base_width)
        too_steep.append(_Bank(math.atan2(y1 - y0, x1 - x0), x0, reached))

    if near := [bank.slope for bank in too_steep if bank.loads_the_wall]:
        raise NoSolution(
            f"the backslope of {math.degrees(max(near)):.2f} degrees is steeper than "
            f"the design friction angle of {math.degrees(strength.phi):.2f} degrees"
        )
    if too_steep:
        where = LENGTH.show(max(too_steep).x, design.units)
        return (f"the bank at x = {where} is too steep to stand, though it does not load the wall",)
    return ()
