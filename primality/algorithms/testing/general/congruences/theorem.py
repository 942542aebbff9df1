from collections.abc import Iterable

from primality.algorithms.testing.general.congruences.steps import Congruence, FailedCongruence, NoRoom, OutOfMemory
from primality.arithmetic.kernels import cyclic_power
from primality.arithmetic.polynomials import Terms
from primality.core.generators import Narrated, Progress

MAX_POLYNOMIAL_BITS = 2**28


def check_congruences(
    n: int, r: int, values: range
) -> Narrated[Congruence | NoRoom, FailedCongruence | OutOfMemory | None]:
    """Check (x + a)^n ≡ x^n + a modulo (n, x^r − 1) for each a.
    A polynomial is a list of [exponent, coefficient]."""
    if r * n.bit_length() > MAX_POLYNOMIAL_BITS:
        yield NoRoom()
        return OutOfMemory()
    yield Progress(note=f"Checking {len(values):,} congruences")
    for a, power_of_x_plus in cyclic_power.for_each(values, len(values), x_plus):
        left = yield from power_of_x_plus(a, n, r, n)
        right = [[0, a % n], [n % r, 1]]  # x^n + a, as x^r = 1
        yield Congruence(a, r, left, right)
        if left != right:
            return FailedCongruence(abs(a))
    return None


def x_plus(values: Iterable[int], e: int, r: int, n: int) -> Iterable[tuple[Terms, int, int, int]]:
    """Each (x + a)^e modulo (n, x^r − 1), as its kernel takes it."""
    return (([[0, a], [1, 1]], e, r, n) for a in values)
