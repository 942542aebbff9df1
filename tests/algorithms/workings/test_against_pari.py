"""Every line of working, checked by PARI on seeded random input."""

import random
from math import gcd

import pytest

from primality import explain
from primality.algorithms.testing.general.apr.gauss_sum import GAUSS_SUM
from primality.algorithms.testing.general.apr_cl.jacobi_sum import JACOBI_SUM
from primality.algorithms.workings.lucas import LUCAS_TERMS, SQUARE_LESS_TWO
from primality.algorithms.workings.polynomial import POLYNOMIAL_POWER
from primality.arithmetic.powers import candidate_roots
from primality.core.generators import Step, finish
from primality.core.markup import plain
from primality.core.records import merged
from primality.running.problem import as_asked
from primality.running.run import Run
from tests import known
from tests.peers import gp

SIZES = [*range(2, 40), 64, 130, 700, 1500]
"""In bits. The last ones are long enough to lose their middle."""


def draws(name, sizes=SIZES):
    generator = random.Random(name)
    return [[generator.getrandbits(bits) + 1 for _ in range(3)] for bits in sizes]


def lines_of(question):
    return merged(finish(Run(as_asked(question)).work())._records)


def values_of(question):
    """Those of all its steps."""
    return merged(step for step in as_asked(question).work() if isinstance(step, Step))


def assert_pari_agrees(claims):
    assert len(claims) > 50
    assert [claim for claim, answer in zip(claims, gp(claims), strict=True) if answer != "1"] == []


def test_powers_in_both_directions():
    claims, omitted = [], 0
    for a, e, n in [*draws("power"), (-7, 10, 9), (5, 1, 1), (10**6, 7, 11), (0, 5, 7)]:
        working = explain(f"({a})^{e} mod {n}").to_json()
        right, left, x = working["right_to_left"], working["left_to_right"], f"Mod({a}, {n})"
        omitted += working["lines_omitted"]
        assert len(right) == len(left) == e.bit_length() - working["lines_omitted"]
        assert (right[-1]["index"], left[-1]["exponent"]) == (e.bit_length() - 1, str(e))
        claims.append(f"lift({x}^{e}) == {working['value']}")
        for line in right:
            i = line["index"]
            claims.append(
                f"[bittest({e}, {i}), lift({x}^2^{i}), lift({x}^({e} % 2^{i + 1}))]"
                f" == [{line['bit']}, {line['square']}, {line['value']}]"
            )
        for line in left:
            k = line["exponent"]
            assert f"{e:b}".startswith(f"{int(k):b}")
            claims.append(
                f"[{k} % 2, lift({x}^({k} - {k} % 2)), lift({x}^{k})]"
                f" == [{line['bit']}, {line['square']}, {line['value']}]"
            )
    assert omitted
    assert_pari_agrees(claims)


def test_each_line_of_a_jacobi_symbol_has_the_same_value_and_follows_by_its_rule():
    claims = []
    for a, n, sign in [*draws("jacobi"), (0, 1, 0), (0, 9, 0), (21, 63, 0), (1, 7, 0), (5, 1, 0)]:
        a, n = a * (-1) ** sign, n | 1
        working = explain(f"jacobi({a}, {n})").to_json()
        claims.append(f"kronecker({a}, {n}) == {working['value']}")
        for i, line in enumerate(working["lines"]):
            claims.append(f"{line['sign']} * kronecker({line['a']}, {line['n']}) == {working['value']}")
            rules = {
                "reduce": f"[{a} % {n}, {n}]",
                "twos": f"[{a} >> valuation({a}, 2), {n}]",
                "reciprocity": f"[{n}, {a}]",
            }
            if not (working["lines_omitted"] and i == len(working["lines"]) - 10):
                claims.append(f"{rules[line['rule']]} == [{line['a']}, {line['n']}]")
            a, n = f"({line['a']})", line["n"]
    assert_pari_agrees(claims)


def test_euclids_divisions():
    claims = []
    for a, b, _ in [*draws("gcd"), (0, 0, 0), (-12, 18, 0), (0, 7, 0)]:
        working = explain(f"gcd({a * 6}, {b * 6})").to_json()
        claims.append(f"gcd({a * 6}, {b * 6}) == {working['value']}")
        for line in working["lines"]:
            pair = f"{line['dividend']}, {line['divisor']}"
            claims.append(
                f"divrem({pair}) == [{line['quotient']}, {line['remainder']}]~ && gcd({pair}) == {working['value']}"
            )
    assert_pari_agrees(claims)


def test_orders():
    claims = []
    for a, n, _ in [*draws("order", [*range(2, 70), *range(2, 12)]), (1, 1, 0), (-1, 8, 0)]:
        a = next(b for b in range(a, a + 99) if gcd(b, n) == 1)
        working = explain(f"order({a}, {n})").to_json()
        claims.append(f"[znorder(Mod({a}, {n})), eulerphi({n})] == [{working['value']}, {working['phi']}]")
        claims += [
            f"isprime({line['prime']}) && {working['phi']} % ({line['prime']} * {line['exponent']}) == 0 && "
            f"lift(Mod({a}, {n})^{line['exponent']}) == {line['residue']}"
            for line in working["lines"]
        ]
    assert_pari_agrees(claims)


