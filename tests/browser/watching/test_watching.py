"""Stepping through a run, as a student or a lecturer does."""

import re

import pytest
from playwright.sync_api import expect

from build_scripts.environment import ROOT
from build_scripts.hosts import hosting
from tests.browser.workbench import SUB_PATH, Workbench

ONE_OF_EACH_FAMILY = [
    ("10^9+7", "auto", {}, "prime"),
    ("561", "miller-rabin", {"bases": "2"}, "composite"),
    ("1729", "solovay-strassen-erh", {}, "composite"),
    ("120", "sieve", {}, "composite"),
    ("31", "aks", {}, "prime"),
    ("23", "pratt", {}, "prime"),
    ("127", "lucas-lehmer", {}, "prime"),
    ("jacobi(610, 987)", "auto", {}, None),
    ("2^35 mod 561", "auto", {}, None),
    ("factor(561)", "auto", {}, None),
    ("inverse(7, phi(33))", "auto", {}, None),
]
# One call to the browser, since a walk takes hundreds of pictures. It waits for the parts to scroll into sight.
PICTURE = """async ([step]) => {
  const only = (selector, scope = document) => {
    const found = scope.querySelectorAll(selector);
    if (found.length !== 1) throw new Error(`${found.length} elements match ${selector}`);
    return found[0];
  };
  const inSight = (part) => part && new Promise((resolve) => {
    new IntersectionObserver(([{ intersectionRatio }], observer) => {
      observer.disconnect();
      resolve(intersectionRatio >= 0.95);
    }).observe(part);
  });
  for (const deadline = performance.now() + 60_000; ; ) {
    const [says, report, line] = [only(".says"), only("[data-report]"), only("[data-current-line]")];
    const news = [...report.querySelectorAll(".new")];
    const parts = { step, says, newest: news.at(-1), line };
    const seen = await Promise.all(Object.values(parts).map(inSight));
    const outOfSight = Object.keys(parts).filter((_, i) => !seen[i]);
    if (!outOfSight.length || performance.now() > deadline)
      return {
        outOfSight,
        says: says.textContent,
        report: report.textContent,
        news: news.map((part) => part.textContent),
        line: line.textContent,
        fraction: only("progress[aria-label='Progress of the run']").value,
        path: only("select[aria-label='Source file']").value,
        number: Number(only(".number", line).textContent),
        code: only("code", line).textContent,
      };
  }
}"""


def at_step(scope, position):
    expect(scope.locator(".place")).to_have_text(re.compile(rf"^Step {position:,}( of|$)"))


def position_of(app):
    return int(re.search(r"[\d,]+", app.page.locator(".place").inner_text())[0].replace(",", ""))


def picture(app):
    """All that a step shows, once the marked line has been checked against the file."""
    expect(app.page.locator("[data-current-line]")).to_contain_text("yield")
    shown = app.button("Step").evaluate_all(PICTURE)
    assert shown.pop("outOfSight") == []
    assert shown["code"] == (ROOT / shown["path"]).read_text(encoding="utf-8").splitlines()[shown["number"] - 1]
    return shown


@pytest.mark.parametrize(("n", "algorithm", "options", "verdict"), ONE_OF_EACH_FAMILY)
def test_forward_and_back_on_a_projector(app, n, algorithm, options, verdict):
    sentence = app.page.locator(".sentence")
    app.page.set_viewport_size({"width": 1280, "height": 720})
    app.page.emulate_media(reduced_motion="reduce")  # drawing the outline's arrival would be half of the work
    app.open(n=n, algorithm=algorithm, **options, run=1)
    app.shows(verdict) if verdict else expect(sentence).to_be_visible()
    final = app.report.text_content()
    app.open(n=n, algorithm=algorithm, **options, step=1, code=1)
    expect(app.page.locator(".place")).to_contain_text("Step 1 of")
    count = int(app.page.get_by_role("slider").get_attribute("max"))
    seen = []
    for position in range(1, count + 1):
        at_step(app.page, position)
        seen.append(picture(app))
        assert seen[-1]["fraction"] == pytest.approx(position / count)
        expect(sentence).to_have_count(int(position == count))
        expect(app.result).to_have_count(int(position == count and bool(verdict)))
        app.page.keyboard.press("ArrowRight")
    app.shows(verdict) if verdict else expect(sentence).to_be_visible()
    assert seen[-1]["report"] == final
    for position in range(count - 1, 0, -1)[:6]:
        # A click leaves the focus on the button, and takes several times as long as a key.
        app.button("Back").click() if position == count - 1 else app.page.keyboard.press("Enter")
        at_step(app.page, position)
        assert picture(app) == seen[position - 1]
    expect(sentence).to_have_count(0)
    expect(app.result).to_have_count(0)


def test_by_keyboard_and_screen_reader_with_the_values_beside_the_line(app):
    app.open(n="561", algorithm="miller-rabin", bases="2")
    app.button("Show the code").press("Enter")
    expect(app.page.locator(".listing .tok-keyword").first).to_have_text("def")
    app.button("Step through").press("Enter")
    status, values = app.page.get_by_role("status"), app.page.locator("[data-current-line] .values span")
    for said, shown in (
        ("Step 1 of 7. n − 1 = 2 to the power 4", ["s = 4", "d = 35"]),
        ("Step 2 of 7. Base 2: the chain starts", ["a = 2", "x = 263", "d = 35"]),
        ("Step 3 of 7. Base 2: squaring gives 263", ["a = 2", "i = 1", "x = 166", "previous = 263"]),
    ):
        expect(status).to_contain_text(said)
        expect(values).to_have_text(shown)
        expect(app.button("Step")).to_be_focused()
        app.page.keyboard.press("Enter")
    at_step(app.page, 4)
    expect(app.page.locator(".computing code")).to_have_text(["previous = x", "x = signed(x * x, n)", "i += 1"])
    app.number.press("ArrowLeft")  # in a field, it moves the caret
    app.page.get_by_role("slider").press("ArrowRight")
    at_step(app.page, 5)
    app.page.get_by_role("slider").press("End")
    expect(status).to_contain_text("561 is certainly composite")
    assert app.page.url.endswith("&step=1&code=1&run=1")
    expect(app.page.locator(".about .kicker")).to_have_text("A probabilistic test")


