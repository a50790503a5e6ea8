"""Builds the works stage by stage: soil is placed or dug, the wall and its supports come in, and loads are applied."""

import math
from collections.abc import Sequence
from copy import deepcopy

import numpy as np
from numpy.typing import NDArray

from wallcheck.mechanics import NoSolution, pore_water
from wallcheck.mechanics.elements import mesh as meshing
from wallcheck.mechanics.elements.mesh import Array
from wallcheck.mechanics.elements.strength import at_load_edges
from wallcheck.mechanics.elements.work import overburden
from wallcheck.mechanics.loading import Pressure
from wallcheck.mechanics.staged import equilibrium, loads, members
from wallcheck.mechanics.staged.contacts import Contacts
from wallcheck.mechanics.staged.hardening_soil import HardeningSoil
from wallcheck.mechanics.staged.layout import Layout
from wallcheck.mechanics.staged.mohr_coulomb import Elastic, MohrCoulomb
from wallcheck.mechanics.staged.parts import Part
from wallcheck.mechanics.staged.sides import Sides
from wallcheck.mechanics.staged.solids import Solid
from wallcheck.mechanics.staged.works import Stage, Works

RUNAWAY = 0.2
"""Of the height. A step that moves anything further than this is a collapse."""
MOST_ITERATIONS = 1000
_SMOOTHEST = 0.2
"""An interface is softer where it is weaker, but no softer than one with this share of the soil's strength."""


