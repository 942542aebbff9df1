"""What factoring ends in, and `primality.factor` returns."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from primality.algorithms.entry import Outcome
from primality.arithmetic.integers import meets_korselt
from primality.core.digits import to_decimal
from primality.core.generators import Step
from primality.core.markup import brief, factorisation, named, plain
from primality.reports.blocks import Block

JSON_VERSION = 1
AUTO = "auto"


@dataclass(frozen=True, repr=False)
class Factors(Outcome):
    """n is the product of the prime powers and the cofactor."""

    n: int
    factors: tuple[tuple[int, int], ...]
    """Each prime with its exponent, ascending."""
    cofactor: int
    """What has not been split or recognised as prime: 1 when the work is complete."""
    probable: tuple[int, ...]
    """Those of the primes that passed Baillie-PSW, but were not proved."""
    _blocks: tuple[Block, ...] = field(default=(), compare=False)
    method: str = AUTO
    pieces: tuple[tuple[int, int], ...] = ()
    """For a named method: the cofactor as far as it has been split, each piece with its exponent."""
    _failure: Step | None = field(default=None, compare=False)

    def __repr__(self) -> str:
        return f"<Factors: {brief(plain(self._equation()))}>"

    def __str__(self) -> str:
        return self._text()

    def __iter__(self) -> Iterator[tuple[int, int]]:
        """Each prime with its exponent, so that `dict` takes them. A part of them would pass for the whole."""
        if self.cofactor > 1:
            raise ValueError("The factoring is unfinished. `factors` has the primes so far, and `cofactor` the rest.")
        return iter(self.factors)

    @property
    def carmichael(self) -> bool | None:
        """Whether n is a Carmichael number; None while there is a cofactor."""
        if self.cofactor > 1:
            return None
        return len(self.factors) > 1 and meets_korselt(self.n, dict(self.factors))

    @property
    def failure(self) -> str | None:
        """Why a named method left a piece unsplit, as a sentence."""
        return self._failure.text if self._failure else None

    def to_json(self) -> dict[str, Any]:
        """What `primality factor --json` prints."""
        pieces = [[to_decimal(m), k] for m, k in self.pieces]
        named_only = {"method": self.method, "pieces": pieces, "failure": self.failure}
        return {
            "n": to_decimal(self.n),
            "factors": [[to_decimal(p), k] for p, k in self.factors],
            "cofactor": to_decimal(self.cofactor),
            "probable": [to_decimal(p) for p in self.probable],
            "carmichael": self.carmichael,
            **(named_only if self.method != AUTO else {}),
            "version": JSON_VERSION,
        }

    def _headline(self) -> str:
        if self.factors == ((self.n, 1),):
            return f"{named(self.n, 'n')} is {'a probable prime' if self.probable else 'prime'}, so it does not split."
        return self._equation()

    def _equation(self) -> str:
        name, product = named(self.n, "n"), factorisation(self.factors)
        if self.cofactor == 1:
            return f"{name} = {product}."
        pieces, why = self.pieces or ((self.cofactor, 1),), f" {self._failure.says()}" if self._failure else ""
        if pieces == ((self.n, 1),):
            return f"{name} was not split.{why}" if why else f"No prime factor of {name} has been found."
        last = "part is" if len(pieces) == 1 else f"{len(pieces)} parts are"
        return f"{name} = {factorisation([*self.factors, *pieces])}, and the last {last} unfinished."

    def _document(self) -> tuple[str, list[Block]]:
        return self._equation(), list(self._blocks)
