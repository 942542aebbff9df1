"""A student's own test, tried at a terminal as the page's Check tries it."""

from collections.abc import Callable
from dataclasses import field

from primality.core.errors import InputError
from primality.core.generators import Work
from primality.core.markup import plain
from primality.experiments.experiment import Row, yielding
from primality.reading.options import TIMEOUT


class Counterexample(Row):
    n: int
    expected: bool | int | str
    got: bool | int | str
    kind: str = field()  # type: ignore[misc]  # a row is never asked for its kind of step
    why: str
    arguments: tuple[int, ...] = ()
    """All of the call's. `n` is the one of that name, or else the first."""


@yielding(Counterexample)
def counterexamples(function: Callable[..., object], timeout: float = 1, task: str = "is-prime") -> Work[None]:
    """The smallest failure in each family of a task's hard cases. Having none is evidence, not proof.

    >>> [(row.kind, row.n) for row in counterexamples(lambda n: n == 2 or (n > 2 and pow(2, n - 1, n) == 1))][:3]
    [('prime-square', 1194649), ('fermat-pseudoprime', 341), ('carmichael', 561)]
    >>> [(row.arguments, row.got) for row in counterexamples(lambda a, e, n: pow(a, e, n) if e else 1, task="power")]
    [((3, 0, 1), 1)]
    """
    # The page starts without these.
    from primality.course.check.checking import timing
    from primality.course.check.diagnosis import diagnosed
    from primality.course.check.supplying import fit
    from primality.course.check.tasks import find_task

    asked, seconds = find_task(task), TIMEOUT.read(timeout) or 1
    needed = f"A function of {', '.join(asked.parameters)} is needed"
    if not callable(function):
        raise InputError(f"{needed}, not a {type(function).__name__}.")
    with timing(asked, seconds) as examiner:
        fitted = fit(examiner, function)
    if not fitted:
        raise InputError(f"{needed}. This one takes other arguments.")
    supplied = f" It was given {fitted.supplied}." if fitted.extras else ""
    for family in asked.families:
        with timing(asked, seconds) as examiner:
            if not (failure := examiner.check(fitted, family)):
                continue
            said, _ = diagnosed(examiner, fitted, family, failure)
        answers = examiner.right(failure.case), failure.instead or failure.got
        expected, got = (str(v) if isinstance(v, list) else v for v in answers)
        yield Counterexample(
            n=dict(zip(asked.parameters, failure.case, strict=True)).get("n", failure.case[0]),
            expected=expected,
            got=got,
            kind=family.kind,
            why=plain(said) + supplied,
            arguments=failure.case,
        )
