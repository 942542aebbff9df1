from primality.algorithms.workings.bezout.steps import (
    BezoutLine,
    BezoutStep,
    Combination,
    Identity,
    Inverse,
    InverseFound,
    NoInverse,
    SharedFactor,
)
from primality.algorithms.workings.lines import shrinking
from primality.core.generators import Narrated


def extended_euclid(a: int, b: int) -> Narrated[BezoutLine, tuple[int, int, int]]:
    """g = gcd(a, b), with x and y for which g = ax + by.

    Each line has a remainder r = ax + by. The next line is the one before
    last, less q times the last.
    """
    before = abs(a), -1 if a < 0 else 1, 0
    yield BezoutLine(None, *before, a, b, None)
    last = abs(b), 0, -1 if b < 0 else 1
    yield BezoutLine(None, *last, a, b, None)
    while last[0] != 0:
        (r0, x0, y0), (r1, x1, y1) = before, last
        q = r0 // r1
        r, x, y = r0 - q * r1, x0 - q * x1, y0 - q * y1
        yield BezoutLine(q, r, x, y, a, b, (before, last))
        before, last = last, (r, x, y)
        yield shrinking(r1, max(abs(a), abs(b)))
    return before


def bezout(a: int, b: int) -> Narrated[BezoutStep, Identity]:
    g, x, y = yield from extended_euclid(a, b)
    yield Combination(g, x, y, a, b)
    return Identity(g, x, y, a, b)


def inverse(a: int, n: int) -> Narrated[BezoutStep, Inverse | NoInverse]:
    """If nx + ay = 1, then ay ≡ 1 (mod n). If a and n share a factor, it
    divides every ay mod n, so none of those is 1."""
    g, _, y = yield from extended_euclid(n, a % n)
    if g != 1:
        yield SharedFactor(g, a, n)
        return NoInverse(None, g, a, n)
    value = y % n
    yield InverseFound(value, y, a, n)
    return Inverse(value, a, n)
