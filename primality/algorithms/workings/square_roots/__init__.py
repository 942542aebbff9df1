from primality.algorithms.entry import Example
from primality.algorithms.workings.board import Board
from primality.algorithms.workings.entry import Calculation
from primality.algorithms.workings.square_roots.theorem import square_roots
from primality.reading.operations import modulus

SQUARE_ROOTS = Calculation(
    id="sqrtmod",
    name="Square roots modulo n",
    run=square_roots,
    report=Board,
    check=lambda a, n: modulus(n),
    explanation="A square root of a modulo n is an x with x^{2} ≡ a. First n is factored. Modulo each prime, Euler's "
    "criterion tells whether there is a root, and the method of Tonelli and Shanks finds it. It is then lifted to the "
    "prime's power in n. The Chinese remainder theorem joins one root for each prime power, in every possible way.",
    formula=r"x^2 \equiv a \pmod n",
    applies_to="any a, and any n above 0 that can be factored",
    cost="factoring n, and then a few powers",
    examples=(
        Example("Modulo a prime", "sqrtmod(2, 41)"),
        Example("Eight roots of 1", "sqrtmod(1, 561)"),
        Example("Modulo prime powers", "sqrtmod(4*17, 2^7*13^2)"),
        Example("When there is none", "sqrtmod(2, 35)"),
    ),
)
