"""The charts of rounds needed."""

from collections.abc import Iterator

from primality.experiments.declaration import Settings, View, chart, series
from primality.experiments.rounds.rows import RoundsNeeded, rounds_needed
from primality.reading.options import SEED, Option
from primality.reports.blocks import Block, Cell, facts, table


def _show_rounds(rows: list[RoundsNeeded], settings: Settings) -> Iterator[Block]:
    total = settings["samples"]
    for test, name in (("solovay-strassen", "Solovay-Strassen"), ("miller-rabin", "Miller-Rabin")):
        own = [row for row in rows if row.algorithm == test]
        surviving = {
            "More than one round": [total - row.one for row in own],
            "More than two": [row.three + row.more for row in own],
            "More than three": [row.more for row in own],
        }
        curves = (
            series(
                label,
                "line",
                ((row.low, 100 * count / total) for row, count in zip(own, counts, strict=True)),
                i,
            )
            for i, (label, counts) in enumerate(surviving.items())
        )
        yield chart(
            f"{name}: composites that need more than one round",
            ("n", "log"),
            ("Percent of odd composites", "linear"),
            curves,
        )
        cells: list[list[Cell]] = [
            [f"{row.low:,} to {row.high:,}", row.one, row.two, row.three, row.more] for row in own
        ]
        yield table(
            f"{name}: the round that found a witness",
            ["Range", "First", "Second", "Third", "Later"],
            cells,
            shown=4,
        )
    yield facts(("Seed", rows[0].seed))


ROUNDS = View(
    id="rounds",
    group="Explore",
    title="Rounds needed",
    blurb="How many random bases it takes to expose a random odd composite, by its size.",
    options=(
        Option("digits", "Digits", "The largest size to draw.", default="6"),
        Option("samples", "Samples", "Composites drawn from each range.", default="2000"),
        SEED,
    ),
    presets={"A quick look": {}, "Thesis figures 3 and 4": {"digits": "8", "samples": "10000"}},
    start=lambda s: rounds_needed(s["digits"], s["samples"], s["seed"]),
    show=_show_rounds,
)
