"""Says what a failure shows. A cause is named only when the function's behaviour bears it out."""

from collections.abc import Callable
from contextlib import suppress
from inspect import unwrap
from traceback import walk_tb

from primality.core.markup import number
from primality.course.check.checking import Examiner, Failure
from primality.course.check.family import Family
from primality.course.check.observing import Observation, following
from primality.course.check.supplying import Fitted
from primality.course.check.time_limit import Interruption
from primality.course.check.work import HugePower

_FLOATS = "A float keeps about 16 digits, and ends near 10^{308}. With // and math.isqrt, integers stay exact."


def _file_of(function: Callable[..., object]) -> str:
    code = getattr(unwrap(function.function if isinstance(function, Fitted) else function), "__code__", None)
    return code.co_filename if code else ""


def _observed(examiner: Examiner, function: Callable[..., object], failure: Failure) -> Observation:
    seen = Observation()

    def followed(*case: int) -> None:
        with following(_file_of(function), seen.note):
            function(*case)

    with suppress(Exception, SystemExit, Interruption):
        examiner.answer(followed, failure.case, failure.seed, share=0.25)
    return seen


def _why_slow(seen: Observation, error: BaseException | None, file: str) -> str:
    if seen.circle:
        line, variables = seen.circle
        values = ", ".join(f"{name} = {number(v)}" for name, v in variables.items() if type(v) is int)
        same = f"the same values: {values}" if values else "the same values"
        return f"It never ends. The loop comes back to line {line} again and again with {same}."
    lines = [
        line for frame, line in walk_tb(error.__traceback__ if error else None) if frame.f_code.co_filename == file
    ]
    if isinstance(error, HugePower) and lines:
        return (
            f"Line {lines[-1]} works out a whole power, which is huge. "
            "If only a remainder is needed, reduce after each multiplication."
        )
    if not seen.last:
        return ""
    (_, busiest), count = seen.lines.most_common(1)[0]
    if count > 1000:
        return f"It was still in the loop at line {busiest}, which had run thousands of times."
    return f"It was still on line {seen.last[1]}."


def _difference(got: list[int], right: list[int]) -> str:
    missing, extra = sorted({*right} - {*got}), sorted({*got} - {*right})
    if extra:
        return f"Your list holds {number(extra[0])}, which does not belong there."
    return (
        f"Your list lacks {missing[0]}."
        if missing
        else "Your list has the right numbers, but not in the right order or not equally often."
    )


def _is_numbers(value: object) -> bool:
    return isinstance(value, list) and all(isinstance(item, int) for item in value)


def _cause(examiner: Examiner, function: Callable[..., object], family: Family, failure: Failure) -> str:
    is_large = max(map(abs, failure.case)) > 2**53
    may_be_floats = not failure.error or isinstance(failure.error, OverflowError | TypeError)
    if is_large and may_be_floats and (line := _observed(examiner, function, failure).float_line):
        return f"Line {line} computes with floats. {_FLOATS}"
    if failure.instead:
        return ""
    if _is_numbers(failure.got) and _is_numbers(right := examiner.right(failure.case)):
        return _difference(failure.got, right)
    clue, n = family.clue, failure.case[0]
    if clue:
        alike = (examiner.failure(function, (m,), seed) for seed, m in enumerate(clue.fails(n)))
        unlike = (examiner.failure(function, (m,)) for m in clue.passes(n))
        if all(other and other.got is failure.got for other in alike) and not any(unlike):
            return clue.if_it_draws if clue.if_it_draws and examiner.draws(function, failure.case) else clue.says
    again = list(examiner.again(function, failure))
    if all(again):
        return ""
    return f"Its answer changes from call to call: it was wrong in {sum(map(bool, again)) + 1} of {len(again) + 1}."


def diagnosed(
    examiner: Examiner, function: Callable[..., object], family: Family, failure: Failure
) -> tuple[str, bool]:
    """With whether the call never ends."""
    if failure.advice:
        return failure.advice, False
    if isinstance(failure.error, MemoryError):
        return "It ran out of memory.", False
    if failure.is_slow:
        seen = _observed(examiner, function, failure)
        return _why_slow(seen, failure.error, _file_of(function)), bool(seen.circle)
    return f"{family.fact(*failure.case)} {_cause(examiner, function, family, failure)}".strip(), False
