"""Values from the papers, and the places where the papers are wrong."""

from math import comb, gcd, isqrt, prod

import pytest
import sympy

from primality import InputError, run, steps, verify
from primality.algorithms.testing.general.aks import theorem as aks
from primality.algorithms.testing.general.apr_cl import theorem as apr_cl
from primality.algorithms.testing.general.congruences.theorem import check_congruences
from primality.algorithms.testing.general.selfridge_weinberger.theorem import PSEUDOSQUARES
from primality.experiments import pseudoprimes
from tests import known


def evidence(result, *names):
    return tuple(result.evidence.get(name) for name in names)


def test_miller_rabin_on_561():
    document = run(561, "miller-rabin", bases=[2]).to_json()
    expected = {"witness": "2", "s": 4, "d": "35", "chain": ["263", "166", "67", "1"], "factor": "33"}
    assert (document["n"], document["algorithm"], document["verdict"]) == ("561", "miller-rabin", "composite")
    assert document["evidence"].items() >= expected.items()


def test_a_named_test_runs_as_stated_and_can_be_fooled():
    fooled = run(561, "fermat", bases=[2])
    assert (fooled.verdict, fooled.evidence["korselt"]) == ("probable-prime", [3, 11, 17])
    assert "korselt" not in run(341, "fermat", bases=[2]).evidence
    assert run(2047, "miller-rabin", bases=[2]).verdict == "probable-prime"
    assert run(1729, "solovay-strassen", bases=[2, 3, 5]).verdict == "probable-prime"
    assert run(286, "fermat", bases=[3]).verdict == "probable-prime"


def test_an_error_bound_is_given_only_where_a_theorem_gives_one():
    assert run(1009, "miller-rabin").evidence["error_bound"] == "4^-40"
    assert run(1009, "solovay-strassen").evidence["error_bound"] == "2^-80"
    for result in (run(1009, "fermat"), run(1009, "miller-rabin", bases=[2]), run(2**89 - 1, "baillie-psw")):
        assert "error_bound" not in result.evidence


@pytest.mark.parametrize("algorithm", ["fermat", "solovay-strassen", "miller-rabin"])
def test_a_multiple_of_n_is_no_witness(algorithm):
    assert run(13, algorithm, bases=[0, 13, -26, 2, 15]).verdict == "probable-prime"
    assert run(13, algorithm, bases=[26]).verdict == "undecided"


def test_a_long_chain_keeps_its_two_ends():
    n = 2**256 + 1
    chain, omitted = evidence(run(n, "miller-rabin", bases=[3]), "chain", "chain_omitted")
    assert len(chain) + omitted == 256
    assert (chain[0], chain[-1]) == (3, pow(3, 2**255, n))


@pytest.mark.parametrize(
    ("n", "variant", "expected"),
    [
        (31, "standard", (29, 28, 26)),
        (1009, "standard", (107, 106, 102)),
        (100003, "standard", (277, 276, 275)),
        (100003, "sqrt-r", (277, 276, 276)),
        (100003, "conservative", (1153, 1152, 1127)),
        (10**9 + 7, "standard", (911, 910, 901)),
    ],
)
def test_aks_parameters(n, variant, expected, monkeypatch):
    monkeypatch.setattr(aks, "check_congruences", lambda n, r, values: check_congruences(n, r, values[:1]))
    assert evidence(run(n, "aks", variant=variant), "r", "order", "a_max") == expected


def test_aks_checks_every_congruence():
    assert [step.values["a"] for step in steps(1009, "aks") if step.kind == "congruence"] == list(range(1, 103))


@pytest.mark.parametrize(
    ("n", "decided_by", "r"),
    [
        (3**7, "perfect-power", None),
        (561, "small-factor", 89),
        (5, "small-n", 7),
        (74513, "congruences", 263),
        (1022117, "congruences", 409),
    ],
)
def test_each_step_of_aks_can_decide(n, decided_by, r):
    assert evidence(run(n, "aks"), "decided_by", "r") == (decided_by, r)


@pytest.mark.parametrize("n", [10**9 + 7, 10**12 + 39, known.large_carmichael(10**6)])
def test_bernsteins_conditions_hold_as_he_states_them(n):
    result = run(n, "aks-bernstein")
    r, s, shape = evidence(result, "r", "s", "inequality")
    d, i, j = shape["d"], shape["i"], shape["j"]
    assert sympy.isprime(r) and sympy.is_primitive_root(n % r, r)
    assert d <= r - 2 and i <= d and j <= r - 2 - d
    product = comb(2 * s, i) * comb(d, i) * comb(2 * s - i, j) * comb(r - 2 - d, j)
    assert product >= n ** int(sympy.ceiling(sympy.sqrt(sympy.Rational(r - 1, 3))))
    assert (result.verdict, result.evidence["decided_by"]) == (
        "prime" if sympy.isprime(n) else "composite",
        "congruences",
    )


def test_special_forms():
    assert [term["value"] for term in run(127, "lucas-lehmer").evidence["sequence"]] == [
        4,
        14,
        67,
        42,
        111,
        0,
    ]
    assert evidence(run(2047, "lucas-lehmer"), "residue", "residue64") == (1736, "00000000000006C8")
    mersenne = [p for p in range(2, 640) if run(2**p - 1, "lucas-lehmer").verdict == "prime"]
    assert mersenne == [2, 3, 5, 7, 13, 17, 19, 31, 61, 89, 107, 127, 521, 607]
    assert [run(f"F{k}", "pepin").verdict == "prime" for k in range(10)] == [True] * 5 + [False] * 5
    assert [m for m in range(2, 210) if run(3 * 2**m + 1, "proth").verdict == "prime"] == [
        2,
        5,
        6,
        8,
        12,
        18,
        30,
        36,
        41,
        66,
        189,
        201,
        209,
    ]


