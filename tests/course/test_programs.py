"""Check takes a program as it is."""

import pytest

from primality.course.check.tasks import TASKS
from tests.course.programs import RIGHT, news_of

MILLER_RABIN = TASKS["miller-rabin"].solution


@pytest.mark.parametrize(
    ("driver", "note"),
    [
        ("import sys\nif __name__ == '__main__':\n    sys.exit(print(is_prime(97)))", ""),
        (
            "if __name__ == '__main__':\n    n = int(input('n? '))\n    print(is_prime(n))",
            "Line 6 was left unfinished, because it asks",
        ),
        ("while True:\n    try:\n        input()\n    except:\n        pass", "asks for input"),
        ("n = 4\nwhile not is_prime(n):\n    n += 2", "takes too long"),
        ("while True:\n    try:\n        while True: pass\n    except BaseException:\n        pass", "takes too long"),
        ("import nowhere.plots as plt\nplt.show()", "module nowhere is not in this page"),
        ("import sys\nprint(is_prime(int(sys.argv[1])))", "IndexError"),
    ],
)
def test_no_driver_blocks_it(driver, note):
    news = news_of(RIGHT + driver)
    notes = news.one("chosen")["notes"]
    assert news.outcomes == {"passed"} and len(notes) == bool(note) and note in "".join(notes)


def test_a_table_that_a_call_fills_is_given_time():
    filling = """import primality, time
SMALL = []
def fill():
    time.sleep(0.7)
    SMALL.extend(filter(primality.is_prime, range(100)))
def is_prime(n):
    return n in SMALL if n < 100 else primality.is_prime(n)
fill()
"""
    assert news_of(filling).outcomes == {"passed"}


def test_what_the_function_needs_is_made_though_a_driver_came_first():
    source = """import primality
input()
def check(n):
    return n in SMALL if n < 100 else primality.is_prime(n)
if __name__ == "__main__":
    SMALL = set()
    for p in range(100):
        if primality.is_prime(p):
            SMALL.add(p)
"""
    assert news_of(source).outcomes == {"passed"}


@pytest.mark.parametrize(
    ("source", "why"),
    [
        ("import nowhere\ndef f(n):\n    return nowhere.isprime(n)", "module nowhere"),
        ("def f(n):\n    from nowhere import isprime\n    return isprime(n)", "module nowhere"),
        ("def f(n):\n    return all(n % d for d in xrange(2, n))", "Python 2"),
        ("k = int(input())\ndef f(n):\n    return k > n", "asks for input"),
        ("def f(n):\n    return int(input()) > n", "asks for input"),
    ],
)
def test_what_the_page_cannot_run_is_never_called_wrong(source, why):
    news = news_of(source)
    assert news.outcomes == {"unchecked"} and all(why in found["why"] for found in news.all("finding"))


def test_the_function_is_found_among_others_and_can_be_picked():
    source = (
        MILLER_RABIN.replace("is_prime", "zkouska") + "\ndef is_odd(n):\n    return n % 2 == 1\ndef main():\n    pass"
    )
    news = news_of(source)
    assert news.one("chosen")["function"] == "zkouska" and news.outcomes == {"passed"}
    assert news.one("chosen")["functions"] == ["passes", "zkouska", "is_odd"]
    assert "wrong" in news_of(source, function="is_odd").outcomes
    assert "no function is_prime(n)" in news_of("def main():\n    pass").one("error")["advice"]


def test_a_method_is_found():
    news = news_of("import primality\nclass Solution:\n    def isPrime(self, n):\n        return primality.is_prime(n)")
    assert (news.one("chosen")["function"], news.outcomes) == ("Solution.isPrime", {"passed"})


@pytest.mark.parametrize(
    ("source", "supplied", "outcomes"),
    [
        (MILLER_RABIN.replace("rounds: int = 20", "rounds"), "rounds = 40", {"passed"}),
        (MILLER_RABIN.replace("n: int, rounds: int = 20", "rounds, n"), "rounds = 40", {"passed"}),
        ("def f(n, a):\n    return n == 2 or n > 2 and pow(a, n - 1, n) == 1", "a = 2", {"passed", "wrong"}),
        (
            "def f(n, bases):\n    return n in bases or n > 1 and all(pow(a, n - 1, n) == 1 for a in bases)",
            "bases = [2, 3, 5,",
            {"passed", "wrong"},
        ),
    ],
)
def test_further_arguments_are_supplied_and_named(source, supplied, outcomes):
    news = news_of(source)
    assert supplied in news.one("chosen")["notes"][0] and news.outcomes == outcomes


def test_a_call_is_recorded_line_by_line():
    steps = news_of(TASKS["gcd"].solution, "step", task="gcd", arguments="2^2 * 3, 8").one("steps")
    assert (steps["call"], steps["ending"]) == ("gcd(12, 8)", "The call returned 4.")
    assert [moment["line"] for moment in steps["moments"]] == [2, 3, 2, 3, 2, 4, 4]
    assert [dict(moment["variables"])["b"] for moment in steps["moments"]] == ["8", "8", "4", "4", "0", "0", "0"]
    assert (
        "one number for each" in news_of("def f(a, b): pass", "step", task="gcd", arguments="3").one("error")["advice"]
    )


def test_a_recording_is_bounded_and_tells_of_an_error():
    endless = news_of("def f(n):\n    while True:\n        n = [n] * 99", "step", arguments="1").one("steps")
    assert len(endless["moments"]) == 2000 and "goes on" in endless["ending"] and len(str(endless)) < 5_000_000
    failing = news_of("def f(n):\n    return 1 // n", "step", arguments="0").one("steps")
    assert failing["moments"][-1]["says"] == "Line 2 raises ZeroDivisionError." and "ZeroDivision" in failing["ending"]


def test_a_failure_by_chance_happens_again_when_it_is_stepped():
    source = MILLER_RABIN.replace("randrange(2, n - 1)", "randrange(2, n + 1)").replace("= 20", "= 1")
    found = news_of(source).all("finding")[1]
    assert found["got"] == "returned False" and "changes from call to call" in found["why"]
    for _ in range(5):
        steps = news_of(source, "step", arguments=found["arguments"], seed=found["seed"]).one("steps")
        assert steps["ending"] == "The call returned False."
