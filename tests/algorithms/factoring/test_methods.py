"""The methods of factoring that are chosen by name."""

import json
import random
import subprocess
import sys
from math import factorial, gcd, prod

import pytest
import sympy
from sympy.ntheory.elliptic_curve import EllipticCurve

from primality import InputError, factor
from primality.algorithms.catalogue import methods
from primality.algorithms.factoring.entry import METHOD_NAMES, method_id
from primality.algorithms.factoring.methods.ecm import theorem as ecm
from primality.algorithms.factoring.methods.perfect_power import theorem as bernstein
from primality.algorithms.factoring.methods.perfect_power.floats import Float
from primality.arithmetic import kernels
from primality.bridge.inspection import inspect
from primality.cli import main
from primality.core.generators import Step, done, finish
from primality.running.problem import to_factor
from primality.running.run import Run
from tests import known
from tests.bridge.worker import answer_of, by_method
from tests.problems import values_in_exercise

NAMED = METHOD_NAMES[1:]
HARD = known.random_prime(40, 1) * known.random_prime(40, 2)


def steps(n, method, *kinds, **options):
    work = to_factor(n, method=method, **options).work()
    return [step for step in work if isinstance(step, Step) and step.kind in kinds]


def product(found):
    return prod(p**k for p, k in (*found.factors, *found.pieces))


def test_each_name_has_its_method():
    assert list(methods()) == [method_id(name) for name in METHOD_NAMES]


def test_the_examples_of_the_textbooks():
    (squares,) = steps(5959, "fermat", "difference-of-squares")
    assert (squares.a, squares.b) == (80, 21)
    assert [(s.x, s.y, s.d) for s in steps(8051, "rho", "moved")] == [(5, 26, 1), (26, 7474, 1), (677, 871, 97)]
    powers = steps(1739, "p-minus-1", "raised")
    assert [s.x for s in powers] == [pow(2, factorial(k), 1739) for k in range(2, 7)] and powers[-1].d == 37
    first, second, *_, last = steps(455839, "ecm", "added", "no-inverse", curve="y² = x³ + 5x − 5", point="(1, 1)")
    assert (first.x, first.y - 455839, second.x, second.y, last.k, last.d) == (14, -53, 259851, 116255, 8, 599)
    base = {"primes": "2, 17, 23, 29", "interval": "0..99"}
    relations = {s.x: s.value for s in steps(15347, "quadratic-sieve", "relation", **base)}
    assert relations == {124: 29, 126: 529, 127: 782, 195: 22678}
    assert factor(15347, method="quadratic-sieve", **base).factors == ((103, 1), (149, 1))


@pytest.mark.parametrize("method", NAMED)
def test_a_method_agrees_with_sympy_or_says_why_it_failed(method):
    draw = random.Random(1)
    for n in (*range(1, 400), *(draw.randrange(10**7) for _ in range(150))):
        found, right = factor(n, method=method), sympy.factorint(n)
        assert product(found) == n and all(right[p] == k for p, k in found.factors)
        assert not any(sympy.isprime(piece) for piece, _ in found.pieces)
        assert (found.failure is None) == (found.cofactor == 1)
        assert found.cofactor == 1 or method not in ("trial-division", "ecm")


@pytest.mark.parametrize(
    ("method", "digits"), [("trial-division", 6), ("fermat", 6), ("rho", 9), ("ecm", 7), ("quadratic-sieve", 10)]
)
def test_the_defaults_split_two_primes_of_equal_length(method, digits):
    for seed in range(0, 6, 2):
        p, q = sorted(known.random_prime(digits, seed + i) for i in (0, 1))
        assert factor(p * q, method=method).factors == ((p, 1), (q, 1))


def test_long_numbers_of_the_right_kind_are_split_and_their_primes_proved():
    p, q = 10**50 + 151, 10**50 + 447
    close = factor(p * q, method="fermat")
    assert (close.factors, close.probable) == (((p, 1), (q, 1)), ())
    smooth = factorial(27) + 1
    assert factor(smooth * p, method="p-minus-1").factors == ((smooth, 1), (p, 1))
    assert factor(3 * (10**500 + 961), method="trial-division").probable == (10**500 + 961,)


