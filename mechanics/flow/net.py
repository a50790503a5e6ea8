"""The heads that a steady flow has, and the solver that finds them."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy import sparse
from scipy.sparse.linalg import spsolve
from skfem import Basis, BilinearForm, ElementQuad1, MeshQuad

from wallcheck.mechanics import NoSolution
from wallcheck.mechanics.heads import Heads
from wallcheck.model.points import Line

Array = NDArray[np.float64]
Mask = NDArray[np.bool_]

SHEET = 1e-4
"""Half the thickness that a wall is given, in m."""
_TIGHT, _DRY = 1e-9, 1e-5
"""What is left of the least permeability in air, rock or a wall, and of a soil's own above the water."""
_ITERATIONS, _TOLERANCE = 150, 2e-4


class Domain(NamedTuple):
    """Arrays of nodes or of cells have a row for each x and a column for each y."""

    xs: Array
    ys: Array
    horizontal: Array
    vertical: Array
    """The permeabilities of each cell, which are 0 outside the soil."""
    fixed: Array
    """The head at each node where it is known, and otherwise not a number."""
    may_seep: Mask
    """The nodes at which water can leave freely. Where there are any, the water table is to be found too."""


@dataclass(frozen=True)
class FlowNet:
    domain: Domain
    heads: Array
    stream: Array
    """At the middle of each column of cells, the flow towards lower x that passes below each y."""
    discharge: float
    has_wall: bool

    @cached_property
    def between_nodes(self) -> Heads:
        xs, ys = self.domain.xs.tolist(), self.domain.ys.tolist()
        return Heads(xs, ys, self.heads.tolist(), SHEET if self.has_wall else 0.0)

    def water_table(self) -> Line:
        """In each column of nodes, the highest level at which the pressure is zero."""
        ys, points = self.domain.ys, []
        for x, heads in zip(self.domain.xs.tolist(), self.heads, strict=True):
            pressure = heads - ys
            wet = np.flatnonzero(pressure >= -1e-9)
            j = int(wet[-1]) if len(wet) else -1
            if 0 <= j < len(ys) - 1:
                level = ys[j] + (ys[j + 1] - ys[j]) * pressure[j] / (pressure[j] - pressure[j + 1])
            else:
                level = heads[max(j, 0)]
            points.append((x, float(level)))
        return tuple(points)


def solve(domain: Domain, has_wall: bool) -> FlowNet:
    """Soil above the water table loses its permeability, and that is repeated until the table stays put."""
    xs, ys, horizontal, vertical, fixed, may_seep = domain
    system, levels = _System(xs, ys), np.broadcast_to(ys, fixed.shape)
    tight = _TIGHT * float(vertical[vertical > 0].min())
    in_soil = at_nodes_of(horizontal > 0)
    wetness, seeping, heads = np.ones_like(horizontal), may_seep.copy(), np.zeros(fixed.shape)
    for iteration in range(_ITERATIONS):
        before, along = heads, horizontal * wetness + tight
        known = np.where(np.isnan(fixed) & seeping, levels, fixed)
        heads, inflow = system.solve(along, vertical * wetness + tight, known)
        change = float(np.abs(heads - before)[in_soil & (heads >= levels)].max(initial=0.0))
        if not may_seep.any() or (iteration and change < _TOLERANCE * float(np.ptp(heads[in_soil]) + 1e-3)):
            return FlowNet(
                domain, heads, _stream(domain, along, heads, inflow), float(inflow.clip(min=0.0).sum()), has_wall
            )
        seeping = may_seep & np.where(seeping, inflow <= 0, heads > levels)
        target = _wetness(_in_cells(heads - levels) / np.diff(ys))
        wetness *= (target / wetness) ** (0.4 if iteration < 50 else 0.15)
    raise NoSolution("the water table of the seepage does not settle; give it as ground.water, with no flow")


def _wetness(pressure: Array) -> Array:
    """The share of its permeability that a cell has, from the pressure at its middle in heights of the cell.

    It falls off gradually above the water table. With a sudden fall, water that drips from a core never settles.
    """
    above = 0.5 / (1 - 2 / 3 * np.minimum(pressure, 0.0)) ** 3
    return np.clip(np.where(pressure > 0, 0.5 + pressure, above), _DRY, 1.0)


class _System:
    """Each cell's matrices are worked out once, and scaled by its permeabilities."""

    def __init__(self, xs: Array, ys: Array) -> None:
        mesh = MeshQuad.init_tensor(xs, ys)
        basis = Basis(mesh, ElementQuad1(), intorder=2)
        self._along = BilinearForm(lambda u, v, _: u.grad[0] * v.grad[0]).elemental(basis)
        self._up = BilinearForm(lambda u, v, _: u.grad[1] * v.grad[1]).elemental(basis)
        nodes = np.searchsorted(xs, mesh.p[0]) * len(ys) + np.searchsorted(ys, mesh.p[1])
        x, y = mesh.p[:, mesh.t].mean(axis=1)
        self._cells, self._pairs = (np.searchsorted(xs, x) - 1, np.searchsorted(ys, y) - 1), nodes[self._along.indices]

    def solve(self, horizontal: Array, vertical: Array, known: Array) -> tuple[Array, Array]:
        """The head at each node, and the flow that enters there."""
        parts = ((self._along, horizontal), (self._up, vertical))
        entries = sum(each.data.reshape(16, -1) * permeability[self._cells] for each, permeability in parts)
        matrix = sparse.csr_array((np.ravel(entries), tuple(self._pairs)), shape=(known.size, known.size))
        free, heads = np.isnan(known).ravel(), np.nan_to_num(known).ravel()
        heads[free] = spsolve(matrix[free][:, free].tocsc(), -(matrix @ heads)[free], permc_spec="MMD_AT_PLUS_A")
        return heads.reshape(known.shape), np.where(free, 0.0, matrix @ heads).reshape(known.shape)


def _stream(domain: Domain, permeability: Array, heads: Array, inflow: Array) -> Array:
    gradient = np.diff(heads[:, 1:] + heads[:, :-1], axis=0) / (2 * np.diff(domain.xs)[:, None])
    below = np.cumsum(np.pad(permeability * gradient * np.diff(domain.ys), ((0, 0), (1, 0))), axis=1)
    return np.asarray(below + np.cumsum(inflow[:-1, 0])[:, None] - inflow[0, 0])


def _in_cells(at_nodes: Array) -> Array:
    return np.asarray((at_nodes[1:, 1:] + at_nodes[1:, :-1] + at_nodes[:-1, 1:] + at_nodes[:-1, :-1]) / 4)


def at_nodes_of(cells: Mask) -> Mask:
    """The nodes that touch any of these cells."""
    return np.asarray(_in_cells(np.pad(cells, 1).astype(float)) > 0)
