"""A cell becomes a value of its column's type, or a finding."""

import math
import re
from collections.abc import Callable
from typing import Final, NamedTuple

from cfp_xl.locale.findings import reading as problems
from cfp_xl.locale.findings import shown
from cfp_xl.locale.findings.doubts import SCRAP_AS_FRACTION
from cfp_xl.model.findings import Findings, Problem
from cfp_xl.model.names import name_key, plain
from cfp_xl.model.terms import Grade, ProductMass, Term
from cfp_xl.model.text import Words, figure, join, say
from cfp_xl.model.units import (
    COUNT,
    MASS,
    TIME,
    UNREADABLE,
    FactorUnit,
    Quantity,
    Unit,
    find_factor_unit,
    find_unit,
    split_ratio,
    times_in,
)
from cfp_xl.model.units import unit as known_unit
from cfp_xl.model.workbook.cells import NO_STORED_VALUE, Caveat, Cell, Place
from cfp_xl.model.workbook.keys import MONTH_KEYS, Key
from cfp_xl.model.workbook.rows import Row, Score
from cfp_xl.model.workbook.tables import PERCENTAGES, Column, Role, Type
from cfp_xl.reading.parts.levels import depth_of
from cfp_xl.reading.tables import dates
from cfp_xl.reading.tables.labels import Label
from cfp_xl.reading.tables.numbers import Comma, Number, number_in
from cfp_xl.standards.tables.shared import MEASURABLE_INDICATORS

# What a faulty cell holds from then on. Text, words and dates hold nothing.
_STAND_INS: dict[Type, object] = {
    **dict.fromkeys((Type.NUMBER, Type.AMOUNT, Type.QUANTITY, Type.FACTOR, Type.LEVEL, Type.YEAR), math.nan),
    **dict.fromkeys(PERCENTAGES, math.nan),
    Type.UNIT: UNREADABLE,
    Type.FACTOR_UNIT: FactorUnit(math.nan, None, True, UNREADABLE),
    Type.DECLARED: Quantity(math.nan, UNREADABLE),
}
# The types that a cell settles alone: how each is found, and else the fault and what it offers.
_FINDERS: dict[Type, tuple[Callable[[Cell], object], Problem, Words]] = {
    Type.FACTOR_UNIT: (lambda cell: find_factor_unit(str(cell.value)), problems.WORD_UNKNOWN, problems.FACTOR_UNITS),
    Type.LEVEL: (lambda cell: _level_in(cell), problems.WORD_UNKNOWN, problems.LEVELS),
    Type.YEAR: (dates.year_in, problems.NOT_A_NUMBER, ""),
    Type.DATE: (dates.date_in, problems.REMARK_UNREADABLE, ""),
    Type.PERIOD: (lambda cell: dates.parse_period(dates.as_text(cell)), problems.REMARK_UNREADABLE, ""),
}
_NEVER_FINE = frozenset(("output", "distance", "load_count", "base", "capacity", "enthalpy", *MONTH_KEYS))  # to 0.001
_NOT_APPLICABLE = frozenset(map(name_key, ("不适用", "未评价", "Not applicable", "Not assessed", "N/A")))
_CAVEATS = {
    Caveat.PARTLY_STRUCK: shown.PARTLY_STRUCK,
    Caveat.UNCHECKED_FORMULA: shown.FORMULA_UNCHECKED,
    Caveat.DECIMAL_COMMA: shown.COMMA_AS_DECIMAL,
}
# Beyond this, Excel has already replaced a typed code's last digits with zeros.
_EXACT_DIGITS = 1e15
# Holds the text of a unit such as kWh/台 or kWh/年 in `Row.values`, whose "unit" is then the upper half alone.
RATIO: Final = "ratio"


class Written(NamedTuple):
    """An amount or factor whose unit is settled once its whole row is read."""

    number: Number
    in_header: str

    @property
    def value(self) -> float:
        return self.number.value


class _Fault(Exception):
    def __init__(self, problem: Problem, cause: object = None, **values: object) -> None:
        self.problem, self.cause, self.values = problem, cause, values


def amount_ratio(text: str) -> Unit | None:
    """The unit of the amount itself, where `text` says what it is for: so many pieces, or a time."""
    ratio = split_ratio(text)
    return ratio[0] if ratio and ratio[1].dimension in (COUNT, TIME) else None


