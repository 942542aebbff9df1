"""The package's functions that show their working."""

from typing import Unpack

from primality.algorithms.factoring.result import Factors
from primality.algorithms.testing.result import Result
from primality.algorithms.workings.result import Working
from primality.certificates import formats
from primality.certificates.certificate import Certificate
from primality.certificates.verifier import Verification, check
from primality.core.generators import finish
from primality.reading.numbers import as_integer
from primality.reading.text import decode
from primality.running.keywords import MethodOptions, TestOptions
from primality.running.problem import to_explain, to_factor, to_test
from primality.running.proving import certificate_of, proving_run
from primality.running.run import Run, Steps


def run(n: int | str, algorithm: str = "auto", **options: Unpack[TestOptions]) -> Result:
    """Run one test. The options are those of `primality list`, and `timeout` in seconds.

    >>> result = run(561, "miller-rabin", bases=[2])
    >>> result.verdict, result.evidence["chain"], result.evidence["factor"]
    (<Verdict.COMPOSITE: 'composite'>, [263, 166, 67, 1], 33)
    """
    return finish(Run(to_test(as_integer(n), algorithm, options)).work())


def steps(n: int | str, algorithm: str = "auto", **options: Unpack[TestOptions]) -> Steps:
    """The same run as `run`, one step at a time. The iterator's `result` holds the verdict at the end.

    >>> [step.values["value"] for step in steps(127, "lucas-lehmer")]
    [4, 14, 67, 42, 111, 0]
    """
    return Steps(Run(to_test(as_integer(n), algorithm, options)))


def prove(n: int | str, algorithm: str = "auto", **options: Unpack[TestOptions]) -> Certificate:
    """A certificate that n is prime. Raises `NoProofError` if n is not, or the test cannot decide.

    >>> verify(prove("10^30+57").dumps("pari")).valid
    True
    """
    return certificate_of(finish(proving_run(as_integer(n), algorithm, options).work()))


def explain(expression: str) -> Working:
    """The working of any expression, such as `2^35 mod 561` or `inverse(17, phi(3233))`.

    >>> explain("2^35 mod 561").value
    263
    """
    return finish(Run(finish(to_explain(expression))).work())


def factor(
    n: int | str,
    budget: float | None = None,
    timeout: float | None = None,
    *,
    method: str = "auto",
    **options: Unpack[MethodOptions],
) -> Factors:
    """The prime factors of n ≥ 1, as far as `budget` seconds of work (60 by default) and `timeout` allow.

    A named `method` runs as its textbook states it, with its own options in place of the budget.

    >>> factor("2^67-1").factors
    ((193707721, 1), (761838257287, 1))
    >>> factor(8051, method="rho", start=2, polynomial="x^2+1").factors
    ((83, 1), (97, 1))
    """
    return finish(Run(to_factor(as_integer(n), budget, timeout, method, **options)).work())


def verify(certificate: Certificate | str | bytes, n: int | str | None = None) -> Verification:
    """Check a certificate, or the contents of a file in any format that we read.

    With n, a proof of any other number is rejected. Contents that cannot be read raise `InputError`.
    """
    if isinstance(certificate, bytes):
        formats.check_size(len(certificate))
        certificate = decode(certificate)
    if not isinstance(certificate, Certificate | str):
        raise TypeError("verify takes a Certificate, or the text or bytes of a certificate file.")
    claim = finish(formats.read(certificate)) if isinstance(certificate, str) else certificate
    return finish(check(claim, None if n is None else as_integer(n)))
