"""The toolkit's values and lines, against brute force and PARI."""

import random
from itertools import product
from math import factorial, gcd, lcm

import pytest
import sympy

from primality import InputError, explain, run
from tests import known
from tests.peers import gp
from tests.problems import values_in_exercise


def lines(expression, kind):
    return [line for line in explain(expression).to_json()["lines"] if line["kind"] == kind]


def test_every_line_of_the_extended_algorithm_is_a_combination():
    generator = random.Random(1)
    pairs = [*product(range(-6, 7), repeat=2), *((generator.getrandbits(b), -(3**b)) for b in (20, 70, 1500))]
    for a, b in pairs:
        working = explain(f"bezout({a}, {b})").to_json()
        assert int(working["value"]) == gcd(a, b) == a * int(working["x"]) + b * int(working["y"])
        for line in lines(f"bezout({a}, {b})", "bezout-line"):
            assert int(line["remainder"]) == a * int(line["x"]) + b * int(line["y"])
    assert working["lines_omitted"]


def test_inverses_and_negative_exponents():
    for a, n in product(range(-5, 25), range(1, 25)):
        exists = gcd(a, n) == 1
        assert explain(f"inverse({a}, {n})").value == (pow(a, -1, n) if exists else None)
        assert explain(f"({a})^-3 mod {n}").value == (pow(a, -3, n) if exists else None)


def test_the_chinese_remainder_theorem_with_common_factors():
    for m, n in product(range(1, 13), repeat=2):
        for a, b in product(range(-1, m, 2), range(0, n + 2, 3)):
            working = explain(f"crt({a} mod {m}, {b} mod {n})").to_json()
            solutions = [str(x) for x in range(lcm(m, n)) if (x - a) % m == (x - b) % n == 0]
            assert [working["value"]] == (solutions or [None])
            assert not solutions or working["modulus"] == str(lcm(m, n))


def test_all_square_roots():
    for n in (*range(1, 70), 128, 243, 256, 289, 561, 720):
        roots = {a: [] for a in range(n)}
        for x in range(n):
            roots[x * x % n].append(str(x))
        for a, expected in roots.items():
            working = explain(f"sqrtmod({a}, {n})").to_json()
            assert (working["values"], [working["value"]]) == (expected, expected[:1] or [None]), (a, n)


@pytest.mark.parametrize("n", [3 * 2**189 + 1, (10**20 + 39) ** 3, 2**90 * 10007, known.random_prime(50, 1) * 7**5])
def test_large_square_roots(n):
    a = 123456789123456789**2 * 11**60 % n
    assert [int(x) for x in explain(f"sqrtmod({a}, {n})").to_json()["values"]] == sympy.sqrt_mod(a, n, all_roots=True)


def test_totients_primitive_roots_and_every_order():
    for n in (*range(2, 130), 486, 1009):
        orders = {a: sympy.n_order(a, n) for a in range(1, n) if gcd(a, n) == 1}
        assert (explain(f"phi({n})").value, explain(f"carmichael({n})").value) == (len(orders), max(orders.values()))
        assert explain(f"primroot({n})").value == next((a for a, k in orders.items() if k == len(orders)), None)
        tables = [
            dict(zip(map(int, t["units"]), t["orders"], strict=True)) for t in lines(f"primroot({n})", "every-order")
        ]
        assert tables == [orders] * (len(orders) <= 1000)
    # The least primitive root of 40487 is 5, which is none modulo its square.
    assert [explain(f"primroot({n})").value for n in (40487, "40487^2", "2^61-1")] == [5, 10, 37]


def test_counting_primes():
    xs = [*range(-2, 130), 168, 169, 10**4, 10**6 + 3, 2**25, 10**8]
    assert [str(explain(f"primepi({x})").value) for x in xs] == gp([f"primepi({x})" for x in xs])
    assert [(line["prime"], line["crossed"]) for line in lines("primepi(100)", "crossing")] == [
        (str(p), str(sum(min(sympy.primefactors(m)) == p for m in range(p * p, 101)))) for p in (2, 3, 5, 7)
    ]


def test_factorials():
    for k, n in (*product(range(9), range(1, 14)), (10006, 10007), (3000, 10**30 + 57)):
        assert explain(f"{k}! mod {n}").value == factorial(k) % n


@pytest.mark.parametrize(
    ("expression", "why"),
    [
        ("pow(2,-1,10)", "share the factor 2"),
        ("1 + (4^-2 mod 10)", "share the factor 2"),
        ("crt(1 mod 4, 2 mod 6)", "disagree modulo 2"),
        ("sqrtmod(2, 35)", "none modulo 5"),
        ("primroot(15)", "a power of an odd prime"),
    ],
)
def test_with_no_answer_the_working_shows_why_and_there_is_nothing_to_test(expression, why):
    working = explain(expression)
    headline, *shown = str(working).splitlines()
    assert working.value is working.to_json()["value"] is None and why in headline and len(shown) >= 2
    with pytest.raises(InputError, match=why):
        run(expression)


def test_an_expression_is_built_from_the_workings_of_its_parts():
    working = explain("inverse(17, phi(61*53))")
    assert [(part["expression"], part["value"]) for part in working.to_json()["parts"]] == [
        ("61 · 53", "3233"),
        ("φ(3233)", "3120"),
        ("inverse(17, 3120)", "2753"),
    ]
    assert all(line.strip() in str(working) for line in str(explain("inverse(17, 3120)")).splitlines()[1:])
    assert explain("gcd(gcd(12, 18), 8)").to_json()["lines"] == explain("gcd(6, 8)").to_json()["lines"]
    assert explain("sqrtmod(phi(5), 7)").to_json()["values"] == ["2", "5"]


@pytest.mark.parametrize(
    ("typed", "answers"),
    [
        ("inverse(7, 26)", [3, 5, -3, 1, 2, 4, 15]),
        ("bezout(26, 7)", [3, 5, 1, -3, 1, 2, -1, 4, 1, 3]),
        ("lcm(10, 6)", [1, 4, 1, 2, 30]),
        ("crt(2 mod 3, 3 mod 5)", [1, 2, 8]),
        ("phi(12)", [2, 3, 2, 1, 2, 2, 4]),
        ("carmichael(40)", [2, 5, 3, 1, 2, 4]),
        ("sqrtmod(2, 41)", [1, 5, 32, 8, 1, 17]),
        ("primroot(7)", [6, 2, 3, 1, 1, 1, 3]),
        ("primepi(30)", [14, 4, 1, 10]),
        ("explain(6! mod 7)", [3, 1, 6]),
        ("explain((6*7 + 1) mod 5)", [42, 43, 3]),
    ],
)
def test_each_is_predicted_with_answers_worked_by_hand(typed, answers):
    assert values_in_exercise(typed) == answers
