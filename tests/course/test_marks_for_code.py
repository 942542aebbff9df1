"""A program's mark depends on the program alone, and on whether it does the task that was set."""

import re
from pathlib import Path

import pytest

from primality.cli import main, programs
from primality.core.errors import InputError
from primality.core.generators import finish
from primality.course.check import work
from primality.course.check.description import built_in, task_for
from primality.course.check.tasks import TASKS
from primality.course.sheets.sheet import read_sheet
from primality.course.sheets.variant import posed
from tests.course.homework import hand_in
from tests.course.programs import OWN_TASK, RIGHT, SAMPLES, news_of, sample

MILLER_RABIN, AKS = TASKS["miller-rabin"].solution, TASKS["aks"].solution
DIVIDING = TASKS["trial-division"].solution


@pytest.mark.parametrize("name", SAMPLES)
def test_each_sample_gets_its_mark_and_its_explanation(name):
    (share, said), news = SAMPLES[name], news_of(sample(name), task=name.partition("__")[0])
    assert news.share == pytest.approx(share) and said in str(news)


def test_the_work_is_the_same_each_time_and_no_clock_counts(monkeypatch):
    counts, spend = [], work.Meter.spend

    def noting(meter, operations, *more):
        counts[-1] += operations
        return spend(meter, operations, *more)

    monkeypatch.setattr(work.Meter, "spend", noting)
    unseeded = MILLER_RABIN.replace(
        "from random import randrange", "import random\nrandrange = random.SystemRandom().randrange"
    )
    for leap in (0, 1000):
        clock = iter(range(10**9))
        monkeypatch.setattr("primality.course.program.examining.perf_counter", lambda: leap * next(clock))  # noqa: B023
        counts.append(0)
        assert news_of(unseeded, task="miller-rabin").share == 1
    assert counts[0] == counts[1] > 10**6


@pytest.mark.parametrize(
    "line",
    [
        "sum(range(10**9))",
        "[0] * 10**9",
        "3 ** 10**9",
        "1 << 10**12",
        "math.factorial(10**8)",
        "time.sleep(99)",
        "list(itertools.count())",
    ],
)
def test_one_long_step_is_refused_before_it_is_taken(line):
    news = news_of(f"import math, time, itertools\ndef gcd(a, b):\n    {line}", task="gcd")
    assert news.outcomes == {"slow"} and ("whole power" in str(news)) == line.startswith("3")


def test_a_call_may_do_ten_times_the_work_of_the_solution(monkeypatch):
    monkeypatch.setattr(work, "A_CALL", 200_000)
    slower = DIVIDING.replace("d += 1", "d += 1\n        for _ in range(TIMES): pass")
    assert news_of(slower.replace("TIMES", "10"), task="trial-division").share == 1
    assert "slow" in news_of(slower.replace("TIMES", "200"), task="trial-division").outcomes


def test_recursion_may_be_as_deep_as_the_cases_need_and_a_traceback_is_short():
    source = "def is_prime(n, d=2):\n    return n > 1 and (d * d > n or n % d != 0 and is_prime(n, d + 1))"
    assert news_of(source, task="trial-division").share == 1
    found = news_of("def gcd(a, b):\n    return other(b, a)\ndef other(a, b):\n    return gcd(a, b)", task="gcd").all(
        "finding"
    )[0]
    assert found["got"] == "raised RecursionError" and len(found["traceback"].splitlines()) < 16


@pytest.mark.parametrize(
    ("task", "source", "used"),
    [
        ("aks", "from primality import is_prime", "primality.is_prime"),
        ("aks", "from primality.arithmetic import probable as p\nis_prime = lambda n: p.is_probable_prime(n)", "primality.arithmetic.probable.is_probable_prime"),
        ("gcd", "import functools, math as m\ndef gcd(a, b):\n    return functools.reduce(m.gcd, (a, b))", "math.gcd"),
        ("gcd", "from math import *", "math.gcd"),
        ("power", "power = pow", "pow"),
        ("gcd", TASKS["gcd"].solution + "import math\nassert gcd(4, 6) == math.gcd(4, 6)", ""),
        ("is-prime", RIGHT, ""),
    ],
)  # fmt: skip
def test_handing_over_the_job_earns_nothing_but_on_an_old_sheet(task, source, used):
    new, old = (news_of(source, task=task, version=version).one("judged") for version in (2, 1))
    assert (new["share"], new["used"], old["share"], old["used"]) == (0 if used else 1, used, 1, used)
    assert not news_of(source, "run", task).all("error")


