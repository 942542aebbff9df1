from itertools import count
from math import isqrt

from primality.algorithms.factoring.methods.fermat.steps import (
    DifferenceOfSquares,
    EvenNumber,
    FirstSquare,
    SquaresStep,
    SquareTried,
)
from primality.algorithms.factoring.methods.steps import Failure
from primality.core.generators import Narrated


def fermat(n: int) -> Narrated[SquaresStep | Failure, int | None]:
    """An odd n = pq is a² − b², with a = (q + p)/2 and b = (q − p)/2.
    So the search ends, at the two factors that are closest together."""
    if n % 2 == 0:
        yield EvenNumber()
        return None
    a = isqrt(n - 1) + 1
    yield FirstSquare(a, n)
    for i in count(1):
        excess = a * a - n
        b = isqrt(excess)
        square = b * b == excess
        yield SquareTried(i, a, excess, square, n)
        if square:
            break
        a += 1
    factor = a - b
    yield DifferenceOfSquares(a, excess, b, factor)
    return factor
