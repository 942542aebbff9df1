from primality.algorithms.workings.lines import Value, shown_lines
from primality.algorithms.workings.power.steps import (
    Binary,
    EmptyProduct,
    LeftSquare,
    LeftStart,
    PowerStep,
    RightProduct,
    RightSquare,
    TimesBase,
)
from primality.arithmetic.kernels import power
from primality.core.generators import Narrated, Quiet, part


def modular_power(a: int, e: int, n: int) -> Narrated[PowerStep, Value]:
    """a^e mod n, in both of the directions that textbooks take."""
    if e == 0:
        yield EmptyProduct()
        return Value(1 % n)
    base = a % n
    yield Binary(e, base, base != a)
    yield from part(from_the_right(base, e, n), 0, 2 / 3)
    return Value((yield from part(from_the_left(base, e, n), 2 / 3, 1)))


def from_the_right(a: int, e: int, n: int) -> Narrated[PowerStep, int]:
    """Bit i of e stands for the factor a^(2^i), and each of these is the
    square of the one before."""
    square, value = a, 1 % n
    for i, after_gap in shown_lines(e.bit_length(), max(e, n).bit_length()):
        if after_gap:
            square, value = yield from before_bit(i, a, e, n)
        if i > 0:
            before, square = square, square * square % n
            yield RightSquare(i, square, before, value, n)
        if e >> i & 1:
            before, value = value, value * square % n
            yield RightProduct(i, value, before, square, n)
    return value


def from_the_left(a: int, e: int, n: int) -> Narrated[PowerStep, int]:
    """The bits so far make an exponent k. One more bit makes it 2k or 2k + 1."""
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


def before_bit(i: int, a: int, e: int, n: int) -> Quiet[tuple[int, int]]:
    """A long working leaves out its middle lines. This is where they lead."""
    square = yield from part(power(a, 2 ** (i - 1), n), 0, 0.5)
    return square, (yield from part(power(a, e % 2**i, n), 0.5, 1))
