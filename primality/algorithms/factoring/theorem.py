from collections.abc import Callable, Iterable, Sequence

from primality.algorithms.factoring.budget import Attempt, Budget
from primality.algorithms.factoring.plan import Clues, long_attempts, quick_attempts, worst_seconds
from primality.algorithms.factoring.steps import (
    FactorFound,
    FactoringStep,
    Factorisation,
    Korselt,
    NothingFound,
    PrimeFound,
    ProofTried,
    RootFound,
    SearchStep,
    Unsplit,
)
from primality.arithmetic.integers import meets_korselt
from primality.arithmetic.powers import perfect_power
from primality.arithmetic.probable import PROVEN_BELOW, probable_prime
from primality.arithmetic.sieve import primes_up_to
from primality.core.generators import Narrated, Quiet, only

TRIAL_BOUND = 10_000

Enough = Callable[[int], bool]


def factor(
    n: int, *hints: int, budget: float, prove: Callable[[int], Quiet[bool]]
) -> Narrated[FactoringStep, Factorisation]:
    found = yield from find_primes(n, Budget(budget), hints, lambda part: False)
    yield from conclude(n, found, prove)
    return found


def conclude(n: int, found: Factorisation, prove: Callable[[int], Quiet[bool]]) -> Narrated[ProofTried | Korselt, None]:
    """Prove the large primes, and see whether n is a Carmichael number."""
    for p in found.primes:
        if p >= PROVEN_BELOW:
            proved = yield from prove(p)
            yield ProofTried(p, proved)
    if found.cofactor == 1 and sum(found.primes.values()) > 1:
        holds = meets_korselt(n, found.primes)
        yield Korselt(holds)


def find_primes(n: int, budget: Budget, hints: Sequence[int], enough: Enough) -> Narrated[SearchStep, Factorisation]:
    """Divide by the small primes. Then split what is left until every piece
    is prime, the factored part is `enough`, or the budget runs out."""
    found = Factorisation(n)
    for p in primes_up_to(TRIAL_BOUND):
        if p > found.cofactor:
            break
        if (rest := found.cofactor) % p == 0:
            found.remove(p)
            yield PrimeFound(p, found.primes[p], rest, found.cofactor)
    clues = Clues(n, [("A factor that you gave", hint) for hint in hints], {n - 1})
    pending, composites = [found.cofactor], list[int]()
    while (pending or composites) and not enough(found.factored):
        # Primes are picked out before any budget goes on splitting, and small
        # pieces are split first.
        if not pending:
            if d := (yield from split(piece := composites.pop(), budget, clues)):
                pending = sorted({d, piece // d}, reverse=True)
        elif (p := pending.pop()) == 1 or p in found.primes:
            continue
        elif (yield from probable_prime(p)):
            rest = found.cofactor
            found.remove(p)
            yield PrimeFound(p, found.primes[p], rest, found.cofactor)
        else:
            composites = sorted([*composites, p], reverse=True)
    return found


def split(n: int, budget: Budget, clues: Clues) -> Narrated[SearchStep, int | None]:
    """A proper factor of the composite n, if the budget allows."""
    if shared := (yield from clues.shared_factor(n)):
        method, factor = shared
        yield FactorFound(method, factor, n)
        return factor
    if root := (yield from perfect_power(n)):
        yield RootFound(*root)
        return root[0]
    budget.expect(worst_seconds(n))
    d = yield from first_factor(n, quick_attempts(n, clues), budget, clues)
    d = d or (yield from first_factor(n, (yield from long_attempts(n, budget)), budget, clues))
    if not d:
        yield Unsplit(n)
    return d


def first_factor(n: int, attempts: Iterable[Attempt], budget: Budget, clues: Clues) -> Narrated[SearchStep, int | None]:
    for attempt in attempts:
        if attempt.seconds <= budget.left and clues.is_new(attempt, n):
            if d := (yield from budget.spend_on(attempt)):
                yield FactorFound(attempt.method, d, n)
                return d
            clues.failed[attempt.method, attempt.effort] = n
            yield NothingFound(attempt.method, attempt.effort, n)
    return None


def factorise(
    n: int, budget: Budget, hints: Sequence[int] = (), enough: Enough = lambda part: False
) -> Narrated[FactorFound, Factorisation]:
    """`find_primes` as a part of a test, which shows only the splits."""
    return only(FactorFound, find_primes(n, budget, hints, enough))
