from itertools import count

from primality.algorithms.testing.endings import Composite, Power, Prime, SmallFactor
from primality.algorithms.testing.general.cyclotomy.pace import Check, divisor_search, outcomes
from primality.algorithms.testing.general.cyclotomy.steps import (
    AuxiliaryPrime,
    CandidateDivides,
    Candidates,
    ConditionFails,
    ConditionHolds,
    CyclotomyStep,
    FailedCondition,
    FailedPair,
    FewCandidates,
    FurtherPair,
    IsAuxiliary,
    NoCandidateDivides,
    Pair,
    PairFails,
    PairPasses,
    Parameters,
)
from primality.algorithms.testing.steps import DivisorFound, PerfectPower
from primality.arithmetic.integers import divisors, is_small_prime, proper_factor, small_factors
from primality.arithmetic.powers import perfect_power
from primality.core.generators import Narrated, Quiet


def cyclotomy_test(
    n: int, t: int, s: int, pairs: list[Pair], check: Check, at_once: set[int], extra_power_of_two: int
) -> Narrated[CyclotomyStep, Prime | Composite]:
    """If every pair gives a root of unity, and the condition on each prime
    p | t is settled, every divisor of n is a power of n modulo s."""
    auxiliary = {2, *(pair.q for pair in pairs)}
    yield Parameters(t, len(auxiliary), s, pairs)
    for q in sorted({*auxiliary, *small_factors(t)}):
        if q == n:
            yield IsAuxiliary()
            return AuxiliaryPrime()
        if d := proper_factor(q, n):
            yield DivisorFound(d, n)
            return SmallFactor(d)

    settled = set(at_once)
    for p in sorted(settled):
        yield ConditionHolds(p)

    with outcomes(check, n, pairs) as each:
        for pair, outcome in each:
            if not (yield from passes(pair, outcome, settled)):
                return FailedPair()
    for p in small_factors(t):
        if p in settled:
            continue
        if root := (yield from perfect_power(n)):
            yield PerfectPower(*root)
            return Power(*root)
        pair = settling_pair(n, p, extra_power_of_two if p == 2 else 1)
        yield FurtherPair(p, pair.q)
        if not (yield from passes(pair, check(n, pair), settled)):
            return FailedPair()
        if p not in settled:
            yield ConditionFails(p, pair.q)
            return FailedCondition()

    yield FewCandidates(t)
    if d := (yield from divisor_search(n, t, s)):
        yield DivisorFound(d, n)
        return CandidateDivides(d)
    yield Candidates(t)
    return NoCandidateDivides()


def passes(
    pair: Pair, checking: Quiet[tuple[int | None, bool]], settled: set[int]
) -> Narrated[PairPasses | PairFails, bool]:
    h, primitive = yield from checking
    if h is None:
        yield PairFails(pair)
        return False
    settles = primitive and pair.p not in settled
    yield PairPasses(pair, h, settles)
    if settles:
        settled.add(pair.p)
    return True


def settling_pair(n: int, p: int, k: int) -> Pair:
    """A pair that must settle p if n is prime: p^k divides q − 1 exactly,
    and n is no p-th power modulo q.

    For a prime n the root of unity has the order of χ(n), which such a q
    makes primitive. There are infinitely many of them, unless n is itself
    a p-th power.
    """
    candidates = (q for q in count(p**k + 1, p**k) if (q - 1) % p ** (k + 1) and is_small_prime(q))
    return next(Pair(p, k, q) for q in candidates if pow(n, (q - 1) // p, q) > 1)


def auxiliary_primes(t: int) -> list[int]:
    """The primes q with q − 1 dividing t."""
    return [d + 1 for d in divisors(t) if is_small_prime(d + 1)]
