"""The forces in an embedded wall and its props, by each method that covers it. The checks take the worst."""

import math
from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING, NamedTuple

from wallcheck.analysis.actions.loads import loads_on_wall
from wallcheck.analysis.actions.theories import Prescribed
from wallcheck.analysis.embedded import apparent, equilibrium, flexible_wall, moduli, pressures, springs, steps
from wallcheck.analysis.embedded.load_cases import EmbeddedCase, embedded_cases
from wallcheck.analysis.keeping import kept
from wallcheck.analysis.scenarios import label
from wallcheck.analysis.situations import Situation
from wallcheck.mechanics import NoSolution, beam
from wallcheck.mechanics.beam import Station
from wallcheck.mechanics.pressure import Segment
from wallcheck.mechanics.working import Sheet, cos
from wallcheck.model.code import LimitState, Resistances
from wallcheck.model.units import ANGLE, FORCE, LENGTH, MOMENT, PRESSURE, RATIO, Quantity
from wallcheck.model.walls import EmbeddedWall, Prop

if TYPE_CHECKING:
    from wallcheck.mechanics.springs.wall import State


class Loaded(ABC):
    """The wall in one case, with design forces. Any of them can raise NoSolution."""

    note = ""
    assumptions: tuple[str, ...] = ()

    def __init__(self, situation: Situation[EmbeddedWall], case: EmbeddedCase, arrangement: str) -> None:
        self.situation, self.case, self.arrangement = situation, case, arrangement
        self.props: Sequence[Prop] = situation.design.wall.props
        """Those that are in place."""

    def warnings(self) -> tuple[str, ...]:
        return ()

    @property
    @abstractmethod
    def stations(self) -> list[Station]: ...

    @abstractmethod
    def force_in(self, prop: Prop) -> float:
        """Horizontal, for each metre of wall."""

    @abstractmethod
    def describe(self, sheet: Sheet) -> None: ...

    def friction(self) -> tuple[float, float]:
        """Of the soil on the wall: down on its back, and up on its front."""
        return 0.0, 0.0

    @property
    def resistances(self) -> Resistances:
        return self.situation.combination.resistances

    @property
    def from_anchors(self) -> float:
        """Their downward pull."""
        return sum(max(0.0, self.force_in(prop)) * math.tan(prop.inclination) for prop in self.props)

    @property
    def from_loads(self) -> float:
        return sum(factor * load.vertical for load, factor in loads_on_wall(self.case.placings))

    @property
    def on_lagging(self) -> float:
        """The greatest pressure above the excavation, with that of any strip loads."""
        case, wall = self.case, self.case.design.wall
        pushes = pressures.of_strips(case, 0.0, pressures.on_wall(case, 0.0).earth)
        depth = (wall.height - case.excavation) / 4
        tops = (wall.height - depth * step / 2 for step in range(7))
        of_strips = max(beam.resultant((), pushes, top, top - depth).force for top in tops) / depth if pushes else 0.0
        return (
            max([0.0, *(pressure for level, pressure in self._on_face if level >= case.excavation - 1e-9)]) + of_strips
        )

    @property
    def _on_face(self) -> list[tuple[float, float]]:
        return [(station.level, station.pressure) for station in self.stations]

    def show(self, sheet: Sheet) -> None:
        if sheet.explains:
            self.describe(sheet)
            draw(self.stations, sheet)

    def show_sensitivity(
        self, name: str, measure: "Callable[[State], float]", quantity: Quantity, sheet: Sheet
    ) -> None:
        """Only springs have a modulus to be sensitive to."""
        return


class AtCollapse(Loaded):
    """By limit equilibrium, on the shortest wall that stands."""

    @property
    def stations(self) -> list[Station]:
        return equilibrium.forces(self.case).stations

    def force_in(self, prop: Prop) -> float:
        return equilibrium.forces(self.case).prop

    def describe(self, sheet: Sheet) -> None:
        sheet.describe(equilibrium.describe(self.case))
        sheet.let("embedment_at_collapse", self.case.design.wall.embedment - equilibrium.forces(self.case).toe, LENGTH)

    def friction(self) -> tuple[float, float]:
        """Above the pivot."""
        forces = equilibrium.forces(self.case)
        found = pressures.on_wall(self.case, forces.toe, built=True)
        behind, in_front = _friction(self.case, forces.toe, forces.pivot, found.active, found.passive)
        return behind, in_front / self.case.passive_divisor


