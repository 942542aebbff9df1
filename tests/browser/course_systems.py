"""Models of course systems. Their servers are here, and their side of the page is in web/tests/course-system.js.

The library scorm-again holds each call to the standard. The rest follows the source of Moodle's mod/scorm, and that of
Open edX's SCORM block.
"""

from urllib.parse import quote

from build_scripts.environment import WEB

STATUS, SCORE = "core.lesson_status", "core.score.raw"


class CourseSystem:
    def __init__(self, app, sheet, student="s-1815"):
        self.app, self.sheet, self.student = app, sheet, student
        self.attempts = [{}]
        self.launcher = None
        """A real package's. Otherwise the hosted site stands in for it, because that starts sooner."""
        self._pages = set()

    def _launch(self, page, rules, values):
        if page not in self._pages:
            self._pages.add(page)
            page.expose_function("toServer", self._receive)
        page.goto(f"{self.app.address}licences.txt")
        page.add_script_tag(path=WEB / "node_modules" / "scorm-again" / "dist" / "scorm12.js")
        page.add_script_tag(path=WEB / "tests" / "course-system.js")
        address = self.launcher or f"embed.html#view=sheet&scorm=1&source={quote(self.sheet)}"
        values = {"core.student_id": self.student, **self.attempts[-1], **values}
        page.evaluate("(given) => launch(...given)", [rules, len(self.attempts) - 1, values, address])
        frame = page.frame_locator("iframe[title=Activity]")
        return frame.frame_locator("iframe[src]") if self.launcher else frame

    def _receive(self, attempt, values):
        self.attempts[attempt] |= values

    def leave(self, page=None):
        page = page or self.app.page
        page.evaluate("document.body.replaceChildren()")
        page.wait_for_function("window.finished")
        assert page.evaluate("errors") == []

    @property
    def status(self):
        return self.attempts[-1].get(STATUS)

    def comes_to(self, grade, status=None):
        for _ in range(600):
            if self.grade == grade and status in (None, self.status):
                return
            self.app.page.wait_for_timeout(50)
        raise AssertionError(f"The gradebook has {self.grade} and {self.status}, and not {grade} and {status}.")


class Moodle(CourseSystem):
    def enter(self, page=None, preview=False, new_attempt=False):
        if new_attempt and self.status == "completed" and not preview:
            self.attempts.append({})
        mode = "browse" if preview else "review" if self.status == "completed" else "normal"
        credit = "credit" if mode == "normal" else "no-credit"
        return self._launch(page or self.app.page, "moodle", {"core.lesson_mode": mode, "core.credit": credit})

    @property
    def grade(self):
        """The highest attempt counts."""
        return max((float(each[SCORE]) for each in self.attempts if SCORE in each), default=None)


class OpenEdx(CourseSystem):
    grade = None

    def enter(self):
        return self._launch(self.app.page, "edx", {})

    def _receive(self, attempt, values):
        super()._receive(attempt, values)
        if self.status == "completed" and values.keys() & {STATUS, SCORE}:
            self.grade = float(self.attempts[0].get(SCORE, 0))
