"""Passages on a sheet, from the top down."""

import math
from collections.abc import Iterable, Sequence

from cfp_xl.locale import client as words
from cfp_xl.model.results.disclosure import Fact
from cfp_xl.model.text import Text, Words
from cfp_xl.model.workbook.cells import Area
from cfp_xl.writing import styles
from cfp_xl.writing.blocks import Block, Remark, filled
from cfp_xl.writing.sections import Sections, Table
from cfp_xl.writing.styles import Style
from cfp_xl.writing.workbook import Content, Workbook, lines_needed

_MOST_LINES = 27  # that one row can be tall enough for
_RULED = styles.PARAGRAPH.but(bottom=1, bottom_color=styles.RULE)


class Sheet(Sections):
    def __init__(self, book: Workbook, name: Text, widths: Sequence[float], title: Words = "") -> None:
        page = book.add_page(name)
        page.set_widths(widths)
        page.widths = [width + 0.7 for width in widths]  # Text across narrow columns has their padding too.
        page.head(words.STAMP, title)
        super().__init__(page, 2 if title else 1)

    def band(self, height: float, style: Style = styles.PLAIN, content: Content = None) -> None:
        """A row across the sheet. It is `height` points tall, or taller for text that wraps."""
        text = self.page.span(Area(self.row, 0, self.row, self.last), content, style)
        lines = lines_needed(text, sum(self.page.widths) / style.scale)
        self.page.raw.set_row(self.row, min(409, height + (lines - 1) * 14.5 * style.scale))
        self.row += 1

    def write(self, blocks: Iterable[Block]) -> None:
        for block in filled(blocks):
            if isinstance(block, Table):
                self.paragraph(block.title, styles.PARAGRAPH.but(bold=True))
                self.table(block._replace(title=""))
                self.band(6)
            elif isinstance(block, Fact):
                self._fact(block)
            elif isinstance(block, Remark):
                self.paragraph(block.text, styles.REMARK)
            else:
                self.paragraph(block)

    def _fact(self, fact: Fact) -> None:
        """A text too long for one row takes several."""
        page, say = self.page, self.page.book.say
        lines = max(lines_needed(say(fact.label), page.widths[0]), lines_needed(say(fact.value), sum(page.widths[1:])))
        rows = range(self.row, self.row + math.ceil(lines / _MOST_LINES))
        page.span(Area(rows[0], 0, rows[-1], 0), fact.label, _RULED.but(font_color=styles.MUTED))
        page.span(Area(rows[0], 1, rows[-1], self.last), fact.value, _RULED)
        for row in rows:
            page.set_lines(row, math.ceil(lines / len(rows)))
        self.row = rows.stop

    def finish(self, *, one_page: bool) -> None:
        """The stamp is for the program, and stays off the paper."""
        self.page.print_setup(landscape=False, one_page=one_page)
        self.page.raw.print_area(1, 0, self.row - 1, self.last)
        self.page.raw.hide_row_col_headers()
        self.page.raw.ignore_errors({"number_stored_as_text": f"A1:AZ{self.row}"})
