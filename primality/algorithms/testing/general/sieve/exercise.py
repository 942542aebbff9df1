from collections.abc import Callable, Iterator

from primality.algorithms.exercise import Case, Replay
from primality.algorithms.testing.exercise import is_hidden_composite, of_test
from primality.algorithms.testing.general.sieve import ALGORITHM
from primality.algorithms.testing.general.sieve.steps import CrossedOut, LastNumber, Survivors, Window
from primality.arithmetic.integers import is_small_prime
from primality.asking.dice import Dice
from primality.asking.forms import Whole
from primality.asking.script import Fact, Line, Prompt

_BY_HAND = 300


def _standing(first: int, n: int, count: int) -> Prompt:
    text = "the count of the numbers that are left standing"
    hint = "Count again, from the first number to the last. A prime does not cross itself out."
    return Prompt("standing", {"first": first, "n": n}, Whole(count), text, hint, by_hand=n - first < _BY_HAND)


def _crossing(step: LastNumber) -> Prompt:
    hint = "A number is crossed out by its least prime factor."
    form = Whole(step.factor, may_be_none=True)
    return Prompt("crossed-by", {"n": step.n}, form, "the prime that crosses out $n", hint, by_hand=step.n < 10**6)


def lines(replay: Replay) -> Iterator[Line]:
    n, first = replay.n, 0
    for step in replay.steps:
        match step:
            case Window(first=first):
                text = "The numbers from $first to $n are written down. Each prime p crosses out from p^{2} on."
                yield Fact(text, first=first, n=n)
            case CrossedOut(p=p) if n - first < _BY_HAND:
                text = "the count of the multiples of $p that were still standing, and are now crossed out"
                hint = "Leave out those that a smaller prime has crossed out, and the prime itself."
                yield Prompt("newly-crossed", {"p": p, "first": first, "n": n}, Whole(step.count), text, hint)
            case Survivors():
                yield _standing(first, n, step.count)
            case LastNumber():
                yield _crossing(step)


def reason(replay: Replay) -> Prompt | None:
    window, survivors, last = replay.last(Window), replay.last(Survivors), replay.last(LastNumber)
    if not (window and survivors and last):
        return None
    value = _crossing(last) if last.factor else _standing(window.first, replay.n, survivors.count)
    return value.worded("If a prime crosses out n, give that prime. If none does, count the numbers left standing.")


def _stretch(wanted: Callable[[int], bool]) -> Callable[[Dice], Case]:
    return lambda dice: Case(n := dice.where(range(201, 1000, 2), wanted), {"start": str(n - dice.between(30, 69))})


RECIPES = {ALGORITHM.id: of_test(lines, reason, [_stretch(is_small_prime), _stretch(is_hidden_composite)], size=10)}
