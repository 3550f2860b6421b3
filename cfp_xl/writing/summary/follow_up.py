"""Who answered, who must correct something, and who is missing."""

from collections import Counter
from collections.abc import Iterator, Sequence

from cfp_xl.locale import summary as words
from cfp_xl.model.outcome import Outcome, drawn_on
from cfp_xl.model.supply import Reply
from cfp_xl.model.text import Words
from cfp_xl.writing import styles
from cfp_xl.writing.summary.listing import BAD, GOOD, PENDING, Cells, Links, link_width
from cfp_xl.writing.workbook import Page

# Those who need chasing come first.
_MARKS = {Reply.FAULTY: BAD, Reply.MISSING: PENDING, Reply.STAND_IN: PENDING, Reply.ANSWERED: GOOD}


def _header(page: Page, row: int, title: Words, labels: Sequence[Words]) -> None:
    page.put_row(row, [(title, styles.SECTION)])
    page.put_row(row + 1, ((label, styles.HEADER) for label in labels))


def _answers(outcomes: Sequence[Outcome], buyers: Sequence[Outcome], links: Links) -> Iterator[Cells]:
    by_name = {outcome.name: outcome for outcome in outcomes}
    purchases = [(buyer, purchase) for buyer in buyers for purchase in buyer.purchases]
    order = list(_MARKS)
    listed = set()
    for buyer, purchase in sorted(purchases, key=lambda pair: order.index(pair[1].reply)):
        if (key := (buyer.name, purchase.code, purchase.supplier)) in listed:
            continue
        listed.add(key)
        answer = by_name.get(purchase.file or "")
        who = answer.identity if answer else None
        texts = (purchase.supplier or (who.producer if who else ""), purchase.code, purchase.name)
        yield [
            (buyer.name, styles.TEXT),
            (purchase.reply.label, _MARKS[purchase.reply]),
            *((text, styles.TEXT) for text in texts),
            links.to(answer) if answer else (None, styles.CELL),
            (who.contact if who else "", styles.TEXT),
        ]
    used = drawn_on(buyers)
    for outcome in outcomes:
        who = outcome.identity
        if outcome.name in used or outcome.copy_of or outcome.purchases or (who and not who.code):
            continue
        status = words.UNREADABLE if who is None else words.UNCLAIMED if outcome.figures else Reply.FAULTY.label
        texts = (who.producer, who.code, who.product) if who else ("", "", "")
        yield [
            (None, styles.CELL),
            (status, styles.CENTRED if outcome.figures else BAD),
            *((text, styles.TEXT) for text in texts),
            links.to(outcome),
            (who.contact if who else "", styles.TEXT),
        ]


def write_follow_up(page: Page, outcomes: Sequence[Outcome], links: Links) -> None:
    names = link_width(outcomes)
    page.set_widths((names, 26, 26, 16, 24, names, 32))
    page.head(words.STAMP, words.FOLLOW_UP_SHEET)
    page.print_setup()
    buyers = [outcome for outcome in outcomes if outcome.purchases and not outcome.copy_of]
    answers = list(_answers(outcomes, buyers, links))
    page.paragraph(2, 0, len(page.widths) - 1, words.FOLLOW_UP_NOTE if answers else words.NO_PURCHASES, styles.REMARK)
    row = 3
    if buyers:
        _header(page, row, words.BY_PRODUCT, (words.BUYER, words.SUPPLIER_SHARE, *(reply.label for reply in Reply)))
        for index, buyer in enumerate(buyers, row + 2):
            replies = Counter(reply for *_, reply in {(one.code, one.supplier, one.reply) for one in buyer.purchases})
            share = (buyer.figures.supplier_share, styles.PERCENT) if buyer.figures else (words.FAILED, BAD)
            page.put_row(index, [links.to(buyer), share, *((replies[reply], styles.CENTRED) for reply in Reply)])
        row += len(buyers) + 3
    if answers:
        labels = (words.BUYER, words.STATUS, words.SUPPLIER, words.CODE, words.PART, words.ANSWER, words.CONTACT)
        _header(page, row, words.BY_SUPPLIER, labels)
        for index, cells in enumerate(answers, row + 2):
            page.put_row(index, cells)
        page.raw.autofilter(row + 1, 0, row + 1 + len(answers), len(labels) - 1)
