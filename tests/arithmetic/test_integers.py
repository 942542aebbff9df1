import sys
from itertools import count
from math import comb, gcd

import mpmath
import pytest
import sympy
from hypothesis import given
from hypothesis import strategies as st

from primality.arithmetic import discriminants, integers, polynomials, sieve
from primality.arithmetic.class_polynomial import class_factor
from primality.arithmetic.logarithms import erh_bound, lg_above
from primality.arithmetic.modular import NotAFieldError, SquareRoots
from primality.arithmetic.powers import perfect_power
from primality.core.digits import digit_count, from_decimal, to_decimal
from primality.core.generators import finish
from tests.peers import gp


@given(st.integers(), st.integers(0, 10**30))
def test_jacobi_agrees_with_sympy(a, half):
    assert integers.jacobi(a, 2 * half + 1) == sympy.jacobi_symbol(a, 2 * half + 1)


def test_the_jacobi_symbol_in_pieces_is_the_same():
    n = 10**3000 + 1
    for a in (3**6000, 7**3500 + 1, 11**2800 + 2, 13**2600 + 4, 10**1000 + 1):
        assert finish(integers.long_jacobi(a, n)) == sympy.jacobi_symbol(a, n)


@given(st.integers(1, 10**9), st.integers(2, 10**5))
def test_orders_and_totients_agree_with_sympy(a, r):
    assert integers.totient(r) == sympy.totient(r)
    if gcd(a, r) == 1:
        assert integers.order(a, r) == sympy.n_order(a, r)


@given(st.integers(2, 10**25), st.integers(1, 40), st.integers(-1, 1))
def test_perfect_powers_and_their_neighbours_are_told_apart(base, exponent, offset):
    n = max(2, base**exponent + offset)
    found = finish(perfect_power(n))
    assert (found is not None) == bool(sympy.perfect_power(n))
    assert found is None or found[0] ** found[1] == n


@given(st.integers(2, 2**4000))
def test_logarithms_are_rounded_up_and_barely(n):
    with mpmath.workprec(300):
        bound = lg_above(n)
        assert 0 <= mpmath.mpf(bound.numerator) / bound.denominator - mpmath.log(n, 2) < 2**-60
        assert erh_bound(n) == min(n - 1, int(2 * mpmath.log(n) ** 2))


@given(st.integers(0, 10**10), st.integers(0, 300))
def test_the_sieve_agrees_with_sympy(low, width):
    assert list(sieve.primes_between(low, low + width)) == list(sympy.primerange(low, low + width))


@given(st.integers(2, 10**12), st.integers(1, 40))
def test_kronecker_products_hold_the_largest_coefficients(n, r):
    assert polynomials.cyclic_product([n - 1] * r, [n - 1] * r, n) == [r % n] * r
    row = [comb(r, k) % n for k in range(r + 1)]
    assert [c % n for c in polynomials.product(row, row, n)] == [comb(2 * r, k) % n for k in range(2 * r + 1)]


@pytest.mark.parametrize("p", [7, 13, 17, 65537, 3 * 2**189 + 1])
def test_square_roots_modulo_primes(p):
    roots = SquareRoots(p)
    assert all(finish(roots.of(x * x)) in (x, p - x) for x in range(1, 7))


def test_a_square_root_modulo_a_composite_fails_cleanly():
    with pytest.raises(NotAFieldError):
        finish(SquareRoots(3 * 5).of(2))


def test_class_numbers_and_polynomials_agree_with_pari():
    entries = [d for i in range(4) for d in finish(discriminants.tier(i))[:: 3 + 30 * i]]
    assert {len(entry.primes) for entry in entries} >= {1, 2, 3, 4}
    questions = []
    for entry in entries:
        assert discriminants.discriminant_of(entry.size) == entry
        n = next(n for u in count(10**12) if sympy.isprime(n := u * u + entry.size))
        finish((roots := SquareRoots(n)).prepare(entry.primes))
        factor = finish(class_factor(entry, roots.known, n))
        assert (len(factor), factor[-1]) == (entry.degree + 1, 1)
        questions.append(f"[qfbclassno(-{entry.size}), polclass(-{entry.size}) % Mod(Polrev({factor}), {n}) == 0]")
    assert gp(questions) == [f"[{entry.class_number}, 1]" for entry in entries]


def test_square_roots_when_a_high_power_of_two_divides_n_minus_one():
    n = 3 * 2**189 + 1
    assert all(finish(SquareRoots(n).of(a * a)) in (a, n - a) for a in (2, 3, 10**20))


@pytest.mark.parametrize("digits", [1, 599, 600, 601, 1025, 4301, 30_000])
def test_decimal_conversion_ignores_the_interpreters_limit(digits):
    before = sys.get_int_max_str_digits()
    sys.set_int_max_str_digits(640)
    try:
        for n, text in ((10**digits - 1, "9" * digits), (-(10**digits) - 7, f"-1{'7'.zfill(digits)}")):
            assert (to_decimal(n), from_decimal(text), digit_count(n)) == (text, n, len(text.lstrip("-")))
        assert sys.get_int_max_str_digits() == 640
    finally:
        sys.set_int_max_str_digits(before)
