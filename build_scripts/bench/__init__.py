"""The benchmark: the built site in Chromium beside its peers, as ratios within one run."""

import os
import platform
import tempfile
from collections.abc import Callable, Sequence
from functools import partial

from playwright.sync_api import BrowserContext, CDPSession, sync_playwright

from build_scripts.bench.bare import BarePyodide
from build_scripts.bench.checking import measure_checking
from build_scripts.bench.comparing import compare
from build_scripts.bench.engines import measure_engines
from build_scripts.bench.everyday import measure_everyday_call
from build_scripts.bench.factoring import measure_factoring, measure_pratt
from build_scripts.bench.installed import installed_parts
from build_scripts.bench.lists import measure_lists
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

_ONLY_BY_NAME = ("reach", "reach-1500", *SURVEYS)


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


def _parts(context: BrowserContext, address: str) -> dict[str, Callable[[], None]]:
    browser = context.browser
    assert browser
    rows = {row.name or row.algorithm: row for row in browser_rows(BarePyodide(context, address))}
    visitor, session = Visitor(context, f"{address}dist/site/"), browser.new_browser_cdp_session()
    return {
        "visit": partial(measure_visits, browser, context),
        **{name: partial(_browser_row, visitor, row) for name, row in rows.items()},
        "verify": partial(measure_verifying, visitor),
        "check": partial(measure_checking, visitor),
        "list": partial(measure_lists, visitor),
        "factor": partial(measure_factoring, visitor, session),
        "pratt": partial(measure_pratt, visitor),
        "engines": partial(measure_engines, [row for row in rows.values() if row.repeats == 5]),
        "memory": partial(_memory, visitor, session),
        **installed_parts(visitor, rows),
        "is_prime": measure_everyday_call,
        "thesis": partial(_thesis, visitor),
        "reach": partial(measure_reach, visitor, False),
        "reach-1500": partial(measure_reach, visitor, True),
        **{name: partial(measure_survey, visitor, name) for name in SURVEYS},
    }


def _measure(host: Host, profile: str, wanted: Sequence[str]) -> None:
    if not (chromium := find_chromium()):
        raise ValueError(MISSING)
    with sync_playwright() as playwright:
        # A profile on disk, because a private window keeps its caches differently from a visitor's.
        context = playwright.chromium.launch_persistent_context(
            profile, executable_path=chromium, args=["--js-flags=--expose-gc"]
        )
        parts = _parts(context, host.url)
        if unknown := set(wanted) - set(parts):
            raise ValueError(f"There is no row {unknown.pop()}. The rows are: {', '.join(parts)}.")
        version = context.browser and context.browser.version
        print(f"Chromium {version}, Python {platform.python_version()}, {os.cpu_count()} cores, {platform.machine()}")
        for name in wanted or [name for name in parts if name not in _ONLY_BY_NAME]:
            parts[name]()
        context.close()


def run(parts: Sequence[str]) -> int:
    with hosting(ROOT) as host, tempfile.TemporaryDirectory() as profile:
        _measure(host, profile, parts)
    return 0
