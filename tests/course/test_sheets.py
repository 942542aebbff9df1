import csv
import io
import json
import tomllib
import zipfile
from itertools import islice
from pathlib import Path
from xml.etree import ElementTree

import pytest

from build_scripts.environment import WEB
from primality import InputError
from primality.arithmetic import kernels
from primality.bridge.remote import RemoteBackend
from primality.cli import main
from primality.core.generators import finish
from primality.course import page
from primality.course.exercises import exercise
from primality.course.marking import pile
from primality.course.sheets import paper, scorm
from primality.course.sheets.marks import tally
from primality.course.sheets.sheet import read_sheet
from primality.course.sheets.trial import check
from primality.course.version1 import exercise as version1
from primality.course.versions import build
from tests.course.homework import (
    RIGHT_POWER,
    SHEET,
    case,
    hand_in,
    judged,
    key,
    marking,
    right_answers,
    screen,
    settings,
    stored,
)
from tests.reports.test_formats import assert_typesets

STORED = Path(__file__).parent / "stored"
OLD = SHEET.replace("version = 2", "version = 1")
START = 'version = 2\n\n[[exercise]]\ntest = "fermat"\n'


def marked(*files, text=SHEET, checked=None):
    done = marking(text, [(f"{i}.json", file) for i, file in enumerate(files)], checked)
    return done.marks() | {"csv": done.csv()}


@pytest.mark.parametrize(
    ("text", "said"),
    [
        (START + "n = 2^7-1\n", "Line 5: .*straight quotes"),
        (START + "bses = [2]\n", "Line 5, in exercise 1: .*Did you mean bases"),
        (START + 'n = "12x"\n', "Line 5, in exercise 1"),
        (START + 'bases = [\n2,\n"two"]\n', "Line 5, in exercise 1: Bases"),
        (START + "marks = -1\n", "Line 5, in exercise 1: marks must"),
        (START + 'ask = "final"\n', "Line 5, .*steps, answer"),
        (START + 'task = "power"\n', "Line 5, .*exactly one"),
        (
            START + 'text = """\n[[exercise]]\n"""\n[[exercise]]\ntest = "miller rabin"\n',
            "Line 9, in exercise 2: There is no test",
        ),
        (START + '\n[[exercise]]\ntext = "?"\n', "Line 6, in exercise 2: .*exactly one"),
        (START + '[[exercise]]\ntest = "pepin"\nn = 91\n', "Line 7, in exercise 2"),
        (START + '[[exercise]]\nvalue = "jacobi(3, 8)"\n', "Line 6, in exercise 2"),
        (START + '[[exercise]]\nvalue = "jacoby"\n', "Line 6, .*one of these names"),
        (START + '[[exercise]]\ntask = "pow"\n', "Line 6, .*no task"),
        (START + '[[exercise]]\nmethod = "rho"\nvalue = "gcd(4, 6)"\n', "Line 7, .*factor"),
        (START + 'text = "unclosed\n', "Line 5"),
        (START.replace("[[exercise]]", "[exercise]"), "Line 3: .*double brackets"),
        (START.replace("exercise", "exercises"), "Line 3: .*Did you mean exercise"),
        (START.replace("2", "3"), "Line 1: .*newer"),
        (START.replace("version = 2", ""), "begins with version = 2"),
        ("version = 1", "1 to 50 exercises"),
        ("", "begins with version = 2"),
        (hand_in("Ada").decode(), "This is JSON"),
    ],
)
def test_a_mistake_is_named_with_its_line(text, said):
    with pytest.raises(InputError, match=said):
        finish(page.sheet({"content": {"text": text}, "student": "", "checks": True}))


@pytest.mark.parametrize("text", [r"Reduce \frac{a}{b}", r"$\beta$", r"a \times b", r"(\nmid", r"\pmod{n}", r"\right)"])
def test_tex_in_double_quotes_is_told_to_use_single_ones(text, tmp_path, capsys):
    (sheet := tmp_path / "sheet.toml").write_text(f'{START}text = "{text}"')
    assert main(["sheet", str(sheet)]) == 2
    assert "Line 5" in (said := capsys.readouterr().err) and "single quotes" in said
    for meant in (f"'{text}'", r'"One.\nthen two.\n\tThree \\frac"'):
        sheet.write_text(f"{START}text = {meant}")
        assert main(["sheet", str(sheet)]) == 0


