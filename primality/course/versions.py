"""An exercise and an attempt at it, by the rules of the version of the sheet that sets it."""

from collections.abc import Sequence
from dataclasses import replace

from primality.core.generators import Quiet
from primality.course.exercises.attempt import Attempt
from primality.course.exercises.exercise import LIMITS, NO_LIMITS, Exercise, remembered, script
from primality.course.version1 import exercise as version1
from primality.messages import Answers, Setting


def build(setting: Setting) -> Quiet[Exercise]:
    case, final_only = setting["case"], setting["final_only"]
    if setting.get("version") == 1:
        return (yield from remembered(setting, lambda: version1.build(case, final_only)))
    whole = yield from script(case, LIMITS if "version" in setting else NO_LIMITS)
    exercise = whole.finals_only() if final_only else whole.exercise(setting.get("most"))
    return replace(exercise, tries=setting["tries"]) if "tries" in setting else exercise


def attempt_at(exercise: Exercise, answers: Answers) -> Attempt:
    if isinstance(exercise, version1.OldExercise):
        return version1.OldAttempt(exercise, answers)
    return Attempt(exercise, answers)


def joined(exercise: Exercise, tried: Sequence[Answers]) -> Attempt:
    """One attempt from those of several tabs or devices. It scores no less than any of them."""
    whole, attempts = attempt_at(exercise, {}), [attempt_at(exercise, answers) for answers in tried]
    for i, turn in enumerate(whole.turns):
        turn.join([attempt.turns[i] for attempt in attempts])
    return whole
