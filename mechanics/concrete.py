"""A slab with one layer of bars and no links, per unit width, to EN 1992-1-1:2004 or ACI 318-19.

Stresses are in kPa. The codes' empirical rules take MPa and mm, and say so.
"""

from math import hypot, log, pi, sqrt
from typing import NamedTuple

from wallcheck.model.design import Bars, Concrete

STEEL_MODULUS = 200e6
MPA = 1000.0
COVER_AGAINST_SOIL = 0.075


class Slab(NamedTuple):
    thickness: float
    bars: Bars
    concrete: Concrete

    @property
    def depth(self) -> float:
        """d, to the centre of the bars."""
        return self.thickness - self.bars.cover - self.bars.diameter / 2

    @property
    def steel(self) -> float:
        return pi * self.bars.diameter**2 / 4 / self.bars.spacing


class Bending(NamedTuple):
    """The moment is reduction · steel · steel_stress · (d − block/2)."""

    moment: float
    steel_stress: float
    block: float
    neutral_axis: float
    reduction: float
    ductile: bool


class Cracked(NamedTuple):
    """The elastic, cracked section."""

    neutral_axis: float
    lever_arm: float


class Crack(NamedTuple):
    spacing: float
    strain: float
    steel_ratio: float = 0.0
    """ρp,eff"""


def modulus(concrete: Concrete) -> float:
    """Ecm (Table 3.1), or Ec (19.2.2.1)."""
    fck = concrete.strength / MPA
    return 22e6 * float(((fck + 8) / 10) ** 0.3) if concrete.code == "en1992" else 4.7e6 * sqrt(fck)


def tensile_strength(concrete: Concrete) -> float:
    """fctm (Table 3.1), or the modulus of rupture (19.2.3.1)."""
    fck = concrete.strength / MPA
    if concrete.code == "aci318":
        return 0.62 * sqrt(fck) * MPA
    return (0.30 * float(fck ** (2 / 3)) if fck <= 50 else 2.12 * log(1 + (fck + 8) / 10)) * MPA


def aci_block_ratio(concrete: Concrete) -> float:
    """β1 (ACI 318-19, Table 22.2.2.4.3)."""
    return min(0.85, max(0.65, 0.85 - 0.05 * (concrete.strength / MPA - 28) / 7))


def bending(slab: Slab) -> Bending:
    """With a rectangular stress block, and the steel's stress from its strain (6.1; 22.2 and Table 21.2.2)."""
    concrete, d, steel = slab.concrete, slab.depth, slab.steel
    fck = concrete.strength / MPA
    if concrete.code == "en1992":
        excess = max(0.0, fck - 50)
        ratio, stress = 0.8 - excess / 400, (1 - excess / 200) * concrete.alpha_cc * concrete.strength / 1.5
        crushing = 0.0026 + 0.035 * ((90 - fck) / 100) ** 4 if excess else 0.0035
        limit = concrete.yield_strength / 1.15
    else:
        ratio, stress = aci_block_ratio(concrete), 0.85 * concrete.strength
        crushing, limit = 0.003, concrete.yield_strength
    elastic = steel * STEEL_MODULUS * crushing / (ratio * stress)
    x = min(steel * limit / (ratio * stress), (sqrt(elastic * (elastic + 4 * d)) - elastic) / 2)
    steel_stress = ratio * stress * x / steel
    if concrete.code == "en1992":
        reduction, ductile = 1.0, x <= 0.45 * d
    else:
        beyond_yield = crushing * (d - x) / x - limit / STEEL_MODULUS
        reduction, ductile = 0.65 + 0.25 * max(0.0, min(1.0, beyond_yield / 0.003)), beyond_yield >= 0.003
    moment = reduction * steel * steel_stress * (d - ratio * x / 2)
    return Bending(moment, steel_stress, ratio * x, x, reduction, ductile)


def plain_tension(concrete: Concrete) -> float:
    """The design stress on a face that has no bars (12.3.1; 14.5.2.1)."""
    if concrete.code == "en1992":
        return 0.8 * 0.7 * tensile_strength(concrete) / 1.5
    return 0.6 * 0.42 * sqrt(concrete.strength / MPA) * MPA


def plain_thickness(slab: Slab, in_base: bool) -> float:
    """ACI 318-19, 14.5.1.7 takes 50 mm off plain concrete that is cast against the soil."""
    against_soil = in_base and slab.concrete.code == "aci318" and not slab.concrete.blinding
    return max(0.0, slab.thickness - 0.05) if against_soil else slab.thickness


def size_factor(slab: Slab) -> float:
    """k (6.2.2), or λs (22.5.5.1.3)."""
    d = slab.depth * 1000
    return min(2.0, 1 + sqrt(200 / d)) if slab.concrete.code == "en1992" else min(1.0, sqrt(2 / (1 + 0.004 * d)))


