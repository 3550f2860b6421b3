"""The mass balance, and what the total is known to leave out. GB/T 46041 4.5.1.11."""

from cfp_xl.locale import result as words
from cfp_xl.model.results.assessment import Assessment
from cfp_xl.model.text import some
from cfp_xl.writing import styles
from cfp_xl.writing.sections import Sections, figures, percentage


def write_balance(sheet: Sections, assessment: Assessment) -> None:
    balance = assessment.footprint.inventory.balance
    if not balance.inputs:
        return
    net, gross = balance.net, balance.gross
    # Each with what the bill gives, and what was weighed or reported to set against it.
    rows = (
        (words.IN_PRODUCT, balance.product, net),
        (words.IN_PACKAGING, balance.packaging, None if net is None or gross is None else gross - net),
        (words.SCRAP, round(balance.scrap, 12), balance.returned + balance.waste),
    )
    style, spans = figures([balance.inputs]), (1, 2, 2)
    sheet.heading(words.BALANCE)
    sheet.header(words.BALANCE_COLUMNS, spans)
    for label, listed, weighed in rows:
        sheet.line([(label, styles.TEXT), (listed, style), (weighed, style)], spans)
    bought = (balance.inputs, figures([balance.inputs], styles.TOTAL))
    sheet.line([(words.BOUGHT, styles.TOTAL_LABEL), bought, (None, styles.TOTAL)], spans)
    if balance.estimated:
        sheet.paragraph(words.MASS_ESTIMATED(mass=balance.estimated), styles.REMARK)
    if balance.unweighed:
        sheet.paragraph(words.UNWEIGHED(names=some(each.name for each in balance.unweighed)), styles.REMARK)


def write_left_out(sheet: Sections, assessment: Assessment) -> None:
    if left_out := assessment.conformity.left_out:
        sheet.heading(words.LEFT_OUT)
        sheet.header(words.LEFT_OUT_COLUMNS, spans := (3, 1, 2))
        for what, items, share in left_out:
            size = (words.UNKNOWN, styles.CENTRED) if share is None else percentage(share)
            sheet.line([(what, styles.TEXT), (items, styles.CELL), size], spans)
