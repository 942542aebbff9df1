from primality.algorithms.entry import Example
from primality.algorithms.workings.board import Board
from primality.algorithms.workings.counting.theorem import prime_pi
from primality.algorithms.workings.entry import Calculation
from primality.core.errors import InputError


def _check(x: int) -> None:
    if x > 10**11:
        raise InputError("Primes can be counted up to 10^11.")


PRIME_PI = Calculation(
    id="primepi",
    name="Counting primes",
    run=prime_pi,
    report=Board,
    check=_check,
    explanation="π(x) is the number of primes up to x. The sieve of Eratosthenes crosses out the multiples of each "
    "prime up to √x, and the primes are left. Legendre saw that one can count what each prime crosses out, without "
    "writing the numbers down. Below, S(v) is how many of the numbers from 2 to v are still standing.",
    formula=r"S(v) \gets S(v) - \bigl(S(\lfloor v/p \rfloor) - S(p-1)\bigr)",
    applies_to="x up to 10^{11}",
    cost="about x^{3/4} subtractions",
    examples=(Example("Up to 100", "primepi(100)"), Example("Up to a billion", "primepi(10^9)")),
)
