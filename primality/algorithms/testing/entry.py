"""What a test declares about itself, and what it returns."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any, Generic, TypeAlias, TypeVar

from primality.algorithms.testing.endings import Ending
from primality.algorithms.verdict import Verdict
from primality.core.generators import Narrated, Step
from primality.reading.options import Option
from primality.reports.report import Report

S = TypeVar("S", bound=Step)
E = TypeVar("E", bound=Ending)


@dataclass(frozen=True)
class Family:
    heading: str
    """Above its tests in a list."""
    kind: str
    """Beside one of its tests, where it must not read like a verdict."""


AUTOMATIC = Family("Let the workbench choose", "A choice among the tests")
PROBABLE = Family("Probable prime", "A probabilistic test")
CONDITIONAL = Family("Proof, if the ERH holds", "A test that rests on the ERH")
GENERAL = Family("Proof, for any number", "A general proving test")
CLASSICAL = Family("Proof, by factoring n − 1", "A proving test, by factoring")
SPECIAL = Family("Proof, for a special form", "A proving test for a special form")


@dataclass(frozen=True)
class Example:
    title: str
    n: str
    options: Mapping[str, str] = field(default_factory=dict)


@dataclass(frozen=True, kw_only=True)
class Algorithm(Generic[S, E]):
    """A test whose steps are of the types S, and whose endings are of the types E."""

    id: str
    name: str
    phrase: str = ""
    """What a sentence calls it, if not "the … test"."""
    group: Family
    guarantee: Verdict
    """Its strongest verdict."""
    run: Callable[..., Narrated[S, E]]
    """Takes n, and the options by name."""
    report: Callable[[int], Report[S, E]]
    explanation: str
    formula: str
    """In TeX."""
    cost: str
    seconds: Callable[[int], float]
    """A rough time in a browser when n is prime; for one round, if the test has rounds."""
    examples: tuple[Example, ...]
    options: tuple[Option, ...] = ()
    applies_to: str = "any integer"
    refusal: Callable[[int], str | None] = lambda n: None
    """Why the test is not for this n ≥ 2, if it is not."""
    least: int = 4
    """2 and 3 are prime by definition, unless this is lowered to let the test see them."""
    odd_only: bool = True
    certifies: bool = False
    resumes: bool = False
    """Its function takes `saved`, which is what its report gave when an earlier run was left, and checks that."""

    @property
    def called(self) -> str:
        return self.phrase or f"the {self.name} test"

    def estimate(self, n: int, settings: Mapping[str, Any]) -> float:
        """A rough time in a browser for a whole run, if n is prime."""
        if n < self.least or (self.odd_only and n % 2 == 0) or self.refusal(n):
            return 0.0
        return self.seconds(n) * (len(settings.get("bases") or ()) or settings.get("rounds", 1))


AnyAlgorithm: TypeAlias = Algorithm[Any, Any]


def magnitude(n: int) -> float:
    """n as a float for estimates, capped where every estimate is hopeless anyway."""
    return float(min(n, 10**200))
