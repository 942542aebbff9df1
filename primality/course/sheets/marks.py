"""From shares to marks. This is the one place where a mark is rounded, for the student and the teacher alike."""

from collections.abc import Sequence
from fractions import Fraction
from math import floor

from primality.messages import Tally


def exact(value: float | Fraction) -> Fraction:
    """Marks have two decimals, and a share is a few halves out of a few questions. A float is the nearest to one."""
    return value if isinstance(value, Fraction) else Fraction(value).limit_denominator(10_000)


def rounded(value: Fraction) -> float:
    """To two decimals, with a half going up.

    >>> rounded(Fraction(5, 8))
    0.63
    """
    return floor(100 * value + Fraction(1, 2)) / 100


def tally(worth: Sequence[float], shares: Sequence[float | Fraction | None]) -> Tally:
    """A share is None for code that has not been run. The total is the sum of the marks as they are shown."""
    marks = [
        None if share is None else rounded(exact(full) * exact(min(max(share, 0), 1)))
        for full, share in zip(worth, shares, strict=True)
    ]
    total, out_of = (sum(map(exact, filter(None, each)), Fraction(0)) for each in (marks, worth))
    return {
        "marks": marks,
        "total": rounded(total),
        "out_of": rounded(out_of),
        "percent": rounded(100 * total / out_of),
    }