def test_no_break_spaces_are_read_as_spaces_where_they_are_in_the_way():
    assert read_sheet(SHEET.replace("\n", "\n\u00a0\u00a0").replace(" = ", "\u202f= ")).id == read_sheet(SHEET).id
    assert read_sheet(SHEET.replace("Week 3", "Week\u00a03") + "text = 'a\u00a0b'").entries[2]["text"] == "a\u00a0b"


def test_the_line_of_a_late_mistake_is_found_without_reading_the_file_for_each_line(monkeypatch):
    readings, loads = [], tomllib.loads
    monkeypatch.setattr(tomllib, "loads", lambda text: readings.append(1) or loads(text))
    filler = "# a [ comment ' \"\n" * 1500 + "text = '''\n" + "bses = [\n" * 1500 + "'''\n"
    with pytest.raises(InputError, match=r"Line 3007, in exercise 1: .*Did you mean bases"):
        read_sheet(START + filler + "bses = [\n2]\n")
    assert len(readings) < 20


@pytest.mark.parametrize("version", [1, 2])
@pytest.mark.parametrize(
    "heavy",
    [
        'test = "trial-division"\nn = "2^127-1"',
        'test = "aks"\nn = "10^100+267"',
        'test = "fermat"\nn = "10^99999+3"',
        'method = "rho"\nn = "(2^89-1)*(2^107-1)"',
    ],
)
def test_an_exercise_that_is_too_heavy_is_refused_with_its_line(heavy, version, monkeypatch):
    monkeypatch.setattr(version1, "LIMITS", version1.LIMITS._replace(patience=0.1))
    with pytest.raises(InputError, match="Line 7, in exercise 2: This is too much work"):
        finish(check(read_sheet(f"{START.replace('2', str(version))}[[exercise]]\n{heavy}")))


@pytest.mark.slow
def test_a_huge_number_that_gives_way_at_once_is_not_too_heavy():
    assert key(settings("Ada", 'version = 2\n[[exercise]]\ntest = "trial-division"\nn = "2^128-1"')[0]) == ["composite"]
    split = settings("Ada", 'version = 2\n[[exercise]]\nmethod = "trial-division"\nn = "7*(2^89-1)*(2^107-1)"')[0]
    assert screen(split, "7")["solution"]["result"]["factors"][0][0] == "7"


def test_practice_is_never_too_heavy():
    with pytest.raises(InputError, match="too much work"):
        key(case("10^50+151", "trial-division"))
    work = build({"case": case("10^50+151", "trial-division")["case"], "final_only": True})
    assert len(list(islice(work, 1500))) == 1500


class _Page(kernels.Backend):
    slowness, compiled, width = RemoteBackend.slowness, RemoteBackend.compiled, 4


@pytest.mark.parametrize("version", [1, 2])
@pytest.mark.parametrize("backend", [kernels.Backend(), kernels.interface.GmpBackend(), _Page()])
def test_the_key_is_the_same_whatever_the_speed_of_the_machine(backend, version):
    text = f'version = {version}\n[[exercise]]\ntest = "auto"\nn = "10^100+267"\nbudget = 0.1\nask = "answer"'
    exercise._kept.clear()
    with kernels.using(backend):
        (setting,) = settings("Ada", text)
        assert key(setting) == ["prime"] and screen(setting, "prime")["solution"]["verdict"] == "prime"


def test_how_a_file_is_saved_changes_nothing():
    saved = [SHEET.replace("\n", "\r\n").encode("utf-8-sig"), SHEET.encode("utf-16"), SHEET.replace("\n", "\r")]
    assert {read_sheet(each).id for each in saved} == {read_sheet(SHEET).id}
    assert read_sheet(SHEET.replace("W", "Ü")).id == read_sheet(SHEET.replace("W", "U\u0308")).id
    with pytest.raises(InputError, match=r"Line 2: .*UTF-8"):
        read_sheet(SHEET.replace("W", "Ü").encode("cp1252"))


