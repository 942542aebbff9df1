from primality.algorithms.testing.endings import Composite, Prime
from primality.algorithms.testing.probable.baillie_psw.steps import (
    BailliePswStep,
    BaseTwoWitness,
    BothPassed,
    PassedBoth,
)
from primality.algorithms.testing.probable.bases.choosing import Bases
from primality.algorithms.testing.probable.miller_rabin.theorem import strong_test
from primality.algorithms.testing.probable.strong_lucas.theorem import strong_lucas_test
from primality.arithmetic.probable import PROVEN_BELOW
from primality.core.generators import Narrated


def baillie_psw(n: int, screening: bool = False) -> Narrated[BailliePswStep, Composite | Prime | PassedBoth]:
    """The strong test to base 2, then the strong Lucas test.
    No composite below 2^64 passes both."""
    if found := (yield from strong_test(n, Bases.of(2))):
        return BaseTwoWitness(2, found.factor)
    if failure := (yield from strong_lucas_test(n)):
        return failure
    proved = n < PROVEN_BELOW
    yield BothPassed(proved, screening)
    return Prime() if proved else PassedBoth()
