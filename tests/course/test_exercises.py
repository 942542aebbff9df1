"""Exercises are short, fair and give nothing away, for everything in the catalogue."""

import json
import re
from collections import Counter
from contextlib import suppress
from functools import cache
from pathlib import Path

import gmpy2
import pytest
import sympy

from primality import InputError, run
from primality.algorithms.catalogue import TESTS
from primality.algorithms.factoring.entry import METHOD_NAMES, method_id
from primality.algorithms.workings.toolkit import TOOLKIT
from primality.asking import script
from primality.asking.script import Prompt
from primality.core.generators import Step, finish
from primality.core.markup import plain
from primality.course import page
from primality.course.exercises import exercise
from primality.course.exercises.metering import TooHeavyError
from primality.course.versions import build
from tests.course.homework import case, key, screen, settings
from tests.peers import gp
from tests.problems import problems
from tests.released import record_sheets
from tests.released.test_sheets_of_version_1 import RECORDS

KINDS = {
    **{name: f'test = "{name}"' for name in TESTS},
    **{name: f'value = "{name}"' for name in TOOLKIT},
    **{method_id(name): f'method = "{name}"' for name in METHOD_NAMES},
}
SLOW = ("aks", "aks-lenstra-pomerance")
EVERY_KIND = pytest.mark.parametrize("name", [pytest.param(k, marks=[pytest.mark.slow] * (k in SLOW)) for k in KINDS])
FEW_CASES = {"lucas-lehmer": 6, "wilson": 30, "aks": 29, "aks-lenstra-pomerance": 22}
"""Two have no more that are short enough, and the slow ones are drawn for a smaller class."""
CONCLUSIONS = re.compile(r"composite|witness|liar|fooled|pseudoprime|Carmichael|\bn is (a )?(probable )?prime|proved")
PINNED = Path(__file__).parent / "stored" / "variants-2.json"


@cache
def class_of(entry, size=150):
    return [settings(f"student {i}", f"version = 2\n[[exercise]]\n{entry}")[0] for i in range(size)]


def integers(text):
    return {int(digits.replace(",", "")) for digits in re.findall(r"\d+(?:,\d{3})*", text)}


def is_an_answer(form, k):
    """A guess that is true but unfinished raises, as another square root does."""
    try:
        return form.is_right(form.read(str(k)))
    except InputError as error:
        return "is a solution" in str(error) and k < form.modulus


def assert_gives_nothing_away(setting, drawn=True):
    """It reads the screen as a student does, just before each final question."""
    built, answers = finish(build(setting)), key(setting)
    assert 1 <= len(answers) <= 10 and len({question.key for question in built.questions}) == len(answers)
    for done in range(len(answers) - built.finals, len(answers)):
        state, form = screen(setting, *answers[:done]), built.questions[done].form
        assert state["solution"] is None and state["asking"]["number"] == done + 1
        work = state["work"][: len(built.lines) - built.finals]
        shown = " ".join(f"{line['text']} {line['value'] or ''}" for line in work)
        assert not CONCLUSIONS.search(f"{state['statement']} {shown}")
        assert [k for k in integers(shown) if k >= 10 and is_an_answer(form, k)] == [], (state["statement"], shown)
        assert not any(line["value"] == form.shown and len(form.shown) > 4 for line in work)
    assert not any(k >= 10 and drawn and is_an_answer(form, k) for k in integers(built.statement))


@EVERY_KIND
def test_no_final_answer_is_on_the_screen_before_it_is_asked(name):
    for setting in class_of(KINDS[name], 6 if name in SLOW else 30):
        assert_gives_nothing_away(setting)
    state = screen(setting, *key(setting))
    assert state["points"] == state["count"] and state["solution"]["sentence"]


@pytest.mark.parametrize("group", [group for group in record_sheets.GROUPS if group.startswith("given")])
def test_nor_is_it_with_a_teachers_own_numbers(group):
    for entry in record_sheets.GROUPS[group][0]:
        assert_gives_nothing_away(class_of(entry, 1)[0], drawn=False)
        alone = class_of(f'{entry}\nask = "answer"', 1)[0]
        assert screen(alone)["work"] == [] and screen(alone, *key(alone))["asking"] is None