def test_a_name_draws_one_variant_and_a_class_gets_many():
    assert settings("José  Núñez") == settings(" JOSE\u0301 NU\u0301N\u0303EZ\u200b")
    for spellings in (["O'Test", "O’Test", "O´Test"], ["IŞIK", "ışık"], ["İpek", "ipek"], ["Ann-Li", "Ann–Li"]):
        assert all(settings(name) == settings(spellings[0]) for name in spellings)
        assert len(marked(*map(hand_in, spellings))["rows"]) == 1
    assert settings("Işık") != settings("Isik")
    with pytest.raises(InputError, match="name or number"):
        settings(" ")


def test_wording_marks_and_neighbours_change_no_case():
    reworded = read_sheet(SHEET.replace("marks = 2", 'marks = 3\ntext = "Use reciprocity."'))
    longer = read_sheet(SHEET.replace("[[exercise]]", '[[exercise]]\nvalue = "gcd"\n[[exercise]]', 1))
    assert reworded.id == read_sheet(SHEET).id != longer.id
    assert settings("Ada", longer.source)[1] == settings("Ada")[0]


def test_stored_hand_ins_keep_their_variants_and_their_marks():
    """Each holds right answers to one exercise of every kind, so a changed case or question loses marks."""
    text = (STORED / "sheet-1.toml").read_text()
    rows = marked(*(STORED / "hand-ins-1.jsonl").read_bytes().splitlines(), text=text)["rows"]
    assert len(rows) == 4 and {row["total"] for row in rows} == {len(read_sheet(text).entries)}


@pytest.mark.parametrize("lesson", sorted((WEB / "lessons").glob("[0-9]*.html")), ids=lambda path: path.stem)
def test_each_lesson_has_a_sheet_that_typesets_with_its_key(lesson, tmp_path):
    sheet = read_sheet(lesson.with_suffix(".toml").read_bytes())
    finish(check(sheet))
    assert_typesets(paper.as_latex(finish(paper.page_for(sheet, "Ada", key)) for key in (False, True)), tmp_path)


def test_users_text_is_no_command_on_paper_and_a_variant_has_no_answer(tmp_path):
    nasty = r"\input{/none} 100% $x$ & #1 ~ <a|b> x^{2} ≡ é ß Łódź 中 }"
    text = SHEET.replace('"Week 3"', f"'{nasty}'").replace("marks = 2", f"text = '''{nasty}\nmore'''")
    text += f"source = '''{nasty}\n  \\end{{document}}'''\n"
    page = finish(paper.page_for(read_sheet(text), nasty, key=False))
    assert_typesets(paper.as_latex([page]), tmp_path)
    assert "−1" not in paper.as_text(page).partition("jacobi")[2]


def test_marks_come_from_the_answers_and_not_from_what_the_file_claims():
    slow = right_answers("Bo")
    slow[1] = stored(settings("Bo")[1], "1") | {"score": 1}
    lazy = [
        {"tries": {}, "score": 1},
        {**slow[1], "tries": {"jacobi(610,987)": ["1", "-1"]}},
        {"source": "", "score": 1},
    ]
    copied = right_answers("Ada")
    marks = marked(hand_in("Ada"), hand_in("Bo", slow), hand_in("Cy", lazy), hand_in("Di", copied))
    rows = [row["marks"] for row in marks["rows"]]
    assert rows[:3] == [[1, 2, None], [1, 0, None], [0, 0, 0]] and rows[3][0] < 1
    (program,) = marks["programs"]
    assert program["source"] == RIGHT_POWER
    again = marked(hand_in("Ada"), hand_in("Cy", lazy), hand_in("Bo", slow), checked={program["key"]: judged(1)})
    assert [(row["total"], row["note"]) for row in again["rows"]] == [(4, ""), (2, ""), (0, "")]
    assert (
        "claims 1 for the code in exercise 3"
        in marked(hand_in("Ada"), checked={program["key"]: judged(0.5)})["rows"][0]["note"]
    )
    assert (again["worst"][0]["number"], again["worst"][0]["slip"], again["worst"][0]["slips"]) == (
        2,
        "a question like “jacobi(610, 987)”",
        2,
    )


