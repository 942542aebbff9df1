"""Primality tests that show their working.

The names below and those of `primality.experiments` are the public interface. All else is internal.
Each is loaded when it is first used, so a program that needs only `is_prime` starts quickly.
"""

from typing import TYPE_CHECKING

from primality.core.exports import load_on_demand
from primality.core.version import __version__ as __version__

if TYPE_CHECKING:
    from primality.algorithms.factoring.result import Factors
    from primality.algorithms.testing.result import Result
    from primality.algorithms.workings.result import Working
    from primality.api import explain, factor, prove, run, steps, verify
    from primality.certificates.certificate import Certificate
    from primality.certificates.verifier import Verification
    from primality.core.errors import InputError
    from primality.core.generators import Step
    from primality.core.verdict import Verdict
    from primality.everyday import (
        is_prime,
        jacobi,
        next_prime,
        previous_prime,
        prime_count,
        primes_between,
        random_prime,
    )
    from primality.running.proving import NoProofError

__all__ = [
    "Certificate",
    "Factors",
    "InputError",
    "NoProofError",
    "Result",
    "Step",
    "Verdict",
    "Verification",
    "Working",
    "explain",
    "factor",
    "is_prime",
    "jacobi",
    "next_prime",
    "previous_prime",
    "prime_count",
    "primes_between",
    "prove",
    "random_prime",
    "run",
    "steps",
    "verify",
]

# The lightest module comes first. The last two import the names that they do not define.
load_on_demand(globals(), __all__, ["everyday", "core.verdict", "core.generators", "api", "running.proving"])
