"""Which terms of a Lucas chain are steps, and how the middle of a long one is doubled."""

from primality.algorithms.testing.probable.strong_lucas.steps import LucasStep, LucasTerm
from primality.arithmetic import kernels
from primality.arithmetic.chains import leap_in_lucas_terms
from primality.arithmetic.integers import split_power
from primality.core.generators import Narrated, Quiet, part

CHAIN_START = 12
"""So many terms at the start of a long chain are kept."""


def _turn(d: int, n: int) -> float:
    """The share of the work that reaches d. A bit of d takes three products, and a doubling two."""
    return 3 * d.bit_length() / (2 * n.bit_length() + d.bit_length())


def lucas_seconds(n: int) -> float:
    """A doubling takes one product where Q = −1, which is half of the time."""
    s, _ = split_power(n + 1)
    return (3 - 1.5 * s / n.bit_length()) * kernels.power_seconds(n)


def lucas_sequence(p: int, q: int, d: int, n: int) -> Quiet[list[int]]:
    return part(kernels.lucas_sequence(p, q, d, n), 0, _turn(d, n))


def long_doublings(v: int, qk: int, s: int, n: int) -> Narrated[LucasStep, int]:
    """The middle of the chain is one step."""
    i = 0
    while v != 0 and i < s - 1:
        if i == CHAIN_START - 1:
            count, leapt = yield from part(leap_in_lucas_terms(v, qk, s - 1 - i, n), _turn(n >> s, n), 1)
            if count:
                i, (v, qk) = i + count, leapt
                yield LucasTerm("V", i, v)
        i, v, qk = i + 1, (v * v - 2 * qk) % n, qk * qk % n
        yield LucasTerm("V", i, v)
    return v
