"""What each step becomes in an exercise: values to ask for, and facts that are told.

A fact is told where later questions need it, and it leaves the conclusion to the student.
"""

import re
from collections.abc import Iterator
from dataclasses import replace
from math import gcd
from typing import Any, TypeAlias

from primality.algorithms.factoring import steps as factoring
from primality.algorithms.factoring.methods.ecm import steps as ecm
from primality.algorithms.factoring.methods.perfect_power import steps as bernstein_power
from primality.algorithms.factoring.methods.quadratic_sieve import steps as quadratic
from primality.algorithms.factoring.methods.rho.steps import WalkBegun
from primality.algorithms.testing.auto import steps as auto
from primality.algorithms.testing.classical.morrison import steps as morrison
from primality.algorithms.testing.classical.n_minus_one import steps as n_minus_one
from primality.algorithms.testing.classical.pratt.steps import Branch
from primality.algorithms.testing.general.aks import steps as aks
from primality.algorithms.testing.general.aks_bernstein import steps as bernstein
from primality.algorithms.testing.general.aks_lenstra_pomerance import steps as periods
from primality.algorithms.testing.general.congruences import steps as congruences
from primality.algorithms.testing.general.cyclotomy import steps as cyclotomy
from primality.algorithms.testing.general.ecpp import steps as ecpp
from primality.algorithms.testing.general.selfridge_weinberger.steps import Pseudosquare
from primality.algorithms.testing.general.sieve import steps as sieve
from primality.algorithms.testing.general.trial_division.steps import NoDivisor
from primality.algorithms.testing.general.wilson import steps as wilson
from primality.algorithms.testing.probable.bases.steps import UselessBase
from primality.algorithms.testing.probable.strong_lucas import steps as lucas
from primality.algorithms.testing.special.lucas_lehmer import steps as lehmer
from primality.algorithms.testing.special.riesel.steps import RieselTerm
from primality.algorithms.testing.steps import DivisorFound, PerfectPower, PerfectPowerCheck
from primality.algorithms.workings.bezout.steps import BezoutLine
from primality.algorithms.workings.board import Begin, End
from primality.algorithms.workings.counting.steps import Crossing
from primality.algorithms.workings.crt.steps import FirstCongruence
from primality.algorithms.workings.power.steps import Binary
from primality.algorithms.workings.square_roots import steps as square_roots
from primality.core.generators import Step
from primality.core.markup import counted, factorisation, number
from primality.course.version1.asks import asked_in
from primality.course.version1.prompts import CALCULATOR_BELOW, Asked

Line: TypeAlias = Asked | str

LUCAS_RULE = (
    "U_{0} = 0, U_{1} = 1, V_{0} = 2 and V_{1} = P. To double an index, U_{2k} = U_{k}V_{k} and "
    "V_{2k} = V_{k}^{2} − 2Q^{k}. To add 1, 2U_{k+1} = PU_{k} + V_{k} and 2V_{k+1} = DU_{k} + PV_{k}, where "
    "D = P^{2} − 4Q. To halve an odd number modulo n, add n first."
)
_SIEVED_BY_HAND = 300
_TRIAL_BOUND = 10_000


def _asked(text: str, value: int, n: int, modulus: int | None = None) -> Asked:
    return Asked(text, value, modulus, kind=re.sub(r"\d+", "", text), fair=n < CALCULATOR_BELOW)


def _agree(equal: bool) -> str:
    return "are equal" if equal else "differ"


def _of_tests(step: Step, n: int) -> Line | None:
    match step:
        case DivisorFound(factor=d) | lucas.ParametersShare(factor=int(d)) | auto.SmallPrimes(factor=int(d)):
            return _asked(f"{number(n)} mod {number(d)}", 0, n)
        case lehmer.CompositeExponent(p=p, divisor=d):
            return _asked(f"{number(n)} mod (2^{{{d}}} − 1), given that {d} divides the exponent {p}", 0, n)
        case lucas.DiscriminantShares(discriminant=d):
            return _asked(f"gcd({number(abs(d))}, {number(n)})", gcd(d, n), n)
        case lucas.IsSquare(root=root):
            return _asked(f"√{number(n)}", root, n)
        case PerfectPower(root=root, power=k):
            return _asked(f"{number(root)}^{{{k}}}", n, n)
        case auto.SmallPrimes(bound=bound) | aks.NoSmallFactor(bound=bound) | periods.SmallPrime(bound=bound):
            return f"No number from 2 to {max(bound, 2):,} divides n, unless it is n itself."
        case NoDivisor(first=first, last=last):
            return f"No number from {first:,} to {last:,} divides n."
        case PerfectPowerCheck():
            return "No root of n is a whole number."
        case lehmer.Term(index=0, last=last):
            return f"The sequence starts with s_{{0}} = 4. The test looks at whether s_{{{last}}} is 0 modulo n."
        case RieselTerm(index=0, last=last):
            return f"The test looks at whether u_{{{last}}} is 0 modulo n."
        case n_minus_one.Factored() | n_minus_one.BudgetSpent() | morrison.FactoredAbove() | morrison.TooLittleAbove():
            rest = f" · {number(step.cofactor)}" if step.cofactor > 1 else ""
            shifted = f"{number(step.n)} − 1" if hasattr(step, "n") else f"{number(n)} + 1"
            return f"{shifted} = {factorisation(step.primes.items())}{rest}."
        case n_minus_one.BaseFails(base=a):
            return f"Next comes the strong test with the base {number(a)}."
        case morrison.StrongCheck(p=p, passes=passes):
            return f"With P = {p}, n {'passes' if passes else 'fails'} the strong Lucas test."
        case wilson.Remainders(residue=residue):
            return replace(_asked(f"{number(n - 1)}! mod {number(n)}", residue, n, n), fair=False)
        case sieve.Window(first=first):
            return f"The numbers from {first:,} to {n:,} are written down. Each prime p crosses out from p^{{2}} on."
        case sieve.LastNumber(factor=factor):
            return _asked(f"the prime that crosses out {n:,}, or 0 if none does", factor or 0, n)
        case _:
            return _of_parameters(step) or _of_long_proofs(step)


