"""Dividing a sheet into its tables, fields, titles and guidance."""

import re
from dataclasses import dataclass, field
from itertools import pairwise

from cfp_xl.locale.findings import reading as problems
from cfp_xl.model.findings import Findings
from cfp_xl.model.names import name_key, name_keys, nearest
from cfp_xl.model.units import COUNT, TIME, find_unit
from cfp_xl.model.workbook.cells import Area, Cell, Place, Sheet
from cfp_xl.model.workbook.study import Band
from cfp_xl.model.workbook.tables import Role, Table
from cfp_xl.reading.tables import headers
from cfp_xl.reading.tables.catalogue import Catalogue, titled
from cfp_xl.reading.tables.fields import FieldBlock, fields_in, merged_by_row, starts_field
from cfp_xl.reading.tables.headers import Header
from cfp_xl.reading.tables.labels import field_labels, is_blank, is_guidance, tidy
from cfp_xl.reading.tables.numbers import number_in
from cfp_xl.reading.tables.struck import is_written, report_struck_cells
from cfp_xl.standards.tables import forms
from cfp_xl.standards.tables.info import INFO
from cfp_xl.standards.tables.partners import CLIENTS

_INFO_GROUPS = {key for entry in INFO.fields if entry.group for key in name_keys(entry.group)}
# What T/CESA 1360 tables B.1 and B.2 print between their sections.
_FORM_HEADINGS = {*name_keys(forms.HEAD.title), *name_keys(forms.EMISSIONS), "(副产品)", "副产品(如果有)"}
_SECTION_TITLES = {key for table in forms.SECTIONS for key in name_keys(table.title)}
_FOOTNOTE = re.compile(
    r"(注|备注|说明|填表说明|notes?)[0-9]?[:.]|(填表人|制表人?|审核人?|批准人?)([:.]|$)|(?=.{12}).*。$"
    r"|续表|表[a-f]?[0-9.]*\(续\)$"
)
_NUMBERED = re.compile(r"[一二三四五六七八九十]、|\([一二三四五六七八九十]\)")
_UNIT_ABOVE = re.compile(r"\(?(?:单位|unit):([^()]+)\)?", re.IGNORECASE)
_MEMO = re.compile("版本|版次|页|电话|传真|编号|邮编|日期|version|revision|page|phone|fax|date")
_YEARS, _TELEPHONE = range(1990, 2100), 1e9
_INFO_HEADINGS = frozenset(("项目", "内容", "名称", "数值", "填写", "说明", "单位", "序号", "item", "value", "label"))


@dataclass(slots=True)
class Block:
    """A header and the rows under it."""

    sheet: Sheet
    header: Header
    rows: list[int] = field(default_factory=list)
    untitled: bool = False  # on a sheet of an unknown name
    merged: dict[int, list[Area]] = field(default_factory=dict)  # the sheet's, by first row
    unit_above: tuple[int, str] | None = None

    def heading(self, column: int) -> str:
        return str(self.sheet.rows.get(self.header.row, {}).get(column, Cell("")).value)

    def cells(self, column: int) -> dict[int, Cell]:
        return {index: self.sheet.rows[index][column] for index in self.rows if column in self.sheet.rows[index]}


@dataclass(slots=True)
class FormBlocks:
    head: FieldBlock
    sections: list[Block] = field(default_factory=list)


def _is_guidance_row(cells: dict[int, Cell]) -> bool:
    """It may have one word typed beside it, or a column filled down past it."""
    if not is_guidance(next(iter(cells.values()))):
        return False
    typed = [cell for cell in cells.values() if not is_guidance(cell) and not is_blank(cell)]
    return len(typed) <= 1 and not any(map(number_in, typed))


def _unit_stated(cells: dict[int, Cell]) -> str:
    """The `单位：g` that stands above many a Chinese table."""
    stated = (_UNIT_ABOVE.fullmatch(tidy(str(cell.value))) for cell in cells.values())
    return next((found[1] for found in stated if found and find_unit(found[1])), "")


