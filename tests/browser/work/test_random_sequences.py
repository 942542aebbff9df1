"""Seeded sequences of what students do and what befalls them. Nothing saved goes missing, and every total agrees."""

import random
import subprocess

import pytest
from playwright.sync_api import expect

from build_scripts import site
from build_scripts.environment import WEB
from primality.core.generators import finish
from primality.course.sheets.marks import tally
from primality.course.versions import attempt_at, build
from tests.browser.course_systems import Moodle
from tests.browser.student import answer, answers_in, check, editor, exercise, has_marks, saved_hand_in
from tests.browser.workbench import Workbench
from tests.course.homework import RIGHT_POWER, SHEET, judged, marking, settings

FILLABLE = """const { setItem } = Storage.prototype;
Storage.prototype.setItem = function (key, text) {
  if (this.full && key !== "full") throw new DOMException("", "QuotaExceededError");
  setItem.call(this, key, text);
}"""
PROGRAMS = {RIGHT_POWER: 1, "def power(a, e, n):\n    return -1\n": 0}


@pytest.mark.quick
def test_the_record_alone_through_many_sequences(tmp_path):
    (tmp_path / "record.js").write_bytes(site.bundle("../tests/record.ts"))
    done = subprocess.run(
        ["node", "tests/sequences.mjs", tmp_path / "record.js"], cwd=WEB, capture_output=True, text=True
    )
    assert done.returncode == 0, done.stderr


class Student:
    """Does things in two tabs, and keeps what must come of them."""

    def __init__(self, apps, version, in_moodle, dice):
        self.apps, self.dice = apps, dice
        self.text = SHEET.replace("version = 2", f"version = {version}")
        self.attempts = [attempt_at(finish(build(each)), {}) for each in settings("s-1815", self.text)[:2]]
        self.moodle = Moodle(apps[0], self.text) if in_moodle else None
        self.checked, self.draft, self.is_full, self.is_refusing = None, None, False, False
        for app in apps:
            app.page.add_init_script(FILLABLE)
            app.page.on("dialog", lambda dialog: dialog.accept())
        self.sheets = [self.opened(app) for app in apps]

    def opened(self, app):
        if self.moodle:
            sheet = self.moodle.enter(app.page)
            app.page.evaluate("(now) => (refusing = now)", self.is_refusing)
        else:
            app.page.goto("about:blank")
            app.open(view="sheet", source=self.text, student="s-1815")
            sheet = app.page
        expect(editor(sheet)).to_be_visible()
        return sheet

    def answer(self, tab):
        index = self.dice.choice([0, 0, 0, 1])
        attempt = self.attempts[index]
        # The last question stays open, so that Moodle does not close the attempt.
        if (turn := attempt.turn) and turn is not self.attempts[0].turns[-1]:
            right, tries = turn.question.form.answer, len(turn.tries)
            guess = self.dice.choice([right, right, None, str([0, 2][tries] if index == 0 else tries)])
            answer(exercise(self.sheets[tab], index + 1), guess)
            attempt.guess(guess)

    def edit(self, tab):
        self.draft = f"# {self.dice.randbytes(20).hex()}"
        editor(self.sheets[tab]).fill(self.draft)
        if not self.moodle:
            expect(self.sheets[tab].get_by_text("your work is not saved")).to_have_count(int(self.is_full))

    def check(self, tab):
        self.checked = self.draft = self.dice.choice([each for each in PROGRAMS if each != self.checked])
        check(exercise(self.sheets[tab], 3), self.checked)

    def reload(self, tab):
        self.sheets[tab] = self.opened(self.apps[tab])

    def fill_or_free_the_storage(self, tab):
        self.is_full = not self.is_full
        self.apps[tab].page.evaluate("(full) => localStorage.setItem('full', full ? 'yes' : '')", self.is_full)

    def refuse_or_take_commits(self, tab):
        self.is_refusing = not self.is_refusing
        for app in self.apps:
            app.page.evaluate("(now) => (refusing = now)", self.is_refusing)

    def agrees(self):
        marks = tally([1, 2, 1], [*(each.share for each in self.attempts), PROGRAMS.get(self.checked, 0)])
        for sheet in self.sheets:
            has_marks(sheet, f"{marks['total']:g} of 4")
            expect(editor(sheet)).to_contain_text((self.draft or "def power").split("\n")[0])
            for number, attempt in enumerate(self.attempts, 1):
                expect(exercise(sheet, number).locator(".got:not(.muted)")).to_have_count(len(attempt.points))
        if self.moodle and not self.is_refusing and marks["total"]:
            self.moodle.comes_to(marks["percent"])
        return marks["total"]

    def hand_in(self, tab):
        handed = saved_hand_in(self.apps[tab].page, self.sheets[tab])
        files = [("file", handed)]
        programs = marking(self.text, files).marks()["programs"]
        checked = {each["key"]: judged(PROGRAMS.get(each["source"], 0)) for each in programs}
        assert marking(self.text, files, checked).marks()["rows"][0]["total"] == self.agrees()
        assert (self.draft or "") in answers_in(handed)[2].values()


@pytest.mark.parametrize(("seed", "version", "in_moodle"), [(1, 1, False), (2, 2, True)])
def test_two_tabs_of_the_page(app, seed, version, in_moodle):
    dice = random.Random(seed)
    with app.page.context.new_page() as second:
        student = Student([app, Workbench(second, app.address)], version, in_moodle, dice)
        moves = [student.answer] * 9 + [student.check]
        moves += [student.edit, student.reload, student.hand_in, student.fill_or_free_the_storage] * 2
        moves += [student.refuse_or_take_commits] * 2 * in_moodle
        for move in dice.sample(moves, len(moves)):
            move(dice.randrange(2))
            student.agrees()
        # Both tabs are closed before either comes back.
        expect(student.sheets[0].locator(".whereabouts")).to_be_visible()
        second.goto("about:blank")
        student.reload(0)
        student.sheets.pop()
        student.hand_in(0)
