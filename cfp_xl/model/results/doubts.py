"""A doubt: a figure that counts as typed, but cannot be right unless its author says why."""

from dataclasses import dataclass
from typing import NamedTuple

from cfp_xl.model.findings import Finding
from cfp_xl.model.text import Words
from cfp_xl.model.workbook.cells import Place


class Confirmation(NamedTuple):
    """A row of the 数据确认 (confirmations) table."""

    subject: str
    figure: str
    reason: str
    author: str
    place: Place


@dataclass(slots=True)
class Doubt:
    finding: Finding  # as it stands while the doubt is open
    # What a confirmation repeats. The subject is a name and not an address, so that it outlives an inserted row.
    subject: Words
    figure: Words
    meaning: Words  # what the figure would mean
    codes: set[str]  # of every check that the one slip trips, its finding's included
    confirmation: Confirmation | None = None

    @property
    def is_open(self) -> bool:
        return self.confirmation is None
