"""Says what a failure shows. A cause is named only when the function's behaviour bears it out."""

from contextlib import suppress
from inspect import unwrap

from primality.core.markup import number
from primality.course.check.checking import Examiner, Failure
from primality.course.check.family import Family
from primality.course.check.observing import Observation, following
from primality.course.check.supplying import Fitted
from primality.course.check.time_limit import Interruption

_FLOATS = "A float keeps about 16 digits, and ends near 10^{308}. With // and math.isqrt, integers stay exact."


def _observed(examiner: Examiner, failure: Failure) -> Observation:
    function = examiner.function.function if isinstance(examiner.function, Fitted) else examiner.function
    code, seen = getattr(unwrap(function), "__code__", None), Observation()

    def call() -> None:
        with following(code.co_filename if code else "", seen.note):
            examiner.answer(failure.case, failure.seed)

    with suppress(Exception, SystemExit, Interruption):
        examiner.clock.call(examiner.seconds / 4, call)
    return seen


def _why_slow(seen: Observation) -> str:
    if seen.circle:
        line, variables = seen.circle
        values = ", ".join(f"{name} = {number(v)}" for name, v in variables.items() if type(v) is int)
        same = f"the same values: {values}" if values else "the same values"
        return f"It never ends. The loop comes back to line {line} again and again with {same}."
    if not seen.last:
        return ""
    (_, busiest), count = seen.lines.most_common(1)[0]
    if count > 1000:
        return f"It was still in the loop at line {busiest}, which had run thousands of times."
    if seen.ended_in_a_whole_power:
        return (
            f"It was still on line {seen.last[1]}, where ** works out a whole power. "
            "If only the remainder is needed, pow(a, e, n) keeps the numbers small."
        )
    return f"It was still on line {seen.last[1]}."


def _difference(got: list[int], right: list[int]) -> str:
    missing, extra = sorted({*right} - {*got}), sorted({*got} - {*right})
    if extra:
        return f"Your list holds {number(extra[0])}, which does not belong there."
    return (
        f"Your list lacks {missing[0]}." if missing else "Your list has the right primes, but not once each in order."
    )


def _cause(examiner: Examiner, family: Family, failure: Failure) -> str:
    is_large = max(map(abs, failure.case)) > 2**53
    if is_large and (line := _observed(examiner, failure).float_line):
        return f"Line {line} computes with floats. {_FLOATS}"
    if failure.error or isinstance(failure.got, str):
        return ""
    if isinstance(failure.got, list):
        return _difference(failure.got, examiner.task.right(*failure.case))
    clue, n = family.clue, failure.case[0]
    if clue:
        alike = (examiner.failure((m,), seed) for seed, m in enumerate(clue.fails(n)))
        unlike = (examiner.failure((m,)) for m in clue.passes(n))
        if all(other and other.got is failure.got for other in alike) and not any(unlike):
            return clue.says
    again = list(examiner.again(failure))
    if all(again):
        return ""
    return f"Its answer changes from call to call: it was wrong in {sum(map(bool, again)) + 1} of {len(again) + 1}."


def why(examiner: Examiner, family: Family, failure: Failure) -> str:
    if failure.is_slow:
        return (
            "It ran out of memory."
            if isinstance(failure.error, MemoryError)
            else _why_slow(_observed(examiner, failure))
        )
    return f"{family.fact(*failure.case)} {_cause(examiner, family, failure)}".strip()
