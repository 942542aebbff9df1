from math import gcd, isqrt

from primality.algorithms.testing.endings import Composite, Square
from primality.algorithms.testing.probable.strong_lucas.pace import long_doublings, lucas_sequence
from primality.algorithms.testing.probable.strong_lucas.steps import (
    ChosenParameters,
    DiscriminantFactor,
    DiscriminantShares,
    FailedLucas,
    IsSquare,
    LucasConclusion,
    LucasFooled,
    LucasSplit,
    LucasStep,
    LucasTerm,
    ParameterFactor,
    ParametersShare,
    PassedLucas,
    Selfridge,
    SplitBelow,
    UselessParameters,
)
from primality.arithmetic.chains import is_long
from primality.arithmetic.integers import is_square, jacobi, proper_factor, split_power
from primality.arithmetic.probable import is_probable_prime, passes_strong_test, selfridge_discriminant
from primality.core.errors import InputError
from primality.core.generators import Narrated


def strong_lucas(
    n: int, p: int | None, q: int | None
) -> Narrated[LucasStep, Composite | PassedLucas | UselessParameters]:
    """Baillie and Wagstaff, "Lucas pseudoprimes" (1980). The parameters are
    Selfridge's, unless P and Q are given."""
    if p is None and q is None:
        failure = yield from strong_lucas_test(n)
    elif p is None or q is None:
        raise InputError("Give both P and Q, or neither.")
    else:
        discriminant = p * p - 4 * q
        if gcd(discriminant * q, n) > 1:
            factor = proper_factor(discriminant, n) or proper_factor(q, n)
            yield ParametersShare(discriminant, q, factor)
            return ParameterFactor(factor) if factor else UselessParameters()
        symbol = jacobi(discriminant, n)
        yield ChosenParameters(p, q, discriminant, symbol)
        failure = yield from lucas_chain(n, p, q, symbol)
    if failure:
        return failure
    # No part of the test: a small n is looked at again, to say if it lied.
    if n.bit_length() <= 512 and not is_probable_prime(n):
        yield LucasFooled(not passes_strong_test(n, 2))
        return PassedLucas("strong-lucas")
    return PassedLucas()


def strong_lucas_test(n: int) -> Narrated[LucasStep, Composite | None]:
    """With Selfridge's parameters, for which (D/n) = −1.

    >>> from primality.core.generators import finish
    >>> finish(strong_lucas_test(53 * 103)) is None  # the first to fool it
    True
    """
    if is_square(n):  # no D has (D/n) = −1
        yield IsSquare(isqrt(n))
        return Square(isqrt(n))
    discriminant = selfridge_discriminant(n)
    if factor := proper_factor(discriminant, n):
        yield DiscriminantShares(discriminant, factor)
        return DiscriminantFactor(factor)
    q = (1 - discriminant) // 4
    yield Selfridge(discriminant, q)
    return (yield from lucas_chain(n, 1, q, -1))


def lucas_chain(n: int, p: int, q: int, symbol: int) -> Narrated[LucasStep, FailedLucas | None]:
    """Write n − (D/n) = 2^s d with d odd. If n is a prime that does not
    divide DQ, then U_d ≡ 0, or V_(2^i d) ≡ 0 for some i < s."""
    s, d = split_power(n - symbol)
    if symbol < 0:
        yield LucasSplit(s, d)
    else:
        yield SplitBelow(s, d)
    u, v, qk = yield from lucas_sequence(p, q, d, n)  # U_d, V_d and Q^d
    yield LucasTerm("U", 0, u)
    yield LucasTerm("V", 0, v)
    if u != 0:
        double = long_doublings if is_long(s, n) else doublings
        v = yield from double(v, qk, s, n)
    passes = u == 0 or v == 0
    yield LucasConclusion(passes)
    return None if passes else FailedLucas()


def doublings(v: int, qk: int, s: int, n: int) -> Narrated[LucasStep, int]:
    """From V_d, with qk = Q^d, until a term is 0 or the chain has s terms."""
    i = 0
    while v != 0 and i < s - 1:
        v = (v * v - 2 * qk) % n  # V_2k = V_k² − 2Q^k
        qk = qk * qk % n
        i += 1
        yield LucasTerm("V", i, v)
    return v