def test_files_that_cannot_be_marked_are_named_and_the_rest_are_marked():
    empty = [{}, {}, {}]
    files = {
        "duplicate": hand_in("ADA", empty, saved="2026-02-01T10:00:00Z"),
        "": hand_in("Ada"),
        "cut short": hand_in("Bo")[:90],
        "no hand-in": b"%PDF-1.7 \xff\xfe\x00",
        "another sheet, “Week 4”": hand_in("Cy", text=SHEET.replace("3", "4")),
        "version 1 of this sheet": hand_in("Cy", text=OLD),
        "same title": hand_in("Cy", text=SHEET.replace("610", "611")),
        "newer": hand_in("Di", version=3),
        "answers cannot be read": hand_in("Ed", [{"tries": {"a": [1]}}, {}, {}]),
        "names no student": hand_in("Flo").replace(b'"Flo"', b"7"),
        "damaged": hand_in("Hal").replace(b"Hal", b"H\xe4l"),
        "time": hand_in("Gus", saved="soon"),
    }
    marks = marked(*files.values(), b"[" * 100_000, b"")
    assert [(row["student"], row["total"]) for row in marks["rows"]] == [("Ada", 3)]
    reasons = {each["file"]: each["why"] for each in marks["unmarked"]}
    assert len(reasons) == len(files) + 1
    assert all(said in reasons[f"{i}.json"] for i, said in enumerate(files) if said)


def test_a_question_that_is_left_out_scores_nothing_and_the_teacher_hears_of_other_questions():
    whole = right_answers("Ada")[0]
    count, (_, *others) = len(whole["tries"]), whole["tries"].items()

    def row(answer):
        return marked(hand_in("Ada", [answer, {}, {}]))["rows"][0]

    short = row({**whole, "tries": dict(others)})
    assert (short["marks"], short["note"]) == ([round((count - 1) / count + 1e-9, 2), 0, 0], "")
    assert row({**whole, "tries": dict(reversed(whole["tries"].items()))})["total"] == 1
    assert (
        row({**whole, "asked": "0"})["total"] == 1
        and "other questions in exercise 1" in row({**whole, "asked": "0"})["note"]
    )
    assert "other questions in exercise 1" in row(right_answers("Bo")[0])["note"]


def test_the_student_and_the_teacher_see_one_figure():
    text = 'version = 2\n[[exercise]]\ntest = "miller-rabin"\nn = 561\nbases = [2]'
    (setting,) = settings("Ada", text)
    answers = stored(setting, *key(setting)[:5])
    assert tally([1], [5 / 8]) == {"marks": [0.63], "total": 0.63, "out_of": 1, "percent": 63}
    assert marked(hand_in("Ada", [answers], text), text=text)["rows"][0]["total"] == 0.63
    assert tally([1.15, 0.1, 0.2], [0.9, 1, 1])["marks"] == [1.04, 0.1, 0.2]


ODD_GUESSES = [
    "1" + " " * 3000 + "x",
    "1" + "\t\u00a0" * 40_000 + "x",
    "9" * 300_000,
    "(" * 9000,
    "\ud800",
    "9^9^9^9",
    "1*" * 40_000,
]


@pytest.mark.parametrize("version", [1, 2])
def test_an_odd_guess_is_no_answer_and_the_rest_is_marked(version):
    kinds = ['value = "power"', 'method = "auto"', 'method = "rho"', 'test = "fermat"']
    text = f"version = {version}\n" + "".join(f'[[exercise]]\n{kind}\nask = "answer"\n' for kind in kinds)
    files = []
    for i, odd in enumerate(ODD_GUESSES):
        answers = right_answers(f"s{i}", text)
        for answer in answers[: 3 if len(odd) > 50_000 else 4]:
            for tries in answer.get("tries", {"": answer.get("guesses")}).values():
                tries.insert(0, odd)
        files.append(hand_in(f"s{i}", answers, text))
    marks = marked(*(file for file in files if len(file) <= 1_000_000), text=text)
    assert len(marks["rows"]) >= 6 and {row["total"] for row in marks["rows"]} == {4}


