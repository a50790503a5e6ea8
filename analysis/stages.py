"""An embedded wall as it stands in one stage of its construction, as a design of its own."""

import math
from dataclasses import replace
from itertools import zip_longest

from wallcheck.model.design import Design, Stage
from wallcheck.model.loads import Action
from wallcheck.model.walls import EmbeddedWall

BELOW_PROP = 0.5
"""In the usual sequence, the ground is dug this far below a prop before the prop goes in."""
HIGH_PROP = 0.25
"""Of the retained height. The wall is taken to stand as a cantilever until a prop no deeper than this goes in."""


def starts_high(wall: EmbeddedWall) -> bool:
    return wall.height - max(prop.level for prop in wall.props) <= HIGH_PROP * wall.nominal_height + 1e-6


def design_in(design: Design[EmbeddedWall], stage: Stage, in_service: bool = False) -> Design[EmbeddedWall]:
    """Ground in front slopes only once the digging is complete."""
    wall, ground = design.wall, replace(design.ground, water=stage.water)
    if stage.floor > wall.embedment + 1e-9:
        ground = replace(ground, front_slope=0.0, front_drop=math.inf)
    methods = replace(design.methods, unplanned_excavation=0.0 if in_service else stage.overdig, in_stages=False)
    if wall.props and not stage.props:
        methods = replace(methods, equilibrium="full")
    return replace(
        design,
        wall=replace(wall, embedment=stage.floor, props=stage.props),
        ground=ground,
        loads=tuple(load for load in design.loads if load.name not in stage.absent),
        methods=methods,
        stages=(),
        seismic=None,
        flood=None,
        drawdown=None,
    )


def title(design: Design, stage: Stage) -> str:
    number = next(number for number, each in enumerate(design.stages, 1) if each is stage)
    return f"stage {number}: {stage.name}"


def worse_than_finished(design: Design[EmbeddedWall], supports_count: bool) -> dict[str, Design[EmbeddedWall]]:
    """By title, the stages in which the ground may be nearer to failure than at full depth with every prop.

    Those have higher water behind, or lower water in front. Where `supports_count`, they include the deepest dig with
    each lesser set of props. No accident or earthquake is taken to strike during construction.
    """
    if not design.methods.in_stages:
        return {}
    water, found = design.ground.water, dict[Stage, str]()
    for stage, after in zip_longest(design.stages, design.stages[1:]):
        is_wetter = stage.water.behind > water.behind or stage.water.front < water.front
        lacks_props = supports_count and len(stage.props) < len(design.wall.props)
        is_dug_further = after and after.props == stage.props and after.floor < stage.floor
        if (is_wetter or (lacks_props and not is_dug_further)) and stage.floor < design.wall.height:
            found.setdefault(stage._replace(name="", long_term=False), title(design, stage))
    lasting = tuple(load for load in design.loads if load.action not in (Action.ACCIDENTAL, Action.SEISMIC))
    return {name: design_in(replace(design, loads=lasting), stage) for stage, name in found.items()}
