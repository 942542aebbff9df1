"""The same two ways to a power, where there are too many lines to keep. The middle ones are left out."""

from primality.algorithms.workings.lines import shown_lines
from primality.algorithms.workings.power.steps import (
    LeftSquare,
    LeftStart,
    PowerStep,
    RightProduct,
    RightSquare,
    TimesBase,
)
from primality.arithmetic.kernels import power
from primality.core.generators import Narrated, Quiet, part


def has_many_lines(e: int, n: int) -> bool:
    return any(after_gap for _, after_gap in shown_lines(e.bit_length(), max(e, n).bit_length()))


def without_the_middle(a: int, e: int, n: int) -> Narrated[PowerStep, int]:
    yield from part(_from_the_right(a, e, n), 0, 2 / 3)
    return (yield from part(_from_the_left(a, e, n), 2 / 3, 1))


def _from_the_right(a: int, e: int, n: int) -> Narrated[PowerStep, int]:
    square, value = a, 1 % n
    for i, after_gap in shown_lines(e.bit_length(), max(e, n).bit_length()):
        if after_gap:
            square, value = yield from _before_bit(i, a, e, n)
        if i > 0:
            before, square = square, square * square % n
            yield RightSquare(i, square, before, value, n)
        if e >> i & 1:
            before, value = value, value * square % n
            yield RightProduct(i, value, before, square, n)
    return value


def _from_the_left(a: int, e: int, n: int) -> Narrated[PowerStep, int]:
    value = a
    yield LeftStart(value)
    for i, after_gap in shown_lines(e.bit_length(), max(e, n).bit_length(), first=1):
        k, bit = divmod(e >> e.bit_length() - 1 - i, 2)
        if after_gap:
            value = yield from power(a, k, n)
        before, value = value, value * value % n
        yield LeftSquare(k, bit, value, before, n)
        if bit:
            before, value = value, value * a % n
            yield TimesBase(k, value, before, a, n)
    return value


def _before_bit(i: int, a: int, e: int, n: int) -> Quiet[tuple[int, int]]:
    """A long working leaves out its middle lines. This is where they lead."""
    square = yield from part(power(a, 2 ** (i - 1), n), 0, 0.5)
    return square, (yield from part(power(a, e % 2**i, n), 0.5, 1))
