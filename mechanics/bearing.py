"""Bearing capacity of a shallow footing.

    q = c·Nc·ic·dc·sc·gc + q'·Nq·iq·dq·sq·gq + ½·γ'·B'·Nγ·iγ·dγ·sγ·gγ

Factors come in threes: for cohesion, overburden and weight. The authors are EN 1997-1 Annex D,
Meyerhof (1963), Hansen (1970), Vesic (1975), whom AASHTO follows, Bolton (1991), and Janbu after Valsson (2011).
"""

from functools import lru_cache
from math import asin, atan, atan2, exp, pi, sin, sqrt, tan
from typing import NamedTuple

from wallcheck.mechanics import NoSolution
from wallcheck.mechanics.coefficients import roughness_ratio
from wallcheck.mechanics.pressure import Strength
from wallcheck.model.design import BearingFormula

Three = tuple[float, float, float]
_NONE: Three = (1.0, 1.0, 1.0)
_VESIC = ("vesic", "aashto")


class Footing(NamedTuple):
    """The effective footing, its loads per unit length, and the effective stresses around it."""

    width: float
    vertical: float
    horizontal: float
    overburden: float
    unit_weight: float
    depth: float = 0.0
    """The depth that earns depth factors."""
    slope: float = 0.0
    """Of ground that falls away in front."""
    aspect: float = 0.0
    """B'/L', which is 0 for a strip."""
    shaking: float = 0.0
    """kh, where the inertia of the soil itself counts."""


class Capacity(NamedTuple):
    pressure: float
    bearing: Three
    inclination: Three
    depth: Three
    shape: Three
    ground: Three


def capacity(formula: BearingFormula, strength: Strength, footing: Footing) -> Capacity:
    """Gross ultimate effective pressure on the effective width."""
    phi, c = strength
    if formula.factors == "janbu" and phi:
        n, i = janbu_factors(phi, base_roughness(strength, footing)), _NONE
    else:
        n = bearing_factors(formula.factors, phi)
        i = inclination_factors(formula.inclination, strength, footing, n)
    d = depth_factors(formula.depth, phi, footing.depth / footing.width) if footing.depth else _NONE
    s = shape_factors(formula.factors, phi, footing.aspect, n) if footing.aspect else _NONE
    g = ground_factors(formula.factors, phi, footing.slope, n) if footing.slope else _NONE
    if formula.n_gamma and phi:
        n, g = (n[0], n[1], formula.n_gamma), (g[0], g[1], 1.0)
    if footing.shaking and phi:  # Paolucci and Pecker (1997)
        inertia = max(0.0, 1 - footing.shaking / tan(phi)) ** 0.35
        g = (g[0] * (1 - 0.32 * footing.shaking), g[1] * inertia, g[2] * inertia)
    weight = footing.unit_weight * footing.width / 2
    if phi == 0.0:
        # A slope takes its angle out of the fan, whatever the load's inclination, and the weight of the
        # wedge then works against the footing with Nγ = -2 sin(slope) (Vesic, 1975).
        pressure = (
            c * n[0] * s[0] * (i[0] * d[0] - (1 - g[0]))
            + footing.overburden * i[1] * g[1]
            - 2 * sin(footing.slope) * weight
        )
    else:
        pressure = (
            c * n[0] * i[0] * d[0] * s[0] * g[0]
            + footing.overburden * n[1] * i[1] * d[1] * s[1] * g[1]
            + weight * n[2] * i[2] * d[2] * s[2] * g[2]
        )
    return Capacity(pressure, n, i, d, s, g)


@lru_cache(maxsize=256)
def bearing_factors(author: str, phi: float) -> Three:
    """Nc, Nq and Nγ. Authors differ only in Nγ."""
    if phi == 0.0:
        return pi + 2, 1.0, 0.0
    n_q = exp(pi * tan(phi)) * tan(pi / 4 + phi / 2) ** 2
    n_gamma = {
        "annex_d": 2 * (n_q - 1) * tan(phi),
        "meyerhof": (n_q - 1) * tan(min(1.4 * phi, 1.5)),
        "hansen": 1.5 * (n_q - 1) * tan(phi),
        "vesic": 2 * (n_q + 1) * tan(phi),
        "aashto": 2 * (n_q + 1) * tan(phi),
        "bolton": 1.8 * (n_q - 1) * tan(phi),
    }[author]
    return (n_q - 1) / tan(phi), n_q, n_gamma


def base_roughness(strength: Strength, footing: Footing) -> float:
    """rb, the share of the soil's shear strength that the horizontal load uses."""
    return abs(footing.horizontal) / (footing.vertical * tan(strength.phi) + footing.width * strength.c)


