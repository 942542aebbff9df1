import json
import re

import pytest
from playwright.sync_api import expect

import primality
from primality.algorithms.catalogue import TESTS
from tests.browser.workbench import Workbench


@pytest.mark.quick
def test_the_main_job(app):
    app.open()
    app.page.get_by_role("button", name="561 fools Fermat").first.click()
    app.shows("probable-prime", "Carmichael")
    app.page.get_by_role("button", name="Miller-Rabin catches 561").first.click()
    app.shows("composite", "base 2 is a witness", "33 divides it")
    expect(app.result.locator("tbody td")).to_have_text(["2", "263", "166", "67", "1", "witness"])
    expect(app.result.locator("td .fail").first).to_have_text("67")
    expect(app.page.get_by_role("status")).to_contain_text("561 is certainly composite")

    app.page.get_by_label("Bases", exact=True).fill("")
    app.run("10^1000+453", "miller-rabin")
    app.shows("probable-prime", "40 random bases")
    app.run("10^9+7", "aks")
    app.shows("prime", "r = 911", "901 congruences")

    # Those two can be over before the first news of their progress. These take far longer on any machine.
    for n, algorithm in (("10^9999+33603", "miller-rabin"), ("10^12+39", "aks")):
        app.run(n, algorithm)
        app.wait_for_progress()
        app.wait_for_progress(app.fraction())
        app.button("Stop").click()
        app.shows("undecided", "% of the way")


@pytest.mark.parametrize("algorithm", ["solovay-strassen", "baillie-psw", "trial-division", "aks"])
def test_a_ten_thousand_digit_run_stops_and_the_same_worker_goes_on(app, algorithm):
    app.open(n="10^9999+33603", algorithm=algorithm, run=1)
    expect(app.page.get_by_text(re.compile(r"\d\.\d s used"))).to_be_visible()
    workers = app.page.workers
    app.button("Stop").click()
    app.shows("undecided", "% of the way")
    app.run("1009", "trial-division")
    app.shows("prime")
    assert app.page.workers == workers


def test_bad_input_is_explained_kept_and_stays_text(app):
    app.open()
    app.number.fill("2¹²⁷−1")
    expect(app.page.locator("#reading")).to_contain_text(f"{2**127 - 1} (39 digits), the Mersenne number")
    app.run("1.23457E+15", "auto")
    expect(app.page.get_by_role("alert")).to_contain_text("rounded by a spreadsheet")
    expect(app.number).to_have_value("1.23457E+15")
    app.open(n="7", algorithm="<img src=x onerror=alert(1)>", run=1)
    expect(app.page.get_by_role("alert")).to_contain_text("There is no test “<img src=x")
    app.open(n="7", algorithm="fermat", rounds="0", run=1)
    expect(app.page.get_by_role("alert")).to_contain_text("Rounds: 0 is too small")


def test_a_result_is_marked_once_the_number_has_changed(app):
    app.open(n="2^127-1", run=1)
    app.shows("prime")
    app.number.fill("2^127+1")
    expect(app.page.locator(".earlier")).to_contain_text("still about 2^127-1")


def test_on_a_phone_an_example_scrolls_its_result_into_sight(app):
    app.page.set_viewport_size({"width": 360, "height": 700})
    app.open()
    app.page.get_by_role("button", name="A 2048-bit prime").click()
    expect(app.result.locator(".sentence")).to_be_in_viewport(ratio=1)


def test_a_hopeless_or_unfit_test_suggests_another(app):
    app.open(n="10^100+267", algorithm="aks")
    expect(app.page.locator(".warning")).to_contain_text("hopeless")
    expect(app.page.locator("option[value=pepin]")).to_contain_text("not for this number")
    app.button("Use Elliptic curves (ECPP) instead").click()
    app.shows("prime", "chain of curves")
    app.run("8191", "pepin")
    app.shows("not-applicable")
    app.button("Use Lucas-Lehmer").click()
    app.shows("prime")


def test_a_link_repeats_the_run_as_the_library_would(app, returning_visitor):
    app.page.goto(f"{app.address}index.html#n=10^50+151&algorithm=miller-rabin&rounds=3&run=1")
    app.shows("probable-prime")
    saved = json.loads(app.download("Save the result as JSON").read_text())
    assert saved == primality.run(10**50 + 151, "miller-rabin", rounds=3, seed=saved["seed"]).to_json()
    with returning_visitor.new_page() as page:
        page.goto(app.page.url)
        expect(page.locator("[data-verdict] table")).to_have_text(app.result.locator("table").text_content())


