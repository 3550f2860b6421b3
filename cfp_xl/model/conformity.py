"""How a study stands against its standard."""

from dataclasses import dataclass

from cfp_xl.model.terms import Term
from cfp_xl.model.text import Text, Words


class Verdict(Term):
    MET = "符合", "Met"
    NOT_MET = "不符合", "Not met"
    NOT_APPLICABLE = "不适用", "Not applicable"
    TO_JUDGE = "需人工判断", "For a person to judge"


@dataclass(frozen=True, slots=True)
class ClauseResult:
    clause: str
    subject: Text  # fixed wording, which a client may see
    shall: bool
    verdict: Verdict
    evidence: Words  # may name items and suppliers, so never for a client
    action: Words


@dataclass(frozen=True, slots=True)
class CutOff:
    conforms: bool
    rule: Text  # fixed wording, with its clause
    count: int  # of the items left out
    emission_share: float | None  # of them all together; None where unknown
    mass_share: float | None


@dataclass(frozen=True, slots=True)
class Apart:
    """What T/CNLIC 0178 9.2 and 6.4 have reported apart, in kgCO2e. The first three are parts of the total."""

    fossil: float
    biogenic: float
    aircraft: float
    by_gas: dict[str | None, float]  # None for factors that do not tell gases apart
    biogenic_carbon: float | None  # kg of carbon, outside the total
    grid_average_total: float | None  # where own or contracted power is used


@dataclass(frozen=True, slots=True)
class Conformity:
    clauses: list[ClauseResult]
    cutoff: CutOff
    apart: Apart

    @property
    def broken(self) -> list[ClauseResult]:
        """Each "shall" that is not met."""
        return [result for result in self.clauses if result.shall and result.verdict is Verdict.NOT_MET]
