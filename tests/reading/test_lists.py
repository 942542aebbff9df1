import csv
import io
import random

import pytest

from primality import InputError
from primality.algorithms.testing.auto.foreseeing import foreseen_ending
from primality.algorithms.testing.result import reason
from primality.cli import main
from primality.core.generators import finish
from primality.core.markup import plain
from primality.experiments import run_list
from primality.experiments.export import CsvWriter
from primality.reading.lists.model import AmbiguousListError
from primality.reading.lists.reader import read_list

NUMBERS = [7, 561, 1009, 2**61 - 1]
TABLE = 'name,n,note\nsmall,7,café\n"Carmichael, first",561,\nplain,1009,"two\nlines"\nMersenne,2^61-1,big\n'


def values(content, **options):
    return [row.error or row.result.n for row in run_list(content, **options)]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("delimiter", ",;\t")
def test_a_table_reads_the_same_however_it_was_saved(encoding, ending, delimiter):
    text = "Résultats of week 3\n\n" + TABLE + ",,\n"
    assert values(text.replace(",", delimiter).replace("\n", ending).encode(encoding)) == NUMBERS


@pytest.mark.parametrize(
    "text",
    [
        "7\n561\n1009\n2^61-1",
        "7, 561, 1009, 2^61-1",
        "7;561;1009;M61;",
        "7 561 1009 2305843009213693951",
        "# my list\nvalue\n\n7\n  561\n1,009\n2,305,843,009,213,693,951\n",
        'id,n\n1,7\n2,561\n3,"1,009"\n4,\'2305843009213693951',
        'sep=;\nlabel;value\na;7\nb;561\nc;1 009\nd;="2305843009213693951"',
        "a,7\nb,561\nc,1009\nd,M61",
    ],
)
def test_lists_as_people_write_them(text):
    assert values(text) == NUMBERS


def test_an_ambiguous_column_is_asked_about():
    text = "row,size\n1,7\n2,561"
    with pytest.raises(AmbiguousListError) as raised:
        values(text)
    assert [reading.settings["column"] for reading in raised.value.readings] == ["1", "2", "all"]
    assert values(text, column="size") == values(text, column="2") == [7, 561]
    assert values(text, column="all") == [1, 7, 2, 561]


def test_an_ambiguous_comma_is_asked_about():
    with pytest.raises(AmbiguousListError, match="thousands"):
        values("101,103\n107,109")
    assert values("101,103\n107,109", commas="thousands") == [101103, 107109]
    assert values("101,103", commas="separators") == [101, 103]


def test_whatever_was_assumed_is_said():
    assert "header" in finish(read_list("sevn\n7")).notes[0].text
    assert "thousands" in finish(read_list("7\n1,009")).notes[0].text
    assert "a total" in str(finish(read_list("a,7\nb,11\nTotal,18")).notes)
    assert "2 separate numbers" in finish(read_list("12,34")).notes[0].text


def test_a_bad_row_gets_its_own_message_and_the_rest_run():
    rows = list(run_list('name,n\na,1.5\nb,7\n\nc,\nd,1,000,003\ne,"11\nf,1.23457E+15\ng,13'))
    assert [(row.line, row.result.n) for row in rows if not row.error] == [(3, 7), (9, 13)]
    causes = {
        2: "decimal point",
        5: "nothing in column",
        6: "more cells",
        7: "not understood",
        8: "spreadsheet",
    }
    assert {row.line: causes[row.line] in row.error for row in rows if row.error} == dict.fromkeys(causes, True)


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("\n\n", "no numbers"),
        (b"PK\3\4abc", "not a text file"),
        ("7\n" * 100_001, "100,000 numbers"),
        (b"7" * 20_000_001, "20 MB"),
    ],
    ids=range(4),
)
def test_what_is_no_list_is_refused(content, cause):
    with pytest.raises(InputError, match=cause):
        values(content)


def test_exported_csv_is_inert_in_a_spreadsheet_and_reads_back():
    hostile = ["=1+1", "@SUM(A1)", "+cmd|x", "a;=1", "7/2"]
    given = ["7", "-5", "10^20+39", "123456789012", "1e9+7", *hostile]
    writer = CsvWriter()
    exported = "".join(map(writer.write, run_list("n\n" + "\n".join(given))))
    for delimiter in ",;":
        for cell in (cell for row in csv.reader(io.StringIO(exported), delimiter=delimiter) for cell in row):
            assert not cell.startswith(("=", "+", "-", "@"))
            assert not (cell.isdigit() and len(cell) > 11)
    assert values(exported.encode("utf-8-sig"))[:5] == [7, -5, 10**20 + 39, 123456789012, 10**9 + 7]
    assert len(values(exported)) == len(given)


def test_rows_that_need_no_run_say_what_their_runs_would(tmp_path, capsys):
    dice = random.Random(3)
    numbers = [
        dice.getrandbits(dice.choice([12, 20, 21, 33, 40, 63, 64, 65])) | dice.getrandbits(3) for _ in range(4000)
    ]
    numbers += [k * 2**m + 1 for m in (10, 11, 20, 31, 32) for k in (*range(1, 60), *range(2**m - 30, 2**m + 30))]
    numbers += [2**p - 1 for p in range(19, 66)] + [*range(1001**2 - 40, 1001**2 + 40), 1009**2, 997 * 991 * 1013]
    numbers += [1093**2, 3215031751, 3825123056546413051, 1171 * 2341 * 3511, 25326001, 2**64 - 59, 2**64 + 13]
    (file := tmp_path / "list").write_text("\n".join(map(str, [*numbers, "0" + str(2**40 + 15)])))
    rows, writer = [*run_list(file.read_text())], CsvWriter()
    assert main(["test", "--file", str(file), "--csv"]) == 0
    assert capsys.readouterr().out == "".join(map(writer.write, rows))
    assert main(["test", "--file", str(file)]) == 0
    said = [f"{row.result.n}\t{row.result.verdict}\t{plain(reason(row.result))}" for row in rows]
    assert capsys.readouterr().out.splitlines() == said
    assert sum(foreseen_ending(n) is not None for n in numbers) > len(numbers) / 2
