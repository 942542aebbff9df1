"""A run that has been replaced leaves nothing behind in the page."""

import json
from collections import Counter

RUNS = 30
_RUN = """async (runs) => {
  const shown = () => document.querySelector("[data-verdict]");
  for (let i = 0; i < runs; i++) {
    const old = shown();
    document.querySelector("button.primary").click();
    while (!shown() || shown() === old) await new Promise(requestAnimationFrame);
    shown().getBoundingClientRect(); // so that it is styled before the next run replaces it
  }
}"""


def live_objects(session):
    """By class, the browser's own included. Compiled code is left out, since it grows as the page warms up."""
    chunks = []
    session.on("HeapProfiler.addHeapSnapshotChunk", add := lambda event: chunks.append(event["chunk"]))
    session.send("HeapProfiler.takeHeapSnapshot", {"exposeInternals": True})
    session.remove_listener("HeapProfiler.addHeapSnapshotChunk", add)
    heap = json.loads("".join(chunks))
    meta, nodes = heap["snapshot"]["meta"], heap["nodes"]
    width, kinds = len(meta["node_fields"]), meta["node_types"][0]
    named = ((kinds[kind], heap["strings"][name]) for kind, name in zip(nodes[::width], nodes[1::width], strict=True))
    return Counter(name for kind, name in named if kind in ("native", "object", "closure") and "system" not in name)


def test_no_class_of_objects_grows_with_the_runs(app):
    app.open(n="10^20+39", algorithm="miller-rabin", rounds=3, seed=1, run=1)
    app.shows("probable-prime")
    assert app.result.locator("thead").count()
    app.page.wait_for_selector("[data-offline]")
    session = app.page.context.new_cdp_session(app.page)
    app.page.evaluate(_RUN, 5)
    before = live_objects(session)
    app.page.evaluate(_RUN, RUNS)
    # The browser itself keeps up to 150 entries of each kind for the Performance API. A shift of layout is such a kind.
    its_own = ("Performance", "LayoutShift", "DOMRectReadOnly")
    grown = {
        name: count
        for name, count in (live_objects(session) - before).items()
        if not any(each in name for each in its_own)
    }
    assert not {name: count for name, count in grown.items() if count > 0.8 * RUNS}
