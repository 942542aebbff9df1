from collections.abc import Iterator

from primality.algorithms.exercise import Replay
from primality.algorithms.testing.exercise import by_division, of_test, prime_or_composite
from primality.algorithms.testing.general.aks.steps import NoSmallFactor
from primality.algorithms.testing.general.aks_lenstra_pomerance import ALGORITHM
from primality.algorithms.testing.general.aks_lenstra_pomerance.steps import (
    AllHold,
    Degree,
    FrobeniusReturns,
    IsRoot,
    IsUnit,
    PeriodPair,
    RingCongruence,
    SmallPrime,
)
from primality.algorithms.testing.general.congruences.exercise import about_congruences, all_equal
from primality.algorithms.testing.general.perfect_powers.exercise import about_roots
from primality.algorithms.testing.steps import DivisorFound
from primality.asking import common
from primality.asking.forms import Whole
from primality.asking.script import Fact, Line, Prompt


def _agree(difference: object) -> str:
    return "differ" if difference else "are equal"


def lines(replay: Replay) -> Iterator[Line]:
    n, bound = replay.n, 0
    for step in replay.steps:
        yield from about_roots(step, n)
        yield from about_congruences(step)
        match step:
            case Degree(d=d):
                bound = min(max(d, step.a_max), n - 1)
                yield Fact("The test builds a polynomial f of degree $d, from one period for each part q of that.", d=d)
            case PeriodPair(q=q):
                text = "the least unused prime r ≡ 1 (mod $q) modulo which $n^{(r−1)/$q} has order $q"
                yield Prompt("period-prime", {"q": q, "n": n}, Whole(step.r), text, "Try each such prime in turn.")
            case DivisorFound() | SmallPrime() | NoSmallFactor():
                yield common.least_factor(n, bound, step.factor if isinstance(step, DivisorFound) else None)
            case IsRoot():
                yield Fact(f"Modulo (n, f), f(x^{{n}}) and 0 {_agree(step.value.highest)}.")
            case FrobeniusReturns():
                yield Fact(f"Modulo (n, f), x^{{n^{{$d}}}} and x {_agree(step.value.highest)}.", d=step.d)
            case IsUnit():
                yield Fact(
                    f"Modulo (n, f), x^{{n^{{$e}}}} − x has {'an' if step.unit else 'no'} inverse.", e=step.exponent
                )
            case RingCongruence(holds=False):
                yield Fact("Modulo (n, f), the two sides of the congruence for a = $a differ.", a=step.a)
            case AllHold():
                yield all_equal(step.count)


# A prime of five digits would take seconds to mark, so the numbers stay small, though they are few.
RECIPES = {ALGORITHM.id: of_test(lines, by_division, prime_or_composite(range(121, 700, 2)), size=7)}
