from primality.algorithms.workings.jacobi.steps import JacobiStep, LastSymbol, Reciprocity, Reduce, Twos
from primality.algorithms.workings.lines import Value, shrinking
from primality.arithmetic.integers import split_power
from primality.core.generators import Narrated


def jacobi_symbol(a: int, n: int) -> Narrated[JacobiStep, Value]:
    """(a/n) for an odd n > 0. After each rule, the symbol that was
    asked for is sign · (a/n).

    - (a/n) depends only on a modulo n.
    - (2/n) is −1 iff n ≡ 3 or 5 (mod 8).
    - For an odd a, (a/n) = (n/a), unless both are 3 modulo 4.
      Then the sign changes. This is quadratic reciprocity.
    """
    sign, first = 1, n
    while n > 1 and a not in (0, 1):
        if not 0 <= a < n:
            before, a = a, a % n
            yield Reduce(sign, a, n, before)
        elif a % 2 == 0:
            twos, a = split_power(a)
            factor = (-1) ** twos if n % 8 in (3, 5) else 1
            sign *= factor
            yield Twos(sign, a, n, twos, factor)
        else:
            factor = -1 if a % 4 == 3 and n % 4 == 3 else 1
            sign, a, n = sign * factor, n, a
            yield Reciprocity(sign, a, n, factor)
            yield shrinking(n, first)
    value = sign if n == 1 or a == 1 else 0
    yield LastSymbol(value, a, n)
    return Value(value)
