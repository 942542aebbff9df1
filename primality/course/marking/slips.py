"""What a class got wrong. Students have different numbers, so a wrong answer is also named by how it could arise."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from typing import NamedTuple

from primality.core.errors import InputError, quoted
from primality.course.questions import prose
from primality.course.questions.formulas import Values
from primality.course.questions.keys import Key
from primality.course.sheets.scoring import Scored
from primality.messages import WrongAnswer

_LISTED = 3


class Slip(NamedTuple):
    place: str
    """It is the same for every student."""
    example: str
    """The place in words, to follow "slipped on"."""
    answers: tuple[str, ...]
    """Each way to describe each wrong answer."""


def _described(text: str | None, guess: object, right: object, values: Values) -> Iterator[str]:
    """
    >>> [*_described("11", 11, 12, {"p": 11})]
    ['“11”', 'the value of p', '1 less than the answer']
    """
    if text is None:
        yield "“Show me”"
        return
    yield quoted(str(guess) if type(guess) is int and abs(guess) < 10**40 else " ".join(text.lower().split()), 40)
    if type(guess) is int and type(right) is int:
        yield from (f"the value of {name}" for name, value in values.items() if type(value) is int and value == guess)
        near = {right - 1: "1 less than the answer", right + 1: "1 more than the answer"}
        near |= {2 * right: "twice the answer", -right: "the answer with the wrong sign"}
        yield from [near[guess]] if guess in near and abs(right) > 2 else ()


def as_given(key: Key, text: str) -> str:
    """A choice is stored as its number."""
    return next((prose.as_text(each["label"]) for each in key.choices if each["value"] == text), text)


def _of_part(each: Scored, key: Key) -> Iterator[str]:
    tries, right = each.tries, key.values[0] if len(key.values) == 1 else None
    guesses = [*tries.guesses, None]
    for text, guess in [*zip(tries.tries, guesses, strict=False)][: -1 if tries.share else None]:
        yield from _described(text and as_given(key, text), guess, right, each.values)


def slips_in(each: Scored, part: str) -> Iterator[Slip]:
    """`part` is its letter, if its question has several."""
    for turn in each.attempt.turns if each.attempt else ():
        if turn.points != 1 and turn.tries:
            form, answers = turn.question.form, list[str]()
            for text in turn.tries[: -1 if turn.points else None]:
                with suppress(InputError):
                    answers += _described(text, text and form.read(text), next(iter(form.numbers), None), {})
            yield Slip(part + turn.question.name, f"a question like “{turn.question.text}”", tuple(answers))
    if each.judge and each.tries.tries and each.tries.share != 1:
        yield Slip(part, f"part {part}" if part else "it", tuple(_of_part(each, each.judge.keys[0])))


def commonest(students: Iterable[Sequence[Slip]]) -> tuple[str, int, list[WrongAnswer]]:
    """The place at which the most students slipped, how many did, and the wrong answers that the most gave."""
    places, answers = defaultdict[str, set[int]](set), defaultdict[tuple[str, str], set[int]](set)
    examples: dict[str, str] = {}
    for student, slips in enumerate(students):
        for slip in slips:
            examples.setdefault(slip.place, slip.example)
            places[slip.place].add(student)
            for answer in slip.answers:
                answers[slip.place, answer].add(student)
    listed: list[tuple[str, str]] = []
    for key in sorted(answers, key=lambda key: -len(answers[key])):
        is_new = not any(other[0] == key[0] and answers[key] == answers[other] for other in listed)
        if len(listed) < _LISTED and is_new and (len(answers[key]) > 1 or len(places[key[0]]) == 1):
            listed.append(key)
    worst = max(places, key=lambda place: len(places[place]), default="")
    wrong: list[WrongAnswer] = [
        {"place": examples[place] * bool(place), "answer": answer, "count": len(answers[place, answer])}
        for place, answer in listed
    ]
    return examples.get(worst, ""), len(places[worst]), wrong
