"""A teacher writes questions, and students answer them."""

import json

import pytest
from playwright.sync_api import expect

from primality.course.sheets.sheet import read_sheet
from tests.browser.course_systems import Moodle
from tests.browser.student import answer, button, exercise, give, has_marks, saved_hand_in
from tests.course.questions.sheets import EVERY_KIND, full_hand_in, right_answers, sheet_of, variant_of

LATER = EVERY_KIND.replace("title", 'feedback = "later"\ntitle', 1)


def part(scope, letter):
    return scope.get_by_role("group", name=f"Part ({letter})")


def tell(scope, text, said):
    scope.get_by_role("textbox").fill(str(text))
    scope.get_by_role("textbox").press("Enter")
    expect(scope.locator(".feedback")).to_contain_text(said)


def test_a_student_slips_and_goes_on_and_the_teacher_marks_the_proof(app):
    page, (posed,) = app.page, variant_of(EVERY_KIND)
    n, c = posed.values["n"], posed.values["c"]
    right = right_answers(posed)
    page.set_viewport_size({"width": 375, "height": 700})
    app.open(view="sheet", source=EVERY_KIND, student="Ada")
    expect(exercise(page, 1).locator("math").first).to_contain_text(str(n))
    expect(page.get_by_role("link", name="RSA")).to_have_attribute("href", "https://example.org/RSA_(cipher)")
    expect(part(page, "b")).to_contain_text("It opens when that is finished")
    tell(part(page, "a"), "five", "whole number")
    tell(part(page, "a"), 5, "Not yet")
    tell(part(page, "a"), 5, "costs no try")
    tell(part(page, "a"), 7, f"The answer is {right[0]}")
    tell(part(page, "b"), pow(c, 7, n), "Right, for your earlier answer")
    tell(part(page, "c"), 2, "It needs")
    part(page, "c").get_by_text("See the working").click()
    expect(part(page, "c").locator("table").first).to_be_visible()
    page.reload()
    tell(part(page, "c"), right[2], "Right")
    tell(part(page, "d"), right[3], "Right")
    tell(part(page, "e"), right[4], "Right")
    part(page, "f").get_by_role("radio", name="No, ").check()
    button(part(page, "f"), "Check").dblclick()
    part(page, "g").get_by_role("textbox").fill("<b>By Euler.</b>")
    answer(part(page, "h"), *right[7])
    has_marks(page, "6.5 of 9")
    expect(page.get_by_text("Its primes are")).to_have_count(0)  # the proof can still be changed
    app.assert_accessible()
    handed = saved_hand_in(page)

    app.open(view="sheet")
    give(page, "Open a sheet", EVERY_KIND.encode())
    button(page, "Mark").click()
    give(page, "Choose the hand-ins", handed)
    expect(page.get_by_role("row", name="Ada").get_by_role("cell").last).to_have_text("6.5")
    page.get_by_text("Written answers to 1(g)").click()
    expect(page.get_by_text("<b>By Euler.</b>")).to_be_visible()
    page.get_by_label("Marks for Ada").fill("0.5")
    page.keyboard.press("Tab")
    expect(page.get_by_role("row", name="Ada").get_by_role("cell").last).to_have_text("7")


def test_with_no_feedback_answers_can_change_until_they_are_handed_in(app):
    moodle = Moodle(app, LATER)
    sheet, right = moodle.enter(), right_answers(variant_of(LATER, moodle.student)[0])
    part(sheet, "a").get_by_role("textbox").fill("5")
    part(sheet, "a").get_by_role("textbox").fill(right[0])
    part(sheet, "f").get_by_role("radio", name="No, ").check()
    expect(sheet.locator(".total")).to_contain_text("The sheet has 9 marks.")
    expect(sheet.locator(".feedback")).to_have_count(0)
    expect(button(sheet, "Check")).to_have_count(0)
    assert moodle.grade is None
    button(sheet, "Hand in").click()
    button(sheet, "Hand in now").click()
    moodle.comes_to(22.22, "completed")
    expect(part(sheet, "a").get_by_role("textbox")).not_to_be_editable()


def test_a_hand_in_with_parts_opens_on_another_device(app):
    app.open(view="sheet", source=EVERY_KIND)
    give(app.page, "Open my hand-in", full_hand_in(EVERY_KIND, "Bo"))
    has_marks(app.page, "8 of 9")
    assert json.loads(saved_hand_in(app.page))["answers"][0]["parts"][6] == {"text": "A proof."}


@pytest.mark.quick
def test_a_question_is_written_with_a_preview_and_each_mistake_is_at_its_field(app):
    page = app.page
    app.open(view="sheet")
    button(page, "Write a question").click()
    preview = page.get_by_role("group", name="Preview")
    expect(preview.locator("math").first).to_contain_text("n=")
    first = preview.locator("math").first.text_content()
    button(page, "Another student").click()
    expect(preview.locator("math").first).not_to_have_text(first)
    formula = page.get_by_role("listitem", name="Variable 2").get_by_label("Formula")
    formula.fill("p*q")
    expect(formula).to_have_accessible_description("“q” has no value here. The names are: p.")
    formula.fill("p*101")
    page.get_by_label("Text before the parts").fill(r"<img src=x onerror=alert(1)> *So* \(\frac{n}{p} = {{n/p}}\).")
    expect(preview.locator("em")).to_have_text("So")
    expect(preview).to_contain_text("<img src=x")
    button(page, "Add a part").click()
    second = page.get_by_role("listitem", name="Part (b)")
    second.get_by_label("Kind of answer").select_option("own find")
    second.get_by_label("Accepted if").fill("x > 1 and not passes_fermat(n, x)")
    expect(page.locator(".tried")).to_have_text("Tried on 100 students: 11 different variants.")
    app.assert_accessible()
    page.get_by_text("Take a question from the bank").click()
    page.get_by_text("Problems on RSA").click()
    button(page, "Add “Break a key”").dblclick()
    expect(page.locator(".tried")).to_have_count(2)
    page.reload()
    sheet = read_sheet(app.download("Save the sheet").read_bytes())
    assert [sheet.written(i)["fields"]["title"] for i in (0, 1)] == ["My question", "Break a key"]


def test_the_teacher_is_told_of_a_student_whose_answer_would_be_refused(app):
    app.open(view="sheet")
    text = sheet_of('let.a = "random(1, 40)"\nfind = "x"\naccept = "x*x == a*a and x != 17"\nexample = "a"')
    give(app.page, "Open a sheet", text.encode())
    expect(app.page.get_by_role("alert")).to_contain_text("x = 17, is refused")
