"""An activity: what one row of a table stands for, interpreted once by the calculation for every later step."""

from collections.abc import Callable
from dataclasses import dataclass, field
from enum import Enum, auto
from functools import cached_property
from typing import TYPE_CHECKING

from cfp_xl.model.inventory.components import Component, PartClass, PartName
from cfp_xl.model.inventory.supply import Offer
from cfp_xl.model.terms import Answer, DataType, Kind, PowerSource, Sourcing, Stage
from cfp_xl.model.units import COUNT, PACKS, Quantity, Unit
from cfp_xl.model.workbook.cells import Place
from cfp_xl.model.workbook.keys import Key
from cfp_xl.model.workbook.rows import Omission, Row
from cfp_xl.model.workbook.study import Form
from cfp_xl.model.workbook.tables import Column, Table

if TYPE_CHECKING:
    from cfp_xl.model.inventory.estimates import OpenRow, Weight

MEASURED_FUEL: tuple[Key, ...] = ("ncv", "carbon", "oxidation")


class Status(Enum):
    """How an activity enters the footprint, or why it does not."""

    COUNTED = auto()  # it has lines of its own
    MADE = auto()  # a process form makes it, and that form's rows have the lines
    ASSEMBLY = auto()  # the rows under it have the lines, but for its own transport
    FURTHER_LEG = auto()  # only the transport of the row that it continues
    WITHIN_PARENT = auto()  # a row above it is counted or dropped as a whole
    LISTED = auto()  # a part with no factor: only its mass and transport count (DB11/T 1860 annex D)
    NOT_FITTED = auto()  # no part of the product: it has an `omission`, or is such as a hole
    OUTPUT = auto()  # returned material or a by-product: no input and no credit, but a mass that leaves the works
    DROPPED = auto()  # a part marked 是否舍弃 (left out)
    CUT_OFF = auto()  # a row of the 取舍 (cut-off) table
    UNUSED = auto()  # outside the boundary, in a form that nothing draws on, or kept from counting by an error


class _Cells:
    """What an activity takes from its row, by the columns' keys, and what a blank stands for."""

    # What it is and where it comes from
    name = ""
    category: Kind | None = None  # its 类别 as stated, which `kind` may overrule
    code = ""
    part = ""
    serial = ""
    designators = ""
    process = ""
    supplier = ""
    sourcing: Sourcing | None = None  # its own 物料属性
    data_type: DataType | None = None
    source = ""
    remark = ""

    # Energy and transport
    power_source = PowerSource.GRID
    certificate = ""
    carrier = ""  # what a vehicle runs on
    mode = ""
    vehicle = ""
    distance: float | None = None  # km

    # Losses and recycling
    scrap = 0.0  # the extra share that is bought and lost
    recycled: float | None = None
    treatment = ""
    recovery: float | None = None
    quality = 1.0  # of the recycled material against the virgin one

    # Cut-off
    like = ""  # the 同类物料 (similar materials) with which it is judged
    estimate: float | None = None  # kgCO2e of what is left out, by the user
    substances = ""
    reason = ""


