"""The static pressure of the retained ground at collapse, by the design's method."""

import math
from collections.abc import Hashable, Sequence
from itertools import combinations
from typing import Any, NamedTuple

from wallcheck.checks.cases.site import Site
from wallcheck.checks.cases.strengths import (
    Strengths,
    assumed_critical_angle,
    given_wall_friction,
    interface_assumptions,
    interface_friction,
)
from wallcheck.mechanics import NoSolution, coefficients, granular, pressure, wedge
from wallcheck.mechanics.coefficients import Coefficients
from wallcheck.mechanics.geometry import Plane, mean_slope, slopes_beyond, steepest_rise
from wallcheck.mechanics.pressure import NO_FORCE, Band, Force, Segment, Strength
from wallcheck.model.design import Methods, Soil
from wallcheck.model.units import LENGTH

_ARCH_PIECES = 40
_UNDRAINED = Coefficients(1.0, 1.0, 2.0)
_SEISMIC_FRICTION = (
    "in the earthquake, wall friction is cut to the limit of EN 1998-5, 7.3.2.3, which is quoted from memory"
)
_TITLES = {
    "rankine": "Rankine",
    "coulomb": "Coulomb",
    "annex_c": "EN 1997-1 Annex C",
    "at_rest": "at-rest",
    "stress_field": "stress-field",
    "arching": "arching",
    "wedge": "trial-wedge",
    "fluid_weight": "equivalent-fluid",
}


class Row(NamedTuple):
    """One band behind the plane, and how its pressure is found: by coefficients, else by trial wedges."""

    band: Band
    stress_top: float
    stress_bottom: float
    strength: Strength
    delta: float
    drag: float
    coefficients: Coefficients | None
    theory: str = "prescribed"

    @property
    def wedge_strength(self) -> Strength:
        """For trial wedges, a prescribed coefficient stands for the angle that gives it in Rankine's theory."""
        if any(self.strength) or self.coefficients is None:
            return self.strength
        return Strength(max(1e-3, coefficients.rankine_angle(self.coefficients.weight / math.cos(self.delta))), 0.0)


class Thrust(NamedTuple):
    earth: Force
    crack_water: Force
    crack_depth: float


