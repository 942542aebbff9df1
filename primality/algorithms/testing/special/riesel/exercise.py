from collections.abc import Iterator
from functools import cache

from primality.algorithms.exercise import Case, Replay
from primality.algorithms.testing.exercise import is_hidden_composite, of_test
from primality.algorithms.testing.probable.strong_lucas.exercise import term
from primality.algorithms.testing.special.lucas_lehmer.exercise import last_but_one, squarings
from primality.algorithms.testing.special.riesel import ALGORITHM
from primality.algorithms.testing.special.riesel.steps import RieselForm, RieselTerm, Symbols
from primality.arithmetic.integers import is_small_prime
from primality.asking import common
from primality.asking.script import Fact, Line


def _terms(replay: Replay) -> list[tuple[int, int]]:
    return [(step.index, step.value) for step in replay.every(RieselTerm)]


def lines(replay: Replay) -> Iterator[Line]:
    n, k, p = replay.n, 0, 0
    for step in replay.steps:
        match step:
            case RieselForm(multiplier=k):
                yield common.odd_part(n + 1, k).worded("k, where $n = k · 2^{m} − 1 with k odd", n=n)
                yield common.twos(n + 1, step.twos).worded("m, where $n = $k · 2^{m} − 1", n=n, k=k)
            case Symbols(p=p):
                yield common.jacobi(p - 2, n, step.below).worded("the Jacobi symbol (($p − 2)/$n)", p=p)
                yield common.jacobi(p + 2, n, step.above).worded("the Jacobi symbol (($p + 2)/$n)", p=p)
            case RieselTerm(index=0):
                yield Fact("The test looks at whether u_{$i} is 0 modulo n.", i=step.last)
                yield term("V", k, p, 1, n, step.value).worded("u_{0}, which is V_{$k} mod $n for P = $p and Q = 1")
    yield from squarings("u", _terms(replay), n)


@cache
def _numbers() -> list[int]:
    return [n for m in range(8, 14) for k in range(3, 2**m, 2) if (n := k * 2**m - 1) < 10**7]


RECIPES = {
    ALGORITHM.id: of_test(
        lines,
        lambda replay: last_but_one("u", _terms(replay), replay.n),
        [
            *[lambda dice: Case(dice.where(_numbers(), is_small_prime))] * 2,
            *[lambda dice: Case(dice.where(_numbers(), is_hidden_composite))] * 3,
        ],
        size=10,
        suits=lambda replay: bool(_terms(replay)) and len(replay.every(Symbols)) <= 4,
    )
}
