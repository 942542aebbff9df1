"""What the exercises share whose tests try every base up to Bach's bound."""

from collections.abc import Callable, Iterable, Iterator

from primality.algorithms.exercise import Recipe, Replay
from primality.algorithms.testing.conditional.erh.steps import BachBound, BoundReached
from primality.algorithms.testing.exercise import of_test, prime_or_composite
from primality.asking.forms import Whole
from primality.asking.script import Line, Prompt


def _bound(n: int, value: int) -> Prompt:
    hint = "Take the natural logarithm of n, square it, double that, and round down."
    return Prompt("bach-bound", {"n": n}, Whole(value), "the largest whole number below both $n and 2 ln² $n", hint)


def up_to_the_bound(
    lines: Callable[[Replay], Iterable[Line]], of_witness: Callable[[Replay], Prompt | None], power: str, size: int
) -> Recipe:
    """`power` is what `of_witness` gives, in letters."""

    def all_lines(replay: Replay) -> Iterator[Line]:
        yield from (_bound(replay.n, step.bound) for step in replay.every(BachBound))
        yield from lines(replay)

    def reason(replay: Replay) -> Prompt | None:
        reached = replay.last(BoundReached)
        value = _bound(replay.n, reached.bound) if reached else of_witness(replay)
        return value and value.worded(
            f"If a base fails the test, give {power} mod n for the first such base a. "
            "If all pass, give the last base, which is the largest whole number below both n and 2 ln² n."
        )

    return of_test(all_lines, reason, prime_or_composite(), size)
