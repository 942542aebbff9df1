"""Right answers do not show which method gave them. These look for the part that makes each task what it is."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from inspect import signature
from itertools import permutations
from math import comb
from typing import Any

from primality.course.check.chance import Chance
from primality.course.check.checking import Examiner
from primality.course.check.numbers import chernick, next_prime
from primality.course.check.time_limit import TooSlow
from primality.course.check.work import Meter

LEAST_BASES = 20
_TRIALS = 200


@dataclass(frozen=True)
class Subject:
    examiner: Examiner
    function: Callable[..., object]
    names: dict[str, Any]
    """The program's own."""
    meter: Meter
    chance: Chance

    def answer(self, n: int) -> Any:
        return self.examiner.answer(self.function, (n,))


@dataclass(frozen=True)
class Sign:
    title: str
    complaint: Callable[[Subject], str]
    """It is empty if the sign is there."""


def _few_bases(subject: Subject) -> str:
    """Just below a power of 2, hardly a draw is out of range and made again."""
    before = subject.chance.draws
    subject.answer(2**127 - 1)
    if (draws := subject.chance.draws - before) >= LEAST_BASES:
        return ""
    drawn = f"only {draws} random number{'s' * (draws > 1)}" if draws else "no random number"
    return f"For the prime 2^{{127}} − 1, your function drew {drawn}. The task asks for {LEAST_BASES} bases or more."


def _other_test(wanted: str, subject: Subject) -> str:
    """Of this number's bases, all are Fermat liars, half are Euler liars, and an eighth are strong liars."""
    n, liars = chernick(10**6 + 1, 2), 0
    try:
        for trial in range(_TRIALS):
            subject.chance.stuck_at = pow(3, trial + 99, 2**53 - 111) / 2**53
            liars += bool(subject.examiner.answer(subject.function, (n,), share=0.1))
    except TooSlow:  # it waits for a base that it has not had
        return ""
    finally:
        subject.chance.stuck_at = None
    seen = "Fermat's test" if liars > 0.8 * _TRIALS else "Euler's test" if liars > 0.3 * _TRIALS else "the strong test"
    if seen == wanted:
        return ""
    return (
        f"Of {_TRIALS} bases for the Carmichael number {n}, your function is fooled by {liars}. "
        f"That is how {seen} behaves, and the task asks for {wanted}."
    )


def _divisions(subject: Subject, n: int) -> int:
    before = subject.meter.divisions
    subject.answer(n)
    return subject.meter.divisions - before


def _does_not_divide(subject: Subject) -> str:
    n, primes = next_prime(10**8), 1229
    if _divisions(subject, n) >= primes:
        return ""
    return f"Trial division must try {primes:,} primes or more on {n}. Your function made fewer divisions than that."


def _divides(subject: Subject) -> str:
    if (count := _divisions(subject, 30_000)) <= 3 * 30_000:
        return ""
    return f"For n = 30000, your function made about {count:,} divisions. A sieve steps from one multiple to the next."


def _lacks_the_sequence(subject: Subject) -> str:
    p, term, seen = 521, 4, set[int]()
    for _ in range(100):
        term = (term * term - 2) % (2**p - 1)
    subject.meter.on_product = lambda a: seen.add(a % (2**p - 1)) if isinstance(a, int) else None
    try:
        subject.answer(p)
    finally:
        subject.meter.on_product = None
    return "" if term in seen else f"For p = {p}, your function does not square the terms 4, 14, 194, … in turn."


def _congruence_holds(a: int, r: int, n: int) -> bool:
    """By the binomial theorem, which is not how any program does it."""
    difference = [0] * r
    for k in range(n):
        difference[k % r] += comb(n, k) * pow(a, n - k, n)
    return all(c % n == 0 for c in (difference[0] - a, *difference[1:]))


_CONGRUENCES = [(a, r, n) for n, r in ((7, 3), (9, 4), (31, 5), (35, 6), (101, 7), (561, 7), (1729, 5)) for a in (1, 2)]


def _ways(function: Any) -> Iterator[Callable[..., object]]:
    """Its three arguments may come in any order."""
    with suppress(TypeError, ValueError):
        signature(function).bind(0, 0, 0)
        for order in permutations(range(3)):
            yield partial(lambda order, *case: function(*(case[i] for i in order)), order)


def _first_slip(subject: Subject, way: Callable[..., object]) -> int:
    for place, case in enumerate(_CONGRUENCES):
        with suppress(Exception, TooSlow):
            if subject.meter.call(1, partial(way, *case)) == _congruence_holds(*case):
                continue
        return place
    return len(_CONGRUENCES)


def _lacks_polynomials(subject: Subject) -> str:
    names, wanted = subject.names, "congruence_holds"
    own = {name: f for name, f in names.items() if getattr(f, "__module__", "") == "__main__" and callable(f)}
    tried = {wanted: own[wanted]} if wanted in own else own
    ranked = ((_first_slip(subject, way), name) for name, function in tried.items() for way in _ways(function))
    slip, name = max(ranked, default=(0, ""))
    if slip < len(_CONGRUENCES):
        if name != wanted:
            return f"No function says whether the congruence of polynomials holds. Write {wanted}(a, r, n)."
        a, r, n = _CONGRUENCES[slip]
        return f"For a = {a}, r = {r} and n = {n}, {name} should return {_congruence_holds(a, r, n)}."
    names[name] = lambda *_, **__: True
    try:
        is_used = subject.answer(269 * 277)
    finally:
        names[name] = own[name]
    return "" if is_used else f"{name} is right, but your test rejects 74513 without it. Only the congruence can do so."


def _random_test(name: str) -> tuple[Sign, ...]:
    return Sign("Enough random bases", _few_bases), Sign(f"It is {name}", partial(_other_test, name))


SIGNS = {
    "trial-division": (Sign("It divides", _does_not_divide),),
    "sieve": (Sign("It crosses out multiples", _divides),),
    "fermat": _random_test("Fermat's test"),
    "solovay-strassen": _random_test("Euler's test"),
    "miller-rabin": _random_test("the strong test"),
    "lucas-lehmer": (Sign("It follows the sequence", _lacks_the_sequence),),
    "aks": (Sign("The congruence of polynomials", _lacks_polynomials),),
}
"""The other tasks have cases that only their method is quick enough for."""
