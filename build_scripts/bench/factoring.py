"""Factoring in the page beside PARI and FLINT, on seeded numbers. They must find the same primes."""

from collections.abc import Iterator
from functools import partial
from math import prod
from random import Random

import gmpy2
from playwright.sync_api import CDPSession

from build_scripts.bench import native
from build_scripts.bench.comparing import compare
from build_scripts.bench.native import Measurement, Peer
from build_scripts.bench.page import Visitor

# The digits of the two primes, how many numbers, and the target.
_ROWS = (((25, 25), 11, 1), ((30, 30), 5, 1.5), ((35, 35), 3, 1.5), ((20, 80), 9, 1.5))
_LONGEST = 35
_STOPS = (0.1, 1, 3, 5)


def seeded_primes(seed: str, *lengths: int) -> Iterator[list[int]]:
    """Their product has as many digits as they have together."""
    random = Random(seed)
    while True:
        yield [int(gmpy2.next_prime(random.randrange(4 * 10 ** (digits - 1), 10**digits))) for digits in lengths]


def _ours(visitor: Visitor, cases: Iterator[list[int]]) -> Measurement:
    primes = next(cases)
    visitor.enter(f"factor({prod(primes)})")
    return visitor.run("factors", str(min(primes)))


def _paris(cases: Iterator[list[int]]) -> Measurement:
    primes = sorted(next(cases))
    return native.pari("", f"factor({prod(primes)})[, 1]~ == {primes}").measure()


def _flints(cases: Iterator[list[int]]) -> Measurement:
    primes = sorted(next(cases))
    found = f"sorted(int(p) for p, _ in fmpz({prod(primes)}).factor())"
    return native.python("", "from flint import fmpz", f"{found} == {primes}").measure()


def factoring_peers(lengths: tuple[int, int], count: int) -> list[Peer]:
    """FLINT is a peer for the sieve, and so only where the two primes are equally long."""
    peers = {"PARI factor": _paris, **({"FLINT factor": _flints} if lengths[0] == lengths[1] else {})}
    return [Peer(name, partial(each, seeded_primes("factor", *lengths)), count) for name, each in peers.items()]


def measure_factoring(visitor: Visitor, browser: CDPSession) -> None:
    _ours(visitor, seeded_primes("warm", 23, 23))
    for lengths, count, target in _ROWS:
        ours = Peer("The site", partial(_ours, visitor, seeded_primes("factor", *lengths)), count)
        compare(
            f"factor, primes of {lengths[0]} and {lengths[1]} digits",
            ours,
            factoring_peers(lengths, count),
            target,
            fastest=True,
        )
    visitor.enter(f"factor({prod(next(seeded_primes('memory', _LONGEST, _LONGEST)))})")
    before = visitor.megabytes(browser)
    print(f"\nAt {2 * _LONGEST} digits the page peaks at {before + visitor.peak_growth(browser):.0f} MB, target 500")
    stops = [stop for after in _STOPS if (stop := visitor.stop(after, ""))]
    print(
        f"Stop: at most {1000 * max(stops):.0f} ms, target 200" if stops else "Stop: the run was over first", flush=True
    )


def measure_pratt(visitor: Visitor) -> None:
    times = []
    for _, (n,) in zip(range(20), seeded_primes("pratt", 60), strict=False):
        visitor.fill(str(n), "pratt")
        seconds, proved = visitor.run("prime")
        if not proved:
            raise ValueError(f"Pratt's test did not prove {n} with its default budget.")
        times.append(seconds)
    print(f"\npratt proves 20 random primes of 60 digits, in {min(times):.2f} to {max(times):.2f} s", flush=True)
