from primality.algorithms.entry import Example
from primality.algorithms.workings.entry import Calculation
from primality.algorithms.workings.jacobi.report import JacobiReport
from primality.algorithms.workings.jacobi.theorem import jacobi_symbol
from primality.core.digits import abbreviated
from primality.core.errors import InputError


def _check(a: int, n: int) -> None:
    if n < 1 or n % 2 == 0:
        raise InputError(f"The Jacobi symbol needs an odd, positive second number, not {abbreviated(n, 20)}.")


JACOBI = Calculation(
    id="jacobi",
    name="The Jacobi symbol",
    run=jacobi_symbol,
    report=JacobiReport,
    check=_check,
    explanation="For an odd prime p, the symbol (a/p) is 0 if p divides a. Otherwise it is 1 if a is a square "
    "modulo p, and −1 if it is not. For any odd n, (a/n) is the product of these symbols over the prime factors "
    "of n. Three rules compute it without factoring n: reduce the top, take out its twos, and turn the symbol over.",
    formula=r"\left(\frac{2}{n}\right) = (-1)^{\frac{n^2-1}{8}}, \quad "
    r"\left(\frac{a}{n}\right) = (-1)^{\frac{a-1}{2}\cdot\frac{n-1}{2}}\left(\frac{n}{a}\right)",
    applies_to="any a, and an odd n above 0",
    cost="about as much as Euclid's algorithm",
    examples=(Example("Every rule", "jacobi(610, 987)"), Example("A shared factor", "jacobi(21, 91)")),
)
