from primality.algorithms.workings.lines import Value
from primality.algorithms.workings.order.steps import OrderFound, OrderLine, OrderStep, Units
from primality.algorithms.workings.parts import phi_and_its_primes, primes_of
from primality.arithmetic.interim import power
from primality.core.generators import Narrated


def order_modulo(a: int, n: int) -> Narrated[OrderStep, Value]:
    """a^k ≡ 1 (mod n) iff the order of a divides k, and by Euler's theorem
    that holds for k = φ(n). So each prime q is taken out of φ(n), for as long
    as the power stays 1."""
    in_n = yield from primes_of(n)
    phi, in_phi = yield from phi_and_its_primes(in_n)
    yield Units(phi, in_phi, in_n, n)
    order = phi
    for q in in_phi:
        while order % q == 0:
            x = yield from power(a % n, order // q, n)
            yield OrderLine(q, order // q, x, a, n)
            if x != 1:
                break
            order //= q
    yield OrderFound(order, a, n)
    return Value(order)
