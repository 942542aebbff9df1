"""Archives, gradebooks, and who is who."""

import struct
import tracemalloc

import pytest

from primality import InputError
from primality.course.marking.archives import files_in
from primality.course.marking.gradebook import Gradebook
from primality.course.marking.senders import senders_of
from tests.course.homework import hand_in, marking
from tests.course.marking.classes import table_of, zipped

SHEET = 'version = 2\ntitle = "Week 1"\n[[exercise]]\nvalue = "jacobi(610, 987)"\nask = "answer"\n'
BOOK = b"First,Last,Number\nAda,Lovelace,0071\nLi,Wang,0072\nLi,Wang,0073\nCarl,Gauss,0074\nLee,James,0075\n"


def marks(*sent, gradebook=None, decisions=()):
    """Each is a typed name, or that with the file's path."""
    pairs = [each if isinstance(each, tuple) else (each, f"{i}.json") for i, each in enumerate(sent)]
    files = [
        (path, hand_in(typed, text=SHEET, saved=f"2026-03-01T10:00:0{i}Z")) for i, (typed, path) in enumerate(pairs)
    ]
    return marking(SHEET, files, gradebook=gradebook, decisions=decisions).marks()


def names(found):
    return [row["student"] for row in found["rows"] if row["file"]]


def folder(name, number):
    return f"{name}_{number}_assignsubmission_file_/a.json"


def test_an_absurd_archive_is_refused_and_a_false_size_fills_no_memory():
    honest = bytearray(zipped([("a.json", bytes(20_000_000))]))
    place = honest.rindex(b"PK\1\2") + 24
    for size, said in ((2**32 - 2, "would unpack to 4,295 MB"), (10, "damaged at this file")):
        honest[place : place + 4] = struct.pack("<I", size)
        tracemalloc.start()
        ((_, error),) = files_in("a.zip", bytes(honest))
        peak = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        assert said in str(error) and peak < 2_000_000


def test_an_archive_gives_its_files_and_those_of_a_students_own_zip():
    deep = zipped([("b.json", b"b"), ("deeper.zip", zipped([("c", b"c")]))])
    whole = zipped(
        [("../../x", b"x"), ("d/", b""), ("d\\own.zip", deep), ("__MACOSX/._x", b""), ("big", bytes(10**6 + 1))]
    )
    found = dict(files_in("a.zip", whole))
    assert [*found] == ["a.zip/../../x", "a.zip/d/own.zip/b.json", "a.zip/d/own.zip/deeper.zip", "a.zip/big"]
    assert found["a.zip/d/own.zip/b.json"] == b"b" and "too large" in str(found["a.zip/big"])
    assert "cut short" in str(dict(files_in("a.zip", whole[:-30]))["a.zip"])
    unflagged = zipped([("JosXX", b"")]).replace(b"XX", "é".encode())
    assert [*dict(files_in("a.zip", unflagged))] == ["a.zip/José"]


@pytest.mark.parametrize(
    "paths",
    [
        ["week_3_2026_Ada.json", "week_3_2026_Bo.json"],
        ["hw_1_0301_ada.json", "hw_1_0302_bo.json"],
        ["ada_2026_03_a.json", "bo_2026_04_a.json"],
        ["week_3_final_2026-03-01-10-00-00_ada.json", "week_3_final_2026-03-01-11-00-00_bo.json"],
    ],
)
def test_names_that_only_look_like_a_course_systems_name_no_sender(paths):
    assert senders_of(dict.fromkeys(paths, b"")) == {}


def test_a_student_cannot_name_the_sender():
    (sender,) = senders_of({f"a.zip/{folder('Ada', 1)}.zip/{folder('Bo', 2)}": b""}).values()
    assert (sender.name, sender.id) == ("Ada", "1")


def test_with_no_class_list_only_a_comma_joins_two_orders_of_a_name():
    assert names(marks("Ada Lovelace", "Lovelace, Ada")) == ["Lovelace, Ada"]
    assert [row["note"] for row in marks("Lee James", "James Lee")["rows"]] == [
        "another row has this name, spelt differently"
    ] * 2
    assert names(marks("Lee James", "James Lee", gradebook=BOOK)) == ["Lee James"]


