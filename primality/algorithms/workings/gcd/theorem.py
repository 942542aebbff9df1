from primality.algorithms.workings.gcd.steps import EuclidLine, GcdStep, LastDivisor
from primality.algorithms.workings.lines import Value, shrinking
from primality.core.generators import Narrated


def euclid(x: int, y: int) -> Narrated[GcdStep, Value]:
    """If a = qb + r, then whatever divides a and b divides b and r, and the
    other way round. So gcd(a, b) = gcd(b, r)."""
    b, a = sorted([abs(x), abs(y)])
    largest = a
    while b != 0:
        q, r = divmod(a, b)
        yield EuclidLine(a, b, q, r)
        a, b = b, r
        yield shrinking(a, largest)
    yield LastDivisor(a, x, y)
    return Value(a)
