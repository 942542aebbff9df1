"""The code on show holds the mathematics alone, and long inputs get the same outcome from their own code."""

import ast
import random

import pytest

from build_scripts.environment import ROOT
from primality import explain, factor, run
from primality.algorithms.factoring.methods.trial_division import theorem as dividing
from primality.algorithms.testing.probable.miller_rabin import theorem as strong
from primality.algorithms.testing.probable.strong_lucas import theorem as lucas
from primality.algorithms.workings.power import theorem as power

THEOREMS = sorted((ROOT / "primality").rglob("theorem.py"))
ALLOWED = {
    "primality.core.generators": {"Narrated", "Quiet", "Work", "Step", "S", "only", "value_only"},
    "primality.arithmetic.kernels": {"power", "lucas_sequence", "cyclic_power", "ring_power"},
}
MACHINERY = ("gauges", "stretches", "saved", "saving", "lanes", "interface", "running", "time")


def machinery_in(source):
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Import | ast.ImportFrom):
            module = getattr(node, "module", "")
            for name in (alias.name for alias in node.names):
                path = f"{module}.{name}".lstrip(".")
                if name not in ALLOWED.get(module, [name]) or path in ALLOWED or {*path.split(".")} & {*MACHINERY}:
                    yield name


def test_no_theorem_imports_the_machinery_of_progress_or_saving():
    found = {str(file.relative_to(ROOT)): [*machinery_in(file.read_text(encoding="utf-8"))] for file in THEOREMS}
    assert len(found) > 50 and {file: names for file, names in found.items() if names} == {}
    bad = "from primality.core.generators import part, Step\nfrom primality.core import generators\nimport a.saving"
    assert [*machinery_in(bad)] == ["part", "generators", "a.saving"]


@pytest.mark.parametrize(("test", "theorem", "sign"), [("miller-rabin", strong, 1), ("strong-lucas", lucas, -1)])
def test_a_long_chain_ends_as_it_does_term_by_term(test, theorem, sign, monkeypatch):
    def outcomes():
        options = {"bases": [2, 3, 5], "all_bases": True} if sign > 0 else {}
        results = [run(k * 2**189 + sign, test, **options) for k in range(3, 300, 2)]
        return [(each.verdict, *map(each.evidence.get, ("witness", "factor", "root"))) for each in results]

    leaping = outcomes()
    monkeypatch.setattr(theorem, "is_long", lambda s, n: False)
    assert outcomes() == leaping and len({each[0] for each in leaping}) == 2


def test_a_long_power_keeps_the_lines_of_the_whole_working(monkeypatch):
    shortened = explain("5^(3^400) mod 1009").to_json()
    monkeypatch.setattr(power, "has_many_lines", lambda e, n: False)
    assert explain("5^(3^400) mod 1009").to_json() == shortened and shortened["value"] == str(pow(5, 3**400, 1009))


def test_a_long_search_finds_the_factors_of_a_short_one(monkeypatch):
    numbers = random.Random(1).sample(range(10**5, 10**8), 100)
    found = [factor(n, method="trial-division").factors for n in numbers]
    monkeypatch.setattr(dividing, "LAST_OF_A_SHORT_SEARCH", 10**9)
    assert [factor(n, method="trial-division").factors for n in numbers] == found
