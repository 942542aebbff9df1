from itertools import count
from math import gcd

from primality.algorithms.factoring.methods.polynomial import Polynomial
from primality.algorithms.factoring.methods.rho.steps import Moved, SameCycle, WalkBegun
from primality.algorithms.factoring.methods.steps import Failure
from primality.core.generators import Narrated


def rho(n: int, start: int, polynomial: Polynomial) -> Narrated[WalkBegun | Moved | Failure, int | None]:
    """After i rounds, x is the i-th value of the sequence and y the 2i-th.
    They agree modulo a prime p | n after about √p rounds (Floyd)."""
    f = polynomial.modulo(n)
    x = y = start % n
    yield WalkBegun(x, str(polynomial), polynomial)
    for i in count(1):
        old_x, old_y = x, y
        x = f(x)
        y = f(f(y))
        d = gcd(x - y, n)
        yield Moved(i, old_x, old_y, x, y, d, n)
        if d > 1:
            break
    if d == n:
        yield SameCycle()
        return None
    return d
