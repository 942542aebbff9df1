"""Perfect powers, after Bernstein, "Detecting perfect powers in essentially linear time" (1998)."""

from collections.abc import Iterator
from math import isqrt

from primality.arithmetic.integers import split_power
from primality.arithmetic.sieve import primes_up_to
from primality.core.generators import TICK, Quiet

WHOLE_ROOTS_BELOW = 2**128
_CHECK_MODULUS = 2**61 - 1


def _two_adic_root(n: int, k: int, bits: int) -> int:
    """The only x < 2^bits with x^k ≡ n (mod 2^bits), for odd n and odd k.

    Newton's step y ← y + y(1 − n y^k)/k doubles the number of correct low bits of y = n^(−1/k).
    """
    y, known = 1, 1
    while known < bits:
        known = min(2 * known, bits)
        modulus = 1 << known
        error = 1 - (n & modulus - 1) * pow(y, k, modulus)
        y = (y + y * error * pow(k, -1, modulus)) & modulus - 1
    mask = (1 << bits) - 1
    return (n & mask) * pow(y, k - 1, mask + 1) & mask


def _whole_root(n: int, k: int) -> int:
    """⌊n^(1/k)⌋, by Newton's method from above."""
    x = 1 << -(-n.bit_length() // k)
    while (lower := ((k - 1) * x + n // x ** (k - 1)) // k) < x:
        x = lower
    return x


def candidate_roots(n: int) -> Iterator[tuple[int, int, bool]]:
    """For each prime k ≤ lg n that could serve: k, the one b that could have b^k = n, and whether it has.

    A k-th root has only 1/k of the bits of n, so for a long n it is found at that low precision. The exact power
    is computed only to confirm a candidate that already agrees modulo a large prime.
    """
    twos, odd = split_power(n)
    residue = odd % _CHECK_MODULUS
    for k in primes_up_to(n.bit_length() - 1):
        if k == 2 or n < WHOLE_ROOTS_BELOW:
            root = isqrt(n) if k == 2 else _whole_root(n, k)
            yield k, root, root**k == n
        elif twos % k == 0:
            root = _two_adic_root(odd, k, -(-odd.bit_length() // k))
            yield k, root << twos // k, pow(root, k, _CHECK_MODULUS) == residue and root**k == odd


def perfect_power(n: int) -> Quiet[tuple[int, int] | None]:
    """(b, k) with n = b^k and k prime, if there is such a pair for n ≥ 2."""
    for k, root, exact in candidate_roots(n):
        if exact:
            return root, k
        yield TICK
    return None
