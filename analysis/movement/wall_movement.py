"""How far a built wall has moved. Horizontal movement and tilt are positive away from the retained ground."""

from typing import NamedTuple

from wallcheck.analysis.movement.simulation import Built
from wallcheck.mechanics.geometry import line_y
from wallcheck.mechanics.staged import readings
from wallcheck.model.points import Point
from wallcheck.model.walls import RigidWall

_TOP_OF_STEM = 0.15
"""Of the height. The slope at the top is the mean over this much."""


class Moved(NamedTuple):
    profile: list[Point]
    """Of the front of the wall, from the top down."""
    greatest: float
    """The size of the greatest horizontal movement."""
    crest: float
    foot: float
    tilt: float
    """Of a solid base, or else of the line from the foot to the crest."""
    top_slope: float
    settlement: float
    """Of the middle of a solid base, or else of the foot."""
    behind: list[Point]
    """The x of points on the retained surface, and their settlement."""


def of(built: Built) -> Moved:
    wall, state = built.situation.design.wall, built.state
    profile = readings.deflection(state, wall.front)
    upwards = tuple((level, size) for size, level in reversed(profile))
    (crest, _), (foot, _), span = profile[0], profile[-1], _TOP_OF_STEM * wall.height
    _, at_toe = readings.of_wall(state, (0.0, 0.0))
    tilt, settlement = (crest - foot) / wall.height, -at_toe
    if isinstance(wall, RigidWall):
        _, at_heel = readings.of_wall(state, (wall.base_width, 0.0))
        tilt, settlement = (at_heel - at_toe) / wall.base_width, -(at_toe + at_heel) / 2
    return Moved(
        profile=profile,
        greatest=max(abs(size) for size, _ in profile),
        crest=crest,
        foot=foot,
        tilt=tilt,
        top_slope=(crest - line_y(upwards, wall.height - span)) / span,
        settlement=settlement,
        behind=readings.settlement_behind(state, wall.crest_x),
    )
