"""The works' mass balance over the period: each model's, times its output. GB/T 46041 4.5.1.11."""

from collections.abc import Sequence
from typing import NamedTuple

from cfp_xl.locale import balance as words
from cfp_xl.model.inventory.balance import Sides
from cfp_xl.writing import styles
from cfp_xl.writing.sections import Sections
from cfp_xl.writing.workbook import Formula, Page, area_of

_KG = "#,##0"


class Made(NamedTuple):
    name: str
    output: float
    sides: Sides  # of one


def write_balance(page: Page, models: Sequence[Made]) -> None:
    page.set_widths([28, *[14] * (len(words.COLUMNS) - 1)])
    page.head(words.SHEET, words.SHEET)
    sheet = Sections(page)
    sheet.paragraph(words.NOTE, styles.REMARK)
    sheet.header(words.COLUMNS)
    first, rows = sheet.row, []
    for name, output, sides in models:
        rows.append([output, *(kg and kg * output for side in sides for kg in side)])
        sheet.line([(name, styles.TEXT), *((value, styles.CELL.but(num_format=_KG)) for value in rows[-1])])
    sums = (
        Formula(f"=SUM({area_of(first, at, sheet.row - 1, at)})", sum(filter(None, column)))
        for at, column in enumerate(zip(*rows, strict=True), 1)
    )
    sheet.line([(words.WORKS, styles.TOTAL_LABEL), *((each, styles.TOTAL.but(num_format=_KG)) for each in sums)])
    page.print_setup(landscape=True)
