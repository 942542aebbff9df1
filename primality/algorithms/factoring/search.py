"""The order in which factoring methods are tried, and the accounting."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import partial
from itertools import count
from math import prod

from primality.algorithms.factoring import methods
from primality.arithmetic.integers import proper_factor, split_power
from primality.arithmetic.kernels import backend, ecm_curve
from primality.arithmetic.kernels.reference import product_seconds
from primality.arithmetic.powers import perfect_power
from primality.arithmetic.probable import probable_prime
from primality.arithmetic.sieve import primes_up_to
from primality.core.generators import TICK, Narrated, Progress, Quiet, Step, part
from primality.core.markup import number

_TRIAL_BOUND = 10_000
_RHO_STEPS = 1 << 14
_P_MINUS_ONE_BOUND = 50_000
# (stage-one bound, curves): each row is likely to find factors five digits longer than the last.
_ECM_LEVELS = ((500, 12), (2000, 30), (11_000, 100), (50_000, 330), (250_000, 800))


class FactorFound(Step):
    repeats = ("the factoring",)
    method: str
    factor: int
    number: int

    def says(self) -> str:
        return f"{self.method} splits {number(self.factor)} off {number(self.number)}, which leaves less to factor."


@dataclass
class Budget:
    """Seconds of factoring, counted from the operations done and not from a clock, so runs repeat."""

    seconds: float
    spent: float = 0.0

    def take(self, seconds: float) -> tuple[float, float] | None:
        """Spend some, and give the stretch of the budget that this is; None if too little is left."""
        before, after = self.spent, self.spent + seconds * backend().slowness
        if after > self.seconds:
            return None
        self.spent = after
        return before / self.seconds, after / self.seconds


@dataclass
class Factorisation:
    """The number is the product of the prime powers and the cofactor.

    The primes have passed Baillie-PSW, which is a proof only below 2^64.
    """

    cofactor: int
    primes: dict[int, int] = field(default_factory=dict)

    @property
    def factored(self) -> int:
        return int(prod(p**k for p, k in self.primes.items()))

    def remove(self, p: int) -> None:
        k, self.cofactor = split_power(self.cofactor, p)
        if k:
            self.primes = dict(sorted({**self.primes, p: k}.items()))


def _attempts(n: int) -> Iterator[tuple[str, float, Callable[[], Quiet[int | None]]]]:
    each = product_seconds(n)
    yield "Pollard's rho", 6 * _RHO_STEPS * each, partial(methods.rho, n, _RHO_STEPS)
    yield (
        "Pollard's p − 1",
        2 * _P_MINUS_ONE_BOUND * each,
        partial(methods.p_minus_one, n, _P_MINUS_ONE_BOUND),
    )
    sigma = 6
    for level in count():
        bound, curves = _ECM_LEVELS[min(level, len(_ECM_LEVELS) - 1)]
        for _ in range(0, curves, 12):
            attempt = partial(methods.ecm, n, bound, range(sigma, sigma + 12))
            yield "Lenstra's elliptic curve method", 12 * ecm_curve.seconds(sigma, bound, n), attempt
            sigma += 12


def _split(n: int, budget: Budget, hints: Sequence[int]) -> Narrated[FactorFound, int | None]:
    for hint in hints:
        if factor := proper_factor(hint, n):
            yield FactorFound("A factor that you gave", factor, n)
            return factor
    if root := (yield from perfect_power(n)):
        return root[0]
    for method, seconds, attempt in _attempts(n):
        if (stretch := budget.take(seconds)) is None:
            break
        yield Progress(stretch[0], f"Factoring with {method}")
        if factor := (yield from part(attempt(), *stretch)):
            yield FactorFound(method, factor, n)
            return factor
    return None


def factorise(
    n: int,
    budget: Budget,
    hints: Sequence[int] = (),
    enough: Callable[[int], bool] = lambda factored: False,
    found: Factorisation | None = None,
) -> Narrated[FactorFound, Factorisation]:
    """Factor n ≥ 1 until it is done, the factored part is `enough`, or the budget runs out.

    Progress is the share of the budget spent. A caller that may stop it early passes in the `found` to fill.
    """
    found = found or Factorisation(n)
    for p in primes_up_to(_TRIAL_BOUND):
        if p > found.cofactor:
            break
        if found.cofactor % p == 0:
            found.remove(p)
            yield TICK
    pending, composites = [found.cofactor], list[int]()
    while (pending or composites) and not enough(found.factored):
        # Primes are picked out before any budget goes on splitting, and small pieces are split first.
        if pending:
            piece = pending.pop()
            if piece > 1 and (yield from probable_prime(piece)):
                found.remove(piece)
            elif piece > 1:
                composites = sorted([*composites, piece], reverse=True)
        elif factor := (yield from _split(piece := composites.pop(), budget, hints)):
            pending = sorted({factor, piece // factor}, reverse=True)
    return found
