from collections.abc import Callable
from math import prod
from typing import Any

from primality.algorithms.factoring.methods.pieces import Pieces
from primality.algorithms.factoring.methods.steps import NextPiece, NothingToSplit, PrimePiece, Split
from primality.algorithms.factoring.steps import Factorisation
from primality.algorithms.factoring.theorem import conclude
from primality.arithmetic.probable import probable_prime
from primality.core.generators import Narrated, Quiet, Step, Work


def factor_by(
    method: Callable[..., Work[int | None]], n: int, prove: Callable[[int], Quiet[bool]], **options: Any
) -> Narrated[Step, Factorisation]:
    """Split n by the method, and then each composite piece in the same way,
    until every piece is prime or has defeated the method."""
    pieces, composite, failed = Pieces(n), set[int](), set[int]()
    while waiting := set(pieces.others) - failed:
        if untested := waiting - composite:
            m = min(untested)
            if not (yield from probable_prime(m)):
                composite.add(m)
                continue
            pieces.take_prime(m)
            if m == n:
                yield NothingToSplit(m)
            else:
                yield PrimePiece(m)
            continue
        m = min(waiting)
        if m != n:
            yield NextPiece(m)
        if d := (yield from method(m, **options)):
            k, rest = pieces.split(m, d)
            yield Split(m, d, k, rest)
        else:
            failed.add(m)
    found = Factorisation(prod(m**k for m, k in pieces.others.items()), dict(sorted(pieces.primes.items())))
    yield from conclude(n, found, prove)
    return found
