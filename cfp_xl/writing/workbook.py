"""The one way to make an .xlsx file: shared styles, text that stays text, and formulas with their values."""

import io
import math
from collections.abc import Iterable, Sequence
from datetime import datetime
from itertools import repeat
from typing import Any, NamedTuple, TypeAlias

import xlsxwriter

from cfp_xl.model.text import Lang, Text, Words, say
from cfp_xl.model.workbook.cells import STAMP, Area, Place, Value, column_letters
from cfp_xl.writing import styles
from cfp_xl.writing.excel_limits import LONGEST_SHEET_NAME, RESERVED_SHEET_NAMES, admit, cell_text, cut, sheet_name
from cfp_xl.writing.styles import Style

_A4 = 9
_LINE_HEIGHT, _PADDING = 14.5, 4.5  # points, for the body font
_MAX_ROW_HEIGHT = 409
_WIDEST_CHARACTER = 2.4  # so that a short text need not be measured
_FOLDED = {"level": 1, "hidden": True}
# Fixed, so that the same content gives the same bytes, and a file that someone has saved since can be told.
CREATED = datetime(2026, 1, 1)


class Formula(NamedTuple):
    """Previews and Protected View calculate nothing, so a formula always carries its value."""

    text: str  # with its "="
    value: float | Words


class Link(NamedTuple):
    """Text that leads to a cell of this workbook, or to a file by its relative path."""

    text: Words
    target: Place | str


Content: TypeAlias = Value | Text | Formula | Link | None


def quoted(sheet: str) -> str:
    return "'" + sheet.replace("'", "''") + "'"


def address(row: int, column: int) -> str:
    return f"{column_letters(column)}{row + 1}"


def area_of(first_row: int, first_column: int, last_row: int, last_column: int) -> str:
    return f"{address(first_row, first_column)}:{address(last_row, last_column)}"


def text_width(text: str) -> float:
    """In Excel's column units. A Chinese character takes about two, and two more bytes than a letter in UTF-8."""
    return len(text) * 0.575 + len(text.encode("utf-8", "replace")) * 0.475


def lines_needed(text: str, width: float) -> int:
    if "\n" in text:
        return sum(lines_needed(part, width) for part in text.split("\n"))
    if len(text) * _WIDEST_CHARACTER < width:
        return 1
    # Wrapping at spaces leaves the end of each line unused.
    return math.ceil(text_width(text) * 1.08 / max(width - 1, 1)) or 1


class Workbook:
    def __init__(self, lang: Lang, title: Words = "") -> None:
        self.lang = lang
        self._buffer = io.BytesIO()
        self.raw = xlsxwriter.Workbook(
            self._buffer, {"in_memory": True, "default_format_properties": styles.base_font(lang)}
        )
        self.raw.set_properties({"title": cut(self.say(title), 255), "comments": "cfp-xl", "created": CREATED})
        self.formats: dict[Style, Any] = {}
        self._number_formats: set[str] = set()
        self._names = set(RESERVED_SHEET_NAMES)
        self.renamed: dict[str, str] = {}  # each copied sheet's name here, which links to it follow

    def say(self, words: Words) -> str:
        return say(words, self.lang)

    def format(self, style: Style) -> Any:
        if style not in self.formats:
            properties = dict(style.properties)
            if "num_format" in properties and not admit(str(properties["num_format"]), self._number_formats):
                del properties["num_format"]
            self.formats[style] = self.raw.add_format(properties)
        return self.formats[style]

    def reserve(self, name: Words) -> str:
        """A legal sheet name that no other sheet has: `name` itself wherever possible."""
        wanted = self.say(name)
        free, copy = sheet_name(wanted), 1
        while free.lower() in self._names:
            copy += 1
            free = sheet_name(cut(wanted, LONGEST_SHEET_NAME - 6), f" ({copy})")
        self._names.add(free.lower())
        return free

    def add_page(self, name: Words, *, reserved: bool = False) -> "Page":
        return Page(self, self.say(name) if reserved else self.reserve(name))

    def finish(self) -> bytes:
        self.raw.close()
        return self._buffer.getvalue()