def test_a_finished_run_is_replayed_at_a_pace_and_a_repetition_is_skipped(app):
    app.open(n="31", algorithm="aks", run=1)
    app.shows("prime")
    app.page.clock.install()
    app.page.clock.pause_at(app.page.evaluate("Date.now()") / 1000 + 5)
    app.button("Play").click()
    at_step(app.page, 1)
    app.page.get_by_role("combobox", name="Pace").select_option("Slow")
    app.page.clock.run_for(2900)
    at_step(app.page, 1)
    app.page.clock.run_for(200)
    at_step(app.page, 2)
    app.page.clock.resume()
    app.button("Skip to the end of the search for r").click()
    expect(app.says).to_contain_text("r = 29, n has order 28")
    expect(app.report.locator(".stages > .now")).to_contain_text("Find an r")
    app.page.get_by_role("slider").fill("14")
    expect(app.report).to_contain_text("3 of 26 congruences hold")
    app.page.get_by_role("combobox", name="Pace").select_option("Fastest")
    app.button("Play").click()
    app.shows("prime", "All 26 congruences hold")
    expect(app.button("Play")).to_be_visible()


def test_a_long_run_fills_in_pauses_steps_resumes_and_keeps_what_it_built(app):
    app.open(n="10^100+267", algorithm="miller", run=1)
    expect(app.report.locator(".meter.new")).to_contain_text(re.compile(r"\d,\d{3} of 106,036 bases passed"))
    app.wait_for_progress(0.05)
    app.button("Pause").click()
    expect(app.button("Resume")).to_be_visible()
    held = (app.fraction(), position_of(app), app.report.inner_text())
    app.page.wait_for_timeout(500)
    assert (app.fraction(), position_of(app), app.report.inner_text()) == held
    for name, position in (("Step", held[1] + 1), ("Back", held[1]), ("Back", held[1] - 1)):
        app.button(name).click()
        at_step(app.page, position)
    expect(app.page.locator(".asides")).to_contain_text("are not kept")
    app.page.get_by_role("slider").fill("4")
    expect(app.report).to_contain_text("1 of 106,036 bases passed")
    app.button("Resume").click()
    app.wait_for_progress(held[0])
    app.button("Stop").click()
    app.shows("undecided", "% of the way", "of 106,036 bases passed")


def test_a_finished_run_can_still_be_replayed_after_python_was_lost(app):
    app.open(n="1009", algorithm="fermat", run=1)
    app.shows("probable-prime")
    base = app.report.locator("td").first.text_content()
    python = next(worker for worker in app.page.workers if "python" in worker.url)
    with python.expect_event("close"):
        python.evaluate("setTimeout(() => { throw new Error('out of memory') })")
    app.shows("probable-prime")
    app.button("Back").click()
    at_step(app.page, 1)
    app.button("Step").click()
    expect(app.says).to_contain_text(f"Base {base}:")


@pytest.mark.parametrize(("width", "scheme"), [(1280, "light"), (1280, "dark"), (360, "dark")])
def test_watching_is_accessible_and_still_with_reduced_motion(app, width, scheme):
    app.page.set_viewport_size({"width": width, "height": 720})
    app.page.emulate_media(color_scheme=scheme, reduced_motion="reduce")
    for n, algorithm, position in (("120", "sieve", 3), ("31", "aks", 12), ("7919", "pratt", 45)):
        app.open(n=n, algorithm=algorithm, step=1, code=1)
        expect(app.page.locator(".asides")).to_contain_text(f"n = {n}")
        expect(app.page.locator(".place")).to_contain_text("Step 1")
        # How far the run has looked ahead depends on the machine's speed.
        while int(app.page.get_by_role("slider").get_attribute("max")) < position:
            app.button("Step").click()
        app.page.get_by_role("slider").fill(str(position))
        at_step(app.page, position)
        picture(app)
        expect(app.report.locator(".new").last).to_have_css("animation-name", "none")
        app.assert_accessible()


def test_in_a_course_page_on_another_origin(page, site_folder, tmp_path):
    with hosting(site_folder, cors=True) as site, hosting(tmp_path) as course:
        (tmp_path / "index.html").write_text(
            f"""<!doctype html><meta charset=utf-8><script src="{site.url}{SUB_PATH}/embed.js"></script>
            <script>results = []; addEventListener("primality-result", (e) => results.push(e.detail.verdict))</script>
            <p style="height: 2000px">A long lecture</p>
            <primality-test n="561" algorithm="miller-rabin" bases="2" step code></primality-test>"""
        )
        app = Workbench(page, course.url)
        app.open()
        at_step(page, 1)
        expect(page.locator("[data-current-line] .tok-keyword")).to_have_text("yield")
        page.keyboard.press("ArrowRight")  # the course page's keys are its own
        assert (page.evaluate("scrollY"), page.evaluate("results")) == (0, [])
        app.button("Step").click()
        at_step(page, 2)
        for _ in range(5):
            page.keyboard.press("ArrowRight")
        app.shows("composite")
        app.button("Back").click()
        app.button("Step").click()
        at_step(page, 7)
        assert page.evaluate("results") == ["composite"]