def _has_figure(cells: dict[int, Cell]) -> bool:
    """Whether a row names something and measures it. A running number, a year or a telephone number is no measure."""
    first, *others = cells.values()
    measures = [first, *others] if others and isinstance(first.value, float) and first.value % 1 else others
    numbers = (number.value for cell in measures if (number := number_in(cell)))
    is_figure = any(value and value not in _YEARS and value < _TELEPHONE for value in numbers)
    return is_figure and not _MEMO.search(name_key(str(first.value)))


def _is_amount_row(cells: dict[int, Cell], *, headless: bool) -> bool:
    """Of a row with a number: whether it is surely data, and no memo such as a year or a head count."""
    units = (find_unit(cell.value) for cell in cells.values() if isinstance(cell.value, str))
    return len(cells) >= 3 and (headless or any(unit and unit.dimension not in (TIME, COUNT) for unit in units))


class Scan:
    """One pass down one sheet."""

    def __init__(
        self, sheet: Sheet, catalogue: Catalogue, findings: Findings, tables: tuple[Table, ...] | None = None
    ) -> None:
        self.sheet = sheet
        self._info_table = next((table for table in tables or () if table.role is Role.INFO), INFO)
        self.info = FieldBlock(self._info_table, sheet.name)
        self.blocks: list[Block] = []
        self.forms: list[FormBlocks] = []
        self.bands: dict[int, Band] = {}
        self._catalogue, self._findings = catalogue, findings
        self._tables = tables or catalogue.named(sheet.name)  # what the sheet's name, or a later title, allows
        self._announced: tuple[Table, ...] = ()  # by a title whose header is still to come
        self._caption: int | None = None  # an unknown title
        self._block: Block | None = None
        self._head = FieldBlock(forms.HEAD, sheet.name)
        self._stray: list[int] = []  # rows that belong to no table
        self._merged = merged_by_row(sheet)
        self._unit_above: tuple[int, str] | None = None  # with its row
        self._run()

    def _run(self) -> None:
        rows = self.sheet.rows
        self.bands |= {index: Band.GUIDANCE for index, cells in rows.items() if _is_guidance_row(cells)}
        self._stray += [index for index in self.bands if not all(map(is_guidance, rows[index].values()))]
        written = [index for index in rows if index not in self.bands and any(map(is_written, rows[index].values()))]
        standing = [index for index in written if not all(map(is_blank, rows[index].values()))]
        below = dict(pairwise([*standing, None]))
        for index in written:
            if index not in below:  # all struck out
                self.bands[index] = Band.DATA if self._block else Band.TITLE
            elif index not in self.bands:
                self.bands[index] = self._take(index, below[index])
            if self._block and self.bands[index] is Band.DATA:
                self._block.rows.append(index)
            else:  # A table reports its own.
                report_struck_cells(self.sheet, index, self._findings)
        if self.forms:
            self.forms[-1].head.fields += self._head.fields
        else:
            self._stray += [entry.place.row or 0 for entry in self._head.fields if entry.cell]
        self._stray += [block.header.row for block in self.blocks if not (block.rows or block.header.complete)]
        self._report_stray()

    def _take(self, index: int, below: int | None) -> Band:
        cells = self.sheet.rows[index]
        if self._block and self._block.header.fits(cells):
            return Band.DATA
        expected = () if self._block else self._announced or self._tables
        in_info = self._info_table in expected
        if in_info and (found := fields_in(self._info_table, self.sheet, index, self._merged)):
            self.info.fields += found
            return Band.FIELD
        if (headers.may_be_header(cells, expected) and self._open_table(index, below)) or self._open_list(index, below):
            return Band.HEADER
        first = next(iter(cells.values())).value
        # A sentence with its translation is no footnote.
        is_translated = self._block and self._block.header.table.role is Role.TRANSLATIONS and len(cells) > 1
        if isinstance(first, str) and not is_translated and (band := self._outside(index, first, below, in_info)):
            return band
        if self._block:
            return Band.DATA
        if in_info and len(cells) > 1:
            return self._unknown_field(self._info_table, index)
        if self._head.fields and not self._tables and len(cells) == 2 and not self._announced:
            return self._unknown_field(forms.HEAD, index)
        self._stray.append(index)
        return Band.TITLE if len(cells) == 1 else Band.DATA

    def _outside(self, index: int, text: str, below: int | None, in_info: bool) -> Band | None:
        """None for a row that is no field, footnote or title."""
        cells = self.sheet.rows[index]
        is_footnote = _FOOTNOTE.match(name_key(text)) and not headers.has_number(cells)
        signs_off = is_footnote and self._block and not field_labels(forms.HEAD).find(text)
        if not in_info and not signs_off and starts_field(forms.HEAD, text):
            self._head.fields += fields_in(forms.HEAD, self.sheet, index, self._merged)
            return Band.FIELD
        if is_footnote:
            self._stray.append(index)
            return Band.GUIDANCE
        before_header = below is not None and headers.may_be_header(self.sheet.rows[below])
        if before_header and (unit := _unit_stated(cells)):
            self._unit_above = index, unit
            if len(cells) == 1:
                return Band.TITLE
        if self._is_known_title(text, cells, before_header=before_header):
            if len(cells) > 1:
                self._stray.append(index)
            return Band.TITLE
        wide = any(area.last_column - area.first_column >= 2 for area in self._merged.get(index, ()))
        if len(cells) > 1 or not (before_header or wide or _NUMBERED.match(name_key(text))):
            return None
        self._caption = index if before_header else None
        if self._block is None:
            self._stray.append(index)
        else:
            self._findings.add(problems.ROW_AS_CAPTION, self._place(index), text=problems.quote(text))
        return Band.TITLE

    def _is_known_title(self, text: str, cells: dict[int, Cell], *, before_header: bool) -> bool:
        key, alone = name_key(text), len(cells) == 1
        if key in _FORM_HEADINGS or (key in _INFO_GROUPS and alone and self._block is None):
            return True
        in_table = self._block and any(column in self._block.header.labels for column in list(cells)[1:])
        if not alone and (not before_header or (in_table and key not in _SECTION_TITLES)):
            return False
        section = titled(text, forms.SECTIONS) if self.forms or not self._tables else titled(text, [forms.OUTPUTS])
        tables = section or titled(text, self._tables) or self._catalogue.named(text)
        # A row that holds only a name such as 废弃物 is a forgotten amount, unless a table follows it.
        if tables and (before_header or self._block is None or self._info_table in tables or key in _SECTION_TITLES):
            self._announced, self._block = tables, None
            return True
        return False

    def _open_table(self, index: int, below: int | None) -> bool:
        texts = headers.headings(self.sheet.rows[index])
        two_rows = headers.with_second_row(texts, self.sheet.rows[below]) if below == index + 1 else None
        header = self._choose(index, two_rows or texts)
        if header is None:
            return False
        if two_rows:
            self.bands[index + 1] = Band.HEADER
        table = header.table
        previous, self._block = self._block, Block(self.sheet, header, merged=self._merged)
        same_table = previous is not None and previous.header.columns.keys() == header.columns.keys()
        self._block.unit_above = self._unit_above or (previous.unit_above if previous and same_table else None)
        if (stated := self._block.unit_above) and not header.assume(stated[1]):
            self._stray.append(stated[0])
        if table not in forms.SECTIONS:
            self._block.untitled = not (self._tables or self._announced or self.forms)
            self.blocks.append(self._block)
            if self._announced and table not in self._tables:
                self._tables = self._announced
        elif self._announced or header.signed or (same_table and self._caption is None):
            self._add_section(self._block)
        else:
            place = self._place(index if self._caption is None else self._caption)
            self._findings.add(problems.SECTION_UNKNOWN, place, titles=problems.listed(forms.SECTIONS))
        self._announced, self._caption, self._unit_above = (), None, None
        return True

    def _open_list(self, index: int, below: int | None) -> bool:
        """Clients may be listed by name alone. Unread, one's name would not be kept from another."""
        if self._block or below is None or CLIENTS not in self._tables:
            return False
        header, next_row = (headers.match(CLIENTS, at, headers.headings(self.sheet.rows[at])) for at in (index, below))
        if "client" in header.columns and not next_row.labels and max(map(len, self.sheet.rows.values())) == 1:
            self._block = Block(self.sheet, header, merged=self._merged)
            self.blocks.append(self._block)
        return self._block is not None

    def _choose(self, index: int, texts: dict[int, str]) -> Header | None:
        current = (self._block.header.table,) if self._block else ()
        expected = self._announced or (current if current and current[0] in forms.SECTIONS else self._tables + current)
        header = headers.best_match(expected, index, texts)
        if not (self._announced or self._tables or self.forms):
            guess = headers.best_match(self._catalogue.resembled(self.sheet.name), index, texts)
            if guess and guess.complete and (header is None or guess.fit() > header.fit()):
                header = guess
        if header and header.complete and (self._announced or not header.unknown):
            return header
        signed = (*self._catalogue.signed, *([forms.RECYCLABLES] if self.forms else []))
        rival = headers.best_match(signed, index, texts, signed=True)
        if rival is None or header is None:
            return rival or header
        # A table that has lost its name column is still that table.
        return rival if rival.fit()[:2] > header.fit()[:2] and len(rival.labels) >= len(header.labels) else header

    def _add_section(self, block: Block) -> None:
        second_output = (
            self._announced
            and block.header.table is forms.OUTPUTS
            and any(section.header.table is forms.OUTPUTS for form in self.forms[-1:] for section in form.sections)
        )
        if not self.forms or second_output:
            self.forms.append(FormBlocks(self._head))
            self._head = FieldBlock(forms.HEAD, self.sheet.name)
        self.forms[-1].sections.append(block)

    def _unknown_field(self, table: Table, index: int) -> Band:
        texts = [str(cell.value) for cell in self.sheet.rows[index].values() if not is_guidance(cell)]
        if all(name_key(text) in _INFO_HEADINGS for text in texts):
            return Band.HEADER
        labels = field_labels(table)
        meant = [
            name for name in nearest(texts[0], labels.spellings()) if (one := labels.find(name)) and one.column.matters
        ]
        if meant or _has_figure(self.sheet.rows[index]):
            values = {"text": problems.quote(texts[0]), "hint": problems.suggest(meant)}
            self._findings.add(problems.FIELD_UNKNOWN, self._place(index), **values)
        else:
            self._findings.add(problems.TEXT_OUTSIDE_TABLE, self._place(index), self.sheet.name)
        return Band.FIELD

    def _report_stray(self) -> None:
        name = self.sheet.name
        self._stray = sorted(set(self._stray))
        figures = {index for index in self._stray if headers.has_number(self.sheet.rows[index])}
        if self.forms or any(table.stage for table in self._tables):
            for index in sorted(figures):
                if _is_amount_row(self.sheet.rows[index], headless=not (self.blocks or self.forms)):
                    self._findings.add(problems.HEADER_MISSING, self._place(index), name)
            if self._findings.has(problems.HEADER_MISSING, name):
                return
        data = {index for index in self._stray if _has_figure(self.sheet.rows[index])}
        if data and not (self.blocks or self.forms or self.info.fields):
            hint = problems.suggest(nearest(name, self._catalogue.sheet_names))
            self._findings.add(problems.SHEET_UNKNOWN, Place(name), hint=hint)
            return
        for index in self._stray:
            problem = problems.ROW_OUTSIDE_TABLE if index in data else problems.TEXT_OUTSIDE_TABLE
            self._findings.add(problem, self._place(index), name)

    def _place(self, index: int) -> Place:
        return Place(self.sheet.name, index, next(iter(self.sheet.rows[index])))
