"""A second tab, a reload, Ctrl+Z and a slip of the mouse lose nothing."""

from playwright.sync_api import expect

from build_scripts.hosts import hosting
from primality.course.sheets.sheet import read_sheet
from tests.browser.student import (
    answer,
    answers_in,
    button,
    check,
    editor,
    exercise,
    field,
    give,
    has_marks,
    saved_hand_in,
)
from tests.browser.workbench import Workbench
from tests.course.homework import RIGHT_POWER, SHEET, hand_in, key, settings

KEY = key(settings("Ada")[0])


def test_a_hand_in_has_all_that_was_typed_and_goes_on_elsewhere(app):
    page = app.page
    app.open(view="sheet", source=SHEET, student="Ada")
    answer(exercise(page, 1), KEY[0], "77777")
    check(exercise(page, 3), RIGHT_POWER)
    editor(page).press("Control+End")
    editor(page).press_sequentially("oops")
    field(exercise(page, 2)).fill("-1")
    total = page.locator(".total strong").inner_text()
    handed = saved_hand_in(page)
    expect(page.get_by_role("alert").get_by_role("listitem")).to_contain_text(["did not check", "after its last Check"])
    app.assert_accessible()
    assert answers_in(handed)[2] == {"source": RIGHT_POWER, "score": 1, "draft": f"{RIGHT_POWER}oops"}
    button(page, "Go to exercise 2").click()
    expect(field(exercise(page, 2))).to_be_focused()

    page.goto(f"{app.address}licences.txt")
    page.evaluate("localStorage.clear()")
    app.open(view="sheet", source=SHEET)
    for file, why in ((handed[:60], "damaged or cut short"), (SHEET.encode(), "It is no hand-in")):
        give(page, "Open my hand-in", file)
        expect(page.get_by_role("alert")).to_contain_text(why)
    give(page, "Open my hand-in", handed)
    expect(page.locator(".total strong")).to_have_text(total)
    expect(editor(page)).to_contain_text("oops")
    expect(field(exercise(page, 2))).to_have_value("-1")
    button(exercise(page, 2), "Check").click()
    answer(exercise(page, 1), *KEY[1:])
    later = answers_in(saved_hand_in(page))
    give(page, "Open my hand-in", hand_in("Ada", [{}, {}, {"source": "pass", "score": 0}], saved="2099-01-01"))
    expect(editor(page)).to_have_text("pass")
    assert answers_in(saved_hand_in(page)) == [*later[:2], later[2] | {"draft": "pass"}]


def test_the_editor_never_undoes_past_its_draft_and_keeps_earlier_versions(app):
    page = app.page
    app.open(view="code", task="gcd")
    editor(page).fill("# my gcd, which took an hour")
    page.reload()
    editor(page).press("Control+z")
    page.get_by_label("Task").select_option("power")
    editor(page).fill("# my power")
    page.get_by_label("Task").select_option("gcd")
    editor(page).press("Control+z")
    expect(editor(page)).to_have_text("# my gcd, which took an hour")
    button(page, "Start again").click()
    expect(editor(page)).to_contain_text("def gcd")
    button(page, "Undo").click()
    editor(page).press("Control+a")
    editor(page).press("x")
    page.reload()
    page.get_by_text("Earlier versions").click()
    app.assert_accessible()
    button(page.get_by_role("listitem").filter(has_text="an hour"), "Bring this back").click()
    expect(editor(page)).to_have_text("# my gcd, which took an hour")


def test_practice_survives_a_reload_and_starting_again_can_be_undone(app):
    page = app.page
    for where in ("index.html", "embed.html"):
        page.goto(f"{app.address}{where}#algorithm=miller-rabin&predict=1")
        answer(page, None)
        statement = page.locator(".statement").inner_text()
        field(page).fill("12")
        page.reload()
        expect(page.locator(".turn")).to_contain_text("Question 2 of")
        expect(field(page)).to_have_value("12")
        assert page.locator(".statement").inner_text() == statement
    for away, back in (("Start again", "Undo"), ("Another number", "Back to the last number")):
        button(page, away).click()
        expect(page.locator(".turn")).to_contain_text("Question 1 of")
        button(page, back).click()
        expect(page.locator(".turn")).to_contain_text("Question 2 of")


def test_two_tabs_build_one_sheet(app):
    page = app.page
    app.open(view="sheet")
    with page.context.new_page() as second:
        other = Workbench(second, app.address)
        other.open(view="sheet")
        expect(second.get_by_label("Title")).to_be_visible()
        other.open(n="561", algorithm="fermat", bases="2", run=1)
        page.get_by_label("Title").fill("Week 4")
        button(page, "Add an exercise").click()
        button(second, "Add to a sheet").click()
        expect(second.get_by_label("Title")).to_have_value("Week 4")
    page.get_by_role("listitem", name="Exercise 2").get_by_label("Marks").fill("3")
    saved = app.download("Save the sheet").read_text()
    assert read_sheet(saved).entries == [
        {"test": "miller-rabin"},
        {"test": "fermat", "n": "561", "bases": "2", "marks": "3"},
    ]
    button(page, "New sheet").click()
    page.get_by_label("Title").fill("A slip")
    page.reload()
    page.get_by_text("Earlier versions").click()
    button(page.locator(".earlier li").filter(has_text="marks = 3"), "Bring this back").click()
    assert app.download("Save the sheet").read_text() == saved


def test_marking_keeps_its_files_and_an_edit_that_would_refuse_them_is_questioned(app):
    page, ada = app.page, app.page.get_by_role("row", name="Ada").get_by_role("cell").last
    app.open(view="sheet")
    give(page, "Open a sheet", SHEET.encode())
    expect(page.get_by_text("Any other edit makes a different sheet")).to_be_visible()
    button(page, "Mark").click()
    give(page, "Choose the hand-ins", hand_in("Ada"))
    expect(ada).to_have_text("4")
    button(page, "Build").click()
    first = page.get_by_role("listitem", name="Exercise 1")
    first.get_by_label("Marks").fill("5")
    button(page, "Mark").click()
    expect(ada).to_have_text("8")
    button(page, "Build").click()
    first.get_by_label("Number").fill("561")
    expect(page.get_by_role("alert")).to_contain_text("This edit makes a different sheet")
    button(page, "Go back to that sheet").click()
    button(page, "Mark").click()
    button(page, "Clear").click()
    button(page, "Bring back the 1 cleared file").click()
    expect(ada).to_have_text("8")


def test_safari_is_told_when_it_will_forget(app, tmp_path):
    page = app.page
    page.add_init_script("Object.defineProperty(navigator, 'vendor', { value: 'Apple Computer, Inc.' })")
    app.open(view="sheet", source=SHEET, student="Ada")
    has_marks(page, "0 of 4")
    expect(page.locator(".whereabouts")).to_contain_text("after seven days")
    expect(page.locator(".caution")).to_have_count(0)
    link = page.url.replace("#", "embed.html#")
    (tmp_path / "index.html").write_text(f'<iframe src="{link}"></iframe>')
    with hosting(tmp_path) as course:
        page.goto(course.url)
        expect(page.frame_locator("iframe").locator(".caution")).to_contain_text("forget your work when it is closed")
