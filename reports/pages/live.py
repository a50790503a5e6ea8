"""The page of `--watch`: a report, with a banner and the script that keeps it up to date. It is never saved."""

import secrets
import time
from collections.abc import Sequence

from markupsafe import Markup

from wallcheck.reports.pages import _render


class LivePage:
    """Remembers what it last showed, and the last good drawing. Each method gives the whole page."""

    def __init__(self, design: str) -> None:
        self._design, self._nonce = design, secrets.token_urlsafe(16)
        self._report, self._drawing = Markup(), Markup()
        self._errors: Sequence[str] = ()

    def of_report(self, page: str, drawing: str) -> str:
        """Both come from our own templates, which have escaped the user's text."""
        self._report = Markup(page.partition("<body>")[2].rpartition("</body>")[0])
        self._drawing, self._errors = Markup(drawing), ()
        return self._page("live")

    def of_errors(self, errors: Sequence[str]) -> str:
        self._report, self._errors = Markup(), errors
        return self._page("live")

    def checking(self) -> str:
        """What was last shown, with its verdicts hidden."""
        return self._page("checking")

    def _page(self, state: str) -> str:
        return _render(
            "live.html",
            state=state,
            design=self._design,
            nonce=self._nonce,
            time=time.strftime("%H:%M:%S"),
            report=self._report,
            errors=self._errors,
            drawing=self._drawing,
        )
