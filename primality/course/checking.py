"""Tries someone's own test on each family."""

from collections.abc import Callable
from dataclasses import dataclass
from time import perf_counter

from primality.arithmetic.probable import has_small_factor, is_probable_prime
from primality.core.errors import quoted
from primality.course.families import WHY_SLOW, Family
from primality.course.time_limit import TooSlow, call_within

SLOW = "too slow"
_CALLS_TO_A_FAMILY = 5
"""A whole family may take as long as this many calls."""


@dataclass(frozen=True)
class Failure:
    n: int
    expected: bool
    got: bool | str
    """The wrong answer, or else what happened instead of one."""
    error: BaseException | None = None

    def why(self, family: Family) -> str:
        return WHY_SLOW if self.got == SLOW else family.why(self.n)


def _failure(function: Callable[[int], object], n: int, seconds: float) -> Failure | None:
    expected = is_probable_prime(n)
    try:
        answer = call_within(seconds, function, n)
    except (TooSlow, MemoryError):
        return Failure(n, expected, SLOW)
    except (Exception, SystemExit) as error:
        return Failure(n, expected, f"raised {type(error).__name__}", error)
    # Not truthiness: None from a forgotten return, or the word "composite", must not pass for an answer.
    if answer not in (False, True):
        other = "None" if answer is None else f"a value of type {type(answer).__name__}"
        return Failure(n, expected, f"returned {quoted(answer) if isinstance(answer, str) else other}")
    return None if bool(answer) == expected else Failure(n, expected, bool(answer))


def check_family(function: Callable[[int], object], family: Family, seconds: float) -> Failure | None:
    """The first member that it gets wrong, or else the first on which it is too slow.

    After a slow call, only members with a small factor are tried, on which even trial division is quick.
    """
    slow, time_left = None, _CALLS_TO_A_FAMILY * seconds
    for n in family.members():
        if slow and not (n > 4096 and has_small_factor(n)):
            continue
        if time_left <= 0:
            return slow or Failure(n, is_probable_prime(n), SLOW)
        start = perf_counter()
        failure = _failure(function, n, seconds)
        time_left -= min(seconds, perf_counter() - start)  # so that one stall cannot use it up
        if failure and failure.got != SLOW:
            return failure
        slow = slow or failure
    return slow
