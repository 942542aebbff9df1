"""Run behaves as `python program.py` does."""

import subprocess
import sys

import pytest

from primality.course.program.console import MOST_OUTPUT
from tests.course.programs import news_of

DOCTEST = 'import doctest\ndef f():\n    """\n    >>> f()\n    1\n    """\n    return 2\nprint(doctest.testmod()[:2])'
UNITTEST = """import io, unittest
class T(unittest.TestCase):
    def test_one(self): self.assertEqual(1, 2)
    def test_two(self): pass
result = unittest.main(exit=False, testRunner=unittest.TextTestRunner(io.StringIO())).result
print(result.testsRun, len(result.failures))"""


@pytest.mark.parametrize(
    "source",
    [
        DOCTEST,
        UNITTEST,
        "import sys\nsys.exit('too small')",
        "import sys, __main__\nx = 5\nprint(__name__, __main__.x, len(sys.argv))",
        "try:\n    1 / 0\nexcept:\n    print('caught')\nfinally:\n    print('at last')",
    ],
)
def test_the_last_line_is_that_of_real_python(source, tmp_path):
    (file := tmp_path / "program.py").write_text(source)
    real = subprocess.run([sys.executable, file], capture_output=True, text=True, check=False)
    assert news_of(source, "run").output.splitlines()[-1] == (real.stdout + real.stderr).splitlines()[-1]


def test_input_is_asked_for_even_through_a_bare_except():
    source = "while True:\n    try:\n        n = int(input('n? '))\n        break\n"
    source += "    except:\n        print('Again')\nprint(n * n)"
    for typed, output in (([], "n? "), (["x"], "n? x\nAgain\nn? ")):
        news = news_of(source, "run", typed=typed)
        assert (news.output, news[-1]) == (output, {"type": "asks"})
    assert news_of(source, "run", typed=["x", "12"]).output == "n? x\nAgain\nn? 12\n144\n"


def test_the_input_can_end_and_a_rerun_draws_the_same_numbers():
    assert news_of("import sys\nprint(sum(map(int, sys.stdin)))", "run", typed=["3", "4", None]).output == "3\n4\n7\n"
    source = "import random\ninput(random.random())"
    assert news_of(source, "run", typed=["a"]).output.startswith(news_of(source, "run").output)


def test_a_traceback_has_only_the_students_lines():
    error = news_of("def f(n):\n    return 1 // n\n\nprint('before')\nf(0)\n", "run").one("error")
    assert error["line"] == 2 and "return 1 // n" in error["traceback"] and "student.py" not in error["traceback"]
    assert news_of("x = 1\ndef f(:\n", "run").one("error")["line"] == 2


@pytest.mark.parametrize("action", ["run", "check"])
@pytest.mark.parametrize(
    ("source", "advice"),
    [
        ("from nowhere import isprime", "module nowhere is not in this page"),
        ("print 'hi'", "Python 2"),
        ("xrange(3)", "Write range"),
    ],
)
def test_what_this_python_lacks_is_explained(source, advice, action):
    assert advice in news_of(source, action).one("error")["advice"]


def test_endless_output_is_cut_but_does_not_end_a_check():
    text = news_of("while True: print('again')", "run").output
    assert len(text) < MOST_OUTPUT + 100 and "cut after" in text
    noisy = "import primality\ndef is_prime(n):\n    print('x' * 999)\n    return primality.is_prime(n)"
    assert news_of(noisy).outcomes == {"passed"}
