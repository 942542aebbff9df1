"""The conditions of each kind of block, in the order in which they are checked.

Each function yields one `Condition` after another and is abandoned at the first that fails, so a line
may rely on those above it. Nothing here assumes that n is prime, and nothing comes from the provers.
BLS is Brillhart, Lehmer and Selfridge, "New primality criteria and factorizations of 2^m ± 1" (1975).
"""

from collections.abc import Callable
from math import gcd, isqrt
from typing import Any

from primality.arithmetic import kernels
from primality.arithmetic.integers import is_square, long_jacobi, split_power
from primality.arithmetic.sieve import primes_up_to
from primality.certificates import model
from primality.core.generators import TICK, Step, Work, silently

_SMALL_BASES = (2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37)


class Condition(Step):
    statement: str
    holds: bool

    def says(self) -> str:
        return self.statement


def is_small_prime(n: int) -> bool:
    """Exact below 2^64: no composite under 3·10^23 is a strong pseudoprime to all the first 12 primes."""
    if n <= _SMALL_BASES[-1] or n % 2 == 0:
        return n in _SMALL_BASES
    s, d = split_power(n - 1)
    return all(pow(a, d, n) == 1 or any(pow(a, d << i, n) == n - 1 for i in range(s)) for a in _SMALL_BASES)


def _power(a: int, e: int, n: int) -> Work[int]:
    return silently(kernels.power(a % n, e, n))


def _small(block: model.Small) -> Work[None]:
    yield Condition("N < 2^{64}", block.n < model.SMALL_BELOW)
    yield Condition("N passes the strong test to the first 12 primes", is_small_prime(block.n))


def _without(m: int, q: int) -> Work[int]:
    """m with every factor q divided out, by q, q², q⁴ and so on."""
    yield TICK
    quotient, remainder = divmod(m, q)
    if remainder:
        return m
    m = yield from _without(quotient, q * q)
    yield TICK
    return m if m % q else m // q


def _unfactored(n: int, factors: tuple[int, ...], first: int) -> Work[int]:
    rest = n - 1
    for i, q in enumerate(factors, first):
        yield Condition(f"1 < Q_{{{i}}} < N − 1, and Q_{{{i}}} divides N − 1", 1 < q < n - 1 and (n - 1) % q == 0)
        rest = yield from _without(rest, q)
    return rest


