from collections.abc import Iterator

from primality.algorithms.exercise import Replay
from primality.algorithms.testing.exercise import of_test
from primality.algorithms.testing.special.pepin import ALGORITHM
from primality.algorithms.testing.special.pepin.steps import FermatNumber
from primality.algorithms.testing.special.proth import exercise as proth
from primality.asking.forms import Whole
from primality.asking.script import Line, Prompt


def lines(replay: Replay) -> Iterator[Line]:
    for step in replay.every(FermatNumber):
        hint = "Subtract 1, and find the exponent of 2. That exponent is a power of 2 itself."
        yield Prompt("fermat-index", {"n": replay.n}, Whole(step.index), "k, where $n = 2^{2^{k}} + 1", hint)
    yield from proth.lines(replay)


# Only one Fermat number is both long enough to be work and short enough for a calculator, so the base is drawn.
RECIPES = {ALGORITHM.id: of_test(lines, proth.reason, [lambda dice: proth.with_no_square(dice, 65537, 10_000)], size=4)}
