"""A seal in each page, drawing and PDF, by which a later run can prove that it wrote that file as it stands.

It is a checksum against mistakes, and not a signature against forgery.
"""

import hashlib
import re

_SEAL = re.compile(r"<!-- wallcheck wrote this: ([0-9a-f]{32}) -->\s*\Z")
_MARK = "<!-- wallcheck wrote this"
_PDF_SEAL = re.compile(rb"% wallcheck wrote this: ([0-9a-f]{32})\n(?=startxref\s+\d+\s+%%EOF\s*\Z)")
_DXF_SEAL = re.compile(r"999\r?\nwallcheck wrote this: ([0-9a-f]{32})\r?\n")
_PAGE = '<meta name="generator" content="wallcheck'
_DRAWING = '<svg xmlns="http://www.w3.org/2000/svg" role="img" width='


def sealed(page: str) -> str:
    return f"{page}{_MARK}: {_digest(page)} -->\n"


def is_intact(page: str) -> bool:
    found = _SEAL.search(page[-200:])
    return found is not None and found[1] == _digest(page[: page.rindex(_MARK)])


def sealed_dxf(drawing: str) -> str:
    """In a comment at the start, which CAD drops when it saves the file."""
    return f"999\nwallcheck wrote this: {_digest(drawing)}\n{drawing}"


def is_intact_dxf(drawing: str) -> bool:
    found = _DXF_SEAL.match(drawing)
    return found is not None and found[1] == _digest(drawing[found.end() :])


def sealed_pdf(document: bytes) -> bytes:
    """In a comment before the last lines, where it moves nothing that the file's index points to."""
    at = document.rindex(b"startxref")
    return document[:at] + b"% wallcheck wrote this: " + _digest_of_bytes(document).encode() + b"\n" + document[at:]


def is_intact_pdf(document: bytes) -> bool:
    """A signature or a comment is added at the end of a PDF, and breaks the seal as any other change does."""
    found = _PDF_SEAL.search(document)
    if found is None:
        return False
    return found[1].decode() == _digest_of_bytes(document[: found.start()] + document[found.end() :])


def is_from_before_seals(page: str) -> bool:
    """Whether it looks like a page or a drawing of version 0.1.0, which cannot be told from an edited one."""
    ours = _PAGE in page[:200] or (page.lstrip().startswith(_DRAWING) and "Liberation Sans" in page)
    return ours and "<!--" not in page and page.rstrip().endswith(("</html>", "</svg>"))


def _digest(page: str) -> str:
    """Git may change the line endings of a file that is committed."""
    return _digest_of_bytes(page.replace("\r\n", "\n").encode("utf-8", "backslashreplace"))


def _digest_of_bytes(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()[:32]
