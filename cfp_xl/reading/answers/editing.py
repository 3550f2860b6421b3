"""Changing a sheet's bare cells, with columns and rows added to its tables where they are needed."""

from collections.abc import Mapping
from dataclasses import dataclass

from cfp_xl.model.text import Lang, say
from cfp_xl.model.workbook.cells import Cell, Sheet
from cfp_xl.model.workbook.keys import Key
from cfp_xl.model.workbook.rows import Row
from cfp_xl.model.workbook.study import Band


@dataclass(frozen=True, slots=True)
class SheetEditor:
    """Rows are those of a Study read from `sheet`, and `bands` are that Study's."""

    sheet: Sheet
    bands: Mapping[int, Band]

    @property
    def lang(self) -> Lang:
        return "en" if self.sheet.name.isascii() else "zh"

    def _set(self, index: int, column: int, cell: Cell) -> None:
        self.sheet.rows[index] = dict(sorted((self.sheet.rows[index] | {column: cell}).items()))

    def _column(self, row: Row, key: Key) -> int:
        """A column that the table lacks is added to the right of everything on the sheet."""
        if key not in row.columns:
            row.columns[key] = 1 + max(map(max, self.sheet.rows.values()))
            header = next(index for index in range(row.index, -1, -1) if self.bands.get(index) is Band.HEADER)
            header -= self.bands.get(header - 1) is Band.HEADER  # the upper row, where it has two
            self._set(header, row.columns[key], Cell(say(row.column(key).heading, self.lang)))
        self.sheet.hidden_columns.discard(row.columns[key])
        return row.columns[key]

    def put(self, row: Row, key: Key, cell: Cell) -> None:
        sheet, column = self.sheet, self._column(row, key)
        # A merged cell speaks for all its rows, so it is split before one of them gets a value of its own.
        for area in [area for area in sheet.merged if area.first_column == area.last_column == column]:
            sheet.merged.remove(area)
            if shared := sheet.rows.get(area.first_row, {}).get(column):
                for index in sheet.rows.keys() & range(area.first_row, area.last_row + 1):
                    self._set(index, column, shared)
        self._set(row.index, column, cell)

    def add_row(self, above: Row, cells: Mapping[Key, Cell]) -> None:
        """The rows below move down by one, so this is the last change."""

        def moved(index: int) -> int:
            return index + (index > above.index)

        sheet, new = self.sheet, dict(sorted((self._column(above, key), cell) for key, cell in cells.items()))
        rows = {moved(index): row for index, row in sheet.rows.items()} | {above.index + 1: new}
        sheet.rows, sheet.hidden_rows = dict(sorted(rows.items())), set(map(moved, sheet.hidden_rows))
        sheet.merged = [
            one._replace(first_row=moved(one.first_row), last_row=moved(one.last_row)) for one in sheet.merged
        ]
