"""Problems with no wall, on which the elasto-plastic solver is verified. Units are kN, m and radians."""

import math

import numpy as np
from scipy.optimize import brentq
from skfem import MeshTri

from wallcheck.mechanics import cells
from wallcheck.mechanics.elements.model import Model, Structure
from wallcheck.mechanics.loading import Material, Problem
from wallcheck.mechanics.section import Region, Section, Window
from wallcheck.mechanics.staged import equilibrium, readings
from wallcheck.mechanics.staged.construction import Construction
from wallcheck.mechanics.staged.hardening_soil import HardeningSoil
from wallcheck.mechanics.staged.laws import Properties
from wallcheck.mechanics.staged.mohr_coulomb import Elastic, MohrCoulomb
from wallcheck.mechanics.staged.sides import Sides
from wallcheck.mechanics.staged.solids import Solid
from wallcheck.mechanics.staged.works import Stage, Works
from wallcheck.model.ground import Hardening, Soil


class Block:
    """Six-node triangles on a grid, which `bend` may turn into another shape."""

    def __init__(self, xs, ys, law_at, bend=lambda grid: grid):
        mesh = MeshTri.init_tensor(np.array(xs), np.array(ys))
        corners, edges = mesh.t.T.astype(np.intp), mesh.t2f.T.astype(np.intp)
        self.grid, ends = np.vstack([mesh.p.T, mesh.p.T[mesh.facets.T].mean(axis=1)]), bend(mesh.p.T)
        self.places = np.vstack([ends, ends[mesh.facets.T].mean(axis=1)])
        (ax, ay), (bx, by) = ((ends[corners[:, k]] - ends[corners[:, 0]]).T for k in (1, 2))
        nodes = np.hstack([corners, len(ends) + edges])
        self.triangles = np.where((ax * by < ay * bx)[:, None], nodes[:, [0, 2, 1, 5, 4, 3]], nodes)
        self.count = 2 * len(self.places)
        points = Solid(self.places, self.triangles, None, self.count).points
        self.solid = Solid(self.places, self.triangles, law_at(points), self.count)
        self.fixed = np.zeros(self.count, dtype=bool)

    def at(self, axis, value):
        return np.isclose(self.grid[:, axis], value)

    def hold(self, nodes, *axes):
        for axis in axes:
            self.fixed[2 * np.flatnonzero(nodes) + axis] = True

    def pressed(self, nodes, pressure):
        """The nodal forces of a pressure on the sides between these nodes."""
        every = self.triangles[:, [(0, 1, 3), (1, 2, 4), (2, 0, 5)]].reshape(-1, 3)
        sides = Sides.of(self.places, every[nodes[every].all(axis=1)])
        return sides.under(lambda _: -pressure * sides.normal, self.count)

    def solve(self, loads, steps=1, energy=1e-12):
        criteria = equilibrium.Criteria(energy, 2000, lambda _: False)
        return equilibrium.solve([self.solid], loads, self.fixed, steps, criteria).reshape(-1, 2)


def salencon(dilation):
    """The inward movement of the wall of a hole of 1 m radius, in rock under 30 MPa. A quarter is modelled."""
    shear, bulk, pressure, far = 2.8e6, 3.9e6, 30e3, 100.0
    poisson = (3 * bulk - 2 * shear) / (6 * bulk + 2 * shear)
    rock = Properties(shear, poisson, 3450.0, math.radians(30), dilation, math.inf)

    def polar(grid):
        return grid[:, :1] * np.column_stack([np.cos(grid[:, 1]), np.sin(grid[:, 1])])

    radii = np.r_[np.geomspace(1, 2, 13), np.geomspace(2, far, 15)[1:]]
    block = Block(radii, np.linspace(0, math.pi / 2, 13), lambda points: MohrCoulomb([rock] * len(points)), polar)
    block.hold(block.at(1, 0.0), 1)
    block.hold(block.at(1, math.pi / 2), 0)
    block.solid.stress[:, :3] = -pressure
    moved = block.solve(block.pressed(block.at(0, far), pressure), steps=10, energy=1e-6)
    return float(np.linalg.norm(moved[block.at(0, 1.0)], axis=1).mean())


def _under_footing(law_at, far=1.0, grading=2):
    """Half of a footing 2 m wide, on 4 m of soil in a box 14 m wide, or `far` times those. It is finest at the edge."""
    closer, side, depth = np.linspace(0, 1, 13) ** 2.5, 7.0 * far, 4.0 * far
    beyond = 1 + (side - 1) * (closer if far == 1 else np.linspace(0, 1, 25) ** 5)[1:]
    block = Block(
        np.r_[1 - closer[::-1], beyond], -depth * np.linspace(1, 0, 17 if far == 1 else 33) ** grading, law_at
    )
    block.hold(block.at(0, 0.0) | block.at(0, side), 0)
    block.hold(block.at(1, -depth), 0, 1)
    return block, (block.grid[:, 1] == 0) & (block.grid[:, 0] <= 1 + 1e-9)


def gibson(poisson=0.495, far=1.0, grading=2):
    """The settlement of the middle of a strip of 10 kPa, on soil whose G is 100 kPa for each metre of depth."""
    block, loaded = _under_footing(
        lambda points: Elastic([Properties(-100 * y, poisson) for _, y in points]), far, grading
    )
    return float(-block.solve(block.pressed(loaded, 10.0), energy=1e-9)[loaded & block.at(0, 0.0), 1][0])


