"""The cells of an .xlsx or .xlsm file: openpyxl's cell parser, fed in one pass over each sheet."""

from datetime import date, datetime, time
from typing import Any, TypeAlias
from xml.etree.ElementTree import Element

from openpyxl.utils.cell import column_index_from_string, range_boundaries
from openpyxl.worksheet._reader import WorkSheetParser

from cfp_xl.model.workbook.cells import NO_STORED_VALUE, Caveat, Cell, Sheet
from cfp_xl.reading.files import limits, xlsx_parts
from cfp_xl.reading.files.archive import Archive
from cfp_xl.reading.files.layout import Columns, Layout
from cfp_xl.reading.files.number_formats import epoch, error_cell, number_cell
from cfp_xl.reading.files.rich_text import PLAIN, Look, text_cell
from cfp_xl.reading.files.xlsx_parts import MAIN, TRUE, SheetPart, String, length_of, text_of, unescape

_ROW, _CELL, _VALUE, _FORMULA, _INLINE = (f"{MAIN}{name}" for name in ("row", "c", "v", "f", "is"))
# Equal cells are one object, and parsed once. A cap keeps the index of them small.
_KNOWN_CELLS = 200_000
# A width in the file includes the cell's margins.
_MARGINS = 0.7109375

_Stored: TypeAlias = tuple[str | None, str | None, String]  # a cell's type, style and content


def read_xlsx(archive: Archive, workbook_part: str) -> tuple[list[Sheet], bool]:
    """The sheets, and whether their number formats are known."""
    contents = xlsx_parts.read_contents(archive, workbook_part)
    parts = [*(sheet.part for sheet in contents.sheets), *filter(None, [contents.strings_part])]
    archive.survey(parts, cell=b"</c>", row=b"</c></row>")
    reader = _Reader(archive, contents)
    sheets = [reader.read(part) for part in contents.sheets]
    # A library that cannot calculate stores 0, or leaves an old result, and relies on Excel to put it right on opening.
    never_calculated = all(sheet.rows[row][column].value == 0 for sheet, row, column, _ in reader.unchecked)
    for sheet, row, column, formula in reader.unchecked:
        cell = sheet.rows[row][column]
        uncalculated = cell._replace(value=formula, fault=NO_STORED_VALUE)
        sheet.rows[row][column] = uncalculated if never_calculated else cell._replace(caveat=Caveat.UNCHECKED_FORMULA)
    return sheets, reader.has_formats


