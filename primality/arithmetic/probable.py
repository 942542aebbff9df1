"""Baillie-PSW with no evidence: the screen for candidates and cofactors, and the everyday call.

`algorithms/testing/probable/baillie_psw` is the same test as the textbook states it, with its working shown.
No composite below 2^64 passes (Feitsma and Galway listed the base-2 pseudoprimes), and none is known above.
"""

from math import gcd, prod

from primality.arithmetic import gmp
from primality.arithmetic.chains import is_long, leap_in_lucas_terms, leap_in_squares
from primality.arithmetic.integers import is_square, split_power
from primality.arithmetic.kernels import lucas_sequence, power
from primality.arithmetic.sieve import primes_up_to
from primality.core.generators import Progress, Quiet, part, silently

PROVEN_BELOW = 2**64

_SINCLAIR_BASES = (325, 9375, 28178, 450775, 9780504, 1795265022)
"""No composite below 2^64 is a strong pseudoprime to 2 and to all of these (Sinclair, from the same list)."""
_TABLE_BOUND = 1 << 12
_TABLE = frozenset(primes_up_to(_TABLE_BOUND))
_TINY = prod(primes_up_to(23))
_SMALL = prod(primes_up_to(200)) // _TINY
_MEDIUM = prod(_TABLE) // prod(primes_up_to(200))


def selfridge_discriminant(n: int) -> int:
    """The first D of 5, −7, 9, −11, … that shares a proper factor with the odd n, or has (D/n) = −1.

    For a square n the search ends only at a factor, so callers rule squares out first.
    """
    d = 5
    while (symbol := gmp.jacobi(d, n)) == 1 or (symbol == 0 and d % n == 0):
        d = -d - 2 if d > 0 else 2 - d
    return d


def _chain_passes(x: int, s: int, n: int) -> bool:
    """Whether x = 1, or one of x, x², …, x^(2^(s−1)) is −1."""
    if x == 1:
        return True
    for _ in range(s):
        if x == n - 1:
            return True
        x = x * x % n
    return False


def passes_strong_test(n: int, a: int) -> bool:
    s, d = split_power(n - 1)
    return _chain_passes(pow(a, d, n), s, n)


def _strong_lucas(n: int) -> bool:
    """The strong Lucas test with P = 1, at two products a bit.

    If α and β are the roots of x² − x + Q, then γ = α/β has norm 1 and trace 1/Q − 2. The test asks
    whether γ^d = ±1 or some γ^(d 2^r) = −1, which W_k = γ^k + γ^−k answers with no powers of Q.
    """
    discriminant = selfridge_discriminant(n)
    q = (1 - discriminant) // 4
    if gmp.gcd(discriminant * q, n) != 1:
        return False
    trace = (pow(q, -1, n) - 2) % n
    s, d = split_power(n + 1)
    w, following = trace, (trace * trace - 2) % n
    for bit in bin(d)[3:]:
        if bit == "1":
            w, following = (w * following - trace) % n, (following * following - 2) % n
        else:
            w, following = (w * w - 2) % n, (w * following - trace) % n
    if (w == 2 and following == trace) or (w == n - 2 and following == -trace % n):
        return True
    for _ in range(s - 1):
        if w == 0:
            return True
        w = (w * w - 2) % n
    return False


def has_small_factor(n: int) -> bool:
    """A cheap screen for n above 4096. Larger n, whose tests cost more, are screened further."""
    return gcd(_TINY, n % _TINY) != 1 or gmp.gcd(_SMALL, n) != 1 or (n >> 128 != 0 and gmp.gcd(_MEDIUM, n) != 1)


def is_probable_prime(n: int) -> bool:
    """Baillie-PSW in one piece."""
    if n <= _TABLE_BOUND:
        return n in _TABLE
    if has_small_factor(n):
        return False
    if gmp.pending:
        gmp.expect(3e-5 + 4e-12 * n.bit_length() ** 3)
    n = gmp.integer(n)
    s, d = split_power(n - 1)
    if not _chain_passes(pow(2, d, n), s, n):
        return False
    if gmp.loaded and n < PROVEN_BELOW:
        # On GMP, six more powers of one word cost less than a Lucas sequence, and are just as exact.
        return all(_chain_passes(pow(a, d, n), s, n) or a % n == 0 for a in _SINCLAIR_BASES)
    return not is_square(n) and _strong_lucas(n)


def probable_prime(n: int) -> Quiet[bool]:
    """Baillie-PSW on the kernels, for numbers large enough that it must be interruptible."""
    if n.bit_length() <= 128:
        return is_probable_prime(n)
    if has_small_factor(n):
        return False
    return (yield from silently(unscreened_probable_prime(n)))


def unscreened_probable_prime(n: int) -> Quiet[bool]:
    """The two tests of Baillie-PSW, for a large odd n whose small factors were already sought."""
    s, d = split_power(n - 1)
    turn = (1 - s / n.bit_length()) / 4
    x = yield from part(power(2, d, n), 0, turn)
    if x != 1:
        i, x = (yield from part(leap_in_squares(x, s - 1, n), turn, 0.25)) if is_long(s, n) else (0, x)
        for _ in range(i, s - 1):
            if x in (1, n - 1):
                break
            x = x * x % n
            yield Progress(0.25)
        if x != n - 1:
            return False
    if is_square(n):
        return False
    discriminant = selfridge_discriminant(n)
    if gcd(discriminant, n) != 1:
        return False
    s, d = split_power(n + 1)
    u, v, qk = yield from part(lucas_sequence(1, (1 - discriminant) // 4, d, n), 0.25, 1)
    i, (v, qk) = (yield from silently(leap_in_lucas_terms(v, qk, s - 1, n))) if is_long(s, n) else (0, [v, qk])
    for _ in range(i, s):
        if u == 0 or v == 0:
            return True
        v, qk = (v * v - 2 * qk) % n, qk * qk % n
        yield Progress(1)
    return False
