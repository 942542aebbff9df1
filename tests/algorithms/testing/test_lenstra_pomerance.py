import random

import pytest

from primality import run
from primality.algorithms.testing.general.aks_lenstra_pomerance import pace, theorem
from primality.algorithms.testing.general.aks_lenstra_pomerance.periods import Pair, pairs_for, period_polynomial
from primality.algorithms.testing.general.aks_lenstra_pomerance.power import POWER_MODULO_F
from primality.algorithms.testing.result import report
from primality.arithmetic import polynomials
from primality.arithmetic.kernels import ring_power
from primality.core.generators import finish
from primality.running.problem import as_asked
from primality.running.run import Run
from tests.peers import gp

TEST = "aks-lenstra-pomerance"


def pairs(evidence):
    return sorted((pair["r"], pair["q"]) for pair in evidence["pairs"])


def test_known_values():
    result = run(101, TEST)
    assert (result.verdict, pairs(result.evidence), result.evidence["d"]) == ("prime", [(11, 5), (19, 9)], 45)
    assert [step.values["holds"] for step in result.steps if step.kind == "ring-congruence"] == [True] * 44
    assert finish(period_polynomial(Pair(11, 5))) == [1, 3, -3, -4, 1, 1]
    result = run(1009 * 1013, TEST)
    assert (result.verdict, pairs(result.evidence)) == ("composite", [(7, 3), (113, 7), (191, 19)])
    assert result.evidence.items() >= {"d": 399, "decided_by": "conditions", "condition": 1}.items()


def test_the_periods_polynomials_agree_with_pari():
    found = sorted({pair for n in (101, 1009, 10007) for d in range(2, 200) for pair in pairs_for(d, n) or ()})
    assert len(found) > 30
    period = "sum(i = 0, ({r} - 1) / {q} - 1, x^lift(znprimroot({r})^({q} * i)))"
    expected = gp([f"Vecrev(minpoly(Mod({period.format(r=r, q=q)}, polcyclo({r}))))" for r, q in found[::2]])
    assert [str(finish(period_polynomial(pair))) for pair in found[::2]] == expected


@pytest.mark.parametrize("n", [53, 101, 127, 251])
def test_f_and_a_power_modulo_it_agree_with_pari(n):
    evidence = run(n, TEST).evidence
    whole = "x - 1"
    for pair in evidence["pairs"]:
        whole = f"polresultant(subst({whole}, x, y), y^{pair['q']} * subst(Polrev({pair['polynomial']}), x, x / y), y)"
    f = f"Mod(Polrev({evidence['f']}), {n})"
    power = finish(ring_power([3, 1], n, evidence["f"], n))
    answers = gp([f"Mod({whole}, {n}) == {f}", f"polisirreducible({f})", f"Mod(x + 3, {f})^{n} == Polrev({power})"])
    assert answers == ["1"] * 3
    assert theorem.glimpse(power, 8).text in finish(Run(as_asked(POWER_MODULO_F(3, evidence["d"], n))).work())._sentence


def test_a_composite_that_meets_all_three_conditions_fails_a_congruence(monkeypatch):
    # 269 · 277 is a primitive root modulo 263, so the cyclotomic polynomial meets them, whether n is prime or not.
    monkeypatch.setattr(pace, "pairs_for", lambda d, n: [Pair(263, 262)])
    result = run(269 * 277, TEST)
    assert (result.verdict, result.evidence["decided_by"], result.evidence["witness"]) == (
        "composite",
        "congruences",
        1,
    )
    assert "differ" in str(report(result))


@pytest.mark.parametrize(
    ("n", "f", "condition"),
    [(77, [3, 1, 1], 1), (143, [-1, 0, 0, 0, 0, 1], 2), (221, [1] * 5, 3), (15, [-4, 0, 1], 3), (91, [-1, 0, 1], 3)],
)
def test_each_condition_is_seen_to_fail(n, f, condition):
    assert finish(theorem.three_conditions(n, f, finish(ring_power([0, 1], n, f, n)))).condition == condition


@pytest.mark.parametrize("degree", [1, 2, 3, 39, 40, 41, 64, 100])
def test_products_in_a_ring_are_those_of_the_school_method_and_long_division(degree):
    choice, n = random.Random(degree), 10**6 + 3
    monic, f, g = ([choice.randrange(n) for _ in range(degree)] for _ in range(3))
    ring = polynomials.Ring([*monic, 1], n)
    for a, b in ((f, f), (f, g), (f[:2], g), (f[:1], g[:1])):
        assert ring.times(a, b) == polynomials.ring_product(a, b, [*monic, 1], n)
