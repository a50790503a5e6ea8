"""Coefficients of earth pressure.

phi is the friction angle, delta the wall friction, and beta the slope of the ground, positive when it rises
away from the wall. theta is the lean of the wall's back from the vertical, positive when soil rests on it.
"""

from math import radians
from typing import NamedTuple

from wallcheck.mechanics import NoSolution
from wallcheck.mechanics.working import BLANK, Sheet, acos, asin, atan, cos, exp, sin, sqrt, tan
from wallcheck.model.units import ANGLE, ROTATION


class Coefficients(NamedTuple):
    """Horizontal force per unit height = weight·σv' + surcharge·q ∓ cohesion·c (minus when active)."""

    weight: float
    surcharge: float
    cohesion: float


def rankine(phi: float, beta: float = 0.0) -> float:
    """Ka on a vertical plane, for a thrust parallel to the ground (Rankine, 1857)."""
    if not beta:
        return (1 - sin(phi)) / (1 + sin(phi))
    cos_beta = cos(beta)
    radical = sqrt(max(0.0, cos_beta**2 - cos(phi) ** 2))
    return cos_beta * (cos_beta - radical) / (cos_beta + radical)


def coulomb(phi: float, delta: float, beta: float = 0.0, theta: float = 0.0) -> float:
    """Ka for a thrust of ½·Ka·γ·H², at delta to the normal of the wall's back (Coulomb, 1776)."""
    if cos(delta + theta) <= 0 or cos(theta - beta) <= 0 or cos(phi - theta) <= 0:
        raise NoSolution("the back of the wall leans too far for Coulomb's formula")
    radical = sqrt(sin(phi + delta) * max(0.0, sin(phi - beta)) / (cos(delta + theta) * cos(theta - beta)))
    return cos(phi - theta) ** 2 / (cos(theta) ** 2 * cos(delta + theta) * (1 + radical) ** 2)


def at_rest(phi: float, ocr: float = 1.0, beta: float = 0.0) -> float:
    """Horizontal K0 (EN 1997-1, 9.5.2). Falling ground is taken as level."""
    return (1 - sin(phi)) * sqrt(ocr) * (1 + sin(max(beta, 0.0)))


class AnnexC(NamedTuple):
    """Coefficients of the stress normal to the wall, for depths measured along it."""

    k_gamma: float
    k_q: float
    k_c: float
    fan: float
    """ν, the angle through which the slip lines turn. The solution is rigorous when it is not negative."""


def annex_c(phi: float, delta: float, beta: float = 0.0, theta: float = 0.0, sheet: Sheet = BLANK) -> AnnexC:
    """EN 1997-1, C.3 to C.9. Give phi and delta as positive for passive pressure, negative for active."""
    m_t = sheet.let("m_t", (acos(_clip(-sin(beta) / sin(phi))) - phi - beta) / 2, ROTATION)
    m_w = sheet.let("m_w", (acos(_clip(sin(delta) / sin(phi))) - phi - delta) / 2, ROTATION)
    fan = sheet.let("fan_angle", m_t + beta - m_w - theta, ROTATION)
    k_n = sheet.let(
        "K_n", (1 + sin(phi) * sin(2 * m_w + phi)) / (1 - sin(phi) * sin(2 * m_t + phi)) * exp(2 * fan * tan(phi))
    )
    return AnnexC(k_n * cos(beta) * cos(beta - theta), k_n * cos(beta) ** 2, (k_n - 1) / tan(phi), fan)


def rankine_active(phi: float, beta: float) -> Coefficients:
    """The term for cohesion is exact at the surface, and on the safe side below it when the ground slopes."""
    horizontal = rankine(phi, beta) * cos(beta)
    return Coefficients(horizontal, horizontal, 2 * (1 - sin(phi)) / cos(phi) * cos(beta) ** 2)


def coulomb_active(phi: float, delta: float, beta: float, theta: float) -> Coefficients:
    """Cohesion relieves by 2√Ka of level ground, with no adhesion on the wall (EN 1997-1, C.1)."""
    horizontal = coulomb(phi, delta, beta, theta) * cos(delta + theta)
    level = coulomb(phi, delta, 0.0, min(theta, 0.0)) * cos(delta + min(theta, 0.0))
    return Coefficients(
        horizontal, horizontal * cos(theta) * cos(beta) / cos(theta - beta), 2 * sqrt(level) * cos(beta) ** 2
    )


