import random

import pytest

import primality
from primality import InputError, NoProofError, prove, run, steps
from primality.arithmetic.kernels.lanes import Lanes
from primality.core.generators import WAITING, Progress, finish
from primality.running.problem import to_test
from primality.running.run import Run


def test_a_seed_is_drawn_reported_and_repeats_the_run():
    random.seed(0)
    first = run(10**50 + 151, "miller-rabin")
    random.seed(0)
    assert run(10**50 + 151, "miller-rabin").seed != first.seed
    assert run(10**50 + 151, "miller-rabin", seed=first.seed) == first
    assert run(97, "miller-rabin", bases=[2]).seed is None


def test_a_run_keeps_its_first_and_last_steps_and_counts_the_rest():
    every = list(steps(10**9 + 7, "miller"))
    result = run(10**9 + 7, "miller")
    assert list(result.steps) == every[:100] + every[-100:]
    assert result.steps_omitted == len(every) - 200 > 0


def test_steps_are_lazy_and_end_in_the_result():
    stream = steps(561, "miller-rabin", bases=[2])
    assert next(stream).text.startswith("n − 1 = 2^4 · 35, so s = 4 and d = 35")
    assert next(stream).text.startswith("Base 2: the chain starts at a^d = 2^35 ≡ 263 (mod n)")
    assert stream.result.verdict == "undecided"
    list(stream)
    assert stream.result == run(561, "miller-rabin", bases=[2])


def test_one_huge_power_reports_progress_and_can_be_stopped():
    running = Run(to_test(10**10_000 + 1, "fermat", {"bases": [3]}))
    while running.fraction == 0:
        running.advance()
    running.stop()
    assert 0 < running.fraction < 0.1
    assert running.result().evidence["reason"] == "stopped"


def test_a_time_limit_ends_in_undecided():
    assert run(10**100 + 267, "trial-division", timeout=0.05).evidence["reason"] == "timeout"


def test_numbers_beyond_pythons_conversion_limit_work_throughout():
    result = run("10^5000+5")
    assert result.to_json()["n"] == "1" + "5".zfill(5000)
    assert "5,001 digits" in repr(result)


@pytest.mark.parametrize(
    ("arguments", "options", "message"),
    [
        ((7.0,), {}, "not a float"),
        ((7, "rabin"), {}, "no test “rabin”"),
        ((7, "aks"), {"rounds": 3}, "belongs to fermat"),
        ((7, "aks"), {"variant": "fast"}, "not one of standard"),
        ((7, "fermat"), {"rounds": 0}, "Rounds: 0 is too small"),
        ((7, "fermat"), {"bases": []}, "at least one"),
        ((7, "fermat"), {"bases": "2, x"}, "Bases: “x”"),
        ((7,), {"timeout": "nan"}, "seconds above 0"),
        ((7, "sieve"), {"start": 9}, "beyond n"),
    ],
)
def test_bad_input_names_its_cause(arguments, options, message):
    with pytest.raises(InputError, match=message):
        run(*arguments, **options)


def test_a_result_cannot_be_mistaken_for_true():
    with pytest.raises(TypeError):
        bool(run(4))


def test_prove_says_why_there_is_no_proof():
    with pytest.raises(NoProofError, match="composite") as raised:
        prove(10**30 + 59)
    assert raised.value.result.verdict == "composite"
    with pytest.raises(InputError, match="writes no certificate"):
        prove(97, "aks")


def test_lanes_give_values_and_errors_in_order_however_they_finish():
    def work(waits, value):
        yield from [WAITING, Progress(0.5)] * waits
        return 1 // value

    with Lanes((work(*spec) for spec in ((5, 1), (0, -1), (0, 0))), width=3) as lanes:
        assert [finish(lanes.next()) for _ in range(2)] == [1, -1]
        with pytest.raises(ZeroDivisionError):
            finish(lanes.next())


def test_the_public_names_are_deliberate():
    functions = {"is_prime", "run", "steps", "prove", "verify", "explain", "factor"}
    everyday = {"next_prime", "previous_prime", "random_prime", "prime_count", "primes_between", "jacobi"}
    classes = {
        "Result",
        "Step",
        "Verdict",
        "Certificate",
        "Verification",
        "InputError",
        "NoProofError",
        "Working",
        "Factors",
    }
    assert set(primality.__all__) == functions | everyday | classes
