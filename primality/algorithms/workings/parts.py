"""What one working asks of another: a value with its own steps, or the primes of a number."""

from collections.abc import Iterator, Sequence
from math import prod
from typing import Any

from primality.algorithms.factoring import Budget, factorise
from primality.algorithms.factoring.entry import FACTOR_ID
from primality.algorithms.workings.board import Begin, End, Sentence
from primality.algorithms.workings.entry import Calculation
from primality.arithmetic.probable import PROVEN_BELOW
from primality.core.digits import abbreviated
from primality.core.errors import InputError
from primality.core.generators import Narrated, Progress, Quiet, Step, silently
from primality.core.markup import factorisation, named, number
from primality.core.records import Unlisted
from primality.reading.functions import Function, Node
from primality.reading.notation import written
from primality.reports.blocks import Block, note
from primality.reports.question import question
from primality.reports.report import said

BUDGET_SECONDS = 20


def with_its_working(algorithm: Calculation[Any, Any], function: Function, numbers: list[int]) -> Narrated[Step, Any]:
    algorithm.check(*numbers)
    asked = written(Node(function, *numbers))
    yield Begin(asked, numbers, algorithm.report, algorithm.id)
    ending = yield from algorithm.run(*numbers)
    yield End(asked, ending)
    return ending


def primes_of(m: int, hints: Sequence[int] = ()) -> Quiet[dict[int, int]]:
    yield Progress(note="Factoring")
    found = yield from silently(factorise(m, Budget(BUDGET_SECONDS), hints))
    if found.cofactor > 1:
        raise InputError(f"This needs the factors of {abbreviated(m, 30)}, which did not split in time.")
    return found.primes


def phi_and_its_primes(primes: dict[int, int]) -> Quiet[tuple[int, dict[int, int]]]:
    """For the number with these primes."""
    phi = prod(p ** (k - 1) * (p - 1) for p, k in primes.items())
    return phi, (yield from primes_of(phi, [m for p in primes for m in (p, p - 1)]))


class PrimePowers(Sentence):
    n: int
    count: Unlisted[int]
    primes: Unlisted[dict[int, int]]

    def says(self) -> str:
        if self.n in self.primes or self.n == 1:
            return f"{number(self.n)} is prime." if self.primes else "No prime divides 1."
        return f"As a product of primes, {named(self.n, 'n')} = {factorisation(self.primes.items())}."

    def blocks(self) -> Iterator[Block]:
        yield from said(self, working=question(FACTOR_ID, self.n) if self.primes else None)
        if max(self.primes, default=0) >= PROVEN_BELOW:
            yield note("The factors above 2^{64} are probable primes.")
