from primality.algorithms.workings.lines import shown_lines
from primality.algorithms.workings.polynomial.steps import TERMS_KEPT, CyclicLine, Reached
from primality.arithmetic.interim import cyclic_power
from primality.arithmetic.polynomials import Terms, dense, sparse
from primality.core.generators import Narrated


def binomial_power(a: int, r: int, n: int) -> Narrated[CyclicLine, Reached]:
    """(x + a)^n modulo (n, x^r − 1), by repeated squaring.
    A polynomial is a list of [exponent, coefficient]."""
    f = binomial = sparse(dense([[0, a], [1, 1]], r, n))
    exponents = exponents_towards(n)
    for i, after_gap in shown_lines(len(exponents), TERMS_KEPT * n.bit_length()):
        e = exponents[i]
        if e == 1 or after_gap:
            f = yield from cyclic_power(binomial, e, r, n)
            yield CyclicLine(i, e, highest(f), len(f))
        elif e % 2 == 0:
            f = yield from cyclic_power(f, 2, r, n)
            yield CyclicLine(i, e, highest(f), len(f))
        else:  # c x^k (x + a) = ac x^k + c x^(k+1)
            f = sparse(dense([term for k, c in f for term in ([k, a * c], [k + 1, c])], r, n))
            yield CyclicLine(i, e, highest(f), len(f))
    return Reached()


def highest(f: Terms) -> Terms:
    return f[: -TERMS_KEPT - 1 : -1]


def exponents_towards(n: int) -> list[int]:
    """From 1 to n, each twice the one before or one more than it."""
    exponents = [n]
    while (e := exponents[-1]) > 1:
        exponents.append(e - 1 if e % 2 else e // 2)
    return exponents[::-1]
