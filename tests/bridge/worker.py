"""The worker's protocol, with this standing in for the page and for the kernel workers."""

import json
import random

from primality.arithmetic import kernels
from primality.arithmetic.kernels.wire import decode, encode
from primality.bridge.scheduler import Scheduler
from primality.core.generators import finish
from tests import kernel_cases

KERNELS = {kernel.name: kernel for kernel in kernel_cases.KERNELS}


def answer_of(task, threads=0, decline=False):
    with kernels.using(kernels.backend()):  # the scheduler installs its own
        return _exchange(task, threads, decline)


def _exchange(task, threads, decline):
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
            calls = decode(call["calls"])
            values = [finish(KERNELS[call["kernel"]].reference(*each, *calls[0][len(each) :])) for each in calls]
            if call["until"] and decode(call["until"]) in values:
                del values[values.index(decode(call["until"])) + 1 :]
            messages = [{"type": "answer", "ticket": call["ticket"], "values": None if decline else encode(values)}]


def watching(n, algorithm="auto", **options):
    return {"kind": "watch", "subject": {"n": n, "algorithm": algorithm, "options": options}, "stepping": False}


def by_method(n, method, **options):
    request = watching(n)
    request["subject"]["factoring"] = {"method": method, "options": options}
    return request
