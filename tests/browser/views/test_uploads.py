"""A visitor who comes while a release is being uploaded, or whose stored copy has been damaged."""

import json
import os
import shutil
import subprocess
import sys
import time

import pytest
from playwright.sync_api import expect

from build_scripts import site
from build_scripts.environment import ROOT
from build_scripts.hosts import hosting
from tests.browser.workbench import Workbench
from tests.peers import missing

RELEASE = "document.querySelector('meta[name=release]').content"
UPDATE = """async () => {
  const registration = await navigator.serviceWorker.getRegistration();
  await registration.update().catch(() => {});
  while (registration.installing) await new Promise((resolve) => setTimeout(resolve, 20));
}"""
DAMAGE = """async ([pattern, how]) => {
  let count = 0;
  for (const name of await caches.keys()) {
    const cache = await caches.open(name);
    for (const key of (await cache.keys()).filter(({ url }) => url.match(pattern))) {
      const response = await cache.match(key), { headers } = response, bytes = await response.bytes();
      if (how === "flipped") bytes[bytes.length >> 1] ^= 1;
      if (how === "gone") await cache.delete(key);
      else await cache.put(key, new Response(how === "half" ? bytes.slice(0, bytes.length / 2) : bytes, { headers }));
      count++;
    }
  }
  return count;
}"""


@pytest.fixture(scope="module")
def current():
    return {
        file.relative_to(site.OUTPUT).as_posix(): file.read_bytes() for file in site.OUTPUT.rglob("*") if file.is_file()
    }


@pytest.fixture(scope="module")
def released(tmp_path_factory):
    """The site as commit 8f147f4 builds it."""
    folder = tmp_path_factory.mktemp("released")
    archive = subprocess.run(["git", "archive", "8f147f4"], cwd=ROOT, capture_output=True, check=False)
    if archive.returncode:
        missing("The history of this repository")
    subprocess.run(["tar", "-x"], input=archive.stdout, cwd=folder, check=True)
    for tools in (".venv", "build", "web/node_modules"):
        (folder / tools).symlink_to(ROOT / tools)
    subprocess.run([sys.executable, "-c", "from build_scripts import site; site.build()"], cwd=folder, check=True)
    return folder / "dist" / "site"


class Visitor(Workbench):
    """With a profile on disk, at a host that lets browsers keep every answer under assets/ for ten minutes."""

    def __init__(self, launch, host):
        self.launch, self.host, self.stamp = launch, host, time.time()
        self.context = launch()
        super().__init__(self.context.new_page(), host.url)

    def restart(self):
        self.context.close()
        self.context = self.launch()
        super().__init__(self.context.new_page(), self.address)

    def upload(self, files):
        self.stamp += 2  # the host tells versions apart by their second
        for path, content in files.items():
            file = self.host.folder / path
            file.parent.mkdir(parents=True, exist_ok=True)
            if content is None:
                file.unlink(missing_ok=True)
            else:
                file.write_bytes(content)
                os.utime(file, (self.stamp, self.stamp))

    def come(self):
        self.page.goto("about:blank")
        self.open(n="561", algorithm="miller-rabin", bases="2", run=1)

    def visit(self, stored=True):
        self.come()
        self.shows("composite", "33")
        if stored:
            expect(self.page.locator("[data-offline=stored]")).to_be_visible()
        return self.page.evaluate(RELEASE)

    def visit_offline(self):
        folder, self.host.folder = self.host.folder, self.host.folder / "nothing"
        self.context.new_cdp_session(self.page).send("Network.clearBrowserCache")
        release = self.visit()
        self.host.folder = folder
        return release


@pytest.fixture
def visitor(browser_type, browser_type_launch_args, tmp_path):
    with hosting(tmp_path / "site") as host:
        host.assets_kept_for = 600
        visitor = Visitor(
            lambda: browser_type.launch_persistent_context(tmp_path / "profile", **browser_type_launch_args), host
        )
        yield visitor
        visitor.context.close()


