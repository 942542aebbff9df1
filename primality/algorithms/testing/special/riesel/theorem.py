from itertools import count

from primality.algorithms.testing.endings import Certified, Composite
from primality.algorithms.testing.special.lucas_lehmer.pace import terms
from primality.algorithms.testing.special.powers import lucas_v
from primality.algorithms.testing.special.riesel.steps import RieselForm, RieselStep, RieselTerm, SymbolFactor, Symbols
from primality.algorithms.testing.steps import DivisorFound
from primality.arithmetic.integers import jacobi, proper_factor, split_power
from primality.certificates.model import Riesel
from primality.core.generators import Narrated


def riesel(n: int) -> Narrated[RieselStep, Certified | Composite]:
    """Let n = k 2^m − 1 with k odd and below 2^m. Take P with
    ((P − 2)/n) = 1 and ((P + 2)/n) = −1, as Rödseth (1994) does, and let
    u_0 = V_k(P, 1) and u_(i+1) = u_i² − 2. Then n is prime iff it
    divides u_(m−2)."""
    m, k = split_power(n + 1)
    yield RieselForm(k, m)
    for p in count(3):
        below, above = jacobi(p - 2, n), jacobi(p + 2, n)
        yield Symbols(p, below, above)
        if (below, above) == (1, -1):
            break
        if factor := proper_factor(p - 2, n) or proper_factor(p + 2, n):
            yield DivisorFound(factor, n)
            return SymbolFactor(factor)
    u = yield from lucas_v(p, k, n)
    last = m - 2
    yield RieselTerm(0, u, last)
    for i, iterate in terms(n, m):
        u = yield from iterate(lambda u: (u * u - 2) % n, u)
        yield RieselTerm(i, u, last)
    return Certified([Riesel(n, p)]) if u == 0 else Composite()
