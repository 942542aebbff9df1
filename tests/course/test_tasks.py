"""Each task's plain solution, and small changes to it, against independent answers."""

import ast
import copy
import math
import random
from itertools import product

import gmpy2
import pytest
import sympy

import primality
from primality import InputError, experiments
from primality.course.check.checking import timing
from primality.course.check.description import built_in, describe_task
from primality.course.check.tasks import TASKS
from tests.course.programs import news_of
from tests.problems import ALGORITHMS

_draw = random.Random(7).randrange
NUMBERS = [(n,) for n in (*range(-3, 7000), *(_draw(10**6, 10**8) for _ in range(100)))]


def is_prime(answer, n):
    return answer == sympy.isprime(n)


def strong(n, a):
    return math.gcd(a, n) == 1 and gmpy2.is_strong_prp(n, a)


# For each task: whether an answer is right, the cases of the brute force, and our own version.
ORACLES = {
    "trial-division": (is_prime, NUMBERS, None),
    "fermat": (is_prime, [(n,) for (n,) in NUMBERS if n < 500 or not sympy.is_carmichael(n)], None),
    "solovay-strassen": (is_prime, NUMBERS, None),
    "miller-rabin": (is_prime, NUMBERS, None),
    "aks": (is_prime, [(n,) for n in (*range(-1, 70), 121, 221, 343, 561, 269 * 277)], None),
    "sieve": (
        lambda answer, n: answer == list(sympy.primerange(n + 1)),
        [(n,) for n in range(600)],
        lambda n: [k for k in range(n + 1) if primality.run(k, "sieve").verdict == "prime"],
    ),
    "gcd": (
        lambda answer, a, b: answer == sympy.igcd(a, b),
        list(product(range(70), repeat=2))[1:],
        lambda a, b: primality.explain(f"gcd({a}, {b})").value,
    ),
    "power": (
        lambda answer, a, e, n: answer == a**e % n,
        list(product(range(16), range(20), range(1, 16))),
        lambda a, e, n: primality.explain(f"{a}^{e} mod {n}").value,
    ),
    "jacobi": (
        lambda answer, a, n: answer == gmpy2.jacobi(a, n),
        list(product(range(-40, 120), range(1, 100, 2))),
        lambda a, n: primality.explain(f"jacobi({a}, {n})").value,
    ),
    "strong-test": (
        lambda answer, n, a: answer == strong(n, a),
        [(n, a) for n in range(5, 330, 2) for a in range(2, n - 1)],
        lambda n, a: primality.run(n, "miller-rabin", bases=[a]).verdict != "composite",
    ),
    "lucas-lehmer": (
        lambda answer, p: answer == sympy.isprime(2**p - 1),
        [(p,) for p in sympy.primerange(3, 300)],
        lambda p: primality.run(2**p - 1, "lucas-lehmer").verdict == "prime",
    ),
    "rho": (
        lambda answer, n: answer in sympy.divisors(n)[1:-1],
        [(n,) for n in range(15, 3000, 2) if len(sympy.primefactors(n)) > 1],
        None,
    ),
}


def function_of(tree, task):
    names = {}
    exec(compile(ast.fix_missing_locations(tree), "a solution", "exec"), names)
    return names[task.function]


@pytest.mark.parametrize("name", TASKS)
def test_the_plain_solution_scores_in_full_and_the_starter_does_not(name):
    entry = describe_task(built_in(name))
    assert "primality" not in entry["plain"] and "yield" not in entry["plain"]
    assert set(entry["algorithms"]) <= set(ALGORITHMS)
    assert news_of(entry["plain"], task=name).outcomes == {"passed"}
    assert name == "is-prime" or news_of(entry["starter"], task=name).outcomes == {"wrong"}


