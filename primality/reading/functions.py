"""What an expression can compute. Each function judges the size of its value before it starts."""

from collections.abc import Callable
from dataclasses import dataclass
from itertools import count
from math import comb, factorial, gcd, lgamma, log, log10, prod

from primality.arithmetic.probable import is_probable_prime
from primality.arithmetic.sieve import primes_up_to
from primality.core.digits import MAX_DIGITS, abbreviated
from primality.core.errors import InputError
from primality.reading.literals import TOO_LARGE

MAX_SEARCH_DIGITS = 320


def _limit(log10_of_value: float) -> None:
    """Refuse a value from its estimated size. The exact size is checked once it is cheap to compute."""
    if log10_of_value > MAX_DIGITS + 1:
        raise InputError(TOO_LARGE)


def _size(n: int) -> float:
    return log10(abs(n)) if n else 0.0


def _not_negative(what: str, *values: int) -> None:
    if min(values) < 0:
        raise InputError(f"{what} needs a number that is not negative.")


def multiply(a: int, b: int) -> int:
    _limit(_size(a) + _size(b))
    return a * b


def divide(a: int, b: int) -> int:
    if b == 0:
        raise InputError("There is a division by zero.")
    quotient, rest = divmod(a, b)
    if rest:
        raise InputError(f"The division {abbreviated(a, 20)}/{abbreviated(b, 20)} is not a whole number.")
    return quotient


def modulus(n: int) -> int:
    if n < 1:
        raise InputError(f"The modulus must be at least 1, not {abbreviated(n, 20)}.")
    return n


def remainder(a: int, n: int) -> int:
    return a % modulus(n)


def power(base: int, exponent: int) -> int:
    if exponent < 0:
        raise InputError("A negative exponent does not give a whole number.")
    if abs(base) <= 1:
        return int(base ** (min(exponent, 2 + exponent % 2)))
    _limit(min(exponent, 10**9) * _size(base))
    return int(base**exponent)


def product_up_to(n: int, sign: str) -> int:
    _not_negative(f"The sign {sign}", n)
    if sign == "!":
        _limit(lgamma(min(n, 10**9) + 1) / log(10))
        return factorial(n)
    _limit(min(n, 10**9) / 2.4)  # ln n# is close to n
    primes = primes_up_to(n)
    return prod(prod(primes[i : i + 100]) for i in range(0, len(primes), 100))


def _repunit(n: int) -> int:
    _not_negative("A repunit", n)
    return power(10, n) // 9


def _fibonacci(n: int) -> int:
    _not_negative("fib", n)
    _limit(min(n, 10**9) * log10((1 + 5**0.5) / 2))
    a, b = 0, 1
    for bit in f"{n:b}":
        a, b = a * (2 * b - a), a * a + b * b
        if bit == "1":
            a, b = b, a + b
    return a


def _binomial(n: int, k: int) -> int:
    _not_negative("binomial", n, k)
    if k > n:
        return 0
    k = min(k, n - k)
    _limit(min(k, 10**9) * log10(2))
    falling = (lgamma(n + 1) - lgamma(n - k + 1)) / log(10) if n < 10**12 else k * _size(n)
    _limit(falling - lgamma(k + 1) / log(10))
    return comb(n, k)


def _first_prime(start: int, step: int) -> int:
    return next(filter(is_probable_prime, count(start, step)))


def _previous_prime(n: int) -> int:
    if n <= 2:
        raise InputError(f"There is no prime below {abbreviated(n, 20)}.")
    return _first_prime(n - 1, -1)


def _search_cost(n: int) -> int:
    if n >= 10**MAX_SEARCH_DIGITS:
        raise InputError(f"nextprime and prevprime take numbers of up to {MAX_SEARCH_DIGITS} digits.")
    return max(n, 0).bit_length() ** 3 // 400


@dataclass(frozen=True)
class Function:
    arguments: int
    value: Callable[..., int]
    cost: Callable[..., int] = lambda *_: 0
    """The time that it takes, counted as so many more bits of the expression's allowance."""


INDEXED: dict[str, Callable[[int], int]] = {
    "M": lambda p: power(2, p) - 1,
    "F": lambda k: power(2, power(2, k)) + 1,
    "R": _repunit,
}

FUNCTIONS = {
    name: function
    for names, function in {
        "repunit": Function(1, _repunit),
        "fib fibonacci": Function(1, _fibonacci),
        "binomial binom": Function(2, _binomial, lambda n, k: 24 * max(0, min(k, n - k, 170_000))),
        "nextprime next_prime": Function(1, lambda n: _first_prime(max(n + 1, 2), 1), _search_cost),
        "prevprime previous_prime": Function(1, _previous_prime, _search_cost),
        "gcd": Function(2, gcd),
        "mod": Function(2, remainder),
        "frac": Function(2, divide),
    }.items()
    for name in names.split()
}
