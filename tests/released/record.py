"""Records what a release gives, through its public interface alone.

In a checkout of the release, with this folder copied in:  python -m tests.released.record > tests/released/COMMIT.jsonl
"""

import contextlib
import io
import json
import sys
from itertools import islice

import primality
from primality import experiments
from primality.arithmetic import kernels
from primality.cli import main

STEPS_AT_EACH_END = 12
TWO_BASES = {"bases": "2, 3"}
BY_BASES = [(n, TWO_BASES) for n in (0, 2, 4, 5, 9, 341, 561, 1105, 1729, 2047)] + [
    (13, {"bases": "0, 2, 26, 15, -1"}),
    (561, {"bases": "561"}),
    (1009, {"seed": 7}),
    ("10^30+57", {"seed": 1, "rounds": 90}),
    ("10^30+59", {"seed": 1}),
]
EVERY_BASE = (91, {"bases": "2..20", "all_bases": True})
BY_FACTORING = [0, 2, 4, 5, 9, 341, 561, 1009, 7919, "27!+1", "2^89-1"] + [
    # n − 1 has two prime factors of 21 digits.
    ("6*(10^20+39)*(10^20+2479)+1", options)
    for options in ({"budget": 0.001}, {"factors": "10^20+39"})
]

RUNS = {
    "auto": [
        *(0, 2, 4, 5, 7, 1009, 9624742921, 25326001, 1194649, 1002101470343, 4295098369, "M67", "F6", "10^9+7"),
        *("3*2^41+1", "10^20+39", "27!+1", "94!-1", ("10^30+57", {"budget": 0.001})),
    ],
    "fermat": [*BY_BASES, EVERY_BASE],
    "solovay-strassen": BY_BASES,
    "miller-rabin": [*BY_BASES, ("F7", {"bases": "3"}), (1373653, {"bases": "2, 3, 5"}), EVERY_BASE],
    "baillie-psw": [0, 2, 4, 5, 9, 341, 2047, 15841, 1194649, 5459, "10^20+39", "2^61-1", "M67"],
    "solovay-strassen-erh": [0, 2, 4, 5, 9, 561, 1009, 14469841],
    "lehmann-erh": [0, 2, 4, 5, 9, 561, 1009, 3277, 9624742921],
    "miller": [0, 2, 4, 5, 9, 341, 1009, 25326001],
    "trial-division": [-7, 2, 4, 97, "F5", "10^9+7"],
    "sieve": [0, 2, 4, 120, 127, (130, {"start": 100}), 1500, "10^15"],
    "wilson": [0, 2, 4, 13, 15, 10007],
    "selfridge-weinberger": [0, 2, 4, 5, 9, 15, 23, 561, 3277, 14469841, "10^9+7", "10^15"],
    "aks": [0, 2, 4, 6, 31, 561, 74513, (31, {"variant": "sqrt-r"}), (211, {"variant": "conservative"}), "2^700+535"],
    "aks-bernstein": [0, 2, 4, 5, 9, 15, 241001, 100003, "6000307*12000613*18000919", "2^2049+1"],
    "apr": [0, 2, 3, 4, 5, 7, 9, 25, 10007, "10^100+267"],
    "apr-cl": [0, 2, 4, 5, 9, 13, 25, 121, 2465, 314821, 1000039, "10^20+39", "10^900+1"],
    "ecpp": [0, 2, 4, 5, 9, 341, 2047, 15841, 1194649, 10007, "10^9+7", "10^40+121"],
    "lucas": [*BY_FACTORING, (71, {"bases": "17"}), (71, {"bases": "17, 11"})],
    "pratt": BY_FACTORING,
    "pocklington": [*BY_FACTORING, "10^49+9", (27457, {"factors": "64, 3", "only_factors": True})],
    "proth": [0, 2, 3, 5, 9, 33, 65, 97, "3*2^189+1", (97, {"bases": "2, 5"})],
    "pepin": [0, 2, 3, 5, "F4", "F5", ("F3", {"bases": "5"})],
    "lucas-lehmer": [0, 2, 3, 7, 15, 127, 2047, "M521"],
    "strong-lucas": [
        *(0, 2, 4, 5, 9, 15, 97, 341, 5459, 5777, 1194649, "10^30+57"),
        *((n, {"p": p, "q": q}) for n, p, q in ((97, 3, 1), (323, 1, -1), (91, 3, 7), (13, 2, 1), (101, 1, -1))),
    ],
    "aks-lenstra-pomerance": [0, 2, 4, 5, 9, 31, 211, 561, "101*103", "2^600+187"],
    "morrison": [
        *(0, 2, 4, 5, 9, 15, 97, 323, 341, 5459, 7919, "30!-1", "2^89-1"),
        ("7919", {"factors": "11"}),
        ("10^100+267", {"budget": 0.001}),
    ],
    "riesel": [0, 2, 3, 11, 23, 95, 97, 191, 575, "3*2^143-1", "3*2^200-1"],
}
WORKINGS = [
    *("2^35 mod 561", "2**35 % 561", "pow(2, 35, 561)", "2³⁵ (mod 3*11*17)", r"2^{35} \pmod{561}", "(-7)^10 mod 9"),
    *("5^0 mod 7", "5^1 mod 1", "3^2^31 mod F5", "3^(2^600+5) mod 1009"),
    *("jacobi(610, 987)", "jacobi(-5, 21)", "jacobi(21, 63)", "jacobi(0, 1)", "jacobi(1, 7)", "jacobi(12, 7)"),
    *("gcd(66, 561)", "gcd(0, 7)", "gcd(-12, 18)", "gcd(1,000,000, 2^10)", "gcd(fib(600), fib(601))"),
    *("order(17, 71)", "Order(2; 561)", "order(1, 1)", "order(3, 2^61-1)"),
]
FACTORED = [1, 2, 9, 561, 341, "F5", "2^67-1", "3^40*10007^2", "6*(10^30+57)", "2*(10^500+961)"]
FACTORED += [("12*(10^40+121)*(10^50+151)", {"budget": 0.01})]
COMMANDS = [
    "list --json",
    "test 561 -7 97 2^89-1 10^30+59 -a miller-rabin --seed 3 --csv",
    "test 561 2^127-1 1009 --csv",
    "prove 7919 -a pratt --format mpu",
    "prove 10^30+57 --format pari",
    "prove 3*2^41+1",
    "prove 3*2^143-1 -a riesel",
    "explain 2^35 mod 561 --json",
    "explain order(6,9)",
    "factor 561 --json --budget 5 --timeout 60",
    "factor 0",
]
EXPERIMENTS = {
    "witness_map": [21],
    "liar_counts": [561],
    "least_witnesses": [3000],
    "rounds_needed": [2, 20, 1],
    "pseudoprimes": [1, 2100],
    "carmichael_numbers": [1, 2000],
    "chernick_numbers": [1, 40],
    "aks_identity": [43, 3, 2],
    "next_prime": [113],
    "previous_prime": [127],
    "random_prime": [40, 1],
    "primes_between": [90, 110],
}


