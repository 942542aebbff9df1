"""Every test, in the order in which they are offered."""

from primality.algorithms.testing import auto
from primality.algorithms.testing.auto.choices import special_test
from primality.algorithms.testing.classical import lucas, morrison, pocklington, pratt
from primality.algorithms.testing.conditional import lehmann, miller, solovay_strassen_erh
from primality.algorithms.testing.entry import AnyAlgorithm
from primality.algorithms.testing.general import (
    aks,
    aks_bernstein,
    aks_lenstra_pomerance,
    apr,
    apr_cl,
    ecpp,
    selfridge_weinberger,
    sieve,
    trial_division,
    wilson,
)
from primality.algorithms.testing.probable import baillie_psw, fermat, miller_rabin, solovay_strassen, strong_lucas
from primality.algorithms.testing.special import lucas_lehmer, pepin, proth, riesel
from primality.core.errors import InputError, quoted

HOPELESS_SECONDS = 3600
"""A run that is expected to take longer than this comes with a warning."""

CATALOGUE: dict[str, AnyAlgorithm] = {
    algorithm.id: algorithm
    for algorithm in (
        auto.ALGORITHM,
        fermat.ALGORITHM,
        solovay_strassen.ALGORITHM,
        miller_rabin.ALGORITHM,
        strong_lucas.ALGORITHM,
        baillie_psw.ALGORITHM,
        solovay_strassen_erh.ALGORITHM,
        lehmann.ALGORITHM,
        miller.ALGORITHM,
        trial_division.ALGORITHM,
        sieve.ALGORITHM,
        wilson.ALGORITHM,
        selfridge_weinberger.ALGORITHM,
        aks.ALGORITHM,
        aks_bernstein.ALGORITHM,
        aks_lenstra_pomerance.ALGORITHM,
        apr.ALGORITHM,
        apr_cl.ALGORITHM,
        ecpp.ALGORITHM,
        lucas.ALGORITHM,
        pratt.ALGORITHM,
        pocklington.ALGORITHM,
        morrison.ALGORITHM,
        proth.ALGORITHM,
        pepin.ALGORITHM,
        lucas_lehmer.ALGORITHM,
        riesel.ALGORITHM,
    )
}


def find(name: str) -> AnyAlgorithm:
    if name not in CATALOGUE:
        raise InputError(f"There is no test {quoted(str(name))}. The tests are: {', '.join(CATALOGUE)}.")
    return CATALOGUE[name]


def suggestion(n: int) -> AnyAlgorithm:
    """A test that applies to n ≥ 2 and ends in reasonable time, giving a proof if that is possible."""
    if special := special_test(n):
        return special
    if trial_division.ALGORITHM.seconds(n) < 0.1:
        return trial_division.ALGORITHM
    return ecpp.ALGORITHM if ecpp.ALGORITHM.seconds(n) < 120 else baillie_psw.ALGORITHM
