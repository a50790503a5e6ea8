"""The ground as vertical columns, in each of which the layers are straight and the load is even."""

from bisect import bisect_left, bisect_right
from itertools import pairwise

from mypy_extensions import mypyc_attr

from wallcheck.mechanics.cells import Strip
from wallcheck.mechanics.curve import Curve
from wallcheck.mechanics.loading import Material, Problem


class Layer:
    """One material in one column. Its top passes through (x, y) with a gradient."""

    def __init__(
        self, x: float, y: float, gradient: float, material: Material, is_wet: bool, is_soil: bool, is_rock: bool
    ) -> None:
        self.x, self.y, self.gradient = x, y, gradient
        self.unit_weight = material.saturated_unit_weight if is_wet else material.unit_weight
        self.cohesion, self.friction, self.ru = material.cohesion, material.friction, material.ru
        self.is_soil, self.is_rock = is_soil, is_rock
        self.overburden = 0.0
        self.overburden_gradient = 0.0
        """The vertical stress on its top at x, and how that changes along it."""

    def top(self, x: float) -> float:
        return self.y + self.gradient * (x - self.x)

    def stress(self, x: float, y: float) -> float:
        """The total vertical stress from the ground's own weight, at a point within it."""
        return self.overburden + self.overburden_gradient * (x - self.x) + self.unit_weight * (self.top(x) - y)


@mypyc_attr(acyclic=True)
class Band:
    """The part of a layer that lies on a vertical line."""

    def __init__(self, layer: Layer, top: float, bottom: float) -> None:
        self.layer, self.top, self.bottom, self.thickness = layer, top, bottom, top - bottom


class Column:
    def __init__(self, left: float, right: float, layers: list[Layer], pressure: float, water: Curve) -> None:
        self.left, self.right, self.pressure = left, right, pressure
        self.layers = layers
        """From the top down."""
        self.lowest = next((index for index, layer in enumerate(layers[1:]) if layer.is_rock), len(layers) - 1)
        """The number of the last layer in which a base can lie. One that runs along rock is in the soil above."""
        self.is_flooded = any(water.at(x) > layers[0].top(x) for x in (left + 1e-8, right - 1e-8))

    def layer_at(self, x: float, y: float) -> int:
        """Its number. On a boundary, it is the upper one."""
        index = 0
        while index < self.lowest and self.layers[index + 1].top(x) > y + 1e-9:
            index += 1
        return index

    def above(self, x: float, level: float) -> list[Band]:
        """What lies above a level, from the top down."""
        bands = []
        for index, layer in enumerate(self.layers):
            top = layer.top(x)
            if top <= level:
                break
            bottom = self.layers[index + 1].top(x) if index + 1 < len(self.layers) else level
            bands.append(Band(layer, top, max(bottom, level)))
        return bands


class Columns:
    def __init__(self, problem: Problem, water: Curve) -> None:
        self.all: list[Column] = []
        edges = sorted({x for pressure in problem.pressures for x in (pressure.left, pressure.right)})
        loads = [_pressure_between(problem, left, right) for left, right in pairwise(edges)]
        for strip in problem.section.strips:
            layers = _layers(problem, strip)
            within = edges[bisect_right(edges, strip.left + 1e-6) : bisect_left(edges, strip.right - 1e-6)]
            for left, right in pairwise([strip.left, *within, strip.right]):
                stretch = bisect_left(edges, (left + right) / 2) - 1
                self.all.append(
                    Column(left, right, layers, loads[stretch] if 0 <= stretch < len(loads) else 0.0, water)
                )

    def index(self, x: float) -> int:
        """Of the column at x. Between two, it is that on the left."""
        low, high = 0, len(self.all)
        while high - low > 1:
            middle = (low + high) // 2
            if self.all[middle].left < x:
                low = middle
            else:
                high = middle
        return low

    def above(self, x: float, level: float) -> list[Band]:
        return self.all[self.index(x)].above(x, level)


def _pressure_between(problem: Problem, left: float, right: float) -> float:
    return sum((each.size for each in problem.pressures if each.left <= left and right <= each.right), 0.0)


def _layers(problem: Problem, strip: Strip) -> list[Layer]:
    layers = []
    for cell in strip.cells:
        region, material = problem.section.regions[cell.region], problem.materials[cell.region]
        gradient = (cell.right - cell.left) / (strip.right - strip.left)
        is_soil, is_rock = region.soil is not None, region.role == "rock"
        layers.append(Layer(strip.left, cell.left, gradient, material, cell.wet, is_soil, is_rock))
    for above, layer in pairwise(layers):
        layer.overburden = above.stress(layer.x, layer.y)
        layer.overburden_gradient = above.overburden_gradient + above.unit_weight * (above.gradient - layer.gradient)
    return layers
