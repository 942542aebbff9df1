"""Builds an exercise as version 1 did, and replays guesses that are stored by position."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Any

from primality.algorithms.exercise import Replay, recipe_of
from primality.asking.forms import Residue, Whole
from primality.asking.script import Fact, Line, Prompt
from primality.core.errors import InputError
from primality.core.generators import TICK, Quiet
from primality.core.markup import number
from primality.course.exercises import replaying
from primality.course.exercises.attempt import Attempt, Turn
from primality.course.exercises.choosing import gives_away
from primality.course.exercises.exercise import Exercise, without_reason
from primality.course.exercises.metering import Limits
from primality.course.exercises.statement import options_of, statement
from primality.course.version1 import lines as old
from primality.course.version1.choosing import choose, numbers_in
from primality.course.version1.drawing import with_bases
from primality.course.version1.finals import finals
from primality.course.version1.notes import Notes
from primality.course.version1.prompts import Asked
from primality.messages import Answers, Typed

LIMITS = Limits(most=200, patience=2)
"""Sheets were set before there were any, so these refuse only what hardly anyone could have done."""
_TRIES = 2
_MOST_READ = 100
"""Of the guesses in a file. The page stored only those that counted, which are at most 20."""
_NOT_STATED = ("seed", "rounds", "budget", "timeout", "bases", "all_bases")


@dataclass(frozen=True, kw_only=True)
class OldExercise(Exercise):
    judges: Sequence[Asked]
    """One for each question."""


def _stated(case: Typed, replay: Replay) -> str:
    """The numbers that its statement had."""
    if replay.written:
        return replay.written
    bases = replay.settings.get("bases") or []
    listed = [len(bases), *bases[:3], bases[-1]] if len(bases) > 12 else bases
    given = options_of(case, replay)
    typed = (str(given.get(each.name) or "") for each in replay.algorithm.options if each.name not in _NOT_STATED)
    return " ".join([*map(number, (replay.n, *listed)), *typed])


def _as_data(line: old.Line) -> Line:
    if isinstance(line, str):
        return Fact("$it", it=line)
    form = Residue(line.value, line.modulus) if line.modulus else Whole(line.value)
    prompt, text = line.like or Prompt("", {}, form, ""), line.text
    if (line.kind, line.value) == ("compared sign", 0):  # its words had the root in them
        text = "the sign of n − x^{p}, as −1, 0 or 1, where x is the whole number nearest to this root"
    return replace(prompt, name=line.kind, rule=line.rule).worded("$it", it=text)


def _is_too_soon(lines: list[old.Line], i: int, asked: list[int], last: Sequence[Prompt]) -> bool:
    """Whether a line that is not asked for shows a final answer. A fact stays if the next question needs it."""
    if isinstance(line := lines[i], str):
        return i + 1 not in asked and gives_away(numbers_in(line), last)
    return i not in asked and gives_away([*numbers_in(line.text), line.value or 0], last)


def build(case: Typed, final_only: bool) -> Quiet[OldExercise]:
    problem = yield from replaying.problem_for(case, LIMITS, with_bases)
    replay = yield from replaying.replay(problem, LIMITS)
    last = [without_reason(final) for final in recipe_of(problem.algorithm).finals(replay)]
    notes, judges = Notes(problem.n), finals(replay)
    for step in () if final_only else replay.steps:
        notes.take(step)
        yield TICK
    lines = notes.lines()
    if lines and isinstance(line := lines[-1], Asked) and problem.algorithm.kind == "Working":
        lines = lines[:-1] if line.value == judges[0].value else lines  # the final question stands in for it
    asked = choose(_stated(case, replay), lines, judges)
    places = [i for i in range(len(lines)) if not _is_too_soon(lines, i, asked, last)]
    return OldExercise(
        problem,
        statement(case, replay),
        [*(_as_data(lines[i]) for i in places), *last],
        [*map(places.index, asked), *range(len(places), len(places) + len(last))],
        len(last),
        LIMITS,
        judges=[*(line for i in asked if isinstance(line := lines[i], Asked)), *judges],
    )


class OldAttempt(Attempt):
    """A new guess is read as in any exercise. It is then stored in a spelling that the old rules judge alike."""

    def __init__(self, exercise: OldExercise, answers: Answers) -> None:
        super().__init__(exercise, {})
        self.turns = [Turn(question, _TRIES) for question in exercise.questions]
        self._judges = exercise.judges
        for text in answers.get("guesses", [])[:_MOST_READ]:
            if turn := self.turn:
                with suppress(InputError):
                    turn.add(text, text is not None and self._accepts(text))

    def _accepts(self, text: str) -> bool:
        return self._judges[len(self.points)].accepts(text)

    @property
    def answers(self) -> Answers:
        return {"guesses": [text for turn in self.turns for text in turn.tries]}

    def count(self, turn: Turn, text: str, guess: Any, right: bool) -> None:
        plainly = turn.question.form.answer if right else number(guess) if isinstance(guess, int) else text
        for spelling in (text, plainly):
            with suppress(InputError):
                if self._accepts(spelling) == right:
                    turn.add(spelling, right)
                    return
        turn.add(text, self._accepts(text))
