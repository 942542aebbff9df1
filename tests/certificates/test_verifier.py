from dataclasses import replace
from itertools import product
from math import gcd
from pathlib import Path

import pytest
import sympy
from sympy.ntheory.modular import crt

from primality import Certificate, InputError, prove, verify
from primality.certificates import conditions
from primality.certificates.model import Bls3, Bls5, Bls15, Ecpp, Lucas, Pocklington, Small
from primality.core.generators import finish

N = 10**60 + 7
SAVED = Path(__file__).parent / "saved"


@pytest.fixture(scope="module")
def chain():
    return prove(N, "ecpp")


@pytest.mark.parametrize("format", ["json", "mpu", "pari"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be"])
def test_each_format_is_read_back_however_it_was_saved(chain, format, encoding):
    assert verify(chain.dumps(format).replace("\n", "\r\n").encode(encoding), N)


@pytest.mark.parametrize("file", sorted(SAVED.glob("*")), ids=lambda file: file.name)
def test_certificates_that_were_saved_in_version_one_still_verify(file):
    assert verify(file.read_bytes())


def test_too_many_values_are_refused_before_they_are_parsed():
    with pytest.raises(InputError, match="2,000,000 values"):
        verify("[" + "2," * 3_000_000)


def test_a_vector_pasted_from_gp_is_read(chain):
    assert verify("\\\\ my proof\n%12 = " + chain.dumps("pari").replace("], [", "],\n [").strip() + ";", N)


def test_what_a_terminal_or_a_document_adds_is_passed_over(chain):
    vector = chain.dumps("pari")
    assert verify(f"time = 1,204 ms.\n\x1b[0;32m%3 = \x1b[0m{vector}", N)
    assert verify(f"{vector}cpu time = 8 ms, real time = 9 ms.", N)
    for format in chain.formats:
        assert verify(f"My proof:\n```text\n{chain.dumps(format)}```\n", N)


def test_two_valid_steps_cannot_prove_each_other():
    # An amicable pair: y² = x³ + 2 has 19 points modulo 13, and 13 points modulo 19.
    up, down = Ecpp(13, 19, 0, 2, 19, -1, 1), Ecpp(19, 13, 0, 2, 13, -1, 1)
    assert verify(Certificate(13, (up,))) and verify(Certificate(19, (down,)))
    assert "no cycle" in verify(Certificate(13, (up, down))).reason


def test_a_missing_link_is_rejected(chain):
    cut = replace(chain, blocks=chain.blocks[:1] + chain.blocks[2:])
    assert "Step 1" in verify(cut).reason and "has a step of its own" in verify(cut).reason


def test_a_proof_of_another_number_is_rejected(chain):
    assert "No step proves" in verify(replace(chain, n=10**61 + 93)).reason
    assert "not for" in verify(chain, N + 2).reason
    assert not verify(Certificate(561, ()))


def test_a_cycle_is_rejected():
    assert not verify(Certificate(N, (Lucas(N, (N,), 2),)))
    for back in (Bls15(3, 7, 1, 2), Pocklington(3, 7, 2), Bls3(3, 7, 2), Ecpp(3, 7, 1, 1, 14, 0, 1)):
        assert "no cycle" in verify(Certificate(7, (Bls3(7, 3, 3), back))).reason


def test_a_composite_premise_is_rejected():
    assert "Q = 35" in verify(Certificate(71, (Lucas(71, (2, 35), 7),))).reason
    assert not verify(Certificate(3825123056546413051, (Small(3825123056546413051),)))


def test_kranakiss_proof_of_561_is_rejected_at_the_gcd():
    assert "gcd(A_0" in verify(Certificate(561, (Bls5(561, (2, 5), (5, 2)),))).reason


@pytest.mark.slow
def test_no_block_of_the_classical_kinds_proves_a_small_composite():
    for n in (n for n in (*range(4, 200), 341, 561, 1105, 1729) if not sympy.isprime(n)):
        below, above = tuple(sympy.primefactors(n - 1)), sympy.primefactors(n + 1)
        blocks = [kind(n, q, a) for kind in (Pocklington, Bls3) for q in below for a in range(n)]
        blocks += [Lucas(n, below, a) for a in range(n)]
        blocks += [Bls5(n, below[:k], (a,) * k) for k in range(1, len(below) + 1) for a in range(n)]
        blocks += [Bls15(n, q, lp, lq) for q in above for lp, lq in product(range(1, 4), range(-8, 9))]
        assert not any(verify(Certificate(n, (block,))) for block in blocks), n


def test_curve_arithmetic_notices_infinity_modulo_one_factor():
    # (2, 3) has order 6 on y² = x³ + 1, and (3, 5) has infinite order on y² = x³ − 2.
    p, q = 1000003, 1000033
    x, y = (int(crt([p, q], pair)[0]) for pair in ((2, 3), (3, 5)))
    assert gcd(finish(conditions._multiple(x, y, 5, 0, p * q))[2], p * q) == 1
    for k in (6, 12, 13, 25, 1000 * 6):
        assert gcd(finish(conditions._multiple(x, y, k, 0, p * q))[2], p * q) == p


def test_no_curve_proves_a_small_composite():
    for n in (35, 55, 77, 121, 143):
        orders = [(m, q) for m in range(n - 24, n + 26) for q in sympy.primefactors(m) if (n**0.25 + 1) ** 2 < q]
        for (m, q), a, x, y in product(orders, range(3), range(8), range(1, 8)):
            assert not verify(Certificate(n, (Ecpp(n, q, a, y * y - x**3 - a * x, m, x, y),)))


def test_the_bound_on_q_is_exact():
    n = 10**4 + 7  # (∜n + 1)² = 121.04
    for q, reaches_the_curve in ((121, False), (122, True)):
        reason = verify(Certificate(n, (Ecpp(n, q, 1, 1, n // q * q, 0, 1),))).reason
        assert ("∜N" not in reason) == reaches_the_curve


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "empty"),
        ("[" * 100_000, "nested"),
        ('{"a":' * 100_000, "nested"),
        ("[[" + "1" * 50_000_000, "larger than"),
        ("[[" + "1" * 200_000 + ",1,1,1,[1,1]]]", "100,000 digits"),
        ('[[system("true"),1,1,1,[1,1]]]', "not of the form"),
        ("[[2^127-1,1,1,1,[1,1]]]", "not of the form"),
        ("[[101,1,1,1,[1,1]],", "cut short"),
        ("[1000003, [2, 3]", "cut short"),
        ("[1000003, [2, [3, 5]]]", "misshapen"),
        ("[1000003, [2,, 3]]", "missing"),
        ("[PRIMO - Primality Certificate]\nFormat=2", "formats 3 and 4"),
        ("[PRIMO - Primality Certificate]\nFormat=4\n[Candidate]\nN=$7\n[2]\nS=2\nB=2", "Step 1 is missing"),
        ("[561, 1105]", "a list, but no certificate"),
        ("[(1000003, 2, 3)]", "Sage's output"),
        ("sage: pari(17).isprime(1)\n(True, [2, 3, 1])", "Sage's output"),
        ("[PRIMO - Primality Certificate]\nVersion=4", "Primo"),
        ('{"format": "primality-certificate", "version": 2}', "version “2”"),
        ('{"format": "primality-certificate", "version": 1, "n": 7.0, "blocks": []}', "Field n"),
        ('{"n": "7", "n": "9"}', "twice"),
        ('{"n": ', "damaged"),
        ("[MPU - Primality Certificate]\nProof for:\nN 7\nType Magic\nN 7", "Line 4"),
        ("[MPU - Primality Certificate]\nProof for:\nN 7\nType BLS3\nN 7\nQ 3", "no value A"),
        ("[MPU - Primality Certificate]\nProof for:\nN 7\nProof for:\nN 9", "Line 4"),
        ("hello", "no certificate that we know"),
    ],
    ids=lambda value: value[:20],
)
def test_what_is_no_certificate_is_refused_with_its_cause(text, message):
    with pytest.raises(InputError, match=message):
        verify(text)


def test_paris_format_is_refused_for_a_proof_with_no_curves():
    with pytest.raises(InputError, match="only elliptic curve"):
        prove(2**127 - 1, "pratt").dumps("pari")
