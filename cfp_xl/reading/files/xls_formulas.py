"""Formulas of an .xls file that a library wrote and nothing calculated, which xlrd gives as zeros or blanks."""

import io
import struct
from collections.abc import Iterator

from xlrd.compdoc import CompDoc

from cfp_xl.model.workbook.cells import NO_STORED_VALUE, Caveat, Cell, Sheet

_BOF, _FORMULA, _WORKSHEET = 0x809, 0x06, b"\x10"
_HEAD = struct.Struct("<HHH8sH")
_RECALCULATE = 0x3
_EMPTY_TEXT = b"\x03\0\0\0\0\0\xff\xff"


def _records(content: bytes) -> Iterator[tuple[int, bytes]]:
    container = CompDoc(content, io.StringIO(), ignore_workbook_corruption=True)
    stream, start, size = container.locate_named_stream("Workbook")
    content, position = stream[start : start + size] if stream else b"", 0  # Excel 95 names it otherwise.
    while position + 4 <= len(content):
        number, size = struct.unpack_from("<HH", content, position)
        position += 4 + size
        yield number, content[position - size : position]


def _formulas(content: bytes, author: str) -> Iterator[tuple[int, int, int, bool]]:
    """Each one's sheet, row and column, and whether its result is a stand-in."""
    sheet = -1
    for number, data in _records(content):
        if number == _BOF and data[2:3] == _WORKSHEET:
            sheet += 1
        elif number == _FORMULA and len(data) >= _HEAD.size:
            row, column, _, result, flags = _HEAD.unpack_from(data)
            if author == "None":  # as xlwt signs
                yield sheet, row, column, result == _EMPTY_TEXT
            else:  # POI and NPOI store 0. LibreOffice too asks for recalculation, though it has calculated.
                yield sheet, row, column, not any(result) and flags & _RECALCULATE and not author.endswith("Calc")


def mark_uncalculated(sheets: list[Sheet], content: bytes, author: str) -> None:
    """Beside a formula that was calculated, a zero may be true, and is only doubted."""
    formulas = list(_formulas(content, author))
    never_calculated = all(is_stand_in for *_, is_stand_in in formulas)
    for index, row, column, is_stand_in in formulas:
        if is_stand_in:
            cells = sheets[index].rows.setdefault(row, {})
            if never_calculated or column not in cells:
                sheets[index].rows[row] = dict(sorted((cells | {column: Cell("=", fault=NO_STORED_VALUE)}).items()))
            else:
                cells[column] = cells[column]._replace(caveat=Caveat.UNCHECKED_FORMULA)
    for sheet in sheets:
        sheet.rows = dict(sorted(sheet.rows.items()))
