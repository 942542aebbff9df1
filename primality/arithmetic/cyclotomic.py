"""The ring Z[ζ]/n for a root of unity ζ of prime-power order, and the characters modulo a prime q."""

from itertools import cycle, repeat
from operator import add, itemgetter, mul

from primality.arithmetic import polynomials
from primality.arithmetic.integers import primitive_root
from primality.arithmetic.kernels import ring_power
from primality.arithmetic.polynomials import Polynomial
from primality.core.generators import TICK, Quiet, silently

_PIECE = 20_000
_last_table: list[int] = []


def discrete_logarithms(q: int) -> Quiet[list[int]]:
    """The table of ind x for 0 < x < q, to the least primitive root. A character is x ↦ ζ^(ind x)."""
    global _last_table
    if len(table := _last_table) == q:  # the pairs of one q come one after another; another thread may have another q
        return table
    g = primitive_root(q)
    table, x = [0] * q, 1
    for first in range(0, q - 1, _PIECE):
        for index in range(first, min(first + _PIECE, q - 1)):
            table[x], x = index, x * g % q
        yield TICK
    _last_table = table
    return table


class Cyclotomic:
    """Elements are polynomials in ζ, reduced modulo n and the cyclotomic polynomial of order p^k."""

    def __init__(self, p: int, k: int, n: int) -> None:
        self.order: int = p**k
        self.n, self._half = n, n // 2
        stride = self.order // p
        self.monic = [int(i % stride == 0) for i in range(self.order - stride + 1)]

    def element(self, f: Polynomial) -> Polynomial:
        return self._reduced([sum(f[i :: self.order]) for i in range(self.order)])

    def times(self, f: Polynomial, g: Polynomial) -> Polynomial:
        """Coefficients just below n are taken as negative, which keeps those of a Jacobi sum short."""
        f, g = ([c - self.n if c > self._half else c for c in h] for h in (f, g))
        full = [0] * (2 * self.order)
        for i, c in enumerate(g):
            full[i : i + len(f)] = map(add, full[i : i + len(f)], map(mul, f, repeat(c)))
        return self._reduced([*map(add, full[: self.order], full[self.order :])])

    def _reduced(self, f: Polynomial) -> Polynomial:
        """For a coefficient of each power of ζ."""
        degree = len(self.monic) - 1
        return [(c - top) % self.n for c, top in zip(f[:degree], cycle(f[degree:]))]

    def power(self, f: Polynomial, e: int) -> Quiet[Polynomial]:
        return silently(ring_power(f, e, self.monic, self.n))

    def conjugate(self, f: Polynomial, x: int) -> Polynomial:
        """The image of f under ζ ↦ ζ^x."""
        return self.element(polynomials.dense([(i * x, c) for i, c in enumerate(f)], self.order, self.n))

    def conjugates_product(self, f: Polynomial, exponents: dict[int, int]) -> Quiet[Polynomial]:
        """The product over x of σ_x^−1(f)^exponents[x], for exponents ⌊cx⌋ that include x = 1.

        ⌊cx⌋ is x⌊c⌋ and a small rest that grows with x, so only one of the powers is long. Going down through x,
        `tail` is the product of the conjugates from x on. It joins in once for each unit that a rest drops.
        """
        rests = [0] * self.order
        for x in range(1, self.order):
            rests[x] = exponents[x] - x * exponents[1] if x in exponents else rests[x - 1]
        assert rests == sorted(rests)
        tail = theta = alpha = self.element([1])
        for x in range(self.order - 1, 0, -1):
            if x in exponents:
                tail = self.times(tail, self.conjugate(f, pow(x, -1, self.order)))
            theta = self.times(theta, tail)
            for _ in range(rests[x] - rests[x - 1]):
                alpha = self.times(alpha, tail)
            yield TICK
        return self.times((yield from self.power(theta, exponents[1])), alpha)

    def jacobi_sum(self, q: int, a: int, b: int) -> Quiet[Polynomial]:
        """Σ χ^a(x) χ^b(1 − x) over x modulo q, for a character χ of this ring's order."""
        logarithms, order = (yield from discrete_logarithms(q)), self.order
        assert order <= 128
        counts = [0] * order
        # An exponent of ζ is a byte, so one sum of two integers adds a whole stretch of them.
        residues = bytes(range(order)) * (q // order + 1)
        exponents = bytes(itemgetter(*logarithms)(residues))[2:]
        first, second = (exponents.translate(bytes(k * i % order for i in range(order)).ljust(256)) for k in (a, b))
        sums = (int.from_bytes(first, "big") + int.from_bytes(second, "little")).to_bytes(q - 2)
        for i in range(order):
            counts[i] = sums.count(i) + sums.count(i + order)
            yield TICK
        return self.element(counts)

    def root_of_unity(self, f: Polynomial) -> int | None:
        """h, if f = ζ^h."""
        return next((h for h in range(self.order) if self.element([0] * h + [1]) == f), None)
