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
    answers: tuple[tuple[str, ...], ...]
    """For each wrong answer, each way to say what the student did."""


def _described(text: str | None, guess: object, right: object, values: Values) -> Iterator[str]:
    """
    >>> [*_described("11", 11, 12, {"p": 11})]
    ['gave “11”', 'gave the value of p', 'gave 1 less than the answer']
    """
    if text is None:
        yield "pressed “Show me”"
        return
    is_short = type(guess) is int and abs(guess) < 10**40
    yield "gave " + quoted(str(guess) if is_short else " ".join(text.lower().split()), 40)
    if type(guess) is int and type(right) is int:
        yield from (
            f"gave the value of {name}" for name, value in values.items() if type(value) is int and value == guess
        )
        near = {right - 1: "1 less than the answer", right + 1: "1 more than the answer"}
        near |= {2 * right: "twice the answer", -right: "the answer with the wrong sign"}
        yield from [f"gave {near[guess]}"] if guess in near and abs(right) > 2 else ()


def as_given(key: Key, text: str) -> str:
    """A choice is stored as its number."""
    return next((prose.as_text(each["label"]) for each in key.choices if each["value"] == text), text)


def _of_part(each: Scored, key: Key) -> Iterator[tuple[str, ...]]:
    tries, right = each.tries, key.values[0] if len(key.values) == 1 else None
    guesses = [*tries.guesses, None]
    for text, guess in [*zip(tries.tries, guesses, strict=False)][: -1 if tries.share else None]:
        yield tuple(_described(text and as_given(key, text), guess, right, each.values))


def slips_in(each: Scored, part: str) -> Iterator[Slip]:
    """`part` is its letter, if its question has several."""
    for turn in each.attempt.turns if each.attempt else ():
        if turn.points != 1 and turn.tries:
            form, answers = turn.question.form, list[tuple[str, ...]]()
            for text in turn.tries[: -1 if turn.points else None]:
                with suppress(InputError):
                    answers.append(
                        tuple(_described(text, text and form.read(text), next(iter(form.numbers), None), {}))
                    )
            yield Slip(part + turn.question.name, f"a question like “{turn.question.text}”", tuple(answers))
    if each.judge and each.tries.tries and each.tries.share != 1:
        yield Slip(part, f"part {part}" if part else "it", tuple(_of_part(each, each.judge.keys[0])))


def commonest(students: Iterable[Sequence[Slip]]) -> tuple[str, int, list[WrongAnswer]]:
    """The place at which the most students slipped, how many did, and the wrong answers that the most gave."""
    places, tries = defaultdict[str, set[int]](set), defaultdict[tuple[str, str], set[tuple[int, int]]](set)
    examples: dict[str, str] = {}
    for student, slips in enumerate(students):
        for slip in slips:
            examples.setdefault(slip.place, slip.example)
            places[slip.place].add(student)
            for number, descriptions in enumerate(slip.answers):
                for each in descriptions:
                    tries[slip.place, each].add((student, number))
    counts, listed = {key: len({student for student, _ in tries[key]}) for key in tries}, list[tuple[str, str]]()
    for key in sorted(counts, key=lambda key: -counts[key]):
        is_new = not any(other[0] == key[0] and tries[key] <= tries[other] for other in listed)
        if len(listed) < _LISTED and is_new and (counts[key] > 1 or len(places[key[0]]) == 1):
            listed.append(key)
    wrong: list[WrongAnswer] = [
        {"place": examples[place] * (len(places) > 1), "did": did, "count": counts[place, did]} for place, did in listed
    ]
    worst = max(places, key=lambda place: len(places[place]), default="")
    return examples.get(worst, ""), len(places[worst]), wrong