def annex_c_active(phi: float, delta: float, beta: float, theta: float, sheet: Sheet = BLANK) -> Coefficients:
    """The annex takes both friction angles as negative for active pressure."""
    signed_phi = sheet.let("signed_friction_angle", -phi, ANGLE)
    signed_delta = sheet.let("signed_wall_friction", -delta, ANGLE)
    normal = annex_c(signed_phi, signed_delta, beta, theta, sheet)
    to_horizontal = cos(delta + theta) / (cos(theta) * cos(delta)) if theta else 1.0
    return Coefficients(
        normal.k_gamma * to_horizontal / cos(theta), normal.k_q * to_horizontal, normal.k_c * to_horizontal
    )


def stress_field(rho: float, roughness: float, sheet: Sheet = BLANK) -> float:
    """K of Janbu's stress field on a vertical wall under level ground. rho is negative for active pressure."""
    n = sheet.let("stress_ratio", (1 + sin(rho)) / (1 - sin(rho)))
    f = sheet.let("roughness_ratio", roughness_ratio(roughness))
    return (1 + f**2) * n / (1 + f**2 * n) * exp(2 * atan(f * sqrt(n)) * tan(rho))


def roughness_ratio(roughness: float) -> float:
    """fω, which sets how far a rough face turns the principal stresses."""
    return roughness / (1 + sqrt(1 - roughness**2))


def stress_field_active(rho: float, roughness: float, beta: float, theta: float, sheet: Sheet = BLANK) -> Coefficients:
    """Håndbok 016 (Valsson, 2011, 2.3.4). The term for cohesion holds under level ground only."""
    t = tan(rho)
    if beta > 0 or roughness < 0:
        k = 1 / (sqrt(1 + t * t) + t * sqrt((1 + roughness) * max(0.0, 1 - tan(beta) / t))) ** 2
    else:
        k = stress_field(-rho, roughness, sheet)
    if theta < -radians(40):
        raise NoSolution("the back of the wall leans more than 40 degrees into the fill")
    if theta:
        k *= cos(rho - theta) ** 2 / (cos(theta) ** 3 * cos(rho) ** 2)
    k = sheet.let("K_n", k)
    to_horizontal = cos(theta) - roughness * t * sin(theta)
    return Coefficients(k * to_horizontal, k * to_horizontal, (1 - k) / t * to_horizontal)


def mononobe_okabe(phi: float, delta: float, beta: float, theta: float, tilt: float) -> float:
    """Kae, for a thrust of ½·Kae·(1 ± kv)·γ·H². `tilt` is that of gravity: atan(kh/(1 ± kv))."""
    if beta + tilt > phi + 1e-12:
        raise NoSolution(
            "Mononobe-Okabe has no solution: the backslope plus the tilt of gravity exceeds the design friction "
            "angle, so the ground behind cannot stand in this earthquake"
        )
    return coulomb(phi, delta, beta + tilt, theta + tilt) * cos(theta + tilt) ** 2 / (cos(tilt) * cos(theta) ** 2)


def seismic_passive(phi: float, beta: float, tilt: float) -> float:
    """Kpe on a smooth vertical wall (EN 1998-5, E.4). It is 0 where the ground in front cannot stand."""
    if phi + beta <= tilt:
        return 0.0
    radical = sqrt(sin(phi) * sin(phi + beta - tilt) / (cos(beta) * cos(tilt)))
    return cos(phi - tilt) ** 2 / (cos(tilt) * (1 - radical)) ** 2


def rankine_angle(k: float) -> float:
    """The friction angle that gives an active coefficient in Rankine's theory; negative for a passive one."""
    return atan((1 - k) / (2 * sqrt(k)))


def factored(k: float, divisor: float) -> float:
    """A prescribed coefficient after tan(phi) is divided, through the angle that gives it in Rankine's theory."""
    if divisor == 1 or k == 1:
        return k
    phi = atan(tan(rankine_angle(k)) / divisor)
    return (1 - sin(phi)) / (1 + sin(phi))


def _clip(cosine: float) -> float:
    return max(-1.0, min(1.0, cosine))


def undrained_passive(stress: float, cu: float, slope: float) -> float:
    """The pressure on a smooth wall under an endless falling slope of clay, at a vertical stress.

    Rankine's state in the slope is turned through a fan. It is Annex C's, but that the slope's own weight takes up some
    of the strength. Where that takes it all, nothing is left.
    """
    shear = stress * sin(slope) * cos(slope)
    if shear >= cu:
        return 0.0
    turn = slope + asin(shear / cu) / 2
    return stress * cos(slope) ** 2 + sqrt(cu * cu - shear * shear) + cu * (1 - 2 * turn)
