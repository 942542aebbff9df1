"""The factors of a number: found, proved where that is affordable, and held against Korselt's criterion."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from primality.algorithms.factoring import Budget, Factorisation, factorise
from primality.algorithms.testing.auto.theorem import auto
from primality.algorithms.testing.probable.fermat.report import korselt_table
from primality.algorithms.verdict import Verdict
from primality.arithmetic.integers import meets_korselt
from primality.arithmetic.probable import PROVEN_BELOW
from primality.core.digits import abbreviated, to_decimal
from primality.core.errors import InputError
from primality.core.generators import Progress, Work, part, silently
from primality.core.markup import brief, factorisation, named, number, plain
from primality.reading.options import Option
from primality.reports.blocks import Block, Cell, marked, paragraph, table
from primality.reports.formats.written import Written
from primality.running.run import Driver

JSON_VERSION = 1
BUDGET = Option("budget", "Factoring budget", "About how many seconds to spend on factoring.", "seconds", "60")
_PROOF_SECONDS = 10


@dataclass(frozen=True, repr=False)
class Factors(Written):
    """n is the product of the prime powers and the cofactor."""

    n: int
    factors: tuple[tuple[int, int], ...]
    """Each prime with its exponent, ascending."""
    cofactor: int
    """What has not been split or recognised as prime: 1 when the work is complete."""
    probable: tuple[int, ...]
    """Those of the primes that passed Baillie-PSW, but were not proved."""

    def __repr__(self) -> str:
        return f"<Factors: {brief(plain(self._document()[0]))}>"

    def __str__(self) -> str:
        return self._text()

    @property
    def carmichael(self) -> bool | None:
        """Whether n is a Carmichael number; None while there is a cofactor."""
        if self.cofactor > 1:
            return None
        return len(self.factors) > 1 and meets_korselt(self.n, dict(self.factors))

    def to_json(self) -> dict[str, Any]:
        """What `primality factor --json` prints."""
        return {
            "n": to_decimal(self.n),
            "factors": [[to_decimal(p), k] for p, k in self.factors],
            "cofactor": to_decimal(self.cofactor),
            "probable": [to_decimal(p) for p in self.probable],
            "carmichael": self.carmichael,
            "version": JSON_VERSION,
        }

    def _blocks(self) -> Iterator[Block]:
        rows: list[list[Cell]] = [
            [p, k, marked("probable prime", "muted") if p in self.probable else marked("proved prime", "pass")]
            for p, k in self.factors
        ]
        if self.cofactor > 1:
            rows.append([self.cofactor, 1, marked("unfinished cofactor", "muted")])
        if rows:
            yield table("The factors", ["Factor", "Exponent", "What it is"], rows, shown=30)
        if self.cofactor == 1 and sum(k for _, k in self.factors) > 1:
            yield korselt_table(self.n, dict(self.factors))
            yield paragraph(
                "Korselt's criterion holds, so n is a Carmichael number: every base coprime to it is a Fermat liar."
                if self.carmichael
                else "Korselt's criterion fails, so n is no Carmichael number: some base coprime to it is a witness."
            )

    def _document(self) -> tuple[str, list[Block]]:
        name, product = named(self.n, "n"), factorisation(self.factors)
        if self.cofactor == 1:
            return f"{name} = {product}.", list(self._blocks())
        if self.factors:
            return f"{name} = {product} · {number(self.cofactor)}, and the last part is unfinished.", list(
                self._blocks()
            )
        return f"No prime factor of {name} has been found.", list(self._blocks())


class Factoring(Driver[None]):
    """It can be stopped at any time, and keeps what it has found."""

    def __init__(self, n: int, budget: float, hints: Sequence[int] = (), timeout: float | None = None) -> None:
        if n < 1:
            raise InputError(
                f"Only a positive number has a factorisation into primes, and {abbreviated(n, 20)} is not."
            )
        self._n = n
        self._found = Factorisation(n)
        self._proved: set[int] = set()
        super().__init__(self._factor(Budget(budget), hints), timeout)

    def _factor(self, budget: Budget, hints: Sequence[int]) -> Work[None]:
        yield from part(factorise(self._n, budget, hints, found=self._found), 0, 0.9)
        for p in self._found.primes:
            if p >= PROVEN_BELOW:
                yield Progress(note=f"Proving the factor {abbreviated(p, 30)}")
                if (yield from silently(auto(p, _PROOF_SECONDS))).verdict is Verdict.PRIME:
                    self._proved.add(p)

    def result(self) -> Factors:
        primes = self._found.primes
        probable = tuple(p for p in primes if p >= PROVEN_BELOW and p not in self._proved)
        return Factors(self._n, tuple(primes.items()), self._found.cofactor, probable)
