"""The second half of ECPP: a curve with a given order, and a point on it that proves the step."""

from collections.abc import Iterator
from math import gcd, isqrt
from random import Random

from primality.algorithms.testing.general.ecpp.search import Order, traces
from primality.arithmetic.class_polynomial import class_factor
from primality.arithmetic.integers import jacobi
from primality.arithmetic.kernels import curve_multiple, power
from primality.arithmetic.modular import NotAFieldError, SquareRoots, inverse, root_of
from primality.certificates.model import Ecpp
from primality.core.generators import Quiet, silently

_TRIES = 400


def proves(block: Ecpp) -> Quiet[bool]:
    """Whether U = (m/q) P has order q modulo every prime factor of n: U is finite, and (q − 1) U = −U.

    If U = (x/z², y/z³), then (x, y) is the same point on the isomorphic curve with a z⁴, which saves a division.
    """
    n, q = block.n, block.q
    x, y, z = yield from silently(curve_multiple(block.x, block.y, block.m // q, block.a, n))
    if z == 0:
        return False
    px, py, pz = yield from silently(curve_multiple(x, y, q - 1, block.a * pow(z, 4, n) % n, n))
    if (px - x * pz**2) % n or (py + y * pz**3) % n:
        return False
    return gcd(6 * (4 * block.a**3 + 27 * block.b**2) * z * pz % n, n) == 1


def _twists(order: Order, j: int, random: Random) -> Iterator[Ecpp]:
    """Curves with invariant j, each with a point, going through the twists in turn.

    With c = x³ + ax + b, the point (cx, c²) lies on y² = x³ + ac²x + bc³. That is the same curve if c is a
    square and its quadratic twist if not, so no square root is needed.
    """
    n, size = order.n, order.discriminant.size
    k = j * inverse(1728 - j, n) % n if size > 4 else 0
    at_random = size <= 4 and n >> 64  # a long Jacobi symbol costs more than `_may_have_the_order`
    for attempt in range(_TRIES):
        if attempt % 2 == 0:
            g = random.randrange(1, n)
            a, b = {3: (0, g), 4: (g, 0)}.get(size, (3 * k, 2 * k))
        for _ in range(50):
            x = random.randrange(n)
            c = (x**3 + a * x + b) % n
            if (c and at_random) or jacobi(c, n) == (-1) ** attempt:
                yield Ecpp(n, order.q, a * c * c % n, b * c**3 % n, order.m, c * x % n, c * c % n)
                break


def _may_have_the_order(order: Order, curve: Ecpp) -> Quiet[bool]:
    """D = −3 and −4 have six and four twists, whose traces differ modulo n by a root of unity that one power gives.

    The trace to start from is that of y² = x³ + 1 or y² = x³ − x, the only one whose order 12 or 8 divides.
    """
    n, size, wanted = order.n, order.discriminant.size, order.n + 1 - order.m
    if size > 4:
        return True
    twists, torsion, coefficient = (6, 12, curve.b) if size == 3 else (4, 8, -curve.a % n)
    plain = (t for t in traces(size, wanted, isqrt((4 * n - wanted**2) // size)) if (n + 1 - t) % torsion == 0)
    unit = yield from silently(power(coefficient, (n - 1) // twists, n))
    return any((t * unit - wanted) % n == 0 for t in plain)


def curve_for(order: Order, roots: SquareRoots) -> Quiet[Ecpp | None]:
    """The step of the proof that this order stands for. It is always found if n and q are large primes."""
    random = Random(order.m)
    try:
        yield from roots.prepare(order.discriminant.primes)
        j = yield from root_of((yield from class_factor(order.discriminant, roots.known, order.n)), roots, random)
        for block in _twists(order, j, random):
            if (yield from _may_have_the_order(order, block)) and (yield from proves(block)):
                return block
    except NotAFieldError:
        pass
    return None
