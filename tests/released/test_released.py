"""What a release gave, every later one gives. Fields and kinds of step may be added, and wording may change."""

import json
from pathlib import Path

import pytest

import primality
from tests.released import record

FOLDER = Path(__file__).parent
RECORDS = [json.loads(line) for file in sorted(FOLDER.glob("*.jsonl")) for line in file.read_text().splitlines()]
WORDING = ("explanation", "formula", "cost", "applies_to", "examples", "help", "label")


def each(kind):
    return pytest.mark.parametrize("old", [r for r in RECORDS if kind in r], ids=lambda old: str(old[kind]))


def as_far_as(new, old):
    """The new value, less the fields that the old one lacks."""
    if isinstance(old, dict) and isinstance(new, dict):
        return {name: as_far_as(value, old[name]) for name, value in new.items() if name in old}
    if isinstance(old, list) and isinstance(new, list) and len(old) == len(new):
        return [as_far_as(*pair) for pair in zip(new, old, strict=True)]
    return new


def with_integers(value):
    """JSON as the same evidence is in Python."""
    if isinstance(value, dict):
        return {name: item if name == "residue64" else with_integers(item) for name, item in value.items()}
    if isinstance(value, list):
        return [with_integers(item) for item in value]
    return int(value) if isinstance(value, str) and value.lstrip("-").isdigit() else value


def shape(value, path=""):
    if isinstance(value, dict):
        return {leaf for name, item in value.items() for leaf in shape(item, f"{path}.{name}")}
    return {leaf for item in value for leaf in shape(item, path)} if isinstance(value, list) else {(path, type(value))}


@each("run")
def test_results_steps_and_certificates(old):
    n, algorithm, options = old["run"]
    new = record.run(n, algorithm, options)
    if algorithm == "auto" and n in (5, 7):  # which test it chooses is no promise, and these are now divided
        assert (new["json"]["verdict"], new["json"]["evidence"]["method"]) == ("prime", "trial-division")
        return
    if '"ECPP"' in old["certificates"].get("json", "") and int(old["json"]["n"]) > 2**64:
        # Which curves prove a number is no promise either.
        assert shape(new["json"]) >= shape(old["json"]) and new["json"]["verdict"] == "prime"
        assert new["certificates"].keys() == old["certificates"].keys()
        assert all(primality.verify(text, n) for each in (old, new) for text in each["certificates"].values())
        return
    if (n, algorithm) == ("10^900+1", "apr-cl"):  # nor is advice, and a proof of this size is now in reach
        old["json"]["evidence"]["suggestion"] = "ecpp"
    assert as_far_as(new["json"], old["json"]) == old["json"]
    evidence = with_integers(old["json"]["evidence"])
    assert as_far_as(primality.run(n, algorithm, **options).evidence, evidence) == evidence
    assert as_far_as(new["certificates"], old["certificates"]) == old["certificates"]
    for text in old["certificates"].values():
        assert primality.verify(text, n)
    fields = old["fields"]
    steps = [[kind, {name: values[name] for name in fields[kind]}] for kind, values in new["steps"] if kind in fields]
    assert (len(steps), json.loads(json.dumps(record.ends(steps)))) == (old["count"], old["steps"])


@each("explain")
def test_workings(old):
    assert as_far_as({"explain": old["explain"], **record.working(old["explain"])}, old) == old


@each("factor")
def test_factors(old):
    assert as_far_as({"factor": old["factor"], **record.factors(*old["factor"])}, old) == old


def test_a_saved_proof_goes_on(tmp_path):
    saved = (FOLDER / "c996a6b-unfinished.json").read_text()
    (file := tmp_path / "unfinished.json").write_text(saved)
    document = json.loads(saved)
    n = int(document["n"], 16)
    done = record.command(f"prove {n} --format pari --resume {file}")
    assert done["status"] == 0 and primality.verify(done["output"], n)
    traces = [int(row[1], 16) for row in document["rows"]]
    assert [step[1] for step in json.loads(done["output"])][: len(traces)] == traces


@each("command")
def test_commands(old):
    new = record.command(old["command"])
    assert new["status"] == old["status"]
    if old["command"].endswith("--format pari") and old["output"].startswith("[["):
        assert new["output"].startswith("[[") and primality.verify(new["output"], primality.verify(old["output"]).n)
        return
    if old["command"] != "list --json":
        assert new["output"] == old["output"]
        return
    tests = {test["id"]: test for test in map(json.loads, new["output"].splitlines())}
    for test in map(json.loads, old["output"].splitlines()):
        now = tests[test["id"]]
        options = {option["name"]: option for option in now["options"]}
        for before, after in ((test, now), *((option, options[option["name"]]) for option in test["options"])):
            assert before.keys() <= after.keys()
            assert all(after[name] == value for name, value in before.items() if name not in (*WORDING, "options"))


@each("experiment")
def test_experiments(old):
    assert as_far_as(record.experiment(*old["experiment"]), old["rows"]) == old["rows"]


@pytest.mark.parametrize(("reason", "options"), [("timeout", {"timeout": 0.01}), ("stopped", {})])
def test_a_run_that_did_not_end(reason, options):
    stream = primality.steps("10^100+267", "trial-division", **options)
    list(stream) if options else next(stream)
    assert stream.result.to_json()["evidence"].items() >= {"reason": reason, "percent": 0}.items()
