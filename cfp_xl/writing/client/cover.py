"""The first sheet, which is all that many a client will look at."""

import io
from collections.abc import Sequence

from cfp_xl.locale import client as words
from cfp_xl.model.results.delivery import Card
from cfp_xl.model.results.disclosure import Disclosure, Fact
from cfp_xl.model.terms import Stage
from cfp_xl.model.text import Words
from cfp_xl.writing import styles
from cfp_xl.writing.blocks import Remark
from cfp_xl.writing.client import statements
from cfp_xl.writing.client.logo import redrawn
from cfp_xl.writing.client.passages import RIGHT, amount, shares_of
from cfp_xl.writing.client.sheet import Sheet
from cfp_xl.writing.sections import Cell, Table
from cfp_xl.writing.workbook import Workbook

_STEPS = 18  # of a stage's bar
_BAND = styles.PARAGRAPH.but(bg_color=styles.ACCENT, font_color="#FFFFFF", bold=True, indent=1)
_PANEL = styles.PARAGRAPH.but(bg_color=styles.TINT, align="center")
_LOGO_BOX = (240, 64)  # pixels


def _letterhead(sheet: Sheet, producer: str, subject: Words, logo: bytes | None) -> None:
    if logo:
        picture = redrawn(logo)
        scale = picture.scale(*_LOGO_BOX)
        options = {"x_scale": scale, "y_scale": scale, "y_offset": int((84 - picture.height * scale) / 2)}
        options |= {"object_position": 2, "decorative": True}
        sheet.page.raw.insert_image(sheet.row, 0, "logo.png", {"image_data": io.BytesIO(picture.png), **options})
    look = styles.SECTION.but(align="right" if logo else "left", text_wrap=True, font_size=13)
    sheet.band(63 if logo else 44, look, producer)
    sheet.band(58, _BAND.but(font_size=22, valign="bottom"), words.TITLE)
    sheet.band(48, _BAND.but(font_size=15, valign="top"), subject)


def write_cover(book: Workbook, shown: Disclosure, logo: bytes | None) -> None:
    sheet = Sheet(book, words.COVER, (22, *[2.2] * _STEPS, 13, 8))
    _letterhead(sheet, shown.field("producer"), statements.product(shown), logo)
    code = f'#,##0.{"0" * shown.decimals}" {words.KGCO2E}"'
    large = _PANEL.but(bold=True, font_color=styles.ACCENT, font_size=34, text_wrap=False, valign="bottom")
    sheet.band(68, large.but(num_format=code), shown.shown_total)
    name = words.FOOTPRINT if len(shown.stages) == len(shown.standard.stages) else words.PARTIAL_FOOTPRINT
    sheet.band(24, _PANEL.but(font_size=11), words.LABELLED(label=name, value=shown.unit))
    sheet.band(28, _PANEL.but(font_color=styles.MUTED, font_size=9, valign="top"), statements.total_notes(shown))
    sheet.band(12)
    _stage_bars(sheet, shown)
    sheet.band(10)
    sheet.write(
        (
            Fact(words.PREPARED_FOR, shown.field("client")),
            statements.standard_in_full(shown.standard),
            *statements.stated(shown, "boundary", "period"),
            *(statements.left_out(shown), statements.quality(shown), statements.assurance(shown)),
            Fact(words.CONFORMITY, statements.conformity(shown)),
            statements.commitments(shown),
            *statements.stated(shown, "report_number", "report_date"),
            statements.validity(shown),
        )
    )
    sheet.finish(one_page=True)


def _stage_bars(sheet: Sheet, shown: Disclosure) -> None:
    """Of filled cells, which every preview draws."""
    stages = shown.shown_stages
    for (stage, value), (share, look) in zip(stages.items(), shares_of(stages.values()), strict=True):
        steps = max(1, round(_STEPS * value / max(stages.values()))) if value > 0 else 0
        colours = [styles.STAGE_COLOURS[stage]] * steps + ["#F1F3F5"] * (_STEPS - steps)
        bar = ((None, styles.PLAIN.but(bg_color=colour)) for colour in colours)
        bold, muted = (
            amount(value, shown.decimals)[1].but(border=0, bold=True),
            look.but(border=0, font_color=styles.MUTED),
        )
        sheet.line([(shown.standard.stage_name(stage), styles.PARAGRAPH), *bar, (value, bold), (share, muted)])
        sheet.band(4)


def write_side_by_side(book: Workbook, cards: Sequence[Card], logo: bytes | None) -> None:
    """The cover for a client of several models."""
    sheet = Sheet(book, words.COVER, (25, *[14] * len(Stage)))
    _letterhead(sheet, cards[0].sender["producer"], words.MODELS(count=len(cards)), logo)
    sheet.band(12)
    totals = [
        (one.title, one.unit, amount(one.total, one.decimals), (one.estimated_share, styles.PERCENT)) for one in cards
    ]
    stages = [stage for stage in Stage if any(stage in card.stages for card in cards)]
    by_stage: list[list[Cell]] = [
        [
            card.title,
            *(amount(card.stages[one], card.decimals) if one in card.stages else ("–", RIGHT) for one in stages),
        ]
        for card in cards
    ]
    spans = (1 + len(Stage) - len(stages), *[1] * len(stages))
    sheet.table(Table("", (words.THE_PRODUCT, words.PER, words.VALUE, words.ESTIMATED), totals, (1, 3, 1, 1)))
    sheet.table(Table(words.BY_STAGE, (words.THE_PRODUCT, *(stage.label for stage in stages)), by_stage, spans))
    sheet.band(6)
    sheet.write((*statements.said_once(cards), Remark(words.ONE_IMPACT)))
    sheet.finish(one_page=False)
