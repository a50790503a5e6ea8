"""Coulomb's wedges under strip and line loads: behind one plane, and between two planes over a heel.

A wedge's shape is worked out once, and then tried under each arrangement of the loads. Weights are effective.
"""

import math
from collections.abc import Sequence
from typing import NamedTuple

from wallcheck.mechanics.curve import Curve, spaced
from wallcheck.mechanics.geometry import surface_y, weigh
from wallcheck.mechanics.pressure import Strength
from wallcheck.mechanics.wedge import Backfill, Fan
from wallcheck.model.points import Point

_TRIALS = 36
_LINE = 1e-8
"""The width that a line load is given, in m."""
_STEEPEST = math.radians(85)
"""Of a slip plane above the friction angle. Any steeper, and a line load on clay would push without bound."""


class Strip(NamedTuple):
    """A vertical force on the ground, from x = `start` over `width`. A line load has no width."""

    start: float
    width: float
    force: float
    level: float = math.inf
    """Of a buried footing."""

    def times(self, factor: float) -> "Strip":
        return self._replace(force=factor * self.force)


class Loads:
    """Strips, made ready to be carried by many wedges."""

    def __init__(self, placed: Sequence[Strip]) -> None:
        self._levels = [_AtOneLevel(level, placed) for level in sorted({strip.level for strip in placed})]

    def on(self, wedge: "Wedge") -> float:
        """A line load at either side is included."""
        total = 0.0
        for loads in self._levels:
            if loads.level > wedge.foot_y:
                near, far = wedge.span(loads.level)
                total += loads.up_to.at(far + 1e-7) - loads.up_to.at(near - 1e-7)
        return total

    def in_front_of(self, wedge: "Wedge") -> float:
        total = 0.0
        for loads in self._levels:
            total += loads.up_to.at(wedge.span(loads.level)[0] - 2e-7)
        return total


class _AtOneLevel:
    def __init__(self, level: float, placed: Sequence[Strip]) -> None:
        own = [strip for strip in placed if strip.level == level]
        steps = [(strip.start, strip.force / max(strip.width, _LINE)) for strip in own]
        steps += [(strip.start + max(strip.width, _LINE), -strip.force / max(strip.width, _LINE)) for strip in own]
        points: list[Point] = []
        pressure = 0.0
        for x, step in sorted(steps):
            points.append((x, points[-1][1] + pressure * (x - points[-1][0]) if points else 0.0))
            pressure += step
        self.level, self.up_to = level, Curve(points)


class Wedge:
    """The soil between a slip plane and the plane on which it pushes."""

    def __init__(self, foot: Point, angle: float, length: float, weight: float, far: float, top: Point) -> None:
        self.foot_x, self.foot_y = foot
        self.angle, self.length = angle, length
        """Of the slip plane. Its angle is from the horizontal."""
        self.lean, self.back = math.atan2(foot[0] - top[0], top[1] - foot[1]), math.dist(foot, top)
        """Of the plane on which it pushes, up to `top`: its lean towards the wall, and its length."""
        self.weight = weight
        self.near, self.far = top[0], far
        """The wedge takes in the ground surface between these values of x."""

    def span(self, level: float) -> tuple[float, float]:
        """The x of its two sides at a level, or at the surface if that is lower."""
        if level == math.inf:
            return self.near, self.far
        rise = max(0.0, level - self.foot_y)
        return self.foot_x - rise * math.tan(self.lean), min(self.far, self.foot_x + rise / math.tan(self.angle))


class Contact(NamedTuple):
    """The strength of the plane on which a wedge pushes."""

    delta: float
    adhesion: float = 0.0


