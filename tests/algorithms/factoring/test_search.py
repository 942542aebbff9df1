import random
from math import prod

import pytest
import sympy
from hypothesis import given
from hypothesis import strategies as st

from primality import factor
from primality.algorithms.factoring import Budget, algebraic, factorise, quick
from primality.algorithms.factoring.advanced import curves
from primality.algorithms.factoring.advanced.p_minus_one import p_minus_one
from primality.algorithms.factoring.advanced.sieving import gathering, relations
from primality.algorithms.factoring.advanced.sieving.theorem import self_initialising_sieve
from primality.arithmetic import kernels
from primality.core.generators import done, finish
from tests import known
from tests.bridge.worker import answer_of, watching
from tests.peers import gp

LARGE = known.random_prime(45, 1)
CHERNICK = 10**25 + 1651


def prime_above(m):
    """The first prime mk + 1."""
    return next(m * k + 1 for k in range(2, 10_000, 2) if sympy.isprime(m * k + 1))


def smooth(seed, count=9):
    return prod(random.Random(seed).sample(list(sympy.primerange(100, 5000)), count))


@given(st.integers(1, 10**18))
def test_factorisations_agree_with_sympy(n):
    found = finish(factorise(n, Budget(60)))
    assert (found.primes, found.cofactor) == (sympy.factorint(n), 1)


def test_pari_agrees_with_a_seeded_sweep():
    seeded = random.Random(22)
    numbers = [seeded.getrandbits(bits) + 2 for bits in range(40, 125, 2)]
    shapes = [(10, 10), (10, 11), (12, 13), (15, 15), (9, 9, 9), (11, 11, 12), (6, 14, 14), (13, 40)]
    numbers += [prod(known.random_prime(digits, i) for i, digits in enumerate(shape)) for shape in shapes]
    numbers += [known.random_prime(11, 1) ** 2 * known.random_prime(12, 2), 3**97 - 1, 7**55 + 1, 12**45 + 1]
    expected = gp([f"[Vec(column) | column <- Vec(factor({n})~)]" for n in numbers])
    assert [str([list(power) for power in factor(n).factors]) for n in numbers] == expected


def test_each_method_finds_the_factor_that_suits_it():
    assert finish(quick.rho(1000003 * LARGE, 10_000)) == 1000003
    assert finish(p_minus_one((2**61 - 1) * LARGE, 2000)) == 2**61 - 1
    assert finish(curves.try_curves((10**12 + 39) * LARGE, 2000, range(6, 80))) == 10**12 + 39


