"""Hilbert class polynomials, from the j-invariants of the reduced forms.

Each genus of forms gives a factor, whose coefficients lie in a field of square roots. ECPP has those roots modulo n
already, so only one such factor has to be solved.

Real numbers are integers scaled by 2^bits. An error here cannot lead to a wrong proof, because every
curve is checked after it is built; it could only waste a discriminant.
"""

from collections.abc import Mapping
from functools import cache
from itertools import compress, product
from math import isqrt, log, pi, prod

from primality.arithmetic.discriminants import Discriminant, reduced_forms
from primality.arithmetic.integers import jacobi
from primality.arithmetic.modular import inverse
from primality.arithmetic.polynomials import Polynomial
from primality.core.generators import TICK, Quiet

Complex = tuple[int, int]
_Form = tuple[int, int, bool]
"""a, b, and whether it stands for two forms, whose j-invariants are conjugate."""

_traces: dict[Discriminant, dict[tuple[int, ...], Polynomial]] = {}


class _FixedPoint:
    def __init__(self, bits: int) -> None:
        self.bits = bits
        self.one = 1 << bits
        self.pi = 16 * self._arccot(5) - 4 * self._arccot(239)  # Machin's formula

    def _arccot(self, x: int) -> int:
        total, term, k = 0, self.one // x, 1
        while term:
            total += term // k if k % 4 == 1 else -(term // k)
            term, k = term // (x * x), k + 2
        return total

    def times(self, z: Complex, w: Complex) -> Complex:
        return (z[0] * w[0] - z[1] * w[1]) >> self.bits, (z[0] * w[1] + z[1] * w[0]) >> self.bits

    def over(self, z: Complex, w: Complex) -> Complex:
        norm = w[0] * w[0] + w[1] * w[1]
        real, imaginary = z[0] * w[0] + z[1] * w[1], z[1] * w[0] - z[0] * w[1]
        return (real << self.bits) // norm, (imaginary << self.bits) // norm

    def exp(self, z: Complex) -> Complex:
        """Taylor's series at z/2^32, squared 32 times."""
        z = z[0] >> 32, z[1] >> 32
        total = term = self.one, 0
        k = 0
        while abs(term[0]) + abs(term[1]) > 4:
            k += 1
            term = self.times(term, z)
            term = term[0] // k, term[1] // k
            total = total[0] + term[0], total[1] + term[1]
        for _ in range(32):
            total = self.times(total, total)
        return total

    def euler(self, q: Complex) -> Complex:
        """Π(1 − q^k), as Σ (−1)^k q^(k(3k±1)/2): the exponents go up by 2k − 1 and by k in turn."""
        total = term = qk = self.one, 0
        sign = 1
        while abs(term[0]) + abs(term[1]) > 4:
            following = self.times(qk, q)
            first = self.times(term, self.times(qk, following))
            term, qk, sign = self.times(first, following), following, -sign
            total = total[0] + sign * (first[0] + term[0]), total[1] + sign * (first[1] + term[1])
        return total

    def j(self, a: int, b: int, size: int) -> Complex:
        """j(τ) at τ = (−b + √−size)/2a, as (256f + 1)³/f with f = Δ(2τ)/Δ(τ)."""
        height = self.pi * isqrt(size << 2 * self.bits) >> self.bits
        q_inverse = self.exp((height // a, self.pi * b // a))
        q = self.over((self.one, 0), q_inverse)
        ratio = self.over(self.euler(self.times(q, q)), self.euler(q))
        ratio = self.times(ratio, self.times(ratio, ratio))
        for _ in range(3):
            ratio = self.times(ratio, ratio)
        f = self.times(q, ratio)
        g = 256 * f[0] + self.one, 256 * f[1]
        return self.times(self.over(self.times(g, self.times(g, g)), ratio), q_inverse)


@cache
def _fixed_point(bits: int) -> _FixedPoint:
    return _FixedPoint(bits)


def _genus(a: int, c: int, primes: tuple[int, ...]) -> tuple[int, ...]:
    """A form's character for each prime discriminant. Their product is 1, which gives that of an even one."""
    odd = [jacobi(a, abs(p)) or jacobi(c, abs(p)) for p in primes if p % 2]
    return tuple(odd if len(odd) == len(primes) else [prod(odd), *odd])


def _with_roots(real: _FixedPoint, forms: list[_Form], size: int) -> Quiet[Polynomial]:
    f = [real.one]
    for a, b, paired in forms:
        x, y = real.j(a, b, size)
        factor = [(x * x + y * y) >> real.bits, -2 * x, real.one] if paired else [-x, real.one]
        grown = [0] * (len(f) + len(factor) - 1)
        for i, c in enumerate(f):
            for k, d in enumerate(factor):
                grown[i + k] += c * d >> real.bits
        f = grown
        yield TICK
    return f


def genus_traces(discriminant: Discriminant) -> Quiet[dict[tuple[int, ...], Polynomial]]:
    """For each positive product d of D's prime discriminants, the trace of √d times the principal genus's factor."""
    if discriminant in _traces:
        return _traces[discriminant]
    _, size, primes = discriminant
    genera: dict[tuple[int, ...], list[_Form]] = {}
    for a, b, c in reduced_forms(size):
        genera.setdefault(_genus(a, c, primes), []).append((a, b, 0 < b < a < c))
    # |j| is at most e^(π√size/a) + 2079, which bounds the coefficients.
    height = max(sum((1 + two) * int(pi * size**0.5 / a / log(2) + 12) for a, _, two in g) for g in genera.values())
    real = _fixed_point(64 * (height // 64 + 3))
    factors = {}
    for genus, forms in genera.items():
        factors[genus] = yield from _with_roots(real, forms, size)
    traces = {}
    for chosen in product((False, True), repeat=len(primes)):
        if (d := prod(compress(primes, chosen))) > 0:
            root = isqrt(d << 2 * real.bits)
            signed = ([prod(compress(genus, chosen)) * c for c in f] for genus, f in factors.items())
            doubled = (sum(column) * root >> 2 * real.bits - 1 for column in zip(*signed, strict=True))
            traces[tuple(compress(primes, chosen))] = [twice + 1 >> 1 for twice in doubled]
            yield TICK
    return _traces.setdefault(discriminant, traces)


def class_factor(discriminant: Discriminant, roots: Mapping[int, int], n: int) -> Quiet[Polynomial]:
    """A factor of the class polynomial modulo n, given a square root of each of D's prime discriminants.

    For D = −15 the polynomial is x² + 191025x − 121287375, and modulo 19, where 4² = −3 and 9² = 5, (x + 4)(x + 14):

    >>> from primality.core.generators import finish
    >>> finish(class_factor(Discriminant(2, 15, (-3, 5)), {-3: 4, 5: 9}, 19))
    [4, 1]
    """
    traces = yield from genus_traces(discriminant)
    total = [0] * (discriminant.degree + 1)
    for primes, trace in traces.items():
        # 1/√d, where √d is the positive root: each two negative primes bring i² = −1.
        root = (-1) ** (sum(p < 0 for p in primes) // 2) * prod(roots[p] for p in primes)
        scale = root * inverse(prod(primes) * len(traces), n) % n
        total = [(c + t * scale) % n for c, t in zip(total, trace, strict=True)]
        yield TICK
    return total
