"""What every test in the catalogue must do. A new one is covered by being listed."""

import json

import gmpy2
import pytest
import sympy

from primality import run, verify
from primality.algorithms.catalogue import TESTS
from primality.algorithms.testing.result import report, summary
from primality.reports.formats import text as rendering
from tests import known
from tests.algorithms.testing.rechecks import recheck

pytestmark = pytest.mark.parametrize("algorithm", TESTS)

PASSED = ("prime", "prime-if-erh", "probable-prime")
SLOWER = {
    "aks": 400,
    "aks-lenstra-pomerance": 150,
    "morrison": 5000,
    "aks-bernstein": 2500,
    "apr": 5000,
    "wilson": 3000,
    "sieve": 3000,
}
SLOWER |= dict.fromkeys(("miller", "lehmann-erh", "solovay-strassen-erh", "pratt", "ecpp"), 3000)
ONE_STEP_AT_A_TIME = ("trial-division", "wilson")


def checked(n, algorithm, explain=True, **options):
    result = run(n, algorithm, seed=1, **options)
    recheck(result)
    if result.verdict == "not-applicable":
        assert TESTS[result.evidence["suggestion"]].refusal(n) is None
    if result.certificate:
        assert result.verdict == "prime" and verify(result.certificate, n)
    if explain:
        json.dumps(result.to_json())
        text = "\n".join(
            [
                summary(result),
                *rendering.lines(report(result), everything=True),
                *(s.text for s in result.steps),
            ]
        )
        assert not {"{", "$"} & set(text.replace("S = {", "")) and "None " not in text.replace("None is", "").replace(
            "None of", ""
        )
    return result


def fools(n, algorithm):
    return algorithm == "strong-lucas" and n % 2 and gmpy2.is_strong_selfridge_prp(n)


@pytest.mark.slow
def test_agrees_with_a_sieve(algorithm):
    bound = SLOWER.get(algorithm, 20_000)
    primes = set(sympy.sieve.primerange(bound + 1))
    for n in range(-2, bound + 1):
        verdict = checked(n, algorithm, explain=n < 300).verdict
        if n < 2:
            assert verdict == "not-prime"
        elif TESTS[algorithm].refusal(n):
            assert verdict == "not-applicable"
        else:
            assert verdict in (PASSED if n in primes or fools(n, algorithm) else ("composite",)), n


def test_no_hard_composite_is_called_prime(algorithm):
    test = TESTS[algorithm]
    for n in known.HARD_COMPOSITES:
        too_slow = algorithm in (*ONE_STEP_AT_A_TIME, "sieve", "aks", "aks-lenstra-pomerance") and test.seconds(n) > (
            200 if algorithm == "aks" else 20 if algorithm.startswith("aks") else 0.2
        )
        if too_slow and not test.refusal(n):
            continue
        verdict = checked(n, algorithm).verdict
        # Fermat's test is meant to be fooled, though it never says more than probable-prime.
        allowed = ("composite", "probable-prime") if algorithm == "fermat" or fools(n, algorithm) else ("composite",)
        assert verdict in (("not-applicable",) if test.refusal(n) else allowed), n


@pytest.mark.slow
def test_primes_get_the_promised_verdict(algorithm):
    test = TESTS[algorithm]
    feasible = [
        n for n in known.PRIMES if not test.refusal(n) and test.seconds(n) < (0.1 if algorithm == "aks" else 0.2)
    ]
    assert feasible
    for n in feasible:
        assert checked(n, algorithm).verdict == (
            "prime" if algorithm == "baillie-psw" and n < 2**64 else test.guarantee
        ), n


@pytest.mark.slow
def test_examples_run_and_stop_on_request(algorithm):
    assert TESTS[algorithm].examples
    for example in TESTS[algorithm].examples:
        result = run(example.n, algorithm, timeout=0.2, **example.options)
        assert result.verdict != "not-applicable"
        assert result.verdict != "undecided" or result.evidence["reason"] in ("timeout", "no-base-serves")
        assert report(result) or result.verdict == "undecided"
