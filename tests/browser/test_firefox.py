"""A smoke test in the system's Firefox. Playwright cannot drive that, so a page reports back to its server."""

import json
import os
import shutil
import subprocess
import time
from urllib.parse import unquote

from build_scripts.browsers import hosting
from tests.browser.workbench import SUB_PATH
from tests.peers import missing

# No name is ever looked up, so nothing but loopback can be reached; the rest stops Firefox from trying.
QUIET = {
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
RUNS = {
    "n=561&algorithm=miller-rabin&bases=2": "composite",
    "n=10^300+331&algorithm=miller-rabin": "probable-prime",
    "n=100003&algorithm=aks": "prime",
    "n=M4423&algorithm=lucas-lehmer": "prime",
    "n=10^100+267&algorithm=ecpp": "prime",
}
PAGE = """<!doctype html><meta charset=utf-8><iframe width=1000 height=700></iframe><script type=module>
const frame = document.querySelector("iframe"), verdicts = [];
const shown = () => frame.contentDocument?.querySelector("[data-verdict], .problem");
for (const run of RUNS) {
  const old = shown();
  frame.src = `site/index.html#${run}&run=1`;
  while (!shown() || shown() === old) await new Promise((resolve) => setTimeout(resolve, 50));
  verdicts.push(shown().dataset.verdict ?? shown().textContent);
}
fetch("report?" + encodeURIComponent(JSON.stringify(verdicts)));
</script>"""


def test_the_site_gives_verdicts_in_firefox(site_folder, tmp_path):
    firefox = shutil.which("firefox-esr") or shutil.which("firefox") or missing("firefox-esr")
    shutil.copytree(site_folder / SUB_PATH, tmp_path / "site")
    (tmp_path / "index.html").write_text(PAGE.replace("RUNS", json.dumps(list(RUNS))))
    (tmp_path / "report").touch()
    (profile := tmp_path / "profile").mkdir()
    (profile / "user.js").write_text(
        "".join(f'user_pref("{name}", {json.dumps(value)});\n' for name, value in QUIET.items())
    )
    variables = os.environ | {
        "HOME": str(tmp_path),
        "MOZ_REMOTE_SETTINGS_DEVTOOLS": "1",
        "MOZ_CRASHREPORTER_DISABLE": "1",
    }
    with hosting(tmp_path) as host:
        command = [firefox, "--headless", "--no-remote", "--profile", profile, host.url]
        with subprocess.Popen(command, env=variables, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as process:
            deadline = time.monotonic() + 180
            while (
                not (reports := [path for path in host.sent if path.startswith("/report?")])
                and time.monotonic() < deadline
            ):
                time.sleep(0.2)
            process.terminate()
    assert [json.loads(unquote(report.partition("?")[2])) for report in reports] == [list(RUNS.values())]
