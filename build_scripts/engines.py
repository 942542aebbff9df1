"""Runs the site in each engine. Playwright cannot drive the system's Firefox or WebKit, so a page reports back."""

import json
import os
import shutil
import signal
import subprocess
import tempfile
import time
from collections.abc import Callable, Sequence
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple
from urllib.parse import unquote

from build_scripts import site
from build_scripts.browsers import find_chromium
from build_scripts.hosts import hosting

# No name is ever looked up, so nothing but loopback can be reached; the rest stops Firefox from trying.
_QUIET = {
    "network.dns.disabled": True,
    "network.trr.mode": 5,
    "network.captive-portal-service.enabled": False,
    "network.connectivity-service.enabled": False,
    "services.settings.server": "data:,#remote-settings-dummy/v1",
    "app.normandy.enabled": False,
    "app.update.enabled": False,
    "browser.safebrowsing.malware.enabled": False,
    "browser.safebrowsing.phishing.enabled": False,
    "browser.region.network.url": "",
    "browser.newtabpage.enabled": False,
    "browser.startup.homepage_override.mstone": "ignore",
    "datareporting.policy.dataSubmissionEnabled": False,
    "datareporting.healthreport.uploadEnabled": False,
    "dom.push.connection.enabled": False,
    "extensions.update.enabled": False,
    "extensions.getAddons.cache.enabled": False,
    "media.gmp-manager.updateEnabled": False,
}
_PAGE = """<!doctype html><meta charset=utf-8><iframe width=1000 height=700></iframe><script type=module>
const frame = document.querySelector("iframe"), outcomes = [];
const shown = () => frame.contentDocument?.querySelector("[data-verdict], .problem");
const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
for (const [i, run] of RUNS.entries()) {
  const old = shown(), began = performance.now();
  frame.src = `site/index.html#${run}&run=1&turn=${i}`;
  while (!shown() || shown() === old) await pause(10);
  outcomes.push([shown().dataset.verdict ?? shown().textContent, (performance.now() - began) / 1000]);
  await pause(i ? 200 : 3000);
}
fetch("report?" + encodeURIComponent(JSON.stringify(outcomes)));
</script>"""
_SANDBOXED = """<!doctype html><iframe sandbox=allow-scripts src="site/embed.html#RUN&run=1"></iframe>"""
_REPORTER = """<script>const looking = setInterval(() => {
  const shown = document.querySelector("[data-verdict], .problem");
  if (!shown) return;
  clearInterval(looking);
  fetch("/report?" + encodeURIComponent(shown.dataset.verdict ?? shown.textContent), { mode: "no-cors" });
}, 100)</script>"""


class Outcome(NamedTuple):
    verdict: str
    seconds: float


def _chromium(home: Path) -> list[str] | None:
    if not (program := find_chromium()):
        return None
    quiet = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]
    as_root = ["--no-sandbox"] if os.geteuid() == 0 else []
    return [program, "--headless", f"--user-data-dir={home / 'profile'}", "--no-first-run", *quiet, *as_root]


def _firefox(home: Path) -> list[str] | None:
    (profile := home / "profile").mkdir()
    preferences = (f'user_pref("{name}", {json.dumps(value)});\n' for name, value in _QUIET.items())
    (profile / "user.js").write_text("".join(preferences))
    program = shutil.which("firefox-esr") or shutil.which("firefox")
    return [program, "--headless", "--no-remote", "--profile", str(profile)] if program else None


def _webkit(home: Path) -> list[str] | None:
    program = max(Path("/usr").glob("lib*/*/webkit*gtk-*/MiniBrowser"), default=None)
    return ["xvfb-run", "--auto-servernum", str(program)] if program and shutil.which("xvfb-run") else None


ENGINES: dict[str, Callable[[Path], list[str] | None]] = {"Chromium": _chromium, "Firefox": _firefox, "WebKit": _webkit}


def run_in(engine: str, runs: Sequence[str], patience: float) -> list[Outcome] | None:
    """What each link gives, one after the other in one page; or None if that browser is not installed."""
    report = _report_from(engine, {"index.html": _PAGE.replace("RUNS", json.dumps(list(runs)))}, patience)
    return None if report is None else [Outcome(*outcome) for outcome in json.loads(report)]


def run_sandboxed_in(engine: str, run: str, patience: float) -> str | None:
    """The verdict in a sandboxed frame. With no CORS header, that loads the one-file edition."""
    additions = {"index.html": _SANDBOXED.replace("RUN", run), "site/primality-offline.html": _REPORTER}
    return _report_from(engine, additions, patience)


def _report_from(engine: str, additions: dict[str, str], patience: float) -> str | None:
    """Opens index.html beside a copy of the site, with those texts added to the ends of those files."""
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder, hosting(home := Path(folder)) as host:
        if not (command := ENGINES[engine](home)):
            return None
        shutil.copytree(site.OUTPUT, home / "site")
        for name, text in additions.items():
            with (home / name).open("a") as file:
                file.write(text)
        (home / "report").touch()
        variables = os.environ | {"HOME": folder, "MOZ_REMOTE_SETTINGS_DEVTOOLS": "1", "MOZ_CRASHREPORTER_DISABLE": "1"}
        quiet = subprocess.DEVNULL
        with subprocess.Popen(
            [*command, host.url], env=variables, stdout=quiet, stderr=quiet, start_new_session=True
        ) as process:
            deadline = time.monotonic() + patience
            try:
                while not (report := next((path for path in host.sent if path.startswith("/report?")), None)):
                    if time.monotonic() > deadline or process.poll() is not None:
                        raise ValueError(f"{engine} did not finish.")
                    time.sleep(0.2)
            finally:
                with suppress(ProcessLookupError):
                    os.killpg(process.pid, signal.SIGTERM)
    return unquote(report.partition("?")[2])
