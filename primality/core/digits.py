"""Decimal conversion at any size.

Python refuses `str(n)` and `int(text)` beyond a limit that belongs to the importing program
(4,300 digits by default, and never below 640), so long numbers are converted in pieces.
"""

from functools import lru_cache

MAX_DIGITS = 100_000
_PIECE = 600
_PIECE_BITS = 1990  # 2^1990 < 10^600


@lru_cache(maxsize=64)
def _ten_to(exponent: int) -> int:
    return int(10**exponent)


def to_decimal(n: int) -> str:
    """`str(n)`, whatever the length."""
    if n.bit_length() <= _PIECE_BITS:
        return str(n)
    if n < 0:
        return "-" + to_decimal(-n)
    width = 1 << (n.bit_length() // 5).bit_length() - 1
    high, low = divmod(n, _ten_to(width))
    return to_decimal(high) + to_decimal(low).zfill(width)


def from_decimal(text: str) -> int:
    """`int(text)` for an optional minus sign and digits, whatever the length."""
    if len(text) <= _PIECE:
        return int(text)
    if text[0] == "-":
        return -from_decimal(text[1:])
    width = 1 << (len(text) - 2).bit_length() - 1
    return from_decimal(text[:-width]) * _ten_to(width) + from_decimal(text[-width:])


def digit_count(n: int) -> int:
    """The number of decimal digits of |n|.

    >>> digit_count(999), digit_count(1000), digit_count(10**5000)
    (3, 4, 5001)
    """
    n = abs(n)
    if n.bit_length() <= _PIECE_BITS:
        return len(str(n))
    count = int((n.bit_length() - 1) * 0.30102999566)
    while n >= _ten_to(count):
        count += 1
    return count


def abbreviated(n: int, limit: int = 60) -> str:
    """n in full up to `limit` digits, otherwise its two ends and its length.

    >>> abbreviated(10**100 + 267)
    '1000000000…0000000267 (101 digits)'
    """
    count = digit_count(n)
    if count <= limit:
        return str(n)
    head, tail = abs(n) // _ten_to(count - 10), abs(n) % 10**10
    return f"{'-' if n < 0 else ''}{head}…{tail:010} ({count:,} digits)"
