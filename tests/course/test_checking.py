"""Students' tests, with the mistakes that students make."""

import itertools
import math
import random
import re

import pytest
import sympy

from primality import InputError, experiments, is_prime
from primality.arithmetic.probable import is_probable_prime
from primality.course.check.numbers import LEAST_STRONG_PSEUDOPRIMES, PASSING_FIXED_BASES
from primality.course.check.primes import FAMILIES


def failures(function, timeout=60):
    return {row.kind: (row.n, row.got) for row in experiments.counterexamples(function, timeout)}


def dividing(limit):
    return lambda n: n > 1 and all(n % d for d in range(2, limit(n)))


def strong(n, bases, halve=lambda d: d // 2):
    if n < 2 or any(n % a == 0 for a in bases):
        return n in bases
    d, s = n - 1, 0
    while d % 2 == 0:
        d, s = halve(d), s + 1
    return all(pow(a, d, n) == 1 or any(pow(a, d << i, n) == n - 1 for i in range(s)) for a in bases)


def test_a_right_test_has_no_counterexample():
    assert failures(sympy.isprime) == failures(is_prime) == failures(lambda n: int(is_prime(n))) == {}


def test_the_families_are_what_they_claim():
    members = {family.kind: list(family.members()) for family in FAMILIES}
    assert all(sympy.isprime(n) == is_probable_prime(n) for numbers in members.values() for n in numbers)
    assert all(numbers == sorted(numbers, key=abs) for numbers in members.values())
    assert all(map(sympy.isprime, members["small-prime"] + members["large-prime"]))
    assert all(map(sympy.is_carmichael, members["carmichael"])) and not any(
        map(sympy.is_carmichael, members["fermat-pseudoprime"])
    )
    for n, count in zip(LEAST_STRONG_PSEUDOPRIMES, (1, 2, 3, 4, 5, 6, 8, 11, 12, 13), strict=True):
        primes = list(sympy.primerange(44))
        assert strong(n, primes[:count]) and not strong(n, primes[: count + 1])
        assert f"Base {primes[count]} is a witness" in FAMILIES[6].fact(n)
    assert all(strong(n, bases) and not sympy.isprime(n) for n, bases in PASSING_FIXED_BASES.items())


def test_each_usual_mistake_is_found_at_its_smallest():
    assert failures(lambda n: all(n % d for d in range(2, min(n, 10**4))))["below-two"] == (0, True)
    assert failures(lambda n: n % 2 == 1 and is_prime(n)) == {"small-prime": (2, False)}
    assert failures(dividing(math.isqrt), 0.2)["prime-square"] == (4, True)
    assert failures(dividing(lambda n: int(n**0.5) + 1), 0.2)["beyond-floats"][1] == "raised OverflowError"
    assert failures(lambda n: strong(n, [2, 3, 5, 7])) == {"strong-pseudoprime": (3215031751, True)}
    assert failures(lambda n: strong(n, list(sympy.primerange(50)), lambda d: int(d / 2)))["beyond-floats"][1] is False
    assert failures(lambda n: is_prime(n) or None)["small-composite"] == (6, "returned None")
    assert failures(lambda n: "prime")["small-prime"] == (2, "returned “prime”")
    draw = random.Random(1).randrange
    fermat = failures(lambda n: n > 1 and all(pow(draw(1, n), n - 1, n) == 1 for _ in range(20)))
    assert sympy.is_carmichael(fermat["carmichael"][0])


def test_slow_is_not_wrong():
    assert {got for _, got in failures(dividing(lambda n: math.isqrt(n) + 1), 0.05).values()} == {"too slow"}
    assert failures(lambda n: n > 1 and (n == 2 or 2 ** (n - 1) % n == 1), 0.05)["large-prime"][1] == "too slow"


def test_only_a_function_can_be_checked():
    with pytest.raises(InputError, match="function"):
        failures(7)


def reasons(function, timeout=60):
    return {row.kind: row.why for row in experiments.counterexamples(function, timeout)}


@pytest.mark.parametrize(
    "bases",
    [
        (2, 7, 61),
        (2, 13, 23, 1662803),
        (2, 325, 9375, 28178, 450775, 9780504, 1795265022),
        (*sympy.primerange(42), 61, 73),
        tuple(sympy.primerange(300)),
    ],
)
@pytest.mark.slow
def test_no_usual_list_of_bases_passes(bases):
    said = reasons(lambda n: sympy.isprime(n) if n < 2 * max(bases) else strong(n, bases))
    assert list(said) == ["strong-pseudoprime"] and "fixed list of bases" in said["strong-pseudoprime"]


def test_a_mistake_behind_a_table_of_small_primes_is_found():
    def hidden(n):
        return sympy.isprime(n) and (n < 1000 or n % 16 != 1)

    assert failures(hidden)["small-prime"] == (1009, False)
    assert "many twos" in reasons(hidden)["large-prime"]
    assert reasons(lambda n: sympy.isprime(n) and n != 1009) == {"small-prime": "It is prime, and n − 1 = 2^4 · 63."}


def test_a_random_test_may_be_unlucky_but_not_often():
    def rounds(k):
        return lambda n: sympy.isprime(n) if n < 9 else all(strong(n, [random.randrange(2, n - 1)]) for _ in range(k))

    state = random.getstate()
    assert failures(rounds(8)) == {} and random.getstate() == state
    assert failures(rounds(1)) == failures(rounds(1)) != {}


def test_an_endless_loop_is_told_from_a_long_one():
    def halving(n):
        rest = n - 1
        while rest % 2 == 0:
            rest //= 2
        return sympy.isprime(n)

    def waiting(n):
        for _ in itertools.repeat(0, 10**9 if n == 1 else 0):
            k = 3
            while k:
                k -= 1
        return sympy.isprime(n)

    assert re.fullmatch(r"It never ends\. .* line \d+ .*: n = 1, rest = 0\.", reasons(halving, 0.5)["below-two"])
    assert reasons(waiting, 0.5)["below-two"].startswith("It was still in the loop")


def test_floats_are_blamed_only_where_there_are_some():
    with_floats = reasons(lambda n: strong(n, list(sympy.primerange(50)), lambda d: int(d / 2)))
    assert "computes with floats" in with_floats["beyond-floats"]
    assert "float" not in reasons(lambda n: sympy.isprime(n) and n < 2**53)["beyond-floats"]
