"""The order of a residue whose order is a power of 2."""

from primality.core.generators import TICK, Quiet


def squarings_to_one(t: int, p: int) -> Quiet[int]:
    i = 0
    while t != 1:
        i, t = i + 1, t * t % p
        yield TICK
    return i
