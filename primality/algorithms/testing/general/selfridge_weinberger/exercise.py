from collections.abc import Iterator

from primality.algorithms.exercise import Replay
from primality.algorithms.testing.conditional.lehmann.exercise import half_powers
from primality.algorithms.testing.conditional.lehmann.steps import HalfPower
from primality.algorithms.testing.exercise import about_powers, of_test, prime_or_composite
from primality.algorithms.testing.general.selfridge_weinberger import ALGORITHM
from primality.algorithms.testing.general.selfridge_weinberger.steps import Pseudosquare, SignRule
from primality.asking import common
from primality.asking.forms import Whole
from primality.asking.script import Fact, Line, Prompt


def lines(replay: Replay) -> Iterator[Line]:
    n = replay.n
    for step in replay.steps:
        yield from about_powers(step, n)
        if isinstance(step, Pseudosquare):
            text = "n is below the pseudosquare $square, so the prime bases up to $p decide."
            yield Fact(text, square=step.pseudosquare, p=step.p)
            yield common.remainder(n, 8, n % 8)
    yield from half_powers(replay)


def reason(replay: Replay) -> Prompt | None:
    """Each power of a prime is 1 or −1, so one of them alone would be easy to guess."""
    powers, table = replay.every(HalfPower), replay.last(Pseudosquare)
    if not (powers and table):
        return None
    value = half_powers(replay)[-1]
    if replay.last(SignRule):
        value = Prompt("minus-ones", {"n": replay.n}, Whole(sum(step.residue == -1 for step in powers)), "")
    text = (
        "If a power a^{(n−1)/2} mod n is neither 1 nor −1, give the first such power. "
        "If none is, count the prime bases up to $p that give −1."
    )
    return value.worded(text, p=table.p)


RECIPES = {ALGORITHM.id: of_test(lines, reason, prime_or_composite(), size=5)}
