from collections.abc import Iterator
from math import prod

from primality.algorithms.testing.endings import Composite, Prime
from primality.algorithms.testing.general.wilson.steps import Factorial, Goal, Remainders, WilsonStep
from primality.core.generators import Narrated, Progress


def wilson(n: int) -> Narrated[WilsonStep, Prime | Composite]:
    """n > 1 is prime iff (n − 1)! ≡ −1 (mod n).

    Barinaga's remainder, (n − 1)! mod n(n − 1)/2, is n − 1 for an odd prime
    and 0 for any other n. Working modulo n(n − 1) gives both.
    """
    yield Goal(n - 1)
    modulus, factorial = n * (n - 1), 1
    for first, k in stretches(n):
        for i in range(first, k + 1, 8):  # eight factors to a reduction
            factorial = factorial * prod(range(i, min(i + 8, k + 1))) % modulus
        yield Progress(k / n)
        yield Factorial(k, factorial % n)
        if factorial == 0:
            break
    holds = factorial % n == n - 1
    yield Remainders(factorial % n, factorial % (modulus // 2), holds)
    return Prime() if holds else Composite()


def stretches(n: int) -> Iterator[tuple[int, int]]:
    """From 2 to n − 1: one number at a time up to 100, and then thousands."""
    k = 1
    while k < n - 1:
        length = 1 if k < 100 else 1 + 1_000_000 // (n.bit_length() + 100)
        first, k = k + 1, min(n - 1, k + length)
        yield first, k
