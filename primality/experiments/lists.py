"""One test on every number of a list."""

from collections.abc import Callable, Iterator, Mapping
from typing import TypeVar, Unpack

from primality.algorithms.catalogue import find
from primality.algorithms.testing import auto
from primality.algorithms.testing.auto.foreseeing import foreseen_ending
from primality.algorithms.testing.auto.steps import DecidedBy
from primality.algorithms.testing.result import Result
from primality.core.errors import InputError
from primality.core.generators import TICK, WAITING, Progress, Work, part
from primality.experiments.experiment import Row, yielding
from primality.reading.lists.model import NumberList
from primality.reading.numbers import reading
from primality.reading.options import TIMEOUT
from primality.running.driver import Driver
from primality.running.keywords import TestOptions
from primality.running.problem import settings_for, to_test
from primality.running.run import Run

T = TypeVar("T")

_TOGETHER = 1000


class ListRow(Row):
    """A row of the list, with its result or else the reason that it has none."""

    line: int
    input: str
    result: Result | None
    error: str | None


class Foreseen(Row):
    """Rows that have needed no run: the line, the digits and the ending of each."""

    rows: list[tuple[int, str, DecidedBy]]

    def worded(self, word: Callable[[DecidedBy], T]) -> Iterator[tuple[int, str, T]]:
        """Each of the few different endings is worded once."""
        words = {key: word(ending) for key, ending in {id(ending): ending for _, _, ending in self.rows}.items()}
        return ((line, digits, words[id(ending)]) for line, digits, ending in self.rows)


def _value(text: str, timeout: float | None) -> Work[int]:
    """Working out a row has the same time limit as testing it."""
    driver = Driver(reading(text), timeout)
    try:
        while event := driver.advance():
            yield WAITING if event is WAITING else TICK
    finally:
        driver.stop()
    if driver.value is None:
        raise InputError("The time limit was reached before this was worked out.")
    return driver.value


def run_entries(
    numbers: NumberList,
    algorithm: str,
    options: Mapping[str, object],
    known: Mapping[str, int] = {},
    brief: bool = False,
) -> Work[None]:
    """Yields a `ListRow` for each entry, and between them the events of the runs. `known` has values by text.

    With `brief`, the rows whose endings can be foreseen come as `Foreseen`, many at a time.
    """
    settings_for(test := find(algorithm), options)  # a bad option is one error, not one for each row
    timeout, total = TIMEOUT.read(options.get(TIMEOUT.name)), len(numbers.entries)
    foresees, waiting = brief and test is auto.ALGORITHM, list[tuple[int, str, DecidedBy]]()
    for i, (line, text, error) in enumerate(numbers.entries):
        is_plain = not error and len(text) <= 20 and text.isascii() and text.isdigit() and text[0] != "0"
        if ending := foresees and is_plain and foreseen_ending(int(text)):
            waiting.append((line, text, ending))
        if waiting and (not ending or len(waiting) == _TOGETHER or i + 1 == total):
            yield Foreseen(waiting)
            waiting = []
        result = None
        if not ending and not error:
            try:
                n = int(text) if is_plain else known[text] if text in known else (yield from _value(text, timeout))
                result = yield from part(Run(to_test(n, algorithm, options)).work(), i / total, (i + 1) / total)
            except InputError as problem:
                error = str(problem)
        if not ending:
            yield ListRow(line, text, result, error)
        if not waiting:
            yield Progress((i + 1) / total, f"{i + 1:,} of {total:,} rows done")


@yielding(ListRow)
def run_list(
    content: str | bytes,
    algorithm: str = "auto",
    *,
    column: str | None = None,
    commas: str | None = None,
    spaces: str | None = None,
    lines: str | None = None,
    separator: str | None = None,
    first_row: int | None = None,
    comments: str | None = None,
    **options: Unpack[TestOptions],
) -> Work[None]:
    """Run a test on each number in the text or bytes of a list. docs/lists.md says how lists are read.

    >>> [row.result.verdict.value for row in run_list("name;n\\nsmall;7\\nCarmichael;561")]
    ['prime', 'composite']
    """
    from primality.reading.lists.reader import read_list  # the command runs single numbers through this module too

    numbers = yield from read_list(
        content,
        column=column,
        commas=commas,
        spaces=spaces,
        lines=lines,
        separator=separator,
        first_row=first_row,
        comments=comments,
    )
    yield from run_entries(numbers, algorithm, options)
