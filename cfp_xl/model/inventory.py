"""The inventory: every table of every standard ends as these lines, and every output reads them."""

from dataclasses import dataclass

from cfp_xl.model.cells import Place
from cfp_xl.model.factor import Factor
from cfp_xl.model.rows import Row
from cfp_xl.model.tables import Role
from cfp_xl.model.terms import Kind, Stage
from cfp_xl.model.text import Words


@dataclass(slots=True)
class Line:
    """Activity data × emission factor × GWP, for one row and one gas."""

    stage: Stage
    kind: Kind
    item: Words  # its data item in the DQR; transport is `名称 运输`
    amount: float  # per functional unit, in `factor.per`; negative for a credit
    factor: Factor
    gwp: float
    clause: Words
    row: Row  # where it came from, with supplier, data type, power source and so on
    place: Place  # the amount's cell
    process: Words = ""
    detail: Words = ""  # the treatment, transport mode, market, or part of a fuel's chain
    working: tuple[Words, ...] = ()  # how `amount` and a derived factor were worked out
    by_count: float = 1.0  # what `amount` would be multiplied by if every allocation went by count
    mass: float | None = None  # kg of the thing itself, where known; each of a row's gases repeats it

    @property
    def kgco2e(self) -> float:
        return self.amount * self.factor.value * self.gwp

    @property
    def is_use_electricity(self) -> bool:
        """Whether it is proportional to the use model's energy."""
        return self.row.table.role in (Role.USE, Role.MARKETS)
