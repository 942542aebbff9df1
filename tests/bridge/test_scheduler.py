import gc
import json

import pytest

from primality import explain, factor, run
from primality.arithmetic import kernels
from primality.bridge.remote import RemoteBackend
from primality.bridge.scheduler import Scheduler
from primality.core.generators import WAITING, finish
from primality.experiments.views import VIEWS
from tests.bridge.worker import answer_of, watching


@pytest.mark.parametrize(
    ("n", "algorithm"),
    [
        ("10^100+267", "miller-rabin"),
        ("10^12+39", "miller"),
        ("10^60+7", "ecpp"),
        ("10^30+57", "apr-cl"),
        ("269*277", "aks"),
    ],
)
def test_the_evidence_is_the_same_on_any_number_of_threads(n, algorithm):
    expected = run(n, algorithm, seed=5).to_json()
    task = watching(n, algorithm, seed="5")
    for threads, decline in ((1, False), (4, False), (2, True)):
        assert answer_of(task, threads, decline)["result"] == expected


def test_calls_that_are_too_short_to_send_alone_are_sent_together():
    backend, n = RemoteBackend(2), 10**20 + 39
    assert finish(backend.call_all(kernels.power, [(2, n - 1, n)])) == [1]
    assert finish(backend.call_all(kernels.power, [(2, 100, 101)] * 1000)) == [1] * 1000
    assert backend.outbox == []
    work = backend.call_all(kernels.power, [(2, n - 1, n)] * 100)
    assert next(work) is WAITING
    assert [len(request["calls"]) for request in backend.outbox] == [100]


def test_a_run_that_is_released_leaves_no_object_behind():
    scheduler = Scheduler()

    def objects_after(numbers):
        for number in numbers:
            messages = [{"type": "start", "id": number, "task": watching("10^20+39", "miller-rabin", rounds="3")}]
            while '"done"' not in scheduler.exchange(json.dumps(messages)):
                messages = []
            scheduler.exchange(json.dumps([{"type": "release", "id": number}]))
        gc.collect()
        return len(gc.get_objects())

    before = objects_after(range(1, 6))
    assert objects_after(range(6, 56)) - before < 25


@pytest.mark.parametrize(("view", "preset"), [(view.id, name) for view in VIEWS.values() for name in view.presets])
def test_every_preset_of_the_laboratory_runs(view, preset):
    smaller = {"timeout": "0.02", "bound": "10^5", "samples": "20", "bits": "128"}
    answer = answer_of({"kind": "lab", "view": view, "options": VIEWS[view].presets[preset] | smaller})
    assert answer["complete"] and answer["blocks"]


@pytest.mark.parametrize(("algorithm", "hopeless"), [("aks", True), ("trial-division", True), ("pepin", False)])
def test_an_unfit_test_comes_with_a_warning_and_a_better_one(algorithm, hopeless):
    reading = answer_of({"kind": "inspect", "n": "10^100+267", "algorithm": algorithm, "options": {}})
    assert (reading["warning"]["hopeless"], reading["warning"]["suggestion"]) == (hopeless, "ecpp")
    assert (reading["digits"], reading["fits"]["apr-cl"], reading["fits"]["proth"]) == (101, "yes", "no")


@pytest.mark.parametrize("n", ["-7", "0", "2", "3", "4", "10^99999+1", "M332191"])
def test_any_number_can_be_inspected(n):
    assert "fits" in answer_of({"kind": "inspect", "n": n, "algorithm": "auto", "options": {}})


@pytest.mark.parametrize("threads", [0, 2])
def test_one_task_watches_a_test_a_working_and_a_factorisation(threads):
    tested = answer_of(watching("2^67-1", "miller-rabin", bases="3"), threads)
    assert (tested["verdict"], tested["n"]) == ("composite", str(2**67 - 1))
    for task in ({**watching(""), "subject": tested["factors"]}, watching("factor(2^67-1)", "fermat", bases="2")):
        assert answer_of(task, threads)["result"] == factor("2^67-1").to_json()
    for typed in ("3^(2^700) mod M521", "gcd(66, 561)", "2³⁵ mod 561"):
        worked = answer_of(watching(typed), threads)
        assert (worked["result"], worked["verdict"], worked["n"]) == (explain(typed).to_json(), None, typed)