@pytest.mark.slow
@pytest.mark.parametrize("name", [*TESTS, *TOOLKIT, "expression"])
def test_every_ending_that_is_pinned_makes_an_exercise(name):
    small = [each for each in problems(name) if abs(each.n) < (10**5 if "aks" in name or name == "sieve" else 10**32)]
    assert small
    for problem in (each for each in small if each.typed or name in TESTS):
        options = {k: ", ".join(map(str, v)) for k, v in problem.settings.items() if isinstance(v, list)}
        setting = case(problem.n, name, **options) if name in TESTS else case(problem.typed)
        with suppress(TooHeavyError):
            assert screen(setting, *key(setting))["points"] == len(key(setting))


@pytest.mark.parametrize("version", [1, 2])
@pytest.mark.parametrize(
    ("typed", "method"),
    [
        ("factor(1261)", "ecm"),
        ("factor(676)", "perfect-power"),
        ("bezout(1080, 940)", None),
        ("crt(4 mod 5, 5 mod 7, 19 mod 23)", None),
        ("sqrtmod(35, 43)", None),
    ],
)
def test_no_final_answer_is_given(typed, method, version):
    setting = case(typed, method=method, version=version)
    built, answers = finish(build(setting)), key(setting)
    work = screen(setting, *answers[: -built.finals])["work"]
    assert not {line["value"] for line in work if line["points"] is None} & {*answers[-built.finals :]}


@EVERY_KIND
@pytest.mark.slow
def test_a_class_gets_many_cases_that_are_about_equally_hard_and_give_nothing_away(name):
    drawn = class_of(KINDS[name], 30 if name in SLOW else 150)
    for setting in drawn[30:100]:
        assert_gives_nothing_away(setting)
    counts = [len(key(setting)) for setting in drawn]
    assert max(counts) - min(counts) <= 2
    assert len({json.dumps(setting) for setting in drawn}) >= FEW_CASES.get(name, 140)
    assert not {"none", "undecided"} & {key(setting)[-1] for setting in drawn}
    if name in TESTS or (name.startswith("factor-") and "power" not in name):
        assert min(min(sympy.factorint(finish(build(each)).problem.n)) for each in drawn) >= 7


@pytest.mark.parametrize(
    "entry",
    [
        'test = "miller-rabin"\nn = 1729',
        'test = "miller-rabin"\nbases = [2]',
        'test = "miller-rabin"\nrounds = 1',
        'test = "lucas"\nbases = [2]',
        'test = "strong-lucas"\np = 4\nq = 2',
        'test = "sieve"\nstart = 600',
        'method = "rho"\npolynomial = "x^2+2"',
        'method = "ecm"\npoint = "(2, 3)"',
        'method = "quadratic-sieve"\nprimes = [2, 3, 5, 7, 11]\ninterval = 30',
    ],
)
def test_so_does_a_class_whose_teacher_has_fixed_some_of_the_case(entry):
    keys = [key(setting) for setting in class_of(entry, 40)]
    assert max(map(len, keys)) - min(map(len, keys)) <= 2 and not {"none", "undecided"} & {each[-1] for each in keys}


def test_a_method_fails_where_the_teacher_wants_it_to():
    assert {key(each)[-1] for each in class_of('method = "p-minus-1"\nbound = 2', 3)} == {"none"}


@pytest.mark.parametrize("name", [name for name in TESTS if name not in SLOW])
@pytest.mark.slow
def test_the_best_guess_at_a_verdict_earns_little(name):
    answers = Counter(key(setting | {"final_only": True})[0] for setting in class_of(KINDS[name]))
    assert all(" " in answer for answer in answers)
    assert max(answers.values()) <= 150 * (0.4 if name == "fermat" else 0.27)


@EVERY_KIND
def test_variants_stay_as_they_are(name):
    """Once it is released, nothing in this file may change. A new algorithm adds a line."""
    drawn = [
        each | {"final_only": alone}
        for each in class_of(KINDS[name], 6 if name in SLOW else 30)
        for alone in (False, True)
    ]
    now = record_sheets.digest([[each["case"], finish(build(each)).fingerprint] for each in drawn])
    assert now == json.loads(PINNED.read_text()).get(name), f"{name}: {now}"


