"""A list of 100,000 odd 64-bit numbers, from the file to the last verdict."""

import random
from functools import partial
from pathlib import Path

from build_scripts.bench import native
from build_scripts.bench.comparing import compare
from build_scripts.bench.native import Measurement, Peer
from build_scripts.bench.page import Visitor
from build_scripts.environment import SCRATCH
from primality import is_prime

_COUNT = 100_000


def _in_the_page(visitor: Visitor, file: Path, primes: int) -> Measurement:
    seconds, shown = visitor.run_list(file, f"{_COUNT:,} rows in")
    return seconds, f"Prime: {primes:,}" in shown


def measure_lists(visitor: Visitor) -> None:
    dice = random.Random(64)
    numbers = [dice.getrandbits(63) | 2**63 | 1 for _ in range(_COUNT)]
    (file := SCRATCH / "list.txt").write_text("".join(f"{n}\n" for n in numbers))
    primes = sum(map(is_prime, numbers))
    pari = native.pari("PARI isprime", f'vecsum(apply(isprime, readvec("{file.as_posix()}"))) == {primes}')
    for extra, name in ((True, "with its extras"), (False, "in plain Python")):
        ours = native.command(["test", "--file", str(file)], lambda out: out.count("\tprime\t") == primes, extra)
        compare(f"A list, the command {name}", ours, [pari], 15)
    compare("A list, the page", Peer("The site", partial(_in_the_page, visitor, file, primes)), [pari], 30)
