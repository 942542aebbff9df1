from primality.algorithms.testing.endings import Composite, Prime
from primality.algorithms.testing.general.wilson.steps import Factorial, Goal, Remainders, WilsonStep
from primality.algorithms.workings.factorial.pace import factors_below
from primality.core.generators import Narrated


def wilson(n: int) -> Narrated[WilsonStep, Prime | Composite]:
    """n > 1 is prime iff (n − 1)! ≡ −1 (mod n).

    Barinaga divides (n − 1)! by the sum 1 + 2 + … + (n − 1) instead. His
    remainder is n − 1 for an odd prime, and 0 for any other n.
    """
    yield Goal(n - 1)
    factorial, total = 1, n * (n - 1) // 2
    barinaga = 1 % total
    for k, factors in factors_below(n, n):
        for factor in factors:
            factorial = factorial * factor % n
            barinaga = barinaga * factor % total
        yield Factorial(k, factorial)
        if factorial == 0 and barinaga == 0:
            break
    holds = factorial == n - 1
    yield Remainders(factorial, barinaga, holds)
    return Prime() if holds else Composite()
