"""The static pressure of the retained ground on one plane, band by band. `theories` has the coefficients."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from wallcheck.analysis.actions import arching, banks, theories, wall_friction
from wallcheck.analysis.actions.site import Site, level_at_collapse
from wallcheck.analysis.actions.strengths import Strengths, assumed_critical_angle
from wallcheck.analysis.actions.theories import ARCHING, AT_REST, WEDGES, Conditions, Prescribed, Row, Theory
from wallcheck.analysis.keeping import Keeper, kept
from wallcheck.mechanics import NoSolution, coefficients, confined, pressure, wedge
from wallcheck.mechanics.geometry import Plane, mean_slope, steepest_rise
from wallcheck.mechanics.pressure import NO_FORCE, Band, Force, Segment, Strength, Stressed
from wallcheck.model.design import Design
from wallcheck.model.ground import Soil
from wallcheck.model.methods import Methods
from wallcheck.model.points import Point
from wallcheck.model.walls import EmbeddedWall, MseWall, StableFace, Wall


class Pressures(NamedTuple):
    """With no load factor."""

    earth: list[Segment]
    """Effective, and horizontal."""
    crack_water: list[Segment]
    """The pressure of water in cracks, beyond the groundwater's own."""
    crack_depth: float


class Thrust(NamedTuple):
    """The resultants of `Pressures`."""

    earth: Force
    crack_water: Force
    crack_depth: float


@kept
def pressure_on(site: Site[Wall], plane: Plane, on_back: bool, strengths: Strengths, at_rest: bool) -> "EarthPressure":
    """Combinations that have the same strengths share it."""
    return EarthPressure(site, plane, on_back, strengths, at_rest)


@kept
def _steepest_rise(site: Site[Wall], start: Point) -> float:
    return steepest_rise(site.design.ground.surface, start, 2 * site.design.wall.height)


