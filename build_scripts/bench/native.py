"""The native peers. Each measurement is a process of its own on one thread, which times only the work."""

import os
import shutil
import subprocess
import sys
from collections.abc import Callable
from dataclasses import dataclass
from time import perf_counter

from build_scripts.environment import ROOT, SCRATCH

Measurement = tuple[float, bool]
"""Seconds, and whether the answer was right."""

WITHOUT_FLINT = "import sys; sys.modules.update(flint=None)"
"""FLINT is here as a peer of its own. SymPy would take it up, and so be another peer than it is said to be."""
WITHOUT_EXTRAS = "import sys; sys.modules.update(gmpy2=None, deno=None, flint=None)"
_AS_INSTALLED = {"PYTHONDONTWRITEBYTECODE": "", "PYTHONPYCACHEPREFIX": str(SCRATCH / "bytecode"), "PRIMALITY_CORES": ""}
"""pip compiles a package when it installs it. Here the first turn does that."""


class MissingPeerError(Exception):
    pass


@dataclass(frozen=True)
class Peer:
    name: str
    measure: Callable[[], Measurement]
    repeats: int = 5


def output_of(command: list[str], given: str = "") -> str:
    if not shutil.which(command[0]):
        raise MissingPeerError(f"{command[0]} is not installed")
    done = subprocess.run(
        command, input=given, capture_output=True, text=True, cwd=ROOT, env=os.environ | _AS_INSTALLED, check=False
    )
    if done.returncode or not done.stdout.strip():
        raise MissingPeerError((done.stderr.strip().splitlines() or ["it printed nothing"])[-1][:100])
    return done.stdout


def parsed(output: str) -> Measurement:
    seconds, right = output.split()[-2:]
    return float(seconds), right in ("1", "True")


def timed_python(setup: str, expression: str) -> str:
    """A script whose last value is the time of an expression, and its truth."""
    return (
        f"{setup}\nimport time\nbegan = time.perf_counter()\nright = bool({expression})\n"
        "report = f'{time.perf_counter() - began} {right}'\nprint(report)\nreport"
    )


def python(name: str, setup: str, expression: str, repeats: int = 5) -> Peer:
    return Peer(name, lambda: parsed(output_of([sys.executable, "-c", timed_python(setup, expression)])), repeats)


def process(name: str, line: list[str], is_right: Callable[[str], bool], repeats: int = 5) -> Peer:
    """From the start of a process to its end."""

    def measure() -> Measurement:
        began = perf_counter()
        output = output_of(line)
        return perf_counter() - began, is_right(output)

    return Peer(name, measure, repeats)


def command(arguments: list[str], is_right: Callable[[str], bool], extras: bool = True, repeats: int = 5) -> Peer:
    script = f"{'' if extras else WITHOUT_EXTRAS}\nfrom primality.cli import main\nmain()"
    return process("The command", [sys.executable, "-c", script, *arguments], is_right, repeats)


def primecount(x: int, count: int) -> Peer:
    return process("primecount", ["primecount", str(x), "--threads=1"], lambda output: int(output) == count)


def pari(name: str, expression: str) -> Peer:
    script = f'began = getwalltime(); right = ({expression}); print((getwalltime() - began) / 1000., " ", right)'
    return Peer(name, lambda: parsed(output_of(["gp", "-q", "-f", "-s", "2G", "-D", "nbthreads=1"], script)))


def perl(name: str, expression: str) -> Peer:
    script = f'$began = time; $right = {expression}; printf "%f %d", time - $began, !!$right'
    return Peer(
        name,
        lambda: parsed(output_of(["perl", "-MMath::Prime::Util::GMP=:all", "-MTime::HiRes=time", "-e", script])),
    )


def primesieve(bound: int, count: int) -> Peer:
    def measure() -> Measurement:
        lines = output_of(["primesieve", str(bound), "--threads=1", "--no-status", "--time"]).splitlines()
        fields = {name: value for name, _, value in (line.partition(": ") for line in lines)}
        return float(fields["Seconds"]), int(fields["Primes"]) == count

    return Peer("primesieve", measure)
