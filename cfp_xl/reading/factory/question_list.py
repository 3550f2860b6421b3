"""An answered list of questions. Each answer is read in its own cell, as a row of 物料库 or of 数据确认."""

import zlib
from collections import defaultdict
from dataclasses import replace
from itertools import islice

from cfp_xl.locale import questions as words
from cfp_xl.locale.findings.questions import ANSWER_UNREAD, NO_REASON
from cfp_xl.model.findings import Findings, Query, Severity
from cfp_xl.model.inventory.components import PartClass
from cfp_xl.model.inventory.estimates import Need
from cfp_xl.model.names import name_key, name_keys
from cfp_xl.model.placeholders import stated
from cfp_xl.model.units import MASS, find_unit
from cfp_xl.model.workbook.cells import Book, Cell, Sheet
from cfp_xl.model.workbook.keys import Key
from cfp_xl.model.workbook.rows import Row
from cfp_xl.model.workbook.study import Band, Study
from cfp_xl.model.workbook.tables import Column, Table
from cfp_xl.reading.answers.reasons import is_a_reason
from cfp_xl.reading.factory.parts_list import PartsList, parts_list_of
from cfp_xl.reading.study import read_blocks
from cfp_xl.reading.tables import headers
from cfp_xl.reading.tables.labels import is_blank
from cfp_xl.reading.tables.numbers import number_in
from cfp_xl.reading.tables.scan import Block
from cfp_xl.reading.tables.schemas import validate
from cfp_xl.reading.tables.values import Parser
from cfp_xl.standards.tables import columns as c
from cfp_xl.standards.tables.confirmations import ANSWER, CONFIRMATIONS, HIDDEN, REASON
from cfp_xl.standards.tables.factory import PARTS_LIBRARY, SIZE

_HEADER_ROWS = 10
_KEYS = {key: column.key for column in (ANSWER, *HIDDEN) for key in name_keys(column.label)}
_GRAMS = replace(c.PIECE_MASS, unit="g")  # as a scale shows it


def namesakes(study: Study) -> dict[Row, str]:
    """A mark for each row of goods that has only a name, such as 支架 (bracket), since another's mass may differ."""
    alike: dict[str, list[Row]] = defaultdict(list)
    for row in study.activity_rows():
        if row.table.goods and not (row.text("code") or row.text("spec")) and "name" not in row.elsewhere:
            alike[name_key(row.name)].append(row)
    model = name_key(study.info.text("model") or study.info.text("product")).encode(errors="replace")
    return {
        row: f"{zlib.crc32(model):08x} {number}/{len(rows)}"
        for rows in alike.values()
        for number, row in enumerate(rows, 1)
    }


def _home(need: Need | None, answer: Cell) -> tuple[Table, Column]:
    """The table and column that an answer belongs in. Most questions may be answered in more than one way."""
    text, number = str(answer.value), number_in(answer)
    is_unknown = name_key(text) in name_keys(words.KEEP_ESTIMATE) or (not stated(text) and need is not Need.BOARD)
    if need is None or is_unknown:
        return CONFIRMATIONS, REASON
    unit = find_unit(number.unit) if number else None
    if need is Need.MASS or (unit and unit.dimension == MASS and need not in (Need.CLASS, Need.MATERIAL, Need.FACTOR)):
        return PARTS_LIBRARY, _GRAMS
    if need is Need.FACTOR:
        return PARTS_LIBRARY, c.FACTOR_VALUE if number else c.FACTOR_NAME
    if need is Need.CLASS and PartClass.find(text):
        return PARTS_LIBRARY, c.PART_CLASS
    return PARTS_LIBRARY, c.MATERIAL if need in (Need.CLASS, Need.MATERIAL) else SIZE


def _header(book: Book) -> tuple[Sheet, int, dict[Key, int]] | None:
    for sheet in book.sheets:
        for index, cells in islice(sheet.rows.items(), _HEADER_ROWS if sheet.stamp is None else 0):
            columns = {_KEYS[key]: at for at, cell in cells.items() if (key := name_key(str(cell.value))) in _KEYS}
            if len(columns) == len(HIDDEN) + 1:
                return sheet, index, columns
    return None


def _read_answer(
    sheet: Sheet, index: int, top: int, columns: dict[Key, int], parser: Parser, faults: Findings
) -> list[Row]:
    cells = sheet.rows[index]
    note = str(cells.get(columns["as_written"], Cell("")).value)
    need = next((need for need in Need if f"needs={need.key};" in f"{note};"), None)
    table, column = _home(need, cells[columns[ANSWER.key]])
    headings = {columns[one.key]: one.label.zh for one in HIDDEN if one.key in table.by_key}
    header = headers.match(table, top, headings | {columns[ANSWER.key]: column.heading.zh})
    own = Sheet(sheet.name, {index: {at: cell for at, cell in cells.items() if at in header.labels}})
    return read_blocks([Block(own, header, [index])], parser, faults)


def read_answers(book: Book) -> PartsList | None:
    """None for any other workbook. An answer that cannot be read is left out, so that its question comes again."""
    if (found := _header(book)) is None:
        return None
    (sheet, top, columns), faults, findings = found, Findings(), Findings()
    parser, asked, rows = Parser(faults, book.has_formats), [index for index in sheet.rows if index > top], []
    for index in asked:
        cells = sheet.rows[index]
        answer = cells.get(columns[ANSWER.key], Cell(""))
        if not is_blank(answer) and columns["subject"] in cells:
            for row in _read_answer(sheet, index, top, columns, parser, faults):
                row.values["producer"] = str(cells.get(columns["producer"], Cell("")).value)
                row.values.setdefault("as_written", str(cells.get(columns["as_written"], Cell("")).value))
                rows.append(row)
    validate(rows, faults)
    parser.finish()
    errors = (fault for fault in faults if fault.severity is Severity.ERROR)
    unread = {place: fault.message for fault in errors for place in fault.places}
    for row in rows:
        if "confirmed" in row and not is_a_reason(row.text("reason")):
            unread[row.place("reason")] = NO_REASON(answer=row.text("reason"))
    for place, reason in unread.items():
        subject = str(sheet.rows[place.row or top].get(columns["subject"], Cell("")).value)
        findings.add(ANSWER_UNREAD, place, reason=reason, query=Query(subject))
    left_out = {place.row for place in unread}
    rows = [row for row in rows if row.index not in left_out]
    bands = {
        at: Band.DATA if at > top else Band.HEADER for at, cells in sheet.rows.items() if at > top or len(cells) > 1
    }
    library = parts_list_of(
        book, [row for row in rows if row.table is PARTS_LIBRARY], [], {sheet.name: bands}, findings
    )
    library.rows, library.parts = {(sheet.name, index) for index in asked}, len(rows)
    library.replies = [row for row in rows if row.table is not PARTS_LIBRARY]
    library.answers_of = frozenset(name_key(row.text("producer")) for row in rows)
    library.findings = list(findings)
    return library
