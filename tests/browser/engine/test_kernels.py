"""The fast kernels, run in Chromium, against the reference."""

import json
from functools import cache

import gmpy2
import pytest

from build_scripts import site
from primality.arithmetic.kernels.wire import encode
from primality.core.generators import finish
from tests import kernel_cases

LOAD = """async (sources) => {
  const urls = sources.map((source) => URL.createObjectURL(new Blob([source], { type: "text/javascript" })));
  const modules = await Promise.all(urls.map((url) => import(url)));
  window.valuesOf = ([kernel, calls, until]) => {
    const { compute, KERNELS } = modules.find(({ KERNELS }) => kernel in KERNELS);
    const computation = compute(KERNELS[kernel], { calls: JSON.parse(calls), until });
    for (;;) {
      const step = computation.next();
      if (step.done) return JSON.stringify(step.value);
    }
  };
}"""


@cache
def scripts():
    return [site.bundle(f"engine/kernels/{name}.ts", format="esm").decode() for name in ("index", "factoring/index")]


@pytest.fixture(scope="module", params=["as it is", "with no relaxed SIMD"])
def in_browser(browser, request):
    with browser.new_page() as page:
        if request.param != "as it is":
            page.evaluate("() => { WebAssembly.validate = () => false }")
        page.evaluate(LOAD, scripts())
        yield (
            lambda name, calls, until=None: json.loads(
                page.evaluate("(given) => valuesOf(given)", [name, json.dumps(encode(calls)), until])
            ),
            page,
        )


@cache
def cases(kernel):
    calls = list(getattr(kernel_cases, kernel.name)())
    if kernel.name == "power":  # the reference is slow at these sizes, and is itself tested against GMP
        return calls, [encode(int(gmpy2.powmod(*call))) for call in calls]
    return calls, [encode(finish(kernel.reference(*call))) for call in calls]


@pytest.mark.parametrize("kernel", kernel_cases.KERNELS, ids=lambda kernel: kernel.name)
def test_equals_the_reference(in_browser, kernel):
    calls, expected = cases(kernel)
    values = in_browser[0](kernel.name, calls)
    assert values is not None, "the kernel declined"
    wrong = [i for i, value in enumerate(expected) if values[i] != value]
    assert wrong == []


def test_no_call_is_made_after_the_value_that_is_sought(in_browser):
    calls = [(2, n - 1, n) for n in (15, 21, 23, 25, 29)]
    assert in_browser[0]("power", calls, "1") == ["4", "4", "1"]
    assert in_browser[0]("power", calls, "2") == ["4", "4", "1", "10", "1"]


@pytest.mark.parametrize(
    ("kernel", "call"),
    [
        ("cyclic_power", ([[0, 5], [1, 1]], 10**9 + 7, 911, 10**9 + 7)),
        ("lucas_doublings", (4, 1, 50, 2**21701 - 1)),
        ("power", (5**9000, 9, 7**9000)),
    ],
)
def test_a_transform_with_bad_roots_of_unity_declines_and_gives_no_wrong_value(in_browser, kernel, call):
    values_of, page = in_browser
    page.evaluate("() => { window.sine = Math.sin; Math.sin = (x) => sine(x) * (1 + 1e-7) }")
    try:
        assert values_of(kernel, [call]) is None
    finally:
        page.evaluate("() => { Math.sin = sine }")
