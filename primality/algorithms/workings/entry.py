"""What a working declares about itself."""

from abc import abstractmethod
from collections.abc import Callable
from dataclasses import dataclass

from primality.algorithms.entry import Account, Algorithm, E, S
from primality.algorithms.workings.result import Working
from primality.reports.report import E_contra, Report, S_contra


class WorkingReport(Report[S_contra, E_contra]):
    @abstractmethod
    def conclusion(self, ending: E_contra) -> str:
        """The question with its answer, as one sentence."""


@dataclass(frozen=True, kw_only=True, eq=False, repr=False)
class Calculation(Algorithm[S, E, Working]):
    report: Callable[..., WorkingReport[S, E]]
    kind = "Working"

    def outcome(self, account: Account) -> Working:
        report, ending = account.report, account.ending
        blocks = list(report.blocks())
        if ending is None:
            return Working(account.typed, f"The working was stopped {account.percent}% of the way through.", blocks, [])
        return Working(account.typed, report.conclusion(ending), blocks, [ending, *report.evidence(ending)])
