"""Sheets with a teacher's own questions, and students at them."""

from primality.core.generators import finish
from primality.course import page
from primality.course.questions import prose
from primality.course.sheets.answering import answered
from primality.course.sheets.sheet import read_sheet
from primality.course.sheets.variant import posed
from tests.course.homework import hand_in, key, stored

EVERY_KIND = r"""version = 2
title = "Week 7"

[[exercise]]
title = "Break a key"
let.p = "randomprime(100, 999)"
let.q = "randomprime(100, 999)"
let.n = "p*q"
let.e = "random(3, 99)"
let.m = "random(2, n - 2)"
let.c = "pow(m, e, n)"
require = "p != q and gcd(e, phi(n)) == 1"
text = 'A *public* key has \(n = {{n}}\) and \(e = {{e}}\). See [RSA](https://example.org/RSA_(cipher)).'
solution = 'Its primes are {{p}} and {{q}}.'

[[exercise.part]]
text = 'What is \(d\)?'
answer = "inverse(e, phi(n))"
name = "d"

[[exercise.part]]
text = "Decrypt {{c}}."
answer = "pow(c, d, n)"
marks = 2

[[exercise.part]]
text = "Give a message, other than 0, 1 and n − 1, that encryption leaves unchanged."
find = "x"
accept = "1 < x < n - 1 and pow(x, e, n) == x"
example = "crt(0 mod p, 1 mod q)"

[[exercise.part]]
text = "Which primes divide n?"
answer = "factors(n)"

[[exercise.part]]
text = "About how many primes lie below n?"
answer = "n/ln(n)"
within = "1%"

[[exercise.part]]
text = "Is n prime?"
choices = ["Yes, it is", "No, {{n}} is not"]
answer = 2

[[exercise.part]]
text = "Prove that decrypting undoes encrypting."
written = true

[[exercise.part]]
method = "fermat"
n = "n"
ask = "answer"
"""


def sheet_of(exercise, top=""):
    return f"version = 2\n{top}\n[[exercise]]\n{exercise}"


def variant_of(text, student="Ada"):
    return finish(posed(read_sheet(text), student))


def keys_of(text, student="Ada"):
    return [item.key for exercise in variant_of(text, student) for item in exercise.items]


def work_of(text, student, *tries):
    """A list of tries for each part in turn. Where nothing is checked, the last is the answer."""
    given = zip(keys_of(text, student), tries, strict=False)
    return {
        key: {"tried": [{"tries": {"answer": each}}], "text": (each or [""])[-1] or "", "least": 0}
        for key, each in given
    }


def right_answers(exercise):
    """For each part. A built-in one has a list."""
    parts = finish(answered(exercise))[1]
    return [
        key(each.item.setting) if each.item.setting else each.key.answer if each.key else "A proof." for each in parts
    ]


def full_hand_in(text, student):
    def given(item, answer):
        if item.setting:
            return stored(item.setting, *answer)
        return {"text": answer} if item.kind == "written" or read_sheet(text).later else {"tries": {"answer": [answer]}}

    answers = [
        {"asked": each.key, "parts": [*map(given, each.items, right_answers(each))]}
        for each in variant_of(text, student)
    ]
    return hand_in(student, answers, text)


class Student:
    """Answers as the page does."""

    def __init__(self, text, name="Ada"):
        self.request, self.keys = {"text": text, "student": name, "work": {}}, keys_of(text, name)
        self.values = variant_of(text, name)[0].values

    def guess(self, text, part=0):
        """What the part then says."""
        taken = finish(
            page.guess(self.request | {"key": self.keys[part], "guess": None if text is None else str(text)})
        )
        if taken["answers"]:
            self.request["work"][self.keys[part]] = {"tried": [taken["answers"]], "text": "", "least": 0}
        return taken["remark"] or (self.part(part)["feedback"] or {}).get("text")

    def type(self, text, part=0):
        self.request["work"][self.keys[part]] = {"tried": [], "text": str(text), "least": 0}

    @property
    def standing(self):
        return finish(page.standing(self.request))

    def part(self, part=0):
        return self.standing["items"][self.keys[part]]["part"]

    def text(self, part):
        return prose.as_text(self.part(part)["text"])

    @property
    def shares(self):
        return [each["share"] for each in self.standing["items"].values()]
