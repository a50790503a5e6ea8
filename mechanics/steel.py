"""The strength of steel sheet piles and soldier piles, to EN 1993-5 or AISC 360.

The ground and the lagging are taken to stop a pile from buckling sideways or twisting. `gamma_m0` divides the
resistances of EN 1993-5, and plays no part in AISC 360.
"""

import math

from wallcheck.mechanics.working import BLANK, Sheet, greater, lesser, sqrt
from wallcheck.model.members import Steel
from wallcheck.model.units import FORCE, LENGTH, MOMENT, SECTION_AREA, SECTION_MODULUS, STRENGTH

YOUNGS_MODULUS = {True: 210e6, False: 200e6}
"""In kPa, to EN 1993 and to AISC 360."""
_FLANGE_LIMITS = {"Z": (45.0, 66.0), "U": (37.0, 49.0), "H": (20.0, 28.0)}
"""Of b/(tf·ε), for classes 2 and 3."""
_SAFETY, _IN_COMPRESSION = 1.67, 0.9
"""AISC's Ω, and its φ for a column."""
_GAMMA_M1, _CURVE_D = 1.1, 0.76


def plain_moment(steel: Steel, sheet: Sheet = BLANK, gamma_m0: float = 1.0) -> float:
    """With no shear and no axial force. A slender flange works at the stress for which it would not be slender."""
    strength = sheet.given("yield_strength", steel.yield_strength, STRENGTH)
    if _is_plastic(steel):
        moment = sheet.given("plastic_modulus", steel.plastic_modulus, SECTION_MODULUS) * strength
    else:
        moment = sheet.given("section_modulus", steel.elastic_modulus, SECTION_MODULUS) * strength
        moment *= sheet.let("share_left_by_flange", _share_left_by_flange(steel))
    if steel.interlock_factor < 1:
        moment *= sheet.given("interlock_factor", steel.interlock_factor)
    if steel.european:
        moment /= sheet.let("gamma_M0", gamma_m0)
    return sheet.let("plain_moment", moment / (_SAFETY if steel.allowable else 1.0), MOMENT)


def shear(steel: Steel, gamma_m0: float = 1.0) -> float:
    """A web more slender than 72·ε buckles first."""
    share = 72 * _epsilon(steel) / steel.web_slenderness
    stress = steel.yield_strength * (1 / math.sqrt(3) / gamma_m0 if steel.european else 0.6)
    stress *= min(1.0, share, 1.68 * share**2)
    return steel.shear_area * stress / (_SAFETY if steel.allowable else 1.0)


def moment(
    steel: Steel, shear_force: float, axial: float, length: float, sheet: Sheet = BLANK, gamma_m0: float = 1.0
) -> float:
    """What is left beside a shear and a compression. `length` is that over which the wall can buckle."""
    plain, in_shear = plain_moment(steel, sheet, gamma_m0), shear(steel, gamma_m0)
    left = plain
    if steel.european and shear_force > in_shear / 2:
        rho = sheet.let("rho", min(1.0, 2 * shear_force / in_shear - 1) ** 2)
        # The webs take the whole depth as their lever, and not the depth less a flange. That errs on the safe side.
        of_webs = steel.shear_area * steel.depth / (4 if steel.shape == "H" else 2 * math.sqrt(2))
        left = plain - rho * sheet.let("moment_of_webs", of_webs * steel.yield_strength / gamma_m0, MOMENT)
    if axial <= 0:
        return left
    axial = sheet.let("axial_force", axial, FORCE)
    squash = sheet.given("area", steel.area, SECTION_AREA) * sheet.given(
        "yield_strength", steel.yield_strength, STRENGTH
    )
    euler = math.pi**2 * rigidity(steel) / sheet.given("buckling_length", length, LENGTH) ** 2
    squash, euler = sheet.let("squash_load", squash, FORCE), sheet.let("euler_load", euler, FORCE)
    share = (
        _by_en1993(steel, axial, squash, euler, gamma_m0, sheet)
        if steel.european
        else _by_aisc(steel, axial, squash, euler, sheet)
    )
    return greater(0.0, left * share)


def rigidity(steel: Steel) -> float:
    return YOUNGS_MODULUS[steel.european] * steel.interlock_factor * steel.elastic_modulus * steel.depth / 2


def _by_en1993(steel: Steel, axial: float, squash: float, euler: float, gamma_m0: float, sheet: Sheet) -> float:
    """The share of the moment that is left (EN 1993-5, 5.2.3)."""
    gain = (1.33 if steel.shape == "U" else 1.11) if _is_plastic(steel) else 1.0
    resistance = squash / sheet.let("gamma_M0", gamma_m0)
    share = lesser(1.0, gain * (1 - axial / resistance))
    if axial <= 0.04 * euler:
        return share
    slenderness = sheet.let("slenderness", sqrt(squash / euler))
    phi = sheet.let("Phi", (1 + _CURVE_D * (slenderness - 0.2) + slenderness**2) / 2)
    chi = sheet.let("chi", lesser(1.0, 1 / (phi + sqrt(phi**2 - slenderness**2))))
    return lesser(share, (gamma_m0 / max(_GAMMA_M1, gamma_m0) - axial / (chi * resistance)) / 1.15)


def _by_aisc(steel: Steel, axial: float, squash: float, euler: float, sheet: Sheet) -> float:
    """The same, by AISC 360, E3 and H1, with the moment magnified as in its Appendix 8."""
    nominal = 0.658 ** (squash / euler) * squash if squash <= 2.25 * euler else 0.877 * euler
    used = sheet.let("axial_share", axial / (nominal / _SAFETY if steel.allowable else _IN_COMPRESSION * nominal))
    steadiness = greater(0.0, 1 - (1.6 if steel.allowable else 1.0) * axial / euler)
    return (1 - used / 2 if used < 0.2 else 9 / 8 * (1 - used)) * steadiness


def _epsilon(steel: Steel) -> float:
    return math.sqrt(235e3 / steel.yield_strength)


def _is_plastic(steel: Steel) -> bool:
    """American practice holds sheet piles to first yield."""
    if steel.european:
        return steel.flange_slenderness <= _FLANGE_LIMITS[steel.shape][0] * _epsilon(steel)
    return steel.shape == "H" and steel.flange_slenderness <= 0.76 * math.sqrt(
        YOUNGS_MODULUS[False] / steel.yield_strength
    )


def _share_left_by_flange(steel: Steel) -> float:
    return min(1.0, _FLANGE_LIMITS[steel.shape][1] * _epsilon(steel) / steel.flange_slenderness) ** 2
