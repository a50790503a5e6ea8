"""The sections along the stem, the heel and the toe, and the design forces on each.

A positive moment stretches the face that has the main bars: the back of the stem, the top of the heel, and
the bottom of the toe. Between counterforts the stem and the heel span along the wall, and those faces are stretched at
the counterforts.
"""

from typing import NamedTuple

from wallcheck.analysis.actions.site import Site
from wallcheck.analysis.concrete import counterforts, keys, members
from wallcheck.analysis.concrete.base_loads import Overhang
from wallcheck.analysis.keeping import kept
from wallcheck.analysis.rigid import stem
from wallcheck.analysis.rigid.above_section import Part, vertical_load
from wallcheck.analysis.rigid.arrangements import load_cases
from wallcheck.analysis.rigid.load_cases import LoadCase
from wallcheck.analysis.situations import Situation
from wallcheck.mechanics.concrete import Slab
from wallcheck.mechanics.working import BLANK, Sheet
from wallcheck.model.code import HIGH
from wallcheck.model.loads import GroundLoad, StripLoad
from wallcheck.model.units import FORCE, LENGTH, MOMENT
from wallcheck.model.walls import CantileverWall

_IN_BASE = 20  # evenly spaced sections


class SectionForces(NamedTuple):
    shear: float
    moment: float
    tension: float

    @property
    def reversed(self) -> "SectionForces":
        """As the other face has them."""
        return self._replace(moment=-self.moment)

    def on_bars(self, depth: float) -> float:
        """The moment, with any axial tension put wholly on bars at this depth."""
        return self.moment + self.tension * depth


class Section(NamedTuple):
    member: str
    place: float
    """A level in the stem, or x in the base."""
    thickness: float
    slab: Slab | None
    """None where the member has no bars."""
    reverse: Slab | None
    """With the bars that a reversed moment stretches, if there are any."""
    parts: list[Part]
    tension: float = 0.0

    def forces(self, sheet: Sheet = BLANK) -> SectionForces:
        shear = moment = 0.0
        for part in self.parts:
            if sheet.explains and (part.shear or part.moment):
                shear += sheet.let(f"shear_from_{part.name}", part.shear, FORCE)
                moment += sheet.let(f"moment_from_{part.name}", part.moment, MOMENT)
            else:
                shear, moment = shear + part.shear, moment + part.moment
        return SectionForces(
            sheet.let("shear_force", shear, FORCE),
            sheet.let("bending_moment", moment, MOMENT),
            sheet.optional("axial_tension", self.tension, FORCE),
        )


class _Trial(NamedTuple):
    """A section of the heel or the toe, with no more than is needed to tell whether it may govern."""

    place: float
    shear: float
    moment: float
    key: Part | None = None


def along(case: LoadCase[CantileverWall], member: str) -> list[Section]:
    """The whole member, from the joint outwards."""
    return _along(case.situation, case, member)


def for_bending(case: LoadCase[CantileverWall], member: str) -> list[Section]:
    """Those of them that may govern. A slab of one thickness has only its greatest moment in each face."""
    if not _is_even_slab(case, member):
        return along(case, member)
    trials = _trials(case.situation, case, member)
    extremes = {min(trials, key=lambda each: each.moment), max(trials, key=lambda each: each.moment)}
    return [_in_slab(case, member, each) for each in trials if each in extremes]


def for_shear(case: LoadCase[CantileverWall], member: str) -> list[Section]:
    """The same for shear, which a slab resists differently on each face.

    Within d of the stem, shear that presses the toe against it goes straight into the stem, and is passed over.
    """
    if not _is_even_slab(case, member):
        return along(case, member)
    trials, (slab, _) = _trials(case.situation, case, member), _slabs_in_base(case.situation.site, member)
    if member == "toe" and slab:
        nearest = max(0.0, trials[0].place - slab.depth)
        at_d = _Trial(nearest, *_overhang(case.situation, case, member).forces(nearest))
        trials = [at_d, *(each for each in trials if each.place < nearest or each.shear < 0)]
    faces = [each for each in trials if each.moment >= -1e-9], [each for each in trials if each.moment < -1e-9]
    extremes = {max(face, key=lambda each: abs(each.shear)) for face in faces if face}
    return [_in_slab(case, member, each) for each in trials if each in extremes]


def show(case: LoadCase[CantileverWall], section: Section, sheet: Sheet) -> tuple[str, ...]:
    """Say where a section is and how its forces were found. This gives back any warnings about that."""
    warnings: tuple[str, ...] = ()
    if section.member == "stem":
        warnings = stem.show(case, section.place, sheet)
    elif sheet.explains:
        sheet.given("x_of_section", section.place, LENGTH)
        sheet.describe(f"{case.method}; linear pressure under the base")
    if (ribs := case.design.wall.counterforts) and section.member != "toe":
        sheet.describe("strips that span between the counterforts")
        sheet.given("clear_span", ribs.clear_span, LENGTH)
    if section.slab:
        sheet.describe(section.slab.concrete.code)
    return warnings


