"""Finding a Chromium, and serving folders to it, for the tests and the benchmark."""

import os
import shutil
import subprocess
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import Any

from playwright.sync_api import sync_playwright

from build_scripts import environment

SETTING = "PRIMALITY_CHROMIUM"
_NAMES = ("chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome")


def find_chromium() -> str:
    """From the setting, from PATH, or else Playwright's own, fetched if need be."""
    if path := os.environ.get(SETTING) or next(filter(None, map(shutil.which, _NAMES)), None):
        return path
    with sync_playwright() as playwright:
        path = playwright.chromium.executable_path
    if not Path(path).exists():
        try:
            environment.run("playwright", "install", "chromium")
        except subprocess.CalledProcessError:
            raise ValueError(
                f"No Chromium was found. Install one (Debian: apt-get install chromium), or set {SETTING}."
            ) from None
    return path


class Host(ThreadingHTTPServer):
    """A plain static host on loopback, which sends no header of ours unless `cors` is set."""

    def __init__(self, folder: Path, cors: bool) -> None:
        super().__init__(("127.0.0.1", 0), _Handler)
        self.folder = folder
        self.cors = cors
        self.url = f"http://127.0.0.1:{self.server_port}/"
        self.sent: list[str] = []
        """The path of each file that was sent in full."""


class _Handler(SimpleHTTPRequestHandler):
    server: Host

    def __init__(self, request: Any, address: Any, server: Host) -> None:
        with suppress(ConnectionError):
            super().__init__(request, address, server, directory=str(server.folder))

    def end_headers(self) -> None:
        if self.server.cors:
            self.send_header("Access-Control-Allow-Origin", "*")
        super().end_headers()

    def log_request(self, code: int | str = "-", size: int | str = "-") -> None:
        if code == 200 and self.command == "GET":
            self.server.sent.append(self.path)

    def log_message(self, format: str, *arguments: Any) -> None:
        pass


@contextmanager
def hosting(folder: Path, cors: bool = False) -> Iterator[Host]:
    with Host(folder, cors) as host:
        threading.Thread(target=host.serve_forever, args=(0.05,), daemon=True).start()
        try:
            yield host
        finally:
            host.shutdown()
