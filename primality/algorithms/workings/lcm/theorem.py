from primality.algorithms.workings.gcd import GCD
from primality.algorithms.workings.lcm.steps import LeastMultiple, OverTheGcd
from primality.algorithms.workings.parts import with_its_working
from primality.core.generators import Narrated, Step
from primality.reading.functions import FUNCTIONS


def least_common_multiple(a: int, b: int) -> Narrated[Step, LeastMultiple]:
    """Each prime has the larger of its two exponents in the lcm, and the
    smaller in the gcd. So lcm(a, b) · gcd(a, b) = |ab|."""
    g = (yield from with_its_working(GCD, FUNCTIONS["gcd"], [a, b])).value
    value = abs(a * b) // g if g else 0
    yield OverTheGcd(value, g, a, b)
    return LeastMultiple(value, a, b)
