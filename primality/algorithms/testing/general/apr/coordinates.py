"""One way to write each element of Z[ζ_p, ζ_q] modulo n, so that two can be compared."""

from primality.arithmetic import polynomials
from primality.arithmetic.polynomials import Terms
from primality.core.generators import TICK, Quiet


def canonical(terms: Terms, p: int, q: int, n: int) -> list[int]:
    """Coordinates in Z[ζ_p, ζ_q]/n, where the powers of each root of unity
    add up to 0."""
    f = polynomials.dense(terms, p * q, n)
    rows = [[f[(q * i + p * j) % (p * q)] for j in range(q)] for i in range(p)]
    return [(row[j] - row[0] - rows[0][j] + rows[0][0]) % n for row in rows[1:] for j in range(1, q)]


def coordinates(terms: Terms, p: int, q: int, n: int) -> Quiet[list[int]]:
    """The same, as a work that can be stopped."""
    yield TICK
    return canonical(terms, p, q, n)
