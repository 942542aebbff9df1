"""The views that search for pseudoprimes and for primes."""

from collections.abc import Iterator
from math import log
from typing import Any

from primality import experiments
from primality.digits import digit_count
from primality.experiments.experiment import Experiment
from primality.experiments.finding import Candidate, Prime
from primality.experiments.pseudoprime_lists import Chernick, Pseudoprime
from primality.lab.view import Settings, View, chart, long_table, series
from primality.options import SEED, Option
from primality.reports.blocks import Block, Cell, factorisation, facts, marked, note, paragraph, section
from primality.result import Verdict

_POINTS = 400


def _running_count(name: str, values: list[int], colour: int) -> dict[str, Any]:
    every = len(values) // _POINTS + 1
    points = [(float(n), i) for i, n in enumerate(values, 1) if i % every == 0 or i in (1, len(values))]
    return series(name, "steps", points, colour)


def _start_pseudoprimes(s: Settings) -> Experiment[Any]:
    if s["kind"] == "pseudoprimes":
        return experiments.pseudoprimes(s["from"], s["to"], s["base"])
    search = experiments.carmichael_numbers if s["kind"] == "carmichael" else experiments.chernick_numbers
    return search(s["from"], s["to"])


def _show_chernick(rows: list[Chernick]) -> Iterator[Block]:
    yield paragraph(f"{len(rows):,} values of k make 6k + 1, 12k + 1 and 18k + 1 all prime.")
    yield chart(
        "Chernick's Carmichael numbers",
        ("k", "linear"),
        ("How many", "linear"),
        [_running_count("Found", [row.k for row in rows], 0)],
    )
    yield from long_table(
        "(6k + 1)(12k + 1)(18k + 1)",
        ["k", "n", "Factors"],
        rows,
        lambda row: [row.k, row.n, factorisation(row.factors.items())],
    )


def _show_pseudoprimes(rows: list[Any], settings: Settings) -> Iterator[Block]:
    if settings["kind"] == "chernick":
        yield from _show_chernick(rows)
        return
    base = settings["base"] if settings["kind"] == "pseudoprimes" else 2
    kinds = {
        f"Fermat pseudoprimes to base {base}": [row.n for row in rows],
        f"Euler pseudoprimes to base {base}": [row.n for row in rows if row.euler],
        f"Strong pseudoprimes to base {base}": [row.n for row in rows if row.strong],
        "Carmichael numbers among them": [row.n for row in rows if row.carmichael],
    }
    if settings["kind"] == "carmichael":
        kinds = {"Carmichael numbers": [row.n for row in rows]}
    yield facts(*((name, f"{len(values):,}") for name, values in kinds.items()))
    yield chart(
        "How many, up to n",
        ("n", "linear"),
        ("Count", "linear"),
        (_running_count(*kind, i) for i, kind in enumerate(kinds.items())),
    )

    def cells(row: Pseudoprime) -> list[Cell]:
        flags = (marked("yes", "key") if flag else "no" for flag in (row.euler, row.strong, row.carmichael))
        return [row.n, factorisation(row.factors.items()), *flags]

    yield from long_table(
        "The numbers",
        ["n", "Factors", f"Euler to base {base}", f"Strong to base {base}", "Carmichael"],
        rows,
        cells,
    )


def _start_finding(s: Settings) -> Experiment[Candidate]:
    if s["kind"] == "random":
        return experiments.random_prime(s["bits"], s["seed"])
    return (experiments.next_prime if s["kind"] == "next" else experiments.previous_prime)(s["n"])


