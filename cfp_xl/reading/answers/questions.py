"""Answers on a sheet of questions inside a stored marked copy or started workbook, which are moved into their rows.

The move is made in the bare cells, before they are read. An answer is therefore checked as if it had been typed in its
row, and a result's copy of the input sheets holds it.
"""

import hashlib
import json
import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from copy import deepcopy
from typing import NamedTuple

from cfp_xl.locale.findings import questions as problems
from cfp_xl.model.findings import Findings
from cfp_xl.model.inventory.components import PartClass
from cfp_xl.model.inventory.estimates import Need
from cfp_xl.model.names import name_key, name_keys
from cfp_xl.model.text import LANGS, Text, figure, join, say
from cfp_xl.model.units import KG, PIECE, find_unit
from cfp_xl.model.workbook.cells import Book, Cell, Sheet
from cfp_xl.model.workbook.keys import Key
from cfp_xl.model.workbook.rows import Row
from cfp_xl.model.workbook.study import Study
from cfp_xl.reading.answers.editing import SheetEditor
from cfp_xl.reading.study import read_study
from cfp_xl.reading.tables.labels import is_blank
from cfp_xl.reading.tables.numbers import number_in

QUESTIONS_STAMP = "待回答 Questions"
_COLUMNS: dict[Key, Text] = {
    "piece_mass": Text("单件质量(g)", "Mass of one (g)"),
    "row_mass": Text("整行质量(g)", "Mass of the row (g)"),
    "material": Text("材质", "Made of"),
    "part_class": Text("部件种类", "Part class"),
    "spec": Text("尺寸或容量", "Size or capacity"),
    "factor_name": Text("排放因子", "Emission factor"),
    "factor_value": Text("因子值", "Factor value"),
    "factor_unit": Text("因子单位", "Factor unit"),
}
_HEADINGS = {say(label, lang): key for key, label in _COLUMNS.items() for lang in LANGS}
_MARKERS, _NAMES = ("对应的行", "Its rows"), ("名称", "Name")
# How a bare number answers a need, in the unit that its question names.
_WITH_UNIT = {Need.LENGTH.key: "L={}mm", Need.CAPACITY.key: "{}mAh"}
_MASSES = ("piece_mass", "row_mass")
NO_BOARD = ("0", "没有", "no")


def _digest(*values: object) -> str:
    return hashlib.sha256(repr(values).encode("utf-8", "surrogatepass")).hexdigest()[:12]


def _part(row: Row) -> str:
    return _digest(row.table.key, *(name_key(row.text(key)) for key in ("code", "name", "spec", "package")))


class _Reply(NamedTuple):
    sheet: str
    name: str
    cells: dict[Key, Cell]
    rows: list[Row]  # those that it is for; none where they are gone
    needs: list[str]
    was: dict[str, str]  # what the rows held when the question was put, which an answer may replace


def _addressed(text: str, alike: dict[str, list[Row]]) -> tuple[list[Row], list[str], dict[str, str]]:
    """Rows are found by their words and not by their numbers, which change when someone inserts or sorts rows."""
    try:
        address = json.loads(text)
        rows = alike[address["part"]]
        # Rows of the same words are told apart by their order, so that order must not have changed.
        order = _digest(*((row.number("amount"), row.number("level")) for row in rows)) if len(rows) > 1 else ""
        own = [rows[index] for index in address["rows"]] if address["among"] == order else []
        return own, list(address["needs"]), dict(address["was"])
    except (ValueError, LookupError, TypeError):
        return [], [], {}


def _replies(sheet: Sheet, alike: dict[str, list[Row]]) -> Iterator[_Reply]:
    """The questions that have an answer."""
    keys: dict[int, Key] = {}
    marker = name = -1
    for cells in sheet.rows.values():
        texts = {column: str(cell.value) for column, cell in cells.items()}
        if marker < 0:
            marker = next((column for column, text in texts.items() if text in _MARKERS), -1)
            name = next((column for column, text in texts.items() if text in _NAMES), -1)
            keys = {column: _HEADINGS[text] for column, text in texts.items() if text in _HEADINGS}
        elif typed := {key: cells[column] for column, key in keys.items() if not is_blank(cells.get(column, Cell("")))}:
            yield _Reply(sheet.name, texts.get(name, ""), typed, *_addressed(texts.get(marker, ""), alike))


