from collections.abc import Iterator

from primality.algorithms.testing.classical.n_minus_one.exercise import by_factoring
from primality.algorithms.testing.classical.pocklington import ALGORITHM
from primality.algorithms.testing.classical.pocklington.steps import GcdCheck
from primality.asking import common
from primality.asking.script import Line
from primality.core.generators import Step


def _gcds(step: Step, n: int) -> Iterator[Line]:
    if isinstance(step, GcdCheck):
        yield common.gcd(step.residue - 1, n, step.gcd).worded("gcd($x − 1, $b)", x=step.residue)


RECIPES = {ALGORITHM.id: by_factoring(size=8, more=_gcds)}
