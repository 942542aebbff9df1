"""The least bases that expose the composites which base 2 does not."""

from itertools import count

from primality.core.generators import Work
from primality.experiments.experiment import Row, whole, yielding
from primality.experiments.liars.rows import fools_euler, fools_strong
from primality.experiments.pseudoprime_lists.search import SIEVED_UP_TO, search


class LeastWitness(Row):
    n: int
    euler: int
    strong: int


@yielding(LeastWitness)
def least_witnesses(bound: int | str) -> Work[None]:
    """Each odd composite up to the bound that base 2 does not expose by Euler's criterion.

    For every other odd composite, both least witnesses are 2. A base that shares a factor is a witness.

    >>> [(row.n, row.euler, row.strong) for row in least_witnesses(2047)]
    [(561, 3, 2), (1105, 3, 2), (1729, 7, 2), (1905, 3, 2), (2047, 3, 3)]
    """

    def report(n: int) -> Work[None]:
        if fools_euler(2, n):
            euler = next(a for a in count(3) if not fools_euler(a, n))
            yield LeastWitness(n, euler, next(a for a in count(2) if not fools_strong(a, n)))

    yield from search(2, 4, whole("Bound", bound, 9, SIEVED_UP_TO), report)
