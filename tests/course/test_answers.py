"""How an answer is read, what a try costs, and the hint that a mistake gets."""

import re
from math import factorial

import pytest

from primality.algorithms.workings.power import POWER
from primality.core.digits import to_decimal
from tests.course.homework import case, key, screen, stored

BOTH = pytest.mark.parametrize("version", [1, 2])


def outcome(setting, text):
    state = screen(setting, text)
    tried = any(state["answers"].get("tries", {}).values()) or state["answers"].get("guesses")
    return "right" if state["points"] == 1 else "wrong" if tried else "free"


@BOTH
@pytest.mark.parametrize(
    ("typed", "method", "right", "wrong", "free"),
    [
        (
            "2^48 mod 97",
            None,
            [
                "1",
                "−96",
                "1 mod 97",
                "≡ 1 (mod 97)",
                "x = 1.",
                "2^48 ≡ 1 mod n",
                "+1",
                "１",
                "1.0",
                "(1)",
                "1 modulo 97",
            ],
            ["-1", "0", "0x10"],
            ["2^48", "2^48 mod 97", "98", "1+0", "one", "1, 2", "a = 1, b = 2", "none"],
        ),
        ("5^48 mod 97", None, ["-1", "−1", "96", "n-1", " n − 1 ", "–1 (mod n)"], ["1"], ["97-1"]),
        ("inverse(3, 7)", None, ["5", "-2", "5 mod 7", "Mod(5, 7)"], ["none", "2"], ["5 mod 11", "12"]),
        ("inverse(2, 10)", None, ["none", "None.", "no inverse", "There is none", "does not exist"], ["5"], []),
        ("sqrtmod(2, 7)", None, ["3", "x ≡ 3 (mod 7)"], ["2"], ["4", "-3", "10", "±3"]),
        ("crt(2 mod 17, 5 mod 23)", None, ["189", "189 mod 391"], ["188"], ["580", "-202"]),
        ("primroot(7)", None, ["3"], ["2"], ["5"]),
        ("phi(10007)", None, ["10006", "10,006", "10 006", "10'006", "φ(10007) = 10006"], ["10007"], ["10007 - 1"]),
        ("3^-2 mod 7", None, ["4", "4 mod 7", "-3"], ["3"], ["4 mod 5"]),
        ("jacobi(610, 987)", None, ["-1"], ["1", "0"], ["5"]),
        (
            "factor(360)",
            None,
            [
                *("2^3*3^2*5", "5 · 3 · 3 · 2 · 2 · 2", "360 = 2³ × 3² × 5", "2**3, 3**2, 5", "2^3*3^2*5 = 360"),
                *(
                    "2³3²5",
                    "2x2x2x3x3x5",
                    "2 2 2 3 3 5",
                    "[2, 2, 2, 3, 3, 5]",
                    r"2^{3} \cdot 3^{2} \cdot 5",
                    "2.2.2.3.3.5",
                ),
                *("n = 2^3 x 3^2 x 5^1", "(2^3)(3^2)(5)", "360 = 8*45 = 2^3*3^2*5"),
            ],
            ["2*3*5", "2^3*3^2*7"],
            ["8*9*5", "360", "dunno"],
        ),
        ("factor(7063)", None, ["7 × 1,009", "p = 7, q = 1009", "7,1009", "1009 and 7", "7 * 1 009"], ["7"], []),
        ("factor(303)", None, ["3,101"], [], []),
        (
            "factor(7063)",
            "rho",
            ["7", "1,009", "7 × 1,009", "p = 7, q = 1009", "7063 = 7·1009"],
            ["1", "7063", "none"],
            [],
        ),
        ("factor(1241)", "rho", ["none"], ["17"], []),
        ("factor(4096)", "perfect-power", ["64", "16", "2", "64^2", "4096 = 2^12"], ["32"], []),
        ("explain(1000!)", None, [to_decimal(factorial(1000))], ["1"], ["1000!"]),
    ],
)
def test_a_right_answer_counts_in_any_spelling_and_an_unfinished_one_is_free(
    typed, method, right, wrong, free, version
):
    setting = case(typed, method=method, final_only=True, version=version)
    expected = {**dict.fromkeys(right, "right"), **dict.fromkeys(wrong, "wrong"), **dict.fromkeys(free, "free")}
    assert {text: outcome(setting, text) for text in expected} == expected
    for text in right:  # what is stored keeps its mark when it is read again
        assert screen(setting, text, None)["points"] == 1


@pytest.mark.parametrize(
    ("typed", "text", "said"),
    [
        ("sqrtmod(2, 7)", "4", "That is a solution. Give the least"),
        ("inverse(3, 7)", "5 mod 11", "this question is modulo 7"),
        ("factor(60)", "4 * 15", "4 is not a prime"),
    ],
)
def test_an_unfinished_answer_is_told_what_is_missing(typed, text, said):
    assert said in screen(case(typed, final_only=True), text)["feedback"]["text"]