def _of_parameters(step: Step) -> str | None:
    match step:
        case Pseudosquare(p=p):
            return f"n is below the pseudosquare {step.pseudosquare}, so the prime bases up to {p} decide."
        case auto.Choice():
            return f"The workbench chooses this test: {step.id}."
        case UselessBase():
            return f"Base {number(step.base)} is a multiple of n, so it can show nothing and is left out."
        case cyclotomy.Parameters():
            return (
                f"With t = {step.t}, the test takes {counted(step.count, 'prime')} q for which q − 1 divides t, makes "
                f"s = {number(step.s_t)} > √n from them, and starts with {counted(len(step.pairs), 'pair')} of such a "
                "q and a prime p that divides q − 1."
            )
        case bernstein.BernsteinParameters():
            return f"The prime r = {step.r} is chosen, and the test will check s = {step.s} numbers b, from 2 to s + 1."
        case aks.OrderBound(bound=bound):
            return f"The test needs an r for which the order of n, the least k with n^{{k}} ≡ 1, is above {bound}."
        case periods.Degree():
            return f"lg² n rounds down to {step.bound}, and the test will build a polynomial f of degree d = {step.d}."
        case lucas.ParametersShare():
            parameters = f"D = {number(step.discriminant)} or Q = {number(step.q)}"
            return f"n divides {parameters}, and the test says nothing about such parameters."
        case Branch():
            return f"Next, the factor {number(step.n)} needs a proof of its own, so for now it is called n."
        case _:
            return None


