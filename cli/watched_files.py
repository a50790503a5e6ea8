"""Tells when the files of a design have been saved.

It looks at their dates and sizes. There are only a few, and unlike the system's notices of change, that also works
on network drives, and for files and folders that do not exist yet.
"""

import os
import time

_INTERVAL, _GRACE = 0.1, 1.0
"""Seconds between looks, and for which a file may be missing while an editor saves it."""

_Stamp = tuple[int, int, int, int] | None


class WatchedFiles:
    def __init__(self) -> None:
        self._as_read: dict[str, _Stamp] = {}

    def add(self, path: str) -> None:
        """Before the file is read, so that a save during a check is not missed."""
        if path not in self._as_read:
            self._as_read[path] = _stamp(path)

    def have_changed(self) -> bool:
        return self._now() != self._as_read

    def wait_for_a_change(self) -> None:
        while not self.have_changed():
            time.sleep(_INTERVAL)

    def wait_until_saved(self) -> None:
        """An editor may empty a file or move it away before it writes the new one."""
        deadline, before = time.monotonic() + _GRACE, self._now()
        while time.monotonic() < deadline:
            time.sleep(_INTERVAL)
            now = self._now()
            if now == before and all(now[path] for path, stamp in self._as_read.items() if stamp):
                return
            before = now

    def _now(self) -> dict[str, _Stamp]:
        return {path: _stamp(path) for path in self._as_read}


def _stamp(path: str) -> _Stamp:
    """None for a file that is missing or empty."""
    try:
        status = os.stat(path)
    except (OSError, ValueError):
        return None
    return (status.st_mtime_ns, status.st_ctime_ns, status.st_size, status.st_ino) if status.st_size else None
