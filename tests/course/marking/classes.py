"""A seeded class, whose marks are known from how each hand-in was made, as each course system would deliver it."""

import csv
import io
import random
import unicodedata
import zipfile
from dataclasses import dataclass, field

from tests.course.homework import RIGHT_POWER, hand_in, stored
from tests.course.questions.sheets import variant_of

SHEET = r"""version = 2
title = "Week 5"

[[exercise]]
title = "Counting units"
let.p = "randomprime(11, 49)"
let.q = "randomprime(53, 99)"
let.n = "p*q"
text = 'Let \(n = {{p}} \cdot {{q}}\).'
solution = 'It is \((p - 1)(q - 1) = {{phi(n)}}\).'

[[exercise.part]]
text = 'What is \(\varphi(n)\)?'
answer = "phi(n)"
marks = 2

[[exercise.part]]
text = "Why does your method work?"
written = true
marks = 3

[[exercise]]
value = "jacobi(610, 987)"
ask = "answer"

[[exercise]]
task = "power"
marks = 4
"""
DUE = "2026-03-01T17:00+00:00"
FIRST = [
    "Ada",
    "Bo",
    "Chidi",
    "Dagný",
    "Emeka",
    "Farah",
    "Gül",
    "Hana",
    "Iñaki",
    "Jean-Luc",
    "Kai",
    "Leilani",
    "María José",
    "Noor",
    "Oğuz",
]
LAST = ["Abara", "Brandt", "Černý", "de la Cruz", "Eze", "Fujita", "García López", "Haddad", "O’Brien", "Øster"]
PROGRAMS = {RIGHT_POWER: 4, "def power(a, e, n):\n    return -1\n": 0, "": 0}
PROOF = "The units modulo pq match pairs of units. =SUM(A1) <b>bold</b>"


@dataclass
class Pupil:
    first: str
    last: str
    place: int
    habit: str = ""
    marks: float | None = None
    """Without the written part."""
    wrote: bool = False
    files: list = field(default_factory=list)
    """The time, the name and the content of each."""

    name = property(lambda self: f"{self.first} {self.last}")
    number = property(lambda self: f"{123400 + self.place:08}")
    login = property(lambda self: f"u_{self.place}x")
    email = property(lambda self: f"{self.login}@example.org")


def work(typed, dice, saved):
    """A hand-in, its marks, and whether it has a proof."""
    question = variant_of(SHEET, typed)[0]
    p, q = question.values["p"], question.values["q"]
    tries, first = dice.choice([([(p - 1) * (q - 1)], 2), ([p * q, (p - 1) * (q - 1)], 1), ([p * q, 5], 0), ([], 0)])
    sign, source, proof = dice.choice(["-1", "1"]), dice.choice([*PROGRAMS]), dice.choice([PROOF, "", ""])
    answers = [
        {"asked": question.key, "parts": [{"tries": {"answer": [*map(str, tries)]}}, {"text": proof}]},
        {"tries": {"jacobi(610,987)": [sign]}, "asked": ASKED},
        {"source": source},
    ]
    return hand_in(typed, answers, SHEET, saved=saved), first + (sign == "-1") + PROGRAMS[source], bool(proof)


ASKED = stored(variant_of(SHEET)[1].items[0].setting, "1")["asked"]
HABITS = ["missing", "late", "doubled", "surname first", "number", "nickname", "copied", "only a scan", "", "", "", ""]


def pupils(count=150):
    dice = random.Random(5)
    names = [(first, last + "a" * i) for i in range(1 + count // 150) for first in FIRST for last in LAST]
    everyone = [Pupil(*name, i, HABITS[i % len(HABITS)]) for i, name in enumerate(names[:count])]
    for each in everyone:
        typed = {"surname first": f"{each.last} {each.first}", "number": each.number.lstrip("0"), "nickname": "me"}
        time = "2026-03-02T09:00:00" if each.habit == "late" else "2026-03-01T10:00:00"
        if each.habit == "only a scan":
            each.files = [(time, "scan.pdf", b"%PDF-1.7")]
        elif each.habit == "copied":
            other = everyone[each.place - 4]
            each.files, each.marks, each.wrote = other.files[-1:], other.marks, other.wrote
        elif each.habit != "missing":
            for saved in ["2026-02-27T10:00:00"] * (each.habit == "doubled") + [time]:
                content, each.marks, each.wrote = work(typed.get(each.habit, each.name), dice, saved + "Z")
                each.files.append((saved, f"week-5 ({len(each.files)}).json", content))
    return everyone


def zipped(files):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, file in files:
            archive.writestr(name, file)
    return content.getvalue()


def written(rows, encoding="utf-8", **dialect):
    text = io.StringIO(newline="")
    csv.writer(text, **dialect).writerows(rows)
    return text.getvalue().encode(encoding)


def moodle(everyone):
    """Its submissions, and its gradebook. A participant's number is in neither the gradebook nor the hand-in."""
    files = [
        (f"{each.name.replace('’', '')}_{123400 + len(everyone) - each.place}_assignsubmission_file/{name}", content)
        for each in everyone
        for _, name, content in each.files
    ]
    head = ["Vorname", "Nachname", "ID-Nummer", "Institution", "Abteilung", "E-Mail-Adresse", "Kurs gesamt", "Zuletzt"]
    rows = [
        [e.first, e.last, e.number, "", "Maths, pure", e.email, f"{e.place / 2:.2f}", "1772400000"] for e in everyone
    ]
    return files, written([head, *rows], lineterminator="\n")


def canvas(everyone):
    def prefix(each):
        name = "".join(c for c in unicodedata.normalize("NFD", each.last + each.first).lower() if "a" <= c <= "z")
        return f"{name}_{'LATE_' * (each.habit == 'late')}{900 + each.place}"

    files = [
        (f"{prefix(each)}_{70000 + 10 * each.place + i}_{name}", content)
        for each in everyone
        for i, (_, name, content) in enumerate(each.files)
    ]
    top = [
        ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", "Week 4 (311)", "Current Score"],
        ["", "", "", "", "", "Manual Posting", ""],
        ["    Points Possible", "", "", "", "", "10.00", "(read only)"],
    ]
    rows = [[f"{e.last}, {e.first}", 900 + e.place, e.number, e.login, "A", "7.50", "75.00"] for e in everyone]
    return files, written([*top, *rows], "utf-8-sig")


def blackboard(everyone):
    files = []
    for each in everyone:
        for time, name, content in each.files:
            start = f"Week_5_{each.login}_attempt_{time.replace('T', '-').replace(':', '-')}"
            files += [(f"{start}.txt", f"Name: {each.name} ({each.login})\r\n".encode()), (f"{start}_{name}", content)]
    head = ["Last Name", "First Name", "Username", "Student ID", "Last Access", "Availability", "Total [Pts: 10] |77"]
    rows = [[e.last, e.first, e.login, e.number, "2026-03-01 10:00:00", "Yes", ""] for e in everyone]
    return files, written([head, *rows], "utf-16", delimiter="\t", quoting=csv.QUOTE_ALL)


def table_of(content):
    is_wide = content.startswith(b"\xff\xfe")
    text = io.StringIO(content.decode("utf-16" if is_wide else "utf-8-sig"), newline="")
    return [*csv.reader(text, delimiter="\t" if is_wide else ",")]


def expected_cells(everyone, for_a_proof):
    return ["" if each.marks is None else f"{each.marks + for_a_proof * each.wrote:.2f}" for each in everyone]
