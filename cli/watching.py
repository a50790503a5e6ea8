"""`wallcheck report --watch`: checks a file again at each save, and shows the report in a browser."""

import threading
import time
import webbrowser
from collections import Counter
from collections.abc import Callable
from contextlib import ExitStack, suppress
from dataclasses import replace
from typing import NoReturn

from wallcheck._report import Reporting
from wallcheck.cli import batch, console, page_server, running
from wallcheck.cli.rendering import SENSITIVITY_NEEDS_A_PAGE, Rendered, Renderer
from wallcheck.cli.watched_files import WatchedFiles
from wallcheck.inputs.formats import files
from wallcheck.model.results import Problem, WallResult
from wallcheck.reports import pages, text
from wallcheck.reports.pages.live import LivePage

Work = Reporting[batch.Finished]


def watch(design: str, new_work: Callable[[], Work], axes: dict[str, list[str]]) -> NoReturn:
    """Until Ctrl-C. Each check has new work, because a loader remembers the factor files that it has read."""
    page = LivePage(design)
    with ExitStack() as stack:
        try:
            server = stack.enter_context(page_server.serving(page.checking()))
        except OSError as error:
            console.stop(f"--watch cannot open a port on this computer: {error.strerror or error}")
        print(server.address, flush=True)
        console.complain(f"wallcheck: watching {design}; Ctrl-C stops")
        threading.Thread(target=_open_browser, args=(server.address,), daemon=True).start()
        while True:
            watched = WatchedFiles()
            walls = _check(design, new_work(), axes, watched)
            if not watched.have_changed():  # or the result is already out of date
                server.show(_shown(page, walls, bool(axes)))
                watched.wait_for_a_change()
                server.show(page.checking())
            watched.wait_until_saved()


def _open_browser(address: str) -> None:
    """Some browsers do not return until they are closed."""
    with suppress(webbrowser.Error, OSError):
        if webbrowser.open(address):
            return
    console.complain("wallcheck: no browser opened; paste that address into one")


def _check(design: str, work: Work, axes: dict[str, list[str]], watched: WatchedFiles) -> list[Rendered]:
    """Notes each file that the design names in `watched`. It gives up as soon as one of them changes."""
    watched.add(design)
    token = files.listener.set(watched.add)
    try:
        jobs, total = running.swept(running.plan([design], work.loader, verbose=False, quiet=True), axes)
        if total > 1 and work.sensitivity:
            problem = Problem(f"there are {total} walls, and {SENSITIVITY_NEEDS_A_PAGE}", design)
            return [Rendered(WallResult(design, design, "error", errors=(problem,)), "", "")]
        work = replace(work, finish=Renderer("index" if total > 1 or axes else "watched"))
        walls: list[Rendered] = []
        for job in jobs:
            walls.append(work.one(job).entry)
            if watched.have_changed():
                break
        return walls
    finally:
        files.listener.reset(token)


def _shown(page: LivePage, walls: list[Rendered], swept: bool) -> str:
    """The page for these walls. Their errors and their verdict also go to the terminal."""
    statuses = Counter[str](wall.result.status for wall in walls)
    errors = list(dict.fromkeys(str(problem) for wall in walls for problem in wall.result.errors))
    for error in errors:
        console.complain(error)
    console.complain(f"{text.overall(statuses).upper()}  {text.tally(statuses)}; at {time.strftime('%H:%M:%S')}")
    if statuses["error"] == len(walls):
        return page.of_errors(errors)
    if swept or len(walls) > 1:
        return page.of_report(pages.index([pages.Entry(wall.result, "") for wall in walls]), "")
    return page.of_report(walls[0].page, walls[0].drawing)
