"""Prints a page to PDF with a browser that is already installed."""

import os
import shutil
import signal
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

BROWSER_VARIABLE = "WALLCHECK_BROWSER"
TIMEOUT = 180
"""In seconds."""

_COMMANDS = (
    *("google-chrome", "google-chrome-stable", "microsoft-edge", "microsoft-edge-stable"),
    *("chromium", "chromium-browser", "chrome", "msedge"),
)
_ON_WINDOWS = (
    "Google/Chrome/Application/chrome.exe",
    "Microsoft/Edge/Application/msedge.exe",
    "Chromium/Application/chrome.exe",
)
_ON_MACOS = ("Google Chrome", "Microsoft Edge", "Chromium")
_FLAGS = (
    *("--headless", "--disable-gpu", "--no-first-run", "--no-default-browser-check", "--disable-extensions"),
    # The page needs no network, so the browser gets none.
    *("--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"),
    *("--no-proxy-server", "--host-resolver-rules=MAP * ~NOTFOUND"),
    # A new profile would otherwise ask for the user's keychain.
    *("--use-mock-keychain", "--password-store=basic"),
    *("--no-pdf-header-footer", "--generate-pdf-document-outline"),
)


class NotPrinted(Exception):
    """The message says why, and what to do."""


def find_browser() -> str:
    """Raises NotPrinted."""
    if named := os.environ.get(BROWSER_VARIABLE):
        if found := shutil.which(named):
            return found
        raise NotPrinted(f"{BROWSER_VARIABLE} is {named}, which is not a program; give the path of Chrome or Edge")
    for place in (*_COMMANDS, *_usual_places()):
        if found := shutil.which(place):
            return found
    raise NotPrinted(
        f"a PDF needs Chrome, Edge or Chromium. Install one, or set {BROWSER_VARIABLE} to its path; "
        "or write a .html page, and print that"
    )


def _usual_places() -> Iterator[str]:
    for variable in ("PROGRAMFILES", "PROGRAMFILES(X86)", "LOCALAPPDATA"):
        if folder := os.environ.get(variable):
            yield from (os.path.join(folder, program) for program in _ON_WINDOWS)
    for folder in ("/Applications", os.path.expanduser("~/Applications")):
        yield from (f"{folder}/{name}.app/Contents/MacOS/{name}" for name in _ON_MACOS)


def printed(page: str, paper: str, browser: str) -> bytes:
    """`paper` is `A4` or `letter`. Raises NotPrinted or OSError."""
    with tempfile.TemporaryDirectory(prefix="wallcheck-", dir=_within_reach(browser), ignore_cleanup_errors=True) as at:
        source, target, profile = Path(at, "report.html"), Path(at, "report.pdf"), Path(at, "profile")
        sized = page.replace("</head>", f"<style>@page {{ size: {paper}; }}</style>\n</head>", 1)
        source.write_text(sized, encoding="utf-8", errors="backslashreplace")
        command = [browser, *_FLAGS, f"--user-data-dir={profile}", f"--print-to-pdf={target}", source.as_uri()]
        if hasattr(os, "geteuid") and os.geteuid() == 0:
            command.insert(1, "--no-sandbox")  # it will not start for root otherwise, as in a container
        log = Path(at, "log.txt")
        code = _run(command, log)
        document = target.read_bytes() if target.is_file() else b""
        if code or not _is_whole(document):
            last_words = log.read_text(encoding="utf-8", errors="replace").strip().rpartition("\n")[2][:300]
            raise NotPrinted(
                f"{browser} made no PDF ({last_words or f'exit code {code}'}); {BROWSER_VARIABLE} can name another"
            )
        return document


def _within_reach(browser: str) -> str | None:
    """Ubuntu's Chromium is a snap, which cannot see the system's temporary folder."""
    own = os.path.expanduser("~/snap/chromium/common")
    return own if browser.startswith("/snap/") and os.path.isdir(own) else None


def _run(command: list[str], log: Path) -> int:
    """Gives the exit code. The browser and its helpers are ended if it takes too long, or on Ctrl-C."""
    with log.open("wb") as file:
        process = subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=file, stderr=file, start_new_session=True)
    try:
        return process.wait(TIMEOUT)
    except subprocess.TimeoutExpired:
        raise NotPrinted(f"{command[0]} did not finish in {TIMEOUT} s; {BROWSER_VARIABLE} can name another") from None
    finally:
        if process.returncode is None:
            if sys.platform != "win32":
                with suppress(OSError):
                    os.killpg(process.pid, signal.SIGKILL)
            process.kill()
            process.wait()


def _is_whole(document: bytes) -> bool:
    return document.startswith(b"%PDF") and b"startxref" in document[-100:] and document.rstrip().endswith(b"%%EOF")
