from primality.algorithms.testing.general.congruences.pace import powers_of_x_plus
from primality.algorithms.testing.general.congruences.steps import Congruence, FailedCongruence, NoRoom, OutOfMemory
from primality.core.generators import Narrated

MAX_POLYNOMIAL_BITS = 2**28


def check_congruences(
    n: int, r: int, values: range
) -> Narrated[Congruence | NoRoom, FailedCongruence | OutOfMemory | None]:
    """Check (x + a)^n ≡ x^n + a modulo (n, x^r − 1) for each a.
    A polynomial is a list of [exponent, coefficient]."""
    if r * n.bit_length() > MAX_POLYNOMIAL_BITS:
        yield NoRoom()
        return OutOfMemory()
    for a, power_of_x_plus in (yield from powers_of_x_plus(values)):
        left = yield from power_of_x_plus(a, n, r, n)
        right = [[0, a % n], [n % r, 1]]  # x^n + a, as x^r = 1
        yield Congruence(a, r, left, right)
        if left != right:
            return FailedCongruence(abs(a))
    return None
