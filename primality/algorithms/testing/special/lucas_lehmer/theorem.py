from primality.algorithms.testing.endings import Composite, Prime
from primality.algorithms.testing.special.lucas_lehmer.pace import terms
from primality.algorithms.testing.special.lucas_lehmer.steps import (
    CompositeExponent,
    ExponentFactors,
    LucasLehmerStep,
    Term,
)
from primality.arithmetic.integers import small_factors
from primality.core.generators import Narrated


def lucas_lehmer(n: int) -> Narrated[LucasLehmerStep, Prime | Composite]:
    """Let s_0 = 4 and s_(i+1) = s_i² − 2. For an odd prime p, 2^p − 1 is
    prime iff it divides s_(p−2).

    >>> from primality import run
    >>> run("2^11-1", "lucas-lehmer").evidence["residue"]
    1736
    """
    p = n.bit_length()
    if (d := min(small_factors(p))) < p:
        yield CompositeExponent(p, d)
        return ExponentFactors(2**d - 1)
    s, last = 4, p - 2
    yield Term(0, s, last)
    for i, iterate in terms(n, p):
        s = yield from iterate(lambda s: (s * s - 2) % n, s)
        yield Term(i, s, last)
    return Prime() if s == 0 else Composite()
