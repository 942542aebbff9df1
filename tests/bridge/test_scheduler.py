"""The worker's protocol, with this test standing in for the page and for the kernel workers."""

import json
import random

import pytest

from primality import run
from primality.arithmetic import kernels
from primality.bridge.remote import decode, encode
from primality.bridge.scheduler import Scheduler
from primality.core.generators import finish
from primality.experiments.views import VIEWS

KERNELS = {kernel.name: kernel for kernel in kernels.KERNELS}


def answer_of(task, threads=0, decline=False):
    """Kernel calls are answered in a shuffled order."""
    scheduler, shuffle, pending = Scheduler(), random.Random(threads), {}
    messages = [
        {"type": "configure", "threads": threads},
        {"type": "start", "id": 1, "task": task},
    ]
    while True:
        reply = json.loads(scheduler.exchange(json.dumps(messages)))
        for message in reply["page"]:
            if message["type"] != "update":
                return message.get("answer", message)
        pending |= {call["ticket"]: call for call in reply["kernels"] if call["type"] == "call"}
        messages = []
        if not reply["busy"]:
            assert pending, "the job is waiting for nothing"
            call = pending.pop(shuffle.choice(list(pending)))
            values = [finish(KERNELS[call["kernel"]].reference(*arguments)) for arguments in decode(call["calls"])]
            messages = [{"type": "answer", "ticket": call["ticket"], "values": None if decline else encode(values)}]


@pytest.mark.parametrize(
    ("n", "algorithm"),
    [("10^100+267", "miller-rabin"), ("10^60+7", "ecpp"), ("10^30+57", "apr-cl"), ("269*277", "aks")],
)
def test_the_evidence_is_the_same_on_any_number_of_threads(n, algorithm):
    expected = run(n, algorithm, seed=5).to_json()
    task = {"kind": "test", "n": n, "algorithm": algorithm, "options": {"seed": "5"}}
    for threads, decline in ((1, False), (4, False), (2, True)):
        assert answer_of(task, threads, decline)["result"] == expected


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
