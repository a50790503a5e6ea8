"""Soil that is elastic until it reaches Mohr-Coulomb's surface, with dilation and a tension cut-off."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from wallcheck.mechanics.elements.mesh import Array
from wallcheck.mechanics.staged import principal
from wallcheck.mechanics.staged.laws import Properties
from wallcheck.mechanics.staged.principal import Elasticity, Principal


class Elastic:
    """What every law of a solid answers. Each has one set of properties for each point."""

    def __init__(self, properties: Sequence[Properties]) -> None:
        self.poisson: Array = np.array([each.poisson for each in properties])
        self.elasticity = Elasticity.of(np.array([each.shear_modulus for each in properties]), self.poisson)

    def stress_after(self, stress: Array, strain: Array) -> Array:
        return stress + self.elasticity.stress(strain)

    def accept(self, stress: Array, strain: Array) -> Array:
        """The same, at the end of a step."""
        return self.stress_after(stress, strain)

    def begin(self, chosen: NDArray[np.bool_], stress: Array, preload: Array) -> None:
        """Some points come into being under a stress. They have once carried `preload` times as much."""

    def when_placed(self, vertical: Array) -> Array:
        """The stress with which new fill starts, where its own weight will give this vertical stress."""
        return np.zeros((len(vertical), 4))


class MohrCoulomb(Elastic):
    def __init__(self, properties: Sequence[Properties]) -> None:
        super().__init__(properties)
        self.cohesion: Array = np.array([each.cohesion for each in properties])
        self.sin_phi: Array = np.sin([each.friction_angle for each in properties])
        self.sin_dilation: Array = np.sin([each.dilation_angle for each in properties])
        self.tensile_strength: Array = np.minimum([each.tensile_strength for each in properties], self.attraction)

    def strengthen(self, cohesion: Array) -> None:
        """By this much more at each point. The strength in tension stays as it is."""
        self.cohesion = self.cohesion + cohesion

    @property
    def attraction(self) -> Array:
        """c·cot φ"""
        return np.asarray(self.cohesion * np.sqrt(1 - self.sin_phi**2) / np.maximum(self.sin_phi, 1e-9))

    def stress_after(self, stress: Array, strain: Array) -> Array:
        trial, elastic = Principal(super().stress_after(stress, strain)), self.elasticity
        shear = principal.shear_to_failure(trial.values, elastic, self.sin_phi, self.cohesion, self.sin_dilation)
        yielded = principal.within_apex(
            principal.sheared(trial.values, elastic, self.sin_dilation, shear), self.attraction
        )
        return trial.stress(principal.cracked(yielded, elastic, self.tensile_strength))
