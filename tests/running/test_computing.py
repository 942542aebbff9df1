"""The lines that are marked as having computed a step."""

import sys
from collections import defaultdict

import pytest

from primality.core.generators import Step, finish
from primality.running import source
from primality.running.problem import as_typed
from primality.running.recording import Recording
from tests.problems import ALGORITHMS, problems


def computing(moment):
    site = source.site_of(moment)
    listing = source.listing(site["path"])
    (numbers,) = (each["computing"] for each in listing["yields"] if each["line"] == site["line"])
    return {number: listing["text"].splitlines()[number - 1].strip() for number in numbers}


def marked(typed, test, kind, **options):
    """For the last step of that kind."""
    recording = Recording(finish(as_typed(typed, test, options)))
    while recording.advance():
        pass
    moments = (recording[position] for position in range(recording.count, 0, -1))
    return list(computing(next(moment for moment in moments if moment.step.kind == kind)).values())


@pytest.mark.parametrize(
    ("typed", "test", "kind", "formulas"),
    [
        ("561", "miller-rabin", "squaring", ["previous = x", "signed(x * x, n)", "i += 1"]),
        ("561", "miller-rabin", "chain-start", ["power(a, d, n)", "signed(x, n)"]),
        ("561", "miller-rabin", "root-of-one", ["root = previous", "root * root % n == 1", "gcd(root - 1, n)"]),
        ("561", "miller-rabin", "chain-fails", ["if x == -1 or", "proper_factor(a, n)"]),
        ("561", "fermat", "fermat-power", ["power(a, n - 1, n)"]),
        ("561", "fermat", "fermat-holds", ["if x == 1"]),
        ("127", "lucas-lehmer", "term", ["(s * s - 2) % n"]),
        ("191", "riesel", "riesel-term", ["(u * u - 2) % n"]),
        ("13", "wilson", "factorial", ["factorial * factor % n"]),
        ("120", "sieve", "crossed-out", ["m % p == 0 and m >= p * p", "len(multiples)"]),
        ("7919", "morrison", "sequence-check", ["U((n + 1) // f)", "gcd(u, n)"]),
        ("31", "aks", "congruence", ["power_of_x_plus(a, n, r, n)", "x^n + a"]),
        ("10^9+7", "ecpp", "curve-found", ["next_curve()", "curve.a", "x**3 + a * x + b"]),
        ("2^35 mod 561", "auto", "right-square", ["if i > 0", "before = square", "square * square % n"]),
        ("gcd(66, 561)", "auto", "euclid-line", ["divmod(a, b)"]),
        ("gcd(66, 561)", "auto", "last-divisor", ["while b != 0"]),
    ],
)
def test_the_formula_of_a_step_is_marked_and_nothing_else(typed, test, kind, formulas):
    lines = marked(typed, test, kind, **({"bases": "2"} if typed == "561" else {}))
    assert len(lines) == len(formulas) and all(map(str.__contains__, lines, formulas)), lines


@pytest.mark.parametrize("algorithm", ALGORITHMS)
@pytest.mark.slow
def test_a_marked_line_is_one_that_python_ran(algorithm):
    """The marks are read from the source. Python's own tracing says which lines have run."""
    ran, checked = defaultdict(set), 0

    def trace(frame, event, _):
        if "/algorithms/" not in frame.f_code.co_filename:
            return None
        ran[frame.f_code.co_filename].add(frame.f_lineno)
        return trace

    for problem in (problem for problem in problems(algorithm) if problem.n < 10**13):
        recording, before = Recording(problem), sys.gettrace()
        ran.clear()
        while not recording.ended and recording.count < 200 and recording.seconds < 0.2:
            sys.settrace(trace)
            try:
                event = recording.advance()
            finally:
                sys.settrace(before)
            if isinstance(event, Step):
                moment = recording[recording.count]
                lines = computing(moment)
                assert set(lines) <= ran[moment.code.co_filename], (problem.numbers, event.kind)
                checked += len(lines)
    assert checked