@pytest.mark.parametrize(
    ("task", "source", "said"),
    [
        ("solovay-strassen", MILLER_RABIN, "how the strong test behaves"),
        ("miller-rabin", TASKS["solovay-strassen"].solution, "how Euler's test behaves"),
        ("fermat", MILLER_RABIN, "asks for Fermat's test"),
        ("miller-rabin", MILLER_RABIN.replace("= 20", "= 19"), "only 19 random"),
        ("trial-division", MILLER_RABIN, "fewer divisions"),
        ("sieve", DIVIDING + "def sieve(n):\n    return [*filter(is_prime, range(n + 1))]", "divisions"),
        ("lucas-lehmer", MILLER_RABIN + "def lucas_lehmer(p):\n    return is_prime(2**p - 1)", "4, 14, 194"),
        ("aks", AKS.partition("def is_prime")[0] + DIVIDING, "rejects 74513 without it"),
        ("aks", AKS.replace("    left = [1]", "    return pow(a + 1, n, n) == (a + 1) % n\n    left = [1]"), "congruence_holds should return False"),
    ],
)  # fmt: skip
def test_right_answers_by_another_method_lose_only_that_family(task, source, said):
    (failure,) = news_of(source, task=task).failures.values()
    assert said in failure["why"] and news_of(source, task=task, version=1).share == 1


@pytest.mark.parametrize(
    ("task", "source"),
    [
        ("miller-rabin", MILLER_RABIN.replace("from random import randrange", "from secrets import randbelow\nrandrange = lambda a, b: a + randbelow(b - a)")),
        ("miller-rabin", MILLER_RABIN.replace("    return all(passes(n, randrange(2, n - 1)) for _ in range(rounds))", "    bases = set()\n    while len(bases) < min(20, n - 3):\n        bases.add(randrange(2, n - 1))\n    return all(passes(n, a) for a in bases)")),
        ("aks", re.sub(r"congruence_holds\(a(: int)?, r(: int)?, n(: int)?\)", "same(n, r, a)", AKS)),
        ("lucas-lehmer", TASKS["lucas-lehmer"].solution.replace("(s * s - 2) % n", "pow(s, 2, n) - 2").replace("s == 0", "s % n == 0")),
        ("sieve", "def sieve(n):\n    s = [1] * (n + 1)\n    for p in range(2, n):\n        s[p * p :: p] = [0] * len(s[p * p :: p])\n    return [p for p in range(2, n + 1) if s[p]]"),
    ],
)  # fmt: skip
def test_other_ways_to_write_the_method_pass(task, source):
    assert news_of(source, task=task).failures == {}


def test_a_helper_is_not_checked_with_made_up_arguments():
    source = "def witness(a, n):\n    return pow(a, n - 1, n) != 1\ndef main():\n    print(witness(2, int(input())))"
    news = news_of(source)
    assert "No function here fits is_prime(n)" in news.one("error")["advice"] and not news.all("finding")
    assert news.one("chosen")["functions"] == ["witness"] and news_of(source, function="witness").all("finding")


def test_no_advice_is_given_that_the_program_follows():
    few = MILLER_RABIN.replace("randrange(2, n - 1)", "randrange(2, min(n - 1, 300))")
    assert "draws from too few" in str(news_of(few).failures)
    logarithm = "import math, primality\ndef is_prime(n):\n    bits = math.log(abs(n) + 1) / math.log(2)\n    return primality.is_prime(n) and bits < 53"
    assert "float" not in news_of(logarithm).failures["Large primes"]["why"]


def test_what_only_the_teachers_machine_has_earns_nothing_there_either():
    assert news_of("import sympy\ndef is_prime(n):\n    return sympy.isprime(n)").outcomes == {"unchecked"}
    choosing = MILLER_RABIN.replace("import randrange", "import choice").replace(
        "randrange(2, n - 1)", "choice(range(2, n))"
    )
    assert news_of(choosing).failures["Carmichael numbers"]["outcome"] == "unchecked"


