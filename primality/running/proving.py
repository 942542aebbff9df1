"""Runs that must end in a certificate."""

from collections.abc import Mapping

from primality.algorithms.catalogue import TESTS, find
from primality.algorithms.testing.auto.choices import certify
from primality.algorithms.testing.result import Result, summary
from primality.certificates.certificate import Certificate
from primality.certificates.model import SMALL_BELOW, Small
from primality.core.errors import InputError
from primality.core.verdict import Verdict
from primality.running.problem import to_test
from primality.running.run import Run
from primality.running.saving import Saved


class NoProofError(ArithmeticError):
    """`prove` found no proof. `result` says why: the number is composite, or the run was undecided."""

    def __init__(self, result: Result) -> None:
        super().__init__(summary(result))
        self.result = result

    def __reduce__(self) -> tuple[object, ...]:
        return type(self), (self.result,), vars(self)


def proving_run(n: int, algorithm: str, options: Mapping[str, object], saved: Saved | None = None) -> Run[Result]:
    """A run of a test that writes certificates. `auto` stands for the cheapest one, with no time budget."""
    test = certify(n) if algorithm == "auto" else find(algorithm)
    if not test.certifies:
        provers = ", ".join(a.id for a in TESTS.values() if a.certifies)
        raise InputError(f"The test {test.id} writes no certificate. These do: {provers}.")
    return Run(to_test(n, test.id, options, saved))


def certificate_of(result: Result) -> Certificate:
    if result.verdict is Verdict.PRIME and result.certificate:
        return result.certificate
    if result.verdict is Verdict.PRIME and result.n < SMALL_BELOW:
        return Certificate(result.n, (Small(result.n),))
    raise NoProofError(result)
