"""The parts of a block wall that could come away: all that lies above a layer, and the blocks above the top one."""

import math
from dataclasses import replace
from typing import NamedTuple

from wallcheck.analysis import MissingInput
from wallcheck.analysis.actions.site import Site
from wallcheck.analysis.keeping import kept
from wallcheck.analysis.mse import layers, tensions
from wallcheck.analysis.mse.tensions import LayerCase
from wallcheck.analysis.rigid import upper_part
from wallcheck.analysis.rigid.arrangements import load_cases
from wallcheck.analysis.rigid.load_cases import LoadCase
from wallcheck.analysis.scenarios import label
from wallcheck.analysis.situations import Analysis, Situation
from wallcheck.analysis.verdicts import Verdict
from wallcheck.mechanics.geometry import face_x
from wallcheck.model.design import Design
from wallcheck.model.ground import Layer
from wallcheck.model.points import Point
from wallcheck.model.units import LENGTH
from wallcheck.model.walls import Faces, Facing, GravityWall, MseWall

FROM_MEMORY = "NCMA's rule for this check is quoted from memory, and has no published case among the tests"


class Above(NamedTuple):
    """The forces on the reinforced block above a layer."""

    forces: LoadCase[MseWall]
    on: LayerCase

    @property
    def arrangement(self) -> str:
        return label(self.on.name, self.forces.arrangement)


class Crest(NamedTuple):
    """The forces on the blocks above the top layer, or above a higher joint."""

    forces: LoadCase[GravityWall]
    name: str
    """Of a higher joint."""

    @property
    def arrangement(self) -> str:
        return label(self.name, self.forces.arrangement)


def exist(design: Design[MseWall]) -> bool:
    return design.wall.facing is not None


def facing_of(wall: MseWall) -> Facing:
    if wall.facing is None:
        raise MissingInput("wall.blocks")
    return wall.facing


def warnings(verdict: Verdict) -> tuple[str, ...]:
    """A rule that could not be confirmed warns where it decides the wall, or nearly does."""
    return (FROM_MEMORY,) if verdict.severity > 0.9 else ()


def above_layers(situation: Situation[MseWall]) -> list[Above]:
    """A layer on the base is left to `sliding`."""
    found = []
    for on in (case for case in tensions.cases(situation) if case.layer.level > 0):
        wall = situation.design.wall
        gap = (wall.layers[on.number - 1].level if on.number else wall.height) - on.layer.level
        shortening = min(gap / math.tan(layers.plane_angle(situation)), (wall.base_width - wall.facing_width) / 2)
        upper = situation.of_another(_block_above(situation.site, on.layer.level, shortening))
        found += [Above(case, on) for case in load_cases(upper)]
    return found


def crest(situation: Situation[MseWall]) -> list[Crest]:
    return _blocks_above(situation, situation.design.wall.layers[0].level, "") + higher_joints(situation)


def higher_joints(situation: Situation[MseWall]) -> list[Crest]:
    """Those above the top layer. A load on the crest may move the top course alone."""
    wall, found = situation.design.wall, []
    course = facing_of(wall).course
    for level in (course * number for number in range(1, math.ceil(wall.height / course - 1e-3))):
        if level > wall.layers[0].level + 1e-3:
            name = f"joint {LENGTH.show(wall.height - level, situation.design.units)} down"
            found += _blocks_above(situation, level, name)
    return found


def _blocks_above(situation: Situation[MseWall], level: float, name: str) -> list[Crest]:
    return [Crest(case, name) for case in load_cases(situation.of_another(_crest(situation.site, level)))]


def _faces_above(wall: MseWall, level: float) -> tuple[Faces, Point]:
    """With their own origin, and that origin."""
    origin = (face_x(wall.front, level), level)
    return Faces._make(
        upper_part.moved(upper_part.face_above(face, level), origin) for face in (wall.front, wall.back)
    ), origin


@kept
def _block_above(site: Site[MseWall], level: float, shortening: float) -> Analysis[MseWall]:
    """A slip along a layer can leave it early, and rise to the end of the layer above. So the block is shorter."""
    wall = site.design.wall
    faces, origin = _faces_above(wall, level)
    part = replace(
        wall,
        height=faces.height,
        embedment=wall.embedment - level,
        base_width=wall.base_width - shortening,
        front=faces.front,
        back=faces.back,
    )
    return Analysis(upper_part.design_of(site.design, part, origin))


@kept
def _crest(site: Site[MseWall], level: float) -> Analysis[GravityWall]:
    """A gravity wall that retains the reinforced fill, with the code's friction on its back."""
    design, wall, facing = site.design, site.design.wall, facing_of(site.design.wall)
    faces, origin = _faces_above(wall, level)
    part = GravityWall(
        height=faces.height,
        embedment=wall.embedment - level,
        base_width=facing.width,
        front=faces.front,
        back=faces.back,
        upright=faces,
        unit_weight=facing.unit_weight,
        joints=facing.joints,
    )
    upper = upper_part.design_of(design, part, origin)
    fill = (
        Layer(math.inf, faces.height, design.ground.retained[0].soil),
        Layer(faces.height, 0.0, replace(wall.fill, cohesion=0.0)),
    )
    theory = "coulomb" if layers.is_ncma(design) else "rankine"
    methods = replace(
        design.methods, earth_pressure=theory, wall_friction_angle=None, fluid_weight=None, coulomb_hint=""
    )
    return Analysis(replace(upper, ground=replace(upper.ground, retained=fill), methods=methods))