@pytest.mark.parametrize(
    ("n", "method", "options", "reason"),
    [
        (8051, "trial-division", {"bound": 82}, "No prime up to 82"),
        (5958, "fermat", {}, "this one is even"),
        (1241, "rho", {}, "another start or another polynomial"),
        (1739, "p-minus-1", {"bound": 5}, "bound is too small"),
        (2**67 - 1, "p-minus-1", {}, "at the same k: try another base"),
        (35, "p-minus-1", {"base": 70}, "multiple of n"),
        (35, "ecm", {"curve": "x^3"}, "singular"),
        (35, "ecm", {"curve": "x^3-1", "point": (1, 0)}, "modulo every factor at once"),
        (455839, "ecm", {"curve": (5, -5), "bound": 7}, "up to 7!P"),
        (HARD, "ecm", {"bound": 2}, "None of 1,000 curves"),
        (15347, "quadratic-sieve", {"primes": [2, 17, 29], "interval": "0..99"}, "too few"),
        (15347, "quadratic-sieve", {"primes": [3]}, "0 relations"),
        (1921, "quadratic-sieve", {"bound": 7, "interval": "0..9"}, "X ≡ ±Y"),
        (103**3, "quadratic-sieve", {}, "perfect power such as 103^3"),
        (2188, "perfect-power", {}, "no perfect power"),
    ],
)
def test_a_method_that_fails_says_why(n, method, options, reason):
    found = factor(n, method=method, **options)
    assert (found.factors, found.cofactor) == ((), n)
    assert reason in found.failure and reason in str(found).splitlines()[0]
    assert found.to_json()["failure"] == found.failure


@pytest.mark.parametrize("method", NAMED)
def test_a_prime_is_said_to_have_nothing_to_split(method):
    found = factor(10007, method=method)
    assert found.factors == ((10007, 1),) and "nothing to split" in str(found)


def test_a_split_is_shown_though_its_pieces_stay_composite():
    found = factor(6**10, method="perfect-power")
    assert str(found).startswith("60466176 = 6^10, and the last part is unfinished.")
    assert found.to_json() | {"failure": None} == {
        **{"n": "60466176", "factors": [], "cofactor": "60466176", "probable": [], "carmichael": None},
        **{"method": "perfect-power", "pieces": [["6", 10]], "failure": None, "version": 1},
    }


@pytest.mark.parametrize("method", NAMED)
def test_whenever_it_is_stopped_the_product_is_n(method):
    for n in (3**4 * 5**2 * 1009**2, 3 * 7 * 7 * 101 * 103):
        run = Run(to_factor(n, method=method))
        while event := run.advance():
            if isinstance(event, Step):
                found = run.result()
                assert product(found) == n == prod(p**k for p, k in found.factors) * found.cofactor


@pytest.mark.parametrize("method", NAMED[:-1])
def test_a_long_run_has_progress_a_short_report_and_can_be_stopped(method):
    run = Run(to_factor(HARD, timeout=0.4, method=method))
    found = finish(run.work())
    assert (run.timed_out or method == "p-minus-1") and run.seconds < 3 and found.cofactor == HARD
    assert (run.fraction > 0 or method == "quadratic-sieve") and len(found.to_markdown().splitlines()) < 400


def test_each_point_is_the_multiple_that_it_is_called():
    """Modulo a prime, the same additions are SymPy's."""
    p = 1000003
    point = EllipticCurve(5, -5, modulus=p)(1, 1)
    added = [step for step in ecm.on_curve(p, 5, -5, (1, 1), 11) if isinstance(step, Step) and step.kind == "added"]
    assert added[-1].m == added[-1].k == 11
    for step in added:
        right = point * (step.m * factorial(step.k - 1))
        assert (step.x, step.y) == (int(right.x) % p, int(right.y) % p)