def own_task(text=OWN_TASK):
    return finish(posed(read_sheet(text), "Ada"))[0].task


def test_a_teachers_task_gets_failures_stepping_and_limits():
    task, wrong = own_task(), "def shared(a, b):\n    return [d for d in range(1, min(a, b)) if a % d == b % d == 0]"
    failures = news_of(wrong, task=task).failures
    assert [failures["Small"][key] for key in ("arguments", "expected", "why")] == ["1, 1", "[1]", "Your list lacks 1."]
    assert failures["Large"]["outcome"] == "slow"
    assert news_of(wrong, "step", task, arguments="4, 6").one("steps")["ending"] == "The call returned [1, 2]."
    assert news_of(task["own"]["solution"], task=task).share == 1
    assert (
        news_of("import math\ndef f(a, b):\n    return math.gcd(a, b)", task=task).one("judged")["used"] == "math.gcd"
    )
    faulty = news_of(wrong, task=own_task(OWN_TASK.replace("a % b", "a % (b - 1)")))
    assert "The task itself has a fault" in faulty.one("error")["advice"] and not faulty.all("judged")


@pytest.mark.parametrize(
    ("cases", "families"),
    [
        ('"[[12, 18], [7, 5]]"', [[(12, 18), (7, 5)]]),
        ("[[12, 18], [7, 5]]", [[(12, 18), (7, 5)]]),
        ('["12, 18", "[2^3, 4]", "[[n, 1] for n in 1..2]"]', [[(12, 18)], [(8, 4)], [(1, 1), (2, 1)]]),
    ],
)
def test_cases_can_be_written_in_several_ways(cases, families):
    task = task_for(own_task(re.sub("cases.*\ncases.*", f"cases = {cases}", OWN_TASK)))
    assert [[*family.cases()] for family in task.families] == families


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ('"shared"', '"share"', "Line 9, in exercise 1: Give a solution in Python that has the line def share"),
        ("while b:", "while b", "Line 9, in exercise 1: The solution is not Python"),
        ("[[a, b] for", "[a for", "Line 6, in exercise 1: A case is one whole number for each of a, b"),
        ('"math.gcd"', '"**"', "Line 8, in exercise 1: “**” is not the name"),
        ("forbid", "forbids", "Did you mean forbid?"),
    ],
)
def test_a_mistake_in_a_teachers_task_is_named(old, new, said):
    with pytest.raises(InputError, match=re.escape(said)):
        read_sheet(OWN_TASK.replace(old, new))


def test_the_command_runs_a_solution_only_when_told_to(tmp_path, capsys):
    trace = tmp_path / "ran"
    (file := tmp_path / "s.toml").write_text(OWN_TASK.replace("def shared", f"open({str(trace)!r}, 'w')\ndef shared"))
    assert main(["sheet", str(file)]) == 0 and "--run-code" in capsys.readouterr().err and not trace.exists()
    assert main(["sheet", str(file), "--run-code"]) == 0 and trace.exists()
    file.write_text(OWN_TASK.replace("a % b", "a % 0"))
    assert main(["sheet", str(file), "--run-code"]) == 2 and "ZeroDivisionError" in capsys.readouterr().err


def test_the_teacher_sees_what_was_handed_over_and_what_could_not_be_decided(tmp_path, capsys, monkeypatch):
    monkeypatch.setattr(programs, "_SILENCE_SECONDS", 1)
    monkeypatch.setattr(programs, "_STARTS_OF_SILENCE", 5)
    Path(sheet := tmp_path / "s.toml").write_text(text := 'version = 1\n[[exercise]]\ntask = "gcd"')
    stuck = "import threading\ndef gcd(a, b):\n    threading.Event().wait()"
    for name, source in (("Ada", "from math import gcd"), ("Bo", stuck)):
        (tmp_path / f"{name}.json").write_bytes(hand_in(name, [{"source": source}], text))
    assert main(["mark", str(sheet), *map(str, tmp_path.glob("*.json")), "--run-code", "--csv"]) == 0
    _, ada, bo = capsys.readouterr().out.splitlines()
    assert ada.startswith("Ada,1.00,1.00,1.00,the code in exercise 1 uses math.gcd")
    assert bo.startswith("Bo,,0.00,1.00,Check could not decide")
    assert built_in("gcd", 1) == own_task(text)
