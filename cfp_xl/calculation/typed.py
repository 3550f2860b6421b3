"""The numbers that the user typed, each with the words that name it. Doubts are about these."""

from collections.abc import Iterable, Iterator
from functools import cache, cached_property
from typing import NamedTuple

from cfp_xl.calculation.amounts.allocation import products_of
from cfp_xl.calculation.amounts.measuring import has_months
from cfp_xl.model.inventory.activity import Activity
from cfp_xl.model.names import name_key
from cfp_xl.model.results.doubts import Confirmation
from cfp_xl.model.terms import Answer
from cfp_xl.model.text import Text, Words, figure, join, percent
from cfp_xl.model.units import FactorUnit, Quantity, Unit, find_unit
from cfp_xl.model.workbook.cells import Place
from cfp_xl.model.workbook.keys import Key
from cfp_xl.model.workbook.rows import Row
from cfp_xl.model.workbook.study import Study
from cfp_xl.model.workbook.tables import PERCENTAGES, Column, Role, Table, Type

_NAMING: tuple[Key, ...] = ("name", "part", "process", "supplier", "treatment", "region", "mode")
_NUMBERS = (float, Quantity)
_SUBJECT = Text("{row}：{label}", "{row}: {label}")


def _row_name(row: Row) -> Words:
    if row.table.role in (Role.INFO, Role.USE):
        return row.table.title
    names = [row.values[key] for key in _NAMING if row.values.get(key)]
    return join((row.table.title, *names[:3]), " ")


class Typed(NamedTuple):
    """A number as the user typed it, in the unit of its column or row. Percentages are fractions."""

    row: Row
    key: Key
    typed: float | Quantity
    place: Place

    @property
    def column(self) -> Column:
        return self.row.column(self.key)

    @property
    def value(self) -> float:
        return self.typed.value if isinstance(self.typed, Quantity) else self.typed

    @property
    def subject(self) -> Text:
        return _SUBJECT(row=_row_name(self.row), label=self.column.label)

    @property
    def means(self) -> str:
        """The words for how its row's goods travel."""
        return f"{self.row.text('mode')} {self.row.text('vehicle')}"

    @property
    def words(self) -> Words:
        return self.shown(self.value)

    def shown(self, value: float) -> Words:
        """`value` as this cell would show it, with its unit."""
        column, typed = self.column, self.typed
        if column.type in PERCENTAGES:
            return percent(value)
        known = find_unit(column.unit) if column.unit else None
        unit: Words = known.symbol if known else column.unit or ""
        if isinstance(typed, Quantity):
            unit = typed.unit.symbol
        elif column.type is Type.AMOUNT and (of_row := self.row.get("unit", Unit)):
            unit = of_row.symbol
        elif column.type is Type.FACTOR and (per := self.row.get("factor_unit", FactorUnit)):
            emitted = {1e3: "t", 1e-3: "g", 1e-6: "mg"}.get(per.kilograms, "kg")
            unit = join((f"{emitted}{per.gas or 'CO2e'}", per.per.symbol), "/")
        return join((figure(value), unit), " ")


def _typed(row: Row | None, keys: Iterable[Key]) -> list[Typed]:
    if row is None:
        return []
    return [Typed(row, key, one, row.place(key)) for key in keys if isinstance(one := row.values.get(key), _NUMBERS)]


@cache
def _ranged(table: Table) -> list[Key]:
    return [column.key for column in (*table.by_key.values(), *table.fields) if column.believable]


class TypedCells:
    def __init__(self, study: Study) -> None:
        self._study = study
        self._rows = [study.info, *([study.use] if study.use else []), *study.all_rows()]

    def __len__(self) -> int:
        """The number of rows that can hold typed numbers."""
        return len(self._rows)

    @cached_property
    def _by_place(self) -> dict[Place, Typed]:
        """Each typed number by its cell. One that further rows take from above belongs to the first."""
        return {one.place: one for row in reversed(self._rows) for one in _typed(row, row.values)}

    def __iter__(self) -> Iterator[Typed]:
        return iter(self._by_place.values())

    def at(self, place: Place | None) -> Typed | None:
        return self._by_place.get(place) if place else None

    def field(self, *keys: Key) -> list[Typed]:
        """The numbers typed for `keys` in the basic information and the use parameters."""
        return [*_typed(self._study.info, keys), *_typed(self._study.use, keys)]

    def of(self, activity: Activity, *keys: Key) -> list[Typed]:
        return _typed(activity.source_row, keys)

    def ranged(self) -> Iterator[Typed]:
        """The typed numbers whose column declares a believable range."""
        for row in self._rows:
            if row.table.role is not Role.SCENARIOS:
                yield from _typed(row, filter(row.values.__contains__, _ranged(row.table)))

    def divisors(self, activity: Activity) -> list[Typed]:
        """The outputs over which an activity's amount is spread."""
        row = activity.source_row
        if "allocation" in row:
            return [one for other in products_of(row, self._study) for one in _typed(other, ["output"])]
        if activity.form:
            return _typed(activity.form.outputs[0], ["amount"])
        return self.field("output") if "basis" in row or has_months(row) else []

    def own_outputs(self) -> list[Typed]:
        """This product's 产量 (output) in each allocation group that a row outside the process forms names."""
        study, model = self._study, name_key(self._study.info.text("model"))
        named = {name_key(row.text("allocation")) for row in study.rows(*study.tables) if "allocation" in row}
        rows = (row for row in study.rows(Role.ALLOCATION) if name_key(row.text("group")) in named)
        ours = (row for row in rows if row.get("ours", Answer) is Answer.YES or name_key(row.name) == model != "")
        return [one for row in ours for one in _typed(row, ["output"])]

    def row_name(self, place: Place) -> Words:
        """What the row at `place` is called, or else its sheet."""
        here = place.file, place.sheet, place.row
        return next((_row_name(row) for row in self._rows if (row.file, row.sheet, row.index) == here), place.sheet)

    def confirmations(self) -> list[Confirmation]:
        return [
            Confirmation(
                row.text("subject"), row.text("confirmed"), row.text("reason"), row.text("author"), row.place("subject")
            )
            for row in self._study.rows(Role.CONFIRMATIONS)
        ]
