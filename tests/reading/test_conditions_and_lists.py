"""Conditions, lists and decimals. Python's own reading of the same text, with SymPy's functions, is the oracle."""

import math
import random
import re

import pytest
import sympy
from sympy.ntheory.primetest import is_euler_jacobi_pseudoprime, mr

import primality
from primality.core.errors import InputError
from primality.core.generators import finish
from primality.reading.evaluation import Evaluation
from primality.reading.expression import parse
from primality.reading.logic import names_in
from primality.reading.notation import typed
from primality.reading.numbers import read_number, resembles_number


def value(text):
    found = finish(Evaluation().of(parse(text).tree))
    return list(found) if isinstance(found, tuple) else found


VALUES = {
    "count([n for n in 3..2000 if passes_fermat(n, 2) and not isprime(n)])": 7,
    "[n for n in 1..3000 if iscarmichael(n)]": [561, 1105, 1729, 2465, 2821],
    "iscarmichael((6*1000000511+1)*(12*1000000511+1)*(18*1000000511+1))": True,
    "2^340 ≡ 1 (mod 341)": True,
    "3^340 ≢ 1 mod 341": True,
    "[x for x in 1..20 if x ≡ 2 (mod 3) and x ≡ 3 (mod 5)]": [8],
    "17 mod 5 == 2 < 3 ≤ 3": True,
    "5! != 120": False,
    "1 if 0 > 1 else 2 if 1 > 0 else 1/0": 2,
    "2 > 3 and 1/0 == 1": False,
    "[[a, b] for a in 1..3 for b in a+1..3] == [[1, 2], [1, 3], [2, 3]]": True,
    "sum(x*x for x in 1..9)": 285,
    "sum([sum([x for x in 1..x]) for x in 1..3])": 10,
    "max(101,103) + min([101,103]) + count([5]) + count([]) + product(1..5)": 325,
    "[x for x in [101,103]]": [101, 103],
    "min([a for a in 2..10^30 if not passes_strong(3215031751, a)])": 11,
    "any([isprime(n) for n in 24..10^30]) and not all([isprime(n) for n in 2..10^30])": True,
    "factors(1470) == [2, 3, 5, 7] and factors(49) == [7] and 7 in factors(49) and 3 not in 4..9": True,
    "factors(1433811615146881)": [37865693, 37865717],
    "divisors(12)": [1, 2, 3, 4, 6, 12],
    "[isqrt(99), prime(1000), abs(-3), floor(100/ln(100)), floor(sqrt(10)*0.5)]": [9, 7919, 3, 21, 1],
    "ln(2^1024)/2": pytest.approx(512 * math.log(2)),
    "2^-1/3 mod 7": 6,
    "1/2/3 mod 7": 6,
    "(5^-1 + 1)/3 mod 4": 2,
    "12/2/3 mod 3": 2,
    "crt(1/2 mod 5, 3 mod 7)": 3,
    "7^7^7^7 mod 100": 43,
    "2^2^2^2^2^2^2 mod 1000": 736,
    "1 + 6^10^10^6 mod 2^20*7": 1 + sympy.ntheory.modular.crt([2**20, 7], [0, 1])[0],
    "[2+3]*4 + [97] + [101,103] + (1,5e3)": 20 + 97 + 101103 + 1500,
}


@pytest.mark.parametrize("text", VALUES)
def test_a_value_is_the_same_when_read_when_shown_and_when_written_again(text):
    assert value(text) == primality.explain(text).value == value(typed(parse(text).tree)) == VALUES[text]


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("7 and 11", "joins two conditions"),
        ("[2, 3] + 1", "needs numbers, and is given a list"),
        ("ln(2) mod 3", "needs whole numbers, and is given a decimal"),
        ("count([isprime(n) for n in 1..9])", "length of a list"),
        ("min([])", "The list is empty"),
        ("[x for x in 1..3] == [x]", "“x” has no value here"),
        ("[2x for x in 1..3]", "missing before “x”"),
        ("1 if 2 > 1", "A if C else B"),
        ("3 ≡ 10", "ends with its modulus"),
        ("passes_strong(561)", "is written passes_strong(n, a)"),
        ("1..10^9", "A list can have 1,000,000"),
        ("ln(0)", "above 0"),
        ("10^400/ln(10)", "too large for a decimal"),
        ("(5^-1 - 1)/2 mod 4", "no inverse"),
        ("2^1^10^10^6 mod 6", "more than 100,000 digits"),
        ("[gcd(3^200000, 2^300000 + x) for x in 1..10^6]", "too many large parts"),
        ("(" * 101 + "1" + ")" * 101, "nested more than 100"),
        ("1 < 2 and not sum(" * 99 + "1" + ")" * 99, "nested more than 100"),
    ],
)
def test_what_has_no_value_says_why(text, said):
    with pytest.raises(InputError, match=re.escape(said)):
        value(text)


