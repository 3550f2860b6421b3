"""How a study stands against its standard."""

from typing import NamedTuple

from cfp_xl.model.inventory.activity import Activity, Part
from cfp_xl.model.inventory.factor import Factor
from cfp_xl.model.terms import PowerSource, Term
from cfp_xl.model.text import Text, Words
from cfp_xl.model.workbook.cells import Place

_FOREMOST = 3


class Verdict(Term):
    MET = "符合", "Met"
    NOT_MET = "不符合", "Not met"
    NOT_APPLICABLE = "不适用", "Not applicable"
    TO_JUDGE = "需人工判断", "For a person to judge"


class ClauseResult(NamedTuple):
    clause: str
    subject: Text  # fixed wording, which a client may see
    shall: bool
    vital: bool  # a check of balance, completeness or plausibility
    verdict: Verdict
    evidence: Words  # may name items and suppliers, so never for a client
    action: Words
    place: Place | None  # the first input cell to look at
    paperwork: bool  # nothing but blank report fields stands in its way

    @property
    def binds(self) -> bool:
        """Whether a failure withholds the claim of conformity."""
        return self.shall or self.vital


class Omission(NamedTuple):
    """What is left out under one name, under one 同类物料, or in all."""

    name: Words
    activities: list[Activity]
    estimate: float | None  # kgCO2e; None unless every row has one
    mass: float | None  # kg, likewise
    emission_share: float | None
    mass_share: float | None
    breaches: tuple[Text, ...] = ()  # also what keeps it from being judged
    queries: tuple[Text, ...] = ()  # why its record does not bear out that it keeps to the rule
    exempt: bool = False  # the standard lets it go at any size


class CutOff(NamedTuple):
    rule: Text  # fixed wording, with its clause
    omissions: list[Omission]
    total: Omission  # of those that are not exempt
    has_gaps: bool  # an item lacks a figure that the rule needs
    emission_base: float  # what the shares are of
    mass_base: float | None
    parts: list[Part]

    @property
    def conforms(self) -> bool:
        return not any(each.breaches for each in (self.total, *self.omissions))

    @property
    def is_shown(self) -> bool:
        """Whether the items keep to the rule, and their records bear that out."""
        return not any(each.breaches or each.queries for each in (self.total, *self.omissions))


class Power(NamedTuple):
    """Electricity that is not plain grid power."""

    activity: Activity
    source: PowerSource
    kwh: float
    kgco2e: float  # as counted in the total


class Apart(NamedTuple):
    """What T/CNLIC 0178 9.2 and 6.4 have reported apart, in kgCO2e. Fossil and biogenic add up to the total."""

    fossil: float
    biogenic: float
    aircraft: float  # within those two, not beside them
    by_gas: dict[str | None, float]  # None for factors that do not tell gases apart
    biogenic_carbon: float | None  # kg of carbon, outside the total
    grid_average_total: float | None  # where own or contracted power is used
    grid: Factor | None  # the factor behind `grid_average_total`
    powers: list[Power]
    biogenic_assessed: bool  # some factor is marked biogenic; without one, `biogenic` is 0 for want of data

    @property
    def certificates(self) -> list[Power]:
        """Grid power with certificates bought apart. It counts as grid power."""
        return [power for power in self.powers if power.source is PowerSource.CERTIFICATE]


class LeftOut(NamedTuple):
    """A kind of thing that the total is known to leave out."""

    what: Words  # fixed wording, which a client may see
    items: int
    share: float | None  # its likely size against the total; None where that is unknown


class Conformity(NamedTuple):
    clauses: list[ClauseResult]  # in the standard's order
    cutoff: CutOff
    apart: Apart
    unconfirmed: bool  # a doubt is open
    left_out: list[LeftOut]
    left_out_at_gate: float | None  # of the cradle-to-gate emissions with it; None where there are none
    unsized_at_gate: int  # the gaps that this share lacks, since their size is unknown

    @property
    def failed(self) -> list[ClauseResult]:
        return [result for result in self.clauses if result.verdict is Verdict.NOT_MET]

    @property
    def broken(self) -> list[ClauseResult]:
        """The failed clauses that withhold the claim. The others are recommendations."""
        return [result for result in self.failed if result.binds]

    @property
    def claimed(self) -> bool:
        """Whether the client's files claim conformity."""
        return not self.broken and not self.unconfirmed

    @property
    def counts(self) -> dict[Verdict, int]:
        return {verdict: sum(result.verdict is verdict for result in self.clauses) for verdict in Verdict}

    @property
    def foremost(self) -> list[ClauseResult]:
        """The few unmet clauses to see to first, one for each remedy: binding first, paperwork last of those."""
        by_remedy: dict[Words, ClauseResult] = {}
        for result in sorted(self.failed, key=lambda result: (not result.binds, result.paperwork)):
            by_remedy.setdefault(result.action, result)
        return list(by_remedy.values())[:_FOREMOST]
