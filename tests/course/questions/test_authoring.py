"""Reading a teacher's question, drawing it, trying it on a class, and printing it."""

import json
import re

import pytest
import sympy

from primality.cli import main
from primality.core.errors import InputError
from primality.core.generators import finish
from primality.course import page
from primality.course.questions import prose, tex
from primality.course.sheets import paper
from primality.course.sheets.sheet import read_sheet
from primality.course.sheets.trial import check, trial
from tests.course.questions.sheets import EVERY_KIND, keys_of, sheet_of, variant_of
from tests.reports.test_formats import assert_typesets


@pytest.mark.parametrize(
    ("exercise", "said"),
    [
        ('let.p = "q + 1"\nlet.q = 2\nanswer = "p"', "Line 4, in exercise 1: “q” has no value here"),
        ('let.p = 3\nanswer = "p1"', "Line 5, in exercise 1: “p1” has no value here. The names are: p."),
        ('let.in = 3\nanswer = 1', "Line 4, in exercise 1: “in” cannot be a name"),
        ('answer = "random(1, 9)"', "Only a variable can be drawn"),
        ('let.p = 3\nrequire = "p"\nanswer = 1', "Line 5, in exercise 1: A condition is needed"),
        ('let.p = "randomprime(24, 28)"\nanswer = "p"', "Line 4, in exercise 1: There is no prime from 24 to 28"),
        ('let.p = "random(1, 9)"\nrequire = "p > 0 and p > 9"\nanswer = "p"', "No values met this in 10,000 draws. Most failed at p > 9"),
        ('let.p = "count([x for x in 1..10^30 if order(2, 2^31 - 1) == x])"\nanswer = "p"', "Line 4, in exercise 1: This takes more than"),
        ('let.n = "primepi(10^11)"\nanswer = "n"', "Line 4, in exercise 1: This"),
        ("let.p = 3", "A part needs one of these"),
        ('answer = "__import__(\'os\')"', "Line 4"),
        ('answer = "ln(2)"', "say how far out an answer may be"),
        ('answer = "7/2"', "7/2 is not a whole number"),
        ('choices = ["a", "b"]\nanswer = 3', "Line 5, in exercise 1: The answer is the number of a choice, from 1 to 2"),
        ('find = "x, y"\naccept = "x > 1"\nexample = "[2, 2]"', "says nothing about y"),
        ('find = "x"\naccept = "x^2 == 9"\nexample = 4', "Line 6, in exercise 1: The sheet's own example, x = 4, is refused"),
        ('find = "x"\naccept = "x - 3"\nexample = 4', "Line 5, in exercise 1: A condition is needed"),
        ('answer = 1\n[[exercise.part]]\nanswer = 2', "Line 4, in exercise 1: This exercise has parts"),
        ('[[exercise.part]]\nanswer = 1\n[[exercise.part]]\nanswer = 2\nwithn = 1', "Line 8, in exercise 1 (b): “withn” means nothing"),
        ('[[exercise.part]]\nanswer = 9\nname = "k"\n[[exercise.part]]\ntest = "fermat"\nn = "k"', "not the earlier answer k"),
        ('let.n = 21\ntest = "lucas-lehmer"\nn = "n"', "Line 6, in exercise 1"),
        ('answer = 1\ntries = 0', "Line 5, in exercise 1: tries must be"),
        ("answer = 1\ntext = 'n is {{n}}'", "Line 5, in exercise 1: In “{{n}}”"),
        ("answer = 1\ntext = 'So \\(x^2'", "has no partner"),
        ("answer = 1\ntext = '\\(\\frac{1}{2\\)'", "a } is missing"),
        ("answer = 1\ntext = '\\(\\equv\\)'", "Did you mean \\equiv?"),
        *((f"answer = 1\ntext = '\\({tex}\\)'", "Line 5") for tex in (r"\input{x}", r"\href{x}{y}", "^^5cinput", r"\end{document}", "a$b", r"\csname x")),
    ],
)  # fmt: skip
def test_a_mistake_is_named_at_its_line(exercise, said):
    with pytest.raises(InputError, match=re.escape(said)):
        finish(check(read_sheet(sheet_of(exercise))))


