"""Bounds that involve logarithms, rounded the safe way with no floating point."""

from fractions import Fraction

_PLACES = 64
_LN2_ABOVE = Fraction(693147180559945309417233, 10**24)


def lg_above(n: int) -> Fraction:
    """An upper bound on log₂ n, too large by less than 2^-60.

    Write n = 2^k x with 1 ≤ x ≤ 2. Squaring x doubles its logarithm, so each squaring that reaches 2
    gives a binary digit 1. Every rounding is upward.
    """
    k = n.bit_length() - 1
    scale = 2 * _PLACES
    x = -((-n << scale) >> k)
    for _ in range(_PLACES):
        x = -((-x * x) >> scale)
        k *= 2
        if x >= 2 << scale:
            x = (x + 1) >> 1
            k += 1
    return Fraction(k + 1, 1 << _PLACES)


def erh_bound(n: int) -> int:
    """The last base that tests under the ERH must try: the largest a < min(n, 2 ln² n).

    Bach (1990): under the ERH, a proper subgroup of the units modulo n omits some a < 2 ln² n.

    >>> erh_bound(7), erh_bound(14469841)
    (6, 543)
    """
    return min(n - 1, int(2 * (lg_above(n) * _LN2_ABOVE) ** 2))
