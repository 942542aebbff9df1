"""The notation of all our wording: plain text, with `^{…}` for exponents and `_{…}` for indices."""

import re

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
