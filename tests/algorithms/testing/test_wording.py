"""Sentences agree with their numbers and with each other, and a small case shows only what a beginner needs."""

import re
from math import log2

import pytest
import sympy

import primality
from primality.algorithms.catalogue import TESTS
from primality.algorithms.testing.result import report, summary


def sentences(n, test, **options):
    return [step.text for step in primality.steps(n, test, **options)]


def shown(n, test, **options):
    return primality.run(n, test, **options).to_markdown()


@pytest.mark.parametrize("n", [9, 91, 97, 561, 1729])
def test_solovay_strassen_says_whether_its_two_values_agree(n):
    bases = range(2, 9)
    said = [text for text in sentences(n, "solovay-strassen", bases=bases, all_bases=True) if "/n) is" in text]
    for a, text in zip(bases, said, strict=True):
        symbol, power = sympy.jacobi_symbol(a, n), pow(a, n // 2, n)
        assert ("differ" in text) == (symbol % n != power), text
        assert ("agree" in text) == (symbol % n == power != 0), text


@pytest.mark.parametrize(("n", "test", "options"), [(1729, "proth", {"bases": [11]}), ("F5", "pepin", {})])
def test_a_power_that_proves_n_composite_is_not_first_called_one_that_a_prime_allows(n, test, options):
    *_, power, conclusion = sentences(n, test, **options)
    assert "prime" not in power and "would be −1" in conclusion and "composite" in conclusion


def test_lehmann_does_not_claim_that_passing_alone_is_enough():
    assert "−1" in sentences(97, "lehmann-erh")[-1] and "−1" not in sentences(97, "miller")[-1]


def test_a_base_that_works_for_a_prime_is_not_then_said_to_fail():
    said = sentences(27457, "pocklington")
    assert any(text.endswith("base 2 works for q = 13.") for text in said)
    assert not any(text.startswith("Base 2 does not") for text in said)


@pytest.mark.parametrize("test", ["apr", "apr-cl"])
@pytest.mark.parametrize("n", [1009, 10007, 100003])
def test_every_pair_that_is_tested_was_announced(test, n):
    steps = list(primality.steps(n, test))
    (first,) = (re.search(r"starts with (\d+) pair", step.text) for step in steps if step.kind == "parameters")
    kinds = [step.kind for step in steps]
    assert kinds.count("pair-passes") == int(first[1]) + kinds.count("further-pair")


@pytest.mark.parametrize("test", TESTS)
def test_a_small_case_has_no_specialists_words(test):
    words = r"Barinaga|bits of the|coprime|squarefree|\bunits?\b|\bserves?\b|primitive root|class number|[⌊←]"
    for n in (17, 31, 91):
        text = " ".join([*sentences(n, test), shown(n, test)])
        assert not re.search(words, text)
        assert "Baillie" not in text or test in ("baillie-psw", "ecpp")


def test_a_larger_case_keeps_those_details():
    assert "Barinaga" in shown(10007, "wilson") and "bits of the last term" in shown("2^131-1", "lucas-lehmer")
    assert "Baillie-PSW" in shown(2 * 10061 + 1, "lucas")


def test_ecpp_claims_no_curve_where_it_used_none():
    assert "no curve" in summary(primality.run(97, "ecpp"))


@pytest.mark.parametrize("n", [10007, 100003, 10**19 + 51, 10**20 + 39])
def test_a_small_ecpp_run_shows_each_curve_and_its_multiples_before_any_conclusion(n):
    stream = primality.steps(n, "ecpp")
    steps = list(stream)
    first = [step.kind for step in steps].index("curve-found")
    assert not any(re.search(rf"so (n|{n}) is prime", step.text) for step in steps[:first])
    curves = iter(stream.result.evidence["curves"])
    for step in steps:
        values = step.values
        if step.kind == "curve-built":
            curve = next(curves)
            assert [values[name] for name in "abxy"] == [*curve["curve"], *curve["point"]]
            known, ends = {("P", 1): tuple(curve["point"])}, []
        elif step.kind == "multiple":
            of, k, point = values["of"], values["k"], values.get("point")
            one, other = (known[of, j] for j in ((k - 1, 1) if k % 2 else (k // 2, k // 2)))
            assert is_sum(one, other, point, *curve["curve"], curve["n"])
            known[of, k] = point
            if k == values["goal"]:
                known.setdefault(("U", 1), point)
                ends.append((k, point is None))
        elif step.kind == "curve-found":
            assert ends == [(curve["m"] // curve["next"], False), (curve["next"], True)]
    assert next(curves, None) is None


def is_sum(one, other, total, a, b, p):
    """By geometry, with no slope: the line through the two points meets the curve again at the sum's mirror image."""
    (x1, y1), (x2, y2) = one, other
    if total is None:
        return x1 == x2 and (y1 + y2) % p == 0
    x, y = total[0], -total[1]
    dx, dy = (2 * y1, 3 * x1 * x1 + a) if x1 == x2 else (x2 - x1, y2 - y1)
    return (y * y - x**3 - a * x - b) % p == 0 == ((y - y1) * dx - (x - x1) * dy) % p and x not in (x1, x2)


def test_a_large_ecpp_run_takes_no_step_for_a_multiple():
    assert not {"curve-built", "multiple"} & {step.kind for step in primality.steps("10^30+57", "ecpp")}


def checked_pratt_tree(n, generators):
    """Check the proof as the report says to. Gives the rank, the operations, and the single multiplications."""
    operations = multiplications = 0

    def power(a, e, p):
        nonlocal multiplications
        if e == 1:
            return a
        multiplications += 1
        return a * power(a, e - 1, p) % p if e % 2 else power(a, e // 2, p) ** 2 % p

    def rank(p):
        return 0 if p == 2 else 1 + max(map(rank, sympy.primefactors(p - 1)))

    for p, a in generators.items():
        product, *others = factors = sympy.factorint(p - 1, multiple=True)
        for q in others:
            product, operations, multiplications = product * q, operations + 1, multiplications + 1
        assert product == p - 1
        for q in set(factors):
            x, operations = power(a, (p - 1) // q, p), operations + 1
            assert x == p - 1 if q == 2 else x != 1 and q in generators
    return rank(n), operations, multiplications


def test_pratts_tree_is_measured_rightly_and_stays_within_the_bounds():
    # 2879 and 71850239 end long chains of primes p = 2q + 1, which come closest to the bounds.
    for n in [*sympy.primerange(5, 1000), 2879, 65537, 71850239, 2**61 - 1, 2**127 - 1]:
        result = primality.run(n, "pratt")
        counts = checked_pratt_tree(n, {node["prime"]: node["generator"] for node in result.evidence["tree"]})
        (table,) = (block for block in report(result) if block["type"] == "table")
        limits = (log2(n), 3 * log2(n) - 2, 2 * log2(n) * (3 * log2(n) - 2))
        for (_, here, most), count, limit in zip(table["rows"], counts, limits, strict=True):
            assert int(here) == count <= int(most) <= limit, n


def test_a_composite_has_no_pratt_tree_that_is_still_being_proved():
    assert "being proved" not in shown(561, "pratt")