@pytest.mark.slow
def test_no_rewording_changes_a_question_or_a_mark(monkeypatch):
    def fingerprints():
        exercise._kept.clear()
        drawn = [each for name in KINDS if name not in SLOW for each in class_of.__wrapped__(KINDS[name], 3)]
        return [(each, finish(build(each)).fingerprint) for each in drawn]

    def kinds(step):
        return [step, *(kind for child in step.__subclasses__() for kind in kinds(child))]

    before, filled, numbers = fingerprints(), script._filled, " ".join(map(str, range(3000)))
    monkeypatch.setattr(script, "_filled", lambda *given: f"{filled(*given)} (as in {numbers})")
    monkeypatch.setattr(exercise, "statement", lambda *_: numbers)
    for kind in kinds(Step):
        monkeypatch.setattr(kind, "says", lambda self: numbers)
    try:
        assert fingerprints() == before
        for old in RECORDS:
            if old["group"].startswith("given") or "miller-rabin" in old["group"]:
                assert record_sheets.record(old["group"]) == old
    finally:
        exercise._kept.clear()


def as_pari(prompt):
    """The prompts that are plain arithmetic, as PARI writes them."""
    text = plain(prompt).replace("−", "-")
    if term := re.fullmatch(r"([UV])_(\d+) mod (\d+), for P = (\S+) and Q = (\S+)", text):
        letter, k, n, p, q = term.groups()
        power = f"Mod(Mod(x, {n}), x^2 - {p} * x + {q})^({k})"
        return f"lift(polcoef(lift({power}), 1))" if letter == "U" else f"lift(trace({power}))"
    text = re.sub(r"^.*, which is |^x = ", "", text).replace("·", "*")
    if text.startswith("the Jacobi symbol ("):
        return "kronecker" + text.removeprefix("the Jacobi symbol ").replace("/", ",")
    if order := re.fullmatch(r"the order of (\d+) modulo (\d+)", text):
        return f"znorder(Mod({order[1]}, {order[2]}))"
    if reduced := re.fullmatch(r"([\d(][-+\d()^*/! ]*) mod (\d+)", text):
        return "lift({})".format(re.sub(r"^(\d+)\^", rf"Mod(\1, {reduced[2]})^", reduced[1])) + f" % {reduced[2]}"
    return text if re.fullmatch(r"(gcd)?[-\d(][-+\d()^*, ]*", text) else None


def test_pari_gets_each_value_from_the_words_of_its_question_alone():
    drawn = [each for name in KINDS if name not in SLOW for each in class_of(KINDS[name], 30)[:20]]
    claims = {
        f"(({expression}) - ({line.form.value})) % {line.form.modulus or 10**30} == 0": line.text
        for each in drawn
        for line in finish(build(each)).lines
        if isinstance(line, Prompt) and (expression := as_pari(line.text))
    }
    assert len(claims) > 2000 and any("U_" in text for text in claims.values())
    assert [text for text, holds in zip(claims.values(), gp(list(claims)), strict=True) if holds != "1"] == []


@pytest.mark.parametrize("test", [name for name in TESTS if name not in SLOW])
def test_the_verdict_is_the_tests_own_and_the_value_before_it_is_asked_for(test):
    for setting in class_of(KINDS[test], 30):
        built, typed = finish(build(setting)), setting["case"]
        assert key(setting)[-1] == run(typed["n"], test, **typed["options"]).verdict
        last = next(line for line in reversed(built.lines[:-1]) if isinstance(line, Prompt))
        assert last.key in [each.key for each in built.questions] or test == "pratt"  # its tree ends at 3


