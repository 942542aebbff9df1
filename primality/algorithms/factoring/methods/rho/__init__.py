from primality.algorithms.entry import Example
from primality.algorithms.factoring.methods.entry import named_method, root_of
from primality.algorithms.factoring.methods.polynomial import Polynomial, read_polynomial
from primality.algorithms.factoring.methods.rho.pace import gauge
from primality.algorithms.factoring.methods.rho.report import WalkReport
from primality.algorithms.factoring.methods.rho.theorem import rho
from primality.core.errors import InputError
from primality.core.gauges import gauged
from primality.reading.options import Option


def _read(given: object) -> Polynomial:
    f = read_polynomial(given, "x^2+1", r"f\(x\)|g\(x\)|f|g")
    if not any(power for power, _ in f.terms):
        raise InputError("It must depend on x, as x^2+1 does.")
    return f


METHOD = named_method(
    "rho",
    gauged(rho, gauge),
    WalkReport,
    name="Pollard's rho",
    options=(
        Option("start", "Start", "The first value of the sequence.", default="2"),
        Option("polynomial", "Polynomial", "The rule f that gives each next value.", "text", "x^2+1", reader=_read),
    ),
    explanation="Apply a polynomial f again and again, modulo n. Modulo an unknown prime factor p there are only p "
    "values, so the sequence soon runs in a circle. Floyd's way to notice is to let y move twice as fast as x. "
    "When they meet modulo p, the gcd of x − y and n reveals p.",
    formula=r"x \leftarrow f(x), \quad y \leftarrow f(f(y)), \quad d = \gcd(x - y,\ n)",
    applies_to="a number with a factor of up to about 14 digits",
    cost="about √p rounds to find the prime p",
    seconds=lambda n: 4e-6 * root_of(n, 4),
    examples=(
        Example("8051, by hand", "factor(8051)"),
        Example("A walk that fails", "factor(1241)"),
        Example("Another polynomial", "factor(1241)", {"polynomial": "x^2-1"}),
        Example("2^{67} − 1", "factor(2^67-1)"),
    ),
)
