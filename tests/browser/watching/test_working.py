"""The working of a value, the student's own choices, and the factors."""

import json
import re
import subprocess

import pytest
from playwright.sync_api import expect

import primality
from primality.algorithms.catalogue import ALGORITHMS, FACTOR, TESTS
from tests.peers import program


def clipboard_after(app, button):
    button.click()
    expect(app.page.get_by_role("button", name="Copied")).to_be_visible()
    return app.page.evaluate("navigator.clipboard.readText()")


@pytest.mark.parametrize("width", [1280, 360])
def test_a_value_opens_into_its_working_by_keyboard(app, width):
    app.page.set_viewport_size({"width": width, "height": 720})
    app.open(n="561", algorithm="miller-rabin", bases="2", run=1)
    value, working = app.button("263: show the working"), app.page.get_by_role("group", name="Working")
    value.press("Enter")
    expect(working).to_contain_text("103 · 8 = 824 ≡ 263")
    expect(value).to_have_attribute("aria-expanded", "true")
    app.assert_accessible()
    app.button("Close").press("Enter")
    expect(value).to_be_focused()
    app.page.get_by_role("button", name="Show the working: 67 is neither").click()
    expect(working).to_contain_text("561 = 8 · 66 + 33")
    app.page.get_by_role("slider").fill("2")  # back to before there was a gcd
    expect(working).to_have_count(0)


@pytest.mark.parametrize(
    ("n", "algorithm", "value", "shown"),
    [
        ("1729", "solovay-strassen-erh", "0: show", "share the factor 7"),
        ("3215031751", "baillie-psw", "2505193415: show", "double k"),
        ("31", "aks", "28: show", "31 has order 28 modulo 29"),
        ("31", "aks", "+ 26", "times x + 26"),
        ("10007", "apr", "ζ5", "Gauss sum gives the root of unity"),
        ("10007", "apr-cl", "ζ4", "Jacobi sum gives the root of unity"),
        ("2^521-1", "miller-rabin", "1: show", "From the left"),
    ],
)
def test_each_kind_of_value_has_working(app, n, algorithm, value, shown):
    app.open(n=n, algorithm=algorithm, run=1)
    app.report.get_by_role("button", name=value).or_(app.report.locator("button", has_text=value)).first.click()
    expect(app.page.get_by_role("group", name="Working")).to_contain_text(shown)
    app.assert_accessible()


def test_an_expression_in_the_number_field_offers_its_working_and_can_be_copied(app):
    app.open()
    app.number.fill("order(17, 71)")
    app.button("Show the working").click()
    working = app.page.get_by_role("group", name="Working").first
    expect(working).to_contain_text("17 has order 10 modulo 71")
    assert clipboard_after(app, app.button("Copy as LaTeX")) == primality.explain("order(17, 71)").to_latex()
    app.button("25: show the working").click()
    expect(working).to_contain_text("From the right")
    app.page.reload()
    expect(working).to_contain_text("17 has order 10")
    app.run("jacobi(3, <b>10)", "auto")
    expect(app.page.get_by_role("alert")).to_contain_text("“<” is out of place")
    expect(app.result).to_have_count(0)


def test_a_report_is_copied_and_printed(app, tmp_path):
    app.open(n="31", algorithm="aks", run=1, theme="dark")
    app.shows("prime")
    assert clipboard_after(app, app.button("Copy as Markdown")) == primality.run(31, "aks").to_markdown()
    app.button("Back").click()
    app.button("Step").click()  # now the report scrolls inside the page
    app.shows("prime")
    app.page.pdf(path=tmp_path / "page.pdf")
    text = subprocess.check_output([program("pdftotext"), tmp_path / "page.pdf", "-"], text=True)
    assert all(words in text for words in ("31 is certainly prime", "Is n a perfect power?", "Conclude"))
    assert not any(words in text for words in ("Back", "Copy", "Laboratory", "Try one"))


def test_choices_in_the_form_and_in_a_link(app):
    app.open(n="91", algorithm="miller-rabin", bases="2..20")
    app.page.get_by_label("Go on after the first witness").check()
    app.button("Run").click()
    app.shows("composite", "Liars5")
    expect(app.report.locator("tbody tr")).to_have_count(19)
    app.page.goto(f"{app.address}#n=27457&algorithm=pocklington&factors=64,3&only-factors&run=1")
    app.shows("prime", "Left unfactored143")
    app.open(n="71", algorithm="lucas", bases="17", run=1)
    app.shows("undecided", "17 does not generate modulo 71")


