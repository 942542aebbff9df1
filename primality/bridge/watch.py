"""The task of one test on one number, which the page can move through."""

from dataclasses import asdict

from primality.algorithms.catalogue import find
from primality.bridge.kit import from_course
from primality.bridge.task import Message, Task
from primality.core.generators import Step
from primality.reading.numbers import read_number
from primality.running import source
from primality.running.player import Player
from primality.running.problem import to_test
from primality.running.recording import Recording
from primality.running.saving import read_saved

_SAVING_SECONDS = 2


class Watch(Task):
    stays = True

    def __init__(self, request: Message) -> None:
        saved = read_saved(request["saved"]) if "saved" in request else None
        run = Recording(to_test(read_number(request["n"]), request["algorithm"], request["options"], saved))
        self._save_at = run.seconds + _SAVING_SECONDS
        super().__init__(run)
        predict = "kit" in request
        self._player: Player = (
            from_course(request, "practice.Practice")(run) if predict else Player(run, request.get("stepping", False))
        )
        self._drawn: tuple[int, bool] | None = None
        self._answered = False

    @property
    def wants_time(self) -> bool:
        return not self.driver.ended if self._player.following else self._player.wants_time

    @property
    def has_answer(self) -> bool:
        return self._player.at_end

    def take(self, step: Step) -> None:
        if not self._player.following:
            self._player.notice_step()

    def obey(self, command: Message) -> None:
        player = self._player
        match command["type"]:
            case "step":
                player.seek(player.position + 1)
            case "back":
                player.seek(player.position - 1)
            case "seek":
                player.seek(command["position"])
            case "skip":
                player.skip()
            case "pause":
                player.pause()
            case "resume":
                player.resume()
            case "stop" if not self._answered:
                player.stop()
            case _:
                player.obey(command)

    def _picture(self) -> Message:
        player = self._player
        moment = player.run[player.position] if player.position else None
        return {
            "blocks": player.blocks(),
            "says": moment.step.says() if moment else "",
            "site": asdict(source.site_of(moment)) if moment else None,
        }

    def update(self) -> Message:
        """The picture is sent only when it has changed."""
        place = self._player.place()
        state = {"fraction": place.fraction, "place": asdict(place), **self._player.extras()}
        run = self._player.run
        due = run.seconds >= self._save_at or (not self.wants_time and run.seconds > _SAVING_SECONDS)
        if due and not run.completed and (saved := run.save()):
            state["saved"], self._save_at = saved.dumps(), run.seconds + _SAVING_SECONDS
        shows = (place.position, place.following and place.final)
        if shows == self._drawn:
            return state
        self._drawn = shows
        return {**state, "picture": self._picture()}

    def answer(self) -> Message:
        self._answered = True
        result = self._player.result()
        certificate = result._sequel().certificate
        return {
            "result": result.to_json(),
            "sentence": result._document()[0],
            "certificates": {name: certificate.dumps(name) for name in certificate.formats} if certificate else {},
        }


def listings(request: Message) -> list[Message]:
    """A test's source, and one more file if a step has come from elsewhere."""
    paths = [*source.paths_of(find(request["algorithm"])), *request["also"]]
    return [asdict(source.listing(path)) for path in dict.fromkeys(paths)]
