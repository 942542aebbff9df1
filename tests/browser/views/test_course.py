"""Practice, students' own code, and what a course page hears of them."""

import json
import re

import pytest
from playwright.sync_api import expect

from build_scripts.environment import WEB
from build_scripts.hosts import hosting
from primality import run
from tests.browser.workbench import SUB_PATH, Workbench

RIGHT = "import primality\n\ndef is_prime(n):\n    return primality.is_prime(n)\n"
LISTENING = """<!doctype html><meta charset=utf-8><script>
  heard = [];
  addEventListener("primality-score", (event) => heard.push(event.detail));
  addEventListener("message", ({ data, source }) => {
    heard.push(data);
    if (data.subject === "lti.frameResize") document.querySelector("iframe").height = data.height;
    if (data.subject === "SPLICE.getState")
      source.postMessage({ subject: "SPLICE.getState.response", message_id: data.message_id, state: self.saved }, "*");
  });
</script>"""


def answer(scope, prompt, text):
    field = scope.get_by_role("textbox", name=re.compile(f"^What is {prompt}"))
    field.fill(text)
    field.press("Enter")


def write(scope, code):
    scope.get_by_role("textbox", name="Your Python").fill(code)


def press(scope, name):
    scope.get_by_role("button", name=name, exact=True).click()


@pytest.mark.parametrize("width", [1280, 360])
def test_predicting_by_keyboard_alone(app, width):
    app.page.set_viewport_size({"width": width, "height": 720})
    app.open(n="97", algorithm="solovay-strassen", bases="5", predict=1)
    feedback, keys = app.page.locator(".feedback"), app.page.keyboard
    app.page.get_by_role("textbox", name="What is").focus()
    for typed, prompt, said in (("-1", "the Jacobi", "Right"), ("1", "5", "Not yet"), ("2", "5", "is −1")):
        expect(app.page.get_by_role("textbox", name=f"What is {prompt}")).to_be_focused()
        keys.type(f"{typed}\n")  # over the wrong answer, which is selected
        expect(feedback).to_contain_text(said)
    for gone in (
        app.number,
        app.report,
        app.result,
        app.button("Run"),
        app.button("Play"),
        app.page.get_by_role("slider"),
    ):
        expect(gone).to_have_count(0)
    expect(app.page.get_by_text("What is this test's verdict?", exact=True)).to_be_focused()
    app.page.get_by_text("How that is worked out").evaluate("summary => summary.click()")
    expect(app.page.get_by_role("group", name="Working")).to_contain_text("From the right")
    app.assert_accessible()
    for key in ("Tab", "Tab", "Enter"):
        keys.press(key)
    app.shows("probable-prime")
    expect(app.page.get_by_text("Your score: 2 of 3")).to_be_focused()
    app.assert_accessible()


def test_another_number_is_repeatable_by_its_link(app):
    statement = app.page.locator(".statement")
    app.open(algorithm="miller-rabin", predict=1, seed=4)
    expect(statement).to_contain_text("1729")
    app.button("Another number").click()
    expect(statement).not_to_contain_text("1729")
    second = statement.inner_text()
    assert "seed" not in app.page.url and "bases=" in app.page.url
    app.page.reload()
    expect(statement).to_have_text(second)
    app.button("Stop predicting").click()
    expect(app.says).to_contain_text("n − 1 =")


def test_a_double_click_or_a_second_enter_costs_one_try(app):
    feedback, field = app.page.locator(".feedback"), app.page.get_by_role("textbox", name="What is")
    app.open(n="561", algorithm="miller-rabin", bases="2", predict=1)
    answer(app.page, "s", "3")
    expect(feedback).to_contain_text("Not yet")
    field.press("Enter")
    expect(feedback).to_contain_text("costs no try")
    answer(app.page, "s", "4")
    expect(app.page.locator(".work")).to_contain_text("later try")
    app.button("Show me").dblclick(delay=150)
    expect(app.page.locator(".kicker")).to_have_text("Question 3 of 8")
    answer(app.page, "235", "263")
    expect(app.page.locator(".kicker")).to_have_text("Question 4 of 8")


@pytest.mark.quick
def test_a_verdict_alone_is_asked_with_its_value(app):
    app.open(n="91", algorithm="fermat", bases="2", predict=1, ask="answer")
    app.button("Composite").click()
    expect(app.page.locator(".feedback")).to_have_text("Give the value first, and then choose the verdict.")
    app.assert_accessible()
    answer(app.page, "the value", "64")
    app.button("Composite").click()
    expect(app.page.get_by_text("Your score: 1 of 1.")).to_be_visible()


def test_locked_locks_the_options_too(app):
    app.open(n="561", algorithm="fermat", bases="2", locked=1)
    expect(app.page.get_by_label("Bases", exact=True)).to_be_disabled()
    app.button("Practise: predict each value").click()
    expect(app.page.locator(".statement")).to_contain_text("Use the base 2.")
    expect(app.page.get_by_role("textbox", name="What is")).to_be_focused()
    expect(app.page.get_by_role("button", name=re.compile("number"))).to_have_count(0)


