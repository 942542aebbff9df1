import re

import pytest
from playwright.sync_api import expect

from build_scripts.figures import with_drawings
from build_scripts.hosts import hosting
from tests.browser.workbench import SUB_PATH, Workbench

LOUD_STYLES = (
    "<style>html { font-size: 40px } * { color: red; letter-spacing: 5px } button, .card { display: none }</style>"
)


@pytest.fixture
def course(page, tmp_path):
    """Shows a teacher's page from a second origin."""
    with hosting(tmp_path) as host:

        def show(body):
            (tmp_path / (name := f"{len(body)}.html")).write_text(
                f"<!doctype html><meta charset=utf-8><title>Course</title>{body}", encoding="utf-8"
            )
            page.goto(host.url + name)

        yield show


@pytest.fixture
def snippets(app):
    app.open(n="561", algorithm="miller-rabin", bases="2", run=1)
    app.button("Share").click()
    assert app.page.get_by_role("textbox", name="Link").input_value() == app.page.url
    return [*map(app.snippet, ("The element", "The iframe"))]


def test_ten_elements_share_one_python_that_loads_when_first_needed(page, course, site_folder):
    with hosting(site_folder, cors=True) as host:
        course(
            f"""{LOUD_STYLES}<script src="{host.url}{SUB_PATH}/embed.js"></script><p class="note">Mine</p>
            <script>results = []; addEventListener("primality-result", (event) => results.push(event.detail))</script>
            <primality-test n="561" algorithm="miller-rabin" bases="2"
                            tests="fermat,miller-rabin" locked theme="dark"></primality-test>
            {"".join(f'<primality-test n="{n}"></primality-test>' for n in range(2, 11))}"""
        )
        first = page.locator("primality-test").first
        expect(first.locator("option")).to_have_text(["Fermat", "Miller-Rabin"])
        expect(first.get_by_role("textbox", name="Number")).not_to_be_editable()
        expect(first.locator(".reading")).to_have_css("letter-spacing", "normal")
        expect(first.locator("primality-test-view")).to_have_css("background-color", "rgb(29, 32, 41)")
        expect(page.locator("body > .note")).to_have_css("border-left-width", "0px")
        assert (page.workers, host.sent) == ([], [f"/{SUB_PATH}/embed.js"])

        first.get_by_role("button", name="Run", exact=True).click()
        page.evaluate(
            "document.querySelectorAll('primality-test:not([locked])').forEach((element) => "
            "element.toggleAttribute('run'))"
        )
        expect(page.locator("[data-verdict]")).to_have_count(10)
        results = {result["n"]: result for result in page.evaluate("results")}
        assert results["561"]["evidence"]["factor"] == "33"
        assert sorted(n for n in results if results[n]["verdict"] == "prime") == ["2", "3", "5", "7"]
        assert sum(path.endswith(".wasm") for path in host.sent) == 1


def test_without_cors_the_element_says_so_and_the_sandboxed_frame_still_works(page, course, snippets):
    script, frame = snippets
    course(script)
    expect(page.get_by_role("alert")).to_contain_text("Access-Control-Allow-Origin")

    course(re.sub('sandbox="[^"]*"', 'sandbox="allow-scripts"', frame))
    inside = page.frame_locator("iframe")
    expect(inside.locator("[data-verdict=composite]")).to_contain_text("33 divides it")
    expect(inside.get_by_role("navigation")).to_have_count(0)
    inside.get_by_role("textbox", name="Number").fill("1009")
    inside.get_by_role("textbox", name="Number").press("Enter")
    expect(inside.locator("[data-verdict=probable-prime]")).to_be_visible()
    inside.get_by_role("combobox", name="Test").select_option("pratt")
    inside.get_by_role("textbox", name="Number").press("Enter")
    inside.get_by_role("button", name="Download certificate").click()
    expect(inside.get_by_text("may forbid downloads")).to_be_visible()


