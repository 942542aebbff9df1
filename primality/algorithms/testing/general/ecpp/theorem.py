from collections.abc import Sequence
from math import gcd, isqrt
from random import Random

from primality.algorithms.testing.endings import Certified, Composite, Prime
from primality.algorithms.testing.general.ecpp.chain import Chain, chain_from
from primality.algorithms.testing.general.ecpp.curves import (
    Curve,
    Point,
    doublings_and_additions,
    j_invariant,
    may_have_the_order,
    twists,
)
from primality.algorithms.testing.general.ecpp.search import Order
from primality.algorithms.testing.general.ecpp.steps import (
    IN_DETAIL_BELOW,
    Affine,
    ChainEnds,
    CurveBuilt,
    CurveFound,
    CurveStep,
    DeadEnd,
    Descent,
    EcppStep,
    Multiple,
    NoChain,
    NoCurve,
    ProvedByCurves,
    ProvedWithoutCurves,
)
from primality.algorithms.testing.probable.baillie_psw.theorem import baillie_psw
from primality.arithmetic.integers import is_square
from primality.arithmetic.modular import NotAFieldError, SquareRoots
from primality.arithmetic.probable import PROVEN_BELOW
from primality.certificates.model import Ecpp, Small
from primality.core.generators import Narrated, Quiet

SMALLEST_CURVE = 10_000


def ecpp(n: int, saved: Sequence[Sequence[int]] = ()) -> Narrated[EcppStep, Certified | Composite | NoCurve]:
    """Goldwasser and Kilian: if a curve modulo n has a point of prime order
    q > (∜n + 1)², n is prime.

    Modulo a prime p ≤ √n, Hasse's bound leaves no room for such a point.
    Atkin and Morain, "Elliptic curves and primality proving" (1993), get
    the curve's order from 4n = u² + |D| v² and build the curve afterwards.
    The search assumes that n is prime, so Baillie-PSW comes first.
    """
    screen = yield from baillie_psw(n, screening=n >= SMALLEST_CURVE)
    if isinstance(screen, Composite):
        return screen
    if n >= SMALLEST_CURVE and (curves := (yield from atkin_morain(n, saved))):
        return ProvedByCurves(curves)
    return ProvedWithoutCurves([Small(n)]) if isinstance(screen, Prime) else NoCurve()


def atkin_morain(n: int, saved: Sequence[Sequence[int]] = ()) -> Narrated[CurveStep, list[Ecpp] | None]:
    """If 4N = t² + |D| v², some curve modulo a prime N has m = N + 1 − t
    points. Find such an m with a probable prime factor q > (∜N + 1)², and
    build the curve. Then N is prime if q is, so go on with N = q.

    A composite never gets such a chain. A q that has no m in reach is given
    up for another.
    """
    # Baillie-PSW would do below 2^64, but whoever asks for ECPP on a small
    # number wants to see curves.
    floor = PROVEN_BELOW if n >= PROVEN_BELOW else SMALLEST_CURVE
    with (yield from chain_from(n, floor, saved, curve_for, proves)) as chain:
        while not chain.is_complete:
            if chain.curve_is_due:
                dead_ends = yield from certify(chain)
            else:
                dead_ends = yield from descend(chain)
            if dead_ends and not chain.orders:
                yield NoChain()
                return None
            for _ in range(dead_ends):
                q = chain.retreat()
                yield DeadEnd(q)
        yield ChainEnds(chain.unproved)
        return chain.curves


def descend(chain: Chain) -> Narrated[Descent, int]:
    """One more order. If there is none, the last q is a dead end."""
    N = chain.unproved
    if not (order := (yield from chain.next_order())):
        return 1
    (h, size, _), t, q = order.discriminant, order.trace, order.q
    m = N + 1 - t
    assert is_square((4 * N - t * t) // size) and m % q == 0
    assert q > (isqrt(isqrt(N)) + 1) ** 2
    yield Descent(N, -size, h, m, q)
    return 0


def certify(chain: Chain) -> Narrated[CurveBuilt | Multiple | CurveFound, int]:
    """One more curve. If there is none, the orders that lack theirs are
    dead ends."""
    if not (curve := (yield from chain.next_curve())):  # from curve_for
        return chain.unbuilt
    N, a, b, x, y = curve.n, curve.a, curve.b, curve.x, curve.y
    assert (y * y - (x**3 + a * x + b)) % N == 0
    if chain.n < IN_DETAIL_BELOW:  # go through what `proves` has checked
        yield CurveBuilt(len(chain.curves), curve)
        U = yield from multiply(curve.m // curve.q, (x, y), "P", a, N)
        assert U is not None
        qU = yield from multiply(curve.q, U, "U", a, N)
        assert qU is None
    yield CurveFound(len(chain.curves), curve)
    return 0


def multiply(goal: int, start: Affine, name: str, a: int, N: int) -> Narrated[Multiple, Affine | None]:
    """goal · start: double for each bit of goal, and add for each 1.
    None is O, the sum of two points on a vertical line."""
    x, y = start
    for k in doublings_and_additions(goal):
        x2, y2 = start if k % 2 else (x, y)
        if x == x2 and (y + y2) % N == 0:
            yield Multiple(name, k, goal, None)
            return None
        # The slope of the tangent, or of the line through the two points.
        rise, run = (3 * x * x + a, 2 * y) if x == x2 else (y2 - y, x2 - x)
        slope = rise * pow(run, -1, N) % N
        x3 = (slope * slope - x - x2) % N
        x, y = x3, (slope * (x - x3) - y) % N
        yield Multiple(name, k, goal, (x, y))
    return x, y


def curve_for(order: Order, roots: SquareRoots) -> Quiet[Ecpp | None]:
    """The curves with D share a j-invariant, and one of its twists has m
    points. It is always found if N and q are large primes."""
    random = Random(order.m)
    try:
        j = yield from j_invariant(order, roots, random)
        for candidate in twists(order, j, random):
            if (yield from may_have_the_order(order, candidate)) and (yield from proves(candidate)):
                return candidate
    except NotAFieldError:
        pass
    return None


def proves(step: Ecpp) -> Quiet[bool]:
    """Whether U = (m/q) P has order q on y² = x³ + ax + b: U is finite, and
    (q − 1) U = −U."""
    N, a, b, m, q = step.n, step.a, step.b, step.m, step.q
    curve, P = Curve(a, N), Point(step.x, step.y)
    U = yield from curve.times(m // q, P)
    if not curve.is_finite(U):
        return False
    V = yield from curve.times(q - 1, U)
    smooth = gcd(6 * (4 * a**3 + 27 * b**2), N) == 1
    return curve.are_opposite(V, U) and curve.is_finite(V) and smooth
