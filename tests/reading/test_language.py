"""One language: what students type, and one value for it wherever it is typed."""

import json
import random
import re

import pytest

from primality import InputError, experiments, explain, factor, run
from primality.core.generators import finish
from primality.reading.expression import MistypedError, parse
from primality.reading.functions import FUNCTIONS
from primality.reading.notation import typed
from primality.reading.numbers import read_number, resembles_number
from primality.reading.remarks import remark_on
from primality.running.problem import as_typed
from tests.bridge.worker import answer_of, watching
from tests.peers import gp
from tests.released.record import command

FORMS = {
    2: ["3^5 mod 23 mod 11", "(3^5 mod 23) mod 11", "3**5 % 23 % 11", "bezout(240, 46)", "xgcd(240,46)", "7//3"],
    1: [
        *("68%67", "mod(2^340, 341)", "Mod(2,341)^340", "lift(Mod(2, 341)^340)", "PowerMod[2,340,341]"),
        *("pow(2,340, 341)", "x ≡ 2^340 (mod 341)", r"2^{340} \bmod 341 = ?", "legendre(2,7)", "JacobiSymbol[2,7]"),
        *("kronecker(2, 7);", "2*3^(10^20) mod 7", "print(pow(2, 340, 341))", "100000! + 1 mod 97"),
    ],
    5: [
        *("3^-1 mod 7", "3⁻¹ (mod 7)", "pow(3,-1,7)", "inverse(3, 7)", "1/3 mod 7", "1/Mod(3,7)", "Mod(3,7)^-1"),
        *("sympy.mod_inverse(3, 7)", "ModularInverse[3, 7]", "101₂", "101_{2}", "(101)_2", "-2 % 7"),
    ],
    10: ["10! mod 11", "2^-3*80 mod 341", "lcm(2, 5, 10)"],
    7: ["7 (mod 11)", r"18 \pmod{11}", "14/2 mod 8", "primroot(71)", "PrimitiveRoot[71]", "znprimroot(71)"],
    121: ["factorial(5)+1", "math.factorial(5) + 1", "pow(11, 2)"],
    43: ["6(7)+1", "(2+4)(7)+1", "(12/2)(7) + 1", "6(mod(18, 11)) + 1", "6(Mod(18,11)) + 1", "43 (mod(1,000))"],
    3: ["ord(2,7)", "ord_7(2)", r"\operatorname{ord}_{7}(2)", "znorder(Mod(2,7))", "n_order(2, 7)", "sqrt(Mod(2,7))"],
    320: ["phi(561)", "φ(561)", "ϕ(561)", r"\varphi(561)", "eulerphi(561)", "totient(561)", "EulerPhi[561]"],
    80: ["carmichael(561)", "λ(561)", "CarmichaelLambda[561]", "reduced_totient(561)", "lcm(2,10,16)"],
    6: ["gcd(12,18,30)", "gcd(12,18, 30)", "GCD[12, 18, 30]", "gcd(12,0x12,0b11110)"],
    97: ["n = 97", "p := 97", "isprime(97)", "PrimeQ[97]", "is_prime(97)", "factor(97)"],
    168: ["primepi(1000)", "π(1,000)", "PrimePi[10^3]"],
    189: [
        *("crt(2 mod 17, 5 mod 23)", "crt(2 mod 17,5 mod 23)", "chinese(Mod(2,17), Mod(5,23))"),
        *("ChineseRemainder[{2,5},{17,23}]", "x ≡ 2 (mod 17), x ≡ 5 (mod 23)", "crt(2 (mod 17), 5^1 (mod 23))"),
    ],
}


@pytest.mark.parametrize(("value", "text"), [(value, text) for value, texts in FORMS.items() for text in texts])
def test_what_books_and_programs_write_has_its_value_and_a_working(value, text):
    assert read_number(text) == explain(text).value == value


