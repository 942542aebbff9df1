"""Primality tests that show their working.

The names below and those of `primality.experiments` are the public interface. All else is internal.
"""

from primality.algorithms.factoring.result import Factors
from primality.algorithms.testing.result import Result
from primality.algorithms.workings.result import Working
from primality.api import explain, factor, is_prime, prove, run, steps, verify
from primality.certificates.certificate import Certificate
from primality.certificates.verifier import Verification
from primality.core.errors import InputError
from primality.core.generators import Step
from primality.core.verdict import Verdict
from primality.core.version import __version__ as __version__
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
    "prove",
    "run",
    "steps",
    "verify",
]
