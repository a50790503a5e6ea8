"""What trial surfaces are made of."""

import math

from mypy_extensions import mypyc_attr

from wallcheck.mechanics.curve import clip


@mypyc_attr(acyclic=True)
class Vertex:
    """A corner of a surface."""

    def __init__(self, x: float, y: float) -> None:
        self.x, self.y = x, y

    def distance(self, other: "Vertex") -> float:
        across, up = other.x - self.x, other.y - self.y
        return math.sqrt(across * across + up * up)


@mypyc_attr(acyclic=True)
class Arc:
    """The lower half of a circle. Where it meets the floor, it runs along that."""

    def __init__(self, x: float, y: float, radius: float, floor: float = -math.inf) -> None:
        self.x, self.y, self.radius, self.floor = x, y, radius, floor

    def level(self, x: float) -> float:
        return max(self.y - math.sqrt(max(self.radius * self.radius - (x - self.x) * (x - self.x), 0.0)), self.floor)

    def angle(self, x: float) -> float:
        """From straight down."""
        return math.asin(clip((x - self.x) / self.radius, -1.0, 1.0))

    def meets(self, level: float, gradient: float, is_going_down: bool) -> float:
        """The x at which it passes down or up through a line, which has this level below its centre."""
        drop, steepness = self.y - level, 1 + gradient * gradient
        root = math.sqrt(max(self.radius * self.radius * steepness - drop * drop, 0.0))
        return self.x + (drop * gradient + (-root if is_going_down else root)) / steepness