@pytest.mark.parametrize(
    ("text", "values"),
    [
        ("2**10 % 11 + 1", [2, 4]),
        ("5 + 68 % 7", [10, 3]),
        ("2**35 % 3*11*17", [374, 263]),
        ("1011_2", [11, 10112]),
        ("1 + 17_8", [16, 179]),
        ("6/2(1+2)", [9, 1]),
        ("crt([2, 3], [5, 7])", [17, 1]),
        ("(2/15)", [1]),
        (r"\left(\frac{7}{15}\right)", [-1]),
    ],
)
def test_where_conventions_differ_it_asks_and_offers_each_reading(text, values):
    for read in (read_number, explain):
        with pytest.raises(MistypedError) as raised:
            read(text)
        assert [read_number(offer.number) for offer in raised.value.offers] == values


@pytest.mark.parametrize(
    ("text", "value", "other"),
    [
        ("2^10 mod 11 + 1", 4, 2),
        ("Mod(3,7)*5", 15, 1),
        ("Mod(3,7)^2*5", 10, 3),
        ("gcd(100,200, 300)", 300, 100),
        ("(15/3)", 5, 0),
    ],
)
def test_a_released_reading_stays_and_names_the_other(text, value, other):
    assert (read_number(text), read_number(remark_on(text).offer.number)) == (value, other)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("561 (3)", "operator"),
        ("legendre(2, 15)", "odd prime"),
        ("Phi(19,100)", "not understood"),
        ("102_{2}", "no number in base 2"),
        ("7 (mod 11) + 1", "brackets"),
        ("crt(2, 3)", "is written crt"),
        ("phi(0)", "above 0"),
        ("primepi(10^12)", "up to 10"),
        ("sqrtmod(0, 10^20)", "too many"),
        ("(10^10)! mod (10^20+39)", "up to 10"),
        ("1" + " mod 2" * 200, "nested"),
        ("crt(1 mod 10^60000, 2 mod 3^120000)", "100,000 digits"),
    ],
    ids=lambda text: text[:20],
)
def test_what_has_no_meaning_or_is_too_large_is_refused_alike(text, cause):
    for read in (read_number, explain):
        with pytest.raises(InputError, match=cause):
            read(text)


def test_a_long_sum_and_deep_brackets_need_no_deep_recursion():
    for text, value in (("+".join("1" * 4000) + " mod 7", 3), ("(1+1*" * 100 + "1" + ")" * 100, 101)):
        assert read_number(text) == explain(text).value == value


def test_slow_parts_share_one_allowance():
    with pytest.raises(InputError, match="too many large parts"):
        read_number("+".join(["phi(2^200)"] * 20))


def test_a_label_or_a_title_is_no_number_to_a_list():
    assert all(map(resembles_number, ["phi(561)", "2**10 % 11 + 1", "1011_2", "6(7)"]))
    assert not any(map(resembles_number, ["p = 1009", "Order 3", "Factor 2", "Pi", "561 (3)", "10%", "12:30"]))


@pytest.mark.parametrize(
    ("text", "algorithm"),
    [
        *((text, "fermat") for text in ("100 mod 7", "10! mod 11", "n = 97", "isprime(phi(7))", "gcd(6, 4) + 1")),
        *{"68%67": "expression", "3^-1 mod 7": "inverse", "explain(10! mod 11)": "factorial"}.items(),
        *{"3^5 mod 23 mod 11": "expression", "factor(561)": "factor", "FactorInteger[2^5 mod 7]": "factor"}.items(),
    ],
)
def test_what_the_page_does_with_it(text, algorithm):
    assert finish(as_typed(text, "fermat", {})).algorithm.id == algorithm


_LEAST_GENERATOR = "(n -> [g | g <- [0..n], gcd(g, n) == 1 && znorder(Mod(g, n)) == eulerphi(n)][1])"


