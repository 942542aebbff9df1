"""Every algorithm. The tests are in the order in which they are offered."""

from collections import ChainMap
from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import cache, partial
from importlib import import_module
from typing import Any, TypeVar

from primality.algorithms.entry import AnyAlgorithm
from primality.algorithms.factoring.entry import METHOD_NAMES, FactoringMethod, automatic, method_id
from primality.algorithms.testing.auto.choices import special_test
from primality.algorithms.testing.auto.pace import proves_in_time
from primality.algorithms.testing.entry import AnyTest
from primality.algorithms.workings.expression import EXPRESSION
from primality.algorithms.workings.toolkit import TOOLKIT
from primality.arithmetic import kernels
from primality.core.errors import InputError, quoted
from primality.core.generators import Quiet

A = TypeVar("A", bound=AnyAlgorithm)

HOPELESS_SECONDS = 3600
"""A run that is expected to take longer than this comes with a warning."""


class _Shelf(Mapping[str, A]):
    """Entries by id. Each is loaded from its home when it is first asked for, so one test does not wait for all."""

    def __init__(self, package: str, homes: dict[str, str]) -> None:
        self._package, self._homes = package, homes
        self._loaded: dict[str, A] = {}

    def __getitem__(self, name: str) -> A:
        if name not in self._loaded:
            module, _, entry = self._homes[name].rpartition(".")
            self._loaded[name] = getattr(import_module(f"{self._package}.{module}"), entry)
        return self._loaded[name]

    def __contains__(self, name: object) -> bool:
        return name in self._homes

    def __iter__(self) -> Iterator[str]:
        return iter(self._homes)

    def __len__(self) -> int:
        return len(self._homes)


TESTS: Mapping[str, AnyTest] = _Shelf(
    "primality.algorithms.testing",
    {
        "auto": "auto.ALGORITHM",
        "fermat": "probable.fermat.ALGORITHM",
        "solovay-strassen": "probable.solovay_strassen.ALGORITHM",
        "miller-rabin": "probable.miller_rabin.ALGORITHM",
        "strong-lucas": "probable.strong_lucas.ALGORITHM",
        "baillie-psw": "probable.baillie_psw.ALGORITHM",
        "solovay-strassen-erh": "conditional.solovay_strassen_erh.ALGORITHM",
        "lehmann-erh": "conditional.lehmann.ALGORITHM",
        "miller": "conditional.miller.ALGORITHM",
        "trial-division": "general.trial_division.ALGORITHM",
        "sieve": "general.sieve.ALGORITHM",
        "wilson": "general.wilson.ALGORITHM",
        "selfridge-weinberger": "general.selfridge_weinberger.ALGORITHM",
        "aks": "general.aks.ALGORITHM",
        "aks-bernstein": "general.aks_bernstein.ALGORITHM",
        "aks-lenstra-pomerance": "general.aks_lenstra_pomerance.ALGORITHM",
        "apr": "general.apr.ALGORITHM",
        "apr-cl": "general.apr_cl.ALGORITHM",
        "ecpp": "general.ecpp.ALGORITHM",
        "lucas": "classical.lucas.ALGORITHM",
        "pratt": "classical.pratt.ALGORITHM",
        "pocklington": "classical.pocklington.ALGORITHM",
        "morrison": "classical.morrison.ALGORITHM",
        "proth": "special.proth.ALGORITHM",
        "pepin": "special.pepin.ALGORITHM",
        "lucas-lehmer": "special.lucas_lehmer.ALGORITHM",
        "riesel": "special.riesel.ALGORITHM",
    },
)
_PARTS_OF_TESTS: Mapping[str, AnyAlgorithm] = _Shelf(
    "primality.algorithms",
    {
        "lucas-terms": "workings.lucas.LUCAS_TERMS",
        "square-less-two": "workings.lucas.SQUARE_LESS_TWO",
        "polynomial-power": "workings.polynomial.POLYNOMIAL_POWER",
        "power-modulo-f": "testing.general.aks_lenstra_pomerance.power.POWER_MODULO_F",
        "gauss-sum": "testing.general.apr.gauss_sum.GAUSS_SUM",
        "jacobi-sum": "testing.general.apr_cl.jacobi_sum.JACOBI_SUM",
    },
)
"""The workings that no expression can name."""
FACTOR = automatic(proves_in_time)

_SHELVES: list[Any] = [{FACTOR.id: FACTOR}, _PARTS_OF_TESTS, {EXPRESSION.id: EXPRESSION}, TOOLKIT, TESTS]
ALGORITHMS: Mapping[str, AnyAlgorithm] = ChainMap(*_SHELVES)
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
    if TESTS["trial-division"].seconds(n) < 0.1:
        return TESTS["trial-division"]
    return TESTS["ecpp" if n.bit_length() <= _PROVABLE_BITS else "baillie-psw"]
