from primality.algorithms.workings.lines import Value
from primality.algorithms.workings.power.long_working import has_many_lines, without_the_middle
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
from primality.core.generators import Narrated


def modular_power(a: int, e: int, n: int) -> Narrated[PowerStep, Value]:
    """a^e mod n, in both of the directions that textbooks take."""
    if e == 0:
        yield EmptyProduct()
        return Value(1 % n)
    base = a % n
    yield Binary(e, base, base != a)
    if has_many_lines(e, n):
        value = yield from without_the_middle(base, e, n)
    else:
        yield from from_the_right(base, e, n)
        value = yield from from_the_left(base, e, n)
    return Value(value)


def from_the_right(a: int, e: int, n: int) -> Narrated[PowerStep, int]:
    """Bit i of e stands for the factor a^(2^i), and each of these is the
    square of the one before."""
    square = a
    value = 1 % n
    for i, bit in enumerate(reversed(binary_digits(e))):
        if i > 0:
            before = square
            square = square * square % n
            yield RightSquare(i, square, before, value, n)
        if bit == 1:
            before = value
            value = value * square % n
            yield RightProduct(i, value, before, square, n)
    return value


def from_the_left(a: int, e: int, n: int) -> Narrated[PowerStep, int]:
    """The bits so far make an exponent k, and the value is a^k. One more bit
    makes it 2k or 2k + 1."""
    k = 1
    value = a
    yield LeftStart(value)
    for bit in binary_digits(e)[1:]:
        before = value
        value = value * value % n
        yield LeftSquare(k, bit, value, before, n)
        if bit == 1:
            before = value
            value = value * a % n
            yield TimesBase(k, value, before, a, n)
        k = 2 * k + bit
    return value


def binary_digits(e: int) -> list[int]:
    return [int(digit) for digit in f"{e:b}"]
