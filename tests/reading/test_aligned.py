"""In a table that is aligned by spaces, a value stays in the column where it stands."""

import random

import pytest

from tests.reading.test_layouts import read

RECORDS = """\
place  form        digits  by  year remark
    1  2^607-1        183  R   1952 Mersenne 14
    2  2^89-1          27  P   1911 Mersenne 10
    3a 5*2^75+1        24  K   1906
"""


def test_a_full_cell_does_not_shift_its_row():
    assert read(RECORDS, column="form") == [2**607 - 1, 2**89 - 1, 5 * 2**75 + 1]
    assert read(RECORDS, column="digits") == [183, 27, 24]
    assert read(RECORDS, column="year") == [1952, 1911, 1906]
    assert read(RECORDS.partition("\n")[2], column="2") == [2**607 - 1, 2**89 - 1, 5 * 2**75 + 1]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("k  n   digits\n1  7   1\n2      5\n3  11  2", [7, "line 3", 11]),
        ("k  n   d\n1  7   1\n2  -   5\n3  11  2", [7, "line 3", 11]),
        ("k   n       note\n1   1 009   a\n22a 97      b\n3   12 007  c", [1009, 97, 12007]),
        ("k   n          d\n1   2^3   - 1  1\n22a 2^13  - 1  4", [7, 8191]),
        ("k  n     d\n1  7     1\n2  2^127-1 39\n3  11    2", [7, 2**127 - 1, 11]),
        ("note         n   name\nok           11  Ann\nMersenne 13  17", [11, 17]),
        ("name     k n\nAnn Lee  1 6\n         2 7\nAl         8", [6, 7, 8]),
        ("note  n  k\nAnn Lee   55  1\nAl  89     2", [55, 89]),
        ("note      n\nok        277\nok        676\nMersenne 13 172", [277, 676, "line 4"]),
        ("    n note d\n   48    - 2374\n  231   ok 2995\n93595    x 1752", [48, 231, 93595]),
        ("n    digits name\n9016 413    Carmichael\n171277 1602\n801129 712", [9016, 171277, 801129]),
        ("       note    n rank\n          x 1554    1\nMersenne 13 2491", [1554, 2491]),
        ("rank  n   d\n1     7   1\n-     11  2\n3     13  2", [7, 11, 13]),
    ],
    ids=range(13),
)
def test_cells_that_are_empty_or_overflow_or_hold_spaces(text, expected):
    assert read(text, column="n") == expected


def test_a_table_that_does_not_line_up_gives_no_other_column_in_place_of_n():
    text = "    name    n rank digits\nAnn Lee 24438082    1   8\nCarmichael 4858998    2   7\nAl 53901    3   5"
    assert read(text) == ["line 2", 4858998, 53901]


@pytest.mark.parametrize("gap", [" ", "  ", "    "])
def test_any_aligned_table_gives_the_column_that_is_asked_for(gap):
    source = random.Random(gap)
    for _ in range(150):
        numbers = [source.randrange(10 ** source.randint(1, 15)) for _ in range(source.randint(3, 8))]
        columns = [
            ["n", *map(str, numbers)],
            ["rank", *(f"{i}{source.choice(['', 'e'])}" for i in range(len(numbers)))],
            ["digits", "1", *(source.choice(["", "21", "123456"]) for _ in numbers[1:])],
            ["comment", "ok", *(source.choice(["", "ok", "Mersenne 13"]) for _ in numbers[1:])],
        ]
        source.shuffle(columns)
        padded = [
            [pad(cell, max(map(len, column))) for cell in column]
            for column, pad in zip(columns, source.choices([str.ljust, str.rjust], k=4), strict=True)
        ]
        text = "\n".join(map(gap.join, zip(*padded, strict=True)))
        assert read(text, column="n") == numbers, text
