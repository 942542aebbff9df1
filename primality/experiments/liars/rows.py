"""Which bases lie about a composite: one by one, and counted by formula."""

from math import gcd, prod
from typing import Literal

from primality.algorithms.factoring import Budget, factorise
from primality.arithmetic.integers import jacobi, split_power
from primality.core.digits import abbreviated
from primality.core.errors import InputError
from primality.core.generators import Progress, Work
from primality.experiments.experiment import Row, whole, yielding

MAP_LIMIT = 200_000

Kind = Literal["strong-liar", "euler-liar", "fermat-liar", "witness", "shares-factor"]


class Base(Row):
    base: int
    role: Kind
    """The strongest test that it fools. Each kind of liar also fools the tests after it."""


class LiarCounts(Row):
    """Among the bases 1 … n − 1. Each count includes those after it."""

    n: int
    factors: dict[int, int]
    coprime: int
    fermat: int
    euler: int
    strong: int


def role_of(a: int, n: int) -> Kind:
    """What base a does for the odd number n."""
    if gcd(a, n) > 1:
        return "shares-factor"
    s, d = split_power(n - 1)
    x = pow(a, d, n)
    if x in (1, n - 1):
        return "strong-liar"
    for _ in range(s - 1):
        x = x * x % n
        if x == n - 1:
            return "strong-liar"
    if x * x % n != 1:
        return "witness"
    return "euler-liar" if x == 1 == jacobi(a, n) else "fermat-liar"


def fools_euler(a: int, n: int) -> bool:
    return role_of(a, n) in ("strong-liar", "euler-liar")


def fools_strong(a: int, n: int) -> bool:
    return role_of(a, n) == "strong-liar"


def _odd(given: int | str, most: int | None = None) -> int:
    n = whole("Number", given, 3, most)
    if n % 2 == 0:
        raise InputError("Number: Euler's test and the strong test need an odd number.")
    return n


@yielding(Base)
def witness_map(n: int | str) -> Work[None]:
    """The role of every base from 1 to n − 1."""
    n = _odd(n, MAP_LIMIT)
    for a in range(1, n):
        yield Base(a, role_of(a, n))
        if a % 512 == 0:
            yield Progress(a / n)


@yielding(LiarCounts)
def liar_counts(n: int | str, budget: float = 20) -> Work[None]:
    """One row, from Monier's formulas (Kranakis, theorems 16.1 and 17.1). It needs the factors of n.

    >>> row = next(liar_counts(561))
    >>> row.coprime, row.fermat, row.euler, row.strong
    (320, 320, 80, 10)
    """
    n = _odd(n)
    found = yield from factorise(n, Budget(budget))
    if found.cofactor > 1:
        raise InputError(
            f"The counts need the factors of n, and {abbreviated(found.cofactor, 30)} did not split within the budget."
        )
    primes = found.primes
    s, d = split_power(n - 1)
    twos = {p: split_power(p - 1)[0] for p in primes}
    least, r = min(twos.values()), len(primes)
    euler = prod(gcd((n - 1) // 2, p - 1) for p in primes)
    if least == s:
        euler *= 2
    elif any(twos[p] < s and k % 2 for p, k in primes.items()):
        euler //= 2
    strong = (1 + (2 ** (r * least) - 1) // (2**r - 1)) * prod(gcd(d, p - 1) for p in primes)
    coprime = prod(p ** (k - 1) * (p - 1) for p, k in primes.items())
    yield LiarCounts(n, primes, coprime, prod(gcd(n - 1, p - 1) for p in primes), euler, strong)