def test_two_who_typed_one_name_stay_two_and_anothers_name_is_flagged():
    found = marks(("Li Wang", folder("Li Wang", 1)), ("Li Wang", folder("Li Wang", 2)))
    assert [(row["flag"], row["note"]) for row in found["rows"]] == [("", "another student typed the same name")] * 2
    found = marks(("Carl Gauss", folder("Ada Lovelace", 1)), ("Lee", folder("Lee James", 2)))
    assert [row["flag"] for row in found["rows"]] == ["made under the name “Carl Gauss”", ""]
    (ada, *_) = marks(("74", folder("Ada Lovelace", 74)), gradebook=BOOK)["rows"]
    assert (ada["total"], ada["flag"]) == (1, "made under the name of Carl Gauss")


def test_a_doubtful_match_waits_for_the_teacher():
    sent = [("Li Wang", folder("Li Wang", 72)), ("0073", folder("Li Wang", 2)), "Karl Gaus", "Ada", "Ada Lovelace 71"]
    found = marks(*sent, gradebook=BOOK)
    assert [row["total"] for row in found["rows"][:5]] == [1, None, 1, None, None]
    doubts = {each["student"]: each for each in found["doubts"]}
    assert {name: each["suggested"][0] for name, each in doubts.items()} == {
        "Ada": "Ada Lovelace (0071)",
        "Karl Gaus": "Carl Gauss (0074)",
        "Li Wang": "Li Wang (0072)",
    }
    chosen = {"Ada": "nobody", "Karl Gaus": "Carl Gauss (0074)", "Li Wang": "Li Wang (0072)"}
    decisions = [{"about": ["match", doubts[name]["who"]], "value": label, "at": 1} for name, label in chosen.items()]
    assert [row["total"] for row in marks(*sent, gradebook=BOOK, decisions=decisions)["rows"]] == [1, 1, 1, 1, None, 1]


def test_two_senders_never_share_a_person_unasked_and_a_worksheet_tells_them_apart():
    sent = [("x", folder("Carl Gauss", 8)), ("y", folder("Carl Gauss", 9))]
    assert len(marks(*sent, gradebook=BOOK)["doubts"]) == 2
    worksheet = b"Identifier,Full name,Grade\nParticipant 9,Carl Gauss,\nParticipant 8,Carl Gauss,\n"
    assert [row["typed"] for row in marks(*sent, gradebook=worksheet)["rows"]] == ["y", "x"]
    unnamed = [("Carl Gauss", folder("Participant", 8)), ("71", folder("Participant", 9))]
    assert names(marks(*unnamed, gradebook=BOOK)) == ["Ada Lovelace", "Carl Gauss"]


@pytest.mark.parametrize(
    ("before", "after"),
    [
        (b'Name,No\r\n"A ""b""\r\nC",007\r\n\r\nDi E', b'Name,No,W\r\n"A ""b""\r\nC",007,1.50\r\n\r\nDi E,,'),
        ("Nom;Note;W\nZoé A;1,5;=1\n".encode("cp1252"), "Nom;Note;W;W 2\nZoé A;1,5;=1;1,50\n".encode("cp1252")),
        (b"Maths 101\nName,No\nAl B,7\n", b"Maths 101,,\nName,No,W\nAl B,7,1.50\n"),
        (b'Name,Old\nAl B,"2,25"\n', b'Name,Old,W\nAl B,"2,25","1,50"\n'),
        (b'\xef\xbb\xbf"A, b":Mail\nAl B:a@b\n', b'\xef\xbb\xbf"A, b":Mail:W\nAl B:a@b:1.50\n'),
    ],
)
def test_a_gradebook_keeps_every_byte_that_it_had(before, after):
    book = Gradebook(before)
    assert book.with_marks("W", 2, {book.people[0].row: 1.5}) == after


def test_the_heading_is_no_formula_and_names_no_assignment_of_canvas():
    assert table_of(Gradebook(BOOK).with_marks("=cmd|'x'; Week (311)", 1, {}))[0][-1] == "cmd 'x' Week 311"


def test_an_earlier_mark_is_nobodys_number():
    book = b"Name,Login,Quiz\nAda King,ada,71\nBo Li,bo,72\n"
    assert marks("71", gradebook=book)["doubts"] and not marks("BO", gradebook=book)["doubts"]


@pytest.mark.parametrize(
    ("content", "said"),
    [
        (zipped([("xl/workbook.xml", b"")]), "not a text file"),
        (b"Name,Number\n", "no students"),
        (b"Ada,71\nBo,72\n", "must have headings"),
        (b'Name\n"Ada\nBo', "Line 2"),
        (hand_in("Ada"), "no table"),
    ],
)
def test_what_is_no_class_list_says_why(content, said):
    with pytest.raises(InputError, match=said):
        Gradebook(content)
