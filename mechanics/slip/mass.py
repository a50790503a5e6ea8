"""The ground above a trial surface, as slices. Horizontal forces are positive towards lower x."""

import math
from typing import Final

from mypy_extensions import mypyc_attr

from wallcheck.mechanics.curve import clip
from wallcheck.mechanics.pore_water import PoreWater
from wallcheck.mechanics.slip.columns import Column, Columns, Layer
from wallcheck.mechanics.slip.ground import Ends
from wallcheck.mechanics.slip.shapes import Arc

_NARROWEST: Final = 1e-7


@mypyc_attr(acyclic=True)
class Slice:
    def __init__(self, left: float, left_level: float, right: float, right_level: float) -> None:
        width, rise = right - left, right_level - left_level
        self.left, self.left_level, self.right, self.right_level = left, left_level, right, right_level
        self.x, self.y = left + width / 2, left_level + rise / 2
        """The middle of its base."""
        self.length = math.sqrt(width * width + rise * rise)
        self.sin, self.cos = rise / self.length, width / self.length
        self.cohesion = 0.0
        self.friction = 0.0
        self.resisting = 0.0
        """c·l + (V·cos α − H·sin α − U)·tan φ"""
        self.driving = 0.0
        """V·sin α + H·cos α"""
        self.resisting_skew = 0.0
        self.driving_skew = 0.0
        """The first moment of each along the base, about its middle. With these, one slice is exact on a long base."""
        self.held_along = 0.0
        """The pull of reinforcement up its base, which holds it back."""
        self.held_across = 0.0
        """The same into its base, which adds to the friction."""

    def load(self, vertical: float, horizontal: float) -> None:
        self.resisting += (vertical * self.cos - horizontal * self.sin) * self.friction
        self.driving += vertical * self.sin + horizontal * self.cos

    def load_at(self, x: float, vertical: float, horizontal: float) -> float:
        """Off its middle. Returns the level of the base there."""
        along = (clip(x, self.left, self.right) - self.x) / self.cos
        self.load(vertical, horizontal)
        self.resisting_skew += along * (vertical * self.cos - horizontal * self.sin) * self.friction
        self.driving_skew += along * (vertical * self.sin + horizontal * self.cos)
        return self.y + along * self.sin

    def hold(self, back: float, down: float) -> None:
        self.held_along += back * self.cos - down * self.sin
        self.held_across += back * self.sin + down * self.cos


@mypyc_attr(acyclic=True)
class Mass:
    """It starts at the exit, and grows by one slice after another."""

    def __init__(self, ends: Ends, arc: Arc | None, columns: Columns, water: PoreWater, kh: float, kv: float) -> None:
        self.ends, self.columns, self.water, self._kh, self._kv = ends, columns, water, kh, kv
        self.arc = arc
        self.slices: list[Slice] = []
        self._x, self._y = ends.xa, ends.ya
        self.weight = 0.0
        """With the loads on it."""
        self.moment = 0.0
        """Of the loads on all slices about their bases, anticlockwise."""
        self.depth = 0.0
        self.tension = 0.0
        """The whole pull of the reinforcement and the nails."""
        self.held_moment = 0.0
        """The moment of that pull about the bases."""
        self.next_break = math.inf
        """The x at which the section next changes, and a slice must end."""
        self._enter(columns.index(ends.xa + _NARROWEST))

    def grow(self, x: float, y: float) -> None:
        """Along the surface to this point, which is not beyond the next break. Each layer gets its own slice."""
        column = self._column
        if x - self._x > _NARROWEST:
            layer = column.layer_at(x, y)
            while self._layer != layer:
                below = self._layer + 1 if layer > self._layer else self._layer
                self._grow_to_top_of(column.layers[below], x, y)
                self._layer += 1 if layer > self._layer else -1
            self._add(x, y)
        if x >= self.next_break:
            self._enter(self._index + 1)

    def slice_at(self, x: float) -> Slice:
        for piece in self.slices:
            if x < piece.right:
                return piece
        return self.slices[-1]

    def _enter(self, index: int) -> None:
        self._index, self._column = index, self.columns.all[index]
        self._layer = self._column.layer_at(self._x, self._y)
        self.next_break = self._column.right if index + 1 < len(self.columns.all) else math.inf

    def _grow_to_top_of(self, layer: Layer, x: float, y: float) -> None:
        """On the way to (x, y)."""
        here, there = layer.top(self._x) - self._y, layer.top(x) - y
        if self.arc is not None:
            crossing = clip(self.arc.meets(layer.top(self.arc.x), layer.gradient, there > here), self._x, x)
            self._add(crossing, self.arc.level(crossing))
        elif here != there:
            share = clip(here / (here - there), 0.0, 1.0)
            self._add(self._x + share * (x - self._x), self._y + share * (y - self._y))

    def _add(self, x: float, y: float) -> None:
        if x - self._x > _NARROWEST:
            piece = Slice(self._x, self._y, x, y)
            self._weigh(piece, self._column, self._column.layers[self._layer])
            self.slices.append(piece)
            self._x, self._y = x, y

    def _weigh(self, piece: Slice, column: Column, layer: Layer) -> None:
        width, surface = piece.right - piece.left, column.layers[0]
        depth, stress = surface.top(piece.x) - piece.y, max(layer.stress(piece.x, piece.y), 0.0)
        weight = (stress + column.pressure) * width
        vertical, horizontal = weight * (1 + self._kv), weight * self._kh
        if self._kh:
            self.moment += self._kh * (_moment_of_weight(column, piece) + column.pressure * depth) * width
        if column.is_flooded:
            pond = self.water.unit_weight * max(self.water.line.at(piece.x) - piece.y - depth, 0.0) * width
            vertical += pond
            horizontal -= pond * surface.gradient
            self.moment -= pond * surface.gradient * depth
        by_water = self.water.pressure(piece.x, piece.y)
        pore = max(layer.ru * stress, by_water)
        piece.cohesion, piece.friction = layer.cohesion, layer.friction
        piece.resisting = (layer.cohesion - pore * layer.friction) * piece.length
        piece.load(vertical, horizontal)
        if self.arc is None:
            self._skew(piece, column, layer, by_water > layer.ru * stress)
        self.weight += vertical
        self.depth = max(self.depth, depth)

    def _skew(self, piece: Slice, column: Column, layer: Layer, is_under_water: bool) -> None:
        """From how much the stress and the pore pressure grow across it. The water table is taken as level."""
        width, rise = piece.right - piece.left, piece.right_level - piece.left_level
        stress = layer.stress(piece.right, piece.right_level) - layer.stress(piece.left, piece.left_level)
        pore = -self.water.unit_weight * rise if is_under_water else layer.ru * stress
        vertical, horizontal = stress * width * (1 + self._kv), stress * width * self._kh
        if column.is_flooded:
            vertical -= self.water.unit_weight * column.layers[0].gradient * width * width
        normal = vertical * piece.cos - horizontal * piece.sin - pore * piece.length
        piece.resisting_skew = normal * piece.friction * piece.length / 12
        piece.driving_skew = (vertical * piece.sin + horizontal * piece.cos) * piece.length / 12


def _moment_of_weight(column: Column, piece: Slice) -> float:
    """The sum of each weight times its height above the base, for a unit of width."""
    moment = above = 0.0
    for layer in column.layers:
        height = layer.top(piece.x) - piece.y
        if height <= 0:
            break
        moment += (layer.unit_weight - above) * height * height / 2
        above = layer.unit_weight
    return moment
