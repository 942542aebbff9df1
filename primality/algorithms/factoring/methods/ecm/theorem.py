from collections.abc import Iterator
from math import gcd

from primality.algorithms.factoring.methods.ecm.montgomery import fast_curves
from primality.algorithms.factoring.methods.ecm.steps import (
    Added,
    CurveChosen,
    CurveStep,
    EveryCurveFailed,
    NoInverse,
    PointAtInfinity,
    PointSurvived,
    SingularCurve,
)
from primality.algorithms.factoring.methods.steps import Failure
from primality.core.generators import Narrated

MOST_CURVES = 1000
BOUND_FOR_ONE_CURVE = 10_000
PLAIN_CURVES = 8
LONG = 2**80

Pair = tuple[int, int]


def ecm(n: int, curve: Pair | None, point: Pair, bound: int | None) -> Narrated[CurveStep | Failure, int | None]:
    """Modulo a prime p | n, the points of a curve form a group. If its size
    divides k!, then working out k!P divides by a multiple of p."""
    if curve is None:
        return (yield from curve_after_curve(n, point, bound))
    a, b = curve
    bound = bound or BOUND_FOR_ONE_CURVE
    d = yield from on_curve(n, a, b, point, bound)
    if 1 < d < n:
        return d
    if (4 * a**3 + 27 * b**2) % n == 0:
        yield SingularCurve()
    elif d == n:
        yield PointAtInfinity()
    else:
        yield PointSurvived(bound)
    return None


def on_curve(n: int, a: int, b: int, point: Pair, bound: int) -> Narrated[CurveStep, int]:
    """The first gcd with n that is not 1, on the way from P to bound!·P
    on y² = x³ + ax + b. If there is none, 1."""
    d = gcd(4 * a**3 + 27 * b**2, n)
    yield CurveChosen(a, b, point, bound, d, n)
    if d > 1:
        return d
    x, y = point[0] % n, point[1] % n
    for i, (k, m) in enumerate(additions(bound), 1):
        if m == 2:
            Q = x, y  # this is (k − 1)!·P, and (x, y) is about to be mQ
        x1, y1 = x, y
        x2, y2 = Q if m % 2 else (x, y)
        # The slope of the tangent, or of the line through the two points.
        rise, run = (3 * x1**2 + a, y1 + y2) if x1 == x2 else (y2 - y1, x2 - x1)
        rise, run = rise % n, run % n
        d = gcd(run, n)
        if d > 1:
            yield NoInverse(i, k, m, rise, run, d, n)
            return d
        s = rise * pow(run, -1, n) % n
        x = (s * s - x1 - x2) % n
        y = (s * (x1 - x) - y1) % n
        yield Added(i, k, m, rise, run, x1, y1, x2, s, x, y, n)
    return 1


def additions(bound: int) -> Iterator[Pair]:
    """For each k, the multiples m that lead from Q to kQ. An even m is
    reached by doubling, and an odd one by adding Q: 2, 3, 6, 12, 13."""
    for k in range(2, bound + 1):
        m = 1
        for bit in bin(k)[3:]:
            yield k, (m := 2 * m)
            if bit == "1":
                yield k, (m := m + 1)


def curve_after_curve(n: int, point: Pair, bound: int | None) -> Narrated[CurveStep | Failure, int | None]:
    """The curves through the point with a = 1, 2, 3, … Each has groups of
    other sizes, and unless a bound is given, each is followed further."""
    x, y = point
    for a in range(1, MOST_CURVES + 1):
        if a > PLAIN_CURVES and n > LONG and not bound:
            return (yield from fast_curves(n))
        b = y**2 - x**3 - a * x
        d = yield from on_curve(n, a, b, point, bound or 20 * a)
        if 1 < d < n:
            return d
    yield EveryCurveFailed(MOST_CURVES)
    return None
