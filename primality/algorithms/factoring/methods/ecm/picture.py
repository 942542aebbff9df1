"""What the additions modulo n do modulo the prime that they will find."""

from collections.abc import Sequence
from functools import lru_cache

from primality.algorithms.factoring.methods.ecm.steps import Added, CurveChosen, NoInverse, multiple
from primality.algorithms.factoring.methods.ecm.theorem import on_curve
from primality.arithmetic.integers import small_factors
from primality.reports.curves import Affine, curve_picture
from primality.reports.shapes import Diagram

DRAWN_BELOW = 10**7
MOST_ADDITIONS = 500
_LARGEST_BOUND = 100


@lru_cache(maxsize=4)
def _hidden_prime(n: int, a: int, b: int, point: Affine, bound: int) -> int:
    """The prime that this curve finds soon, or else the least."""
    found = [step.d for step in on_curve(n, a, b, point, min(bound, _LARGEST_BOUND)) if isinstance(step, NoInverse)]
    return min(small_factors(found[0] if found else n))


def hidden_curve(curve: CurveChosen, additions: Sequence[Added | NoInverse]) -> Diagram | None:
    if curve.n >= DRAWN_BELOW or curve.d > 1:
        return None
    p = _hidden_prime(curve.n, curve.a, curve.b, curve.point, curve.bound)
    if p * p > DRAWN_BELOW:
        return None
    route: list[tuple[str, Affine | None]] = [("P", (curve.point[0] % p, curve.point[1] % p))]
    for step in additions:
        if isinstance(step, Added):
            route.append((multiple(step.m, step.k), (step.x % p, step.y % p)))
        elif step.run % p == 0 and step.rise % p:  # the line is upright; 0/0 would be a tangent
            route.append((multiple(step.m, step.k), None))
    return curve_picture(f"The curve {curve.equation}, modulo the hidden factor {p}", curve.a, curve.b, p, route)