def _show_finding(rows: list[Candidate], settings: Settings) -> Iterator[Block]:
    last, random = rows[-1], settings["kind"] == "random"
    if last.verdict is not Verdict.COMPOSITE:
        name = "Prime" if last.verdict is Verdict.PRIME else "Probable prime (Baillie-PSW)"
        where: tuple[str, Cell] = (
            ("Seed", settings["seed"]) if random else ("Distance from your number", abs(last.n - settings["n"]))
        )
        yield facts((name, marked(last.n, "key")), ("Digits", digit_count(last.n)), where)
    yield facts(
        ("Odd candidates tried", f"{len(rows):,}"),
        ("Expected on average, (ln n)/2", f"{max(1, log(last.n) / 2):,.0f}"),
        ("Ruled out by a small factor", f"{sum(row.factor is not None for row in rows):,}"),
    )

    def cells(row: Candidate) -> list[Cell]:
        shown: Cell = (
            row.n if random or row.n < 10**30 else f"n {row.n - settings['n']:+}".replace("-", "− ").replace("+", "+ ")
        )
        if row.verdict is not Verdict.COMPOSITE:
            return [shown, marked(row.verdict.value, "pass")]
        return [shown, f"divisible by {row.factor}" if row.factor else marked("fails Baillie-PSW", "fail")]

    yield from long_table("The candidates", ["Candidate", "Result"], rows, cells)
    if random:
        yield note("This is for study. The seed is short and is shown, so do not use the prime in a secret key.")


def _show_primes(rows: list[Prime], settings: Settings) -> Iterator[Block]:
    yield facts(("Primes found", f"{len(rows):,}"), ("First", rows[0].n), ("Last", rows[-1].n))
    yield chart(
        "How many, up to n",
        ("n", "linear"),
        ("Count", "linear"),
        [_running_count("Primes", [row.n for row in rows], 0)],
    )
    title = "The primes" if len(rows) <= 2000 else "The first 2,000 (the CSV has them all)"
    yield section(title, paragraph(", ".join(str(row.n) for row in rows[:2000])), open=True)


PSEUDOPRIMES = View(
    id="pseudoprimes",
    group="Explore",
    title="Pseudoprimes",
    blurb="Composites that pass Fermat's, Euler's or the strong test to one base, and Carmichael numbers, "
    "which pass Fermat's to all.",
    options=(
        Option(
            "kind",
            "Find",
            "For chernick, the range is that of k.",
            "choice",
            "pseudoprimes",
            choices=("pseudoprimes", "carmichael", "chernick"),
        ),
        Option("from", "From", "", default="1"),
        Option("to", "To", "", default="10^6"),
        Option("base", "Base", "For pseudoprimes.", default="2"),
    ),
    presets={
        "Base 2, to a million": {},
        "Base 3": {"base": "3"},
        "Carmichael numbers": {"kind": "carmichael", "to": "10^7"},
        "Chernick's form": {"kind": "chernick", "to": "10000"},
    },
    start=_start_pseudoprimes,
    show=_show_pseudoprimes,
)

FIND = View(
    id="find",
    group="Explore",
    title="Find a prime",
    blurb="Try odd numbers until one is prime. Small factors rule out most of them, and Baillie-PSW the rest.",
    options=(
        Option("kind", "Which", "", "choice", "next", choices=("next", "previous", "random")),
        Option("n", "Number", "For next and previous.", default="10^100"),
        Option("bits", "Bits", "For random.", default="2048"),
        SEED,
    ),
    presets={
        "After a googol": {},
        "Below 2^64": {"kind": "previous", "n": "2^64"},
        "Random, 2048 bits": {"kind": "random"},
    },
    start=_start_finding,
    show=_show_finding,
)

PRIMES = View(
    id="primes",
    group="Explore",
    title="Primes in a range",
    blurb="List the primes in a range of up to ten million numbers, with the segmented sieve.",
    options=(Option("from", "From", "", default="1"), Option("to", "To", "At most 10^13.", default="1000")),
    presets={"To a thousand": {}, "Just past a trillion": {"from": "10^12", "to": "10^12+10^4"}},
    start=lambda s: experiments.primes_between(s["from"], s["to"]),
    show=_show_primes,
)