def test_a_composite_offers_its_factors_with_progress_and_stop(app):
    factors = app.page.get_by_role("group", name="Factors", exact=True)
    app.open(n="F7", run=1)
    app.button("Find its factors").click()
    expect(factors.locator("table").first.locator("td")).to_have_text(
        ["59649589127497217", "1", "proved prime", "5704689200685129054721", "1", "proved prime"]
    )
    expect(factors).to_contain_text("Korselt's criterion fails")
    app.assert_accessible()
    app.open(n="12*(10^50+151)*(10^60+7)", run=1)
    app.shows("composite", "2 divides it")
    app.button("Find its factors").click()
    app.wait_for_progress()
    app.button("Stop").click()
    expect(factors.get_by_role("progressbar")).to_have_count(0)
    expect(factors).to_contain_text("unfinished part")
    app.open(view="lists", list="97\n561", run=1)
    app.page.get_by_role("button", name="Factors of line 2").click()
    expect(factors).to_contain_text("Korselt's criterion holds")


@pytest.mark.parametrize("width", [1280, 360])
def test_what_opens_beside_a_result_is_stepped_by_itself(app, width):
    app.page.set_viewport_size({"width": width, "height": 720})
    app.open(n="561", algorithm="miller-rabin", bases="2", run=1)
    for opener, name, first, second, formula in (
        ("263: show the working", "Working", "In binary", "The bit for 1 is 1", "value * square % n"),
        ("Find its factors", "Factors", "3 out of 561", "11 out of 187", "% p == 0"),
    ):
        aside = app.page.get_by_role("group", name=name, exact=True)
        app.button(opener).click()
        app.button("Step through it").click()
        expect(aside.locator(".says")).to_contain_text(first)
        expect(aside.get_by_role("button", name="Step", exact=True)).to_be_focused()
        app.page.keyboard.press("ArrowRight")
        expect(aside.locator(".says")).to_contain_text(second)
        if width < 600:
            aside.get_by_role("button", name="More controls").click()
        aside.get_by_role("button", name="Show the code").click()
        expect(aside.locator(".computing", has_text=formula)).to_be_visible()
        app.shows("composite")
        expect(app.report).to_have_count(1)
        app.assert_accessible()
        app.button("Close").click()


def test_a_working_is_predicted_and_its_link_names_no_test(app):
    app.open(n="gcd(231, 561)", algorithm="fermat", bases="2")
    expect(app.page.locator(".about h2")).to_have_text("Euclid's algorithm")
    app.button("Practise: predict each value").click()
    for prompt, answer in (("quotient of 561", 2), ("561 mod 231", 99), ("quotient of 231", 2)):
        app.page.get_by_role("textbox", name=prompt).fill(str(answer))
        app.button("Check").click()
        expect(app.page.locator(".work li").last).to_contain_text(f": {answer}")
    expect(app.page.get_by_text("33")).to_have_count(0)
    app.button("Show me").click()
    expect(app.page.get_by_text("Your score: 3 of 4.")).to_be_visible()
    expect(app.page.locator(".sentence")).to_have_text("gcd(231, 561) = 33.")
    assert app.page.url.endswith("#n=gcd(231%2C%20561)&predict=1&run=1")


@pytest.mark.parametrize(("width", "scheme"), [(1280, "light"), (360, "dark")])
def test_every_example_of_a_working_shows_what_the_library_gives(app, width, scheme):
    app.page.set_viewport_size({"width": width, "height": 720})
    for working in (each for name, each in ALGORITHMS.items() if name not in TESTS and each is not FACTOR):
        for example in working.examples[:: 1 if width == 1280 else 9]:
            app.open(n=example.n, theme=scheme, run=1)
            expect(app.page.locator(".about h2")).to_have_text(working.name)
            expected = primality.explain(example.n)
            expect(app.page.locator(".sentence")).to_have_text(re.sub(r"[_^]?[{}]", "", expected._sentence))
            if width == 1280:
                assert json.loads(app.download("Save the result as JSON").read_text()) == expected.to_json()
            else:
                app.assert_accessible()
