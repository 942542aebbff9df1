"""The extra `fast`: the same evidence, nothing left running, and Python's own work when the runtime fails."""

import os
import signal
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

from primality import factor, prime_count, run, steps
from primality.arithmetic import kernels
from primality.arithmetic.kernels import fast, processes
from tests.peers import allow_ctrl_c

pytestmark = pytest.mark.slow
RUNS = [
    ("10^300+331", "miller-rabin", {"seed": 5}),
    ("10^300+333", "solovay-strassen", {"seed": 5, "all_bases": True}),
    ("10^100+267", "auto", {}),
    ("10^70+33", "apr-cl", {}),
    ("(10^40+121)*(10^40+139)", "ecpp", {}),
    ("3*2^3912+1", "proth", {}),
    ("2^4423-1", "lucas-lehmer", {}),
    ("1009*1013", "aks", {}),
    ("10^7+19", "sieve", {}),
]
WITH_EXTRA = {**os.environ, "PRIMALITY_CORES": "2"}


@pytest.fixture
def backend(monkeypatch):
    monkeypatch.setattr(fast, "_START_SECONDS", 0)
    with kernels.using(made := fast.FastBackend(kernels.Backend(), 2)):
        yield made
    if made._pool:
        made._pool.close()


def children(pid):
    return {int(each) for file in Path(f"/proc/{pid}/task").glob("*/children") for each in file.read_text().split()}


def is_alive(pid):
    try:
        return Path(f"/proc/{pid}/stat").read_text().split()[2] != "Z"
    except OSError:
        return False


def eventually(condition):
    deadline = time.monotonic() + 60
    while not (value := condition()):
        assert time.monotonic() < deadline
        time.sleep(0.02)
    return value


def outcome(case):
    result = run(case[0], case[1], **case[2])
    return result.to_json(), result.certificate


@pytest.mark.filterwarnings("error")
def test_the_evidence_is_the_same_from_any_thread(backend):
    with kernels.using(kernels.Backend()):
        plain = [*map(outcome, RUNS)]
    with ThreadPoolExecutor(4) as threads:
        assert list(threads.map(outcome, RUNS)) == plain
    assert backend._pool.is_running and prime_count(10**11) == 4_118_054_813
    assert dict(factor((10**29 + 319) * (10**30 + 57))) == {10**29 + 319: 1, 10**30 + 57: 1}


@pytest.mark.filterwarnings("error")
def test_the_processes_end_after_a_rest_and_start_again(backend, monkeypatch):
    monkeypatch.setattr(processes, "_REST_SECONDS", 0.05)
    before = children(os.getpid())
    for _ in range(2):
        assert run("2^216091-1", "lucas-lehmer", timeout=0.3).verdict == "undecided"
        eventually(lambda: children(os.getpid()) == before)
        assert run("2^2203-1", "lucas-lehmer").verdict == "prime"


@pytest.mark.parametrize("line", [["/no/such/runtime"], ["true"], ["sh", "-c", "echo nonsense; exec sleep 60"]])
def test_python_does_the_work_if_the_runtime_does_not(line, backend, monkeypatch):
    monkeypatch.setattr(fast, "runtime_command", lambda: line)
    with pytest.warns(RuntimeWarning, match="Python does the work") as said:
        assert [run(n, "baillie-psw").verdict for n in ("10^300+331", "10^300+333")] == ["probable-prime", "composite"]
    assert len(said) == 1 and not backend.compiled


def test_a_run_outlives_its_runtime(backend):
    before, stream = children(os.getpid()), steps("10^200+357", "miller-rabin", seed=1, rounds=200)
    for _ in range(5):
        next(stream)
    for pid in children(os.getpid()) - before:
        os.kill(pid, signal.SIGKILL)
    with pytest.warns(RuntimeWarning, match="ended by itself"):
        list(stream)
    assert stream.result.to_json() == run("10^200+357", "miller-rabin", seed=1, rounds=200).to_json()


@pytest.mark.parametrize(("stop", "status"), [(signal.SIGINT, 130), (signal.SIGKILL, -9)])
def test_a_command_that_is_stopped_leaves_no_process(stop, status):
    line = [sys.executable, "-m", "primality", "test", "2^216091-1"]
    with subprocess.Popen(line, env=WITH_EXTRA, stderr=subprocess.PIPE, text=True, preexec_fn=allow_ctrl_c) as command:
        started = eventually(lambda: children(command.pid))
        time.sleep(0.3)
        started |= children(command.pid)
        command.send_signal(stop)
        assert command.wait(10) == status and "Traceback" not in command.stderr.read()
    eventually(lambda: not any(map(is_alive, started)))


def test_a_forked_python_has_processes_of_its_own():
    script = """
import multiprocessing, primality
n = '3*2^20909+1'
print(primality.run(n).verdict)
with multiprocessing.get_context('fork').Pool(2) as pool:
    print(*(result.verdict for result in pool.map(primality.run, [n, n])))
print(primality.run(n).verdict)"""
    line = [sys.executable, "-W", "error::RuntimeWarning", "-c", script]
    assert (
        subprocess.run(line, env=WITH_EXTRA, capture_output=True, text=True, timeout=120).stdout.split()
        == ["prime"] * 4
    )
