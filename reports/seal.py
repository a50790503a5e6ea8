"""A seal at the end of each page and drawing, by which a later run can prove that it wrote that file as it stands.

It is a checksum against mistakes, and not a signature against forgery.
"""

import hashlib
import re

_SEAL = re.compile(r"<!-- wallcheck wrote this: ([0-9a-f]{32}) -->\s*\Z")
_MARK = "<!-- wallcheck wrote this"
_PAGE = '<meta name="generator" content="wallcheck'
_DRAWING = '<svg xmlns="http://www.w3.org/2000/svg" role="img" width='


def sealed(page: str) -> str:
    return f"{page}{_MARK}: {_digest(page)} -->\n"


def is_intact(page: str) -> bool:
    found = _SEAL.search(page[-200:])
    return found is not None and found[1] == _digest(page[: page.rindex(_MARK)])


def is_from_before_seals(page: str) -> bool:
    """Whether it looks like a page or a drawing of version 0.1.0, which cannot be told from an edited one."""
    ours = _PAGE in page[:200] or (page.lstrip().startswith(_DRAWING) and "Liberation Sans" in page)
    return ours and "<!--" not in page and page.rstrip().endswith(("</html>", "</svg>"))


def _digest(page: str) -> str:
    """Git may change the line endings of a file that is committed."""
    return hashlib.sha256(page.replace("\r\n", "\n").encode("utf-8", "backslashreplace")).hexdigest()[:32]
