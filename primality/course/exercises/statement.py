"""The sentences that open an exercise."""

import re
from collections.abc import Iterator, Mapping
from typing import Any

from primality.algorithms.catalogue import TESTS
from primality.algorithms.exercise import Replay
from primality.algorithms.factoring.entry import FACTOR_ID, FactoringMethod
from primality.core.markup import number
from primality.core.verdict import Verdict
from primality.messages import Typed

_NOT_STATED = ("seed", "rounds", "budget", "timeout", "bases", "all_bases")
_BASES_LISTED = 12


def options_of(case: Typed, replay: Replay) -> Mapping[str, str]:
    """As they were typed."""
    if isinstance(replay.algorithm, FactoringMethod):
        return case["factoring"]["options"] if "factoring" in case else {}
    return case["options"]


def _bases(bases: list[int]) -> str:
    *others, last = map(number, bases)
    if len(bases) > _BASES_LISTED:
        return f"Use the {len(bases):,} bases {', '.join(others[:3])}, …, {last}, in that order."
    return f"Use the bases {', '.join(others)} and {last}, in that order." if others else f"Use the base {last}."


def _typeset(value: str) -> str:
    """
    >>> _typeset("y^2 = x^3+19x-19"), _typeset("sqrt-r")
    ('y^{2} = x^{3} + 19x − 19', 'sqrt-r')
    """
    if "^" not in value:
        return value
    return re.sub(r"\^(\d+)", r"^{\1}", re.sub(r"(?<=[\w)]) ?([+-]) ?", r" \1 ", value)).replace("-", "−")


def _choices(replay: Replay, given: Mapping[str, Any]) -> Iterator[str]:
    if bases := replay.settings.get("bases"):
        yield _bases(bases)
    is_method = isinstance(replay.algorithm, FactoringMethod)
    for option in replay.algorithm.options:
        value = str(given.get(option.name) or option.default * (is_method and option.name != "bound")).strip()
        if option.name not in _NOT_STATED and value and replay.settings[option.name] is not False:
            yield f"{option.label}." if option.kind == "flag" else f"{option.label}: {_typeset(value)}."


def statement(case: Typed, replay: Replay) -> str:
    algorithm = replay.algorithm
    if algorithm.id in TESTS:
        opening = f"Apply {TESTS[algorithm.id].called} to n = {number(replay.n)}."
        opening += " Try the bases up to Bach's bound." * (TESTS[algorithm.id].guarantee is Verdict.PRIME_IF_ERH)
    elif isinstance(algorithm, FactoringMethod):
        by = "" if algorithm.id == FACTOR_ID else f" Use this method: {algorithm.name}."
        opening = f"{'Split' if by else 'Factor'} n = {number(replay.n)}.{by}"
    else:
        return f"Work out {replay.written}."
    return " ".join([opening, *_choices(replay, options_of(case, replay))])
