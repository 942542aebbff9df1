from typing import Any, TypeAlias

from primality.algorithms.testing.endings import Composite, Factor, ProbablePrime, Undecided
from primality.algorithms.testing.probable.miller_rabin.steps import times_d
from primality.core.generators import Step
from primality.core.markup import number

SEQUENCES = (
    "The Lucas sequence U starts with U_{0} = 0 and U_{1} = 1, and its twin V with V_{0} = 2 and V_{1} = P. "
    "In both, each further term is P times the last one, minus Q times the one before that."
)


class IsSquare(Step):
    root: int

    def says(self) -> str:
        return f"n = {number(self.root)}^{{2}} is a square, so it is composite."


class DiscriminantShares(Step):
    discriminant: int
    factor: int

    def says(self) -> str:
        return (
            f"The search for the test's parameter D comes to {number(self.discriminant)}, which shares the factor "
            f"{self.factor} with n, so n is composite."
        )


class Selfridge(Step):
    discriminant: int
    q: int

    def says(self) -> str:
        return (
            f"The first D of 5, −7, 9, −11, … whose Jacobi symbol (D/n) is −1 is D = {number(self.discriminant)}, "
            f"so the Lucas sequences have P = 1 and Q = (1 − D)/4 = {number(self.q)}."
        )


class ChosenParameters(Step):
    p: int
    q: int
    discriminant: int
    symbol: int

    def says(self) -> str:
        return (
            f"P = {number(self.p)} and Q = {number(self.q)} give D = P² − 4Q = {number(self.discriminant)}, "
            f"whose Jacobi symbol (D/n) is {number(self.symbol)}, "
            f"so for a prime U_{{n{'+' if self.symbol < 0 else '−'}1}} is 0 modulo n."
        )


class ParametersShare(Step):
    discriminant: int
    q: int
    factor: int | None

    def says(self) -> str:
        parameters = f"D = {number(self.discriminant)} or Q = {number(self.q)}"
        if self.factor:
            return f"{parameters} shares the factor {self.factor} with n, so n is composite."
        return f"n divides {parameters}, and the test says nothing about such parameters."


class LucasSplit(Step):
    s: int
    d: int

    def says(self) -> str:
        last = f"V_{{{times_d(self.s - 1)}}}"
        terms = {1: last, 2: f"V_{{d}} or {last}"}.get(self.s, f"one of V_{{d}}, V_{{2d}}, …, {last}")
        return (
            f"n + 1 = 2^{{{self.s}}} · {number(self.d)}, and with this odd part as d, "
            f"a prime n must divide U_{{d}} or {terms}."
        )


class SplitBelow(LucasSplit):
    s: int
    d: int

    def says(self) -> str:
        return super().says().replace("+", "−", 1)


class LucasTerm(Step):
    """U_d, or V at 2^index d."""

    repeats = ("the Lucas terms",)
    sequence: str
    index: int
    value: int

    @property
    def name(self) -> str:
        return f"{self.sequence}_{{2^{{{self.index}}}d}}" if self.index else f"{self.sequence}_{{d}}"

    @property
    def values(self) -> dict[str, Any]:
        return {"name": self.name, **super().values}

    def says(self) -> str:
        meaning = "which is not 0" if self.value else "and one term that is 0 is enough to pass"
        return f"{self.sequence}_{{{times_d(self.index)}}} ≡ {number(self.value)} (mod n), {meaning}."


class LucasConclusion(Step):
    passes: bool

    def says(self) -> str:
        if self.passes:
            return "One of the terms is 0, as it would be for a prime, so n passes."
        return "None of the terms is 0, though for a prime one would be, so n is composite."


class LucasFooled(Step):
    caught_by_two: bool

    def says(self) -> str:
        fooled = "The test was fooled: n is composite, a strong Lucas pseudoprime"
        if self.caught_by_two:
            return f"{fooled}, but the strong test to base 2 catches it, which is why Baillie-PSW runs both."
        return f"{fooled} for these parameters, and it passes the strong test to base 2 as well."


LucasStep: TypeAlias = (
    IsSquare
    | DiscriminantShares
    | ParametersShare
    | Selfridge
    | ChosenParameters
    | LucasSplit
    | LucasTerm
    | LucasConclusion
    | LucasFooled
)


class DiscriminantFactor(Factor, decided_by="discriminant"):
    pass


class FailedLucas(Composite, decided_by="lucas"):
    pass


class ParameterFactor(Factor, decided_by="shared-factor"):
    pass


class UselessParameters(Undecided, reason="no-usable-parameters"):
    def because(self, test: str) -> str:
        return "it divides D or Q, so other parameters are needed"


class PassedLucas(ProbablePrime):
    pseudoprime: str | None = None

    def because(self, test: str) -> str:
        return f"it passed {test}, {'but the test was fooled' if self.pseudoprime else 'as some composites do too'}"
