"""From a job to a design: its row of a schedule, the run's overrides, then validation."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from wallcheck.inputs.design import assemble
from wallcheck.inputs.design.factor_files import Codes
from wallcheck.inputs.formats import merge, schedule, tables
from wallcheck.inputs.formats.files import require_known_format
from wallcheck.inputs.jobs import Job, name_in
from wallcheck.inputs.nodes import Node, Origin, Path, from_plain, quoted, refuse
from wallcheck.model.design import Design
from wallcheck.model.results import DesignError, Problem


class Setting(NamedTuple):
    path: Path
    value: Node


def setting(key: str, value: Any, source: str) -> Setting:
    origin = Origin(source)
    path = merge.parse_path(key)
    if path is None:
        refuse(origin, f"{quoted(key)} is not a dotted key such as wall.height")
    if path[0] in ("extends", "walls"):
        refuse(origin, f"{path[0]} cannot be set from outside the file")
    return Setting(path, value_node(value, origin))


def value_node(value: Any, origin: Origin, at: tuple[int, int] | None = None) -> Node:
    """Text that starts with a bracket is a YAML list or mapping, and `null` removes a key."""
    if not isinstance(value, str):
        return from_plain(value, origin)
    value = value.strip()
    if value[:1] not in ("[", "{"):
        return Node(None if value == "null" else value, origin, at)
    from wallcheck.inputs.formats import yaml_file

    try:
        root, problems, *_ = yaml_file.parse(value, origin)[0]
    except DesignError as error:
        problems = error.problems
    if problems:
        refuse(origin, problems[0].message, at)
    return _placed(root, at)


def _placed(node: Node, at: tuple[int, int] | None) -> Node:
    """Positions inside a cell or an option mean nothing to the user, so all take that of the whole."""
    node.at = node.key_at = at
    if isinstance(node.value, dict | list):
        for child in node.value.values() if isinstance(node.value, dict) else node.value:
            _placed(child, at)
    return node


class Loader:
    """Holds the overrides of a run, and the factor files that its designs share."""

    def __init__(self, code: str | None = None, overrides: Mapping[str, Any] | None = None, source: str = "") -> None:
        self.code = None if code is None else Node(code, Origin("--code" if source else "code"))
        self.settings = [setting(key, value, source or "overrides") for key, value in (overrides or {}).items()]
        self.codes = Codes()

    def without_overrides(self) -> "Loader":
        plain = Loader()
        plain.codes = self.codes
        return plain

    def design(self, job: Job, last: Sequence[Setting] = ()) -> Design:
        """`last` overrides everything else. Raises DesignError."""
        if job.document is None:
            raise DesignError(job.problems)
        try:
            root, warnings = self.tree(job)
            require_known_format(root)
            for path, value in last:
                root = merge.assign(root, path, value)
            design = assemble.design(job.document._replace(root=root), self.codes, job, warnings)
        except DesignError as error:
            if job.row is None:
                raise
            if not _could_be_a_wall(job):
                raise DesignError([Problem(tables.NOT_A_WALL, job.source, job.line, 1)]) from None
            raise type(error)([_at_row(problem, job) for problem in error.problems]) from None
        return replace(design, name=design.name + _sweep_label(job)) if job.sweep else design

    def tree(self, job: Job) -> tuple[Node, tuple[str, ...]]:
        """The job with every override laid over it, and warnings about what they displaced."""
        assert job.document
        root = job.document.root
        if job.row:
            header, (number, cells, _, _) = job.row
            root = Node(root.value, header.origin, (number, 1))
            for column in header.columns:
                if written := schedule.cell_text(column, cells[column.position]):
                    at = (number, column.position + 1)
                    plain = column.path == ("name",)
                    value = Node(written, header.origin, at) if plain else value_node(written, header.origin, at)
                    root = merge.assign(root, column.path, value)
        warnings: tuple[str, ...] = ()
        swept = [setting(key, written, "--sweep") for key, written in job.sweep]
        for code in (self.code, *(value for path, value in swept if path == ("code",))):
            if code:
                root, warnings = _with_code(root, code)
        for path, value in (*self.settings, *(s for s in swept if s.path != ("code",))):
            root = merge.assign(root, path, value)
        return root, warnings

    def name(self, job: Job) -> str:
        """What to call a wall that may be invalid."""
        name = name_in(job.document.root) if job.document else ""
        if job.row:
            header, line = job.row
            name = header.cell(line, "name")[:200]
        return (name or job.default_name) + _sweep_label(job)

    def fetch_factor_file(self, job: Job) -> None:
        """Read the job's factor file, if it has one, for a worker that cannot see this machine's files."""
        if job.document is None:
            return
        in_row = job.row and any(column.path[0] == "code" for column in job.row[0].columns)
        try:
            root = self.tree(job)[0] if in_row or job.sweep or self.code or self.settings else job.document.root
        except DesignError:
            return  # the worker will meet the same error, and report it
        self.codes.fetch(root.find(("code", "name")))


def _with_code(root: Node, code: Node) -> tuple[Node, tuple[str, ...]]:
    """A code's options stay with that code, and mean nothing for another."""
    own = root.value.get("code")
    warnings: tuple[str, ...] = ()
    if own and isinstance(own.value, dict) and len(own.value) > 1:
        if merge.same_code(own, code):
            return root, ()
        warnings = (f"the options under code are left out, because the run asks for {code.value}",)
    return root.holding({**root.value, "code": code}), warnings


def _sweep_label(job: Job) -> str:
    return f" [{', '.join(f'{key}={value}' for key, value in job.sweep)}]" if job.sweep else ""


def _could_be_a_wall(job: Job) -> bool:
    """A row needs a file to extend, or a type of its own."""
    assert job.row
    header, line = job.row
    return bool(header.cell(line, "extends") or header.cell(line, "wall", "type") or header.cell(line, "wall"))


def _at_row(problem: Problem, job: Job) -> Problem:
    """Many rows share the file that they extend, so an error there is put at the row that meets it."""
    if problem.file == job.source or problem.line is None:
        return problem
    return Problem(f"{problem.message} (see {problem.file}:{problem.line})", job.source, job.line, 1, problem.path)
