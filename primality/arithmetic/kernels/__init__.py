"""The inner loops: a few coarse operations that a faster backend may take over.

Each kernel is defined by its pure-Python version, most of them in `reference`. None decides a verdict.
The second argument of each `Kernel` estimates the seconds that one call takes in a browser.
"""

from importlib.util import find_spec
from math import isqrt, log2

from primality.arithmetic.forms import short_form
from primality.arithmetic.kernels import counting, reference
from primality.arithmetic.kernels.interface import Backend, Kernel, backend, background, install, side_by_side, using

__all__ = [
    "KERNELS",
    "Backend",
    "Kernel",
    "backend",
    "background",
    "count_primes",
    "crossed_out",
    "curve_multiple",
    "cyclic_power",
    "cyclic_seconds",
    "dividing_power",
    "euclid_until",
    "install",
    "lucas_doublings",
    "lucas_sequence",
    "power",
    "power_seconds",
    "product_seconds",
    "ring_power",
    "side_by_side",
    "smooth_parts",
    "using",
]


def product_seconds(n: int) -> float:
    """About how long one product modulo n takes: by the school method, or by transforms. A fold needs fewer."""
    size = n.bit_length() / 1000
    school = 8e-8 + 3.3e-7 * size**1.85
    return float(school if size < 2.8 else min(school, (4.5e-7 if short_form(n) else 1.1e-6) * size**1.2))


def power_seconds(n: int) -> float:
    """About how long a^(n−1) mod n takes."""
    return n.bit_length() * product_seconds(n)


def cyclic_seconds(r: float, n: int) -> float:
    """About how long one squaring modulo (n, x^r − 1) takes."""
    limbs = n.bit_length() // 16 + 1
    return 1e-6 + r * limbs * (4e-9 * log2(2 * r) + 5e-9 * limbs)


power = Kernel(reference.power, lambda a, e, n: e.bit_length() * product_seconds(n))
lucas_sequence = Kernel(reference.lucas_sequence, lambda p, q, k, n: 3 * k.bit_length() * product_seconds(n))
lucas_doublings = Kernel(reference.lucas_doublings, lambda v, q, count, n: count * (1 + (q != 1)) * product_seconds(n))
cyclic_power = Kernel(reference.cyclic_power, lambda f, e, r, n: e.bit_length() * cyclic_seconds(r, n))
ring_power = Kernel(
    reference.ring_power,
    lambda f, e, monic, n: e.bit_length() * len(monic) * min(len(monic), 40) * product_seconds(n) / 2,
)
curve_multiple = Kernel(reference.curve_multiple, lambda x, y, k, a, n: 12 * k.bit_length() * product_seconds(n))
euclid_until = Kernel(reference.euclid_until, lambda a, b, limit: 2e-8 * b.bit_length())
dividing_power = Kernel(reference.dividing_power, lambda first, end, s, limit, n: (end - first) * product_seconds(n))
smooth_parts = Kernel(
    reference.smooth_parts,
    lambda middle, offsets, low, high: 1e-13 * (high - low) * (len(offsets) + 7) * (middle.bit_length() + 500),
)
count_primes = Kernel(reference.count_primes, lambda low, high: 6e-10 * (high - low) + 1e-8 * isqrt(high))
crossed_out = Kernel(counting.crossed_out, lambda x: 5e-10 * x**0.75)

KERNELS = (
    power,
    lucas_sequence,
    lucas_doublings,
    cyclic_power,
    ring_power,
    curve_multiple,
    euclid_until,
    dividing_power,
    smooth_parts,
    count_primes,
    crossed_out,
)

if (_runtime := find_spec("deno")) and _runtime.origin:
    from primality.arithmetic.kernels.fast import FastBackend, usable_cores

    if _cores := usable_cores():
        install(FastBackend(backend(), _cores))
