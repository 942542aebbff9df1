"""Runs the page's jobs in short slices, so that the worker keeps answering messages."""

import json
from dataclasses import dataclass
from time import perf_counter
from typing import Any

from primality.arithmetic import kernels
from primality.bridge.lists import choices
from primality.bridge.remote import RemoteBackend
from primality.bridge.task import Task
from primality.bridge.tasks import create_task
from primality.core.errors import InputError, NotLoadedError
from primality.core.generators import WAITING, Step
from primality.messages import Failed, FromJob, Reply, ToPython, Update
from primality.reading.expression import MistypedError
from primality.reading.lists.model import AmbiguousListError

_SLICE_SECONDS = 0.012
_BURST_SECONDS = 0.0005
_MOST_IN_BURST = 16
_UPDATE_SECONDS = 0.25
"""The page draws each update on a core that the run could use."""


@dataclass
class _Job:
    task: Task[Any, Any]
    paused: bool = False
    answered: bool = False
    waiting: bool = False
    news: bool = False
    """A kernel has answered since the job last said that it was waiting."""
    next_update: float = 0.0


def _message(error: Exception) -> str:
    if isinstance(error, InputError | NotLoadedError):
        return str(error)
    if isinstance(error, MemoryError):
        return "The browser ran out of memory for this. Try a smaller number or another test."
    return f"This is a fault in the workbench, not in your input ({type(error).__name__}: {error})."


def _failure(number: int, error: Exception) -> Failed:
    failed: Failed = {"type": "failed", "id": number, "message": _message(error)}
    if isinstance(error, AmbiguousListError):
        failed["choices"] = choices(error)
    if isinstance(error, MistypedError):
        failed["offers"] = list(error.offers)
    if isinstance(error, NotLoadedError):
        failed["retry"] = True
    return failed


class Scheduler:
    def __init__(self) -> None:
        self._backend = RemoteBackend(1)
        self._jobs: dict[int, _Job] = {}
        self._replies: list[FromJob] = []

    def exchange(self, text: str) -> str:
        """Take a list of messages, work for one slice, and say what to send on and whether to come back."""
        for message in json.loads(text):
            self._guarded(message.get("id"), self._receive, message)
        runnable = self._runnable()
        for number in runnable:
            self._guarded(number, self._run, number, _SLICE_SECONDS / len(runnable))
        reply: Reply = {"page": self._replies, "kernels": self._backend.outbox, "busy": bool(self._runnable())}
        self._replies, self._backend.outbox = [], []
        return json.dumps(reply, ensure_ascii=True, default=vars)

    def _runnable(self) -> list[int]:
        return [number for number, job in self._jobs.items() if not job.paused and not job.waiting]

    def _guarded(self, number: int | None, action: Any, *arguments: object) -> None:
        try:
            action(*arguments)
        except Exception as error:
            if number is None:
                raise
            if job := self._jobs.pop(number, None):
                job.task.driver.stop()
            self._replies.append(_failure(number, error))

    def _receive(self, message: ToPython) -> None:
        match message["type"]:
            case "configure":
                self._backend = RemoteBackend(message["threads"])
                kernels.install(self._backend if message["threads"] else kernels.Backend())
            case "answer" | "advance":
                if job := self._jobs.get(self._backend.receive(message) or 0):
                    job.waiting, job.news = False, True
            case "start":
                self._backend.job = message["id"]
                task = create_task(message["task"])
                self._jobs[message["id"]] = _Job(task, next_update=perf_counter() + _UPDATE_SECONDS)
            case "release":
                if job := self._jobs.pop(message["id"], None):
                    job.task.driver.stop()
                    self._backend.outbox.append({"type": "hold", "job": message["id"], "held": False})
            case "command":
                if job := self._jobs.get(message["id"]):
                    job.task.obey(message["command"])
                    job.next_update = 0
                    self._report(message["id"])

    def _report(self, number: int) -> None:
        """Pause the job or let it go on, as its task wants, and tell the page what is due."""
        job, began = self._jobs[number], perf_counter()
        task, driver = job.task, job.task.driver
        if job.paused == task.wants_time:
            job.paused, job.waiting, job.next_update = not job.paused, False, 0
            self._backend.outbox.append({"type": "hold", "job": number, "held": job.paused and not driver.ended})
        if job.paused:
            driver.pause()
        if task.has_answer and not job.answered:
            job.answered = True
            last = self._update(number) if task.stays else None
            self._replies.append(
                {"type": "done", "id": number, "seconds": driver.seconds, "answer": task.answer(), "update": last}
            )
            if not task.stays:
                del self._jobs[number]
        elif began >= job.next_update:
            self._replies.append(self._update(number))
            # However large the report has grown, redrawing it may take only a tenth of the time.
            job.next_update = perf_counter() + max(_UPDATE_SECONDS, 10 * (perf_counter() - began))

    def _update(self, number: int) -> Update:
        job = self._jobs[number]
        task, driver = job.task, job.task.driver
        return {
            "type": "update",
            "id": number,
            "fraction": task.fraction,
            "note": driver.note,
            "seconds": driver.seconds,
            "left": driver.seconds_left,
            "paused": job.paused,
            "news": task.news(),
        }

    def _run(self, number: int, seconds: float) -> None:
        job = self._jobs[number]
        task, backend = job.task, self._backend
        backend.job = number
        deadline = perf_counter() + seconds
        burst, before = 1, 0.0
        while (now := perf_counter()) < deadline and not job.waiting and task.wants_time:
            # A step can take less time than a look at the clock, so quick ones that nobody is waiting for go together.
            burst, before = min(2 * burst, _MOST_IN_BURST) if now - before < _BURST_SECONDS else 1, now
            event = task.driver.advance_past_steps(burst if task.ignores_steps else 1)
            if event is WAITING:
                job.waiting, job.news = not job.news, False
            elif isinstance(event, Step):
                task.take(event)
            elif event is None:
                task = job.task = task.successor()
            if backend.outbox and len(backend.outbox) >= backend.width:
                break  # the threads should not sit idle for the rest of the slice
        self._report(number)
