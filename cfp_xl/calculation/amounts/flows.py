"""A row's amount on its way to the functional unit, with each step that scales it."""

import math
from dataclasses import dataclass

from cfp_xl.calculation.amounts.kinds import is_water
from cfp_xl.locale import working
from cfp_xl.model.inventory.activity import Activity, Status
from cfp_xl.model.inventory.estimates import Estimated
from cfp_xl.model.terms import Kind
from cfp_xl.model.text import Words
from cfp_xl.model.units import COUNT, KG, LITRE, MASS, PACKS, UNREADABLE, VOLUME, Quantity, Unit
from cfp_xl.model.workbook.cells import Place
from cfp_xl.model.workbook.rows import Row


@dataclass
class Flow:
    """An activity's amount while it is being scaled. Each step is added to `working`."""

    activity: Activity
    kind: Kind
    name: str
    amount: float
    unit: Unit
    place: Place
    working: tuple[Words, ...]
    process: Words
    derived: bool  # its first figure is worked out, not typed
    mass: float | None = None  # kg, where the row states it beside an amount of another kind
    by_count: float = 1.0
    per_product: bool = False  # already for the declared unit, whatever its form's output or its parent
    per_part: bool = False  # already for one unit of a drawn form's output
    status: Status = Status.COUNTED
    recorded_only: bool = False  # it gives its activity an amount and a mass, but no line
    item: Words = ""  # the data item of its lines, where that is not its name
    estimate: Estimated | None = None

    @staticmethod
    def of(activity: Activity, amount: float, unit: Unit, place: Place, derivation: Words = "") -> "Flow":
        kind, start = activity.kind or Kind.OTHER, derivation or Quantity(amount, unit).words
        return Flow(activity, kind, activity.name, amount, unit, place, (start,), activity.process, bool(derivation))

    def copy(self) -> "Flow":
        return Flow(*vars(self).values())  # several times as quick as `dataclasses.replace`

    @property
    def row(self) -> Row:
        return self.activity.source_row

    @property
    def is_divided(self) -> bool:
        """Whether it has been brought to one product or one part, so that a form's output must not divide it again."""
        return self.per_product or self.per_part

    def scaled(self, times: float, step: Words, by_count: float = 1.0) -> "Flow":
        """`by_count` is what the new amount would be multiplied by if this step allocated by count."""
        if times == 1 and by_count == 1:
            return self
        flow = self.converted(self.unit, times, step)
        flow.mass, flow.by_count = self.mass and self.mass * times, self.by_count * by_count
        return flow

    def converted(self, unit: Unit, times: float, step: Words) -> "Flow":
        """The flow in another `unit`, of which there are `times` for each of the present one. Its mass stays."""
        flow = self.copy()
        flow.amount, flow.unit, flow.working = self.amount * times, unit, (*self.working, step)
        return flow

    def _kilograms_in(self, unit: Unit) -> tuple[float, Words] | None:
        """The mass of one `unit` of this thing, and where that is known from."""
        if unit.dimension == MASS:
            return unit.size, ""
        piece, density = self.row.number("piece_mass"), self.row.number("density")
        if piece is not None and (unit.dimension == COUNT or unit.dimension in PACKS):
            return piece * unit.size, working.BY_PIECE_MASS(mass=piece)
        if unit.dimension != VOLUME:
            return None
        if density is not None:
            return density * unit.per(LITRE), working.BY_DENSITY(density=density)
        watery = self.kind in (Kind.WATER, Kind.WASTE_WATER) or is_water(self.name)
        return (unit.per(LITRE), working.AS_WATER) if watery else None

    @property
    def kilograms(self) -> float | None:
        """Its mass, where the row tells it."""
        if self.unit.dimension == MASS:
            return self.amount * self.unit.size
        if self.mass is not None:
            return self.mass
        each = self._kilograms_in(self.unit)
        return self.amount * each[0] if each else None

    def in_unit(self, unit: Unit) -> "Flow | None":
        """The same flow in `unit`. None where that needs a piece's mass or a density that the row does not give."""
        if unit.dimension == self.unit.dimension or math.isnan(unit.size * self.unit.size):
            times = self.unit.per(unit)
            return self if times == 1 else self.converted(unit, times, working.IN_UNIT(times=times, unit=unit.symbol))
        if self.mass is not None and unit.dimension == MASS:
            weighed = self.converted(KG, 1.0, working.BY_ROW_MASS(mass=self.mass))
            weighed.amount = self.mass
            return weighed.in_unit(unit)
        own, other = self._kilograms_in(self.unit), self._kilograms_in(unit)
        if own is None or other is None or other[0] == 0 or MASS not in (unit.dimension, self.unit.dimension):
            return None
        times = own[0] / other[0]
        return self.converted(unit, times, working.THROUGH(times=times, unit=unit.symbol, link=own[1] or other[1]))


def has_own_factor(row: Row) -> bool:
    return "factor_value" in row or "factor_name" in row


def unit_of(output: Row) -> Unit:
    return output.get("unit", Unit) or UNREADABLE


def in_bare_units(quantity: Quantity) -> float:
    """The number that it would be if typed with no unit: a count in pieces, and anything else in its own unit."""
    return quantity.value * (quantity.unit.size if quantity.unit.dimension == COUNT else 1)
