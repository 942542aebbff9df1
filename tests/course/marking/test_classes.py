"""From a course system's zip and gradebook to a file that it can import."""

import io
import json
import re
import zipfile

import pytest

from primality import InputError
from primality.cli import main
from primality.core.generators import finish
from primality.course.marking import feedback
from primality.course.marking.decisions import Decisions, read_marking, write_marking
from primality.course.marking.marking import Marking
from primality.course.marking.scripts import script
from primality.course.sheets.sheet import read_sheet
from tests.course import homework
from tests.course.homework import by_hand, judged, marking
from tests.course.marking import classes
from tests.course.marking.classes import DUE, PROGRAMS, SHEET, expected_cells, table_of, zipped
from tests.course.questions.sheets import EVERY_KIND, full_hand_in


@pytest.fixture(scope="module")
def everyone():
    return classes.pupils()


def finished(begun, *more):
    """With the code run, and 2.5 marks for each proof."""
    marks = begun.marks()
    checked = {each["key"]: judged(PROGRAMS[each["source"]] / 4) for each in marks["programs"]}
    decisions = [{"about": ["due"], "value": DUE, "at": 0}, *(by_hand(each["given"], 2.5) for each in marks["written"])]
    return Marking(begun.pile, checked, Decisions([*decisions, *more]), begun.gradebook)


@pytest.mark.parametrize("is_zipped", [True, False])
@pytest.mark.parametrize("system", [classes.moodle, classes.canvas, classes.blackboard])
def test_a_class_of_150_gets_every_mark_that_it_has_earned(everyone, system, is_zipped):
    files, gradebook = system(everyone)
    done = finished(marking(SHEET, [("all.zip", zipped(files))] if is_zipped else files, gradebook=gradebook))
    before, after, marks = table_of(gradebook), table_of(done.for_import()), done.marks()
    assert [row[:-1] for row in after] == before
    assert [row[-1] for row in after[-150:]] == expected_cells(everyone, 2.5)
    assert [row[-1] for row in after[:-150]] == (["Week 5", "", "10.00"] if system is classes.canvas else ["Week 5"])
    assert marks["doubts"] == []
    for each, row in zip(everyone, marks["rows"], strict=True):
        assert row["late"] == (each.habit == "late")
        assert ("under the name of" in row["flag"]) == (each.habit == "copied")
        assert ("not handed in" in row["note"]) == (each.habit == "missing")
        assert ("sent no file" in row["note"]) == (each.habit == "only a scan")
    listed = [each["why"][:17] for each in marks["unmarked"]]
    assert sorted(listed) == ["It is a duplicate"] * 13 + ["It is no hand-in."] * 12


@pytest.mark.parametrize("system", [classes.moodle, classes.canvas, classes.blackboard])
def test_with_no_class_list_each_sender_is_one_student(everyone, system):
    rows = finished(marking(SHEET, system(everyone)[0])).marks()["rows"]
    expected = sorted(each.marks + 2.5 * each.wrote for each in everyone if each.marks is not None)
    assert sorted(row["total"] for row in rows if row["file"]) == expected
    assert sum("under the name of" in row["flag"] for row in rows) == 12


def test_an_unfinished_total_stays_out_of_the_gradebook(everyone):
    files, gradebook = classes.moodle(everyone)
    cells = [row[-1] for row in table_of(marking(SHEET, files, gradebook=gradebook).for_import())[1:]]
    is_whole = [each.marks is not None and not each.wrote and b"def" not in each.files[-1][2] for each in everyone]
    assert [*map(bool, cells)] == is_whole and any(is_whole)


def test_the_worst_exercise_comes_first_with_its_common_wrong_answers(everyone):
    files = classes.moodle(everyone)[0]
    worst = {each["number"]: each for each in finished(marking(SHEET, files)).marks()["worst"]}
    last = [json.loads(each.files[-1][2])["answers"] for each in everyone if each.marks is not None]
    tries = [answers[0]["parts"][0]["tries"]["answer"] for answers in last]
    assert [each["average"] for each in worst.values()] == sorted(each["average"] for each in worst.values())
    assert worst[1]["wrong"][:2] == [
        {"place": "", "did": "gave the value of n", "count": sum(len(each) == 2 for each in tries)},
        {"place": "", "did": "gave “5”", "count": sum("5" in each for each in tries)},
    ]
    assert worst[2]["wrong"][0]["did"] == "gave “1”"
    assert worst[2]["wrong"][0]["count"] == sum(each[1]["tries"]["jacobi(610,987)"] == ["1"] for each in last)


def test_any_mark_can_be_changed_and_never_passes_to_another_answer():
    ada = homework.hand_in("Ada")
    begun = marking(homework.SHEET, [("a", ada)])
    work = finish(script(begun, begun.students[0]))
    _, sign, code = (each["parts"][0]["given"] for each in work["exercises"])

    def row(*decisions, file=ada, text=homework.SHEET):
        row = marking(text, [("a", file)], decisions=decisions).marks()["rows"][0]
        return row["total"], row["final"], row["note"]

    assert row(by_hand(sign, 0.5)) == (1.5, False, "code not run")
    assert row(by_hand(sign, 2, at=2), by_hand(sign, 0), by_hand(code, 0.25)) == (3.25, True, "")
    assert row(by_hand(sign, 0), by_hand(sign, 0, at=2) | {"value": ""})[0] == 3
    assert row(by_hand(sign, 0.5), text=homework.SHEET.replace("marks = 2", "marks = 4"))[0] == 2
    assert row(by_hand(work["total"], 1.75))[:2] == (1.75, True)
    other = homework.hand_in("Ada", [*homework.right_answers("Ada")[:2], {"source": "pass"}])
    assert row(by_hand(code, 1), file=other) == (3, False, "your mark for 3 was for another answer; code not run")


