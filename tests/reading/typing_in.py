"""Workbooks that are read and not computed. In their tables a cell that starts with ~ is struck out."""

from cfp_xl.model.findings import Findings
from cfp_xl.model.workbook.cells import Area, Cell
from cfp_xl.reading.study import read_study
from tests.building import GBT, book_of, rows, sheets


def book(info=None, standard=GBT, **tables):
    def cell(value):
        return Cell(rows(value[1:])[0][0], struck=True) if str(value).startswith("~") else value

    content = sheets(standard, info, **tables)
    return book_of({name: [list(map(cell, row)) for row in table] for name, table in content.items()})


class Read:
    """Of the given tables alone. The first field that `info` adds is in B7, and `merged` is on the last sheet."""

    def __init__(self, info=None, merged=(), standard=GBT, **tables):
        self.book, self.findings = book(info, standard, **{"原材料获取": None, "制造": None} | tables), Findings()
        self.book.sheets[-1].merged = [Area(*area) for area in merged]
        self.study = read_study(self.book, self.findings)
        self.rows = list(self.study.all_rows())

    @property
    def found(self):
        """Every finding, as `code A1`."""
        return sorted(f"{each.code} {each.place and each.place.cell}" for each in self.findings)

    def column(self, key):
        return [row.values.get(key) for row in self.rows]
