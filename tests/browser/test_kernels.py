"""The fast kernels, run in Chromium, against the reference."""

import json

import pytest

from build_scripts import site
from primality.arithmetic import kernels
from primality.bridge.remote import encode
from primality.work import finish
from tests import kernel_cases

LOAD = """async (source) => {
  const { compute } = await import(URL.createObjectURL(new Blob([source], { type: "text/javascript" })));
  window.valuesOf = ([kernel, calls]) => {
    const computation = compute(kernel, JSON.parse(calls));
    for (;;) {
      const step = computation.next();
      if (step.done) return JSON.stringify(step.value);
    }
  };
}"""


@pytest.fixture(scope="module")
def in_browser(browser):
    with browser.new_page() as page:
        page.evaluate(LOAD, site.bundle("engine/kernels/index.ts", format="esm").decode())
        yield (
            lambda name, calls: json.loads(
                page.evaluate("(given) => valuesOf(given)", [name, json.dumps(encode(calls))])
            ),
            page,
        )


@pytest.mark.parametrize("kernel", kernels.KERNELS, ids=lambda kernel: kernel.name)
def test_equals_the_reference(in_browser, kernel):
    calls = list(getattr(kernel_cases, kernel.name)())
    values = in_browser[0](kernel.name, calls)
    assert values is not None, "the kernel declined"
    wrong = [i for i, call in enumerate(calls) if values[i] != encode(finish(kernel.reference(*call)))]
    assert wrong == []


@pytest.mark.parametrize(
    ("kernel", "call"),
    [("cyclic_power", ([[0, 5], [1, 1]], 10**9 + 7, 911, 10**9 + 7)), ("mersenne_squarings", (4, 50, 21701))],
)
def test_a_transform_with_bad_roots_of_unity_declines_and_gives_no_wrong_value(in_browser, kernel, call):
    values_of, page = in_browser
    page.evaluate("() => { window.sine = Math.sin; Math.sin = (x) => sine(x) * (1 + 1e-7) }")
    try:
        assert values_of(kernel, [call]) is None
    finally:
        page.evaluate("() => { Math.sin = sine }")
