"""Where the viewer is in a run, and how far the run has to go for that."""

from itertools import takewhile

from primality.algorithms.entry import Outcome
from primality.messages import Command, Place
from primality.reports.blocks import Block
from primality.reports.changes import mark_new
from primality.running.recording import Recording

_FIRST_LOOK_SECONDS = 1.5  # enough for a hand-sized run on a slow device
_LOOK_SECONDS = 0.05
_WORTH_SKIPPING = 4


class Player:
    """The run may be a little ahead of the viewer. A short one is then over, so its steps can be counted."""

    def __init__(self, run: Recording, stepping: bool) -> None:
        self.run = run
        self.following = not stepping
        self._wanted = 1
        self._skipping: str | None = None
        self._look_until = _FIRST_LOOK_SECONDS
        self._stopped: Place | None = None
        self._live: list[Block] = []

    @property
    def _count(self) -> int:
        return self._stopped.position if self._stopped else self.run.count

    @property
    def position(self) -> int:
        return self._count if self.following else min(self._wanted, self._count)

    @property
    def at_end(self) -> bool:
        return self.run.ended and self.position == self._count

    @property
    def wants_time(self) -> bool:
        """Whether the run should be advanced."""
        run = self.run
        if run.ended:
            return False
        if self.following or self._skipping or run.count < self._wanted:
            return True
        return self._looking_ahead(self._wanted)

    def _looking_ahead(self, position: int) -> bool:
        run = self.run
        return not run.ended and run.seconds < self._look_until and run.count < position + run.room // 2

    def notice_step(self) -> None:
        """The run has taken another step, while it was not being followed at full speed."""
        count = self.run.count
        if self._skipping and self._skipping in self.run[count].step.repeats:
            self._wanted = count
        elif self._skipping or count == self._wanted:
            self._skipping = None
            self._look_ahead()

    def _look_ahead(self) -> None:
        self._look_until = max(self._look_until, self.run.seconds + _LOOK_SECONDS)

    def seek(self, position: int) -> None:
        """Go to a step that is kept, or to the one after the latest."""
        forward = position > self.position
        self._wanted = self.run.nearest(max(1, min(position, self._count + 1)), forward)
        self.following, self._skipping = False, None
        if forward:
            self._look_ahead()

    def pause(self) -> None:
        self._wanted, self._look_until = self.position, 0
        self.following, self._skipping = False, None

    def resume(self) -> None:
        self.following, self._skipping = True, None

    def stop(self) -> None:
        """End the run where the viewer is, however far ahead it was."""
        self._stopped = self._stopped or self.place()
        self.run.stop()

    def _run_of(self, repetition: str) -> list[int]:
        """The kept steps ahead that go on with the repetition."""
        ahead = range(self.position + 1, self._count + 1)
        room, resumed = self.run.room, self.run.room + self.run.dropped + 1
        kept = [*range(ahead.start, min(ahead.stop, room + 1)), *range(max(ahead.start, resumed), ahead.stop)]
        return list(takewhile(lambda position: repetition in self.run[position].step.repeats, kept))

    def _skippable(self) -> str | None:
        """The innermost repetition ahead that is long, or else the outermost if it has more than one step left."""
        if self.at_end or self._count == 0:
            return None
        repeats = self.run[self.run.nearest(min(self.position + 1, self._count), True)].step.repeats
        for repetition in repeats:
            ahead = self._run_of(repetition)
            endless = not self.run.ended and (ahead or [self.position])[-1] == self._count
            if endless or len(ahead) >= (2 if repetition == repeats[-1] else _WORTH_SKIPPING):
                return repetition
        return None

    def skip(self) -> None:
        """Go to the last step of the repetition."""
        if repetition := self._skippable():
            self.seek((self._run_of(repetition) or [self.position])[-1])
            self._skipping = repetition if self._wanted == self._count and not self.run.ended else None

    def fraction(self) -> float:
        run, position = self.run, self.position
        if self._stopped:
            return self._stopped.fraction * (position / self._count if self._count else 1)
        if run.completed:
            return position / self._count if self._count else 1
        return min(0.99, run.fraction if position == self._count else run[max(1, position)].fraction)

    def place(self) -> Place:
        run, count = self.run, self._count
        busy = not (run.ended or self.following) and (self._skipping is not None or self._wanted > count)
        gap = (run.room, run.dropped if count > run.room else 0)
        skip = self._skipping or (None if self.following else self._skippable())
        return Place(self.position, count, run.ended, gap, self.following, busy, self.fraction(), skip)

    def blocks(self) -> list[Block]:
        """The report where the viewer is. At full speed, what is new is what has come since the last call."""
        if not self.following:
            return self.run.blocks_at(self.position)
        if self._count < self.run.count:
            return self.run.blocks_at(self._count)
        if self.run.ended:
            return self.run.report.illustrated()
        blocks = list(self.run.report.blocks())
        mark_new(blocks, self._live)
        self._live = blocks
        return blocks

    def obey(self, command: Command) -> None:
        match command["type"]:
            case "step":
                self.seek(self.position + 1)
            case "back":
                self.seek(self.position - 1)
            case "seek":
                self.seek(command["position"])
            case "skip":
                self.skip()
            case "pause":
                self.pause()
            case "resume":
                self.resume()
            case "stop":
                self.stop()

    @property
    def complete(self) -> bool:
        return self.run.completed and not self._stopped

    def result(self) -> Outcome:
        stopped = self._stopped
        outcome: Outcome = self.run.left_at(stopped.position, stopped.fraction) if stopped else self.run.result()
        return outcome
