"""The mesh of `movement` as a VTK file, for ParaView."""

import tempfile
from pathlib import Path

import meshio
import numpy as np

from wallcheck.mechanics.elements.mesh import Array
from wallcheck.reports.calculation.contents import Field


def text(field: Field) -> str:
    """Displacements are in the unit of the coordinates, so that ParaView can warp by them."""

    def in_space(plane: Array) -> Array:
        return np.column_stack([plane, np.zeros(len(plane))])

    lines = [("line3", np.array(field.members))] if field.members else []
    on_lines = [np.zeros(len(field.members))] * len(lines)
    cell_data = {
        name if name == "strength_used" else f"{name}_{field.stress_unit}": [values, *on_lines]
        for name, values in field.in_triangles.items()
    }
    cell_data["structure"] = [field.in_wall.astype(float), *(zeros + 1 for zeros in on_lines)]
    mesh = meshio.Mesh(
        in_space(field.places),
        [("triangle6", field.triangles), *lines],
        point_data={"displacement": in_space(field.movements)},
        cell_data=cell_data,
    )
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "field.vtu")
        mesh.write(path)
        return path.read_text(encoding="utf-8")
