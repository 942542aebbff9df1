"""A long sequence of squarings that is left, and taken up again."""

import json
from dataclasses import replace

import pytest

from primality import InputError, run
from primality.algorithms.testing.auto.choices import special_test
from primality.algorithms.testing.result import summary
from primality.algorithms.testing.special import powers
from primality.algorithms.testing.special.lucas_lehmer import pace
from primality.arithmetic import kernels
from primality.cli import main
from primality.core.generators import finish
from primality.running.problem import to_test
from primality.running.run import Run
from primality.running.saving import read_saved
from tests.bridge.worker import answer_of, watching

PROTH = 3 * 2**534 + 1
# The primes are from the OEIS: A000043, A002253 and A002235.
CASES = [
    (2**521 - 1, "lucas-lehmer", {}, "prime"),
    (2**523 - 1, "lucas-lehmer", {}, "composite"),
    (PROTH, "proth", {}, "prime"),
    (PROTH, "proth", {"bases": "4, 9, 5"}, "prime"),
    (3 * 2**536 + 1, "proth", {}, "composite"),
    (3 * 2**470 - 1, "riesel", {}, "prime"),
    (3 * 2**471 - 1, "riesel", {}, "composite"),
    (7**81 * 2**500 + 1, "proth", {}, "composite"),
    (5**99 * 2**504 - 1, "riesel", {}, "composite"),
    (2**512 + 1, "pepin", {}, "composite"),
    (2**521 - 1, "auto", {}, "prime"),
    (PROTH, "auto", {}, "prime"),
]


def shorten(monkeypatch):
    monkeypatch.setattr(powers, "_stretch", lambda n: 100)
    monkeypatch.setattr(pace, "_STRETCH", 100)


@pytest.fixture
def short_stretches(monkeypatch):
    shorten(monkeypatch)


def saves(n, test, options=None, saved=None):
    """Each different save that the run passes through."""
    running, seen = Run(to_test(n, test, options or {}, saved)), {}
    while running.advance() is not None:
        if saved := running.save():
            seen.setdefault(tuple(saved.residues), read_saved(saved.dumps()))
    return list(seen.values())


def resumed(n, test, options, saved):
    return finish(Run(to_test(n, test, options, saved)).work())


@pytest.mark.parametrize(("n", "test", "options", "verdict"), CASES, ids=range(len(CASES)))
def test_from_any_save_it_ends_as_an_unbroken_run_does(n, test, options, verdict, monkeypatch):
    whole = run(n, test, **options)
    assert whole.verdict.value == verdict and "resumed" not in whole.to_json() and "resumed" not in summary(whole)
    shorten(monkeypatch)
    every = saves(n, test, options)
    assert len(every) >= 5
    assert (every[0].residues[0].after == 0) == (n > 2**700), "only a long k is worth saving"
    for saved in every:
        result = resumed(n, test, options, saved)
        document = result.to_json()
        after = document.pop("resumed")["after"]
        assert (document, result.certificate) == (whole.to_json(), whole.certificate)
        assert after == saved.residues[-1].after and f"saved after {after} of" in summary(result)


@pytest.mark.parametrize(
    ("n", "test", "left"), [(2**521 - 1, "lucas-lehmer", 10 + 209), (PROTH, "proth", 233)], ids=range(2)
)
def test_what_was_saved_is_not_computed_again(n, test, left, short_stretches, monkeypatch):
    saved = next(saved for saved in saves(n, test) if saved.residues[-1].after >= 300)
    squarings, call = [], kernels.backend().call

    def counted(kernel, arguments):
        squarings.append(arguments[1].bit_length() - 1 if kernel is kernels.power else arguments[2])
        return call(kernel, arguments)

    monkeypatch.setattr(kernels.backend(), "call", counted)
    resumed(n, test, {}, saved)
    assert sum(squarings) == left


