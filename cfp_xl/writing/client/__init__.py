"""The clients' workbooks. They are written from Disclosures alone, and so cannot reach a secret."""

from collections.abc import Sequence

from cfp_xl.locale import client as words
from cfp_xl.model.results.delivery import Card
from cfp_xl.model.results.disclosure import Disclosure, Fact
from cfp_xl.model.text import Lang, Text, join
from cfp_xl.writing.blocks import Block, filled
from cfp_xl.writing.client import passages
from cfp_xl.writing.client.cover import write_cover, write_side_by_side
from cfp_xl.writing.client.portal import card_of, write_portal
from cfp_xl.writing.client.roll_up import write_roll_up, write_supply_list
from cfp_xl.writing.client.sheet import Sheet
from cfp_xl.writing.client.statements import allocation, one_line, product, stated
from cfp_xl.writing.workbook import Workbook


def _declaration(shown: Disclosure) -> dict[Text, Sequence[Block]]:
    """With the cover, T/CNLIC 0178 11 a) to h)."""
    figures = (passages.categories(shown), passages.gases(shown), passages.apart(shown), *passages.items(shown))
    scenarios = (passages.markets(shown), passages.alternatives(shown))
    method = (Fact(words.CUT_OFF, shown.cut_off), passages.impact(shown), Fact(words.ELECTRICITY, shown.electricity))
    reasons = stated(shown, "category_rule", "period_reason", "secondary_reason")
    return {
        words.WHO: stated(shown, "profile", "address", "contact", "phone", "email", "issuer"),
        words.THE_PRODUCT: stated(shown, "code", "series", "function", "specification", "purpose", "intended_use"),
        words.BREAKDOWN: figures,
        words.SCENARIOS: (
            *passages.use_and_disposal(shown),
            *scenarios,
            *stated(shown, "life_evidence", "disposal_evidence"),
        ),
        words.LIMITS: (passages.limits(shown), *stated(shown, "limitations")),
        words.METHOD: (*method, allocation(shown), passages.sources(shown), *reasons),
        words.DATA_QUALITY: (*passages.quality(shown), passages.uncertainty(shown)),
        words.REDUCTIONS: (passages.commitments(shown), *stated(shown, "advice", "tracking")),
    }


def client_workbook(shown: Disclosure, lang: Lang, logo: bytes | None = None) -> bytes:
    """One model's: the cover, the declaration, the data for portals, and what rolls up."""
    book = Workbook(lang, one_line(join((product(shown), words.TITLE), " "), lang))
    write_cover(book, shown, logo)
    sheet = Sheet(book, words.DECLARATION, (22, 10, 8, *[4.5] * 8, 13), words.TITLE)
    for heading, blocks in _declaration(shown).items():
        if filled(blocks):
            sheet.heading(heading)
            sheet.write(blocks)
    sheet.finish(one_page=False)
    write_portal(book, [card_of(shown, lang)])
    write_roll_up(book, shown)
    return book.finish()


def package_workbook(cards: Sequence[Card], lang: Lang, logo: bytes | None = None) -> bytes:
    """For a client of several models, which it sets side by side."""
    book = Workbook(lang, words.TITLE)
    write_side_by_side(book, cards, logo)
    write_portal(book, cards)
    write_supply_list(book, cards)
    return book.finish()
