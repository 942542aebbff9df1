"""The task of one test, working or factorisation, which the page can move through."""

from contextlib import suppress
from typing import Any

from primality.algorithms.catalogue import fetch
from primality.algorithms.entry import Outcome
from primality.algorithms.testing.result import Result
from primality.bridge.task import Prepared, Task
from primality.core.errors import InputError
from primality.core.generators import Quiet, Step
from primality.messages import Command, Listing, Picture, SourceRequest, WatchAnswer, WatchNews, WatchRequest
from primality.reading.options import SEED
from primality.running import source
from primality.running.player import Player
from primality.running.problem import Problem, as_asked, as_typed, to_test
from primality.running.recording import Recording
from primality.running.saving import Saved, read_saved

_SAVING_SECONDS = 2


class Watch(Task[WatchNews, WatchAnswer]):
    stays = True

    def __init__(self, player: Player, respelt: int | None) -> None:
        run = player.run
        seed = run.problem.settings.get(SEED.name)
        self._seed, self._respelt = None if seed is None else str(seed), respelt
        self._save_at = run.seconds + _SAVING_SECONDS
        super().__init__(run)
        self._player = player
        self._drawn: tuple[int, bool] | None = None
        self._answered = False

    @property
    def wants_time(self) -> bool:
        return not self.driver.ended if self._player.following else self._player.wants_time

    @property
    def ignores_steps(self) -> bool:
        return self._player.following

    @property
    def has_answer(self) -> bool:
        return self._player.at_end

    @property
    def fraction(self) -> float:
        return self._player.fraction()

    def take(self, step: Step) -> None:
        if not self._player.following:
            self._player.notice_step()

    def obey(self, command: Command) -> None:
        if command["type"] != "stop" or not self._answered:
            self._player.obey(command)

    def _picture(self) -> Picture:
        player = self._player
        moment = player.run[player.position] if player.position else None
        return {
            "blocks": player.blocks(),
            "says": moment.step.says() if moment else "",
            "site": source.site_of(moment) if moment else None,
        }

    def news(self) -> WatchNews:
        run, place = self._player.run, self._player.place()
        news: WatchNews = {"algorithm": run.problem.algorithm.id, "seed": self._seed, "place": place}
        if self._respelt is not None:
            news["respelt"] = self._respelt
        due = run.seconds >= self._save_at or (not self.wants_time and run.seconds > _SAVING_SECONDS)
        if due and not run.completed and (saved := run.save()):
            news["saved"], self._save_at = saved.dumps(), run.seconds + _SAVING_SECONDS
        if (shows := (place.position, place.following and place.final)) != self._drawn:
            self._drawn, news["picture"] = shows, self._picture()
        return news

    def _sentence(self, outcome: Outcome) -> str:
        """The steps on show may already have settled n, so a test that was stopped claims nothing about n."""
        if isinstance(outcome, Result) and outcome.evidence.get("reason") == "stopped":
            return f"The run was stopped {outcome.evidence['percent']}% of the way through, before it gave its verdict."
        return outcome._headline()

    def answer(self) -> WatchAnswer:
        self._answered = True
        outcome = self._player.result()
        document, (certificate, suggestion, factors) = outcome.to_json(), outcome._sequel()
        return {
            "sentence": self._sentence(outcome),
            "result": document,
            "n": document.get("n", self._player.run.problem.typed),
            "complete": self._player.complete,
            "verdict": outcome._verdict(),
            "seed": document.get("seed"),
            "certificates": {name: certificate.dumps(name) for name in certificate.formats} if certificate else {},
            "suggestion": suggestion,
            "factors": factors,
        }


def _saved(request: WatchRequest) -> Saved | None:
    try:
        return read_saved(request["saved"]) if "saved" in request else None
    except InputError:
        raise InputError(
            "What was saved of this run is damaged, or comes from a later release, so it is not used. "
            "Press “Forget it”, and then Run to start afresh."
        ) from None


def _respelt(problem: Problem[Any], others: list[str]) -> tuple[int, Saved] | None:
    for i, text in enumerate(others):
        with suppress(InputError):
            saved = read_saved(text)
            saved.require(problem.algorithm.id, problem.n, problem.bases)
            return i, saved
    return None


def _player_for(request: WatchRequest) -> Quiet[tuple[Player, int | None]]:
    subject, saved, index = request["subject"], _saved(request), None
    if isinstance(subject, str):
        problem = as_asked(subject)
    else:
        by = subject.get("factoring")
        problem = yield from as_typed(subject["n"], subject["algorithm"], subject["options"], saved, by)
        if not saved and (found := _respelt(problem, request.get("others", []))):
            index, problem = found[0], to_test(problem.n, subject["algorithm"], subject["options"], found[1])
    return Player(Recording(problem), request["stepping"]), index


def watch(request: WatchRequest) -> Task[WatchNews | None, WatchAnswer]:
    task = Prepared(_player_for(request), lambda made: Watch(*made))
    task.driver.advance()  # most numbers are there at once
    return task.successor()


def listings(request: SourceRequest) -> Quiet[list[Listing]]:
    algorithm = yield from fetch(request["algorithm"])
    paths = [*source.paths_of(algorithm), *request["also"]]
    return [source.listing(path) for path in dict.fromkeys(paths)]
