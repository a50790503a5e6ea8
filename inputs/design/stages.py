"""The `stages` of an embedded wall, or the usual ones, as its state after each."""

import math
from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise
from typing import Any

from wallcheck.analysis.embedded import moduli
from wallcheck.analysis.stages import BELOW_PROP, starts_high
from wallcheck.inputs.design import water
from wallcheck.inputs.findings import Findings
from wallcheck.inputs.nodes import Path, match, quoted, suggestion
from wallcheck.model.design import Design, Stage
from wallcheck.model.ground import Water
from wallcheck.model.loads import WallLoad
from wallcheck.model.walls import EmbeddedWall

_SLACK, _LEAST_RETAINED = 1e-6, 1e-3


def added(design: Design[EmbeddedWall], found: Findings) -> Design[EmbeddedWall]:
    """The design with its stages. It is checked in them if anything calls for that, and then needs its stiffnesses."""
    wall, soils, given = design.wall, [layer.soil for layer in design.ground.retained], design.given.get("stages")
    sequence = _Sequence(design, found)
    for index, entry in enumerate(given or _usual(wall)):
        sequence.take(entry, ("stages", index))
    if given:
        sequence.check_complete()
    asks_for_springs = _needs_springs(wall) or any(soil.subgrade_modulus for soil in soils)
    in_stages = bool(given or asks_for_springs or not wall.has_limit_equilibrium)
    missing = moduli.lacking(wall, soils) if in_stages else []
    has_envelope = design.methods.apparent_pressure and wall.props and _suits_an_envelope(design, sequence.stages)
    if missing and has_envelope:
        keys = ", ".join(".".join(map(str, path)) for path in missing)
        found.warnings.append(f"apparent pressure stands for the forces in the stages; for springs, give {keys}")
    for path in [] if has_envelope else missing:
        instead = ", or youngs_modulus" if path[0] == "soils" else ""
        found.error(path, f"this wall is checked in stages on springs, so this key is required{instead}")
    if in_stages and not given:
        found.assumptions.append(f"the stages are: {'; '.join(stage.name for stage in sequence.stages)}")
    if wall.props and not (in_stages or starts_high(wall)):
        found.assumptions.append(
            f"the wall is a cantilever until its prop goes in, after a {sequence.stages[0].name}; see stages"
        )
    methods = replace(design.methods, in_stages=in_stages, by_springs=in_stages and not missing)
    # That row only says that an envelope is lacking. With one, what the file requires is met by the other checks.
    require = tuple(name for name in design.require if not (name == "apparent_pressure" and methods.apparent_pressure))
    return replace(design, stages=tuple(sequence.stages), methods=methods, require=require)


def _needs_springs(wall: EmbeddedWall) -> bool:
    return any(prop.prestress or prop.yield_load < math.inf for prop in wall.props)


def _suits_an_envelope(design: Design[EmbeddedWall], stages: list[Stage]) -> bool:
    """Whether the works are as apparent pressure supposes, so that it alone can give their forces."""
    wall = design.wall
    is_pushed = any(load.horizontal or load.moment for load in design.loads_of(WallLoad))
    is_prompt = all(
        set(before.props) <= set(after.props)
        and all(prop.level - after.floor <= 2 * BELOW_PROP for prop in set(after.props) - set(before.props))
        for before, after in pairwise(stages)
    )
    usual = design.ground.water  # the envelope has this water alone, so no stage may be pumped lower in front
    is_steady = all(stage.water.behind == usual.behind and stage.water.front >= usual.front for stage in stages)
    return starts_high(wall) and is_prompt and is_steady and not (is_pushed or _needs_springs(wall))


def _usual(wall: EmbeddedWall) -> Iterator[dict[str, Any]]:
    dug = 0.0
    for prop in sorted(wall.props, key=lambda each: -each.level):
        if wall.height - prop.level >= dug:
            dug = wall.height - prop.level + min(BELOW_PROP, (prop.level - wall.embedment) / 2)
            yield {"excavate": dug}
        yield {"install": prop.name}
    if dug < wall.nominal_height - _SLACK:
        yield {"excavate": wall.nominal_height}


def _names(entry: dict[str, Any], key: str) -> list[str]:
    given = entry.get(key, [])
    return [given] if isinstance(given, str) else list(given)


