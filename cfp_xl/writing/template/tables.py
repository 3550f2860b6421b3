"""A sheet of tables, one under another: each a title, a note, hints, examples, a header and rows to fill in."""

from collections.abc import Callable, Sequence
from itertools import groupby
from typing import NamedTuple

from cfp_xl.locale import template as words
from cfp_xl.model.terms import Stage
from cfp_xl.model.text import Lang, Text, Words, say
from cfp_xl.model.workbook.cells import GUIDANCE, Area
from cfp_xl.model.workbook.keys import Key
from cfp_xl.model.workbook.tables import Column, Role, Table
from cfp_xl.standards import Template
from cfp_xl.standards.tables import forms
from cfp_xl.writing import looks, styles
from cfp_xl.writing.prompts import Prompts
from cfp_xl.writing.template.filling import Entry, FilledSheet, Row, refuse_unknown
from cfp_xl.writing.template.parameters import parameter_rows
from cfp_xl.writing.workbook import Page, lines_needed

# The least number of rows that a table offers: alone on its sheet (one printed page), and stacked.
_ROWS_ALONE, _ROWS_OF_GOODS, _ROWS_STACKED = 22, 12, 3
_SPARE_ROWS = 5  # under a lone table that is filled in
_LAST_PROMPTED_ROW = 4999  # under a lone table, for lists that are pasted or typed on
_FORM_VALUE_END = 3  # a form's field is typed across the narrow columns up to this one
_LEAST_NOTE_WIDTH = 90


class _Block(NamedTuple):
    table: Table
    shown: list[Column]
    folded: list[Column]
    rows: Sequence[Row]


def _block(table: Table, given: Sequence[Row], template: Template) -> _Block:
    """A column that is filled in is never folded away."""
    used = {key for row in given for key in row}
    refuse_unknown(used, table.by_key, table.key)
    can_allocate = any(other.role is Role.ALLOCATION for layout in template.sheets for other in layout.tables)
    declared = {column.key for column in table.columns}
    shown, folded = [], []
    for key, column in table.by_key.items():
        if key in used or (key in declared and not column.folded and (can_allocate or key != "allocation")):
            shown.append(column)
        elif key in declared:
            folded.append(column)
    return _Block(table, shown, folded, given if given or table.role is Role.USE else table.prompts)


