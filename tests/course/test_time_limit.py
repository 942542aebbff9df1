"""What counts as too slow, with a timer signal and without one."""

import contextlib
import ctypes
import signal
import threading

import pytest

from primality import is_prime
from primality.course.check.checking import SLOW, timing
from primality.course.check.primes import FAMILIES
from primality.course.check.tasks import TASKS

LIMIT = 0.2
CARMICHAEL = next(family for family in FAMILIES if family.kind == "carmichael")


@pytest.fixture(params=["main thread", "other thread"])
def check(request):
    def check(function):
        found = []

        def work():
            with timing(TASKS["is-prime"], LIMIT) as examiner:
                failure = examiner.check(function, CARMICHAEL)
            found.append(failure and (*failure.case, failure.instead))

        if request.param == "main thread":
            work()
        else:
            thread = threading.Thread(target=work, daemon=True)
            thread.start()
            thread.join(30)
        assert found, "The check did not end."
        return found[0]

    return check


def stall(seconds):
    """Nothing in Python can run meanwhile, as in a garbage collection or on a machine that sleeps."""
    mask = signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGALRM])
    try:
        ctypes.PyDLL(None).usleep(int(seconds * 1e6))
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, mask)


@pytest.mark.parametrize("caught", [Exception, BaseException])
def test_an_endless_call_is_ended_though_it_catches_errors(check, caught):
    def stuck(n):
        with contextlib.suppress(caught):
            while n == 561:
                pass
        while n == 561:
            pass
        return is_prime(n)

    assert check(stuck) == (561, SLOW)


def test_a_pause_of_the_machine_is_not_the_functions_fault(check):
    pauses = [6 * LIMIT]

    def interrupted(n):
        if pauses:
            stall(pauses.pop())
        return is_prime(n)

    assert check(interrupted) is None


def test_one_long_operation_is_slow(check):
    def blocked(n):
        if n == 561:
            stall(2 * LIMIT)
        return is_prime(n)

    assert check(blocked) == (561, SLOW)
