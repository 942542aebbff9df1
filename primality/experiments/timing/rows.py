"""How long the tests take: several on one number, and each as numbers grow."""

from collections.abc import Sequence
from math import inf
from time import perf_counter

from primality.algorithms.catalogue import find
from primality.algorithms.testing.endings import Ending, TimedOut
from primality.algorithms.testing.result import Result
from primality.arithmetic.kernels import backend
from primality.core.digits import abbreviated, digit_count
from primality.core.generators import TICK, WAITING, Progress, Quiet, Step, Work
from primality.core.verdict import Verdict
from primality.experiments.experiment import Row, whole, yielding
from primality.running.problem import Problem, to_test

_SLICE_SECONDS = 0.01
_BATCH_SECONDS = 0.005
_ENOUGH_SECONDS = 0.05
_WARM_SECONDS = 1.0
"""In a run that takes this long, warming up is too small a part to matter."""


class Timing(Row):
    n: int
    digits: int
    algorithm: str
    verdict: Verdict
    seconds: float | None
    """None if the test did not apply, or did not finish within the limit."""


def _once(test: Problem[Result], limit: float) -> Quiet[Ending]:
    """The test alone: its steps are dropped as they come, and it gives way only now and then."""
    work, began = test.work(), perf_counter()
    give_way = began + _SLICE_SECONDS
    steps_are_short = test.n.bit_length() < 1000  # then a look at the clock would take as long as one
    try:
        while True:
            event = next(work)
            if steps_are_short and isinstance(event, Step):
                continue
            if event is WAITING:
                yield WAITING
            elif (now := perf_counter()) > give_way:
                if now - began > limit:
                    return TimedOut(0)
                yield TICK
                give_way = perf_counter() + _SLICE_SECONDS
    except StopIteration as end:
        ending: Ending = end.value
        return ending
    finally:
        work.close()


def _warm_up() -> Quiet[None]:
    """Small and middling powers, which go through different code."""
    yield Progress(note="Warming up")
    until = perf_counter() + backend().warm_up_seconds
    while perf_counter() < until:
        for exponent in (17, 61, 127, 521):
            yield from _once(to_test(2**exponent - 1, "solovay-strassen", {}), inf)
            yield TICK


def _time(n: int, algorithm: str, timeout: float) -> Quiet[Timing]:
    """The best of several batches, each long enough for a browser's coarse clock."""
    test = to_test(n, algorithm, {"timeout": timeout})
    times: list[float] = []
    spent = 0.0
    while spent < _ENOUGH_SECONDS or (len(times) < 2 and spent < _WARM_SECONDS):
        began, runs = perf_counter(), 0
        while (seconds := perf_counter() - began) < _BATCH_SECONDS or not runs:
            verdict = (yield from _once(test, test.timeout or inf)).verdict
            if verdict in (Verdict.UNDECIDED, Verdict.NOT_APPLICABLE):
                return Timing(n, digit_count(n), algorithm, verdict, None)
            runs += 1
        times.append(seconds / runs)
        spent += seconds
        yield TICK
    return Timing(n, digit_count(n), algorithm, verdict, min(times))


@yielding(Timing)
def race(n: int | str, algorithms: Sequence[str], timeout: float = 5) -> Work[None]:
    """Time each test on n, one after another so that each has the whole machine."""
    value = whole("Number", n)
    tests = [find(name) for name in algorithms]
    yield from _warm_up()
    for i, test in enumerate(tests):
        yield Progress(i / len(algorithms), test.name)
        yield (yield from _time(value, test.id, timeout))


@yielding(Timing)
def growth(numbers: Sequence[int | str], algorithms: Sequence[str], timeout: float = 5) -> Work[None]:
    """Time each test on each number, smallest first. A test that is undecided once sits out the rest."""
    values = sorted(whole("Numbers", n) for n in numbers)
    tests = [find(name) for name in algorithms]
    retired: set[str] = set()
    yield from _warm_up()
    for i, n in enumerate(values):
        for j, test in enumerate(tests):
            yield Progress((i + j / len(tests)) / len(values), f"{test.name} on {abbreviated(n, 30)}")
            if test.id in retired:
                row = Timing(n, digit_count(n), test.id, Verdict.UNDECIDED, None)
            else:
                row = yield from _time(n, test.id, timeout)
            if row.verdict is Verdict.UNDECIDED:
                retired.add(test.id)
            yield row
