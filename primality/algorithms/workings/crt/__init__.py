from primality.algorithms.entry import Example
from primality.algorithms.workings.board import Board
from primality.algorithms.workings.crt.theorem import chinese_remainder
from primality.algorithms.workings.entry import Calculation
from primality.reading.operations import limit, modulus, size


def _check(*numbers: int) -> None:
    limit(sum(size(modulus(n)) for n in numbers[1::2]))


CRT = Calculation(
    id="crt",
    name="The Chinese remainder theorem",
    run=chinese_remainder,
    report=Board,
    check=_check,
    explanation="Several congruences for one unknown x are joined, two at a time. The first says that x = a + mt "
    "for some whole number t. Putting that into the second gives t. If the moduli share a factor, the two "
    "congruences must agree modulo that factor, or there is no solution.",
    formula=r"x = a + mt, \quad mt \equiv b - a \pmod n",
    applies_to="any moduli above 0",
    cost="one inverse for each congruence",
    examples=(
        Example("Three congruences", "crt(2 mod 3, 3 mod 5, 2 mod 7)"),
        Example("Moduli with a common factor", "crt(3 mod 8, 7 mod 12)"),
        Example("No solution", "crt(1 mod 4, 2 mod 6)"),
    ),
)
