"""Options that hold several numbers."""

import pytest

from primality import InputError
from primality.reading.options import Option

BASES = Option("bases", "Bases", "", "integers")


@pytest.mark.parametrize(
    ("typed", "values"),
    [
        ("2, 3;5 7", [2, 3, 5, 7]),
        ("2..4, 2^3 + 1", [2, 3, 4, 9]),
        ("pow(3, 2, 7), gcd(12, lcm(2, 3)), PowerMod[2, 5, 7]", [2, 6, 4]),
        ("(17 mod 5), 3", [2, 3]),
        ("phi(5)..phi(7)", [4, 5, 6]),
    ],
)
def test_only_separators_outside_brackets_separate(typed, values):
    assert BASES.read(typed) == values


@pytest.mark.parametrize("typed", ["gcd(12, 18", "2, 3), 5"])
def test_a_stray_bracket_is_refused(typed):
    with pytest.raises(InputError, match=r"^Bases: "):
        BASES.read(typed)
