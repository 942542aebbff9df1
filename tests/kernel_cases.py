"""Seeded calls of every kernel, on both sides of each size at which a fast version changes its method."""

import random
from itertools import islice, product
from math import isqrt

from sympy import primorial

from primality.algorithms.factoring.advanced.sieving.sizes import leading_factors, sizes_for
from primality.arithmetic import kernels
from primality.arithmetic.kernels import factoring
from primality.arithmetic.kernels.factoring.sieve import factor_base

KERNELS = (*kernels.KERNELS, *factoring.KERNELS)

_random = random.Random(2026)


def _odd(bits):
    return _random.getrandbits(bits) | 1 << bits - 1 | 1


def _worst_digits(bits, n):
    """A residue whose signed digits of this width are all as large as they can be."""
    return sum(1 << i for i in range(bits - 1, n.bit_length() - 2, bits))


def _short_forms(bits):
    """Moduli k 2^m + c of this size, with k and c at the limits of folding and just past them."""
    for k, c in ((1, 1), (3, -1), (2**32 - 1, 2**15 - 1), (2**32 - 1, -(2**15)), (2**32 + 1, 1), (1, 2**15), (9, 3)):
        yield (k << bits - k.bit_length()) + c


def power():
    # Digits start at 64 bits, folds above 2,800 and other transforms above 6,000. With no fused product the last two
    # are 1,800 and 2,200.
    methods = (1800, 2200, 2800, 6000)
    narrower_digits = (634, 1232, 2710, 5596, 7508, 24_430, 76_560)
    full_transforms = (4556, 10_966, 21_982, 122_834)
    more_carrying = (17_392, 131_024)
    steps = [bits + d for bits in (*methods, *narrower_digits, *full_transforms, *more_carrying) for d in (0, 1)]
    for bits in (2, 8, 63, *range(64, 800, 23), 1024, 3322, *steps, 43_000, 130_000, 150_000):
        exponent_bits = bits if bits < 1100 else 30 if bits < 30_000 else 6
        for n in (_odd(bits), 2**bits - 1, 2 ** (bits - 1)):
            yield _random.randrange(n), _random.getrandbits(exponent_bits), n
        n = _odd(bits)
        widths = (*((24, 25, *range(41, 49)) if bits <= 6001 else ()), *((15, 16, 17, 18) if bits > 2200 else ()))
        yield from ((a, 2, n) for a in (n - 1, n // 2, *(_worst_digits(w, n) for w in widths)))
    # For one of these, a fraction in Barrett's reduction is just below 1/2, which its signed digits cannot hold.
    yield from ((_odd(6000), 2, 2**6000 + 2**j + 2 ** (j - 30) + 1) for j in range(2400, 2900))
    # The power of 2 falls at every place within a digit.
    for bits in (*range(2801, 2819), 20_911, 140_000):
        for n in _short_forms(bits):
            yield _random.randrange(n), 11, n
            yield from ((a, 3, n) for a in (-1024, _worst_digits(18 if bits < 3000 else 17 if bits < 10**5 else 15, n)))
    n = _odd(700)
    yield from ((a, e, n) for a in (0, 1, 32, 33, 1024, n - 32, n - 1, n, n + 5) for e in (0, 1, 2, 3, 64, 2**1600 - 1))


def lucas_sequence():
    yield from ((16, -16, 1235, n) for n in (_odd(9000), *_short_forms(4000)))
    for bits in (3, 20, 64, 300, 1000):
        for p, q in ((1, -1), (1, 2), (3, 1), (16, -16), (-16, 16), (17, 1), (_odd(bits), _odd(bits))):
            yield from ((p, q, k, _odd(bits)) for k in (0, 1, 2, _odd(bits)))
    # The limits on a small p, which depend on the width of the digits, with the largest small q and with others.
    for n in (*map(_odd, (63, 300, 2000, 7000)), *(n for n in _short_forms(4000) if n % 2)):
        for p, q in product((32, 33, -64, 65, 128, -128, 129), (-16, 16, 17)):
            yield p, q, 0b1111_0010_1011, n


def lucas_doublings():
    for n in (*map(_odd, (3, 63, 64, 1276, 9000)), 7, 2**1999 - 1, 2**21701 - 1, *_short_forms(3000)):
        for q in (1, n - 1, 0, 2, _random.randrange(n)):
            yield from ((_random.randrange(n), q, count, n) for count in (0, 1, 9))
    yield 4, 1, 4421, 2**4423 - 1


def cyclic_power():
    for r in (1, 2, 8, 9, 24, 25, 64, 65):
        for bits in (2, 3, 15, 16, 17, 18, 19, 20, 21, 34, 36, 38, 40, 67, 200):
            n = _odd(bits)
            yield [[0, _random.randrange(-500, 500)], [1, 1]], n, r, n
            yield [[i, _random.randrange(n)] for i in range(r)], 11, r, n
    for r in (648, 1024, 1025, 4097):
        for bits in (14, 15, 16, 30, 32, 34, 48, 51):
            n = _odd(bits)
            for c in (n - 1, n // 2, *(_worst_digits(w, n) for w in (16, 17))):
                yield [[i, c] for i in range(r)], 2, r, n
    yield from (([[0, a], [1, 1]], 10**9 + 7, 47, 10**9 + 7) for a in (2**24 - 1, 2**24, 1 - 2**24))
    yield [[0, 1], [1, 1]], 1022117, 409, 1022116


def ring_power():
    for degree, bits in ((39, 20), (40, 3), (41, 64), (64, 20), (65, 512), (40, 513)):
        n = _odd(bits)
        for monic in ([*(_random.randrange(-n, n) for _ in range(degree)), 1], [1] * (degree + 1)):
            yield from ((f, e, monic, n) for f in ([7, 1], [n - 1] * degree) for e in (0, 1, 2, 101))
    for bits in (5, 64, 400):
        n = _odd(bits)
        for monic in (
            [1, 1],
            [1, 0, 1],
            [1] * 7,
            [1, -1, 0, 1, 1],
            [1, 0, 0, 0, 0, 0, 0, 0, 1],
            [1, 0, 0, 1, 0, 0, 1],
            [*(_random.randrange(n) for _ in range(5)), 1],
        ):
            for f in (
                [7, 1],
                [n - 1, 1],
                [7, 2],
                *([_worst_digits(w, n)] * (len(monic) - 1) for w in (22, 23, 24, 44, 45)),
                [n - 1] * (len(monic) - 1),
                [_random.randrange(n) for _ in range(len(monic) + 2)],
            ):
                yield from ((f, e, monic, n) for e in (0, 1, n // 2))


def curve_multiple():
    for n in (_odd(9000), *_short_forms(3000)):
        yield _random.randrange(n), _random.randrange(n), 1235, _random.randrange(n), n
    for bits in (4, 30, 100, 500):
        n = _odd(bits)
        for k in (1, 2, 3, 7, 2**bits - 1, _odd(bits)):
            yield _random.randrange(n), _random.randrange(n), k, _random.randrange(n), n


def ecm_curve():
    # Digits start at 64 bits. The stride grows above the bound 1,500, and at 5,544 the giant steps fill one block.
    for n in (10007 * 10009, 1000003 * (2**89 - 1), (10**9 + 7) * (10**20 + 39), 31 * (2**61 - 1)):
        yield from ((sigma, bound, n) for sigma in range(6, 20) for bound in (105, 600))
    for n in ((10**11 + 3) * (2**127 - 1), (10**11 + 3) * (2**521 - 1)):
        yield from ((sigma, bound, n) for sigma in range(6, 10) for bound in (1500, 1501, 5600))


def lucas_second_stage():
    # Modulo p = 2q + 1, a square has the order q.
    for q, low, high in (
        (113, 105, 113),
        (113, 113, 900),
        (9791, 200, 9791),
        (9791, 200, 9000),
        (700_079, 1155, 10**6),
    ):
        for n in ((2 * q + 1) * other for other in (10**9 + 7, 10**30 + 57, 10**200 + 357)):
            yield (4 + pow(4, -1, n)) % n, low, high, n


def sieve_family():
    # At the width 2,048, primes fall on both sides of it. Multipliers and small factors of n have a single root.
    for bits, k in ((65, 1), (70, 67), (100, 15), (130, 1), (131, 71)):
        n = _odd(bits)
        width, threshold, large, bound = sizes_for(n, k)
        for factors in islice(leading_factors(k * n, factor_base(bound, k * n), width), 3):
            yield factors, width, threshold, large, bound, k * n
        yield factors, 2048, threshold - 6, 100 * large, bound, k * n
    n = _odd(240)
    yield factor_base(200_000, n)[-3:], 65_536, 80, 2**150, 200_000, n


def euclid_until():
    for bits in (3, 64, 1000, 9000):
        yield from ((_odd(bits), _odd(bits - 1), limit) for limit in (0, 1, 2 ** (bits // 2), 2**bits))
        yield from ((_odd(bits) << shift, _odd(bits), 0) for shift in (0, 40, 51, 200))
    yield from ((2**500 + d, 2**500 - 1, 2**100) for d in (-1, 0, 1, 2**300))


def dividing_power():
    for n in (1009 * 1013, 65521 * 11, 65521 * 65537, 65520, 10**9 + 7, 11 * 11**4):
        yield from ((first, end, 65520, 10**4, n) for first, end in ((1, 12), (1, 1), (1, 2), (5, 6), (6, 12)))
    # n is an i-th root of d modulo s, so that the divisor d is n^i: at the limit, past it, and far below it.
    for s in (2**89 - 1, 2**521 - 1):
        for i, d in product((1, 101, 103, 199, 1009), (2, 3, _odd(40), s // 9, s - 1)):
            n = d * (pow(d, pow(i, -1, s - 1) - 1, s) + s)
            yield from ((first, i + 1, s, limit, n) for first in (1, i % 100) for limit in (d - 1, d))
            yield 1, i, s, d, n
    yield 10_001, 15_000, _odd(300), 2**290, _odd(590)


def smooth_parts():
    # Primes go eight at a time, and 84,017 is the last of the first 8,192.
    for low, high in ((0, 2), (2, 3), (0, 20), (0, 24), (3, 84_017), (0, 84_018), (0, 84_048), (84_017, 2**18)):
        for middle in (2, 2**256 - 1, 2**256, _odd(900)):
            yield middle, [_random.randrange(isqrt(middle)) for _ in range(high % 3)], low, high
            wanted = (1, 2**70, 3**20 * 262139**2 * 262147, 84_017 * 84_047, primorial(40), primorial(100))
            offsets = [t for m in wanted if m < middle for t in (middle - m, -middle % m)]
            yield middle, [0, *offsets, _random.randrange(middle)], low, high
    # The largest digits, with the largest primes that ECPP asks for.
    for middle in (2**896 - 1, 2**5000 - 1):
        yield middle, [isqrt(middle), middle % (8_388_593 * 8_388_587 * 8_388_617)], 2**23 - 10**5, 2**23 + 1


def count_primes():
    yield from ((low, low + width) for low in (0, 1, 2, 7, 19, 23, 29, 30, 31, 529) for width in (0, 1, 2, 30, 1000))
    yield from ((0, 30 * 2**16 + d) for d in (-1, 0, 1, 31))
    yield from ((low, low + 4_000_001) for low in (10**9 - 17, 2**32 - 10**6, 10**12 + 3))


def crossed_out():
    yield from ((x,) for x in range(1, 130))
    yield from ((p**k + d,) for p, k in ((31, 2), (11, 3), (7, 4), (101, 3), (53, 4)) for d in (-1, 0, 1))
    yield from ((x,) for x in (10**8, 2**32 + 5))