def janbu_factors(rho: float, roughness: float) -> Three:
    """Nc, Nq and Nγ under a base of the given roughness, which stands for the load's inclination."""
    if roughness >= 1:
        raise NoSolution("the load is too inclined for the ground to carry")
    t, f, n = tan(rho), roughness_ratio(roughness), tan(pi / 4 + rho / 2) ** 2
    n_q = (1 + f * f) * n / (1 + f * f * n) * exp((pi - 2 * atan(f * sqrt(n))) * t)
    u, k = 1 - roughness, 2 * sin(pi / 4 + rho / 2) ** 2 * exp((pi / 2 + rho) * t)
    x = 2 * u * t
    for _ in range(200):
        psi = atan(x - t)
        c = k * exp(2 * psi * t) * (1 + t * tan(psi)) - 1
        if c <= 0:
            break
        x, before = (u + sqrt(u * u + u / c)) * t, x
        if abs(x - before) < 1e-9:
            return (n_q - 1) / t, n_q, (2 * c * x + t) / (1 + tan(psi) ** 2)
        x = (x + before) / 2 if _ > 20 else x
    raise NoSolution("Janbu's iteration for the bearing factor did not converge")


def inclination_factors(author: str, strength: Strength, footing: Footing, n: Three) -> Three:
    phi, c = strength
    horizontal = abs(footing.horizontal)
    if author == "none":
        return _NONE
    if phi == 0.0 and horizontal > footing.width * c:
        raise NoSolution("the horizontal load exceeds the undrained strength under the effective width")
    if author == "meyerhof":
        angle = atan2(horizontal, footing.vertical)
        i_q = (1 - 2 * angle / pi) ** 2
        return i_q, i_q, (1 - angle / phi) ** 2 if angle < phi else 0.0
    m = (2.0 + footing.aspect) / (1.0 + footing.aspect)
    if phi == 0.0:
        used = horizontal / (footing.width * c)
        if author in ("janbu", "bolton"):  # the exact stress field
            return (1 + pi - asin(used) + sqrt(1 - used * used)) / n[0], 1.0, 1.0
        return 1 - m * used / n[0] if author in _VESIC else (1 + sqrt(1 - used)) / 2, 1.0, 1.0
    ratio = horizontal / (footing.vertical + footing.width * c / tan(phi))
    if ratio >= 1:
        raise NoSolution("the load is too inclined for the ground to carry")
    if author == "hansen":
        i_q, i_gamma = (1 - 0.5 * ratio) ** 5, (1 - 0.7 * ratio) ** 5
    elif author == "bolton":
        i_q, i_gamma = (1 - ratio) ** 2, (1 - ratio) ** 4
    else:
        i_q, i_gamma = (1.0 - ratio) ** m, (1.0 - ratio) ** (m + 1.0)
    return i_q - (1.0 - i_q) / (n[1] - 1.0), i_q, i_gamma


def depth_factors(author: str, phi: float, depth_ratio: float) -> Three:
    """Annex D has none of its own, and Vesic adopted Hansen's. Meyerhof's stop growing at D/B' = 1."""
    if author == "meyerhof":
        gain = 0.1 * tan(pi / 4 + phi / 2) * min(depth_ratio, 1.0)
        d_q = 1 + gain if phi > pi / 18 else 1.0
        return 1 + 2 * gain, d_q, d_q
    k = depth_ratio if depth_ratio <= 1 else atan(depth_ratio)
    return 1 + 0.4 * k, 1 + 2 * tan(phi) * (1 - sin(phi)) ** 2 * k, 1.0


def shape_factors(author: str, phi: float, aspect: float, n: Three) -> Three:
    """Those of EN 1997-1, D.3 and D.4 serve the authors who give none, and Meyerhof, whose own are higher."""
    if phi == 0.0:
        return 1 + 0.2 * aspect, 1.0, 1.0
    s_q = 1 + aspect * (tan(phi) if author in _VESIC else sin(phi))
    if author in (*_VESIC, "hansen"):
        return 1 + aspect * n[1] / n[0], s_q, 1 - 0.4 * aspect
    return (s_q * n[1] - 1) / (n[1] - 1), s_q, 1 - 0.3 * aspect


def ground_factors(author: str, phi: float, slope: float, n: Three) -> Three:
    """For ground that falls away in front. Hansen's serve the authors who give none."""
    if author == "janbu" and phi > 0:
        g_q = max(0.0, 1 - 0.55 * tan(slope)) ** 5
        return max(0.0, n[1] * exp(-2 * slope * tan(phi)) - 1) / (n[1] - 1), g_q, g_q
    g_q = max(0.0, 1 - tan(slope)) ** 2 if author in _VESIC else max(0.0, 1 - 0.5 * tan(slope)) ** 5
    if author in _VESIC and phi > 0:
        return max(0.0, g_q - (1 - g_q) / (n[1] - 1)), g_q, g_q
    return 1 - 2 * slope / (pi + 2), g_q, g_q


def contact_length(width: float, eccentricity: float) -> float:
    """The length of base in compression, when pressure is linear and cannot pull."""
    triangle = 3.0 * (width / 2.0 - abs(eccentricity))
    return triangle if triangle < width else width


def edge_pressures(vertical: float, width: float, eccentricity: float) -> tuple[float, float]:
    """The largest and the least pressure of a linear distribution."""
    offset = abs(eccentricity)
    if offset <= width / 6:
        return vertical / width * (1 + 6 * offset / width), vertical / width * (1 - 6 * offset / width)
    return 2 * vertical / contact_length(width, offset), 0.0
