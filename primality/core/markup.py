"""The notation of all our wording: plain text, with `^{…}` for exponents and `_{…}` for indices."""

import re
from collections.abc import Iterable, Sequence
from functools import lru_cache

from primality.core.digits import digit_count, to_decimal

_SCRIPT = re.compile(r"([\^_])\{([^{}]*)\}")


def plain(text: str) -> str:
    """The text as one would type it.

    >>> plain("a^{n−1} and 2^{35}")
    'a^(n−1) and 2^35'
    """

    def flatten(match: re.Match[str]) -> str:
        mark, body = match.groups()
        joined = match.string[match.end() :][:1].isalnum()
        return mark + (body if re.fullmatch(r"−?\w+", body) and not joined else f"({body})")

    count = 1
    while count:
        text, count = _SCRIPT.subn(flatten, text)
    return text


@lru_cache(maxsize=128)  # a report that is being built writes the same long numbers again and again
def number(value: int) -> str:
    """An integer of any length. Long numbers are written out, and whoever shows them folds them."""
    return to_decimal(value).replace("-", "−")


def residue(value: int, n: int) -> str:
    """A residue, with n − 1 written as −1."""
    return "−1" if value == n - 1 and n > 2 else number(value)


def operand(value: int) -> str:
    """A number that is about to be raised to a power."""
    return f"({number(value)})" if value < 0 else number(value)


def named(value: int, name: str) -> str:
    """A number that one could work with by hand, or else the letter that stands for it."""
    return operand(value) if abs(value) < 10**12 else name


def product_of_two(n: int, factor: int) -> str:
    return f"n = {number(factor)} · {number(n // factor)}"


def factorisation(factors: Iterable[tuple[int, int]]) -> str:
    return " · ".join(number(p) + (f"^{{{k}}}" if k > 1 else "") for p, k in factors) or "1"


def polynomial(terms: Iterable[Sequence[int]]) -> str:
    """
    >>> polynomial([(2, 24), (1, 1), (0, 24)])
    '24x^{2} + x + 24'
    """
    words = []
    for power, coefficient in terms:
        if coefficient:
            x = "" if power == 0 else "x" if power == 1 else f"x^{{{power}}}"
            words.append(x if coefficient == 1 and x else number(coefficient) + x)
    return " + ".join(words) or "0"


def shortened_polynomial(highest: Sequence[Sequence[int]], count: int) -> str:
    """The highest of so many terms."""
    more = count - len(highest)
    return polynomial(highest) + (f" + … ({counted(more, 'more term')})" if more else "")


def plus(a: int) -> str:
    return f"{'−' if a < 0 else '+'} {number(abs(a))}"


def subject(n: int) -> str:
    count = digit_count(n)
    return number(n) if count <= 30 else f"This {count:,}-digit number"


def brief(text: str, limit: int = 50) -> str:
    """The text with each number of more than `limit` digits cut short."""
    return re.sub(
        r"\d+", lambda m: f"{m[0][:10]}…{m[0][-10:]} ({len(m[0]):,} digits)" if len(m[0]) > limit else m[0], text
    )


def counted(count: int, noun: str) -> str:
    """
    >>> counted(1, "base"), counted(1200, "base")
    ('1 base', '1,200 bases')
    """
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def duration(seconds: float) -> str:
    """A rough length of time, in words.

    >>> duration(150), duration(1e30)
    ('3 minutes', 'longer than the age of the universe')
    """
    if seconds > 4.4e17:
        return "longer than the age of the universe"
    for unit, name in ((31_557_600, "year"), (86_400, "day"), (3600, "hour"), (60, "minute")):
        if seconds >= 1.5 * unit:
            return counted(int(float(f"{seconds / unit + 0.5:.3g}")), name)
    return counted(max(1, round(seconds)), "second")
