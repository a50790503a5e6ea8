"""Every arrangement of factors and loads on an embedded wall. Levels run up from the toe that is built."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import product

from wallcheck.analysis.actions.earth_pressure import EarthPressure
from wallcheck.analysis.actions.loads import Placing, arrangements, levels_of, placings
from wallcheck.analysis.actions.site import Site, level_at_collapse
from wallcheck.analysis.actions.strengths import Strengths
from wallcheck.analysis.keeping import Keeper, kept
from wallcheck.analysis.scenarios import label
from wallcheck.analysis.situations import Situation
from wallcheck.mechanics import pressure
from wallcheck.mechanics.geometry import Plane
from wallcheck.mechanics.pressure import Band
from wallcheck.model.code import Level
from wallcheck.model.design import Design
from wallcheck.model.walls import EmbeddedWall

DEEPEST = 6.0
"""No embedment is sought beyond this many retained heights, or beyond the given one if that is more."""


@dataclass(eq=False)
class EmbeddedCase(Keeper):
    situation: Situation[EmbeddedWall]
    arrangement: str
    placings: tuple[Placing, ...]
    earth_level: Level
    water_level: Level

    def __post_init__(self) -> None:
        super().__init__()
        actions = self.situation.combination.actions
        self.design = self.situation.design
        self.excavation = level_at_collapse(self.design)
        self.factor_on_earth = actions.earth.at(self.earth_level)
        self.factor_on_water = actions.water.at(self.water_level)
        self.design_surcharge = sum(self.factor_on(placing) * placing.surcharge for placing in self.placings)

    def factor_on(self, placing: Placing) -> float:
        return placing.push_factors.at(self.earth_level)

    @property
    def passive_divisor(self) -> float:
        """Under global factors the safety lies elsewhere."""
        if self.design.code.global_factors or self.situation.combination.service:
            return 1.0
        return self.situation.required("passive", self.situation.combination.resistances.passive)


@kept
def embedded_cases(situation: Situation[EmbeddedWall]) -> list[EmbeddedCase]:
    design, actions = situation.design, situation.combination.actions
    earth, ways = _ways(situation.general)
    situation.warnings = earth.warnings + tuple(
        text for way in ways if way[-1].strip for text in way[-1].strip.warnings
    )
    situation.assumptions = earth.assumptions

    cracks_fill = design.methods.water_in_crack and any(row.strength.c for row in earth.rows)
    wet = design.ground.water.behind > -math.inf or cracks_fill
    earth_levels = levels_of("earth", [actions.earth, *(way[0].push_factors for way in ways)])
    water_levels = levels_of("water", [actions.water] if wet else [])
    found = []
    for placed, earth_level, water_level in product(arrangements(ways, situation.choice), earth_levels, water_levels):
        loads = (placing.label.removesuffix(" behind the heel") for placing in placed)
        name = label(situation.arrangement, earth_levels[earth_level], water_levels[water_level], *loads)
        found.append(EmbeddedCase(situation, name, placed, earth_level, water_level))
    return found


@kept
def _ways(situation: Situation[EmbeddedWall]) -> tuple[EarthPressure, list[list[Placing]]]:
    design = situation.design
    earth = earth_behind(situation.site, min(0.0, level_at_collapse(design) - 1e-3), situation.fill)
    return earth, [placings(earth, situation.combination, load) for load in design.loads]


def earth_behind(
    site: Site[EmbeddedWall], toe: float, strengths: Strengths, column: Sequence[Band] = ()
) -> EarthPressure:
    """On the wall down to a toe. `column` replaces the site's bands, where seepage changes their weights."""
    return _earth_behind(site, toe, strengths, tuple(column or site.behind))


@kept
def _earth_behind(site: Site[EmbeddedWall], toe: float, strengths: Strengths, bands: tuple[Band, ...]) -> EarthPressure:
    design = site.design
    height, level = design.wall.height, level_at_collapse(design)
    column = pressure.split(bands, level)
    if len(design.ground.surface.points) > 1 or design.methods.earth_pressure == "wedge":
        for step in range(1, 12):  # a wedge's diagram has few pieces in a band
            column = pressure.split(column, height - step * (height - level) / 5)
    rough = design.methods.earth_pressure not in ("rankine", "fluid_weight")
    return EarthPressure(site, Plane((0.0, toe), (0.0, height)), rough, strengths, column=column)


def lowest_toe(design: Design[EmbeddedWall]) -> float:
    level = level_at_collapse(design)
    return min(0.0, level - DEEPEST * (design.wall.height - level))
