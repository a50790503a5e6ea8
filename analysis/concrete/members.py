"""The stem, heel and toe of a cantilever wall: which of them it has, and their thickness and bars."""

from typing import NamedTuple

from wallcheck.analysis import MissingInput
from wallcheck.analysis.situations import Situation
from wallcheck.mechanics.concrete import Slab
from wallcheck.mechanics.geometry import face_x
from wallcheck.model.design import Design
from wallcheck.model.walls import CantileverWall


class Member(NamedTuple):
    """One that has bars, for the rules on detailing."""

    arrangement: str
    """Its name."""
    slab: Slab
    """Its section at the joint."""


def exists(member: str, design: Design[CantileverWall]) -> bool:
    if member == "stem":
        return True
    joint, end = span(design.wall, member)
    return abs(end - joint) > 1e-6


def is_reinforced(member: str, design: Design[CantileverWall]) -> bool:
    return exists(member, design) and design.wall.concrete is not None


def any_has_bars(design: Design[CantileverWall]) -> bool:
    return bool(_with_bars(design))


def with_bars(situation: Situation[CantileverWall]) -> list[Member]:
    return _with_bars(situation.design)


def span(wall: CantileverWall, member: str) -> tuple[float, float]:
    """The x of the joint of the heel or the toe with the stem, and of its free end."""
    if member == "heel":
        return face_x(wall.back, wall.stem.foot), wall.base_width
    return face_x(wall.front, wall.stem.foot), 0.0


def stem_thickness(wall: CantileverWall, level: float) -> float:
    return face_x(wall.back, level) - face_x(wall.front, level)


def slab(wall: CantileverWall, member: str, thickness: float) -> Slab | None:
    """None where the member has no bars."""
    if wall.concrete and member in wall.concrete.bars:
        return Slab.of(thickness, wall.concrete.bars[member], wall.concrete)
    return None


def reinforced(wall: CantileverWall, member: str) -> Slab:
    """At the joint. Raises MissingInput."""
    found = slab(wall, member, stem_thickness(wall, wall.stem.foot) if member == "stem" else wall.stem.foot)
    if found is None:
        raise MissingInput(lacking(wall, member))
    return found


def lacking(wall: CantileverWall, member: str) -> str:
    """The key to add, if the member has no bars."""
    if wall.concrete is None:
        return "wall.bars"
    return "" if member in wall.concrete.bars else f"wall.bars.{member}"


def _with_bars(design: Design[CantileverWall]) -> list[Member]:
    names = design.wall.concrete.bars if design.wall.concrete else ()
    return [Member(name, reinforced(design.wall, name)) for name in names if exists(name, design)]
