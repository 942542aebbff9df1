"""What the page can ask for beside a result: the working of a value, the factors, and a report as text."""

from typing import Any

from primality.algorithms.catalogue import FACTOR
from primality.bridge.task import Message, Task
from primality.core.generators import done
from primality.reading.numbers import read_number
from primality.reports.formats.written import FORMATS
from primality.running.driver import Driver
from primality.running.problem import Problem, as_asked, to_explain
from primality.running.run import Run


class _Aside(Task):
    def __init__(self, problem: Problem[Any]) -> None:
        self._run = Run(problem)
        super().__init__(self._run)

    def update(self) -> Message:
        return self.answer() if self._run.problem.algorithm is FACTOR else {}

    def answer(self) -> Message:
        sentence, blocks = self._run.result()._document()
        return {"sentence": sentence, "blocks": blocks}


def explain(request: Message) -> Task:
    return _Aside(as_asked(request["question"]) if "question" in request else to_explain(request["expression"]))


def factor(request: Message) -> Task:
    return _Aside(Problem(FACTOR, [*map(read_number, [request["n"], *request["hints"]])]))


def write(request: Message) -> Task:
    return Task(Driver(done(FORMATS[request["format"]]((request["sentence"], request["blocks"])))))
