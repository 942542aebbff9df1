"""Every test that applies, on the usual numbers: is it more than twice off what it needs, or what it says?"""

import contextlib
import io
import json
import os
from collections.abc import Callable, Iterator
from functools import partial
from time import perf_counter

import primality.cli
from build_scripts.bench.page import Visitor
from build_scripts.bench.usual_numbers import Number, usual_numbers
from primality.algorithms.catalogue import TESTS
from primality.arithmetic import gmp
from primality.arithmetic.forms import rough_part, small_primes_of
from primality.arithmetic.kernels import Backend, backend, using
from primality.bridge.remote import RemoteBackend
from primality.running.problem import settings_for

SURVEYS = ("survey-page", "survey-command")

_LONGEST_SECONDS = 15
_SLACK_SECONDS = 0.1
"""For reading the number and showing the result, which is no part of a test's cost."""
_SCREENS = (
    "auto",
    "ecpp",
    "miller",
    "solovay-strassen-erh",
    "lehmann-erh",
    "lucas",
    "pratt",
    "pocklington",
    "morrison",
)
"""These refute a composite of any size at once."""

Options = dict[str, str]
Runner = Callable[[str, str, Options], tuple[float, str]]


def _in_page(visitor: Visitor, n: str, test: str, options: Options) -> tuple[float, str]:
    return visitor.follow({"n": n, "algorithm": test, **options})


def _in_command(n: str, test: str, options: Options) -> tuple[float, str]:
    flags = [word for name, value in options.items() for word in (f"--{name}", value)]
    began = perf_counter()
    with contextlib.redirect_stdout(io.StringIO()) as output:
        primality.cli.main(["test", n, "-a", test, "--json", *flags])
    return perf_counter() - began, json.loads(output.getvalue())["verdict"]


def _factored_side(test: str, n: int) -> int | None:
    return {"lucas": n - 1, "pratt": n - 1, "pocklington": n - 1, "morrison": n + 1}.get(test)


def _powers_needed(test: str, n: int, is_prime: bool) -> int | None:
    """As the theorem states the test, where a Lucas sequence is three powers. None if it does other work."""
    each = 3 if test in ("strong-lucas", "morrison") else 1
    if is_prime and (side := _factored_side(test, n)):
        # One for the whole and one for each prime, with two bases: half of them are squares, and cannot work.
        return 2 * each * (1 + len(small_primes_of(side)))
    if test == "baillie-psw" or (test in _SCREENS and not is_prime):
        return 4 if is_prime or pow(gmp.integer(2), n - 1, n) == 1 else each
    return each if TESTS[test].group in (TESTS["fermat"].group, TESTS["proth"].group) else None


def _estimate(name: str, n: int, options: Options, where: Backend) -> float:
    """As the test would give it with that backend."""
    with using(where):
        return TESTS[name].estimate(n, settings_for(TESTS[name], options)) * where.slowness


def _runs(number: Number, where: Backend) -> Iterator[tuple[str, Options, float]]:
    """Each test that applies and ends soon enough, with one round where it has rounds, and its estimate."""
    n = number.value
    for name, test in TESTS.items():
        options = {"rounds": "1", "seed": "1"} if any(option.name == "rounds" for option in test.options) else {}
        estimate = _estimate(name, n, options, where)
        side = _factored_side(name, n)
        if test.refusal(n) or (number.is_prime and side and rough_part(side) > 1):
            continue
        if estimate < _LONGEST_SECONDS or (name in _SCREENS and not number.is_prime):
            yield name, options, estimate


def _survey(run: Runner, where: Backend) -> None:
    total = off = 0
    for number in usual_numbers():
        n = number.value
        one_power = min(run(number.text, "fermat", {"rounds": "1", "seed": seed})[0] for seed in "12")
        print(f"{number.name}: one power takes {one_power:.2f} s")
        for test, options, estimate in _runs(number, where):
            needed = _powers_needed(test, n, number.is_prime)
            for _ in range(2):  # a slow spell of the machine is given a second chance
                seconds, verdict = run(number.text, test, options)
                faults = ["SLOWER THAN ITS POWERS"] * bool(needed and seconds > 2 * needed * one_power + _SLACK_SECONDS)
                within = estimate / 2 - _SLACK_SECONDS <= seconds <= 2 * estimate + _SLACK_SECONDS
                faults += ["OFF ITS ESTIMATE"] * (number.is_prime and not within)
                if not faults:
                    break
            if verdict == ("composite" if number.is_prime else "prime"):
                raise ValueError(f"{test} gave a wrong verdict on {number.name}.")
            total, off = total + 1, off + bool(faults)
            against = [f"{seconds / (needed * one_power):.1f} of its {needed} powers"] if needed else []
            against += [f"{seconds / estimate:.1f} of its estimate"] if number.is_prime else []
            print(f"  {test:22}{seconds:7.2f} s  {', '.join([verdict, *against, *faults])}", flush=True)
    print(f"{off} of {total} runs are more than twice off")


def measure_survey(visitor: Visitor, part: str) -> None:
    gmp.load()
    if not gmp.loaded:
        print("\nThe survey: MISSING (gmpy2 is not installed)")
    elif part == "survey-page":
        print("\nThe survey, in the page")
        _survey(partial(_in_page, visitor), RemoteBackend(os.cpu_count() or 1))
    else:
        print("\nThe survey, in the command with gmpy2")
        _survey(_in_command, backend())
