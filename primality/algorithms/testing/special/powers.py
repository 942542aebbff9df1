"""A power and a Lucas term for the special forms, cut into stretches so that a run can be saved between any two."""

from primality.algorithms.testing.special.stretches import Bookmark
from primality.arithmetic import kernels
from primality.arithmetic.integers import split_power
from primality.core.generators import Progress, Quiet, aside, part

_STRETCH_SECONDS = 1.0


_LEAST_STRETCH = 8192
"""Each call of the kernel begins with a table of 32 products, which must not count beside its squarings."""


def _stretch(n: int) -> int:
    """How many squarings modulo n are done between two saves."""
    return max(_LEAST_STRETCH, int(_STRETCH_SECONDS / (kernels.product_seconds(n) * kernels.backend().slowness)))


def power(a: int, e: int, n: int) -> Quiet[int]:
    """a^e mod n. With e = k 2^m, that is a^k squared m times."""
    if e.bit_length() <= (stretch := _stretch(n)):
        return (yield from kernels.power(a, e, n))
    m, k = split_power(e)
    bits = e.bit_length()
    yield (mark := Bookmark(rule="power", start=a, n=n, last=m))
    if (x := mark.residue) is None:
        x = yield from part(kernels.power(a, k, n), 0, 1 - m / bits)
        mark.residue = x if k.bit_length() > stretch else None
    while left := m - mark.index:
        yield Progress(1 - left / bits)
        count = min(stretch, left)
        x = yield from part(kernels.power(x, 1 << count, n), 1 - left / bits, 1 - (left - count) / bits)
        mark.index, mark.residue = mark.index + count, x
    return x


def lucas_v(p: int, k: int, n: int) -> Quiet[int]:
    """V_k(P, 1) mod n, for n + 1 = k 2^m. If k is long, the value is saved once it is known."""
    mark = Bookmark(rule="lucas-v", start=p, n=n, last=split_power(n + 1)[0] - 2)
    if 3 * k.bit_length() > _stretch(n):
        yield mark
    if mark.residue is None:
        _, mark.residue, _ = yield from aside(kernels.lucas_sequence(p, 1, k, n))
    return mark.residue
