"""Who is worth chasing, who must correct something, and who has answered."""

from collections.abc import Mapping
from pathlib import Path

from cfp_xl.locale import follow_up as words
from cfp_xl.locale.summary import STAMP
from cfp_xl.model.inventory.supply import Reply
from cfp_xl.model.names import name_key
from cfp_xl.model.results.batch import Batch
from cfp_xl.model.results.outcome import Identity, Listing, Outcome
from cfp_xl.review.follow_up import Part, Supplier, rank_suppliers
from cfp_xl.writing import styles
from cfp_xl.writing.sections import Entry, Table, new_sheet
from cfp_xl.writing.summary.listing import BAD, GOOD, PENDING, link_to, link_width
from cfp_xl.writing.workbook import Workbook

_MARKS = {Reply.FAULTY: BAD, Reply.NEEDS_FACTOR: BAD, Reply.ANSWERED: GOOD}
_SHARE = styles.PERCENT.but(align="center")
_BLANK = (None, styles.CELL)
_PART_COLUMNS = (words.SUPPLIER, words.STATUS, words.EFFECT, words.CODE, words.PART, words.BUYER, words.ANSWER)
_SUPPLIER_COLUMNS = (words.SUPPLIER, words.WORTH, words.EFFECT, words.OWED, words.CONTACT)


def _author(file: Outcome | Listing | None) -> Identity | Listing | None:
    return file.identity if isinstance(file, Outcome) else file


def _supplier(supplier: Supplier, files: Mapping[str, Outcome | Listing]) -> list[Entry]:
    owed, contacts = supplier.owed, (_author(files.get(part.purchase.file or "")) for part in supplier.parts)
    theirs = (who.contact for who in contacts if who and name_key(supplier.name) in ("", name_key(who.producer)))
    return [
        (supplier.name or words.NO_SUPPLIER(code=owed[0].purchase.code), styles.TEXT),
        (words.YES, PENDING) if supplier.matters else (words.NO, styles.CENTRED),
        (words.OPEN, BAD) if any(part.is_open for part in owed) else (supplier.effect, _SHARE),
        (len({name_key(part.purchase.code) for part in owed}), styles.CENTRED),
        (next(theirs, "") or supplier.email, styles.TEXT),
    ]


def _part(part: Part, files: Mapping[str, Outcome | Listing], folder: Path) -> list[Entry]:
    purchase, first = part.purchase, part.products[0].name
    answer = files.get(purchase.file or "")
    return [
        (purchase.supplier or (who.producer if (who := _author(answer)) else ""), styles.TEXT),
        (purchase.reply.label, _MARKS.get(purchase.reply, PENDING)),
        (words.OPEN if part.is_open else part.effect, _SHARE) if purchase.is_owed else _BLANK,
        (purchase.code, styles.TEXT),
        (f"{purchase.name} {part.spec}".strip(), styles.TEXT),
        (words.AND_OTHERS(first=first, count=len(part.products)) if len(part.products) > 1 else first, styles.TEXT),
        link_to(answer, folder) if answer else _BLANK,
    ]


def add_follow_up(book: Workbook, batch: Batch, folder: Path) -> None:
    """Only where some product buys a part that a supplier could answer for."""
    suppliers, files = rank_suppliers(batch.outcomes, batch.lists), {file.name: file for file in batch.files}
    if not (parts := [_part(part, files, folder) for one in suppliers for part in one.parts]):
        return
    sheet = new_sheet(book, STAMP, words.SHEET, (24, 26, 14, 16, 36, *[link_width(batch.files)] * 2))
    sheet.paragraph(words.NOTE, styles.REMARK)
    sheet.table(Table(words.WHOM, _SUPPLIER_COLUMNS, [_supplier(one, files) for one in suppliers if one.owed]))
    first = sheet.table(Table(words.BY_PART, _PART_COLUMNS, parts))
    sheet.page.raw.autofilter(first - 1, 0, sheet.row - 1, sheet.last)
    sheet.page.print_setup(header_row=first - 1)