class Construction:
    """The state of the works after the stages so far. Its constructor makes the mesh, and builds nothing yet."""

    def __init__(self, works: Works) -> None:
        self.works, model = works, works.model
        self.layout = layout = Layout(meshing.first(model), works.sheet.height if works.sheet else 0.0)
        mesh = layout.mesh
        self.in_place = np.zeros(len(mesh), dtype=bool)
        self.movement, self.loads = np.zeros(layout.count), np.zeros(layout.count)
        self._filled_to = math.inf
        self._unit_weights = np.array(model.problem.materials)[mesh.region, mesh.wet.astype(int)]

        self._properties = [works.properties[region] for region in np.repeat(mesh.region[~layout.in_wall], 3)]
        hardening = [each.hardening for each in self._properties if each.hardening]
        law = HardeningSoil(self._properties, hardening) if hardening else MohrCoulomb(self._properties)
        self._law = law
        self.soil = Solid(layout.places, layout.triangles[~layout.in_wall], law, layout.count)
        self.wall = self._solid_wall() if layout.in_wall.any() else None
        self._touching = np.flatnonzero(layout.on_wall | layout.slides_on_rock)
        self.contacts = self._contacts() if len(self._touching) else None
        self.plate = self.layers = None
        if sheet := works.sheet:
            self.plate = members.Plate(layout.sheet, layout.turns, sheet.axial, sheet.bending, layout.count)
        if works.layers:
            self.layers = self._layers()
        self.props = [members.Support(layout.wall_node_at(prop.level), prop, layout.count) for prop in works.props]

    @property
    def displacements(self) -> Array:
        """Of each node along x and y, since it was put in place."""
        return self.movement[: 2 * len(self.layout.places)].reshape(-1, 2)

    @property
    def on_wall(self) -> NDArray[np.bool_]:
        """Which points of `contacts` are on the wall, and not on a face of rock."""
        return np.repeat((self.layout.on_wall | np.repeat(self.layout.in_wall, 3))[self._touching], 3)

    @property
    def out_of_wall(self) -> Array:
        """The direction in which the wall faces, at each point of `contacts` that is on it."""
        is_walls_side = self.layout.in_wall[self._touching // 3, None]
        return np.repeat(self.layout.sides.normal[self._touching] * np.where(is_walls_side, 1.0, -1.0), 3, axis=0)

    def build(self, stage: Stage) -> None:
        """Raises NoSolution."""
        is_first = stage is self.works.stages[0]
        self._place(stage, is_first)
        self.loads = self._loads(stage)
        parts = [part for part in (self.soil, self.wall, self.contacts, self.plate, self.layers, *self.props) if part]
        try:
            moved = self._solve(parts, 1 if is_first else self.works.steps)
        except equilibrium.Unbalanced:
            raise NoSolution(f"the stage '{stage.name}' does not converge, so the ground may be collapsing") from None
        if not is_first:
            self.movement = self.movement + self._after_placing(moved, stage)
        self._filled_to = stage.behind

    def _after_placing(self, moved: Array, stage: Stage) -> Array:
        """Fill and its facing rise steadily through a lift, so only the part of the lift above a node can move it."""
        if not stage.behind > self._filled_to:
            return moved
        layout = self.layout
        share = np.clip((stage.behind - layout.places[:, 1]) / (stage.behind - self._filled_to), 0.0, 1.0)
        share[layout.triangles[layout.in_wall]] = 1.0
        return np.asarray(moved * np.r_[np.repeat(share, 2), np.ones(layout.count - 2 * len(share))])

    def copy(self) -> "Construction":
        """To be built on separately."""
        return deepcopy(self, {id(shared): shared for shared in (self.works, self.layout)})

    def hold_edges_of(self, pressures: Sequence[Pressure]) -> None:
        """With the cohesion that limit analysis puts there, so that a load does not punch into bare soil."""
        model = self.works.model
        loaded = model._replace(problem=model.problem._replace(pressures=pressures))
        self._law.strengthen(at_load_edges(loaded, self.soil.points, self._law.cohesion))

    def _solve(self, parts: Sequence[Part], steps: int) -> Array:
        size, translations = self.works.model.size, 2 * len(self.layout.places)
        force = self.works.tolerance * float(self._unit_weights[~self.layout.in_wall].max()) * size**2
        modulus = float(np.median(self.soil.law.elasticity.shear))
        criteria = equilibrium.Criteria(
            energy=force**2 / (2 * modulus),
            iterations=MOST_ITERATIONS,
            runaway=lambda movement: bool(np.abs(movement[:translations]).max() > RUNAWAY * size),
        )
        return equilibrium.solve(parts, self.loads, self.layout.fixed, steps, criteria)

    def _place(self, stage: Stage, is_first: bool) -> None:
        layout, (x, y) = self.layout, self.layout.mesh.at.mean(axis=1).T
        in_front = y < np.interp(x, *np.array(stage.in_front).T)
        face_x, face_y = np.array(self.works.model.structure.front).T
        soil = np.where(x < np.interp(y, face_y, face_x), in_front, y < stage.behind)
        was_there, self.in_place = self.in_place, layout.in_wall | soil
        self.soil.active = np.repeat(self.in_place[~layout.in_wall], 3)
        new = self.soil.active & ~np.repeat(was_there[~layout.in_wall], 3)
        if new.any():
            self._stress_new_soil(stage, new, is_first)
        if self.plate and self.works.sheet:
            self.plate.active = self.plate.points[:, 1] < (stage.behind if self.works.sheet.rises_with_fill else np.inf)
        if self.layers:
            self.layers.active = self.layers.points[:, 1] < stage.behind - 1e-4
        for number, prop in enumerate(self.props):
            prop.place(number in stage.props)
        if self.contacts:
            self._touch(self.contacts, is_first)

    def _stress_new_soil(self, stage: Stage, new: NDArray[np.bool_], is_first: bool) -> None:
        """The ground as it is found is at rest under the weight above each point. Fill starts as its law says."""
        model, (x, y) = self.works.model, self.soil.points.T
        face_x, face_y = np.array(model.structure.front).T
        top = np.where(x < np.interp(y, face_y, face_x), np.interp(x, *np.array(stage.in_front).T), stage.behind)
        surface = np.column_stack([x, np.minimum(top, np.interp(x, *np.array(model.problem.section.ground).T))])
        vertical = overburden(model, self.soil.points) - overburden(model, surface)
        vertical -= np.array(pore_water.pressures(stage.water, x, y)) - np.array(
            pore_water.pressures(stage.water, *surface.T)
        )
        vertical, preload = np.maximum(vertical, 0.0), np.ones(len(x))
        if is_first:
            lateral = vertical * [each.at_rest for each in self._properties]
            stress = -np.column_stack([lateral, vertical, lateral, np.zeros(len(x))])
            preload = np.array([each.preload for each in self._properties])
        else:
            stress = self.soil.law.when_placed(vertical)
        self.soil.stress = np.where(new[:, None], stress, self.soil.stress)
        self.soil.law.begin(new, self.soil.stress, preload)

    def _touch(self, contacts: Contacts, is_first: bool) -> None:
        """An interface is as stiff as a thin layer of the soil beside it, with its modulus times R² (as in PLAXIS)."""
        layout, triangles = self.layout, self._touching // 3
        modulus, lateral = np.zeros((2, len(layout.mesh)))
        modulus[~layout.in_wall] = self.soil.law.elasticity.shear.reshape(-1, 3).mean(axis=1)
        modulus[layout.in_wall] = modulus.max()
        lateral[~layout.in_wall] = self.soil.stress[:, 0].reshape(-1, 3).mean(axis=1)
        contacts.shear_stiffness = (
            np.repeat(modulus[triangles] * self._strength_share**2, 3) / self.works.interface_thickness
        )
        contacts.active = np.repeat(self.in_place[triangles], 3)
        if is_first:
            contacts.stress[:, 0] = np.where(contacts.active, np.repeat(lateral[triangles], 3), 0.0)

    def _loads(self, stage: Stage) -> Array:
        layout = self.layout
        forces = self.soil.weight(self._unit_weights[~layout.in_wall])
        forces += self.soil.swelling(np.array(pore_water.pressures(stage.water, *self.soil.points.T)))
        if self.wall:
            weighs = stage.wall_weighs | (layout.mesh.at[..., 1].mean(axis=1) < 0)
            forces += self.wall.weight((self._unit_weights * weighs)[layout.in_wall])
        standing = layout.sheet.nodes[self.plate.active[::2]] if self.plate else layout.sheet.nodes
        forces += loads.of_water_outside(layout, stage.water, self.in_place, Sides.of(layout.places, standing))
        for pressure in stage.pressures:
            forces += loads.of_pressure(layout, pressure, self.in_place)
        for force in stage.forces:
            forces += loads.of_force(layout, force)
        return forces

    def _solid_wall(self) -> Solid:
        layout = self.layout
        law = Elastic([self.works.properties[region] for region in np.repeat(layout.mesh.region[layout.in_wall], 3)])
        return Solid(layout.places, layout.triangles[layout.in_wall], law, layout.count)

    def _contacts(self) -> Contacts:
        layout, model, sides = self.layout, self.works.model, self.layout.some(self._touching)
        on_rock = layout.slides_on_rock[self._touching]
        contacts = Contacts(sides, np.where(on_rock[:, None], -1, layout.facing[self._touching]), layout.count)
        strengths, shares = [], []
        for side, normal, rock in zip(self._touching, sides.normal, on_rock, strict=True):
            soil, is_wall = model.problem.materials[layout.mesh.region[side // 3]], layout.in_wall[side // 3]
            adhesion, friction = model.contact(soil, bool(normal[1] < -0.5 if is_wall else normal[1] > 0.5))
            if rock and not is_wall and self.works.rock_friction is not None:
                adhesion, friction = 0.0, self.works.rock_friction
            strengths.append((adhesion, friction))
            shares.append(
                friction / soil.friction if soil.friction else adhesion / soil.cohesion if soil.cohesion else 1.0
            )
        contacts.adhesion, contacts.friction = np.repeat(strengths, 3, axis=0).T
        self._strength_share = np.maximum(shares, _SMOOTHEST)
        return contacts

    def _layers(self) -> members.Layers:
        pieces = [self.layout.along_layer(layer.level, layer.length) for layer in self.works.layers]
        stiffness = np.repeat([layer.stiffness for layer in self.works.layers], [len(each) for each in pieces])
        return members.Layers(Sides.of(self.layout.places, np.vstack(pieces)), stiffness, self.layout.count)
