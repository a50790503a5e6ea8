"""A whole tree to a Design. Every section that can be judged is, so that all errors come at once."""

from typing import Any

from wallcheck import schemas
from wallcheck.checks import CHECKS
from wallcheck.inputs import concrete, embedded, files, ground, idle, loads, methods, reinforcement, scope, slope, walls
from wallcheck.inputs.factor_files import Codes
from wallcheck.inputs.findings import Findings
from wallcheck.inputs.jobs import Job
from wallcheck.inputs.nodes import Document, Path, quoted, suggestion
from wallcheck.inputs.reader import INVALID, Reader, match
from wallcheck.model.design import Design, Ground, Limits, Seismic, Wall
from wallcheck.model.results import DesignError


class Incomplete(DesignError):
    """Among the errors, a key is missing. A file that others extend may rightly leave it to them."""


def design(document: Document, codes: Codes, job: Job, warnings: tuple[str, ...] = ()) -> Design:
    """Raises DesignError."""
    root = document.root
    system = files.system_of(root)
    reader = Reader(schemas.resolved("design"), system)
    sections = reader.sections(root)
    if sections.get("units") is INVALID:  # no bare number can then be judged
        raise DesignError([problem for problem in reader.problems if problem.path == "units"])
    given = {key: value for key, value in sections.items() if value is not INVALID}
    found = Findings(root, system, [*document.problems, *reader.problems])

    if system == "US" and document.without_units:
        found.warnings.append(f"{document.without_units} names no units, so its bare numbers are read as SI; add units")

    kind = given["wall"]["type"] if "wall" in given else "cantilever"
    given = scope.relevant(given, kind, found) if "wall" in given else given
    code = codes.resolve(given["code"], kind, found) if "code" in given else None
    wall, site = _wall_and_ground(given, found)
    if wall and code:
        wall = concrete.reinforce(wall, given["wall"], code, found)
    applied = loads.build(given.get("loads", []), wall, site, found)
    roller = loads.compaction(given["compaction"], found) if "compaction" in given else None
    skip, require = _selection(given.get("checks", {}), found)
    chosen = None
    if code and wall and ("methods" in given or "methods" not in sections):
        chosen = methods.build(given.get("methods", {}), code, wall, site, found)
        if site:
            methods.check_long_term(site, found)
            methods.check_wall_friction(chosen, code, wall, site, found)
            methods.check_prescribed(chosen, wall, site, found)
        if wall.embedded:
            chosen = embedded.methods(chosen, given.get("methods", {}), code, wall, found)
        if site and wall.embedded:
            embedded.check_ground(wall, site, found)
        if site and wall.base_width:
            methods.check_soils(chosen, wall, site, found)
            methods.check_arching(chosen, wall, site, applied, found)
    if code and "seismic" in given and not any(combination.seismic for combination in code.combinations):
        found.error(("seismic",), f"{code.name} has no combination for earthquakes; use Eurocode 7, aashto-lrfd or asd")
    if wall and not wall.concrete and root.has(("limits", "crack_width")):
        found.warnings.append("limits.crack_width has no effect without wall.bars")

    if found.problems or not (code and wall and site and chosen):
        error = Incomplete if reader.incomplete or found.incomplete else DesignError
        raise error(sorted(found.problems, key=lambda p: (p.file, p.line or 0, p.column or 0)))
    return Design(
        name=given.get("name") or job.default_name,
        source=job.source,
        line=job.line,
        units=system,
        code=code,
        wall=wall,
        ground=site,
        loads=applied,
        methods=chosen,
        limits=Limits(**given.get("limits", {})),
        compaction=roller,
        seismic=Seismic(**given["seismic"]) if "seismic" in given else None,
        skip=skip,
        require=require,
        warnings=(*job.warnings, *warnings, *found.warnings),
        assumptions=(*job.notes, *document.notes, *found.assumptions, *idle.notes(given, code, wall, site, require)),
        given=given,
    )


def _wall_and_ground(given: dict[str, Any], found: Findings) -> tuple[Wall | None, Ground | None]:
    soils = ground.soils(given["soils"], found) if "soils" in given else None
    structure = given.get("wall", {})
    kind, wall = structure.get("type"), None
    if kind == "mse":
        wall = None if soils is None else reinforcement.mse_wall(structure, soils, found)
    elif kind == "embedded":
        wall = embedded.wall(structure, found)
    elif kind and kind != "none":
        wall = walls.build(structure, found)
    if "ground" not in given or (kind and not scope.complete(given["ground"], structure, found)) or soils is None:
        return wall, None
    if kind == "none":
        return slope.build(structure, given["ground"], soils, found)
    return wall, ground.build(given["ground"], soils, wall, found)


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
