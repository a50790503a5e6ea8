"""The length of a propped wall below the depth that it needs, such as a cut-off for water."""

from collections.abc import Callable, Iterator, Sequence

from wallcheck.analysis.embedded import apparent, equilibrium, pressures
from wallcheck.analysis.embedded.load_cases import EmbeddedCase
from wallcheck.analysis.embedded.wall_forces import Apparent, InStage, Loaded
from wallcheck.mechanics import NoSolution, beam
from wallcheck.mechanics.beam import Resultant
from wallcheck.mechanics.numerics import root

_MARGIN = 1.2
"""On the embedment that is needed. Within this customary allowance, no length is surplus."""


def top(loaded: Loaded, among: Sequence[Loaded]) -> float:
    """The level below which the wall is not needed, or 0. A staged wall needs what any of its stages does."""
    case, levels = loaded.case, list[float]()
    try:
        if isinstance(loaded, InStage):
            case = loaded.solved.step.whole
            levels += _of_stages(
                [each for each in among if isinstance(each, InStage) and each.solved.step.whole is case]
            )
        if isinstance(loaded, Apparent):
            levels.append(_with_margin(case, _holding(case, apparent.forces(case).base)))
        if case.design.wall.has_limit_equilibrium:
            levels.append(_with_margin(case, equilibrium.required_toe(case, _factor_on_passive(case))))
    except NoSolution:
        return 0.0
    return min(levels, default=0.0)


def resistance(case: EmbeddedCase, upper: float, lower: float) -> Resultant:
    """Of the design passive pressure between two levels, less all that pushes the wall there."""
    found, divisor = pressures.on_wall(case, 0.0), case.passive_divisor * _factor_on_passive(case)
    pushes = found.pushes + pressures.of_strips(case, 0.0, found.earth)
    holding = beam.resultant(found.passive, (), upper, lower)
    pushing = beam.resultant(found.active + found.others, pushes, upper, lower)
    return Resultant(holding.force / divisor - pushing.force, holding.moment / divisor - pushing.moment)


def _with_margin(case: EmbeddedCase, level: float) -> float:
    return max(0.0, case.excavation - _MARGIN * (case.excavation - level))


def _factor_on_passive(case: EmbeddedCase) -> float:
    if not case.design.code.global_factors:
        return 1.0
    return case.situation.required("embedment", case.situation.combination.resistances.embedment)


def _of_stages(stages: Sequence[InStage]) -> Iterator[float]:
    """A stage in which the ground neither holds nor clamps the wall sets no depth, unless it is the deepest."""
    deepest = min(stage.case.excavation for stage in stages)
    for stage in stages:
        level = _in_stage(stage)
        if level is not None:
            yield _with_margin(stage.case, level)
        elif stage.case.excavation <= deepest:
            yield 0.0


def _in_stage(stage: InStage) -> float | None:
    """Ground that holds the wall must still give the same force, and the same moment about the lowest prop.

    Otherwise the wall is needed down to where it is clamped. The moment peaks there, so no shear passes further down.
    """
    case, floor = stage.case, stage.case.excavation
    buried = [station for station in stage.stations if station.level <= floor + 1e-9]
    if not buried:
        return 0.0
    first, peak = buried[0], max(buried, key=lambda station: station.moment)
    prop = min((prop.level for prop in stage.props), default=floor)
    turning = first.shear * (prop - floor) - first.moment
    if not stage.props or turning <= 0:
        return peak.level if peak.moment > 0 and peak.level < first.level else None

    def lacking(level: float) -> float:
        net = resistance(case, floor, level)
        return turning - (net.force * prop - net.moment)

    level = _where_met(lacking, floor)
    return min(level, _holding(case, first.shear)) if first.shear > 0 else level


def _holding(case: EmbeddedCase, reaction: float) -> float:
    """The level down to which the net passive force holds a reaction at the floor."""
    floor = case.excavation
    return _where_met(lambda level: reaction - resistance(case, floor, level).force, floor)


def _where_met(lacking: Callable[[float], float], floor: float) -> float:
    at_toe, at_floor = lacking(0.0), lacking(floor)
    return root(lacking, 0.0, floor, at_toe, at_floor, 1e-9) if at_toe < 0 < at_floor else 0.0
