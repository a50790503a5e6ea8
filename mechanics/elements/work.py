"""The work of weights, water and loads on a field of velocity."""

import numpy as np

from wallcheck.mechanics import pore_water
from wallcheck.mechanics.elements.kinematics import Edges, Kinematics
from wallcheck.mechanics.elements.mesh import Array, Indices
from wallcheck.mechanics.elements.model import Model

GAUSS = (0.5 - 0.5 / 3**0.5, 0.5 + 0.5 / 3**0.5)


def pore_pressure(model: Model, points: Array) -> Array:
    return np.array(pore_water.pressures(model.problem, *points.T))


def pressure_in_soil(model: Model, field: Kinematics, points: Array, triangles: Indices) -> Array:
    """At a point of each of some triangles, and on that triangle's side of any step."""
    mesh = field.mesh
    inside = points + 1e-6 * (mesh.at[triangles].mean(axis=1) - points)
    ru = np.array([material.ru for material in model.problem.materials])[mesh.region[triangles]]
    found = pore_pressure(model, inside)
    return np.maximum(found, ru * overburden(model, inside)) if ru.any() else found


def overburden(model: Model, points: Array) -> Array:
    """The total weight of the ground above each point."""
    problem, (x, y) = model.problem, points.T
    stress = np.zeros(len(x))
    for left, right, column in problem.section.strips:
        inside, above = np.flatnonzero((x >= left) & (x < right)), 0.0
        for cell in column:
            top = cell.left + (cell.right - cell.left) * (x[inside] - left) / (right - left)
            weight = problem.materials[cell.region][cell.wet]
            stress[inside] += (weight - above) * np.maximum(top - y[inside], 0.0)
            above = weight
    return stress


def of_free_water(model: Model, edges: Edges, points: Array) -> Array:
    """The traction along x and y at a point of each edge, with Westergaard's pull in an earthquake."""
    (n_x, n_y), static = (
        edges.normal.T,
        pore_pressure(model, points + 1e-6 * (edges.at(0.5) - points) + 1e-7 * edges.normal),
    )
    deepest = pore_pressure(model, np.array(model.problem.section.ground) - np.array([1e-5, 0.0])).max()
    return -np.array([static * n_x + 7 / 8 * model.problem.kh * np.sqrt(deepest * static) * np.abs(n_x), static * n_y])


def of_loads(model: Model, field: Kinematics) -> Array:
    """For a unit of each unknown. Pore pressure is left to the strains and jumps on which it works."""
    problem, mesh = model.problem, field.mesh
    triangles = np.repeat(np.arange(len(mesh)), 3)
    along_x, along_y = field.velocity(((mesh.at + np.roll(mesh.at, -1, axis=1)) / 2).reshape(-1, 2), triangles)
    weights = (
        np.array([material[:2] for material in problem.materials])[mesh.region, mesh.wet.astype(int)] * mesh.areas / 3
    )
    work: Array = -weights[triangles] @ (problem.kh * along_x + (1 + problem.kv) * along_y)

    edges = field.exposed
    upward = Edges._make(part[edges.normal[:, 1] > 1e-9] for part in edges)
    (x_right, _), (x_left, _) = upward.start.T, upward.end.T
    for left, right, size in problem.pressures:
        low, high = np.clip(left, x_left, x_right), np.clip(right, x_left, x_right)
        for share in GAUSS:
            at = upward.at((x_right - low - share * (high - low)) / (x_right - x_left))
            along_x, along_y = field.velocity(at, upward.triangle)
            work -= size * (high - low) / 2 @ (problem.kh * along_x + (1 + problem.kv) * along_y)

    for wetted in (edges, field.exposed_sheet):
        for share in GAUSS:
            at = wetted.at(share)
            along_x, along_y = field.velocity(at, wetted.triangle) if wetted is edges else field.of_wall(at)
            push_x, push_y = of_free_water(model, wetted, at) * wetted.length / 2
            work += push_x @ along_x + push_y @ along_y

    if problem.forces:
        x, y, down, push, couple = np.array(problem.forces).T
        along_x, along_y = field.of_wall(np.array([x, y]).T)
        work += couple @ field.turn_of_wall(y) - push @ along_x - down @ along_y
    return work
