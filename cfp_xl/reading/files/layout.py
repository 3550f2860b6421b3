"""A sheet while it is read from any format: within the limits, and at last in order."""

from typing import NamedTuple

from cfp_xl.model.workbook.cells import Area, Cell, Sheet
from cfp_xl.reading.files import limits


class Columns(NamedTuple):
    """A run of columns, both ends included."""

    first: int
    last: int
    hidden: bool
    width: float | None = None


class Layout:
    def __init__(self, sheet: Sheet, tally: limits.Tally) -> None:
        self.sheet, self.tally = sheet, tally
        self.columns: list[Columns] = []
        self.hidden_rows: list[range] = []

    def add_row(self, row: int, cells: dict[int, Cell]) -> None:
        """A row may come in pieces, and in any order."""
        if cells:
            self.tally.rows += 1
            self.tally.cells += len(cells)
            known = self.sheet.rows.setdefault(row, cells)
            if known is not cells and any(known.setdefault(at, cell) != cell for at, cell in cells.items()):
                raise ValueError("two values for one cell")

    def merge(self, row: int, column: int, down: int, across: int) -> None:
        """From a cell, over so many more rows and columns."""
        area = Area(row, column, min(row + down, limits.GRID_ROWS - 1), min(column + across, limits.GRID_COLUMNS - 1))
        if area[:2] < area[2:] and min(row, column, area.last_column - column) >= 0:
            self.tally.merged += 1
            self.sheet.merged.append(area)

    def finish(self) -> Sheet:
        """People hide or size everything up to the grid's edge; only the part among the cells is kept."""
        self.tally.check()
        sheet = self.sheet
        sheet.rows = {row: _in_order(cells) for row, cells in sorted(sheet.rows.items())}
        last_row = next(reversed(sheet.rows), -1)
        last_column = max((next(reversed(cells)) for cells in sheet.rows.values()), default=-1)
        if next(iter(sheet.rows), 0) < 0 or last_row >= limits.GRID_ROWS or last_column >= limits.GRID_COLUMNS:
            raise ValueError("a cell outside the grid")
        if len(sheet.rows) * (last_column + 1) > limits.SPAN_CELLS:
            raise limits.too_far(sheet.name, last_row, last_column)
        for rows in self.hidden_rows:
            sheet.hidden_rows.update(range(rows.start, min(rows.stop, last_row + 1)))
        done = 0
        for run in sorted(self.columns, key=lambda run: run.first):
            span = range(max(run.first, done), min(run.last, last_column) + 1)
            done = max(done, span.stop)
            if run.hidden or run.width == 0:
                sheet.hidden_columns.update(span)
            if run.width and 0 < run.width < 256:
                sheet.widths.update(dict.fromkeys(span, round(run.width, 2)))
        return sheet


def _in_order(cells: dict[int, Cell]) -> dict[int, Cell]:
    return cells if list(cells) == sorted(cells) else dict(sorted(cells.items()))
