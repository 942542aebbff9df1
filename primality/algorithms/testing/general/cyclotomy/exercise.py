"""The exercise of both APR and APR-CL. Nobody works out their sums by hand, so those outcomes are told."""

from collections.abc import Iterator

from primality.algorithms.exercise import Replay
from primality.algorithms.testing.exercise import about_powers, by_division, of_test, prime_or_composite
from primality.algorithms.testing.general.cyclotomy.steps import (
    Candidates,
    ConditionFails,
    ConditionHolds,
    FewCandidates,
    IsAuxiliary,
    PairFails,
    PairPasses,
    Parameters,
)
from primality.algorithms.testing.steps import DivisorFound
from primality.asking import common
from primality.asking.script import Fact, Line

_POWERS_SHOWN = 4


def _parameters(step: Parameters, n: int) -> Iterator[Line]:
    primes = sorted({pair.q for pair in step.pairs})
    text = "With t = $t, the test makes s = $s from primes q for which q − 1 divides t. None may divide n."
    yield Fact(text, t=step.t, s=step.s_t)
    for q in primes:
        yield common.remainder(n, q, n % q)
        if n % q == 0:
            break


def lines(replay: Replay) -> Iterator[Line]:
    n, s = replay.n, 0
    for step in replay.steps:
        yield from about_powers(step, n)
        match step:
            case Parameters(s_t=s):
                yield from _parameters(step, n)
            case IsAuxiliary():
                yield Fact("n is itself one of the numbers p and q that the test works with.")
            case ConditionHolds(p=p):
                text = "$a^{$e} mod $n, which meets the condition on p = $p if it is not 1"
                yield common.power(n, p - 1, p * p, pow(n, p - 1, p * p)).worded(text, p=p)
            case PairPasses(pair=pair) | PairFails(pair=pair):
                found = "a" if isinstance(step, PairPasses) else "no"
                yield Fact(f"For p = $p and q = $q, the pair's sum gives {found} root of unity.", p=pair.p, q=pair.q)
            case ConditionFails():
                yield Fact("The condition on p = $p fails, for q = $q.", p=step.p, q=step.q)
            case FewCandidates(t=t):
                yield from (common.power(n, i, s, pow(n, i, s)) for i in range(1, min(t, _POWERS_SHOWN)))
            case DivisorFound():
                yield common.remainder(n, step.factor, 0)
            case Candidates():
                yield Fact("No power n^{i} mod s with i < $t divides n, except for 1 and n.", t=step.t)


RECIPE = of_test(lines, by_division, prime_or_composite(), size=5)