def test_the_way_to_type_primes_has_no_example_that_could_be_the_answer():
    state = screen(case("factor(280)", final_only=True), "dunno")
    assert "p^k" in state["asking"]["rule"] and not re.search(
        r"\d", state["asking"]["rule"] + state["feedback"]["text"]
    )


@BOTH
def test_the_same_guess_again_costs_no_try_and_keeps_its_hint(version):
    setting = case("2^35 mod 561", final_only=True, version=version)
    assert "That is 2 times 35" in screen(setting, "70", "70")["feedback"]["text"]
    assert screen(setting, "70", "70", "x = −491", "263")["points"] == 0.5


def test_a_wrong_answer_gets_another_try_and_then_the_working():
    fermat = case(341, "fermat", bases="2, 3")
    assert stored(fermat, "2^340", "342", "2", "1")["tries"] == {"power(2,340,341)": ["2", "1"]}
    state = screen(fermat, "1", "1", "2")
    assert state["points"] == 1 and state["feedback"] == {
        "kind": "shown",
        "text": "The answer: 3^{341 − 1} mod 341 is 56.",
        "working": POWER(3, 340, 341),
    }


def test_a_verdict_has_one_try_and_alone_it_needs_its_value():
    assert screen(case(91, "fermat", bases="2"), "64", "probable-prime", "composite")["points"] == 1
    alone = case(91, "fermat", bases="2", final_only=True)
    assert "a^{n−1} mod n" in screen(alone)["asking"]["reason"]
    texts = ["composite 64", " Composite, −27.", "composite 63", "probable-prime 64", "composite", "composite 2^6"]
    assert [outcome(alone, text) for text in texts] == ["right", "right", "wrong", "wrong", "free", "free"]
    assert screen(alone, "composite 63")["solution"]


def test_a_verdict_of_version_1_keeps_its_two_tries():
    old = case(91, "fermat", bases="2", final_only=True, version=1)
    assert screen(old)["asking"]["reason"] is None and screen(old, "prime", "prime", "composite")["points"] == 0.5


@BOTH
def test_any_coefficient_of_bezout_counts(version):
    setting = case("bezout(240, 46)", final_only=True, version=version)
    right = [x for x in range(-40, 40) if screen(setting, "2", str(x))["points"] == 2]
    assert right == [x for x in range(-40, 40) if (2 - 240 * x) % 46 == 0]


MILLER_RABIN = {"n": 561, "test": "miller-rabin", "bases": "2"}


@BOTH
@pytest.mark.parametrize(
    ("each", "guesses", "said"),
    [
        ({"n": 561, "test": "fermat", "bases": "2"}, ["1", "composite"], "only if one of its own checks has failed"),
        ({"n": 97, "test": "fermat", "bases": "2"}, ["1", "prime"], "Could a composite pass it too?"),
        ({"n": 91, "test": "fermat", "bases": "2"}, ["64", "probable-prime"], "One check that fails is a proof"),
        (MILLER_RABIN, ["3"], "Keep dividing by 2"),
        (MILLER_RABIN, ["4", "35", "70"], "That is 2 times 35"),
        (MILLER_RABIN, ["4", "35", "526"], "off by one"),
        (MILLER_RABIN, ["4", "35", "263", "166", "67", "1", "11"], "so does a larger number"),
        (MILLER_RABIN, ["4", "35", "263", "166", "67", "1", "17"], "17 does not divide 66"),
        ({"n": "gcd(89, 561)"}, ["6", "6"], "That is the quotient"),
        ({"n": 97, "test": "solovay-strassen", "bases": "5"}, ["5"], "is 1, −1 or 0"),
        ({"n": 91, "test": "solovay-strassen", "bases": "9, 2"}, ["1", "1", "1"], "A 2 on top changes it"),
        ({"n": "crt(1 mod 3, 5 mod 7, 2 mod 11)"}, ["4", "4"], "the value in the line before"),
    ],
)
def test_the_hint_fits_the_mistake(each, guesses, said, version):
    assert said in screen(case(**each, version=version), *guesses)["feedback"]["text"]


@BOTH
def test_a_count_of_odd_exponents_is_not_told_to_halve(version):
    setting = case("factor(15347)", method="quadratic-sieve", version=version, primes="2, 17, 23, 29", interval="0..99")
    answers = key(setting)
    place = next(i for i in range(10) if "odd exponents" in screen(setting, *answers[:i])["asking"]["text"])
    said = screen(setting, *answers[:place], "7")["feedback"]["text"]
    assert "dividing by 2" not in said and (version == 1 or "exponent is odd" in said)