class Writer:
    """Writes one random expression twice: as a student might, and as PARI needs it."""

    def __init__(self, seed):
        self.random = random.Random(seed)

    def small(self, low, high):
        return (str(self.random.randint(low, high)),) * 2

    def positive(self, depth):
        if depth <= 0 or self.random.random() < 0.6:
            return self.small(1, self.random.choice([12, 100, 3000]))
        ours, theirs = self.any(depth - 1)
        return f"((({ours}) mod 500) + 1)", f"(({theirs}) % 500 + 1)"

    def name(self, ours):
        return self.random.choice([name for name, function in FUNCTIONS.items() if function is FUNCTIONS[ours]])

    def any(self, depth):
        if depth == 0:
            return self.small(0, 60)
        parts = {"a": self.any(depth - 1), "b": self.any(depth - 1), "e": self.small(0, 9), "k": self.small(-3, 40)}
        parts |= {"n": self.positive(depth - 1), "m": self.positive(depth - 1)}
        ours, theirs = self.random.choice(
            [
                ("({a}) + ({b})", "({a}) + ({b})"),
                ("({a}) − ({b})·{e}", "({a}) - ({b}) * {e}"),
                ("-({a})({b})", "-({a}) * ({b})"),
                ("({a})**{e} - {e}!", "({a})^{e} - {e}!"),
                ("({a}) // {n}", r"({a}) \ {n}"),
                ("({a}) % {n}", "({a}) % {n}"),
                ("({a}) + {e}!·({b})^{e} (mod {n})", "(({a}) + {e}! * ({b})^{e}) % {n}"),
                ("({a})^{k} mod {n} mod {m}", "lift(Mod({a}, {n})^{k}) % {m}"),
                ("Mod({a}, {n})^{k} mod {n}", "lift(Mod({a}, {n})^{k})"),
                ("({a})/{m} mod {n}", "(if(({a}) % {m}, ({a}) * lift(1 / Mod({m}, {n})), ({a}) / {m})) % {n}"),
                ("@pow({a}, {k}, {n})", "lift(Mod({a}, {n})^{k})"),
                ("@gcd({a}, {b}, {n})", "gcd([{a}, {b}, {n}])"),
                ("@bezout({a}, {b})", "gcd({a}, {b})"),
                ("@lcm({a}, {n})", "abs(lcm({a}, {n}))"),
                ("@inverse({a}, {n})", "lift(1 / Mod({a}, {n}))"),
                ("@jacobi({a}, 2*{n} + 1)", "kronecker({a}, 2 * {n} + 1)"),
                ("@order({a}, {n})", "znorder(Mod({a}, {n}))"),
                ("@phi({n})", "eulerphi({n})"),
                ("@carmichael({n})", "lcm(znstar({n}).cyc)"),
                ("@primepi({n})", "primepi({n})"),
                (
                    "@primroot({n})",
                    _LEAST_GENERATOR + "({n})",
                ),
                ("@sqrtmod({a}, {n})", "((a, n) -> [y | y <- [0..n], (y^2 - a) % n == 0][1])({a}, {n})"),
                ("crt(({a}) mod {m}, ({b}) mod {n})", "lift(chinese(Mod({a}, {m}), Mod({b}, {n})))"),
            ]
        )
        ours = re.sub(r"@(\w+)", lambda match: self.name(match[1]), ours)
        return tuple(form.format(**{k: v[i] for k, v in parts.items()}) for i, form in enumerate((ours, theirs)))


def attempt(read, text):
    try:
        return read(text)
    except InputError:
        return None


def from_command(*arguments):
    done = command(arguments)
    return json.loads(done["output"]) if done["status"] == 0 else {}


@pytest.mark.slow
def test_every_entry_point_gives_one_value_and_it_is_paris():
    cases = [Writer(seed).any(1 + seed % 3) for seed in range(600)]
    answers = gp([f'iferr({theirs}, error, "none")' for _, theirs in cases])
    assert 60 < answers.count("none") < 300
    for (text, _), answer in zip(cases, answers, strict=True):
        expected = None if answer == "none" else answer
        (row,) = experiments.run_list(f"n\n{text}", "trial-division", timeout=5, column="1", commas="thousands")
        values = {
            "read": attempt(lambda text: str(read_number(text)), text),
            "written out": attempt(lambda text: str(read_number(typed(parse(text).tree))), text),
            "run": attempt(lambda text: run(text).to_json()["n"], text),
            "explain": attempt(lambda text: explain(text).to_json()["value"], text),
            "list": None if row.error else str(row.result.n),
            "test command": from_command("test", "--json", f" {text}").get("n"),
            "explain command": from_command("explain", "--json", f" {text}").get("value"),
            "field, tested": answer_of(watching(f"isprime({text})")).get("n"),
            "field, explained": answer_of(watching(f"explain({text})")).get("result", {}).get("value"),
        }
        if expected and 0 < int(expected) < 10**18:
            values["factor"] = str(factor(text).n)
        assert values == dict.fromkeys(values, expected), text
