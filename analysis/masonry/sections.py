"""The sections up a masonry stem, with their design forces and their capacities."""

from typing import NamedTuple

from wallcheck.analysis.keeping import kept
from wallcheck.analysis.rigid import stem
from wallcheck.analysis.rigid.above_section import Part, vertical_load
from wallcheck.analysis.rigid.arrangements import worst_cases
from wallcheck.analysis.rigid.load_cases import LoadCase
from wallcheck.analysis.situations import Analysis, Situation
from wallcheck.mechanics import NoSolution
from wallcheck.mechanics.geometry import centre_x
from wallcheck.mechanics.masonry import en1996, tms402
from wallcheck.mechanics.masonry.panel import Panel, elastic_moment
from wallcheck.mechanics.working import BLANK, Sheet
from wallcheck.model.code import LimitState
from wallcheck.model.design import Design
from wallcheck.model.loads import GroundLoad, LateralPressure, WallLoad
from wallcheck.model.members import Masonry, StemSegment
from wallcheck.model.units import FORCE, MOMENT
from wallcheck.model.walls import CantileverWall


class Section(NamedTuple):
    level: float
    segment: StemSegment
    panel: Panel
    """With the bars that the moment stretches."""
    parts: list[Part]
    normal: float
    swaying: float
    """The part of the normal force that bends a slender stem further."""
    effective_height: float
    is_dry: bool
    """The stem retains neither earth nor water above it."""

    def shear(self, sheet: Sheet) -> float:
        return abs(sheet.let("shear_force", sum(part.shear for part in self.parts), FORCE))

    def moment(self, sheet: Sheet) -> float:
        """Its size. Slenderness adds N·h²/(2000·t) (EN 1996-1-1, 6.6.2), and under that code N·h/450 (5.5.1.1)."""
        first = abs(sheet.let("bending_moment", sum(part.moment for part in self.parts), MOMENT))
        height = self.effective_height
        sway = height**2 / (2000 * self.panel.thickness) + (height / 450 if self.panel.european else 0.0)
        return first + sheet.let("moment_from_slenderness", self.swaying * sway, MOMENT)


def exist(design: Design[CantileverWall]) -> bool:
    return any(segment.masonry for segment in design.wall.segments)


def limit_state(design: Design[CantileverWall]) -> LimitState:
    allowable = any(segment.masonry and segment.masonry.allowable for segment in design.wall.segments)
    return LimitState.WORKING_STRESS if allowable else LimitState.STRUCTURE


def along(case: LoadCase[CantileverWall]) -> list[Section]:
    return _along(case.situation, case)


def panel_at(wall: CantileverWall, masonry: Masonry, level: float, reverse: bool) -> Panel:
    """With no bars of its own, the front face has those of the back, at whatever depth that leaves them."""
    segment, thickness = wall.segment_at(level), stem.thickness(wall, level)
    bars = segment.bars
    if reverse and bars:
        bars = segment.front_bars or bars._replace(cover=thickness - bars.cover - bars.diameter)
    return Panel(thickness, masonry, bars)


def effective_height(wall: CantileverWall) -> float:
    """Twice the height of a cantilever. A propped stem has its span, or twice what stands above the prop."""
    if wall.prop is None:
        return 2 * (wall.height - wall.stem.foot)
    return max(wall.prop.level - wall.stem.foot, 2 * (wall.height - wall.prop.level))


def moment_capacity(section: Section, sheet: Sheet) -> float:
    if section.panel.european:
        return en1996.moment(section.panel, section.normal, section.is_dry, sheet)
    return tms402.moment(section.panel, section.normal, section.effective_height, sheet)


def share_used(analysis: Analysis[CantileverWall], segment: StemSegment) -> float:
    """Of a segment's capacity in bending. It is all of it where the forces are not known."""

    def share(case: LoadCase[CantileverWall]) -> float:
        own = (section for section in along(case) if section.segment == segment)
        return max((each.moment(BLANK) / max(moment_capacity(each, BLANK), 1e-12) for each in own), default=0.0)

    try:
        situations = analysis.situations(LimitState.STRUCTURE)
        return min(1.0, max(share(case) for each in situations for case in worst_cases(each, share)))
    except NoSolution:
        return 1.0


def service_moment(panel: Panel, normal: float, height: float) -> float:
    """By allowable stresses. EN 1996 has none, so it takes those of concrete, and with no bars allows no tension."""
    masonry = panel.masonry
    if not panel.european:
        return tms402.moment(panel._replace(masonry=masonry._replace(allowable=True)), normal, height)
    if panel.bars:
        return elastic_moment(panel, 0.8 * masonry.yield_strength, 0.6 * masonry.strength)
    return max(0.0, normal) * panel.thickness / 6


def show(case: LoadCase[CantileverWall], section: Section, sheet: Sheet) -> tuple[str, ...]:
    masonry = section.panel.masonry
    warnings = stem.show(case, section.level, sheet)
    how = " by allowable stresses" if masonry.allowable else ""
    sheet.describe(f"{masonry.code}{how}, {'reinforced' if section.panel.bars else 'unreinforced'}")
    return warnings


def where(wall: CantileverWall, section: Section) -> str:
    return f"in the {section.segment.name}" if len(wall.segments) > 1 else ""


def _retains_nothing(design: Design[CantileverWall]) -> bool:
    """The ground is level, equally high on both sides, and unloaded."""
    is_even = design.ground.surface.is_level and design.wall.fill_level <= design.wall.embedment + 1e-3
    return is_even and not design.ground.front_slope and not any(isinstance(x, GroundLoad) for x in design.loads)


@kept
def _along(situation: Situation[CantileverWall], case: LoadCase[CantileverWall]) -> list[Section]:
    design, wall, found = situation.design, situation.design.wall, []
    wetted = max(
        0.0 if _retains_nothing(design) else wall.fill_level, design.ground.water.behind, design.ground.water.front
    )
    lasting = [load.top for load in design.loads_of(LateralPressure) if not load.variable]
    lasting += [x.level + 1e-9 for x in design.loads_of(WallLoad) if not x.variable and (x.horizontal or x.moment)]
    for level in stem.levels(design):
        segment = wall.segment_at(level)
        if segment.masonry is None:
            continue
        weight, loads = stem.own_weight(case, level), vertical_load(case, level)
        parts = [
            *stem.actions(case, level),
            Part("own_weight", 0.0, weight.force * centre_x(wall, level) - weight.times_x),
        ]
        found.append(
            Section(
                level=level,
                segment=segment,
                panel=panel_at(wall, segment.masonry, level, reverse=sum(part.moment for part in parts) < 0),
                parts=parts,
                normal=weight.force + loads,
                swaying=max(0.0, weight.force / 3 + loads),
                effective_height=effective_height(wall),
                is_dry=level >= max([wetted, *lasting]) - 1e-6,
            )
        )
    return found
