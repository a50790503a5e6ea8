"""YAML to nodes. Only the parser's events are used, so no tag can build an object or run code."""

import re
from collections.abc import Iterator

import yaml

from wallcheck.inputs import limits, text
from wallcheck.inputs.nodes import Document, Node, Origin, Path, quoted, refuse
from wallcheck.model.results import Problem

_Loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_PLAIN_TAGS = {None, "!"} | {f"tag:yaml.org,2002:{t}" for t in ("str", "int", "float", "bool", "map", "seq")}
_NULLS = ("null", "Null", "NULL", "~")


def parse(source: str, origin: Origin) -> list[Document]:
    """Each document of the text that is not empty."""
    source = _without_tabs(source, origin)
    try:
        _require_few_values(source, origin)
        documents = _Composer(origin).documents(yaml.parse(source, _Loader))
        return [document for document in documents if document.root.value != ""]
    except yaml.MarkedYAMLError as error:
        mark = error.problem_mark
        at = (mark.line + 1, mark.column + 1) if mark else None
        refuse(origin, f"this is not valid YAML: {error.problem}; {_remedy(error)}", at)
    except (yaml.YAMLError, UnicodeError):
        found = re.search(r"[\0-\x08\x0b-\x1f\x7f-\x84\x86-\x9f\ud800-\udfff\ufffe\uffff]", source)
        at = (
            (source.count("\n", 0, found.start()) + 1, found.start() - source.rfind("\n", 0, found.start()))
            if found
            else None
        )
        refuse(origin, "this is not valid YAML: it has a control character; remove it", at)


def _require_few_values(source: str, origin: Origin) -> None:
    """Counts them before any is stored, unless the text is too short or too plain to hold that many."""
    if sum(map(source.count, ",:-?[\n")) <= limits.VALUES:
        return
    count, in_mapping = 0.0, [False]
    for event in yaml.parse(source, _Loader):
        if isinstance(event, yaml.CollectionEndEvent):
            in_mapping.pop()
        elif isinstance(event, yaml.NodeEvent):
            count += 0.5 if in_mapping[-1] else 1  # a key and its value count as one
            if isinstance(event, yaml.CollectionStartEvent):
                in_mapping.append(isinstance(event, yaml.MappingStartEvent))
        if len(in_mapping) > limits.NESTING + 2:
            refuse(origin, f"values are nested more than {limits.NESTING} deep")
        if count > limits.VALUES:
            refuse(origin, f"the file has more than {limits.VALUES:,} values; split it, or use a schedule")


def _remedy(error: yaml.MarkedYAMLError) -> str:
    start = error.context_mark
    if start and error.problem_mark and start.line != error.problem_mark.line:
        return f"check the indentation, colons, quotes and brackets from line {start.line + 1}"
    return "check the indentation, and put quotes around text that has a colon or starts with a symbol"


def _without_tabs(source: str, origin: Origin) -> str:
    """YAML forbids indenting with tabs. They are taken where the whole file uses them."""
    if "\t" not in source:
        return source
    tabbed = re.search(r"^ *\t[ \t]*[^\s#]", source, re.MULTILINE)
    if tabbed and re.search(r"^ +[^\s#]", source, re.MULTILINE):
        line = source.count("\n", 0, tabbed.start()) + 1
        refuse(origin, "this line is indented with a tab and others with spaces; use spaces throughout", (line, 1))
    source = re.sub(r"^[ \t]+", lambda found: found[0].replace("\t", "  "), source, flags=re.MULTILINE)
    return source.replace("\t", " ")


class _Composer:
    def __init__(self, origin: Origin) -> None:
        self.origin = origin
        self.anchors: dict[str, tuple[Node, int, int]] = {}  # each with its size and its depth
        self.count = 0  # of values so far, with aliases expanded
        self.aliased = 0
        self.deepest = 0

    def documents(self, events: Iterator[yaml.Event]) -> Iterator[Document]:
        self.events = events
        for event in events:
            if isinstance(event, yaml.DocumentStartEvent):
                self.anchors.clear()
                self.problems: list[Problem] = []
                root = self.node(next(events), ())
                yield Document(root, tuple(self.problems))

    def node(self, event: yaml.Event, path: Path) -> Node:
        assert event.start_mark and isinstance(event, yaml.NodeEvent)
        at = (event.start_mark.line + 1, event.start_mark.column + 1)
        if isinstance(event, yaml.AliasEvent):
            return self.alias(event.anchor or "", at, len(path))
        if len(path) > limits.NESTING:
            refuse(self.origin, f"values are nested more than {limits.NESTING} deep", at)
        tag = getattr(event, "tag", None)
        if tag not in _PLAIN_TAGS:
            refuse(self.origin, f"the tag {quoted(tag)} is not allowed; remove it", at)
        before, deepest_before = self.count, self.deepest
        self.deepest = len(path)
        self.count += 1
        if isinstance(event, yaml.ScalarEvent):
            bare = not event.style
            value = None if bare and event.value in _NULLS else text.unquoted(event.value) if bare else event.value
            node = Node(value, self.origin, at)
        elif isinstance(event, yaml.SequenceStartEvent):
            items = enumerate(self.until(yaml.SequenceEndEvent))
            node = Node([self.node(item, (*path, index)) for index, item in items], self.origin, at)
        else:
            node = Node(self.mapping(path), self.origin, at)
        if event.anchor:
            self.anchors[event.anchor] = node, self.count - before, self.deepest - len(path)
        self.deepest = max(self.deepest, deepest_before)
        return node

    def until(self, end: type[yaml.Event]) -> Iterator[yaml.Event]:
        while not isinstance(event := next(self.events), end):
            yield event

    def alias(self, name: str, at: tuple[int, int], depth: int) -> Node:
        if name not in self.anchors:
            refuse(self.origin, f"the alias {quoted('*' + name)} names no finished anchor above it", at)
        node, size, own_depth = self.anchors[name]
        self.deepest = max(self.deepest, depth + own_depth)
        if self.deepest > limits.NESTING:
            refuse(self.origin, f"values are nested more than {limits.NESTING} deep", at)
        self.count += size
        self.aliased += size
        if self.aliased > limits.ALIAS_EXPANSION:
            refuse(self.origin, f"aliases expand to more than {limits.ALIAS_EXPANSION:,} values", at)
        return node.holding(node.value)

    def mapping(self, path: Path) -> dict[str, Node]:
        members: dict[str, Node] = {}
        inherited: dict[str, Node] = {}
        for event in self.until(yaml.MappingEndEvent):
            key = self.node(event, (*path, ""))
            if isinstance(key.value, dict | list):
                refuse(self.origin, "a key must be a plain name", key.at)
            name = "null" if key.value is None else key.value.strip()
            value = self.node(next(self.events), (*path, name))
            value.key_at = key.at
            if name == "<<" and not inherited:
                for source in value.value if isinstance(value.value, list) else [value]:
                    if not isinstance(source.value, dict):
                        refuse(self.origin, "'<<' takes a mapping or a list of mappings", key.at)
                    inherited = source.value | inherited
            elif name in members or name == "<<":
                first = members.get(name, key).key_at or (0, 0)
                message = f"duplicate key {quoted(name)}, first given on line {first[0]}; keep one"
                self.problems.append(value.problem((*path, name), message, on_key=True))
            else:
                members[name] = value
        return inherited | members
