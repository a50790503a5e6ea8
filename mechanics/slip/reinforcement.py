"""The pull of layers of reinforcement, and of nails and anchors, where a slip surface crosses them."""

import math
from typing import Final

from wallcheck.mechanics.curve import Curve, clip
from wallcheck.mechanics.loading import Nail, Tie
from wallcheck.mechanics.slip.mass import Mass, Slice

_FACING_REACH: Final = 0.25
"""The facing passes the pull of the layers to the soil over this share of a surface's width. Beyond that the layers
carry it across the slices, whose side forces are then the soil's alone. On the first slice only, the pull would make
the factor depend on the direction of that one base, however short."""


class _Sheet:
    def __init__(self, tie: Tie) -> None:
        self.level, self.start, self._strength, self._connection = tie.level, tie.start, tie.strength, tie.connection
        step = (tie.end - tie.start) / (len(tie.grip) - 1)
        self._grip = Curve([(tie.start + index * step, grip) for index, grip in enumerate(tie.grip)])
        self._whole_grip = tie.grip[-1]

    def pull(self, crossing: float) -> float:
        """The least of its strength, its grip behind, and its connection with its grip in front."""
        if crossing <= self.start:
            return 0.0
        in_front = self._grip.at(crossing)
        return min(self._strength, min(self._connection + in_front, self._whole_grip - in_front))


class Face:
    """The layers of reinforcement that start from one x."""

    def __init__(self, ties: list[Tie]) -> None:
        self._start = ties[0].start
        self._sheets = [_Sheet(tie) for tie in sorted(ties, key=lambda tie: -tie.level)]

    def hold(self, mass: Mass) -> None:
        """Each layer pulls horizontally, where the surface or its crack rises through it.

        Above the centre of a circle the mass turns back into the ground, so a layer there goes slack.
        """
        ends, index, total = mass.ends, len(mass.slices) - 1, 0.0
        for sheet in self._sheets:
            if sheet.level >= ends.yb + ends.crack or (mass.arc is not None and sheet.level > mass.arc.y):
                continue
            while index >= 0 and mass.slices[index].left_level >= sheet.level:
                index -= 1
            if index < 0:
                break
            piece = mass.slices[index]
            share = min(1.0, (sheet.level - piece.left_level) / max(piece.right_level - piece.left_level, 1e-12))
            pull = sheet.pull(piece.left + share * (piece.right - piece.left))
            total += pull
            mass.held_moment -= pull * sheet.level
        if total:
            self._pass_on(mass, total)

    def _pass_on(self, mass: Mass, pull: float) -> None:
        first = max(mass.ends.xa, self._start)
        reach, passed = _FACING_REACH * max(mass.ends.xb - first, 0.0) + 1e-12, 0.0
        for piece in mass.slices:
            # However near the head the layer starts, all its pull reaches the slices.
            share = 1.0 if piece is mass.slices[-1] else clip((piece.right - first) / reach, 0.0, 1.0)
            piece.hold((share - passed) * pull, 0.0)
            mass.held_moment += (share - passed) * pull * piece.y
            passed = share
            if passed == 1.0:
                break
        mass.tension += pull


class Row:
    """A row of nails or anchors. It must start in the sliding mass, and pulls along its axis."""

    def __init__(self, nail: Nail) -> None:
        self._x, self._y, self._sin, self._cos = nail.x, nail.y, math.sin(nail.dip), math.cos(nail.dip)
        self._free_length, self._length = nail.free_length, nail.length
        self._bar, self._head, self._bond = nail.bar, nail.head, nail.bond

    def hold(self, mass: Mass, crack: float) -> None:
        """One that leaves through a crack of this depth pulls on the last slice."""
        if mass.ends.xa >= self._x + 1e-4:
            return
        for piece in mass.slices:
            after = self._level(piece.right) - piece.right_level
            if (after <= 0 and piece.right > self._x - 1e-6) or piece is mass.slices[-1]:
                break
        before = self._level(piece.left) - piece.left_level
        crossing = piece.left + clip(before / max(before - after, 1e-12), 0.0, 1.0) * (piece.right - piece.left)
        if before <= 0 or after > crack or crossing <= self._x - 1e-6:
            return
        pull = self._sense(mass, piece, after > 0) * self._pull((crossing - self._x) / self._cos)
        piece.hold(pull * self._cos, pull * self._sin)
        mass.tension += abs(pull)
        mass.held_moment -= pull * ((self._x - piece.x) * self._sin + (self._y - piece.y) * self._cos)

    def _sense(self, mass: Mass, piece: Slice, is_in_crack: bool) -> float:
        """1 where it pulls. A nail never drives a slip.

        Above the centre of a circle, the mass turns back to close its crack, and a nail there pushes: -1. On a base so
        steep that its pull would drive the slice, it is slack: 0. An anchor's free tendon cannot push, so it is slack
        in both places.
        """
        if is_in_crack and mass.arc is not None:
            if self._level(mass.arc.x) <= mass.arc.y:
                return 1.0
            return 0.0 if self._free_length else -1.0
        along = piece.cos * self._cos - piece.sin * self._sin
        across = piece.sin * self._cos + piece.cos * self._sin
        return 0.0 if along + piece.friction * across < 0 else 1.0

    def _level(self, x: float) -> float:
        return self._y - (x - self._x) * self._sin / self._cos

    def _pull(self, in_front: float) -> float:
        """The least of its bar, its bond behind the surface, and its head with its bond in front."""
        in_front = clip(in_front, self._free_length, self._length)
        by_head = self._head + self._bond * (in_front - self._free_length)
        return min(self._bar, min(by_head, self._bond * (self._length - in_front)))
