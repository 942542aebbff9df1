"""The coding tasks. Each has its own goal, so a right solution passes all of its families."""

from collections.abc import Iterable
from math import gcd
from pathlib import Path
from typing import Any

from primality.arithmetic.integers import jacobi
from primality.arithmetic.probable import is_probable_prime, passes_strong_test
from primality.arithmetic.sieve import primes_up_to
from primality.core.errors import InputError, quoted
from primality.course.check import arithmetic, primes
from primality.course.check.family import Case
from primality.course.check.task import Task


def _plain(name: str) -> str:
    loader: Any = __spec__.loader  # in the page this is a zip
    source: bytes = loader.get_data(str(Path(__file__).parents[1] / "plain" / f"{name}.py"))
    return source.decode()


def _singly(numbers: Iterable[int]) -> tuple[Case, ...]:
    return tuple((n,) for n in numbers)


_ANSWER = "Return True if the integer n is prime, and otherwise False."
_RANDOM = "Use at least 20 bases, drawn at random."

TASKS = {
    task.id: task
    for task in (
        Task(
            "is-prime",
            "Any primality test",
            f"{_ANSWER} It may have hundreds of digits.",
            primes.FAMILIES,
            _plain("miller_rabin"),
            forbid=(),
        ),
        Task(
            "trial-division",
            "Trial division",
            f"{_ANSWER} Look for a factor by dividing. The number has at most 10 digits.",
            primes.FOR_TRIAL_DIVISION,
            _plain("trial_division"),
            algorithms=("trial-division",),
        ),
        Task(
            "sieve",
            "The sieve of Eratosthenes",
            "Return the list of all primes up to n, in order. It includes n if n is prime. The bound n is 0 or more.",
            arithmetic.FOR_SIEVE,
            _plain("sieve"),
            "sieve",
            right=primes_up_to,
            probes=_singly((12, 20, 30)),
            algorithms=("sieve",),
            method="Cross out the multiples of each prime, without dividing.",
        ),
        Task(
            "gcd",
            "The greatest common divisor",
            "Return the greatest number that divides both a and b. Neither is negative, and at most one is 0.",
            arithmetic.FOR_GCD,
            _plain("gcd"),
            "gcd",
            ("a", "b"),
            ("primality", "math.gcd", "math.lcm", "fractions"),
            gcd,
            probes=((84, 30), (35, 14), (9, 4)),
            workbench="gcd({a}, {b})",
            algorithms=("gcd",),
        ),
        Task(
            "power",
            "A power modulo n",
            "Return the remainder when a to the power e is divided by n. Neither a nor e is negative, "
            "and n is at least 1. All three may have 100 digits.",
            arithmetic.FOR_POWER,
            _plain("power"),
            "power",
            ("a", "e", "n"),
            ("primality", "pow"),
            pow,
            probes=((3, 13, 7), (2, 5, 13), (5, 3, 11)),
            workbench="{a}^{e} mod {n}",
            algorithms=("power",),
        ),
        Task(
            "jacobi",
            "The Jacobi symbol",
            "Return the Jacobi symbol of a over n, which is 1, -1 or 0. "
            "Here a is any integer, and n is odd and positive.",
            arithmetic.FOR_JACOBI,
            _plain("jacobi"),
            "jacobi",
            ("a", "n"),
            right=jacobi,
            probes=((10, 21), (2, 7), (3, 7), (5, 11), (6, 9)),
            workbench="jacobi({a}, {n})",
            algorithms=("jacobi",),
        ),
        Task(
            "fermat",
            "Fermat's test",
            f"{_ANSWER} {_RANDOM} This test cannot be sure to reject a Carmichael number, so yours need not.",
            primes.FOR_FERMAT,
            _plain("fermat"),
            algorithms=("fermat",),
            method="Use no stronger test.",
        ),
        Task(
            "solovay-strassen",
            "The Solovay-Strassen test",
            f"{_ANSWER} Compare a power with a Jacobi symbol. {_RANDOM}",
            primes.FAMILIES,
            _plain("solovay_strassen"),
            algorithms=("solovay-strassen",),
        ),
        Task(
            "strong-test",
            "The strong test to one base",
            "Return True if n passes the strong test to the base a, and False if a is a witness. "
            "Here n is odd, and a is between 2 and n - 2.",
            arithmetic.FOR_STRONG_TEST,
            _plain("strong_test"),
            "passes",
            ("n", "a"),
            right=passes_strong_test,
            probes=((97, 5), (21, 2), (25, 7), (25, 2), (13, 2), (15, 4)),
            workbench="{n}&algorithm=miller-rabin&bases={a}",
        ),
        Task(
            "miller-rabin",
            "The Miller-Rabin test",
            f"{_ANSWER} Repeat the strong test. {_RANDOM}",
            primes.FAMILIES,
            _plain("miller_rabin"),
            algorithms=("miller-rabin",),
        ),
        Task(
            "lucas-lehmer",
            "The Lucas-Lehmer test",
            "Return True if 2 to the power p, less 1, is prime, and otherwise False. The exponent p is an odd prime.",
            arithmetic.FOR_LUCAS_LEHMER,
            _plain("lucas_lehmer"),
            "lucas_lehmer",
            ("p",),
            right=lambda p: is_probable_prime(2**p - 1),
            probes=_singly((7, 11, 13, 23)),
            workbench="2^{p}-1&algorithm=lucas-lehmer",
            algorithms=("lucas-lehmer",),
            method="Start the sequence at 4.",
        ),
        Task(
            "rho",
            "Pollard's rho method",
            "Return a factor of n other than 1 and n. The number is odd, and has two or more different prime factors. "
            "If a walk finds only n itself, start another.",
            arithmetic.FOR_RHO,
            _plain("rho"),
            "rho",
            right=lambda n: "a factor other than 1 and n",
            accepts=lambda factor, n: 1 < factor < n and n % factor == 0,
            probes=_singly((8051, 77, 221)),
            workbench="factor({n})&method=rho",
            algorithms=("factor-rho",),
            patience=2,
        ),
        Task(
            "aks",
            "The AKS test",
            f"{_ANSWER} Follow the six steps of AKS. They are slow, so the primes that Check tries are below 60.",
            primes.FOR_AKS,
            _plain("aks"),
            probes=_singly((7, 9, 5, 15, 11, 21)),
            algorithms=("aks",),
            method="Give the congruence a function of its own, congruence_holds(a, r, n). It says whether "
            "(X + a)^{n} = X^{n} + a, modulo X^{r} − 1 and n.",
            patience=4,
        ),
    )
}


def find_task(name: str) -> Task:
    if name not in TASKS:
        raise InputError(f"There is no task {quoted(str(name))}. The tasks are {', '.join(TASKS)}.")
    return TASKS[name]
