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
    expected: bool
    got: bool | str
    kind: str = field()  # type: ignore[misc]  # a row is never asked for its kind of step
    why: str


@yielding(Counterexample)
def counterexamples(function: Callable[[int], object], timeout: float = 1) -> Work[None]:
    """The smallest failure in each family of hard numbers. Having none is evidence, not proof.

    >>> [(row.kind, row.n) for row in counterexamples(lambda n: n == 2 or (n > 2 and pow(2, n - 1, n) == 1))][:3]
    [('prime-square', 1194649), ('fermat-pseudoprime', 341), ('carmichael', 561)]
    """
    # The page starts without these.
    from primality.course.checking import check_family
    from primality.course.families import FAMILIES

    if not callable(function):
        raise InputError(f"A function of n is needed, not a {type(function).__name__}.")
    for family in FAMILIES:
        if failure := check_family(function, family, TIMEOUT.read(timeout) or 1):
            yield Counterexample(
                n=failure.n,
                expected=failure.expected,
                got=failure.got,
                kind=family.kind,
                why=plain(failure.why(family)),
            )
