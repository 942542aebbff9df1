"""The lines of an exercise, gathered from the steps of a run of any length."""

from collections import deque
from dataclasses import replace
from typing import Any

from primality.algorithms.testing.classical.n_minus_one.steps import BaseFails
from primality.algorithms.testing.probable.miller_rabin.steps import ChainPasses
from primality.core.generators import Step
from primality.course.version1.asks import fields_of
from primality.course.version1.lines import Line, lines_of
from primality.course.version1.prompts import Asked
from primality.reports.report import Kept

_FIRST, _LAST = 60, 30
_AFTER_A_GAP = 4
"""So many lines may build on those that were left out."""


class Notes:
    def __init__(self, n: int) -> None:
        self._known: dict[str, Any] = {"n": n}
        self._kept = Kept[Line](_FIRST, _LAST)
        self._recent = deque[object](maxlen=40)
        self._detour: list[Line] | None = None

    def take(self, step: Step) -> None:
        """An n − 1 test gives the strong test to each base that fails. That is left out unless it finds something."""
        if isinstance(step, BaseFails):
            self._detour = []
        for line in lines_of(step, self._known):
            (self._add if self._detour is None else self._detour.append)(line)
        if isinstance(step, ChainPasses):
            self._detour = None
        self._known |= fields_of(step)

    def _add(self, line: Line) -> None:
        if (said := line if isinstance(line, str) else (line.text, line.value)) not in self._recent:
            self._kept.add(line)
            self._recent.append(said)

    def lines(self) -> list[Line]:
        lines = self._kept.items
        if self._kept.omitted:
            after = slice(_FIRST, _FIRST + _AFTER_A_GAP)
            given = (replace(line, fair=False) if isinstance(line, Asked) else line for line in lines[after])
            lines[after] = ["The work goes on in the same way for a while.", *given]
        return [*lines, *(self._detour or ())]
