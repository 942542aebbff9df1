"""A run that shows a step only when the student has supplied its values, and the last only after the verdict."""

from dataclasses import replace

from primality.core.errors import InputError
from primality.core.markup import number
from primality.core.verdict import Verdict
from primality.course.prompts import Prompt, prompts_for, working_for
from primality.messages import Feedback, Place, Quiz
from primality.running.player import Player
from primality.running.recording import Recording

_POINTS = (1.0, 0.5)
"""For a right answer at each try. After that it is shown."""
_FAR = 10**18


class Practice(Player):
    """The viewer can go as far as the steps that are cleared. The run keeps two ahead, to know which is the last."""

    def __init__(self, run: Recording) -> None:
        super().__init__(run, stepping=True)
        self._cleared = 0
        self._answered = 0
        """How many of the next step's questions are done with."""
        self._tries = 0
        self._points: list[float] = []
        self._feedback: Feedback | None = None

    @property
    def _count(self) -> int:
        self._clear()
        return self._stopped.position if self._stopped else self._cleared

    @property
    def at_end(self) -> bool:
        return super().at_end and (self._stopped is not None or self._cleared == self.run.count)

    @property
    def _behind(self) -> bool:
        return not self.run.ended and self.run.count < self._count + 2

    @property
    def wants_time(self) -> bool:
        return self._behind or self._looking_ahead(self._cleared)

    def _question(self) -> Prompt | Verdict | None:
        """What must be answered before the next step is shown."""
        run, following = self.run, self._cleared + 1
        if self._stopped or following > run.count:
            return None
        questions: list[Prompt | Verdict] = [*prompts_for(run[following].step, run.problem.n)]
        if following == run.count and run.value and run.problem.algorithm.verdicts:
            questions.append(run.value.verdict)
        return questions[self._answered] if self._answered < len(questions) else None

    def _clear(self) -> None:
        run = self.run
        while self._cleared < min(self._wanted, run.count - (not run.ended)) and not self._stopped:
            if self._question():
                self._wanted = self._cleared
                return
            self._cleared, self._answered = self._cleared + 1, 0

    def notice_step(self) -> None:
        self._clear()

    def seek(self, position: int) -> None:
        super().seek(position)
        if self._feedback and self._feedback["kind"] == "right":
            self._feedback = None

    def resume(self) -> None:
        """On to the next question."""
        self._wanted, self._feedback = _FAR, None

    def _skippable(self) -> None:
        return None

    def fraction(self) -> float:
        if self._stopped or self.at_end:
            return super().fraction()
        if self.run.completed:
            return self.position / self.run.count
        return min(0.99, self.run[self.position].fraction) if self.position else 0

    def place(self) -> Place:
        place = super().place()
        final = self._stopped is not None or (place.final and self._cleared == self.run.count)
        return replace(place, final=final, busy=self._behind)

    def guess(self, text: str | None) -> None:
        """None gives up on the question."""
        question = self._question()
        if question is None or self.position < self._cleared or self._behind:
            return
        try:
            right = text is not None and (
                text == question if isinstance(question, Verdict) else question.is_answered_by(text)
            )
        except InputError as error:
            self._feedback = {"kind": "again", "text": str(error)}
            return
        self._tries += 1
        if not right and text is not None and self._tries < len(_POINTS):
            self._feedback = {"kind": "again", "text": "Not yet. Try once more."}
            return
        self._points.append(_POINTS[self._tries - 1] if right else 0)
        self._feedback = self._told(question, right)
        self._answered, self._tries, self._wanted = self._answered + 1, 0, self._cleared + 1

    def _told(self, question: Prompt | Verdict, right: bool) -> Feedback:
        if isinstance(question, Verdict):
            verdict = question.replace("-", " ").replace("erh", "the ERH holds")
            text = "Right." if right else f"The verdict is “{verdict}”."
            return {"kind": "right" if right else "shown", "text": text}
        answer = f"{question.text} is {number(question.value)}."
        if right:
            return {"kind": "right", "text": f"Right: {answer}"}
        working = working_for(self.run.blocks_at(self._cleared + 1), self._answered)
        return {"kind": "shown", "text": f"The answer: {answer}", "working": working}

    def quiz(self) -> Quiz:
        question = self._question() if self.position == self._count and not self._behind else None
        return {
            "prompt": question.text if isinstance(question, Prompt) else None,
            "verdicts": list(self.run.problem.algorithm.verdicts) if isinstance(question, Verdict) else None,
            "feedback": self._feedback,
            "points": sum(self._points),
            "asked": len(self._points),
        }
