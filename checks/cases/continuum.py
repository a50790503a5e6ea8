"""A design as a model for finite elements."""

import math
from dataclasses import replace
from functools import partial

from wallcheck.checks.cases import mass, ties
from wallcheck.checks.cases.load_cases import Situation
from wallcheck.checks.cases.mass import Arrangement
from wallcheck.checks.cases.strengths import interface_friction
from wallcheck.mechanics import section
from wallcheck.mechanics.elements.model import Model, Structure, Support
from wallcheck.mechanics.geometry import line_y
from wallcheck.mechanics.loading import Material
from wallcheck.mechanics.section import Window
from wallcheck.model.design import Design

USUAL_ROUGHNESS = 2 / 3

_LINE_WIDTH = 0.05
"""Of the height: a line load is spread over this."""
_HINGES = 16


def widened(design: Design) -> Design:
    """A force on a point would punch into any soil."""
    width = _LINE_WIDTH * design.wall.height
    loads = tuple(
        replace(load, width=width, pressure=load.vertical / width, offset=max(0.0, load.offset - width / 2))
        if load.type == "strip" and not load.width
        else load
        for load in design.loads
    )
    return replace(design, loads=loads)


def model(situation: Situation, arrangement: Arrangement, reach: float) -> Model:
    """The ground goes on for `reach` heights beyond the outermost features, and for half that below them."""
    design = situation.design
    wall = design.wall
    left, right, height = mass.features(design)
    window = Window(left - reach * height, right + reach * height, -math.inf)
    lowest = min(y for _, y in (*mass.cut(design, window._replace(bottom=-1e5)).ground, *section.underside(wall)))
    window = window._replace(bottom=lowest - 0.5 * reach * height)
    cut = mass.cut(design, window)

    corners = [*section.underside(wall), *cut.ground[1:-1]]
    corners += [(layer.length, layer.level) for layer in wall.fill.layers[:1]] if wall.fill else []
    edges = {
        x
        for load in design.loads
        if load.pressure and load.type != "lateral"
        for on in (True, False)
        for x in mass.extent(design, load, on)
    }
    if any(mass.bears_on_fill(design, load) for load in design.loads):
        edges.update(mass.bearing_strip(design))
    corners += [(x, line_y(cut.ground, x + 1e-9)) for x in sorted(edges) if left <= x <= right]
    return Model(
        mass.problem(situation, cut, arrangement, True),
        window,
        height,
        tuple(corners),
        _structure(situation),
        partial(_contact, situation),
        design.methods.water_in_crack,
        design.methods.elements.dilation_angle,
        design.methods.slip.tension_crack != 0,
    )


def _structure(situation: Situation) -> Structure:
    wall = situation.design.wall
    if wall.fill:  # panels span between the layers
        return Structure(wall.front, 0.0, wall.base_width, True, tuple(layer.level for layer in wall.fill.layers[1:-1]))
    if not wall.embedded:
        return Structure(wall.front, wall.back[-1][0], wall.base_width) if wall.front else Structure()
    prop, moment, factors = wall.embedded.prop, wall.embedded.moment_capacity or 0.0, situation.combination.resistances
    levels = [wall.height * step / _HINGES for step in range(1, _HINGES)]
    support, shared = None, ties.divisor_of_effects(situation)
    if prop:
        capacity = (
            prop.capacity / prop.spacing / factors.get("prop", 1.0) if prop.capacity and prop.spacing else math.inf
        )
        support = Support(prop.level, prop.inclination, capacity / shared)
        levels = [prop.level if abs(level - prop.level) < wall.height / _HINGES / 2 else level for level in levels]
    moment /= factors.get("wall_bending", 1.0) * shared
    return Structure(wall.front, 0.0, 0.0, True, tuple(levels) * bool(moment), moment, support)


def _contact(situation: Situation, soil: Material, under_base: bool) -> tuple[float, float]:
    """The design's own friction and adhesion where it gives them, and never more than the soil has."""
    design, factors = situation.design, situation.combination.materials
    methods, share = design.methods, design.methods.elements.interface
    if share is not None or not (soil.cohesion or soil.friction):  # a wall on bedrock has no soil to take after
        if soil.cohesion or soil.friction:
            return (share or 0.0) * soil.cohesion, (share or 0.0) * soil.friction
        phi, c = situation.strengths.of(design.ground.foundation[0].soil)
        return _contact(situation, Material(0.0, 0.0, c, math.tan(phi)), True)
    if not under_base:
        given = methods.wall_friction_angle
        friction = USUAL_ROUGHNESS * soil.friction if given is None else math.tan(given) / factors.friction
        return USUAL_ROUGHNESS * soil.cohesion, min(soil.friction, friction)
    founding = design.ground.foundation[0].soil
    if not soil.friction:
        given = methods.base_adhesion
        return soil.cohesion if given is None else min(soil.cohesion, given / factors.undrained), 0.0
    friction = soil.friction
    if methods.base_friction is not None:
        friction = methods.base_friction / factors.friction
    elif founding.friction_angle:
        friction = math.tan(interface_friction(design, situation.strengths, founding, "base_friction_ratio"))
    return min(soil.cohesion, (methods.base_adhesion or 0.0) / factors.cohesion), min(soil.friction, friction)
