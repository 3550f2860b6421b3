"""Rows that add up the rows above them, and must not count again."""

import math
import re

from cfp_xl.locale.findings import reading as problems
from cfp_xl.model.findings import Findings
from cfp_xl.model.names import name_key
from cfp_xl.model.workbook.cells import Cell, Place, Sheet
from cfp_xl.reading.tables.headers import Header
from cfp_xl.reading.tables.inheritance import AMOUNT_KEYS
from cfp_xl.reading.tables.numbers import number_in

_ENGLISH = r"(sub-?|grand)?totals?|sum"
_TOTAL = re.compile(
    rf"((?P<what>.{{0,12}}?)(合计|总计|小计|汇总)|共计|累计|总和|总(?=.量)|{_ENGLISH})"
    rf"(/?({_ENGLISH})|[数重质用]量|:?共?[0-9]+[项条行种])?(\(.*\))?:?"
)
_PLAIN = re.compile(f"合计|总计|小计|{_ENGLISH}")


def is_total_label(text: str) -> bool:
    return _TOTAL.fullmatch(name_key(text)) is not None


class Totals:
    """Sees the rows under one header, in order."""

    def __init__(self, sheet: Sheet, header: Header, findings: Findings) -> None:
        self._sheet, self._findings = sheet, findings
        columns = header.columns
        self._name, self._unit = columns.get("name", -1), columns.get("unit")
        self._remarks = {columns.get("remark"), columns.get("source")}
        self._sums = {column: 0.0 for key, column in columns.items() if key in AMOUNT_KEYS}
        self._cancelled = dict(self._sums)  # A formula adds up struck-out rows too.
        self._count = 0

    def is_total(self, index: int, cells: dict[int, Cell]) -> bool:
        """`cells` are the row's filled cells under known headings."""
        if self._is_labelled(index, cells):
            return True
        amounts = self._amounts(cells)
        if self._name not in cells and self._is_bare_sum(cells, amounts):
            self._findings.add(problems.TOTAL_UNLABELLED, Place(self._sheet.name, index, min(amounts)))
            return True
        self._count += bool(amounts)
        for column, amount in amounts.items():
            self._sums[column] += amount
        return False

    def pass_over(self, index: int) -> None:
        for column, amount in self._amounts(self._sheet.rows[index]).items():
            self._cancelled[column] += amount
        self._count += 1

    def _amounts(self, cells: dict[int, Cell]) -> dict[int, float]:
        return {at: number.value for at in self._sums if at in cells and (number := number_in(cells[at]))}

    def _is_labelled(self, index: int, cells: dict[int, Cell]) -> bool:
        """A total says so in its first cell or as its name. One with no name may say so anywhere but in a remark."""
        everything, named = self._sheet.rows[index], self._name in cells
        others = [self._name] if named or self._name < 0 else [at for at in everything if at not in self._remarks]
        for column in dict.fromkeys((next(iter(everything)), *others)):
            text = everything[column].value if column in everything else None
            if not isinstance(text, str) or not (found := _TOTAL.fullmatch(name_key(text))):
                continue
            beside_name = named and column != self._name
            # 全厂合计 as a 工序, 总重量 as a 分配依据 or 合计 as a remark does not make a named row a total.
            if beside_name and (column in self._remarks or not _PLAIN.match(found[0])):
                continue
            problem = problems.ROW_AS_TOTAL if found["what"] or beside_name else problems.TOTAL_SKIPPED
            self._findings.add(problem, Place(self._sheet.name, index, column), self._sheet.name, text=text)
            return True
        return False

    def _is_bare_sum(self, cells: dict[int, Cell], amounts: dict[int, float]) -> bool:
        """What AutoSum leaves: figures with no name, which would count as more of the last item."""
        if self._name < 0 or self._count < 2:
            return False
        if not all(column in (self._unit, *self._remarks) or number_in(cell) for column, cell in cells.items()):
            return False
        return any(
            amount and math.isclose(amount, self._sums[column] + more)
            for column, amount in amounts.items()
            for more in (0, self._cancelled[column])
        )
