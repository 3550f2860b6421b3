"""What a client may be shown. GB/T 46041 6.2.4.

Nothing here leads back to a row, a cell, a line or a file, so whatever is written from it alone holds no secret.
"""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from typing import NamedTuple

from cfp_xl.model.inventory.gate import Gate
from cfp_xl.model.results.conformity import LeftOut
from cfp_xl.model.results.footprint import Dqr, round_half_up
from cfp_xl.model.results.plan import Commitment
from cfp_xl.model.terms import Kind, Stage, Term
from cfp_xl.model.text import Text, Words
from cfp_xl.model.units import Quantity
from cfp_xl.model.workbook.rows import Period
from cfp_xl.model.workbook.standard import Standard


def decimals_for(kgco2e: float) -> int:
    """The standards' two, or enough for four significant digits of a figure under 1."""
    return 3 - math.floor(math.log10(abs(kgco2e))) if 0 < abs(kgco2e) < 1 else 2


def fixed(value: float, decimals: int = 2) -> str:
    """As a cell with these decimals shows it."""
    return f"{round_half_up(value, decimals):,.{decimals}f}"


def share_text(share: float) -> str:
    return "<0.1%" if 0 < share < 0.0005 else f"{fixed(share * 100, 1)}%"


def apportioned(parts: Sequence[float], whole: float, decimals: int) -> list[float]:
    """Rounds `parts` so that they add up to the rounded `whole`. Those nearest to the next digit give way first."""
    scaled = [part * 10**decimals for part in parts]
    steps = [round(value) for value in scaled]
    while parts and (missing := round(whole * 10**decimals) - sum(steps)):
        sign = 1 if missing > 0 else -1
        steps[max(range(len(steps)), key=lambda at: (scaled[at] - steps[at]) * sign)] += sign
    return [step / 10**decimals for step in steps]


class Openness(Term):
    """The workbook's 对客户披露. Each step includes those before it; none shows a supplier or the factory's output."""

    SUMMARY = "仅汇总", "Summary only"
    NOTES = "加说明文字", "With notes"
    NAMES = "加说明和名称", "With notes and names"
    AMOUNTS = "加说明、名称和用量", "With notes, names and amounts"

    def reaches(self, step: "Openness") -> bool:
        steps = list(Openness)
        return steps.index(self) >= steps.index(step)


class Fact(NamedTuple):
    label: Text
    value: Words  # One that is blank is not written.


class Contribution(NamedTuple):
    stage: Stage
    kind: Kind
    kgco2e: float


class RatedItem(NamedTuple):
    """A data item whose own scores count in the DQR."""

    name: Words  # its category, unless the user discloses names
    stage: Stage
    weight: float
    points: Sequence[str]  # by indicator: – for a blank, and with * where the program proposed it
    dqr: float


class NamedItem(NamedTuple):
    name: Words
    stage: Stage | None  # None for the one that sums the rest
    kind: Kind
    kgco2e: float
    amount: Quantity | None  # where the user discloses amounts, and the item has a single one


class Contents(NamedTuple):
    """What the declared unit holds, in kg. None is "not stated"."""

    mass: float | None  # unpacked
    fossil_carbon: float | None
    biogenic_carbon: float | None  # with the packaging's
    packaging_carbon: float | None
    packaging: float | None
    recycled_share: float | None  # of the mass of its materials, parts and packaging, where any states its own

    @property
    def product_carbon(self) -> float | None:
        """The biogenic carbon outside the packaging."""
        if self.biogenic_carbon is None or self.packaging_carbon is None:
            return None
        return self.biogenic_carbon - self.packaging_carbon


class Market(NamedTuple):
    name: Words
    share: float
    factor: float  # kgCO2e/kWh
    source: Words


@dataclass(frozen=True, slots=True)
class Disclosure:
    """Figures are kgCO2e per functional or declared unit, rounded as they are shown and so that they add up."""

    standard: Standard
    fields: Mapping[str, str]  # of 基本信息, by key: those that are filled in and may be shown
    withheld: Mapping[str, bool]  # the report's fields that may not be, and whether each is filled in
    declared: Quantity
    declared_words: Words
    unit: Words
    boundary_name: Words
    period: Period | None
    report_date: date | None
    valid_until: date | None
    contents: Contents

    stages: Mapping[Stage, float]  # unrounded
    gate: Gate | None  # its total is unrounded, and its parts keep four digits
    reported_total: float  # to the standard's two decimals
    per_litre: float | None
    contributions: Sequence[Contribution]  # in stage order, the largest first within each
    apart: Mapping[Text, float | None]  # T/CNLIC 0178 9.2; None where it was not assessed
    gases: Mapping[Words, float]
    items: Sequence[NamedItem]  # the largest first; empty unless the user discloses names

    estimated_share: float  # of the absolute contributions
    comes_out_low: Words  # said where such estimates are known to fall short of published results
    dqr: Dqr
    rated: Sequence[RatedItem]
    interval: tuple[float, float]  # 95%
    cut_off: Words  # the rule, the kinds of item that it left out, and whether it is kept
    left_out: Sequence[LeftOut]  # all that is known to be missing, whether by the rule or not
    left_out_at_gate: float | None  # against the emissions from cradle to gate; None where there are none
    unsized_at_gate: int  # the gaps that this share lacks, since their size is unknown
    open_doubts: int
    broken: Sequence[Words]  # each failed clause that withholds the claim
    not_followed: Sequence[Words]  # each failed recommendation
    sources: Mapping[Words, float]  # each publisher, or kind of private source, with its share of the emissions
    secondary_sources: Mapping[Text, bool]  # those before the gate, and whether each comes with the program
    electricity: Words  # how the works' power is counted
    renewable_share: float | None  # of its kWh: own, by direct line or by contract; None where it uses no power
    certified_share: float | None  # grid power with certificates bought apart
    library_edition: str
    allocates: bool
    listed_only: int  # parts that are within the boundary, and have no figure for their own making
    years: float | None  # of use
    use: Sequence[Fact]
    markets: Sequence[Market]
    disposal: Sequence[tuple[Text, float]]  # each route at end of life, with its share of the mass
    alternatives: Sequence[tuple[Words, float]]  # of use and end of life, with the difference that each makes
    commitments: Sequence[Commitment]
    committed_share: float  # what they save together

    @property
    def decimals(self) -> int:
        return decimals_for(sum(self.stages.values()))

    @property
    def shown_stages(self) -> dict[Stage, float]:
        return {stage: round_half_up(value, self.decimals) for stage, value in self.stages.items()}

    @property
    def shown_total(self) -> float:
        """The sum of the rounded stages. GB/T 46041 5.1."""
        return round_half_up(sum(self.shown_stages.values()), self.decimals)

    @property
    def conforms(self) -> bool:
        return not self.broken and not self.open_doubts

    def field(self, key: str) -> str:
        return self.fields.get(key, "")
