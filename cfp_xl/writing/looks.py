"""How the cells of a sheet to fill in look: what is input, what is guidance, and how wide a column is."""

from collections.abc import Iterable, Sequence
from datetime import date
from typing import TypeAlias

from cfp_xl.locale import template as words
from cfp_xl.model.text import Lang, Text, Words, figure, join, say
from cfp_xl.model.workbook.cells import GUIDANCE
from cfp_xl.model.workbook.tables import Column, Pick, Type
from cfp_xl.writing import styles
from cfp_xl.writing.sections import Sections
from cfp_xl.writing.styles import Style
from cfp_xl.writing.workbook import Page, lines_needed, text_width

Typed: TypeAlias = Words | float | date | None

HINT = styles.TEXT.but(font_size=9, font_color=styles.MUTED, bg_color="#F5F7FA")
COLUMN_HINT = HINT.but(valign="top", bottom=0)
COLUMN_EXAMPLE = HINT.but(valign="top", top=0, font_color=styles.ACCENT)
SUBHEADING = styles.LABEL.but(bold=True, font_size=9, font_color=styles.ACCENT)

# Excel would make 731 of 00731, a date of 3-1, and 0.1 of the level .1.
_AS_TYPED = {Type.TEXT, Type.CODE, Type.UNIT, Type.FACTOR_UNIT, Type.TERM, Type.LEVEL, Type.DECLARED, Type.PERIOD}
_LEAST_WIDTHS = {Type.TEXT: 14.0, Type.CODE: 12.0, Type.FACTOR_UNIT: 15.0}
_PICKED_WIDTHS = {Pick.GOODS: 22.0, Pick.FACTORS: 20.0, Pick.TRANSPORT: 16.0}
_LEAST_WIDTH, _NAME_WIDTH, _WIDEST, _HINT_LINES = 10.0, 20.0, 37.0, 2.4


def guidance(text: Words) -> Words:
    """Text that the reader passes over."""
    return text and join((GUIDANCE, text), " ")


def input_sheet(page: Page, widths: Sequence[float], title: Words, note: Words) -> Sections:
    """A sheet that the program reads back, with its title and a note."""
    page.set_widths(widths)
    page.put(0, 0, title, styles.TITLE)
    page.raw.set_row(0, 30)
    page.raw.hide_gridlines(2)
    page.raw.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})
    sheet = Sections(page, 1)
    sheet.paragraph(note)
    return sheet


def number_format(column: Column, base: Style = styles.PLAIN) -> Style:
    """A percent column stays General: in a cell formatted as a percentage, 60 and 0.6 are too easily mixed up."""
    if column.type in _AS_TYPED:
        return base.but(num_format="@")
    return base.but(num_format="yyyy-mm-dd") if column.type is Type.DATE else base


def input_style(column: Column) -> Style:
    """Short entries are centred under their headings, so that a number does not run into the next cell's text."""
    align = "left" if column.type in (Type.TEXT, Type.CODE, Type.LEVEL) else "center"
    return number_format(column, styles.INPUT.but(text_wrap=column.type in _AS_TYPED, align=align))


def example(column: Column) -> Text | None:
    return None if column.example == "" else words.EXAMPLE(example=column.example)


def help_text(column: Column) -> Words:
    sample = example(column) or ""
    return join((column.hint, sample), words.BEFORE_EXAMPLE) if column.hint else sample


def shown(entry: Typed, lang: Lang) -> str:
    if entry is None or isinstance(entry, date):
        return str(entry or "")
    return say(entry, lang) if isinstance(entry, str | Text) else figure(entry, 10)


def hint_lines(text: str, width: float) -> int:
    """Hints are in small print, and Latin letters are narrower than the digits that measure a column."""
    return lines_needed(text, width / (0.78 if text.removeprefix(GUIDANCE).isascii() else 0.88))


def column_width(column: Column, entries: Iterable[Typed], lang: Lang) -> float:
    heading = say(column.heading, lang)
    sample = say(guidance(example(column) or ""), lang)
    wanted = (
        _NAME_WIDTH if column.key == "name" else _LEAST_WIDTHS.get(column.type, _LEAST_WIDTH),
        _PICKED_WIDTHS.get(column.pick, 0) if column.pick else 0,
        text_width(heading) * 1.08 + 1.5,
        min(text_width(sample) + 2, 24),
        text_width(say(guidance(column.hint), lang)) / _HINT_LINES + 1,
        *(text_width(word) for word in say(column.hint, lang).split() if word.isascii()),
        *(text_width(shown(entry, lang)) * 1.08 + 1.5 for entry in entries),
    )
    return round(min(max(wanted), _WIDEST), 1)
