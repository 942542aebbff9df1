"""Choosing a method of factoring."""

import time

import sympy
from playwright.sync_api import expect

from tests.browser.workbench import Workbench


def picker(app, name="Method"):
    return app.page.get_by_role("combobox", name=name, exact=True)


def test_typing_factor_offers_the_methods_and_the_address_keeps_the_choice(app):
    app.open()
    expect(picker(app, "Test")).not_to_contain_text("rho")
    app.number.fill("factor(1241)")
    picker(app).select_option(label="Pollard's rho")
    expect(picker(app, "Test")).to_have_count(0)
    app.number.press("Enter")
    expect(app.report).to_contain_text("The gcd is n itself")
    app.page.get_by_label("Polynomial").fill("x²−1")
    app.number.press("Enter")
    expect(app.report).to_contain_text("So 1241 = ")
    assert "method=rho&polynomial=x%C2%B2%E2%88%921" in app.page.url
    app.button("Share").click()
    assert 'method="rho" polynomial="x²−1"' in app.snippet("The element")
    app.button("8051, by hand").click()
    expect(app.report).to_contain_text("So 8051 = 97 · 83")
    app.assert_accessible()
    app.number.fill("factor((10^40+121)*(10^50+151))")
    expect(app.page.locator(".warning")).to_contain_text("may be out of reach")
    app.number.fill("97")
    expect(picker(app, "Test")).to_be_visible()


def test_a_link_names_a_method_to_predict_beside_its_code(app):
    app.open(n="factor(1739)", method="p-minus-1", base="3", predict=1, code=1)
    app.page.get_by_label("What is gcd(3, 1739)?").fill("1")
    app.button("Check").click()
    expect(app.page.locator(".feedback")).to_contain_text("Right")
    expect(app.page.locator("primality-code-panel")).to_contain_text("yield BaseChosen(")
    app.open(n="factor(1739)", method="pollard", run=1)
    expect(app.page.get_by_role("alert")).to_contain_text("There is no method “pollard”")


def test_the_factors_of_a_composite_can_be_found_again_by_another_method(app):
    factors = app.page.get_by_role("group", name="Factors", exact=True)
    app.open(n="1739", run=1)
    app.button("Find its factors").click()
    expect(factors).to_contain_text("1739 = 37 · 47")
    picker(app).select_option(label="Pollard's p − 1")
    expect(factors).to_contain_text("1444")
    app.button("Options").click()
    factors.get_by_label("Bound").fill("5")
    factors.get_by_label("Bound").press("Enter")
    expect(factors).to_contain_text("The bound is too small")
    app.shows("composite")


def test_an_element_takes_a_method_and_its_options(app):
    app.page.goto(f"{app.address}lessons/")
    app.page.add_script_tag(url=f"{app.address}embed.js")
    element = '<primality-test n="factor(1649)" method="quadratic-sieve" primes="2,5" run></primality-test>'
    app.page.evaluate("html => document.body.innerHTML = html", element)
    expect(app.report).to_contain_text("The factor base has 2 primes")
    link = app.page.get_by_role("link", name="Open in the workbench")
    assert link.get_attribute("href").endswith("#n=factor(1649)&method=quadratic-sieve&primes=2%2C5")


def test_the_sieve_comes_when_it_is_needed_through_a_short_cut_and_after_a_long_one(browser, address):
    p, q = sympy.nextprime(2**80), sympy.nextprime(3**52)
    with browser.new_context(service_workers="block") as context:
        app, asked = Workbench(context.new_page(), address), []
        context.on("request", lambda request: asked.append(request.url.rpartition("/")[2]))
        app.open(n="factor(561)", run=1)
        expect(app.report).to_contain_text("Korselt")
        assert not {"rest.zip", "factoring-worker.js", "sheet.js", "bank.json"} & set(asked)
        back = time.monotonic() + 3
        context.route("**/rest.zip", lambda route: route.abort() if time.monotonic() < back else route.continue_())
        context.route("**/factoring-worker.js", lambda route: route.abort())
        app.open(n=f"factor({p * q})", run=1)
        expect(app.page.get_by_role("alert")).to_contain_text("could not be loaded")
        assert asked.count("rest.zip") > 2 and "factoring-worker.js" in asked
        context.unroute("**/factoring-worker.js")
        app.button("Retry").click()
        expect(app.report).to_contain_text("The quadratic sieve splits")
        expect(app.report).to_contain_text(str(p))