def test_the_sieve_finds_exactly_the_smooth_values_and_each_congruence_holds():
    n = 1000003 * 10007
    root, options = sympy.integer_nthroot(n, 2)[0] + 1, {"bound": 200, "interval": 90}
    smooth = [x for x in range(root - 90, root + 91) if max(sympy.factorint(abs(x * x - n))) <= 200]
    relations = steps(n, "quadratic-sieve", "relation", **options)
    assert [s.x for s in relations] == smooth and all(s.exponents == sympy.factorint(s.value) for s in relations)
    congruences = steps(n, "quadratic-sieve", "congruence")
    assert congruences and all((s.X**2 - s.Y**2) % n == 0 and s.d == gcd(s.X - s.Y, n) for s in congruences)


def is_within(z, y, k, b):
    """z (1 − 2^−b) < y^(−1/k) < z (1 + 2^−b), in exact arithmetic."""
    low, high = (Float((z.m * (2**b + sign)) ** k, (z.e - b) * k) * y for sign in (-1, 1))
    return low < Float(1) < high


def test_each_root_is_as_good_as_it_claims():
    draw = random.Random(2)
    for _ in range(1500):
        y = Float(draw.getrandbits(draw.randrange(1, 200)) + 1, draw.randrange(-300, 300))
        k, b = draw.choice([1, 2, 3, 5, 7, 8, 31, 64, 101]), draw.randrange(1, 120)
        assert is_within(finish(bernstein.nroot(y, k, b)), y, k, b), (y, k, b)


def test_halving_alone_as_anderson_prints_it_misses_a_square(monkeypatch):
    assert finish(bernstein.perfect_power(101**2)) == 101
    monkeypatch.setattr(bernstein, "nroot", bernstein.by_halving)
    assert finish(bernstein.perfect_power(101**2)) is None


def test_perfect_powers_are_those_that_exact_roots_find():
    draw = random.Random(3)
    powers = [(draw.getrandbits(draw.randrange(2, 70)) + 2) ** draw.randrange(2, 12) for _ in range(120)]
    powers += [x**k for k in (2, 3, 5, 61) for x in (2, 3, 255, 256, 257)]
    for n in (*range(2, 2500), *(power + off for power in powers for off in (-1, 0, 1))):
        roots = (sympy.integer_nthroot(n, p) for p in sympy.primerange(n.bit_length()))
        assert finish(bernstein.perfect_power(n)) == next((x for x, exact in roots if exact), None), n


@pytest.mark.parametrize(
    ("typed", "f"),
    [
        *((text, lambda x: x * x - 1) for text in ("x^2-1", "x²−1", "x**2 - 1", "f(x) = x*x - 1 mod n", "-1+X^{2}")),
        ("2x^3 - 3*x + 7", lambda x: 2 * x**3 - 3 * x + 7),
    ],
)
def test_a_polynomial_is_read_as_a_student_types_it(typed, f):
    first, *_ = steps(8051, "rho", "moved", polynomial=typed, start=10)
    assert (first.x, first.y) == (f(10) % 8051, f(f(10)) % 8051)


@pytest.mark.parametrize(
    ("method", "options", "message"),
    [
        ("pollard", {}, "no method “pollard”. The methods are: auto, trial-division"),
        ("rho", {"base": 3}, "rho has no option “base”. It belongs to p-minus-1"),
        ("rho", {"budget": 3}, "belongs to auto"),
        ("auto", {"bound": 3}, "belongs to trial-division, p-minus-1, ecm, quadratic-sieve"),
        *(("rho", {"polynomial": text}, "no polynomial in x") for text in ("x2+1", "y^2+1", "x^2+", "x^2+1 1", "x^-1")),
        ("rho", {"polynomial": "x-x+7"}, "must depend on x"),
        ("rho", {"polynomial": "x^99999"}, "at most 10,000"),
        ("ecm", {"curve": "y^2=x^3+x^2+1"}, "must have the form"),
        ("ecm", {"curve": "5"}, "is not a curve"),
        ("ecm", {"point": "(1, 2, 3)"}, "is not a point"),
        ("ecm", {"curve": "x^3+x+1"}, r"\(1, 1\) is not on the curve"),
        ("quadratic-sieve", {"primes": "2, 9"}, "9 is not prime"),
        ("quadratic-sieve", {"primes": "-1"}, "at least one prime"),
        ("quadratic-sieve", {"primes": "2", "bound": 9}, "not both"),
        ("quadratic-sieve", {"interval": "9..1"}, "ends before it starts"),
        ("quadratic-sieve", {"interval": "1, 100"}, "is no interval"),
        ("quadratic-sieve", {"interval": "10^30"}, "at most"),
    ],
)
def test_bad_input_is_named(method, options, message):
    with pytest.raises(InputError, match=message):
        factor(8051, method=method, **options)


