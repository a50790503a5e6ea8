"""The margins of safety of a design whose uncertain numbers take other values."""

import math
from collections.abc import Sequence
from typing import TYPE_CHECKING

from wallcheck.analysis import MissingInput
from wallcheck.analysis.situations import Analysis
from wallcheck.checks import CHECKS
from wallcheck.checks.reliability import without_factors
from wallcheck.inputs.design import assemble
from wallcheck.model.design import Design
from wallcheck.model.results import DesignError
from wallcheck.model.uncertainty import Variable

if TYPE_CHECKING:
    from concurrent.futures import Executor

LARGEST = 7.0
"""Of a margin, either way. A check with no bound on its utilisation has the least, and so has an impossible design."""
_CHUNK = 50

Values = Sequence[float]


class Margins:
    """A margin is minus the logarithm of a utilisation, so it is zero where the check just fails."""

    def __init__(self, design: Design, variables: Sequence[Variable]) -> None:
        self._design, self._inputs = design, [each.input for each in variables]

    def design_at(self, values: Values) -> Design:
        """A value beyond its key's range, such as a negative cohesion, is taken at the end of it."""
        within = {x.path: min(max(value, x.lowest), x.highest) for x, value in zip(self._inputs, values, strict=True)}
        return without_factors(assemble.varied(self._design, within))

    def at(self, values: Values, checks: Sequence[str]) -> list[float]:
        try:
            analysis = Analysis(self.design_at(values))
        except DesignError:
            return [-LARGEST] * len(checks)
        found = (of(analysis, check) for check in checks)
        return [LARGEST if margin is None else margin for margin in found]

    def at_each(self, rows: list[Values], checks: Sequence[str], executor: "Executor | None") -> list[list[float]]:
        if executor is None:
            return self._of_chunk(rows, checks)
        chunks = [rows[start : start + _CHUNK] for start in range(0, len(rows), _CHUNK)]
        futures = [executor.submit(self._of_chunk, chunk, checks) for chunk in chunks]
        return [margins for future in futures for margins in future.result()]

    def _of_chunk(self, rows: list[Values], checks: Sequence[str]) -> list[list[float]]:
        return [self.at(values, checks) for values in rows]


def of(analysis: Analysis, check_id: str) -> float | None:
    """None where the check does not apply, or has no capacity to go by."""
    design = analysis.design
    check = CHECKS[check_id].of(design.wall)
    if not (check.is_for(design.wall) and check.applies_to(design) is True) or check.not_computed:
        return None
    try:
        ranks = [outcome.rank for outcome in check.outcomes(analysis) if outcome.is_known]
    except MissingInput:
        return None
    return -min(max(math.log(max(*ranks, 1e-9)), -LARGEST), LARGEST) if ranks else None