class Reaction:
    """Of the plane to one wedge, in any arrangement of loads. Forces are resolved across the slip's reaction."""

    def __init__(self, wedge: Wedge, strength: Strength, contact: Contact) -> None:
        tilt, inclination = wedge.angle - strength.phi, contact.delta + wedge.lean
        across, adhesion = math.cos(tilt - inclination), contact.adhesion * wedge.back
        self.wedge, self._can_push = wedge, across > 0.01
        self._holding = strength.c * wedge.length * math.cos(strength.phi) + adhesion * math.sin(tilt - wedge.lean)
        self._sin_tilt, self._across = math.sin(tilt), across
        self._cos, self._sin = math.cos(inclination), math.sin(inclination)
        self._adhesion_back, self._adhesion_down = adhesion * math.sin(wedge.lean), adhesion * math.cos(wedge.lean)

    def under(self, surcharge: float, loads: Loads) -> tuple[float, float]:
        """The horizontal and the downward force of the wedge on its plane."""
        if not self._can_push:
            return 0.0, 0.0
        weight = self.wedge.weight + surcharge * (self.wedge.far - self.wedge.near) + loads.on(self.wedge)
        push = max(0.0, weight * self._sin_tilt - self._holding) / self._across
        return push * self._cos - self._adhesion_back, push * self._sin + self._adhesion_down


def reactions(wedges: list[Wedge], strength: Strength, contact: Contact) -> list[Reaction]:
    return [Reaction(wedge, strength, contact) for wedge in wedges]


def greatest_thrust(trials: list[Reaction], surcharge: float, loads: Loads) -> float:
    greatest = 0.0
    for trial in trials:
        greatest = max(greatest, trial.under(surcharge, loads)[0])
    return greatest


def worst_over_heel(
    trials: list[Reaction], behind_heel: list[Wedge], surcharge: float, riding: Loads, every: Loads, friction: float
) -> tuple[float, float]:
    """The greatest H, and the greatest H − friction·V. V is all that the wall carries, less the soil over its heel.

    Each trial is one of the wedges `behind_heel`, widened. Of `every` load, the wall carries those in front of it.
    """
    pushing = sliding = -math.inf
    for index, trial in enumerate(trials):
        wedge, narrow = trial.wedge, behind_heel[index]
        horizontal, down = trial.under(surcharge, riding)
        down += every.in_front_of(wedge) - (wedge.weight - narrow.weight) - surcharge * (wedge.foot_x - wedge.near)
        pushing, sliding = max(pushing, horizontal), max(sliding, horizontal - friction * down)
    return pushing, sliding


def behind(fill: Backfill, level: float, phi: float, edges: Sequence[Point]) -> list[Wedge]:
    """Wedges from a level of the plane: a fan of them, and one to each corner of the ground and to each of `edges`."""
    flattest = max(fill.surface.far_slope, phi) + 1e-3
    steepest = min(math.pi / 2 + fill.plane.lean - 1e-9, phi + _STEEPEST)
    if flattest >= steepest:
        return []
    fan = Fan(fill, level, fill.slabs)
    to_edges = {math.atan2(y - level, x - fan.x) for x, y in edges}
    angles = spaced(flattest, steepest, _TRIALS) + fan.angles(flattest, steepest)
    wedges, top = [], fill.plane.top
    for angle in angles + [angle for angle in sorted(to_edges) if flattest < angle < steepest]:
        x, y, weight = fan.wedge(angle)
        wedges.append(Wedge((fan.x, level), angle, math.hypot(x - fan.x, y - level), weight, x, top))
    return wedges


def widened(fill: Backfill, wedges: list[Wedge], corner: Point, near: float) -> list[Wedge]:
    """The wedges behind a vertical plane, with the soil over a heel as far as x = `near` on the surface."""
    top = (near, surface_y(fill.surface, near))
    surface = [point for point in fill.surface.points[::-1] if near < point[0] < corner[0]]
    over_heel = weigh([corner, fill.plane.top, *surface, top], fill.slabs).force
    return [Wedge(corner, each.angle, each.length, each.weight + over_heel, each.far, top) for each in wedges]


def roughness(phi: float, lean: float) -> float:
    """The share of the soil's strength on planes over a heel, where the flattest that clears the wall has this lean.

    It grows from 0 as the shear in Rankine's state does, so a very short heel is the same as none.
    """
    slope = math.sin(phi) / phi if phi else 1.0
    return min(1.0, 2 * lean * slope / (1 - math.sin(phi)))
