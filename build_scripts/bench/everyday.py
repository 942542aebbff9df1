"""`is_prime` beside SymPy's `isprime`, natively."""

import sys
from itertools import product

from build_scripts.bench.comparing import compare
from build_scripts.bench.native import WITHOUT_EXTRAS, WITHOUT_FLINT, Measurement, Peer, output_of

_COUNTS = {(64, False): 50_000, (64, True): 4000, (1024, False): 1000, (1024, True): 20}
_SCRIPT = """
{extras}
import random, time, sympy, primality
random.seed({bits})
numbers = [random.getrandbits({bits} - 1) | 2**({bits} - 1) | 1 for _ in range({count})]
if {primes}:
    numbers = [next(filter(primality.is_prime, range(n, 2 * n, 2))) for n in numbers]
seconds, answers = [0, 0], [[], []]
for share in range(20):  # they take turns, because the machine's speed changes within a second
    for i, test in enumerate((primality.is_prime, sympy.isprime)):
        began = time.perf_counter()
        answers[i] += map(test, numbers[share::20])
        seconds[i] += time.perf_counter() - began
print(*seconds, answers[0] == answers[1])
"""


def _calls(bits: int, primes: bool, gmpy2: bool) -> tuple[Peer, Peer]:
    """Ours and SymPy's on the same seeded odd numbers or primes. Measuring the first measures both."""
    extras = f"{WITHOUT_FLINT}; import gmpy2" if gmpy2 else WITHOUT_EXTRAS
    script = _SCRIPT.format(extras=extras, bits=bits, primes=primes, count=_COUNTS[bits, primes])
    theirs: list[Measurement] = []

    def measure() -> Measurement:
        our_seconds, their_seconds, agree = output_of([sys.executable, "-c", script]).split()
        theirs.append((float(their_seconds), agree == "True"))
        return float(our_seconds), agree == "True"

    return Peer("primality.is_prime", measure), Peer("SymPy isprime", theirs.pop)


def measure_everyday_call() -> None:
    for gmpy2, bits, primes in product((False, True), (64, 1024), (False, True)):
        ours, theirs = _calls(bits, primes, gmpy2)
        inputs = f"{bits}-bit {'primes' if primes else 'odd numbers'}, {'with' if gmpy2 else 'no'} gmpy2"
        compare(f"is_prime, {inputs}", ours, [theirs], 1)
