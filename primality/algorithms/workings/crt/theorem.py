from primality.algorithms.workings.bezout.theorem import extended_euclid
from primality.algorithms.workings.crt.steps import (
    Clash,
    CrtStep,
    FirstCongruence,
    Joined,
    NoSolution,
    Solution,
    Solved,
    Substituted,
)
from primality.core.generators import Narrated, value_only


def chinese_remainder(*numbers: int) -> Narrated[CrtStep, Solution | NoSolution]:
    """The numbers are a residue and a modulus for each congruence.

    x ≡ a (mod m) and x ≡ b (mod n) have a solution iff g = gcd(m, n) divides
    b − a. The solution is then unique modulo mn/g.
    """
    first, m, *rest = numbers
    a = first % m
    yield FirstCongruence(a, m)
    for i in range(0, len(rest), 2):
        b, n = rest[i], rest[i + 1]
        g, inverse, _ = yield from value_only(extended_euclid(m, n))
        difference = (b - a) % n
        yield Substituted(difference, g, a, m, b, n)
        if difference % g != 0:
            yield Clash(g, difference, m, n)
            return NoSolution(None, g, a, m, b, n)
        t = difference // g * inverse % (n // g)
        yield Solved(t, inverse % (n // g), m // g, difference // g, g, n // g)
        before, a, m = (a, m), a + m * t, m * n // g
        yield Joined(a, m, t, before)
    return Solution(a, m)
