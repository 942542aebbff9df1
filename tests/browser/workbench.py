"""The page as a student uses it."""

from pathlib import Path
from urllib.parse import quote, urlencode

from playwright.sync_api import expect

from build_scripts import site
from build_scripts.environment import WEB

SUB_PATH = "courses/number-theory"


def keep_python_compiled(context, address):
    """Spares each later page of the profile the seconds in which Chromium optimises Python's WebAssembly.

    A process shares that code for as long as anything in it holds the module, which this idle tab does.
    Students' code runs in sandboxed frames, and those have a process of their own.
    """
    page = context.new_page()
    page.goto(f"{address}licences.txt")
    page.evaluate(
        """async (path) => {
          const bytes = await (await fetch(path)).arrayBuffer();
          self.kept = await WebAssembly.compile(bytes);
          const frame = Object.assign(document.createElement("iframe"), {
            sandbox: "allow-scripts",
            srcdoc: "<script>onmessage = ({ data }) => { self.kept = WebAssembly.compile(data) }</script>",
            onload: () => frame.contentWindow.postMessage(bytes, "*"),
          });
          document.body.replaceChildren(frame);
        }""",
        next(site.OUTPUT.rglob("pyodide.asm.wasm")).relative_to(site.OUTPUT).as_posix(),
    )


class Workbench:
    def __init__(self, page, address):
        self.page = page
        self.address = address
        self.number = page.get_by_role("textbox", name="Number", exact=True)
        self.report = page.locator("[data-report]")
        self.says = page.locator(".says")
        self.result = page.locator("[data-verdict]:visible")

    def open(self, **parameters):
        self.page.goto(f"{self.address}#{urlencode(parameters, quote_via=quote)}")

    def button(self, name):
        return self.page.get_by_role("button", name=name, exact=True)

    def run(self, n, algorithm):
        self.number.fill(n)
        self.page.get_by_role("combobox", name="Test").select_option(algorithm)
        self.number.press("Enter")

    def shows(self, verdict, *texts):
        expect(self.result).to_have_attribute("data-verdict", verdict)
        for text in texts:
            expect(self.result).to_contain_text(text)

    def fraction(self):
        return self.page.get_by_role("progressbar", name="Progress of the run").evaluate("bar => bar.value")

    def wait_for_progress(self, beyond=0):
        self.page.wait_for_function(
            "x => document.querySelector('[aria-label=\"Progress of the run\"]')?.value > x", arg=beyond
        )

    def download(self, name):
        with self.page.expect_download() as download:
            self.button(name).first.click()
        return Path(download.value.path())

    def snippet(self, label, destination="page"):
        """From Share or Hand out, once that is open."""
        self.page.get_by_label("Where is it going?").filter(visible=True).select_option(destination)
        return self.page.get_by_role("textbox", name=label, exact=True).input_value()

    def assert_accessible(self):
        if not self.page.evaluate("'axe' in window"):
            self.page.add_script_tag(path=WEB / "node_modules" / "axe-core" / "axe.min.js")
        # Every rule still runs on every element, but what passes is not described.
        violations = self.page.evaluate("async () => (await axe.run({ resultTypes: ['violations'] })).violations")
        assert not violations, [(v["id"], v["nodes"][0]["html"], v["nodes"][0]["failureSummary"]) for v in violations]
        assert self.page.evaluate("document.documentElement.scrollWidth <= innerWidth"), self.page.url