def test_only_a_whole_number_is_tested_or_taken_for_one_in_a_file():
    assert read_number("count(1..7)") == 7 and parse("count(1..7)").wish == "explain"
    for text in ("3 < 5", "[2, 3]", "1..5", "ln(2)"):
        assert not resembles_number(text)
        with pytest.raises(InputError, match="Give one whole number"):
            read_number(text)


def test_a_large_probable_prime_is_not_called_prime():
    assert "a probable prime was taken" in str(primality.explain("isprime(10^30+57) and 1 < 2"))
    assert "probable" not in str(primality.explain("isprime(97) and 1 < 2"))


def test_a_list_keeps_its_variables_to_itself():
    tree = parse("[x + y for x in 1..x if all([y > x for y in 1..z for z in 1..2])]").tree
    assert sorted(names_in(tree)) == ["x", "y", "z"]
    assert names_in(parse("[x + y for x in 1..9 for y in 1..x]").tree) == []


ORACLES = {
    "isprime(n)": lambda n, a: sympy.isprime(n),
    "passes_fermat(n, a)": lambda n, a: pow(a, n - 1, n) == 1,
    "passes_euler(n, a)": lambda n, a: math.gcd(a, n) == 1 and is_euler_jacobi_pseudoprime(n, a),
    "passes_strong(n, a)": lambda n, a: mr(n, [a]),
    "jacobi(a, n)": lambda n, a: sympy.jacobi_symbol(a, n),
    "(order(a, n) if gcd(a, n) == 1 else 0)": lambda n, a: sympy.n_order(a, n) if math.gcd(a, n) == 1 else 0,
    "phi(n) + carmichael(n)": lambda n, a: sympy.totient(n) + sympy.reduced_totient(n),
    "sum(divisors(n)) + product(factors(n))": lambda n, a: sympy.divisor_sigma(n) + math.prod(sympy.primefactors(n)),
}


@pytest.mark.parametrize("formula", ORACLES)
def test_the_quick_way_and_the_long_way_agree_with_sympy(formula):
    numbers = [*range(9, 2100, 2), 3215031751, 2**61 - 1, 2**67 - 1, 2**89 - 1, 318665857834031151167461]
    expected = [ORACLES[formula](n, a) for n in numbers for a in (2, 3, 7)]
    assert value(f"[{formula} for n in {numbers} for a in [2, 3, 7]]") == expected
    for n in (561, 1729, 2047, 2053):
        assert primality.explain(
            f"0 + ({re.sub(r'(?<![a-z_])a(?![a-z])', '2', formula)})".replace("n)", f"{n})").replace("n,", f"{n},")
        ).value == ORACLES[formula](n, 2)


def test_random_conditions_mean_what_they_mean_in_python():
    dice = random.Random(1)

    def number(depth, names):
        if depth == 0:
            return dice.choice([*names, str(dice.randrange(9))])
        a, b = number(depth - 1, names), number(depth - 1, names)
        inner = [*names, dice.choice("xyz")]
        made = f"[{number(depth - 1, inner)} for {inner[-1]} in <{a}…4> if {condition(depth - 1, inner)}]"
        choice = f"({a} if {condition(depth - 1, names)} else {b})"
        return dice.choice([f"{a} + {b}", f"{a} * {b}", f"({a} % 5)", choice, f"sum({made})"])

    def condition(depth, names):
        if depth == 0 or dice.random() < 0.3:
            links = [f"{dice.choice(['<', '<=', '==', '!=', '>', '>='])} {number(depth, names)}" for _ in range(2)]
            return " ".join([number(depth, names), *links[: dice.randint(1, 2)]])
        a, b = condition(depth - 1, names), condition(depth - 1, names)
        return dice.choice([f"{a} and {b}", f"{a} or {b}", f"not {a}", f"({a})", f"any([{a}, {b}])"])

    for _ in range(500):
        text = dice.choice([number, condition])(3, [])
        python = re.sub(r"in <", "in range(", text).replace("…4>", ", 5)")
        ours = re.sub(r"\(([^()]*) % 5\)", r"(\1 mod 5)", text.replace("in <", "in ").replace("…4>", "..4"))
        if "%" not in ours and not re.search(r"[+*][^()]* mod", ours):
            assert value(ours) == eval(python) == value(typed(parse(ours).tree)), ours


@pytest.mark.slow
def test_a_search_through_100000_numbers_fits_and_an_endless_one_is_refused():
    assert value("count([n for n in 3..100000 if passes_fermat(n, 2) and not isprime(n)])") == 78
    assert value("sum([phi(n) for n in 1..100000])") == 3039650754
    with pytest.raises(InputError, match="more than 10,000,000 operations"):
        value("count([n for n in 1..10^30 if order(2, 2^31 - 1) == n])")
