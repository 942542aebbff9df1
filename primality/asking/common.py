"""The questions that many algorithms ask, with hints for the usual mistakes. Each takes its answer last."""

import math

from primality.asking.forms import Least, Primes, Residue, Sign, Whole
from primality.asking.script import Fact, Line, Prompt
from primality.core.markup import number
from primality.reports.question import question

_FACTORED_BY_HAND = 10**6


def power(a: int, e: int, n: int, value: int) -> Prompt:
    def hint(given: int) -> str:
        if given == a * e % n:
            return f"That is {number(a)} times {number(e)}. The question asks for a power."
        if e > 2 and (given == value * a % n or (given * a - value) % n == 0):
            return "That is the power with an exponent that is off by one. Check the exponent."
        return f"Square again and again, and reduce modulo {number(n)} each time. A calculator rounds a long power."

    operands = {"a": a, "e": e, "n": n}
    return Prompt("power", operands, Residue(value, n), "$a^{$e} mod $n", hint, working=question("power", a, e, n))


def square(a: int, n: int, value: int) -> Prompt:
    hint = f"Multiply {number(a)} by itself, and take the remainder on division by {number(n)}."
    return Prompt(
        "square", {"a": a, "n": n}, Residue(value, n), "$a^{2} mod $n", hint, working=question("power", a, 2, n)
    )


def square_less_two(a: int, n: int, value: int) -> Prompt:
    def hint(given: int) -> str:
        if (given - value) % n == 2:
            return "That is the square. Now subtract 2."
        return f"Square {number(a)}, subtract 2, and take the remainder on division by {number(n)}."

    return Prompt("square-less-two", {"a": a, "n": n}, Residue(value, n), "$a^{2} − 2 mod $n", hint)


def product(a: int, b: int, n: int, value: int) -> Prompt:
    hint = f"Multiply the two, and take the remainder on division by {number(n)}."
    return Prompt("product", {"a": a, "b": b, "n": n}, Residue(value, n), "$a · $b mod $n", hint)


def _division_hint(a: int, b: int) -> str:
    return f"Find the largest multiple of {number(b)} that is at most {number(a)}."


def remainder(a: int, b: int, value: int) -> Prompt:
    def hint(given: int) -> str:
        return (
            "That is the quotient. The question asks for what is left over."
            if given == a // b
            else _division_hint(a, b)
        )

    form = Least(value, b, solves=lambda given: (given - a) % b == 0)
    return Prompt("remainder", {"a": a, "b": b}, form, "$a mod $b", hint)


def quotient(a: int, b: int, value: int) -> Prompt:
    def hint(given: int) -> str:
        return (
            "That is the remainder. The question asks how many times it goes in."
            if given == a % b
            else _division_hint(a, b)
        )

    return Prompt("quotient", {"a": a, "b": b}, Whole(value), "the whole quotient of $a by $b", hint)


def gcd(a: int, b: int, value: int) -> Prompt:
    def hint(given: int) -> str:
        if given <= 0:
            return "The gcd is the largest number that divides both, so it is positive."
        if math.gcd(a, b) % given == 0:
            return f"{number(given)} does divide both, but so does a larger number."
        return f"{number(given)} does not divide {number(a if a % given else b)}. Use Euclid's algorithm."

    return Prompt("gcd", {"a": a, "b": b}, Whole(value), "gcd($a, $b)", hint, working=question("gcd", a, b))


def jacobi(a: int, n: int, value: int) -> Prompt:
    hint = (
        "Check for a common factor, and then each sign. A 2 on top changes it if the bottom is 3 or 5 modulo 8. "
        "Turning over changes it if both numbers are 3 modulo 4."
    )
    text = "the Jacobi symbol ($a/$n)"
    return Prompt("jacobi", {"a": a, "n": n}, Sign(value, n), text, hint, working=question("jacobi", a, n))


_HALVING = "Keep dividing by 2 until the number is odd."


def twos(m: int, value: int) -> Prompt:
    hint = f"{_HALVING} Count how many times you did."
    return Prompt("twos", {"m": m}, Whole(value), "the exponent of 2 in $m", hint)


def odd_part(m: int, value: int) -> Prompt:
    return Prompt("odd-part", {"m": m}, Whole(value), "the odd part of $m", f"{_HALVING} Give what is left.")


def root(n: int, k: int, value: int) -> Prompt:
    def hint(given: int) -> str:
        if given == value + 1:
            return "That is close. The brackets ⌊ ⌋ mean that you round down."
        return f"Find the largest whole number whose power with the exponent {k} is at most {number(n)}."

    return Prompt("root", {"n": n, "k": k}, Whole(value), "⌊√$n⌋" if k == 2 else "⌊$n^{1/$k}⌋", hint)


def totient(n: int, value: int) -> Prompt:
    hint = "Factor the number. Each prime power p^{k} in it gives the factor p^{k−1}(p − 1)."
    return Prompt("phi", {"n": n}, Whole(value), "φ($n)", hint, working=question("phi", n))


def order(a: int, n: int, value: int) -> Prompt:
    def hint(given: int) -> str:
        if given > 0 and given % value == 0:
            return "That exponent does give 1, but so does a smaller one."
        return f"The order is the least exponent above 0 that gives 1. It divides φ({number(n)})."

    text = "the order of $a modulo $n"
    return Prompt("order", {"a": a, "n": n}, Whole(value), text, hint, working=question("order", a, n))


def least_factor(n: int, bound: int, value: int | None) -> Prompt:
    def hint(given: int) -> str:
        if given > 1 and n % given == 0:
            return f"{number(given)} does divide it. Is it the least prime that does?"
        return f"{number(given)} is no prime factor of {number(n)}. Divide by 2, 3, 5, 7 and the other primes in turn."

    text = "the least prime up to $bound that divides $n"
    by_hand = (value or bound) <= 1000
    return Prompt("least-factor", {"n": n, "bound": bound}, Whole(value, may_be_none=True), text, hint, by_hand=by_hand)


def primes(n: int, found: dict[int, int]) -> Prompt:
    return Prompt("primes", {"n": n}, Primes(n, found), "$n as a product of primes", by_hand=n < _FACTORED_BY_HAND)


def primes_unless_prime(n: int, found: dict[int, int]) -> Line:
    """Nobody is asked to factor a prime."""
    if sum(found.values()) > 1:
        return primes(n, found)
    return Fact("$n is prime." if found else "No prime divides $n.", n=n)