def test_the_form_gets_every_mistake_at_its_field():
    parts = [{"answer": ""}, {"find": "x", "accept": "x >", "example": "1", "marks": "-1"}]
    question = {"fields": {"require": "z"}, "lets": [("p", "2 +"), ("", "")], "parts": parts}
    drafted = finish(page.draft({"question": question, "student": "a", "later": False}))
    places = [(each["part"], each["field"]) for each in drafted["mistakes"]]
    assert places == [(None, "let.p"), (None, "require"), (0, "answer"), (1, "marks"), (1, "accept")]


def test_a_variant_meets_its_condition_and_follows_what_is_asked_and_not_the_wording():
    values = [variant_of(EVERY_KIND, f"s{i}")[0].values for i in range(50)]
    assert len({each["n"] for each in values}) > 45
    for each in values:
        assert sympy.primefactors(each["n"]) == sorted([each["p"], each["q"]]) and each["p"] != each["q"]
        assert pow(each["c"], pow(each["e"], -1, int(sympy.totient(each["n"]))), each["n"]) == each["m"]
    reworded = EVERY_KIND.replace("Decrypt", "Read").replace("marks = 2", "marks = 3").replace("p*q", "p * q")
    assert read_sheet(reworded).id == read_sheet(EVERY_KIND).id and keys_of(reworded) == keys_of(EVERY_KIND)
    edited = EVERY_KIND.replace('"1%"', '"2%"')
    assert read_sheet(edited).id != read_sheet(EVERY_KIND).id
    assert [a == b for a, b in zip(keys_of(edited), keys_of(EVERY_KIND), strict=True)] == [i != 4 for i in range(8)]


def test_both_ends_can_be_drawn_and_a_long_range_is_filled():
    text = sheet_of(
        'let.a = "random(1, 3)"\nlet.p = "randomprime(2, 5)"\nlet.k = "pick([101,103])"\nlet.big = "random(0, 2^600)"\nanswer = 1'
    )
    drawn = [variant_of(text, f"s{i}")[0].values for i in range(40)]
    assert [{each[name] for each in drawn} for name in "apk"] == [{1, 2, 3}, {2, 3, 5}, {101, 103}]
    assert min(each["big"] for each in drawn) > 2**580


def test_a_built_in_part_gets_the_teachers_numbers():
    parts = [
        'test = "fermat"\nn = "p*q"\nbases = "c, c + 1"',
        'value = "inverse(c, phi(p*q) + 1)"',
        'method = "rho"\nvalue = "factor(p*q)"\npolynomial = "x^2+{{c}}"',
    ]
    text = sheet_of("let.p = 83\nlet.q = 97\nlet.c = 3\n" + "".join(f"[[exercise.part]]\n{each}\n" for each in parts))
    first, second, third = (item.setting["case"] for item in variant_of(text)[0].items)
    assert (first["n"], first["options"], second["n"]) == ("8051", {"bases": "3, 4"}, "inverse(3, φ(83*97) + 1)")
    assert (third["n"], third["factoring"]["options"]) == ("factor(8051)", {"polynomial": "x^2+3"})