def test_saved_marking_opens_whole_or_says_why_not():
    sheet, decision = read_sheet(SHEET), {"about": ["mark", "w", "1", "f"], "value": "1/2", "at": 5}
    saved = write_marking(sheet, Decisions([decision]), {"a": judged(0.5), "b": judged(None)})
    assert read_marking(saved, sheet) == {"decisions": [decision], "checked": {"a": judged(0.5)}}
    faults = {
        "cut short": saved[:-9],
        "damaged": saved.replace(b"1/2", b"3/2"),
        "newer": saved.replace(b'"version": 1', b'"version": 2'),
        "another sheet": saved.replace(sheet.id.encode(), b"0"),
        "no saved marking": homework.hand_in("Ada"),
    }
    for said, content in faults.items():
        with pytest.raises(InputError, match=said):
            read_marking(content, sheet)


def test_moodle_finds_each_page_of_feedback_and_a_students_text_stays_text(everyone):
    files, gradebook = classes.moodle(everyone[:30])
    begun = marking(SHEET, files, gradebook=gradebook)
    who = begun.marks()["written"][0]["given"]["who"]
    done = finished(begun, {"about": ["comment", who, "1(b)"], "value": "Why <i>pairs</i>?", "at": 1})
    pages = zipfile.ZipFile(io.BytesIO(finish(feedback.archive(done))))
    by_number = {name.split("_")[1]: pages.read(name).decode() for name in pages.namelist()}
    assert all(re.fullmatch(r"[^_/]+_\d+_assignsubmission_file_/feedback.html", name) for name in pages.namelist())
    marked = [each for each in everyone[:30] if each.marks is not None]
    assert len(by_number) == len(marked)
    for each in marked:
        page = by_number[str(123430 - each.place)]
        assert f"{each.name}: <strong>{each.marks + 2.5 * each.wrote:g} of 10<" in page
        assert "<b>" not in page and "under the name" not in page and ("&lt;b&gt;bold" in page) == each.wrote
    assert "Why &lt;i&gt;pairs" in by_number[who.split()[1]]


@pytest.mark.parametrize("text", [EVERY_KIND, EVERY_KIND.replace("title", 'feedback = "later"\ntitle', 1)])
def test_a_students_work_shows_every_kind_of_part(text):
    done = marking(
        text,
        [("a", full_hand_in(EVERY_KIND, "Ada"))]
        if text == EVERY_KIND
        else [("a", homework.hand_in("Ada", [{}], text))],
    )
    said = "\n".join(feedback.as_lines(finish(script(done, done.students[0]))))
    assert "Their numbers: p = " in said and "1(h): " in said and re.search(r"No, \d+ is not", said)
    assert ("A proof." in said) == (text == EVERY_KIND)


def test_the_command_does_the_whole_job(everyone, tmp_path, capsysbinary, monkeypatch):
    monkeypatch.chdir(tmp_path)
    some = everyone[:14]
    files, gradebook = classes.moodle(some)
    files = [(name.replace("Ada Brandt", "A Brant"), content) for name, content in files]
    for name, content in {"s.toml": SHEET.encode(), "all.zip": zipped(files), "book.csv": gradebook}.items():
        (tmp_path / name).write_bytes(content)

    def run(*flags, status=0):
        assert main(["mark", "s.toml", "all.zip", "--roster", "book.csv", *flags]) == status
        out, err = capsysbinary.readouterr()
        return out, err.decode()

    out, err = run("--due", DUE, "--marking", "m.json", "--run-code")
    assert b" late" in out and "Is it Ada Brandt (00123401)" in err and "under the name of Ada Černý" in err
    assert b"match pairs" in run("--part", "1b")[0]
    proofs = [word for each in some if each.wrote for word in ("--set", each.number, "1b", "2,5", "Good.")]
    run("--marking", "m.json", "--match", "A Brant", some[1].email, *proofs)
    out, _ = run("--marking", "m.json", "--csv", "--feedback", "pages.zip")
    assert [row[-1] for row in table_of(out)[1:]] == expected_cells(some, 2.5)
    writer = next(each for each in some if each.wrote)
    assert b"Comment: Good." in run("--marking", "m.json", "--student", writer.name)[0]
    assert len(zipfile.ZipFile("pages.zip").namelist()) == 11
    assert "is no mark" in run("--set", writer.name, "2", "7", status=2)[1]
    assert "Choose from: 1(a), 1(b), 2, 3, total" in run("--set", writer.name, "9", "1", status=2)[1]
    assert "No student fits" in run("--student", "Zed", status=2)[1]
    assert sorted(each.name for each in tmp_path.iterdir()) == ["all.zip", "book.csv", "m.json", "pages.zip", "s.toml"]
