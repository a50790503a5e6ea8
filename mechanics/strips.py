"""The thrust on a vertical plane from a strip or line load on the ground beside it.

`gap` runs from the plane to the load's near edge. A line load has no width. Thrusts are per unit load.
"""

from itertools import pairwise
from math import atan2, log, pi, sqrt
from typing import NamedTuple

from wallcheck.mechanics import nets
from wallcheck.mechanics.numerics import maximum

NARROWEST = 32.0
"""The largest H/B that Bolton's fits cover."""

_PIECES = 24


class Plastic(NamedTuple):
    """Kn and Kt, and the height of the thrust as a fraction η of the plane's."""

    normal: float
    tangential: float
    height: float


def plastic(k: float, slenderness: float) -> Plastic:
    """Beside the plane, for an active coefficient and H/B (Bolton, 1991, 2.13 to 2.16).

    From H/B = 1 his fit starts at 0.9·Ka, below the uniform zone's Ka, which is kept as a floor.
    """
    if slenderness <= 1:
        return Plastic(k * slenderness, 0.0, 0.5)
    height = 0.5 if slenderness < 1.7 else 0.43 + 0.13 * log(slenderness)
    if slenderness < 6:
        return Plastic(k * max(1.0, 0.9 + log(slenderness)), 0.16 + 0.19 * log(slenderness), height)
    return Plastic(2.7 * k + 0.15 * log(slenderness / 6), 0.5, height)


def by_fits(k: float, width: float, height: float) -> tuple[Plastic, list[tuple[float, float]]]:
    """The coefficients, and depths with the thrust at each. It is uniform from the top, over the depth that gives η."""
    found = plastic(k, height / width)
    block = 2 * (1 - found.height) * height
    pieces = [(top, min(bottom, block)) for top, bottom in pairwise(depths(height)) if top < block]
    return found, [((top + bottom) / 2, found.normal * (bottom - top) / block) for top, bottom in pieces]


def by_net(phi: float, gap: float, width: float, height: float) -> tuple[Plastic, list[tuple[float, float]]]:
    """The same at any set-back, from a net of stress discontinuities. At most half the load drags the plane."""
    cells, shares = nets.on_wall(phi, gap / width, height / width), []
    for upper, lower in pairwise(depths(height / width)):
        for cell in cells:
            top, bottom = max(upper, cell.top), min(lower, cell.bottom)
            if top < bottom:
                shares.append((width * (top + bottom) / 2, cell.normal * (bottom - top)))
    normal = sum(share for _, share in shares)
    tangential = sum(cell.shear * (cell.bottom - cell.top) for cell in cells)
    depth = sum(depth * share for depth, share in shares) / normal if normal else height / 2
    return Plastic(normal, max(0.0, min(0.5, tangential)), 1 - depth / height), shares


def elastic(gap: float, width: float, height: float) -> list[tuple[float, float]]:
    """Depths and the thrust at each: Boussinesq's, doubled by the image load that a rigid wall implies."""

    def above(z: float) -> float:
        if width:
            return 2 / pi * z * (atan2(gap + width, z) - atan2(gap, z)) / width
        return 2 / pi * z * z / (gap * gap + z * z) if z else 0.0

    return [((top + bottom) / 2, above(bottom) - above(top)) for top, bottom in pairwise(depths(height))]


def depths(height: float) -> list[float]:
    """The edges of the pieces into which a thrust is cut. They are closest at the top."""
    return [height * (piece / _PIECES) ** 1.5 for piece in range(_PIECES + 1)]


def share_within(gap: float, width: float, reach: float) -> float:
    """Of a load, the part that lies no further than `reach` from the plane."""
    if not width:
        return 1.0 if gap < reach else 0.0
    return max(0.0, min(1.0, (reach - gap) / width))


def on_wedge(total: float, gap: float, width: float, height: float, k: float, weight: float, cohesion: float) -> float:
    """What a load adds to the thrust of Rankine's wedge, or of a flatter one that takes in more of it.

    `k` is the coefficient on a surcharge, and `weight` the vertical stress summed over the height. A wedge is
    known by its reach over its height.
    """
    usual = sqrt(k)
    friction = (1 - k) / (2 * usual)

    def thrust(reach: float, load: float) -> float:
        driving = (weight * reach + load) * (1 - reach * friction)
        return (driving - cohesion * height * (1 + reach * reach)) / (reach + friction)

    def added(reach: float) -> float:
        return thrust(reach, total * share_within(gap, width, reach * height + 1e-9)) - thrust(usual, 0.0)

    near, far = max(usual, gap / height), (gap + width) / height
    if far <= usual or friction < 0:
        return added(usual)
    return max(added(usual), added(far), maximum(added, near, far) if near < far else 0.0)
