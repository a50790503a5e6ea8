"""Finds the designs among files, folders and globs, without ever passing over a broken one in silence."""

import glob
import os
import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from wallcheck import codes, schemas
from wallcheck.inputs import jobs, text
from wallcheck.inputs.design.assemble import Incomplete
from wallcheck.inputs.formats import files, schedule, tables
from wallcheck.inputs.formats.files import Library
from wallcheck.inputs.formats.tables import Faulty, Sheet, Wall
from wallcheck.inputs.jobs import Job
from wallcheck.inputs.loader import Loader
from wallcheck.inputs.nodes import Document, Node, Origin, match
from wallcheck.model.results import DesignError, Problem

_DESIGNS = (".yaml", ".yml", ".toml")
_NEVER_ENTERED = ("node_modules", "__pycache__")
_OWN_KEYS = {"wall", "walls", "soils", "ground"}
_OWN_KEY_IN_TEXT = re.compile(
    r"""(?:^[ \t-]*|[{,]\s*)\[*["']?(?:walls?|soils|ground)["']?\s*(?:[]:=.{]|$)"""
    r"""|^["']?extends["']?\s*[:=].*\.(?:ya?ml|toml)|^code\s*[:=]\s*["']?(?:asd|ec7|aashto|hb016|bolton)""",
    re.IGNORECASE | re.MULTILINE,
)
_OF_OTHER_TOOLS = (".gitlab-ci.yml", ".gitlab-ci.yaml", ".pre-commit-config.yaml", ".pre-commit-hooks.yaml")
_KEYS_OF_A_JOB = {"script", "trigger", "stage", "image", "runs-on", "needs", "rules", "artifacts"}
"""A pipeline may well name one of its jobs `walls`."""
_JOB_IN_TEXT = re.compile(r"^\s+(?:script|trigger|runs-on):", re.MULTILINE)
_KEPT_PARSED = 200  # files; any more are parsed again when their turn comes, to keep memory flat


class Passed(NamedTuple):
    """A file that is not checked. `doubtful` where it could not be read well enough to be sure."""

    path: str
    reason: str
    doubtful: bool = False


class _Entry(NamedTuple):
    path: str
    walls: int = 1
    opened: list[Sheet] | list[Document] | None = None
    missing: str = ""


