"""The catalogue as JSON, for `primality list --json` and for building the page's forms."""

from primality.algorithms.entry import AnyAlgorithm
from primality.algorithms.testing.entry import AnyTest
from primality.messages import AlgorithmEntry, OptionEntry, TestEntry
from primality.reading.options import Option


def describe_option(option: Option) -> OptionEntry:
    return {
        "name": option.name,
        "label": option.label,
        "help": option.help,
        "kind": option.kind,
        "default": option.default,
        "choices": list(option.choices),
        "for_one_number": option.for_one_number,
    }


def describe(algorithm: AnyAlgorithm) -> AlgorithmEntry:
    return {
        "id": algorithm.id,
        "name": algorithm.name,
        "kind": algorithm.kind,
        "applies_to": algorithm.applies_to,
        "cost": algorithm.cost,
        "explanation": algorithm.explanation,
        "formula": algorithm.formula,
        "options": [describe_option(option) for option in algorithm.options],
        "examples": [{"title": e.title, "n": e.n, "options": dict(e.options)} for e in algorithm.examples],
    }


def describe_test(test: AnyTest) -> TestEntry:
    return {**describe(test), "group": test.group.heading, "guarantee": test.guarantee, "certifies": test.certifies}
