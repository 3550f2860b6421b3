"""The cells of an .ods file, in one pass over its content.

calamine would show an error value as a blank, give no formats, and spread repeated cells out before they are counted.
"""

import re
from bisect import bisect_left
from collections.abc import Iterator
from datetime import datetime, timedelta
from itertools import product
from xml.etree.ElementTree import Element

from cfp_xl.locale.findings import files as problems
from cfp_xl.model.findings import Refusal
from cfp_xl.model.workbook.cells import NO_STORED_VALUE, Caveat, Cell, Sheet
from cfp_xl.model.workbook.number_formats import GENERAL
from cfp_xl.reading.files import limits
from cfp_xl.reading.files.archive import Archive, local_name
from cfp_xl.reading.files.layout import Columns, Layout
from cfp_xl.reading.files.number_formats import error_cell, number_cell, shows_date
from cfp_xl.reading.files.ods_styles import OFFICE, STYLE_TAGS, TABLE, TEXT, Styles
from cfp_xl.reading.files.rich_text import Look, Run, text_cell

_CONTENT = "content.xml"
_ROW, _COLUMN, _PARAGRAPH = f"{TABLE}table-row", f"{TABLE}table-column", f"{TEXT}p"
_CELLS = (f"{TABLE}table-cell", f"{TABLE}covered-table-cell")
_TYPE, _FORMULA, _STYLE_NAME = f"{OFFICE}value-type", f"{TABLE}formula", f"{TABLE}style-name"
_DEFAULT_STYLE, _VISIBILITY = f"{TABLE}default-cell-style-name", f"{TABLE}visibility"
_ROWS_REPEATED, _COLUMNS_REPEATED = f"{TABLE}number-rows-repeated", f"{TABLE}number-columns-repeated"
_ROWS_SPANNED, _COLUMNS_SPANNED = f"{TABLE}number-rows-spanned", f"{TABLE}number-columns-spanned"
_CALC_TYPE = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}value-type"
# Programs other than LibreOffice store an error as 0, and only the text that is shown gives it away.
_SHOWN_ERROR = re.compile(r"#N/A|#\S+[!?！？]|(Err|错误)[:：] ?\d+")
_DURATION = re.compile(r"(-?)P(?:(\d+)D)?T?(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?")
_OWN_FONT, _NEW_LINE = Run(""), Run("\n")
_LONGEST_TEXT = 32_767


def read_ods(archive: Archive) -> list[Sheet]:
    if b"opendocument.spreadsheet" not in next(archive.chunks("mimetype", archive.tally), b""):
        raise Refusal(problems.FILE_IS_DOCUMENT.at())
    if "encrypted-package" in archive or any(archive.elements("META-INF/manifest.xml", {"encryption-data"})):
        raise Refusal(problems.FILE_PASSWORD.at())
    archive.survey([_CONTENT], cell=b"office:value-type=", row=b"</text:p></table:table-cell></table:table-row>")
    styles = Styles()
    if "styles.xml" in archive:
        for style, _ in archive.elements("styles.xml", STYLE_TAGS):
            archive.tally.entries += 1
            styles.add(style)
    tables: dict[Element, _Table] = {}
    for element, ancestors in archive.elements(_CONTENT, {*STYLE_TAGS, "table-row", "table-column"}):
        if element.tag not in (_ROW, _COLUMN):
            archive.tally.entries += 1
            styles.add(element)
        elif (table := _sheet_of(ancestors)) is not None:
            if table not in tables:
                archive.tally.sheets += 1
                tables[table] = _Table(table, styles, archive.tally)
            tables[table].add(element)
    return [table.layout.finish() for table in tables.values()]


def _sheet_of(ancestors: list[Element]) -> Element | None:
    """The table, unless it lies in a drawing or is the cache of a link to another file."""
    tables = [element for element in ancestors if element.tag == f"{TABLE}table"]
    if len(tables) != 1 or ancestors[ancestors.index(tables[0]) - 1].tag != f"{OFFICE}spreadsheet":
        return None
    return None if tables[0].get(f"{TABLE}name", "").startswith("'file:") else tables[0]


def _count(element: Element, attribute: str) -> int:
    return max(int(element.get(attribute) or 1), 1)


