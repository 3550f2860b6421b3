"""Rows that someone has cancelled by striking them out."""

from cfp_xl.locale.findings import shown as problems
from cfp_xl.locale.findings.reading import quote
from cfp_xl.model.findings import Findings
from cfp_xl.model.workbook.cells import Cell, Place, Sheet
from cfp_xl.model.workbook.rows import Omission, Row
from cfp_xl.reading.tables.headers import Header
from cfp_xl.reading.tables.inheritance import HEADINGS, inherit
from cfp_xl.reading.tables.labels import is_blank
from cfp_xl.reading.tables.values import Parser


def report_struck_cells(sheet: Sheet, index: int, findings: Findings) -> None:
    """For a row that is read without them."""
    for column, cell in sheet.rows[index].items():
        if cell.struck and is_written(cell):
            findings.add(problems.CELL_STRUCK, Place(sheet.name, index, column), text=quote(cell.value))


def is_written(cell: Cell) -> bool:
    """Whether it says something, or did before it was struck out."""
    return not is_blank(cell._replace(struck=False) if cell.struck else cell)


def is_cancelled(sheet: Sheet, header: Header, index: int, name_row: int, findings: Findings) -> bool:
    """`name_row` holds this row's name: an earlier one, where the name is merged over several."""
    cells = sheet.rows[index]
    if name_row == index and not any(cell.struck for cell in cells.values()):
        return False
    column = header.columns.get("name", -1)
    place, name = Place(sheet.name, index, max(column, 0)), sheet.rows[name_row].get(column)
    # A running number or a remark such as 已取消 is often left standing in a cancelled row.
    mattering = (cell for at, cell in cells.items() if at in header.labels and header.labels[at].column.matters)
    written = list(filter(is_written, mattering))
    if written and all(cell.struck for cell in written):
        findings.add(problems.ROW_STRUCK, place, place.sheet)
    elif name and name.struck and is_written(name):
        problem = problems.NAME_STRUCK if name_row == index else problems.UNDER_STRUCK
        findings.add(problem, place, (place.sheet, name_row), name=quote(name.value))
    else:
        report_struck_cells(sheet, index, findings)
        return False
    return True


def cancelled_row(sheet: Sheet, header: Header, index: int, above: Row | None) -> Row | None:
    """All that is left of an item: its place in the tree, and a 工序 or 类别 that heads the next row too."""
    cells = {column: cell for column, cell in sheet.rows[index].items() if is_written(cell)}
    row, unheard = Row(header.table, sheet.name, index, header.columns, omission=Omission.STRUCK_OUT), Findings()
    if row.columns.get("name") not in cells:
        return None
    for key in ("name", "level", "serial", *HEADINGS):
        if (column := row.columns.get(key, -1)) in cells:
            Parser(unheard).read(row, header.labels[column], cells[column])
    inherit(row, above, min(cells), unheard)
    row.faulty.clear()
    return row
