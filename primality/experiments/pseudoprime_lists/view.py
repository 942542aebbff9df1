"""The view that lists pseudoprimes."""

from collections.abc import Iterator
from typing import Any

from primality.core.markup import factorisation
from primality.experiments.declaration import Settings, View, chart, long_table, running_count
from primality.experiments.experiment import Experiment
from primality.experiments.pseudoprime_lists.rows import (
    Chernick,
    Pseudoprime,
    carmichael_numbers,
    chernick_numbers,
    pseudoprimes,
)
from primality.reading.options import Option
from primality.reports.blocks import Block, Cell, facts, marked, paragraph


def _start_pseudoprimes(s: Settings) -> Experiment[Any]:
    if s["kind"] == "pseudoprimes":
        return pseudoprimes(s["from"], s["to"], s["base"])
    search = carmichael_numbers if s["kind"] == "carmichael" else chernick_numbers
    return search(s["from"], s["to"])


def _show_chernick(rows: list[Chernick]) -> Iterator[Block]:
    yield paragraph(f"{len(rows):,} values of k make 6k + 1, 12k + 1 and 18k + 1 all prime.")
    yield chart(
        "Chernick's Carmichael numbers",
        ("k", "linear"),
        ("How many", "linear"),
        [running_count("Found", [row.k for row in rows], 0)],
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
        (running_count(*kind, i) for i, kind in enumerate(kinds.items())),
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
