"""A bill's line becomes a row of the table of raw materials, read by the same parser as a workbook's."""

import math
import re
from collections.abc import Iterator
from dataclasses import replace
from functools import cache

from cfp_xl.locale import bills as words
from cfp_xl.locale.findings import bills as problems
from cfp_xl.locale.findings import reading, shown
from cfp_xl.locale.findings.reading import quote
from cfp_xl.model.findings import Findings, Query
from cfp_xl.model.inventory.components import PartClass
from cfp_xl.model.names import name_key
from cfp_xl.model.terms import Answer, Sourcing
from cfp_xl.model.text import Text, Words
from cfp_xl.model.units import COUNT, MASS, PIECE, Unit, find_unit
from cfp_xl.model.workbook.bills import Meaning
from cfp_xl.model.workbook.cells import Cell, Place
from cfp_xl.model.workbook.keys import Key
from cfp_xl.model.workbook.rows import Omission, Row
from cfp_xl.model.workbook.tables import Type
from cfp_xl.reading.bills import designators
from cfp_xl.reading.bills.columns import BillColumn, Columns
from cfp_xl.reading.bills.lines import IDENTIFYING, Line
from cfp_xl.reading.bills.lists import PartList
from cfp_xl.reading.bills.quantities import plain_quantity, quantity_in, unit_in
from cfp_xl.reading.bills.sections import MARKS, NAMING, Clues, is_link, is_nothing
from cfp_xl.reading.bills.structure import check_structure, read_structure
from cfp_xl.reading.parts.marks import mark, qualify
from cfp_xl.reading.parts.vocabulary import base_in, class_named, says, text_of
from cfp_xl.reading.tables import row_units
from cfp_xl.reading.tables.labels import Label
from cfp_xl.reading.tables.numbers import Comma, number_in
from cfp_xl.reading.tables.subtotals import count_once
from cfp_xl.reading.tables.values import Parser, amount_ratio, spoil
from cfp_xl.standards.tables.stages import RAW_MATERIALS

_TEXTS = (
    *(Meaning.CODE, Meaning.PACKAGE, Meaning.DESIGNATORS, Meaning.MATERIAL, Meaning.FORMING, Meaning.SUPPLIER),
    *(Meaning.MODE, Meaning.FACTOR_NAME, Meaning.PART_CLASS, Meaning.FACTOR_UNIT, Meaning.SERIAL, Meaning.GROUP),
    *(Meaning.APPLIES, Meaning.VALID_FROM, Meaning.VALID_UNTIL),
)
_FIGURES = (
    *(Meaning.SCRAP, Meaning.FACTOR_VALUE, Meaning.SUPPLY_SHARE, Meaning.DISTANCE, Meaning.RECYCLED, Meaning.USAGE),
    *(Meaning.PRIORITY, Meaning.YIELD_RATE),
)
_MASSES = (Meaning.PIECE_MASS, Meaning.ROW_MASS)
_UNITS: tuple[Words, ...] = (Text("件", "pcs"), "kg", "g", "m", "cm", "mm", "m²", "L", "mL")
_SOURCINGS = tuple(each.label for each in Sourcing)
_SHAPED = (PartClass.METAL, PartClass.PLASTIC, None)
_SOURCES: dict[Key, tuple[Meaning, ...]] = {
    **{each.column: (each,) for each in (*_TEXTS, *_FIGURES, *_MASSES, *MARKS, Meaning.UNIT, Meaning.PARENT)},
    "sourcing": (Meaning.SOURCING,),
    "name": IDENTIFYING,
    "spec": (Meaning.SPEC, Meaning.DESCRIPTION),
    "amount": (Meaning.QUANTITY, Meaning.DESIGNATORS),
    "level": (Meaning.LEVEL, Meaning.PARENT),
}


@cache
def _label(key: Key, unit: str = "") -> Label:
    return Label(RAW_MATERIALS.by_key[key], unit, 0)


def _size(column: BillColumn, cell: Cell) -> str:
    """In the words that recognition reads: `长120`, from the column 开料长度."""
    found = re.search("[长宽高厚]|直径|外径|length|width|height|thickness|diameter", name_key(column.heading))
    return f"{found[0] if found else ''} {text_of(cell)}{column.unit if number_in(cell) else ''}".strip()


def _describing(line: Line) -> list[str]:
    """A category that names a class comes first, where it weighs most. A board's `Part Number` may be the maker's."""
    categories = line.texts(Meaning.CATEGORY)
    # One such as `Mainboard` or `PCBA` tells only where the part goes.
    telling = [text for text in categories if class_named(text) not in (None, PartClass.MODULE)]
    sizes = (_size(column, cell) for column, cell in line.find(Meaning.SIZE) if quantity_in(cell) != 0)
    texts = [*telling, *line.texts(*NAMING), " ".join(sizes), *categories]
    if line.cell(Meaning.DESIGNATORS):
        codes = (text_of(cell) for column, cell in line.find(Meaning.CODE) if column.sense.strength == "weak")
        texts += filter(class_named, codes)
    return texts


