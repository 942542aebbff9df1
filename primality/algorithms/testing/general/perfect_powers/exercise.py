from collections.abc import Iterator

from primality.algorithms.testing.exercise import about_powers
from primality.algorithms.testing.general.perfect_powers.steps import RootTried
from primality.asking import common
from primality.asking.script import Line
from primality.core.generators import Step


def about_roots(step: Step, n: int) -> Iterator[Line]:
    if isinstance(step, RootTried):
        yield common.root(n, step.exponent, step.root)
    yield from about_powers(step, n)