def test_code_runs_fails_stops_and_survives_a_reload(app):
    output = app.page.get_by_role("group", name="Output")
    app.open(view="code", source="print('from' + ' a link')", run=1)
    expect(app.page.get_by_role("textbox", name="Your Python")).to_contain_text("a link")
    app.page.wait_for_timeout(500)
    assert len(app.page.frames) == 1
    app.button("Run").click()
    expect(output).to_have_text("from a link")

    write(
        app.page, "import fractions, primality\nprint(primality.factor(561).factors, '<b>')\nfractions.Fraction(1, 0)"
    )
    app.page.keyboard.press("Control+Enter")
    expect(output).to_have_text("((3, 1), (11, 1), (17, 1)) <b>")
    expect(app.page.locator(".outcome .problem")).to_contain_text('File "your code", line 3')
    app.button("Go to line 3").click()
    assert app.page.evaluate("getSelection().toString()") == "fractions.Fraction(1, 0)"
    app.assert_accessible()

    write(app.page, "while True: print('again')")
    app.button("Run").click()
    expect(output).to_contain_text("The output is cut")
    write(app.page, "print('in')\nwhile True: pass")
    app.button("Run").click()
    expect(output).to_have_text("in")
    looping = next(worker for worker in app.page.workers if worker.url.startswith("data:"))
    with looping.expect_event("close"):
        app.button("Stop").click()
        expect(app.page.locator(".remark")).to_have_text("Stopped.")
    app.page.reload()
    expect(app.page.get_by_role("textbox", name="Your Python")).to_contain_text("while True: pass")
    app.page.goto("about:blank")
    app.open(view="code")
    expect(app.page.get_by_role("textbox", name="Your Python")).to_contain_text("def is_prime(n)")


def test_students_code_is_kept_apart(page, site_folder):
    with hosting(site_folder, cors=True) as host:
        app = Workbench(page, f"{host.url}{SUB_PATH}/")
        probe = f"""
import js, primality
from pyodide.code import run_js
primality.is_prime = primality.algorithms.catalogue.TESTS = None
print(js.self.origin, hasattr(js, "document"), hasattr(js, "localStorage"))
for attempt in ("indexedDB.open('x')", "caches.keys()",
                "const r = new XMLHttpRequest(); r.open('GET', '{app.address}licences.txt?probe', false); r.send()"):
    try:
        run_js("(() => {{" + attempt + "}})()")
        print("allowed")
    except Exception:
        print("refused")
"""
        app.open(view="code", source=probe)
        app.button("Run").click()
        expect(page.get_by_role("group", name="Output")).to_have_text("null False False refused refused refused")
        assert not any("probe" in path for path in host.sent)
        app.open(n="97", run=1)
        app.shows("prime")


def test_check_shows_the_smallest_failure_in_each_family(app):
    app.open(view="code", source="def is_prime(n):\n    return n > 1 and (n == 2 or 2 ** (n - 1) % n == 1)")
    app.button("Check").click()
    expect(app.page.locator(".remark")).to_contain_text("too slow on")
    families = app.page.locator(".findings-list li")
    expect(families.filter(has_text="Carmichael numbers").first).to_contain_text("is_prime(561) returned True")
    expect(families.last).to_have_attribute("data-outcome", "slow")
    app.assert_accessible()
    with app.page.expect_popup() as popup:
        families.filter(has_text="Fermat pseudoprimes").get_by_role("link").click()
    Workbench(popup.value, "").shows("composite", "341 is certainly composite")
    popup.value.close()
    write(app.page, RIGHT)
    app.button("Check").click()
    expect(app.page.locator(".remark")).to_contain_text("evidence that it is right, not a proof")


@pytest.fixture
def course(page, site_folder, tmp_path):
    """Shows markup in a page on a second origin that listens as a course system does. SITE is the site's address."""
    with hosting(site_folder, cors=True) as site, hosting(tmp_path) as host:

        def show(body):
            (tmp_path / (name := f"{len(body)}.html")).write_text(
                LISTENING + body.replace("SITE/", f"{site.url}{SUB_PATH}/")
            )
            page.goto(host.url + name)

        yield show


def heard(page, test):
    return page.wait_for_function(f"heard.findLast((data) => {test})").json_value()


def test_a_frame_tells_its_height_and_its_scores(page, course):
    course('<iframe sandbox="allow-scripts" width=900 src="SITE/embed.html#n=13&algorithm=fermat&bases=2&predict=1">')
    frame = page.frame_locator("iframe")
    answer(frame, "2", "2")
    expect(frame.locator(".feedback")).to_contain_text("Not yet")
    answer(frame, "2", "1")
    press(frame, "Probable prime")
    report = heard(page, "data.subject === 'SPLICE.reportScoreAndState'")
    assert (report["score"], report["state"]["n"], type(report["message_id"])) == (0.75, "13", str)
    page.wait_for_timeout(300)
    height = json.loads(heard(page, "typeof data === 'string'"))
    assert height == heard(page, "data.subject === 'lti.frameResize'") and height["height"] > 250
    assert frame.locator("html").evaluate("page => page.scrollHeight <= innerHeight")

    course(
        f"<script>saved = {json.dumps({'source': RIGHT})}</script>"
        '<iframe sandbox="allow-scripts" src="SITE/embed.html#view=code">'
    )
    expect(frame.get_by_role("textbox", name="Your Python")).to_contain_text("import primality")
    press(frame, "Check")
    report = heard(page, "data.subject === 'SPLICE.reportScoreAndState'")
    assert (report["score"], report["state"]["source"]) == (1, RIGHT)


