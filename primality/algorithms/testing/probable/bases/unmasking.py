"""No part of any test, and it never changes a verdict: this lets a report say that its test was fooled."""

from primality.algorithms.factoring import Budget, factorise
from primality.algorithms.testing.probable.bases.choosing import RandomBases, telling
from primality.algorithms.testing.probable.bases.steps import Fooled
from primality.arithmetic.probable import probable_prime
from primality.core.generators import Narrated, silently


def unmask(n: int, kind: str, bases: list[int] | RandomBases, one_in: int | None) -> Narrated[Fooled, None]:
    """A small n that has passed is looked at again, unless the error bound makes that pointless."""
    doubtful = one_in is None or len(bases) < 20
    if doubtful and n.bit_length() <= 512 and not (yield from probable_prime(n)):
        found = yield from silently(factorise(n, Budget(0.2), enough=lambda part: part > 1))
        factor = min(found.primes, default=None)
        yield Fooled(n, kind, list(dict.fromkeys(telling(bases, n))), factor)
