from collections.abc import Iterator
from math import isqrt

from primality.algorithms.exercise import Replay
from primality.algorithms.testing.conditional.lehmann.steps import HalfPower
from primality.algorithms.testing.exercise import of_test
from primality.algorithms.testing.special.pepin import ALGORITHM
from primality.algorithms.testing.special.pepin.steps import FermatNumber
from primality.algorithms.testing.special.proth import exercise as proth
from primality.asking import common
from primality.asking.forms import Whole
from primality.asking.script import CALCULATOR_BELOW, Line, Prompt


def lines(replay: Replay) -> Iterator[Line]:
    for step in replay.every(FermatNumber):
        hint = "Subtract 1, and find the exponent of 2. That exponent is a power of 2 itself."
        yield Prompt("fermat-index", {"n": replay.n}, Whole(step.index), "k, where $n = 2^{2^{k}} + 1", hint)
    yield from proth.lines(replay)


def reason(replay: Replay) -> Prompt | None:
    """The power itself is −1 for every prime, so this is a value on the way to it."""
    n, step = replay.n, replay.last(HalfPower)
    if not step or not 17 <= n < CALCULATOR_BELOW:
        return None
    e = isqrt(n - 1)
    text = "Let a be the last base that the test takes. Give a^{$e} mod n, which is halfway through the squarings."
    return common.power(step.base, e, n, pow(step.base, e, n)).worded(text)


# Only one Fermat number is both long enough to be work and short enough for a calculator, so the base is drawn.
RECIPES = {ALGORITHM.id: of_test(lines, reason, [lambda dice: proth.with_no_square(dice, 65537, 10_000)], size=4)}