def _lucas(block: model.Lucas) -> Work[None]:
    n, a = block.n, block.a
    yield Condition("1 < A < N", 1 < a < n)
    yield Condition("N − 1 has no prime factor but the Q_{i}", (yield from _unfactored(n, block.factors, 1)) == 1)
    yield Condition("A^{N−1} ≡ 1 (mod N)", (yield from _power(a, n - 1, n)) == 1)
    for i, q in enumerate(block.factors, 1):
        yield Condition(f"A^{{(N−1)/Q_{{{i}}}}} ≢ 1 (mod N)", (yield from _power(a, (n - 1) // q, n)) != 1)


def _pocklington(block: model.Pocklington) -> Work[None]:
    n, q, a = block.n, block.q, block.a
    yield Condition("Q > 1 divides N − 1", q > 1 and (n - 1) % q == 0)
    m = (n - 1) // q
    yield Condition("M = (N − 1)/Q is even, and 0 < M < Q", m % 2 == 0 and 0 < m < q)
    yield Condition("A > 1", a > 1)
    yield Condition("A^{N−1} ≡ 1 (mod N)", (yield from _power(a, n - 1, n)) == 1)
    yield Condition("gcd(A^{M} − 1, N) = 1", gcd((yield from _power(a, m, n)) - 1, n) == 1)


def _bls3(block: model.Bls3) -> Work[None]:
    n, q, a = block.n, block.q, block.a
    yield Condition("N and Q are odd and above 2", n > 2 and q > 2 and n % 2 == q % 2 == 1)
    yield Condition("Q divides N − 1", (n - 1) % q == 0)
    yield Condition("2Q + 1 > √N", (2 * q + 1) ** 2 > n)
    yield Condition("A^{(N−1)/2} ≡ −1 (mod N)", (yield from _power(a, (n - 1) // 2, n)) == n - 1)
    x = yield from _power(a, (n - 1) // (2 * q), n)
    yield Condition("gcd(A^{(N−1)/2Q} + 1, N) = 1", gcd(x + 1, n) == 1)


def _base_for(q: int, n: int) -> Work[int]:
    """For a prime n, one of the first few is no q-th power. Whichever is given is checked like any other."""
    for a in primes_up_to(1000 + 4 * n.bit_length()):
        if (yield from _power(a, (n - 1) // q, n)) != 1:
            break
        yield TICK
    return a


def _bls5(block: model.Bls5 | model.SomeFactors) -> Work[None]:
    n = block.n
    yield Condition("N is odd and above 2", n > 2 and n % 2 == 1)
    paired = block.factors[:1] == (2,) and len(block.bases) == len(block.factors)
    yield Condition("Q_{0} = 2, and each Q_{i} has a base A_{i}", paired)
    rest = yield from _unfactored(n, block.factors, 0)
    f = (n - 1) // rest
    yield Condition("N − 1 = F R, where F is made of the Q_{i} and gcd(F, R) = 1", gcd(f, rest) == 1)
    s, r = divmod(rest, 2 * f)
    large = n < (f + 1) * (2 * f * f + (r - 1) * f + 1)
    yield Condition("N < (F + 1)(2F² + (r − 1)F + 1), where R = 2Fs + r", large)
    yield Condition("s = 0, or r² − 8s is not a square", s == 0 or not is_square(r * r - 8 * s))
    for i, (q, given) in enumerate(zip(block.factors, block.bases, strict=True)):
        base, a = f"A_{{{i}}}", (yield from _base_for(q, n)) if given is None else given
        yield Condition(f"1 < {base} < N", 1 < a < n)
        x = yield from _power(a, (n - 1) // q, n)
        yield Condition(f"{base}^{{N−1}} ≡ 1 (mod N)", (yield from _power(x, q, n)) == 1)
        yield Condition(f"gcd({base}^{{(N−1)/Q_{{{i}}}}} − 1, N) = 1", gcd(x - 1, n) == 1)


def _bls15(block: model.Bls15) -> Work[None]:
    n, q = block.n, block.q
    yield Condition("N and Q are odd and above 2", n > 2 and q > 2 and n % 2 == q % 2 == 1)
    yield Condition("Q divides N + 1", (n + 1) % q == 0)
    yield Condition("2Q − 1 > √N", (2 * q - 1) ** 2 > n)
    lp, lq = block.lp % n, block.lq % n
    symbol = yield from long_jacobi(lp * lp - 4 * lq, n)
    yield Condition("D = LP² − 4 LQ has Jacobi symbol (D/N) = −1", symbol == -1)
    _, v, _ = yield from silently(kernels.lucas_sequence(lp, lq, (n + 1) // (2 * q), n))
    yield Condition("gcd(V_{(N+1)/2Q}, N) = 1", gcd(v, n) == 1)
    _, v, _ = yield from silently(kernels.lucas_sequence(lp, lq, (n + 1) // 2, n))
    yield Condition("V_{(N+1)/2} ≡ 0 (mod N)", v == 0)


def _stated_pocklington(block: model.StatedPocklington) -> Work[None]:
    yield Condition("N − 1 = S Q", block.n - 1 == block.s * block.q)
    yield from _pocklington(block)


def _stated_bls15(block: model.StatedBls15) -> Work[None]:
    yield Condition("N + 1 = S Q", block.n + 1 == block.s * block.q)
    yield from _bls15(block)


def _morrison(block: model.Morrison) -> Work[None]:
    n, rest = block.n, block.n + 1
    yield Condition("N is odd and above 2", n > 2 and n % 2 == 1)
    yield Condition("Each Q_{i} has a P_{i}", len(block.ps) == len(block.factors))
    yield Condition("(D/N) = −1", (yield from long_jacobi(block.discriminant, n)) == -1)
    for i, q in enumerate(block.factors, 1):
        yield Condition(f"Q_{{{i}}} > 1 divides N + 1", q > 1 and (n + 1) % q == 0)
        rest = yield from _without(rest, q)
    yield Condition("F > √N + 1, where F is the part of N + 1 made of the Q_{i}", ((n + 1) // rest - 1) ** 2 > n)
    returning = set()
    for i, (q, p) in enumerate(zip(block.factors, block.ps, strict=True), 1):
        lp, lq = p % n, (p * p - block.discriminant) % n * ((n + 1) // 2) % n * ((n + 1) // 2) % n
        yield Condition(f"(P_{{{i}}}² − D)/4 is coprime to N", gcd(lq, n) == 1)
        if lp not in returning:
            u, _, _ = yield from silently(kernels.lucas_sequence(lp, lq, n + 1, n))
            yield Condition(f"U_{{N+1}} ≡ 0 (mod N) for P_{{{i}}}", u == 0)
            returning.add(lp)
        u, _, _ = yield from silently(kernels.lucas_sequence(lp, lq, (n + 1) // q, n))
        yield Condition(f"gcd(U_{{(N+1)/Q_{{{i}}}}}, N) = 1", gcd(u, n) == 1)


def _riesel(block: model.Riesel) -> Work[None]:
    """Then a root of x² − Px + 1 has an order that 2^M divides, so each prime factor of N is ±1 modulo 2^M."""
    n = block.n
    yield Condition("N > 2 and N ≡ 3 (mod 4)", n > 2 and n % 4 == 3)
    m, k = split_power(n + 1)
    yield Condition("N + 1 = K 2^{M} with K < 2^{M}", k < 1 << m)
    _, v, _ = yield from silently(kernels.lucas_sequence(block.p % n, 1, (n + 1) // 4, n))
    yield Condition("V_{(N+1)/4} ≡ 0 (mod N), for P and Q = 1", v == 0)


def _multiple(x: int, y: int, k: int, a: int, n: int) -> Work[list[int]]:
    """k (x, y) in the coordinates x = X/Z², y = Y/Z³.

    Each step multiplies Z by the denominator of its slope. So a final Z that is coprime to n shows that the chord
    and tangent formulas held at each step modulo every prime factor of n.
    """
    return silently(kernels.curve_multiple(x, y, k, a, n))


def _ecpp(block: model.Ecpp) -> Work[None]:
    n, m, q = block.n, block.m, block.q
    yield Condition("N > 1 and gcd(N, 6) = 1", n > 1 and gcd(n, 6) == 1)
    a, b, x, y = block.a % n, block.b % n, block.x % n, block.y % n
    discriminant = (4 * (yield from _power(a, 3, n)) + 27 * b * b) % n
    yield TICK
    yield Condition("gcd(4A³ + 27B², N) = 1", gcd(discriminant, n) == 1)
    yield Condition("P = (X, Y) lies on y² = x³ + Ax + B (mod N)", ((x * x + a) % n * x + b - y * y) % n == 0)
    yield Condition("|M − (N + 1)| ≤ 2√N", abs(m - n - 1) <= isqrt(4 * n))
    yield Condition("Q > 1 divides M", q > 1 and m % q == 0)
    # √Q − 1 > ∜N means (√Q − 1)⁴ > N, that is, Q² + 6Q + 1 − N > 4(Q + 1)√Q.
    excess = q * q + 6 * q + 1 - n
    yield Condition("Q > (∜N + 1)²", excess > 0 and excess * excess > 16 * q * (q + 1) ** 2)
    x, y, z = yield from _multiple(x, y, m // q, a, n)
    yield Condition("U = (M/Q) P is a finite point modulo every factor of N", gcd(z, n) == 1)
    # U is the point (x, y) on the isomorphic curve with A z⁴, which saves a division.
    px, py, pz = yield from _multiple(x, y, q - 1, a * (yield from _power(z, 4, n)) % n, n)
    square = pz * pz % n
    opposite = (px - x * square) % n == 0 and (py + y * pz % n * square) % n == 0
    yield TICK
    yield Condition("(Q − 1) U = −U, so Q U is the point at infinity", opposite and gcd(pz, n) == 1)


CONDITIONS: dict[type[model.Block], Callable[[Any], Work[None]]] = {
    model.Small: _small,
    model.Lucas: _lucas,
    model.Pocklington: _pocklington,
    model.Bls3: _bls3,
    model.Bls5: _bls5,
    model.SomeFactors: _bls5,
    model.Bls15: _bls15,
    model.StatedPocklington: _stated_pocklington,
    model.StatedBls15: _stated_bls15,
    model.Morrison: _morrison,
    model.Riesel: _riesel,
    model.Ecpp: _ecpp,
}
