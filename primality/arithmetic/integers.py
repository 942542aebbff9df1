"""Elementary functions of integers."""

from math import gcd, isqrt

from primality.core.generators import TICK, Quiet


def split_power(n: int, p: int = 2) -> tuple[int, int]:
    """(k, m) with n = p^k m and m not divisible by p, for n ≠ 0.

    >>> split_power(560)
    (4, 35)
    """
    if p == 2:
        k = (n & -n).bit_length() - 1
        return k, n >> k
    k = 0
    while n % p == 0:
        n //= p
        k += 1
    return k, n


def signed(x: int, n: int) -> int:
    """x mod n, with n − 1 written as −1."""
    x %= n
    return -1 if x == n - 1 else x


def _reciprocate(a: int, n: int, until: int) -> tuple[int, int, int]:
    """(sign, b, m) with (a/n) = sign · (b/m), where b ≤ until."""
    sign = 1
    while a > until:
        if not a & 1:
            twos = (a & -a).bit_length() - 1
            a >>= twos
            if twos & 1 and n & 7 in (3, 5):
                sign = -sign
        if a & 3 == 3 and n & 3 == 3:
            sign = -sign
        a, n = n % a, a
    return sign, a, n


def jacobi(a: int, n: int) -> int:
    """The Jacobi symbol (a/n) for odd n > 0, by quadratic reciprocity.

    >>> jacobi(2, 561), jacobi(3, 561), jacobi(13, 561)
    (1, 0, -1)
    """
    sign, _, common = _reciprocate(a % n, n, 0)
    return sign if common == 1 else 0


def long_jacobi(a: int, n: int) -> Quiet[int]:
    """The Jacobi symbol in pieces, for an a that may be as long as n."""
    sign, a = 1, a % n
    while a.bit_length() > 4096:
        flip, a, n = _reciprocate(a, n, a >> 512)
        sign *= flip
        yield TICK
    return sign * jacobi(a, n)


def is_square(n: int) -> bool:
    return n >= 0 and isqrt(n) ** 2 == n


def proper_factor(a: int, n: int) -> int | None:
    """gcd(a, n), unless that is 1 or n."""
    g = gcd(a, n)
    return g if 1 < g < n else None


def small_factors(n: int) -> dict[int, int]:
    """The factorisation {prime: exponent} of a small n ≥ 1, by trial division.

    >>> small_factors(560)
    {2: 4, 5: 1, 7: 1}
    """
    factors: dict[int, int] = {}
    p = 2
    while p * p <= n:
        if n % p == 0:
            factors[p], n = split_power(n, p)
        p += 1 if p == 2 else 2
    if n > 1:
        factors[n] = 1
    return factors


def meets_korselt(n: int, factors: dict[int, int]) -> bool:
    """Whether n is squarefree, with p − 1 dividing n − 1 for each prime p | n. Such composites are Carmichael's."""
    return all(k == 1 and (n - 1) % (p - 1) == 0 for p, k in factors.items())


def is_small_prime(n: int) -> bool:
    """For the auxiliary primes that tests choose for themselves."""
    return n > 1 and small_factors(n) == {n: 1}


def divisors(n: int) -> list[int]:
    """The divisors of a small n, ascending."""
    found = [1]
    for p, k in small_factors(n).items():
        found = [d * p**i for d in found for i in range(k + 1)]
    return sorted(found)


def totient(r: int) -> int:
    """Euler's φ(r) for a small r."""
    for p in small_factors(r):
        r -= r // p
    return r


def order(a: int, r: int) -> int:
    """The least k ≥ 1 with a^k ≡ 1 (mod r), for a small r coprime to a.

    >>> order(1009, 107)
    106
    """
    a %= r
    k = totient(r)
    for p in small_factors(k):
        while k % p == 0 and pow(a, k // p, r) == 1:
            k //= p
    return k


def primitive_root(q: int) -> int:
    """The least generator modulo a small prime q."""
    exponents = [(q - 1) // p for p in small_factors(q - 1)]
    return next(g for g in range(1, q) if all(pow(g, e, q) != 1 for e in exponents))
