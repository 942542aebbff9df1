"""A teacher sets a sheet, students do it, and the teacher marks it."""

import json

import pytest
from playwright.sync_api import expect

from primality.course.sheets.sheet import read_sheet
from tests.browser.course_systems import Moodle
from tests.browser.student import answer, button
from tests.course.homework import RIGHT_POWER, SHEET, hand_in, key, marking, right_answers, settings
from tests.released.test_released import FOLDER


@pytest.mark.quick
def test_a_sheet_is_built_in_the_page_and_a_mistake_in_its_text_is_named(app):
    page = app.page
    app.open(n="561", algorithm="miller-rabin", bases="2", run=1)
    button(page, "Add to a sheet").click()
    page.get_by_label("Kind of exercise").select_option("value jacobi")
    button(page, "Add an exercise").click()
    page.get_by_label("Title").fill('Week "3" <b>')
    second = page.get_by_role("listitem", name="Exercise 2")
    second.get_by_label("Marks").fill("two")
    expect(page.get_by_role("alert")).to_contain_text("in exercise 2: marks must be")
    second.get_by_label("Marks").fill("2.5")
    second.get_by_label("Your wording").fill("Use reciprocity.\nShow x^{2}.")
    button(page, "Move exercise 2 up").click()
    button(page, "Remove exercise 2").click()
    button(page, "Undo").click()
    app.assert_accessible()
    page.reload()
    expect(page.get_by_label("Title")).to_have_value('Week "3" <b>')
    assert read_sheet(app.download("Save the sheet").read_bytes()).entries == [
        {"value": "jacobi", "marks": "2.5", "text": "Use reciprocity.\nShow x^{2}."},
        {"test": "miller-rabin", "n": "561", "bases": "2"},
    ]
    button(page, "Preview").click()
    expect(page.get_by_text("What is s, where 561 − 1")).to_be_visible()
    button(page, "Hand out").click()
    page.get_by_label("Names or numbers").fill("Ada\nBo")
    assert app.download("Download as LaTeX").read_text().count(r"\clearpage") == 1
    page.evaluate("() => { print = () => {} }")
    button(page, "Print").click()
    expect(page.locator(".paper")).to_have_count(2)
    page.goto(app.snippet("Link", "link"))
    expect(page.get_by_role("heading", name='Week "3" <b>')).to_be_visible()


def test_work_survives_a_reload_offline_and_its_hand_in_is_marked_with_the_class(app):
    page, name = app.page, "<i>Zoë</i>"
    app.open(view="sheet", source=SHEET)
    page.get_by_label("Your name or student number").fill(name)
    button(page, "Start").click()
    first, second, third = (page.get_by_role("region", name=f"{i}. ") for i in (1, 2, 3))
    guesses = key(settings(name)[0])
    answer(first, *guesses[:2])
    answer(second, "5", "-1")
    third.get_by_role("textbox", name="Your Python").fill(RIGHT_POWER)
    page.context.set_offline(True)
    try:
        page.reload()
        answer(first, *guesses[2:])
        button(third, "Check").click()
        expect(page.locator(".total")).to_contain_text("4 of 4 marks so far. Every exercise is finished.")
    finally:
        page.context.set_offline(False)
    app.assert_accessible()
    handed = app.download("Save my hand-in").read_bytes()

    spoiler = {"source": "import builtins\nbuiltins.range = None\ndef power(a, e, n): return -1", "score": 1}
    files = [handed, handed[:50], hand_in("!", [{}, {}, spoiler])]
    files += [hand_in(f"s{i}", [*right_answers(f"s{i}")[:2], {}]) for i in range(200)]
    app.open(view="sheet")
    page.get_by_label("Open a sheet").set_input_files(
        {"name": "s.toml", "mimeType": "text/plain", "buffer": SHEET.encode()}
    )
    expect(page.get_by_label("Title")).to_have_value("Week 3")
    button(page, "Mark").click()
    given = [{"name": f"{i}.json", "mimeType": "text/plain", "buffer": file} for i, file in enumerate(files)]
    page.get_by_label("Choose the hand-ins").set_input_files(given)
    expect(page.get_by_role("row", name=name).locator("td:not(.when)")).to_have_text(["1", "2", "1", "4"])
    expect(page.get_by_role("row", name="!").get_by_role("cell").last).to_have_text("0")
    expect(page.locator(".unmarked")).to_contain_text("1.json: It is damaged")
    assert app.download("Download CSV").read_text().count(",3.00,4.00,") == 200


def test_an_old_sheet_stays_as_it_is_until_it_is_upgraded(app):
    page, old = app.page, SHEET.replace("version = 2", "version = 1  # of last year")
    app.open(view="sheet")
    page.get_by_label("Open a sheet").set_input_files(
        {"name": "s.toml", "mimeType": "text/plain", "buffer": old.encode()}
    )
    button(page, "Upgrade to version 2").click()
    expect(page.get_by_label("Title")).to_have_value("Week 3")
    assert app.download("Save the sheet").read_text() == old.replace("= 1 ", "= 2 ")
    button(page, "Undo").click()
    page.get_by_label("Instructions").fill("Due on Friday.")
    assert read_sheet(app.download("Save the sheet").read_bytes()).id == read_sheet(old).id
    button(page, "Edit as text").click()
    page.get_by_label("The sheet as text").fill(f'{old}[[exercise]]\ntest = "trial-division"\nn = "2^127-1"')
    expect(page.get_by_role("alert")).to_contain_text("Line 16, in exercise 4: This is too much work")


def test_what_was_saved_for_a_sheet_of_version_1_opens_whole(app):
    """The file has what 1241b00 left in a browser and in a course system, after the same work in each."""
    old = json.loads((FOLDER / "1241b00-homework.json").read_text())

    def go_on(scope):
        expect(scope.locator(".total")).to_contain_text(old["total"])
        expect(scope.get_by_role("textbox", name="Your Python")).to_contain_text("pow(a, e, n)")
        answer(scope.get_by_role("region", name="1. "), *old["rest"])
        expect(scope.locator(".total")).to_contain_text("Every exercise is finished.")
        return float(scope.locator(".total").inner_text().split()[0])

    app.open()
    app.page.evaluate("(items) => Object.assign(localStorage, items)", old["storage"])
    app.open(view="sheet", source=old["sheet"])
    total = go_on(app.page)
    handed = app.download("Save my hand-in").read_bytes()
    marks = marking(old["sheet"], [("a", handed)]).marks()["rows"][0]
    assert json.loads(handed)["version"] == 1 and marks["total"] + 1 == pytest.approx(total)

    moodle = Moodle(app, old["sheet"], old["student"])
    moodle.attempts[0] |= {"suspend_data": old["cmi"]["suspend_data"], "core.lesson_status": "incomplete"}
    assert go_on(moodle.enter()) == total
    moodle.comes_to(round(25 * total, 2))


def test_an_element_shows_a_lessons_sheet_or_says_why_not(app):
    app.page.goto(f"{app.address}lessons/")
    app.page.add_script_tag(url=f"{app.address}embed.js")
    elements = (
        '<primality-sheet src="6-certificates.toml" student="7"></primality-sheet><primality-sheet src="no.toml">'
    )
    app.page.evaluate("html => document.body.innerHTML = html", elements)
    expect(app.page.get_by_text("Apply Pratt's test to n = 23.")).to_be_visible()
    expect(app.page.get_by_role("alert")).to_contain_text("The server answered 404")
