"""Our own measurements, made on the built site as a visitor would use it."""

import subprocess
import time
from pathlib import Path
from statistics import median
from urllib.parse import quote, urlencode

from playwright.sync_api import BrowserContext, CDPSession

# The clock runs in the page, from the click until the browser has been handed the verdict.
_CLICK = """([button, awaited]) => new Promise((resolve) => {
  const shown = () => [...document.querySelectorAll("[data-verdict], .result:not(.running)")]
    .find((element) => !element.closest("[hidden]"));
  const old = shown();
  const began = performance.now();
  const observer = new MutationObserver(() => {
    const result = shown();
    if (!result || result === old || !result.textContent.includes(awaited)) return;
    observer.disconnect();
    resolve([(performance.now() - began) / 1000, result.dataset.verdict ?? "factors", result.textContent]);
  });
  observer.observe(document.body, { childList: true, subtree: true });
  [...document.querySelectorAll(button)].find((each) => !each.closest("[hidden]")).click();
})"""
_RUN = "button.primary"
_PASTE = "(field, text) => { field.value = text; field.dispatchEvent(new Event('input')) }"


class Visitor:
    def __init__(self, context: BrowserContext, site: str) -> None:
        self._site = site
        context.set_default_timeout(0)
        self.page = context.new_page()
        self.page.goto(f"{site}#n=561&algorithm=miller-rabin&bases=2&run=1")
        self.page.wait_for_selector("[data-offline]")

    def enter(self, text: str) -> None:
        self.page.get_by_role("link", name="Test", exact=True).click()
        self.page.get_by_role("textbox", name="Number", exact=True).fill(text)
        self.page.wait_for_timeout(400)

    def fill(self, n: str, algorithm: str, bases: str = "") -> None:
        self.enter(n)
        self.page.get_by_role("combobox", name="Test").select_option(algorithm)
        if (field := self.page.get_by_label("Bases", exact=True)).count():
            field.fill(bases)
        self.page.wait_for_timeout(400)

    def run(self, verdict: str, text: str = "") -> tuple[float, bool]:
        seconds, shown, content = self.page.evaluate(_CLICK, [_RUN, ""])
        return seconds, shown == verdict and text in content

    def follow(self, link: dict[str, str]) -> tuple[float, str]:
        """The seconds and the verdict of the run that a link fills the form with."""
        self.page.evaluate("(fragment) => { location.hash = fragment }", urlencode(link, quote_via=quote))
        self.page.wait_for_selector(".result", state="detached")
        self.page.wait_for_selector(".reading .figures")
        seconds, shown, _ = self.page.evaluate(_CLICK, [_RUN, ""])
        return seconds, shown

    def certificate(self, format: str) -> str:
        self.page.get_by_label("Certificate format").select_option(format)
        with self.page.expect_download() as download:
            self.page.get_by_role("button", name="Download certificate").click()
        return Path(download.value.path()).read_text()

    def verify(self, certificate: Path) -> tuple[float, bool]:
        self.page.get_by_role("link", name="Verify").click()
        self.page.get_by_role("textbox", name="Certificate").evaluate(_PASTE, certificate.read_text())
        self.page.wait_for_timeout(1000)
        seconds, shown, _ = self.page.evaluate(_CLICK, [_RUN, "certificate is"])
        return seconds, shown == "prime"

    def run_list(self, file: Path, awaited: str) -> tuple[float, str]:
        """From choosing the file."""
        self.page.get_by_role("link", name="Lists").click()
        view, began = self.page.locator("primality-list-view"), time.perf_counter()
        view.get_by_label("Choose a file").set_input_files(file)
        view.get_by_text(file.name).wait_for()
        view.locator(_RUN).click()
        self.page.wait_for_function(
            "text => document.querySelector('.ask ~ .card h2')?.innerText.includes(text)", arg=awaited
        )
        seconds, shown = time.perf_counter() - began, view.inner_text()
        view.get_by_role("button", name="Remove file").click()
        return seconds, shown

    def stop(self, after: float, awaited: str = "%") -> float | None:
        """Seconds from Stop until Python's own answer shows, which says how far the run came."""
        self.page.locator(f"{_RUN}:visible").click()
        time.sleep(after)
        ask = f"(given) => document.querySelector('button.stop') && ({_CLICK})(given)"
        answer = self.page.evaluate(ask, ["button.stop", awaited])
        return answer and float(answer[0])

    def megabytes(self, browser: CDPSession) -> float:
        """The resident memory of the browser's renderers, which hold the page and its workers."""
        processes = browser.send("SystemInfo.getProcessInfo")["processInfo"]
        ids = ",".join(str(process["id"]) for process in processes if process["type"] == "renderer")
        sizes = subprocess.run(["ps", "-o", "rss=", "-p", ids], capture_output=True, text=True, check=True).stdout
        return max(map(int, sizes.split())) / 1024

    def memory_over_runs(self, browser: CDPSession, batches: int, runs: int, seed: str) -> list[float]:
        """The median memory during each batch, read after collecting JavaScript's garbage."""
        self.fill("10^50+151", "miller-rabin")
        self.page.get_by_label("Seed", exact=True).fill(seed)
        medians = []
        for _ in range(batches):
            readings = []
            for i in range(runs):
                if not self.run("probable-prime")[1]:
                    raise ValueError("A wrong verdict on 10^50+151")
                if i % 25 == 24:
                    self.page.evaluate("gc()")
                    for worker in self.page.workers:
                        worker.evaluate("gc()")
                    readings.append(self.megabytes(browser))
            medians.append(median(readings))
        return medians

    def peak_growth(self, browser: CDPSession) -> float:
        """Megabytes that the form's run adds at its peak."""
        before = peak = self.megabytes(browser)
        self.page.locator(f"{_RUN}:visible").click()
        self.page.wait_for_selector(".result.running")
        while not self.page.locator(".result:not(.running)").count():
            peak = max(peak, self.megabytes(browser))
        return max(peak, self.megabytes(browser)) - before

    def thesis_table(self, limit: float) -> list[list[str]]:
        self.page.goto(f"{self._site}#view=lab&experiment=growth&timeout={limit}&run=1")
        self.page.get_by_role("heading", name="Finished").wait_for()
        rows = self.page.locator(".findings table", has_text="thesis: ").locator("tr").all()
        return [[cell.replace("\n", " | ") for cell in row.locator("th, td").all_inner_texts()] for row in rows]
