from primality.algorithms.entry import Example
from primality.algorithms.workings.entry import Calculation
from primality.algorithms.workings.gcd.report import GcdReport
from primality.algorithms.workings.gcd.theorem import euclid

GCD = Calculation(
    id="gcd",
    name="Euclid's algorithm",
    run=euclid,
    report=GcdReport,
    explanation="The greatest common divisor, or gcd, of two numbers is the largest number that divides both. "
    "Replacing the larger one by its remainder on division by the smaller leaves the gcd as it is. "
    "The numbers shrink until a remainder is 0. The last divisor is then the gcd.",
    formula=r"\gcd(a, b) = \gcd(b,\ a \bmod b), \quad \gcd(a, 0) = a",
    applies_to="any two integers",
    cost="at most five divisions for each digit of the smaller number",
    examples=(Example("A factor of 561", "gcd(66, 561)"), Example("The slowest kind", "gcd(144, 233)")),
)
