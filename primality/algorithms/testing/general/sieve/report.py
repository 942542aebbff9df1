from collections.abc import Iterator

from primality.algorithms.testing.endings import Ending
from primality.algorithms.testing.general.sieve.steps import (
    CrossedOut,
    LastNumber,
    Segment,
    SieveStep,
    Survivors,
    Window,
)
from primality.core.markup import counted
from primality.core.records import Record, Small
from primality.reports.blocks import Block, facts, grid, paragraph, section
from primality.reports.report import Report, said

_COLOURED = (2, 3, 5, 7)
_LEGEND = [
    ("prime", "prime"),
    *((f"crossed-{p}", f"crossed out by {p}") for p in _COLOURED),
    ("crossed-later", "crossed out by a larger prime"),
    ("standing", "still standing"),
]
_PRIME, _LATER, _STANDING = 0, len(_LEGEND) - 2, len(_LEGEND) - 1


class Sieved(Record):
    start: int
    count: Small
    first: int
    primes: list[int]
    crossed_by: list[Small]


class SieveReport(Report[SieveStep, Ending]):
    _window: Window | None = None
    _segment: Segment | None = None
    _survivors: Survivors | None = None
    _last: LastNumber | None = None
    _counted = 0
    _p = 0
    """The latest prime to cross anything out."""

    def __init__(self, n: int) -> None:
        super().__init__(n)
        self._crossed_by: dict[int, int] = {}

    def take(self, step: SieveStep) -> None:
        match step:
            case CrossedOut():
                self._p = step.p
                self._crossed_by |= dict.fromkeys(step.multiples, step.p)
            case Segment():
                self._segment = step
                self._counted += step.count
            case Window():
                self._window = step
            case Survivors():
                self._survivors = step
            case LastNumber():
                self._last = step

    def _standing(self, window: Window) -> list[int]:
        return [m for m in range(window.first, self.n + 1) if m not in self._crossed_by]

    def _class(self, m: int) -> int:
        if p := self._crossed_by.get(m):
            return _COLOURED.index(p) + 1 if p in _COLOURED else _LATER
        return _PRIME if self._survivors or m <= self._p else _STANDING

    def blocks(self) -> Iterator[Block]:
        if not (window := self._window):
            return
        n, standing = self.n, self._standing(window)
        if self._survivors:
            yield facts((f"Primes from {window.start:,} to {n:,}", f"{self._counted + len(standing):,}"))
        elif self._segment and not self._p:
            yield facts((f"Primes from {window.start:,} to {self._segment.last:,}", f"{self._counted:,}"))
        else:
            yield facts((f"Standing, from {window.first:,} on", len(standing)))
        first = window.first if window.first < 10**4 else max(window.first, n - 119)
        yield grid(f"The sieve from {first:,} to {n:,}", first, map(self._class, range(first, n + 1)), _LEGEND)
        if self._last:
            yield from said(self._last)
            title = f"List the {counted(len(standing), 'prime')} from {window.first:,} on"
            yield section(title, paragraph(", ".join(map(str, standing))))

    def evidence(self, ending: Ending) -> Iterator[Record]:
        if window := self._window:
            primes = self._standing(window)
            crossed_by = [self._crossed_by.get(m, 0) for m in range(window.first, self.n + 1)]
            yield Sieved(window.start, self._counted + len(primes), window.first, primes, crossed_by)
