"""The things that the page can ask for. Each wraps a work, and words its progress and its answer."""

from collections.abc import Callable

from primality.algorithms.testing.result import reason
from primality.algorithms.verdict import Verdict
from primality.bridge import asides
from primality.bridge.inspection import inspect
from primality.bridge.kit import from_course
from primality.bridge.lists import content_of, preview, settings_of
from primality.bridge.task import Message, Task
from primality.bridge.watch import Watch, listings
from primality.certificates import formats
from primality.certificates.verifier import check
from primality.core.digits import to_decimal
from primality.core.errors import InputError, quoted
from primality.core.generators import Step, Work, done
from primality.experiments.experiment import Row
from primality.experiments.export import CsvWriter
from primality.experiments.liars.one_base import explain_base
from primality.experiments.lists import ListRow, run_entries
from primality.experiments.views import VIEWS
from primality.reading.lists import read_list
from primality.reading.numbers import read_number
from primality.reading.options import SEED, read_options
from primality.reading.text import decode
from primality.reports.blocks import paragraph
from primality.reports.verification import verification_report, verification_sentence
from primality.running.driver import Driver
from primality.running.problem import fresh_seed


class _Table(Task):
    """Collects rows, and sends on the CSV of those that are new."""

    def __init__(self, work: Work[None]) -> None:
        super().__init__(Driver(work))
        self._writer = CsvWriter()
        self._csv: list[str] = []

    def update(self) -> Message:
        csv, self._csv = "".join(self._csv), []
        return {"csv": csv}

    def answer(self) -> Message:
        return {**self.update(), "complete": self.driver.completed}


class _Lab(_Table):
    def __init__(self, request: Message) -> None:
        if request["view"] not in VIEWS:
            raise InputError(f"There is no experiment {quoted(request['view'])}.")
        self._view = VIEWS[request["view"]]
        self._settings = read_options(self._view.options, request["options"])
        if self._settings.get(SEED.name, 0) is None:
            self._settings[SEED.name] = fresh_seed()
        self._rows: list[Row] = []
        super().__init__(self._view.start(self._settings)._work)

    def take(self, step: Step) -> None:
        if isinstance(step, Row):
            if self._rows and type(step) is not type(self._rows[-1]):
                # A summary row gives way to the detailed ones; it was never sent on its own.
                self._writer, self._csv = CsvWriter(), []
            self._rows.append(step)
            self._csv.append(self._writer.write(step))

    def update(self) -> Message:
        blocks = list(self._view.show(self._rows, self._settings)) if self._rows else []
        return {**(super().update() if len(self._rows) > 1 or self.driver.ended else {}), "blocks": blocks}

    def answer(self) -> Message:
        answer = super().answer()
        if not self._rows and answer["complete"]:
            answer["blocks"] = [paragraph("There are none in this range.")]
        return {
            **answer,
            "seed": to_decimal(self._settings[SEED.name]) if SEED.name in self._settings else None,
        }


class _List(_Table):
    def __init__(self, request: Message) -> None:
        self._notes: list[str] = []
        self._rows: list[list[object]] = []
        super().__init__(self._work(request))

    def _work(self, request: Message) -> Work[None]:
        numbers = yield from read_list(content_of(request), **settings_of(request))
        self._notes = numbers.notes
        yield from run_entries(numbers, request["algorithm"], request["options"])

    def take(self, step: Step) -> None:
        if isinstance(step, ListRow):
            self._csv.append(self._writer.write(step))
            shown = step.input if len(step.input) <= 60 else f"{step.input[:40]}…{step.input[-10:]}"
            if step.result is None:
                self._rows.append([step.line, shown, "error", step.error])
            else:
                result = step.result
                whole = [step.input] if result.verdict is Verdict.COMPOSITE and shown != step.input else []
                self._rows.append([step.line, shown, result.verdict.value, reason(result), *whole])

    def update(self) -> Message:
        rows, self._rows = self._rows, []
        return {**super().update(), "rows": rows, "notes": self._notes}


def _verify(request: Message) -> Work[Message]:
    content = content_of(request)
    formats.check_size(len(content))
    certificate = yield from formats.read(decode(content) if isinstance(content, bytes) else content)
    verification = yield from check(certificate, read_number(request["n"]) if request["n"].strip() else None)
    return {
        "valid": verification.valid,
        "sentence": verification_sentence(verification),
        "blocks": (yield from verification_report(verification)),
    }


_TASKS: dict[str, Callable[[Message], Task]] = {
    "test": Watch,
    "source": lambda request: Task(Driver(done(listings(request)))),
    "explain": asides.explain,
    "factor": asides.factor,
    "write": asides.write,
    "course": lambda request: Task(Driver(from_course(request, f"page.{request['what']}")(request))),
    "lab": _Lab,
    "list": _List,
    "preview": lambda request: Task(Driver(preview(request))),
    "verify": lambda request: Task(Driver(_verify(request))),
    "inspect": lambda request: Task(Driver(done(inspect(request["n"], request["algorithm"], request["options"])))),
    "base": lambda request: Task(Driver(explain_base(read_number(request["n"]), request["base"]))),
}


def create_task(request: Message) -> Task:
    return _TASKS[request["kind"]](request)
