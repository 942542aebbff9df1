"""Reports as LaTeX, Markdown and HTML."""

import re
import subprocess
from html.parser import HTMLParser

import pytest

from primality import explain, factor, run
from primality.algorithms.catalogue import TESTS
from primality.core.generators import finish
from primality.reports.formats import latex
from primality.reports.formats.formulas import with_formulas
from primality.running.problem import as_asked
from primality.running.run import Run
from tests.peers import program
from tests.problems import ALGORITHMS, problems, worked_pieces
from tests.released.record import RUNS


def results(algorithm):
    cases = [case if isinstance(case, tuple) else (case, {}) for case in RUNS.get(algorithm, ())]
    cases += [(example.n, example.options) for example in TESTS[algorithm].examples]
    return [run(n, algorithm, **{"seed": 1, "timeout": 0.3, **options}) for n, options in cases]


def assert_typesets(document, folder):
    """With no error, and with no line that runs into the margin."""
    assert document.isascii(), set(re.findall(r"[^\0-\x7f]", document))
    (folder / "report.tex").write_text(document)
    command = [program("pdflatex"), "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", "report.tex"]
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True, errors="replace", check=False)
    assert done.returncode == 0, done.stdout[-1500:]
    assert [points for points in re.findall(r"Overfull \\[hv]box \((\d+)", done.stdout) if int(points) > 20] == []


@pytest.mark.parametrize("algorithm", ALGORITHMS)
@pytest.mark.slow
def test_every_ending_and_its_working_typesets(algorithm, tmp_path):
    parts, questions = [], {}
    for problem in problems(algorithm):
        problem.timeout = 0.3
        parts.append(finish(Run(problem).work())._document())
        if problem.n < 10**31:
            asked = (piece["working"] for piece in worked_pieces(parts[-1]))
            questions |= {(question.split()[0], problem.n > 10**9): question for question in asked}
    workings = (finish(Run(as_asked(question)).work())._document() for question in questions.values())
    assert_typesets(latex.document(*parts, *workings), tmp_path)


def test_factors_typeset(tmp_path):
    assert_typesets(latex.document(*(factor(n, 0.1)._document() for n in (561, 9, "M67", "10^90+3"))), tmp_path)


@pytest.mark.parametrize(
    ("text", "written"),
    [
        ("Base a", "Base $a$"),
        ("n is a prime, and a^{n−1} ≡ 1 (mod n).", r"$n$ is a prime, and $a^{n-1} \equiv 1 \pmod{n}$."),
        ("a 101-digit Miller-Rabin run", "a 101-digit Miller-Rabin run"),
        ("⌊√φ(r) lg n⌋ = 26, so", r"$\lfloor \sqrt{\varphi (r)} \lg n\rfloor = 26$, so"),
        ("q − 1 | t", r"$q - 1 \mid t$"),
    ],
)
def test_formulas_are_told_from_words(text, written):
    assert with_formulas(text, str) == written


def test_markdown_has_the_chain_as_a_table():
    text = run(561, "miller-rabin", bases=[2]).to_markdown()
    assert r"| $2$ | $263$ | $166$ | $\boxed{67}$ | $1$ | **witness** |" in text
    assert r"$103 \cdot 8 = 824 \equiv 263$" in explain("2^35 mod 561").to_markdown()


class Nesting(HTMLParser):
    def __init__(self):
        super().__init__()
        self.open, self.text = [], ""

    def handle_starttag(self, tag, attributes):
        self.open.append(tag)

    def handle_endtag(self, tag):
        assert self.open.pop() == tag

    def handle_data(self, data):
        self.text += data


@pytest.mark.parametrize("algorithm", TESTS)
@pytest.mark.slow
def test_a_notebook_gets_well_formed_html_and_markdown(algorithm):
    for result in results(algorithm):
        (parser := Nesting()).feed(result._repr_html_())
        assert not parser.open and "{" not in parser.text and " is " in parser.text.replace("was not", "is")
        for table in re.findall(r"(?:^\|.*\n)+", result._repr_markdown_(), re.MULTILINE):
            assert len({line.count("|") for line in table.splitlines()}) == 1