def giroud():
    """The force that pushes a smooth, rigid footing 10 mm down."""
    block, loaded = _under_footing(lambda points: Elastic([Properties(500.0, 1 / 3)] * len(points)), grading=3)
    pushed = np.zeros(block.count)
    pushed[2 * np.flatnonzero(loaded) + 1] = -0.01
    block.solid.accept(block.solid.strain(pushed))
    block.hold(loaded, 1)
    block.solve(np.zeros(block.count))
    return float(-2 * block.solid.nodal_forces(block.solid.stress)[pushed < 0].sum())


def fill(soil, unit_weight, width, height, lifts, roughness=None, finest=0.05):
    """Placed in lifts on a fixed base. It lies between faces of rock with this share of its strength, or rollers."""

    def box(left, right, bottom, top):
        return (left, bottom), (right, bottom), (right, top), (left, top)

    margin = 0.0 if roughness is None else 1.0
    window = Window(-margin, width + margin, 0.0)
    regions = [Region("rock"), Region("retained", Soil("fill", unit_weight)), Region("air")]
    outlines = [(0, box(*window[:2], -1.0, height)), (1, box(0.0, width, -1.0, height))]
    strips = cells.cut([*outlines, (2, box(*window[:2], height, cells.FAR))], (), 2, window)
    own = Material(unit_weight, unit_weight, soil.cohesion, math.tan(soil.friction_angle))
    problem = Problem(Section(strips, regions, cells.skyline(strips), ()), [Material(0, 0), own, Material(0, 0)], 9.81)
    levels = [height * number / lifts for number in range(lifts + 1)]
    model = Model(
        problem=problem,
        window=window,
        size=height,
        corners=tuple((x, y) for x in (0.0, width) for y in levels),
        structure=Structure(((-2.0, 0.0), (-2.0, height))),
        contact=lambda material, _: (roughness * material.cohesion, roughness * material.friction),
        lines=tuple(((0.0, y), (width, y)) for y in levels),
        finest=finest,
    )
    stages = [Stage("lift", level, ((-2.0, 0.0), (0.0, 0.0)), problem) for level in levels]
    state = Construction(Works(model, [soil] * 3, stages, 0.01 * height, tolerance=2e-4))
    for stage in stages:
        state.build(stage)
    return state


def column():
    """Kniss's, in feet and pounds: how far the top of each layer settles after it is placed."""
    soil = Properties(15000 / (2 * 1.333), 0.333, cohesion=1e9)
    state = fill(soil, 130.0, 5.0, 30.0, 6, finest=0.2)
    at = state.layout.places
    return [float(-state.displacements[np.isclose(at[:, 1], 5.0 * top), 1].mean()) for top in range(1, 6)]


def narrow_fill(width=7.0, hardens=False, phi=37, psi=7, poisson=None, roughness=0.6, finest=0.05, **of_hardening):
    """Kniss's fill, 10 m high, in ten lifts."""
    poisson = poisson or (0.2 if hardens else 0.31)
    hardening = Hardening(30e3, 27e3, 90e3, 0.5, 101.3, 0.7, poisson)._replace(**of_hardening) if hardens else None
    angles = math.radians(phi), math.radians(psi)
    soil = Properties(30e3 / (2 + 2 * poisson), poisson, 0.2, *angles, hardening=hardening)
    return fill(soil, 17.0, width, 10.0, 10, roughness, min(finest, width / 40))


def thrust_coefficient(state):
    """On a section 0.1 m from the face, over ½γH²."""
    return readings.cut(state, (0.1, 0.0), (0.1, 10.0)).force / (17.0 * 10.0**2 / 2)


def vertical_stress_share(state):
    """σv/γz beside the face, as the mean over the middle four fifths of the height."""
    depths = np.linspace(1.25, 8.75, 16)
    stresses = [readings.cut(state, (0.0, 10 - depth), (0.2, 10 - depth)).pressure.mean() for depth in depths]
    return float(np.mean(stresses / (17.0 * depths)))


BERLIN = Hardening(105e3, 105e3, 315e3, 0.55, 100.0, 0.9, 0.2)


def triaxial(cell=200.0, precompression=3000.0, last_strain=0.04):
    """Axial strains and deviator stresses of drained Berlin sand. Precompression keeps the cap out of the test."""
    soil = Properties(1.0, 0.2, 1.0, math.radians(38), math.radians(6), hardening=BERLIN)
    law, stress = HardeningSoil([soil], [BERLIN]), np.zeros((1, 4))

    def strain(axial, radial):
        return -np.array([[radial, axial, radial, 0.0]])

    def cell_after(axial, radial):
        return -law.stress_after(stress, strain(axial, radial))[0, 0]

    for target in (*np.geomspace(5, precompression, 12), *np.geomspace(precompression, cell, 6)[1:]):
        even = brentq(lambda size, target=target: cell_after(size, size) - target, -0.02, 0.1, xtol=1e-12)
        stress = law.accept(stress, strain(even, even))
    strains, deviators = last_strain * np.linspace(0, 1, 61) ** 2, [0.0]
    for axial in np.diff(strains):
        radial = brentq(lambda size, axial=axial: cell_after(axial, size) - cell, -2 * axial, axial, xtol=1e-12)
        stress = law.accept(stress, strain(axial, radial))
        deviators.append(float(stress[0, 0] - stress[0, 1]))
    return strains, np.array(deviators)
