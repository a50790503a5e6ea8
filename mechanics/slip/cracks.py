"""The vertical crack at the head of a slip: how deep it can be, and what presses on its side.

Soil is in tension where Rankine's active pressure under its own effective weight is negative. Loads are left out, as a
crack may open before they come.
"""

from typing import NamedTuple

import numpy as np

from wallcheck.mechanics import pore_water
from wallcheck.mechanics.loading import Problem
from wallcheck.mechanics.slip.columns import Array, Columns, Layers

_FADE = 4.0
"""Soil that is not in tension presses on the crack with at most this times the tension that the crack lets go.

Where there is next to none, the soil does not part, and a surface through it finds its thrust.
"""


class Crack(NamedTuple):
    """With no `depth`, the search finds the worst one, down to `deepest`."""

    depth: float | None
    wet: bool
    deepest: float


class Push(NamedTuple):
    """Towards lower x, and its moment about the foot of the crack."""

    force: Array
    moment: Array


class _Stresses(NamedTuple):
    """Each holds the values at the top and at the bottom of every layer."""

    active: Array
    pore: Array


def reach(problem: Problem, columns: Columns, x: Array, y: Array, deepest: float) -> Array:
    """The greatest depth at which there is tension, below each of these points of the ground."""
    layers = columns.above(x, y - deepest)
    in_tension = _in_tension(layers, _stresses(problem, layers, x))
    return np.asarray(np.where(in_tension > 1e-9, y[:, None] - layers.top + in_tension, 0.0).max(axis=1))


def of_given_depth(problem: Problem, crack: Crack, x: Array, foot: Array, depth: Array) -> Push:
    """Water alone: that which fills it, or the groundwater if that stands higher."""
    head = np.maximum(pore_water.pressure(problem, x, foot), problem.water_weight * depth * crack.wet)
    at_top = head - problem.water_weight * depth
    return _compression(at_top[:, None], head[:, None], depth[:, None], depth[:, None])


def where_in_tension(problem: Problem, columns: Columns, wet: bool, x: Array, foot: Array, spills: Array) -> Push:
    """Groundwater, the active pressure of any soil that is not in tension, and water where the soil is.

    That water stands no higher than the level at which it `spills`.
    """
    layers = columns.above(x, foot)
    stresses, thickness, height = _stresses(problem, layers, x), layers.thickness, layers.top - foot[:, None]
    (upper, lower), (pore_above, pore_below) = stresses
    earth, tension = (_compression(way * upper, way * lower, thickness, height) for way in (1, -1))
    share = np.minimum(1.0, _FADE * tension.force / (earth.force + 1e-12))
    parts = [Push(share * earth.force, share * earth.moment), _compression(pore_above, pore_below, thickness, height)]
    if wet:
        opened = _in_tension(layers, stresses)
        head = np.cumsum(opened, axis=1) - np.maximum(layers.top[:, :1] - spills[:, None], 0.0)
        pore = pore_above + (pore_below - pore_above) * opened / (thickness + 1e-12)
        weight = problem.water_weight
        parts.append(_compression(weight * (head - opened) - pore_above, weight * head - pore, opened, height))
    return Push(*np.sum(parts, axis=0))


def _stresses(problem: Problem, layers: Layers, x: Array) -> _Stresses:
    weight = layers.unit_weight * layers.thickness
    total = np.cumsum(weight, axis=1) - np.array([weight, np.zeros_like(weight)])
    water = pore_water.pressure(problem, x[:, None], np.array([layers.top, layers.bottom]))
    effective = total + water[0, :, :1] - np.maximum(water, layers.ru * total)  # with any free water above
    root = np.hypot(1.0, layers.friction) - layers.friction  # of Ka
    active = layers.soil * root * (root * np.maximum(effective, 0.0) - 2 * layers.cohesion)
    return _Stresses(active, water)


def _in_tension(layers: Layers, stresses: _Stresses) -> Array:
    """The thickness of each layer that is, from its top."""
    upper, lower = stresses.active
    return np.asarray(layers.thickness * np.clip(-upper / np.maximum(lower - upper, 1e-12), 0.0, 1.0))


def _compression(upper: Array, lower: Array, thickness: Array, height: Array) -> Push:
    """The positive part of a pressure that is linear in each layer, whose top is at a `height` above the foot."""
    top, bottom = np.maximum(upper, 0.0), np.maximum(lower, 0.0)
    length = thickness * (top + bottom) / (np.abs(upper) + np.abs(lower) + 1e-12)
    start = np.where(upper > 0, height, height - thickness + length)
    force = length * (top + bottom) / 2
    return Push(force.sum(axis=1), (force * start - length**2 * (top + 2 * bottom) / 6).sum(axis=1))
