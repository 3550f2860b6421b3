"""A computed footprint."""

from dataclasses import dataclass, field
from decimal import ROUND_HALF_UP, Context, Decimal
from typing import NamedTuple

from cfp_xl.model.inventory.gate import Gate
from cfp_xl.model.inventory.lines import Facts, Inventory, Line
from cfp_xl.model.terms import Grade, Kind, Stage, UseModel
from cfp_xl.model.text import Text, Words
from cfp_xl.model.workbook.cells import Place
from cfp_xl.model.workbook.keys import Indicator, Key
from cfp_xl.model.workbook.rows import Score

DEFAULT_SCORE = 3  # of data quality, for what nobody scored


def round_half_up(value: float, decimals: int = 2) -> float:
    """As Excel's ROUND, which sees 15 digits: 2.675 gives 2.68. GB/T 46041 5.1."""
    step = Decimal(1).scaleb(-decimals)
    return float(Decimal(f"{value:.15g}").quantize(step, ROUND_HALF_UP, Context(prec=400))) + 0.0


class Proposal(NamedTuple):
    """A score that the program would give."""

    points: int
    reason: Text


@dataclass(slots=True)
class Item:
    """A data item of GB/T 46041 annex A: the lines of one name in one stage."""

    stage: Stage
    name: Words
    kind: Kind
    lines: list[Line]
    kgco2e: float
    weight: float  # its share of the absolute contributions
    scores: dict[Indicator, Score] = field(default_factory=dict)  # those that count: entered, or else accepted
    typed: set[Indicator] = field(default_factory=set)  # those among them that were typed on a result's DQR sheet
    proposals: dict[Indicator, Proposal] = field(default_factory=dict)  # for the indicators that were left blank
    top: bool = False  # whether its own scores count
    dqr: float = 3.0

    @property
    def accepted(self) -> frozenset[Indicator]:
        """The indicators whose score is an accepted proposal."""
        return frozenset(self.proposals.keys() & self.scores.keys())

    @property
    def is_estimated(self) -> bool:
        return any(line.estimate for line in self.lines)


@dataclass(frozen=True, slots=True)
class Dqr:
    score: float
    grade: Grade
    provisional: bool
    note: int  # which of annex A's three notes applies
    proposed: int = 0  # how many of its scores are accepted proposals
    if_accepted: float | None = None  # the score that proposals not yet accepted would give


@dataclass(frozen=True, slots=True)
class UseEnergy:
    model: UseModel
    kwh: float  # over the whole life
    years: float
    parameters: dict[Key, float]  # those that the model used, defaults included, in their declared units


@dataclass(frozen=True, slots=True)
class AllocationBasis:
    """How a total is split, among the products of an allocation group or the outputs of a process form."""

    name: str
    has_parameters: bool  # 分配参数 (allocation parameters), such as masses or hours
    by_count: bool  # it has none, or they are all equal
    reasons: tuple[str, ...]  # the user's words for what the parameters are
    place: Place  # of the first parameter
    reason_place: Place
    by_mass: bool = False


@dataclass(frozen=True, slots=True)
class AllocationGroup:
    basis: AllocationBasis
    share: float  # of the period's total, for one product
    share_by_count: float
    working: Words
    of_part: bool  # its shares are for one unit of a form's output, and not for the declared unit

    @property
    def name(self) -> str:
        return self.basis.name


@dataclass(slots=True)
class Footprint:
    """Figures are kgCO2e per functional or declared unit, unrounded unless they say so."""

    inventory: Inventory
    stages: dict[Stage, float]  # those inside the boundary
    gate: Gate | None  # None where the boundary lacks a stage before the gate
    items: list[Item]  # largest absolute contribution first
    dqr: Dqr
    use: UseEnergy | None
    allocations: list[AllocationGroup]  # those that some row names
    co_products: list[AllocationBasis]  # of each process form with several outputs
    litres: float | None
    grid_year: int
    library_edition: str
    gwps: dict[str, tuple[float, Words]]  # each gas that was weighed, with its GWP and that value's source

    @property
    def lines(self) -> list[Line]:
        return self.inventory.lines

    @property
    def facts(self) -> Facts:
        return self.inventory.facts

    @property
    def is_allocated(self) -> bool:
        return bool(self.allocations or self.co_products)

    @property
    def total(self) -> float:
        return sum(self.stages.values())

    @property
    def estimated_share(self) -> float:
        return self.inventory.share("estimated")

    @property
    def reported_total(self) -> float:
        """The sum of the rounded stages. GB/T 46041 5.1 to 5.6."""
        return round_half_up(sum(map(round_half_up, self.stages.values())))

    @property
    def per_litre(self) -> float | None:
        """T/CNLIC 0178, formula (4)."""
        return self.total / self.litres if self.litres else None

    @property
    def total_by_count(self) -> float | None:
        """The total if every allocation went by count; None where that changes nothing."""
        if all(line.by_count == 1 for line in self.lines):
            return None
        return self.inventory.sum("kgco2e_by_count")
