"""What is right, what is wrong, and what costs no try."""

import json

import pytest
import sympy

from primality.core.generators import finish
from primality.course import page
from primality.course.questions import prose
from tests.course.homework import by_hand, hand_in, key, marking
from tests.course.questions.sheets import EVERY_KIND, Student, full_hand_in, sheet_of, variant_of

LATER = 'feedback = "later"'
CASES = {
    'answer = "3^4 mod 7"': (["4", "x = 4", "4 (mod 7)", "４"], ["5", "-4"], ["3^4", "11", "-3", "four", "4, 5"]),
    'answer = "10^6 + 3"': (["1,000,003", "1 000 003"], ["1000002"], ["10^6+3", "nextprime(10^6)"]),
    'answer = "factors(1470)"': (["7, 5, 3, 2", "2 3 5 7", "{2,3,5,7}", "2·3·5·7²", "2, 3, 5 and 7"], ["2, 3, 5", "2, 3, 5, 49", "none"], ["factors(1470)", "?"]),
    "answer = [2, 3, 5, 7, 7]": (["2*3*5*7^2", "7, 7, 5, 3, 2", "1470 = 2 × 3 × 5 × 7 × 7"], ["2, 3, 5, 7"], []),
    'answer = "[101,103]"': (["101,103", "p = 103, q = 101", "101*103 = 10403"], ["10403"], []),
    'answer = "[p for p in 24..28 if isprime(p)]"': (["none", "[]", "There are none."], ["25", "0"], []),
    'answer = "619/1229"\nwithin = 0.01': (["0.5", "0,5", "1/2", "50%", ".51", "≈ 0.5036"], ["0.49", "50"], ["half", "1/0"]),
    'answer = "0.3"\nwithin = 0.1': (["0.2", "0.4"], ["0.41"], []),
    'answer = "10^6/ln(10^6)"\nwithin = "1%"': (["72,382", "7.2e4", "7.2 × 10^4"], ["78498"], []),
    'answer = "isprime(91)"': (["no"], ["yes"], ["maybe"]),
    'choices = ["a, b", "c"]\nanswer = 2': (["2"], ["1"], ["3", ""]),
    'find = "p"\naccept = "isprime(p) and iscarmichael(7*23*p)"': (["41", "p = 41"], ["43", "0", "-41", "7"], ["nextprime(40)", "41, 43", "10^2000"]),
    'find = "a, b"\nexample = "[8, 18]"\naccept = "passes_strong(65, a) and passes_strong(65, b) and not passes_strong(65, a*b)"': (["8; 18", "2*4; 47"], ["8; 8", "2; 8"], ["8; ", "8"]),
}  # fmt: skip


@pytest.mark.parametrize("part", CASES)
def test_each_kind_of_answer(part):
    right, wrong, free = CASES[part]
    for text in right:
        assert Student(sheet_of(part)).guess(text) == "Right.", text
    for text in wrong:
        (student := Student(sheet_of(part))).guess(text)
        assert student.part()["tries"] == [text] and student.shares == [0], text
    for text in free:
        assert (student := Student(sheet_of(part))).guess(text) and student.part()["tries"] == [], text


@pytest.mark.parametrize(
    ("accept", "guess", "said", "working"),
    [
        ("1 < x < n - 1 and pow(x, 3, n) == x", 32, "It needs: x < n − 1. But x = 32.", None),
        (
            "1 < x < n - 1 and pow(x, 3, n) == x",
            5,
            "x^{3} mod n = x. But 5^{3} mod 33 = 26 and x = 5.",
            "explain(5^3 mod 33)",
        ),
        ("x > 1 and x^2 ≡ 1 (mod n)", 5, "But 5^{2} mod 33 = 25.", "explain(5^2 mod 33)"),
        ("isprime(x) and iscarmichael(3*11*x)", 19, "But 627 is not a Carmichael number.", "factor(627)"),
        (
            "x > 1 and not passes_strong(65, x)",
            8,
            "65 fails the strong test to the base x. But 65 passes the strong test to the base 8.",
            "65",
        ),
        ("all([not isprime(x + i) for i in 1..4])", 8, "But 11 is prime.", "11"),
        ("x > 1 and inverse(x, n) > 5", 3, "That has no value here.", None),
        ("x == secret or x + secret == 5", 4, "It needs: x = secret or x + secret = 5.", None),
        ("x - secret == 0", 4, "It needs: x − secret = 0.", None),
        ("x == phi(n)", 4, "It needs: x = φ(n). But x = 4.", None),
    ],
)
def test_a_wrong_find_is_told_what_failed_and_no_secret(accept, guess, said, working):
    student = Student(sheet_of(f'let.n = 33\nlet.secret = 977\ntext = "{{{{n}}}}"\nfind = "x"\naccept = "{accept}"'))
    assert said in student.guess(guess)
    assert (student.part()["feedback"]["working"] or {}).get("n") == working
    assert "977" not in json.dumps(student.part()) and "973" not in json.dumps(student.part())


