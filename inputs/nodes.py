"""The tree that every kind of file is read into, in which each value knows where it was written."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any, NamedTuple, NoReturn

from wallcheck.inputs import limits
from wallcheck.model.results import DesignError, Problem
from wallcheck.model.units import System

Path = tuple[str | int, ...]
At = tuple[int, int]
Place = tuple[At, At]

REMOVED = ...
"""The value of a null that was laid over a key. Any other null is a value left out by mistake."""


class Origin:
    """A file, or an option on the command line."""

    __slots__ = ("decimal_comma", "directory", "name", "notes", "units")

    def __init__(self, name: str, directory: str = "") -> None:
        self.name = name
        self.directory = directory
        self.units: System | None = None  # set on an extended file, whose bare numbers keep their own system
        self.decimal_comma: bool | None = False  # None where either mark could be the decimal one
        self.notes: tuple[str, ...] = ()  # what had to be assumed to read it


class Node:
    """`value` is a dict or list of nodes, a scalar, or None for an explicit null.

    Scalars from YAML and CSV stay text: the schema decides what they mean, so `no` can be a name and
    `3:1` is never a number in base 60. `key_at` is the line and column of the key that names the node.
    """

    __slots__ = ("at", "key_at", "origin", "read_as", "value")

    def __init__(self, value: Any, origin: Origin, at: At | None = None, key_at: At | None = None) -> None:
        self.value, self.origin, self.at = value, origin, at
        self.key_at = key_at or at
        self.read_as: tuple[object, System, Any] | None = (
            None  # the rule, the units and the result of its last conversion
        )

    def __reduce__(self) -> tuple[Any, ...]:
        """Without the last reading, which would drag the schema along."""
        return Node, (self.value, self.origin, self.at, self.key_at)

    def holding(self, value: Any) -> "Node":
        """A node in the same place with another value."""
        return Node(value, self.origin, self.at, self.key_at)

    def problem(self, path: Sequence[str | int], message: str, on_key: bool = False) -> Problem:
        at = self.key_at if on_key or isinstance(self.value, dict | list) else self.at
        line, column = at or (None, None)
        return Problem(message, self.origin.name, line, column, dotted(path))

    def find(self, path: Iterable[str | int]) -> "Node":
        """The node at a path, or the nearest one above it that exists."""
        node = self
        for step in path:
            try:
                child = node.value[step]
            except (KeyError, IndexError, TypeError):
                break
            if not isinstance(child, Node):
                break
            node = child
        return node

    def has(self, path: Sequence[str | int]) -> bool:
        return not path or self.find(path) is not self.find(path[:-1])

    def plain(self) -> Any:
        if isinstance(self.value, dict):
            return {key: child.plain() for key, child in self.value.items()}
        if isinstance(self.value, list):
            return [child.plain() for child in self.value]
        return self.value


class Document(NamedTuple):
    """A tree, and the errors found so far that did not stop it from being read."""

    root: Node
    problems: tuple[Problem, ...] = ()
    without_units: str = ""
    """An extended file that is read in SI only because it names no system."""
    notes: tuple[str, ...] = ()
    """What had to be assumed to read the files that it extends."""


def dotted(path: Iterable[str | int]) -> str:
    return "".join(f"[{step}]" if isinstance(step, int) else f".{step}" for step in path).removeprefix(".")


def refuse(origin: Origin, message: str, at: tuple[int, int] | None = None) -> NoReturn:
    """Give up on a file that cannot be read any further."""
    raise DesignError([Node(None, origin, at).problem((), message)])


def from_plain(value: Any, origin: Origin, places: Mapping[Path, Place] | None = None, path: Path = ()) -> Node:
    """The tree of ordinary dicts, lists and scalars, with the key's and the value's place where known."""
    if len(path) > limits.NESTING:
        refuse(origin, f"values are nested more than {limits.NESTING} deep")
    if isinstance(value, Mapping):
        value = {str(key): from_plain(item, origin, places, (*path, str(key))) for key, item in value.items()}
    elif isinstance(value, list | tuple):
        value = [from_plain(item, origin, places, (*path, index)) for index, item in enumerate(value)]
    node = Node(value, origin)
    if places and path in places:
        node.key_at, node.at = places[path]
    return node


def quoted(text: object) -> str:
    """A user's text, shortened to fit a message."""
    shown = str(text)
    return f"'{shown}'" if len(shown) <= 60 else f"'{shown[:57]}...'"


def match(written: str, choices: Sequence[str]) -> str | None:
    """The choice that was meant, whatever the letter case, and with spaces, hyphens and underscores alike."""
    if written in choices:
        return written
    if written.startswith("-"):  # a minus sign is not a hyphen
        return None
    wanted = _folded(written)
    return next((choice for choice in choices if _folded(choice) == wanted), None)


def _folded(word: str) -> str:
    return "_".join(word.casefold().replace("-", " ").replace("–", " ").replace("_", " ").split())


def nearest(word: str, choices: Iterable[str], cutoff: float = 0.7) -> str | None:
    """The choice that is spelt most like the word, if any is near enough."""
    from difflib import get_close_matches

    by_lower = {choice.lower(): choice for choice in choices}
    close = get_close_matches(word.lower()[:100], by_lower, n=1, cutoff=cutoff)
    return by_lower[close[0]] if close else None


def suggestion(word: str, choices: Iterable[str], otherwise: str = "") -> str:
    """A question that offers the nearest choice; else `otherwise`, followed by all the choices."""
    choices = list(dict.fromkeys(choices))
    if close := nearest(word, choices):
        return f"did you mean '{close}'?"
    return f"{otherwise or 'use one of'} {', '.join(choices[:30])}"
