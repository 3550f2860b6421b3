"""An input sheet written out again as a tidy form: the same cells at the same addresses."""

import math
import re
from collections.abc import Mapping
from functools import lru_cache
from itertools import islice
from typing import TypeAlias

from cfp_xl.model.workbook.cells import ERROR_VALUES, GUIDANCE, NO_STORED_VALUE, Area, Cell, Sheet
from cfp_xl.model.workbook.number_formats import valid_format
from cfp_xl.model.workbook.study import Band
from cfp_xl.writing import styles
from cfp_xl.writing.styles import Style
from cfp_xl.writing.workbook import Formula, Page, lines_needed, text_width

Address: TypeAlias = tuple[int, int]

_LOOKS: dict[Band | None, Style] = {
    None: styles.PARAGRAPH,
    Band.TITLE: styles.SECTION.but(text_wrap=True, align="left"),
    Band.GUIDANCE: styles.REMARK,
    Band.HEADER: styles.HEADER,
    Band.FIELD: styles.TEXT,
    Band.DATA: styles.TEXT,
}
_BOXED = (Band.HEADER, Band.FIELD, Band.DATA)
_DATE_FORMATS = {"datetime": "yyyy-mm-dd", "date": "yyyy-mm-dd", "time": "h:mm:ss", "timedelta": "[h]:mm:ss"}
_UNSHOWN = re.compile(r'\[[^\[\]]*\]|["\\]|[_*].|#,##')

_NARROWEST, _WIDEST_FITTED, _WIDEST = 9.0, 42.0, 80.0
_MOST_LINES = 6  # A column is widened where its text would take more.
_PORTRAIT, _LANDSCAPE = 95, 135  # the widths that A4 holds
_INDENT = 1.5  # keeps a number apart from the unit beside it
_FROZEN_ROWS = 8
_MEASURED_ROWS = 1000


def copy_sheet(page: Page, sheet: Sheet, bands: Mapping[int, Band], fills: Mapping[Address, str] | None = None) -> None:
    """`fills` gives cells a colour, by row and column; they may be blank. A merged area takes its first cell's."""
    _Copy(page, sheet, bands, fills or {}).write()


def separate_areas(merged: list[Area]) -> list[Area]:
    """Without any area that overlaps an earlier one, for which Excel would call the file damaged."""
    free_from = [0] * (max((area.last_column for area in merged), default=0) + 1)
    kept = []
    for area in sorted(merged):
        columns = slice(area.first_column, area.last_column + 1)
        if area[:2] != area[2:] and max(free_from[columns]) <= area.first_row:
            free_from[columns] = [area.last_row + 1] * (columns.stop - columns.start)
            kept.append(area)
    return kept


@lru_cache(maxsize=4096)
def _style(look: Style, kind: str, number_format: str) -> Style:
    if number_format == "General":
        number_format = _DATE_FORMATS.get(kind, number_format)
    if number_format != "General":
        look = look.but(num_format=valid_format(number_format))
    return look if kind == "str" or look is styles.HEADER else look.but(text_wrap=False, align="right", indent=1)


@lru_cache(maxsize=1024)
def _format_width(number_format: str) -> float:
    return max(text_width(section) for section in _UNSHOWN.sub("", number_format).split(";"))


def _shown_width(cell: Cell) -> float:
    """Of a cell that cannot wrap, and would show #### in too narrow a column."""
    value, number_format = cell.value, cell.number_format
    if isinstance(value, str | bool):
        return 9
    if not isinstance(value, int | float):
        return max(_format_width(number_format), 8) + 4
    if number_format in ("General", "@"):
        return len(f"{value:.11g}") * 1.1 + 1
    whole = f"{value * 100 if '%' in number_format else value:,.0f}"
    return len(whole) * 1.1 + _format_width(number_format) + 1