class Plan:
    """The files of a run, in a fixed order. Making it reads each once, to learn which extend which."""

    def __init__(self, arguments: Iterable[str], library: Library, loader: Loader) -> None:
        self.library = library
        self.passed: list[Passed] = []
        self._entries: list[_Entry] = []
        self._extended: set[str] = set()
        self._links: set[str] = set()
        self._seen: set[str] = set()
        for argument in arguments:
            self._add_argument(argument)
        partial = {entry.path for entry in self._entries if self._is_partial(entry, loader)}
        self.passed += [Passed(path, "a part that other designs extend") for path in sorted(partial)]
        self._entries = [entry for entry in self._entries if entry.path not in partial]

    @property
    def walls(self) -> int:
        return sum(entry.walls for entry in self._entries)

    @property
    def files(self) -> list[str]:
        return [entry.path for entry in self._entries]

    @property
    def paths(self) -> list[str]:
        """The files, and those that they extend."""
        return self.files + sorted(self._extended)

    def jobs(self) -> Iterator[Job]:
        for path, _, opened, missing in self._entries:
            if missing:
                yield Job(path, None, path, problems=(Problem(missing, path),))
            else:
                yield from jobs.from_file(path, self.library, opened)

    def _add_argument(self, argument: str) -> None:
        if os.path.isdir(argument):
            found = list(self._walk(argument, set()))
        elif not os.path.lexists(argument) and re.search(r"[*?[]", argument):
            matches = sorted(glob.glob(argument, recursive=True), key=_natural)
            found = [f for path in matches for f in (self._walk(path, set()) if os.path.isdir(path) else [path])]
        else:
            self._add(argument, named=True)
            return
        if not [path for path in found if path.lower().endswith(_DESIGNS + jobs.SCHEDULES) and self._add(path, False)]:
            self._entries.append(_Entry(argument, missing="no design found"))

    def _walk(self, folder: str, above: set[str]) -> Iterator[str]:
        real = os.path.realpath(folder)
        if real in above:
            return
        try:
            names = sorted(os.listdir(folder), key=_natural)
        except OSError as error:
            self._entries.append(_Entry(folder, missing=f"cannot read the folder: {error.strerror}"))
            return
        for name in names:
            path = name if folder == "." else os.path.join(folder, name)
            if not os.path.isdir(path):
                if not name.startswith(("~$", "._", ".#")):  # what Excel, macOS and Emacs leave beside a file
                    yield path
            elif name[0] != "." and name not in _NEVER_ENTERED and not os.path.exists(os.path.join(path, "pyvenv.cfg")):
                yield from self._walk(path, above | {real})

    def _add(self, path: str, named: bool) -> bool:
        """Whether the file is, or may be, a design. One that the user named is never passed over as foreign."""
        real = os.path.realpath(path) if "\0" not in path else path
        if real in self._seen:
            return True
        entry = self._schedule(path, named) if jobs.is_schedule(path) else self._design_file(path, named)
        if isinstance(entry, Passed):
            self.passed.append(entry)
            return False
        self._seen.add(real)
        self._entries.append(entry)
        return True

    def _schedule(self, path: str, named: bool) -> _Entry | Passed:
        count = 0
        try:
            found = jobs.sheets(path)
            for row in (row for sheet in found if sheet.rows for row in sheet.rows()):
                count += isinstance(row, Wall | Faulty)
                if isinstance(row, Wall):
                    self._note_link(jobs.extends_of(*row))
        except DesignError:
            return _Entry(path)
        if named or any(map(is_schedule, found)):
            kept = path.lower().endswith(".xlsx") or len(self._entries) < _KEPT_PARSED  # a workbook is slow to open
            return _Entry(path, max(count, 1), found if kept else None)
        if any(sheet.might_hold_walls for sheet in found):
            return Passed(path, "it might hold walls, but has no header of keys such as wall.height", doubtful=True)
        return Passed(path, "results" if any(sheet.is_own_output for sheet in found) else "not a schedule of walls")

    def _design_file(self, path: str, named: bool) -> _Entry | Passed:
        try:
            source = "" if named else text.read(path, Origin(path))
        except DesignError:
            return _Entry(path)
        if not named and os.path.basename(path).lower() in _OF_OTHER_TOOLS:
            return Passed(path, "not a design")
        if not named and not source.strip():
            return Passed(path, "empty", doubtful=True)
        try:
            documents = files.parse(path)
        except DesignError:
            if named or reads_like_a_design(source):
                return _Entry(path)
            return Passed(path, "it cannot be parsed, and has no key of a design", doubtful=True)
        if not named and not any(_is_design(document.root) for document in documents):
            return Passed(path, "not a design")
        walls = 0
        for root, *_ in documents:
            listed = root.find(["walls"]).value
            entries = listed if isinstance(listed, list) else []
            walls += len(entries) or 1
            for node in (root, *entries):
                self._note_link(node.value.get("extends") if isinstance(node.value, dict) else None)
        return _Entry(path, walls, documents if len(self._entries) < _KEPT_PARSED else None)

    def _note_link(self, link: Node | None) -> None:
        if link is None or not isinstance(link.value, str) or (path := files.beside(link)) in self._links:
            return
        self._links.add(path)
        if os.path.isfile(path):
            self._extended.add(os.path.realpath(path))

    def _is_partial(self, entry: _Entry, loader: Loader) -> bool:
        """An extended file that is a whole design is checked too. A part's errors show in those that extend it."""
        if entry.missing or jobs.is_schedule(entry.path) or os.path.realpath(entry.path) not in self._extended:
            return False
        try:
            for job in jobs.from_file(entry.path, self.library, entry.opened):
                loader.design(job)
        except DesignError as error:
            return isinstance(error, Incomplete)
        return False


def is_schedule(sheet: Sheet) -> bool:
    """Another table may have a heading such as `Wall.No`, but none that is a key or nearly one."""
    header = tables.first_header(sheet.top)
    return header is not None and (schedule.resembles_keys(header) or sheet.might_hold_walls)


def reads_like_a_design(source: str) -> bool:
    """For text that cannot be parsed."""
    return bool(_OWN_KEY_IN_TEXT.search(source)) and not _JOB_IN_TEXT.search(source)


def _is_job(node: Node) -> bool:
    return isinstance(node.value, dict) and not _KEYS_OF_A_JOB.isdisjoint(node.value)


def _is_design(root: Node) -> bool:
    """By a key that only a design has, or by enough of the keys that other tools use too."""
    if isinstance(root.value, list):
        return any(isinstance(item.value, dict) and _is_design(item) for item in root.value)
    if not isinstance(root.value, dict):
        return False
    members = {key.casefold(): node for key, node in root.value.items() if not _is_job(node)}
    known = members.keys() & schemas.resolved("design")["properties"].keys()
    mostly = 2 * len(known) >= len(members)
    if any(mostly or isinstance(members[key].value, dict | list) for key in _OWN_KEYS & members.keys()):
        return True
    extends_file = "extends" in members and str(members["extends"].value).strip().lower().endswith(_DESIGNS)
    names_code = "code" in members and match(str(members["code"].find(["name"]).value), codes.names()) is not None
    # Other tools' files extend each other too, so with few known keys the extended file has the last word.
    return names_code or (extends_file and (2 * len(known) > len(members) or _extends_design(members["extends"])))


def _extends_design(link: Node) -> bool:
    try:
        source = text.read(files.beside(link), Origin(""))
    except DesignError:
        return True
    return bool(_OWN_KEY_IN_TEXT.search(source))


def _natural(name: str) -> list[tuple[str, int, str]]:
    """wall-2 before wall-10, and the same on every system."""
    return [(word, int(digits or 0), digits) for word, digits in re.findall(r"([^0-9]*)([0-9]{0,18})", name)]
