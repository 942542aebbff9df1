from math import isqrt

from primality.algorithms.entry import BY_HAND_BELOW
from primality.algorithms.testing.auto.choices import TRIAL_BOUND, prover_for, special_test
from primality.algorithms.testing.auto.steps import (
    ByDivision,
    Choice,
    DecidedBy,
    ProofDoesNotFit,
    SmallPrimes,
    Unproved,
)
from primality.algorithms.testing.endings import Factor, Prime
from primality.algorithms.testing.entry import AnyTest
from primality.algorithms.testing.general import trial_division
from primality.algorithms.testing.probable import baillie_psw
from primality.arithmetic.sieve import primes_up_to
from primality.core.generators import Narrated, Step
from primality.core.verdict import Verdict
from primality.reading.options import read_options

SMALL_PRIMES = primes_up_to(TRIAL_BOUND)


def auto(n: int, budget: float) -> Narrated[Step, DecidedBy]:
    """Small factors, then the test for n's form, or else Baillie-PSW and a
    proof if one fits the budget."""
    root = isqrt(n)
    bound = min(root, TRIAL_BOUND)
    factor = next((p for p in SMALL_PRIMES if p <= bound and n % p == 0), None)
    special = None if factor or n < BY_HAND_BELOW else special_test(n)
    if special:
        return (yield from use(special, n))
    yield SmallPrimes(bound, factor, root == bound)
    if factor or root == bound:
        division = trial_division.ALGORITHM
        return ByDivision(Factor(factor) if factor else Prime(), division.id, division.called, root)

    screen = yield from use(baillie_psw.ALGORITHM, n)
    if screen.verdict is not Verdict.PROBABLE_PRIME:
        return screen
    prover, is_in_time = prover_for(n, budget)
    if is_in_time:
        proof = yield from use(prover, n)
        if proof.verdict is not Verdict.UNDECIDED:
            return proof
    yield ProofDoesNotFit(prover.called)
    return Unproved(screen.ending, screen.method, screen.called, prover.id)


def use(test: AnyTest, n: int) -> Narrated[Step, DecidedBy]:
    yield Choice(test.called, test.report, test.id)
    ending = yield from test.run(n, **read_options(test.options, {}))
    return DecidedBy(ending, test.id, test.called)
