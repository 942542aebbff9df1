"""The order in which the automatic choice tries its methods, and what each attempt costs."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import partial
from math import exp, log, sqrt

from primality.algorithms.factoring import algebraic, quick
from primality.algorithms.factoring.budget import Attempt, Budget
from primality.arithmetic import kernels
from primality.arithmetic.integers import proper_factor
from primality.arithmetic.kernels.reference import product_seconds
from primality.core.generators import TICK, Quiet

SIEVED_BITS = range(65, 300)
"""Shorter numbers fall to a few curves. For longer ones the sieve's matrix would take too much memory."""
_RHO = "Pollard's rho"
_SHORT_SECONDS = 0.3
_SETTING_UP = 0.1
_REFERENCE_SIEVE = 75
"""How many times slower the sieve is in plain Python, on one core."""
_BEFORE_SIEVING = 0.2
"""The share of the sieve's time that first goes on looking for a small factor."""


@dataclass
class Clues:
    """What work on a number has shown about its pieces."""

    whole: int
    multiples: list[tuple[str, int]]
    """Numbers that may share a factor with a piece, each with where it comes from."""
    exponents: set[int] = field(default_factory=set)
    """Each e for which a^e ≡ 1 may hold for every base."""
    failed: dict[tuple[str, str], int] = field(default_factory=dict)

    def shared_factor(self, n: int) -> Quiet[tuple[str, int] | None]:
        """A proper factor that n has in common with one of the multiples, and where that comes from."""
        for method, multiple in self.multiples:
            if d := proper_factor(multiple, n):
                return method, d
            yield TICK
        return None

    def is_new(self, attempt: Attempt, n: int) -> bool:
        return not attempt.lasting or self.failed.get(attempt[:2], 1) % n != 0


def sieve_seconds(n: int) -> float:
    """In a page on two cores. The constants are fitted to runs of 50 to 80 digits."""
    size = min(log(n + 16), 3000)
    return _SETTING_UP + 4e-10 * exp(0.86 * sqrt(size * log(size)))


def sieve_seconds_here(n: int) -> float:
    return _SETTING_UP + (sieve_seconds(n) - _SETTING_UP) * (1 if kernels.backend().compiled else _REFERENCE_SIEVE)


def worst_seconds(n: int) -> float:
    """For two primes of equal length, with the kernels at hand."""
    return (1 + _BEFORE_SIEVING) * sieve_seconds_here(n)


def quick_attempts(n: int, clues: Clues) -> list[Attempt]:
    """Those that are short keep their order, and the others follow by cost."""
    each, bits = product_seconds(n) * kernels.backend().slowness, n.bit_length()
    steps = 1 << 14 if bits < 150 else 1 << 10  # on a long number, curves soon do better
    attempts = [
        Attempt(_RHO, f"in {steps:,} steps", 6 * steps * each, partial(quick.rho, n, steps)),
        Attempt(
            algebraic.METHOD,
            "that comes from a formula for a^{k} ± 1",
            0.003 + 1e-6 * bits + 20 * each,
            partial(algebraic.split, n, clues.whole, clues.multiples),
            lasting=False,
        ),
        Attempt(
            "The strong test",
            "from a square root of 1",
            0.002 + (bits + clues.whole.bit_length()) * kernels.product_seconds(n) * kernels.backend().slowness,
            partial(quick.root_of_one, n, clues.exponents),
            lasting=False,
        ),
        Attempt(
            "Fermat's difference of squares", "near √n", 0.003 + 2000 * each, partial(quick.close, n), lasting=False
        ),
    ]
    return sorted(attempts, key=lambda attempt: max(attempt.seconds, _SHORT_SECONDS))


def long_attempts(n: int, budget: Budget) -> Quiet[Iterator[Attempt]]:
    """As many as the budget allows, as it stands when each is due."""
    if budget.left < 0.01:
        return iter(())
    if not (yield from kernels.backend().fetch_rest()):
        steps = max(0, int(budget.left / (6 * product_seconds(n))) - 1)
        return iter([Attempt(_RHO, f"in {steps:,} steps", budget.left, partial(quick.rho, n, steps))])
    from primality.algorithms.factoring.advanced import attempts

    sieving = sieve_seconds_here(n)
    before = _BEFORE_SIEVING * max(sieving / 4, sieving - 2 * _SETTING_UP)  # a short sieve beats its estimate
    return attempts(n, budget, sieving if n.bit_length() in SIEVED_BITS else None, before)
