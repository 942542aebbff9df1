"""Which lines of a script are shown, and which of their values are asked for. No word of them is read."""

from collections import Counter
from collections.abc import Iterable, Sequence

from primality.asking.script import Fact, Line, Prompt
from primality.reports.report import Kept

TELLING_FROM = 10
"""A single digit turns up everywhere, so seeing one gives nothing away."""
_FIRST, _LAST = 60, 30


def gives_away(numbers: Iterable[int], finals: Sequence[Prompt]) -> bool:
    return any(abs(k) >= TELLING_FROM and final.form.is_given_away_by(k) for k in numbers for final in finals)


def shown(lines: Iterable[Line], finals: Sequence[Prompt]) -> list[Line]:
    """None that has a final answer in it, and only the two ends of a long script."""
    kept = Kept[Line](_FIRST, _LAST)
    for line in lines:
        repeats = any(_same(line, final) for final in finals) or (kept.count and _same(line, kept.latest))
        if not (repeats or gives_away(line.numbers, finals)):
            kept.add(line)
    gap = [Fact("The work goes on in the same way for a while.")] * bool(kept.omitted)
    return [*kept.first, *gap, *kept.last]


def _same(one: Line, other: Line) -> bool:
    return isinstance(one, Prompt) and isinstance(other, Prompt) and one.name == other.name and one.key == other.key


def _is_tiny(prompt: Prompt) -> bool:
    return all(abs(k) < TELLING_FROM for k in prompt.numbers)


def _is_dull(prompt: Prompt) -> bool:
    """It is about single digits alone, or its value stands in the question."""
    values = [k for k in prompt.form.numbers if abs(k) >= TELLING_FROM]
    return _is_tiny(prompt) or (len(values) == 1 and values[0] in prompt.stated)


def choose(lines: Sequence[Line], count: int) -> list[int]:
    """The last value, which decides. Then the first of each name, the last of each, and so on inwards.

    No question is asked twice. One that is dull, or has the value of an earlier one, comes late.
    """
    places: dict[str, tuple[int, Prompt]] = {}
    for i, line in enumerate(lines):
        if isinstance(line, Prompt) and line.is_fair:
            places.setdefault(line.key, (i, line))
    total, before = Counter(prompt.name for _, prompt in places.values()), Counter[str]()
    same = Counter[tuple[str, ...]]()
    rank: dict[int, float] = {}
    for i, prompt in places.values():
        name, value = prompt.name, (prompt.name, *prompt.form.values)
        rank[i] = min(before[name], total[name] - before[name] - 0.5) + 3 * same[value] + 9 * _is_dull(prompt)
        same[value] += 1
        before[name] += 1
    telling = (line for line in reversed(lines) if isinstance(line, Prompt) and line.is_fair and not _is_tiny(line))
    if last := next(telling, None):
        rank[places[last.key][0]] = -1
    return sorted(sorted(rank, key=rank.__getitem__)[:count])
