from itertools import count

from primality.algorithms.workings.parts import PrimePowers, primes_of
from primality.algorithms.workings.square_roots.squarings import squarings_to_one
from primality.algorithms.workings.square_roots.steps import (
    Correction,
    CriterionOfEuler,
    DividesIt,
    FirstGuess,
    Lifted,
    NoRoot,
    OddSquare,
    Roots,
    RootsJoined,
    RootsModulo,
    RootStep,
    within_limit,
)
from primality.arithmetic.integers import jacobi, signed, split_power
from primality.arithmetic.interim import power
from primality.core.generators import Narrated


def square_roots(a: int, n: int) -> Narrated[RootStep, Roots | NoRoot]:
    """x² ≡ a (mod n) iff that holds modulo each prime power in n."""
    primes = yield from primes_of(n)
    yield PrimePowers(n, len(primes), primes)
    each = {}
    for p, k in primes.items():
        each[p**k] = found = yield from modulo_prime_power(a % p**k, p, k)
        if not found:
            return NoRoot(None, [], p**k, a, n)
        yield RootsModulo(found, len(found), a % p**k, p**k)
    roots, m = [0], 1
    for q, found in each.items():
        within_limit(len(roots) * len(found), n)
        inverse = pow(m, -1, q)
        roots = sorted(x + m * ((y - x) * inverse % q) for x in roots for y in found)
        if m > 1:
            yield RootsJoined(roots, len(roots), m, q)
        m *= q
    return Roots(roots[0], roots, a, n)


def modulo_prime_power(a: int, p: int, k: int) -> Narrated[RootStep, list[int]]:
    """Write a = p^v u. A square has an even v, and then x = p^(v/2) y, where
    y² ≡ u modulo p^(k−v)."""
    v, u = split_power(a, p) if a else (k + k % 2, 0)
    if v > 0:
        yield DividesIt(v, u, p, k)
    if v % 2 == 1:
        return []
    if a == 0:
        within_limit(p ** (k // 2), p**k)
        return list(range(0, p**k, p ** (v // 2)))
    units = yield from (modulo_power_of_two(u, k - v) if p == 2 else modulo_odd_power(u, p, k - v))
    within_limit(len(units) * p ** (v // 2), p**k)
    return sorted(p ** (v // 2) * x for y in units for x in range(y, p ** (k - v // 2), p ** (k - v)))


def modulo_odd_power(a: int, p: int, k: int) -> Narrated[RootStep, list[int]]:
    """Hensel's lemma: Newton's step for x² − a turns a root modulo m into one
    modulo m². The roots are ±x."""
    symbol = signed((yield from power(a % p, (p - 1) // 2, p)), p)
    yield CriterionOfEuler(symbol, a % p, p)
    if symbol != 1:
        return []
    x, m = (yield from tonelli_shanks(a % p, p)), p
    while m < p**k:
        before, m = x, min(m * m, p**k)
        x = (x - (x * x - a) * pow(2 * x, -1, m)) % m
        yield Lifted(x, before, a % m, m, p)
    return [x, m - x]


def tonelli_shanks(a: int, p: int) -> Narrated[RootStep, int]:
    """Write p − 1 = 2^s d with d odd. Always x² ≡ at, and each round lowers
    the order of t, which is a power of 2, until t = 1."""
    s, d = split_power(p - 1)
    x = yield from power(a, (d + 1) // 2, p)
    t = yield from power(a, d, p)
    yield FirstGuess(x, t, (d + 1) // 2, a, p)
    z = next(z for z in count(2) if jacobi(z, p) == -1)
    c = yield from power(z, d, p)  # its order is 2^s
    while t != 1:
        i = yield from squarings_to_one(t, p)
        b = yield from power(c, 2 ** (s - i - 1), p)
        x, t, c, s = x * b % p, t * b * b % p, b * b % p, i
        yield Correction(b, x, t, z, p)
    return x


def modulo_power_of_two(a: int, k: int) -> Narrated[RootStep, list[int]]:
    """Every odd square is 1 modulo 8. From there on, if x is a root modulo m,
    then x or x + m/2 is one modulo 2m."""
    m = min(8, 2**k)
    yield OddSquare(a % m, a, m)
    if a % m != 1:
        return []
    x = 1
    while m < 2**k:
        before, x, m = x, x if (x * x - a) % (2 * m) == 0 else x + m // 2, 2 * m
        yield Lifted(x, before, a % m, m, 2)
    return [1] if k == 1 else sorted({x, m - x, (x + m // 2) % m, (m // 2 - x) % m})
