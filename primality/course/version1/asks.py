"""The values that each kind of step has to ask for."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from string import Template
from types import SimpleNamespace
from typing import Any

from primality.algorithms.testing.probable.strong_lucas.steps import Selfridge
from primality.algorithms.workings.bezout.steps import BezoutLine
from primality.algorithms.workings.crt.steps import Joined
from primality.asking import common
from primality.asking.script import Prompt
from primality.core.generators import Step
from primality.core.markup import operand
from primality.course.version1.prompts import CALCULATOR_BELOW, Asked


@dataclass(frozen=True)
class Ask:
    field: str
    what: str
    """It may use $n, and the fields of this step and of earlier ones."""
    residue: bool = False
    unless: Callable[[Any], bool] = lambda step: False
    rule: str = ""
    like: Callable[[Any, int], Prompt] | None = None
    """From those fields and the value."""


_ASKS = {
    "added": [
        Ask("slope", "the slope s, which is $rise times the inverse of $run, mod $n", residue=True),
        Ask("x", "the new x, which is $slope^{2} − $x1 − $x2 mod $n", residue=True),
        Ask("y", "the new y, which is $slope · ($x1 − $x) − $y1 mod $n", residue=True),
    ],
    "no-inverse": [
        Ask("d", "gcd($run, $n), for the divisor $run of the next slope", like=lambda v, x: common.gcd(v.run, v.n, x))
    ],
    "first-square": [Ask("a", "the least a whose square is at least $n")],
    "square-tried": [Ask("excess", "$a^{2} − $n")],
    "difference-of-squares": [
        Ask("b", "b, the square root of $excess"),
        Ask("factor", "the factor a − b, with a = $a and b = $b"),
    ],
    "base-chosen": [Ask("d", "gcd($base, $n)", like=lambda v, x: common.gcd(v.base, v.n, x))],
    "raised": [
        Ask(
            "x",
            "the next power, which is $before^{$k} mod $n",
            residue=True,
            like=lambda v, x: common.power(v.before, v.k, v.n, x),
        ),
        Ask("d", "gcd($x − 1, $n)", like=lambda v, x: common.gcd(v.x - 1, v.n, x)),
    ],
    "reciprocal": [Ask("f", "f, the number of bits of $n in binary")],
    "exponent-tried": [Ask("b", "the number of bits that the next root needs, b = 3 + ⌈$f/$p⌉")],
    "rounded": [Ask("x", "x, the whole number nearest to this root", unless=lambda step: not step.close)],
    "compared": [Ask("sign", "the sign of $n − $x^{$p}, as −1, 0 or 1")],
    "roots-found": [Ask("residue", "$n mod $prime", like=lambda v, x: common.remainder(v.n, v.prime, x))],
    "prime-sieved": [Ask("nearest", "the first x, from $first on, for which $prime divides x^{2} − $n")],
    "relation": [Ask("odd", "the number of odd exponents when $value is factored (a minus sign counts as one)")],
    "congruence": [
        Ask("X", "X, the product of those x, mod $n", residue=True),
        Ask("Y", "Y, the positive square root of that square, mod $n", residue=True),
        Ask("d", "gcd($X − $Y, $n)", like=lambda v, x: common.gcd(v.X - v.Y, v.n, x)),
    ],
    "moved": [
        Ask("x", "the next x, which is f($old_x) mod $n", residue=True, unless=lambda step: step.i > 100),
        Ask("y", "the next y, which is f(f($old_y)) mod $n", residue=True, unless=lambda step: step.i > 100),
        Ask("d", "gcd($x − $y, $n)", like=lambda v, x: common.gcd(v.x - v.y, v.n, x)),
    ],
    "prime-tried": [Ask("remainder", "$n mod $prime", like=lambda v, x: common.remainder(v.n, v.prime, x))],
    "prime-found": [
        Ask("prime", "the least prime factor of $number"),
        Ask("left", "left of $number when every $prime is taken out", unless=lambda step: step.left == 1),
    ],
    "discriminant": [Ask("discriminant", "the first D of 5, −7, 9, −11, … with (D/$n) = −1")],
    "returns-to-zero": [Ask("q", "Q = (P² − D)/4 for P = $p and D = $discriminant")],
    "sequence-check": [Ask("residue", "U_{k} mod $n for k = ($n + 1)/$factor, P = $p and Q = $q", residue=True)],
    "order-check": [
        Ask(
            "residue",
            "$base^{($n − 1)/$factor} mod $n",
            residue=True,
            like=lambda v, x: common.power(v.base, (v.n - 1) // v.factor, v.n, x),
        )
    ],
    "gcd-check": [Ask("gcd", "gcd($residue − 1, $n)", like=lambda v, x: common.gcd(v.residue - 1, v.n, x))],
    "bach-bound": [Ask("bound", "the largest whole number below both $n and 2 ln² $n")],
    "half-power": [
        Ask(
            "residue",
            "$base^{($n − 1)/2} mod $n",
            residue=True,
            like=lambda v, x: common.power(v.base, v.n // 2, v.n, x),
        )
    ],
    "order-of": [Ask("order", "the order of $n modulo $r")],
    "modulus": [Ask("phi", "φ($r)")],
    "period-pair": [Ask("r", "the least unused prime r ≡ 1 (mod $q) modulo which $n^{(r−1)/$q} has order $q")],
    "root-tried": [Ask("root", "⌊$n^{1/$exponent}⌋", like=lambda v, x: common.root(v.n, v.exponent, x))],
    "crossed-out": [
        Ask("p", "the next prime whose multiples are crossed out"),
        Ask("count", "the count of those multiples of $p that were still standing"),
    ],
    "survivors": [Ask("count", "the count of the numbers that are left standing")],
    "square-root": [Ask("bound", "⌊√$n⌋", like=lambda v, x: common.root(v.n, 2, x))],
    "division": [Ask("remainder", "$n mod $divisor", like=lambda v, x: common.remainder(v.n, v.divisor, x))],
    "factorial": [Ask("residue", "$number! mod $n", residue=True)],
    "fermat-power": [
        Ask("residue", "$base^{$n − 1} mod $n", residue=True, like=lambda v, x: common.power(v.base, v.n - 1, v.n, x))
    ],
    "whole-power": [
        Ask("residue", "$base^{$n} mod $n", residue=True, like=lambda v, x: common.power(v.base, v.n, v.n, x))
    ],
    "split": [
        Ask("s", "s, where $n − 1 = 2^{s}d with d odd", like=lambda v, x: common.twos(v.n - 1, x)),
        Ask("d", "d, the odd part of $n − 1", like=lambda v, x: common.odd_part(v.n - 1, x)),
    ],
    "chain-start": [
        Ask("value", "$base^{$d} mod $n", residue=True, like=lambda v, x: common.power(v.base, v.d, v.n, x))
    ],
    "squaring": [
        Ask("value", "$previous^{2} mod $n", residue=True, like=lambda v, x: common.square(v.previous, v.n, x))
    ],
    "root-of-one": [Ask("factor", "gcd($root − 1, $n)", like=lambda v, x: common.gcd(v.root - 1, v.n, x))],
    "euler-criterion": [
        Ask("jacobi", "the Jacobi symbol ($base/$n)", residue=True, like=lambda v, x: common.jacobi(v.base, v.n, x)),
        Ask(
            "residue",
            "$base^{($n − 1)/2} mod $n",
            residue=True,
            like=lambda v, x: common.power(v.base, v.n // 2, v.n, x),
        ),
    ],
    "selfridge": [Ask("discriminant", "the first D of 5, −7, 9, −11, … with (D/$n) = −1")],
    "chosen-parameters": [
        Ask("discriminant", "D = $p² − 4 · $q"),
        Ask(
            "symbol",
            "the Jacobi symbol ($discriminant/$n)",
            residue=True,
            like=lambda v, x: common.jacobi(v.discriminant, v.n, x),
        ),
    ],
    "lucas-split": [
        Ask("s", "s, where $n + 1 = 2^{s}d with d odd", like=lambda v, x: common.twos(v.n + 1, x)),
        Ask("d", "d, the odd part of $n + 1", like=lambda v, x: common.odd_part(v.n + 1, x)),
    ],
    "split-below": [
        Ask("s", "s, where $n − 1 = 2^{s}d with d odd", like=lambda v, x: common.twos(v.n - 1, x)),
        Ask("d", "d, the odd part of $n − 1", like=lambda v, x: common.odd_part(v.n - 1, x)),
    ],
    "lucas-term": [Ask("value", "${sequence}_{k} mod $n for k = 2^{$index} · $d, P = $p and Q = $q", residue=True)],
    "term": [Ask("value", "s_{$index} mod $n", residue=True, rule="s_{i+1} = s_{i}^{2} − 2.")],
    "fermat-number": [Ask("index", "k, where $n = 2^{2^{k}} + 1")],
    "proth-form": [
        Ask("multiplier", "k, where $n = k · 2^{m} + 1 with k odd", like=lambda v, x: common.odd_part(v.n - 1, x)),
        Ask("twos", "m, where $n = $multiplier · 2^{m} + 1"),
    ],
    "jacobi-symbol": [
        Ask("jacobi", "the Jacobi symbol ($base/$n)", residue=True, like=lambda v, x: common.jacobi(v.base, v.n, x))
    ],
    "riesel-form": [
        Ask("multiplier", "k, where $n = k · 2^{m} − 1 with k odd", like=lambda v, x: common.odd_part(v.n + 1, x)),
        Ask("twos", "m, where $n = $multiplier · 2^{m} − 1"),
    ],
    "symbols": [
        Ask("below", "the Jacobi symbol (($p − 2)/$n)", residue=True, like=lambda v, x: common.jacobi(v.p - 2, v.n, x)),
        Ask("above", "the Jacobi symbol (($p + 2)/$n)", residue=True, like=lambda v, x: common.jacobi(v.p + 2, v.n, x)),
    ],
    "riesel-term": [Ask("value", "u_{$index} mod $n", residue=True, rule="u_{i+1} = u_{i}^{2} − 2.")],
    "bezout-line": [
        Ask(
            "quotient",
            "the quotient q of $r0 by $r1",
            unless=lambda step: step.quotient is None,
            like=lambda v, x: common.quotient(v.r0, v.r1, x),
        ),
        Ask(
            "remainder",
            "the remainder of $r0 on division by $r1",
            unless=lambda step: step.quotient is None,
            like=lambda v, x: common.remainder(v.r0, v.r1, x),
        ),
        Ask(
            "x",
            "the next x, which is $x0 − $quotient · $x1",
            unless=lambda step: step.quotient is None or step.remainder == 0,
        ),
        Ask(
            "y",
            "the next y, which is $y0 − $quotient · $y1",
            unless=lambda step: step.quotient is None or step.remainder == 0,
        ),
    ],
    "combination": [Ask("gcd", "gcd($a, $b)", like=lambda v, x: common.gcd(v.a, v.b, x))],
    "shared-factor": [Ask("gcd", "gcd($a, $n)", like=lambda v, x: common.gcd(v.a, v.n, x))],
    "inverse-found": [Ask("value", "the inverse of $a modulo $n", residue=True)],
    "crossing": [
        Ask(
            "crossed",
            "the number of multiples of $prime from $prime^{2} to $x that have no smaller prime factor",
            unless=lambda step: step.x > 1000 and step.prime > 3,
        )
    ],
    "substituted": [Ask("difference", "$b − $a modulo $n", residue=True)],
    "clash": [Ask("gcd", "gcd($m, $n)", like=lambda v, x: common.gcd(v.m, v.n, x))],
    "solved": [Ask("t", "t, where $m · t ≡ $difference (mod $n)", residue=True)],
    "joined": [
        Ask("residue", "x = $start + $stride · $t"),
        Ask("modulus", "the modulus of the joined congruence, which is the lcm of the moduli so far"),
    ],
    "computed": [Ask("value", "$question")],
    "running-product": [
        Ask("value", "$k! mod $n, which is $before · $k mod $n", residue=True, unless=lambda step: step.before is None)
    ],
    "euclid-line": [
        Ask(
            "quotient",
            "the whole quotient of $dividend by $divisor",
            like=lambda v, x: common.quotient(v.dividend, v.divisor, x),
        ),
        Ask(
            "remainder",
            "the remainder of $dividend on division by $divisor",
            like=lambda v, x: common.remainder(v.dividend, v.divisor, x),
        ),
    ],
    "last-divisor": [Ask("value", "gcd($a, $b)", like=lambda v, x: common.gcd(v.a, v.b, x))],
    "unit-count": [Ask("phi", "φ($n), the number of units modulo $n")],
    "candidate": [
        Ask("residue", "$g^{$exponent} mod $n", residue=True, like=lambda v, x: common.power(v.g, v.exponent, v.n, x))
    ],
    "reduce": [Ask("a", "$before mod $n", residue=True)],
    "twos": [Ask("factor", "the Jacobi symbol (2^{$twos}/$n)", like=lambda v, x: common.jacobi(2**v.twos, v.n, x))],
    "reciprocity": [Ask("factor", "the sign s, 1 or −1, in ($n/$a) = s · ($a/$n)")],
    "last-symbol": [Ask("value", "the Jacobi symbol that you started from")],
    "over-the-gcd": [Ask("value", "lcm($a, $b)")],
    "units": [Ask("phi", "φ($n), the number of units modulo $n")],
    "order-line": [
        Ask("residue", "$a^{$exponent} mod $n", residue=True, like=lambda v, x: common.power(v.a, v.exponent, v.n, x))
    ],
    "order-found": [Ask("order", "the order of $a modulo $n")],
    "prime-powers": [Ask("count", "the number of different primes that divide $n")],
    "right-square": [
        Ask("square", "$before^{2} mod $n", residue=True, like=lambda v, x: common.square(v.before, v.n, x))
    ],
    "right-product": [Ask("value", "$before · $square mod $n", residue=True, unless=lambda step: step.before == 1)],
    "criterion-of-euler": [
        Ask("symbol", "$a^{($n − 1)/2} mod $n", residue=True, like=lambda v, x: common.power(v.a, v.n // 2, v.n, x))
    ],
    "first-guess": [
        Ask("x", "$a^{$exponent} mod $n", residue=True, like=lambda v, x: common.power(v.a, v.exponent, v.n, x))
    ],
    "correction": [
        Ask("x", "the last x times $b, modulo $n", residue=True),
        Ask("t", "the last t times $b^{2}, modulo $n", residue=True),
    ],
    "odd-square": [Ask("residue", "$a mod $n")],
    "roots-modulo": [Ask("count", "the number of square roots of $a modulo $modulus")],
    "roots-joined": [Ask("count", "the number of roots modulo $one · $other")],
    "phi-line": [Ask("value", "φ($power)")],
    "lambda-line": [Ask("value", "λ($power)")],
    "multiplied": [Ask("value", "φ($n)", unless=lambda step: len(step.parts) == 1)],
    "least-common": [Ask("value", "λ($n)", unless=lambda step: len(step.parts) == 1)],
}
"""By the kinds that steps have in JSON, which are released names too."""


def _asks(step: Step) -> list[Ask]:
    """Two kinds of step may share a name, and then only one has the field."""
    return [ask for ask in _ASKS.get(step.kind, ()) if hasattr(step, ask.field) and not ask.unless(step)]


def count_of_asks(step: Step) -> int:
    return len(_asks(step))


def fields_of(step: Step) -> dict[str, Any]:
    """With the further numbers that its questions name."""
    match step:
        case Selfridge():
            return vars(step) | {"p": 1}
        case Joined(before=(start, stride)):
            return vars(step) | {"start": start, "stride": stride}
        case BezoutLine(earlier=earlier):
            rows = enumerate(earlier or ())
            return vars(step) | {f"{name}{i}": value for i, row in rows for name, value in zip("rxy", row, strict=True)}
        case _:
            return vars(step)


def asked_in(step: Step, known: dict[str, Any]) -> Iterator[Asked]:
    """`known` has n, and the latest value of each field so far."""
    own = vars(step)
    for ask in _asks(step):
        text, named = Template(ask.what), known | fields_of(step)
        values = {key: named[key] for key in text.get_identifiers()}
        words = {key: operand(value) if isinstance(value, int) else value for key, value in values.items()}
        sizes = [abs(value) for value in (*own.values(), *values.values()) if isinstance(value, int)]
        fair = max(sizes) < CALCULATOR_BELOW
        yield Asked(
            text.substitute(words),
            own[ask.field],
            own.get("n", known["n"]) if ask.residue else None,
            ask.rule,
            f"{step.kind} {ask.field}",
            fair,
            like=ask.like(SimpleNamespace(**named), own[ask.field]) if ask.like and fair else None,
        )
