"""Dividing a sheet into its tables, fields, titles and guidance."""

import re
from dataclasses import dataclass, field

from cfp_xl.locale.findings import reading as problems
from cfp_xl.model.cells import Cell, Place, Sheet
from cfp_xl.model.findings import Findings
from cfp_xl.model.names import name_key, name_keys, nearest
from cfp_xl.model.study import Band
from cfp_xl.model.tables import Table
from cfp_xl.reading import headers
from cfp_xl.reading.catalogue import Catalogue, titled
from cfp_xl.reading.fields import FieldBlock, fields_in
from cfp_xl.reading.headers import Header
from cfp_xl.reading.labels import field_labels, is_blank, is_guidance
from cfp_xl.standards.tables import forms
from cfp_xl.standards.tables.info import INFO

_GROUPS = (entry.group for entry in INFO.fields if entry.group)
_HEADINGS = {key for heading in (forms.HEAD.title, forms.EMISSIONS, *_GROUPS) for key in name_keys(heading)}
_SECTION_TITLES = {key for table in forms.SECTIONS for key in name_keys(table.title)}
_FOOTNOTE = re.compile(r"(注|备注|说明|填表说明|notes?|填表人|制表人?|审核人?|批准人?)[0-9]?[:.]")
_INFO_HEADINGS = frozenset(("项目", "内容", "名称", "数值", "填写", "说明", "单位", "序号", "item", "value", "label"))


@dataclass(slots=True)
class Block:
    """A header and the rows under it."""

    sheet: Sheet
    header: Header
    rows: list[int] = field(default_factory=list)
    untitled: bool = False  # known by its columns alone, on a sheet of an unknown name


@dataclass(slots=True)
class FormBlocks:
    head: FieldBlock
    sections: list[Block] = field(default_factory=list)


