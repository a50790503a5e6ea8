"""The finite-element factor in each situation: under its worst loads, in ground that is wide enough, and settled."""

from collections.abc import Sequence
from functools import cached_property, partial
from typing import NamedTuple

from wallcheck.analysis import activity
from wallcheck.analysis.ground import element_model, ground_model
from wallcheck.analysis.ground.ground_model import Arrangement
from wallcheck.analysis.keeping import kept
from wallcheck.analysis.situations import Analysis, Situation
from wallcheck.mechanics import NoSolution
from wallcheck.mechanics.elements.model import Model
from wallcheck.mechanics.elements.reduction import Reduction
from wallcheck.model.code import LimitState
from wallcheck.model.design import Design


class Effort(NamedTuple):
    """The allowance for further refinement is a share of the factor. It is settled once that is within `tolerance`."""

    least_meshes: int
    most_elements: int
    least_allowance: float
    tolerance: float
    for_lower_bound: int


EFFORTS = {
    "coarse": Effort(3, 2500, 0.04, 0.08, 1000),
    "normal": Effort(5, 9000, 0.01, 0.025, 2600),
    "fine": Effort(7, 25000, 0.003, 0.01, 8000),
}

_REACH, _WIDEST = 2.0, 16.0


class Collapse:
    """Factors are on the situation's design strengths. Every method can raise NoSolution."""

    def __init__(self, situation: Situation, hold: float = 0.0, front_only: bool = False) -> None:
        """`hold` is how firmly to hold the skin of the ground, in order to find a deeper mechanism."""
        self.situation, self.effort = situation, EFFORTS[situation.design.methods.elements.mesh]
        self._hold, self._front_only = hold, front_only
        factors = situation.combination.resistances
        self.required = situation.required("global_stability", factors.strength_reduction or factors.global_stability)
        self._chosen, self._reach = ground_model.heaviest(situation), _REACH
        self._start(1.5 * self.required)

    @property
    def arrangement(self) -> str:
        return ground_model.name_of(self.situation, self._chosen)

    @property
    def allowance(self) -> float:
        return max(self.reduction.remaining, self.effort.least_allowance * self.reduction.factor)

    @property
    def settled(self) -> bool:
        enough = len(self.reduction.history) >= self.effort.least_meshes
        return enough and self.allowance <= self.effort.tolerance * self.reduction.factor

    @property
    def finished(self) -> bool:
        enough = len(self.reduction.history) >= self.effort.least_meshes
        return self.settled or (enough and self.reduction.history[-1].elements > self.effort.most_elements)

    @property
    def at_worst(self) -> float:
        """The highest utilisation that more refinement could well find."""
        return self.required / max(self.reduction.factor - self.allowance * (1 if self.finished else 2), 1e-9)

    @cached_property
    def lower_bound(self) -> float | None:
        return self.reduction.lower_bound(self.effort.for_lower_bound) if self.settled else None

    def advance(self) -> None:
        self.reduction.refine()
        if len(self.reduction.history) == 2 and not (self.reduction.at_edge and self._reach < _WIDEST):
            self._find_worst_loads()
        if self.reduction.at_edge and self._reach < _WIDEST:
            self._reach *= 2
            self._start(self.reduction.factor)

    def _start(self, guess: float) -> None:
        self.reduction = Reduction(self._model(self._chosen), partial(_announce, self.situation), guess, self._hold)

    def _model(self, arrangement: Arrangement) -> Model:
        model = element_model.model(self.situation, arrangement, self._reach)
        below_toe = ((0.0, 0.0), (0.0, model.window.bottom))
        return model._replace(front_only=True, lines=(below_toe,)) if self._front_only else model

    def _find_worst_loads(self) -> None:
        """Changes one state at a time, for as long as that lowers the factor."""
        tried = {self._chosen}
        while True:
            others = ground_model.neighbours(self.situation, self._chosen)
            models = {each: self._model(each) for each in others if each not in tried}
            factors = {each: self.reduction.factor_under(model) for each, model in models.items()}
            tried.update(models)
            worst = min(factors, key=lambda each: factors[each], default=None)
            if worst is None or factors[worst] > 0.999 * self.reduction.factor:
                return
            self._chosen = worst
            self.reduction.load(models[worst])


def situations(design: Design) -> Sequence[Situation]:
    return Analysis(element_model.widened(design)).situations(LimitState.GROUND, "strength_reduction")


@kept
def of_all(analysis: Analysis) -> list[Collapse | NoSolution]:
    """For each situation in the ground. Only one that could yet govern is refined further."""
    found: list[Collapse | NoSolution] = []
    for situation in situations(analysis.design):
        try:
            found.append(Collapse(situation))
        except NoSolution as reason:
            found.append(reason)
    while solved := [case for case in found if isinstance(case, Collapse)]:
        case = max(solved, key=lambda each: each.at_worst)
        if case.finished:
            break
        try:
            case.advance()
        except NoSolution as reason:
            found[found.index(case)] = reason
    return found


@kept
def in_front_alone(situation: Situation) -> float:
    """Engin's (2012, 3.5.4) P4: the factor on the soil in front of an embedded wall alone. Raises NoSolution."""
    case = Collapse(situation, front_only=True)
    while not case.finished:
        case.advance()
    return case.reduction.factor - case.allowance


def _announce(situation: Situation, elements: int) -> None:
    activity.listener.get()(f"finite elements: {situation.combination.name}, {elements:,} triangles")