class _Sequence:
    def __init__(self, design: Design[EmbeddedWall], found: Findings) -> None:
        self.design, self.found, self.stages = design, found, list[Stage]()
        self._loads = list(dict.fromkeys(load.name for load in design.loads))
        self._given_water: dict[str, float] = {}
        first_mentions: dict[str, str] = {}
        for entry in design.given.get("stages", []):
            for key in ("add_load", "remove_load"):
                first_mentions = {match(name, self._loads) or name: key for name in _names(entry, key)} | first_mentions
        later = frozenset(name for name, key in first_mentions.items() if key == "add_load")
        self._now = Stage("", design.wall.height, 0.0, self._water(design.wall.height), absent=later)

    def take(self, entry: dict[str, Any], path: Path) -> None:
        """An entry that does several things makes a stage of each: the ground, water and loads; then the props."""
        before = len(self.stages)
        self._end(
            self._move_ground(entry, path) + self._change_water(entry, path) + self._change_loads(entry, path), entry
        )
        self._end(self._install(entry, path), entry)
        self._end(self._remove(entry, path), entry)
        if len(self.stages) == before and not self.found.problems:
            self.found.error(path, "this stage does nothing; give excavate, fill, install, remove, water or a load")

    def check_complete(self) -> None:
        wall, found, usual = self.design.wall, self.found, self.design.ground.water
        if found.problems:
            return
        if min(stage.floor for stage in self.stages) > wall.embedment:
            found.error(("stages",), f"no stage digs to wall.retained_height, {found.length(wall.nominal_height)}")
        for prop in wall.props:
            if not any(prop in stage.props for stage in self.stages):
                found.error(("stages",), f"no stage installs {quoted(prop.name)}")
        if not any(each.water.behind >= usual.behind and each.water.front <= usual.front for each in self.stages):
            found.assumptions.append("no stage has water as bad as ground.water, so a last one is added that has")
            self.stages.append(self._now._replace(name="the water of ground.water", water=usual))
        for state in {stage.water for stage in self.stages} - {usual}:
            water.require_saturated_weights(replace(self.design.ground, water=state), wall, found)

    def _end(self, deeds: list[str], entry: dict[str, Any]) -> None:
        if deeds:
            self.stages.append(self._now._replace(name=entry.get("name") or " and ".join(deeds)))

    def _move_ground(self, entry: dict[str, Any], path: Path) -> list[str]:
        wall, found, now = self.design.wall, self.found, self._now
        found.at_most_one(path, entry, "excavate", "fill")
        key = "excavate" if "excavate" in entry else "fill"
        if key not in entry:
            return []
        floor = wall.height - max(entry[key], _LEAST_RETAINED)
        floor = wall.embedment if abs(floor - wall.embedment) < _SLACK else floor
        if floor < wall.embedment:
            found.error((*path, key), f"this is below wall.retained_height, {found.length(wall.nominal_height)}")
        elif (floor >= now.floor) if key == "excavate" else (floor <= now.floor):
            found.error(
                (*path, key),
                f"this is a depth below the top, and the ground is at {found.length(wall.height - now.floor)} already",
            )
        overdig = 0.0 if key == "fill" else max(self._overdig(floor), floor - (now.floor - now.overdig))
        self._now = now._replace(
            floor=floor, overdig=overdig, water=self._water(floor) if key == "excavate" else now.water
        )
        return [f"{'dig' if key == 'excavate' else 'fill'} to {found.length(entry[key])}"]

    def _overdig(self, floor: float) -> float:
        """The file's, or the code's share of the height below the lowest prop that is there."""
        design, rules = self.design, self.design.code.rules
        if "unplanned_excavation" in design.given.get("methods", ()):
            return design.methods.unplanned_excavation
        lowest = min((prop.level for prop in self._now.props), default=design.wall.height)
        return min(rules.unplanned_excavation_ratio * max(0.0, lowest - floor), rules.unplanned_excavation_limit)

    def _water(self, floor: float) -> Water:
        """Unless a stage has said otherwise, the water in front is pumped down with the digging."""
        usual, height = self.design.ground.water, self.design.wall.height
        behind = height - self._given_water["behind"] if "behind" in self._given_water else usual.behind
        front = usual.front if floor <= self.design.wall.embedment else max(usual.front, min(behind, floor))
        if "front" in self._given_water:
            front = height - self._given_water["front"]
        elif front == -math.inf and behind > front:
            front = min(behind, floor)
        return usual._replace(behind=behind, front=front)

    def _change_water(self, entry: dict[str, Any], path: Path) -> list[str]:
        deeds = []
        if entry.get("water"):
            self._given_water |= entry["water"]
            self._now = self._now._replace(water=self._water(self._now.floor))
            deeds.append("change the water")
        if entry.get("long_term"):
            if not any(soil.undrained_strength and soil.friction_angle for soil in self.design.ground.soils):
                self.found.error((*path, "long_term"), "this needs a soil with undrained_strength and friction_angle")
            self._now = self._now._replace(long_term=True)
            deeds.append("the long term")
        return deeds

    def _change_loads(self, entry: dict[str, Any], path: Path) -> list[str]:
        deeds = []
        for key, verb in (("add_load", "add"), ("remove_load", "take away")):
            for name in self._known(entry, key, path, self._loads, "load"):
                if (name in self._now.absent) != (key == "add_load"):
                    self.found.error((*path, key), f"{quoted(name)} is {'already' if verb == 'add' else 'not'} there")
                self._now = self._now._replace(absent=self._now.absent ^ {name})
                deeds.append(f"{verb} {name}")
        return deeds

    def _install(self, entry: dict[str, Any], path: Path) -> list[str]:
        props, deeds = {prop.name: prop for prop in self.design.wall.props}, []
        for name in self._known(entry, "install", path, list(props), "prop"):
            if props[name] in self._now.props:
                self.found.error((*path, "install"), f"{quoted(name)} is already there")
            elif props[name].level < self._now.floor - _SLACK:
                self.found.error((*path, "install"), f"{quoted(name)} is still under ground; excavate to it first")
            there = (*self._now.props, props[name])
            self._now = self._now._replace(props=tuple(prop for prop in props.values() if prop in there))
            deeds.append(f"install {name}")
        return deeds

    def _remove(self, entry: dict[str, Any], path: Path) -> list[str]:
        deeds = []
        for name in self._known(entry, "remove", path, [prop.name for prop in self.design.wall.props], "prop"):
            if all(prop.name != name for prop in self._now.props):
                self.found.error((*path, "remove"), f"{quoted(name)} is not there")
            self._now = self._now._replace(props=tuple(prop for prop in self._now.props if prop.name != name))
            deeds.append(f"remove {name}")
        return deeds

    def _known(self, entry: dict[str, Any], key: str, path: Path, names: list[str], what: str) -> Iterator[str]:
        for written in _names(entry, key):
            if name := written if written in names else match(written, names):
                yield name
            else:
                advice = suggestion(written, names, f"the {what}s are") if names else f"the design has no {what}s"
                self.found.error((*path, key), f"there is no {what} {quoted(written)}; {advice}")
