"""The catalogue as JSON, for `primality list --json` and for building the page's forms."""

from typing import Any

from primality.algorithms.testing.entry import AnyTest
from primality.reading.options import Option


def describe_option(option: Option) -> dict[str, Any]:
    return {
        "name": option.name,
        "label": option.label,
        "help": option.help,
        "kind": option.kind,
        "default": option.default,
        "choices": list(option.choices),
    }


def describe(algorithm: AnyTest) -> dict[str, Any]:
    return {
        "id": algorithm.id,
        "name": algorithm.name,
        "group": algorithm.group.heading,
        "kind": algorithm.group.kind,
        "guarantee": algorithm.guarantee.value,
        "applies_to": algorithm.applies_to,
        "cost": algorithm.cost,
        "explanation": algorithm.explanation,
        "formula": algorithm.formula,
        "certifies": algorithm.certifies,
        "options": [describe_option(option) for option in algorithm.options],
        "examples": [{"title": e.title, "n": e.n, "options": dict(e.options)} for e in algorithm.examples],
    }
