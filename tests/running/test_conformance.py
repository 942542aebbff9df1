"""Every test in the catalogue can be watched. A new one is covered by being listed."""

import inspect
import sys

import pytest

from primality import run
from primality.algorithms.catalogue import CATALOGUE
from primality.algorithms.testing.result import report
from primality.reading.numbers import read_number
from primality.running import source
from primality.running.recording import Recording
from tests.released.record import RUNS

STEPS_AT_EACH_END = 60
LONG = [10**700 + 3, 2**2213 - 1, 2**4096 + 1, 3 * 2**2208 + 1]


def cases(algorithm):
    """Every ending that is pinned, and the test's own examples."""
    pinned = [case if isinstance(case, tuple) else (case, {}) for case in RUNS.get(algorithm, ())]
    return [*pinned, *((example.n, dict(example.options)) for example in CATALOGUE[algorithm].examples)]


def recorded(n, algorithm, options, seconds):
    recording = Recording(read_number(n) if isinstance(n, str) else n, algorithm, {"seed": 1, **options})
    while recording.seconds < seconds and recording.advance():
        pass
    return recording


def marks(value):
    if isinstance(value, dict):
        return bool(value.get("new") or value.get("changed")) + sum(map(marks, value.values()))
    return sum(map(marks, value)) if isinstance(value, list) else 0


def unmarked(value):
    if isinstance(value, dict):
        rest = {name: unmarked(item) for name, item in value.items() if name not in ("new", "changed")}
        return rest["text"] if list(rest) == ["text"] else rest
    return [unmarked(item) for item in value] if isinstance(value, list) else value


@pytest.mark.parametrize("algorithm", CATALOGUE)
def test_each_step_has_a_sentence_a_place_and_a_line_and_the_last_gives_the_final_report(algorithm):
    finished = 0
    for n, options in cases(algorithm):
        recording = recorded(n, algorithm, options, 0.2)
        count = recording.count
        for position in {*range(1, count + 1)[:STEPS_AT_EACH_END], *range(1, count + 1)[-STEPS_AT_EACH_END:]}:
            moment = recording[position]
            where = (n, position, moment.step.kind)
            assert moment.step.text.endswith(".") and ". " not in moment.step.text, where
            assert marks(recording.blocks_at(position)), where
            site = source.site_of(moment)
            listing = source.listing(site.path)
            assert site.line >= listing.first, where
            assert f"yield {type(moment.step).__name__}(" in listing.text.splitlines()[site.line - 1], where
            assert len(site.values) == sum(not callable(value) for value in vars(moment.step).values()), where
        if recording.completed:
            finished += 1
            final = report(run(n, algorithm, **{"seed": 1, **options}))
            assert unmarked(recording.blocks_at(count)) == final, n
    assert finished


@pytest.mark.parametrize("algorithm", CATALOGUE)
def test_the_code_on_show_is_the_code_that_runs(algorithm):
    function = CATALOGUE[algorithm].run
    listing = source.listing(source.paths_of(CATALOGUE[algorithm])[0])
    assert inspect.getsource(function) in "".join(listing.text.splitlines(keepends=True)[listing.first - 1 :])


@pytest.mark.parametrize("algorithm", CATALOGUE)
def test_no_wording_trips_over_the_limit_on_long_numbers(algorithm):
    before = sys.get_int_max_str_digits()
    sys.set_int_max_str_digits(640)
    try:
        for n in LONG:
            recording = recorded(n, algorithm, {}, 0.1)
            for position in range(1, min(8, recording.count) + 1):
                assert recording[position].step.text and recording.blocks_at(position)
                source.site_of(recording[position])
            assert recording.result().to_json()["n"].endswith(str(n % 1000))
    finally:
        sys.set_int_max_str_digits(before)