def test_the_controls_of_a_snippet_for_moodle_work_and_so_does_a_figure(app, page, course):
    app.open(n="1009", algorithm="pratt", run=1)
    app.button("Share").click()
    app.snippet("The iframe", "moodle")
    app.page.get_by_label("As a figure").check()
    app.assert_accessible()
    course(snippet := app.snippet("The iframe", "moodle"))
    assert "<script" not in snippet and page.get_by_role("link").get_attribute("href") in snippet.replace("&amp;", "&")
    inside = page.frame_locator("iframe")
    expect(inside.locator(".figure[data-verdict=prime]")).to_be_visible()
    expect(inside.get_by_role("textbox")).to_have_count(0)
    inside.get_by_role("button", name="Change the number").click()
    expect(inside.get_by_role("textbox", name="Number")).to_be_focused()
    with page.expect_download() as download:
        inside.get_by_role("button", name="Download certificate").click()
    assert '"1009"' in download.value.path().read_text()
    inside.get_by_role("button", name="Copy certificate").click()
    expect(inside.get_by_role("button", name="Copied")).to_be_visible()
    with page.context.expect_page() as opened:
        inside.get_by_role("link", name="Open in the workbench").click()
    expect(opened.value.get_by_role("navigation", name="Views")).to_be_visible()


def test_with_cors_a_sandboxed_frame_needs_no_one_file_edition(page, course, site_folder):
    with hosting(site_folder, cors=True) as host:
        course(f'<iframe sandbox="allow-scripts" src="{host.url}{SUB_PATH}/embed.html#n=97&run=1"></iframe>')
        expect(page.frame_locator("iframe").locator("[data-verdict=prime]")).to_be_visible()
        assert not any("offline" in path for path in host.sent)
        page.frame_locator("iframe").get_by_role("link", name="Open in the workbench").click()
        expect(page.frame_locator("iframe").get_by_role("button", name="Copy the address")).to_be_visible()


def test_the_lesson(app):
    lesson = Workbench(app.page, app.address + "lesson.html")
    lesson.open()
    for element, verdict in zip(
        app.page.locator("primality-test").all(),
        ("composite", "probable-prime", "composite", "probable-prime"),
        strict=True,
    ):
        expect(element.locator("[data-verdict]")).to_have_attribute("data-verdict", verdict)
    lesson.assert_accessible()


def test_a_figure_is_there_without_python_and_never_shows_another_numbers_verdict(app, site_folder):
    page, folder = app.page, site_folder / SUB_PATH
    python = re.search(r'"python":"(\w+)"', (folder / "lesson.html").read_text(encoding="utf-8"))[1]
    element = '<primality-test n="2047" algorithm="miller-rabin" bases="2, 3" figure></primality-test>'
    drawn = with_drawings(element, python)

    def show(name, body):
        (folder / name).write_text(f'<!doctype html><meta charset="utf-8"><script src="embed.js"></script>{body}')
        page.goto(app.address + name)

    show("drawn.html", drawn)
    app.shows("composite", "2047", "1565")
    expect(app.number).to_have_count(0)
    assert page.workers == []
    app.button("Change the number").click()
    expect(app.number).to_be_focused()
    page.get_by_role("textbox", name="Bases").fill("2")
    app.number.press("Enter")
    app.shows("probable-prime")

    lab = '<primality-lab experiment="introspection" n="77" p="7" r="5" a-max="2" figure></primality-lab>'
    show("experiment.html", with_drawings(lab, python))
    expect(page.locator("primality-chart svg").first).to_be_visible()
    expect(page.locator(".cells")).to_be_visible()
    expect(page.locator("table")).to_have_count(0)
    app.button("Show the whole report").click()
    expect(page.locator("table").first).to_be_visible()
    assert page.workers == []
    app.button("Change the numbers").click()
    expect(page.locator("#lab-a_max")).to_have_value("2")

    older = drawn.replace(python, "older").replace("1565", "1566")
    show("copied.html", drawn.replace('n="2047"', 'n="2039"') + older + element.replace("2047", "x"))
    edited, upgraded, mistyped = page.locator("primality-test").all()
    expect(edited.locator("[data-verdict=probable-prime]")).to_contain_text("2039")
    expect(upgraded.locator("[data-verdict=composite]")).to_contain_text("1565")
    expect(mistyped.get_by_role("alert")).to_be_visible()
    edited.get_by_role("button", name="Step through").click()
    expect(edited.locator(".place")).to_contain_text("Step 1 of")
