"""A proof that is left, and taken up again."""

import json
from dataclasses import replace

import pytest

from primality import InputError, verify
from primality.algorithms.testing.general.ecpp import theorem
from primality.algorithms.testing.general.ecpp.search import OrderSearch
from primality.cli import main
from primality.core.generators import done, finish
from primality.running.problem import to_test
from primality.running.run import Run
from primality.running.saving import read_saved

N = 10**130 + 1113


@pytest.fixture(scope="module")
def saved():
    run = Run(to_test(N, "ecpp", {}))
    while not (saved := run.save()) or len(saved.rows[min(2, len(saved.rows) - 1)]) < 6:
        assert run.advance() is not None
    run.stop()
    return read_saved(saved.dumps())


def searched(monkeypatch, saved):
    numbers, search = [], OrderSearch.next
    monkeypatch.setattr(OrderSearch, "next", lambda self, most: numbers.append(self.n) or search(self, most))
    result = finish(Run(to_test(N, "ecpp", {}, saved)).work())
    assert verify(result.certificate, N)
    return [curve["n"] in numbers for curve in result.evidence["curves"]]


def test_it_goes_on_without_searching_again(saved, monkeypatch):
    built, build = [], theorem.curve_for
    monkeypatch.setattr(theorem, "curve_for", lambda order, roots: built.append(order.n) or build(order, roots))
    assert searched(monkeypatch, saved).index(True) == len(saved.rows)
    assert N not in built


@pytest.mark.parametrize("column", range(6))
def test_what_was_saved_is_checked(saved, column, monkeypatch):
    rows = [list(row) for row in saved.rows]
    rows[1][column] += 1
    assert searched(monkeypatch, replace(saved, rows=rows)).index(True) == (1 if column < 3 else len(rows))


@pytest.mark.parametrize("rows", [[[]], [[0, 0, 0]], [[-3, 1, -2]], [[10**50, 1, 2, 3]]])
def test_nonsense_costs_only_time(saved, rows, monkeypatch):
    assert all(searched(monkeypatch, replace(saved, rows=rows)))


def test_a_curve_that_cannot_be_built_sends_the_search_back(monkeypatch):
    failed, build = [], theorem.curve_for

    def fails_once(order, roots):
        return build(order, roots) if failed or order.n == N else done(failed.append(order.q))

    monkeypatch.setattr(theorem, "curve_for", fails_once)
    certificate = finish(Run(to_test(N, "ecpp", {})).work()).certificate
    assert verify(certificate, N) and failed[0] not in [block.q for block in certificate.blocks]


def test_the_search_for_n_itself_goes_on_into_ever_larger_discriminants():
    search, sizes = OrderSearch(10**30 + 57), []
    while search.tried < 600:
        sizes.append(finish(search.next(float("inf"))).discriminant.size)
    assert max(sizes) > 120_000


def test_the_time_left_is_not_thrown_by_a_slow_first_step():
    run = Run(to_test(10**999 + 7, "ecpp", {}))
    before = run.seconds_left
    run._banked, run.fraction = before / 8, 0.001
    assert before < run.seconds_left < 1.5 * before


def test_the_command(saved, tmp_path, capsys):
    file = tmp_path / "proof.saved"
    command = ["prove", str(N), "-a", "ecpp", "--resume", str(file)]
    file.write_text(saved.dumps())
    assert main([*command, "--timeout", "0.001"]) == 1
    assert read_saved(file.read_text()).rows == saved.rows
    assert main(["prove", "10^100+267", "--resume", str(file)]) == 2
    assert "another run" in capsys.readouterr().err
    assert main(command) == 0
    assert verify(capsys.readouterr().out, N) and not file.exists()

    file.write_text("my notes")
    assert main(command) == 2
    assert file.read_text() == "my notes"


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"version": 2}, "version"),
        ({"rows": [[1]]}, "damaged"),
        ({"n": "0x1"}, "damaged"),
        ({"fraction": 7}, "damaged"),
    ],
)
def test_a_file_that_cannot_be_read_is_refused(saved, change, message):
    with pytest.raises(InputError, match=message):
        read_saved(json.dumps(json.loads(saved.dumps()) | change))