@dataclass(eq=False)
class Activity(_Cells):
    """Something bought, used, carried, released or left out. The use parameters and each market are one too.

    A further supplier or leg has the `source` and `data_type` of the row that it continues, unless it states its own;
    a further leg has that row's `supplier` too.
    """

    source_row: Row  # for the calculation and for scenarios alone, which the architecture test checks
    kind: Kind | None  # None only for a cut-off item whose kind nothing tells
    stage: Stage | None  # where it counts, or else where its table or cell puts it
    status: Status
    form: Form | None  # the process form that it stands in
    has_transport: bool
    omission: Omission | None

    # Its place in its list. An item has one activity for each of its rows, and the first of them stands for it.
    valid_share: float = 1.0  # of the days on which its parent is made
    parent: "Activity | None" = None  # the assembly above it
    children: "list[Activity]" = field(default_factory=list, repr=False)  # the items under it
    fellows: "list[Activity]" = field(default_factory=list, repr=False)  # its item's suppliers and legs, and itself
    origin: "Activity | None" = None  # of a further leg: the activity whose goods it carries on
    recognise: Callable[[], Component] | None = None  # of goods, among their neighbours
    is_packaging: bool = False

    # Worked out as the calculation reaches it
    makers: tuple[tuple[Form, Row], ...] = ()  # the process forms that make it, each with that output
    answers: tuple[Offer, ...] = ()  # its own suppliers', usable or not
    share: float | None = None  # its part of a whole: among suppliers, or else among treatments, routes or markets
    co_suppliers: "tuple[Activity, ...]" = field(default=(), repr=False)  # all that share its item, itself included
    # For the declared unit, after `share` and allocation. Scrap is included wherever it is counted.
    amount: Quantity | None = None
    mass: float | None = None  # kg
    mass_is_estimated: bool = False  # from its package or size
    weight: "Weight | None" = None  # its estimated mass; NaN while it is open
    open_row: "OpenRow | None" = None  # what is still asked of it

    def __post_init__(self) -> None:
        values = self.source_row.values
        for key in values.keys() & vars(_Cells).keys():
            setattr(self, key, values[key])

    @cached_property
    def component(self) -> Component | None:
        """What goods are recognised as. That is slow, and most rows with a factor of their own never need it."""
        return self.recognise() if self.recognise else None

    @property
    def fuel_measured(self) -> bool:
        return all(key in self.source_row for key in MEASURED_FUEL)

    @property
    def wears_out(self) -> bool:
        """Whether its amount follows from the product's life."""
        return "item_life" in self.source_row

    @property
    def hazardous(self) -> bool | None:
        return {Answer.YES: True, Answer.NO: False, None: None}[self.source_row.get("hazardous", Answer)]

    @property
    def table(self) -> Table:
        return self.source_row.table

    @property
    def form_stage(self) -> Stage | None:
        return self.form.stage if self.form else None

    @property
    def portion(self) -> float:
        return 1.0 if self.share is None else self.share

    @property
    def is_assembly(self) -> bool:
        return bool(self.children) and any(child.is_a_part for child in self.children)

    @cached_property
    def is_a_part(self) -> bool:
        """Whether it goes into the item above it, as an alternate, an output or a drawing does not."""
        row = self.source_row
        if self.omission not in (None, Omission.EXPIRED) or row.number("amount") == 0:
            return False
        has_factor = ("factor_value" in row or "factor_name" in row) and "part_class" not in row
        return self.is_assembly or has_factor or not self.component or self.component.part_class is not PartClass.NONE

    @property
    def is_processing(self) -> bool:
        """Whether it stands only for a subcontractor's work on the materials under it, which count themselves."""
        return self.sourcing is Sourcing.SUBCONTRACTED and self.is_assembly

    @property
    def formed_by(self) -> Sourcing:
        """Who gives it its shape: the works (`MADE`), a subcontractor, or its supplier (`BOUGHT`).

        Pellets or sheet are shaped by whoever makes the item above them. A part that is counted comes shaped.
        """
        if self.sourcing and (self.sourcing is Sourcing.MADE or self.is_processing):
            return self.sourcing
        unit = self.source_row.get("unit", Unit)
        is_counted = unit is not None and unit.dimension in (COUNT, *PACKS)
        passes_on = self.sourcing is Sourcing.PHANTOM or not is_counted
        return self.parent.formed_by if self.parent and passes_on else Sourcing.BOUGHT

    @property
    def mass_below(self) -> float | None:
        """The kg of its parts, without their scrap, once they are measured. None where one of them has no mass."""
        total = 0.0
        for part in (fellow for child in self.children for fellow in child.fellows):
            if part.status in (Status.COUNTED, Status.MADE, Status.ASSEMBLY, Status.LISTED):
                mass = part.mass_below if part.is_assembly and part.mass is None else part.mass
                if mass is None:
                    return None
                total += mass / (1 + part.scrap) if part.mass is not None else mass
        return total

    @property
    def amount_source(self) -> str:
        """A bill is the source of its amounts, but not of a factor that was typed for one of them."""
        return self.source or self.source_row.exported_in

    def place(self, *keys: Key) -> Place:
        """The cell of the first of `keys` that its table has, or else that of its name."""
        return self.source_row.place(*keys)

    @property
    def part_name(self) -> PartName:
        return PartName(self.code, self.name, self.source_row.text("spec"), self.source_row.text("package"))

    def column(self, key: Key) -> Column:
        return self.source_row.column(key)


@dataclass(frozen=True, slots=True)
class Part:
    """An item of a parts list, once however many suppliers it has. DB11/T 1860 annex D."""

    activity: Activity  # of its first supplier
    count: float | None  # in the declared unit
    mass: float | None  # kg in the declared unit, without scrap; the sum of its parts' where it states none
    depth: int  # 0 unless its mass is within that of a part above
    dropped: bool  # False under a dropped part, with which it has gone already
