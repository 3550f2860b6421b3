"""An emission factor, with everything that a verifier asks about it."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, TypeAlias

from cfp_xl.model.terms import Coverage, Term
from cfp_xl.model.text import Text, Words
from cfp_xl.model.units import UNREADABLE, Unit
from cfp_xl.model.workbook.cells import Place

if TYPE_CHECKING:
    from cfp_xl.model.inventory.supply import Offer


class Origin(Term):
    TYPED = "行内填写", "Typed in the row"
    WORKBOOK = "本工作簿的因子表", "The workbook's factor table"
    COMPANY = "企业因子表", "The company's factor list"
    SUPPLIER = "供应商数据", "Supplier's workbook"
    STAND_IN = "以其他供应商代替", "Stand-in from other suppliers"
    STANDARD = "标准缺省值", "The standard's default"
    LIBRARY = "因子库", "Factor library"
    MEASURED = "按填写的参数计算", "From the row's own parameters"
    GWP = "直接排放", "Direct emission"
    NONE = "只记录，不计排放", "Recorded only"


@dataclass(frozen=True, slots=True)
class Factor:
    name: Words
    value: float  # kg of `gas`, or kgCO2e, for one `per`
    per: Unit
    origin: Origin
    source: Words = ""
    gas: str | None = None  # None where the gases are not told apart
    equivalent: bool = True  # `value` is CO2e already, so no GWP applies
    coverage: Coverage | None = None
    biogenic: bool = False
    year: int | None = None
    region: str = ""  # an ISO code in the library; the user's own words elsewhere
    technology: str = ""
    entry: str | None = None  # the library's id
    caveat: Text | None = None  # what the library warns of in this figure or alias
    place: Place | None = None  # its cell in this workbook
    file: str | None = None  # the supplier's workbook or company list that it came from
    sha256: str = ""  # of the company list
    primary_share: float = 0.0  # of a supplier's footprint, from 0 to 1; 0 where they state none
    gwp: str = ""  # the GWP sets behind a supplier's footprint, such as AR6
    # The supplier's answer that it is a part of, which has its data quality and uncertainty.
    answer: "Offer | None" = field(default=None, compare=False, repr=False)


Factors: TypeAlias = tuple[Factor, ...]  # They add up.
FactorTable: TypeAlias = Mapping[str, Factors]  # by `name_key`

# Takes the place of a missing factor once that has been reported, so that the row's other faults are still found.
NO_FACTOR = Factor("", math.nan, UNREADABLE, Origin.NONE)


@dataclass(frozen=True, slots=True)
class GwpSet:
    report: str  # the IPCC assessment report: AR4, AR5 or AR6
    source: Text  # the standard's table
    printed: Mapping[str, float] = field(default_factory=dict)  # where that table departs from the report

    @property
    def edition(self) -> str:
        """Equal for two sets that give every gas the same value."""
        return " ".join((self.report, *(f"({gas} {value:g})" for gas, value in self.printed.items())))