def named(files, *endings):
    return [next(path for path in sorted(files, key=len) if path.endswith(ending)) for ending in endings]


def spoilt(content):
    return [None, content[: len(content) // 2], b"", content[:-9] + bytes(9)]


def test_a_released_copy_is_replaced_only_by_a_whole_one_however_that_is_uploaded(visitor, released, current):
    shutil.copytree(released, visitor.host.folder)
    old = visitor.visit()

    def holds():
        visitor.page.evaluate(UPDATE)
        return [name for name in visitor.page.evaluate("caches.keys()") if "release" in name and old not in name] == []

    # Each kind of file comes last in turn. Until it is whole it is missing, and then half there, empty or damaged.
    kinds = ("main.js", "page.css", "start.zip", ".whl", "python-worker.js", "code.js", "index.html", "embed.js")
    for turn, path in enumerate(named(current, *kinds, "1-division.html", "licences.txt")):
        if (released / path).is_file() and (released / path).read_bytes() == current[path]:
            continue
        missing, *damaged = spoilt(current[path])
        for content in (missing, damaged[turn % len(damaged)]):
            visitor.upload({path: content})
            visitor.upload({name: file for name, file in current.items() if name != path} if content is None else {})
            assert holds(), (path, content and len(content))
        visitor.upload({"service-worker.js": current["service-worker.js"][:999]})
        visitor.upload({path: current[path]})
        assert holds()
        visitor.context.new_cdp_session(visitor.page).send("Network.clearBrowserCache")

    # The browser's cache is left with a 404 for one file, and half of another.
    script, library = named(current, "main.js", "start.zip")
    visitor.upload(current | {script: current[script][:5000], library: None})
    assert holds()
    visitor.restart()
    assert visitor.visit() == old

    visitor.upload(current)
    shutil.rmtree(visitor.host.folder / next(released.glob("assets/*/main.js")).parent.relative_to(released))
    assert not holds()
    expect(visitor.page.get_by_text("A new version is ready")).to_be_visible()
    visitor.restart()
    assert visitor.visit() == visitor.visit_offline() != old


def test_a_first_visit_during_an_upload_spoils_no_later_one(visitor, current):
    script, *others = named(current, "main.js", "page.css", "python-worker.js", ".wasm", "start.zip", ".whl")
    visitor.upload(current | {script: current[script][:5000], others[0]: current[others[0]][:500]})
    visitor.come()
    expect(visitor.page.get_by_role("heading", name="could not start")).to_be_visible()

    visitor.upload({script: current[script]} | dict(zip(others[1:], (b"", None, b"PK", None), strict=True)))
    visitor.button("Try again").click()
    expect(visitor.page.get_by_role("alert")).to_contain_text("Python could not be loaded")

    visitor.upload(current)
    visitor.restart()
    visitor.visit()
    expect(visitor.page.locator("nav")).to_have_css("display", "flex")
    visitor.visit_offline()


def test_a_damaged_copy_heals_on_the_next_visit(visitor, current):
    (lesson,) = named(current, "1-division.html")
    visitor.upload(current | {lesson: current[lesson].replace(b"</h1>", b", with my own remarks</h1>")})
    release = visitor.visit()
    for how in ("flipped", "half", "gone"):
        assert visitor.page.evaluate(DAMAGE, ["", how]) == len(current) - 1
        assert visitor.visit() == visitor.visit_offline() == release
    assert "my own remarks" in visitor.page.evaluate(f"fetch({json.dumps(lesson)}).then((r) => r.text())")


def test_a_damaged_copy_of_a_release_that_is_gone_gives_way_to_the_new_one(visitor, current):
    visitor.upload(current)
    old = visitor.visit()
    assert visitor.page.evaluate(DAMAGE, ["page.css|main.js", "half"]) == 2
    visitor.context.new_cdp_session(visitor.page).send("Network.clearBrowserCache")
    visitor.upload(dict.fromkeys(current) | site.site_files(edit=b";"))
    assert visitor.visit() != old