def ends(items):
    return items if len(items) <= 2 * STEPS_AT_EACH_END else items[:STEPS_AT_EACH_END] + items[-STEPS_AT_EACH_END:]


def run(n, algorithm, options):
    stream = primality.steps(n, algorithm, **options)
    steps = [[step.kind, step.values] for step in stream]
    result = stream.result
    certificate = result.certificate
    return {
        "json": result.to_json(),
        "steps": steps,
        "certificates": {name: certificate.dumps(name) for name in certificate.formats} if certificate else {},
    }


def command(line):
    output = io.TextIOWrapper(io.BytesIO(), encoding="utf-8", newline="")
    with contextlib.redirect_stdout(output):
        status = main(line.split() if isinstance(line, str) else line)
    return {"status": status, "output": output.buffer.getvalue().decode()}


def experiment(name, arguments):
    return json.loads(json.dumps([row.values for row in islice(getattr(experiments, name)(*arguments), 30)]))


def working(expression):
    found = primality.explain(expression)
    document = found.to_json()
    return {
        "json": {name: ends(value) if isinstance(value, list) else value for name, value in document.items()},
        "lines": sum(len(value) for value in document.values() if isinstance(value, list)),
        "fields": [found.expression, found.value],
    }


def factors(n, options):
    found = primality.factor(n, **options)
    fields = [found.n, found.factors, found.cofactor, found.probable, found.carmichael]
    return {"json": found.to_json(), "fields": repr(fields)}


def with_options(case):
    return case if isinstance(case, tuple) else (case, {})


def records():
    for algorithm, cases in RUNS.items():
        for case in cases:
            n, options = with_options(case)
            found = run(n, algorithm, options)
            steps = found.pop("steps")
            fields = {kind: list(values) for kind, values in steps}
            yield {"run": [n, algorithm, options], **found, "fields": fields, "count": len(steps), "steps": ends(steps)}
    yield from ({"explain": expression, **working(expression)} for expression in WORKINGS)
    yield from ({"factor": case, **factors(*case)} for case in map(with_options, FACTORED))
    yield from ({"command": line, **command(line)} for line in COMMANDS)
    yield from ({"experiment": case, "rows": experiment(*case)} for case in EXPERIMENTS.items())


if __name__ == "__main__":
    kernels.install(kernels.Backend())  # budgets depend on the backend's speed
    sys.stdout.writelines(json.dumps(record, separators=(",", ":")) + "\n" for record in records())
