from collections.abc import Iterator

from primality.algorithms.exercise import Case, Recipe, Replay
from primality.algorithms.workings.crt import CRT
from primality.algorithms.workings.crt.steps import Clash, FirstCongruence, Joined, Solved, Substituted
from primality.asking import common
from primality.asking.dice import Dice
from primality.asking.forms import Least, Residue, Whole
from primality.asking.script import Fact, Line, Prompt


def lines(replay: Replay) -> Iterator[Line]:
    for step in replay.steps:
        match step:
            case FirstCongruence(residue=a, modulus=m):
                yield Fact("x ≡ $a (mod $m) says that x = $a + $m · t for some whole number t.", a=a, m=m)
            case Substituted(a=a, b=b, n=n):
                yield Prompt("difference", {"b": b, "a": a, "n": n}, Residue(step.difference, n), "$b − $a mod $n")
            case Clash():
                yield common.gcd(step.m, step.n, step.gcd)
            case Solved(m=m, difference=c, n=n):
                hint = "Multiply both sides by the inverse of the number in front of t."
                yield Prompt(
                    "solve", {"m": m, "c": c, "n": n}, Residue(step.t, n), "t, where $m · t ≡ $c (mod $n)", hint
                )
            case Joined(before=(a, m), t=t) if step.residue != replay.ending.value:
                yield Prompt("join", {"a": a, "m": m, "t": t}, Whole(step.residue), "x = $a + $m · $t")
                text = "the modulus of the joined congruence, which is the lcm of the moduli so far"
                hint = "Find the least number that each of those moduli divides."
                yield Prompt("joined-modulus", {"m": m, "x": step.residue}, Whole(step.modulus), text, hint)


def finals(replay: Replay) -> list[Prompt]:
    congruences = list(zip(replay.numbers[::2], replay.numbers[1::2], strict=True))
    value = replay.ending.value
    form = Least(
        value,
        None if value is None else replay.ending.modulus,
        solves=lambda x: all((x - a) % m == 0 for a, m in congruences),
        may_be_none=True,
    )
    hint = "Put your answer into each congruence, and see which one fails."
    operands = {"congruences": replay.numbers}
    rule = "Give the least solution x ≥ 0."
    return [Prompt("crt", operands, form, "$it", hint, rule, also={"it": replay.written})]


def _three(dice: Dice) -> Case:
    moduli = dice.choice((3, 4, 5, 8, 9)), dice.prime(7, 13), dice.prime(17, 31)
    return Case(f"crt({', '.join(f'{dice.between(1, m - 1)} mod {m}' for m in moduli)})")


RECIPES = {
    CRT.id: Recipe(
        lines=lines,
        finals=finals,
        cases=[_three],
        size=7,
        suits=lambda replay: all(step.t for step in replay.every(Solved)),
    )
}
