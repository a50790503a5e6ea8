"""TOML to nodes. tomllib gives no positions, so a second pass over the valid text finds them."""

import re
import tomllib
from bisect import bisect_right

from wallcheck.inputs import limits, text
from wallcheck.inputs.nodes import Document, Origin, Path, Place, from_plain, refuse

_TOKEN = re.compile(
    r'''#[^\n]*|"""(?:\\.|[^\\])*?"{3,5}|\'\'\'.*?'{3,5}|"(?:\\.|[^"\\])*"|'[^']*'|[][{}=,\n]|[^][{}=,\s"'#]+''',
    re.DOTALL,
)
_TEXT_OR_COMMENT = re.compile(
    r'#[^\n]*|"{3}(?:\\.|[^\\"]|"(?!""))*+"{0,5}|"(?:\\.|[^"\\\n])*+"?'
    r"|'{3}(?:[^']|'(?!''))*+'{0,5}|'[^'\n]*+'?",
    re.DOTALL,
)


def parse(source: str, origin: Origin) -> list[Document]:
    _require_small(source, origin)
    try:
        try:
            data = tomllib.loads(source)
        except tomllib.TOMLDecodeError:
            if source.isascii():
                raise
            source = source.translate(text.TYPOGRAPHY)
            data = tomllib.loads(source)
        places = _Locator(source).places
    except tomllib.TOMLDecodeError as error:
        refuse(origin, *_explain(str(error), source))
    except RecursionError:
        refuse(origin, f"values are nested more than {limits.NESTING} deep")
    except ValueError:
        refuse(origin, "a number has too many digits")
    return [Document(from_plain(data, origin, places))] if data else []


def _require_small(source: str, origin: Origin) -> None:
    """tomllib's memory grows with the square of a key's parts, so the limits are applied to the text."""
    bare = _TEXT_OR_COMMENT.sub("s", source)
    if sum(map(bare.count, ",=[")) > limits.VALUES:
        refuse(origin, f"the file has more than {limits.VALUES:,} values; split it, or use a schedule")
    tables = bare.count("{")
    for piece in re.finditer(r"(^[ \t]*\[+)?([^][{}=,\n]+)(=)?", bare, re.MULTILINE):
        opens_table, words, names_value = piece.groups()
        dots = words.count(".")
        if dots > limits.NESTING:
            refuse(origin, f"values are nested more than {limits.NESTING} deep")
        tables += dots + 1 if opens_table else dots if names_value else 0
    if tables > limits.TOML_TABLES:
        refuse(origin, f"the file has more than {limits.TOML_TABLES:,} tables; split it, or use a schedule")


def _explain(error: str, source: str) -> tuple[str, tuple[int, int]]:
    found = re.search(r" \(at (?:line (\d+), column (\d+)|end of document)\)", error)
    lines = source.rstrip("\n").split("\n")
    line, column = (int(found[1]), int(found[2])) if found and found[1] else (len(lines), 1)
    written = lines[min(line, len(lines)) - 1]
    cause = error[: found.start()] if found else error
    if re.search("overwrite|twice|Duplicate", cause):
        key = written.split("=")[0].strip()
        return f"duplicate key or table ({key[:60]}); keep one", (line, column)
    if re.search(r"=\s*-?\d+,\d+\s*(#|$)", written):
        return "TOML numbers take a decimal point and no commas; write 0.9 for 0,9 and 1500 for 1,500", (line, column)
    remedy = 'text and values with units need quotes, as in "450 mm"'
    if "\\" in written:
        remedy = "write / for \\ in a path"
    elif re.search(r"=\s*(-?\.\d|True|False)", written):
        remedy = "write 0.5 for .5, and true and false in lower case"
    return f"this is not valid TOML: {cause}; {remedy}", (line, column)


class _Locator:
    """Walks text that is known to be valid TOML."""

    def __init__(self, source: str) -> None:
        self.source = source
        self.starts = [0] + [found.end() for found in re.finditer("\n", source)]
        self.tokens = [(found[0], found.start()) for found in _TOKEN.finditer(source) if found[0][0] != "#"]
        self.tokens.append(("\n", len(source)))
        self.next = 0
        self.places: dict[Path, Place] = {(): ((1, 1), (1, 1))}
        self.counts: dict[Path, int] = {}
        table: Path = ()
        while self.next < len(self.tokens):
            if self.peek() == "\n":
                self.next += 1
            elif self.peek() == "[":
                table = self.header()
            else:
                self.pair(table)

    def peek(self) -> str:
        return self.tokens[self.next][0]

    def here(self) -> tuple[int, int]:
        offset = self.tokens[self.next][1]
        line = bisect_right(self.starts, offset)
        return line, offset - self.starts[line - 1] + 1

    def key(self, end: str) -> list[str]:
        start = self.tokens[self.next][1]
        while self.peek() != end:
            self.next += 1
        written = self.source[start : self.tokens[self.next][1]]
        self.next += 1
        if '"' not in written and "'" not in written:
            return [name.strip() for name in written.split(".")]
        names, table = [], tomllib.loads(written + "= 0")
        while table:
            ((name, table),) = table.items()
            names.append(name)
        return names

    def header(self) -> Path:
        at = self.here()
        many = self.tokens[self.next + 1][0] == "["
        self.next += 1 + many
        names = self.key("]")
        self.next += many
        path: Path = ()
        for depth, name in enumerate(names, 1):
            path += (name,)
            self.places.setdefault(path, (at, at))
            if many and depth == len(names):
                self.counts[path] = self.counts.get(path, 0) + 1
            if path in self.counts:
                path += (self.counts[path] - 1,)
                self.places.setdefault(path, (at, at))
        return path

    def pair(self, path: Path) -> None:
        at = self.here()
        for name in self.key("="):
            path += (name,)
            self.places.setdefault(path, (at, at))
        self.value(path, at)

    def value(self, path: Path, key_at: tuple[int, int]) -> None:
        self.places[path] = key_at, self.here()
        closing = {"[": "]", "{": "}"}.get(self.peek())
        if closing is None:
            while self.peek() not in ("\n", ",", "]", "}"):
                self.next += 1
            return
        self.next += 1
        index = 0
        while self.peek() != closing:
            if self.peek() in ("\n", ","):
                self.next += 1
            elif closing == "}":
                self.pair(path)
            else:
                self.value((*path, index), self.here())
                index += 1
        self.next += 1
