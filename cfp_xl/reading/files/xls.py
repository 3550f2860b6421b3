"""The cells of an .xls file."""

import io
from collections.abc import Iterator
from functools import lru_cache
from itertools import pairwise
from typing import Any

import xlrd

from cfp_xl.locale.findings import files as problems
from cfp_xl.model.findings import Problem, Refusal
from cfp_xl.model.workbook.cells import Cell, Sheet
from cfp_xl.model.workbook.number_formats import GENERAL
from cfp_xl.reading.files import limits
from cfp_xl.reading.files.layout import Columns, Layout
from cfp_xl.reading.files.number_formats import BUILT_IN, epoch, error_cell, number_cell, tidy_format
from cfp_xl.reading.files.rich_text import Look, Run, text_cell
from cfp_xl.reading.files.xls_formulas import mark_uncalculated

_SUPERSCRIPT = 1  # a font's escapement
_SECTOR = 512


def read_xls(content: bytes) -> list[Sheet]:
    try:
        book = xlrd.open_workbook(
            file_contents=content,
            logfile=io.StringIO(),
            formatting_info=True,
            on_demand=True,
            ragged_rows=True,
            ignore_workbook_corruption=True,  # Some exports claim a sector twice.
        )
    except Exception as fault:
        raise Refusal(_cause(content, fault).at()) from fault
    sheets = list(_sheets(book))
    mark_uncalculated(sheets, content, book.user_name)
    return sheets


def _cause(content: bytes, fault: Exception) -> Problem:
    """Word's files and every encrypted Office file have the same container, which names its streams in UTF-16."""
    if "encrypted" in str(fault) or "EncryptedPackage".encode("utf-16-le") in content:
        return problems.FILE_PASSWORD
    if any(name.encode("utf-16-le") in content for name in ("WordDocument", "PowerPoint Document")):
        return problems.FILE_IS_DOCUMENT
    return problems.FILE_CUT_OFF if len(content) % _SECTOR else problems.FILE_DAMAGED


def _sheets(book: Any) -> Iterator[Sheet]:
    tally = limits.Tally(sheets=book.nsheets)
    day_zero = epoch(from_1904=bool(book.datemode))
    formats = BUILT_IN | {own.format_key: tidy_format(own.format_str) for own in book.format_list}

    def look(style: int) -> Look:
        own = book.xf_list[style]
        return Look(formats.get(own.format_key, GENERAL), bool(_run(book, "", own.font_index).struck))

    @lru_cache(maxsize=200_000, typed=True)  # Equal cells are one object.
    def cell(kind: int, value: Any, style: int) -> Cell | None:
        if kind == xlrd.XL_CELL_TEXT:
            return text_cell(value, look(style))
        if kind == xlrd.XL_CELL_BOOLEAN:
            return Cell(bool(value), struck=look(style).struck)
        if kind in (xlrd.XL_CELL_NUMBER, xlrd.XL_CELL_DATE):
            return number_cell(value, look(style), day_zero)
        if kind == xlrd.XL_CELL_ERROR:
            return error_cell(xlrd.error_text_from_code.get(value, "#VALUE!"), look(style))
        return None

    for index in range(book.nsheets):
        source = book.sheet_by_index(index)
        layout = Layout(Sheet(source.name, hidden=bool(source.visibility)), tally)
        for row in range(source.nrows):
            cells = {}
            for column, (kind, value) in enumerate(zip(source.row_types(row), source.row_values(row), strict=True)):
                if kind:
                    style, starts = source.cell_xf_index(row, column), source.rich_text_runlist_map.get((row, column))
                    cells[column] = (
                        text_cell(_runs(book, value, starts), look(style)) if starts else cell(kind, value, style)
                    )
            layout.add_row(row, {column: filled for column, filled in cells.items() if filled})
        for top, below, left, beyond in source.merged_cells:
            layout.merge(top, left, below - top - 1, beyond - left - 1)
        layout.columns = [Columns(at, at, bool(run.hidden), run.width / 256) for at, run in source.colinfo_map.items()]
        layout.hidden_rows = [range(row, row + 1) for row, line in source.rowinfo_map.items() if line.hidden]
        book.unload_sheet(index)
        yield layout.finish()


def _runs(book: Any, text: str, starts: list[tuple[int, int]]) -> Iterator[Run]:
    """`starts` gives each change of font, at an offset in UTF-16 units. The text before the first is in the cell's."""
    units = text.encode("utf-16-le", "surrogatepass")
    offsets = [0, *(offset for offset, _ in starts), len(units) // 2]
    for (start, end), font in zip(pairwise(offsets), [None, *(font for _, font in starts)], strict=True):
        yield _run(book, units[2 * start : 2 * end].decode("utf-16-le", "replace"), font)


def _run(book: Any, text: str, font_index: int | None) -> Run:
    if font_index is None or font_index >= len(book.font_list):
        return Run(text)
    font = book.font_list[font_index]
    return Run(text, bool(font.struck_out), font.escapement == _SUPERSCRIPT)
