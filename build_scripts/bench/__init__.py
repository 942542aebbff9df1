"""The benchmark: the built site in Chromium beside its peers, as ratios within one run."""

import os
import platform
import tempfile
from collections.abc import Sequence
from functools import partial
from itertools import product

from playwright.sync_api import CDPSession, sync_playwright

from build_scripts.bench.bare import BarePyodide
from build_scripts.bench.checking import measure_checking
from build_scripts.bench.comparing import compare
from build_scripts.bench.engines import measure_engines
from build_scripts.bench.everyday import everyday_call
from build_scripts.bench.factoring import measure_factoring, measure_pratt
from build_scripts.bench.native import Peer
from build_scripts.bench.page import Visitor
from build_scripts.bench.reach import measure_reach
from build_scripts.bench.rows import Row, browser_rows
from build_scripts.bench.survey import SURVEYS, measure_survey
from build_scripts.bench.verifying import measure_verifying
from build_scripts.bench.visits import measure_visits
from build_scripts.browsers import MISSING, find_chromium
from build_scripts.environment import ROOT
from build_scripts.hosts import Host, hosting

_OTHER_PARTS = (
    "visit",
    "verify",
    "check",
    "factor",
    "pratt",
    "reach",
    "reach-1500",
    "engines",
    "is_prime",
    "memory",
    "thesis",
    *SURVEYS,
)


def _browser_row(visitor: Visitor, row: Row) -> None:
    visitor.fill(row.n, row.algorithm, row.bases)
    ours = Peer("The site", partial(visitor.run, row.verdict, row.shows), row.repeats)
    seconds = compare(f"{row.algorithm}, {row.n}", ours, row.peers, row.target)
    stops = [stop for share in (0.05, 0.2, 0.4) if (stop := visitor.stop(share * min(seconds, 5)))]
    print(f"  Stop: at most {1000 * max(stops):.0f} ms, target 200" if stops else "  Stop: the run was over first")


def _memory(visitor: Visitor, browser: CDPSession) -> None:
    visitor.fill("10^9", "sieve")
    print(f"\nCounting the primes to 10^9 adds {visitor.peak_growth(browser):.0f} MB at its peak, target 100")
    # A new seed means a new address, for which the browser keeps records of its own.
    for seed, kind in (("1", "one seed"), ("", "a new seed and address each")):
        sizes = ", ".join(f"{size:.0f}" for size in visitor.memory_over_runs(browser, 6, 250, seed))
        print(f"Memory in each 250 of 1,500 runs in one page, {kind}: {sizes} MB", flush=True)


def _thesis(visitor: Visitor) -> None:
    print("\nThe thesis's table 1: ours, with a limit of 20 s | as published, on other hardware")
    rows = visitor.thesis_table(20)
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        print("  " + "   ".join(map(str.ljust, row, widths)).rstrip())


def _measure(host: Host, profile: str, parts: Sequence[str]) -> None:
    if not (chromium := find_chromium()):
        raise ValueError(MISSING)
    with sync_playwright() as playwright:
        # A profile on disk, because a private window keeps its caches differently from a visitor's.
        context = playwright.chromium.launch_persistent_context(
            profile, executable_path=chromium, args=["--js-flags=--expose-gc"]
        )
        assert context.browser is not None
        bare = BarePyodide(context, host.url)
        rows = {row.name or row.algorithm: row for row in browser_rows(bare)}
        if unknown := set(parts) - {*rows, *_OTHER_PARTS}:
            raise ValueError(f"There is no row {unknown.pop()}. The rows are: {', '.join((*rows, *_OTHER_PARTS))}.")
        print(
            f"Chromium {context.browser.version}, Python {platform.python_version()}, {os.cpu_count()} cores, "
            f"{platform.machine()}"
        )
        visitor = Visitor(context, f"{host.url}dist/site/")
        for part in parts or (
            "visit",
            *rows,
            "verify",
            "check",
            "factor",
            "pratt",
            "engines",
            "memory",
            "is_prime",
            "thesis",
        ):
            if part in rows:
                _browser_row(visitor, rows[part])
            elif part == "visit":
                measure_visits(context.browser, context)
            elif part == "verify":
                measure_verifying(visitor)
            elif part == "check":
                measure_checking(visitor)
            elif part == "factor":
                measure_factoring(visitor, context.browser.new_browser_cdp_session())
            elif part == "pratt":
                measure_pratt(visitor)
            elif part in ("reach", "reach-1500"):
                measure_reach(visitor, part != "reach")
            elif part in SURVEYS:
                measure_survey(visitor, part)
            elif part == "engines":
                measure_engines([row for row in rows.values() if row.repeats == 5])
            elif part == "memory":
                _memory(visitor, context.browser.new_browser_cdp_session())
            elif part == "thesis":
                _thesis(visitor)
            else:
                for gmpy2, bits, primes in product((False, True), (64, 1024), (False, True)):
                    ours, theirs = everyday_call(bits, primes, gmpy2)
                    inputs = f"{bits}-bit {'primes' if primes else 'odd numbers'}, {'with' if gmpy2 else 'no'} gmpy2"
                    compare(f"is_prime, {inputs}", ours, [theirs], 1)
        context.close()


def run(parts: Sequence[str]) -> int:
    with hosting(ROOT) as host, tempfile.TemporaryDirectory() as profile:
        _measure(host, profile, parts)
    return 0
