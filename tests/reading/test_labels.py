"""Values with names, and numbers with their factors."""

import pytest
import sympy

from tests.reading.test_layouts import answers, read


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("p = 1009\nq = 1013", [1009, 1013]),
        ("p = 1,009\nq = 1 013", [1009, 1013]),
        ("p=1009,q=1013", [1009, 1013]),
        ("p := 1009; q := 1013;", [1009, 1013]),
        ("p = 1009 and q = 1013.", [1009, 1013]),
        ("First: 1009\nSecond: 1013", [1009, 1013]),
        ("a(1) = 561\na(2) = 1105", [561, 1105]),
        ("Largest: 97", [97]),
        ("Largest: [71, 73]", [71, 73]),
        ("p = 2^61 - 1\nq = gcd(6, 4) + 1", [2**61 - 1, 3]),
        ("p = 7\nq = W(43)\nr =\ns = 1.5\nt = 11", [7, "line 2", "line 3", "line 4", 11]),
        ("name: Ann, n: 7\nname: Bob, n: 11", [7, 11]),
        ("k=1,561\nk=2,341\nk=3,645", [561, 341, 645]),
    ],
)
def test_labelled_values(text, expected):
    assert read(text) == expected


@pytest.mark.parametrize(
    ("text", "readings"),
    [
        ("Seconds: 2.0 Found: 25\nLargest: [89,\n 97]", [[89, 97], [2], [25], [2, 25, 89, 97]]),
        ("Found: 2\nPrimes: [101,103]", [[101, 103], [2], [2, 101, 103]]),
        ("Twins: 3, 5\nCousins: 7, 11", [[3, 5], [7, 11], [3, 5, 7, 11]]),
        ("n = 561, base = 2\nn = 91, base = 3", [[561, 91], [2, 3], [561, 2, 91, 3]]),
        ("p = 7, 11\nq = W(43)", [[7, 11], [7, 11, "line 2"]]),
        ("p = 101,103\nq = 7", [[101103, 7], [101, 103, 7]]),
        (f"p = {10**20}\n39\nq = 7", [[10**20, 39, 7], [10**22 + 39, 7]]),
    ],
)
def test_a_doubt_about_labelled_values_is_asked_about(text, readings):
    assert answers(text) == readings


def test_a_label_is_chosen_like_a_column():
    assert read("Found: 25\nLargest: [89, 97]", column="largest") == [89, 97]
    assert read("a:  7\nb:  11", column="2") == [7, 11]


@pytest.mark.parametrize("numbers", [[15, 21, 91, 97], [97], [15], [0, 1, 2, 3, 4], [2, 3, 5], [2**67 - 1, 2**70]])
def test_the_output_of_gnu_factor_gives_the_numbers_that_were_factored(numbers):
    factors = [sympy.factorint(n or 1) for n in numbers]
    for written in (lambda p, e: f" {p}" * e, lambda p, e: f" {p}^{e}".removesuffix("^1")):
        lines = [
            f"{n}:" + "".join(written(*f) for f in found.items()) for n, found in zip(numbers, factors, strict=True)
        ]
        assert read("$ factor < numbers\n" + "\n".join(lines)) == numbers


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("15: 3 5\nfactor: 'x' is not a valid positive integer\n21: 3 7", [15, "line 2", 21]),
        ("15: 3 5\n21: 3 7\n91: 7 1", [15, 21, 91]),
        ("1: 561\n2: 1105", [561, 1105]),
        ("561: 2\n1105: 3", ["line 1", "line 2"]),
    ],
)
def test_the_products_tell_factors_from_other_lines_with_colons(text, expected):
    assert read(text) == expected
