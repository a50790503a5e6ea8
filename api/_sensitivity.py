"""How much each number of a design moves the governing utilisation, and the value at which the verdict turns."""

import math
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

from wallcheck import _runner
from wallcheck.analysis import activity
from wallcheck.checks import CHECKS
from wallcheck.inputs import numbers
from wallcheck.inputs.design import assemble
from wallcheck.model.design import Design
from wallcheck.model.results import DesignError, WallResult
from wallcheck.model.uncertainty import Effect, Input, Sensitivity

if TYPE_CHECKING:
    from concurrent.futures import Executor

USUAL_CHANGE = 0.1

_UPWARDS, _DOWNWARDS = (1.1, 1.3, 1.7, 2.5, 5.0), (0.9, 0.75, 0.55, 0.3, 0.0)
"""The multiples of an input at which the verdict is tried."""
_WITHIN = 2e-4
"""Of the input: how closely the value is found at which the verdict turns."""


@dataclass(frozen=True)
class Study:
    design: Design
    only: Collection[str] | None = None
    skip: Collection[str] = ()
    change: float = USUAL_CHANGE

    def of(self, inputs: Sequence[Input] = (), executor: "Executor | None" = None) -> Sensitivity:
        """With no inputs named, of each that the design gives as other than zero."""
        given, usual = self.design.given, self._run(self.design, self.only)
        wanted = inputs or [each for each in numbers.every(given) if numbers.value_of(given, each.path)]
        passes, utilisation, effects = usual.status == "pass", _utilisation(usual), []
        found = (executor.map if executor else map)(self._effect, wanted, [passes] * len(wanted))
        for number, effect in enumerate(found, 1):
            activity.listener.get()(f"sensitivity: {number} of {len(wanted)} inputs")
            effects.append(effect)
        effects.sort(key=lambda effect: _rank(effect, utilisation))
        return Sensitivity(utilisation, passes, self.change, tuple(effects))

    def _effect(self, number: Input, passes: bool) -> Effect:
        value = numbers.value_of(self.design.given, number.path) or 0.0
        lower, higher = (self._at(number, value + way * self.change * abs(value)) for way in (-1, 1))
        turns = [turn for steps in (_DOWNWARDS, _UPWARDS) if (turn := self._turn(number, value, steps, passes))]
        limit, check = min(turns, key=lambda turn: abs(turn[0] - value), default=(None, ""))
        unit = number.quantity.unit(self.design.units)
        size = number.quantity.sizes[unit]
        when_lower, when_higher = (_utilisation(each) if each else None for each in (lower, higher))
        return Effect(number.key, unit, value / size, when_lower, when_higher, limit and limit / size, check)

    def _turn(self, number: Input, value: float, steps: Sequence[float], passes: bool) -> tuple[float, str] | None:
        """The nearest value this way at which the verdict turns, and the check that decides there."""
        near = value
        for far in dict.fromkeys(min(max(step * value, number.lowest), number.highest) for step in steps):
            result = self._at(number, far)
            if result is None or (result.status == "pass") != passes:
                return self._between(number, near, far, result, passes)
            near = far
        return None

    def _between(
        self, number: Input, near: float, far: float, at_far: WallResult | None, passes: bool
    ) -> tuple[float, str] | None:
        """By bisection. There is none if the design stops being valid first."""
        within = _WITHIN * max(abs(near), abs(far))
        while abs(far - near) > (within if at_far else 50 * within):
            failing = [check.id for check in at_far.checks if check.status == "fail"] if at_far and passes else None
            result = self._at(number, middle := (near + far) / 2, failing)
            if result is None or (result.status == "pass") != passes:
                far, at_far = middle, result
            else:
                near = middle
        return (far, at_far.governing or "") if at_far else None

    def _at(self, number: Input, value: float, only: Collection[str] | None = None) -> WallResult | None:
        """None where the design would be refused."""
        if not number.lowest <= value <= number.highest:
            return None
        try:
            result = self._run(assemble.varied(self.design, {number.path: value}), only or self.only)
        except DesignError:
            return None
        return None if result.status == "error" else result

    def _run(self, design: Design, only: Collection[str] | None) -> WallResult:
        """The checks that run on request take too long to repeat, unless they are named."""
        unasked = [check.id for check in CHECKS.values() if check.on_request and check.id not in (self.only or ())]
        return _runner.run(design, only, self.skip, _runner.Detail.VERDICTS, unasked)


def _utilisation(result: WallResult) -> float:
    return math.inf if result.utilisation is None else result.utilisation


def _rank(effect: Effect, usual: float) -> tuple[float, float]:
    """By the range of the utilisation, and then by how near the verdict is to turning."""
    found = [min(each, 1e6) for each in (usual, effect.when_lower, effect.when_higher) if each is not None]
    room = math.inf if effect.limit is None else abs(effect.limit / effect.value - 1)
    return -round(max(found) - min(found), 3), room
