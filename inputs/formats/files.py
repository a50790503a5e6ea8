"""Opens design files, and resolves `extends`."""

import os
from collections.abc import Callable
from contextvars import ContextVar
from functools import lru_cache

from wallcheck.inputs import limits, text
from wallcheck.inputs.formats import merge
from wallcheck.inputs.nodes import REMOVED, Document, Node, Origin, match, quoted, refuse
from wallcheck.model.results import DesignError
from wallcheck.model.units import System

FORMAT = 1

listener: ContextVar[Callable[[str], None] | None] = ContextVar("listener", default=None)
"""Is told of each path that a design names, before that file is read, and whether or not it exists."""


def parse(path: str) -> list[Document]:
    """The documents of a YAML or TOML file. Raises DesignError if it cannot be parsed."""
    origin = Origin(path, os.path.dirname(path))
    suffix = os.path.splitext(path)[1].lower()
    source = text.read(path, origin)
    if suffix == ".toml":
        from wallcheck.inputs.formats import toml_file

        documents = toml_file.parse(source, origin)
    elif suffix in (".yaml", ".yml", ".json"):
        from wallcheck.inputs.formats import yaml_file

        documents = yaml_file.parse(source, origin)
    else:
        refuse(origin, "the file's name must end in .yaml, .yml or .toml, or for a schedule in .csv or .xlsx")
    if not documents:
        refuse(origin, "the file is empty; `wallcheck init cantilever` writes a starter", (1, 1))
    return documents


def require_known_format(root: Node) -> None:
    """Nothing else in a newer file can be judged, so this is its only error."""
    if not isinstance(root.value, dict):
        raise DesignError([root.problem((), "expected keys such as code, wall, soils and ground")])
    node = root.value.get("format")
    try:
        newer = node is not None and float(node.value) > FORMAT
    except (TypeError, ValueError, OverflowError):
        newer = False
    if node and newer:
        message = f"format {node.value} is newer than this version reads ({FORMAT}); upgrade wallcheck"
        raise DesignError([node.problem(("format",), message)])


def system_of(root: Node) -> System:
    node = root.value.get("units")
    return "US" if node and match(str(node.value), ("US",)) else "SI"


def beside(node: Node) -> str:
    """The path that a node names, which is relative to the file that it stands in."""
    path = _joined(node.origin.directory, str(node.value))
    if tell := listener.get():
        tell(path)
    return path


@lru_cache(maxsize=1024)
def _joined(directory: str, written: str) -> str:
    return os.path.normpath(os.path.join(directory, text.unquoted(written.strip()).replace("\\", "/")))


class Library:
    """The files that designs extend, each read once."""

    def __init__(self) -> None:
        self._files: dict[str, Document | DesignError] = {}

    def extend(self, document: Document, chain: tuple[str, ...] = ()) -> Document:
        """The document laid over the file that it extends."""
        root = document.root
        require_known_format(root)
        link = root.value.get("extends")
        if link is None or link.value is REMOVED:
            return document
        base = self.base(link, chain or (root.origin.name,))
        own = root.holding({key: node for key, node in root.value.items() if key != "extends"})
        return Document(
            merge.overlay(base.root, own), base.problems + document.problems, base.without_units, base.notes
        )

    def base(self, link: Node, chain: tuple[str, ...]) -> Document:
        """The file that a link names, laid over any that it extends in turn. `chain` led to the link."""
        if not isinstance(link.value, str) or not link.value.strip():
            raise DesignError([link.problem(("extends",), "expected the path of one file")])
        path = beside(link)
        found = self._files.get(path)
        if found is None:
            if not os.path.isfile(path):
                raise DesignError([link.problem(("extends",), f"there is no file {quoted(path)}")])
            if os.path.realpath(path) in map(os.path.realpath, chain):
                raise DesignError([link.problem(("extends",), "a cycle: " + " extends ".join((*chain, path)))])
            if len(chain) > limits.EXTENDS_DEPTH:
                message = f"files extend each other more than {limits.EXTENDS_DEPTH} deep"
                raise DesignError([link.problem(("extends",), message)])
            try:
                documents = parse(path)
            except DesignError as error:
                found = error
            else:
                found = self._as_base(documents, link, (*chain, path))
            self._files[path] = found
        if isinstance(found, DesignError):
            raise DesignError(found.problems)
        return found

    def _as_base(self, documents: list[Document], link: Node, chain: tuple[str, ...]) -> Document:
        if len(documents) > 1 or documents[0].root.has(["walls"]):
            raise DesignError([link.problem(("extends",), "that file holds several walls, so it cannot be extended")])
        root, problems, without_units, notes = self.extend(documents[0], chain)
        root.origin.units = system_of(root)
        # A name belongs to one wall, and is not inherited.
        inherited = root.holding({key: node for key, node in root.value.items() if key != "name"})
        without_units = without_units or ("" if "units" in root.value else root.origin.name)
        return Document(inherited, problems, without_units, (*notes, *root.origin.notes))
