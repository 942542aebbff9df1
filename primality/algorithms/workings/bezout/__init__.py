from primality.algorithms.entry import Example
from primality.algorithms.workings.bezout.theorem import bezout, inverse
from primality.algorithms.workings.board import Board
from primality.algorithms.workings.entry import Calculation
from primality.reading.operations import modulus

BEZOUT = Calculation(
    id="bezout",
    name="Bézout's identity",
    run=bezout,
    report=Board,
    explanation="The greatest common divisor of a and b can be written as ax + by, with whole numbers x and y. "
    "The extended Euclidean algorithm finds them. It makes Euclid's divisions, and keeps each remainder in that form.",
    formula=r"\gcd(a, b) = ax + by",
    applies_to="any two integers",
    cost="about three times Euclid's algorithm",
    examples=(Example("240 and 46", "bezout(240, 46)"),),
)

INVERSE = Calculation(
    id="inverse",
    name="The inverse modulo n",
    run=inverse,
    report=Board,
    check=lambda a, n: modulus(n),
    explanation="The inverse of a modulo n is the number y with ay ≡ 1. It exists exactly when a and n share no "
    "factor. The extended Euclidean algorithm then writes 1 as nx + ay, and modulo n the first term vanishes.",
    formula=r"nx + ay = 1 \quad {}\implies ay \equiv 1 \pmod n",
    applies_to="any a, and n above 0",
    cost="about three times Euclid's algorithm",
    examples=(Example("An RSA key", "inverse(17, 3120)"), Example("When there is none", "inverse(6, 10)")),
)