def _bare_number(cell: Cell) -> str | None:
    number = number_in(cell)
    return figure(number.value, 12) if number and not (number.unit or number.percent) else None


def with_unit(size: str, needs: Sequence[str]) -> str:
    """A bare number is in the unit that the question for one of `needs` names."""
    pattern = next((_WITH_UNIT[need] for need in needs if need in _WITH_UNIT), "{}")
    return pattern.format(size) if _bare_number(Cell(size)) else size


def _as_cell(key: Key, answer: Cell, spec: str = "", needs: Sequence[str] = ()) -> Cell:
    """A mass says that it is in grams, whatever its column's unit. A size is added to the `spec`."""
    number = _bare_number(answer)
    if key in _MASSES and number:
        return Cell(f"{number} g")
    if key != "spec" or answer.fault:
        return answer
    return Cell(f"{spec} {with_unit(number or str(answer.value), needs)}".strip())


def _agrees(row: Row, key: Key, cell: Cell) -> bool:
    value, number = row.values[key], number_in(cell)
    if isinstance(value, float) and number:
        unit = find_unit(number.unit) if key in _MASSES else None
        return math.isclose(value, number.value * (unit.per(KG) if unit else 1))
    return name_key(str(cell.value)) in name_keys(value.label if isinstance(value, PartClass) else str(value))


def _add_board(reply: _Reply, study: Study, editor: SheetEditor) -> None:
    """One board in each product, as a new last row of the table that has the components."""
    table = [row for row in study.activity_rows() if (row.sheet, row.table) == (editor.sheet.name, reply.rows[0].table)]
    none = name_key(str(reply.cells.get("spec", Cell("")).value)) in NO_BOARD
    cells = {key: _as_cell(key, cell) for key, cell in reply.cells.items() if not none}
    board, unit = Cell(say(PartClass.PCB.label, editor.lang)), Cell(say(PIECE.symbol, editor.lang))
    cells = {"name": board, "part_class": board, "amount": Cell(0 if none else 1), "unit": unit, **cells}
    if top := editor.sheet.rows[table[0].index].get(table[0].columns.get("level", -1)):
        cells["level"] = top
    editor.add_row(table[-1], cells)


def _answer(row: Row, reply: _Reply, editor: SheetEditor, findings: Findings) -> None:
    for key, answer in reply.cells.items():
        cell, held = _as_cell(key, answer, row.text("spec"), reply.needs), row.values.get(key)
        is_as_asked = (held.key if isinstance(held, PartClass) else str(held)) == reply.was.get(key)
        if key == "spec" or held is None or is_as_asked:
            editor.put(row, key, cell)
        elif not _agrees(row, key, cell):
            values = {"name": row.name, "label": row.label(key), "sheet": reply.sheet, "answer": cell.value}
            findings.add(problems.ANSWERED_TWICE, row.place(key), **values)


def with_answers(book: Book, findings: Findings) -> Book:
    """A copy of `book` with each answer in its row. Raises Refusal as `read_study` does."""
    asked = [sheet for sheet in book.sheets if sheet.stamp == QUESTIONS_STAMP]
    if not any(any(_replies(sheet, {})) for sheet in asked):
        return book
    book, study, alike = deepcopy(book), read_study(book, Findings()), defaultdict[str, list[Row]](list)
    for row in study.activity_rows():
        alike[_part(row)].append(row)
    editors = {sheet.name: SheetEditor(sheet, study.bands.get(sheet.name, {})) for sheet in book.sheets}
    replies, taken = [reply for sheet in asked for reply in _replies(sheet, alike)], 0
    for reply in sorted(replies, key=lambda reply: Need.BOARD.key in reply.needs):  # A new row moves the others.
        if not reply.rows or not reply.cells.keys() <= reply.rows[0].table.by_key.keys():
            answer = join(str(cell.value) for cell in reply.cells.values())
            findings.add(problems.ANSWER_ASTRAY, name=reply.name, answer=answer)
            continue
        taken += 1
        if Need.BOARD.key in reply.needs:
            _add_board(reply, study, editors[reply.rows[0].sheet])
            continue
        for row in reply.rows:
            _answer(row, reply, editors[row.sheet], findings)
    if taken:
        findings.add(problems.ANSWERS_TAKEN, sheet=asked[0].name, count=taken)
    return book
