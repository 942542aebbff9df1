import csv
from xml.etree import ElementTree

from playwright.sync_api import expect

from primality.experiments import run_list
from primality.experiments.views import VIEWS


def finished(app):
    expect(app.page.get_by_role("heading", name="Finished in")).to_be_visible()
    return app.page.locator(".findings")


def exported(app):
    with app.download("Export CSV").open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def test_every_view_runs_from_its_link_accessibly_on_a_phone_and_exports(app):
    app.page.set_viewport_size({"width": 360, "height": 800})
    app.page.emulate_media(color_scheme="dark")
    for view in VIEWS.values():
        app.open(view="lab", experiment=view.id, run=1, timeout=0.1, samples=100, bound="10^6")
        expect(app.page.get_by_role("heading", name=view.title)).to_be_visible()
        expect(finished(app).get_by_text("Drawing the chart")).to_have_count(0)
        app.assert_accessible()
        assert {row["format_version"] for row in exported(app)} == {"1"}


def test_a_base_on_the_witness_map_shows_its_computation(app):
    app.open(view="lab", experiment="witness-map", n=561, run=1)
    expect(finished(app).locator("tr", has_text="Euler liars").locator("td")).to_contain_text(
        ["Euler liars", "80", "80"]
    )
    app.button("1, strong liar").press("ArrowRight")
    expect(app.button("2, Euler liar only")).to_be_focused()
    expect(app.page.locator(".selection")).to_contain_text("263, 166, 67, 1")
    assert len(exported(app)) == 560


def test_least_witnesses_reach_a_hundred_million_and_the_chart_exports(app):
    app.open(view="lab", experiment="least-witnesses")
    app.button("Thesis figures 1 and 2").click()
    expect(finished(app)).to_contain_text("14469841")
    assert "0.137 ln² n" in "".join(ElementTree.parse(app.download("Save SVG")).getroot().itertext())
    assert app.download("Save PNG").read_bytes().startswith(b"\x89PNG")


def test_the_proof_of_aks_reads_a_polynomial_and_draws_its_group_between_the_bounds(app):
    app.open(view="lab", experiment="introspection", n=33, r=4, polynomial="x^2+x", run=1)
    expect(finished(app)).to_contain_text("m = 3 is introspective")
    expect(app.page.get_by_role("img", name="The size of G")).to_contain_text(
        "Lower bound: 4Size of G: 8Upper bound: 140"
    )


def test_a_view_fills_in_as_it_goes_and_keeps_that_when_stopped(app):
    app.open(view="lab", experiment="growth", timeout=60, run=1)
    expect(app.page.get_by_role("group", name="The measured times")).to_contain_text("thesis: 0.3 ms")
    app.button("Stop").click()
    expect(app.page.get_by_role("heading", name="Stopped")).to_be_visible()
    assert exported(app)[0]["n"] == "100003"


def test_a_random_prime_of_2048_bits_has_a_link_with_its_seed(app):
    app.open(view="lab", experiment="find")
    app.button("Random, 2048 bits").click()
    expect(finished(app)).to_contain_text("617")
    assert "seed=" in app.page.url


def test_a_dropped_file_is_read_and_bad_rows_stay_text(app):
    app.open(view="lists")
    content = "Week 3\r\nid;size\r\n1;7\r\n2;<b>x^{2}</b>\r\n3;10^20+39\r\n".encode("utf-16")
    dropped = app.page.evaluate_handle(
        "(bytes) => "
        "{ const data = new DataTransfer();"
        "data.items.add(new File([new Uint8Array(bytes)], 'list.csv')); return data }",
        list(content),
    )
    app.page.locator(".input-area").dispatch_event("drop", {"dataTransfer": dropped})
    expect(app.page.get_by_text("list.csv")).to_be_visible()
    expect(app.page.get_by_text("Read as 3 rows")).to_be_visible()
    app.button("Run").click()
    expect(app.page.get_by_role("heading", name="3 rows")).to_be_visible()
    expect(app.page.locator(".full tbody tr").nth(1).locator("td")).to_contain_text(["4", "<b>x^{2}</b>", "Not read"])
    app.assert_accessible()
    assert [row.error is None and row.result.n for row in run_list(app.download("Export CSV").read_bytes())] == [
        7,
        False,
        10**20 + 39,
    ]


def test_a_hundred_thousand_rows_and_a_stopped_run(app):
    app.open(view="lists")
    content = "\n".join(map(str, range(1, 100_001))).encode()
    app.page.get_by_label("Choose a file").set_input_files(
        {"name": "big.txt", "mimeType": "text/plain", "buffer": content}
    )
    expect(app.page.get_by_text("big.txt")).to_be_visible()
    app.button("Run").click()
    expect(app.page.locator(".full tbody tr")).to_have_count(50)
    app.button("Stop").click()
    expect(app.page.get_by_role("heading", name="Stopped after")).to_be_visible()
    assert 50 <= len(exported(app)) < 100_000
    app.button("Run").click()
    expect(app.page.get_by_role("heading", name="100,000 rows in")).to_be_visible(timeout=180_000)
    expect(app.button("Prime: 9,592")).to_be_visible()


def test_counting_primes(app):
    app.open(view="lab", experiment="prime-counts", bound="10^5", modulus="4", run=1)
    expect(app.page.get_by_role("heading", name="Finished")).to_be_visible()
    expect(app.page.get_by_role("row", name="100,000 9,592 8,685.9 9,629.8")).to_be_visible()
    expect(app.page.get_by_role("img", name="The race between the remainders")).to_contain_text("−10")
    app.assert_accessible()
    assert app.download("Export CSV").read_text(encoding="utf-8-sig").endswith(",'0 4783 1 4808,1\n")
