"""Whether a product series may be declared as its mean. Shenzhen microcomputer specification, 8.3."""

from collections.abc import Sequence
from statistics import fmean
from typing import NamedTuple

from cfp_xl.model.names import name_key
from cfp_xl.model.results.outcome import Outcome
from cfp_xl.model.workbook.clauses import Case
from cfp_xl.standards import STANDARDS

LIMIT = 0.05
_RULED = {key for key, one in STANDARDS.items() if any(clause.when is Case.SERIES for clause in one.checklist)}


class Series(NamedTuple):
    name: str
    members: list[Outcome]

    @property
    def mean(self) -> float | None:
        """None unless every member is computed, with one boundary."""
        figures = [member.figures for member in self.members if member.figures]
        is_alike = len(figures) == len(self.members) and len({tuple(each.stages) for each in figures}) == 1
        return fmean(each.total for each in figures) if is_alike else None

    def deviation(self, member: Outcome) -> float | None:
        """How far a member's total lies from the mean, as a share of it. The clause names no base for its ±5%."""
        if (mean := self.mean) is None or member.figures is None:
            return None
        difference = member.figures.total - mean
        return difference / abs(mean) if mean else float(difference != 0)

    @property
    def outliers(self) -> list[Outcome]:
        return [member for member in self.members if round(abs(self.deviation(member) or 0), 12) > LIMIT]


def find_series(outcomes: Sequence[Outcome]) -> list[Series]:
    """Groups the products by series, producer and standard, since two makers' series of one name are two series."""
    found: dict[tuple[str | None, ...], Series] = {}
    for outcome in outcomes:
        if (who := outcome.identity) and who.series and who.standard in _RULED and not outcome.copy_of:
            key = name_key(who.series), name_key(who.producer), who.standard
            found.setdefault(key, Series(who.series, [])).members.append(outcome)
    return list(found.values())
