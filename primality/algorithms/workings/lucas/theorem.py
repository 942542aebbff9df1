from primality.algorithms.workings.lines import Value, shown_lines
from primality.algorithms.workings.lucas.steps import IndexDoubled, IndexPlusOne, LucasLine, NextTerm, Terms
from primality.arithmetic.kernels import lucas_sequence
from primality.core.generators import Narrated


def lucas_terms(p: int, q: int, index: int, n: int) -> Narrated[LucasLine, Terms]:
    """U and V at an index ≥ 1, modulo an odd n. As for a power, each bit of
    the index takes k to 2k or to 2k + 1."""
    d, half = p * p - 4 * q, (n + 1) // 2  # half is 1/2 modulo n
    u, v, qk = 0, 2, 1
    for i, after_gap in shown_lines(index.bit_length(), 2 * n.bit_length()):
        k, bit = divmod(index >> index.bit_length() - 1 - i, 2)
        if after_gap:
            u, v, qk = yield from lucas_sequence(p, q, k, n)
        if k > 0:
            u, v, qk = u * v % n, (v * v - 2 * qk) % n, qk * qk % n
            yield IndexDoubled(bit, 2 * k, u, v, qk)
        if bit:
            u, v, qk = (p * u + v) * half % n, (d * u + p * v) * half % n, qk * q % n
            yield IndexPlusOne(bit, 2 * k + 1, u, v, qk)
    return Terms(u, v)


def square_less_two(s: int, n: int) -> Narrated[NextTerm, Value]:
    """The next term of the Lucas-Lehmer sequence."""
    quotient, value = divmod(s * s - 2, n)
    yield NextTerm(s, quotient, value, n)
    return Value(value)
