"""A table is read as a whole, and every number in it is tested or accounted for."""

import textwrap

import pytest

from primality import InputError
from primality.cli import main
from primality.core.generators import finish
from primality.reading.lists import tidying
from primality.reading.lists.model import AmbiguousListError
from primality.reading.lists.reader import read_list
from tests.reading.tables import table
from tests.reading.test_layouts import answers, read


def plain(values):
    return [value for value in values if isinstance(value, int)]


def test_a_table_with_one_column_of_numbers_is_read_whole_and_hardly_ever_asked_about():
    asked = 0
    for seed in range(3000):
        found = [*map(plain, answers((each := table(seed)).content))]
        assert each.columns[0] in found, seed
        asked += len(found) > 1
    assert asked <= 30


def test_with_two_columns_of_numbers_one_is_asked_for_or_the_other_is_counted():
    for seed in range(500):
        each = table(seed, 2)
        try:
            numbers = finish(read_list(each.content))
        except AmbiguousListError:
            assert all(column in map(plain, answers(each.content)) for column in each.columns), seed
            continue
        assert plain(read(each.content)) == each.columns[0], seed
        (note,) = (note for note in numbers.notes if "column" in note.remedy)
        assert f" {len(each.columns[1])} numbers" in note.text, seed
        assert read(each.content, **note.remedy) == each.columns[1], seed


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Numbers to test:\n561, 1105, 1729", [561, 1105, 1729]),
        ("Table of prime numbers\n\n2 3 5 7\n11 13 17 19", [2, 3, 5, 7, 11, 13, 17, 19]),
        ("Task,Number\n#1,561\n#2,1009\nExtra,7", [561, 1009, 7]),
        ("name,n\nAda,7\n#Bo,9\n# Cy,15\nDi,11", [7, 11]),
        ("1,561\n2,1105\n#3,9\n3,1729", [561, 1105, 1729]),
        ("Team,Value\nred,\nblue,soon\ngreen,7\npink,11", ["line 2", "line 3", 7, 11]),
        ("Team,Value,In\nred,561,Y\nblue,,N\npink,7,Y", [561, "line 3", 7]),
        ("Course,Maths\nName,Zahl\na,7\nb,11", [7, 11]),
        ("Homework 3,\nred,561\nblue,1105", [561, 1105]),
        ("Name;Zahl;Note\nAda;7;1,5\nBo;1 009;2,25", [7, 1009]),
        (f"{3**62}\n{7**23}", [3**62, 7**23]),
        ("2047 = 23 * 89\n3277 = 29 × 113", [2047, 3277]),
        ("p = 1009\np.next = 1013", [1009, 1013]),
        ("a) 561\nb) 1009\nc) 7", [561, 1009, 7]),
        ("Numbers to test:\nGroup number 1,383\nGroup number 2,374", [383, 374]),
        ("Folder,Value\nC:\\work\\\nhome,7\naway,11", ["line 2", 7, 11]),
        ("Name value\nAnn 1,383\nBo 2,374", [1383, 2374]),
        (f"{3**32}\n{3**54}\n{3**56}\n{5**22}", [3**32, 3**54, 3**56, 5**22]),
    ],
    ids=range(18),
)
def test_ordinary_files(text, expected):
    assert read(text) == expected


def test_blocks_of_any_size_may_be_one_number():
    found = answers("170 141183 460469 231731 687303 715884 105727")
    assert len(found) == 2 and [2**127 - 1] in found


def test_a_narrow_number_whose_label_shortens_its_first_line_may_be_one_number():
    assert [3**230] in answers(textwrap.fill(f"n={3**230}", 32))


def test_a_line_that_ends_in_a_command_of_tex_can_go_on():
    assert read("3\\cdot\\\n7") == [21]


def test_two_separators_that_both_make_a_table_are_asked_about():
    assert answers("red,561,Mon;7\nblue,1009,Tue;11") == [[7, 11], [561, 1009]]


@pytest.mark.parametrize(
    ("text", "said", "flags", "then"),
    [
        ("n,other\n7,9\n11,15", "Column 2 has 2 numbers that were", "--column 2", "9 15"),
        ("2026\nname,n\na,7", "line 1 on, that has 1 number", "--first-row 1 --column all", "2026 7"),
        ("7\n# 9\n11", "line 2 on, comments have 1 number", "--comments read", "7 9 11"),
        ("Found: 25\nLargest: [89, 97]\n", "Choose one", "--column Found", "25"),
    ],
)
def test_the_command_names_the_flag_that_includes_what_it_left_out(text, said, flags, then, tmp_path, capsys):
    (file := tmp_path / "list").write_text(text)
    main(["test", "--file", str(file)])
    notes = capsys.readouterr().err
    assert said in notes and " ".join(flags.split()[:2]) in notes
    main(["test", "--file", str(file), *flags.split()])
    assert [line.split()[0] for line in capsys.readouterr().out.splitlines()] == then.split()


def test_a_wrong_guess_can_be_overruled():
    assert read("Name,2025\nAda,7\nBo,11", first_row=2) == [7, 11]
    assert read("a|7;11\nb|13;17", separator="semicolon") == [11, 17]
    assert read("Ada 7\nBo 11", separator="space") == [7, 11]
    assert read("1,009\n7", separator="none") == [1009, 7]


@pytest.mark.parametrize("item", ["2,", "222,", "1234 ", "7\n", "\n"])
def test_a_list_past_the_limits_is_refused_before_it_is_parsed(item, monkeypatch):
    monkeypatch.setattr(tidying, "tidied", None)
    with pytest.raises(InputError, match="100,000 numbers"):
        read(item * (5_000_000 // len(item)))


@pytest.mark.parametrize("top", ["", "Title\r\n\r\nn\r\n", "n,note\r\n7,a\r\n"])
def test_a_long_list_of_bare_numbers_keeps_its_lines(top):
    text = top + "".join(f"{7 * k}\r\n" + "\r\n" * (k % 500 == 0) for k in range(1, 2000))
    assert finish(read_list(text)).entries == finish(read_list(text, comments="skipped")).entries
    assert finish(read_list(text)).entries[-1][:2] == (text.count("\n"), "13993")
