from collections.abc import Sequence
from math import prod

from primality.algorithms.factoring import Budget, factorise
from primality.algorithms.workings.lines import Value
from primality.algorithms.workings.order.steps import OrderFound, OrderLine, OrderStep, Units
from primality.arithmetic.kernels import power
from primality.core.digits import abbreviated
from primality.core.errors import InputError
from primality.core.generators import Narrated, Progress, Quiet, silently

BUDGET_SECONDS = 20


def order_modulo(a: int, n: int) -> Narrated[OrderStep, Value]:
    """a^k ≡ 1 (mod n) iff the order of a divides k, and by Euler's theorem
    that holds for k = φ(n). So each prime q is taken out of φ(n), for as long
    as the power stays 1."""
    budget = Budget(BUDGET_SECONDS)
    in_n = yield from primes_of(n, budget)
    phi = prod(p ** (k - 1) * (p - 1) for p, k in in_n.items())
    in_phi = yield from primes_of(phi, budget, [m for p in in_n for m in (p, p - 1)])
    yield Units(phi, in_phi, in_n, n)
    order = phi
    for i, q in enumerate(in_phi):
        yield Progress(i / len(in_phi))
        while order % q == 0:
            x = yield from silently(power(a % n, order // q, n))
            yield OrderLine(q, order // q, x, a, n)
            if x != 1:
                break
            order //= q
    yield OrderFound(order, a, n)
    return Value(order)


def primes_of(m: int, budget: Budget, hints: Sequence[int] = ()) -> Quiet[dict[int, int]]:
    yield Progress(note="Factoring")
    found = yield from silently(factorise(m, budget, hints))
    if found.cofactor > 1:
        raise InputError(f"The order needs the factors of {abbreviated(m, 30)}, which did not split in time.")
    return found.primes
