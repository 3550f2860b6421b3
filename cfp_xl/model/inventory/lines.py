"""The inventory: every table of every standard ends as these lines, and the totals are grouped from their frame."""

from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, Literal, TypeAlias

from cfp_xl.model.inventory.activity import Activity, Part
from cfp_xl.model.inventory.balance import MassBalance
from cfp_xl.model.inventory.estimates import Estimated, OpenRow
from cfp_xl.model.inventory.factor import Factor
from cfp_xl.model.inventory.supply import Offer
from cfp_xl.model.terms import DataType, Kind, Stage
from cfp_xl.model.text import Words
from cfp_xl.model.workbook.cells import Place
from cfp_xl.model.workbook.tables import Role

if TYPE_CHECKING:
    import pandas as pd

# The frame's columns, which `calculation/frame.py` fills and explains.
Flag: TypeAlias = Literal["biogenic", "aircraft", "estimated"]
Grouping: TypeAlias = Literal["stage", "kind", "process", "supplier", "gas", "factor"]
Measure: TypeAlias = Literal["kgco2e", "absolute", "kgco2e_by_count"]


@dataclass(slots=True)
class Line:
    """Activity data × emission factor × GWP, for one activity and one gas."""

    stage: Stage
    kind: Kind
    item: Words  # its data item in the DQR; transport is `名称 运输`
    amount: float  # per functional unit, in `factor.per`; negative for a credit
    factor: Factor
    gwp: float
    clause: Words
    activity: Activity
    place: Place  # the amount's cell
    process: Words = ""
    detail: Words = ""  # the treatment, transport mode, market, or part of a fuel's chain
    working: tuple[Words, ...] = ()  # how `amount` and a derived factor were worked out
    by_count: float = 1.0  # what `amount` would be multiplied by if every allocation went by count
    mass: float | None = None  # kg of the thing itself, where known; each of an activity's gases repeats it
    estimate: Estimated | None = None
    materials_of: Offer | None = None  # the supplier's answer that gives this line's material
    pieces: float = 0.0  # there, how many of the answer's declared units the activity takes

    @property
    def kgco2e(self) -> float:
        return self.amount * self.factor.value * self.gwp  # GB/T 46041, formulas (2) to (4) and (8)

    @property
    def estimated_share(self) -> float:
        """What a supplier estimated stays an estimate for the buyer."""
        return 1.0 if self.estimate else self.factor.answer.estimated_share if self.factor.answer else 0.0

    @property
    def data_type(self) -> DataType | None:
        """An estimate is secondary data, whatever its row says of the count."""
        return DataType.SECONDARY if self.estimate else self.activity.data_type

    @property
    def is_use_electricity(self) -> bool:
        """Whether it is proportional to the use model's energy."""
        return self.activity.table.role in (Role.USE, Role.MARKETS)


@dataclass(slots=True)
class Facts:
    """What the calculation established besides figures, each as the cells that show it.

    Conformity checks read these and never the findings, so that a warning can change without changing a verdict.
    """

    missing_months: list[Place] = field(default_factory=list)
    scaled_routes: list[Place] = field(default_factory=list)  # shares short of 100%, scaled up to it
    unlike_co_products: list[Place] = field(default_factory=list)  # one form's outputs, in different units
    partial_factors: list[Place] = field(default_factory=list)  # they leave part of a life cycle out
    fuels_without_upstream: list[Place] = field(default_factory=list)
    answers_of_other_gwp: list[Place] = field(default_factory=list)
    answers_of_other_period: list[Place] = field(default_factory=list)


@dataclass(frozen=True, slots=True)
class Inventory:
    """All that could be computed. Beside an error it is a preview, whose total is no footprint."""

    activities: list[Activity]  # counted or not, table by table
    parts: list[Part]
    lines: list[Line]  # those that have a figure, by stage
    open_lines: list[Line]  # those that an error left without one; their amount or their factor may be known
    frame: "pd.DataFrame"  # a row for each of `lines`, in the same order
    facts: Facts
    open_rows: list[OpenRow]
    balance: MassBalance

    def sum(self, measure: Measure = "kgco2e", *, where: Flag | None = None) -> float:
        values = self.frame[measure].to_numpy()
        return float(values.dot(self.frame[where].to_numpy()) if where else values.sum()) + 0.0

    def sum_by(self, *columns: Grouping, measure: Measure = "kgco2e") -> dict[Any, float]:
        """The sum for each value of a column, or each tuple of values of several, in the order that lines have them."""
        return self.frame[measure].groupby([self.frame[column] for column in columns], sort=False).sum().to_dict()

    def share(self, flag: Flag) -> float:
        """Of the absolute contributions, so that a credit cannot push a share past 100%."""
        whole = self.sum("absolute")
        return self.sum("absolute", where=flag) / whole if whole else 0.0

    def shares_by(self, column: Grouping) -> dict[Any, float]:
        """As `share`, for each value of a column. Empty where nothing is emitted."""
        sums = self.sum_by(column, measure="absolute")
        whole = sum(sums.values())
        return {key: value / whole for key, value in sums.items()} if whole else {}
