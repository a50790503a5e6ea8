"""Cuts straight lines wherever they meet, so that a mesh can follow them all."""

from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]

_SAME = 1e-5


def cut(segments: Array) -> Array:
    """Each segment is a pair of points. Those that come back meet only at their ends, and none is repeated."""
    start, run = segments[:, 0], segments[:, 1] - segments[:, 0]
    found = {}
    for own_start, own_run in zip(start, run, strict=True):
        length = float(np.linalg.norm(own_run))
        if length < _SAME:
            continue
        along, across = own_run / length, np.array([-own_run[1], own_run[0]]) / length
        distance, off = (segments - own_start) @ along, (segments - own_start) @ across
        crossing = (off[:, 0] * off[:, 1] < 0) & (np.abs(off).min(axis=1) > _SAME)
        (near, far), (off_near, off_far) = distance[crossing].T, off[crossing].T
        stops = np.r_[distance[np.abs(off) <= _SAME], near + (far - near) * off_near / (off_near - off_far)]
        stops = np.sort(stops[(stops > _SAME) & (stops < length - _SAME)])
        stops = np.r_[0.0, stops[np.diff(stops, prepend=0.0) > _SAME], length]
        for first, last in pairwise(own_start + stops[:, None] * along):
            found[tuple(sorted((tuple(first.round(5) + 0.0), tuple(last.round(5) + 0.0))))] = first, last
    return np.array(list(found.values()))
