from collections.abc import Iterator

from primality.algorithms.testing.classical.n_minus_one.exercise import by_factoring
from primality.algorithms.testing.classical.pratt import ALGORITHM
from primality.algorithms.testing.classical.pratt.steps import Branch
from primality.asking.script import Fact, Line
from primality.core.generators import Step


def _branches(step: Step, n: int) -> Iterator[Line]:
    if isinstance(step, Branch):
        yield Fact("Next, the factor $p needs a proof of its own.", p=step.n)


RECIPES = {ALGORITHM.id: by_factoring(size=7, more=_branches)}
