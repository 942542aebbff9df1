"""Which terms of the sequence are steps. The squarings between two of them are one call of a kernel."""

from collections.abc import Iterator

_SHOWN_AT_START = 10
_SHOWN_AT_END = 3
_ALL_SHOWN_UP_TO = 127
_STRETCH = 4096


def is_shown(i: int, p: int) -> bool:
    """Whether s_i is at one of the two ends, where every term is a step."""
    return p <= _ALL_SHOWN_UP_TO or i < _SHOWN_AT_START or i > p - 2 - _SHOWN_AT_END


def stops(p: int) -> Iterator[int]:
    """From 0 to p − 2."""
    i = 0
    yield i
    while i < p - 2:
        i = i + 1 if is_shown(i, p) else min(i + _STRETCH, p - 1 - _SHOWN_AT_END)
        yield i
