from primality.algorithms.testing.general.aks_lenstra_pomerance.periods import pairs_for, product_polynomial
from primality.algorithms.testing.general.aks_lenstra_pomerance.power.steps import RingLine
from primality.algorithms.testing.general.aks_lenstra_pomerance.steps import glimpse
from primality.algorithms.workings.polynomial.steps import Reached
from primality.algorithms.workings.polynomial.theorem import exponents_towards
from primality.arithmetic.polynomials import Ring
from primality.core.generators import Narrated


def power_modulo_f(a: int, d: int, n: int) -> Narrated[RingLine, Reached]:
    """(x + a)^n modulo (n, f), by repeated squaring. f follows from its
    degree d and from n."""
    ring = Ring((yield from product_polynomial(pairs_for(d, n), n)), n)
    power, binomial = [1], [a % n, 1]
    for i, e in enumerate(exponents_towards(n)):
        power = ring.times(power, binomial if e % 2 else power)
        yield RingLine(i, e, glimpse(power, 8))
    return Reached()
