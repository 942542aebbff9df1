"""Records the variants of sheets of version 1, and the marks of hand-ins for them, through the command alone.

In a checkout of 1241b00, with this file copied in:
    python -m tests.released.record_sheets > tests/released/1241b00-sheets.jsonl
"""

import contextlib
import csv
import io
import json
import random
import tempfile
from hashlib import sha256
from pathlib import Path

from primality.cli import main

TESTS = """auto fermat solovay-strassen miller-rabin strong-lucas baillie-psw solovay-strassen-erh lehmann-erh miller
    trial-division sieve wilson selfridge-weinberger aks aks-bernstein aks-lenstra-pomerance apr apr-cl ecpp lucas pratt
    pocklington morrison proth pepin lucas-lehmer riesel"""
WORKINGS = "power gcd lcm bezout inverse crt jacobi sqrtmod phi carmichael order primroot factorial primepi"
METHODS = "auto trial-division fermat rho p-minus-1 ecm quadratic-sieve perfect-power"
DRAWN = [
    *(f'test = "{name}"' for name in TESTS.split()),
    *(f'value = "{name}"' for name in WORKINGS.split()),
    *(f'method = "{name}"' for name in METHODS.split()),
]
_NUMBERS = (1, 2, 4, 9, 15, 49, 561, 1009, 1729, 2047, 5459, 10007, 74513, 118901509)
_VALUES = (
    *("bezout(1080, 940)", "bezout(-12, 0)", "crt(4 mod 5, 5 mod 7, 19 mod 23)", "crt(1 mod 4, 2 mod 6)", "lcm(0, 3)"),
    *("sqrtmod(35, 43)", "sqrtmod(17, 64)", "sqrtmod(18, 81)", "sqrtmod(44, 875)", "sqrtmod(3, 7)", "inverse(6, 10)"),
    *("inverse(17, phi(61*53))", "(3^5 mod 23) mod 11", "3^-2 mod 7", "gcd(12, 18, 30)", "2^10+7*3", "200! mod 211"),
    *("7", "primepi(5000)", "primroot(12)", "order(10, 487)", "jacobi(-1001, 9907)", "7^(10^30) mod 1009", "20!"),
    *("factor(360)", "factor(1)", "factor(2^67-1)", "factor(10007*10009)", "phi(1)", "carmichael(2^5*9)"),
)
GIVEN = [
    *(f'test = "{name}"\nn = {n}' for name in TESTS.split()[:9] for n in _NUMBERS),
    *(f'test = "{name}"\nn = {n}' for name in TESTS.split()[9:-4] for n in _NUMBERS[: 8 if "aks" in name else 13]),
    *(f'test = "proth"\nn = {n}' for n in (9, 33, 49, 97, 1729, 40961)),
    *(f'test = "riesel"\nn = {n}' for n in (15, 95, 191, 2047, 6143)),
    *(f'test = "lucas-lehmer"\nn = "2^{p}-1"' for p in (3, 9, 11, 127)),
    *(f'test = "{name}"\nn = "10^20+39"' for name in ("auto", "ecpp", "apr-cl", "miller-rabin", "pratt")),
    *('test = "auto"\nn = "2^31-1"', 'test = "pepin"\nn = 257\nbases = [2, 5]', 'test = "aks"\nn = 74513'),
    *('test = "fermat"\nn = 91\nbases = "2..20"\nall_bases = true', 'test = "fermat"\nform = "a^n"'),
    *('test = "miller-rabin"\nbases = [2, 3]', 'test = "miller-rabin"\nrounds = 1', 'test = "sieve"\nstart = 20'),
    *('test = "miller-rabin"\nn = 561\nseed = 7', 'test = "fermat"\nn = 13\nbases = [0, 2, 26, 15, -1]'),
    *('test = "strong-lucas"\np = 4\nq = 2', 'test = "strong-lucas"\nn = 323\np = 1\nq = -1'),
    *('test = "lucas"\nn = 71\nbases = [17, 7]', 'test = "aks"\nn = 31\nvariant = "conservative"'),
    'test = "pocklington"\nn = 27457\nfactors = [64, 3]\nonly_factors = true',
    *(f'value = "{value}"' for value in _VALUES),
    *(f'method = "{name}"\nn = {n}' for name in METHODS.split() for n in (12, 97, 676, 1241, 1261, 15347, 455839)),
    *('method = "rho"\npolynomial = "x^2+12"\nstart = 31', 'method = "p-minus-1"\nbase = 11\nbound = 12'),
    *('method = "rho"\nn = "1000003*1000033"', 'method = "ecm"\nn = 455839\ncurve = "y^2 = x^3+5x-5"'),
    'method = "quadratic-sieve"\nn = 15347\nprimes = [2, 17, 23, 29]\ninterval = "0..99"',
]
GROUPS = {
    **{entry: ([entry, f'{entry}\nask = "answer"'], 200) for entry in DRAWN},
    **{f"given {i}": (GIVEN[i : i + 20], 4) for i in range(0, len(GIVEN), 20)},
}
"""The exercises of a sheet, and the size of its class."""
NAMES = ["José  Núñez", "O’Test", "IŞIK", "ışık"]
MARKS = 5040
"""So that no mark is rounded."""


