"""The thrust of granular fill that lies between a wall and a stable face which leans away from its foot."""

import math
from functools import lru_cache
from math import atan, sqrt, tan

from wallcheck.mechanics import NoSolution
from wallcheck.mechanics.coefficients import rankine

_TRIALS = 40
_BETWEEN_WEDGES = 2 / 3
"""Of φ: the friction on the back of the wall, and between two wedges."""


@lru_cache(maxsize=64)
def pressing_share(phi: float, interface: float, lean: float) -> float:
    """The share of the face's height, from the top, over which Rankine's pressure makes up the greatest thrust.

    `lean` is the run of the face over its height. The thrust is thus as high as it can be. One wedge slides on a plane
    through the fill, and a second above it on the face (as in Lawson and Yee, 2005). Their weight and a surcharge are
    each taken alone. Raises NoSolution.
    """
    if lean <= 0:
        return 0.0
    of_weight = of_surcharge = 0.0
    for step in range(_TRIALS + 1):
        kink = step / _TRIALS  # the level at which the plane meets the face
        for start in (kink * piece / _TRIALS for piece in range(_TRIALS)):
            run = lean * kink
            lower, upper = _push(run / (kink - start), phi, phi) if kink else 0.0, _push(lean, interface, phi)
            of_weight = max(of_weight, lower * run * (2 - kink - start) + upper * lean * (1 - kink) ** 2)
            of_surcharge = max(of_surcharge, lower * run + upper * (lean - run))
    share = max(sqrt(of_weight / rankine(phi)), of_surcharge / rankine(phi))
    if share > 1:
        raise NoSolution("fill that slides on the sloping stable face pushes harder than active earth")
    return share


def _push(lean: float, friction: float, phi: float) -> float:
    """The horizontal force for each unit of load on a wedge, whose base has this lean from the vertical."""
    slip = atan(lean) + friction
    return 1 / (tan(slip) + tan(_BETWEEN_WEDGES * phi)) if slip < math.pi / 2 else 0.0
