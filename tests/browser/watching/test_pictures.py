"""The pictures of a run, and what a class sees of a run on a projector or through a link."""

import re

import pytest
from playwright.sync_api import expect

CUT_NUMBERS = """() => [...document.querySelectorAll('.report td:not([data-cut], .prose)')].filter(cell => {
    const text = document.createRange();
    text.selectNodeContents(cell.querySelector('.worked') ?? cell);
    const { left, right } = text.getBoundingClientRect(), frame = cell.closest('.scroll').getBoundingClientRect();
    return /\\d/.test(cell.textContent) && [frame.left, frame.right].some(edge => left + 2 < edge && edge < right - 2);
}).length === 0"""


@pytest.mark.parametrize("width", [1280, 375])
def test_the_picture_moves_with_step_and_back_and_stays_in_sight(app, width):
    app.page.set_viewport_size({"width": width, "height": 760})
    app.open(n="561", algorithm="miller-rabin", bases="2", step="1")
    picture = app.report.locator("[data-picture]").get_by_role("img")
    for button, chain in (("Step", "263"), ("Step", "263, 166"), ("Step", "263, 166, 67"), ("Back", "263, 166")):
        expect(picture).to_be_visible()
        app.button(button).click()
        expect(picture).to_have_accessible_name(re.compile(f"base 2 is {chain}\\. "))
        expect(picture).to_be_in_viewport(ratio=0.9)
    app.assert_accessible()


def test_a_saved_picture_has_its_title_and_colours_of_its_own(app):
    app.open(n="order(17, 71)", run="1")
    saved = app.download("Save SVG").read_text()
    assert re.search("<text[^>]*>The powers of 17 modulo 71</text>", saved) and "var(" not in saved
    assert app.download("Save PNG").read_bytes().startswith(b"\x89PNG")


def test_a_chart_far_from_zero_has_labels_that_differ_and_is_saved_with_its_title(app):
    app.open(view="lab", experiment="primes", to="10^12+1000", run="1", **{"from": "10^12"})
    title = app.page.locator("primality-chart figcaption .grow").first.inner_text()
    saved = app.download("Save SVG").read_text()
    assert re.search(f"<text[^>]*>{re.escape(title[:20])}", saved)
    assert "from 10¹²" in saved and saved.count("10¹²") == 1 and ">+400<" in saved


@pytest.mark.parametrize("width", [1280, 375])
def test_no_number_is_cut(app, width):
    app.page.set_viewport_size({"width": width, "height": 720})
    app.open(n="2^340 mod 341", present="1")
    for step in range(1, 15):
        expect(app.page.locator(".place")).to_contain_text(f"Step {step} ")
        app.page.wait_for_function(CUT_NUMBERS, timeout=5000)
        app.page.keyboard.press("PageDown")


def test_a_paused_run_has_its_seed_in_the_link_and_can_be_begun_again(app):
    app.open(n="97", algorithm="miller-rabin", step="1")
    expect(app.page).to_have_url(re.compile(r"seed=\d+"))
    expect(app.page.locator(".place")).to_contain_text("Step 1 ")
    expect(app.button("Step through")).to_be_visible()


def test_the_keys_move_the_working_that_is_being_stepped(app):
    app.open(n="561", algorithm="miller-rabin", bases="2", run="1")
    app.report.get_by_role("button", name=re.compile("^263")).click()
    app.button("Step through it").click()
    inner = app.page.locator(".aside .place")
    expect(inner).to_contain_text("Step 1 ")
    app.page.evaluate("document.activeElement.blur()")
    for key, step in (("ArrowRight", 2), ("ArrowLeft", 1)):
        app.page.keyboard.press(key)
        expect(inner).to_contain_text(f"Step {step} ")
    expect(app.page.locator(".place").first).to_contain_text("Step 7 of 7")


def test_a_stopped_run_and_a_prime_are_headed_truly(app):
    app.open(n="561", algorithm="miller-rabin", bases="2", step="1")
    app.page.get_by_role("slider", name="Steps").fill("6")
    expect(app.says).to_contain_text("n = 33 · 17")
    app.button("Stop").click()
    app.shows("undecided", "before it gave its verdict")
    expect(app.result).not_to_contain_text("undecided", ignore_case=True)
    app.open(n="factor(97)", run="1")
    expect(app.page.locator(".sentence")).to_have_text("97 is prime, so it does not split.")


def test_a_view_has_its_address_again_when_one_comes_back(app):
    app.open(n="561", algorithm="fermat", bases="2", run="1")
    app.shows("probable-prime")
    link = app.page.url
    app.page.get_by_role("link", name="Verify").click()
    app.page.get_by_role("link", name="Test", exact=True).click()
    expect(app.page).to_have_url(link)


def test_options_that_suit_one_number_leave_and_return_with_it(app):
    app.open(n="27457", algorithm="pocklington", factors="64, 3", only_factors="1")
    app.number.fill("1009")
    app.number.press("Enter")
    app.shows("prime")
    app.number.fill("27457")
    expect(app.page.get_by_label("Known factors of n − 1")).to_have_value("64, 3")


def test_a_saved_run_is_found_under_another_spelling(app):
    app.open(n="2^216091-1", algorithm="lucas-lehmer", run="1")
    listed = "localStorage.getItem('primality-unfinished list')"
    app.page.wait_for_function(f"JSON.parse({listed} ?? '[]').length")
    app.button("Stop").click()
    app.shows("undecided")
    (before,) = app.page.evaluate(f"JSON.parse({listed})")
    app.number.fill("M216091")
    app.number.press("Enter")
    app.page.wait_for_function(f"{listed}.includes('M216091')")
    app.button("Stop").click()
    (after,) = app.page.evaluate(f"JSON.parse({listed})")
    assert after["fraction"] >= before["fraction"] > 0
    app.button("Forget it").click()
