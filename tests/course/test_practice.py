"""Predicting each step, for every test in the catalogue."""

import pytest
import sympy

from primality import InputError, run
from primality.algorithms.catalogue import TESTS
from primality.algorithms.workings.power import POWER
from primality.core.generators import finish
from primality.core.markup import plain
from primality.course.cases import draw
from primality.course.practice import Practice
from primality.course.prompts import Prompt
from primality.running.problem import as_typed, to_test
from primality.running.recording import Recording
from tests.peers import gp
from tests.problems import settle


def start(n, algorithm, **options):
    return Practice(Recording(to_test(n, algorithm, options)))


def test_miller_rabin_on_561():
    practice = start(561, "miller-rabin", bases=[2])
    for prompt, answer, position in [
        ("s, where 561 − 1 = 2^(s)d with d odd", "4", 0),
        ("d, the odd part of 561 − 1", "35", 0),
        ("2^35 mod 561", "−298", 1),
        ("263^2 mod 561", "166", 2),
        ("166^2 mod 561", "67", 3),
        ("67^2 mod 561", "1", 4),
        ("gcd(67 − 1, 561)", "33", 5),
    ]:
        assert plain(settle(practice)["prompt"]) == prompt
        practice.seek(99)
        practice.resume()
        place = practice.place()
        assert (place.position, place.count, place.final, practice.at_end) == (position, position, False, False)
        practice.guess(answer)
    assert "composite" in settle(practice)["verdicts"] and not practice.at_end
    practice.guess("composite")
    assert practice.at_end and (settle(practice)["points"], settle(practice)["asked"]) == (8, 8)


def test_a_wrong_answer_gets_another_try_and_then_the_working():
    practice = start(341, "fermat", bases=[2, 3])
    settle(practice)
    for guess, kind in (("2^340", "again"), ("342", "again"), ("2", "again"), ("1", "right")):
        practice.guess(guess)
        assert settle(practice)["feedback"]["kind"] == kind
    practice.resume()
    settle(practice)
    practice.guess("1")
    practice.guess("2")
    state = settle(practice)
    assert state["feedback"] == {
        "kind": "shown",
        "text": "The answer: 3^{341 − 1} mod 341 is 56.",
        "working": POWER(3, 340, 341),
    }
    assert (state["points"], state["asked"]) == (0.5, 2)


def test_minus_one_and_n_minus_one_are_both_right():
    for value in (-1, 96):
        assert all(Prompt("", value, 97).is_answered_by(text) for text in ("-1", "−1", "96", "n-1", " n − 1 "))
        assert not Prompt("", value, 97).is_answered_by("1")
    with pytest.raises(InputError, match="whole number"):
        Prompt("", 4, None).is_answered_by("2+2")


def as_pari(prompt):
    """The prompts that are plain arithmetic, as PARI writes them."""
    text = plain(prompt).replace("−", "-")
    if text.startswith("the Jacobi symbol"):
        return "kronecker" + text.removeprefix("the Jacobi symbol ").replace("/", ",")
    if text.startswith("the order of"):
        return "znorder(Mod({3}, {5}))".format(*text.split())
    return text if text.startswith("gcd") else text.replace(" mod ", " % ") if text[0].isdigit() else None


@pytest.mark.parametrize("algorithm", TESTS)
def test_every_test_has_cases_that_can_be_practised(algorithm):
    cases = [finish(draw(TESTS[algorithm], seed)) for seed in range(12)]
    assert cases == [finish(draw(TESTS[algorithm], seed)) for seed in range(12)]
    assert len({case.n for case in cases}) >= 3
    claims = ["1"]
    for case in cases:
        assert case.lesson.startswith(f"{case.n} is prime") == sympy.isprime(case.n)
        practice = start(case.n, algorithm, **case.options)
        while not practice.at_end:
            practice.resume()
            state = settle(practice)
            question = practice._question()
            if state["prompt"] and (expression := as_pari(state["prompt"])):
                claims.append(f"(({expression}) - ({question.value})) % {question.modulus or 10**9} == 0")
            practice.guess(str(question.value))
        state = settle(practice)
        assert state["points"] == state["asked"] >= 1
        assert practice.result().verdict == run(case.n, algorithm, **case.options).verdict
    assert set(gp(claims)) == {"1"}


def test_the_cases_teach_something():
    lessons = [finish(draw(TESTS["miller-rabin"], seed)) for seed in range(20)]
    assert all(any(word in case.lesson for case in lessons) for word in ("liar", "Carmichael", "is prime"))
    for case in (case for case in lessons if "liar" in case.lesson):
        assert sympy.ntheory.primetest.mr(case.n, [int(case.options["bases"].split(",")[0])])


@pytest.mark.parametrize(
    ("typed", "answers"),
    [
        # 2^2 … 2^32, with the products 2 · 4 and 8 · 103; then 2^2, 2^4, 2^8, 2^16, 2^17, 2^34 and 2^35
        ("2^35 mod 561", [4, 8, 16, 256, 460, 103, 263, 4, 16, 256, 460, 359, 412, 263]),
        ("jacobi(30, 7)", [2, 1, 1]),
        ("jacobi(7, 11)", [-1, 4, 1, -1]),
        ("gcd(66, 561)", [8, 33, 2, 0, 33]),
        ("order(17, 71)", [70, 70, 25, 1, 10]),
        ("factor(3*11*17)", [3, 187, 11, 17, 17]),
    ],
)
def test_workings_and_factoring_are_predicted_as_tests_are(typed, answers):
    practice = Practice(Recording(finish(as_typed(typed, "auto", {}))))
    for answer in answers:
        practice.resume()
        assert settle(practice)["prompt"] and not practice.at_end
        practice.guess(str(answer))
        assert settle(practice)["feedback"]["kind"] == "right"
    practice.resume()
    state = settle(practice)
    assert practice.at_end and state["points"] == state["asked"] == len(answers)


def test_a_long_number_is_asked_only_for_its_verdict():
    practice = start(10**50 + 151, "miller-rabin")
    practice.resume()
    assert settle(practice)["verdicts"] and practice.position == practice.run.count - 1
