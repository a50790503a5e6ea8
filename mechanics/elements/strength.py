"""The strength of the soil, and of its contacts, as both bounds take it."""

import math

import numpy as np

from wallcheck.mechanics.elements import work
from wallcheck.mechanics.elements.kinematics import Edges, Kinematics
from wallcheck.mechanics.elements.mesh import Array, Indices
from wallcheck.mechanics.elements.model import Model

SKIN_DEPTH = 0.15
"""Of the height of the model."""


def reduced(cohesion: Array, friction: Array, z: float | Array, dilation: float | None) -> tuple[Array, Array]:
    """c and tan φ times z. Davis's factor takes the reduced angles (procedure B of Tschuchnigg et al., 2015)."""
    scale = np.full(len(friction), z)
    if dilation is not None:
        phi = np.arctan(z * friction)
        psi = np.minimum(phi, np.arctan(z * math.tan(dilation)))
        scale *= np.cos(psi) * np.cos(phi) / (1 - np.sin(psi) * np.sin(phi))
    return scale * cohesion, scale * friction


def cut_off(model: Model, cohesion: Array) -> Indices:
    """Which of these points need a tension cut-off. Soil with no cohesion has no tension to cut off.

    A crack fills with groundwater, in undrained soil too. So the least compression is the pore pressure.
    """
    return np.flatnonzero((cohesion > 0) & model.tension_cut_off)


def of_contacts(model: Model, field: Kinematics, edges: Edges) -> Array:
    """Adhesion and tan δ on each edge. Against rock they are the soil's own."""
    soils = (model.problem.materials[region] for region in field.mesh.region[edges.triangle])
    found = [
        soil[2:4] if edges is field.on_rock else model.contact(soil, edges is field.wall_on_rock or n_y > 0.5)
        for soil, (_, n_y) in zip(soils, edges.normal, strict=True)
    ]
    return np.reshape(found, (-1, 2)).T


def parting(adhesion: Array, friction: Array) -> Array:
    """Adhesion needs contact, so the shear on a face is also at most this times the effective pressure on it."""
    return np.where(adhesion > 0, np.maximum(friction, 1.0), 1 + friction)


def in_gap(model: Model, field: Kinematics, edges: Edges, points: Array) -> Array:
    """The pressure, beyond the groundwater's, of water that fills a gap behind the wall as deep as a crack can go."""
    if not (model.water_in_crack and edges is field.on_wall and len(points)):
        return np.zeros(len(points))
    weight, _, cohesion, friction, _ = np.array(model.problem.materials)[field.mesh.region[edges.triangle]].T
    top, crack = model.structure.front[-1][1], 2 * cohesion * (friction + np.hypot(1, friction)) / weight
    excess = model.problem.water_weight * (top - points[:, 1]) - work.pressure_in_soil(
        model, field, points, edges.triangle
    )
    return np.asarray(np.maximum(excess, 0.0) * ((edges.normal[:, 0] < -0.1) & (top - edges.at(0.5)[:, 1] < crack)))


def rough_stress(model: Model, field: Kinematics, points: Array, triangles: Indices) -> Array:
    """A rough vertical effective stress, which only scales a margin."""
    ground_x, ground_y = np.array(model.problem.section.ground).T
    stress = work.overburden(model, points) - work.pressure_in_soil(model, field, points, triangles)
    stress += work.pore_pressure(model, np.array([points[:, 0], np.interp(points[:, 0], ground_x, ground_y)]).T)
    return np.maximum(stress, 0.0)


def at_load_edges(model: Model, points: Array, cohesion: Array) -> Array:
    """More cohesion around each edge of a load, where soil with none would fail on a vanishing scale at any factor."""
    problem, found = model.problem, np.zeros(len(points))
    ground_x, ground_y = np.array(problem.section.ground).T
    weight = max(material.unit_weight for material in problem.materials)
    for left, right, size in problem.pressures:
        reach = min(0.5 * size / weight, 0.15 * model.size)
        for x in (left, right):
            at_wall = model.structure.front and abs(x - model.structure.crest) < 1e-6
            if model.window.left < x < model.window.right and not at_wall:
                found += size / 5 * (np.linalg.norm(points - (x, np.interp(x, ground_x, ground_y)), axis=1) < reach)
    return np.maximum(found - cohesion, 0.0)


def in_skin(model: Model, points: Array) -> Array:
    """More cohesion close under sloping ground and around each strip load, where the ground may fail by itself.

    It is a quarter of the weight of the skin, and a tenth of the load.
    """
    (ground_x, ground_y), (x, y) = np.array(model.problem.section.ground).T, points.T
    skin, weight = SKIN_DEPTH * model.size, max(material.unit_weight for material in model.problem.materials)
    piece = np.clip(np.searchsorted(ground_x, x) - 1, 0, len(ground_x) - 2)
    sloping, depth = np.abs(np.diff(ground_y))[piece] > 1e-6, np.interp(x, ground_x, ground_y) - y
    found: Array = weight * skin / 4 * (sloping & (depth < skin))
    for left, right, size in model.problem.pressures:
        if math.isfinite(right - left):
            reach = max(right - left, skin)
            found += size / 10 * ((left - reach < x) & (x < right + reach) & (depth < reach))
        else:
            found += size / 10 * (sloping & (depth < skin) & (left < x))
    return found
