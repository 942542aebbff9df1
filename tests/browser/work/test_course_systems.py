"""The life of a SCORM attempt. The gradebook always comes to what the page says."""

import json
import random
import zipfile

from playwright.sync_api import expect

from tests.browser.course_systems import Moodle, OpenEdx
from tests.browser.student import answer, button, check, editor, exercise, give, has_marks, saved_hand_in
from tests.browser.workbench import SUB_PATH
from tests.course.homework import RIGHT_POWER, SHEET, hand_in, key, settings
from tests.released.test_released import FOLDER


def sheet_of(*values):
    return "version = 2\n" + "".join(f'[[exercise]]\nvalue = "{value}"\nask = "answer"\n' for value in values)


SHORT = sheet_of("inverse", "gcd(66, 561)")
(INVERSE,), (GCD,) = map(key, settings("s-1815", SHORT))


def test_a_preview_counts_for_nothing_and_neither_does_a_review_but_a_new_attempt_does(app):
    moodle = Moodle(app, SHORT)
    sheet = moodle.enter(preview=True)
    expect(sheet.locator(".caution")).to_contain_text("This is a preview, so nothing here counts")
    previewed = exercise(sheet, 1).locator(".statement").inner_text()
    answer(exercise(sheet, 2), None)
    moodle.leave()
    assert (moodle.grade, moodle.status) == (None, "browsed")

    sheet = moodle.enter()
    assert exercise(sheet, 1).locator(".statement").inner_text() != previewed
    answer(exercise(sheet, 1), None)
    answer(exercise(sheet, 2), GCD)
    moodle.comes_to(50, "completed")
    expect(sheet.locator(".caution")).to_have_count(0)
    moodle.leave()

    sheet = moodle.enter()
    expect(sheet.locator(".caution")).to_contain_text("only for review")
    has_marks(sheet, "1 of 2")
    moodle.leave()

    sheet = moodle.enter(new_attempt=True)
    has_marks(sheet, "0 of 2")
    answer(exercise(sheet, 1), INVERSE)
    answer(exercise(sheet, 2), GCD)
    moodle.comes_to(100, "completed")


def test_each_part_is_one_interaction_over_two_visits_and_a_lost_connection(app):
    moodle = Moodle(app, SHORT + '[[exercise]]\nwritten = true\ntext = "Why?"')
    answer(exercise(moodle.enter(), 2), "5", GCD)
    moodle.comes_to(16.67)
    moodle.leave()
    sheet = moodle.enter()
    has_marks(sheet, "0.5 of 3")
    app.page.evaluate("window.refusing = true")
    exercise(sheet, 3).get_by_role("textbox").fill("=1+1\nso")
    answer(exercise(sheet, 1), INVERSE)
    expect(sheet.locator(".notices .problem, .notices .warning")).to_be_visible()
    app.page.evaluate("window.refusing = false")
    moodle.comes_to(50)
    expect(sheet.locator(".notices .problem, .notices .warning")).to_have_count(0)
    moodle.leave()
    report = [
        [moodle.attempts[0].get(f"interactions.{i}.{name}") for name in ("id", "student_response", "result")]
        for i in range(4)
    ]
    assert report == [
        ["exercise-1", INVERSE, "correct"],
        ["exercise-2", f"5 then {GCD}", "0.5"],
        ["exercise-3", "'=1+1 so", "neutral"],
        [None] * 3,
    ]


def test_wrong_code_can_be_mended_later_and_typing_lowers_no_grade(app):
    moodle = Moodle(app, 'version = 2\n[[exercise]]\ntask = "power"')
    sheet = moodle.enter()
    check(sheet, "def power(a, e, n): return -1")
    moodle.comes_to(0, "incomplete")
    button(sheet, "Finish this attempt").click()
    moodle.comes_to(0, "completed")
    button(sheet, "Undo").click()
    moodle.comes_to(0, "incomplete")
    moodle.leave()

    app.page.evaluate("localStorage.clear()")  # on another device
    sheet = moodle.enter()
    expect(editor(sheet)).to_contain_text("return -1")
    give(sheet, "Open my hand-in", hand_in("s-1815", [{"source": "pass", "score": 1}], moodle.sheet))
    expect(sheet.get_by_text("Press Check for the marks of its code")).to_be_visible()
    has_marks(sheet, "0 of 1")
    check(sheet, RIGHT_POWER)
    moodle.comes_to(100, "completed")
    before = moodle.attempts[0]["suspend_data"]
    editor(sheet).press_sequentially(" x")
    expect(sheet.locator(".whereabouts")).to_contain_text("has your work and your score")
    assert moodle.attempts[0]["suspend_data"] != before and moodle.grade == 100


