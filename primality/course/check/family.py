"""A family: cases of one kind, with what can be said about each."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from typing import TypeAlias

Case: TypeAlias = tuple[int, ...]
"""The arguments of one call."""


@dataclass(frozen=True)
class Clue:
    """A cause that shows in a function's answers. It is told only to a function that has both of its symptoms."""

    fails: Callable[[int], Iterable[int]]
    """Given the number that failed, others on which such a function is wrong too."""
    passes: Callable[[int], Iterable[int]]
    """And some on which it is right."""
    says: str
    if_it_draws: str = ""
    """What is said instead to a function that already uses chance."""


@dataclass(frozen=True)
class Family:
    kind: str
    title: str
    members: Callable[[], Iterable[int] | Iterable[Case]]
    """From the simplest on. A case is listed several times to catch a function that fails by chance."""
    fact: Callable[..., str] = lambda *_: ""
    """What is true of a case, whatever the function did."""
    shown_by: dict[str, str] = field(default_factory=dict)
    """The test, with its options, that shows the difficulty in the workbench."""
    clue: Clue | None = None

    def cases(self) -> Iterator[Case]:
        return ((member,) if isinstance(member, int) else member for member in self.members())