@pytest.mark.parametrize(
    ("primes", "method"),
    [
        ([sympy.nextprime(10**30), sympy.nextprime(10**30 + 100)], "Fermat"),
        ([LARGE, sympy.nextprime(LARGE + 10**24)], "Fermat"),
        ([LARGE, sympy.nextprime(LARGE * 7 // 3)], "Fermat"),
        ([3407822947440533886754696203764243, 33437529651461448373197258889223], "p − 1"),
        ([sympy.factorial(27) + 1, sympy.factorial(37) + 1], "p − 1"),
        ([prime_above(2**20 * smooth(1)), LARGE], "p − 1"),
        ([prime_above(2**90 * 3**40 * 4999**2), LARGE], "p − 1"),
        ([prime_above(700_001 * smooth(2)), LARGE], "p − 1"),
        ([prime_above(700_001 * smooth(3)), prime_above(500_009 * smooth(4))], "p − 1"),
        ([prime_above(700_001 * smooth(5)), prime_above(700_001 * smooth(6))], "p − 1"),
        ([k * CHERNICK + 1 for k in (6, 12, 18)], "The strong test"),
        ([3, 2**127 - 1, (2**127 + 1) // 3], "Algebra"),
        ([11, (10**19 - 1) // 9, (10**19 + 1) // 11], "Algebra"),
    ],
)
def test_nothing_easy_is_missed(primes, method):
    assert all(map(sympy.isprime, primes))
    found = factor(int(prod(primes)), budget=4)
    assert found.factors == tuple((p, 1) for p in sorted(primes))
    assert any(method in line and "splits" in line for line in str(found).splitlines())


def test_a_carmichael_number_that_fools_every_small_base_is_split():
    p = int(
        "2967449566868551055015417464290533273077199179985304335099507553127683875317177019959423859642812118803366475421"
        "8345562493168782883"
    )
    primes = [p, 313 * (p - 1) + 1, 353 * (p - 1) + 1]
    assert finish(quick.root_of_one(prod(primes), set())) in {*primes, *(prod(primes) // q for q in primes)}
    assert finish(quick.root_of_one(LARGE * known.random_prime(45, 2), set())) is None


@pytest.mark.parametrize(
    ("n", "part"),
    [
        (2**502 + 1, 2**251 + 2**126 + 1),
        (3**291 + 1, 3**97 + 3**49 + 1),
        (5**205 - 1, 5**82 + 3 * 5**41 + 1 + 5**21 * (5**41 + 1)),
        (6**246 + 1, 6**82 + 3 * 6**41 + 1 + 6**21 * (6**41 + 1)),
        (12**159 + 1, 12**53 + 6 * 12**26 + 1),
        (1234567**34 - 1, 1234567**17 + 1),
    ],
)
def test_the_published_algebraic_factors_are_found(n, part):
    """No piece has a large share both in that factor and outside it."""
    assert n % part == 0
    multiples, pieces = [], [n]
    finish(algebraic.split(n, n, multiples))
    for _, multiple in multiples:
        pieces = [
            each for piece in pieces for d in [sympy.igcd(piece, multiple)] for each in (d, piece // d) if each > 1
        ]
    assert all(min(d := sympy.igcd(piece, part), piece // d) < 10**9 for piece in pieces)


@pytest.mark.parametrize("bits", range(65, 100, 3))
def test_the_sieve_splits_its_shortest_numbers(bits):
    p = sympy.nextprime(random.Random(bits).getrandbits(30) + 2**30)
    q = sympy.nextprime(2 ** (bits - 1) // p)
    assert finish(self_initialising_sieve(p * q)) in (p, q)
    assert finish(self_initialising_sieve(211 * p * q)) == 211


def test_the_sieve_gathers_more_when_no_square_splits(monkeypatch):
    searches = iter([lambda _: done(iter(())), relations.dependencies])
    monkeypatch.setattr(gathering, "dependencies", lambda usable: next(searches)(usable))
    assert finish(self_initialising_sieve((10**12 + 39) * (10**13 + 37))) in (10**12 + 39, 10**13 + 37)
    assert next(searches, None) is None


def test_the_same_story_on_any_number_of_threads():
    task = watching(f"factor({known.random_prime(12, 1) * known.random_prime(14, 2)})")
    task["subject"]["factoring"] = {"method": "quadratic-sieve", "options": {}}
    one, many = (answer_of(task, threads) for threads in (1, 5))
    assert one == many and one["result"]["cofactor"] == "1"


def test_without_the_later_modules_rho_goes_on(monkeypatch):
    monkeypatch.setattr(kernels.backend(), "fetch_rest", lambda: done(False))
    assert "rho splits" in str(factor((10**10 + 19) * LARGE))


def test_repeated_large_factors_are_counted():
    n = 1000003**3 * 1000033**2 * (10**30 + 57) ** 2
    assert finish(factorise(n, Budget(60))).primes == {1000003: 3, 1000033: 2, 10**30 + 57: 2}


def test_out_of_budget_leaves_the_cofactor():
    hard, budget = LARGE * known.random_prime(45, 2), Budget(0.5)
    found = finish(factorise(12 * hard, budget))
    assert (found.primes, found.cofactor) == ({2: 2, 3: 1}, hard) and 0.1 < budget.spent <= 0.5
