"""What the exercises of the tests share: the verdict with its reason, and the numbers that are drawn."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from math import isqrt

from primality.algorithms.exercise import Case, Recipe, Replay
from primality.algorithms.testing.steps import PerfectPower, PerfectPowerCheck
from primality.arithmetic.integers import is_small_prime, is_square, small_factors
from primality.arithmetic.sieve import primes_up_to
from primality.asking.dice import Dice
from primality.asking.forms import Whole
from primality.asking.script import Fact, Line, Prompt
from primality.asking.verdicts import Choice
from primality.core.generators import Step
from primality.core.verdict import Verdict

USUAL = range(2001, 20_000, 2)
"""There are enough of these for a large class, and their squares fit a calculator."""
_WITH_NO_STEPS = (Verdict.NOT_PRIME, Verdict.NOT_APPLICABLE)
_DIVIDED_BY_HAND = 10**6


def is_hidden_composite(n: int, least: int = 11) -> bool:
    """It is not seen through at a glance: it is no square, and has no factor below `least`."""
    return least <= min(small_factors(n)) < n and not is_square(n)


def prime_or_composite(numbers: Sequence[int] = USUAL, least: int = 11) -> list[Callable[[Dice], Case]]:
    return [
        lambda dice: Case(dice.where(numbers, is_small_prime)),
        lambda dice: Case(dice.where(numbers, lambda n: is_hidden_composite(n, least))),
    ]


def about_powers(step: Step, n: int) -> Iterator[Line]:
    match step:
        case PerfectPower(root=root, power=k):
            yield Prompt("raise", {"a": root, "k": k}, Whole(n), "$a^{$k}")
        case PerfectPowerCheck():
            yield Fact("No root of n is a whole number.")


def by_division(replay: Replay) -> Prompt | None:
    """The reason for a test that divides, or whose own checks nobody makes by hand."""
    if not 4 <= (n := replay.n) < _DIVIDED_BY_HAND:
        return None
    least = min(small_factors(n))
    text = (
        "If n has a prime factor up to √n, give the least one. "
        "If not, give the remainder of n on division by the largest prime up to √n."
    )
    value = least if least < n else n % primes_up_to(isqrt(n))[-1]
    return Prompt("factor-or-remainder", {"n": n}, Whole(value), text)


def of_test(
    lines: Callable[[Replay], Iterable[Line]],
    reason: Callable[[Replay], Prompt | None],
    cases: Sequence[Callable[[Dice], Case]],
    size: int,
    suits: Callable[[Replay], bool] = lambda replay: True,
) -> Recipe:
    """The last question in `lines` must be the value that decides the verdict.

    Where no lines are asked, the verdict comes with its `reason`. That is a value which only the test's work gives.
    Its words are whole sentences that say what to give, and they are the same for every verdict.
    """

    def finals(replay: Replay) -> list[Prompt]:
        verdict, why = replay.ending.verdict, reason(replay) if replay.steps else None
        choices = [*replay.algorithm.verdicts, *(_WITH_NO_STEPS if verdict in _WITH_NO_STEPS else ())]
        form = Choice(verdict, choices, replay.n, why if why and why.is_fair else None)
        rule = "Say only what this test has shown, whatever else you know of n."
        return [Prompt("verdict", {"n": replay.n}, form, "this test's verdict", rule=rule)]

    def succeeds(replay: Replay) -> bool:
        return replay.ending.verdict is not Verdict.UNDECIDED

    return Recipe(lines=lines, finals=finals, cases=cases, size=size, succeeds=succeeds, suits=suits)
