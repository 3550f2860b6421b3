"""A sheet written from top to bottom: headings, paragraphs, tables and room for charts."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from cfp_xl.model.text import Words
from cfp_xl.writing import styles
from cfp_xl.writing.charts import Frame
from cfp_xl.writing.styles import Style
from cfp_xl.writing.workbook import Content, Page, Workbook

Entry = tuple[Content, Style]
Cell = Entry | Words | float | None

RISE, FALL, NEUTRAL = styles.SERIES_COLOURS[1], styles.SERIES_COLOURS[0], styles.SERIES_COLOURS[-1]
_PIXELS_A_COLUMN_UNIT, _POINTS_A_PIXEL, _TALLEST_CHART = 7, 0.75, 530


def texts(*contents: Content) -> list[Entry]:
    return [(content, styles.TEXT) for content in contents]


def figures(values: Iterable[float], base: Style = styles.CELL, *, signed: bool = False) -> Style:
    """One format for a whole column, so that its decimal points line up."""
    code = styles.number_format(max(map(abs, values), default=0))
    return base.but(num_format=f"+{code};-{code};{code}" if signed else code)


def percentage(share: float | None, base: Style = styles.CELL, *, signed: bool = False) -> Entry:
    """A share of almost nothing would not fit its column."""
    if share is not None and abs(share) >= 100:
        return ">9999%" if share > 0 else "<-9999%", base.but(align="right")
    return share, base.but(num_format="+0.0%;-0.0%;0.0%" if signed else "0.0%")


class Table(NamedTuple):
    """Described once, for a sheet and for the full report. A bare figure takes the format of its column."""

    title: Words
    labels: Sequence[Words]
    rows: Sequence[Sequence[Cell]]
    spans: Sequence[int] = ()
    totals: int = 0  # how many of the last rows are totals
    signed: Sequence[int] = ()  # the columns of differences

    def styled(self) -> list[list[Entry]]:
        looks = [
            figures((cell for cell in column if isinstance(cell, float)), signed=at in self.signed)
            for at, column in enumerate(zip(*self.rows, strict=True))
        ]
        rows = [list(map(_entry, row, looks)) for row in self.rows]
        for row in rows[len(rows) - self.totals :]:
            row[:] = ((content, look.but(bold=True, bg_color=styles.TINT)) for content, look in row)
        return rows


def _entry(cell: Cell, look: Style) -> Entry:
    return cell if isinstance(cell, tuple) else (cell, look if isinstance(cell, float) else styles.TEXT)


class Sections:
    def __init__(self, page: Page, row: int = 2) -> None:
        self.page, self.row = page, row
        self.last = len(page.widths) - 1

    def heading(self, title: Words) -> None:
        self.page.put(self.row, 0, title, styles.SECTION.but(valign="bottom"))
        self.page.raw.set_row(self.row, 30)
        self.row += 1

    def paragraph(self, content: Content, style: Style = styles.PARAGRAPH) -> None:
        """A blank text takes no row."""
        if not isinstance(content, Words) or self.page.book.say(content):
            self.page.paragraph(self.row, 0, self.last, content, style)
            self.row += 1

    def header(self, labels: Sequence[Words], spans: Sequence[int] = ()) -> None:
        self.line([(label, styles.HEADER) for label in labels], spans)

    def line(self, entries: Sequence[Entry], spans: Sequence[int] = ()) -> None:
        self.page.put_row(self.row, entries, spans=spans)
        self.row += 1

    def table(self, table: Table) -> int:
        """Returns the first of its rows. One with none is not written."""
        if table.rows:
            if table.title:
                self.heading(table.title)
            self.header(table.labels, table.spans)
            for entries in table.styled():
                self.line(entries, table.spans)
        return self.row - len(table.rows)

    def listing(self, labels: Iterable[Words], rows: Iterable[Sequence[Entry]], *, frozen: bool = True) -> None:
        """The sheet's one table that can be filtered. Its header is on every printed page."""
        header = self.row
        self.header(list(labels))
        for entries in rows:
            self.line(entries)
        self.page.raw.autofilter(header, 0, self.row - 1, self.last)
        self.page.raw.freeze_panes(*((header + 1, 0) if frozen else (0, 1)))
        self.page.print_setup(header_row=header)

    def frame(self, height: int) -> Frame:
        """Room for a chart across the sheet. It takes one tall row, which no page break can cut."""
        height = min(height, _TALLEST_CHART)
        self.page.raw.set_row(self.row, (height + 8) * _POINTS_A_PIXEL)
        self.row += 1
        return Frame(self.row - 1, 0, int(sum(self.page.widths) * _PIXELS_A_COLUMN_UNIT), height)


def new_sheet(book: Workbook, stamp: Words, name: Words, widths: Sequence[float], title: Words = "") -> Sections:
    """An upright sheet that holds no input, under `title` or else its name."""
    page = book.add_page(name)
    page.set_widths(widths)
    page.head(stamp, title or name)
    page.print_setup(landscape=False)
    return Sections(page)
