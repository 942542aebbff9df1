"""The arithmetic of expressions. Each function judges the size of its value before it starts."""

from itertools import count
from math import comb, factorial, lgamma, log, log10, prod

from primality.arithmetic.probable import is_probable_prime
from primality.arithmetic.sieve import primes_up_to
from primality.core.digits import MAX_DIGITS, abbreviated
from primality.core.errors import InputError
from primality.reading.literals import TOO_LARGE

MAX_SEARCH_DIGITS = 320


class TooLargeError(InputError):
    def __init__(self) -> None:
        super().__init__(TOO_LARGE)


class NotWholeError(InputError):
    pass


def limit(log10_of_value: float) -> None:
    """Refuse a value from its estimated size. The exact size is checked once it is cheap to compute."""
    if log10_of_value > MAX_DIGITS + 1:
        raise TooLargeError


def size(n: int) -> float:
    return log10(abs(n)) if n else 0.0


def not_negative(what: str, *values: int) -> None:
    if min(values) < 0:
        raise InputError(f"{what} needs a number that is not negative.")


def multiply(a: int, b: int) -> int:
    limit(size(a) + size(b))
    return a * b


def floor_divide(a: int, b: int) -> int:
    if b == 0:
        raise InputError("There is a division by zero.")
    return a // b


def divide(a: int, b: int) -> int:
    quotient = floor_divide(a, b)
    if quotient * b != a:
        raise NotWholeError(f"The division {abbreviated(a, 20)}/{abbreviated(b, 20)} is not a whole number.")
    return quotient


def divide_decimals(a: float, b: float) -> float:
    if b == 0:
        raise InputError("There is a division by zero.")
    return a / b


def raise_decimals(base: float, exponent: float) -> float:
    if (base < 0 and exponent % 1) or (base == 0 and exponent < 0):
        raise InputError("This power has no value.")
    return float(base**exponent)


def modulus(n: int) -> int:
    if n < 1:
        raise InputError(f"The modulus must be at least 1, not {abbreviated(n, 20)}.")
    return n


def remainder(a: int, n: int) -> int:
    return a % modulus(n)


def power(base: int, exponent: int) -> int:
    if exponent < 0:
        raise NotWholeError("A negative exponent does not give a whole number. It needs a modulus, as in 3^-1 mod 7.")
    if abs(base) <= 1:
        return int(base ** (min(exponent, 2 + exponent % 2)))
    limit(min(exponent, 10**9) * size(base))
    return int(base**exponent)


def product_up_to(n: int, sign: str) -> int:
    not_negative(f"The sign {sign}", n)
    if sign == "!":
        limit(lgamma(min(n, 10**9) + 1) / log(10))
        return factorial(n)
    limit(min(n, 10**9) / 2.4)  # ln n# is close to n
    primes = primes_up_to(n)
    return prod(prod(primes[i : i + 100]) for i in range(0, len(primes), 100))


def repunit(n: int) -> int:
    not_negative("A repunit", n)
    return power(10, n) // 9


def fibonacci(n: int) -> int:
    not_negative("fib", n)
    limit(min(n, 10**9) * log10((1 + 5**0.5) / 2))
    a, b = 0, 1
    for bit in f"{n:b}":
        a, b = a * (2 * b - a), a * a + b * b
        if bit == "1":
            a, b = b, a + b
    return a


def binomial(n: int, k: int) -> int:
    not_negative("binomial", n, k)
    if k > n:
        return 0
    k = min(k, n - k)
    limit(min(k, 10**9) * log10(2))
    falling = (lgamma(n + 1) - lgamma(n - k + 1)) / log(10) if n < 10**12 else k * size(n)
    limit(falling - lgamma(k + 1) / log(10))
    return comb(n, k)


def first_prime(start: int, step: int) -> int:
    return next(filter(is_probable_prime, count(start, step)))


def previous_prime(n: int) -> int:
    if n <= 2:
        raise InputError(f"There is no prime below {abbreviated(n, 20)}.")
    return first_prime(n - 1, -1)


def search_cost(n: int) -> int:
    if n >= 10**MAX_SEARCH_DIGITS:
        raise InputError(f"nextprime and prevprime take numbers of up to {MAX_SEARCH_DIGITS} digits.")
    return max(n, 0).bit_length() ** 3 // 400
