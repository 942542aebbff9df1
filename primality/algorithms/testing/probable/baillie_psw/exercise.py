from collections.abc import Iterator

from primality.algorithms.exercise import Replay
from primality.algorithms.testing.exercise import of_test, prime_or_composite
from primality.algorithms.testing.probable.baillie_psw import ALGORITHM
from primality.algorithms.testing.probable.miller_rabin import exercise as strong
from primality.algorithms.testing.probable.strong_lucas import exercise as lucas
from primality.asking.script import Line, Prompt


def lines(replay: Replay) -> Iterator[Line]:
    yield from strong.lines(replay)
    yield from lucas.lines(replay)


def reason(replay: Replay) -> Prompt | None:
    value = lucas.reason(replay) or strong.reason(replay)
    return value and value.worded(
        "If n fails the strong test to base 2, give 2^{d} mod n, where d is the odd part of n − 1. "
        "If it passes, give V_{d} mod n of the Lucas test, where d is the odd part of n + 1."
    )


RECIPES = {ALGORITHM.id: of_test(lines, reason, prime_or_composite(), size=8)}
