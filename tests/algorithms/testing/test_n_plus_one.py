"""The strong Lucas test, Riesel's and Morrison's."""

import random
from dataclasses import replace
from itertools import combinations, product

import gmpy2
import pytest
import sympy

from primality import Certificate, InputError, prove, run, verify
from primality.algorithms.testing.result import report
from primality.certificates.model import Morrison, Riesel


def test_5777_fools_the_strong_lucas_test_and_the_report_says_why_base_2_is_added():
    for n in (5459, 5777):
        result = run(n, "strong-lucas")
        assert (result.verdict, result.evidence["pseudoprime"]) == ("probable-prime", "strong-lucas")
        assert "base 2 catches it" in str(report(result))
    assert "pseudoprime" not in run(5779, "strong-lucas").evidence
    assert run(5777, "strong-lucas", p=4, q=2).verdict == "composite"


def test_chosen_parameters_agree_with_gmp():
    choice, passed = random.Random(1), 0
    for n in range(5, 4000, 2):
        p, q = choice.randrange(1, 9), choice.choice((-3, -2, -1, 1, 2, 5))
        verdict, d = run(n, "strong-lucas", p=p, q=q).verdict, p * p - 4 * q
        if gmpy2.gcd(d * q, n) == 1:
            assert (verdict == "probable-prime") == gmpy2.is_strong_lucas_prp(n, p, q), (n, p, q)
            passed += verdict == "probable-prime" and not sympy.isprime(n)
        else:
            assert verdict == "undecided" or (verdict == "composite" and not sympy.isprime(n))
    assert passed
    with pytest.raises(InputError, match="both P and Q"):
        run(97, "strong-lucas", p=3)


def test_riesel_finds_the_primes_of_its_form_and_rejects_at_the_last_term():
    rejected = 0
    for k, m in product((1, 3, 5, 15, 27), range(5, 140)):
        result = run(n := k * 2**m - 1, "riesel")
        assert (result.verdict == "prime") == sympy.isprime(n), (k, m)
        rejected += bool(result.evidence.get("residue"))
    assert rejected > 200


@pytest.mark.parametrize(("n", "method"), [("3*2^1274-1", "riesel"), ("379!-1", "morrison")])
def test_auto_proves_what_ecpp_could_not_in_time(n, method):
    result = run(n)
    assert (result.verdict, result.evidence["method"], result.certificate.formats) == ("prime", method, ("json",))
    assert verify(result.certificate.dumps(), n)
    for format in ("mpu", "pari"):
        with pytest.raises(InputError, match="Only our own format"):
            result.certificate.dumps(format)


def test_prove_keeps_to_what_other_software_reads():
    assert prove("3*2^94-1").formats == prove("30!-1").formats == ("json", "mpu", "pari")


def test_morrison_rejects_composites_whose_sequences_return_to_zero():
    """They are the Lucas pseudoprimes, so the gcds or the strong test must catch them."""
    ways = set()
    for n in (n for n in range(5, 200_000, 2) if gmpy2.is_selfridge_prp(n) and not sympy.isprime(n)):
        result = run(n, "morrison")
        assert result.verdict == "composite"
        ways.add(result.steps[-1].kind)
    assert ways >= {"sequence-check", "strong-check"}


def test_morrison_with_a_large_factor_and_without_enough():
    p, q = 10**20 + 39, 10**21 + 117
    n = next(n for k in range(2, 999, 2) if sympy.isprime(n := k * p * q - 1))
    assert run(n, "morrison", budget=0.001).evidence["reason"] == "budget"
    certificate = prove(n, "morrison", factors=[p], budget=0.001)
    assert verify(certificate, n) and "ECPP" in certificate.dumps()
    with pytest.raises(InputError, match="does not divide n \\+ 1"):
        run(n, "morrison", factors=[n])


def test_no_block_from_n_plus_one_proves_a_composite():
    for n in (n for n in range(9, 420, 2) if not sympy.isprime(n)):
        primes = sympy.primefactors(n + 1)
        blocks = [Riesel(n, p) for p in range(n if n % 4 == 3 else 2)]
        for size, d, p in product(range(1, len(primes) + 1), (5, -7, 13, -3, 8), range(1, 6)):
            blocks += [Morrison(n, some, d, (p,) * size) for some in combinations(primes, size)]
        assert not any(verify(Certificate(n, (block,))) for block in blocks), n


def test_altered_blocks_are_rejected():
    (block,) = prove("30!-1", "morrison").blocks
    short = {"factors": block.factors[:1], "ps": block.ps[:1]}
    for change in (
        {"discriminant": 4},
        {"ps": block.ps[1:]},
        {"ps": (0,) * len(block.ps)},
        short,
        {"factors": (4, *block.factors[1:])},
    ):
        assert not verify(Certificate(block.n, (replace(block, **change),))), change
    assert not verify(Certificate(191, (Riesel(191, 2),)))