@pytest.mark.parametrize(("top", "own", "allowed"), [("", "", 2), ("tries = 4", "", 4), ("tries = 4", "tries = 1", 1)])
def test_the_teacher_chooses_the_tries(top, own, allowed):
    text = sheet_of(
        f'answer = 9\nhint = "Think."\n{own}\n[[exercise]]\nvalue = "gcd(66, 561)"\nask = "answer"\n{own}', top
    )
    student, setting = Student(text), variant_of(text)[1].items[0].setting
    for guess in range(1, allowed):
        assert student.guess(guess) == "Not yet." and "costs no try" in student.guess(f"0{guess}")
        assert prose.as_text(student.part()["after"]) == "Think."
    assert finish(page.exercise({"setting": setting, "tried": []}))["asking"]["tries"] == allowed
    assert student.guess(9) == "Right." and student.shares[0] == (1 if allowed == 1 else 0.5)
    student = Student(text)
    assert [student.guess(guess) for guess in range(allowed)][-1].endswith("The answer is 9.")
    student.guess(9)
    assert student.shares[0] == 0


def test_one_slip_costs_once_and_the_solution_comes_at_the_end():
    for follows in (True, False):
        student = Student(EVERY_KIND.partition('[[exercise.part]]\ntext = "Give')[0])
        n, c, m = (student.values[name] for name in "ncm")
        assert student.part(1)["waits_for"] == [0] and not student.guess(m, 1)
        student.guess(5), student.guess(7)
        assert student.standing["exercises"][0]["solution"] == []
        assert student.guess(pow(c, 7, n) if follows else m, 1) == (
            "Right, for your earlier answer." if follows else "Right."
        )
        assert student.standing["tally"]["total"] == 2
        assert sympy.primefactors(n) == sorted(
            map(int, prose.as_text(student.standing["exercises"][0]["solution"])[:-1].split()[3::2])
        )


def test_a_later_part_is_about_the_students_own_find():
    text = sheet_of(
        '[[exercise.part]]\nfind = "e"\naccept = "e > 1 and gcd(e, 40) == 1"\n[[exercise.part]]\ntext = "Invert {{e}}."\nanswer = "inverse(e, 40)"'
    )
    student = Student(text)
    student.guess(7)
    assert student.text(1) == "Invert 7." and student.guess(27, 1) == "Not yet." and student.guess(23, 1) == "Right."
    student = Student(text)
    student.guess(4), student.guess(6)
    assert student.text(1) == "Invert 3." and student.guess(27, 1) == "Right."


def test_with_no_feedback_nothing_is_shown_and_the_last_answer_counts():
    text = EVERY_KIND.replace("title", f"{LATER}\ntitle", 1) + '[[exercise]]\ntest = "fermat"\nn = 91\nbases = 2'
    student, (first, second) = Student(text), variant_of(text)
    n, c = student.values["n"], student.values["c"]
    answers = {0: "7", 1: str(pow(c, 7, n) - n), 5: "1", 7: key(first.items[7].setting)[0], 8: "composite 64"}
    before = student.standing
    for part, answer in answers.items():
        student.type(answer, part)
    for each in student.standing["items"].values():
        assert not any(each["part"][name] for name in ("feedback", "after", "right", "tries"))
    assert student.standing["exercises"] == before["exercises"]
    assert student.shares == [0, 1, 0, 0, 0, 0, 0, 1, 1]
    student.type("2", 5), student.type("two", 3)
    assert "Type whole numbers" in student.part(3)["feedback"]["text"]
    parts = [{"text": (answers | {5: "2"}).get(i, "")} for i in range(8)]
    file = hand_in(
        "Ada", [{"asked": first.key, "parts": parts}, {"asked": second.key, "parts": [{"text": answers[8]}]}], text
    )
    row = marking(text, [("a", file)]).marks()["rows"][0]
    assert (row["total"], row["note"]) == (student.standing["tally"]["total"], "") == (5, "")


def test_marking_lists_written_answers_and_trusts_nothing_in_a_file():
    right = json.loads(full_hand_in(EVERY_KIND, "Ada"))
    odd = [
        [],
        [{"tries": {"answer": ["9" * 10**4, None, "1"]}}] * 20,
        [{"tries": {"answer": ["10^10^10"]}, "score": 1}] * 8,
    ]
    files = [
        right,
        right | {"student": "Bo"},
        *(right | {"student": f"s{i}", "answers": [{"parts": each}]} for i, each in enumerate([*odd, [7]])),
    ]
    files = [(str(i), json.dumps(each).encode()) for i, each in enumerate(files)]
    marks = marking(EVERY_KIND, files).marks()
    assert [row["total"] for row in marks["rows"]] == [8, 1, 0, 0, 0]
    assert marks["rows"][0]["note"] == "1(g) is still to be marked by hand" and "Bo" in marks["asked_otherwise"]
    assert "damaged" in marks["unmarked"][0]["why"]
    row = marking(EVERY_KIND, files[:1], decisions=[by_hand(marks["written"][0]["given"], 0.5)]).marks()["rows"][0]
    assert (row["total"], row["note"]) == (8.5, "")
