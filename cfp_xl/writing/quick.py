"""XlsxWriter with short cuts for plain cells, rows, strings and formats, which were most of a batch's time.

They rely on its internals, so its version is pinned, and a test holds their XML to the stock classes'.
"""

import re
from collections.abc import Hashable, Iterable
from typing import Any

import xlsxwriter
from xlsxwriter.format import Format
from xlsxwriter.packager import Packager
from xlsxwriter.sharedstrings import SharedStrings
from xlsxwriter.worksheet import CellBlankTuple, CellFormulaTuple, CellNumberTuple, CellStringTuple, Worksheet

from cfp_xl.model.cells import column_letters

_LETTERS = tuple(map(column_letters, range(256)))
_NEEDS_CARE = re.compile(r"[\x00-\x08\x0b-\x1f&<>\ufffe\uffff]|_x|^\s|\s$")
_FORMAT_STATES: dict[Hashable, dict[str, Any]] = {}
_new = tuple.__new__  # a named tuple's own constructor is written in Python


class QuickSheet(Worksheet):  # type: ignore[misc]
    """Each `quick_` method is its `write_` twin, for arguments that are already checked."""

    def _cells(self, row: int, column: int) -> Any:
        cells = self.table[row]
        known = cells and self.dim_colmin <= column <= self.dim_colmax
        if not known and self._check_dimensions(row, column):
            raise ValueError(f"row {row}, column {column} is beyond a sheet")
        return cells

    def quick_string(self, row: int, column: int, text: str, cell_format: Any) -> None:
        index = self.str_table._get_shared_string_index(text)
        self._cells(row, column)[column] = _new(CellStringTuple, (index, cell_format))

    def quick_number(self, row: int, column: int, number: float, cell_format: Any) -> None:
        self._cells(row, column)[column] = _new(CellNumberTuple, (number, cell_format))

    def quick_blank(self, row: int, column: int, cell_format: Any) -> None:
        self._cells(row, column)[column] = _new(CellBlankTuple, (cell_format,))

    def quick_formula(self, row: int, column: int, formula: str, cell_format: Any, value: float | str) -> None:
        """For a formula of Excel 2010's functions alone."""
        self._cells(row, column)[column] = _new(CellFormulaTuple, (formula.removeprefix("="), cell_format, value))

    def _write_rows(self) -> None:
        """Without the rows' `spans`, which are an optional hint."""
        for row in range(self.dim_rowmin, self.dim_rowmax + 1):
            cells, info = self.table.get(row), self.row_info.get(row)
            if cells:
                self._start_row(row, info)
                self._write_cells(row, cells)
            elif info or row in self.comments:
                self._write_empty_row(row, None, info)

    def _start_row(self, row: int, info: Any) -> None:
        if info and info.height != self.original_row_height and not (info.row_format or info.hidden or info.level):
            self.fh.write(f'<row r="{row + 1}" ht="{info.height * 0.75:.16g}" customHeight="1">')
        else:
            self._write_row(row, None, info)

    def _write_cells(self, row: int, cells: dict[int, Any]) -> None:
        number, write = row + 1, self.fh.write
        for column, cell in sorted(cells.items()):
            kind, cell_format = type(cell), cell.format
            if cell_format is None or column >= len(_LETTERS):
                self._write_cell(row, column, cell)
                continue
            start = f'<c r="{_LETTERS[column]}{number}" s="{cell_format.xf_index or cell_format._get_xf_index()}"'
            if kind is CellStringTuple:
                write(f'{start} t="s"><v>{cell[0]}</v></c>')
            elif kind is CellNumberTuple:
                write(f"{start}><v>{cell[0]:.16G}</v></c>")
            elif kind is CellBlankTuple:
                write(f"{start}/>")
            elif kind is CellFormulaTuple and type(cell.value) is float:
                write(f"{start}><f>{self._escape_data(cell.formula)}</f><v>{cell.value}</v></c>")
            else:
                self._write_cell(row, column, cell)
        write("</row>")


class _QuickStrings(SharedStrings):  # type: ignore[misc]
    def _write_si(self, string: str, is_rich_string: bool = False) -> None:
        if is_rich_string or _NEEDS_CARE.search(string):
            super()._write_si(string, is_rich_string)
        else:
            self.fh.write(f"<si><t>{string}</t></si>")


class _QuickPackager(Packager):  # type: ignore[misc]
    def _write_shared_strings_file(self) -> None:
        if self.workbook.str_table.count:
            strings = _QuickStrings()
            strings.string_table = self.workbook.str_table
            strings._set_xml_writer(self._filename("xl/sharedStrings.xml"))
            strings._assemble_xml_file()


class QuickWorkbook(xlsxwriter.Workbook):  # type: ignore[misc]
    worksheet_class = QuickSheet

    def quick_format(self, key: Hashable, properties: Iterable[tuple[str, object]]) -> Any:
        """`add_format`, worked out once in a process for each `key`, which stands for the workbook's defaults too."""
        if (state := _FORMAT_STATES.get(key)) is None:
            self.add_format(dict(properties))._get_format_key()
            state = _FORMAT_STATES[key] = vars(self.formats.pop())
        copy = object.__new__(Format)
        vars(copy).update(state, xf_format_indices=self.xf_format_indices, dxf_format_indices=self.dxf_format_indices)
        self.formats.append(copy)
        return copy

    def _get_packager(self) -> Any:
        return _QuickPackager()