class Page:
    """A worksheet. `raw` is XlsxWriter's own, for charts and drop-downs; cells go through `put`."""

    def __init__(self, book: Workbook, name: str) -> None:
        self.book = book
        self.name = name
        self.raw = book.raw.add_worksheet(name)
        self.widths: list[float] = []
        self._has_usual_height = False
        self._links = 0

    def put(self, row: int, column: int, content: Content, style: Style = styles.PLAIN) -> str:
        """Returns the text that the cell shows, where it is text."""
        if content is None and style is styles.PLAIN:
            return ""
        cell_format = self.book.formats.get(style) or self.book.format(style)
        if isinstance(content, Text):
            content = content.zh if self.book.lang == "zh" else content.en
        if isinstance(content, str) and content:
            self.raw.write_string(row, column, cell_text(content), cell_format)
            return content
        if isinstance(content, (float, int)) and not isinstance(content, bool):
            if not math.isfinite(content):
                return self.put(row, column, str(content), style)
            self.raw.write_number(row, column, content, cell_format)
        elif content is None or isinstance(content, str):
            self.raw.write_blank(row, column, None, cell_format)
        elif isinstance(content, Formula):
            formula, value = content
            value = value if isinstance(value, (float, int)) else cell_text(self.book.say(value))
            self.raw.write_formula(row, column, formula, cell_format, value)
        elif isinstance(content, Link):
            self._put_link(row, column, content.target, cell_format)
            return self.put(row, column, content.text, style)
        elif isinstance(content, bool):
            self.raw.write_boolean(row, column, content, cell_format)
        else:
            self.raw.write_datetime(row, column, content, cell_format)
        return ""

    def _put_link(self, row: int, column: int, target: Place | str, cell_format: Any) -> None:
        url = (
            f"external:{target}"
            if isinstance(target, str)
            else f"internal:{quoted(self.book.renamed.get(target.full_sheet, target.sheet))}!{target.cell or 'A1'}"
        )
        # Excel's limits; past them the text stands alone.
        self._links += 1
        if self._links < 65000 and len(url) < 2000:
            self.raw.write_url(row, column, url, cell_format, " ")

    def put_row(
        self,
        row: int,
        cells: Iterable[tuple[Content, Style]],
        first: int = 0,
        *,
        fit: bool = True,
        spans: Sequence[int] = (),
    ) -> None:
        """With `fit`, the row grows to show its wrapped text: WPS and previews do not do that themselves.

        `spans` gives the number of columns that each cell takes, where any takes several.
        """
        column, lines, widths = first, 1, self.widths
        for (content, style), span in zip(cells, spans or repeat(1), strict=bool(spans)):
            if span > 1:
                self._merge(Area(row, column, row, column + span - 1), style)
            text = self.put(row, column, content, style)
            if text and style.wraps and column < len(widths):
                room = widths[column] if span == 1 else sum(widths[column : column + span])
                lines = max(lines, lines_needed(text, room / style.scale))
            column += span
        if fit:
            self.set_lines(row, lines)

    def _merge(self, area: Area, style: Style) -> None:
        self.raw.merge_range(*area, None, self.book.format(style) if style.is_drawn else None)

    def span(self, area: Area, content: Content, style: Style = styles.PLAIN) -> str:
        """One merged cell."""
        if area[:2] != area[2:]:
            self._merge(area, style)
        return self.put(area.first_row, area.first_column, content, style)

    def paragraph(self, row: int, first: int, last: int, content: Content, style: Style = styles.PARAGRAPH) -> None:
        """Wrapped text across columns, in a row tall enough for it."""
        self.put_row(row, [(content, style)], first, spans=[last - first + 1])

    def set_usual_height(self) -> None:
        """Every row is one line high unless it is set, which spares most rows a height of their own."""
        self.raw.set_default_row(_LINE_HEIGHT + _PADDING)
        self._has_usual_height = True

    def set_lines(self, row: int, lines: int, *, folded: bool = False) -> None:
        if lines > 1 or folded or not self._has_usual_height:
            self.raw.set_row(
                row, min(_MAX_ROW_HEIGHT, lines * _LINE_HEIGHT + _PADDING), None, _FOLDED if folded else None
            )

    def set_widths(self, widths: Sequence[float]) -> None:
        self.widths = list(widths)
        for column, width in enumerate(widths):
            self.raw.set_column(column, column, width)

    def head(self, stamp: Words, title: Words) -> None:
        """Rows 0 and 1 of a sheet that holds no input: the stamp by which the reader passes it over, and a title."""
        self.put(0, 0, STAMP + self.book.say(stamp), styles.STAMP)
        self.put(1, 0, title, styles.TITLE)
        self.set_usual_height()
        self.raw.set_row(1, 30)
        self.raw.hide_gridlines(2)

    def print_setup(self, *, landscape: bool = True, one_page: bool = False, header_row: int | None = None) -> None:
        """A4, one page wide."""
        self.raw.set_paper(_A4)
        if landscape:
            self.raw.set_landscape()
        self.raw.fit_to_pages(1, 1 if one_page else 0)
        self.raw.set_margins(0.5, 0.5, 0.6, 0.7)
        self.raw.center_horizontally()
        self.raw.set_footer("&L&8&A&R&8&P / &N")
        if header_row is not None:
            self.raw.repeat_rows(header_row)

    def ref(self, row: int, column: int) -> str:
        """A cell of this sheet, for a formula on another."""
        return f"{quoted(self.name)}!{address(row, column)}"
