"""Titles are passed over by their position and shape, and nothing that might be a number is."""

import pytest

from tests.reading.test_layouts import answers, read

TITLES = [
    *("MATH 341", "Übung 3", "Aufgabe 2a", "Sheet1", "Assignment #4", "Fall 2026", "Q3", "Candidates (2026-12-20)"),
    *("TP n°3", "Задание 5", "第3章", "अभ्यास 3", "3. Übung", "Week 3+4", "Problem 3(b)", "A002997", "primes_2026.csv"),
    *("Seed: 42", "Date: 2026-12-20", "Time: 12:30", "2026-12-20 results", "MATH 341\nFall 2026"),
]
BODIES = [
    *("7919\n561", "7919, 561", "[7919, 561]", "- 7919\n- 561", "p = 7919\nq = 561", "Ann,7919\nBob,561"),
    *("n\n7919\n561", "name,number\na,7919\nb,561", "Name;Zahl\na;7919\nb;561", "name n\nsmall 7919\nbig 561"),
]


@pytest.mark.parametrize("title", TITLES)
def test_a_title_is_passed_over_with_a_header_or_without(title):
    for body in BODIES:
        for gap in ("\n", "\n\n"):
            assert read(title + gap + body) == [7919, 561], body


@pytest.mark.parametrize("title", ["2026", "W(43)", "Seed = 42", "2026 Fall", "100 random primes", "20.12.2026"])
def test_a_line_above_a_header_is_never_data(title):
    assert read(f"{title}\nname,number\na,7919\nb,561") == [7919, 561]
    assert read(f"{title}\nName;Zahl\na;7919\nb;561") == [7919, 561]
    assert read(f"{title}\n\nn\n7919\n561") == [7919, 561]


@pytest.mark.parametrize("line", ["W(43)", "Phi(19)", "l009", "C0FFEE", "5 million", "561 Carmichael", "k*2^n+1"])
def test_a_line_that_might_be_a_number_gets_its_error(line):
    assert read(f"{line}\n7\n11") == ["line 1", 7, 11]
    assert read(f"MATH 341\n{line}\n7\n11") == ["line 2", 7, 11]
    assert read(f"7\n{line}\n11") == [7, "line 2", 11]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("MATH 341,,\na,7,x\nb,11,y", [7, 11]),
        ("100 random primes\n\n7\n11", [7, 11]),
        ("Week 3, part 2\nAnn,7\nBob,11", [7, 11]),
        ("7\nMATH 341\n11", [7, "line 2", 11]),
        ("7\n11\nn\n13", [7, 11, "line 3", 13]),
        ("a,7\nb,oops\nc,11", [7, "line 2", 11]),
        ("Carmichael 561\nsmall 7\n11", ["line 1", "line 2", 11]),
        ("Sheet1\nGroup number 1,81\nGroup number 2,36\nGroup number 3,62", [81, 36, 62]),
    ],
)
def test_rows_are_told_from_titles_by_the_lines_around_them(text, expected):
    assert read(text) == expected


@pytest.mark.parametrize("title", ["Candidates (2026-12-20)", "MATH 341", "TP n°3"])
def test_the_words_of_a_title_head_no_columns(title):
    assert answers(f"{title}\n1 378\n2 639\n18 883") == answers("1 378\n2 639\n18 883")
    assert [1378, 2639, 18883] in answers(f"{title}\n1 378\n2 639\n18 883")
