"""The charts and records of least witnesses."""

from collections.abc import Iterator
from math import log

from primality.experiments import thesis
from primality.experiments.declaration import Settings, View, chart, series
from primality.experiments.witnesses.rows import LeastWitness, least_witnesses
from primality.reading.options import Option
from primality.reports.blocks import Block, Cell, marked, note, paragraph, table


def _witness_chart(rows: list[LeastWitness], bound: int, kind: str, constant: float) -> Iterator[Block]:
    points = [(row.n, getattr(row, kind.lower())) for row in rows]
    records, best = [], 2
    for n, a in points:
        if a > best:
            records.append((n, best := a))
    xs = [9 * (bound / 9) ** (i / 40) for i in range(41)]
    yield chart(
        f"Least {kind} witness, where it is above 2",
        ("n", "log"),
        ("Least witness", "log"),
        [
            series("Bach's bound under the ERH, 2 ln² n", "curve", ((x, 2 * log(x) ** 2) for x in xs), 1),
            series(
                f"The thesis's proposal, {constant} ln² n",
                "curve",
                ((x, y) for x in xs if (y := constant * log(x) ** 2) >= 1),
                2,
            ),
            series("Composites", "dots", (point for point in points if point[1] > 2), 0),
            series("Records", "line", records, 3),
        ],
    )
    cells: list[list[Cell]] = [
        [n, a, f"{2 * log(n) ** 2:.1f}", marked(f"{proposed:.2f}", "fail" if a > proposed else "pass")]
        for n, a in records
        for proposed in [constant * log(n) ** 2]
    ]
    yield table(f"Records for the least {kind} witness", ["n", "Witness", "2 ln² n", f"{constant} ln² n"], cells)


def _show_least(rows: list[LeastWitness], settings: Settings) -> Iterator[Block]:
    yield paragraph(
        f"Base 2 exposes all but {len(rows):,} of the odd composites by Euler's criterion. "
        "A shared factor counts as a witness."
    )
    yield from _witness_chart(rows, settings["bound"], "Euler", thesis.EULER_CONSTANT)
    yield from _witness_chart(rows, settings["bound"], "strong", thesis.STRONG_CONSTANT)
    yield note(
        "The proposed bounds are from Westerdijk (2021), figures 1 and 2. A cross marks a record that breaks one."
    )


LEAST_WITNESSES = View(
    id="least-witnesses",
    group="Explore",
    title="Least witnesses",
    blurb="How far must one search for a witness? Under the ERH, no further than 2 ln² n. In practice, much less far.",
    options=(Option("bound", "Up to", "At most 10^9.", default="10^7"),),
    presets={"To ten million": {}, "Thesis figures 1 and 2": {"bound": "10^8"}},
    start=lambda s: least_witnesses(s["bound"]),
    show=_show_least,
)