class _Reader:
    def __init__(self, archive: Archive, contents: xlsx_parts.Contents) -> None:
        self._archive = archive
        self._looks = xlsx_parts.read_looks(archive, contents.styles_part)
        self._epoch = epoch(from_1904=contents.from_1904)
        strings = xlsx_parts.read_strings(archive, contents.strings_part)
        self._parser: Any = WorkSheetParser(None, strings, data_only=True)  # type: ignore[arg-type]
        self._known: dict[_Stored, Cell] = {}
        self.has_formats = True
        self._may_be_stale = contents.may_be_stale
        self.unchecked: list[tuple[Sheet, int, int, str]] = []  # a formula's place, and its text

    def read(self, source: SheetPart) -> Sheet:
        layout, row = Layout(Sheet(source.name, hidden=source.hidden), self._archive.tally), -1
        for element, _ in self._archive.elements(source.part, {"row", "col", "mergeCell"}):
            if element.tag == _ROW:
                number = element.get("r")
                row = int(float(number)) - 1 if number else row + 1
                if element.get("hidden") in TRUE or element.get("ht") in ("0", "0.0"):
                    layout.hidden_rows.append(range(row, row + 1))
                layout.add_row(row, self._cells(element, row, layout.sheet))
            elif element.tag == f"{MAIN}col":
                layout.tally.entries += 1
                layout.columns.append(_columns(element))
            elif element.tag == f"{MAIN}mergeCell":
                layout.merge(*_area(element.get("ref", "")))
            elif element.tag.endswith("row") and len(element):  # A control's anchor has a childless `row`.
                raise ValueError("rows in an unknown vocabulary")
        return layout.finish()

    def _cells(self, element: Element, row: int, sheet: Sheet) -> dict[int, Cell]:
        known, number, column = self._known, str(row + 1), -1
        cells: dict[int, Cell] = {}
        for source in element:
            # Raises ValueError where a cell names another row than the one it stands in.
            address = source.get("r")
            column = column_index_from_string(address.removesuffix(number)) - 1 if address else column + 1
            if not len(source):
                continue
            stored: String | None = source.findtext(_VALUE)
            if stored:
                key: _Stored = source.get("t"), source.get("s"), stored
                cell = known.get(key) or self._remember(key, self._parse(source))
            elif (inline := source.find(_INLINE)) is not None:
                stored = text_of(inline)
                key = "inline", source.get("s"), stored
                cell = known.get(key) or self._remember(key, self._text(stored, source))
            else:
                cell = None
            if (formula := source.find(_FORMULA)) is not None:
                text = "=" + (formula.text or "").removeprefix("=")  # A filled-down formula is in its first cell alone.
                if not stored and (stored is None or source.get("t") not in ("str", "inlineStr")):
                    self._archive.tally.characters += len(text)
                    cell = self._look(source).cell(text)._replace(fault=NO_STORED_VALUE)
                elif self._may_be_stale and cell and not cell.fault and sheet.stamp is None:  # Ours hold true results.
                    self.unchecked.append((sheet, row, column, text))
            if cell and cells.setdefault(column, cell) != cell:
                raise ValueError("two values for one cell")
        return cells

    def _remember(self, key: _Stored, cell: Cell | None) -> Cell | None:
        if cell:
            if len(self._known) >= _KNOWN_CELLS:
                self._known.clear()
            self._known[key] = cell
        return cell

    def _look(self, source: Element) -> Look:
        style = int(source.get("s") or 0)
        if 0 <= style < len(self._looks):
            return self._looks[style]
        if style:
            self.has_formats = False
        return PLAIN

    def _text(self, text: String, source: Element) -> Cell | None:
        self._archive.tally.characters += length_of(text)
        return text_cell(text, self._look(source))

    def _parse(self, source: Element) -> Cell | None:
        kind, stored = source.get("t", "n"), source.findtext(_VALUE, "")
        if kind in ("str", "inlineStr"):
            return self._text(unescape(stored), source)
        if not stored.strip():
            return None
        if kind == "s" and stored.startswith("-"):
            raise ValueError("no such string")
        source.attrib.pop("r", None)  # It is known, and openpyxl would spend half its time on it.
        if not source.get("s", "0"):
            del source.attrib["s"]
        try:
            value = self._parser.parse_cell(source)["value"]
        except ValueError:
            if kind == "s":
                raise
            return self._text(stored, source)  # An export called it a number; the field's own parser will judge.
        look = self._look(source)
        if kind == "e":
            return error_cell(value, look)
        if kind == "n":
            return number_cell(value, look, self._epoch) if abs(value) < 1e308 else error_cell("#NUM!", look)
        if isinstance(value, str | tuple):
            return text_cell(value, look)
        return look.cell(datetime.combine(value, time()) if type(value) is date else value)


def _columns(element: Element) -> Columns:
    first, width = int(element.get("min") or 1), float(element.get("width") or "nan")
    characters = width - _MARGINS if width > 1 else width
    return Columns(first - 1, int(element.get("max") or first) - 1, element.get("hidden") in TRUE, characters)


def _area(reference: str) -> tuple[int, int, int, int]:
    """As `Layout.merge` takes it. A reference may be to whole rows or columns."""
    left, top, right, bottom = range_boundaries(reference)
    top, bottom = sorted((top or 1, bottom or limits.GRID_ROWS))
    left, right = sorted((left or 1, right or limits.GRID_COLUMNS))
    return top - 1, left - 1, bottom - top, right - left
