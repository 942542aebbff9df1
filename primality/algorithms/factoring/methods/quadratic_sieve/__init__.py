from primality.algorithms.entry import Example
from primality.algorithms.factoring.methods.entry import named_method
from primality.algorithms.factoring.methods.quadratic_sieve.pace import gauge
from primality.algorithms.factoring.methods.quadratic_sieve.reading import (
    LARGEST_PRIME,
    check_base,
    read_interval,
    read_primes,
)
from primality.algorithms.factoring.methods.quadratic_sieve.report import SieveReport
from primality.algorithms.factoring.methods.quadratic_sieve.theorem import quadratic_sieve
from primality.algorithms.factoring.plan import sieve_seconds_here
from primality.core.gauges import gauged
from primality.reading.options import Option

METHOD = named_method(
    "quadratic-sieve",
    gauged(quadratic_sieve, gauge),
    SieveReport,
    name="The quadratic sieve",
    options=(
        Option(
            "primes",
            "Factor base",
            "Its primes, such as 2, 17, 23, 29. Left out, they are chosen for you.",
            "text",
            reader=read_primes,
            for_one_number=True,
        ),
        Option("bound", "Bound", "Or take the factor base from the primes up to this.", least=2, most=LARGEST_PRIME),
        Option(
            "interval",
            "Interval",
            "How far x goes from ⌈√n⌉: 0..99 is upwards, and 30 is both ways.",
            "text",
            reader=read_interval,
            for_one_number=True,
        ),
    ),
    check_options=check_base,
    explanation="For x near √n, the values x^{2} − n are small. A sieve finds those that are products of a few small "
    "primes, called the factor base. Some of these values multiply to a square, because every exponent in their "
    "product is even. That gives X^{2} ≡ Y^{2} modulo n. About half of the time, gcd(X − Y, n) is then a factor.",
    formula=r"X^2 \equiv Y^2 \pmod n, \quad d = \gcd(X - Y,\ n)",
    applies_to="any number that is no perfect power",
    cost="it grows with n, whatever the size of the factors",
    seconds=sieve_seconds_here,
    examples=(
        Example("1649, by hand", "factor(1649)", {"primes": "2, 5", "interval": "0..5"}),
        Example("15347", "factor(15347)", {"primes": "2, 17, 23, 29", "interval": "0..99"}),
        Example("With negative values", "factor(87463)", {"bound": "30", "interval": "30"}),
        Example("2^{67} − 1", "factor(2^67-1)"),
        Example("Many polynomials", "factor(nextprime(2^46)*nextprime(3^29))"),
    ),
)