class EarthPressure(Keeper):
    """The pressure of the retained ground on one plane, for one set of strengths."""

    def __init__(
        self,
        site: Site[Wall],
        plane: Plane,
        on_back: bool,
        strengths: Strengths,
        at_rest: bool = False,
        column: Sequence[Band] = (),
    ) -> None:
        """`at_rest` overrides the design's theory. `column` replaces the site's bands, where seepage changes them."""
        super().__init__()
        self.design = design = site.design
        self.plane, self.on_back, self.strengths, self.column = plane, on_back, strengths, column or site.behind
        self.theory = AT_REST if at_rest else theories.BY_NAME[design.methods.earth_pressure]
        self.warnings = banks.require_stable(site, strengths)
        self.assumptions: tuple[str, ...] = ()
        self.planar, self.slope = self._slope_beyond()
        self.steepest_rise = _steepest_rise(site, plane.top)

        self.floor = plane.foot_level
        """No earth presses below this level."""
        if isinstance(design.wall, MseWall) and design.wall.stable_face:
            self.floor = _floor_before(design.wall.stable_face, design, strengths)
        self._surcharge_floor = -math.inf if at_rest else plane.top_level - design.methods.surcharge_depth
        column = pressure.split(self.column, self._surcharge_floor)
        self.rows = [self._row(stressed) for stressed in pressure.stresses(column, plane.top_level, self.floor)]
        if strengths.critical:
            soils = (row.band.soil for row in self.rows if row.strength.phi)
            self.assumptions += tuple(assumed_critical_angle(s) for s in soils if not s.critical_friction_angle)

    @property
    def method(self) -> str:
        if isinstance(self.design.wall, MseWall):
            where = "the back of the block"
        elif isinstance(self.design.wall, EmbeddedWall):
            where = "the wall"
        else:
            where = "the wall's back" if self.on_back or self.plane.lean else "the plane through the heel"
        titles = dict.fromkeys(row.theory.title for row in self.rows)
        return f"{' and '.join(titles) or 'no earth'} pressure on {where}"

    @property
    def drag(self) -> float:
        """The vertical over the horizontal part of any thrust that joins this one."""
        least = min(row.drag for row in self.rows)
        return least if self.design.methods.vertical_thrust else min(least, 0.0)

    @kept
    def thrust(self, surcharge: float) -> Thrust:
        """Cohesion makes the thrust non-linear, so the surcharge goes in before the diagram is summed."""
        earth, water, crack_depth = self.pressures(surcharge)
        in_cracks = pressure.resultant(water, self.plane) if water else NO_FORCE
        return Thrust(pressure.resultant(earth, self.plane), in_cracks, crack_depth)

    @kept
    def pressures(self, surcharge: float) -> Pressures:
        """Soil never pulls on the wall: it cracks."""
        design = self.design
        if self.theory is ARCHING and design.ground.rock_face:
            arched = arching.diagram(self.rows, self.plane, design.wall.crest_x, design.ground.rock_face, surcharge)
            return Pressures(arched, [], 0.0)
        with_tension = [segment for row in self.rows for segment in self._in_band(row, surcharge)]
        if not design.methods.vertical_thrust:
            with_tension = [part._replace(drag=min(part.drag, 0.0)) for part in with_tension]
        earth, cracks = pressure.without_tension(with_tension)
        if not cracks:
            return Pressures(earth, [], 0.0)

        if design.code.rules.linear_over_tension:
            earth = pressure.linear_over_tension(with_tension)
        elif design.methods.clay_active == "full_height":
            level = level_at_collapse(design) - 1e-9
            above = pressure.linear_over_tension(part for part in with_tension if part.bottom > level)
            earth = above + [part for part in earth if part.bottom <= level and part.top < level + 2e-9]
        water, in_cracks = design.ground.water, []
        if design.methods.water_in_crack:
            in_cracks = pressure.crack_water(cracks, water.behind, water.unit_weight, math.tan(self.plane.lean))
        return Pressures(earth, in_cracks, self.plane.top_level - min(bottom for _, bottom in cracks))

    def backfill(self, surcharge: float) -> wedge.Backfill:
        """The ground as trial wedges take it."""
        slabs = [(band.top, band.bottom, band.effective_weight) for band in self.column]
        return wedge.Backfill(self.plane, self.design.ground.surface, slabs, surcharge)

    def wall_friction(self, soil: Soil | None, phi: float) -> float:
        """The design angle on the plane, beside a soil whose design friction angle is phi."""
        found = wall_friction.on_plane(self.design, self.strengths, soil, phi, self.on_back, self.slope)
        self.warnings += found.warnings
        self.assumptions += found.assumptions
        return found.angle

    def _in_band(self, row: Row, surcharge: float) -> list[Segment]:
        """σh′ = Kγ·σv′ + Kq·q − Kc·c, or else by trial wedges."""
        band, k = row.band, row.coefficients
        if band.top <= self._surcharge_floor:
            surcharge = 0.0
        if k is None:
            return wedge.active_diagram(self.backfill(surcharge), band.top, band.bottom, row.strength, row.delta)
        rest = k.surcharge * surcharge - k.cohesion * row.strength.c
        at_top, at_bottom = k.weight * row.stress_top + rest, k.weight * row.stress_bottom + rest
        return [Segment(band.top, band.bottom, at_top, at_bottom, row.drag)]

    def _slope_beyond(self) -> tuple[bool, float]:
        """Whether the ground beyond the plane has one slope, and that or its mean.

        A code may replace a broken slope by an equivalent one (AASHTO LRFD, 3.11.5.8.1).
        """
        surface = self.design.ground.surface
        if len(surface.points) == 2 and self.design.code.rules.equivalent_backslope and self._has_closed_form:
            equivalent = mean_slope(surface, Plane((0.0, 0.0), surface.points[0]))
            if equivalent > 0:
                return True, equivalent
        is_planar = len(surface.points) == 1 or surface.points[-1][0] <= self.plane.top_x
        return (True, surface.far_slope) if is_planar else (False, mean_slope(surface, self.plane))

    @property
    def _has_closed_form(self) -> bool:
        return self.theory is not WEDGES or self.design.methods.fluid_weight is not None

    def _row(self, stressed: Stressed) -> Row:
        soil = stressed.band.soil
        theory: Theory
        if prescribed := self._prescribed(soil):
            cohesion = self.strengths.of(soil).c if prescribed.on_cohesion else 0.0
            theory, at = prescribed, self._conditions(soil, Strength(0.0, cohesion), self._prescribed_friction(soil))
        else:
            strength = self.strengths.of(soil)
            delta = 0.0 if self.strengths.undrained(soil) else self.wall_friction(soil, strength.phi)
            at = self._conditions(soil, strength, delta)
            theory = self.theory if self.theory.covers(at) else WEDGES
        row = Row(stressed.band, stressed.at_top, stressed.at_bottom, theory, at, theory.coefficients(at))
        self.warnings += theory.warnings(at)
        return row

    def _conditions(self, soil: Soil, strength: Strength, delta: float) -> Conditions:
        return Conditions(
            soil=soil,
            strength=strength,
            undrained=self.strengths.undrained(soil),
            drained_angle=self.strengths.drained_angle(soil),
            delta=delta,
            on_back=self.on_back,
            lean=self.plane.lean,
            planar=self.planar,
            slope=self.slope,
            steepest_rise=self.steepest_rise,
        )

    def _prescribed(self, soil: Soil) -> Prescribed | None:
        """A report's `ka` is for drained soil. At rest, its coefficient counts only if it is more than K0."""
        fluid, given = self.design.methods.fluid_weight, prescribed_active(self.design.methods, soil)
        if given is None or (self.strengths.undrained(soil) and not fluid):
            return None
        at_rest = self.theory is AT_REST
        if at_rest and soil.friction_angle and given <= rest_coefficient(soil, self.strengths, self.steepest_rise):
            return None
        title = "equivalent-fluid" if fluid and not at_rest else "prescribed"
        on_cohesion = 0.0 if fluid or at_rest else soil.kac
        return Prescribed(title, coefficients.factored(given, self.strengths.factors.friction), on_cohesion)

    def _prescribed_friction(self, soil: Soil) -> float:
        methods = self.design.methods
        if methods.earth_pressure == "fluid_weight":
            return self.strengths.angle(methods.wall_friction_angle or 0.0)
        if soil.friction_angle is None:
            return self.wall_friction(None, math.pi / 2)
        return self.wall_friction(soil, self.strengths.friction(soil))


def prescribed_active(methods: Methods, soil: Soil) -> float | None:
    """The characteristic coefficient that a soil report fixes, if any. Of two, it is the higher."""
    return soil.ka if methods.fluid_weight is None else max(methods.fluid_weight / soil.unit_weight, soil.ka or 0.0)


def rest_coefficient(soil: Soil, strengths: Strengths, slope: float) -> float:
    """K0 under a slope."""
    return coefficients.at_rest(strengths.drained_angle(soil), soil.ocr, slope)


def _floor_before(face: StableFace, design: Design, strengths: Strengths) -> float:
    """The fill that lies on a sloping face presses as active earth would down to this level."""
    if not face.batter:
        return face.height
    phi = min(strengths.of(layer.soil).phi for layer in design.ground.retained)
    if not phi:
        raise NoSolution("the fill on a sloping stable face must be drained")
    interface = min(phi, strengths.angle(face.friction_angle))
    return face.height * (1 - confined.pressing_share(phi, interface, face.batter / face.height))
