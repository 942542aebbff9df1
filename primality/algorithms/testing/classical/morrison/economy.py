"""How Morrison's test saves time: few primes, and their terms side by side."""

from collections.abc import Callable, Iterable, Iterator

from primality.algorithms.factoring import Factorisation
from primality.arithmetic.kernels import lucas_sequence, side_by_side
from primality.arithmetic.probable import PROVEN_BELOW
from primality.core.generators import Quiet, silently


class LucasSequence:
    """Called with k, it gives U_k modulo n."""

    def __init__(self, p: int, q: int, n: int) -> None:
        self._p, self._q, self._n = p, q, n
        self._begun: dict[int, Quiet[int]] = {}

    def _term(self, k: int) -> Quiet[int]:
        u, _, _ = yield from silently(lucas_sequence(self._p, self._q, k, self._n))
        return u

    def __call__(self, k: int) -> Quiet[int]:
        return self._begun.pop(k, None) or self._term(k)

    def for_primes(self, primes: Iterable[int]) -> Iterator[int]:
        """The same primes. While each f has its turn, other cores work ahead on U at the next (n + 1)/f."""
        indices = {f: (self._n + 1) // f for f in primes}
        with side_by_side(map(self._term, indices.values())) as terms:
            for f, k in indices.items():
                assert not self._begun, "the terms come in order, so none may be left out"
                self._begun[k] = terms.next()
                yield f


def fewest(found: Factorisation, whole: int, is_enough: Callable[[int], bool]) -> Factorisation:
    """Each prime costs a sequence, so the largest powers are taken, until they are enough.

    A prime that needs a proof of its own comes last.
    """
    kept = Factorisation(whole)
    for f in sorted(found.primes, key=lambda f: (f >= PROVEN_BELOW, -(f ** found.primes[f]))):
        if not is_enough(whole // kept.cofactor):
            kept.remove(f)
    return kept
