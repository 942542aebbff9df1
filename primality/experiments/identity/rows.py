"""The AKS identity by hand."""

from primality.arithmetic import polynomials
from primality.core.errors import InputError
from primality.core.generators import Progress, Work
from primality.experiments.experiment import Row, whole, yielding

_MOST_DIGITS = 3_000_000


class BinomialPower(Row):
    exponent: int
    operation: str
    coefficients: list[int]
    """Of (x + a)^exponent modulo (n, x^r − 1), starting with the constant term."""


@yielding(BinomialPower)
def aks_identity(n: int | str, r: int, a: int) -> Work[None]:
    """(x + a)^n modulo (n, x^r − 1): square again and again, then multiply the squares that n's bits select.

    >>> [(row.exponent, row.coefficients) for row in aks_identity(43, 3, 2)][2:5]
    [(4, [24, 33, 24]), (8, [10, 10, 5]), (16, [28, 10, 28])]
    """
    n, r, a = whole("n", n, 2, 10**100), whole("r", r, 1, 5000), whole("a", a)
    if r * n.bit_length() ** 2 > 2 * _MOST_DIGITS:
        raise InputError("Every step of this would take millions of digits to show. Choose a smaller n or r.")
    squares = [polynomials.dense([(0, a), (1, 1)], r, n)]
    yield BinomialPower(1, "start", squares[0])
    for i in range(1, n.bit_length()):
        squares.append(polynomials.cyclic_product(squares[-1], squares[-1], n))
        yield BinomialPower(1 << i, "square", squares[-1])
        yield Progress(i / n.bit_length() / 2)
    exponent, f = 1 << len(squares) - 1, squares[-1]
    for i in reversed(range(len(squares) - 1)):
        if n >> i & 1:
            exponent, f = exponent + (1 << i), polynomials.cyclic_product(f, squares[i], n)
            yield BinomialPower(exponent, f"times the power {1 << i}", f)
            yield Progress(1 - i / n.bit_length() / 2)
