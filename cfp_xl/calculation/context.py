"""What every step of one calculation needs, and where its lines and findings go."""

import copy
import math
from collections.abc import Hashable, Iterable
from functools import cache, cached_property

from cfp_xl.calculation.amounts.describe import describe_all
from cfp_xl.calculation.amounts.flows import Flow, in_bare_units
from cfp_xl.calculation.emissions.own_factors import OwnFactors
from cfp_xl.factors.estimating.products import Product, product_of
from cfp_xl.factors.library import EDITIONS, Library, open_library
from cfp_xl.locale import working
from cfp_xl.locale.findings import calculation as problems
from cfp_xl.locale.findings.reading import blank
from cfp_xl.model.findings import Findings
from cfp_xl.model.inventory.activity import Part, Status
from cfp_xl.model.inventory.lines import Facts, Line
from cfp_xl.model.inventory.supply import Sources
from cfp_xl.model.names import name_key
from cfp_xl.model.results.footprint import AllocationGroup
from cfp_xl.model.terms import Stage
from cfp_xl.model.text import Words, join
from cfp_xl.model.units import COUNT, KG, MASS, PIECE, UNREADABLE, Quantity, Unit
from cfp_xl.model.workbook.cells import Place
from cfp_xl.model.workbook.keys import Key, NumberKey
from cfp_xl.model.workbook.rows import Row
from cfp_xl.model.workbook.study import Study


class Context:
    def __init__(self, study: Study, sources: Sources, findings: Findings) -> None:
        self.study, self.sources, self.findings = study, sources, findings
        self.standard, self.info, self.cite = study.standard, study.info, cache(study.standard.cite)
        self.product_names = {name_key(self.info.text(key)) for key in ("product", "model")} - {""}
        self.library = self._open_library()
        self.edition = self.library.edition
        self.grid_year = self._grid_year()
        self.own = OwnFactors(study, sources.company, self.library, findings)
        self.activities = describe_all(study, self.edition)
        self.listed = [self.activities[row] for row in study.activity_rows()]  # things bought, used or released
        self.parts: list[Part] = []
        self.lines: list[Line] = []
        self.facts = Facts()
        self.allocations: dict[Hashable, AllocationGroup] = {}  # each is worked out once
        self.gwps: dict[str, tuple[float, Words]] = {}
        self.incomplete = False  # an error kept some rows from being reached, so an empty stage proves nothing

    def _open_library(self) -> Library:
        """A workbook that names no edition gets the first, so that its result stays the same as the library grows."""
        edition, place = self.info.text("edition").upper() or EDITIONS[0], self.info.place("edition")
        if edition not in EDITIONS:
            self.findings.add(problems.EDITION_UNKNOWN, place, edition=edition, known=join(EDITIONS))
            return open_library(EDITIONS[-1])
        if edition != EDITIONS[-1]:
            self.findings.add(problems.EDITION_OLD, place, edition=edition, newest=EDITIONS[-1])
        return open_library(edition)

    def _grid_year(self) -> int:
        years, year = self.library.grid_years, self.info.number("grid_year")
        if year in years:
            return int(year)
        if year is not None and not math.isnan(year):
            known = join(map(str, years))
            self.findings.add(problems.GRID_YEAR_UNKNOWN, self.info.place("grid_year"), year=year, known=known)
        return years[-1]

    @cached_property
    def silent(self) -> "Context":
        """A copy that keeps no findings: rows that do not count have masses, but a blank in them is no error."""
        other = copy.copy(self)
        other.findings, other.facts, other.allocations = Findings(), Facts(), {}
        return other

    def record(self, flow: Flow, stage: Stage) -> None:
        """Adds a flow, scaled to the declared unit, to its activity. A form's row comes once for each demand on it."""
        activity, mass = flow.activity, flow.kilograms
        activity.kind, activity.stage = flow.kind, stage
        if activity.status is not Status.DROPPED:
            activity.status = flow.status
        if math.isfinite(flow.amount):
            activity.amount = Quantity(flow.amount + (activity.amount.value if activity.amount else 0.0), flow.unit)
        adds_mass = flow.status is not Status.NOT_FITTED and not activity.is_processing
        if mass is not None and math.isfinite(mass) and adds_mass:
            activity.mass = mass + (activity.mass or 0.0)

    @cached_property
    def product(self) -> Product:
        """What is usual for its type of product, and what its bill lists."""
        return product_of(self.info.text("product"), self.activities.values())

    @cached_property
    def goods_names(self) -> set[str]:
        return {name_key(each.name) for each in self.listed if each.table.goods}

    def report_unused(self, row: Row, keys: Iterable[Key], reason: Words) -> None:
        """Warns of each of `keys` that is filled in, since for `reason` nothing can use it."""
        for key in filter(row.values.__contains__, keys):
            cause = row.sheet, key, reason
            self.findings.add(problems.CELL_UNUSED, row.place(key), cause, label=row.label(key), reason=reason)

    def required(self, row: Row, key: Key, cause: Hashable = None) -> float:
        """A number that its row must have. A blank one is reported, and gives NaN."""
        if key not in row:
            self.findings.include(blank(row, key), cause)
        return float(row.values.get(key, math.nan))

    def admit(self, stage: Stage, place: Place) -> bool:
        """Lets the data at `place` in if `stage` is inside the boundary, and otherwise reports that it is left out."""
        if stage not in self.study.boundary:
            self.findings.add(problems.OUTSIDE_BOUNDARY, place, stage, stage=self.standard.stage_name(stage))
        return stage in self.study.boundary

    def need(self, key: NumberKey, because: Place) -> float:
        """Likewise, a number from 基本信息 that the cell `because` needs."""
        if key not in self.info.values and not self.findings.has(problems.INFO_MISSING, key):
            place = self.info.place(key) if self.info.has_column(key) else because
            self.findings.add(problems.INFO_MISSING, place, key, label=self.info.label(key), because=because)
        return float(self.info.values.get(key, math.nan))

    def as_output(self, quantity: Quantity, unit: Unit | None, because: Place) -> float:
        """`quantity` in the `unit` of the output at `because`, which is None for a number typed without one."""
        if unit is None:
            return in_bare_units(quantity)
        if unit.dimension != quantity.unit.dimension and UNREADABLE not in (unit, quantity.unit):
            self.findings.add(problems.OUTPUT_UNIT, because, unit=unit.symbol, declared=quantity.unit.symbol)
        return quantity.to(unit)

    def declared_in(self, unit: Unit | None, because: Place) -> float:
        """The declared unit likewise. A count and a mass meet by 产品净重: 1 kg of a 250 g product is 4 pieces."""
        declared = self.study.declared
        if unit and (declared.unit.dimension, unit.dimension) == (COUNT, MASS):
            declared = Quantity(declared.to(PIECE) * self.need("net_mass", because), KG)
        elif unit and (declared.unit.dimension, unit.dimension) == (MASS, COUNT):
            declared = Quantity(declared.to(KG) / self.need("net_mass", because), PIECE)
        return self.as_output(declared, unit, because)

    def products(self, because: Place) -> float:
        """How many products make the declared unit."""
        dimension = self.study.declared.unit.dimension
        counted = dimension == COUNT or (dimension == MASS and "net_mass" in self.info)
        return self.declared_in(PIECE, because) if counted else 1.0

    def for_declared(self, flow: Flow) -> Flow:
        """A flow that is for one product, as use parameters and freight masses are, for all in the declared unit."""
        count = self.products(flow.place)
        return flow.scaled(count, working.PRODUCTS(count=count))
