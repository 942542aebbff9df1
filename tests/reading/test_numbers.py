import textwrap
from math import factorial

import pytest
import sympy
from hypothesis import given
from hypothesis import strategies as st

from primality import InputError
from primality.reading.expression import MistypedError
from primality.reading.numbers import read_number, resembles_number
from primality.reading.remarks import remark_on

M127 = 2**127 - 1
FORMS = {
    M127: [
        "2^127-1",
        "2**127 - 1",
        "2¹²⁷−1",
        "2^{127}-1",
        "$2^{127} – 1$",
        "M127",
        "m127",
        "M_{127}",
        "M₁₂₇",
        hex(M127),
        bin(M127),
    ],
    10**9 + 7: ["10^9+7", "1e9+7", "1E9 + 7", "1e+9+7"],
    3 * 2**189 + 1: ["3×2^189+1", "3·2^189+1", r"3 \cdot 2^{189} + 1", "3x2^189+1"],
    1000003: [
        "1,000,003",
        "1 000 003",
        "1\u00a0000\u202f003",
        "1_000_003",
        "1'000'003",
        "1’000’003",
        "1.000.003",
        "１０００００３",
        "\ufeff1000003\n",
        r"1\,000\,003",
        "1.000003e6",
        "1000003.0",
        "١٠٠٠٠٠٣",
    ],
    factorial(27) + 1: ["27!+1"],
    200560490131: ["31#+1"],
    (10**19 - 1) // 9: [
        "(10^19-1)/9",
        r"\frac{10^{19}-1}{9}",
        r"$\dfrac{10^{19}-1}{9}$",
        "R19",
        "R_{19}",
        "R₁₉",
        "repunit(19)",
    ],
    99194853094755497: ["fib(83)", "Fibonacci[83]"],
    252: ["binomial(10,5)", "binomial(10, 5)", r"\binom{10}{5}", "Binomial[10, 5]"],
    10**20 + 39: ["nextprime(10^20)", "NextPrime[10^20]", "prevprime(10^20+40)"],
    33: ["gcd(66,561)", "gcd(1,122, 561) / 17", "133 mod 10^2", "mod(-67,100)", "(2^340 mod 341) + 32"],
    0xEFBED11B_FD8F4FC1_7127C6BA_1FA30F24: ["EFBED11B FD8F4FC1\n 7127C6BA 1FA30F24"],
    2**32 + 1: ["F5", "F(5)", "2^2^5+1"],
    -4: ["-2^2", "−4"],
    0xC3A1FF: ["00:c3:a1:ff", "  00:c3:\n    a1:ff"],
    7**200: [
        separator.join(textwrap.wrap(str(7**200), width))
        for separator, width in (("\n", 64), ("\\\n", 70), ("\\\r\n  ", 8), (" ", 10), (" ", 70))
    ],
}


@pytest.mark.parametrize(
    ("value", "text"),
    [(value, text) for value, texts in FORMS.items() for text in texts],
    ids=lambda x: str(x)[:16],
)
def test_every_form_is_read_exactly(value, text):
    assert read_number(text) == value


def test_the_functions_agree_with_sympy():
    for n in range(3, 200):
        values = [read_number(f"{name}({n})") for name in ("fib", "nextprime", "prevprime")]
        assert values == [sympy.fibonacci(n), sympy.nextprime(n), sympy.prevprime(n)]
        assert read_number(f"binomial(150,{n})") == sympy.binomial(150, n)


def test_a_number_that_may_not_be_the_one_meant_comes_with_the_other_reading():
    with pytest.raises(MistypedError, match="looks hexadecimal") as raised:
        read_number("F358117ADCF0757C")
    assert read_number(raised.value.offers[0].number) == 0xF358117ADCF0757C
    assert remark_on("F(11)+2").offer.number == "fib(11)+2"
    assert "2 lines were joined" in remark_on("1000000000000037\n1000000000000091").text
    assert remark_on("101 103").offer.number is None
    assert "not counted" in remark_on("nextprime(7)").text
    assert not any(map(remark_on, ["561", "1 000 003", "1,000,003", "0xF5", "nextprime(8)", "fib(11)", "M7"]))


def test_the_shape_of_a_number_is_judged_without_its_value():
    assert all(map(resembles_number, ["9^9^9", "7/2", "gcd(6,4)+R19", r"\frac{8}{2}", "1,009", "31#+1", "7 mod 5"]))
    assert not any(map(resembles_number, ["W(43)", "17 19", "12,34", "(31", "x1", "2026-12-20", "12/20/2026", ""]))


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "Type a number"),
        ("1.009", "decimal point"),
        ("2.5", "decimal point"),
        ("12,34", "comma"),
        ("7/2", "not a whole number"),
        ("7/0", "zero"),
        ("1.23457E+15", "spreadsheet"),
        ("1,23457E+15", "spreadsheet"),
        ("1E+15", "spreadsheet"),
        ("17 19", "more than one number"),
        ("1000003\n1000033", "more than one number"),
        ("2^-1", "negative exponent"),
        ("(2+3", "not closed"),
        ("2+3)", "no opening"),
        ("2^", "ends too early"),
        ("3 (5)", "operator"),
        ("5!!", "ambiguous"),
        ("½", "no meaning"),
        ("121₂", "no number in base 2"),
        ("2026-12-20", "date"),
        ("__import__('os')", "not understood"),
        ("NaN", "“NaN” is not understood"),
        ("2*Phi(19,10)", "“Phi” is not understood"),
        (r"\sqrt{50}", "This is a decimal"),
        (r"\frac{7}{2}", "not a whole number"),
        ("gcd(1,000,003)", "is written gcd"),
        ("fib 7", "is written fib"),
        ("prevprime(2)", "no prime below"),
        ("7 mod 0", "at least 1"),
        ("nextprime(10^320)", "320 digits"),
        ("+".join(["nextprime(2^400)"] * 60), "too many large parts"),
        ("fib(" * 101 + "1" + ")" * 101, "nested"),
        ("fib(10^6)", "100,000 digits"),
        ("R100002", "100,000 digits"),
        ("binomial(10^6,5*10^5)", "100,000 digits"),
        ("binomial(10^999,10^998)", "100,000 digits"),
        ("9^9^9", "100,000 digits"),
        ("100000000!", "100,000 digits"),
        ("100000000#", "100,000 digits"),
        ("F30", "100,000 digits"),
        ("1e999999999999", "100,000 digits"),
        ("10^100000", "100,000 digits"),
        ("10^200000/10^199999", "100,000 digits"),
        ("1" * 100_001, "100,000 digits"),
        ("(" * 101 + "1" + ")" * 101, "nested"),
        ("1^" * 200 + "1", "nested"),
        ("+".join(["9^99999"] * 100), "too many large parts"),
    ],
    ids=lambda text: text[:16],
)
def test_what_is_no_whole_number_gets_a_message_with_the_cause(text, cause):
    with pytest.raises(InputError, match=cause):
        read_number(text)


def test_the_limits_themselves_are_allowed():
    assert read_number("9" * 100_000) == read_number("9*10^99999+(10^99999-1)") == 10**100_000 - 1
    assert read_number("(" * 100 + "1" + ")" * 100) == 1


@given(st.text("0123456789+-*/^()!#.,' \n_eExbMF²₂:\\", max_size=14) | st.text(max_size=6))
def test_any_text_gives_a_number_or_a_message_of_one_line(text):
    try:
        assert type(read_number(text)) is int
    except InputError as error:
        assert len(str(error).splitlines()) == 1