@pytest.mark.parametrize(
    ("n", "test", "options", "answer"),
    [
        (341, "fermat", {"bases": "2, 3, 5", "all_bases": "1"}, f"composite {pow(3, 340, 341)}"),
        (561, "miller-rabin", {"bases": "2"}, "composite 263"),
        (91, "solovay-strassen", {"bases": "9, 2"}, f"composite {pow(2, 45, 91)}"),
        (299, "strong-lucas", {}, f"composite {gmpy2.lucasv_mod(1, 2, 75, 299)}"),
        (2047, "baillie-psw", {}, "composite 1"),
        (1009, "miller", {}, "prime-if-erh 95"),
        (1009, "trial-division", {}, f"prime {1009 % 31}"),
        (1003, "aks", {}, "composite 17"),
        (97, "sieve", {}, "prime 25"),
        (77, "wilson", {}, "composite 11"),
        (13, "wilson", {}, f"prime {720 % 13}"),
        (101, "selfridge-weinberger", {}, "prime 3"),
        (71, "lucas", {"bases": "7"}, f"prime {pow(7, 10, 71)}"),
        (97, "morrison", {}, f"prime {gmpy2.lucasu_mod(5, 5, 49, 97)}"),
        (97, "proth", {}, f"prime {pow(5, 24, 97)}"),
        (257, "pepin", {}, f"prime {pow(3, 16, 257)}"),
        (127, "lucas-lehmer", {}, "prime 111"),
    ],
)
def test_the_value_that_comes_with_a_verdict(n, test, options, answer):
    assert key(case(n, test, final_only=True, **options)) == [answer]


def questions(setting):
    return [(plain(each.text), each.form.answer) for each in finish(build(setting)).questions]


def test_miller_rabin_on_561():
    setting = case(561, "miller-rabin", bases="2")
    assert questions(setting) == [
        ("s, where 561 − 1 = 2^(s)d with d odd", "4"),
        ("d, the odd part of 561 − 1", "35"),
        ("2^35 mod 561", "263"),
        ("263^2 mod 561", "166"),
        ("166^2 mod 561", "67"),
        ("67^2 mod 561", "1"),
        ("gcd(67 − 1, 561)", "33"),
        ("this test's verdict", "composite"),
    ]
    assert finish(build(setting)).questions[2].key == "power(2,35,561)"


def test_the_automatic_test_leaves_the_dividing_to_the_student():
    assert [answer for _, answer in questions(case(157))] == ["12", "none", "3", "prime"]
    assert questions(case(561))[1] == ("the least prime up to 23 that divides 561", "3")


def test_the_lucas_recurrences_on_the_screen_give_the_term_that_is_asked_for():
    asking = screen(case(299, "strong-lucas"), "-7", "2", "75")["asking"]
    assert plain(asking["text"]) == "U_75 mod 299, for P = 1 and Q = 2"
    for formula in ("U_2k = U_(k)V_k", "V_2k = V_k^2 − 2Q^k", "2U_(k+1) = PU_k + V_k", "2V_(k+1) = DU_k + PV_k"):
        assert formula in plain(asking["rule"])
    assert screen(case(299, "strong-lucas"), "-7", "2", "75", str(gmpy2.lucasu_mod(1, 2, 75, 299)))["points"] == 4


@pytest.mark.parametrize(
    "each",
    [case(97, "miller-rabin"), case(71, "pratt"), case(118901509, "miller-rabin"), case(118901509, "trial-division")],
)
def test_long_runs_and_large_numbers_still_ask_a_few_questions(each):
    assert 4 <= len(questions(each)) <= 10


def test_a_number_beyond_a_calculator_has_its_values_given():
    state = screen(case(10**50 + 151, "miller-rabin"))
    assert state["asking"]["verdicts"] and state["work"] and state["count"] == 1


def test_another_number_is_drawn_as_for_a_sheet_and_says_what_it_shows():
    morals = []
    for seed in range(20):
        typed = finish(page.case({"algorithm": "fermat", "seed": str(seed), "from_link": False}))
        setting = {"case": typed, "final_only": True}
        morals.append(moral := screen(setting, None)["solution"]["moral"])
        assert ("is prime" in moral) == sympy.isprime(int(typed["n"]))
    assert any("Carmichael" in moral for moral in morals)
    assert "fooled" in screen(case(341, "fermat", bases="2", final_only=True), None)["solution"]["moral"]
