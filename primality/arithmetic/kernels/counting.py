"""Legendre's count of the primes, arranged so that each prime changes few numbers.

S(v) is how many of 2, …, v the sieve has left standing. The prime p crosses out pm for each m from p to v/p that still
stands, so it takes S(v/p) − S(p − 1) off S(v). Only two kinds of v are ever needed. For v up to √x we really sieve.
The others are x/k, and once p has had its turn, only the k whose primes are all above p.
"""

from bisect import bisect_right
from itertools import accumulate
from math import isqrt, log

from primality.arithmetic.sieve import primes_up_to
from primality.core.generators import Progress, Quiet


def crossed_out(x: int) -> Quiet[list[int]]:
    """For each prime up to √x, how many numbers up to x it is the first to cross out. x is at least 1.

    >>> from primality.core.generators import finish
    >>> finish(crossed_out(100))
    [49, 16, 6, 3]
    """
    root = isqrt(x)
    if root < 2:
        return []
    # 2 has had its turn. So S(v) is small[(v − 1) // 2], and place i stands for 2i + 1, but place 0 for 2.
    standing = bytearray(b"\1") * ((root + 1) // 2)
    small = list(accumulate(standing))
    kept = list(range(3, root + 1, 2))
    large = {k: (x // k + 1) // 2 for k in kept}
    crossed = [x // 2 - 1]
    for smaller, p in enumerate(primes_up_to(root)[1:], 1):
        crossed.append(large[p] - smaller)
        if p * p <= root:
            kept = [k for k in kept if k % p]
        quotient = x // p
        first, middle, end = (bisect_right(kept, k) for k in (p, max(p, root // p), quotient // p))
        for k in kept[first : min(middle, end)]:
            large[k] -= large[k * p] - smaller
        for k in kept[middle:end]:
            large[k] -= small[(quotient // k - 1) >> 1] - smaller
        if p * p <= root:
            standing[p * p // 2 :: p] = bytes(len(standing[p * p // 2 :: p]))
            small = list(accumulate(standing))
        if first < end:
            yield Progress(min(0.99, (3 * log(p) / log(x)) ** 2))
    return crossed
