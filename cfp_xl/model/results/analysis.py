"""How far a footprint could move, and what would move it. Figures are kgCO2e per functional or declared unit."""

from collections.abc import Callable
from typing import NamedTuple

from cfp_xl.model.results.plan import Plan
from cfp_xl.model.terms import Stage
from cfp_xl.model.text import Text, Words
from cfp_xl.model.workbook.cells import Place


class Spread(NamedTuple):
    """A data item's part in the uncertainty."""

    name: Words  # with its stage
    kgco2e: float
    deviation: float  # its relative standard deviation
    basis: Text  # where that came from
    variance_share: float


class Uncertainty(NamedTuple):
    mean: float
    sd: float
    p2_5: float
    p97_5: float
    exact_sd: float  # the closed form, √Σ(E × P)²
    assumptions: list[Text]  # they name no item, so a client may see them
    spreads: list[Spread]  # the largest first; never for a client


class Contribution(NamedTuple):
    name: Words
    stage: Stage | None  # None for a supplier, and for the row that sums the rest
    kgco2e: float
    share: float | None  # of the total; None where that is not above 0


class Swing(NamedTuple):
    """A bar of the tornado: the total with one input lower, and with it higher."""

    name: Words
    change: Words  # the input's two values
    low: float
    high: float
    share: float | None  # of the total, by which it moves at most


class Scenario(NamedTuple):
    name: Words
    place: Place | None  # None for one that the program sets itself
    changes: tuple[Words, ...]
    stages: dict[Stage, float] | None  # None where it cannot be computed
    cause: Text | None = None  # why it cannot
    remarks: tuple[Text, ...] = ()
    varies: frozenset[Stage] = frozenset()  # use and end of life, where it is an alternative to them alone
    is_a_measure: bool = False  # it changes the product or how it is made and carried, and no assumption

    @property
    def total(self) -> float | None:
        return None if self.stages is None else sum(self.stages.values())


class Analysis(NamedTuple):
    """Its lists name items, suppliers and amounts, so none is for a client."""

    uncertainty: Uncertainty
    swings: Callable[[], list[Swing]]  # the widest first; only worked out for an output that shows them
    plan: Plan  # a client sees only its commitments
    scenarios: list[Scenario]  # the workbook's in its order, then the program's
