from collections.abc import Iterator

from primality.algorithms.exercise import Replay
from primality.algorithms.testing.conditional.erh.exercise import up_to_the_bound
from primality.algorithms.testing.conditional.lehmann import ALGORITHM
from primality.algorithms.testing.conditional.lehmann.steps import HalfPower, NoMinusOne
from primality.algorithms.testing.probable.miller_rabin import exercise as strong
from primality.algorithms.testing.probable.solovay_strassen.exercise import half_power
from primality.asking.script import Fact, Line, Prompt


def half_powers(replay: Replay) -> list[Prompt]:
    return [half_power(step.base, step.n, step.residue) for step in replay.every(HalfPower)]


def lines(replay: Replay) -> Iterator[Line]:
    yield from half_powers(replay)
    if replay.last(NoMinusOne):
        yield Fact("No base gave −1, so next comes the strong test.")
        yield from strong.lines(replay)


def _of_witness(replay: Replay) -> Prompt | None:
    return None if replay.last(NoMinusOne) else half_powers(replay)[-1]


RECIPES = {ALGORITHM.id: up_to_the_bound(lines, _of_witness, "a^{(n−1)/2}", size=5)}