class Scan:
    """One pass down one sheet."""

    def __init__(
        self, sheet: Sheet, catalogue: Catalogue, findings: Findings, tables: tuple[Table, ...] | None = None
    ) -> None:
        self.sheet = sheet
        self.info = FieldBlock(INFO, sheet.name)
        self.blocks: list[Block] = []
        self.forms: list[FormBlocks] = []
        self.bands: dict[int, Band] = {}
        self._catalogue, self._findings = catalogue, findings
        self._tables = tables or catalogue.named(sheet.name)  # what the sheet's name, or a later title, allows
        self._announced: tuple[Table, ...] = ()  # by a title whose header is still to come
        self._caption: int | None = None  # an unknown title
        self._block: Block | None = None
        self._head = FieldBlock(forms.HEAD, sheet.name)
        self._stray: list[int] = []
        self._wide = {area.first_row for area in sheet.merged if area.last_column - area.first_column >= 2}
        self._run()

    def _run(self) -> None:
        filled = []
        for index, cells in self.sheet.rows.items():
            if all(map(is_guidance, cells.values())):
                self.bands[index] = Band.GUIDANCE
            elif not all(map(is_blank, cells.values())):
                filled.append(index)
        for index, below in zip(filled, [*filled[1:], None], strict=False):
            if index not in self.bands:
                self.bands[index] = self._take(index, below)
        if self.forms:
            self.forms[-1].head.fields += self._head.fields
        self._report_stray()

    def _take(self, index: int, below: int | None) -> Band:
        cells = self.sheet.rows[index]
        in_info = INFO in (self._announced or self._tables) and self._block is None
        if in_info and (found := fields_in(INFO, self.sheet, index)):
            self.info.fields += found
            return Band.FIELD
        if headers.may_be_header(cells) and self._open_table(index, below):
            return Band.HEADER
        first = next(iter(cells.values())).value
        if isinstance(first, str):
            if field_labels(forms.HEAD).find(first) and not in_info:
                self._head.fields += fields_in(forms.HEAD, self.sheet, index)
                return Band.FIELD
            if _FOOTNOTE.match(name_key(first)) and not headers.has_number(cells):
                self._stray.append(index)
                return Band.GUIDANCE
            if len(cells) == 1 and self._is_title(index, first, below):
                return Band.TITLE
        if self._block is not None:
            self._block.rows.append(index)
            return Band.DATA
        if in_info and len(cells) > 1:
            return self._unknown_field(index, cells)
        self._stray.append(index)
        return Band.TITLE if len(cells) == 1 else Band.DATA

    def _is_title(self, index: int, text: str, below: int | None) -> bool:
        if name_key(text) in _HEADINGS:
            return True
        before_header = below is not None and headers.may_be_header(self.sheet.rows[below])
        section = titled(text, forms.SECTIONS) if self.forms or not self._tables else titled(text, [forms.OUTPUTS])
        tables = section or titled(text, self._tables) or self._catalogue.named(text)
        # A row that holds only a name such as 废弃物 is a forgotten amount, unless a table follows it.
        if tables and (before_header or self._block is None or INFO in tables or name_key(text) in _SECTION_TITLES):
            self._announced, self._block = tables, None
            return True
        if before_header or index in self._wide:
            self._caption = index if before_header else None
            if self._block is None:
                self._stray.append(index)
            else:
                self._findings.add(problems.ROW_AS_CAPTION, self._place(index), text=problems.quote(text))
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
        previous, self._block = self._block, Block(self.sheet, header)
        if table not in forms.SECTIONS:
            self._block.untitled = not (self._tables or self._announced or self.blocks or self.forms)
            self.blocks.append(self._block)
            if self._announced and table not in self._tables:
                self._tables = self._announced
        elif self._announced or header.signed or (previous and self._repeats(previous.header, header)):
            self._add_section(self._block)
        else:
            place = self._place(index if self._caption is None else self._caption)
            self._findings.add(problems.SECTION_UNKNOWN, place, titles=problems.listed(forms.SECTIONS))
        self._announced, self._caption = (), None
        return True

    def _repeats(self, previous: Header, header: Header) -> bool:
        return self._caption is None and previous.keys == header.keys

    def _choose(self, index: int, texts: dict[int, str]) -> Header | None:
        current = (self._block.header.table,) if self._block else ()
        expected = self._announced or (current if current and current[0] in forms.SECTIONS else self._tables + current)
        header = headers.best_match(expected, index, texts)
        if header and header.complete and (self._announced or not header.unknown):
            return header
        signed = (*self._catalogue.signed, *([forms.RECYCLABLES] if self.forms else []))
        rival = headers.best_match(signed, index, texts, signed=True)
        return rival if rival and (header is None or rival.fit()[:2] > header.fit()[:2]) else header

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

    def _unknown_field(self, index: int, cells: dict[int, Cell]) -> Band:
        texts = [str(cell.value) for cell in cells.values() if not is_guidance(cell)]
        if all(name_key(text) in _INFO_HEADINGS for text in texts):
            return Band.HEADER
        hint = problems.suggest(nearest(texts[0], field_labels(INFO).spellings()))
        self._findings.add(problems.FIELD_UNKNOWN, self._place(index), text=problems.quote(texts[0]), hint=hint)
        return Band.FIELD

    def _report_stray(self) -> None:
        name = self.sheet.name
        figures = {index for index in self._stray if headers.has_number(self.sheet.rows[index])}
        if not (self.blocks or self.forms or self.info.fields):
            if figures or any(len(self.sheet.rows[index]) > 1 for index in self._stray):
                hint = problems.suggest(nearest(name, self._catalogue.sheet_names))
                self._findings.add(problems.SHEET_UNKNOWN, Place(name), hint=hint)
            elif self._stray or self._head.fields:
                self._findings.add(problems.SHEET_OF_TEXT, Place(name))
            return
        for index in self._stray:
            problem = problems.ROW_OUTSIDE_TABLE if index in figures else problems.TEXT_OUTSIDE_TABLE
            self._findings.add(problem, self._place(index), name)

    def _place(self, index: int) -> Place:
        return Place(self.sheet.name, index, next(iter(self.sheet.rows[index])))
