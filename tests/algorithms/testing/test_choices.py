"""The student chooses the bases and the factors."""

from math import gcd

import gmpy2
import pytest
import sympy

from primality import InputError, run, verify
from primality.algorithms.testing.result import report, summary
from primality.reading.options import Option
from primality.reports.formats.text import lines
from tests import known
from tests.algorithms.testing.rechecks import recheck


def told(n, algorithm, **options):
    result = run(n, algorithm, **options)
    return "\n".join([summary(result), *lines(report(result))])


def proved(result):
    assert result.verdict in ("prime", "undecided")
    assert not result.certificate or verify(result.certificate.dumps("mpu"), result.n)
    return result.verdict == "prime"


@pytest.mark.parametrize("algorithm", ["lucas", "pratt", "pocklington"])
def test_on_a_prime_a_base_serves_exactly_when_it_generates(algorithm):
    for p in sympy.primerange(5, 130):
        for a in range(-3, p + 4):
            assert proved(run(p, algorithm, bases=[a])) == (a % p != 0 and sympy.is_primitive_root(a % p, p)), (p, a)


def test_for_proth_and_pepin_it_serves_exactly_when_it_is_no_square():
    for algorithm, primes in (("proth", (5, 13, 41, 97, 3 * 2**41 + 1)), ("pepin", (5, 17, 257, 65537))):
        for p in primes:
            for a in range(-3, 45):
                assert proved(run(p, algorithm, bases=[a])) == (sympy.jacobi_symbol(a, p) == -1), (p, a)


@pytest.mark.parametrize("algorithm", ["lucas", "pratt", "pocklington", "proth", "pepin"])
def test_no_choice_of_bases_proves_a_composite_and_a_base_that_only_fails_to_serve_is_no_witness(algorithm):
    verdicts = set()
    for n in [*(n for n in range(9, 200, 2) if not sympy.isprime(n)), *known.CARMICHAEL[:6], 1649, 2**32 + 1]:
        for bases in [*([a] for a in range(-1, 24)), [a for a in range(2, 99) if gcd(a, n) == 1]]:
            result = run(n, algorithm, bases=bases)
            recheck(result)
            verdicts.add(result.verdict)
            assert result.verdict != "composite" or result.evidence.get("witness", bases[0]) in bases
    assert verdicts - {"not-applicable"} == {"composite", "undecided"}
    assert run(561, "lucas", bases=[2]).evidence["reason"] == "no-base-serves"


def test_a_reasoned_no():
    assert "17 does not generate modulo 71: 17^10 ≡ 1 already" in told(71, "lucas", bases=[17])
    assert run(71, "lucas", bases="17, 2..10").evidence["generator"] == 7


def test_pocklington_uses_only_the_factors_given():
    result = run(27457, "pocklington", factors=[64, 3], only_factors=True)
    assert proved(result) and (result.evidence["factored"], result.evidence["cofactor"]) == (192, 143)
    assert run(27457, "pocklington", factors=[64], only_factors=True).evidence["reason"] == "too-few-factors"
    assert proved(run(2 * 3 * 5 * 1013 + 1, "pocklington", factors=[1013], only_factors=True))  # F is odd
    assert run(561, "pocklington", factors=[40], only_factors=True, bases="5, 2").verdict == "composite"
    with pytest.raises(InputError, match="Give some factors"):
        run(27457, "pocklington", only_factors=True)


@pytest.mark.parametrize(
    ("algorithm", "passes", "liars"),
    [
        ("fermat", gmpy2.is_fermat_prp, 320),
        ("solovay-strassen", gmpy2.is_euler_prp, 80),
        ("miller-rabin", gmpy2.is_strong_prp, 10),
    ],
)
def test_all_bases_goes_on_and_each_has_its_row(algorithm, passes, liars):
    result = run(561, algorithm, bases="1..560", all_bases=True)
    expected = [a for a in range(1, 561) if a == 1 or (gcd(a, 561) == 1 and passes(561, a))]
    assert (result.evidence["liars"], len(expected), result.evidence["witness_count"]) == (expected, liars, 560 - liars)
    first = run(561, algorithm, bases="1..560").evidence
    assert all(
        result.evidence[name] == value for name, value in first.items() if name not in ("trials", "bases_tested")
    )
    rows = next(block for block in report(result) if block["type"] == "table")["rows"]
    assert [(row[0], row[-1]["text"]) for row in rows] == [
        (str(a), "passes" if a in expected else "witness") for a in range(1, 561)
    ]


def test_rows_end_at_the_limit_and_bases_that_were_not_needed_say_so():
    table = next(b for b in report(run(10007, "fermat", bases="2..5000")) if b["type"] == "table")
    assert (len(table["rows"]), table["rows"][1000][0]["text"]) == (1002, "3,998 more")
    assert told(221, "fermat", bases="2..4").count("not needed") == 2


def test_trivial_bases_are_pointed_out():
    assert "as every odd number does on the bases 1 and n − 1" in told(221, "miller-rabin", bases=[1])
    for base in (1, 220, -1, 222):
        assert "passes for every odd n" in told(221, "solovay-strassen", bases=[base, 2])
    assert "every odd" not in told(221, "fermat", bases=[2]) + told(10, "fermat", bases=[9])


@pytest.mark.parametrize(
    ("n", "algorithm", "bases", "words"),
    [
        (341, "fermat", "2", "341 = 11 · 31 is composite, so 341 is a pseudoprime to base 2."),
        (1729, "solovay-strassen", "2, 3, 5", "an Euler pseudoprime to bases 2, 3 and 5."),
        (2047, "miller-rabin", "1, 2", "a strong pseudoprime to base 2."),
        (221, "fermat", "1", "The test was fooled: 221 = 13 · 17 is composite."),
    ],
)
def test_a_fooled_test_says_so_and_keeps_its_verdict(n, algorithm, bases, words):
    assert run(n, algorithm, bases=bases).verdict == "probable-prime" and words in told(n, algorithm, bases=bases)
    assert "fooled" not in told(1009, algorithm, bases=bases)


def test_ranges():
    option = Option("bases", "Bases", "", "integers")
    assert option.read("2..4, 7 9 .. 10; 2^4…17, -2...-1") == [2, 3, 4, 7, 9, 10, 16, 17, -2, -1]
    for text, message in (
        ("5..2", "ends before"),
        ("2..", "two ends"),
        ("1..2..3", "two ends"),
        ("2..10^9", "at most"),
    ):
        with pytest.raises(InputError, match=message):
            option.read(text)


def test_fermats_other_form():
    for n in (*range(4, 200), 341, 561, 1105, 161038):
        for a in (2, 3, n + 6):
            result = run(n, "fermat", bases=[a], form="a^n")
            if a % n:
                assert (result.verdict == "probable-prime") == (pow(a, n, n) == a % n), (n, a)
                assert (result.evidence["form"], result.evidence["trials"][0]["residue"]) == ("a^n", pow(a, n, n))
    assert [run(561, "fermat", bases=[3], form=f).verdict for f in (None, "a^n")] == ["composite", "probable-prime"]
