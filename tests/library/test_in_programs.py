"""The library inside a larger program: a type checker, copies, threads and processes."""

import copy
import multiprocessing
import pickle
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest

import primality
from build_scripts.environment import ROOT
from primality import InputError, NoProofError, experiments, explain, factor, prove, run, verify
from primality.algorithms.catalogue import TESTS, every_algorithm, methods
from primality.core.generators import finish
from primality.running.keywords import MethodOptions
from primality.running.keywords import TestOptions as Options
from primality.running.run import Run
from tests.problems import problems

COPIES = (lambda value: pickle.loads(pickle.dumps(value)), copy.copy, copy.deepcopy)


def test_every_name_is_there_and_every_algorithm_is_under_its_id():
    for package in (primality, experiments):
        assert all(getattr(package, name).__name__ == name and name in dir(package) for name in package.__all__)
        assert not hasattr(package, "nothing")
    assert all(name == algorithm.id for name, algorithm in every_algorithm().items())


def test_every_option_has_a_type():
    def names(algorithms):
        return {option.name for algorithm in algorithms.values() for option in algorithm.options}

    assert set(Options.__annotations__) == names(TESTS) | {"timeout"}
    assert set(MethodOptions.__annotations__) == names(methods()) - {"budget"}


@pytest.mark.slow
def test_mypy_catches_a_misspelt_option_and_passes_the_rest(tmp_path):
    lines = [
        "import primality",
        "primality.run(561, 'miller-rabin', rounds=5, bases=range(2, 9), timeout=1.5)",
        "exponents: dict[int, int] = dict(primality.factor(primality.next_prime(7), method='rho', start=2))",
        "primality.run(561, 'miller-rabin', round=5)",
        "primality.prove(7, budget=[1])",
        "primality.nextprime(7)",
    ]
    (file := tmp_path / "program.py").write_text("\n".join(lines))
    said = subprocess.run([sys.executable, "-m", "mypy", file], cwd=ROOT, capture_output=True, text=True).stdout
    assert [line.split(":")[1] for line in said.splitlines() if ": error" in line] == ["4", "5", "6"], said


@pytest.mark.parametrize("name", every_algorithm())
def test_every_outcome_survives_copying(name):
    for problem in problems(name)[:25]:
        problem.timeout = 0.05
        outcome = finish(Run(problem).work())
        for twin in (copied(outcome) for copied in COPIES):
            assert (twin.to_json(), twin.to_markdown()) == (outcome.to_json(), outcome.to_markdown())
            assert twin == outcome


def test_certificates_verdicts_rows_and_errors_survive_copying():
    certificate = prove("10^30+57")
    rows = [next(experiments.run_list("561\nx^\n7")), next(experiments.carmichael_numbers(1, 600))]
    values = [certificate, verify(certificate), verify(certificate, 7), run(7).verdict, explain("lcm(4, 6) + phi(9)")]
    for value in (*values, *rows, next(primality.steps(10**9 + 7))):
        assert all(copied(value) == value for copied in COPIES)
    calls = [lambda: prove(561), lambda: run("10^10^10"), lambda: run("1,5"), lambda: run("7/2")]
    for call in (*calls, lambda: next(experiments.run_list("a,b\n7,9\n11,13"))):
        with pytest.raises((InputError, NoProofError)) as raised:
            call()
        for twin in (copied(raised.value) for copied in COPIES):
            assert (type(twin), str(twin), vars(twin)) == (raised.type, str(raised.value), vars(raised.value))


def test_a_pool_of_processes_gives_results_and_errors():
    with multiprocessing.get_context("spawn").Pool(1) as pool:
        assert [dict(each) for each in pool.map_async(factor, [12, 8051]).get(60)] == [{2: 2, 3: 1}, {83: 1, 97: 1}]
        with pytest.raises(NoProofError) as raised:
            pool.map_async(prove, [561]).get(60)
    assert raised.value.result.verdict == "composite"


def test_threads_get_what_one_thread_gets():
    def job(i):
        n = primality.next_prime(10 ** (22 + i))
        return run(n, ("apr-cl", "ecpp")[i % 2]).to_json(), factor(n % 10**22 + 10**21).factors

    before = sys.getswitchinterval()
    sys.setswitchinterval(1e-5)
    try:
        with ThreadPoolExecutor(6) as threads:
            together = list(threads.map(job, range(18)))
    finally:
        sys.setswitchinterval(before)
    assert together == [job(i) for i in range(18)]
