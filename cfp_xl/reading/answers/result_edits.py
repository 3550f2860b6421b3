"""Figures typed over a result's stage sheets, which a second run cannot take and must not drop in silence.

A hidden column holds each line's footprint as it was calculated, and above its heading the number of lines.
"""

import math
from collections.abc import Mapping

from cfp_xl.locale import result as words
from cfp_xl.locale.findings import edits as problems
from cfp_xl.model.findings import Findings
from cfp_xl.model.text import Text
from cfp_xl.model.workbook.cells import Book, Cell, Place, Sheet

_HEADINGS = (words.ITEM, words.AMOUNT, words.FACTOR, words.GWP_SET, words.REPORTED, words.AMOUNT_FROM, words.AS_WRITTEN)


def report_result_edits(book: Book, findings: Findings) -> None:
    for sheet in book.sheets:
        if _is(sheet.stamp, words.STAMP):
            _check_stage(sheet, findings)


def _is(text: object, label: Text) -> bool:
    return text in (label.zh, label.en)


def _number(cells: Mapping[int, Cell], column: int) -> float:
    """NaN for anything else, which equals no figure."""
    value = cells[column].value if column in cells else None
    return float(value) if isinstance(value, int | float) else math.nan


def _check_stage(sheet: Sheet, findings: Findings) -> None:
    rows = iter(sheet.rows.items())
    for header, cells in rows:
        columns = [at for label in _HEADINGS for at, cell in cells.items() if _is(cell.value, label)]
        if len(columns) == len(_HEADINGS):
            missing = _number(sheet.rows.get(header - 1, {}), columns[-1])
            break
    else:
        return
    name, amount, factor, gwp, result, origin, written = columns
    for row, cells in rows:
        if amount not in cells and result not in cells:
            continue
        missing -= written in cells
        product = math.prod(_number(cells, column) for column in (amount, factor, *cells.keys() & {gwp}))
        # A formula that was saved without its result is no edit. A spreadsheet program keeps 15 digits.
        shown = _number(cells, result)
        figures = {amount: product, result: product if math.isnan(shown) or shown == 0 else shown}
        edited = [at for at, value in figures.items() if not math.isclose(value, _number(cells, written), rel_tol=1e-9)]
        if edited:
            item, source = (str(cells[at].value) if at in cells else "" for at in (name, origin))
            cell = source.replace("; ", "；").partition("；")[0]
            findings.add(problems.EDIT_NOT_TAKEN, Place(sheet.name, row, edited[0]), name=item, origin=cell or item)
    if missing > 0:
        findings.add(problems.LINES_REMOVED, count=int(missing))