def where(wall: CantileverWall, section: Section) -> str:
    """A note, if the stem has several segments."""
    return (
        f"in the {wall.segment_at(section.place).name}" if section.member == "stem" and len(wall.segments) > 1 else ""
    )


@kept
def _along(situation: Situation[CantileverWall], case: LoadCase[CantileverWall], member: str) -> list[Section]:
    site, wall = situation.site, situation.design.wall
    if _is_even_slab(case, member):
        return [_in_slab(case, member, each) for each in _trials(situation, case, member)]
    if member == "stem":
        if (twin := _alike_on_stem(case)) is not case:
            return _along(situation, twin, member)
        return [section for level in _levels(site) for section in _in_stem(case, level)]
    ribs, slabs = counterforts.of(wall), _slabs_in_base(site, member)
    pressures = {x: counterforts.on_heel(case, ribs, x) for x in (*_places(site, member), wall.base_width)}
    parts = [(x, part) for x, pressure in pressures.items() for part in counterforts.strip(ribs, pressure)]
    return [Section(member, x, wall.stem.foot, *slabs, [part]) for x, part in parts]


def _is_even_slab(case: LoadCase[CantileverWall], member: str) -> bool:
    """It has one thickness, and stands out from the stem."""
    return member == "toe" or (member == "heel" and not case.design.wall.counterforts)


@kept
def _overhang(situation: Situation[CantileverWall], case: LoadCase[CantileverWall], member: str) -> Overhang:
    return Overhang(case, member)


@kept
def _trials(situation: Situation[CantileverWall], case: LoadCase[CantileverWall], member: str) -> list[_Trial]:
    overhang = _overhang(situation, case, member)
    found = [_Trial(x, *overhang.forces(x)) for x in _places(situation.site, member)]
    # The sliding check may rely on a key, or it may not come to that. So the base is checked both ways.
    keyed = [(each, keys.on_base(case, member, each.place)) for each in found] if situation.design.wall.key else []
    return found + [each._replace(moment=each.moment + key.moment, key=key) for each, key in keyed if key.moment]


def _in_slab(case: LoadCase[CantileverWall], member: str, trial: _Trial) -> Section:
    parts = _overhang(case.situation, case, member).parts(trial.place) + ([trial.key] if trial.key else [])
    return Section(member, trial.place, case.design.wall.stem.foot, *_slabs_in_base(case.situation.site, member), parts)


def _alike_on_stem(case: LoadCase[CantileverWall]) -> LoadCase[CantileverWall]:
    """The first case that differs only in its weights. Those bend no stem that is neither shaken nor propped."""
    if case.shaking or case.reactions:
        return case
    levels = case.levels._replace(weights=HIGH)
    alike = (each for each in load_cases(case.situation) if each.placings is case.placings and each.levels == levels)
    return next(alike, case)


@kept
def _levels(site: Site[CantileverWall]) -> list[float]:
    return [level for level in stem.levels(site.design) if site.design.wall.segment_at(level).masonry is None]


@kept
def _slabs_in_base(site: Site[CantileverWall], member: str) -> tuple[Slab | None, Slab | None]:
    return members.slabs(site.design.wall, member)


def _in_stem(case: LoadCase[CantileverWall], level: float) -> list[Section]:
    thickness, slab, reverse = _of_stem(case.situation.site, level)
    if ribs := case.design.wall.counterforts:
        strip = counterforts.strip(ribs, counterforts.on_stem(case, ribs, level))
        return [Section("stem", level, thickness, slab, reverse, [part]) for part in strip]
    tension = max(0.0, -vertical_load(case, level))
    return [Section("stem", level, thickness, slab, reverse, stem.actions(case, level), tension)]


@kept
def _of_stem(site: Site[CantileverWall], level: float) -> tuple[float, Slab | None, Slab | None]:
    return stem.thickness(site.design.wall, level), *members.slabs(site.design.wall, "stem", level)


@kept
def _places(site: Site[CantileverWall], member: str) -> list[float]:
    """Evenly spaced ones, and both sides of each edge of a load over the heel."""
    design = site.design
    joint, end = members.span(design.wall, member)
    offsets = [load.offset for load in design.loads_of(GroundLoad)]
    offsets += [load.offset + load.width for load in design.loads_of(StripLoad)]
    edges = [x for x in (design.wall.crest_x + offset for offset in offsets) if joint + 1e-6 < x < end - 1e-6]
    evenly = [joint + (end - joint) * step / _IN_BASE for step in range(_IN_BASE)]
    return evenly + [x + side for x in edges for side in (-1e-6, 1e-6)]
