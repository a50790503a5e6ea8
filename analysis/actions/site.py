"""The columns of soil on either side of a wall."""

import math
from typing import Generic

from wallcheck.analysis.keeping import Keeper
from wallcheck.mechanics.pressure import bands
from wallcheck.model.design import Design, W
from wallcheck.model.ground import Layer
from wallcheck.model.walls import MseWall, Wall


class Site(Keeper, Generic[W]):
    """Each column is a list of bands from the top down, split at its water table."""

    def __init__(self, design: Design[W]) -> None:
        super().__init__()
        self.design, ground, water = design, design.ground, design.ground.water
        self.behind = bands(ground.retained + ground.foundation, water.behind, water.unit_weight)
        self.front = bands(ground.front + ground.foundation, water.front, water.unit_weight)
        wetter = self.behind if water.behind > water.front else self.front
        self.below = [band for band in wetter if band.top <= 0.0]
        """Under the base. The higher water table counts there, which errs on the safe side."""
        self.carried = self.behind
        """Over a heel, or in and above a reinforced block."""
        if isinstance(wall := design.wall, MseWall):
            layers = Layer(math.inf, wall.height, ground.retained[0].soil), Layer(wall.height, 0.0, wall.fill)
            self.carried = bands(layers, water.behind, water.unit_weight)


def level_at_collapse(design: Design[Wall]) -> float:
    """Of the ground in front, after any unplanned excavation."""
    return design.wall.embedment - design.methods.unplanned_excavation