def test_lucas_terms():
    claims = []
    for p, k, n in draws("lucas"):
        p, q, n = p % 9, p % 23 - 11, 2 * n + 1
        lines = lines_of(LUCAS_TERMS(p, q, k, n))["lines"]
        assert lines[-1]["index"] == k
        for line in lines:
            power = f"m = Mod([{p}, {-q}; 1, 0], {n})^{line['index']}"
            claims.append(
                f"{power}; lift([m[2, 1], trace(m), Mod({q}, {n})^{line['index']}])"
                f" == {[line['u'], line['v'], line['q_power']]}"
            )
        claims.append(f"lift(Mod({k}, {n})^2 - 2) == {lines_of(SQUARE_LESS_TWO(k, n))['value']}")
    assert_pari_agrees([f"(() -> {claim})()" for claim in claims])


def test_powers_of_a_polynomial():
    claims = []
    for a, r, n in [*draws("polynomial", [*range(2, 30), 130]), (2, 1, 42)]:
        a, r, n = a % 20 - 10, r % 40 + 2, n + 1
        lines = lines_of(POLYNOMIAL_POWER(a, r, n))["lines"]
        assert lines[-1]["exponent"] == n
        for line in lines:
            power = f"Vecrev(liftall(Mod(Mod(1, {n}) * (x + {a}), x^{r} - 1)^{line['exponent']}), {r})"
            terms = f"(v -> [[i - 1, v[i]] | i <- Vecrev([1..{r}]), v[i]])({power})"
            claims.append(f"(t -> #t == {line['count']} && t[1..min(#t, 12)] == {line['highest']})({terms})")
    assert_pari_agrees(claims)


def test_the_roots_that_aks_tries():
    claims = []
    for n, _, _ in draws("roots", range(3, 120, 3)):
        tried = list(candidate_roots(n + 3))
        claims.append(f"primes([2, logint({n + 3}, 2)]) == {[k for k, _, _ in tried]}")
        claims += [f"[sqrtnint({n + 3}, {k}), ispower({n + 3}, {k})] == {[b, int(exact)]}" for k, b, exact in tried]
    for n in (3**101, 10**60 + 7, 6**55):
        claims += [
            f"ispower({n}, {k}) == {int(exact)} && ({k} == 2 || ({b}^{k} - {n}) % 2^(logint({n}, 2) \\ {k}) == 0)"
            for k, b, exact in candidate_roots(n)
        ]
    assert_pari_agrees(claims)


@pytest.mark.parametrize("n", [10007, known.random_prime(20, 1), 1009 * 1013])
def test_gauss_and_jacobi_sums(n):
    claims = []
    for p, k, q in [(2, 1, 11), (3, 1, 7), (3, 1, 31), (5, 1, 11), (7, 1, 29), (2, 2, 13), (2, 3, 41), (3, 2, 19)]:
        order, ind = p**k, f"(a -> znlog(a, znprimroot({q})))"
        z = f"Mod(y, polcyclo({order}, y))"
        if k == 1:
            gauss = values_of(GAUSS_SUM(n, p, k, q))
            claims += [f"{ind}({a}) == {i}" for a, i in enumerate(gauss["logarithms"][1:], 1)]
            w, one = f"Mod(x, polcyclo({q}, x))", f"Mod(1, {n})"
            total = f"sum(a = 1, {q - 1}, {one} * {z}^({{}} * {ind}(a)) * {w}^a)"
            terms = (f"{c} * {z}^{i // (q - 1) + 1} * {w}^{i % (q - 1) + 1}" for i, c in enumerate(gauss["power"]))
            claims.append(f"{total.format(1)}^{n} == {one} * ({' + '.join(terms)})")
            roots = f"[h | h <- [0..{p - 1}], {total.format(1)}^{n} == {z}^(-h * {n}) * {total.format(n)}]"
            claims.append(f"{roots} == {[] if gauss['h'] is None else [gauss['h']]}")
        if order > 2:
            jacobi = values_of(JACOBI_SUM(n, p, k, q))
            _, terms, _ = finish(Run(as_asked(JACOBI_SUM(n, p, k, q))).work())._blocks
            for x, i, other, term in terms["rows"]:
                root = plain(term).replace(f"ζ_{order}", z).replace("−", "-")
                claims.append(f"[{ind}({x}), {ind}(1 - {x}), {z}^({i} + {other})] == [{i}, {other}, {root}]")
            j = f"(Mod(1, {n}) * sum(a = 2, {q - 1}, {z}^({ind}(a) + {ind}(1 - a))))"
            claims.append(f"{j} == subst(Polrev({jacobi['sum']}), x, {z})")
            if p > 2:
                conjugates = (
                    f"prod(i = 1, {order}, "
                    f"if(i % {p}, subst(lift({j}), y, {z}^lift(1 / Mod(i, {order})))^({n} * i \\ {order}), 1))"
                )
                claims.append(f"{conjugates} == subst(Polrev({jacobi['product']}), x, {z})")
            assert (jacobi["h"] is None) == (n == 1009 * 1013)
    assert_pari_agrees(claims)
