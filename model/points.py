"""Places in the cross-section, in metres.

x runs from the toe towards the retained soil. y is a level, up from the underside of the base.
"""

Point = tuple[float, float]
"""x and y."""

Line = tuple[Point, ...]
