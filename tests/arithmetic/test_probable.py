import subprocess
import sys

import pytest
import sympy
from hypothesis import given
from hypothesis import strategies as st
from sympy.ntheory.primetest import is_strong_lucas_prp

from primality import is_prime
from primality.arithmetic import probable
from primality.core.generators import finish
from primality.experiments import pseudoprimes
from tests import known


def test_is_prime_agrees_with_a_sieve():
    assert [n for n in range(-5, 300_000) if is_prime(n)] == list(sympy.sieve.primerange(300_000))


def test_is_prime_is_exact_on_pseudoprimes_and_on_primes_that_divide_its_bases():
    assert not any(is_prime(row.n) for row in pseudoprimes(1, 10**8))
    assert is_prime(407521) and is_prime(299210837)


def test_the_quick_lucas_test_passes_exactly_the_strong_lucas_probable_primes():
    for n in range(5, 60_000, 2):
        if not probable.is_square(n):
            assert probable._strong_lucas(n) == is_strong_lucas_prp(n), n


@pytest.mark.parametrize("size", [10**4, 10**9, 10**25])
def test_large_pseudoprimes_fail_both_screens(size):
    for n in (known.large_carmichael(size), known.large_strong_pseudoprime(size), *known.HARD_COMPOSITES):
        assert not is_prime(n)
        assert not finish(probable.probable_prime(n))
        assert not finish(probable.unscreened_probable_prime(n))


@given(st.integers(2**60, 2**200))
def test_large_primes_pass_both_screens(n):
    p = int(sympy.nextprime(n))
    assert is_prime(p) and finish(probable.probable_prime(p))
    assert is_prime(n) == finish(probable.probable_prime(n)) == sympy.isprime(n)


def test_is_prime_needs_no_gmpy2():
    script = f"""
import sys; sys.modules['gmpy2'] = None
from primality import is_prime
print(any(map(is_prime, {known.HARD_COMPOSITES})), all(map(is_prime, {known.PRIMES})),
      sum(map(is_prime, range(10**5))))"""
    assert (
        subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True).stdout
        == "False True 9592\n"
    )
