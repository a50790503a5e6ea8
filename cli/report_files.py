"""Where a report's pages go. A file is replaced or removed only if wallcheck wrote it, and nobody has changed it."""

import os
import re
import shutil
from types import TracebackType

from wallcheck.cli import console
from wallcheck.cli.output import atomic
from wallcheck.reports import seal

INDEX = "index.html"
_PAGE = r"\d+-[a-z0-9-]*\.html"
_KEPT = "<!-- earlier pages: {} -->\n"
"""In an index, the pages of earlier runs that a run with errors has left in place."""


def write(path: str, page: str) -> None:
    with atomic(path) as file:
        file.write(seal.sealed(page))


def write_dxf(path: str, drawing: str) -> None:
    with atomic(path) as file:
        file.write(seal.sealed_dxf(drawing))


def write_pdf(path: str, document: bytes) -> None:
    with atomic(path) as file:
        file.buffer.write(seal.sealed_pdf(document))


def require_replaceable(path: str) -> None:
    if not _is_replaceable(path):
        console.stop(f"{path} is not a report as wallcheck wrote it, so it is not overwritten; choose another name")


def _is_replaceable(path: str) -> bool:
    if not os.path.isfile(path):
        return True
    with open(path, "rb") as file:
        data = file.read()
    if data.startswith(b"%PDF"):
        return seal.is_intact_pdf(data)
    page = data.decode("utf-8", "replace")
    return not page or seal.is_intact(page) or seal.is_intact_dxf(page) or seal.is_from_before_seals(page)


def _read(path: str) -> str:
    with open(path, encoding="utf-8", errors="replace", newline="") as file:
        return file.read()


class Folder:
    """New pages wait in a hidden folder until the run ends, so one that is cut short changes nothing."""

    def __init__(self, path: str, total: int) -> None:
        self.path, self.index, self._digits = path, os.path.join(path, INDEX), len(str(total))
        require_replaceable(self.index)
        index = _read(self.index) if os.path.isfile(self.index) else ""
        listed = re.findall(rf'href="({_PAGE})"', index) + "".join(re.findall(_KEPT.format("(.*)"), index)).split()
        self._earlier = {name for name in listed if re.fullmatch(_PAGE, name)}
        self._waiting = os.path.join(path, f".wallcheck-{os.urandom(4).hex()}")
        self._names: list[str] = []

    def __enter__(self) -> "Folder":
        os.makedirs(self._waiting)
        return self

    def __exit__(self, kind: type | None, error: BaseException | None, trace: TracebackType | None) -> None:
        shutil.rmtree(self._waiting, ignore_errors=True)

    def add(self, number: int, wall: str, page: str) -> str:
        """The page's name. Where a file of the user's has the usual one, it takes another."""
        slug = re.sub(r"[^a-z0-9]+", "-", wall.lower())[:60].strip("-") or "wall"
        stem = f"{number:0{self._digits}}-{slug}"
        name, attempt = f"{stem}.html", 1
        while not self._is_free(name):
            attempt += 1
            name = f"{stem}-{attempt}.html"
        write(os.path.join(self._waiting, name), page)
        self._names.append(name)
        return name

    def publish(self, index: str, succeeded: bool) -> list[str]:
        """Gives the earlier pages that stay, though the new index does not list them."""
        for name in self._names:
            os.replace(os.path.join(self._waiting, name), os.path.join(self.path, name))
        stale = sorted(name for name in self._earlier.difference(self._names) if os.path.isfile(self._at(name)))
        ours = [name for name in stale if not os.path.islink(self._at(name)) and seal.is_intact(_read(self._at(name)))]
        write(self.index, index + _KEPT.format(" ".join(ours)) if ours and not succeeded else index)
        if not succeeded:
            return stale
        for name in ours:
            os.remove(self._at(name))
        return [name for name in stale if name not in ours]

    def _at(self, name: str) -> str:
        return os.path.join(self.path, name)

    def _is_free(self, name: str) -> bool:
        path = self._at(name)
        if not os.path.lexists(path):
            return True
        return name in self._earlier and os.path.isfile(path) and not os.path.islink(path) and _is_replaceable(path)
