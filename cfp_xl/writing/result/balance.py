"""The mass balance, and what the total is known to leave out. GB/T 46041 4.5.1.11."""

from cfp_xl.locale import result as words
from cfp_xl.model.results.assessment import Assessment
from cfp_xl.model.text import some
from cfp_xl.writing import styles
from cfp_xl.writing.sections import Sections, Table, percentage


def write_balance(sheet: Sections, assessment: Assessment) -> None:
    balance = assessment.footprint.inventory.balance
    if not balance.inputs:
        return
    net, gross = balance.net, balance.gross
    # Each with what the bill gives, and what was weighed or reported to set against it.
    rows = (
        (words.IN_PRODUCT, float(balance.product), net),
        (words.IN_PACKAGING, float(balance.packaging), None if net is None or gross is None else gross - net),
        (words.SCRAP, float(round(balance.scrap, 12)), float(balance.returned + balance.waste)),
        (words.BOUGHT, balance.inputs, None),
    )
    sheet.table(Table(words.BALANCE, words.BALANCE_COLUMNS, rows, (1, 2, 2), totals=1))
    if balance.estimated:
        sheet.paragraph(words.MASS_ESTIMATED(mass=balance.estimated), styles.REMARK)
    if balance.unweighed:
        sheet.paragraph(words.UNWEIGHED(names=some(each.name for each in balance.unweighed)), styles.REMARK)


def write_left_out(sheet: Sections, assessment: Assessment) -> None:
    rows = [
        (what, (items, styles.CELL), (words.UNKNOWN, styles.CENTRED) if share is None else percentage(share))
        for what, items, share in assessment.conformity.left_out
    ]
    sheet.table(Table(words.LEFT_OUT, words.LEFT_OUT_COLUMNS, rows, (3, 1, 2)))