def has_multiple(unit: Unit) -> bool:
    return say(unit.symbol, "zh").startswith(("百", "千", "万", "亿", "kpcs", "KK"))


def spoil(row: Row, key: Key, kind: Type) -> None:
    row.faulty.add(key)
    row.values.pop(key, None)
    if kind in _STAND_INS:
        row.values[key] = _STAND_INS[kind]


def _level_in(cell: Cell) -> float | None:
    return None if (level := depth_of(dates.as_text(cell))) is None else float(level)


def _with_denominator(column: Column, written: str) -> tuple[Unit | None, float]:
    """A figure's unit, and the factor that brings it from what it is for to the column's own period or to one piece."""
    if ratio := split_ratio(written):
        top, per = ratio
        if column.period and per.dimension == TIME:
            return top, times_in(known_unit(column.period), per)
        # `质量(g/件)` could be a row's mass or a piece's, but `质量(g/台)` is the row's.
        for_one = column.key == "piece_mass" or written.endswith("台")
        if top.dimension == MASS and per.dimension == COUNT and for_one:
            return top, 1 / per.size
    return find_unit(written), 1


class Parser:
    """Reads the cells of one workbook."""

    def __init__(self, findings: Findings, has_formats: bool = True) -> None:
        self._findings = findings
        self._has_formats = has_formats
        self._marks: dict[Comma, Place] = {}  # the first number that shows each use of commas and points
        self._unsure: list[tuple[Place, Column, Cell, Number]] = []  # such as `1,500` and `1.500`
        self._format_units: dict[tuple[str, Key], str] = {}  # the first in each column that takes bare numbers
        self._readers: dict[Type, Callable[[Row, Label, Cell], object]] = {
            **dict.fromkeys((Type.TEXT, Type.CODE), self._text),
            **dict.fromkeys((Type.AMOUNT, Type.FACTOR), self._written),
            **dict.fromkeys(PERCENTAGES, self._percentage),
            **dict.fromkeys(_FINDERS, self._found),
            Type.NUMBER: self._measure,
            Type.QUANTITY: self._quantity,
            Type.DECLARED: self._declared,
            Type.UNIT: self._unit,
            Type.TERM: self._term,
            Type.SCORE: self._score,
        }

    def read(self, row: Row, label: Label, cell: Cell) -> None:
        column = label.column
        if (reader := self._readers.get(column.type)) is None:  # RAW
            row.values[column.key] = (cell, label.unit)
            return
        if cell.caveat and column.matters:
            place, text = row.place(column.key), problems.quote(cell.value)
            self._findings.add(_CAVEATS[cell.caveat], place, (row.sheet, column.key), label=column.label, text=text)
        try:
            if cell.fault:
                raise _Fault(problems.NO_STORED_VALUE if cell.fault == NO_STORED_VALUE else problems.ERROR_VALUE)
            row.values[column.key] = reader(row, label, cell)
        except _Fault as fault:
            values = {"label": column.label, "text": problems.quote(cell.value), "such_as": problems.such_as(column)}
            place = row.place(column.key)
            if column.matters:
                self._findings.add(fault.problem, place, fault.cause, **values | fault.values)
                spoil(row, column.key, column.type)
            else:
                self._findings.add(problems.REMARK_UNREADABLE, place, **values)
                row.faulty.add(column.key)

    def finish(self) -> None:
        """Whether `1,500` is fifteen hundred or one and a half, only the workbook's other numbers can tell."""
        decimal = self._marks.get(Comma.DECIMAL)
        for place, column, cell, number in self._unsure:
            text = problems.quote(cell.value)
            is_thousands = Comma.THOUSANDS in self._marks or column.key in _NEVER_FINE or number.value % 100 == 0
            if number.comma is Comma.DECIMAL_OR_THOUSANDS_POINT:
                if decimal:
                    self._findings.add(shown.POINT_AMBIGUOUS, place, place.sheet, text=text, other=decimal)
            elif decimal:
                self._findings.add(problems.COMMA_AMBIGUOUS, place, text=cell.value, other=decimal)
            # A factor is often pasted from a European source, whatever the rest of the workbook does.
            elif column.type is Type.FACTOR or not is_thousands:
                self._findings.add(shown.COMMA_AS_THOUSANDS, place, text=text, value=number.value)
        if not self._has_formats:
            self._findings.add(shown.STYLES_LOST)

    def _found(self, row: Row, label: Label, cell: Cell) -> object:
        find, problem, options = _FINDERS[label.column.type]
        if (found := find(cell)) is None:
            raise _Fault(problem, (label.column.key, cell.value), options=options)
        return found

    def _text(self, row: Row, label: Label, cell: Cell) -> str:
        value = cell.value
        if isinstance(value, str):
            full_width_code = label.column.type is Type.CODE and plain(value).isascii()
            return " ".join((plain(value) if full_width_code else value).split())
        if isinstance(value, int | float) and label.column.type is Type.CODE:
            if abs(value) >= _EXACT_DIGITS:
                raise _Fault(problems.CODE_ROUNDED)
            if re.fullmatch("0+", cell.number_format):
                return dates.as_text(cell).zfill(len(cell.number_format))
        return dates.as_text(cell)

    def _number(self, row: Row, label: Label, cell: Cell) -> Number:
        number = number_in(cell)
        if number is None:
            raise _Fault(problems.NOT_A_NUMBER)
        if number.format_text or number.scale != 1:
            number = self._as_formatted(row, label, cell, number)
        if number.unit and not (find_factor_unit if label.column.type is Type.FACTOR else find_unit)(number.unit):
            raise _Fault(problems.NOT_A_NUMBER)
        if number.raised:
            values = {"label": label.column.label, "text": problems.quote(cell.value), "value": number.value}
            self._findings.add(shown.RAISED_MARK, row.place(label.column.key), **values)
        if number.comma is not Comma.NONE:
            self._marks.setdefault(number.comma, place := row.place(label.column.key))
            if number.comma in (Comma.THOUSANDS_OR_DECIMAL, Comma.DECIMAL_OR_THOUSANDS_POINT):
                self._unsure.append((place, label.column, cell, number))
        return number

    def _as_formatted(self, row: Row, label: Label, cell: Cell, number: Number) -> Number:
        """Without a unit from the number format that the column has no use for. Says what the format changes."""
        column, place, text = label.column, row.place(label.column.key), number.format_text
        cause = row.sheet, column.key, cell.number_format
        own, usual = find_unit(number.unit), find_unit(label.unit or column.unit or "")
        if column.type is Type.FACTOR:
            applies = harmless = find_factor_unit(text) is not None
        elif column.type is Type.NUMBER and column.unit is None:
            # Only the ratios of these numbers count, so one unit throughout does no harm.
            applies, harmless = False, self._format_units.setdefault((row.sheet, column.key), text) == text
        else:
            applies = harmless = own is not None and column.type not in PERCENTAGES
        if text and not harmless:
            values = {"label": column.label, "text": text, "value": number.value}
            self._findings.add(shown.FORMAT_TEXT_IGNORED, place, cause, **values)
        if number.scale != 1 or (applies and own and usual and not own.same(usual)):
            as_shown = f"{figure(number.value)} {number.unit}".strip()
            values = {"label": column.label, "written": f"{cell.value} [{cell.number_format}]", "value": as_shown}
            self._findings.add(shown.READ_AS, place, cause, **values)
        return number if applies else number._replace(unit="")

    def _plain_number(self, row: Row, label: Label, cell: Cell) -> Number:
        number = self._number(row, label, cell)
        if number.percent or label.unit in ("%", "‰"):
            raise _Fault(problems.NOT_A_NUMBER)
        if number.multiple and not number.unit and (unit := find_unit(label.unit)) and has_multiple(unit):
            raise _Fault(problems.UNITS_DISAGREE, first=number.multiple, second=unit.symbol)
        return number

    def _written(self, row: Row, label: Label, cell: Cell) -> Written:
        mass = ProductMass.find(cell.value) if isinstance(cell.value, str) else None
        if mass and label.column.key == "amount" and row.table.role is Role.ACTIVITIES:
            row.values["mass_of"] = mass
            return Written(Number(1.0), label.unit)  # one of that mass, until `masses` knows what it is
        return Written(self._plain_number(row, label, cell), label.unit)

    def _measure(self, row: Row, label: Label, cell: Cell) -> float:
        column = label.column
        if column.unit is None:
            number = self._number(row, label, cell)
            if number.unit:
                raise _Fault(problems.NOT_A_NUMBER)
            return number.value / 100 if label.unit == "%" and not number.percent else number.value
        number = self._plain_number(row, label, cell)
        wanted, written = known_unit(column.unit), number.unit or label.unit
        cause = None if number.unit or not row.columns else (row.sheet, column.key, written)
        if not written:
            if column.needs_unit:
                raise _Fault(problems.UNIT_MISSING, unit=column.unit)
            row.bare.add(column.key)
            return number.value
        found, times = _with_denominator(column, written)
        if found is None:
            raise _Fault(problems.UNIT_UNKNOWN, text=problems.quote(written), hint=problems.unit_hint(written))
        if found.dimension != wanted.dimension:
            raise _Fault(problems.UNIT_WRONG_KIND, cause, unit=written, wanted=wanted.symbol)
        value = number.value * found.per(wanted) * times
        if column.period and times != 1:
            unit = join((wanted.symbol, known_unit(column.period).symbol), "/")
            values = {"label": column.label, "written": written, "value": join((figure(value), unit), " ")}
            self._findings.add(shown.READ_AS, row.place(column.key), **values)
        return value

    def _quantity(self, row: Row, label: Label, cell: Cell) -> Quantity | float:
        number = self._plain_number(row, label, cell)
        found = find_unit(number.unit or label.unit)
        return Quantity(number.value, found) if found else number.value

    def _declared(self, row: Row, label: Label, cell: Cell) -> Quantity:
        if (stated := number_in(cell)) and stated.format_text and (found := find_unit(stated.unit)):
            return Quantity(stated.value, found)
        text = re.sub("^[一每]", "1", plain(dates.as_text(cell))) + label.unit
        number = number_in(Cell(text)) or Number(1.0, unit=text)
        # The unit may run on into a description: 1台喷墨打印机, 1 kg of pellets.
        for end in range(min(len(number.unit), 12), 0, -1):
            runs_on = re.match("[A-Za-z0-9]{2}", number.unit[end - 1 : end + 1])
            if not runs_on and (found := find_unit(number.unit[:end])):
                return Quantity(number.value, found)
        raise _Fault(problems.WORD_UNKNOWN, options=problems.DECLARED_UNITS)

    def _unit(self, row: Row, label: Label, cell: Cell) -> Unit:
        text = str(cell.value)
        if found := amount_ratio(text):
            row.values[RATIO] = text
            return found
        if found := find_unit(text):
            return found
        raise _Fault(problems.UNIT_UNKNOWN, name_key(text), hint=problems.unit_hint(text))

    def _term(self, row: Row, label: Label, cell: Cell) -> Term | str:
        terms, text = label.column.terms, dates.as_text(cell)
        if (found := type(terms[0]).find(text)) and found in terms:
            return found
        if label.column.key == "category":  # A company's own categories are common, and the name settles the kind.
            return text
        offered = join(label.column.options or [term.label for term in terms])
        raise _Fault(problems.WORD_UNKNOWN, (label.column.key, name_key(text)), options=offered)

    def _percentage(self, row: Row, label: Label, cell: Cell) -> float:
        number, column = self._number(row, label, cell), label.column
        if number.unit or label.unit not in ("", "%", "‰"):
            raise _Fault(problems.UNIT_WRONG_KIND, unit=number.unit or label.unit, wanted="%")
        if label.unit == "‰" and not number.percent:
            return number.value / 1000
        if number.percent or (column.type is Type.RATE and number.value <= 1):
            return number.value
        lost_format = not self._has_formats and not isinstance(cell.value, str)
        if lost_format and column.type is Type.PERCENT and 0 < number.value <= 1:
            raise _Fault(problems.PERCENT_AMBIGUOUS)
        if column.key == "scrap" and label.unit != "%" and 0 < number.value < 1:
            values = {"value": number.value, "percent": number.value * 100, "times_rows": number.value}
            self._findings.add(SCRAP_AS_FRACTION, row.place("scrap"), row.sheet, **values)
        row.bare.add(column.key)
        return number.value / 100

    def _score(self, row: Row, label: Label, cell: Cell) -> Score:
        text = name_key(str(cell.value))
        if text in _NOT_APPLICABLE:
            return Score(0)
        if grade := Grade.find(text):
            return Score(list(Grade).index(grade) + 1)
        number = number_in(cell)
        if number and number.percent and label.column.key in MEASURABLE_INDICATORS:
            if 0 <= number.value <= (1 if label.column.key == "C" else 10):
                return Score(share=number.value)
        elif number and not number.percent and number.unit in ("", number.format_text) and number.value in range(6):
            return Score(int(number.value))
        raise _Fault(problems.WORD_UNKNOWN, options=problems.SCORES)