class TableSheet:
    def __init__(self, page: Page, sheet: FilledSheet, template: Template, prompts: Prompts) -> None:
        self.page, self.sheet, self.standard, self.prompts = page, sheet, template.standard, prompts
        self.blocks = [_block(table, sheet.rows.get(table.key, ()), template) for table in sheet.layout.tables]
        self.alone = len(self.blocks) == 1
        # Columns fold for the whole sheet, so every table's folded ones start right of the widest table.
        self.shown = max(len(block.shown) for block in self.blocks)
        self.end = self.shown + max(len(block.folded) for block in self.blocks)
        self.row = 0

    def write(self, width_of: Callable[[Column, list[Entry], Lang], float] = looks.column_width) -> None:
        self._set_columns(width_of)
        header_row = 0
        for block in self.blocks:
            self._introduce(block.table)
            if block.table.role is Role.FORM:
                self._form_head(block.table)
            else:
                header_row = self._table(block)
            self.page.raw.set_row(self.row, 9 if not self.alone else None)
            self.row += 1
        raw = self.page.raw
        raw.hide_gridlines(2)
        raw.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})
        if self.alone:
            first_input = header_row + self._header_height(self.blocks[0])
            keys = [column.key for column in self.blocks[0].shown]
            if "\n" not in self.blocks[0].table.note.zh:  # Paragraphs that stayed would leave no room to scroll.
                raw.freeze_panes(first_input, keys.index("name") + 1 if "name" in keys else 0)
            raw.set_selection(first_input, 0, first_input, 0)
            raw.repeat_rows(header_row, first_input - 1)
        else:
            raw.freeze_panes(1, 1)
        self.page.print_setup(landscape=self.alone)

    def _placed(self, block: _Block) -> list[tuple[int, Column]]:
        return [*enumerate(block.shown), *enumerate(block.folded, self.shown)]

    def _set_columns(self, width_of: Callable[[Column, list[Entry], Lang], float]) -> None:
        widths = [0.0] * self.end
        for block in self.blocks:
            rows = [*block.rows, *block.table.prompts] if block.table.role is Role.USE else block.rows
            for index, column in self._placed(block):
                entries = [row.get(column.key) for row in rows if self._reach(block, index) == index]
                widths[index] = max(widths[index], width_of(column, entries, self.page.book.lang))
        if sum(widths[: self.shown]) < _LEAST_NOTE_WIDTH:
            widths[0] += _LEAST_NOTE_WIDTH - sum(widths[: self.shown])
        self.page.widths = widths
        lone = dict(self._placed(self.blocks[0])) if self.alone else {}
        for index, width in enumerate(widths):
            below = self.page.book.format(looks.number_format(lone[index])) if lone else None
            fold = {"level": 1, "hidden": True} if index >= self.shown else {}
            self.page.raw.set_column(index, index, width, below, fold)
        if self.end > self.shown:
            self.page.raw.set_column(self.end, self.end, 12, None, {"collapsed": True})

    def _introduce(self, table: Table) -> None:
        page = self.page
        if table is forms.AIR:
            page.put(self.row, 0, forms.EMISSIONS, styles.SECTION.but(font_size=13))
            page.raw.set_row(self.row, 24)
            self.row += 1
        page.put(self.row, 0, table.title, styles.SECTION if self.row else styles.TITLE)
        page.raw.set_row(self.row, 20 if self.row else 30)
        page.paragraph(self.row + 1, 0, self.shown - 1, looks.guidance(table.note), styles.PARAGRAPH)
        self.row += 2

    def _form_head(self, table: Table) -> None:
        refuse_unknown(self.sheet.fields, (field.key for field in table.fields), table.key)
        page = self.page
        for field in table.fields:
            value = self.sheet.fields.get(field.key)
            if field.key == "stage":
                value = next(name for name in field.options if Stage.find(say(name, "zh")) is self.sheet.layout.stage)
            page.put(self.row, 0, field.heading, styles.LABEL)
            area = Area(self.row, 1, self.row, _FORM_VALUE_END)
            page.span(area, value, looks.input_style(field).but(align="left"))
            page.paragraph(
                self.row, area.last_column + 1, self.shown - 1, looks.guidance(looks.help_text(field)), looks.HINT
            )
            self.prompts.attach(page, area, field)
            self.row += 1

    def _table(self, block: _Block) -> int:
        """Returns the header's first row."""
        placed = self._placed(block)
        if block.folded and not any(other.folded for other in self.blocks[: self.blocks.index(block)]):
            self.page.put(self.row, self.end, looks.guidance(words.MORE_COLUMNS), styles.REMARK.but(valign="top"))
        self._help_row(block, [column.hint for _, column in placed], looks.COLUMN_HINT)
        self._help_row(block, [looks.example(column) for _, column in placed], looks.COLUMN_EXAMPLE)
        header_row = self.row
        self._header(block)
        if block.table.role is Role.USE:
            self._parameters(block)
            return header_row
        first = self.row
        least = _ROWS_ALONE if self.alone else _ROWS_OF_GOODS if block.table.goods else _ROWS_STACKED
        is_filled = block.rows != block.table.prompts
        spare = _SPARE_ROWS if self.alone and is_filled else max(least - len(block.rows), 1 if is_filled else 2)
        cells = [(index, column.key, looks.input_style(column)) for index, column in placed]
        for row in (*block.rows, *[{}] * spare):
            self._input_row(cells[: len(block.shown)] if row and self.alone else cells, row)
        last = max(self.row - 1, _LAST_PROMPTED_ROW if self.alone else 0)
        for index, column in placed:
            self.prompts.attach(self.page, Area(first, index, last, index), column)
        return header_row

    def _reach(self, block: _Block, index: int) -> int:
        """The use parameters' last column runs to the sheet's edge, to hold each parameter's hint."""
        return self.shown - 1 if block.table.role is Role.USE and index == len(block.shown) - 1 else index

    def _help_row(self, block: _Block, helps: Sequence[Words | None], style: styles.Style) -> None:
        texts = [
            (index, self.page.book.say(looks.guidance(text)) if text else "")
            for (index, _), text in zip(self._placed(block), helps, strict=True)
        ]
        for index, text in texts:
            self.page.span(Area(self.row, index, self.row, self._reach(block, index)), text, style)
        lines = max(looks.hint_lines(text, self.page.widths[index]) for index, text in texts)
        self.page.raw.set_row(self.row, lines * 13 + 4)
        self.row += 1

    @staticmethod
    def _header_height(block: _Block) -> int:
        return 2 if any(column.group for column in (*block.shown, *block.folded)) else 1

    def _header(self, block: _Block) -> None:
        top, bottom = self.row, self.row + self._header_height(block) - 1
        placed = self._placed(block)
        for group, run in groupby(placed, lambda item: item[1].group):
            members = list(run)
            if group:
                self.page.span(Area(top, members[0][0], top, members[-1][0]), group, styles.HEADER)
            for index, column in members:
                area = Area(bottom if group else top, index, bottom, self._reach(block, index))
                self.page.span(area, column.heading, styles.HEADER)
        self.page.set_lines(top, 1)
        headings = ((self.page.book.say(column.heading), self.page.widths[index]) for index, column in placed)
        self.page.set_lines(bottom, max(lines_needed(*heading) for heading in headings))
        self.row = bottom + 1

    def _input_row(self, cells: Sequence[tuple[int, Key, styles.Style]], values: Row) -> None:
        page, lines = self.page, 1
        for index, key, style in cells:
            if text := page.put(self.row, index, values.get(key), style):
                lines = max(lines, lines_needed(text, page.widths[index]))
        # A row of one line gets no height, so that it grows with what is typed into it.
        if lines > 1:
            self.page.set_lines(self.row, lines)
        self.row += 1

    def _parameters(self, block: _Block) -> None:
        *placed, (remark_index, remark) = self._placed(block)
        for line in parameter_rows(block.table, block.rows, self.standard):
            row = self.row
            if isinstance(line, Text):
                self.page.paragraph(row, 0, self.shown - 1, looks.guidance(line), looks.SUBHEADING)
                self.row += 1
                continue
            self._input_row([(at, column.key, looks.input_style(column)) for at, column in placed], line.values)
            text = line.values.get(remark.key)
            is_hint = looks.shown(text, self.page.book.lang).startswith(GUIDANCE)
            self.page.paragraph(
                row, remark_index, self.shown - 1, text, looks.HINT if is_hint else looks.input_style(remark)
            )
            for index, column in (*placed, (remark_index, remark)):
                own = line.parameter if column.key == "value" else None
                self.prompts.attach(self.page, Area(row, index, row, index), own or column)
