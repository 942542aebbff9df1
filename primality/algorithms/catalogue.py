"""Every algorithm. The tests are in the order in which they are offered."""

from dataclasses import replace
from functools import cache, partial

from primality.algorithms.entry import AnyAlgorithm
from primality.algorithms.factoring.entry import METHOD_NAMES, FactoringMethod, automatic, method_id
from primality.algorithms.testing import auto
from primality.algorithms.testing.auto.choices import special_test
from primality.algorithms.testing.auto.pace import proves_in_time
from primality.algorithms.testing.classical import lucas, morrison, pocklington, pratt
from primality.algorithms.testing.conditional import lehmann, miller, solovay_strassen_erh
from primality.algorithms.testing.entry import AnyTest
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
from primality.algorithms.testing.general.aks_lenstra_pomerance.power import POWER_MODULO_F
from primality.algorithms.testing.general.apr.gauss_sum import GAUSS_SUM
from primality.algorithms.testing.general.apr_cl.jacobi_sum import JACOBI_SUM
from primality.algorithms.testing.probable import baillie_psw, fermat, miller_rabin, solovay_strassen, strong_lucas
from primality.algorithms.testing.special import lucas_lehmer, pepin, proth, riesel
from primality.algorithms.workings.expression import EXPRESSION
from primality.algorithms.workings.lucas import LUCAS_TERMS, SQUARE_LESS_TWO
from primality.algorithms.workings.polynomial import POLYNOMIAL_POWER
from primality.algorithms.workings.toolkit import TOOLKIT
from primality.arithmetic import kernels
from primality.core.errors import InputError, quoted
from primality.core.generators import Quiet

HOPELESS_SECONDS = 3600
"""A run that is expected to take longer than this comes with a warning."""

TESTS: dict[str, AnyTest] = {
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
WORKINGS: tuple[AnyAlgorithm, ...] = (
    *TOOLKIT.values(),
    EXPRESSION,
    LUCAS_TERMS,
    SQUARE_LESS_TWO,
    POLYNOMIAL_POWER,
    POWER_MODULO_F,
    GAUSS_SUM,
    JACOBI_SUM,
)
FACTOR = automatic(proves_in_time)

ALGORITHMS: dict[str, AnyAlgorithm] = {each.id: each for each in (*TESTS.values(), *WORKINGS, FACTOR)}
"""Those that the page starts with. `every_algorithm` has the named methods of factoring too."""


@cache
def methods() -> dict[str, FactoringMethod]:
    """Every way of factoring, by id. Code that runs in the page uses `fetch_methods`."""
    from primality.algorithms.factoring.methods import METHODS

    named = (replace(each, run=partial(each.run, prove=proves_in_time)) for each in METHODS)
    return {each.id: each for each in (FACTOR, *named)}


def every_algorithm() -> dict[str, AnyAlgorithm]:
    return {**ALGORITHMS, **methods()}


def fetch_methods() -> Quiet[dict[str, FactoringMethod]]:
    if not (yield from kernels.backend().fetch_rest()):
        raise InputError("The methods of factoring could not be loaded. Check the connection, and try again.")
    return methods()


def fetch(algorithm: str) -> Quiet[AnyAlgorithm]:
    """Any algorithm, by its id."""
    return ALGORITHMS[algorithm] if algorithm in ALGORITHMS else (yield from fetch_methods())[algorithm]


def find_method(name: str) -> Quiet[FactoringMethod]:
    if name not in METHOD_NAMES:
        raise InputError(f"There is no method {quoted(str(name))}. The methods are: {', '.join(METHOD_NAMES)}.")
    return FACTOR if method_id(name) == FACTOR.id else (yield from fetch_methods())[method_id(name)]


def find(name: str) -> AnyTest:
    if name not in TESTS:
        raise InputError(f"There is no test {quoted(str(name))}. The tests are: {', '.join(TESTS)}.")
    return TESTS[name]


_PROVABLE_BITS = 4096
"""ECPP takes about two minutes for so many in a browser."""


def suggestion(n: int) -> AnyTest:
    """A test that applies to n ≥ 2 and ends in reasonable time, giving a proof if that is possible."""
    if special := special_test(n):
        return special
    if trial_division.ALGORITHM.seconds(n) < 0.1:
        return trial_division.ALGORITHM
    return ecpp.ALGORITHM if n.bit_length() <= _PROVABLE_BITS else baillie_psw.ALGORITHM
