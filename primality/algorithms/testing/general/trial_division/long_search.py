"""Trial division past the first divisors, with thousands of divisions to a step."""

from primality.algorithms.testing.general.trial_division.steps import (
    Division,
    NoDivisor,
)
from primality.core.generators import Narrated, Progress

ONE_BY_ONE = 200


def further_divisions(n: int, bound: int) -> Narrated[Division | NoDivisor, int | None]:
    """By 6k − 1 and 6k + 1, above `ONE_BY_ONE`."""
    stretch = 6 * (1 + 2_000_000 // (n.bit_length() + 200))
    for first in range(ONE_BY_ONE + 3, bound + 1, stretch):
        last = min(first + stretch - 1, bound)
        for d in range(first, last + 1, 6):
            if not (n % d and n % (d + 2)) and (factor := d + 2 if n % d else d) <= bound:
                yield Division(factor, 0, n)
                return factor
        yield Progress(last / bound)
        yield NoDivisor(first, last)
    return None
