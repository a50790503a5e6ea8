"""Serves one page, at a secret address, to this computer only. It never opens a file."""

import secrets
import socketserver
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from http import HTTPStatus
from http.server import BaseHTTPRequestHandler
from typing import Any

_LOOPBACK = "127.0.0.1"
_HEADERS = {
    "Content-Type": "text/html; charset=utf-8",
    "Cache-Control": "no-store",
    "Content-Security-Policy": "frame-ancestors 'none'",
    "Referrer-Policy": "no-referrer",
    "X-Content-Type-Options": "nosniff",
}


class PageServer(socketserver.ThreadingTCPServer):
    daemon_threads = True

    def __init__(self, page: str) -> None:
        super().__init__((_LOOPBACK, 0), _Handler)
        self.host, self.path = f"{_LOOPBACK}:{self.server_address[1]}", f"/{secrets.token_urlsafe(16)}"
        self.address = f"http://{self.host}{self.path}"
        self.show(page)

    def show(self, page: str) -> None:
        """Each page has a new tag, so a browser can ask whether it has the latest."""
        self.latest = f'"{secrets.token_hex(8)}"', page.encode("utf-8", "backslashreplace")

    def handle_error(self, request: Any, client_address: Any) -> None:
        if not isinstance(sys.exception(), OSError):  # a browser may hang up at any time
            super().handle_error(request, client_address)


@contextmanager
def serving(page: str) -> Iterator[PageServer]:
    """Raises OSError if there is no port to be had."""
    with PageServer(page) as server:
        threading.Thread(target=server.serve_forever, args=(0.1,), daemon=True).start()
        try:
            yield server
        finally:
            server.shutdown()


class _Handler(BaseHTTPRequestHandler):
    server: PageServer
    timeout = 10

    def do_GET(self) -> None:
        tag, page = self.server.latest
        # A site that points its own name at this computer would still send that name.
        if self.headers.get_all("Host") != [self.server.host]:
            self.send_error(HTTPStatus.FORBIDDEN)
        elif not secrets.compare_digest(self.path.encode(), self.server.path.encode()):
            self.send_error(HTTPStatus.NOT_FOUND)
        elif self.headers.get("If-None-Match") == tag:
            self.send_response(HTTPStatus.NOT_MODIFIED)
            self.end_headers()
        else:
            self.send_response(HTTPStatus.OK)
            for name, value in {**_HEADERS, "ETag": tag, "Content-Length": str(len(page))}.items():
                self.send_header(name, value)
            self.end_headers()
            self.wfile.write(page)

    def log_message(self, format: str, *args: Any) -> None:
        """The terminal is for verdicts."""