def command(*arguments):
    out = io.TextIOWrapper(io.BytesIO(), encoding="utf-8", write_through=True)
    with contextlib.redirect_stdout(out):
        assert main([str(each) for each in arguments]) == 0
    return out.buffer.getvalue().decode()


def guesses(answers, dice):
    """Right, wrong, repeated and shown answers, and some that are no answer. The last few may be missing."""
    made = []
    for answer in (each["answer"] for each in answers):
        wrong = dice.choice(["composite", "prime", "probable-prime"] if answer[0] in "cpu" else ["2", "4", "-1", "0"])
        spelt = dice.choice(["x = {}", "{} mod 11", "{}.", "{} = 360", "2^{}", "1{}"]).format(answer)
        ways = [[answer]] * 4 + [[wrong, answer], [wrong, wrong], [None], [wrong, None], [spelt], ["?", answer]]
        made += dice.choice(ways)
    return made[: dice.choice([len(made)] * 5 + [2])]


def digest(value):
    return sha256(json.dumps(value).encode()).hexdigest()[:12]


def record(group):
    entries, count = GROUPS[group]
    names, dice = [*NAMES, *(f"s{i:03}" for i in range(count - len(NAMES)))], random.Random(group)
    with tempfile.TemporaryDirectory() as folder:
        (sheet := Path(folder, "sheet.toml")).write_text(
            "version = 1\n" + "".join(f"[[exercise]]\nmarks = {MARKS}\n{entry}\n" for entry in entries)
        )
        (hand_ins := Path(folder, "class")).mkdir()
        lines = command("sheet", sheet, "--json", "--key", *(f"--student={name}" for name in names)).splitlines()
        variants = [json.loads(line) for line in lines]
        for i, variant in enumerate(variants):
            head = {"format": "primality-hand-in", "version": 1, "saved": "2026-03-01T10:00:00.000Z"}
            head |= {name: variant[name] for name in ("sheet", "title", "student")}
            answers = [{"guesses": guesses(each["answers"], dice)} for each in variant["exercises"]]
            (hand_ins / f"{i}.json").write_text(json.dumps(head | {"answers": answers}))
        rows = list(csv.DictReader(io.StringIO(command("mark", sheet, hand_ins, "--csv"))))
    exercises = [each for variant in variants for each in variant["exercises"]]
    marks = sorted([row["student"], *(row[f"exercise_{i + 1}"] for i in range(len(entries)))] for row in rows)
    return {
        "group": group,
        "sheet": variants[0]["sheet"],
        "cases": digest([[each[name] for name in ("algorithm", "numbers", "options")] for each in exercises]),
        "answers": digest([[question["answer"] for question in each["answers"]] for each in exercises]),
        "marks": digest(marks),
        "total": sum(float(row["total"]) for row in rows),
    }


if __name__ == "__main__":
    for group in GROUPS:
        print(json.dumps(record(group)))
