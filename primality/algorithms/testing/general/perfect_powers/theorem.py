from primality.algorithms.testing.endings import Power
from primality.algorithms.testing.general.perfect_powers.steps import RootStep, RootTried
from primality.algorithms.testing.steps import PerfectPower, PerfectPowerCheck
from primality.arithmetic.powers import candidate_roots
from primality.core.generators import Narrated


def try_roots(n: int) -> Narrated[RootStep, Power | None]:
    """If n = b^k, then it is a power with a prime exponent k ≤ lg n too, and
    for each k only one b can serve."""
    for k, b, exact in candidate_roots(n):
        yield RootTried(k, b, exact)
        if exact:
            yield PerfectPower(b, k)
            return Power(b, k)
    yield PerfectPowerCheck()
    return None
