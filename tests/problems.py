"""Problems for every algorithm in the catalogue. A new one is covered by being listed."""

from functools import cache

from primality import run
from primality.algorithms.catalogue import TESTS, every_algorithm
from primality.algorithms.factoring.entry import METHOD_NAMES, method_id
from primality.algorithms.testing.result import report
from primality.asking.script import Prompt
from primality.core.generators import finish
from primality.course.versions import build
from primality.reading.numbers import read_number
from primality.reports.question import parts_of
from primality.running.problem import as_asked, as_typed, to_factor
from tests.course.homework import case
from tests.released.record import FACTORED, RUNS, WORKINGS, with_options

ALGORITHMS = every_algorithm()
METHODS = {method_id(name): name for name in METHOD_NAMES[1:]}
_FOR_EVERY_METHOD = (1, 97, 12, 35, 49, 15015, "2*(10^30+57)")
_FOR_A_METHOD = {
    "trial-division": [(8051, {"bound": 50}), ("10007*10009", {})],
    "fermat": [("1009*100003", {})],
    "rho": [(8051, {"polynomial": "x^3-x+1", "start": -3})],
    "p-minus-1": [(35, {"base": 70}), (65, {}), ("1019*1187", {"bound": 150})],
    "ecm": [
        *((35, {"curve": curve}) for curve in ("x^3", "x^3+2x-2", "x^3-x+1")),
        (35, {"curve": "x^3-1", "point": "(1, 0)"}),
        (455839, {"curve": "5, -5", "bound": 7}),
    ],
    "quadratic-sieve": [
        *((15347, {"primes": primes, "interval": "0..1"}) for primes in ("2, 17", "3")),
        (15347, {"bound": 100, "interval": 50}),
        (1921, {"bound": 7, "interval": "0..9"}),
        ("100003*1000003", {}),
    ],
    "perfect-power": [("10^40+1", {})],
}
_CORNERS = [
    *("bezout(0, 0)", "inverse(5, 1)", "lcm(0, 3)", "crt(1 mod 1, 2 mod 4, 2 mod 4)", "phi(1)", "carmichael(7)"),
    *("sqrtmod(0, 8)", "sqrtmod(2, 4)", "sqrtmod(3, 8)", "sqrtmod(0, 1)", "primroot(2)", "primepi(1)", "primepi(3)"),
    *("explain(9! mod 7)", "explain(5! mod 8)", "explain(200! mod 211)", "explain(7)", "explain(lcm(4, 6) + F2 // 3)"),
    *("explain(1 + (2^-1 mod 4))", "gcd(12, 18, 30)", "explain(-(3#)/2)"),
]


def worked_pieces(value):
    if isinstance(value, dict) and "working" in value:
        yield value
    for part in value.values() if isinstance(value, dict) else value if isinstance(value, list | tuple) else ():
        yield from worked_pieces(part)


@cache
def _asked_in_reports():
    """The first and the last few questions of each kind that each of these reports opens into."""
    runs = [(31, "aks"), (74513, "aks"), (31, "aks-lenstra-pomerance"), ("10^30+57", "baillie-psw"), ("M521", "auto")]
    runs += [(5459, "strong-lucas"), (127, "lucas-lehmer")]
    runs += [(n, test) for n in (10007, 1009 * 1013, "10^20+39") for test in ("apr", "apr-cl")]
    questions = {}
    for n, test in runs:
        asked = [piece["working"] for piece in worked_pieces(report(run(n, test)))]
        for name in ALGORITHMS:
            ours = [question for question in asked if parts_of(question)[0] == name]
            questions |= dict.fromkeys(ours[:4] + ours[-1:])
    return list(questions)


def problems(name):
    """Every ending that is pinned, the algorithm's own examples, and what reports ask of it."""
    examples = [(example.n, example.options) for example in ALGORITHMS[name].examples]
    if name in TESTS:
        cases = [*map(with_options, RUNS.get(name, ())), *examples]
        return [finish(as_typed(str(n), name, {"seed": 1, **options})) for n, options in cases]
    if method := METHODS.get(name):
        cases = [*((n, {}) for n in _FOR_EVERY_METHOD), *_FOR_A_METHOD[method], *examples]
        return [to_factor(read_number(str(n)), method=method, **options) for n, options in cases]
    found = [finish(as_typed(text, "auto", {})) for text in (*WORKINGS, *_CORNERS, *(text for text, _ in examples))]
    found += [
        to_factor(finish(as_typed(str(n), "auto", {})).n, **options) for n, options in map(with_options, FACTORED)
    ]
    return [problem for problem in (*found, *map(as_asked, _asked_in_reports())) if problem.algorithm.id == name]


def values_in_exercise(text, method=None, **options):
    """Of every line, asked or given, and then of the final questions."""
    lines = finish(build(case(text, method=method or "auto", **options))).lines
    return [k for line in lines if isinstance(line, Prompt) for k in line.form.numbers]