def test_work_that_is_done_with_no_connection_arrives_later(app):
    moodle, page = Moodle(app, SHORT), app.page
    sheet = moodle.enter()
    expect(sheet.locator(".whereabouts")).to_contain_text("has your work")
    # The device still has its network, and the server is out of reach.
    page.route("**/imsmanifest.xml", lambda route: route.abort())
    page.evaluate("cut = true")
    answer(exercise(sheet, 1), INVERSE)
    expect(sheet.get_by_text("cannot be reached")).to_be_visible()
    assert moodle.grade is None
    page.evaluate("cut = false")
    page.unroute("**/imsmanifest.xml")
    moodle.comes_to(50, "incomplete")

    page.context.set_offline(True)
    try:
        answer(exercise(sheet, 2), GCD)
        expect(sheet.get_by_text("cannot be reached")).to_be_visible()
        moodle.leave()
    finally:
        page.context.set_offline(False)
    assert moodle.grade == 50
    has_marks(moodle.enter(), "2 of 2")
    moodle.comes_to(100, "completed")


def test_an_attempt_that_never_reached_the_server_is_found_again(app):
    moodle = Moodle(app, SHORT)
    app.page.add_init_script("window.refusing = !localStorage.mended")
    sheet = moodle.enter()
    answer(exercise(sheet, 1), INVERSE)
    expect(sheet.get_by_text("did not take your latest work")).to_be_visible()
    moodle.leave()
    assert moodle.attempts == [{}]
    app.page.evaluate("localStorage.mended = 1")
    moodle.enter()
    moodle.comes_to(50)


def test_open_edx_has_a_grade_for_part_of_a_sheet_and_an_edited_sheet_keeps_what_is_unchanged(app):
    edx = OpenEdx(app, SHORT)
    answer(exercise(edx.enter(), 2), GCD)
    edx.comes_to(50)
    edx.leave()
    answer(exercise(edx.enter(), 1), INVERSE)
    edx.comes_to(100)
    edx.leave()

    app.page.evaluate("localStorage.clear()")
    edx.sheet = sheet_of("gcd(99, 561)", "inverse")
    sheet = edx.enter()
    expect(sheet.locator(".caution")).to_contain_text("One question that you began is no longer in it")
    has_marks(sheet, "1 of 2")
    edx.comes_to(50)


def test_answers_of_version_1_are_not_applied_to_an_edited_sheet(app):
    old = json.loads((FOLDER / "1241b00-homework.json").read_text())
    moodle = Moodle(app, old["sheet"].replace("jacobi(610, 987)", "gcd(66, 561)"), old["student"])
    moodle.attempts[0] |= {"suspend_data": old["cmi"]["suspend_data"]}
    sheet = moodle.enter()
    expect(sheet.locator(".caution")).to_contain_text("This sheet has changed")
    expect(editor(sheet)).to_contain_text("pow(a, e, n)")
    answer(exercise(sheet, 2), "33")
    has_marks(sheet, "2.3 of 4")


def test_a_real_package_needs_no_other_host_and_keeps_what_has_no_room(app, site_folder):
    app.open(view="sheet")
    button(app.page, "Edit as text").click()
    app.page.get_by_label("The sheet as text").fill(SHEET)
    button(app.page, "Hand out").click()
    app.page.get_by_label("Where is it going?").select_option("moodle")
    package = app.download("Download a SCORM package")
    size = package.stat().st_size
    assert size < 8e6
    expect(app.page.get_by_text(f"It has {size / 1e6:.1f} MB.")).to_be_visible()
    zipfile.ZipFile(package).extractall(site_folder / SUB_PATH / "package")
    moodle, asked, guesses = Moodle(app, SHEET), [], key(settings("s-1815")[0])
    moodle.launcher = "package/index.html"
    app.page.on("request", lambda request: asked.append(request.url))
    sheet = moodle.enter()
    answer(exercise(sheet, 1), *guesses[:-1])
    answer(exercise(sheet, 2), "-1")
    long = f"# {random.Random(1).randbytes(5000).hex()}\n{RIGHT_POWER}"
    check(exercise(sheet, 3), long)
    expect(sheet.get_by_text("no room for all that you wrote")).to_be_visible()
    moodle.leave()
    data = moodle.attempts[0]["suspend_data"]
    assert len(data) <= 4096 and data.isascii() and 75 < moodle.grade < 100 and moodle.status == "incomplete"
    assert all(url.startswith((f"{app.address}package/", "blob:", "data:")) for url in asked[1:])

    moodle.launcher = None
    sheet = moodle.enter()
    answer(exercise(sheet, 1), guesses[-1])
    moodle.comes_to(100, "completed")
    assert json.loads(saved_hand_in(app.page, sheet))["answers"][2] == {"source": long, "score": 1}
