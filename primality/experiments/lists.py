"""One test on every number of a list."""

from collections.abc import Mapping

from primality.algorithms.catalogue import find
from primality.algorithms.testing.result import Result
from primality.core.errors import InputError
from primality.core.generators import TICK, WAITING, Progress, Work, part
from primality.experiments.experiment import Row, yielding
from primality.reading.lists import read_list
from primality.reading.lists.model import NumberList
from primality.reading.numbers import reading
from primality.reading.options import TIMEOUT
from primality.running.driver import Driver
from primality.running.problem import settings_for, to_test
from primality.running.run import Run


class ListRow(Row):
    """A row of the list, with its result or else the reason that it has none."""

    line: int
    input: str
    result: Result | None
    error: str | None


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
    numbers: NumberList, algorithm: str, options: Mapping[str, object], known: Mapping[str, int] = {}
) -> Work[None]:
    """Yields a `ListRow` for each entry, and between them the events of the runs. `known` has values by text."""
    settings_for(find(algorithm), options)  # a bad option is one error, not one for each row
    timeout = TIMEOUT.read(options.get(TIMEOUT.name))
    total = len(numbers.entries)
    for i, entry in enumerate(numbers.entries):
        result, error = None, entry.problem
        if error is None:
            try:
                n = known[entry.text] if entry.text in known else (yield from _value(entry.text, timeout))
                run = Run(to_test(n, algorithm, options))
                result = yield from part(run.work(), i / total, (i + 1) / total)
            except InputError as problem:
                error = str(problem)
        yield ListRow(entry.line, entry.text, result, error)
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
    **options: object,
) -> Work[None]:
    """Run a test on each number in the text or bytes of a list. docs/lists.md says how lists are read.

    >>> [row.result.verdict.value for row in run_list("name;n\\nsmall;7\\nCarmichael;561")]
    ['prime', 'composite']
    """
    numbers = yield from read_list(content, column=column, commas=commas, spaces=spaces, lines=lines)
    yield from run_entries(numbers, algorithm, options)
