from primality.algorithms.entry import Example
from primality.algorithms.workings.entry import Calculation
from primality.algorithms.workings.expression.report import ExpressionReport
from primality.algorithms.workings.expression.theorem import work_out

EXPRESSION = Calculation(
    id="expression",
    name="Part by part",
    run=work_out,
    report=ExpressionReport,
    explanation="An expression is worked out from the inside, one part at a time. A part such as a power or a gcd "
    "brings its own working. Before a remainder is taken, each power or factorial in a sum or product can be replaced "
    "by its own remainder. That keeps the numbers small. An exponent e that is too large to write down is replaced by "
    "(e mod φ(n)) + φ(n), because the powers modulo n repeat in that way.",
    formula=r"a \equiv a',\ b \equiv b' \quad {}\implies a + b \equiv a' + b', \quad ab \equiv a'b'",
    applies_to="anything that has a value",
    cost="that of its parts",
    examples=(
        Example("A remainder of a remainder", "(3^5 mod 23) mod 11"),
        Example("A negative exponent", "3^-2 mod 7"),
        Example("A tower of powers", "7^7^7^7 mod 100"),
        Example("A search", "count([n for n in 3..2000 if passes_fermat(n, 2) and not isprime(n)])"),
        Example("An RSA key", "inverse(17, phi(61*53))"),
    ),
)
