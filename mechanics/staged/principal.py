"""Principal stresses, and the paths by which plastic flow brings them back to a yield surface.

Here compression is positive, and the three columns run from the greatest compression to the least.
"""

from typing import NamedTuple

import numpy as np

from wallcheck.mechanics.elements.mesh import Array


class Elasticity(NamedTuple):
    """Lamé's constants at each point."""

    lame: Array
    shear: Array

    @classmethod
    def of(cls, shear: Array, poisson: Array) -> "Elasticity":
        return cls(2 * shear * poisson / (1 - 2 * poisson), shear)

    @property
    def bulk(self) -> Array:
        return self.lame + 2 * self.shear / 3

    def matrices(self) -> Array:
        """From the strains xx, yy, zz and γxy to the same stresses."""
        normal = np.array([1.0, 1.0, 1.0, 0.0])
        return np.asarray(
            self.lame[:, None, None] * np.outer(normal, normal) + self.shear[:, None, None] * np.diag(1 + normal)
        )

    def stress(self, strain: Array) -> Array:
        stress: Array = self.shear[:, None] * strain * (2.0, 2.0, 2.0, 1.0)
        stress[:, :3] += (self.lame * (strain[:, 0] + strain[:, 1] + strain[:, 2]))[:, None]
        return stress


class Principal:
    """The principal values of the stresses xx, yy, zz and xy, which are positive in tension."""

    def __init__(self, stress: Array) -> None:
        xx, yy, zz, xy = stress.T
        centre, half = -(xx + yy) / 2, (xx - yy) / 2
        radius = np.sqrt(half * half + xy * xy) + 1e-30
        self._cos, self._sin = half / radius, xy / radius
        major, minor, along = centre + radius, centre - radius, -zz
        self._along_is_major, self._along_is_minor = along > major, along < minor
        self.values = (np.maximum(major, along), np.clip(along, minor, major), np.minimum(minor, along))

    def stress(self, values: "Triple") -> Array:
        """With other principal values in the same directions."""
        first, second, third = values
        major, minor = np.where(self._along_is_major, second, first), np.where(self._along_is_minor, second, third)
        along = first + second + third - major - minor
        centre, radius = -(major + minor) / 2, (major - minor) / 2
        return np.column_stack([centre + radius * self._cos, centre - radius * self._cos, -along, radius * self._sin])


Triple = tuple[Array, Array, Array]


def sheared(values: Triple, elastic: Elasticity, sin_dilation: Array, shear: Array) -> Triple:
    """After a plastic shear strain. Once the middle stress is caught up by another, the two flow together."""
    first, second, third = values
    fall, rise = elastic.shear * (1 - sin_dilation) * shear, elastic.shear * (1 + sin_dilation) * shear
    major = np.maximum(first - fall, (first + second - fall) / 2)
    minor = np.minimum(third + rise, (third + second + rise) / 2)
    swelling = elastic.lame * sin_dilation * shear
    return major + swelling, np.minimum(np.maximum(second, minor), major) + swelling, minor + swelling


def shear_to_failure(
    values: Triple, elastic: Elasticity, sin_phi: Array, cohesion: Array, sin_dilation: Array
) -> Array:
    """The plastic shear that brings the stresses to Mohr-Coulomb's surface: to its face, or to either edge."""
    first, second, third = values
    on_major, on_minor = 1 - sin_phi, 1 + sin_phi
    strength = 2 * cohesion * np.sqrt(on_major * on_minor)
    fall, rise = elastic.shear * (1 - sin_dilation) * on_major, elastic.shear * (1 + sin_dilation) * on_minor
    swelling = 2 * elastic.lame * sin_dilation * sin_phi
    to_face = (on_major * first - on_minor * third - strength) / (fall + rise + swelling)
    in_extension = (on_major * (first + second) / 2 - on_minor * third - strength) / (fall / 2 + rise + swelling)
    in_compression = (on_major * first - on_minor * (second + third) / 2 - strength) / (fall + rise / 2 + swelling)
    return np.maximum(np.maximum(to_face, 0.0), np.maximum(in_extension, in_compression))


def within_apex(values: Triple, attraction: Array) -> Triple:
    """Stresses that were sheared past the tip of the cone, which is at −c·cot φ, end on it."""
    beyond = values[0] < values[2]
    return (
        np.where(beyond, -attraction, values[0]),
        np.where(beyond, -attraction, values[1]),
        np.where(beyond, -attraction, values[2]),
    )


def cracked(values: Triple, elastic: Elasticity, tensile_strength: Array) -> Triple:
    """After cracks have opened across one, two or three of the principal directions."""
    first, second, third = (-tensile_strength - value for value in values)
    lame, double = elastic.lame, 2 * elastic.shear
    opening = np.maximum(np.maximum(third / (lame + double), 0.0), (third + second) / (2 * lame + double))
    relief = lame * np.maximum(opening, (third + second + first) / (3 * lame + double))
    least = -tensile_strength
    return (
        np.maximum(values[0] + relief, least),
        np.maximum(values[1] + relief, least),
        np.maximum(values[2] + relief, least),
    )
