"""What factoring ends in, and `primality.factor` returns."""

from dataclasses import dataclass, field
from typing import Any

from primality.algorithms.entry import Outcome
from primality.arithmetic.integers import meets_korselt
from primality.core.digits import to_decimal
from primality.core.markup import brief, factorisation, named, number, plain
from primality.reports.blocks import Block

JSON_VERSION = 1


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

    def __repr__(self) -> str:
        return f"<Factors: {brief(plain(self._headline()))}>"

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

    def _headline(self) -> str:
        name, product = named(self.n, "n"), factorisation(self.factors)
        if self.cofactor == 1:
            return f"{name} = {product}."
        if self.factors:
            return f"{name} = {product} · {number(self.cofactor)}, and the last part is unfinished."
        return f"No prime factor of {name} has been found."

    def _document(self) -> tuple[str, list[Block]]:
        return self._headline(), list(self._blocks)
