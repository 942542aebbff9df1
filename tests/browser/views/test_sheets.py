"""A teacher sets a sheet, students do it, and the teacher marks it."""

import io
import json
import random
import shutil
import zipfile

import pytest
from playwright.sync_api import expect

from build_scripts import site
from build_scripts.environment import WEB
from build_scripts.hosts import hosting
from primality.core.generators import finish
from primality.course.sheets import scorm
from primality.course.sheets.marking import mark
from primality.course.sheets.sheet import read_sheet
from tests.course.homework import RIGHT_POWER, SHEET, hand_in, key, right_answers, settings
from tests.released.test_released import FOLDER

VERDICTS = {"composite": "Composite", "probable-prime": "Probable prime"}
COURSE = """<!doctype html><title>A course</title><script src="scorm12.js"></script><script>
  errors = [];
  function launch(cmi) {
    window.API = new Scorm12API({ autocommit: false, logLevel: 5 });
    API.loadFromJSON(cmi);
    const set = API.LMSSetValue.bind(API);
    API.LMSSetValue = (...given) => {
      const answer = set(...given);
      if (API.LMSGetLastError() !== "0") errors.push([given[0], API.LMSGetLastError()]);
      return answer;
    };
    API.on("LMSFinish", () => (window.finished = true));
    document.body.innerHTML = '<iframe src="package/index.html" width="900" height="2000"></iframe>';
  }
</script><body>"""


def course_around(package, folder):
    zipfile.ZipFile(package).extractall(folder / "package")
    shutil.copy(WEB / "node_modules" / "scorm-again" / "dist" / "scorm12.js", folder)
    (folder / "index.html").write_text(COURSE)
    return hosting(folder)


def button(scope, name):
    return scope.get_by_role("button", name=name, exact=True)


def answer(card, *guesses):
    for guess in guesses:
        before = card.locator(".turn").inner_text()
        if guess in VERDICTS:
            button(card, VERDICTS[guess]).click()
        else:
            card.get_by_role("textbox", name="What is").fill(guess)
            button(card, "Check").click()
        expect(card.locator(".turn")).not_to_have_text(before, use_inner_text=True)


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
    page.goto(page.get_by_label("Link", exact=True).input_value())
    expect(page.get_by_role("heading", name='Week "3" <b>')).to_be_visible()
    page.evaluate("localStorage.clear()")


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

    spoiler = {"source": "import builtins\nbuiltins.pow = lambda *_: 0\ndef power(a, e, n): return -1", "score": 1}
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
    expect(page.get_by_role("row", name=name).get_by_role("cell")).to_have_text(["1", "2", "1", "4"])
    expect(page.get_by_role("row", name="!").get_by_role("cell").last).to_have_text("0")
    expect(page.locator(".unmarked")).to_contain_text("1.json: It is damaged")
    assert app.download("Download CSV").read_text().count(",3.00,4.00,") == 200
    page.evaluate("localStorage.clear()")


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
    page.evaluate("localStorage.clear()")


def test_what_was_saved_for_a_sheet_of_version_1_opens_whole(app, browser, tmp_path):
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
    app.page.evaluate("localStorage.clear()")
    marks = finish(mark(read_sheet(old["sheet"]), [("a", handed)], {}))["rows"][0]
    assert json.loads(handed)["version"] == 1 and marks["total"] + 1 == pytest.approx(total)

    package = scorm.package(read_sheet(old["sheet"]), (site.OUTPUT / "primality-offline.html").read_bytes())
    with course_around(io.BytesIO(package), tmp_path) as host, browser.new_page() as page:
        page.goto(host.url)
        page.evaluate("(cmi) => launch(cmi)", old["cmi"])
        assert go_on(page.frame_locator("iframe").frame_locator("iframe[src]")) == total
        page.wait_for_function("(raw) => API.cmi.core.score.raw == raw", arg=round(25 * total, 2))


def test_an_element_shows_a_lessons_sheet_or_says_why_not(app):
    app.page.goto(f"{app.address}lessons/")
    app.page.add_script_tag(url=f"{app.address}embed.js")
    elements = (
        '<primality-sheet src="6-certificates.toml" student="7"></primality-sheet><primality-sheet src="no.toml">'
    )
    app.page.evaluate("html => document.body.innerHTML = html", elements)
    expect(app.page.get_by_text("Apply Pratt's test to n = 23.")).to_be_visible()
    expect(app.page.get_by_role("alert")).to_contain_text("The server answered 404")
    app.page.evaluate("localStorage.clear()")


def test_a_scorm_package_takes_the_student_reports_the_score_and_resumes(app, browser, tmp_path):
    app.open(view="sheet")
    button(app.page, "Edit as text").click()
    app.page.get_by_label("The sheet as text").fill(SHEET)
    button(app.page, "Hand out").click()
    package = app.download("Download a SCORM package")
    app.page.evaluate("localStorage.clear()")
    guesses = key(settings("s-1815")[0])
    with course_around(package, tmp_path) as host, browser.new_context(service_workers="block") as context:
        page, asked = context.new_page(), []
        context.on("request", lambda request: asked.append(request.url))
        sheet = page.frame_locator("iframe").frame_locator("iframe[src]")
        first, second, third = (sheet.get_by_role("region", name=f"{i}. ") for i in (1, 2, 3))
        page.goto(host.url)
        page.evaluate("launch({ core: { student_id: 's-1815', student_name: 'Lovelace, Ada' } })")
        answer(first, *guesses[:2])
        answer(second, "-1")
        long = f"# {random.Random(1).randbytes(5000).hex()}\n{RIGHT_POWER}"
        third.get_by_role("textbox", name="Your Python").fill(long)
        button(third, "Check").click()
        expect(sheet.get_by_text("no room for all that you wrote")).to_be_visible()
        page.wait_for_function("API.cmi.core.score.raw > 75")
        page.evaluate("document.body.innerHTML = ''")
        page.wait_for_function("window.finished")
        cmi = json.loads(page.evaluate("JSON.stringify(API.renderCMIToJSONObject().cmi)"))
        assert (cmi["core"]["lesson_status"], cmi["core"]["exit"]) == ("incomplete", "suspend")
        assert len(cmi["suspend_data"]) <= 4096 and cmi["suspend_data"].isascii()

        core = {name: cmi["core"][name] for name in ("student_id", "lesson_status", "score")}
        page.evaluate("(cmi) => launch(cmi)", {"core": core | {"entry": "resume"}, "suspend_data": cmi["suspend_data"]})
        answer(first, *guesses[2:])
        page.wait_for_function("API.cmi.core.score.raw === '100' && API.cmi.core.lesson_status === 'completed'")
        assert page.evaluate("errors") == []
        assert all(url.startswith((host.url, "blob:", "data:")) for url in asked)
