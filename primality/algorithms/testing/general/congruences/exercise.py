from collections.abc import Iterator

from primality.algorithms.testing.general.congruences.steps import Congruence, CongruencesHold, NoRoom
from primality.asking.script import Fact, Line
from primality.core.generators import Step


def all_equal(count: int) -> Fact:
    return Fact("The test needs $count congruences, and in each the two sides are equal.", count=count)


def about_congruences(step: Step) -> Iterator[Line]:
    """Nobody does these by hand, so their outcome is told."""
    match step:
        case Congruence(a=a, r=r) if not step.holds:
            yield Fact("Modulo (n, x^{$r} − 1), the two sides of the congruence for a = $a differ.", a=a, r=r)
        case CongruencesHold():
            yield all_equal(step.count)
        case NoRoom():
            yield Fact("The polynomials would not fit in memory.")
