"""The page shows how it read the input, and offers the other readings."""

import textwrap

from playwright.sync_api import expect

M521 = 2**521 - 1


def paste(app, text):
    app.page.get_by_role("textbox", name="Numbers").fill(text)


def first_numbers(app):
    return app.page.get_by_role("list", name="The first numbers").get_by_role("listitem")


def test_a_list_is_shown_as_read_before_it_runs_and_the_reading_can_be_changed(app):
    app.open(view="lists")
    paste(app, "n,a(n)\n1,561\n2,2^7-1\n3,<i>W</i>")
    expect(first_numbers(app)).to_have_text(["561", "127", "<i>W</i> (not read)"])
    expect(app.page.locator(".full tbody tr")).to_have_count(0)
    app.assert_accessible()
    app.button("Column 1").click()
    expect(first_numbers(app)).to_have_text(["1", "2", "3"])
    app.button("Run").click()
    expect(app.button("Prime: 2")).to_be_visible()
    assert "column=1" in app.page.url
    paste(app, "k,a(k)\n1,7\n2,11\n3,13")  # the choice was about the other list
    expect(first_numbers(app)).to_have_text(["7", "11", "13"])


def test_no_wrong_guess_is_a_dead_end_and_old_results_say_so(app):
    page, marked, old = app.page, app.page.locator(".cut mark"), app.page.get_by_text("These results are old")
    app.open(view="lists")
    paste(app, "Name,2025;k\nAda,7;x|9\nBo,11;y|15")
    expect(marked).to_have_text(["9", "15"])
    app.button("Run").click()
    expect(app.button("Composite: 2")).to_be_visible()
    expect(old).to_have_count(0)
    page.get_by_label("Separator").select_option("Semicolon")
    expect(old).to_be_visible()
    app.button("Undo my choices").click()
    expect(old).to_have_count(0)
    page.get_by_role("combobox", name="Test").select_option("fermat")
    expect(old).to_be_visible()

    paste(app, "Name,2025,2026\nAda,7,9\nBo,11,15")
    expect(page.get_by_role("alert")).to_contain_text("More than one column")
    expect(marked).to_have_count(0)
    page.locator(".cut").get_by_role("cell", name="11").click()
    expect(marked).to_have_text(["2025", "7", "11"])
    app.button("Start at line 2").click()
    expect(marked).to_have_text(["7", "11"])
    app.assert_accessible()
    app.button("Test those instead").click()
    app.button("Run").click()
    page.reload()
    expect(marked).to_have_text(["9", "15"])


def test_a_wrapped_number_is_asked_about_and_the_answer_is_in_the_link(app):
    app.open(view="lists")
    paste(app, textwrap.fill(str(M521), 60))
    joined = app.page.get_by_role("button", name="Joined into one number of 157 digits")
    expect(joined).to_be_visible()
    app.assert_accessible()
    joined.click()
    expect(app.page.get_by_text("Read as 1 number")).to_be_visible()
    app.button("Run").click()
    expect(app.button("Prime: 1")).to_be_visible()
    app.page.reload()
    expect(app.button("Prime: 1")).to_be_visible()


def test_a_run_that_asks_goes_on_with_the_answer(app):
    app.open(view="lists", list="101 103 107", run=1)
    expect(app.page.get_by_role("alert")).to_contain_text("The spaces could group thousands")
    expect(app.page.locator(".full tbody tr")).to_have_count(0)
    app.page.get_by_role("button", name="Every number").click()
    expect(app.button("Prime: 3")).to_be_visible()


def test_the_number_field_offers_the_other_reading(app):
    app.open()
    app.run("F(11)", "auto")
    expect(app.page.get_by_text("was read as the Fermat number")).to_be_visible()
    app.button("Use fib(11) instead").click()
    app.shows("prime", "89")
    app.number.fill("F358117ADCF0757C")
    app.button("Read it as hexadecimal").click()
    app.shows("composite", str(0xF358117ADCF0757C))
    app.run("(2^340 mod 341) + gcd(66,561) + 3", "auto")
    app.shows("prime", "37")
    app.number.fill("gcd(66, 561)")
    expect(app.button("Show the working")).to_be_visible()
    app.button("Test its value").click()
    app.shows("composite", "33")
    app.number.fill("1000000000000037\n1000000000000091")
    expect(app.page.get_by_text("The 2 lines were joined")).to_be_visible()
    app.button("Test them as a list").click()
    expect(first_numbers(app)).to_have_text(["1000000000000037", "1000000000000091"])


def test_a_private_key_reaches_neither_a_message_nor_the_address(app):
    key = "-----BEGIN " + "PRIVATE KEY-----\nc2VjcmV0"
    for view, field in (("test", "Number"), ("lists", "Numbers")):
        app.open(view=view)
        app.page.get_by_role("textbox", name=field, exact=True).fill(key)
        app.button("Run").click()
        expect(app.page.get_by_role("alert")).to_contain_text("This is a private key")
        assert "c2VjcmV0" not in app.page.url + app.page.locator("main").inner_text()


def test_where_conventions_differ_the_number_field_asks(app):
    app.open()
    app.run("2**10 % 11 + 1", "auto")
    expect(app.page.get_by_role("alert")).to_contain_text("In Python % binds")
    expect(app.button("2^10 mod (11 + 1)")).to_be_visible()
    app.assert_accessible()
    app.button("(2^10 mod 11) + 1").click()
    app.shows("prime", "2 is certainly prime")
    app.button("Show its working").click()
    expect(app.report).to_contain_text("From the right")
    app.number.fill("(2/15)")
    app.button("Read it as a Jacobi symbol").click()
    expect(app.page.locator(".sentence")).to_have_text("The Jacobi symbol (2/15) is 1.")
    app.run("1011_2", "auto")
    app.button("In base 2: 11").click()
    app.shows("prime", "11 is")
    app.run("(1+1*" * 100 + "1" + ")" * 100, "auto")
    app.shows("prime", "101 is")


def test_a_slow_value_shows_progress_and_stops_wherever_it_is_typed(app):
    app.open()
    for typed, stopped in (("primepi(10^11)", "The working was stopped"), ("primepi(10^11) + 1", "being worked out")):
        app.run(typed, "auto")
        app.wait_for_progress()
        app.button("Stop").click()
        expect(app.page.get_by_role("main")).to_contain_text(stopped)
    app.open(n="97", algorithm="fermat", bases="primepi(10^11)", run=1)
    expect(app.page.get_by_role("alert")).to_contain_text("too long to work out here")
    app.open(n="97", algorithm="fermat", bases="pow(3, 2^700, M521)", form="a^n", run=1)
    app.shows("probable-prime", "itself again")
    app.open(view="lists", list="phi(561)\n3^(2^700) mod M521\nprimepi(10^11)\n7", timeout="0.5", run=1)
    expect(app.page.locator("tbody tr")).to_contain_text(["Composite", "Composite", "time limit", "Prime"])