class _Copy:
    def __init__(self, page: Page, sheet: Sheet, bands: Mapping[int, Band], fills: Mapping[Address, str]) -> None:
        self.page, self.sheet, self.bands, self.fills = page, sheet, bands, fills
        # XlsxWriter would write every cell of a merged column, down to the millionth row.
        end = next(reversed(sheet.rows), 0) + 1
        merged = [area._replace(last_row=min(area.last_row, end)) for area in sheet.merged if area.first_row < end]
        self.areas = {(area.first_row, area.first_column): area for area in separate_areas(merged)}
        self.looks: dict[Address, Style] = {}  # of cells that differ from their band
        self.lines: dict[int, int] = {}
        if sheet.stamp is not None:
            self.looks = {(0, 0): styles.STAMP, (1, 0): styles.TITLE}
            self.lines[1] = 2

    def write(self) -> None:
        page, sheet = self.page, self.sheet
        page.widths = self._widths()
        for column, width in enumerate(page.widths):
            # Grouped as in the templates, so that one click on + shows them.
            options = {"hidden": True, "level": 1} if column in sheet.hidden_columns else {}
            page.raw.set_column(column, column, width, None, options)
        page.set_usual_height()
        self._style_fields()
        for area in self.areas.values():
            page.span(area, None, self.looks.get(area[:2], _LOOKS[self.bands.get(area.first_row)]))
        for row, cells in sheet.rows.items():
            self._write_row(row, cells)
        for (row, column), fill in self.fills.items():
            if column not in sheet.rows.get(row, ()):
                page.put(row, column, None, styles.CELL.but(bg_color=fill))
        for row, lines in self.lines.items():
            page.set_lines(row, lines)
        for row in sheet.hidden_rows:
            page.raw.set_row(row, None, None, {"hidden": True})
        if sheet.hidden:
            page.raw.hide()
        self._set_view()

    def _stands_alone(self, row: int, cells: dict[int, Cell]) -> bool:
        """A title or a remark, which may run on over the blank cells to its right."""
        return len(cells) == 1 and self.bands.get(row) not in _BOXED

    def _widths(self) -> list[float]:
        """The file's own, or else fitted; either way enough for the numbers."""
        count = 1 + max((next(reversed(cells)) for cells in self.sheet.rows.values()), default=0)
        count = max(count, max(self.sheet.hidden_columns, default=0) + 1)
        needed, wanted = [2.0] * count, [_NARROWEST] * count
        for row, cells in islice(self.sheet.rows.items(), _MEASURED_ROWS):
            alone, is_header = self._stands_alone(row, cells), self.bands.get(row) is Band.HEADER
            for column, cell in cells.items():
                area = self.areas.get((row, column))
                if not isinstance(cell.value, str) or cell.fault in ERROR_VALUES:
                    needed[column] = max(needed[column], _shown_width(cell) + _INDENT)
                elif not (area and area.last_column > column):
                    width = text_width(cell.value)
                    if alone and width < _LANDSCAPE:
                        continue
                    if width > wanted[column] - 3:
                        wanted[column] = max(wanted[column], min(width * 1.08 + 2, 20 if is_header else _WIDEST_FITTED))
                    if width > needed[column] * _MOST_LINES:
                        needed[column] = width / _MOST_LINES
        return [
            min(max(self.sheet.widths.get(column, wanted[column]), math.ceil(needed[column])), _WIDEST)
            for column in range(count)
        ]

    def _style_fields(self) -> None:
        for row, cells in self.sheet.rows.items():
            if self.bands.get(row) is Band.FIELD:
                self.looks[row, next(iter(cells))] = styles.LABEL
                for column, cell in cells.items():
                    if isinstance(cell.value, str) and cell.value.startswith(GUIDANCE):
                        self.looks[row, column] = styles.REMARK

    def _write_row(self, row: int, cells: dict[int, Cell]) -> None:
        page, band_look = self.page, _LOOKS[self.bands.get(row)]
        alone = self._stands_alone(row, cells)
        for column, (value, number_format, fault, struck, _) in cells.items():
            address = row, column
            look = self.looks.get(address, band_look)
            if isinstance(value, str) and look.wraps:
                if alone and text_width(value) < _LANDSCAPE and "\n" not in value and address not in self.areas:
                    look = look.but(text_wrap=False)
                elif lines_needed(value, page.widths[column]) > 1:
                    self._make_room(address, value)
            style = _style(look, type(value).__name__, number_format)
            if struck:  # It must not come back to life when the copy is read.
                style = style.but(font_strikeout=True)
            if self.fills and address in self.fills:
                style = style.but(bg_color=self.fills[address], font_color=styles.INK)
            if fault is None or fault == NO_STORED_VALUE:
                # A formula that was never calculated stays text, since nobody has checked what it does.
                page.put(row, column, value, style)
            else:
                code = fault if fault in ERROR_VALUES else "#VALUE!"
                page.put(row, column, Formula(f"={code}", code), style)

    def _make_room(self, address: Address, text: str) -> None:
        top, left, bottom, right = self.areas.get(address) or (*address, *address)
        lines = lines_needed(text, sum(self.page.widths[left : right + 1]))
        each = math.ceil(lines / (bottom - top + 1))
        if each > 1:
            for row in range(top, bottom + 1):
                self.lines[row] = max(each, self.lines.get(row, 1))

    def _set_view(self) -> None:
        page = self.page
        shown = sum(width for column, width in enumerate(page.widths) if column not in self.sheet.hidden_columns)
        page.print_setup(landscape=shown > _PORTRAIT)
        page.raw.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})
        headers = sorted(row for row, band in self.bands.items() if band is Band.HEADER)
        one_table = headers and headers[-1] - headers[0] == len(headers) - 1
        if one_table and Band.FIELD not in self.bands.values():
            page.raw.repeat_rows(headers[0], headers[-1])
            # Frozen rows that fill the window would leave nothing to scroll.
            if sum(self.lines.get(row, 1) for row in range(headers[-1] + 1)) <= _FROZEN_ROWS + len(headers):
                page.raw.freeze_panes(headers[-1] + 1, 0)