def shear_stress(slab: Slab, steel_ratio: float) -> float:
    """The design strength over d (6.2.2; Table 22.5.5.1, or 14.5.5.1 with no bars in tension)."""
    fck, k = slab.concrete.strength / MPA, size_factor(slab)
    if slab.concrete.code == "en1992":
        return MPA * float(max(0.12 * k * (100 * min(steel_ratio, 0.02) * fck) ** (1 / 3), 0.035 * k**1.5 * sqrt(fck)))
    root = min(sqrt(fck), 8.3)
    return MPA * root * (0.75 * min(0.66 * k * float(steel_ratio ** (1 / 3)), 0.42) if steel_ratio else 0.6 * 0.11)


def minimum_steel(slab: Slab) -> float:
    """9.2.1.1; 7.6.1.1."""
    concrete = slab.concrete
    if concrete.code == "aci318":
        return 0.0018 * slab.thickness
    return max(0.26 * tensile_strength(concrete) / concrete.yield_strength, 0.0013) * slab.depth


def maximum_steel(slab: Slab) -> float:
    """9.2.1.1; or the most that leaves the section tension-controlled (7.3.3.1 and Table 21.2.2)."""
    concrete = slab.concrete
    if concrete.code == "en1992":
        return 0.04 * slab.thickness
    neutral_axis = slab.depth * 0.003 / (0.006 + concrete.yield_strength / STEEL_MODULUS)
    return 0.85 * concrete.strength * aci_block_ratio(concrete) * neutral_axis / concrete.yield_strength


def maximum_spacing(slab: Slab) -> float:
    """Of main bars, where the moment is greatest (9.3.1.1(3); 7.7.2.3)."""
    return min(2 * slab.thickness, 0.25) if slab.concrete.code == "en1992" else min(3 * slab.thickness, 0.4572)


def least_cover(slab: Slab, underside: bool) -> float:
    """On a face in contact with soil (4.4.1, for class XC2; Table 20.5.1.3.1, the lower of its inch and mm values)."""
    if underside and slab.concrete.blinding is False:
        return COVER_AGAINST_SOIL
    if slab.concrete.code == "aci318":
        return 0.0381 if slab.bars.diameter <= 0.016 + 1e-9 else 0.05
    return max(0.04 if underside else 0.0, max(slab.bars.diameter, 0.02) + 0.01)


def cracked(slab: Slab) -> Cracked:
    n = STEEL_MODULUS / modulus(slab.concrete) * slab.steel / slab.depth
    x = slab.depth * (sqrt(n * (n + 2)) - n)
    return Cracked(x, slab.depth - x / 3)


def service_moment(slab: Slab) -> float:
    """The moment that takes the steel or the concrete to its limit in service (7.2; 24.3.2.1 and 0.45·f'c)."""
    on_steel, on_concrete = (0.8, 0.6) if slab.concrete.code == "en1992" else (2 / 3, 0.45)
    x, lever_arm = cracked(slab)
    return lever_arm * min(
        on_steel * slab.concrete.yield_strength * slab.steel, on_concrete * slab.concrete.strength * x / 2
    )


def crack(slab: Slab, steel_stress: float) -> Crack:
    """sr,max and εsm − εcm under long-term load (7.3.4)."""
    diameter, spacing, cover = slab.bars
    h, x = slab.thickness, cracked(slab).neutral_axis
    ratio = slab.steel / min(2.5 * (h - slab.depth), (h - x) / 3, h / 2)
    stiffening = 0.4 * tensile_strength(slab.concrete) * (1 / ratio + STEEL_MODULUS / modulus(slab.concrete))
    apart = 3.4 * cover + 0.17 * diameter / ratio if spacing <= 5 * (cover + diameter / 2) else 1.3 * (h - x)
    return Crack(apart, max(steel_stress - stiffening, 0.6 * steel_stress) / STEEL_MODULUS, ratio)


def widest_spacing(slab: Slab, steel_stress: float) -> float:
    """ACI 318 controls cracks by the spacing of the bars (Table 24.3.2, and 7.7.2.3)."""
    ratio = 280 * MPA / max(steel_stress, 1.0)
    return min(0.38 * ratio - 2.5 * slab.bars.cover, 0.3 * ratio, 3 * slab.thickness, 0.4572)


def frosch_crack(slab: Slab, steel_stress: float) -> Crack:
    """The model of Frosch (1999), from which that rule comes."""
    h, d, x = slab.thickness, slab.depth, cracked(slab).neutral_axis
    return Crack(2 * hypot(h - d, slab.bars.spacing / 2), steel_stress / STEEL_MODULUS * (h - x) / (d - x))
