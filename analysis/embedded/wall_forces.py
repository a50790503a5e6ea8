"""The forces in an embedded wall and its prop: at collapse, and in service where that can be found."""

from typing import NamedTuple

from wallcheck.analysis.embedded import equilibrium, flexible_wall
from wallcheck.analysis.embedded.load_cases import EmbeddedCase, embedded_cases
from wallcheck.analysis.situations import Situation
from wallcheck.mechanics.beam import Station
from wallcheck.mechanics.working import Sheet
from wallcheck.model.code import LimitState, Resistances
from wallcheck.model.units import FORCE, LENGTH, MOMENT, PRESSURE, Quantity
from wallcheck.model.walls import EmbeddedWall


class Loaded(NamedTuple):
    """The wall in one case."""

    situation: Situation[EmbeddedWall]
    arrangement: str
    at_collapse: EmbeddedCase | None
    """None in service."""

    @property
    def stations(self) -> list[Station]:
        if self.at_collapse:
            return equilibrium.forces(self.at_collapse).stations
        return flexible_wall.in_service(self.situation).stations

    @property
    def prop(self) -> float:
        """The horizontal force."""
        if self.at_collapse:
            return equilibrium.forces(self.at_collapse).prop
        return flexible_wall.in_service(self.situation).state.prop

    @property
    def resistances(self) -> Resistances:
        """Those of collapse hold in service too."""
        strict = self.situation if self.at_collapse else self.situation.analysis.situations(LimitState.GROUND)[0]
        return strict.combination.resistances

    @property
    def note(self) -> str:
        return "" if self.at_collapse else "the wall carries more in service than at collapse"

    def show(self, sheet: Sheet) -> None:
        if not sheet.explains:
            return
        if case := self.at_collapse:
            sheet.describe(equilibrium.describe(case))
            sheet.let("embedment_at_collapse", case.design.wall.embedment - equilibrium.forces(case).toe, LENGTH)
        else:
            sheet.describe(flexible_wall.METHOD)
        draw(self.stations, sheet)


def cases(situation: Situation[EmbeddedWall]) -> list[Loaded]:
    if not situation.combination.service:
        return [Loaded(situation, case.arrangement, case) for case in embedded_cases(situation)]
    if flexible_wall.out_of_scope(situation.design) or flexible_wall.lacking(situation.design):
        return []
    return [Loaded(situation, situation.arrangement, None)]


def draw(stations: list[Station], sheet: Sheet) -> None:
    sheet.draw("pressure", [(station.pressure, station.level) for station in stations], PRESSURE)
    sheet.draw("shear", [(station.shear, station.level) for station in stations], FORCE)
    sheet.draw("moment", [(station.moment, station.level) for station in stations], MOMENT)


def design_capacity(given: float | None, quantity: Quantity, divisor: float, sheet: Sheet) -> float | None:
    """None where the design gives no capacity."""
    return sheet.given("given_capacity", given, quantity) / sheet.let("resistance_divisor", divisor) if given else None
