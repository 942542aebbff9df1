"""The functions on plain integers, against SymPy."""

import os
import random
import subprocess
import sys
from collections import Counter

import pytest
import sympy

import primality
from primality import InputError, explain, factor
from primality.algorithms.workings.counting import theorem


def test_the_neighbouring_primes():
    for n in (*range(-3, 300), 4093, 2**64 - 59, 2**64, 10**40):
        assert primality.next_prime(n) == sympy.nextprime(n)
        assert n <= 2 or primality.previous_prime(n) == sympy.prevprime(n)
    assert type(primality.next_prime("2^200")) is int


def test_primes_are_counted_and_listed():
    dice = random.Random(1)
    for x in (*range(-1, 400), 31**3, 53**4 - 1, 53**4, *(dice.randrange(10**8) for _ in range(10))):
        assert primality.prime_count(x) == sympy.primepi(x)
    assert primality.prime_count(10**10) == 455_052_511
    for low, high in ((-5, 2), (0, 1), (9, 3), (2, 97), (97, 97), (10**12, 10**12 + 50_000), (10**30, 10**30 + 500)):
        assert primality.primes_between(low, high) == list(sympy.primerange(low, high + 1))


def test_a_long_count_has_the_working_of_a_short_one(monkeypatch):
    texts = [f"primepi({x})" for x in (4, 9, 1000, 14_641, 250_000)]
    short = [explain(text).to_json() for text in texts]
    monkeypatch.setattr(theorem, "LONG", 3)
    assert [explain(text).to_json() for text in texts] == short


def test_jacobi_symbols():
    for n in range(1, 100, 2):
        assert all(primality.jacobi(a, n) == sympy.jacobi_symbol(a, n) for a in range(-20, 120))


def test_a_random_prime_is_secure_unless_it_is_seeded(monkeypatch):
    counts = Counter(primality.random_prime(6, seed) for seed in range(1400))
    assert sorted(counts) == list(sympy.primerange(32, 64)) and max(counts.values()) < 1.4 * min(counts.values())
    assert primality.random_prime(256, 7) == primality.random_prime(256, seed=7) != primality.random_prime(256)
    monkeypatch.setattr(random, "_urandom", lambda size: (2**61 - 1 << 3).to_bytes(size))
    assert primality.random_prime(61) == 2**61 - 1


@pytest.mark.parametrize(
    ("name", "arguments", "cause"),
    [
        ("previous_prime", [2], "no prime below 2"),
        ("next_prime", [1e3], "not a float"),
        ("random_prime", [1], "from 2 to"),
        ("prime_count", [10**14], "up to 10"),
        ("primes_between", [0, 10**10], "prime_count"),
        ("jacobi", [3, 8], "odd n"),
        ("jacobi", [3, -7], "above 0"),
    ],
)
def test_bad_input_is_named(name, arguments, cause):
    with pytest.raises(InputError, match=cause):
        getattr(primality, name)(*arguments)


def test_factors_make_a_dict_only_when_they_are_complete():
    assert dict(factor(12)) == {2: 2, 3: 1} and dict(factor(1)) == {} and factor(1)
    with pytest.raises(ValueError, match="unfinished"):
        dict(factor(6 * sympy.nextprime(10**40) * sympy.nextprime(10**45), budget=0.01))


def loaded_by(code):
    script = f"import sys\n{code}\nprint(*sys.modules)"
    environment = {name: value for name, value in os.environ.items() if name != "PRIMALITY_CORES"}
    return subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, env=environment).stdout


def test_a_small_job_loads_little():
    everyday = loaded_by("from primality import is_prime, next_prime; is_prime(next_prime(2**61))")
    assert "primality.everyday" in everyday and "primality.algorithms" not in everyday and "gmpy2" not in everyday
    command = loaded_by("from primality.cli import main; main(['test', '561', '--json'])")
    assert '"composite"' in command
    assert [
        name for name in ("primality.course", ".ecpp", "lists.reader", "gmpy2", "subprocess") if name in command
    ] == []
    assert "gmpy2" in loaded_by("import primality; primality.next_prime(2**2000)")
