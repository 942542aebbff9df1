from itertools import islice

import gmpy2
import pytest
import sympy

from primality.arithmetic import gmp, kernels
from primality.arithmetic.kernels import reference
from primality.arithmetic.kernels.interface import GmpBackend
from primality.core.generators import finish
from tests import kernel_cases
from tests.peers import gp


@pytest.mark.parametrize("kernel", kernel_cases.KERNELS, ids=lambda kernel: kernel.name)
@pytest.mark.slow
def test_gmp_kernels_equal_the_reference(kernel):
    gmp.load()
    for call in islice(getattr(kernel_cases, kernel.name)(), 0, None, 5):
        assert repr_of(finish(GmpBackend().call(kernel, call))) == repr_of(finish(kernel.reference(*call)))


def repr_of(value):
    """Types too, so that no GMP integer leaks out."""
    return [repr_of(item) for item in value] if isinstance(value, list) else (type(value), value)


def test_power_in_pieces_equals_gmp():
    """The larger cases are there for the transforms. Here they take the same path, and the test above samples them."""
    for a, e, n in kernel_cases.power():
        if n.bit_length() < 20_000:
            assert finish(reference.power(a, e, n)) == gmpy2.powmod(a, e, n)


def test_lucas_sequences_equal_gmp():
    for p, q, k, n in kernel_cases.lucas_sequence():
        expected = [gmpy2.lucasu_mod(p, q, k, n), gmpy2.lucasv_mod(p, q, k, n), pow(q, k, n)]
        assert finish(reference.lucas_sequence(p, q, k, n)) == expected


def test_doublings_reach_the_lucas_term_at_a_power_of_two():
    for v, q, count, n in kernel_cases.lucas_doublings():
        if n % 2 and v * v != 4 * q:
            expected = [gmpy2.lucasv_mod(v, q, 2**count, n), pow(q, 2**count, n)]
            assert finish(reference.lucas_doublings(v, q, count, n)) == expected


def test_curve_multiples_equal_pari():
    n, a, x, y = 10**20 + 39, 5, 11, 17
    scalars = [2, 3, 7, 12345, 10**19 + 1]
    expected = gp([f"lift(ellmul(ellinit([{a}, {y * y - x**3 - a * x}], {n}), [{x}, {y}], {k}))" for k in scalars])
    for k, point in zip(scalars, expected, strict=True):
        px, py, pz = finish(reference.curve_multiple(x, y, k, a, n))
        assert str([px * pow(pz, -2, n) % n, py * pow(pz, -3, n) % n]) == point


def test_smooth_parts_and_prime_counts_equal_sympy():
    for middle, low, high in ((2**9 * 97**3 * 101, 0, 101), (131_101 * 131_071 * 100, 3, 131_102), (600, 2, 3)):
        numbers = [middle + sign * t for t in range(40) for sign in (-1, 1)]
        expected = [sympy.prod(p**k for p, k in sympy.factorint(m).items() if low <= p < high) for m in numbers]
        assert finish(reference.smooth_parts(middle, list(range(40)), low, high)) == expected
    assert finish(reference.count_primes(0, 5_000_000)) == sympy.primepi(4_999_999)


def test_calls_that_were_begun_ahead_are_given_only_to_the_call_that_they_are():
    def powers():
        return kernels.power.for_each([2, 3, 5], 3, lambda values, *rest: ((a, *rest) for a in values))

    assert [finish(power(a, 10, 1000)) for a, power in powers()] == [24, 49, 625]
    for misuse in (lambda a, power: power(a, a, 7), lambda a, power: power(2, 3, 7), lambda a, power: None):
        with pytest.raises(AssertionError):
            [misuse(a, power) for a, power in powers()]


@pytest.mark.parametrize("expected", [1, 3, 50])
@pytest.mark.parametrize("start", [10**20, 2**700, 2**1200])
def test_a_search_gives_the_first_call_with_the_value_and_makes_no_later_one(start, expected):
    made, prime = [], int(gmpy2.next_prime(start))

    class Counting(GmpBackend):
        def call(self, kernel, arguments):
            made.append(arguments)
            return super().call(kernel, arguments)

    calls = [(2, n - 1, n) for n in (*range(prime - 20, prime + 20, 2), prime)]
    with kernels.using(Counting()):
        assert finish(kernels.power.index(calls, 1, expected)) == 10
        assert made == calls[:11]
        assert finish(kernels.power.index(calls[:10], 1, expected)) is None
        assert finish(kernels.power.index([], 1, expected)) is None