def test_the_snippets_of_an_experiment_and_of_code_work_in_a_course_page(app, page, course):
    def snippets():
        app.button("Share").click()
        found = map(app.snippet, ("The element", "The iframe"))
        return [text.replace(app.address, "SITE/") for text in found]

    app.open(view="lab", experiment="least-witnesses", bound="10^4", run=1)
    expect(app.page.get_by_role("heading", name="Finished")).to_be_visible()
    element, frame = snippets()
    course(element + frame)
    for tag, scope in (("primality-lab", page.locator("primality-lab")), ("iframe", page.frame_locator("iframe"))):
        page.locator(tag).scroll_into_view_if_needed()  # a frame that is out of sight is not drawn
        expect(scope.get_by_role("heading", name="Finished")).to_be_visible()
        expect(scope.get_by_role("img", name="Least Euler witness")).to_be_visible()
        expect(scope.get_by_role("navigation")).to_have_count(0)

    app.open(view="code", source="def is_prime(n):\n    return 1 < n and n & 1 == 1\n")
    course(snippets()[0])
    expect(page.get_by_role("textbox", name="Your Python")).to_contain_text("return 1 < n and n & 1 == 1")
    press(page, "Check")
    detail = heard(page, "data.activity === 'code'")
    assert detail["outcomes"][:2] == ["passed", "wrong"] and 0 < detail["score"] < 0.5


def test_a_first_visit_loads_none_of_the_kit_before_its_verdict(browser, site_folder):
    with hosting(site_folder) as host, browser.new_context(service_workers="block") as context:
        app = Workbench(context.new_page(), f"{host.url}{SUB_PATH}/")
        app.open(n="561", run=1)
        app.shows("composite")
        assert not [
            path
            for path in host.sent
            if re.search(r"(code|exercise|sheet|lab|lesson|factoring-worker)\.|rest\.zip", path)
        ]


def assert_figures_are_drawn(page):
    figures = page.locator("[figure]")
    expect(figures.locator("[data-report]")).to_have_count(figures.count())
    expect(figures.get_by_role("alert")).to_have_count(0)
    for figure in page.locator("[figure][algorithm]").all():
        given = figure.evaluate(
            "e => Object.fromEntries([...e.attributes].map((a) => [a.name.replace('-', '_'), a.value]))"
        )
        options = {name: given[name] or "1" for name in ("bases", "factors", "only_factors") if name in given}
        verdict = run(given["n"], given["algorithm"], **options).verdict
        expect(figure.locator("[data-verdict]")).to_have_attribute("data-verdict", verdict)


def test_every_lesson_shows_its_figures_offline_and_fits_a_phone(browser, site_folder):
    with browser.new_context(viewport={"width": 360, "height": 700}) as context:
        with hosting(site_folder) as host:
            app = Workbench(context.new_page(), f"{host.url}{SUB_PATH}/")
            app.page.goto(f"{app.address}lessons/index.html")
            expect(app.page.locator("[data-offline=stored]")).to_be_visible()
        context.set_offline(True)
        errors = []
        app.page.on("pageerror", lambda error: errors.append(error))
        app.open()
        app.button("Switch between light and dark").click()
        app.page.goto(f"{app.address}lessons/")
        for scheme in ("dark", "light"):
            for part in (app.page.locator("h1"), app.page.locator("[data-report]")):
                expect(part).to_have_css("color-scheme", scheme)
            app.button("Switch between light and dark").click()
        app.page.get_by_role("listitem").get_by_role("link").first.click()
        page = app.page
        for lesson in sorted((WEB / "lessons").glob("[0-9]*.html")):
            expect(page).to_have_url(re.compile(f"{lesson.name}$"))
            expect(page.locator("main math").first).to_be_visible()
            assert not re.search(r"[\\$]", page.locator("main").inner_text())
            expect(page.locator(".temml-error")).to_have_count(0)
            assert_figures_are_drawn(page)
            assert (
                page.evaluate(
                    "[document.documentElement, ...document.querySelectorAll('main > *, math[display=block]')]"
                    ".filter((e) => e.scrollWidth > e.clientWidth + 1).map((e) => e.textContent.slice(0, 80))"
                )
                == []
            )
            if lesson.stem == "3-euler":  # It has every kind of box, and needs Python for the last two elements.
                for element, shown in (("[predict]", "Jacobi symbol"), ("primality-sheet", "Your name")):
                    page.locator(element).first.scroll_into_view_if_needed()
                    expect(page.locator(element).first).to_contain_text(shown)
                app.assert_accessible()
            if (following := page.get_by_role("link", name="Next:")).count():
                following.dispatch_event("click")
        assert errors == []
