"""What the checks draw on, sorted once for them all."""

from collections import defaultdict
from collections.abc import Sequence
from functools import cached_property, lru_cache
from statistics import fmean
from typing import NamedTuple

from cfp_xl.calculation.amounts.inbound import LITTLE, bought_goods
from cfp_xl.factors.library import open_library
from cfp_xl.model.inventory.activity import Activity
from cfp_xl.model.inventory.lines import Line
from cfp_xl.model.placeholders import stated
from cfp_xl.model.results.analysis import Scenario
from cfp_xl.model.results.conformity import Apart, CutOff
from cfp_xl.model.results.doubts import Doubt
from cfp_xl.model.results.footprint import Footprint
from cfp_xl.model.terms import Kind, Stage
from cfp_xl.model.units import KG, TONNE
from cfp_xl.model.workbook.cells import Place
from cfp_xl.model.workbook.clauses import Data
from cfp_xl.model.workbook.keys import Key, TextKey
from cfp_xl.model.workbook.rows import Period
from cfp_xl.model.workbook.study import Study
from cfp_xl.model.workbook.tables import Role, Table
from cfp_xl.review.activity import is_treatment, once, treated_mass
from cfp_xl.review.apart import report_apart
from cfp_xl.review.cutoff import check_cutoff
from cfp_xl.review.materiality import is_harmless

_LIKELY_KM = 500  # by road. It is this project's assumption, and sizes the gap without adding to the total.
_MOST_UNCARRIED = 0.75  # of the goods' mass
_LATER_STAGES = {Stage.DISTRIBUTION: Data.DELIVERY, Stage.USE: Data.USE, Stage.END_OF_LIFE: Data.END_OF_LIFE}
_DESCRIPTION: tuple[TextKey, ...] = ("product", "product_type", "function", "specification", "functional_unit")


class Uncarried(NamedTuple):
    """The bought goods that state no transport."""

    goods: list[Activity]
    kgco2e: float | None = None  # likely
    is_gap: bool = False  # as against lacking for a few small things


@lru_cache(maxsize=1024)
def _part_of(table: Table, form_stage: Stage | None, stage: Stage, kind: Kind) -> Data | None:
    """Which of the standards' kinds of data a line is. None for the use stage's electricity: it is a scenario."""
    if table.role in (Role.USE, Role.MARKETS):
        return None
    if stage in _LATER_STAGES:
        return _LATER_STAGES[stage]
    if kind is Kind.TRANSPORT and (table.goods or stage is Stage.RAW_MATERIALS):
        return Data.INBOUND
    if form_stage is Stage.RAW_MATERIALS:
        return Data.PART_MAKING
    return Data.INPUTS if table.goods else Data.FACTORY


class Evidence:
    def __init__(
        self, study: Study, footprint: Footprint, scenarios: Sequence[Scenario] = (), doubts: Sequence[Doubt] = ()
    ) -> None:
        self.study, self.footprint = study, footprint
        self.scenarios, self.doubts = scenarios, doubts
        self.standard, self.info = study.standard, study.info
        self.activities, self.balance = footprint.inventory.activities, footprint.inventory.balance
        self.facts, self.library = footprint.facts, open_library(footprint.library_edition)
        self.lines = [line for line in footprint.lines if line.amount]
        self._by_kind: dict[Kind, list[Line]] = defaultdict(list)
        self._by_part: dict[Data | None, list[Line]] = defaultdict(list)
        for line in footprint.lines:
            self._by_kind[line.kind].append(line)
            self._by_part[_part_of(line.activity.table, line.activity.form_stage, line.stage, line.kind)].append(line)

    @cached_property
    def cutoff(self) -> CutOff:
        return check_cutoff(self.study, self.footprint)

    @cached_property
    def apart(self) -> Apart:
        return report_apart(self.study, self.footprint)

    @cached_property
    def uncarried(self) -> Uncarried:
        bought, goods = bought_goods(self.activities, self.standard.gate)
        if not goods:
            return Uncarried([])
        weighed, whole = [each.mass for each in bought if each.mass], self.balance.gross or self.balance.net
        usual = fmean(weighed or [(whole or 1.0) / len(bought)])  # for what is not weighed
        kg, of_all = (sum(usual if each.mass is None else each.mass for each in own) for own in (goods, bought))
        (road,) = self.library.find("公路运输", self.footprint.grid_year)
        likely = kg * KG.per(TONNE) * _LIKELY_KM * road.value if weighed or whole else None
        share = _MOST_UNCARRIED if is_harmless(likely, self.footprint.total) else LITTLE
        return Uncarried(goods, likely, kg > share * of_all)

    def of_kind(self, kind: Kind) -> list[Line]:
        return self._by_kind.get(kind, [])

    def entered(self, *parts: Data) -> list[Line]:
        """The lines of `parts`, even those whose amount is 0."""
        return [line for part in parts for line in self._by_part.get(part, ())]

    def of_part(self, *parts: Data) -> list[Line]:
        return [line for line in self.entered(*parts) if line.amount]

    @property
    def packed(self) -> float | None:
        """The kg of the product with its packaging."""
        return self.balance.gross or (self.balance.net and self.balance.net + self.balance.packaging)

    @cached_property
    def treatments(self) -> list[Line]:
        """The lines of end of life that treat or recycle solid waste, each amount once."""
        return list(once(filter(is_treatment, self.entered(Data.END_OF_LIFE))))

    @property
    def treated(self) -> tuple[float, list[Activity]]:
        """The kg that end of life treats, and what it treats with no mass."""
        masses = [(line.activity, treated_mass(line)) for line in self.treatments]
        return sum(mass or 0 for _, mass in masses), [activity for activity, mass in masses if mass is None]

    def field(self, key: Key) -> Place:
        """A field's cell, or the sheet where it belongs."""
        return self.info.place(key) if self.info.has_column(key) else Place(self.info.sheet, file=self.info.file)

    def said(self, key: TextKey) -> str:
        """A field's text, or "" where it is blank or a placeholder."""
        return stated(self.info.text(key))

    @property
    def description(self) -> dict[TextKey, str]:
        """The fields that say what the product is."""
        return {key: self.info.text(key) for key in _DESCRIPTION}

    @property
    def periods(self) -> list[tuple[Period, Place]]:
        """The study's data period, and that of each process form which states one."""
        heads = (self.info, *(form.head for form in self.study.forms))
        return [(period, head.place("period")) for head in heads if (period := head.get("period", Period))]
