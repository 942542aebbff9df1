"""Which of an exercise's values are asked for. The others are given, once the student has come to them."""

import re
from collections import Counter
from collections.abc import Sequence

from primality.course.version1.lines import Line
from primality.course.version1.prompts import Asked

MOST_QUESTIONS = 10
_TELLING_FROM = 10
"""A single digit turns up everywhere, so seeing one gives nothing away."""


def numbers_in(text: str) -> set[int]:
    return {
        int(digits.replace(",", "")) for digits in re.findall(r"(?<!\d)\d{1,3}(?:,\d{3}){1,5}(?!\d)|\d{1,40}", text)
    }


def _candidates(statement: str, lines: Sequence[Line]) -> list[int]:
    """The values that are fair to ask for, and that have not been on the screen before."""
    seen, asked, found = numbers_in(statement), set[tuple[str, int]](), []
    for i, line in enumerate(lines):
        seen |= numbers_in(line if isinstance(line, str) else f"{line.text} {line.rule}")
        if isinstance(line, Asked) and line.value is not None:
            size = abs(line.value)
            if line.fair and (line.text, size) not in asked and (size < _TELLING_FROM or size not in seen):
                found.append(i)
            seen.add(size)
            asked.add((line.text, size))
    return found


def choose(statement: str, lines: Sequence[Line], finals: Sequence[Asked]) -> list[int]:
    """The first of each kind of value, then the last of each, and so on inwards. Dull ones come late.

    A value that is also a final answer is always among them, since giving it would give that away.
    """
    prompts = {i: line for i in _candidates(statement, lines) if isinstance(line := lines[i], Asked)}
    answers = {final.value for final in finals}
    total, before = Counter(prompt.kind for prompt in prompts.values()), Counter[str]()
    same = Counter[tuple[str, int | None]]()
    rank: dict[int, float] = {}
    for i, prompt in prompts.items():
        after = total[prompt.kind] - before[prompt.kind] - 1
        dull = 3 * same[prompt.kind, prompt.value] + 9 * (0 < (prompt.modulus or 0) < _TELLING_FROM)
        rank[i] = -1 if prompt.value in answers else min(before[prompt.kind], after + 0.5) + dull
        same[prompt.kind, prompt.value] += 1
        answers.discard(prompt.value)
        before[prompt.kind] += 1
    return sorted(sorted(rank, key=rank.__getitem__)[: MOST_QUESTIONS - len(finals)])