class BeforeProp(AtCollapse):
    """The same, as a cantilever."""

    note = steps.BEFORE_PROP

    def __init__(self, situation: Situation[EmbeddedWall], case: EmbeddedCase) -> None:
        super().__init__(situation, case, case.arrangement)
        self.props = ()


class InService(Loaded):
    """By mobilised strength design."""

    note = "the wall carries more in service than at collapse"

    @property
    def stations(self) -> list[Station]:
        return flexible_wall.in_service(self.situation).stations

    def force_in(self, prop: Prop) -> float:
        return flexible_wall.in_service(self.situation).state.prop

    def describe(self, sheet: Sheet) -> None:
        sheet.describe(flexible_wall.METHOD)

    @property
    def resistances(self) -> Resistances:
        """Those of collapse hold in service too."""
        return self.situation.analysis.situations(LimitState.GROUND)[0].combination.resistances


class InStage(Loaded):
    """By springs."""

    def __init__(self, situation: Situation[EmbeddedWall], solved: springs.Solved) -> None:
        super().__init__(situation, solved.step.case, solved.arrangement)
        self.solved, self.props, self.note = solved, solved.step.stage.props, solved.step.title
        self.assumptions = tuple(moduli.assumptions(situation.design))

    def warnings(self) -> tuple[str, ...]:
        if self.props and self.solved.state.mobilised > 0.999:
            return ("the toe has used all its passive pressure, so the wall hangs from its lowest prop",)
        return ()

    @property
    def stations(self) -> list[Station]:
        return self.solved.state.stations(self.solved.factor)

    def force_in(self, prop: Prop) -> float:
        return self.solved.factor * self.solved.state.supports[prop.name]

    def describe(self, sheet: Sheet) -> None:
        sheet.describe(equilibrium.describe(self.case, springs.METHOD))
        sheet.let("factor_on_effects", self.solved.factor)
        sheet.let("passive_mobilised", self.solved.state.mobilised, RATIO)

    def friction(self) -> tuple[float, float]:
        """Behind, the earth drags only as far as it is active. In front it holds with the pressure that it has."""
        state = self.solved.state
        ends = zip(state.grid.ends.reshape(-1, 2).tolist(), state.front.reshape(-1, 2).tolist(), strict=True)
        front = [Segment(top, bottom, at_top, at_bottom) for (top, bottom), (at_top, at_bottom) in ends]
        behind, in_front = _friction(self.case, 0.0, 0.0, pressures.on_wall(self.case, 0.0).active, front)
        return self.solved.factor * behind, self.solved.factor * in_front

    @property
    def from_loads(self) -> float:
        return self.solved.factor * super().from_loads

    @property
    def _on_face(self) -> list[tuple[float, float]]:
        """With no more than the pressure at rest, or the active one if that is greater."""
        from wallcheck.analysis.embedded import spring_loads

        state = self.solved.state
        behind = spring_loads.limits(self.solved.step, state.grid).behind
        net = state.net - (state.behind - behind.at_rest.clip(min=behind.active)).clip(min=0.0)
        above = state.grid.middles > self.case.excavation
        return list(zip(state.grid.ends[above].tolist(), (self.solved.factor * net[above]).tolist(), strict=True))

    def show_sensitivity(
        self, name: str, measure: "Callable[[State], float]", quantity: Quantity, sheet: Sheet
    ) -> None:
        if not sheet.explains:
            return
        try:
            soft, stiff = (self.solved.factor * measure(self.solved.with_moduli_times(each)) for each in (0.5, 2.0))
        except NoSolution:
            return
        sheet.let(f"{name}_at_half_modulus", soft, quantity)
        sheet.let(f"{name}_at_double_modulus", stiff, quantity)
        halved, doubled = (quantity.show(size, self.case.design.units) for size in (soft, stiff))
        sheet.remark(f"{halved} with the soil's moduli halved, and {doubled} with them doubled")


