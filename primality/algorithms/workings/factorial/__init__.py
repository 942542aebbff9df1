from primality.algorithms.entry import Example
from primality.algorithms.workings.board import Board
from primality.algorithms.workings.entry import Calculation
from primality.algorithms.workings.factorial.pace import gauge
from primality.algorithms.workings.factorial.theorem import factorial_modulo
from primality.core.errors import InputError
from primality.core.gauges import gauged
from primality.reading.operations import modulus, not_negative


def _check(k: int, n: int) -> None:
    not_negative("The sign !", k)
    if modulus(n) > k > 10**9:
        raise InputError("A factorial modulo n can have up to 10^9 factors.")


FACTORIAL = Calculation(
    id="factorial",
    name="A factorial modulo n",
    run=gauged(factorial_modulo, gauge),
    report=Board,
    check=_check,
    explanation="k! is the product of the numbers from 1 to k. Reducing modulo n after each factor keeps the numbers "
    "small, and leaves the remainder as it is.",
    formula=r"k! \equiv k \cdot \bigl((k-1)! \bmod n\bigr) \pmod n",
    applies_to="k up to 10^{9}, or at least n",
    cost="k products",
    examples=(Example("Wilson's theorem for 11", "explain(10! mod 11)"),),
)
