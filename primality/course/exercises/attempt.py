"""A student's way through an exercise. It follows from their tries alone, so it can be stored, and marked afresh."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any

from primality.asking.forms import Residue, Whole
from primality.asking.script import Line, Prompt
from primality.core.errors import InputError
from primality.core.markup import number
from primality.course.exercises.exercise import Exercise
from primality.messages import Answers, Feedback, WorkLine

_MOST_READ = 10
"""Of the tries that a file has under one key. The page stores only those that count."""


def points_at(count: int) -> float:
    """For a right answer at this try."""
    return 1.0 if count == 1 else 0.5


@dataclass
class Turn:
    """A question, with the tries that it has had."""

    question: Prompt
    allowed: int
    tries: list[str | None] = field(default_factory=list)
    """None is for "Show me"."""
    points: float | None = None
    """Once it is done with."""

    def add(self, text: str | None, right: bool) -> None:
        self.tries.append(text)
        if right or text is None or len(self.tries) == self.allowed:
            self.points = points_at(len(self.tries)) if right else 0

    def join(self, others: Sequence["Turn"]) -> None:
        """Takes over the tries that the same question had in several places. The best that is done with stands."""
        if done := [other for other in others if other.points is not None]:
            best = max(done, key=lambda other: other.points or 0)
            self.tries, self.points = [*best.tries], best.points
        for text in (text for other in others for text in other.tries):
            if self.points is None and text is not None and text not in self.tries and not self._respells(text):
                self.add(text, False)

    def _respells(self, text: str) -> bool:
        try:
            return self.repeats(self.question.form.read(text))
        except InputError:
            return False

    def repeats(self, guess: object) -> bool:
        for earlier in self.tries:
            with suppress(InputError):
                if earlier is not None and self.question.form.read(earlier) == guess:
                    return True
        return False


def _hint(question: Prompt, guess: Any, before: Sequence[int]) -> str:
    """`before` has the value in the line before."""
    form = question.form
    if said := form.hint(guess):
        return said
    if not isinstance(question.hint, str):
        return question.hint(guess)
    if isinstance(form, Whole):
        if any(abs(value) > 1 and form.is_same(guess, value) for value in before):
            return "That is the value in the line before. This question goes one step further."
        if abs(form.value or 0) > 1 and form.is_same(-guess, form.value or 0):
            return "Check the sign."
    if question.hint:
        return question.hint
    if isinstance(form, Residue):
        return f"Check each step, and reduce modulo {number(form.modulus)} as you go."
    return "Work it out again in small steps, and check each number that you copied."


class Attempt:
    """Each question is marked by itself, so one that is left out scores 0 and spoils no other."""

    def __init__(self, exercise: Exercise, answers: Answers) -> None:
        self.exercise, self._answers = exercise, answers
        self.turns = [
            Turn(question, 1 if question.form.tries == 1 else exercise.tries) for question in exercise.questions
        ]
        for turn in self.turns:
            for text in answers.get("tries", {}).get(turn.question.key, [])[:_MOST_READ]:
                with suppress(InputError):
                    if turn.points is None:
                        self._take(turn, text)

    def _take(self, turn: Turn, text: str | None) -> Any:
        """Gives the guess as it was read. Raises if it is no answer, or an unfinished one."""
        if text is None:
            turn.add(None, False)
            return None
        guess = turn.question.form.read(text)
        if (right := turn.question.form.is_right(guess)) or not turn.repeats(guess):
            self.count(turn, text, guess, right)
        return guess

    @property
    def answers(self) -> Answers:
        """What is stored. Tries at questions that are not among these are kept too."""
        tries = {turn.question.key: turn.tries for turn in self.turns if turn.tries}
        return {"asked": self.exercise.fingerprint, "tries": self._answers.get("tries", {}) | tries}

    @property
    def was_asked_otherwise(self) -> bool:
        """The tries that it was given are from other questions than this exercise has."""
        return bool(self._answers.get("tries")) and self._answers.get("asked") != self.exercise.fingerprint

    @property
    def turn(self) -> Turn | None:
        return next((turn for turn in self.turns if turn.points is None), None)

    @property
    def number(self) -> int | None:
        """That of the question whose turn it is, from 1."""
        return next((i for i, turn in enumerate(self.turns, 1) if turn.points is None), None)

    @property
    def points(self) -> list[float]:
        return [turn.points for turn in self.turns if turn.points is not None]

    @property
    def share(self) -> Fraction:
        return Fraction(sum(self.points)) / len(self.turns)

    def count(self, turn: Turn, text: str, guess: Any, right: bool) -> None:
        turn.add(text, right)

    def guess(self, text: str | None) -> Feedback | None:
        """None gives up on the question."""
        if not (turn := self.turn):
            return None
        question, tries = turn.question, len(turn.tries)
        before = [line.form.numbers for line in self._lines_so_far() if isinstance(line, Prompt)]
        try:
            guess = self._take(turn, text)
        except InputError as error:
            return {"kind": "again", "text": str(error)}
        if turn.points:
            return {"kind": "right", "text": "Right."}
        hint = "" if text is None else _hint(question, guess, before[-1] if before else ())
        if turn.points is None:
            again = " The same answer again costs no try." * (len(turn.tries) == tries)
            return {"kind": "again", "text": f"Not yet. {hint}{again}"}
        answer = f"The answer: {question.text} is {question.form.shown}."
        why = f" {hint}" if hint and turn.allowed == 1 else ""
        return {"kind": "shown", "text": answer + why, "working": question.working}

    def _lines_so_far(self) -> Sequence[Line]:
        lines, places = self.exercise.lines, zip(self.exercise.asked, self.turns, strict=True)
        return lines[: next((i for i, turn in places if turn.points is None), len(lines))]

    def work(self) -> Iterator[WorkLine]:
        """Everything before the question."""
        points = {i: turn.points for i, turn in zip(self.exercise.asked, self.turns, strict=True)}
        for i, line in enumerate(self._lines_so_far()):
            value = line.form.shown if isinstance(line, Prompt) else None
            yield {"text": line.text, "value": value, "points": points.get(i)}
