from collections.abc import Iterator

from primality.algorithms.exercise import Replay
from primality.algorithms.testing.exercise import by_division, of_test, prime_or_composite
from primality.algorithms.testing.general.trial_division import ALGORITHM
from primality.algorithms.testing.general.trial_division.steps import Division, NoDivisor, SquareRoot
from primality.asking import common
from primality.asking.script import Fact, Line


def lines(replay: Replay) -> Iterator[Line]:
    for step in replay.steps:
        match step:
            case SquareRoot():
                yield common.root(replay.n, 2, step.bound)
            case Division():
                yield common.remainder(step.n, step.divisor, step.remainder)
            case NoDivisor():
                yield Fact("No number from $first to $last divides n.", first=step.first, last=step.last)


RECIPES = {ALGORITHM.id: of_test(lines, by_division, prime_or_composite(range(5001, 30_000, 2), least=23), size=10)}
