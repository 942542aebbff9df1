from primality.algorithms.testing.general.congruences.steps import Congruence, FailedCongruence, NoRoom, OutOfMemory
from primality.arithmetic.kernels import cyclic_power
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
    calls = (([[0, a], [1, 1]], n, r, n) for a in values)
    with cyclic_power.batch(calls, len(values)) as powers:
        for a in values:
            left = yield from powers.next()  # (x + a)^n
            right = [[0, a % n], [n % r, 1]]  # x^n + a, as x^r = 1
            yield Congruence(a, r, left, right)
            if left != right:
                return FailedCongruence(abs(a))
    return None
