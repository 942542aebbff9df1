"""What describes a coding task, whether it is ours or a teacher's."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from primality.arithmetic.probable import is_probable_prime
from primality.course.check.family import Case, Family


@dataclass(frozen=True)
class Task:
    id: str
    title: str
    statement: str
    families: tuple[Family, ...]
    solution: str
    """A program that has the function."""
    function: str = "is_prime"
    parameters: tuple[str, ...] = ("n",)
    forbid: tuple[str, ...] = ("primality",)
    """Modules and functions that a checked call may not use."""
    right: Callable[..., Any] | None = is_probable_prime
    """The right answer, if it is not the solution's. Where there are several, it describes them."""
    accepts: Callable[..., bool] | None = None
    """Knows each of several right answers."""
    probes: tuple[Case, ...] = tuple((n,) for n in (7, 9, 11, 15, 13, 21, 29, 39, 5, 25, 2, 49, 53, 91))
    """Easy cases, which tell the task's function from the program's others. The first serves as an example."""
    workbench: str = "{n}"
    """What to type in the workbench to see a case worked."""
    algorithms: tuple[str, ...] = ()
    """Those whose code panel offers its solution."""
    patience: int = 1
    """How many times more than usual a call may cost."""
    method: str = ""
    """What the statement adds about the method. `signs.py` looks for it, and a sheet of version 1 has neither."""

    @property
    def signature(self) -> str:
        return f"{self.function}({', '.join(self.parameters)})"

    @property
    def asks_if_prime(self) -> bool:
        return self.right is is_probable_prime
