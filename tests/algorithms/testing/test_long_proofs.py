"""The classical tests save work on a long number. They must still prove, and still refute."""

from math import factorial, prod

import gmpy2
import pytest

import primality
from primality.arithmetic import kernels
from primality.arithmetic.cofactors import CofactorPowers
from primality.core.generators import done, finish


class Counting(kernels.Backend):
    """Adds up the bits of all exponents."""

    bits = 0

    def call(self, kernel, arguments):
        self.bits += arguments[-2].bit_length() if kernel in (kernels.power, kernels.lucas_sequence) else 0
        return super().call(kernel, arguments)


@pytest.fixture
def counting():
    with kernels.using(counter := Counting()):
        yield counter


@pytest.mark.parametrize("primes", [(7,), (7, 2), (2, 3, 5, 7, 11, 13, 17)])
def test_cofactor_powers_are_the_plain_powers_in_any_order(primes):
    m, n = 12 * prod(primes), 10**9 + 7
    powers = CofactorPowers(5, m, primes, lambda x, e: done(pow(x, e, n)))
    assert [finish(powers.without(q)) for q in primes[::-1]] == [pow(5, m // q, n) for q in primes[::-1]]


@pytest.mark.parametrize(("test", "sign", "k"), [("lucas", 1, 154), ("pocklington", 1, 154), ("morrison", -1, 166)])
def test_a_factorial_prime_takes_few_powers_and_its_certificate_holds(counting, test, sign, k):
    n = factorial(k) + sign
    result = primality.run(n, test)
    assert counting.bits < 30 * n.bit_length()  # a power for each prime and each base would be hundreds
    assert result.verdict == "prime"
    assert primality.verify(result.certificate, n)


@pytest.mark.parametrize("test", ["lucas", "pratt", "pocklington"])
@pytest.mark.parametrize("n", [2**523 - 1, (2**353 + 1) // 3, 2**512 + 1], ids=int.bit_length)
def test_a_long_pseudoprime_is_refuted_with_no_factoring(test, n):
    assert pow(2, n - 1, n) == 1
    steps = primality.steps(n, test)
    assert "budget-spent" not in [step.kind for step in steps]
    assert steps.result.verdict == "composite"
    assert not gmpy2.is_strong_prp(n, steps.result.evidence["witness"])
