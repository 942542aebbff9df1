import pytest

from build_scripts.engines import run_in, run_sandboxed_in
from tests.peers import missing

RUNS = {
    "n=561&algorithm=miller-rabin&bases=2": "composite",
    "n=10^300+331&algorithm=miller-rabin": "probable-prime",
    "n=100003&algorithm=aks": "prime",
    "n=M4423&algorithm=lucas-lehmer": "prime",
    "n=10^100+267&algorithm=ecpp": "prime",
}


@pytest.mark.parametrize("engine", ["Firefox", "WebKit"])
def test_the_site_gives_verdicts_in(engine):
    outcomes = run_in(engine, list(RUNS), patience=240) or missing(engine)
    assert [outcome.verdict for outcome in outcomes] == list(RUNS.values())


@pytest.mark.parametrize("engine", ["Firefox", "WebKit"])
def test_the_kernel_workers_start_with_no_origin_in(engine):
    assert (run_sandboxed_in(engine, "n=10^100+267&algorithm=ecpp", patience=120) or missing(engine)) == "prime"