def _modulo_a_power(step: square_roots.DividesIt) -> str:
    p, modulus = number(step.prime), factorisation([(step.prime, step.k)])
    half = factorisation([(step.prime, max(1, step.v // 2))])
    if step.unit == 0:
        return f"Modulo {modulus} the number is 0, and x^{{2}} is 0 exactly when {half} divides x."
    split = f"Modulo {modulus} the number is {factorisation([(step.prime, step.v)])} · {number(step.unit)}"
    if step.v % 2:
        return f"{split}, but a square has {p} to an even power."
    rest = factorisation([(step.prime, step.k - step.v)])
    return f"{split}, so a root is {half} times a root of {number(step.unit)} modulo {rest}."


def _of_long_proofs(step: Step) -> str | None:
    """Nobody does these by hand, so their outcome is told."""
    match step:
        case congruences.Congruence(a=a, r=r) if step.left != step.right:
            return f"Modulo (n, x^{{{r}}} − 1), the two sides of the congruence for a = {number(a)} differ."
        case periods.RingCongruence(a=a, holds=False):
            return f"Modulo (n, f), the two sides of the congruence for a = {a} differ."
        case congruences.CongruencesHold(count=count) | periods.AllHold(count=count):
            return f"The test needs {counted(count, 'congruence')}, and in each the two sides are equal."
        case periods.IsRoot(value=value):
            return f"Modulo (n, f), f(x^{{n}}) and 0 {_agree(not value.highest)}."
        case periods.FrobeniusReturns(d=d, value=value):
            return f"Modulo (n, f), x^{{n^{{{d}}}}} and x {_agree(not value.highest)}."
        case periods.IsUnit(exponent=e, unit=unit):
            return f"Modulo (n, f), x^{{n^{{{e}}}}} − x has {'an' if unit else 'no'} inverse."
        case bernstein.RootCovered():
            return "No number from 2 to √n divides n."
        case cyclotomy.IsAuxiliary():
            return "n is itself one of the numbers p and q that the test works with."
        case cyclotomy.PairPasses(pair=pair) | cyclotomy.PairFails(pair=pair):
            found = "a" if isinstance(step, cyclotomy.PairPasses) else "no"
            return f"For p = {pair.p} and q = {pair.q}, the pair's sum gives {found} root of unity."
        case cyclotomy.ConditionFails(p=p, q=q):
            return f"The condition on p = {p} fails, for q = {q}."
        case cyclotomy.Candidates(t=t):
            return f"No power n^{{i}} mod s with i < {t} divides n, except for 1 and n."
        case ecpp.CurveFound(curve=curve):
            return f"Modulo {number(curve.n)}, a curve has a point whose order q = {number(curve.q)} is large enough."
        case ecpp.ChainEnds(q=q):
            return f"The chain ends at {number(q)}, which passes the Baillie-PSW test and is below 2^{{64}}."
        case _:
            return None


def _of_workings(step: Step) -> str | None:
    match step:
        case Binary(e=e):
            binary = f"{e:b}" if e.bit_length() <= 40 else f"{e.bit_length():,} bits long"
            reduced = f", and first the base is reduced to {number(step.base)}" if step.reduced else ""
            return f"In binary the exponent is {binary}{reduced}."
        case FirstCongruence():
            a, m = number(step.residue), number(step.modulus)
            return f"x ≡ {a} (mod {m}) says that x = {a} + {m}t for some whole number t."
        case WalkBegun():
            rule = f"f(x) = {step.polynomial} modulo n"
            return f"x and y start at {number(step.start)}, and each round applies {rule} once to x and twice to y."
        case square_roots.DividesIt():
            return _modulo_a_power(step)
        case square_roots.Lifted():
            return (
                f"The root {number(step.before)} is lifted to {number(step.x)}, a root modulo {number(step.modulus)}."
            )
        case Begin(question=question):
            return f"The next part is {question}."
        case BezoutLine(quotient=None, remainder=r, x=x, y=y):
            return f"The table starts with the line r = {number(r)}, x = {x}, y = {y}."
        case ecm.CurveChosen(d=1):
            point = ", ".join(map(number, step.point))
            return f"On the curve {step.equation}, the point P = ({point}) is multiplied by 2, then by 3, and so on."
        case ecm.CurveChosen(d=d):
            return f"The curve {step.equation} has gcd(4a^{{3}} + 27b^{{2}}, n) = {number(d)}."
        case quadratic.Dependency(xs=xs):
            return f"The next product of values x^{{2}} − n that is a square has x = {', '.join(map(number, xs))}."
        case bernstein_power.Rounded(r=r):
            return f"That root comes out as {bernstein_power.decimal(r)}."
        case _:
            return None


def lines_of(step: Step, known: dict[str, Any]) -> Iterator[Line]:
    """`known` has n, and the latest value of each field of the steps before."""
    n = known["n"]
    if line := _of_tests(step, n) or _of_workings(step):
        yield line
    prompts = asked_in(step, known)
    match step:
        case lehmer.Term(index=0):
            pass
        case sieve.CrossedOut() | sieve.Survivors() if n > _SIEVED_BY_HAND:
            pass
        case wilson.Factorial(number=k) if k > 3 and known.get("number") != k - 1:
            yield from (replace(prompt, fair=False) for prompt in prompts)
        case factoring.PrimeFound(prime=p, number=m) if p > _TRIAL_BOUND and p != m:
            yield f"{number(p)} divides {number(m)}."
        case End(question=question, ending=ending) if ending.value is not None:
            yield _asked(question, ending.value, n)
        case Crossing(prime=p, crossed=crossed):
            yield next(prompts, f"The prime {p} crosses out {counted(crossed, 'more number')}.")
        case quadratic.PrimeDivides(prime=p):
            yield _asked(f"{number(n)} mod {p}", 0, n)
        case lucas.LucasTerm() | morrison.SequenceCheck():
            yield from (replace(prompt, rule=LUCAS_RULE) for prompt in prompts)
        case RieselTerm(index=0):
            start = f"u_{{0}} mod {number(n)}, which is V_{{{known['multiplier']}}} for P = {known['p']} and Q = 1"
            yield from (replace(prompt, text=start, rule=LUCAS_RULE) for prompt in prompts)
        case morrison.ReturnsToZero(p=p, q=q, residue=residue):
            yield from prompts
            term = f"U_{{k}} mod {number(n)} for k = {number(n)} + 1, P = {p} and Q = {number(q)}"
            yield replace(_asked(term, residue, n, n), rule=LUCAS_RULE)
        case square_roots.FirstGuess(t=t):
            yield from prompts
            yield f"That is the first x. Its error is t = {number(t)}, which means that x^{{2}} ≡ t · {number(step.a)}."
        case _:
            yield from prompts