@pytest.mark.parametrize("name", ORACLES)
def test_the_plain_solution_equals_the_real_one(name):
    plain, (_, cases, ours) = function_of(ast.parse(TASKS[name].solution), TASKS[name]), ORACLES[name]
    random.seed(1)
    for case in random.Random(2).sample(cases, 40):
        if name == "rho":
            assert plain(*case) > 1 and math.prod(p**k for p, k in primality.factor(*case).factors) % plain(*case) == 0
        elif ours:
            assert plain(*case) == ours(*case), case
        elif case[0] > 1:
            assert plain(*case) == (primality.run(*case, name, seed=1).verdict != "composite"), case


SWAPS = {
    ast.Add: [ast.Sub],
    ast.Sub: [ast.Add],
    ast.Mult: [ast.Add],
    ast.FloorDiv: [ast.Div, ast.Mod],
    ast.Mod: [ast.FloorDiv],
    ast.Pow: [ast.Mult],
    ast.And: [ast.Or],
    ast.Or: [ast.And],
    ast.Lt: [ast.LtE, ast.Gt],
    ast.LtE: [ast.Lt],
    ast.Gt: [ast.GtE],
    ast.Eq: [ast.NotEq, ast.LtE],
    ast.NotEq: [ast.Eq, ast.Gt],
}


def changes(node):
    """A field of the node, and another value for it."""
    if isinstance(node, ast.Constant) and isinstance(value := node.value, int):
        yield from (("value", other) for other in ([not value] if isinstance(value, bool) else [value - 1, value + 1]))
    if isinstance(node, ast.Compare):
        yield from (("ops", [other(), *node.ops[1:]]) for other in SWAPS.get(type(node.ops[0]), []))
    if isinstance(node, ast.BinOp | ast.BoolOp | ast.AugAssign):
        yield from (("op", other()) for other in SWAPS.get(type(node.op), []))
    if isinstance(node, ast.If):
        yield "test", ast.Constant(False)


def mutants(source):
    tree = ast.parse(source)
    for place, node in enumerate(ast.walk(tree)):
        for field, value in changes(node):
            mutant = copy.deepcopy(tree)
            setattr(list(ast.walk(mutant))[place], field, value)
            yield mutant


def is_wrong(examiner, function, case, seed):
    try:
        return not ORACLES[examiner.task.id][0](examiner.answer(function, case, seed, 200), *case)
    except Exception:
        return True


@pytest.mark.parametrize("name", ORACLES)
@pytest.mark.slow
def test_every_wrong_mutant_is_caught_and_no_right_one_is_blamed(name):
    task, caught = TASKS[name], 0
    every = list(mutants(task.solution))
    for mutant in random.Random(3).sample(every, min(len(every), 30)):
        function = function_of(mutant, task)
        with timing(task, 0.1) as examiner:
            failure = next(filter(None, (examiner.check(function, each) for each in task.families)), None)
            if failure is None:
                wrong = [case for seed, case in enumerate(ORACLES[name][1]) if is_wrong(examiner, function, case, seed)]
                assert wrong == [], ast.unparse(mutant)
            elif not failure.is_slow:
                assert is_wrong(examiner, function, failure.case, failure.seed), ast.unparse(mutant)
                caught += 1
    assert caught >= 2


def test_a_row_holds_the_whole_call():
    (row,) = experiments.counterexamples(lambda a, n: gmpy2.jacobi(abs(a), n), task="jacobi")
    assert (row.kind, row.arguments, row.n, row.expected, row.got) == ("edge", (-1, 3), 3, -1, 1)
    rows = experiments.counterexamples(lambda n: list(sympy.primerange(n)), task="sieve")
    assert [row.why for row in rows] == ["Your list lacks 2.", "Your list lacks 5.", "Your list lacks 100003."]
    with pytest.raises(InputError, match="The tasks are is-prime, trial-division"):
        list(experiments.counterexamples(bool, task="euclid"))
    with pytest.raises(InputError, match="A function of a, e, n is needed"):
        list(experiments.counterexamples(lambda n: n, task="power"))
