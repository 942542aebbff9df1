"""What the page can ask for beside a result: the working of a value, the factors, and a report as text."""

from primality.algorithms.workings.expressions import read_question
from primality.bridge.task import Message, Task
from primality.core.generators import Quiet, done
from primality.reading.numbers import read_number
from primality.reports.formats.written import FORMATS
from primality.reports.question import Question
from primality.running.factors import Factoring
from primality.running.run import Driver

_FACTORING_SECONDS = 300


def _worked_out(question: Question) -> Quiet[Message]:
    answer = yield from question.work()
    return {"sentence": answer.sentence, "blocks": answer.blocks}


def explain(request: Message) -> Task:
    question = Question.decode(request["question"]) if "question" in request else read_question(request["expression"])
    return Task(Driver(_worked_out(question)))


def write(request: Message) -> Task:
    return Task(Driver(done(FORMATS[request["format"]]((request["sentence"], request["blocks"])))))


class Factor(Task):
    """Its budget is generous, because the user has Stop."""

    def __init__(self, request: Message) -> None:
        self._factoring = Factoring(
            read_number(request["n"]), _FACTORING_SECONDS, [*map(read_number, request["hints"])]
        )
        super().__init__(self._factoring)

    def update(self) -> Message:
        sentence, blocks = self._factoring.result()._document()
        return {"sentence": sentence, "blocks": blocks}

    def answer(self) -> Message:
        return self.update()
