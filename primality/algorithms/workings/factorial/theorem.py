from primality.algorithms.workings.factorial.pace import factors_below
from primality.algorithms.workings.factorial.steps import FactorialIs, FactorialStep, NoFactors, RunningProduct
from primality.core.generators import Narrated


def factorial_modulo(k: int, n: int) -> Narrated[FactorialStep, FactorialIs]:
    value = 0 if k >= n else 1 % n
    if k < 2 or k >= n:
        yield NoFactors(k, n)
        return FactorialIs(value, k, n)
    for i, factors in factors_below(k + 1, n):
        before = value
        for factor in factors:
            value = value * factor % n
        yield RunningProduct(i, value, before if factors == [i] else None, n)
        if value == 0:
            break
    return FactorialIs(value, k, n)
