"""The heads of a steady flow, between the nodes of the grid on which they were found."""

from typing import Final

from wallcheck.mechanics.curve import Curve


class Heads:
    """`at_nodes` has a column for each of `xs`. A wall at x = 0 parts the nodes that are `sheet` to either side."""

    def __init__(self, xs: list[float], ys: list[float], at_nodes: list[list[float]], sheet: float) -> None:
        self._xs, self._ys, self._at_nodes, self._sheet = xs, ys, at_nodes, sheet
        self._across, self._up = _numbered(xs), _numbered(ys)
        self.highest = max(max(column) for column in at_nodes)

    def at(self, x: float, y: float) -> float:
        """It is that at the edge, beyond the grid."""
        x = max(x, self._sheet) if x > 0 else min(x, -self._sheet)
        across, up = self._across.at(x), self._up.at(y)
        i, j = int(across), int(up)
        left, right = self._at_nodes[i], self._at_nodes[i + 1]
        lower = left[j] + (across - i) * (right[j] - left[j])
        upper = left[j + 1] + (across - i) * (right[j + 1] - left[j + 1])
        return lower + (up - j) * (upper - lower)

    def mirrored(self) -> "Heads":
        return Heads([-x for x in reversed(self._xs)], self._ys, self._at_nodes[::-1], self._sheet)


_JUST_INSIDE: Final = 1e-10


def _numbered(nodes: list[float]) -> Curve:
    """From a place to the number of its cell, with the share of the way across that as the fraction."""
    return Curve([(place, min(float(index), len(nodes) - 1 - _JUST_INSIDE)) for index, place in enumerate(nodes)])
