"""All that one run has computed and written."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from cfp_xl.model.findings import Finding, Severity
from cfp_xl.model.results.comparison import Comparison
from cfp_xl.model.results.delivery import Package
from cfp_xl.model.results.outcome import Listing, Outcome
from cfp_xl.model.results.questions import Asked
from cfp_xl.model.workbook.factory import Reconciled


class Request(NamedTuple):
    path: Path
    supplier: str
    written: bool  # False where someone has saved a file of that name, which was left alone
    remarks: Sequence[Finding] = ()
    mail: Path | None = None


@dataclass(slots=True)
class Batch:
    outcomes: list[Outcome]
    lists: list[Listing]
    meters: list[Reconciled]
    others: list[Path]  # files that are no spreadsheets
    findings: list[Finding] = field(default_factory=list)  # about what is written for the whole batch
    packages: list[Package] = field(default_factory=list)  # of the clients that have a name or an address
    questions: list[Asked] = field(default_factory=list)
    comparisons: list[Comparison] = field(default_factory=list)  # with last year
    requests: list[Request] = field(default_factory=list)  # the most worth chasing first
    question_list: Path | None = None
    summary: Path | None = None

    @property
    def files(self) -> list[Outcome | Listing]:
        return [*self.outcomes, *self.lists]

    @property
    def failed(self) -> bool:
        return any(one.severity is Severity.ERROR for one in self.findings) or any(one.failed for one in self.files)
