"""Sheets of version 1 keep their numbers, their questions and their marks, and links keep their cases."""

import json
from pathlib import Path

import pytest

from primality.core.generators import finish
from primality.course import page
from tests.released.record_sheets import digest, record

FOLDER = Path(__file__).parent
RECORDS = [json.loads(line) for line in (FOLDER / "1241b00-sheets.jsonl").read_text().splitlines()]
SEEDS = json.loads((FOLDER / "1241b00-seeds.json").read_text())


@pytest.mark.parametrize(
    "old", [pytest.param(old, id=old["group"], marks=[pytest.mark.slow] * ("=" in old["group"])) for old in RECORDS]
)
def test_a_class_gets_the_variants_and_the_marks_that_it_got(old):
    assert record(old["group"]) == old


@pytest.mark.parametrize("test", [name for name in SEEDS if "aks" not in name])
def test_a_seed_gives_the_case_that_it_gave_before_there_were_sheets(test):
    cases = [finish(page.case({"algorithm": test, "seed": str(seed), "from_link": True})) for seed in range(12)]
    released = json.loads((FOLDER / "c996a6b-cases.json").read_text())
    assert [[int(case["n"]), case["options"]] for case in cases] == released[test]


@pytest.mark.parametrize("algorithm", SEEDS)
@pytest.mark.slow
def test_a_seed_in_a_link_gives_the_case_that_it_gave(algorithm):
    seeds = [*range(6 if "aks" in algorithm else 24), 9999]
    cases = [finish(page.case({"algorithm": algorithm, "seed": str(seed), "from_link": True})) for seed in seeds]
    assert digest([[case["n"], case["options"]] for case in cases]) == SEEDS[algorithm]
