"""What every step of one calculation needs, and where its lines and findings go."""

import copy
import math
from collections.abc import Iterable
from functools import cached_property

from cfp_xl.calculation.amounts.describe import describe_all
from cfp_xl.calculation.amounts.flows import Flow, factor_choice, in_bare_units, source_of
from cfp_xl.calculation.emissions.factor_table import factor_table
from cfp_xl.calculation.emissions.own_factors import OwnFactors
from cfp_xl.factors.estimating.products import Product, product_of
from cfp_xl.factors.library import EDITIONS, Library, open_library
from cfp_xl.locale.findings import calculation as problems
from cfp_xl.model.findings import Findings
from cfp_xl.model.inventory.activity import Part, Status
from cfp_xl.model.inventory.factor import Origin
from cfp_xl.model.inventory.facts import Facts
from cfp_xl.model.inventory.lines import Line
from cfp_xl.model.inventory.supply import Sources
from cfp_xl.model.names import name_key
from cfp_xl.model.results.footprint import AllocationGroup
from cfp_xl.model.terms import Kind, PowerSource, Stage
from cfp_xl.model.text import Words, join
from cfp_xl.model.units import COUNT, KG, MASS, PIECE, UNREADABLE, Quantity, Unit
from cfp_xl.model.workbook.cells import Place
from cfp_xl.model.workbook.keys import Key, NumberKey
from cfp_xl.model.workbook.rows import Row
from cfp_xl.model.workbook.study import Study
from cfp_xl.model.workbook.tables import Role


class Context:
    def __init__(self, study: Study, sources: Sources, findings: Findings) -> None:
        self.study, self.sources, self.findings = study, sources, findings
        self.standard, self.info = study.standard, study.info
        self.library = self._open_library()
        self.edition = self.library.edition
        self.grid_year = self._grid_year()
        self.factors = factor_table(study.rows(Role.FACTORS), Origin.WORKBOOK, self.edition, findings)
        self.own = OwnFactors(study, self.factors, sources.company, self.library, findings)
        self.activities = describe_all(study, self.edition)
        self.parts: list[Part] = []
        self.lines: list[Line] = []
        self.facts = Facts()
        # By group and by the drawn form's output, if any; with whether the share is of that output.
        self.allocations: dict[tuple[str, Row | None], tuple[AllocationGroup, bool]] = {}
        self.gwps: dict[str, tuple[float, Words]] = {}
        self.incomplete = False  # an error kept some rows from being reached, so an empty stage proves nothing

    def _open_library(self) -> Library:
        """The factor library in the workbook's edition.

        A workbook that names no edition gets the first, so that its result stays the same as the library grows.
        """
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
        """The same study, with findings, facts and allocations that are thrown away.

        Rows that do not count are measured in it: their masses are wanted, but a blank in them is no error.
        """
        other = copy.copy(self)
        other.findings, other.facts, other.allocations = Findings(), Facts(), {}
        return other

    def kind_of(self, row: Row) -> Kind:
        return self.activities[row].kind or Kind.OTHER

    def record(self, flow: Flow, stage: Stage) -> None:
        """Adds a flow, scaled to the declared unit, to its activity. A form's row comes once for each demand on it."""
        activity, mass = self.activities[flow.row], flow.kilograms
        activity.kind, activity.stage = flow.kind, stage
        if activity.status is not Status.DROPPED:
            activity.status = flow.status
        if math.isfinite(flow.amount):
            activity.amount = Quantity(flow.amount + (activity.amount.value if activity.amount else 0.0), flow.unit)
        adds_mass = flow.status is not Status.NOT_FITTED and not activity.is_processing
        if mass is not None and math.isfinite(mass) and adds_mass:
            activity.mass = mass + (activity.mass or 0.0)

    @cached_property
    def factor_names(self) -> list[str]:
        """Names to suggest for a missing factor.

        A supplier's marked copy is sent back to them, so it must not mention the company's own factor list.
        """
        tables = (self.factors,) if "code" in self.info else (self.factors, self.sources.company)
        own = [factors[0].name for table in tables for factors in table.values()]
        made = [output.name for form in self.study.forms for output in form.outputs]
        return [*self.library.known_names(), *made, *map(str, own)]

    @cached_property
    def has_nameless_factors(self) -> bool:
        return any("name" in row.faulty for row in self.study.rows(Role.FACTORS))

    @cached_property
    def product(self) -> Product:
        """What is usual for its type of product, and what its bill lists."""
        return product_of(self.info.text("product"), self.activities.values())

    @cached_property
    def goods_names(self) -> set[str]:
        return {name_key(row.name) for row in self.study.activity_rows() if row.table.goods}

    @cached_property
    def product_names(self) -> set[str]:
        return {name_key(self.info.text(key)) for key in ("product", "model")} - {""}

    @cached_property
    def grid_choices(self) -> set[tuple[object, ...]]:
        """The `factor_choice` of every row that takes its power from the grid, or is no power at all."""
        return {factor_choice(row) for row in self.study.activity_rows() if source_of(row) is PowerSource.GRID}

    def report_unused(self, row: Row, keys: Iterable[Key], reason: Words) -> None:
        """Warns of each of `keys` that is filled in, since for `reason` nothing can use it."""
        for key in keys:
            if key in row.values:
                self.findings.add(
                    problems.CELL_UNUSED, row.place(key), (row.sheet, key, reason), label=row.label(key), reason=reason
                )

    def admit(self, stage: Stage, place: Place) -> bool:
        """Lets the data at `place` in if `stage` is inside the boundary, and otherwise reports that it is left out."""
        if stage not in self.study.boundary:
            self.findings.add(problems.OUTSIDE_BOUNDARY, place, stage, stage=self.standard.stage_name(stage))
        return stage in self.study.boundary

    def need(self, key: NumberKey, because: Place) -> float:
        """A number from 基本信息 that the cell `because` needs. A blank one is reported, and gives NaN."""
        value = self.info.number(key)
        if value is None:
            place = self.info.place(key) if self.info.has_column(key) else because
            if not self.findings.has(problems.INFO_MISSING, key):
                self.findings.add(problems.INFO_MISSING, place, key, label=self.info.label(key), because=because)
            return math.nan
        return value

    def declared_in(self, unit: Unit | None, because: Place) -> float:
        """The declared unit, expressed in `unit`, which is None for a number typed without one.

        Between a count and a mass it goes by 产品净重 (net mass): 1 kg of a 250 g product is 4 pieces.
        """
        declared = self.study.declared
        if unit is None:
            return in_bare_units(declared)
        dimensions = (declared.unit.dimension, unit.dimension)
        if dimensions == (COUNT, MASS):
            return declared.to(PIECE) * self.need("net_mass", because) * KG.per(unit)
        if dimensions == (MASS, COUNT):
            return declared.to(KG) / self.need("net_mass", because) * PIECE.per(unit)
        if unit.dimension != declared.unit.dimension and UNREADABLE not in (unit, declared.unit):
            self.findings.add(problems.OUTPUT_UNIT, because, unit=unit.symbol, declared=declared.words)
        return declared.to(unit)

    def products(self, because: Place) -> float:
        """How many products make the declared unit, such as 4 for 1 kg of a 250 g product.

        Use parameters and freight masses are for one product, and are multiplied by this.
        """
        dimension = self.study.declared.unit.dimension
        counted = dimension == COUNT or (dimension == MASS and "net_mass" in self.info)
        return self.declared_in(PIECE, because) if counted else 1.0
