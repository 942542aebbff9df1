"""What a picture says is compared with plain searches that share no code with it."""

import re
from math import comb, gcd

import pytest

from primality import factor, run
from primality.algorithms.testing.probable.miller_rabin.picture import levels
from primality.core.generators import finish
from primality.reports.curves import points_on
from primality.reports.report import Report
from primality.running.problem import as_typed
from primality.running.recording import Recording


def pictures(text, test="auto", method=None, **options):
    """After each step."""
    by = method and {"method": method, "options": options}
    recording = Recording(finish(as_typed(text, test, {} if by else options, None, by)))
    while recording.advance() is not None:
        pass
    reports = (recording.blocks_at(position) for position in range(1, recording.count + 1))
    found = [block for blocks in reports for block in blocks if block["type"] == "diagram"]
    for diagram in found:
        assert diagram["reading"].count(". ") == 0 and "nan" not in str(diagram["parts"])
        texts = [part for part in diagram["parts"] if "text" in part]
        assert all(0 <= part["x"] <= diagram["width"] and 0 <= part["y"] <= diagram["height"] for part in texts)
    return found


def test_the_tree_has_every_number_that_squaring_leads_to_one():
    for n in range(5, 700, 2):
        expected = [x for x in range(1, n) if pow(x, 2**10, n) == 1]
        tree = levels(n)
        assert sorted(x for level in tree for x in level) == (expected if len(expected) <= 128 else [])
        assert all(x * x % n in tree[depth - 1] for depth in range(1, len(tree)) for x in tree[depth])


@pytest.mark.parametrize(
    ("n", "base", "words"),
    [
        (561, 2, "The chain of the base 2 is 263, 166, 67, 1. It walks down the tree."),
        (97, 2, "The only branch into 1 comes through −1. The chain of the base 2 is 8, 64, 22, −1."),
        (2047, 3, "is 1565. It ends too high on the tree."),
        (77, 2, "is 72, 25. It never meets the tree."),
    ],
)
def test_a_chain_is_on_the_tree_or_beside_it(n, base, words):
    assert words in pictures(str(n), "miller-rabin", bases=[base])[-1]["words"]


def test_every_small_number_can_be_drawn():
    for n in range(3, 130):
        assert pictures(str(n), "miller-rabin", bases=[2, 3]) or n < 5 or n % 2 == 0
        pictures(str(n), "lucas")
        pictures(f"primroot({n})")
        for method in ("rho", "ecm"):
            pictures(f"factor({n * (2 * n + 1)})", method=method)


@pytest.mark.parametrize(("a", "n"), [(17, 71), (11, 71), (2, 21), (-1, 9), (1, 5)])
def test_the_ring_shows_the_powers(a, n):
    words = pictures(f"order({a}, {n})")[-1]["words"]
    powers = list(dict.fromkeys(pow(a, k, n) for k in range(n)))
    assert words.endswith(f"{sum(gcd(x, n) == 1 for x in range(n))} units: {', '.join(map(str, powers))}.")


def test_the_walkers_meet_modulo_the_hidden_prime_only():
    drawn = [diagram["words"] for diagram in pictures("factor(8051)", method="rho")]
    assert "x is at 5 and y at 26" in drawn[1]
    assert "x is at 677 and y at 871. Modulo 97" in drawn[-1] and drawn[-1].endswith(f"both at {677 % 97}.")


def test_a_curve_has_its_points_and_a_multiple_reaches_infinity():
    assert sorted(points_on(5, -5, 47)) == [
        (x, y) for x in range(47) for y in range(47) if (y * y - x**3 - 5 * x + 5) % 47 == 0
    ]
    last = pictures("factor(455839)", method="ecm", curve="y^2 = x^3+5x-5")[-1]
    assert last["title"].endswith("599") and "640 points" in last["words"] and "40320P is O" in last["words"]
    m = run(10007, "ecpp", seed=1).evidence["curves"][0]["m"]
    assert f"{int(m):,} points" in pictures("10007", "ecpp", seed=1)[-1]["words"]


def test_the_coefficients_vanish_for_a_prime_only():
    first = pictures("31", "aks")[0]["words"]
    for count, e in re.findall(r"(\d+) at the exponent (\d+)", first):
        sums = [sum(comb(int(e), k) for k in range(i, int(e) + 1, 29)) for i in range(29)]
        assert int(count) == sum(c % 31 > 0 for c in sums)
    assert first.endswith(" 2 at the exponent 31.")
    assert pictures("74513", "aks")[-1]["words"].endswith("263 at the exponent 74513.")


def test_a_large_number_has_no_picture_and_the_library_draws_none(monkeypatch):
    assert not pictures("2^61-1", "miller-rabin", rounds=2) and not pictures("factor(10^7+1)", method="rho")
    monkeypatch.setattr(Report, "illustrated", None)
    assert "diagram" not in str([run(561, "miller-rabin")._document(), factor(8051, method="rho")._document()])