def test_a_fault_in_marking_one_file_spares_the_others(monkeypatch):
    files, real = [hand_in("Ada"), hand_in("Bo")], pile.posed
    monkeypatch.setattr(pile, "posed", lambda sheet, name: 1 / 0 if name == "Ada" else real(sheet, name))
    marks = marked(*files)
    assert [row["student"] for row in marks["rows"]] == ["Bo"] and marks["unmarked"][0]["file"] == "0.json"


def test_version_1_keeps_two_spellings_apart_and_says_so():
    rows = marked(hand_in("O'Test", text=OLD), hand_in("O’Test", text=OLD), text=OLD)["rows"]
    assert [(row["total"], "spelt differently" in row["note"]) for row in rows] == [(3, True)] * 2


def test_names_stay_text_in_a_spreadsheet():
    names = ["=1+1", "00123", "-2;=A1", "@x", 'O"Neil, Pat']
    rows = list(csv.DictReader(io.StringIO(marked(*map(hand_in, names))["csv"])))
    assert {row["student"] for row in rows} == {"'=1+1", "'00123", "'-2;'=A1", "'@x", 'O"Neil, Pat'}
    assert {(row["exercise_2"], row["exercise_3"], row["note"]) for row in rows} == {("2.00", "", "code not run")}


def test_the_command_runs_code_only_when_told_to(tmp_path, capsys):
    (sheet := tmp_path / "sheet.toml").write_text(SHEET)
    (folder := tmp_path / "class").mkdir()
    sources = {"Ada": f"open({str(tmp_path / 'ran')!r}, 'w')\n{RIGHT_POWER}", "Bo": "import os\nos._exit(0)"}
    for name, source in sources.items():
        (folder / name).write_bytes(hand_in(name, [*right_answers(name)[:2], {"source": source}]))
    assert main(["mark", str(sheet), str(folder), str(tmp_path / "missing")]) == 0
    said = capsys.readouterr()
    assert "not run" in said.out and "--run-code" in said.err and "missing" in said.err
    assert not (tmp_path / "ran").exists()
    assert main(["mark", str(sheet), str(folder), "--run-code", "--csv"]) == 0
    assert [row["total"] for row in csv.DictReader(io.StringIO(capsys.readouterr().out))] == ["4.00", "3.00"]
    assert main(["mark", str(sheet), str(sheet)]) == 2


@pytest.mark.parametrize(("text", "more"), [(OLD, {}), (SHEET, {"key": "jacobi(610,987)"})])
def test_the_command_writes_a_variant_and_its_answers_only_with_the_key(tmp_path, capsys, text, more):
    (sheet := tmp_path / "sheet.toml").write_text(text)
    for flag in ([], ["--key"]):
        assert main(["sheet", str(sheet), "--student", "Ada", "--json", *flag]) == 0
        jacobi = json.loads(capsys.readouterr().out)["exercises"][1]
        assert jacobi["numbers"] == ["610", "987"]
        assert jacobi.get("answers") == ([{"question": "jacobi(610, 987)", "answer": "−1"} | more] if flag else None)
    assert main(["sheet", str(sheet), "--latex"]) == 2 and "--student" in capsys.readouterr().err


def test_the_manifest_keeps_to_scorm_1_2():
    sheet = read_sheet(SHEET.replace("Week 3", "<É&> " * 60))
    archive = zipfile.ZipFile(io.BytesIO(scorm.package(sheet, b"page")))
    manifest = ElementTree.fromstring(archive.read("imsmanifest.xml"))
    (resource,) = manifest.findall(".//{*}resource")
    assert manifest.tag == "{http://www.imsproject.org/xsd/imscp_rootv1p1p2}manifest"
    assert manifest.findtext(".//{*}schemaversion") == "1.2"
    assert resource.get("{http://www.adlnet.org/xsd/adlcp_rootv1p2}scormtype") == "sco"
    assert manifest.find(".//{*}item").get("identifierref") == resource.get("identifier")
    assert {file.get("href") for file in resource} == set(archive.namelist()) - {"imsmanifest.xml"}
    assert {title.text for title in manifest.findall(".//{*}title")} == {sheet.title[:200]}
