"""A certificate is a set of blocks, each of which says: n is prime if my `premises` are.

The kinds and their fields are those of Math::Prime::Util's format, with two of our own for proofs from n + 1.
"""

from dataclasses import dataclass
from typing import ClassVar, Literal

Format = Literal["json", "mpu", "pari"]

SMALL_BELOW = 2**64
"""A premise below this needs no block: the verifier tests it directly."""


@dataclass(frozen=True)
class Block:
    kind: ClassVar[str]
    n: int

    @property
    def premises(self) -> tuple[int, ...]:
        return ()


@dataclass(frozen=True)
class _OnePremise(Block):
    q: int

    @property
    def premises(self) -> tuple[int, ...]:
        return (self.q,)


@dataclass(frozen=True)
class _ManyPremises(Block):
    factors: tuple[int, ...]

    @property
    def premises(self) -> tuple[int, ...]:
        return self.factors


@dataclass(frozen=True)
class Small(Block):
    kind = "Small"


@dataclass(frozen=True)
class Lucas(_ManyPremises):
    """a has order n − 1, whose prime factors are all listed."""

    kind = "Lucas"
    a: int


@dataclass(frozen=True)
class Bls5(_ManyPremises):
    """Some prime factors of n − 1, starting with 2, and a base for each."""

    kind = "BLS5"
    bases: tuple[int, ...]


@dataclass(frozen=True)
class SomeFactors(_ManyPremises):
    """As `Bls5`, but where a base is None the verifier is to find one. It is read from PARI, and never written."""

    kind = "N − 1"
    bases: tuple[int | None, ...]


@dataclass(frozen=True)
class Pocklington(_OnePremise):
    kind = "Pocklington"
    a: int


@dataclass(frozen=True)
class Bls3(_OnePremise):
    kind = "BLS3"
    a: int


@dataclass(frozen=True)
class Bls15(_OnePremise):
    """q divides n + 1, and lp and lq are the parameters of a Lucas sequence."""

    kind = "BLS15"
    lp: int
    lq: int


@dataclass(frozen=True)
class StatedPocklington(Pocklington):
    """Its file also states that n − 1 = sq. It is read from Primo, and never written."""

    s: int


@dataclass(frozen=True)
class StatedBls15(Bls15):
    """Its file also states that n + 1 = sq. It is read from Primo, and never written."""

    s: int


@dataclass(frozen=True)
class Ecpp(_OnePremise):
    """(x, y) lies on y² = x³ + ax + b, and its multiple by m/q has order q."""

    kind = "ECPP"
    a: int
    b: int
    m: int
    x: int
    y: int


@dataclass(frozen=True)
class Morrison(_ManyPremises):
    """Some prime factors of n + 1, and for each the P of a Lucas sequence with that discriminant."""

    kind = "Morrison"
    discriminant: int
    ps: tuple[int, ...]


@dataclass(frozen=True)
class Riesel(Block):
    """n + 1 is mostly a power of 2, and V at (n + 1)/4 is 0 for this P and Q = 1."""

    kind = "Riesel"
    p: int


MPU_KINDS: dict[str, type[Block]] = {
    block.kind.lower(): block for block in (Small, Lucas, Bls5, Pocklington, Bls3, Bls15, Ecpp)
}
BLOCK_KINDS = MPU_KINDS | {"morrison": Morrison, "riesel": Riesel}


@dataclass(frozen=True)
class Claim:
    """That n is prime, and the blocks that are to prove it: what a file of any format holds."""

    n: int
    blocks: tuple[Block, ...]

    @property
    def formats(self) -> tuple[Format, ...]:
        """The formats that can hold it. PARI/GP's holds only a chain of curves."""
        curves = self.n < SMALL_BELOW or all(isinstance(block, Ecpp) for block in self.blocks)
        held: dict[Format, bool] = {
            "json": True,
            "mpu": all(block.kind.lower() in MPU_KINDS for block in self.blocks),
            "pari": curves,
        }
        return tuple(name for name in held if held[name])
