"""A sheet, and hand-ins for it."""

import json

from primality.core.generators import finish
from primality.course import page
from primality.course.marking.decisions import Decisions
from primality.course.marking.gradebook import Gradebook
from primality.course.marking.marking import Marking
from primality.course.marking.pile import read_pile
from primality.course.sheets.sheet import read_sheet
from primality.course.sheets.variant import variant
from primality.course.versions import attempt_at, build

SHEET = """version = 2
title = "Week 3"

[[exercise]]
test = "miller-rabin"       # n and the options are drawn for each student, unless they are given

[[exercise]]
value = "jacobi(610, 987)"
ask = "answer"
marks = 2

[[exercise]]
task = "power"
"""
RIGHT_POWER = "def power(a, e, n):\n    return power(a * a % n, e // 2, n) * a ** (e % 2) % n if e else 1 % n\n"


def judged(share, used=""):
    return {"share": share, "used": used, "findings": []}


def settings(student, text=SHEET):
    return [each["setting"] for each in finish(variant(read_sheet(text), student))]


def key(setting):
    return [question.form.answer for question in finish(build(setting)).questions]


def stored(setting, *guesses):
    """What the page keeps of these guesses."""
    attempt = attempt_at(finish(build(setting)), {})
    for guess in guesses:
        attempt.guess(guess)
    return attempt.answers


def guessing(setting, *guesses):
    """What the page sends with the last of them."""
    before = stored(setting, *guesses[:-1])
    guess = {"text": guesses[-1], "number": attempt_at(finish(build(setting)), before).number} if guesses else None
    return {"setting": setting, "tried": [before]} | ({"guess": guess} if guess else {})


def screen(setting, *guesses):
    """What the page shows after them."""
    return finish(page.exercise(guessing(setting, *guesses)))


def case(n, test="auto", method=None, final_only=False, version=2, **options):
    typed = {"n": str(n), "algorithm": test, "options": {} if method else options}
    typed |= {"factoring": {"method": method, "options": options}} if method else {}
    return {"case": typed, "final_only": final_only, "version": version}


def right_answers(student, text=SHEET):
    code = {"source": RIGHT_POWER, "score": 1}
    return [stored(each, *key(each)) if each else code for each in settings(student, text)]


def hand_in(student, answers=None, text=SHEET, **changes):
    sheet = read_sheet(text)
    head = {
        "format": "primality-hand-in",
        "version": sheet.version,
        "sheet": sheet.id,
        "title": sheet.title,
        "student": student,
    }
    body = {"saved": "2026-03-01T10:00:00.000Z", "answers": answers or right_answers(student, text)}
    return json.dumps(head | body | changes).encode()


def marking(text, files, checked=None, decisions=(), gradebook=None):
    """`files` has a name and a content for each."""
    pile = finish(read_pile(read_sheet(text), files))
    return Marking(pile, checked or {}, Decisions(decisions), gradebook and Gradebook(gradebook))


def by_hand(given, marks, at=1):
    about = ["mark", given["who"], given["part"], given["answer"]]
    return {"about": about, "value": f"{marks}/{given['out_of']}", "at": at}
