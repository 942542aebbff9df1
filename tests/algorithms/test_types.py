"""mypy follows a test's steps and endings to its report. Here it is seen to object."""

from mypy import api

MISMATCHED = """
from primality.algorithms.testing.entry import PrimalityTest
from primality.algorithms.testing.probable.miller_rabin import ALGORITHM
from primality.algorithms.testing.probable.miller_rabin.report import Chain, StrongTable
from primality.algorithms.testing.probable.miller_rabin.steps import Split, StrongStep
from primality.algorithms.testing.probable.miller_rabin.theorem import miller_rabin
from primality.core.generators import Narrated, Step

e = ALGORITHM
PrimalityTest(  # wrong: the table alone does not take every step
    id="", name="", group=e.group, guarantee=e.guarantee, explanation="", formula="", cost="",
    seconds=float, examples=(),
    run=miller_rabin, report=StrongTable,
)

def theorem() -> Narrated[StrongStep, None]:
    yield Step()  # wrong: not one of its steps

def take(step: StrongStep) -> None:
    match step:  # wrong: most steps are forgotten
        case Split():
            Chain([step.d], root="67")  # wrong: the evidence has an integer here
"""


def test_steps_reports_and_evidence_that_do_not_fit_are_type_errors(tmp_path):
    (file := tmp_path / "mismatched.py").write_text(MISMATCHED)
    output = api.run([str(file)])[0]
    objected = {int(line.split(":")[1]) for line in output.splitlines() if ": error:" in line}
    assert objected == {i for i, line in enumerate(MISMATCHED.splitlines(), 1) if "# wrong" in line}, output