def test_starts_from_a_snapshot_draw_different_seeds_and_can_show_the_code(app):
    """A snapshot that fails is deleted, so it must be there after each visit."""
    seeds = set()
    for _ in range(2):
        app.page.goto("about:blank")
        app.open(n="1009", algorithm="fermat", run=1, code=1)
        app.shows("probable-prime", "def try_rounds")
        seeds.add(re.search(r"seed=(\d+)", app.page.url)[1])
        assert app.page.evaluate("(name) => caches.has(name)", f"primality snapshot {app.address}")
    assert len(seeds) == 2


def test_long_numbers_fold_and_copy(app):
    app.open(n="10^100+267", algorithm="baillie-psw")
    reading = app.page.locator("#reading")
    reading.get_by_role("button", name="Copy").click()
    assert app.page.evaluate("navigator.clipboard.readText()") == str(10**100 + 267)
    reading.get_by_role("button", name="101 digits").click()
    expect(reading).to_contain_text(str(10**100 + 267))


def test_a_failed_load_keeps_the_input_and_offers_a_retry(browser, address):
    with browser.new_context(service_workers="block") as context:
        app = Workbench(context.new_page(), address)
        app.page.route("**/*.wasm", lambda route: route.abort())
        app.open()
        app.run("2^61-1", "lucas-lehmer")
        expect(app.page.get_by_role("alert")).to_contain_text("Python could not be loaded")
        expect(app.number).to_have_value("2^61-1")
        app.page.unroute("**/*.wasm")
        app.button("Retry").click()
        expect(app.page.get_by_role("progressbar", name="Loading Python")).to_be_visible()
        app.shows("prime")


@pytest.mark.parametrize("address_has", ["python", "blob:"], ids=["Python's", "a kernel's"])
def test_a_dead_worker_is_reported_and_replaced_with_all_the_others(app, address_has):
    app.open(n="10^100+267", algorithm="miller", run=1)
    app.wait_for_progress()
    workers = app.page.workers
    dying = next(worker for worker in workers if address_has in worker.url)
    dying.evaluate("setTimeout(() => { throw new Error('out of memory') })")
    expect(app.page.get_by_role("alert")).to_contain_text("Python stopped working")
    app.button("Retry").click()
    app.wait_for_progress()
    assert len(app.page.workers) == len(workers)
    assert not set(workers) & set(app.page.workers)


def test_a_worker_that_ignores_stop_is_replaced(app):
    app.open(n="10^100+267", algorithm="miller", run=1)
    app.wait_for_progress()
    next(worker for worker in app.page.workers if "python" in worker.url).evaluate("setTimeout(() => { for (;;); })")
    app.button("Stop").click()
    app.shows("undecided")
    app.run("97", "wilson")
    app.shows("prime")


def test_the_sizes_that_each_test_is_meant_to_reach(app):
    app.open()
    for n, algorithm, verdict, text in [
        ("2^44497-1", "lucas-lehmer", "prime", "0x0000000000000000"),
        ("F14", "pepin", "composite", "base 3"),
        ("3*2^3912+1", "proth", "prime", "m = 3912"),
        ("2^127-1", "pratt", "prime", "77158673929"),
        ("10^50+151", "miller", "prime-if-erh", "26,509"),
        ("10^20+39", "aks-bernstein", "prime", "congruences hold"),
        ("10^20+39", "apr", "prime", "2310"),
        ("10^9", "sieve", "composite", "50,847,534"),
    ]:
        app.run(n, algorithm)
        app.shows(verdict, text)


@pytest.mark.parametrize(("width", "scheme"), [(1280, "light"), (360, "dark")])
def test_every_test_shows_an_example_accessibly(app, width, scheme):
    app.page.set_viewport_size({"width": width, "height": 800})
    app.page.emulate_media(color_scheme=scheme)
    app.open()
    app.assert_accessible()
    for test in TESTS.values():
        app.page.get_by_role("combobox", name="Test").select_option(test.id)
        app.page.locator(".about .chips button").first.click()
        expect(app.result).to_contain_text(test.name)
        assert app.page.locator(".formula").evaluate("box => box.scrollWidth <= box.clientWidth"), test.id
        if width == 360:  # the same markup, where it has least room
            app.assert_accessible()
    app.run("10^100+267", "aks")
    expect(app.button("Stop")).to_be_visible()
    app.assert_accessible()