def _lines_for(own: BillColumn, columns: Columns, part_list: PartList) -> Iterator[Line]:
    """Those of the model that has the column `own`. In a tree the others stay, since their children must go too."""
    models = {column.index for column in part_list.columns.all if column.model}
    for line in part_list.lines:
        cell = line.cells.get(own.index)
        if (cell and not is_nothing(cell) and not says("no", text_of(cell))) or models.isdisjoint(line.cells):
            yield replace(line, columns=columns)
        elif columns.first(Meaning.LEVEL):
            yield replace(line, columns=columns, omission=Omission.NONE_USED)


class RowMaker:
    def __init__(self, findings: Findings, clues: Clues, parser: Parser) -> None:
        self._findings, self._clues, self._parser = findings, clues, parser

    def rows_of(self, part_list: PartList) -> Iterator[Row]:
        """Where each model has a column, its rows follow those of the model before."""
        models: list[BillColumn | None] = [column for column in part_list.columns.all if column.model]
        for own in models or [None]:
            columns = part_list.columns.for_model(own) if own else part_list.columns
            lines = list(_lines_for(own, columns, part_list)) if own else part_list.lines
            places = {key: found[0].index for key, meanings in _SOURCES.items() if (found := columns.of(*meanings))}
            rows = [self._make(line, part_list, places) for line in lines]
            if own:
                for row in rows:
                    row.values["applies"], row.elsewhere["applies"] = own.model, Place(row.sheet, row.index, own.index)
            check_structure(part_list, lines, rows, self._findings)
            mark(rows, self._findings)
            for row in (row for row in rows if row.number("amount") == 0):
                row.omission = row.omission or Omission.NONE_USED
            yield from count_once(rows, self._findings)

    def _make(self, line: Line, part_list: PartList, places: dict[Key, int]) -> Row:
        sheet, base = part_list.section.sheet, part_list.titles.base
        row = Row(RAW_MATERIALS, sheet.name, line.span[0], places, omission=line.omission)
        if line.lent:
            row.elsewhere = {key: Place(row.sheet, line.lent[at], at) for key, at in places.items() if at in line.lent}
        self._read_texts(row, line)
        self._read_masses(row, line)
        self._read_figures(row, line)
        self._read_amount(row, line)
        self._scale(row, line, base[0] if base else 1.0)
        read_structure(row, line)
        self._ask_sourcing(row, line)
        if row.index in sheet.hidden_rows:
            self._findings.add(reading.ROW_HIDDEN, row.place(), row.sheet)
        for column, cell in line.cells.items():
            if cell.struck and column in places.values():
                self._findings.add(shown.CELL_STRUCK, Place(row.sheet, row.index, column), text=quote(cell.value))
        return row

    def _read_texts(self, row: Row, line: Line) -> None:
        written = line.name or next(iter(line.texts(Meaning.CATEGORY, Meaning.MATERIAL)), "")
        *code, name = line.coded(written.lstrip("│├└─ "))
        if name:
            row.values["name"] = name
        if code:
            row.values["code"] = code[0]
        if line.naming and line.naming[0].index != row.columns["name"]:
            row.elsewhere["name"] = Place(row.sheet, row.index, line.naming[0].index)
        # Recognition reads a name and a specification, so all else that tells what the part is joins the latter.
        others = {name_key(text): text for text in _describing(line) if text and not is_link(text)}
        others.pop(name_key(written), None)
        if others:
            row.values["spec"] = "; ".join(others.values())
        for column, cell in line.find(*_TEXTS):
            key = column.meaning.column
            # A failed look-up in a column of words is no reason to stop.
            if not is_nothing(cell) and (not cell.fault or key in ("factor_name", "factor_unit")):
                self._parser.read(row, _label(key), cell)
        # Screws and motors are often listed among the made parts, with no subheading of their own.
        if line.forming and "forming" not in row and class_named(name, row.text("spec")) in _SHAPED:
            self._parser.read(row, _label("forming"), Cell(line.forming))

    def _read_masses(self, row: Row, line: Line) -> None:
        for column, cell in line.find(*_MASSES):
            key, number = column.meaning.column, number_in(cell)
            if is_nothing(cell) or (number and not number.value):  # An ERP writes 0 for a mass that nobody entered.
                continue
            unit, heading, place = column.unit or line.text(Meaning.MASS_UNIT), quote(column.heading), row.place(key)
            query = Query(words.WHICH_UNIT(text=column.subject), (Meaning.IGNORED.label, "g", "kg"))
            if number and not (unit or number.unit) and not find_unit(unit := self._clues.reply_to(query.subject)):
                if Meaning.find(unit) is not Meaning.IGNORED:
                    self._findings.add(problems.MASS_UNIT_MISSING, place, heading, heading=heading, query=query)
                continue
            self._parser.read(row, _label(key, unit), cell)
            count = line.cell(Meaning.QUANTITY)
            if column.sense.strength == "weak" and count and quantity_in(count) != 1:
                self._findings.add(problems.MASS_OF_ONE, place, heading, heading=heading, query=column.query)

    def _read_unit(self, row: Row, cell: Cell) -> None:
        """Staff cannot change what their ERP calls a unit, so they are asked what it is."""
        text = unit_in(text_of(cell))
        if not (find_unit(text) or amount_ratio(text) or cell.fault):
            query = Query(words.WHICH_UNIT(text=f"“{text}”"), _UNITS)
            if not find_unit(reply := self._clues.reply_to(query.subject)):
                self._findings.add(problems.UNIT_UNSURE, row.place("unit"), text, text=quote(text), query=query)
                spoil(row, "unit", Type.UNIT)
                return
            text = reply
        self._parser.read(row, _label("unit"), cell._replace(value=text))

    def _ask_sourcing(self, row: Row, line: Line) -> None:
        if "sourcing" in row or not (cell := line.cell(Meaning.SOURCING)) or is_nothing(cell):
            return
        query, place = Query(words.WHICH_SOURCING(text=text_of(cell)), _SOURCINGS), row.place("sourcing")
        if sourcing := Sourcing.find(self._clues.reply_to(query.subject)):
            row.values["sourcing"] = sourcing
        else:
            self._findings.add(problems.SOURCING_UNSURE, place, query, text=quote(cell.value), query=query)

    def _read_amount(self, row: Row, line: Line) -> None:
        column, cell = next((pair for pair in line.find(Meaning.QUANTITY) if not is_nothing(pair[1])), (None, None))
        if (unit := line.cell(Meaning.UNIT)) and not is_nothing(unit):
            self._read_unit(row, unit)
        if column and cell and (number := cell if cell.fault else plain_quantity(cell)):
            has_unit = find_unit(column.unit) and base_in(column.heading) == 1
            self._parser.read(row, _label("amount", column.unit if has_unit else ""), number)
            row_units.settle_amounts(row, self._findings)
            if number is not cell:
                row.working = words.AS_WRITTEN(text=text_of(cell))
            if column.index in line.lent:
                here = Place(row.sheet, row.index, column.index)
                self._findings.add(problems.QUANTITY_MERGED, here, row.place("amount"))
            qualify(row, column.heading)
        elif cell:
            text = quote(cell.value)
            self._findings.add(problems.QUANTITY_UNCLEAR, row.place("amount"), name=quote(row.name), text=text)
            row.working = words.AS_WRITTEN(text=text_of(cell))
            spoil(row, "amount", Type.AMOUNT)
        elif count := designators.count(row.text("designators")):
            row.values["amount"], row.working = float(count), words.COUNTED
            self._findings.add(problems.QUANTITY_FROM_DESIGNATORS, row.place("designators"), row.sheet)
        elif "row_mass" in row or not (unit or line.cell(Meaning.QUANTITY)):
            row.values.pop("unit", None)
            return
        if any(each.is_cumulative for each in line.columns.of(Meaning.QUANTITY)):
            row.values["cumulative"] = Answer.YES
        if row.values.setdefault("unit", PIECE).dimension == MASS:
            row.values.pop("piece_mass", None)  # An ERP gives the mass of one kilogram too.

    def _scale(self, row: Row, line: Line, base: float) -> None:
        """`base` is that of the list's titles."""
        amount, unit = row.number("amount"), row.get("unit", Unit)
        if not amount or math.isnan(amount) or not line.cell(Meaning.QUANTITY):
            return
        for column, cell in line.find(Meaning.BASE, Meaning.MULTIPLIER, Meaning.CUT):
            if is_nothing(cell) or (column.meaning is Meaning.CUT and (not unit or unit.dimension == COUNT)):
                continue
            number = figure.value if (figure := number_in(cell)) else quantity_in(cell) or -1.0
            if number < 0 or (not number and column.meaning is Meaning.BASE):
                place = Place(row.sheet, row.index, column.index)
                self._findings.add(problems.BASE_UNCLEAR, place, name=quote(row.name), text=quote(cell.value))
                spoil(row, "amount", Type.AMOUNT)
                return
            if figure and unit and (own := find_unit(figure.unit)) and own.dimension == unit.dimension != COUNT:
                number *= own.per(unit)
            elif figure and figure.comma is not Comma.NONE:  # `1.000` is judged with the bill's other numbers.
                self._parser.read(replace(row, columns={"base": column.index}, values={}), _label("base"), cell)
            if column.meaning is Meaning.BASE:
                base *= number
            elif number != 1:
                row.working = words.TIMES(quantity=amount, times=number)
                row.values["amount"] = amount = amount * number
        if base != 1:
            row.values["amount"], row.working = amount / base, words.OVER_BASE(quantity=amount, base=base)

    def _read_figures(self, row: Row, line: Line) -> None:
        for column, cell in (pair for pair in line.find(*_FIGURES) if not is_nothing(pair[1])):
            key = column.meaning.column
            is_percent = key == "scrap" and column.sense.rank < 0 and not column.unit and line.columns.layout
            before = row.number("scrap") if key == "scrap" else None
            self._parser.read(row, _label(key, "%" if is_percent else column.unit), cell)
            if before:
                row.values[key] = (1 + before) * (1 + row.values[key]) - 1
        if row.number("scrap") == 0:
            del row.values["scrap"]
        row_units.settle_factor(row, self._findings)
        row_units.supply_defaults(row, self._findings)