@pytest.mark.parametrize("e", [2**99, 2**100, 2**300, 7**90, 7**90 << 1, 7**90 << 200, 5 << 201])
def test_a_power_in_stretches_is_the_power(e, short_stretches):
    assert finish(powers.power(11, e, PROTH)) == pow(11, e, PROTH)


def test_a_run_that_is_left_again_at_once_loses_nothing(short_stretches):
    n = 5**99 * 2**504 - 1
    saved = saves(n, "riesel")[3]
    assert len(saved.residues) == 2 and saves(n, "riesel", {}, saved)[0].residues == saved.residues


def test_no_changed_character_goes_unnoticed(short_stretches):
    saved = replace(saves(PROTH, "proth", {"bases": "5"})[2], seconds=1.5, fraction=0.25)
    text = saved.dumps()
    for i, character in enumerate(text):
        with pytest.raises(InputError):
            read_saved(text[:i] + ("2" if character == "1" else "1") * 2 + text[i + 1 :])
    for name in json.loads(text):
        with pytest.raises(InputError):
            read_saved(json.dumps({key: value for key, value in json.loads(text).items() if key != name}))


def test_the_save_of_another_run_is_never_used(short_stretches):
    saved = saves(PROTH, "proth", {"bases": "5"})[2]
    for n, test, bases in ((PROTH, "proth", "7"), (PROTH, "proth", None), (PROTH, "auto", None), (97, "proth", "5")):
        with pytest.raises(InputError, match=r"another run.*bases"):
            to_test(n, test, {"bases": bases}, saved)
    # A later release might search for its base in another way.
    other = replace(saves(PROTH, "proth", {"bases": "4"})[2], bases=[])
    assert resumed(PROTH, "proth", {}, other).to_json() == run(PROTH, "proth").to_json()


def test_the_page_goes_on_and_refuses_damage(short_stretches):
    task, text = watching("2^521-1", "auto"), saves(2**521 - 1, "auto")[2].dumps()
    answer = answer_of(task | {"saved": text}, 2)
    assert answer["result"]["resumed"] == {"after": 310, "squarings": 519}
    assert answer["sentence"].endswith("The run was resumed from a value that was saved after 310 of 519 squarings.")
    refusal = answer_of(task | {"saved": text.replace('"136"', '"137"')})
    assert refusal["type"] == "failed" and "damaged" in refusal["message"]


def test_the_command(short_stretches, tmp_path, capsys, monkeypatch):
    file = tmp_path / "saved"
    command, advance = ["test", "2^521-1", "--json", "--resume", str(file)], Run.advance

    def interrupted(self):
        if self.fraction > 0.5:
            raise KeyboardInterrupt
        return advance(self)

    with monkeypatch.context() as patch:
        patch.setattr(Run, "advance", interrupted)
        assert main(command) == 130
    text = file.read_text()
    for wrong, message in ((["-a", "lucas-lehmer"], "another run"), (["561"], "one number")):
        assert main([*command, *wrong]) == 2 and message in capsys.readouterr().err
    file.write_text(text.replace('"4"', '"5"'))
    assert main(command) == 2 and "damaged" in capsys.readouterr().err
    file.write_text(text)
    assert main(command) == 0 and not file.exists()
    document = json.loads(capsys.readouterr().out)
    assert document["verdict"] == "prime" and document["resumed"]["after"] >= 210

    file.write_text(saves(PROTH, "proth")[2].dumps())
    assert main(["prove", "3*2^534+1", "--resume", str(file)]) == 0 and not file.exists()
    assert "resumed" in capsys.readouterr().err


def test_the_automatic_choice_gives_only_long_numbers_to_riesels_test():
    assert special_test(3 * 2**41628 - 1).id == "riesel" and special_test(3 * 2**26459 - 1) is None


def test_the_help_on_factoring_names_no_verdict(capsys):
    with pytest.raises(SystemExit):
        main(["factor", "--help"])
    assert "undecided" not in capsys.readouterr().out
