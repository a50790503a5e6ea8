"""A whole tree to a Design. Every section that can be judged is, so that all errors come at once."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from wallcheck.checks import CHECKS
from wallcheck.inputs import numbers
from wallcheck.inputs.design import (
    actions,
    cantilever,
    compaction,
    concrete,
    embedded,
    flow,
    gravity,
    ground,
    idle,
    loads,
    methods,
    mse,
    nailed,
    reliability,
    slope,
    soils,
    stages,
    walls,
    water,
)
from wallcheck.inputs.design.factor_files import Codes
from wallcheck.inputs.findings import Findings
from wallcheck.inputs.formats import files
from wallcheck.inputs.jobs import Job
from wallcheck.inputs.nodes import Document, Origin, Path, from_plain, match, quoted, suggestion
from wallcheck.inputs.schema import scope, validation
from wallcheck.model.code import Code
from wallcheck.model.design import Design
from wallcheck.model.ground import Ground
from wallcheck.model.loads import Load, Seismic
from wallcheck.model.methods import Limits, Methods
from wallcheck.model.results import DesignError
from wallcheck.model.uncertainty import Reliability
from wallcheck.model.walls import CantileverWall, EmbeddedWall, MseWall, RigidWall, Structure, Wall, WallOnBase


class Incomplete(DesignError):
    """Among the errors, a key is missing. A file that others extend may rightly leave it to them."""


def design(document: Document, codes: Codes, job: Job, warnings: tuple[str, ...] = ()) -> Design:
    """Raises DesignError."""
    root = document.root
    system = files.system_of(root)
    valid = validation.validate(root, system)
    if "units" in valid.spoiled:  # no bare number can then be judged
        raise DesignError([problem for problem in valid.problems if problem.path == "units"])
    given, found = valid.sections, Findings(root, system, [*document.problems, *valid.problems])

    if system == "US" and document.without_units:
        found.warnings.append(f"{document.without_units} names no units, so its bare numbers are read as SI; add units")

    kind = given["wall"]["type"] if "wall" in given else "cantilever"
    given = scope.relevant(given, kind, found) if "wall" in given else given
    code = codes.resolve(given["code"], "none" if kind == "nailed" else kind, found) if "code" in given else None
    uncertain = reliability.build(given, found) if "reliability" in given and not valid.spoiled else None
    built = _built(given, code, found, valid.spoiled, valid.incomplete)
    if uncertain and not found.problems:
        _check_means(built, uncertain, found)
    if found.problems:
        raise _refusal(found, valid.incomplete)
    return replace(
        built,
        name=given.get("name") or job.default_name,
        source=job.source,
        line=job.line,
        reliability=uncertain,
        warnings=(*job.warnings, *warnings, *found.warnings),
        assumptions=(
            *job.notes,
            *document.notes,
            *found.assumptions,
            *idle.notes(given, built.code, built.wall, built.ground, built.require),
        ),
    )


def varied(original: Design, values: Mapping[Path, float]) -> Design:
    """The same design with some of its numbers changed, and with none of its remarks. Raises DesignError."""
    given = numbers.changed(original.given, values)
    found = Findings(from_plain(given, Origin("")), original.units, [])
    built = _built(scope.relevant(given, given["wall"]["type"], found), original.code, found, set(), False)
    return replace(built, name=original.name, reliability=original.reliability)


def _check_means(built: Design, uncertain: Reliability, found: Findings) -> None:
    try:
        varied(built, {each.input.path: each.mean for each in uncertain.variables})
    except DesignError as error:
        for problem in error.problems:
            found.error(("reliability", "variables"), f"at these means, {problem.path}: {problem.message}")


def _built(given: dict[str, Any], code: Code | None, found: Findings, spoiled: set[str], incomplete: bool) -> Design:
    """With no name yet. Raises DesignError."""
    root, system = found.root, found.system
    wall, site = _wall_and_ground(given, code, found)
    if isinstance(wall, CantileverWall) and code:
        wall = concrete.reinforce(wall, given["wall"], code, found)
    applied = loads.build(given.get("loads", []), wall, site, found)
    roller = compaction.build(given["compaction"], found) if "compaction" in given else None
    skip, require = _selection(given.get("checks", {}), found)
    chosen = None
    if code and wall and "methods" not in spoiled:
        chosen = _methods(given.get("methods", {}), code, wall, site, applied, found)
    if code:
        applied = actions.fitted(given, applied, code, found)
    flood = water.in_accident(given["ground"], wall, site, found) if site and isinstance(wall, Wall) else None
    unpropped = None
    if isinstance(wall, CantileverWall) and code and chosen:
        yielding = methods.earth_pressure(given.get("methods", {}), code.rules, site, restrained=False)
        unpropped = cantilever.before_prop(wall, given["wall"], yielding, found)
    has_bars = isinstance(wall, CantileverWall) and wall.has_bars
    if wall and not has_bars and root.has(("limits", "crack_width")):
        found.warnings.append("limits.crack_width has no effect without wall.bars")

    if found.problems or not (code and wall and site and chosen):
        raise _refusal(found, incomplete)
    built: Design[Any] = Design(
        name="",
        source="",
        line=None,
        units=system,
        code=code,
        wall=wall,
        ground=site,
        loads=applied,
        methods=chosen,
        limits=Limits(**given.get("limits", {})),
        compaction=roller,
        seismic=Seismic(**given["seismic"]) if "seismic" in given else None,
        flood=flood,
        unpropped=unpropped,
        skip=skip,
        require=require,
        given=given,
    )
    with_water: Design[Any] = flow.added(built, found)
    built = stages.added(with_water, found) if isinstance(wall, EmbeddedWall) else with_water
    if found.problems:
        raise _refusal(found, incomplete)
    return built


def _refusal(found: Findings, is_incomplete: bool) -> DesignError:
    error = Incomplete if is_incomplete or found.incomplete else DesignError
    return error(sorted(found.problems, key=lambda p: (p.file, p.line or 0, p.column or 0)))


def _methods(
    values: dict[str, Any], code: Code, wall: Structure, site: Ground | None, applied: tuple[Load, ...], found: Findings
) -> Methods:
    """Those in force, held against the ground if that could be read."""
    chosen = methods.build(values, code, wall, site, found)
    if site:
        methods.check_long_term(site, found)
        methods.check_wall_friction(chosen, code, wall, site, found)
        methods.check_prescribed(chosen, wall, site, found)
    if isinstance(wall, MseWall) and site:
        chosen = mse.methods(chosen, values, code, wall, site, found)
    if isinstance(wall, EmbeddedWall):
        chosen = embedded.methods(chosen, values, code, wall, found)
        if site:
            embedded.check_ground(wall, site, found)
    if site and isinstance(wall, WallOnBase):
        methods.check_soils(chosen, wall, site, found)
        methods.check_arching(chosen, wall, site, applied, found)
    return chosen


def _wall_and_ground(
    given: dict[str, Any], code: Code | None, found: Findings
) -> tuple[Structure | None, Ground | None]:
    named = soils.build(given["soils"], found) if "soils" in given else None
    structure = given.get("wall", {})
    kind = structure.get("type")
    wall: Wall | None = None
    if kind == "mse":
        wall = None if named is None else mse.build(structure, named, found)
    elif kind == "embedded":
        wall = embedded.wall(structure, code, found)
    elif kind == "cantilever":
        wall = cantilever.build(structure, found)
    elif kind == "gravity":
        wall = gravity.build(structure, found)
    if "ground" not in given or (kind and not scope.complete(given["ground"], structure, found)) or named is None:
        return wall, None
    if isinstance(wall, RigidWall) and "below_crest" in given["ground"]:
        wall = walls.above_its_fill(wall, given["ground"]["below_crest"], ("ground", "below_crest"), found)
    soils.check_weak(named, kind, found)
    if kind == "nailed":
        return nailed.build(structure, given["ground"], named, found)
    if kind == "none":
        return slope.build(structure, given["ground"], named, found)
    site = ground.build(given["ground"], named, wall, found)
    tiers = given["ground"].get("tiers", [])
    if isinstance(wall, MseWall) and site and tiers:
        return mse.with_tiers(wall, tiers, site, found), site
    for index in (index for index, tier in enumerate(tiers) if "reinforcement" in tier and kind != "mse"):
        found.error(
            ("ground", "tiers", index, "reinforcement"), "only tiers above an MSE wall may have this; remove it"
        )
    return wall, site


def _selection(values: dict[str, Any], found: Findings) -> tuple[dict[str, str], tuple[str, ...]]:
    def known(written: str, path: Path) -> str:
        check_id = match(written, tuple(CHECKS))
        if check_id is None:
            found.error(path, f"there is no check {quoted(written)}; {suggestion(written, CHECKS)}")
        return check_id or written

    skip = {known(key, ("checks", "skip", key)): reason for key, reason in values.get("skip", {}).items()}
    require = tuple(known(key, ("checks", "require", i)) for i, key in enumerate(values.get("require", [])))
    for check_id in require:
        if check_id in skip:
            found.error(("checks", "skip", check_id), "this check is also under checks.require; keep one")
    return skip, require