class EarthPressure:
    """The pressure of the retained ground on one plane, for one set of strengths."""

    def __init__(
        self,
        site: Site,
        plane: Plane,
        on_back: bool,
        strengths: Strengths,
        theory: str | None = None,
        column: Sequence[Band] = (),
    ) -> None:
        """`column` replaces the site's bands, where seepage changes their weights."""
        self.theory = theory or site.design.methods.earth_pressure
        self.site, self.plane, self.on_back, self.strengths = site, plane, on_back, strengths
        self.warnings: tuple[str, ...] = ()
        self.assumptions: tuple[str, ...] = ()
        self._titles: dict[str, None] = {}
        self.increments: dict[Hashable, Any] = {}  # what earthquakes and wedges add, kept between load cases
        self._thrusts: dict[float, Thrust] = {}

        surface = site.design.ground.surface
        slopes = slopes_beyond(surface, plane.top[0])
        self.planar = len(slopes) == 1
        self.slope = slopes[0] if self.planar else mean_slope(surface, plane)
        self.steepest_rise = steepest_rise(surface, plane.top, 2 * site.design.wall.height)
        if len(surface.points) == 2 and self.theory != "wedge" and site.design.code.methods.get("equivalent_backslope"):
            equivalent = mean_slope(surface, Plane((0.0, 0.0), surface.points[0]))
            if equivalent > 0:
                self.planar, self.slope = True, equivalent
        if surface.far_slope or len(surface.points) > 1:
            self._require_stable_ground()
        self.column = column = column or site.behind
        self._surcharge_floor = -math.inf if theory else plane.top[1] - site.design.methods.surcharge_depth
        if self._surcharge_floor > plane.foot[1]:
            column = pressure.split(column, self._surcharge_floor)
        fill = site.design.wall.fill
        self.floor = fill.face.height if fill and fill.face else plane.foot[1]
        """No earth presses below this level."""
        self.rows = [self._row(*row) for row in pressure.stresses(column, plane.top[1], self.floor)]
        if strengths.critical:
            soils = (row.band.soil for row in self.rows if row.strength.phi)
            self.assumptions += tuple(assumed_critical_angle(s) for s in soils if not s.critical_friction_angle)
        where = "the wall's back" if on_back or plane.lean else "the plane through the heel"
        where = "the back of the block" if fill else "the wall" if site.design.wall.embedded else where
        self.method = f"{' and '.join(self._titles) or 'no earth'} pressure on {where}"

    def diagram(self, surcharge: float) -> tuple[list[Segment], list[Segment], float]:
        """Effective earth pressure, the extra pressure of water in cracks, and the depth of the deepest."""
        design = self.site.design
        if self.theory == "arching":
            return self._arched(surcharge), [], 0.0
        raw = []
        for band, stress_top, stress_bottom, strength, delta, drag, k, _ in self.rows:
            load = surcharge if band.top > self._surcharge_floor else 0.0
            if k is None:
                raw += wedge.active_diagram(self.backfill(load), band.top, band.bottom, strength, delta)
            else:
                rest = k.surcharge * load - k.cohesion * strength.c
                top, bottom = k.weight * stress_top + rest, k.weight * stress_bottom + rest
                raw.append(Segment(band.top, band.bottom, top, bottom, drag))
        diagram, cracks = pressure.without_tension(raw)
        if not cracks:
            return diagram, [], 0.0
        if design.code.methods.get("linear_over_tension"):
            diagram = pressure.linear_over_tension(raw)
        elif design.methods.clay_active == "full_height":
            level = design.wall.embedment - design.methods.unplanned_excavation - 1e-9
            above = pressure.linear_over_tension(part for part in raw if part.bottom > level)
            diagram = above + [part for part in diagram if part.bottom <= level and part.top < level + 2e-9]
        water = []
        if design.methods.water_in_crack:
            level, _, weight = design.ground.water
            water = pressure.crack_water(cracks, level, weight, math.tan(self.plane.lean))
        return diagram, water, self.plane.top[1] - cracks[-1][1]

    def backfill(self, surcharge: float) -> wedge.Backfill:
        slabs = [(b.top, b.bottom, b.effective_weight) for b in self.column]
        return wedge.Backfill(self.plane, self.site.design.ground.surface, slabs, surcharge)

    def _arched(self, surcharge: float) -> list[Segment]:
        """Friction on the wall is not counted as weight, but the rock's lightens the soil over a heel."""
        wall, width = self.site.design.wall, self.site.design.ground.rock_face
        assert width
        carried = max(0.0, self.plane.top[0] - wall.back[-1][0]) / width
        diagram, stress = [], surcharge
        for band, _, _, _, delta, _, k, _ in self.rows:
            assert k
            step, k0 = (band.top - band.bottom) / _ARCH_PIECES, k.weight / granular.ARCHING_ALLOWANCE
            for piece in range(_ARCH_PIECES):
                below = granular.arched_stress(stress, band.effective_weight, step, k0, math.tan(delta), width)
                top, drag = band.top - piece * step, math.tan(self.plane.lean) - carried * math.tan(delta)
                diagram.append(Segment(top, top - step, k.weight * stress, k.weight * below, drag))
                stress = below
        return diagram

    def thrust(self, surcharge: float) -> Thrust:
        """Cohesion makes the thrust non-linear, so the surcharge goes in before the diagram is summed."""
        found = self._thrusts.get(surcharge)
        if found is None:
            earth, water, crack = self.diagram(surcharge)
            in_crack = pressure.resultant(water, self.plane) if water else NO_FORCE
            found = self._thrusts[surcharge] = Thrust(pressure.resultant(earth, self.plane), in_crack, crack)
        return found

    def _require_stable_ground(self) -> None:
        """A bank that cannot stand fails the wall where a wedge could reach it. Further off, it draws a warning."""
        design, soil = self.site.design, self.site.behind[0].soil
        if soil.friction_angle is None or self.strengths.undrained(soil):
            return
        surface, strength = design.ground.surface, self.strengths.of(soil)
        steep = [] if strength.c or surface.far_slope <= strength.phi + 1e-12 else [(surface.far_slope, True, 0.0)]
        for toe, crest in combinations(surface.points, 2):
            if not wedge.stands(toe, crest, strength, soil.unit_weight):
                reached = crest[1] > math.tan(strength.phi) * (crest[0] - design.wall.base_width)
                steep.append((math.atan2(crest[1] - toe[1], crest[0] - toe[0]), reached, toe[0]))
        angle = f"the design friction angle of {math.degrees(strength.phi):.2f} degrees"
        for slope, reached, _ in sorted(steep, reverse=True):
            if reached:
                raise NoSolution(f"the backslope of {math.degrees(slope):.2f} degrees is steeper than {angle}")
        if steep:
            where = LENGTH.show(max(steep)[2], design.units)
            self.warnings += (f"the bank at x = {where} is too steep to stand, though it does not load the wall",)

    def _row(self, band: Band, stress_top: float, stress_bottom: float) -> Row:
        methods, soil = self.site.design.methods, band.soil
        method = self.theory
        undrained = self.strengths.undrained(soil)
        given = prescribed_active(methods, soil)
        if self.theory == "at_rest" and soil.friction_angle:  # unless the report says more
            given = given if given and given > rest_coefficient(soil, self.strengths, self.steepest_rise) else None
        if given is not None and (methods.fluid_weight or not undrained):
            self._titles[_TITLES[method] if method == "fluid_weight" else "prescribed"] = None
            return self._prescribed_row(band, stress_top, stress_bottom, given)

        strength = self.strengths.of(soil)
        phi, beta, theta = strength.phi, self.slope, self.plane.lean
        delta = 0.0 if undrained else self.wall_friction(soil, phi)
        drag = math.tan(delta + theta) if self.on_back else math.tan(delta)
        k: Coefficients | None = None
        if method == "at_rest":
            k0 = rest_coefficient(soil, self.strengths, self.steepest_rise)
            k, delta = Coefficients(k0, k0, 0.0), max(beta, 0.0)
            drag = math.tan(delta)
        elif method == "arching":
            k0 = granular.ARCHING_ALLOWANCE * rest_coefficient(soil, self.strengths, 0.0)
            k = Coefficients(k0, k0, 0.0)
        elif (
            method == "wedge"
            or not self.planar
            or (undrained and (beta > 0 or (self.on_back and theta)))
            or (method == "stress_field" and beta > 0 and strength.c)
            or (beta > phi > 0 and strength.c)
        ):
            method = "wedge"
        elif undrained:
            k = _UNDRAINED
        elif beta > phi:
            raise NoSolution(f"the backslope is steeper than the design friction angle of {soil.name}")
        elif method == "rankine":
            k = coefficients.rankine_active(phi, max(beta, 0.0))
        elif method == "stress_field":
            roughness = max(-1.0, min(1.0, math.tan(delta) / math.tan(phi)))
            k = coefficients.stress_field_active(phi, roughness, max(beta, 0.0), theta)
        elif method == "coulomb":
            k = coefficients.coulomb_active(phi, delta, beta, theta)
        else:
            beta = max(beta, -phi)
            k = coefficients.annex_c_active(phi, delta, beta, theta)
            if coefficients.annex_c(-phi, -delta, beta, theta).fan < -1e-6:
                self.warnings += ("Annex C is only approximate for this slope, lean and wall friction",)
        self._titles[_TITLES[method]] = None
        return Row(band, stress_top, stress_bottom, strength, delta, drag, k, method)

    def _prescribed_row(self, band: Band, stress_top: float, stress_bottom: float, given: float) -> Row:
        """A report's coefficient stands for the whole thrust, with no relief by cohesion."""
        methods, soil = self.site.design.methods, band.soil
        if methods.earth_pressure == "fluid_weight":
            delta = self.strengths.angle(methods.wall_friction_angle or 0.0)
        elif soil.friction_angle is None:
            delta = self.wall_friction(None, math.pi / 2)
        else:
            delta = self.wall_friction(soil, self.strengths.friction(soil))
        inclination = delta + self.plane.lean if self.on_back else delta
        k = coefficients.factored(given, self.strengths.factors.friction) * math.cos(inclination)
        return Row(
            band, stress_top, stress_bottom, Strength(0.0, 0.0), delta, math.tan(inclination), Coefficients(k, k, 0.0)
        )

    def wall_friction(self, soil: Soil | None, phi: float) -> float:
        """The design angle. In an earthquake the code may allow less on a wall."""
        design, delta = self.site.design, self._static_friction(soil, phi)
        share = design.code.methods.get("seismic_wall_friction_limit", 1.0) if self.strengths.seismic else 1.0
        most = max(share * phi, 0.0 if self.on_back else min(self.slope, phi))
        if share < 1 and delta > most + 1e-9:
            self.warnings += (_SEISMIC_FRICTION,)
            return float(most)
        return delta

    def _static_friction(self, soil: Soil | None, phi: float) -> float:
        """The given angle; else the code's on a wall's back, and the slope's on a plane through soil."""
        design = self.site.design
        given = design.methods.wall_friction_angle
        if given is not None and design.methods.earth_pressure not in ("rankine", "at_rest"):
            return given_wall_friction(design, self.strengths, soil, phi)
        if design.methods.earth_pressure == "stress_field" and soil:
            roughness = design.methods.wall_roughness
            if roughness is None and design.code.methods.get("roughness_from_material_factor"):
                still = self.strengths.service or design.ground.foundation[0].soil.kind == "rock"
                roughness = 0.0 if still else min(1.0, 1 / self.strengths.factors.friction)
            if roughness is not None:
                return math.atan(roughness * math.tan(phi))
        if not self.on_back and design.methods.earth_pressure != "arching":
            return min(max(self.slope, 0.0), phi)
        if soil is None:
            return 0.0
        self.assumptions += interface_assumptions(design, soil)
        return interface_friction(design, self.strengths, soil, "wall_friction_ratio")


def prescribed_active(methods: Methods, soil: Soil) -> float | None:
    """The characteristic coefficient that a soil report fixes, if any. Of two, it is the higher."""
    return soil.ka if methods.fluid_weight is None else max(methods.fluid_weight / soil.unit_weight, soil.ka or 0.0)


def rest_coefficient(soil: Soil, strengths: Strengths, slope: float) -> float:
    """K0 is a drained property. A soil with only an undrained strength presses like a heavy fluid."""
    if soil.friction_angle is None:
        return coefficients.at_rest(0.0, soil.ocr, slope)
    return coefficients.at_rest(strengths.friction(soil), soil.ocr, slope)
