"""The views about liars and witnesses."""

from collections import Counter
from collections.abc import Iterator
from fractions import Fraction
from math import log

from primality import experiments
from primality.experiments.experiment import Experiment, Row
from primality.experiments.liars import MAP_LIMIT, Base, LiarCounts, RoundsNeeded
from primality.experiments.pseudoprime_lists import LeastWitness
from primality.lab import thesis
from primality.lab.view import Settings, View, chart, series
from primality.options import SEED, Option
from primality.reports.blocks import Block, Cell, factorisation, facts, grid, marked, note, paragraph, table
from primality.work import Work, part

ROLES = {
    "strong-liar": "strong liar",
    "euler-liar": "Euler liar only",
    "fermat-liar": "Fermat liar only",
    "witness": "witness",
    "shares-factor": "shares a factor",
}


def _start_map(settings: Settings) -> Experiment[Row]:
    def work() -> Work[None]:
        n = settings["n"]
        yield from part(experiments.liar_counts(n)._work, 0, float(n > MAP_LIMIT))
        if n <= MAP_LIMIT:
            yield from experiments.witness_map(n)._work

    return Experiment(work())


def _share(count: int, total: int) -> str:
    percent = float(100 * Fraction(count, total))
    return f"{percent:.3g}%" if percent >= 0.001 else "under 0.001%"


def _show_map(rows: list[Row], settings: Settings) -> Iterator[Block]:
    counts, bases = rows[0], [row for row in rows if isinstance(row, Base)]
    assert isinstance(counts, LiarCounts)
    n = counts.n
    if counts.factors == {n: 1}:
        yield note(
            f"n is {'prime' if n < 2**64 else 'a probable prime'}, so every base passes every test, and none is lying."
        )
    yield facts(("n", factorisation(counts.factors.items())), ("φ(n), the bases coprime to n", counts.coprime))
    seen = Counter(row.role for row in bases)
    lines: list[list[Cell]] = []
    running = 0
    for role, name, exact, bound in (
        ("strong-liar", "Strong liars", counts.strong, "at most 1/4"),
        ("euler-liar", "Euler liars", counts.euler, "at most 1/2"),
        ("fermat-liar", "Fermat liars", counts.fermat, "none"),
    ):
        running += seen[role]  # type: ignore[index]
        lines.append([name, running if bases else marked("too many", "muted"), exact, _share(exact, n - 1), bound])
    columns = ["Kind", "Counted", "By Monier's formula", "Share of all bases", "Bound for a composite"]
    yield table("Each kind of liar includes the ones above it", columns, lines)
    if bases:
        index = {role: i for i, role in enumerate(ROLES)}
        legend = list(ROLES.items())
        yield grid(
            "Every base. Select one to see its computation",
            1,
            (index[row.role] for row in bases),
            legend,
            modulus=str(n),
        )
    elif n > MAP_LIMIT:
        yield paragraph(f"The map is drawn for n up to {MAP_LIMIT:,}. The formulas need only the factors of n.")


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


WITNESS_MAP = View(
    id="witness-map",
    group="Explore",
    title="Witness map",
    blurb="Every base for one number: which tests it fools, counted beside Monier's formulas.",
    options=(Option("n", "Odd number", "", default="561"),),
    presets={
        "n = 561": {},
        "n = 91": {"n": "91"},
        "n = 1729": {"n": "1729"},
        "8911, near the 1/4 bound": {"n": "8911"},
        "24 digits, by formula": {"n": "318665857834031151167461"},
    },
    start=_start_map,
    show=_show_map,
)

LEAST_WITNESSES = View(
    id="least-witnesses",
    group="Explore",
    title="Least witnesses",
    blurb="How far must one search for a witness? Under the ERH, no further than 2 ln² n. In practice, much less far.",
    options=(Option("bound", "Up to", "At most 10^9.", default="10^7"),),
    presets={"To ten million": {}, "Thesis figures 1 and 2": {"bound": "10^8"}},
    start=lambda s: experiments.least_witnesses(s["bound"]),
    show=_show_least,
)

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
    start=lambda s: experiments.rounds_needed(s["digits"], s["samples"], s["seed"]),
    show=_show_rounds,
)
