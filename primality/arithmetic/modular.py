"""Square roots and roots of polynomials modulo a number that is believed to be prime."""

from collections.abc import Iterable
from itertools import count
from math import gcd
from random import Random

from primality.arithmetic import polynomials
from primality.arithmetic.integers import is_square, jacobi, split_power
from primality.arithmetic.kernels import lucas_sequence, power, ring_power, side_by_side
from primality.arithmetic.polynomials import Polynomial
from primality.core.generators import TICK, Quiet, silently

_MOST_TWOS = 16
"""Tonelli and Shanks take about s² more products when 2^s divides n − 1."""


class NotAFieldError(ArithmeticError):
    """Something that holds modulo every prime failed."""


class SquareRoots:
    """Square roots modulo an odd n, by Tonelli and Shanks, at one power each."""

    def __init__(self, n: int) -> None:
        if is_square(n):
            raise NotAFieldError
        self.n = n
        self.known: dict[int, int] = {}
        self._twos, self._odd = split_power(n - 1)
        self._generator: int | None = None

    def prepare(self, squares: Iterable[int]) -> Quiet[None]:
        """Put the roots of these into `known`."""
        wanted = [a for a in dict.fromkeys(squares) if a not in self.known]
        if self._twos > _MOST_TWOS:
            with side_by_side(map(self._by_cipolla, wanted)) as roots:
                for a in wanted:
                    self.known[a] = yield from roots.next()
            return
        with power.batch(((a % self.n, self._odd // 2, self.n) for a in wanted), len(wanted), grows=False) as powers:
            for a in wanted:
                self.known[a] = yield from self._corrected(a, (yield from silently(powers.next())))

    def of(self, a: int) -> Quiet[int]:
        """A square root of a, for (a/n) = 1."""
        yield from self.prepare([a])
        return self.known[a]

    def _by_cipolla(self, a: int) -> Quiet[int]:
        """The roots of an irreducible x² − px + a have norm a, so their (n + 1)/2-th powers are a root of a."""
        n = self.n
        p = next(p for p in count(1) if jacobi(p * p - 4 * a, n) != 1)
        _, v, _ = yield from silently(lucas_sequence(p, a % n, (n + 1) // 2, n))
        if (v * v - 4 * a) % n:
            raise NotAFieldError
        return (v + n * (v % 2)) // 2

    def _corrected(self, a: int, w: int) -> Quiet[int]:
        n = self.n
        root = a * w % n
        error = root * w % n  # always root² = a · error
        if error != 1 and self._generator is None:
            non_residue = next(z for z in range(2, n) if jacobi(z, n) == -1)
            self._generator = yield from silently(power(non_residue, self._odd, n))
        generator, height = self._generator or 1, self._twos
        while error != 1:
            level, x = 0, error
            while x != 1 and level < height:
                level, x = level + 1, x * x % n
            if level == height:
                raise NotAFieldError
            b = pow(generator, 1 << height - level - 1, n)
            generator, height = b * b % n, level
            root, error = root * b % n, error * generator % n
            yield TICK
        return root


def inverse(a: int, n: int) -> int:
    if gcd(a, n) != 1:
        raise NotAFieldError
    return pow(a, -1, n)


def _monic_gcd(monic: Polynomial, g: Polynomial, n: int) -> Quiet[Polynomial]:
    while any(g):
        while not g[-1]:
            g = g[:-1]
        scale = inverse(g[-1], n)
        g = [c * scale % n for c in g]
        monic, g = g, polynomials.divide(monic, g, n)[1]
        yield TICK
    return monic


def is_unit(g: Polynomial, monic: Polynomial, n: int) -> Quiet[bool]:
    """Whether Euclid's algorithm shows g to be a unit modulo (n, monic). For a prime n it finds every unit."""
    try:
        return len((yield from _monic_gcd(monic, g, n))) == 1
    except NotAFieldError:
        return False


def root_of(f: Polynomial, roots: SquareRoots, random: Random) -> Quiet[int]:
    """A root of a monic polynomial that splits into linear factors modulo n (Cantor and Zassenhaus).

    (x + c)^((n−1)/2) − 1 vanishes at about half of the roots, so its gcd with f halves the degree.
    """
    n = roots.n
    f = [c % n for c in f]
    for _ in range(200):
        if len(f) == 2:
            return -f[0] % n
        if len(f) == 3:
            discriminant = (f[1] * f[1] - 4 * f[0]) % n
            root = (yield from roots.of(discriminant)) if discriminant else 0
            return (root - f[1]) * ((n + 1) // 2) % n
        g = yield from silently(ring_power([random.getrandbits(24), 1], (n - 1) // 2, f, n))
        factor = yield from _monic_gcd(f, [(g[0] - 1) % n, *g[1:]], n)
        if 1 < len(factor) < len(f):
            f = min(factor, polynomials.divide(f, factor, n)[0], key=len)
    raise NotAFieldError