class Apparent(Loaded):
    """Under an envelope of apparent pressure."""

    note = "apparent pressure governs"

    @property
    def stations(self) -> list[Station]:
        return apparent.forces(self.case).stations

    def force_in(self, prop: Prop) -> float:
        return apparent.forces(self.case).props[prop.name]

    def describe(self, sheet: Sheet) -> None:
        sheet.describe(apparent.TITLES[self.case.design.methods.apparent_pressure])
        sheet.let("apparent_pressure", apparent.forces(self.case).peak, PRESSURE)

    def friction(self) -> tuple[float, float]:
        """The ground in front holds with no more pressure than the wall puts on it."""
        case, found = self.case, pressures.on_wall(self.case, 0.0)
        below = beam.resultant(found.active + found.others, (), case.excavation, 0.0).force
        needed, available = apparent.forces(case).base + below, beam.resultant(found.passive, (), math.inf, 0.0).force
        behind, in_front = _friction(case, 0.0, 0.0, found.active, found.passive)
        return behind, in_front * min(1 / case.passive_divisor, max(0.0, needed) / max(available, 1e-9))


class Propped(NamedTuple):
    """One level of props in one case."""

    loaded: Loaded
    prop: Prop

    @property
    def arrangement(self) -> str:
        return label(self.loaded.arrangement, self._name)

    @property
    def note(self) -> str:
        return label(self._name, self.loaded.note)

    def key(self, name: str) -> str:
        return f"wall.props.{self.loaded.situation.design.wall.props.index(self.prop)}.{name}"

    def axial_force(self, sheet: Sheet) -> float:
        """For each metre of wall."""
        horizontal = sheet.let("horizontal_force", max(0.0, self.loaded.force_in(self.prop)), FORCE)
        return horizontal / cos(sheet.given("inclination", self.prop.inclination, ANGLE))

    @property
    def _name(self) -> str:
        return self.prop.name if len(self.loaded.situation.design.wall.props) > 1 else ""


@kept
def cases(situation: Situation[EmbeddedWall]) -> list[Loaded]:
    design = situation.design
    if situation.combination.service:
        if flexible_wall.out_of_scope(design) or flexible_wall.lacking(design):
            return []
        return [InService(situation, embedded_cases(situation)[0], situation.arrangement)]
    found: list[Loaded] = []
    for case in embedded_cases(situation):
        if design.wall.has_limit_equilibrium:
            found.append(AtCollapse(situation, case, case.arrangement))
        found += [BeforeProp(situation, early) for early in steps.before_prop(case)]
        if design.methods.apparent_pressure:
            found.append(Apparent(situation, case, label(case.arrangement, "apparent pressure")))
    if design.methods.by_springs:
        found += [InStage(situation, solved) for solved in springs.solved(situation)]
    return found


def of_props(situation: Situation[EmbeddedWall]) -> list[Propped]:
    return [Propped(loaded, prop) for loaded in cases(situation) for prop in loaded.props]


def draw(stations: list[Station], sheet: Sheet) -> None:
    sheet.draw("pressure", [(station.pressure, station.level) for station in stations], PRESSURE)
    sheet.draw("shear", [(station.shear, station.level) for station in stations], FORCE)
    sheet.draw("moment", [(station.moment, station.level) for station in stations], MOMENT)


def design_capacity(given: float | None, quantity: Quantity, divisor: float, sheet: Sheet) -> float | None:
    """None where the design gives no capacity."""
    return sheet.given("given_capacity", given, quantity) / sheet.let("resistance_divisor", divisor) if given else None


def _friction(
    case: EmbeddedCase, toe: float, lowest: float, on_back: list[Segment], on_front: list[Segment]
) -> tuple[float, float]:
    """That goes with two diagrams, down to a level. An earthquake leaves none on the passive side."""
    earth = pressures.on_wall(case, toe, built=True).earth
    from_strips = pressures.of_strips(case, toe, earth)
    behind = in_front = 0.0
    for row in earth.rows:
        top, bottom = row.band.top, max(row.band.bottom, lowest)
        if earth.on_back or isinstance(row.theory, Prescribed):
            own = [push for push in from_strips if push.level > bottom]
            behind += math.tan(row.delta) * beam.resultant(on_back, own, top, bottom).force
        if earth.on_back and not case.situation.quake:
            in_front += math.tan(row.delta) * beam.resultant(on_front, (), top, bottom).force
    return behind, in_front