def test_the_trial_finds_what_a_few_students_would_meet(tmp_path, capsys):
    exercises = [
        'let.a = "random(1, 5)"\nanswer = "a + 20"',
        'let.a = "random(11, 30)"\ntext = "Square {{a}}, and reduce modulo 35."\nanswer = "a^2 mod 35"',
        'let.a = "random(1, 400)"\nrequire = "a == 7"\nanswer = "a + 20"',
        'let.a = "random(2, 20)"\nlet.b = "inverse(a, 35)"\nanswer = "b"',
        'let.a = "random(1, 40)"\nfind = "x"\naccept = "x*x == a*a and x != 17"\nexample = "a"',
    ]
    text = sheet_of("\n[[exercise]]\n".join(exercises))
    few, visible, rare, dropped, refused = finish(trial(read_sheet(text)))
    assert few == {"students": 100, "different": 5, "failure": "", "warnings": []}
    student = re.search("can be seen in the text, for .* “(.*)”", visible["warnings"][0])[1]
    assert variant_of(text, student)[1].values["a"] in (15, 21)
    assert "rarely met" in rare["warnings"][0] and "no inverse" in dropped["warnings"][0]
    student = re.search("such as “(.*?)”.*x = 17, is refused", refused["failure"])[1]
    assert variant_of(text, student)[4].values["a"] == 17
    (file := tmp_path / "sheet.toml").write_text(text)
    assert main(["sheet", str(file)]) == 2 and student in capsys.readouterr().err
    file.write_text(text.rpartition("[[exercise]]")[0])
    assert main(["sheet", str(file)]) == 0 and "1. 5 different variants for 100 students" in capsys.readouterr().out


def test_the_key_as_json(tmp_path, capsys):
    (file := tmp_path / "sheet.toml").write_text(EVERY_KIND)
    main(["sheet", str(file), "--student", "Ada", "--json"])
    assert not {"let", "answers", "solution"} & json.loads(capsys.readouterr().out)["exercises"][0].keys()
    main(["sheet", str(file), "--student", "Ada", "--json", "--key"])
    exercise = json.loads(capsys.readouterr().out)["exercises"][0]
    let, answers = exercise["let"], [each["answer"] for each in exercise["answers"]]
    assert f"n = {let['n']}" in exercise["text"] and exercise["marks"] == 9
    assert (answers[1], answers[5], answers[6]) == (let["m"], "2", None) and answers[7] in (let["p"], let["q"])


def test_markup_is_found_only_where_it_is_meant():
    def spans(text):
        filled = finish(prose.read_template(text, frozenset("e")).filled({"e": 17}))
        return [
            (each["text"], *(k for k in ("strong", "emphasis", "link") if each[k]), each["kind"]) for each in filled
        ]

    for text in (
        "p*q*r and 2**3 + 2**4",
        "a_1 + b_2, x_{i} * y_{j} * z",
        "$5 and $6",
        "<b>x</b> [a](javascript:alert(1))",
    ):
        assert spans(text) == [(text, "text")]
    assert spans("2^{{e}} or {{e*e}}") == [("2^{17} or 289", "text")]
    assert spans(r"\(2^{{e}}\)$\frac{1}{{e}}$") == [("2^{17}", "tex"), (r"\frac{1}{17}", "tex")]
    assert spans(r"**a \(p*q\)** *{{e*e}}*")[1:] == [
        ("p*q", "strong", "tex"),
        (" ", "text"),
        ("289", "emphasis", "text"),
    ]


def test_paper_typesets_every_command_and_keeps_the_key_to_itself(tmp_path):
    signs = " ".join(
        rf"\(\{name}\)"
        for name, plain in tex._PLAIN.items()
        if plain and name.isalpha() and name not in ("sqrt", "mod")
    )
    layout = r"\mathbb{Z} \binom{n}{k} \begin{cases} 1 & \text{é} \\ 0 & ≡ \end{cases} \not\equiv \sqrt{n} \pmod{n}"
    nasty = r"\input{/none} 100% & #1 `a_b\c` **x** [y](https://a.b/c%20d#e_f)"
    text = EVERY_KIND.replace('Decrypt {{c}}."', "x\"\nsolution = '" + rf"{signs} \[{layout}\] {nasty}" + "'")
    pages = [finish(paper.page_for(read_sheet(text), "Ada", key)) for key in (False, True)]
    assert_typesets(paper.as_latex(pages), tmp_path)
    without, with_key = map(paper.as_text, pages)
    secret = str(variant_of(text)[0].values["m"])
    assert secret in with_key and secret not in without and "RSA (https://example.org/RSA_(cipher))" in without
