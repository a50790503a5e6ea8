"""The bearing of a strip footing in an earthquake, by the surface of EN 1998-5, Annex F."""

import math
from typing import NamedTuple

from wallcheck.mechanics import NoSolution


class Constants(NamedTuple):
    """Table F.1, in its own symbols."""

    a: float
    b: float
    c: float
    d: float
    e: float
    f: float
    m: float
    k: float
    k_prime: float
    c_t: float
    c_m: float
    c_m_prime: float
    beta: float
    gamma: float


COHESIVE = Constants(0.70, 1.29, 2.14, 1.81, 0.21, 0.44, 0.21, 1.22, 1.00, 2.00, 2.00, 1.00, 2.57, 1.85)
COHESIONLESS = Constants(0.92, 1.25, 0.92, 1.25, 0.41, 0.32, 0.96, 1.00, 0.39, 1.14, 1.01, 1.01, 2.90, 2.80)


def surface(k: Constants, normal: float, shear: float, moment: float, inertia: float) -> float:
    """The left side of F.1, which fails above 1. Forces are over Nmax, the moment over B·Nmax, and `inertia` is F."""
    left = max(0.0, 1 - k.m * math.pow(inertia, k.k))
    room = math.pow(left, k.k_prime) - normal
    if room <= 0:
        raise NoSolution("the soil's inertia leaves too little capacity for the weight alone (EN 1998-5, Annex F)")
    sliding = math.pow((1 - k.e * inertia) * k.beta * shear, k.c_t)
    turning = math.pow(max(0.0, 1 - k.f * inertia), k.c_m_prime) * math.pow(k.gamma * moment, k.c_m)
    from_shear = sliding / (math.pow(normal, k.a) * math.pow(room, k.b))
    return from_shear + turning / (math.pow(normal, k.c) * math.pow(room, k.d))
