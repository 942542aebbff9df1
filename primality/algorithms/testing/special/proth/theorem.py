from collections.abc import Sequence
from itertools import count
from math import gcd, isqrt

from primality.algorithms.testing.conditional.lehmann.steps import HalfPower
from primality.algorithms.testing.endings import Certified, Composite, Square, Undecided, Witness
from primality.algorithms.testing.probable.bases.choosing import usable_bases
from primality.algorithms.testing.probable.bases.steps import NoBaseServes, NoUsableBase
from primality.algorithms.testing.probable.strong_lucas.steps import IsSquare
from primality.algorithms.testing.special.powers import power
from primality.algorithms.testing.special.proth.steps import (
    BaseStep,
    JacobiSymbol,
    PowerIsOne,
    ProthForm,
    ProthStep,
    SharesFactor,
    SignDecides,
)
from primality.algorithms.testing.steps import DivisorFound
from primality.arithmetic.integers import is_square, long_jacobi, signed, split_power
from primality.certificates.model import Bls5
from primality.core.generators import Narrated


def proth(n: int, bases: Sequence[int] | None) -> Narrated[ProthStep, Certified | Composite | Undecided]:
    """Let n = k 2^m + 1 with k < 2^m, and (a/n) = −1. Then n is prime iff
    a^((n−1)/2) ≡ −1 (mod n).

    The search for a starts at 3, which serves whenever 3 divides neither
    k nor n.
    """
    m, k = split_power(n - 1)
    yield ProthForm(k, m)
    if is_square(n):  # no a has (a/n) = −1
        yield IsSquare(isqrt(n))
        return Square(isqrt(n))
    found = yield from minus_one_base(n, bases)
    return Certified([Bls5(n, (2,), (found % n,))]) if isinstance(found, int) else found


def minus_one_base(n: int, bases: Sequence[int] | None) -> Narrated[BaseStep, int | Witness | Undecided]:
    """A base whose power is −1. One with the symbol 1 cannot be that, so
    its power is computed only if the user asks for it."""
    given = yield from usable_bases(n, bases or ())
    if bases and not given:
        return NoUsableBase()
    for a in given or count(3):
        symbol = yield from long_jacobi(a, n)
        yield JacobiSymbol(a, symbol)
        if symbol == 0:
            yield DivisorFound(gcd(a, n), n)
            return SharesFactor(a, gcd(a, n))
        if symbol == -1 or given:
            x = signed((yield from power(a % n, (n - 1) // 2, n)), n)
            yield HalfPower(a, x, n)
            if x == symbol == 1:
                yield PowerIsOne(a)
                continue
            yield SignDecides(x == -1, symbol)
            return a if x == -1 else Witness(a)
    return NoBaseServes()
