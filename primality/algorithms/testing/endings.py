"""The ways in which a test can end. An ending's fields are evidence, and it words the reason for its verdict."""

from collections.abc import Sequence

from primality.certificates.model import Block
from primality.core.digits import abbreviated
from primality.core.records import Inline, Record, Small, Unlisted
from primality.core.verdict import Verdict


class Ending(Record):
    @property
    def verdict(self) -> Verdict:
        raise NotImplementedError

    def because(self, test: str) -> str:
        """The second half of the result's sentence. `test` is what a sentence calls the test."""
        raise NotImplementedError

    @property
    def proof(self) -> Sequence[Block]:
        """The blocks of its certificate, if it has one. The first is about n."""
        return ()


class Prime(Ending):
    @property
    def verdict(self) -> Verdict:
        return Verdict.PRIME

    def because(self, test: str) -> str:
        return f"proved by {test}"


class Certified(Prime):
    blocks: Unlisted[Sequence[Block]]

    @property
    def proof(self) -> Sequence[Block]:
        return self.blocks


class ProbablePrime(Ending):
    @property
    def verdict(self) -> Verdict:
        return Verdict.PROBABLE_PRIME


class Composite(Ending):
    @property
    def verdict(self) -> Verdict:
        return Verdict.COMPOSITE

    def because(self, test: str) -> str:
        return f"it fails {test}, which every prime passes"


class Factor(Composite):
    factor: int

    def because(self, test: str) -> str:
        return f"{abbreviated(self.factor, 30)} divides it"


class Witness(Composite):
    """A base that proves n composite, with the factor that it gives away, if any."""

    witness: int
    factor: int | None = None

    def because(self, test: str) -> str:
        found = f"base {self.witness} is a witness" if abs(self.witness) < 10**20 else "a witness was found"
        return f"{found}, and {Factor(self.factor).because(test)}" if self.factor else found


class Power(Factor, decided_by="perfect-power"):
    """n = factor^power."""

    power: Small


class Square(Factor, decided_by="square"):
    pass


class SmallFactor(Factor, decided_by="small-factor"):
    pass


class Undecided(Ending):
    @property
    def verdict(self) -> Verdict:
        return Verdict.UNDECIDED


class Stopped(Undecided, reason="stopped"):
    percent: Small

    def because(self, test: str) -> str:
        return f"the run was stopped {self.percent}% of the way through"


class TimedOut(Stopped, reason="timeout"):
    def because(self, test: str) -> str:
        return f"the time limit was reached {self.percent}% of the way through"


class Extended(Ending):
    """Another ending, with further evidence."""

    ending: Inline[Ending]

    @property
    def verdict(self) -> Verdict:
        return self.ending.verdict

    def because(self, test: str) -> str:
        return self.ending.because(test)

    @property
    def proof(self) -> Sequence[Block]:
        return self.ending.proof
