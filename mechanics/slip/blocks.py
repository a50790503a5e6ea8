"""First guesses at a noncircular surface: a block between two wedges.

A surface is a row: the places of its exit and its entry, the depth of its crack as a share of the most that it can be,
then x and y of each inner point. The guesses are random, with a fixed seed.
"""

import numpy as np

from wallcheck.mechanics.slip.columns import Array
from wallcheck.mechanics.slip.seams import Seam
from wallcheck.mechanics.slip.slices import Slicer
from wallcheck.mechanics.slip.trials import Space

_FREE, _ON_A_SEAM = 400, 150


def anywhere(slicer: Slicer, space: Space) -> Array:
    draw = np.random.RandomState(0).random_sample((7, _FREE))
    exit_s, entry_s = _places(space, draw[:2])
    (xa, ya), (xb, yb) = slicer.point(exit_s), slicer.point(entry_s)
    x = xa + (xb - xa) * np.array([0.5 * draw[2] ** 2, 1 - 0.6 * draw[3]])
    chord = ya + (yb - ya) * (x - xa) / (xb - xa + 1e-9)
    y = chord - draw[4:6] * np.hypot(xb - xa, yb - ya) * [[0.25], [0.4]]
    return np.array([exit_s, entry_s, _cracks(draw[6]), x[0], y[0], x[1], y[1]]).T


def along(slicer: Slicer, space: Space, seam: Seam) -> Array:
    """The block lies on the seam. Its wedges rise at 15° to 45° in front, and at 35° to 70° behind."""
    draw = np.random.RandomState(0).random_sample((6, _ON_A_SEAM))
    x, ground = slicer.point(_places(space, draw[:2]))
    x[1] -= 0.5 * draw[2] * np.maximum(ground[1] - np.interp(x[1], seam.x, seam.y), 0.0)
    x = np.sort(np.clip(x, seam.x[0], seam.x[-1]), axis=0)
    y = np.interp(x, seam.x, seam.y)
    cover = np.maximum(np.interp(x, slicer.ground_x, slicer.ground_y) - y, 0.0)
    angles = np.radians([-15 - 30 * draw[3], 35 + 35 * draw[4]])
    exit_s, entry_s = np.interp(x + cover / np.tan(angles), slicer.ground_x, slicer.ground_s)
    return np.array([exit_s, entry_s, _cracks(draw[5]), x[0], y[0], x[1], y[1]]).T


def _places(space: Space, draw: Array) -> Array:
    """An exit and an entry for each pair of numbers from 0 to 1. Every other exit is on a station."""
    exits, entries = draw[0] * (len(space.exits) - 1), draw[1] * (len(space.entries) - 1)
    exits[::2] = exits[::2].round()
    places = [np.interp(at, np.arange(len(s)), s) for at, s in ((exits, space.exits), (entries, space.entries))]
    return np.sort(places, axis=0)


def _cracks(draw: Array) -> Array:
    """A third have none, and a third the deepest."""
    return np.asarray(np.clip(3 * draw - 1, 0.0, 1.0))
