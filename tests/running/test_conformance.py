"""Every algorithm in the catalogue can be watched. A new one is covered by being listed."""

import inspect
import sys

import pytest

from primality.algorithms.catalogue import TESTS
from primality.core.generators import finish
from primality.running import source
from primality.running.problem import as_typed
from primality.running.recording import Recording
from primality.running.run import Run
from tests.problems import ALGORITHMS, METHODS, problems

STEPS_AT_EACH_END = 60
CALCULATIONS = ["N^N mod N+2", "jacobi(3^1400, N)", "gcd(N, 3^1400)", "factor(4*N)"]
CALCULATIONS += ["bezout(N, 3^1400)", "N^-2 mod N+2", "lcm(N, 6)", "crt(1 mod N, 2 mod N+1)", "explain(30! mod N)"]
CALCULATIONS += [f"{call}3^1400)" for call in ("phi(", "carmichael(", "primroot(", "sqrtmod(N^2, ")] + ["N % 7"]
LONG = [10**700 + 3, 2**2213 - 1, 2**4096 + 1, 3 * 2**2208 + 1]


def recorded(problem, seconds):
    recording = Recording(problem)
    while recording.seconds < seconds and recording.advance():
        pass
    return recording


def marks(value):
    if isinstance(value, dict):
        return bool(value.get("new") or value.get("changed")) + sum(map(marks, value.values()))
    return sum(map(marks, value)) if isinstance(value, list | tuple) else 0


def unmarked(value):
    if isinstance(value, dict):
        rest = {name: unmarked(item) for name, item in value.items() if name not in ("new", "changed")}
        return rest["text"] if list(rest) == ["text"] else rest
    return [unmarked(item) for item in value] if isinstance(value, list | tuple) else value


@pytest.mark.parametrize("algorithm", ALGORITHMS)
@pytest.mark.slow
def test_each_step_has_a_sentence_a_place_and_a_line_and_the_last_gives_the_final_report(algorithm):
    finished = 0
    for problem in problems(algorithm):
        recording, n = recorded(problem, 0.2), problem.numbers
        count = recording.count
        for position in {*range(1, count + 1)[:STEPS_AT_EACH_END], *range(1, count + 1)[-STEPS_AT_EACH_END:]}:
            moment = recording[position]
            where = (n, position, moment.step.kind)
            assert moment.step.text.endswith(".") and ". " not in moment.step.text, where
            assert marks(recording.blocks_at(position)), where
            site = source.site_of(moment)
            listing = source.listing(site["path"])
            assert site["line"] >= listing["first"], where
            assert f"yield {type(moment.step).__name__}(" in listing["text"].splitlines()[site["line"] - 1], where
            assert len(site["values"]) == sum(not callable(value) for value in vars(moment.step).values()), where
        if recording.completed:
            finished += 1
            final = finish(Run(problem).work())._document()[1]
            written = [block for block in recording.blocks_at(count) if block["type"] != "diagram"]
            assert unmarked(written) == unmarked(final), n
    assert finished


@pytest.mark.parametrize("algorithm", ALGORITHMS)
def test_the_code_on_show_is_the_code_that_runs(algorithm):
    function = ALGORITHMS[algorithm].theorem or getattr(ALGORITHMS[algorithm].run, "func", ALGORITHMS[algorithm].run)
    listing, *_ = map(source.listing, source.paths_of(ALGORITHMS[algorithm]))
    assert inspect.getsource(function) in "".join(listing["text"].splitlines(keepends=True)[listing["first"] - 1 :])


@pytest.mark.parametrize(
    ("typed", "algorithm"),
    [
        *(("N", test) for test in TESTS),
        *((typed, "auto") for typed in CALCULATIONS),
        *(("factor(10007*N)", method) for method in METHODS),
    ],
)
@pytest.mark.slow
def test_no_wording_trips_over_the_limit_on_long_numbers(typed, algorithm):
    before = sys.get_int_max_str_digits()
    sys.set_int_max_str_digits(640)
    try:
        for n in LONG:
            by = {"method": METHODS.get(algorithm, "auto"), "options": {}}
            recording = recorded(finish(as_typed(typed.replace("N", f"({hex(n)})"), algorithm, {}, by=by)), 0.1)
            for position in range(1, min(8, recording.count) + 1):
                assert recording[position].step.text and recording.blocks_at(position)
                source.site_of(recording[position])
            outcome = recording.result()
            assert outcome.to_latex() and outcome.to_json()["version"] == 1
            assert typed != "N" or outcome.to_json()["n"].endswith(str(n % 1000))
    finally:
        sys.set_int_max_str_digits(before)
