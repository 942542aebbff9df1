"""The library and the command, as a user who has installed them meets them. Starting Python is part of our time."""

import json
import sys
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from math import prod

from build_scripts.bench import native
from build_scripts.bench.comparing import compare
from build_scripts.bench.factoring import factoring_peers, seeded_primes
from build_scripts.bench.native import Measurement, Peer
from build_scripts.bench.page import Visitor
from build_scripts.bench.rows import Row

_TARGETS = {"apr-cl": 0.8, "ecpp-617": 0.8, "proth": 0.6}


def _test(row: Row, target: float) -> None:
    arguments = ["test", row.n, "-a", row.algorithm, "--json"]
    ours = native.command(arguments, lambda output: json.loads(output)["verdict"] == row.verdict, repeats=row.repeats)
    compare(f"The command, {row.algorithm}, {row.n}", ours, row.peers, target)


def _factor() -> None:
    cases = seeded_primes("factor", 30, 30)

    def measure() -> Measurement:
        primes = next(cases)
        return native.command(["factor", str(prod(primes)), "--json"], lambda out: f'"{min(primes)}"' in out).measure()

    compare("The command, factoring 60 digits", Peer("The command", measure), factoring_peers((30, 30), 5), 1, True)


def _start() -> None:
    script = f"{native.WITHOUT_FLINT}; import sympy; print(1)"
    sympy = native.process("import sympy", [sys.executable, "-c", script], bool, 11)
    script = "import primality; print(primality.is_prime(2**61 - 1))"
    library = native.process("The library", [sys.executable, "-c", script], lambda out: "True" in out, 11)
    compare("import primality, and one is_prime", library, [sympy], 0.15)
    compare(
        "primality test 561", native.command(["test", "561"], lambda out: "composite" in out, repeats=11), [sympy], 0.4
    )


def _counting(visitor: Visitor) -> None:
    visitor.enter("primepi(10^11)")
    page = Peer("The site", partial(visitor.run, "factors", "4118054813"))
    compare("primepi(10^11), the page", page, [native.primecount(10**11, 4_118_054_813)], 50)
    ours = native.python(
        "", f"{native.WITHOUT_EXTRAS}\nfrom primality import prime_count", "prime_count(10**10) == 455052511"
    )
    setup = f"{native.WITHOUT_EXTRAS}\nfrom sympy import primepi"
    sympy = native.python("SymPy primepi", setup, "primepi(10**10) == 455052511")
    compare("prime_count(10^10), plain Python", replace(ours, name="prime_count"), [sympy], 1)


def installed_parts(visitor: Visitor, rows: dict[str, Row]) -> dict[str, Callable[[], None]]:
    return {
        "command-factor": _factor,
        **{f"command-{name}": partial(_test, rows[name], target) for name, target in _TARGETS.items()},
        "start": _start,
        "primepi": partial(_counting, visitor),
    }
