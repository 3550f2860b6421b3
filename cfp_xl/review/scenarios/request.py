"""One row of the scenario table, and its new value as the column that it changes would read it."""

import re
from dataclasses import replace
from typing import Any

from cfp_xl.locale import scenarios as words
from cfp_xl.locale.findings import reading as problems
from cfp_xl.model.findings import Findings, Severity
from cfp_xl.model.names import name_key, plain
from cfp_xl.model.terms import Stage
from cfp_xl.model.text import Text, percent
from cfp_xl.model.units import find_factor_unit, find_unit
from cfp_xl.model.workbook.cells import Cell, Place
from cfp_xl.model.workbook.keys import Key
from cfp_xl.model.workbook.rows import Row
from cfp_xl.model.workbook.tables import PERCENTAGES, Column, Type
from cfp_xl.reading.tables.labels import Label
from cfp_xl.reading.tables.numbers import number_in, parse_number
from cfp_xl.reading.tables.values import Parser

_MORE = re.compile(r"(?:增加|提高|上升|延长|增|加)(.+%)|(.+%)(?:more|higher|longer)")
_LESS = re.compile(r"(?:减少|降低|下降|缩短|减|降)(.+%)|(.+%)(?:less|lower|shorter)")
_TIMES = re.compile(r"[×x*](.+)")


class Unworkable(Exception):
    """This scenario cannot be computed."""

    def __init__(self, place: Place, reason: Text) -> None:
        super().__init__(place, reason)
        self.place, self.reason = place, reason


def _times(cell: Cell) -> float | None:
    """The multiplier that a cell asks for, such as 0.9 for 减少10%, 10% less or ×0.9, or else None.

    A signed percentage will not do, since Excel drops the + of +10%.
    """
    text = name_key(str(cell.value))
    for pattern, start, sign in ((_MORE, 1, 1), (_LESS, 1, -1), (_TIMES, 0, 1)):
        found = pattern.fullmatch(text)
        number = parse_number(found[found.lastindex or 0]) if found else None
        if number and not number.unit and number.value >= 0:
            return start + sign * number.value
    return None


class Absent(Unworkable):
    """The workbook has nothing of the name that a scenario gives."""


class Request:
    def __init__(self, row: Row) -> None:
        self.row, self.target, self.stage = row, row.name, row.get("stage", Stage)
        self.heading = row.text("column")  # of the column to change
        cell, in_header = row.values.get("value", (None, ""))
        faulty = [key for key in ("name", "column", "unit", "stage") if key in row.faulty]
        if faulty or (cell and cell.fault):
            key = faulty[0] if faulty else "value"
            raise self.refusal(key, words.UNREADABLE(label=row.label(key)))
        if not (self.target or self.heading):
            raise self.refusal("name", words.TARGET_BLANK)
        if cell is None:
            raise self.refusal("value", words.VALUE_BLANK)
        self.cell, self.number, self.unit = cell, number_in(cell), plain(row.text("unit")) or in_header
        self.times = _times(cell)  # where the new value is a proportion of the old

    def refusal(self, key: Key, reason: Text) -> Unworkable:
        return Unworkable(self.row.place(key), reason)

    @property
    def is_figure(self) -> bool:
        number = self.number
        return self.times is not None or bool(number and (not number.unit or find_factor_unit(number.unit)))

    def written_unit(self, in_heading: str = "") -> str:
        """The new value's unit: after the figure, in the unit column or after the column's name. These must agree."""
        first, *others = [unit for unit in (self.number and self.number.unit, self.unit, in_heading) if unit] or [""]
        for other in others:
            units = find_unit(first), find_unit(other)
            if name_key(other) != name_key(first) and not (units[0] and units[1] and units[0].same(units[1])):
                raise self.refusal("unit", problems.UNITS_DISAGREE.message(first=first, second=other))
        return first

    def read(self, column: Column, in_heading: str = "") -> Any:
        """Parses the new value as `column` would, and raises Unworkable where it cannot.

        It is stricter than the reader, since a lone cell has no neighbours to tell what an ambiguous number means.
        """
        cell, number, unit = self.cell, self.number, self.written_unit(in_heading)
        if number and column.type in PERCENTAGES and not number.percent:
            if self.unit == "%":
                cell = Cell(number.value / 100, "0%")
            elif 0 < number.value <= 1:
                reason = words.FRACTION_OR_PERCENT(value=number.value, percent=percent(number.value))
                raise self.refusal("value", reason)
        elif number and column.type not in (*PERCENTAGES, Type.TEXT) and (number.percent or unit == "%"):
            raise self.refusal("value", words.PERCENT_FOR_FIGURE(label=column.label))
        # A mass may have been entered in grams, so a bare one is not taken for kilograms.
        if number and not unit and column.type is Type.NUMBER and (column.needs_unit or column.unit in ("kg", "t")):
            raise self.refusal("unit", words.UNIT_NEEDED(unit=column.unit))
        if unit and column.type is Type.QUANTITY and not find_unit(unit):
            raise self.refusal("unit", problems.UNIT_UNKNOWN.message(text=unit, hint=problems.unit_hint(unit)))
        findings = Findings()
        probe = Row(self.row.table, self.row.sheet, self.row.index, {}, elsewhere={column.key: self.row.place("value")})
        Parser(findings).read(probe, Label(replace(column, matters=True), unit, 0), cell)
        for finding in findings:
            if finding.severity is not Severity.NOTE:
                raise self.refusal("value", finding.message)
        return probe.values[column.key]
