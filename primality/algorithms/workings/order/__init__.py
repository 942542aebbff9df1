from math import gcd

from primality.algorithms.entry import Example
from primality.algorithms.workings.entry import Calculation
from primality.algorithms.workings.order.report import OrderReport
from primality.algorithms.workings.order.theorem import order_modulo
from primality.core.digits import abbreviated
from primality.core.errors import InputError
from primality.reading.operations import modulus
from primality.reports.question import Question


def _check(a: int, n: int) -> None:
    if (common := gcd(a, modulus(n))) > 1:
        shared = f"{abbreviated(a, 30)} and {abbreviated(n, 30)} share the factor {abbreviated(common, 30)}"
        raise InputError(f"There is no order: {shared}, so no power is 1.")


ORDER = Calculation(
    id="order",
    name="The order of a unit",
    run=order_modulo,
    report=OrderReport,
    check=_check,
    explanation="A unit modulo n is a number that shares no factor with n, and φ(n) counts the units from 1 to n. "
    "The order of a unit a is the least k above 0 with a^{k} ≡ 1. It always divides φ(n). "
    "So start from φ(n), and take out its primes for as long as the power stays 1.",
    formula=r"a^k \equiv 1 \pmod n \quad {}\iff \operatorname{ord}_n(a) \mid k",
    applies_to="a and n with no common factor",
    cost="factoring n and φ(n), and then a few powers",
    examples=(Example("17 modulo 71", "order(17, 71)"), Example("A generator", "order(11, 71)")),
)


def order_of(n: int, r: int) -> Question:
    """For a small r. A long n is reduced first, so that the question stays short."""
    return ORDER(n if n < 10**12 else n % r, r)
