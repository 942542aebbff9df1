"""The bank's keys against PARI. Each line there is written from the question's words, and not from its formula."""

import json
from pathlib import Path

import pytest

from build_scripts import bank
from primality.core.generators import finish
from primality.course.sheets import paper
from primality.course.sheets.answering import answered
from primality.course.sheets.trial import trial
from primality.course.sheets.variant import posed
from primality.course.versions import build
from primality.reading.notation import shown
from tests import peers
from tests.course.homework import by_hand, marking
from tests.course.questions.sheets import full_hand_in
from tests.reports.test_formats import assert_typesets

SHEETS = bank.sheets()
each_sheet = pytest.mark.parametrize("sheet", SHEETS, ids=lambda sheet: sheet.seed)
PINNED = Path(__file__).parents[1] / "stored" / "bank-2.json"

HELPERS = """(fer = (n, a) -> Mod(a, n)^(n - 1) == 1); (ps = n -> factor(n)[, 1]~);
(str = (n, a) -> my(s = valuation(n - 1, 2), x = Mod(a, n)^((n - 1) >> s)); x == 1 || sum(i = 0, s - 1, x^(2^i) == -1) > 0);
(car = n -> !isprime(n) && (n - 1) % znstar(n)[2][1] == 0);""".replace("\n", " ")
# A is the answer, and A1, A2, … are those of the parts in turn. An answer of several numbers is a vector.
TRUE = {
    "The last two digits": ["A >= 1 && A <= 45 && a^A % 100 == 1", "A == a^e % 100"],
    "A large power by hand": ["A == a^e % n"],
    "Solve a congruence": ["A*a % n == 1 && A < n", "(a*A - b) % n == 0 && A < n"],
    "Two jugs": ["vecmin(A) > 0 && a*A[1] - b*A[2] == g"],
    "Rows of chairs": ["A == lift(chinese(Mod(x, m), Mod(x, n)))", "A > low && (A - A1) % lcm(m, n) == 0"],
    "How far must you go?": ["A == precprime(sqrtint(n))", "A == ps(n)[1]"],
    "Every prime factor": ["vecprod(A) == p^2*q*r*s && vecmin(isprime(A))"],
    "Sieve a stretch": ["A == primes([low, high])"],
    "A stretch with no primes": ["A > low && nextprime(A + 1) > A + k"],
    "Primes by the thousand": [
        "abs(A - primepi(x)*log(x)/x) < 0.0005",
        "abs(A - #select(p -> p % m == m - 1, primes([2, x]))/primepi(x)) < 0.0001",
        "abs(A^2/10^k - 1) < 0.01",
    ],
    "Composite, with no factor in sight": ["A == a^(n - 1) % n", "A == 2 && !fer(n, a)"],
    "Sort them out": ["Set(A) == select(n -> fer(n, 2), sorted)", "Set(A) == select(n -> fer(n, 2) && !isprime(n), sorted)"],
    "A liar and a witness": ["A > 1 && A < n - 1 && fer(n, A)", "gcd(A, n) == 1 && !fer(n, A)"],
    "How rare are they?": ["A == sum(n = 2, x - 1, !isprime(n) && fer(n, a))"],
    "Build a Carmichael number": ["isprime(A) && car(p*q*A)"],
    "Is it a square?": ["A == issquare(Mod(a, p))", "A^2 % p == b"],
    "A symbol of 1, and no square": ["kronecker(A, n) == 1 && !issquare(Mod(A, n))"],
    "Fermat is fooled, and Euler is not": ["fer(n, A) && Mod(A, n)^(n \\ 2) != kronecker(A, n)"],
    "How sure can you be?": ["A == ceil(k*log(10)/log(2))"],
    "One round": ["A == (n - 1) >> valuation(n - 1, 2)", "A == a^A1 % n", "A == str(n, a)"],
    "Catch an impostor": ["str(n, liar) && A > 40 && !str(n, A)", "#select(a -> a > 40 && a < n - 40 && str(n, a), Set(A)) == 3"],
    "Liars that do not multiply": ["str(n, A[1]) && str(n, A[2]) && !str(n, vecprod(A))"],
    "A chain that gives away a factor": ["x^2 % n == 1 && Set(A) == ps(n)"],
    "Fool a fixed list of bases": ["A > 10^6 && !isprime(A) && str(A, a) && str(A, b)"],
    "Make a key, and use it": ["A == eulerphi(n)", "A > 2 && A < 41 && gcd(A, A1) == 1", "A == lift(1/Mod(A2, A1))", "A == m^A2 % n"],
    "Break a key": ["Set(A) == ps(n)", "A == lift(1/Mod(e, eulerphi(n)))", "A < n && A^e % n == c"],
    "A message that cannot hide": ["A > 1 && A < n - 1 && A^e % n == A"],
    "A leaked secret": ["A == vecsum(A2)", "vecmin(isprime(A)) && vecprod(A) == n && (A[1] - 1)*(A[2] - 1) == f"],
    "The private exponent gives the primes": ["A == eulerphi(n) && A*ceil((e*d - 1)/n) == e*d - 1", "Set(A) == ps(n)"],
    "Two careless keys": ["isprime(A) && A == gcd(a, b)"],
    "Choose a base that proves it": ["A == ps(n - 1)", "isprime(A) && Mod(2, n)^((n - 1)/A) == 1", "znorder(Mod(A, n)) == n - 1"],
    "An element of each order": ["znorder(Mod(A, p)) == k"],
    "Build a prime with its proof": ["2*A[1] < q && isprime(2*A[1]*q + 1) && znorder(Mod(A[2], 2*A[1]*q + 1)) % q == 0"],
    "A certificate of your own": ["A == isprime(n)"],
    "A coefficient that stays": ["A < n && binomial(n, A) % n > 0"],
    "A perfect power": ["A[2] > 1 && A[1]^A[2] == a^b"],
    "Choose r": ["A < 400 && znorder(Mod(n, A)) > (log(n)/log(2))^2"],
    "The congruence, for r = 2": [
        "A == polcoef(liftall(Mod(Mod(1, n)*('t + a), 't^2 - 1)^n), 1)",
        "A == polcoef(liftall(Mod(Mod(1, n)*('t + a), 't^2 - 1)^n), 0)",
        "A == 1 && Mod(Mod(1, 101)*('t + a), 't^2 - 1)^101 == 't + a",
    ],
    "A difference of squares": ["A[1]^2 - A[2]^2 == n && A[1] - A[2] > 1"],
    "Rho with a rule of your own": [
        "my(x = start, y = start, g = 1); while(g == 1, x = (x^2 + c) % n; y = ((y^2 + c)^2 + c) % n; g = gcd(x - y, n)); g == A"
    ],
    "When does p − 1 succeed?": ["gcd(2^A! - 1, n) > 1 && gcd(2^(A - 1)! - 1, n) == 1", "A == gcd(2^A1! - 1, n)"],
    "Combine two relations": ["A^2 == (x^2 % n)*(y^2 % n) && gcd(x*y - A, n) == vecmin(A2)", "Set(A) == ps(n)"],
    "Look for smooth values": ["A == select(x -> vecmax(concat(ps(x^2 - n), 1)) <= 13, [low..low + 14])"],
    "Three primes from three numbers": ["A == (eulerphi(n) + sigma(n))/2 - n", "Set(A) == ps(n)"],
}  # fmt: skip