class _Table:
    def __init__(self, table: Element, styles: Styles, tally: limits.Tally) -> None:
        sheet = Sheet(table.attrib[f"{TABLE}name"], hidden=table.get(_STYLE_NAME) in styles.hidden_sheets)
        self.layout, self._styles, self._tally = Layout(sheet, tally), styles, tally
        self._row = 0
        self._column_styles: list[str | None] = []

    def add(self, element: Element) -> None:
        hidden, columns = element.get(_VISIBILITY, "visible") != "visible", self.layout.columns
        if element.tag == _COLUMN:
            self._tally.entries += 1
            first = columns[-1].last + 1 if columns else 0
            columns.append(Columns(first, first + _count(element, _COLUMNS_REPEATED) - 1, hidden))
            self._column_styles.append(element.get(_DEFAULT_STYLE))
        else:
            rows = range(self._row, self._row + _count(element, _ROWS_REPEATED))
            self._row = rows.stop
            self.layout.hidden_rows += [rows] * hidden
            self._add_cells(element, rows)

    def _add_cells(self, element: Element, rows: range) -> None:
        """Repeats are counted before they are spread out."""
        tally, repeats, end = self._tally, rows.stop - rows.start, 0
        cells: dict[int, Cell] = {}
        for source in filter(lambda child: child.tag in _CELLS, element):
            first, end = end, end + _count(source, _COLUMNS_REPEATED)
            down, across = _count(source, _ROWS_SPANNED) - 1, _count(source, _COLUMNS_SPANNED) - 1
            if down or across:
                limits.Tally(merged=tally.merged + (end - first) * repeats).check()
                for row, column in product(rows, range(first, end)):
                    self.layout.merge(row, column, down, across)
            text, style = self._text(source), source.get(_STYLE_NAME) or element.get(_DEFAULT_STYLE)
            for column in range(first, end):
                if not (cell := _parse(source, text, self._styles.look(style or self._column_style(column)))):
                    break
                if column == first and (end - first) * repeats > 1:
                    limits.Tally(
                        rows=tally.rows + repeats, cells=tally.cells + (len(cells) + end - first) * repeats
                    ).check()
                cells[column] = cell
        for row in rows if cells else ():
            self.layout.add_row(row, cells.copy())

    def _column_style(self, column: int) -> str | None:
        run = bisect_left(self.layout.columns, column, key=lambda run: run.last)
        return self._column_styles[run] if run < len(self._column_styles) else None

    def _text(self, source: Element) -> tuple[Run, ...]:
        """Without the cell's comment, which lies beside its paragraphs."""
        runs: list[Run] = []
        for child in source:
            if child.tag == _PARAGRAPH:
                runs += [_NEW_LINE, *self._runs(child, _OWN_FONT)]
        return tuple(runs[1:])

    def _runs(self, element: Element, font: Run, depth: int = 0) -> Iterator[Run]:
        if depth > limits.XML_DEPTH:
            raise limits.too_intricate()
        _, struck, raised = font
        yield Run(element.text or "", struck, raised)
        for child in element:
            name = local_name(child.tag)
            if name == "s":
                spaces = min(_count(child, f"{TEXT}c"), _LONGEST_TEXT)
                self._tally.characters += spaces
                self._tally.check()
                yield Run(" " * spaces, struck)
            elif name in ("tab", "line-break"):
                yield Run("\t" if name == "tab" else "\n", struck)
            elif name not in ("annotation", "ruby-text"):
                yield from self._runs(child, self._styles.span(child.get(f"{TEXT}style-name"), font), depth + 1)
            yield Run(child.tail or "", struck, raised)


def _parse(source: Element, runs: tuple[Run, ...], look: Look) -> Cell | None:
    kind, formula = source.get(_TYPE, "void"), source.get(_FORMULA)
    text, is_dated = "".join(run.text for run in runs), shows_date(look.number_format)
    if "error" in (kind, source.get(_CALC_TYPE)) or (formula and _SHOWN_ERROR.fullmatch(text)):
        return error_cell(text.strip() or "#VALUE!", look)
    if kind in ("float", "currency", "percentage") and (number := source.get(f"{OFFICE}value")):
        if formula in ("of:=TRUE()", "of:=FALSE()"):
            return Cell(formula == "of:=TRUE()", struck=look.struck)
        if kind == "percentage" and "%" not in look.number_format:
            look = look._replace(number_format="0.00%")
        cell = number_cell(float(number), look)
        # A program that calculates also stores the text that it showed.
        return cell._replace(caveat=Caveat.UNCHECKED_FORMULA) if formula and not runs and cell.value == 0 else cell
    if kind == "boolean" and (truth := source.get(f"{OFFICE}boolean-value")):
        return Cell(truth in ("true", "1"), struck=look.struck)
    if kind == "date" and (day := source.get(f"{OFFICE}date-value")):
        try:
            moment = datetime.fromisoformat(day).replace(tzinfo=None)
        except ValueError:  # beyond the year 9999, as when 20250101 is typed into a date cell
            return Cell(day, struck=look.struck)
        return (look if is_dated else look._replace(number_format="yyyy-mm-dd")).cell(moment)
    if kind == "time" and (duration := _DURATION.fullmatch(source.get(f"{OFFICE}time-value", ""))):
        days, hours, minutes, seconds = (float(part or 0) for part in duration.groups()[1:])
        length = timedelta(days=days, hours=hours, minutes=minutes, seconds=seconds) / timedelta(days=1)
        look = look if is_dated else look._replace(number_format="[h]:mm")
        return number_cell(-length if duration[1] else length, look)
    if string := text_cell(source.get(f"{OFFICE}string-value") or runs, look):
        return string
    if formula and kind != "string" and (kind != "void" or source.find(_PARAGRAPH) is None):
        return Cell("=" + formula.partition("=")[2], GENERAL, NO_STORED_VALUE, look.struck)
    return None
