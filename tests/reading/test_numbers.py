import textwrap
from math import factorial

import pytest
from hypothesis import given
from hypothesis import strategies as st

from primality import InputError
from primality.reading.numbers import read_number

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
    (10**19 - 1) // 9: ["(10^19-1)/9"],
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
        ("3(5)", "operator"),
        ("5!!", "ambiguous"),
        ("½", "no meaning"),
        ("101₂", "not understood"),
        ("2026-12-20", "date"),
        ("__import__('os')", "not understood"),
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
