"""The case that a name gets for an exercise of a sheet, and the case that a link gets for a seed."""

import unicodedata
from collections.abc import Mapping

from primality.algorithms import catalogue
from primality.algorithms.factoring.entry import method_id
from primality.asking.dice import Dice
from primality.core.digits import to_decimal
from primality.core.generators import Quiet
from primality.course.version1 import drawing, practice
from primality.messages import Typed
from primality.reading.numbers import read_number
from primality.reading.options import Option

_NAMES = """auto fermat solovay-strassen miller-rabin strong-lucas baillie-psw solovay-strassen-erh lehmann-erh miller
    trial-division sieve wilson selfridge-weinberger aks aks-bernstein aks-lenstra-pomerance apr apr-cl ecpp lucas pratt
    pocklington morrison proth pepin lucas-lehmer riesel"""
TESTS = _NAMES.split()
_METHODS = {method_id(name): name for name in drawing.METHODS}
ALGORITHMS = frozenset([*TESTS, *drawing.DRAWN_EXPRESSIONS, *_METHODS])
"""Those that it had."""


def identity(student: str) -> str:
    visible = "".join(c for c in student if unicodedata.category(c) != "Cf")
    return " ".join(unicodedata.normalize("NFKC", visible).casefold().split())


def for_test(test: str, n: str | None, given: Mapping[str, str], dice: Dice) -> Typed:
    options = dict(given)
    if n is None:
        drawn, bases = drawing.for_test(dice, test, Option("bases", "Bases", "", "integers").read(given.get("bases")))
    else:
        has_rounds = any(option.name == "rounds" for option in catalogue.TESTS[test].options)
        drawn = read_number(n)
        bases = drawing.with_bases(dice, drawn) if has_rounds and drawn > 4 and not {"bases", "seed"} & {*given} else []
    if bases:
        options["bases"] = ", ".join(map(str, bases[: read_number(given.get("rounds", "2"))]))
    return {"n": to_decimal(drawn), "algorithm": test, "options": options}


def for_algorithm(algorithm: str, given: Mapping[str, str], dice: Dice) -> Typed:
    if algorithm in drawing.DRAWN_EXPRESSIONS:
        return {"n": drawing.DRAWN_EXPRESSIONS[algorithm](dice), "algorithm": "auto", "options": {}}
    if method := _METHODS.get(algorithm):
        text = f"factor({drawing.METHODS[method](dice)})"
        return {"n": text, "algorithm": "auto", "options": {}, "factoring": {"method": method, "options": dict(given)}}
    return for_test(algorithm, None, given, dice)


def for_seed(test: str, seed: int) -> Quiet[Typed]:
    n, options = yield from practice.draw(catalogue.TESTS[test], seed)
    return {"n": str(n), "algorithm": test, "options": options}
