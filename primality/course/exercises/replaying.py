"""From a case to its run, which takes the same steps each time and on every machine."""

from collections.abc import Callable, Mapping
from contextlib import suppress
from typing import Any

from primality.algorithms.entry import Outcome
from primality.algorithms.exercise import Replay, recipe_of
from primality.asking.dice import Dice
from primality.core.generators import TICK, Quiet, Step, without_steps
from primality.course.exercises.metering import Limits, Meter, TooHeavyError
from primality.messages import Typed
from primality.reading.expression import parse
from primality.reading.notation import written
from primality.running.problem import Problem, as_typed
from primality.running.run import Run


def problem_for(case: Typed, limits: Limits, bases_for: Callable[[Dice, int], list[int]]) -> Quiet[Problem[Any]]:
    """A test gets a base or two, where it would draw dozens."""
    options: Mapping[str, str] = {"seed": "1", **{k: value for k, value in case["options"].items() if k != "timeout"}}
    reading = as_typed(case["n"], case["algorithm"], options, None, case.get("factoring"))
    problem = yield from without_steps(Meter(limits).counting(reading))
    if "rounds" in problem.settings and not problem.settings["bases"] and problem.n > 4:
        bases = bases_for(Dice(f"{problem.n:x}", options["seed"]), problem.n)[: problem.settings["rounds"]]
        return Problem(problem.algorithm, problem.numbers, {**options, "bases": bases})
    return problem


def replay(problem: Problem[Any], limits: Limits) -> Quiet[Replay]:
    meter, until, steps = Meter(limits), recipe_of(problem.algorithm).until, list[Step]()
    yield from meter.foresee(problem)
    work = meter.counting(problem.work())
    try:
        while not isinstance(ending := next(work), until):
            if isinstance(ending, Step):
                steps.append(ending)
            yield TICK if isinstance(ending, Step) else ending
    except StopIteration as end:
        ending = end.value
    finally:
        work.close()
    typed = written(parse(problem.typed).tree) if problem.algorithm.kind == "Working" else ""
    return Replay(problem.algorithm, problem.numbers, steps, ending, problem.settings, typed)


def solution(problem: Problem[Any], limits: Limits) -> Quiet[Outcome]:
    """A method goes on after its first split, which is where the exercise ends, for as long as the limits allow."""
    meter, run = Meter(limits), Run(problem)
    with suppress(TooHeavyError):
        yield from without_steps(meter.counting(run.work()))
    outcome: Outcome = run.result()
    return outcome
