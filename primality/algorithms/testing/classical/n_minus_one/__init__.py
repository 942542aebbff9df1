"""What the tests that factor n − 1 have in common."""

from math import prod

from primality.algorithms.testing.probable.bases import PROVING_BASES
from primality.arithmetic.forms import small_primes_of
from primality.arithmetic.kernels import power_seconds
from primality.reading.options import Option

BUDGET = Option("budget", "Factoring budget", "About how many seconds to spend on factoring.", "seconds", "20")
OPTIONS = (
    PROVING_BASES,
    Option(
        "factors",
        "Known factors of n − 1",
        "Divisors of n − 1 that you know. They are checked.",
        "integers",
        least=2,
        for_one_number=True,
    ),
    BUDGET,
)


def generator_seconds(n: int) -> float:
    """A base takes about four powers. One that is no square is a generator with the chance 2 φ(n − 1)/(n − 1)."""
    return (2 + 2 * prod(q / (q - 1) for q in small_primes_of(n - 1))) * power_seconds(n)


def pocklington_seconds(n: int) -> float:
    return (5 + len(small_primes_of(n - 1)) / 50) * power_seconds(n)
