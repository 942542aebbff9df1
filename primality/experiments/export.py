"""Rows as CSV that a spreadsheet opens without changing anything, and that `read_list` reads back."""

from collections.abc import Iterable

from primality.algorithms.testing import auto
from primality.algorithms.testing.auto.steps import DecidedBy
from primality.core.records import merged
from primality.core.spreadsheet import csv_line, digits_cell
from primality.experiments.experiment import Row
from primality.experiments.lists import Foreseen, ListRow

CSV_VERSION = 1
_OF_A_LIST = ("line", "input", "n", "algorithm", "verdict", "witness", "factor", "seed", "error")


def _columns(row: Row) -> dict[str, object]:
    if not isinstance(row, ListRow):
        return {name: value for name, value in row.values.items() if name not in row.added}
    found: list[object] = [row.input, *[None] * 5]
    if (result := row.result) is not None:
        evidence = map(result.evidence.get, ("witness", "factor"))
        found = [result.n, result.algorithm, result.verdict.value, *evidence, result.seed]
    return dict(zip(_OF_A_LIST, [row.line, row.input, *found, row.error], strict=True))


def _end_of_line(ending: DecidedBy) -> str:
    evidence = map(merged([ending]).get, ("witness", "factor"))
    return csv_line([auto.ALGORITHM.id, ending.verdict.value, *evidence, None, None, CSV_VERSION])


class CsvWriter:
    """Gives the text for one row after another, with the header before the first."""

    _started = False

    def _header(self, names: Iterable[str]) -> str:
        was_started, self._started = self._started, True
        return "" if was_started else csv_line([*names, "format_version"])

    def write(self, row: Row) -> str:
        if isinstance(row, Foreseen):
            cells = ((line, digits_cell(digits), end) for line, digits, end in row.worded(_end_of_line))
            return self._header(_OF_A_LIST) + "".join(f"{line},{n},{n},{end}" for line, n, end in cells)
        columns = _columns(row)
        return self._header(columns) + csv_line([*columns.values(), CSV_VERSION])
