"""The mesh of `movement` with its results, in the design's own units, for drawings and for a VTK file."""

from collections.abc import Sequence

import numpy as np

from wallcheck.analysis.movement import comparison, simulation, wall_movement
from wallcheck.analysis.situations import Analysis
from wallcheck.mechanics import pore_water
from wallcheck.mechanics.staged import readings
from wallcheck.model.code import LimitState
from wallcheck.model.points import Point
from wallcheck.model.results import CheckResult, Diagram, Value
from wallcheck.model.units import LENGTH, MOVEMENT, PRESSURE, Quantity, System
from wallcheck.model.walls import Wall, WallOnBase
from wallcheck.reports.calculation.contents import Field


def of(analysis: Analysis[Wall], check: CheckResult) -> Field:
    """Under the loads that govern."""
    design, loads = analysis.design, (check.arrangement or "").rpartition(", ")[0]
    every = (each for situation in analysis.situations(LimitState.SERVICE) for each in simulation.of(situation))
    built = next(each for each in every if each.arrangement == loads)
    state, layout, wall = built.state, built.state.layout, design.wall
    length, movement, pressure = (q.sizes[q.unit(design.units)] for q in (LENGTH, MOVEMENT, PRESSURE))

    shown = state.in_place
    stresses = readings.triangle_stresses(state)[shown] / pressure
    pore = np.array(pore_water.pressures(state.works.stages[-1].water, *layout.mesh.at[shown].mean(axis=1).T))
    along = {"settlement behind the wall": _scaled(wall_movement.of(built).behind, MOVEMENT, design.units)}
    if isinstance(wall, WallOnBase):
        base = comparison.under_base(built)
        points = sorted(zip(base.middles[:, 0].tolist(), base.pressure.tolist(), strict=True))
        along["pressure under the base"] = _scaled(points, PRESSURE, design.units)
    members = [layout.sheet.nodes, *(layout.along_layer(tie.level, tie.length) for tie in state.works.layers)]
    return Field(
        places=layout.places / length,
        movements=state.displacements / length,
        movement_unit=Value(length / movement, MOVEMENT.unit(design.units), ""),
        triangles=layout.triangles[shown],
        in_wall=layout.in_wall[shown],
        members=[piece for nodes in members for piece in nodes.tolist()],
        in_triangles={
            "horizontal_effective_stress": -stresses[:, 0],
            "vertical_effective_stress": -stresses[:, 1],
            "shear_stress": -stresses[:, 3],
            "pore_pressure": pore * ~layout.in_wall[shown] / pressure,
            "strength_used": readings.strength_used(state)[shown],
        },
        stress_unit=PRESSURE.unit(design.units),
        along={name: diagram for name, diagram in along.items() if diagram.points},
    )


def _scaled(points: Sequence[Point], quantity: Quantity, system: System) -> Diagram:
    """Each point is an x, and a size of this kind."""
    across, up = LENGTH.unit(system), quantity.unit(system)
    return Diagram(tuple((x / LENGTH.sizes[across], size / quantity.sizes[up]) for x, size in points), across, up)