@pytest.mark.parametrize(
    ("n", "method", "options", "answers"),
    [
        (35, "trial-division", {}, [1, 2, 5]),
        (5959, "fermat", {}, [78, 125, 282, 441, 21, 59]),
        (8051, "rho", {}, [5, 26, 1, 26, 7474, 1, 677, 871, 97]),
        (1739, "p-minus-1", {}, [1, 4, 1, 64, 1, 1083, 1, 1395, 1, 1444, 37]),
        (1649, "quadratic-sieve", {"primes": "2, 5", "interval": "0..5"}, [1, 4, 41, 42, 1, 1, 114, 80, 17]),
        (49, "perfect-power", {}, [6, 6, 7]),
    ],
)
def test_a_student_can_predict_each_value(n, method, options, answers):
    assert values_in_exercise(f"factor({n})", method, **options) == answers


def reading(n, method):
    return finish(inspect(by_method(f"factor({n})", method)["subject"]))


def test_a_number_out_of_reach_is_warned_of_unless_it_is_seen_to_be_easy():
    prime = 10**60 + 7
    assert reading(HARD, "rho")["algorithm"] == "factor-rho" and "years" in reading(HARD, "rho")["warning"]["text"]
    assert [reading(n, "rho")["warning"] for n in (8051, prime, 6 * prime, 6**200)] == [None] * 4
    assert "very close together" in reading(3 * prime, "fermat")["warning"]["text"]


def test_the_command(capsys):
    assert main(["factor", "1241", "--method", "rho", "--polynomial", "x²−1", "--steps"]) == 0
    lines = capsys.readouterr().out.splitlines()
    assert lines[1].startswith("Round 1 gives x = 3 and y = 8") and "1241 = 17 · 73." in lines
    assert main(["factor", str(HARD), "--method", "ecm", "--timeout", "0.1", "--json", "--steps"]) == 0
    out, err = capsys.readouterr()
    assert json.loads(out)["steps"][0]["kind"] == "curve-chosen" and "note: This number may be out of reach" in err
    assert main(["factor", "8051", "--method", "fermat", "--base", "3"]) == 2
    assert "belongs to p-minus-1" in capsys.readouterr().err


def test_the_methods_are_imported_only_when_asked_for_and_can_then_be_shown():
    program = """
import sys, primality.bridge
from tests.bridge.worker import answer_of, watching
answer_of(watching("factor(561)")), answer_of({"kind": "source", "algorithm": "factor", "also": []})
assert not [name for name in sys.modules if "factoring.methods" in name]
print(answer_of({"kind": "source", "algorithm": "factor-rho", "also": []})[0]["path"])
"""
    printed = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True, check=True).stdout
    assert printed.strip() == "primality/algorithms/factoring/methods/rho/theorem.py"


def test_the_page_asks_for_a_method_with_its_options():
    assert answer_of(by_method("factor(1739)", "p-minus-1", bound="6"))["sentence"] == "1739 = 37 · 47."
    assert "Bound: 1 is too small" in answer_of(by_method("factor(1739)", "p-minus-1", bound="1"))["message"]


def test_methods_that_cannot_be_fetched_are_said_to_be_missing(monkeypatch):
    monkeypatch.setattr(kernels.backend(), "fetch_rest", lambda: done(False))
    with pytest.raises(InputError, match="could not be loaded"):
        factor(8051, method="rho")