def in_gp(part):
    if part.item.setting:
        answer = finish(build(part.item.setting)).questions[-1].form.answer
        return {"prime": "1", "none": "n"}.get(answer, answer)
    is_list = len(part.key.values) > 1 or isinstance(part.key.values[0], tuple)
    return f"[{part.key.answer}]" if is_list else {"yes": "1", "no": "0"}.get(part.key.answer, part.key.answer)


@each_sheet
def test_the_keys_agree_with_pari(sheet):
    lines = []
    for exercise in (each for student in range(12) for each in finish(posed(sheet, f"s{student}"))):
        answers = [in_gp(each) for each in finish(answered(exercise))[1] if each.part.kind != "written"]
        given = [f"{name} = {shown(value, 10**6)}" for name, value in exercise.values.items() if name != "primes"]
        given += [f"A{i} = {answer}" for i, answer in enumerate(answers, 1)]
        for answer, claim in zip(answers, TRUE[exercise.title], strict=True):
            lines.append(f"(() -> {HELPERS} my({', '.join(given)}, A = {answer}); {claim})()")
    assert [line[len(HELPERS) :] for line, said in zip(lines, peers.gp(lines), strict=True) if said != "1"] == []


@pytest.mark.slow
@each_sheet
def test_a_class_meets_no_fault_and_right_answers_earn_every_mark(sheet, tmp_path):
    for each in finish(trial(sheet)):
        assert (each["failure"], each["warnings"]) == ("", []) and each["different"] > 20
    files = [(str(i), full_hand_in(sheet.source, f"s{i}")) for i in range(10)]
    written = [each["given"] for each in marking(sheet.source, files).marks()["written"]]
    marks = marking(sheet.source, files, decisions=[by_hand(each, each["out_of"]) for each in written]).marks()
    assert [row["total"] for row in marks["rows"]] == [marks["out_of"]] * 10
    assert_typesets(paper.as_latex([finish(paper.page_for(sheet, "Ada", key=True))]), tmp_path)


def places():
    return {
        sheet.seed: " ".join(item.key for each in finish(posed(sheet, "Ada")) for item in each.items)
        for sheet in SHEETS
    }


def test_students_keep_their_numbers_and_so_their_saved_work():
    assert places() == json.loads(PINNED.read_text())
