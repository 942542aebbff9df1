"""The two long parts of the sieve: finding relations on all cores, and combining them."""

from collections.abc import Iterable, Iterator

from primality.algorithms.factoring.advanced.sieving.relations import Relation, Relations, dependencies
from primality.algorithms.factoring.advanced.sieving.sizes import Sizes
from primality.algorithms.factoring.advanced.sieving.steps import Gathered
from primality.arithmetic.kernels import backend
from primality.arithmetic.kernels.factoring import sieve_family
from primality.core.generators import Narrated, Progress, Quiet, part, silently

_STEPS = 20


def gather(relations: Relations, families: Iterator[list[int]], sizes: Sizes, kn: int) -> Narrated[Gathered, None]:
    """u runs through Ax + B, for one A and B after another. That keeps the
    values (u² − kn)/A small, where a single polynomial's would grow."""
    per_family, polynomials, due = 2 ** (len(next(families)) - 1), 0, 0.0
    with sieve_family.batch(((factors, *sizes, kn) for factors in families), 10**9) as sieved:
        while len(relations.usable) < relations.needed:
            found = yield from silently(sieved.next())
            for u, large, places in zip(found[::3], found[1::3], found[2::3], strict=True):
                relations.add(u, large, places)
            polynomials += per_family
            yield Progress(_sieving() * relations.share_of_time)
            if relations.share_of_time >= min(due, 1):
                due = relations.share_of_time + 1 / _STEPS
                yield Gathered(polynomials, len(relations.usable), relations.paired, relations.needed)


def _sieving() -> float:
    """Its share of the time."""
    return 0.88 if backend().compiled else 0.99


def products_that_are_squares(relations: Relations) -> Quiet[Iterable[list[Relation]]]:
    return part(dependencies(relations.usable), _sieving(), 1)
