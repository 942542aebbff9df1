"""The options as keywords with types, for editors and type checkers. docs/library.md says what each means.

Any option may also be text, as it would be typed. None is the same as leaving it out.
"""

from collections.abc import Iterable
from typing import Literal, TypeAlias, TypedDict

Integer: TypeAlias = int | str | None
Integers: TypeAlias = Iterable[int | str] | int | str | None
Seconds: TypeAlias = float | str | None


class TestOptions(TypedDict, total=False):
    rounds: Integer
    bases: Integers
    all_bases: bool | str | None
    seed: Integer
    form: Literal["a^(n-1)", "a^n"] | None
    p: Integer
    q: Integer
    variant: Literal["standard", "sqrt-r", "conservative"] | None
    factors: Integers
    only_factors: bool | str | None
    start: Integer
    budget: Seconds
    timeout: Seconds


class MethodOptions(TypedDict, total=False):
    bound: Integer
    start: Integer
    base: Integer
    polynomial: str | None
    curve: Integers
    point: Integers
    primes: Integers
    interval: Integers