@pytest.mark.parametrize(
    ("n", "method", "verdict"),
    [
        (561, "trial-division", "composite"),
        (7, "trial-division", "prime"),
        (257, "trial-division", "prime"),
        (2**31 - 1, "lucas-lehmer", "prime"),
        (65537, "pepin", "prime"),
        ("F7", "pepin", "composite"),
        ("3*2^189+1", "proth", "prime"),
        (10**18 + 9, "baillie-psw", "prime"),
        ("27!+1", "pocklington", "prime"),
        ("10^50+151", "ecpp", "prime"),
        ("10^500+961", "baillie-psw", "probable-prime"),
    ],
)
def test_auto_says_which_test_it_used(n, method, verdict):
    result = run(n)
    assert (result.evidence["method"], result.verdict) == (method, verdict)
    assert ("suggestion" in result.evidence) == (verdict == "probable-prime")


def test_wilson_and_barinaga():
    for n in range(2, 200):
        factorial = int(sympy.factorial(n - 1))
        assert evidence(run(n, "wilson"), "residue", "barinaga") == (
            factorial % n,
            factorial % (n * (n - 1) // 2),
        )


def test_the_sieve_counts_and_lists():
    assert run(10**7, "sieve").evidence["count"] == 664_579
    assert evidence(run(130, "sieve", start=100), "count", "primes") == (6, [101, 103, 107, 109, 113, 127])
    assert run(10**12 + 39, "sieve").evidence["primes"] == list(sympy.primerange(10**12 - 960, 10**12 + 40))


def test_trial_division_finds_the_least_factor_across_its_stretches():
    for p in (197, 199, 211, 223, 50_021, 53_101, 1_000_003):
        assert run(p * p, "trial-division").evidence["factor"] == p
        assert run(p * int(sympy.nextprime(p)), "trial-division").evidence["factor"] == p


def test_the_pseudosquares_are_what_they_claim():
    def looks_square(n, p):
        return (
            n % 8 == 1
            and all(pow(n, (q - 1) // 2, q) == 1 for q in sympy.sieve.primerange(3, p + 1))
            and isqrt(n) ** 2 != n
        )

    for p, pseudosquare in PSEUDOSQUARES.items():
        assert looks_square(pseudosquare, p)
        assert p > 29 or not any(looks_square(n, p) for n in range(1, pseudosquare, 8))


def test_selfridge_weinberger_accepts_the_primes_that_the_printed_condition_rejects():
    assert {run(p, "selfridge-weinberger").verdict for p in (23, 311, 1559, 31391, 366791)} == {"prime"}


@pytest.mark.parametrize(
    "algorithm", ["selfridge-weinberger", "lehmann-erh", "baillie-psw", "lucas", "pocklington", "apr-cl"]
)
def test_every_base_two_pseudoprime_to_ten_million_is_rejected(algorithm):
    assert {run(row.n, algorithm).verdict for row in pseudoprimes(1, 10**7)} == {"composite"}


def test_a_composite_that_never_gives_minus_one_is_still_proved_composite():
    n = 1171 * 2341 * 3511
    assert run(n, "lehmann-erh").evidence["decided_by"] == "strong-test"
    assert run(n, "selfridge-weinberger").evidence["decided_by"] == "no-minus-one"


def test_pocklington_needs_the_gcd_that_kranakis_leaves_out():
    assert evidence(run(561, "pocklington"), "decided_by", "factor") == ("gcd", gcd(2 ** (560 // 5) - 1, 561))


@pytest.mark.parametrize("algorithm", ["lucas", "pratt", "pocklington"])
def test_the_base_search_ends_on_a_large_carmichael_number(algorithm):
    for size in (10**6, 10**30):
        assert run(known.large_carmichael(size), algorithm, budget=0.2).verdict == "composite"


@pytest.mark.parametrize("algorithm", ["lucas", "pocklington"])
def test_known_factors_are_checked_used_and_proved(algorithm):
    p, q = known.random_prime(30, 1), known.random_prime(31, 2)
    n = next(n for k in range(2, 10**4, 2) if sympy.isprime(n := k * p * q + 1))
    stuck = run(n, algorithm, budget=0.1)
    assert (stuck.verdict, stuck.evidence["cofactor"]) == ("undecided", p * q)
    proved = run(n, algorithm, budget=0.1, factors=[2 * p])
    assert verify(proved.certificate, n) and {p, q} & {block.n for block in proved.certificate.blocks}
    assert run(n, algorithm, budget=0.1, factors=[p * q]).verdict == "undecided"
    with pytest.raises(InputError, match="does not divide"):
        run(n, algorithm, factors=[p + 2])


def test_a_pratt_tree_reaches_down_to_two():
    tree = {node["prime"]: node for node in run(2**127 - 1, "pratt").evidence["tree"]}
    for p, node in tree.items():
        assert prod(row["prime"] ** row["power"] for row in node["factors"]) == p - 1
        assert all(row["prime"] == 2 or row["prime"] in tree for row in node["factors"])
        assert sympy.is_primitive_root(node["generator"], p)


def test_e_of_t_matches_the_published_table():
    for t, square in {60: 4.64e19, 1260: 1.31e62, 10080: 1.83e128, 55440: 2.42e213}.items():
        assert 1 <= apr_cl.e(t) ** 2 / square < 1.01
    assert apr_cl.e(166320) ** 2 // 10**311 == 488
