"""A teacher takes a class from a course system's zip to its gradebook."""

import json
import zipfile

from playwright.sync_api import expect

from tests.browser.student import button, give
from tests.course.marking import classes
from tests.course.marking.classes import SHEET, expected_cells, table_of, zipped


def at_marking(app):
    app.open(view="sheet")
    give(app.page, "Open a sheet", SHEET.encode())
    expect(app.page.get_by_label("Title").first).to_have_value("Week 5")
    button(app.page, "Mark").click()


def total_of(page, name):
    return page.get_by_role("row", name=name).get_by_role("cell").last


def test_a_class_of_150_goes_from_moodles_zip_to_its_gradebook(app):
    page, everyone = app.page, classes.pupils()
    files, gradebook = classes.moodle(everyone)
    files = [(name.replace("Ada Brandt", "A Brant"), content) for name, content in files]
    at_marking(app)
    give(page, "Choose the class list", zipped(files), "wrong.xlsx")
    expect(page.get_by_role("alert")).to_contain_text("Export the gradebook as CSV")
    give(page, "Choose the class list", gradebook, "book.csv")
    expect(page.get_by_text("book.csv")).to_be_visible()
    give(page, "Choose the hand-ins", zipped(files), "all.zip")
    expect(page.get_by_text("125 students marked")).to_be_visible()
    page.get_by_label("Who is A Brant").select_option("Ada Brandt (00123401)")
    page.get_by_label("Due").fill("2026-03-02T00:00")
    expect(page.get_by_text("25 with no hand-in, 13 late, 25 under a name")).to_be_visible()

    page.get_by_text("Written answers to 1(b)").click()
    writers = [each for each in everyone if each.wrote]
    first = page.get_by_label(f"Marks for {writers[0].name}")
    first.fill("25")
    expect(page.get_by_role("alert")).to_contain_text("from 0 to 3")
    for place, each in enumerate(writers):
        if place == 25:
            button(page.locator(".by-hand"), "Next").click()
        page.get_by_label(f"Marks for {each.name}", exact=True).fill("2,5")
    expect(page.get_by_text("all marked")).to_be_visible()
    expect(page.get_by_text("Some marks are not final")).to_have_count(0)
    app.assert_accessible()

    chosen = next(each for each in everyone if each.marks == 4 and not each.wrote)
    button(page, chosen.name).click()
    expect(page.get_by_text("Their numbers: p = ")).to_be_visible()
    expect(page.get_by_text("Check found no fault.")).to_be_visible()
    app.assert_accessible()
    page.get_by_label("Marks for 3", exact=True).fill("3")
    page.get_by_label("Comment for 3").fill("Name your variables.")
    chosen.marks = 3
    page.reload()
    button(page, "Mark").click()
    expect(total_of(page, chosen.name)).to_have_text("3")
    after = table_of(app.download("Download the gradebook").read_bytes())
    assert [row[:-1] for row in after] == table_of(gradebook)
    assert [row[-1] for row in after[1:]] == expected_cells(everyone, 2.5)
    pages = zipfile.ZipFile(app.download("Download the feedback"))
    assert sum(b"Name your variables." in pages.read(name) for name in pages.namelist()) == 1


def test_a_folder_is_marked_and_the_marking_reaches_another_tab_and_another_browser(app, tmp_path):
    page, everyone = app.page, classes.pupils(12)
    for name, content in classes.moodle(everyone)[0]:
        (tmp_path / "all" / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / "all" / name).write_bytes(content.replace(b"def power", b'", "unread": "'))
    at_marking(app)
    with page.context.new_page() as second:
        second.goto(page.url)
        button(second, "Mark").click()
        page.bring_to_front()
        box = page.locator(".dropping").bounding_box()
        drag = {"x": box["x"] + 9, "y": box["y"] + 9}
        drag["data"] = {"items": [], "files": [str(tmp_path / "all")], "dragOperationsMask": 1}
        session = page.context.new_cdp_session(page)
        for stage in ("dragEnter", "dragOver", "drop"):
            session.send("Input.dispatchDragEvent", {"type": stage, **drag})
        button(second, "Ada Brandt").click()
        second.get_by_label("Marks for the total").fill("9.25")
        expect(total_of(page, "Ada Brandt")).to_have_text("9.25")
    expect(page.get_by_text("10 students marked")).to_be_visible()
    saved = app.download("Save the marking").read_bytes()
    assert json.loads(saved)["version"] == 1

    button(page, "Clear").click()
    expect(page.get_by_role("table")).to_have_count(0)
    page.goto(f"{app.address}licences.txt")
    page.evaluate("localStorage.clear()")
    at_marking(app)
    give(page, "Choose the hand-ins", saved)
    expect(page.get_by_text("Now add the hand-ins")).to_be_visible()
    page.get_by_label("Choose a folder").set_input_files(tmp_path / "all")
    expect(total_of(page, "Ada Brandt")).to_have_text("9.25")
