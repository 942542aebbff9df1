from primality.algorithms.entry import Example
from primality.algorithms.workings.board import Board
from primality.algorithms.workings.entry import Calculation
from primality.algorithms.workings.lcm.theorem import least_common_multiple

LCM = Calculation(
    id="lcm",
    name="The least common multiple",
    run=least_common_multiple,
    report=Board,
    explanation="The least common multiple, or lcm, of two numbers is the least positive number that both divide. "
    "Their product holds their common factors twice. So dividing it by their greatest common divisor gives the lcm.",
    formula=r"\operatorname{lcm}(a, b) = \frac{ab}{\gcd(a, b)}",
    applies_to="any integers",
    cost="Euclid's algorithm",
    examples=(Example("Two numbers", "lcm(84, 90)"), Example("No common factor", "lcm(16, 35)")),
)
