"""The members of a cantilever wall that have bars, for the rules on detailing."""

from typing import NamedTuple

from wallcheck.checks.cases import members
from wallcheck.checks.cases.load_cases import Situation
from wallcheck.mechanics.concrete import Slab
from wallcheck.model.design import Design


class Member(NamedTuple):
    """`arrangement` is its name, and `slab` its section at the joint."""

    arrangement: str
    slab: Slab


def has_bars(design: Design) -> bool:
    return bool(_members(design))


def cases(situation: Situation) -> list[Member]:
    return _members(situation.design)


def _members(design: Design) -> list[Member]:
    names = design.wall.concrete.bars if design.wall.concrete else ()
    return [Member(name, members.reinforced(design.wall, name)) for name in names if members.exists(design, name)]
