"""Numbers of special forms, recognised from their value."""

from primality.arithmetic.integers import split_power


def mersenne_exponent(n: int) -> int | None:
    """p, if n = 2^p − 1 with p ≥ 2."""
    return n.bit_length() if n >= 3 and n & (n + 1) == 0 else None


def fermat_index(n: int) -> int | None:
    """k, if n = 2^(2^k) + 1."""
    if n < 3:
        return None
    m, odd = split_power(n - 1)
    return m.bit_length() - 1 if odd == 1 and m & (m - 1) == 0 else None


def proth_form(n: int) -> tuple[int, int] | None:
    """(k, m), if n = k 2^m + 1 with k odd and k < 2^m."""
    if n < 3:
        return None
    m, k = split_power(n - 1)
    return (k, m) if k.bit_length() <= m else None
